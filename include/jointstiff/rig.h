/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief A tensile test as a machine records it: load cycles, the frame's stretch, repeated runs.
 *
 * The crosshead's travel is the bolt's elongation plus the stretch of the machine's frame and
 * grips, which is often the larger part. So a record is evaluated in four steps: find its rising
 * branches, take the frame out of each, fit each as fit.h describes, and combine the runs.
 * @since 1.1.0
 */
#ifndef JOINTSTIFF_RIG_H
#define JOINTSTIFF_RIG_H

#include <jointstiff/contact.h>
#include <jointstiff/fit.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @brief Where the elongation was measured. */
typedef enum jst_sensor {
    JST_SENSOR_EXTENSOMETER = 0, /**< On the bolt or the joint, so without the frame. */
    JST_SENSOR_CROSSHEAD = 1     /**< At the machine's crosshead or actuator. */
} jst_sensor;

/** @brief A part of a record in which the force only rises, or only falls. */
typedef struct jst_curve_branch {
    int64_t first;  /**< Its first point. @index */
    int64_t last;   /**< Its last point. @index */
    int64_t rising; /**< Whether the force rises. @flag */
} jst_curve_branch;

/** @brief What a calibration curve shows of the frame. */
typedef struct jst_frame_fit {
    /** Stiffness of the frame, by one line through the whole curve. @unit{N/mm} */
    double stiffness;
    /** Standard error of that stiffness, as it bears on a slope of the test. @unit{N/mm} */
    double stiffness_error;
    /** Notes on validity. @notes{jst_fit_note} */
    uint64_t notes;
} jst_frame_fit;

/**
 * @brief What one run showed, without the frame. It is an input, so it will never grow.
 *
 * Whatever the run did not show, and any error that is not known, is 0.
 */
typedef struct jst_rig_run {
    /** Slope of the whole rig while the joint is closed. @unit{N/mm} */
    double closed_slope;
    /** Standard error of the closed slope. @unit{N/mm} */
    double closed_slope_error;
    /** Slope of the whole rig once it is open, or without preload. @unit{N/mm} */
    double open_slope;
    /** Standard error of the open slope. @unit{N/mm} */
    double open_slope_error;
    /** Opening force on one bolt. It needs both slopes. @unit{N} */
    double opening_force;
    /** Standard error of the opening force. @unit{N} */
    double opening_force_error;
    /** Standard error of the preload that the run implies. @unit{N} */
    double preload_error;
} jst_rig_run;

/**
 * @brief The means of all runs, for one bolt.
 *
 * Each standard error is the greater of those from the scatter between the runs and from the runs'
 * own errors, joined with that from the frame. It is NaN for a single run without an error.
 */
typedef struct jst_rig_fit {
    /** Stiffness of the bolt. @unit{N/mm} */
    double bolt_stiffness;
    /** Stiffness of the clamped parts. @unit{N/mm} */
    double member_stiffness;
    /** Stiffness of both together. @unit{N/mm} */
    double joint_stiffness;
    /** Opening force. NaN if no run has one. @unit{N} @may_be_nan */
    double opening_force;
    /** Preload, as the opening force implies. @unit{N} @may_be_nan */
    double preload;
    /** Standard error of the bolt's stiffness. @unit{N/mm} @may_be_nan */
    double bolt_stiffness_error;
    /** Standard error of the parts' stiffness. @unit{N/mm} @may_be_nan */
    double member_stiffness_error;
    /** Standard error of the joint's stiffness. @unit{N/mm} @may_be_nan */
    double joint_stiffness_error;
    /** Standard error of the opening force. @unit{N} @may_be_nan */
    double opening_force_error;
    /** Standard error of the preload. @unit{N} @may_be_nan */
    double preload_error;
    /** Notes on validity. @notes{jst_fit_note} */
    uint64_t notes;
    /** Those of the notes that put the stiffnesses in doubt. @notes{jst_fit_note} */
    uint64_t warnings;
} jst_rig_fit;

/** @brief How a measurement compares with all models of the joint. */
typedef struct jst_model_agreement {
    /** Deviation of the nearest bolt model. It is its stiffness over the measured one, less 1. */
    double bolt_deviation;
    /** Deviation of the nearest model of the clamped parts. It is formed in the same way. */
    double member_deviation;
    /** Notes on validity. @notes{jst_fit_note} */
    uint64_t notes;
    /** Those of the notes that put the stiffnesses in doubt. @notes{jst_fit_note} */
    uint64_t warnings;
} jst_model_agreement;

/**
 * @brief Split a record of load cycles, or of one run after another, where the force turns.
 *
 * A turn is a reversal by a fifth of the record's range of force, and by much more than its noise.
 * Branches of fewer than five points, such as the jump from one run to the next, are left out. A
 * record without a turn is one branch.
 * @param force In the order of recording, N. @length{points}
 * @param points How many, from 3 to 1e8.
 * @param capacity Room in the array, at least 1.
 * @param[out] branches In the order of recording. Neighbours share a point. @length{capacity}
 * @param stride `sizeof *branches`.
 * @param[out] count How many were written.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_LIMIT for too many points, or too little room.
 */
