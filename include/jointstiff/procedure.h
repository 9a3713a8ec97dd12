/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief The quantities behind the checks: steps R1 to R13 of VDI 2230 Part 1 (2015).
 * @since 1.0.0
 */
#ifndef JOINTSTIFF_PROCEDURE_H
#define JOINTSTIFF_PROCEDURE_H

#include <jointstiff/joint.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @brief The range of preload that tightening gives, and its torque (steps R1, R7 and R13). */
typedef struct jst_assembly {
    /** Tightening factor. It is the scatter of the preload. @symbol{alpha A} */
    double tightening_factor;
    /** Permissible assembly preload. It holds at the least friction. @unit{N} @symbol{FMzul} */
    double permissible_preload;
    /** Greatest assembly preload. It is FMzul, unless a preload or a torque is given. @unit{N} */
    double max_preload;
    /** Least assembly preload. @unit{N} */
    double min_preload;
    /**
     * Tightening torque. It is that for the drawing, with any prevailing torque.
     * @unit{N mm} @symbol{MA}
     */
    double torque;
    /** Torque in the thread. It holds at the greatest preload. @unit{N mm} @symbol{MG} */
    double thread_torque;
    /** Diameter of the weakest section. @unit{mm} @symbol{d0} */
    double section_diameter;
    /** Area of the weakest section. @unit{mm2} @symbol{A0} */
    double section_area;
    /** Notes on validity. @notes{jst_joint_note} */
    uint64_t notes;
} jst_assembly;

/**
 * @brief The forces and stresses of a verification.
 *
 * While the check of slip is not made, the clamp load for it and the three required values are NaN.
 */
