/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief Standard bolts, nuts, washers and clearance holes.
 * @since 1.0.0
 */
#ifndef JOINTSTIFF_FASTENER_H
#define JOINTSTIFF_FASTENER_H

#include <jointstiff/status.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @brief What bears on the first layer of a joint. */
typedef enum jst_head {
    JST_HEAD_HEX = 0,    /**< A hexagon head. */
    JST_HEAD_SOCKET = 1, /**< A hexagon socket head. */
    JST_HEAD_NUT = 2     /**< A nut: the bolt is a stud. */
} jst_head;

/** @brief The series of clearance holes of ISO 273 and ASME B18.2.8. */
typedef enum jst_hole_series {
    JST_HOLE_FINE = 0,   /**< Close fit. */
    JST_HOLE_MEDIUM = 1, /**< Normal fit. */
    JST_HOLE_COARSE = 2  /**< Loose fit. */
} jst_hole_series;

/** @brief The dimensions of a standard bolt. */
typedef struct jst_bolt {
    int64_t head;         /**< Kind of head. @choice{jst_head} */
    double diameter;      /**< Nominal diameter. @unit{mm} */
    double pitch;         /**< Pitch. @unit{mm} */
    double length;        /**< Length. That of a countersunk screw includes its head. @unit{mm} */
    double thread_length; /**< Threaded length, at most the whole length. @unit{mm} */
    double head_height;   /**< Height of the head. @unit{mm} */
    double head_width;    /**< Width across flats, or diameter of a socket head. @unit{mm} */
    double bearing_diameter; /**< Least outer diameter of the bearing face. @unit{mm} */
    /** Loadability. The head bears this fraction of the thread's breaking load. @since 1.1.0 */
    double loadability;
    /** Angle of a countersunk head. It is 0 for a flat bearing face. @unit{rad} @since 1.1.0 */
    double countersink_angle;
} jst_bolt;

/** @brief The dimensions of a standard nut. */
typedef struct jst_nut {
    double height;           /**< Height. @unit{mm} */
    double width;            /**< Width across flats. @unit{mm} */
    double bearing_diameter; /**< Least outer diameter of the bearing face. @unit{mm} */
    double chamfer_diameter; /**< Greatest inner diameter of the bearing face. @unit{mm} */
    /** Height of the thread, without any locking insert. @unit{mm} @since 1.1.0 */
    double thread_height;
    /** It has a prevailing torque, so it resists turning freely. @flag @since 1.1.0 */
    int64_t prevailing_torque;
} jst_nut;

/** @brief The dimensions of a standard washer. */
typedef struct jst_washer {
    double thickness;      /**< Thickness. @unit{mm} */
    double hole_diameter;  /**< Inner diameter. @unit{mm} */
    double outer_diameter; /**< Outer diameter. @unit{mm} */
} jst_washer;

/**
 * @brief Look up a bolt by its designation.
 *
 * The bolt may have any length, and any standard pitch of its diameter.
 * @param designation Standard or kind of head, thread, length and perhaps a strength class, as
 * parts lists write them: "ISO 4014 M12x50-8.8", "M8x25 SHCS A2-70", "1/2-13 x 2 hex cap screw
 * grade 5".
 * @param[out] bolt Its dimensions.
 * @param bolt_size `sizeof *bolt`.
 * @return JST_OK; JST_ERR_UNKNOWN if the text names no bolt; JST_ERR_LIMIT past 128 bytes.
 */
jst_status jst_bolt_lookup(const char *designation, jst_bolt *bolt, size_t bolt_size);

/**
 * @brief Write a bolt's designation in standard form.
 * @param designation "DIN EN ISO 4762 - M8 x 30 - 12.9" becomes "ISO 4762 M8x30-12.9".
 * @param[out] buffer The standard form, which reads back as the same bolt.
 * @param buffer_size Room in the buffer; 129 bytes are always enough.
 * @return As jst_bolt_lookup(); also JST_ERR_LIMIT if the buffer is too small.
 */
jst_status jst_bolt_designation(const char *designation, char *buffer, size_t buffer_size);

/**
 * @brief Write the designation of a bolt, a nut or a washer in standard form.
 * @param designation As a parts list writes it: "Sechskantmutter DIN 934 M12 - 8 verzinkt" becomes
 * "DIN 934 M12-8". @typical{ISO 4032 M12}
 * @param[out] buffer The standard form, which reads back as the same part.
 * @param buffer_size Room in the buffer; 129 bytes are always enough.
 * @return JST_OK; JST_ERR_UNKNOWN if the text names no part, or has a word that is not understood;
 * JST_ERR_LIMIT past 128 bytes, or if the buffer is too small.
 * @since 1.1.0
 */
