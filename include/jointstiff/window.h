/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief The torque window: which tightening torques make a joint pass.
 * @since 1.1.0
 */
#ifndef JOINTSTIFF_WINDOW_H
#define JOINTSTIFF_WINDOW_H

#include <jointstiff/verify.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * @brief The range of `tightening.torque` over which every check passes.
 *
 * There is a window only if `state` is passed. Otherwise both ends and the drawing's values are
 * NaN, and the state tells why.
 *
 * If it is failed, `least_check` needs more torque than `greatest_check` allows. A check that fails
 * at every torque stands in both fields. If it is not made, some torques fail no check, but both
 * fields name a check that cannot be made. If it is not applicable, the bolt is tightened by
 * tension or past yield, and the two fields have no meaning.
 */
typedef struct jst_window {
    /** Whether there is a window. @choice{jst_check_state} */
    int64_t state;
    /** Least nominal torque that passes. @unit{N mm} @may_be_nan */
    double least_torque;
    /** Greatest nominal torque that passes. @unit{N mm} @may_be_nan */
    double greatest_torque;
    /** The check that limits the torque from below. @choice{jst_check} @varies */
    int64_t least_check;
    /** The check that limits the torque from above. @choice{jst_check} @varies */
    int64_t greatest_check;
    /** Rounded torque for the drawing. @unit{N mm} @may_be_nan */
    double drawing_torque;
    /**
     * Tolerance of that torque, either way. It is `tightening.torque_tolerance` if that is above 0,
     * and otherwise up to a tenth of the torque. The joint passes with both values set.
     * @unit{N mm} @may_be_nan
     */
    double drawing_tolerance;
    /** Torque that `least_check` needs, if two checks conflict. @unit{N mm} @may_be_nan */
    double needed_torque;
    /** Torque that `greatest_check` allows, if two checks conflict. @unit{N mm} @may_be_nan */
    double allowed_torque;
    /** The warnings of the verdicts at both ends of the window. @notes{jst_joint_note} */
    uint64_t warnings;
} jst_window;

/**
 * @brief Find the least and the greatest nominal torque that pass every check of a code.
 *
 * Each torque is tried as `tightening.torque`, in place of any torque or preload that is given. All
 * other inputs stay, so the scatter of tightening is counted. If the torques that pass are not one
 * unbroken range, the window is the widest of their ranges.
 * @param joint The joint.
 * @param code The code.
 * @param drawing_unit The size of the drawing's unit of torque, in which its values are rounded.
 * For newton metres it is 1000, N mm. @typical{1000}
 * @param[out] window The result. A joint without a window is still JST_OK.
 * @param window_size `sizeof *window`.
 * @return As jst_joint_assess(), or JST_ERR_MODEL if none of the code's checks limits the torque.
 */
jst_status jst_joint_window(const jst_joint *joint, jst_code code, double drawing_unit,
                            jst_window *window, size_t window_size);

#ifdef __cplusplus
}
#endif

#endif