typedef struct jst_verification {
    /** Tightening factor. @symbol{alpha A} @step{R1} @cases{same} */
    double tightening_factor;
    /** Resultant transverse load. @unit{N} @symbol{FQ} @step{R2} @cases{greatest} */
    double transverse_load;
    /**
     * Clamp load for friction grip.
     * @unit{N} @symbol{FKQ} @step{R2} @cases{greatest} @may_be_nan
     */
    double slip_clamp_load;
    /** Clamp load for sealing, or as specified. @unit{N} @symbol{FKP} @step{R2} @cases{greatest} */
    double sealing_clamp_load;
    /** Clamp load that keeps both edges shut. @unit{N} @symbol{FKA} @step{R2} @cases{greatest} */
    double opening_clamp_load;
    /** Required clamp load. @unit{N} @symbol{FKerf} @step{R2} @cases{greatest} @may_be_nan */
    double required_clamp_load;
    /**
     * The bolt's share of an axial load. With contact, it is FSA over FA at the greatest preload.
     * @symbol{Phi} @step{R3} @cases{greatest}
     */
    double load_factor;
    /** Load added to the bolt. @unit{N} @symbol{FSA} @step{R3} @cases{greatest} */
    double added_bolt_load;
    /** Relief of the clamped parts. @unit{N} @symbol{FPA} @step{R3} @cases{greatest} */
    double relief;
    /** Amount of embedding of the faces. @unit{mm} @symbol{fZ} @step{R4} @cases{same} */
    double embedding;
    /** Preload lost by embedding. @unit{N} @symbol{FZ} @step{R4} @cases{same} */
    double embedding_loss;
    /** Change of the least preload when hot. A gain is positive. @unit{N} @step{R4} @cases{same} */
    double hot_change;
    /**
     * Change of the least preload when cold. A gain is positive.
     * @unit{N} @step{R4} @cases{same}
     */
    double cold_change;
    /**
     * Worst thermal loss of preload. It is taken from the least preload, and is 0 if there is none.
     * @unit{N} @step{R4} @cases{same}
     */
    double thermal_loss;
    /**
     * Worst thermal gain of preload. It adds to the greatest preload, and is 0 if there is none.
     * @unit{N} @step{R4} @cases{same}
     */
    double thermal_gain;
    /**
     * Least assembly preload required.
     * @unit{N} @symbol{FMmin} @step{R5} @cases{greatest} @may_be_nan
     */
    double required_min_preload;
    /**
     * Greatest assembly preload required.
     * @unit{N} @symbol{FMmax} @step{R6} @cases{greatest} @may_be_nan
     */
    double required_max_preload;
    /** Permissible assembly preload. @unit{N} @symbol{FMzul} @step{R7} @cases{same} */
    double permissible_preload;
    /** Greatest assembly preload. @unit{N} @step{R7} @cases{same} */
    double max_preload;
    /** Least assembly preload. @unit{N} @step{R7} @cases{same} */
    double min_preload;
    /** Greatest force in the bolt. @unit{N} @symbol{FSmax} @step{R8} @cases{greatest} */
    double bolt_force;
    /** Greatest tensile stress. @unit{MPa} @symbol{sigma z} @step{R8} @cases{greatest} */
    double tensile_stress;
    /** Torsional stress of tightening. @unit{MPa} @symbol{tau} @step{R8} @cases{same} */
    double torsional_stress;
    /**
     * Working stress. It counts half of that torsion.
     * @unit{MPa} @symbol{sigma red} @step{R8} @cases{greatest}
     */
    double equivalent_stress;
    /**
     * Greatest preload left after the bolt yields further. It is infinite unless the bolt is
     * tightened past yield.
     * @unit{N} @symbol{FV1} @step{R8} @cases{same} @may_be_infinite
     */
    double preload_limit;
    /** Mean force in the bolt. @unit{N} @symbol{FSm} @step{R9} @cases{at greatest amplitude} */
    double mean_bolt_force;
    /**
     * Stress added by the greatest load.
     * @unit{MPa} @symbol{sigma SAbo} @step{R9} @cases{at greatest amplitude}
     */
    double upper_stress;
    /**
     * Stress added by the least load.
     * @unit{MPa} @symbol{sigma SAbu} @step{R9} @cases{at greatest amplitude}
     */
    double lower_stress;
    /**
     * Stress amplitude. It includes any bending.
     * @unit{MPa} @symbol{sigma a} @step{R9} @cases{at greatest amplitude}
     */
    double stress_amplitude;
    /** Least preload after all losses. @unit{N} @symbol{FVmin} @step{R12} @cases{least} */
    double service_preload;
    /** Least residual clamp load. @unit{N} @symbol{FKRmin} @step{R12} @cases{least} */
    double residual_clamp_load;
    /**
     * Axial load at which opening starts. It holds without a moment, and is infinite if no load
     * opens the joint.
     * @unit{N} @symbol{FAab} @step{R12} @cases{least} @may_be_infinite
     */
    double opening_load;
    /**
     * Least section of the bolt in an interface.
     * @unit{mm2} @symbol{A tau} @step{R12} @cases{same}
     */
    double shear_area;
    /** Tightening torque. @unit{N mm} @symbol{MA} @step{R13} @cases{same} */
    double torque;
    /** Notes on validity. @notes{jst_joint_note} @cases{union} */
    uint64_t notes;
    /**
     * Load factor that the clamp load counts on. It is below the bolt's with a soft washer or
     * with disc springs, and at most 0 with a gasket's data.
     * @symbol{Phi K} @step{R3} @cases{least} @since 1.1.0
     */
    double least_load_factor;
    /**
     * Preload that the springs save. The least preload in service would be lower by this much if
     * the springs under head and nut were rigid. Their friction can make it negative.
     * @unit{N} @step{R4} @cases{same} @since 1.1.0
     */
    double saved_preload;
} jst_verification;

/** @brief How interface, clamped parts and bolt resist bending (steps R0, R2, R3 and R9). */
typedef struct jst_bending {
    /** Largest interface that the method covers. @unit{mm} @symbol{G} */
    double limiting_size;
    /** Area of the interface. @unit{mm2} @symbol{AD} */
    double interface_area;
    /** Second moment of the interface. @unit{mm4} @symbol{IBT} */
    double interface_moment;
    /** Second moment of the cones. @unit{mm4} @symbol{IV} */
    double cone_moment;
    /** Second moment of the cones under eccentric clamping. @unit{mm4} @symbol{IVe} */
    double eccentric_cone_moment;
    /** Second moment of the sleeve. @unit{mm4} @symbol{IH} */
    double sleeve_moment;
    /** Second moment of the substitute body. @unit{mm4} @symbol{IBers} */
    double body_moment;
    /** Second moment of the substitute body less the hole. @unit{mm4} */
    double net_moment;
    /** Bending compliance of the clamped parts. @unit{1/(N mm)} @symbol{beta P} */
    double member_compliance;
    /** Bending compliance of the bolt. @unit{1/(N mm)} @symbol{beta S} */
    double bolt_compliance;
    /**
     * Substitute bending length of the bolt. A bar of the root diameter and this length bends as
     * much.
     * @unit{mm} @symbol{lers}
     */
    double bolt_length;
    /** Notes on validity. @notes{jst_joint_note} */
    uint64_t notes;
} jst_bending;

