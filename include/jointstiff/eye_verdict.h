/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief The verdict on an eye bolt.
 *
 * Its checks are numbered in this order: `rated_load`, `ring`, `shank` and `thread`. The first is
 * for a size of DIN 580, and the others are against yield; `thread` is for a mounted eye.
 *
 * An unaltered eye of DIN 580 is judged by its rated load. It needs no material unless it is
 * mounted or a safety above 1 is required.
 * @since 1.1.0
 */
#ifndef JOINTSTIFF_EYE_VERDICT_H
#define JOINTSTIFF_EYE_VERDICT_H

#include <jointstiff/eye.h>
#include <jointstiff/verdict.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * @brief Make every check that applies to an eye, and give the verdict.
 * @param eye The eye, as for jst_eye_analyse().
 * @param[out] verdict The result. Its notes are bits of jst_eye_note.
 * @param verdict_size `sizeof *verdict`.
 * @return As jst_eye_analyse(); JST_ERR_MEMORY. An eye that fails is still JST_OK.
 */
jst_status jst_eye_verdict(const jst_eye *eye, jst_verdict *verdict, size_t verdict_size);

/**
 * @brief Give the verdict on an eye together with each way in which it can fail.
 * @param eye The eye, as for jst_eye_analyse().
 * @param[out] assessment The result, for jst_assessment_free().
 * @return As jst_eye_verdict().
 */
jst_status jst_eye_assess(const jst_eye *eye, jst_assessment **assessment);

#ifdef __cplusplus
}
#endif

#endif
