/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief Springs under the head or the nut, as parts of a joint.
 *
 * The inputs `head_spring.*` and `nut_spring.*` describe a stack of disc springs, a coil spring, or
 * a spring of a given rate. It lies on the bolt's side, in series with the bolt, and the load
 * factor, the losses of preload and every check take it into account.
 * @since 1.1.0
 */
#ifndef JOINTSTIFF_JOINT_SPRING_H
#define JOINTSTIFF_JOINT_SPRING_H

#include <jointstiff/joint.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @brief A joint's spring at room temperature, when the bolt is tightened to some force. */
typedef struct jst_joint_spring {
    /** Force in the bolt. @unit{N} */
    double force;
    /** Length of the spring under that force. @unit{mm} */
    double length;
    /** Deflection of the spring under that force. @unit{mm} */
    double deflection;
    /**
     * Rate of the spring under that force. It is infinite once the spring is flat.
     * @unit{N/mm} @may_be_infinite
     */
    double rate;
    /**
     * Stress in the spring. That is the size of sigma OM in a disc, and the shear stress in a coil.
     * It is NaN for a spring that is given by its rate.
     * @unit{MPa} @may_be_nan
     */
    double stress;
    /** Length of the unloaded spring. @unit{mm} */
    double free_length;
    /** Travel of the spring until it is flat or solid. @unit{mm} */
    double flat_travel;
    /** Force that takes the usable part of that travel. It is without friction. @unit{N} */
    double usable_force;
    /** Force that presses the spring flat or solid. It is without friction. @unit{N} */
    double flat_force;
    /** Share of the force that friction takes in either direction. @symbol{f} */
    double friction_share;
    /** Notes on validity. @notes{jst_joint_note} */
    uint64_t notes;
} jst_joint_spring;

/**
 * @brief Give the length, rate and stress of a joint's spring under a force.
 *
 * The results `head_spring.*` and `nut_spring.*` are these, at the greatest assembly preload.
 * @param joint The joint.
 * @param end The end at which the spring lies.
 * @param preload The force in the bolt, N.
 * @param[out] spring The result.
 * @param spring_size `sizeof *spring`.
 * @return JST_OK; JST_ERR_UNKNOWN for an unknown end; JST_ERR_ARGUMENT out of range;
 * JST_ERR_MISSING if that end has no spring; JST_ERR_GEOMETRY, naming the input.
 */
jst_status jst_joint_press_spring(const jst_joint *joint, jst_end end, double preload,
                                  jst_joint_spring *spring, size_t spring_size);

#ifdef __cplusplus
}
#endif

#endif
