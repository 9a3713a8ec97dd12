/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief Sharing the load on a rigid part among a pattern of equal bolts.
 * @since 1.0.0
 */
#ifndef JOINTSTIFF_PATTERN_H
#define JOINTSTIFF_PATTERN_H

#include <jointstiff/joint.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * @brief The load on a part. This input never grows.
 *
 * The axes are right-handed: x and y lie in the interface, and z points from it into the part, so
 * that a force along z pulls on the bolts.
 */
typedef struct jst_part_load {
    double force_x;  /**< Force along x. @unit{N} */
    double force_y;  /**< Force along y. @unit{N} */
    double force_z;  /**< Force along z. @unit{N} */
    double moment_x; /**< Moment about x. @unit{N mm} */
    double moment_y; /**< Moment about y. @unit{N mm} */
    double moment_z; /**< Moment about z. @unit{N mm} */
    double x;        /**< Where the force acts. @unit{mm} */
    double y;        /**< Where the force acts. @unit{mm} */
    double z;        /**< Its height above the interface. @unit{mm} */
} jst_part_load;

/** @brief One bolt's share of the load on a part. */
typedef struct jst_bolt_load {
    double axial;        /**< Axial load, positive in tension. @unit{N} */
    double transverse_x; /**< Transverse load along x. @unit{N} */
    double transverse_y; /**< Transverse load along y. @unit{N} */
    double transverse;   /**< Their resultant. @unit{N} */
} jst_bolt_load;

/**
 * @brief Space bolts evenly on a circle about the origin, counting from x towards y.
 * @param count The number of bolts, 1 to 100000.
 * @param diameter The circle's diameter, mm.
 * @param first_angle From the x axis to the first bolt, rad.
 * @param[out] x The bolts' coordinates, mm. @length{count}
 * @param[out] y The bolts' coordinates, mm. @length{count}
 * @return JST_OK; JST_ERR_ARGUMENT out of range; JST_ERR_LIMIT for too many bolts.
 */
jst_status jst_pattern_circle(size_t count, double diameter, double first_angle, double *x,
                              double *y);

/**
 * @brief Place bolts on a rectangular grid about the origin, row by row, with x and y rising.
 * @param columns The number of bolts along x. @typical{3}
 * @param rows The number along y. Together they make up to 100000 bolts. @typical{2}
 * @param pitch_x The distance between columns, mm. @typical{40}
 * @param pitch_y The distance between rows, mm. @typical{30}
 * @param[out] x The bolts' coordinates, mm. @length{rows * columns}
 * @param[out] y The bolts' coordinates, mm. @length{rows * columns}
 * @return As jst_pattern_circle().
 * @since 1.1.0
 */
jst_status jst_pattern_grid(size_t columns, size_t rows, double pitch_x, double pitch_y, double *x,
                            double *y);

/**
 * @brief Share a load by the elastic method: the part moves and turns about the bolts' centroid.
 * @param count The number of bolts, 1 to 100000.
 * @param x The bolts' coordinates, mm. The pattern need not be symmetric. @length{count}
 * @param y The bolts' coordinates, mm. @length{count}
 * @param load The load on the part.
 * @param[out] loads Each bolt's share. @length{count}
 * @param stride `sizeof *loads`.
 * @return JST_OK; JST_ERR_ARGUMENT out of range; JST_ERR_LIMIT for too many bolts; JST_ERR_GEOMETRY
 * for a moment on a single bolt, or about a line on which all bolts lie.
 */
jst_status jst_pattern_loads(size_t count, const double *x, const double *y,
                             const jst_part_load *load, jst_bolt_load *loads, size_t stride);

/**
 * @brief Add a load case for each bolt of a pattern, in their order.
 * @param joint The joint, which stands for every bolt of the pattern.
 * @param count The number of bolts.
 * @param x The bolts' coordinates, mm. @length{count}
 * @param y The bolts' coordinates, mm. @length{count}
 * @param load The load on the part, at its peak.
 * @param load_ratio The other extreme over that peak: 1 static, 0 pulsating, -1 reversing.
 * @return As jst_pattern_loads() and jst_joint_add_case(); JST_ERR_GEOMETRY if `flange.bolts` is
 * set to another number.
 */
jst_status jst_joint_add_pattern(jst_joint *joint, size_t count, const double *x, const double *y,
                                 const jst_part_load *load, double load_ratio);

#ifdef __cplusplus
}
#endif

#endif
