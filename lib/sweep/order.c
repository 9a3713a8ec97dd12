/* SPDX-License-Identifier: MIT */
#include "sweep/order.h"

#include "base/numerics.h"

enum {
    DIGIT_BITS = 11,
    DIGITS = 6, /* an even number, so that the last pass writes to `sorted` */
    RADIX = 1 << DIGIT_BITS
};

/* One digit of an integer that rises as the value does. */
static size_t digit_of(double value, unsigned digit)
{
    const uint64_t sign = (uint64_t)1 << 63;
    uint64_t bits;

    memcpy(&bits, &value, sizeof bits);
    bits = isnan(value) ? UINT64_MAX : bits & sign ? ~bits : bits | sign;
    return (size_t)(bits >> (digit * DIGIT_BITS)) % RADIX;
}

static void sort_by_digit(const double *from, size_t count, unsigned digit, double *to)
{
    size_t places[RADIX + 1] = {0};

    for (size_t i = 0; i < count; i++)
        places[digit_of(from[i], digit) + 1]++;
    for (size_t i = 1; i < RADIX; i++)
        places[i] += places[i - 1];
    for (size_t i = 0; i < count; i++)
        to[places[digit_of(from[i], digit)]++] = from[i];
}

/* A radix sort, since qsort would take longer than computing the samples. */
void jsti_sort(const double *values, size_t count, double *sorted, double *spare)
{
    for (unsigned digit = 0; digit < DIGITS; digit += 2) {
        sort_by_digit(digit == 0 ? values : sorted, count, digit, spare);
        sort_by_digit(spare, count, digit + 1, sorted);
    }
}

size_t jsti_count_below(const double *sorted, size_t count, double limit)
{
    size_t below = 0;

    for (; count > 1; count -= count / 2)
        below += sorted[below + count / 2 - 1] < limit ? count / 2 : 0;
    return below + (count == 1 && sorted[below] < limit);
}

size_t jsti_count_above(const double *sorted, size_t count, double limit)
{
    if (limit == INFINITY)
        return 0;
    return count - jsti_count_below(sorted, count, nextafter(limit, INFINITY));
}
