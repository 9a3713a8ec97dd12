/* SPDX-License-Identifier: MIT */
/*
 * What coiling does to the stress and the rate of rectangular wire, from the elasticity solution of
 * a close-coiled spring. A row is an aspect b/h, a column an index D/b; the last is the straight
 * bar.
 */
#include "spring/section.h"

enum {
    ASPECTS = 11,
    INDICES = 10
};

static const double aspects[ASPECTS] = {0.25, 1.0 / 3, 0.5, 2.0 / 3, 1, 1.25, 1.5, 2, 2.5, 3, 4};
static const double indices[INDICES] = {3, 4, 5, 6, 8, 10, 12, 16, 20, INFINITY};

static const double inner_face[ASPECTS][INDICES] = {
    {1.4095, 1.2882, 1.2230, 1.1820, 1.1333, 1.1052, 1.0869, 1.0645, 1.0513, 1.0000},
    {1.4071, 1.2876, 1.2229, 1.1822, 1.1336, 1.1055, 1.0872, 1.0648, 1.0515, 1.0000},
    {1.4159, 1.2948, 1.2289, 1.1872, 1.1374, 1.1085, 1.0897, 1.0666, 1.0530, 1.0000},
    {1.4352, 1.3088, 1.2398, 1.1961, 1.1438, 1.1136, 1.0939, 1.0697, 1.0554, 1.0000},
    {1.4832, 1.3433, 1.2666, 1.2180, 1.1599, 1.1262, 1.1043, 1.0774, 1.0615, 1.0000},
    {1.3912, 1.2541, 1.1787, 1.1308, 1.0735, 1.0404, 1.0187, 0.9922, 0.9766, 0.9160},
    {1.3320, 1.1959, 1.1209, 1.0732, 1.0161, 0.9830, 0.9615, 0.9350, 0.9194, 0.8590},
    {1.2728, 1.1362, 1.0605, 1.0123, 0.9544, 0.9209, 0.8990, 0.8722, 0.8564, 0.7950},
    {1.2534, 1.1148, 1.0377, 0.9885, 0.9294, 0.8951, 0.8727, 0.8453, 0.8291, 0.7663},
    {1.2503, 1.1094, 1.0308, 0.9805, 0.9201, 0.8851, 0.8622, 0.8341, 0.8175, 0.7533},
    {1.2587, 1.1137, 1.0324, 0.9805, 0.9179, 0.8815, 0.8578, 0.8286, 0.8114, 0.7447},
};

static const double flat_face[ASPECTS][INDICES] = {
    {0.7970, 0.7727, 0.7623, 0.7568, 0.7514, 0.7490, 0.7477, 0.7464, 0.7458, 0.7447},
    {0.8006, 0.7785, 0.7690, 0.7641, 0.7593, 0.7571, 0.7559, 0.7548, 0.7542, 0.7533},
    {0.8328, 0.8148, 0.8073, 0.8034, 0.7997, 0.7980, 0.7971, 0.7962, 0.7958, 0.7950},
    {0.8892, 0.8746, 0.8686, 0.8655, 0.8626, 0.8612, 0.8605, 0.8598, 0.8595, 0.8590},
    {1.0255, 1.0133, 1.0083, 1.0057, 1.0031, 1.0020, 1.0014, 1.0008, 1.0005, 1.0000},
    {1.0291, 1.0162, 1.0104, 1.0072, 1.0041, 1.0026, 1.0018, 1.0010, 1.0007, 1.0000},
    {1.0394, 1.0234, 1.0155, 1.0110, 1.0063, 1.0041, 1.0029, 1.0016, 1.0010, 1.0000},
    {1.0727, 1.0470, 1.0327, 1.0240, 1.0144, 1.0096, 1.0068, 1.0039, 1.0025, 1.0000},
    {1.1142, 1.0777, 1.0563, 1.0427, 1.0269, 1.0184, 1.0134, 1.0079, 1.0052, 1.0000},
    {1.1567, 1.1102, 1.0822, 1.0639, 1.0420, 1.0298, 1.0223, 1.0138, 1.0093, 1.0000},
    {1.2330, 1.1697, 1.1307, 1.1048, 1.0729, 1.0544, 1.0425, 1.0284, 1.0205, 1.0000},
};

static const double rate[ASPECTS][INDICES] = {
    {0.9594, 0.9753, 0.9836, 0.9884, 0.9933, 0.9957, 0.9970, 0.9983, 0.9989, 1.0000},
    {0.9662, 0.9793, 0.9862, 0.9902, 0.9944, 0.9964, 0.9975, 0.9986, 0.9991, 1.0000},
    {0.9823, 0.9887, 0.9924, 0.9946, 0.9969, 0.9980, 0.9986, 0.9992, 0.9995, 1.0000},
    {1.0006, 0.9993, 0.9993, 0.9994, 0.9996, 0.9997, 0.9998, 0.9999, 0.9999, 1.0000},
    {1.0375, 1.0202, 1.0127, 1.0087, 1.0049, 1.0031, 1.0021, 1.0012, 1.0008, 1.0000},
    {1.0619, 1.0337, 1.0213, 1.0146, 1.0082, 1.0052, 1.0036, 1.0020, 1.0013, 1.0000},
    {1.0827, 1.0450, 1.0284, 1.0195, 1.0109, 1.0070, 1.0048, 1.0027, 1.0017, 1.0000},
    {1.1149, 1.0622, 1.0391, 1.0269, 1.0150, 1.0095, 1.0066, 1.0037, 1.0024, 1.0000},
    {1.1381, 1.0743, 1.0466, 1.0320, 1.0178, 1.0113, 1.0079, 1.0044, 1.0028, 1.0000},
    {1.1553, 1.0831, 1.0520, 1.0357, 1.0198, 1.0126, 1.0087, 1.0049, 1.0031, 1.0000},
    {1.1789, 1.0951, 1.0594, 1.0407, 1.0226, 1.0144, 1.0099, 1.0056, 1.0036, 1.0000},
};

struct cell {
    size_t row, column;
    double down, across; /* from 0 to 1 within it */
};

static size_t interval(const double *knots, size_t count, double value)
{
    size_t i = 0;

    while (i + 2 < count && knots[i + 1] <= value)
        i++;
    return i;
}

static double interpolate(const double table[ASPECTS][INDICES], struct cell cell)
{
    const double *upper = &table[cell.row][cell.column], *lower = &table[cell.row + 1][cell.column];

    return (1 - cell.down) * (upper[0] + (upper[1] - upper[0]) * cell.across) +
           cell.down * (lower[0] + (lower[1] - lower[0]) * cell.across);
}

struct jsti_curvature jsti_rectangle_curvature(double aspect, double index)
{
    const size_t row = interval(aspects, ASPECTS, aspect);
    const size_t column = interval(indices, INDICES, index);
    /* The factors are nearly linear in log(b/h) and in b/D. */
    const struct cell cell = {
        row, column, log(aspect / aspects[row]) / log(aspects[row + 1] / aspects[row]),
        (1 / index - 1 / indices[column]) / (1 / indices[column + 1] - 1 / indices[column])};

    /* The peak moves from one face to the other, so each is interpolated on its own. */
    return (struct jsti_curvature){
        .stress_factor = jsti_max(interpolate(inner_face, cell), interpolate(flat_face, cell)),
        .rate_factor = interpolate(rate, cell)};
}
