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
    JST_THREAD_BUTTRESS = 6,      /**< DIN 513: S24x5. */
    /** ASME B1.5: 1/2-10 ACME. @since 1.1.0 */
    JST_THREAD_ACME = 7
} jst_thread_family;

/** @brief The series of standard sizes. */
typedef enum jst_thread_series {
    JST_SERIES_METRIC_PREFERRED = 0, /**< Metric coarse, first choice: M16, M20. */
    JST_SERIES_METRIC_COARSE = 1,    /**< Metric coarse, every size: M16, M18, M20. */
    JST_SERIES_METRIC_FINE = 2,      /**< Metric fine, the selection of ISO 262 for bolts. */
    JST_SERIES_METRIC_FINE_ALL = 3,  /**< Metric fine, the pitches of ISO 261. */
    JST_SERIES_UNC = 4,              /**< Unified coarse. */
    JST_SERIES_UNF = 5,              /**< Unified fine. */
    JST_SERIES_WHITWORTH = 6,        /**< BSW. */
    JST_SERIES_PIPE_PARALLEL = 7,    /**< G. */
    JST_SERIES_PIPE_TAPER = 8,       /**< R. */
    JST_SERIES_TRAPEZOIDAL = 9,      /**< Tr, the preferred pitch of each diameter. */
    JST_SERIES_TRAPEZOIDAL_ALL = 10, /**< Tr, every pitch. */
    JST_SERIES_BUTTRESS = 11,        /**< S, the preferred pitch of each diameter. */
    JST_SERIES_BUTTRESS_ALL = 12,    /**< S, every pitch. */
    /** Acme, the preferred pitches. @since 1.1.0 */
    JST_SERIES_ACME = 13
} jst_thread_series;

/** @brief The basic dimensions of a thread. */
typedef struct jst_thread {
    /** Family of the thread. @choice{jst_thread_family} */
    int64_t family;
    /** Number of starts. */
    int64_t starts;
    /** 1 for a left-hand thread, otherwise 0. @flag */
    int64_t left_hand;
    /** Major diameter d. @unit{mm} */
    double diameter;
    /** Pitch P. @unit{mm} */
    double pitch;
    /** Travel in one turn. @unit{mm} */
    double lead;
    /** Pitch diameter d2. @unit{mm} */
    double pitch_diameter;
    /** Root diameter d3 of the bolt. @unit{mm} */
    double root_diameter;
    /** Minor diameter D1 of the nut. @unit{mm} */
    double nut_minor_diameter;
    /** Angle of the loaded flank against the radius. @unit{rad} */
    double flank_angle;
    /** Tensile stress area As; the root area for Tr, S and Acme. @unit{mm2} */
    double stress_area;
    /** Area at the root diameter. @unit{mm2} */
    double root_area;
} jst_thread;

/** @brief The limit dimensions of a metric thread in the fit 6H/6g. */
typedef struct jst_thread_limits {
    /** Greatest major diameter of the bolt. @unit{mm} */
    double max_diameter;
    /** Least major diameter of the bolt. @unit{mm} */
    double min_diameter;
    /** Greatest pitch diameter of the bolt. @unit{mm} */
    double max_pitch_diameter;
    /** Least pitch diameter of the bolt. @unit{mm} */
    double min_pitch_diameter;
    /** Greatest pitch diameter of the nut; the least is d2. @unit{mm} */
    double nut_max_pitch_diameter;
    /** Greatest minor diameter of the nut; the least is D1. @unit{mm} */
    double nut_max_minor_diameter;
} jst_thread_limits;

/**
 * @brief Look up a thread by its designation.
 * @param designation As people type it, such as "M12", "m20 x 1,5-6g LH" or "1/2-13 UNC".
 * @param[out] thread Its dimensions.
 * @param thread_size `sizeof *thread`.
 * @return JST_OK; JST_ERR_UNKNOWN if the text names no thread; JST_ERR_LIMIT past 128 bytes.
 */
jst_status jst_thread_lookup(const char *designation, jst_thread *thread, size_t thread_size);

/**
 * @brief Write a thread's designation in standard form, without its tolerance class.
 * @param designation As people type it: "m20 x 1,5-6g LH" becomes "M20x1.5-LH".
 * @param[out] buffer The standard form, which reads back as the same thread.
 * @param buffer_size Room in the buffer; 129 bytes are always enough.
 * @return As jst_thread_lookup(); also JST_ERR_LIMIT if the buffer is too small.
 */
jst_status jst_thread_designation(const char *designation, char *buffer, size_t buffer_size);

/**
 * @brief Find the limit dimensions of a metric thread in the fit 6H/6g.
 *
 * They follow the formulas of ISO 965-1, whose tables are rounded to preferred numbers and so
 * differ by a few per cent of the tolerance. A tolerance class in the designation has no effect.
 * @param designation The thread, such as "M12".
 * @param[out] limits Its limit dimensions.
 * @param limits_size `sizeof *limits`.
 * @return As jst_thread_lookup(); also JST_ERR_MODEL unless the thread is metric, from M1 to M355,
 * with a pitch from 0.2 to 8 mm.
 */
jst_status jst_thread_limits_lookup(const char *designation, jst_thread_limits *limits,
                                    size_t limits_size);

/**
 * @brief List the families of threads.
 * @param index Its number. @choice{jst_thread_family}
 * @return A constant string such as "metric", or null past the last.
 */
const char *jst_thread_family_name(size_t index);

/**
 * @brief List the series of standard sizes.
 * @param index Its number. @choice{jst_thread_series}
 * @return A constant string such as "metric_coarse", or null past the last.
 */
const char *jst_thread_series_name(size_t index);

/**
 * @brief List the sizes of a series, by rising diameter and, within one, by rising stress area.
 * @param series The series.
 * @param index From 0.
 * @return A constant designation in standard form; null past the last or for an unknown series.
 */
const char *jst_thread_name(jst_thread_series series, size_t index);

#ifdef __cplusplus
}
#endif

#endif
