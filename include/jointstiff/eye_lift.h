/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief A mass that hangs from eye bolts, by a sling of equal legs.
 *
 * The inputs `lift.mass`, `lift.legs` and `lift.angle` of an eye describe the lift. They give
 * `load.force` and `load.angle` their defaults. If no ring is described, they also choose `size`.
 * @since 1.1.0
 */
#ifndef JOINTSTIFF_EYE_LIFT_H
#define JOINTSTIFF_EYE_LIFT_H

#include <jointstiff/eye.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @brief The pull on each eye of a lift, and the smallest eye of DIN 580 that is rated for it. */
typedef struct jst_eye_lift {
    /** Pull of a leg that bears. Not every leg need carry a share of the mass. @unit{N} */
    double pull;
    /** Vertical part of the pull. @unit{N} */
    double vertical_force;
    /** Horizontal part of the pull. It also squeezes the mass. @unit{N} */
    double horizontal_force;
    /**
     * Smallest size that is rated for the pull. It is the index for jst_eye_size_name().
     * @index @optional
     */
    int64_t size;
    /**
     * Rated load of that size in the pull's direction. It is NaN if there is none.
     * @unit{N} @may_be_nan
     */
    double rated_load;
    /** Notes on the lift. @notes{jst_eye_note} */
    uint64_t notes;
} jst_eye_lift;

/**
 * @brief Find the pull on each eye of a lift, and the smallest size of DIN 580 for it.
 *
 * The centre of gravity lies midway between the eyes. No size is rated for a pull across the ring's
 * plane, or beyond pi/2 from the bolt axis.
 * @param eye The eye, with `lift.mass`, and with `lift.angle` if there are several legs.
 * @param[out] lift The results.
 * @param lift_size `sizeof *lift`.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_MISSING; JST_ERR_GEOMETRY for a single leg at an angle,
 * for more bearing legs than legs, or for a `load.force` below the lift's pull.
 */
jst_status jst_eye_analyse_lift(const jst_eye *eye, jst_eye_lift *lift, size_t lift_size);

#ifdef __cplusplus
}
#endif

#endif
