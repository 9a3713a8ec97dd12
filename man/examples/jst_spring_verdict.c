/* SPDX-License-Identifier: MIT */
/* Check a compression spring of 2.8 mm wire, with a mean diameter of
 * 20 mm and 8 active coils, that works between 90 and 200 N for ten
 * million cycles. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

int main(void)
{
    jst_spring *spring = jst_spring_new();
    double rate;
    jst_verdict verdict;
    const int failed =
        jst_spring_use_wire(spring, "DH") ||
        jst_spring_set_round_wire(spring, 2.8) ||
        jst_spring_set_coils(spring, 20, 8) ||
        jst_spring_set_free_length(spring, 60) ||
        jst_spring_set_forces(spring, 90, 200) ||
        jst_spring_set(spring, "load.cycles", 1e7) ||
        jst_spring_rate(spring, &rate) ||
        jst_spring_verdict(spring, &verdict, sizeof verdict);

    if (failed) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else {
        printf("rate: %.2f N/mm\n", rate);
        printf("%s, used to %.0f %%\n",
               jst_check_state_name((size_t)verdict.state),
               100 * verdict.utilisation);
    }
    jst_spring_free(spring);
    return failed;
}
