/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief One elasticity solution of the bonded parts, to be asked many questions.
 *
 * Each call for a field or an interface in elastic.h solves afresh. These give the same answers
 * from a solution that is kept.
 * @since 1.1.0
 */
#ifndef JOINTSTIFF_ELASTIC_SOLUTION_H
#define JOINTSTIFF_ELASTIC_SOLUTION_H

#include <jointstiff/elastic.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * @brief The displacements and stresses of a joint's bonded layers and washers, for any force.
 *
 * It does not refer to the joint after it is made, and any number of threads may read it.
 */
typedef struct jst_elastic_solution jst_elastic_solution;

/**
 * @brief Solve a joint's clamped parts, and keep the solution.
 * @param joint The joint.
 * @param model JST_MEMBER_ELASTIC_RIGID or JST_MEMBER_ELASTIC_UNIFORM.
 * @param[out] solution The solution, to be freed with jst_elastic_solution_free().
 * @return As jst_joint_elastic_field().
 */
jst_status jst_elastic_solution_new(const jst_joint *joint, jst_member_model model,
                                    jst_elastic_solution **solution);

/**
 * @brief Free a solution.
 * @param solution The solution, or null.
 */
void jst_elastic_solution_free(jst_elastic_solution *solution);

/**
 * @brief Sample displacements and stresses on a grid, as jst_joint_elastic_field() does.
 * @param solution The solution.
 * @param force The clamping force, N.
 * @param radius_count Number of radii.
 * @param radii Distances from the axis, mm. @length{radius_count}
 * @param depth_count Number of depths.
 * @param depths Distances from the head's bearing face, mm. @length{depth_count}
 * @param[out] points For depth i and radius j, element `i * radius_count + j`.
 * @length{radius_count * depth_count}
 * @param stride `sizeof *points`.
 * @return JST_OK, or JST_ERR_ARGUMENT.
 */
jst_status jst_elastic_solution_field(const jst_elastic_solution *solution, double force,
                                      size_t radius_count, const double *radii, size_t depth_count,
                                      const double *depths, jst_elastic_point *points,
                                      size_t stride);

/**
 * @brief Describe an interface, as jst_joint_elastic_interface() does.
 * @param solution The solution.
 * @param force The clamping force, N.
 * @param index 0 under the head, 1 after the first washer or layer, and so on. @index
 * @param[out] result The result.
 * @param result_size `sizeof *result`.
 * @return JST_OK; JST_ERR_ARGUMENT for an index past the last.
 */
jst_status jst_elastic_solution_interface(const jst_elastic_solution *solution, double force,
                                          size_t index, jst_elastic_interface *result,
                                          size_t result_size);

/**
 * @brief Sample the pressure along an interface.
 * @param solution The solution.
 * @param force The clamping force, N.
 * @param index The interface, as for jst_elastic_solution_interface(). @index
 * @param count Number of radii.
 * @param radii From the interface's inner to its outer radius, mm. @length{count}
 * @param[out] pressures At each radius, MPa; negative for tension. @length{count}
 * @return JST_OK; JST_ERR_ARGUMENT for an index past the last, or a radius off the interface.
 */
jst_status jst_elastic_solution_pressure(const jst_elastic_solution *solution, double force,
                                         size_t index, size_t count, const double *radii,
                                         double *pressures);

#ifdef __cplusplus
}
#endif

#endif
