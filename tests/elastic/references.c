/* SPDX-License-Identifier: MIT */
/* Solutions by CalculiX 2.20, with CAX8 elements, extrapolated from three nested meshes. */
#include "elastic/stacks.h"

struct reference {
    double stiffness[2]; /* rigid and uniform, N/mm */
    double uncertainty;  /* a fraction */
    struct stack stack;
};

static const struct reference references[] = {
    {{2504253, 2250408}, 0.0001, {19, 19, {{32, 12.2, 55, STEEL}}}},
    {{737651.5, 733600.6}, 0.0001, {12, 12, {{2.5, 10, 12, STEEL}, {2.5, 10, 12, ALUMINIUM}}}},
    {{2327920, 2072015}, 0.00011, {12, 12, {{5, 10, 72, STEEL}}}},
    {{36311.39, 36311.4}, 0.0001, {12, 12, {{50, 10, 12, STEEL}, {50, 10, 12, ALUMINIUM}}}},
    {{2653152, 2417430}, 0.0001, {22, 22, {{100, 10, 132, STEEL}}}},
    {{1065259, 970303.6},
     0.00015,
     {16, 16, {{10, 10, 64, STEEL}, {2, 10, 64, POLYMER}, {10, 10, 64, STEEL}}}},
    {{91024.62, 62488.39},
     0.0001,
     {16, 16, {{2, 10, 64, STEEL}, {20, 10, 64, POLYMER}, {2, 10, 64, STEEL}}}},
    {{1025299, 413894.8}, 0.0001, {12, 22, {{5, 10, 66, ALUMINIUM}}}},
    {{2877902, 2679211}, 0.0001, {13.8, 13.8, {{5.62, 6.6, 50.9, IRON}}}},
    {{124447.6, 111362.7},
     0.0001,
     {27.9,
      27.9,
      {{14.24, 13.5, 87, POLYMER}, {15.37, 13.5, 87, POLYMER}, {21.57, 13.5, 87, ALUMINIUM}}}},
    {{3506964, 3122607},
     0.0001,
     {25.9,
      25.9,
      {{5.84, 13.5, 59.7, IRON},
       {5.05, 13.5, 59.7, IRON},
       {3.41, 13.5, 59.7, TITANIUM},
       {9.5, 13.5, 59.7, STEEL}}}},
    {{2811243, 2430787},
     0.00012,
     {20.5,
      20.5,
      {{3.05, 11, 65.1, STEEL},
       {3.81, 11, 65.1, STEEL},
       {7.09, 11, 65.1, ALUMINIUM},
       {5, 11, 65.1, STEEL}}}},
    {{814944.2, 740521.3}, 0.0001, {21.7, 21.7, {{59.54, 13.5, 52.4, ALUMINIUM}}}},
    {{1065220, 976337.8},
     0.00015,
     {16.5,
      16.5,
      {{18.34, 13.5, 48, STEEL},
       {8.97, 13.5, 48, STEEL},
       {14.32, 13.5, 48, STEEL},
       {12.66, 13.5, 48, TITANIUM}}}},
    {{53458.94, 47532.39},
     0.00015,
     {8.9,
      10.3,
      {{4.46, 6.6, 47.2, ALUMINIUM}, {11.17, 6.6, 47.2, IRON}, {5.95, 6.6, 47.2, POLYMER}}}},
    {{1781269, 1630440},
     0.0001,
     {32.5, 32.5, {{38.74, 17.5, 72.5, STEEL}, {57.89, 17.5, 72.5, ALUMINIUM}}}},
    /* With steps in their diameters; from calculix.py. */
    {{993021.2, 822953.8},
     0.0001,
     {18, 18, {{2.5, 13, 24, STEEL}, {20, 13.5, 60, ALUMINIUM}, {2.5, 13, 24, STEEL}}}},
    {{915108.9, 879585.7}, 0.0001, {16, 18, {{15, 11, 17, STEEL}, {12, 12, 50, IRON}}}},
    {{253075.6, 231706.5}, 0.0001, {16, 16, {{2, 10.5, 20, POLYMER}, {12, 11, 40, STEEL}}}},
    {{1832335, 1504054},
     0.0001,
     {18, TAPPED, {{2.5, 13, 24, STEEL}, {10, 14, 70, ALUMINIUM}, {4, 13, 30, STEEL}}}},
    {{1014244, 880277.1},
     0.0001,
     {16, 16, {{6, 11, 50, STEEL}, {0.3, 12, 26, POLYMER}, {8, 11, 50, ALUMINIUM}}}},
};

TEST_EACH(both_models_are_within_half_a_per_cent, references)
{
    const struct reference *reference = &references[row];

    for (size_t m = 0; m < 2; m++)
        assert_close(stiffness_of(&reference->stack, both_models[m]), reference->stiffness[m],
                     0.005);
}

TEST_EACH(the_estimate_meets_the_tolerance_and_covers_the_error, references)
{
    static const double tolerances[] = {0.005, 0.001, 1e-4};
    const struct reference *reference = &references[row];

    for (size_t m = 0; m < 2; m++) {
        for (size_t i = 0; i < COUNT(tolerances); i++) {
            const jst_elastic_stiffness result =
                solve_to(&reference->stack, both_models[m], tolerances[i]);

            assert_true(result.error_estimate >= 0 && result.error_estimate <= tolerances[i]);
            assert_close(result.stiffness, reference->stiffness[m],
                         result.error_estimate + reference->uncertainty);
            assert_true(result.stiffness > reference->stiffness[m] * (1 - reference->uncertainty));
        }
    }
}

/* The references are not known that well, so the finest solution stands in for the exact one. */
TEST_EACH(fine_tolerances_are_met_too, both_models)
{
    const jst_elastic_stiffness fine = solve_to(&reference_stack, both_models[row], 2e-5);
    const jst_elastic_stiffness finest = solve_to(&reference_stack, both_models[row], 1e-6);

    assert_true(finest.error_estimate <= 1e-6 && finest.degree > fine.degree);
    assert_close(fine.stiffness, finest.stiffness, fine.error_estimate);
    assert_close(finest.stiffness, references[0].stiffness[row], references[0].uncertainty);
}
