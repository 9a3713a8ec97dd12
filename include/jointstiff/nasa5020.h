/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief Preloads and margins of safety by NASA-STD-5020B (2021).
 *
 * The inputs are `nasa.*`, and a number in round brackets is the standard's equation. For the
 * verdict, call jst_joint_assess() with JST_CODE_NASA5020. Its checks are numbered in this order:
 * `preload`, `separation`, `ultimate`, `yield`, `shear`, `interaction`, `slip`, `slackening`,
 * `compression`, `spring_travel` and `spring_stress`. Their demands include the factors, so a
 * check's safety is its margin plus 1.
 * @since 1.1.0
 */
#ifndef JOINTSTIFF_NASA5020_H
#define JOINTSTIFF_NASA5020_H

#include <jointstiff/joint.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * @brief Where the load-introduction factor n comes from: the values of `nasa.load_introduction`.
 */
typedef enum jst_nasa_basis {
    JST_NASA_BASIS_JOINT = 0,     /**< The joint's own `load_introduction.factor`; the default. */
    JST_NASA_BASIS_GEOMETRIC = 1, /**< The distance between the loading planes (37). */
    JST_NASA_BASIS_STIFFNESS = 2  /**< The compliance between the loading planes (53, 56). */
} jst_nasa_basis;

/** @brief The range of the preload, after tightening and in service. */
typedef struct jst_nasa_preloads {
    /** Nominal initial preload (24). @unit{N} @symbol{Ppi-nom} */
    double nominal_preload;
    /** Greatest initial preload (3). @unit{N} @symbol{Ppi-max} */
    double max_initial_preload;
    /**
     * Least initial preload, for separation. It is (4) if that is critical, otherwise (5).
     * @unit{N} @symbol{Ppi-min}
     */
    double min_initial_preload;
    /** Preload lost by relaxation. @unit{N} @symbol{Ppr} */
    double relaxation_loss;
    /** Greatest thermal gain of preload. @unit{N} @symbol{Pdt-max} */
    double thermal_gain;
    /** Greatest thermal loss of preload. @unit{N} @symbol{Pdt-min} */
    double thermal_loss;
    /** Greatest preload in service (1). @unit{N} @symbol{Pp-max} */
    double max_preload;
    /** Least preload in service, for separation (2). @unit{N} @symbol{Pp-min} */
    double min_preload;
    /** Least preload in service, for slip (2, 5). @unit{N} */
    double min_slip_preload;
    /** Notes on validity. @notes{jst_joint_note} */
    uint64_t notes;
} jst_nasa_preloads;

/** @brief The two load-introduction factors that follow from the loading planes. */
typedef struct jst_nasa_introduction {
    /** Geometric load-introduction factor (37). @symbol{n} */
    double geometric;
    /** Stiffness-based load-introduction factor (53, 56). @symbol{n} */
    double stiffness_based;
    /** Notes on validity. @notes{jst_joint_note} */
    uint64_t notes;
} jst_nasa_introduction;

/**
 * @brief The margins of safety, each from the load case that is worst for it, and what they rest
 * on.
 *
 * A margin passes at 0 or more. It is infinite if there is no such load, and NaN if its check was
 * not made. A load that needs an unknown strength is NaN too.
 */
typedef struct jst_nasa_margins {
    /** Stiffness factor (9). @symbol{phi} */
    double stiffness_factor;
    /** Load-introduction factor in force. @symbol{n} */
    double introduction_factor;
    /** Allowable ultimate tension of bolt and threads. @unit{N} @symbol{Ptu-allow} @may_be_nan */
    double tensile_allowable;
    /** Allowable yield tension (18). @unit{N} @symbol{Pty-allow} @may_be_nan */
    double yield_allowable;
    /** Allowable ultimate shear in one plane (12, 13). @unit{N} @symbol{Psu-allow} @may_be_nan */
    double shear_allowable;
    /** Bending moment that alone breaks the bolt in that plane. @unit{N mm} @may_be_nan */
    double bending_allowable;
    /** Load that separates the joint at its greatest preload (11). @unit{N} @may_be_infinite */
    double separation_load;
    /** Load that breaks the bolt of a closed joint (10). @unit{N} @may_be_nan @may_be_infinite */
    double rupture_load;
    /** Load that yields the bolt of a closed joint (17). @unit{N} @may_be_nan @may_be_infinite */
    double yield_load;
    /** Margin against separation (19). @may_be_nan @may_be_infinite */
    double separation_margin;
    /** Margin of ultimate tension. @may_be_nan @may_be_infinite */
    double ultimate_margin;
    /** Equation of the ultimate margin. It is 6 if the joint separates first, otherwise 7. */
    int64_t ultimate_equation;
    /** Margin against yield. @may_be_nan @may_be_infinite */
    double yield_margin;
    /**
     * Equation of the yield margin. It is 15 if the joint separates first or yield is not critical,
     * otherwise 16.
     */
    int64_t yield_equation;
    /** Margin of ultimate shear (14). @may_be_nan @may_be_infinite */
    double shear_margin;
    /** Margin of tension, shear and bending together. @may_be_nan @may_be_infinite */
    double interaction_margin;
    /**
     * Equation of the interaction margin. It is 20 or 21 for a shank in the shear plane, and 22 or
     * 23 for a thread.
     */
    int64_t interaction_equation;
    /** Margin against slip (86), even if that is not critical. @may_be_nan @may_be_infinite */
    double slip_margin;
    /** Notes on validity. @notes{jst_joint_note} */
    uint64_t notes;
} jst_nasa_margins;

