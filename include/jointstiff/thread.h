/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief Thread profiles, looked up by designation.
 * @since 1.0.0
 */
#ifndef JOINTSTIFF_THREAD_H
#define JOINTSTIFF_THREAD_H

#include <jointstiff/status.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @brief The families of threads. */
typedef enum jst_thread_family {
    JST_THREAD_METRIC = 0,        /**< ISO metric, coarse and fine: M12, M12x1.25. */
    JST_THREAD_UNIFIED = 1,       /**< UNC and UNF: 1/2-13 UNC, No.10-32. */
    JST_THREAD_WHITWORTH = 2,     /**< BSW: W1/2. */
    JST_THREAD_PIPE_PARALLEL = 3, /**< ISO 228: G1/2. */
    JST_THREAD_PIPE_TAPER = 4,    /**< ISO 7, at the gauge plane: R1/2. */
    JST_THREAD_TRAPEZOIDAL = 5,   /**< ISO 2904: Tr24x5, Tr24x15(P5). */
    JST_THREAD_BUTTRESS = 6       /**< DIN 513: S24x5. */
} jst_thread_family;

/** @brief The basic dimensions of a thread. */
typedef struct jst_thread {
    int64_t family;            /**< A jst_thread_family. */
    int64_t starts;            /**< Number of starts. */
    int64_t left_hand;         /**< 1 for a left-hand thread, otherwise 0. */
    double diameter;           /**< Major diameter d, mm. */
    double pitch;              /**< Pitch P, mm. */
    double lead;               /**< Travel in one turn, mm. */
    double pitch_diameter;     /**< Pitch diameter d2, mm. */
    double root_diameter;      /**< Root diameter d3 of the bolt, mm. */
    double nut_minor_diameter; /**< Minor diameter D1 of the nut, mm. */
    double flank_angle;        /**< Of the loaded flank against the radius, rad. */
    double stress_area;        /**< Tensile stress area As; the root area for Tr and S, mm2. */
    double root_area;          /**< Area at the root diameter, mm2. */
} jst_thread;

/**
 * @brief Look up a thread by its designation.
 * @param designation As people type it, such as "M12", "m20 x 1,5-6g LH" or "1/2-13 UNC".
 * @param[out] thread Its dimensions.
 * @param thread_size `sizeof *thread`.
 * @return JST_OK; JST_ERR_UNKNOWN if the text names no thread; JST_ERR_LIMIT past 128 bytes.
 */
jst_status jst_thread_lookup(const char *designation, jst_thread *thread, size_t thread_size);

#ifdef __cplusplus
}
#endif

#endif
