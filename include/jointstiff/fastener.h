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

/** @brief The series of clearance holes of ISO 273. */
typedef enum jst_hole_series {
    JST_HOLE_FINE = 0,   /**< Close fit. */
    JST_HOLE_MEDIUM = 1, /**< Normal fit. */
    JST_HOLE_COARSE = 2  /**< Loose fit. */
} jst_hole_series;

/** @brief The dimensions of a standard bolt. */
typedef struct jst_bolt {
    int64_t head;            /**< A jst_head. */
    double diameter;         /**< Nominal diameter, mm. */
    double pitch;            /**< Pitch, mm. */
    double length;           /**< Length under the head, mm. */
    double thread_length;    /**< Threaded length, at most the whole length, mm. */
    double head_height;      /**< Height of the head, mm. */
    double head_width;       /**< Width across flats, or diameter of a socket head, mm. */
    double bearing_diameter; /**< Least outer diameter of the bearing face, mm. */
} jst_bolt;

/** @brief The dimensions of a standard nut. */
typedef struct jst_nut {
    double height;           /**< Height, mm. */
    double width;            /**< Width across flats, mm. */
    double bearing_diameter; /**< Least outer diameter of the bearing face, mm. */
    double chamfer_diameter; /**< Greatest inner diameter of the bearing face, mm. */
} jst_nut;

/** @brief The dimensions of a standard washer. */
typedef struct jst_washer {
    double thickness;      /**< Thickness, mm. */
    double hole_diameter;  /**< Inner diameter, mm. */
    double outer_diameter; /**< Outer diameter, mm. */
} jst_washer;

#ifdef __cplusplus
}
#endif

#endif