/** @brief What measured preloads give for the inputs (31 to 36). */
typedef struct jst_nasa_torque_test {
    /** Mean of the preloads. @unit{N} @symbol{Ppi-nom} */
    double mean_preload;
    /** Standard deviation of the preloads. @unit{N} */
    double deviation;
    /** Nut factor. It is the value for `nasa.nut_factor`. @symbol{K} */
    double nut_factor;
    /** Variation up to the greatest preload measured. */
    double upper_variation;
    /** Variation down to the least preload measured. */
    double lower_variation;
    /** Variation that holds 90 % of all preloads with 95 % confidence. */
    double statistical_variation;
    /** Greatest of the three variations. It is the value for `nasa.preload_variation`. */
    double preload_variation;
    /** Notes on validity. @notes{jst_joint_note} */
    uint64_t notes;
} jst_nasa_torque_test;

/**
 * @brief Compute the preloads by NASA-STD-5020B.
 *
 * They need the thread, `tightening.torque` with `nasa.nut_factor`, and for a separation-critical
 * joint `nasa.preload_variation`. In place of the torque, `tightening.preload` gives the greatest
 * initial preload. Only a change of temperature needs the joint's stiffness.
 * @param joint The joint.
 * @param[out] preloads The result.
 * @param preloads_size `sizeof *preloads`.
 * @return JST_OK; JST_ERR_MISSING or JST_ERR_GEOMETRY, naming the input; JST_ERR_MODEL if a model
 * does not apply; JST_ERR_NO_SOLUTION if the torque gives no preload.
 */
jst_status jst_joint_nasa_preloads(const jst_joint *joint, jst_nasa_preloads *preloads,
                                   size_t preloads_size);

/**
 * @brief Compute the load-introduction factors of NASA-STD-5020B.
 *
 * The load enters at the depths `nasa.head_plane` and `nasa.far_plane` under the head. The
 * compliance is that of Shigley's cones if they are the joint's model, and otherwise of VDI's.
 * @param joint The joint, with its clamped parts.
 * @param[out] introduction The result.
 * @param introduction_size `sizeof *introduction`.
 * @return JST_OK; JST_ERR_MISSING or JST_ERR_GEOMETRY, naming the input; JST_ERR_MODEL if the cones
 * do not apply.
 */
jst_status jst_joint_nasa_introduction(const jst_joint *joint, jst_nasa_introduction *introduction,
                                       size_t introduction_size);

/**
 * @brief Compute the margins of safety by NASA-STD-5020B. The load cases are its limit loads.
 * @param joint The joint, with what its preloads and its stiffness need, and a load case.
 * @param[out] margins The result. A negative margin is still JST_OK.
 * @param margins_size `sizeof *margins`.
 * @return As jst_joint_nasa_preloads().
 */
jst_status jst_joint_nasa_margins(const jst_joint *joint, jst_nasa_margins *margins,
                                  size_t margins_size);

/**
 * @brief Find the nut factor and the preload variation from preloads measured at one torque.
 * @param count The number of preloads, from 2. The standard asks for at least six sets of parts.
 * @param preloads The preloads, above 0, N. @length{count}
 * @param torque The torque above the running torque, N mm.
 * @param diameter The nominal diameter, mm.
 * @param[out] test The result.
 * @param test_size `sizeof *test`.
 * @return JST_OK, or JST_ERR_ARGUMENT out of range.
 */
jst_status jst_nasa_analyse_torque_test(size_t count, const double *preloads, double torque,
                                        double diameter, jst_nasa_torque_test *test,
                                        size_t test_size);

#ifdef __cplusplus
}
#endif

#endif
