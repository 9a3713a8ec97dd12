/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief Does the joint hold? The checks of VDI 2230 Part 1 (2015), and the verdict.
 *
 * A verification needs the joint's stiffness, the bolt's yield strength, the friction, the scatter
 * of tightening, the embedding and a load case. If other data is missing, a check is not made.
 * @since 1.0.0
 */
#ifndef JOINTSTIFF_VERIFY_H
#define JOINTSTIFF_VERIFY_H

#include <jointstiff/joint.h>
#include <jointstiff/verdict.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @brief Ways to tighten, each with the upper end of its tightening factor (step R1). */
typedef enum jst_tightening_method {
    JST_TIGHTEN_TORQUE = 0,            /**< By torque, with friction estimated in class B: 2.0. */
    JST_TIGHTEN_CALIBRATED_TORQUE = 1, /**< By torque, set by tests on the real joint: 1.6. */
    JST_TIGHTEN_LOW_FRICTION = 2,      /**< By torque, with friction estimated in class A: 2.5. */
    JST_TIGHTEN_IMPULSE = 3,           /**< Controlled impulse driver: 2.0. */
    JST_TIGHTEN_IMPACT = 4,            /**< Impact wrench, or by feel: 4. */
    JST_TIGHTEN_ULTRASONIC = 5,        /**< By elongation, measured with ultrasound: 1.2. */
    JST_TIGHTEN_ELONGATION = 6,        /**< By elongation, measured mechanically: 1.5. */
    JST_TIGHTEN_HYDRAULIC = 7,         /**< Hydraulic tensioner: 1.4. */
    JST_TIGHTEN_YIELD = 8,             /**< To the yield point, which counts as 1. */
    JST_TIGHTEN_ANGLE = 9              /**< By angle, past the yield point, which counts as 1. */
} jst_tightening_method;

/**
 * @brief The range of load that counts in fatigue: the values of the input `fatigue.range`.
 * @since 1.1.0
 */
typedef enum jst_fatigue_range {
    JST_FATIGUE_RANGE_EACH_CASE = 0, /**< Each load case is a cycle of its own, as is assumed. */
    JST_FATIGUE_RANGE_ALL_CASES = 1  /**< The cases follow one another, and form one cycle. */
} jst_fatigue_range;

/** @brief When the thread was rolled: the values of the input `bolt.rolled`. */
typedef enum jst_rolling {
    JST_ROLLED_BEFORE = 0, /**< Before heat treatment; the default. */
    JST_ROLLED_AFTER = 1   /**< After heat treatment, which resists fatigue better. */
} jst_rolling;

/**
 * @brief The design codes that a joint can be verified by.
 * @since 1.1.0
 */
typedef enum jst_code {
    JST_CODE_VDI2230 = 0,  /**< VDI 2230 Part 1 (2015), whose checks are those of jst_check. */
    JST_CODE_NASA5020 = 1, /**< NASA-STD-5020B (2021); nasa5020.h lists its checks. */
    JST_CODE_SHIGLEY = 2   /**< Shigley's Mechanical Engineering Design; see shigley.h. */
} jst_code;