jst_status jst_fit_branches(const double *force, size_t points, size_t capacity,
                            jst_curve_branch *branches, size_t stride, size_t *count);

/**
 * @brief Take the stretch of a linear frame out of the crosshead's travel.
 * @param travel One for each point, mm. @length{points}
 * @param force One for each point, on the whole rig, N. @length{points}
 * @param points How many, from 3 to 1e8.
 * @param frame_stiffness Of frame and grips together, N/mm. @typical{1e9}
 * @param[out] elongation One for each point; it may be the array `travel`, mm. @length{points}
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_LIMIT for too many points.
 */
jst_status jst_fit_remove_frame(const double *travel, const double *force, size_t points,
                                double frame_stiffness, double *elongation);

/**
 * @brief Take the frame's stretch out by a calibration: a run with a rigid part for the joint.
 *
 * A calibration that is straight within its noise counts as a line. Any other is followed in up to
 * 24 straight pieces.
 * @param travel One for each point of the test, mm. @length{points}
 * @param force One for each point of the test, N. @length{points}
 * @param points How many, from 3 to 1e8.
 * @param frame_travel One for each point of the calibration, mm. @length{frame_points}
 * @param frame_force One for each point of the calibration, N. @length{frame_points}
 * @param frame_points How many, from 3 to 1e8.
 * @param[out] elongation One for each point; it may be the array `travel`, mm. @length{points}
 * @param[out] frame The frame's stiffness, for jst_fit_combine_runs().
 * @param frame_size `sizeof *frame`.
 * @return As jst_fit_slope() for the calibration.
 */
jst_status jst_fit_remove_calibration(const double *travel, const double *force, size_t points,
                                      const double *frame_travel, const double *frame_force,
                                      size_t frame_points, double *elongation, jst_frame_fit *frame,
                                      size_t frame_size);

/**
 * @brief Take the frame out of a slope that was measured at the crosshead.
 * @param slope Of the whole rig with the frame, N/mm. @typical{150000}
 * @param frame_stiffness Of frame and grips together, N/mm. @typical{200000}
 * @param[out] net_slope Of the rig alone, N/mm.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_GEOMETRY unless the frame is the stiffer.
 */
jst_status jst_fit_slope_without_frame(double slope, double frame_stiffness, double *net_slope);

/**
 * @brief Combine one or more runs into stiffnesses for one bolt.
 * @param runs Fitted or typed in, with the frame already taken out. @length{count}
 * @param count How many, from 1 to 1e6.
 * @param bolts How many equal bolts share the force.
 * @param sensor Where the elongation was measured.
 * @param frame_stiffness Of the frame that was taken out; 0 if none was, N/mm. @typical{200000}
 * @param frame_stiffness_error Its standard error, N/mm. @typical{2000}
 * @param[out] result The result.
 * @param result_size `sizeof *result`.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_MISSING if no run has a closed slope, or none an open
 * one; JST_ERR_GEOMETRY unless the closed slopes are the steeper, or for a frame with an
 * extensometer.
 */
jst_status jst_fit_combine_runs(const jst_rig_run *runs, size_t count, unsigned bolts,
                                jst_sensor sensor, double frame_stiffness,
                                double frame_stiffness_error, jst_rig_fit *result,
                                size_t result_size);

/**
 * @brief Tell whether a measurement is far from every model of the joint.
 *
 * It is far if the nearest model of the bolt, or of the clamped parts, is off by a factor of 1.4.
 * @param joint The joint that was tested.
 * @param bolt_stiffness As measured, N/mm. @typical{500000}
 * @param member_stiffness As measured, N/mm. @typical{2500000}
 * @param[out] agreement The result.
 * @param agreement_size `sizeof *agreement`.
 * @return JST_OK; JST_ERR_ARGUMENT; the first model's failure if none applies.
 */
jst_status jst_fit_agreement(const jst_joint *joint, double bolt_stiffness, double member_stiffness,
                             jst_model_agreement *agreement, size_t agreement_size);

/**
 * @brief Give the curve that a test of the whole joint would record. Its knee is rounded.
 *
 * An extensometer shows the bolt's elongation. The crosshead, with the frame taken out, shows how
 * far the loaded surfaces move apart. Both count from the joint under its preload alone.
 * @param contact The solved joint.
 * @param preload Of one bolt, N.
 * @param bolts How many equal bolts share the force.
 * @param sensor Where the elongation is measured.
 * @param force One for each point, on the whole rig, N. @length{points}
 * @param points How many, from 1 to 1e8.
 * @param[out] elongation One for each point, mm. @length{points}
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_LIMIT for too many points.
 */
jst_status jst_fit_model_curve(const jst_contact *contact, double preload, unsigned bolts,
                               jst_sensor sensor, const double *force, size_t points,
                               double *elongation);

#ifdef __cplusplus
}
#endif

#endif
