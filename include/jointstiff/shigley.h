/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief The checks of a joint in tension, after Shigley's Mechanical Engineering Design.
 *
 * For the verdict, call jst_joint_assess() with JST_CODE_SHIGLEY. Its checks are numbered in this
 * order: `proof`, `overload`, `separation`, `fatigue`, `slackening`, `compression`,
 * `spring_travel` and `spring_stress`.
 * @since 1.0.0
 */
#ifndef JOINTSTIFF_SHIGLEY_H
#define JOINTSTIFF_SHIGLEY_H

#include <jointstiff/joint.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @brief Shigley's factors of safety, each from the load case that is worst for it. */
typedef struct jst_shigley {
    /** The bolt's share of the load. @symbol{C} */
    double joint_constant;
    /** Proof load. @unit{N} @symbol{Fp} */
    double proof_load;
    /** Preload. @unit{N} @symbol{Fi} */
    double preload;
    /** Tightening torque. It is K Fi d, unless it is given. @unit{N mm} */
    double torque;
    /** Stress under the preload. @unit{MPa} @symbol{sigma i} */
    double preload_stress;
    /** Stress under the greatest load. @unit{MPa} @symbol{sigma b} */
    double bolt_stress;
    /** Stress amplitude. @unit{MPa} @symbol{sigma a} */
    double stress_amplitude;
    /** Proof load over the bolt's force. @symbol{np} @may_be_infinite */
    double proof_safety;
    /** Factor on the load up to the proof load. @symbol{nL} @may_be_infinite */
    double overload_safety;
    /** Factor on the load up to separation. @symbol{n0} @may_be_infinite */
    double separation_safety;
    /**
     * Safety against fatigue by Goodman. It is NaN if that check was not made.
     * @symbol{nf} @may_be_nan @may_be_infinite
     */
    double goodman_safety;
    /**
     * 1 if the fatigue check was made. It is 0 if a load varies and the bolt lacks a strength.
     * @flag
     */
    int64_t goodman_made;
    /** Notes on validity. @notes{jst_joint_note} */
    uint64_t notes;
} jst_shigley;

/**
 * @brief Make Shigley's checks for the axial loads, with the joint's chosen models.
 *
 * Choose the models JST_BOLT_SHIGLEY and JST_MEMBER_SHIGLEY to follow the book throughout. The
 * preload is `tightening.preload`, or that of `tightening.torque` with `shigley.nut_factor`, or
 * else `shigley.proof_fraction` of the proof load. A torque counts at its upper limit, less the
 * least prevailing torque; for separation, at its lower limit, less the greatest. If it comes with
 * the friction, that gives the nut factor its default.
 * @param joint The joint, with the bolt's proof strength and a load case.
 * @param[out] shigley The result.
 * @param shigley_size `sizeof *shigley`.
 * @return As jst_joint_load_factor().
 */
jst_status jst_joint_shigley(const jst_joint *joint, jst_shigley *shigley, size_t shigley_size);

/**
 * @brief Compute a tightening torque from a nut factor: K F d.
 * @param nut_factor K, 0.01 to 1: 0.30 black, 0.20 zinc-plated, 0.18 lubricated, 0.16 cadmium.
 * @param preload The preload, N.
 * @param diameter The nominal diameter, mm.
 * @param[out] torque The torque, N mm.
 * @return JST_OK, or JST_ERR_ARGUMENT out of range.
 */
jst_status jst_nut_factor_torque(double nut_factor, double preload, double diameter,
                                 double *torque);

#ifdef __cplusplus
}
#endif

#endif