jst_status jst_part_designation(const char *designation, char *buffer, size_t buffer_size);

/**
 * @brief Say how the designation of a bolt, a nut or a washer is read, one sentence at a time.
 *
 * The first sentence names the kind of part and its standard. The others say what was assumed, and
 * quote each word that has no effect on the part's dimensions or strength.
 * @param designation As a parts list writes it, such as "M8x25 SHCS zinc". @typical{ISO 4032 M12}
 * @param index From 0. @index
 * @param[out] buffer The sentence, which is for people to read.
 * @param buffer_size Room in the buffer; 129 bytes are always enough.
 * @return As jst_part_designation(); also JST_ERR_NO_SOLUTION past the last sentence.
 * @since 1.1.0
 */
jst_status jst_part_reading(const char *designation, size_t index, char *buffer,
                            size_t buffer_size);

/**
 * @brief Look up a hexagon nut.
 * @param standard Such as "ISO 4032", or a whole designation such as "nyloc nut M12".
 * @param thread The thread that it is for, such as "M12"; empty if the designation names it.
 * @param[out] nut Its dimensions.
 * @param nut_size `sizeof *nut`.
 * @return JST_OK; JST_ERR_UNKNOWN for an unknown standard, or a size that it does not have;
 * JST_ERR_GEOMETRY if the designation names another size.
 */
jst_status jst_nut_lookup(const char *standard, const char *thread, jst_nut *nut, size_t nut_size);

/**
 * @brief Look up a plain washer.
 * @param standard Such as "ISO 7089", or a whole designation such as "DIN 125 A 13".
 * @param thread The thread that it is for, such as "M12"; empty if the designation names it.
 * @param[out] washer Its dimensions.
 * @param washer_size `sizeof *washer`.
 * @return As jst_nut_lookup().
 */
jst_status jst_washer_lookup(const char *standard, const char *thread, jst_washer *washer,
                             size_t washer_size);

/**
 * @brief Look up a clearance hole of ISO 273, or of ASME B18.2.8 for a Unified thread.
 * @param series How close it fits.
 * @param thread The bolt's thread, such as "M12".
 * @param[out] diameter Of the hole, mm.
 * @return JST_OK; JST_ERR_UNKNOWN for an unknown series, or a size that has no standard hole.
 */
jst_status jst_hole_lookup(jst_hole_series series, const char *thread, double *diameter);

/**
 * @brief Look up the shank of a fitted bolt of DIN 609, which fills a reamed hole.
 * @param thread The bolt's thread, from "M8" to "M52".
 * @param[out] diameter Nominal diameter of the shank, mm.
 * @return JST_OK; JST_ERR_UNKNOWN for a size that the standard does not have.
 */
jst_status jst_fitted_shank_lookup(const char *thread, double *diameter);

/**
 * @brief List the standards for bolts.
 * @param index From 0.
 * @return A constant string such as "ISO 4014", or null past the last.
 */
const char *jst_bolt_standard_name(size_t index);

/**
 * @brief List the standards for nuts.
 * @param index From 0.
 * @return A constant string such as "ISO 4032", or null past the last.
 */
const char *jst_nut_standard_name(size_t index);

/**
 * @brief List the standards for washers.
 * @param index From 0.
 * @return A constant string such as "ISO 7089", or null past the last.
 */
const char *jst_washer_standard_name(size_t index);

/**
 * @brief List the series of clearance holes.
 * @param index Its number. @choice{jst_hole_series}
 * @return A constant string such as "medium", or null past the last.
 */
const char *jst_hole_series_name(size_t index);

/**
 * @brief List the sizes that a standard has, by rising diameter.
 * @param standard A standard for bolts, nuts or washers; "ISO 273" or "ASME B18.2.8" for holes;
 * "DIN 609" for fitted shanks.
 * @param index From 0.
 * @return A constant string such as "M12" or "1/2-13 UNC"; null past the last or for an unknown
 * standard.
 */
const char *jst_standard_size_name(const char *standard, size_t index);

/**
 * @brief List the preferred lengths of a bolt, rising.
 * @param standard Such as "ISO 4014".
 * @param thread Such as "M12".
 * @param index From 0. @index
 * @param[out] length Length under the head, mm.
 * @return JST_OK; JST_ERR_NO_SOLUTION past the last; JST_ERR_UNKNOWN for an unknown standard, or a
 * size that it does not have.
 */
jst_status jst_bolt_preferred_length(const char *standard, const char *thread, size_t index,
                                     double *length);

#ifdef __cplusplus
}
#endif

#endif
