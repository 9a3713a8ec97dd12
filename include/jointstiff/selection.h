/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief Choosing the bolt for a joint.
 * @since 1.0.0
 */
#ifndef JOINTSTIFF_SELECTION_H
#define JOINTSTIFF_SELECTION_H

#include <jointstiff/joint.h>
#include <jointstiff/thread.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @brief Why the size below the selected one will not do. */
typedef enum jst_rejection {
    JST_REJECTION_CHECK = 0,   /**< It fails a check. */
    JST_REJECTION_NO_FIT = 1,  /**< No standard length, class, nut or hole of it suits the joint. */
    JST_REJECTION_SMALLEST = 2 /**< The standard has no smaller size in the series. */
} jst_rejection;

/** @brief The smallest bolt that passes, and the size below it. */
typedef struct jst_selection {
    /** Nominal diameter. @unit{mm} */
    double diameter;
    /** Length under the head. @unit{mm} */
    double length;
    /** Tightening torque. @unit{N mm} */
    double torque;
    /** The check with the least margin. @choice{jst_check} */
    int64_t governing_check;
    /** Its safety. @may_be_infinite */
    double safety;
    /** Why the next smaller size was rejected. @choice{jst_rejection} */
    int64_t rejection;
    /** The check that governs there, if any was made. @choice{jst_check} @optional */
    int64_t smaller_check;
    /** Its safety; NaN if no check was made. @may_be_nan @may_be_infinite */
    double smaller_safety;
    /** Notes on the selected bolt. @notes{jst_joint_note} */
    uint64_t notes;
} jst_selection;

/**
 * @brief Estimate the bolt's size from the table of VDI 2230, step R0. It still needs verifying.
 * @param joint The joint, with its load cases, and its tightening method or factor.
 * @param strength_class "8.8", "10.9" or "12.9".
 * @param[out] diameter The nominal diameter, mm.
 * @return JST_OK; JST_ERR_UNKNOWN or JST_ERR_MODEL for another class; JST_ERR_MISSING, naming the
 * input; JST_ERR_NO_SOLUTION for a load beyond the table.
 */
jst_status jst_joint_estimate_size(const jst_joint *joint, const char *strength_class,
                                   double *diameter);

/**
 * @brief Find the smallest catalogue bolt whose verdict is a pass.
 *
 * Hole, nut and washers follow the size, so they must be given by series and standard. The length
 * is the shortest preferred one that passes and stands two pitches out of any nut; longer bolts are
 * tried before larger ones. Pass the designation to jst_joint_use_bolt() to adopt it.
 * @param joint The joint. Its own `bolt.designation`, if any, is disregarded.
 * @param standard Such as "ISO 4014".
 * @param series One of the standard's kind, such as JST_SERIES_METRIC_PREFERRED or JST_SERIES_UNC.
 * @param classes Up to 16, tried in this order within each size: "8.8, 10.9, 12.9".
 * @param[out] designation Such as "ISO 4014 M12x50-8.8"; 129 bytes are always enough.
 * @param designation_size Its size in bytes.
 * @param[out] smaller The next smaller bolt, in the class that comes nearest to passing; only its
 * thread if it does not fit; empty if there is none.
 * @param smaller_size Its size in bytes.
 * @param[out] selection The result.
 * @param selection_size `sizeof *selection`.
 * @return JST_OK; JST_ERR_UNKNOWN for an unknown standard, series or class; JST_ERR_GEOMETRY for an
 * explicit input that cannot follow the size; JST_ERR_MISSING if a check lacks data;
 * JST_ERR_NO_SOLUTION if no bolt passes, naming one that does if it is tightened less;
 * JST_ERR_LIMIT for too small a buffer; JST_ERR_MEMORY.
 */
jst_status jst_joint_select_bolt(const jst_joint *joint, const char *standard,
                                 jst_thread_series series, const char *classes, char *designation,
                                 size_t designation_size, char *smaller, size_t smaller_size,
                                 jst_selection *selection, size_t selection_size);

/**
 * @brief Find the smallest catalogue bolt that passes if it may also be tightened less.
 *
 * A bolt can fail at its full preload, by yielding when hot or by crushing a part, and yet pass
 * with less. Each size is tried at the joint's `tightening.utilisation`, and then in steps of 0.05
 * down to 0.3, unless the preload is given or the bolt is tightened past yield.
 * @param joint The joint, as for jst_joint_select_bolt().
 * @param standard Such as "ISO 4014".
 * @param series The series of threads.
 * @param classes Up to 16, tried in this order at each utilisation.
 * @param[out] designation Such as "ISO 4014 M12x50-8.8"; 129 bytes are always enough.
 * @param designation_size Its size in bytes.
 * @param[out] utilisation The greatest of those steps at which it passes. If that is below the
 * joint's own, the bolt is smaller than any that jst_joint_select_bolt() finds.
 * @return As jst_joint_select_bolt().
 * @since 1.1.0
 */
jst_status jst_joint_select_utilisation(const jst_joint *joint, const char *standard,
                                        jst_thread_series series, const char *classes,
                                        char *designation, size_t designation_size,
                                        double *utilisation);

#ifdef __cplusplus
}
#endif

#endif
