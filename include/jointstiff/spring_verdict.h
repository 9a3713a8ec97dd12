/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief The verdict on a spring.
 *
 * Its checks are numbered in this order: `static`, `fatigue`, `buckling`, `solid_force`, `surge`,
 * `allowed_stress`, `bore`, `rod`, `installed_length`, `solid_length` and `surge_frequency`.
 * @since 1.1.0
 */
#ifndef JOINTSTIFF_SPRING_VERDICT_H
#define JOINTSTIFF_SPRING_VERDICT_H

#include <jointstiff/spring.h>
#include <jointstiff/verdict.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * @brief Make every check that applies to a spring under its loads, and give the verdict.
 * @param spring The spring.
 * @param[out] verdict The result. Its notes are bits of jst_spring_note.
 * @param verdict_size `sizeof *verdict`.
 * @return As jst_spring_rate(); JST_ERR_MISSING also without an upper load. A spring that fails is
 * still JST_OK.
 */
jst_status jst_spring_verdict(const jst_spring *spring, jst_verdict *verdict, size_t verdict_size);

/**
 * @brief Give the verdict on a spring together with each way in which it can fail.
 * @param spring The spring.
 * @param[out] assessment The result, for jst_assessment_free().
 * @return As jst_spring_verdict(); JST_ERR_MEMORY.
 */
jst_status jst_spring_assess(const jst_spring *spring, jst_assessment **assessment);

#ifdef __cplusplus
}
#endif

#endif