/** @brief The checks, each with its capacity over its demand. */
typedef enum jst_check {
    JST_CHECK_PRELOAD = 0,       /**< R5 to R7: least preload over that required, N. */
    JST_CHECK_ASSEMBLY = 1,      /**< R7: permissible preload over a given one, or a torque's, N. */
    JST_CHECK_YIELD = 2,         /**< R8: yield strength over working stress, MPa. */
    JST_CHECK_FATIGUE = 3,       /**< R9: fatigue strength over stress amplitude, MPa. */
    JST_CHECK_HEAD_PRESSURE = 4, /**< R10: limiting over greatest pressure at the head, MPa. */
    JST_CHECK_NUT_PRESSURE = 5,  /**< R10: the same at the nut, MPa. */
    JST_CHECK_STRIPPING = 6,     /**< R11: stripping over breaking load; no standard nut's, N. */
    JST_CHECK_SLIP = 7,          /**< R12: residual clamp load over that for friction grip, N. */
    JST_CHECK_SHEAR = 8,         /**< R12: shear strength over shear stress, MPa. */
    JST_CHECK_OPENING = 9,       /**< Least preload in service over that which keeps it shut, N. */
    JST_CHECK_SEALING = 10,      /**< Residual clamp load over that specified or for sealing, N. */
    JST_CHECK_SLACKENING = 11,   /**< Least preload in service over what compression takes, N. */
    /** Limiting over greatest pressure between the layers, MPa. @since 1.1.0 */
    JST_CHECK_COMPRESSION = 12,
    /** Least stress in assembly over that for seating, MPa. @since 1.1.0 */
    JST_CHECK_GASKET_SEATING = 13,
    /** Least stress in service over that needed, MPa. @since 1.1.0 */
    JST_CHECK_GASKET_TIGHTNESS = 14,
    /** A gasket's limiting over its greatest stress, MPa. @since 1.1.0 */
    JST_CHECK_GASKET_CRUSHING = 15,
    /** A spring's usable over its greatest force, N. @since 1.1.0 */
    JST_CHECK_SPRING_TRAVEL = 16,
    /** A spring's allowed over its greatest stress, MPa. @since 1.1.0 */
    JST_CHECK_SPRING_STRESS = 17
} jst_check;

/**
 * @brief Name a design code. Counting up from 0 lists them all.
 * @param index Its number. @choice{jst_code}
 * @return A constant string such as "vdi2230", or null past the last.
 * @since 1.1.0
 */
const char *jst_code_name(size_t index);

/**
 * @brief Name a check. Counting up from 0 lists them all.
 * @param index Its number. @choice{jst_check}
 * @return A constant string such as "slip", or null past the last.
 */
const char *jst_check_name(size_t index);

/**
 * @brief Give the unit of a check's demand and capacity.
 * @param index Its number. @choice{jst_check}
 * @return "N" or "MPa", or null past the last check.
 */
const char *jst_check_unit(size_t index);

/**
 * @brief Add a load case. Its torque, moment, sealing and cycles are set by name, in `cases[]`.
 * @param joint The joint.
 * @param axial_min The least axial load on this bolt, positive in tension, N.
 * @param axial_max The greatest; the same for a static load, N.
 * @param transverse_x The transverse load along one direction in the interface, N.
 * @param transverse_y The transverse load at right angles to that, N.
 * @return JST_OK; JST_ERR_ARGUMENT out of range; JST_ERR_GEOMETRY if the least load is above the
 * greatest; JST_ERR_LIMIT past 256 cases.
 */
jst_status jst_joint_add_case(jst_joint *joint, double axial_min, double axial_max,
                              double transverse_x, double transverse_y);

/**
 * @brief Add a further transverse load to a load case, as a vector.
 * @param joint The joint.
 * @param load_case Index of the case. @index
 * @param transverse_x Its component along the case's first direction, N.
 * @param transverse_y Its component along the second, N.
 * @return JST_OK; JST_ERR_UNKNOWN if there is no such case; JST_ERR_ARGUMENT out of range.
 */
jst_status jst_joint_add_transverse_load(jst_joint *joint, size_t load_case, double transverse_x,
                                         double transverse_y);

/**
 * @brief Remove all load cases.
 * @param joint The joint.
 * @return JST_OK, or JST_ERR_ARGUMENT for a null joint.
 */
jst_status jst_joint_clear_cases(jst_joint *joint);

/**
 * @brief Choose how the bolt is tightened, which gives `tightening.factor` its default.
 * @param joint The joint.
 * @param method The method.
 * @return JST_OK, or JST_ERR_UNKNOWN for an unknown method.
 */
jst_status jst_joint_set_tightening(jst_joint *joint, jst_tightening_method method);

