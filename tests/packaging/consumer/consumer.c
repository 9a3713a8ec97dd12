/* SPDX-License-Identifier: MIT */
#include <stdio.h>

#include <jointstiff/jointstiff.h>

int main(void)
{
    jst_thread thread;

    if (jst_thread_lookup("M12", &thread, sizeof thread) != JST_OK) {
        fprintf(stderr, "%s\n", jst_last_error());
        return 1;
    }
    /* ISO 898-1 gives 84.3 mm2. */
    return !(thread.stress_area > 84.25 && thread.stress_area < 84.35 &&
             jst_version_number() == JST_VERSION_NUMBER);
}
