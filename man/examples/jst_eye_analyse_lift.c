/* SPDX-License-Identifier: MIT */
/* Choose eye bolts of DIN 580 for a mass of 1200 kg that hangs from
 * two legs, each at 30 degrees from the vertical. */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

int main(void)
{
    jst_eye *eye = jst_eye_new();
    jst_eye_lift lift;
    const int failed = jst_eye_set(eye, "lift.mass", 1200) ||
                       jst_eye_set(eye, "lift.legs", 2) ||
                       jst_eye_set(eye, "lift.angle", 0.5236) ||
                       jst_eye_analyse_lift(eye, &lift, sizeof lift);

    if (failed) {
        fprintf(stderr, "%s\n", jst_last_error());
    } else {
        printf("each eye is pulled by %.0f N\n", lift.pull);
        if (lift.rated_load >= lift.pull)
            printf("%s is rated for %.0f N\n",
                   jst_eye_size_name((size_t)lift.size),
                   lift.rated_load);
        else
            puts("no size is rated for that");
    }
    jst_eye_free(eye);
    return failed;
}