/**
 * @brief Prescribe the torque, so that the preload follows from it, as in ECSS-E-HB-32-23A.
 * @param joint The joint.
 * @param torque The nominal torque, with any prevailing torque, N mm.
 * @param tolerance How far it may deviate either way, N mm.
 * @return JST_OK; JST_ERR_ARGUMENT out of range; JST_ERR_GEOMETRY unless the tolerance is below the
 * torque.
 */
jst_status jst_joint_set_torque(jst_joint *joint, double torque, double tolerance);

/**
 * @brief Set the extremes of temperature in service. Both are checked, as is that of assembly.
 * @param joint The joint.
 * @param cold The change from assembly to the coldest state, 0 or below, K.
 * @param hot The change from assembly to the hottest state, 0 or above, K.
 * @return JST_OK, or JST_ERR_ARGUMENT out of range.
 */
jst_status jst_joint_set_temperatures(jst_joint *joint, double cold, double hot);

/**
 * @brief Make every check in every load case, and name the one that governs.
 * @param joint The joint.
 * @param[out] verdict The result. A joint that fails is still JST_OK.
 * @param verdict_size `sizeof *verdict`.
 * @return JST_OK; JST_ERR_MISSING or JST_ERR_GEOMETRY, naming the input; JST_ERR_MODEL if a model
 * does not apply; JST_ERR_NO_SOLUTION if tightening gives no preload.
 */
jst_status jst_joint_verdict(const jst_joint *joint, jst_verdict *verdict, size_t verdict_size);

/**
 * @brief Verify a joint by a design code, and keep the verdict with all of its failure modes.
 * @param joint The joint.
 * @param code The code.
 * @param[out] assessment The result, for jst_assessment_free().
 * @return As jst_joint_verdict(); JST_ERR_UNKNOWN for an unknown code; JST_ERR_MEMORY.
 * @since 1.1.0
 */
jst_status jst_joint_assess(const jst_joint *joint, jst_code code, jst_assessment **assessment);

/**
 * @brief Make one check, in the load case that is worst for it.
 * @param joint The joint.
 * @param check The check.
 * @param[out] outcome The result.
 * @param outcome_size `sizeof *outcome`.
 * @return As jst_joint_verdict(), or JST_ERR_UNKNOWN for an unknown check.
 */
jst_status jst_joint_check(const jst_joint *joint, jst_check check, jst_outcome *outcome,
                           size_t outcome_size);

/**
 * @brief Make one check in one load case.
 * @param joint The joint.
 * @param check The check.
 * @param load_case Index of the case. @index
 * @param[out] outcome The result.
 * @param outcome_size `sizeof *outcome`.
 * @return As jst_joint_check(), or JST_ERR_UNKNOWN if there is no such case.
 */
jst_status jst_joint_check_case(const jst_joint *joint, jst_check check, size_t load_case,
                                jst_outcome *outcome, size_t outcome_size);

/**
 * @brief Make many checks at the cost of one, each in the load case that is worst for it.
 * @param joint The joint.
 * @param count How many, from the first; at most as many as jst_check_name() lists.
 * @param[out] outcomes The results, indexed by jst_check.
 * @param stride `sizeof *outcomes`.
 * @return As jst_joint_check().
 */
jst_status jst_joint_checks(const jst_joint *joint, size_t count, jst_outcome *outcomes,
                            size_t stride);

/**
 * @brief Tell why a check was not made.
 * @param joint The joint.
 * @param check The check.
 * @param[out] buffer Receives text such as "friction.interface is not set", which is empty if the
 * check was made or does not apply; 129 bytes are always enough.
 * @param buffer_size Its size in bytes.
 * @return As jst_joint_check(), or JST_ERR_LIMIT if the text does not fit.
 */
jst_status jst_joint_check_reason(const jst_joint *joint, jst_check check, char *buffer,
                                  size_t buffer_size);

#ifdef __cplusplus
}
#endif

#endif
