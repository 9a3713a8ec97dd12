/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief A compression spring under the head or the nut of a joint.
 * @since 1.0.0
 */
#ifndef JOINTSTIFF_SPRING_MOUNT_H
#define JOINTSTIFF_SPRING_MOUNT_H

#include <jointstiff/joint.h>
#include <jointstiff/spring.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * @brief Put the spring under the head or the nut of a joint.
 *
 * It copies what it needs into the inputs `mount.*`, and does not follow later changes of the
 * joint.
 * @param spring The spring.
 * @param joint The joint without the spring, complete enough for jst_joint_stiffness().
 * @param preload The bolt's preload, N.
 * @param settling The length by which the joint settles, mm.
 * @return JST_OK; JST_ERR_ARGUMENT; any failure of jst_joint_stiffness().
 */
jst_status jst_spring_mount(jst_spring *spring, const jst_joint *joint, double preload,
                            double settling);

/** @brief A compression spring under a joint's head or nut. */
typedef struct jst_spring_mounting {
    double bolt_stiffness;     /**< Stiffness of bolt and spring in series. @unit{N/mm} */
    double load_factor;        /**< Share of an axial load that the bolt takes. */
    double preload_loss;       /**< Preload lost to mount.settling. @unit{N} */
    double plain_preload_loss; /**< Preload that would be lost without the spring. @unit{N} */
    double remaining_preload;  /**< Preload after settling. @unit{N} */
    double travel;             /**< The spring's travel under the preload. @unit{mm} */
    double length;             /**< Its length under the preload. @unit{mm} */
    double stress;             /**< Its corrected stress under the preload. @unit{MPa} */
    uint64_t notes;            /**< Notes on validity. @notes{jst_spring_note} */
} jst_spring_mounting;

/**
 * @brief Give the load factor and the loss of preload with the spring in series with the bolt.
 *
 * A solid spring counts as rigid.
 * @param spring The spring.
 * @param[out] mounting The result.
 * @param mounting_size `sizeof *mounting`.
 * @return As jst_spring_rate(); JST_ERR_MODEL for another kind of spring.
 */
jst_status jst_spring_analyse_mounting(const jst_spring *spring, jst_spring_mounting *mounting,
                                       size_t mounting_size);

#ifdef __cplusplus
}
#endif

#endif
