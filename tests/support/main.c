/* SPDX-License-Identifier: MIT */
/* Runs the registered tests, one Check case for each source file. */
#include <stdlib.h>

#include "support/support.h"

enum {
    TIMEOUT_SECONDS = 300
}; /* only against hangs: sanitizers and emulators are slow */

static Suite *suite;

void register_test(const TTest *test, int rows)
{
    static const char *file = "";
    static TCase *tests_of_file;

    if (!suite)
        suite = suite_create("jointstiff");
    if (strcmp(file, test->file) != 0) {
        file = test->file;
        tests_of_file = tcase_create(file);
        tcase_set_timeout(tests_of_file, TIMEOUT_SECONDS);
        suite_add_tcase(suite, tests_of_file);
    }
    tcase_add_loop_test(tests_of_file, test, 0, rows);
}

int main(void)
{
    SRunner *runner = srunner_create(suite);

    srunner_run_all(runner, CK_ENV);

    const bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;

    srunner_free(runner);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
