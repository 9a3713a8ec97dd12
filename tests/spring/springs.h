/* SPDX-License-Identifier: MIT */
/* Springs for the tests, described and read by name. */
#ifndef TESTS_SPRING_SPRINGS_H
#define TESTS_SPRING_SPRINGS_H

#include "support/support.h"

#define KPSI (1000 * PSI)
#define POUND_INCH (POUND_FORCE * INCH) /* N mm */
#define TURN (2 * PI)

/* A number, or else text. */
struct input {
    const char *name;
    double value;
    const char *text;
};

#define NUMBER(name, value)                                                                        \
    {                                                                                              \
        name, value, NULL                                                                          \
    }
#define TEXT(name, text)                                                                           \
    {                                                                                              \
        name, 0, text                                                                              \
    }
#define SET(spring, ...) set_inputs(spring, (const struct input[]){__VA_ARGS__, {NULL, 0, NULL}})
#define SPRING(...) SET(jst_spring_new(), __VA_ARGS__)

/* Sets inputs up to one without a name, and returns the spring. */
jst_spring *set_inputs(jst_spring *spring, const struct input *inputs);

/* One field of a result, such as "static.safety". `result` asserts that it can be computed. */
jst_status compute(const jst_spring *spring, const char *name, double *value);
double result(const jst_spring *spring, const char *name);
bool noted(const jst_spring *spring, const char *name, jst_spring_note note);

#define assert_result(spring, name, expected)                                                      \
    assert_close(result(spring, name), expected, SIX_DIGITS)
#define assert_no_result(spring, name, status, words)                                              \
    assert_refused(compute(spring, name, &(double){0}), status, words)

/* Wire 2, mean diameter 20, 8 active coils, closed and ground, G 79293, free length 70. */
jst_spring *plain_spring(void);

/* The safety valve: 90 to 240 N over 25 mm, index 6, 500 MPa, G 80000. */
jst_spring *valve_duty(void);

#endif