/** @brief The strength of the engaged threads, after Alexander (step R11). */
typedef struct jst_stripping {
    /** Strength of the internal thread over the bolt's. @symbol{RS} */
    double strength_ratio;
    /** Alexander's factor C1 for the widening of the nut. */
    double dilation_factor;
    /** Alexander's factor C2 for bending of the bolt's teeth. */
    double bolt_thread_factor;
    /** Alexander's factor C3 for bending of the nut's teeth. */
    double nut_thread_factor;
    /**
     * Breaking load of the strongest bolt. That bolt has 1.2 times the least tensile strength.
     * @unit{N}
     */
    double breaking_load;
    /** Load that strips the weaker thread. @unit{N} */
    double stripping_load;
    /**
     * Engaged length that carries load. It is two pitches less than the engaged length.
     * @unit{mm}
     */
    double effective_length;
    /** Engaged length at which the bolt breaks first. Both loads are equal there. @unit{mm} */
    double required_engagement;
    /** Notes on validity. @notes{jst_joint_note} */
    uint64_t notes;
} jst_stripping;

/**
 * @brief Compute the preload at which tension and torsion use a share of the yield strength.
 * @param joint The joint, with its thread, yield strength, thread friction and any shank.
 * @param utilisation The share, above 0 and up to 1; 0.9 as a rule.
 * @param[out] preload The permissible assembly preload FMzul, N.
 * @return JST_OK; JST_ERR_ARGUMENT out of range; JST_ERR_MISSING or JST_ERR_GEOMETRY, naming the
 * input.
 */
jst_status jst_joint_permissible_preload(const jst_joint *joint, double utilisation,
                                         double *preload);

/**
 * @brief Compute the range of preload and the torque. This needs neither layers nor loads.
 *
 * The scatter comes from `tightening.factor` or `tightening.method`, or from the ranges of friction
 * and torque.
 * @param joint The joint.
 * @param[out] assembly The result.
 * @param assembly_size `sizeof *assembly`.
 * @return JST_OK; JST_ERR_MISSING or JST_ERR_GEOMETRY, naming the input; JST_ERR_NO_SOLUTION if
 * tightening gives no preload.
 */
jst_status jst_joint_assembly(const jst_joint *joint, jst_assembly *assembly, size_t assembly_size);

/**
 * @brief Compute the quantities of the procedure, each from the load case that is worst for it.
 * @param joint The joint.
 * @param[out] verification The result.
 * @param verification_size `sizeof *verification`.
 * @return As jst_joint_verdict().
 */
jst_status jst_joint_verify(const jst_joint *joint, jst_verification *verification,
                            size_t verification_size);

/**
 * @brief Compute the quantities of the procedure for one load case.
 * @param joint The joint.
 * @param load_case Index of the case. @index
 * @param[out] verification The result.
 * @param verification_size `sizeof *verification`.
 * @return As jst_joint_verdict(), or JST_ERR_UNKNOWN if there is no such case.
 */
jst_status jst_joint_verify_case(const jst_joint *joint, size_t load_case,
                                 jst_verification *verification, size_t verification_size);

/**
 * @brief Compute the quantities for an eccentric load or a moment, always with the VDI models.
 * @param joint The joint.
 * @param[out] bending The result.
 * @param bending_size `sizeof *bending`.
 * @return JST_OK; JST_ERR_MISSING or JST_ERR_GEOMETRY, naming the input; JST_ERR_MODEL if the cones
 * do not apply.
 */
jst_status jst_joint_bending(const jst_joint *joint, jst_bending *bending, size_t bending_size);

/**
 * @brief Compute the area Ap on which head or nut presses the layers, through any washer.
 * @param joint The joint.
 * @param end The end.
 * @param[out] area The area, mm2.
 * @return JST_OK; JST_ERR_UNKNOWN for an unknown end; JST_ERR_MISSING or JST_ERR_GEOMETRY, naming
 * the input; JST_ERR_MODEL if there is no nut, or the hole leaves no such area.
 */
jst_status jst_joint_bearing_area(const jst_joint *joint, jst_end end, double *area);

/**
 * @brief Compute the strength of the threads at the far end, cold or hot, whichever is worse.
 * @param joint The joint, with the shear strengths of the bolt and of the nut or the tapped part.
 * @param[out] stripping The result.
 * @param stripping_size `sizeof *stripping`.
 * @return JST_OK; JST_ERR_MISSING or JST_ERR_GEOMETRY, naming the input; JST_ERR_MODEL for a thread
 * or a wall that the method does not cover.
 */
jst_status jst_joint_stripping(const jst_joint *joint, jst_stripping *stripping,
                               size_t stripping_size);

#ifdef __cplusplus
}
#endif

#endif
