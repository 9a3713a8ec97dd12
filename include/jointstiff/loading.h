/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief How bolt and clamped parts share an axial load.
 * @since 1.0.0
 */
#ifndef JOINTSTIFF_LOADING_H
#define JOINTSTIFF_LOADING_H

#include <jointstiff/joint.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @brief The joint types of VDI 2230: the values of the input `load_introduction.type`. */
typedef enum jst_load_introduction {
    JST_LOAD_INTRODUCTION_SV1 = 0, /**< SV1, with the load entering furthest from the interface. */
    JST_LOAD_INTRODUCTION_SV2 = 1, /**< SV2. */
    JST_LOAD_INTRODUCTION_SV3 = 2, /**< SV3. */
    JST_LOAD_INTRODUCTION_SV4 = 3, /**< SV4. */
    JST_LOAD_INTRODUCTION_SV5 = 4, /**< SV5. */
    JST_LOAD_INTRODUCTION_SV6 = 5  /**< SV6, with the load entering next to the interface. */
} jst_load_introduction;

/** @brief The state of a loaded joint. */
typedef enum jst_joint_state {
    JST_JOINT_CLOSED = 0, /**< Bolt and clamped parts share the load. */
    JST_JOINT_OPEN = 1,   /**< The parts have separated, and the bolt carries the load. */
    JST_JOINT_SLACK = 2   /**< The bolt is unloaded, and the parts carry the compression. */
} jst_joint_state;

/** @brief A joint's stiffnesses by its chosen models, and its load factor (VDI 2230, step R3). */
typedef struct jst_stiffness {
    /** Stiffness of the bolt. @unit{N/mm} */
    double bolt_stiffness;
    /** Stiffness of the clamped parts. @unit{N/mm} */
    double member_stiffness;
    /** The bolt's share of an axial load. @symbol{Phi} */
    double load_factor;
    /** Compliance of the bolt. @unit{mm/N} @symbol{delta S} */
    double bolt_compliance;
    /** Compliance of the clamped parts. @unit{mm/N} @symbol{delta P} */
    double member_compliance;
    /** Compliance of the parts under eccentric clamping. @unit{mm/N} @symbol{delta P*} */
    double clamping_compliance;
    /** Compliance of the parts under eccentric loading. @unit{mm/N} @symbol{delta P**} */
    double loading_compliance;
    /** Compliance of a tapped part that the load relieves. @unit{mm/N} @symbol{delta Pzu} */
    double tapped_compliance;
    /** Notes on validity. @notes{jst_joint_note} */
    uint64_t notes;
    /**
     * Compliance of the springs under head and nut. The bolt's stiffness and compliance include it.
     * For discs it holds at the preload or torque that is set, and otherwise at half their usable
     * force.
     * @unit{mm/N} @symbol{delta F} @since 1.1.0
     */
    double spring_compliance;
} jst_stiffness;

/** @brief The forces in a preloaded joint under an axial load. */
typedef struct jst_load_share {
    /** Tension in the bolt. @unit{N} */
    double bolt_force;
    /** Compression in the interface. @unit{N} */
    double clamp_force;
    /** The bolt's share of the load while the joint is closed. */
    double load_factor;
    /**
     * Axial load that opens the joint. It is infinite for a load factor of 1 or more.
     * @unit{N} @may_be_infinite
     */
    double opening_load;
    /**
     * Axial load that unloads the bolt. It is minus infinity for a load factor of 0 or less.
     * @unit{N} @may_be_infinite
     */
    double slack_load;
    /** Stretch of the bolt under the preload. @unit{mm} */
    double bolt_stretch;
    /** Shortening of the parts under the preload. @unit{mm} */
    double member_shortening;
    /** State of the loaded joint. @choice{jst_joint_state} */
    int64_t state;
    /** Notes on validity. @notes{jst_joint_note} */
    uint64_t notes;
} jst_load_share;

/**
 * @brief The points of the joint diagram, which draws force over displacement.
 *
 * The bolt's line runs from the origin through the apex, and the members' from the apex to the
 * foot. The load stands upright between them. Where it enters inside the parts, those outside it
 * count to the bolt's line, so the apex lies to the right of the bolt's own stretch.
 */
typedef struct jst_diagram {
    /** Where the lines of bolt and parts cross. @unit{mm} */
    double apex_displacement;
    /** Preload. @unit{N} */
    double apex_force;
    /** Where the line of the parts reaches zero. The joint opens there. @unit{mm} */
    double foot_displacement;
    /** Where the load stands. @unit{mm} */
    double load_displacement;
    /** The load's end on the line of the bolt. @unit{N} */
    double bolt_force;
    /** The load's end on the line of the parts. @unit{N} */
    double clamp_force;
    /** Notes on validity. @notes{jst_joint_note} */
    uint64_t notes;
} jst_diagram;

/**
 * @brief Compute the bolt's share of an axial load, with the joint's chosen models.
 *
 * This is the general form of VDI 2230, with the load introduction factor, eccentric clamping and
 * loading, and a tapped part's compliance. Without them it is Cs/(Cs + Cp).
 * @param joint The joint.
 * @param[out] load_factor The load factor Phi.
 * @return As jst_joint_member_compliance().
 */
jst_status jst_joint_load_factor(const jst_joint *joint, double *load_factor);

/**
 * @brief Compute the load factor together with the stiffnesses behind it.
 * @param joint The joint.
 * @param[out] stiffness The result.
 * @param stiffness_size `sizeof *stiffness`.
 * @return As jst_joint_load_factor().
 */
jst_status jst_joint_stiffness(const jst_joint *joint, jst_stiffness *stiffness,
                               size_t stiffness_size);

/**
 * @brief Share an axial load between bolt and clamped parts, through opening and slackening.
 *
 * If `model.sharing` is contact, the forces lie on the whole joint's curve, and the load factor is
 * that of its secant.
 * @param joint The joint.
 * @param preload The preload, N.
 * @param load The axial load on this bolt, positive in tension, N.
 * @param[out] share The result.
 * @param share_size `sizeof *share`.
 * @return As jst_joint_load_factor(), or JST_ERR_ARGUMENT for a force out of range.
 */
jst_status jst_joint_share_load(const jst_joint *joint, double preload, double load,
                                jst_load_share *share, size_t share_size);

/**
 * @brief Compute the points of the joint diagram.
 * @param joint The joint.
 * @param preload The preload, N.
 * @param load The axial load on this bolt, positive in tension, N.
 * @param[out] diagram The result.
 * @param diagram_size `sizeof *diagram`.
 * @return As jst_joint_share_load().
 */
jst_status jst_joint_diagram(const jst_joint *joint, double preload, double load,
                             jst_diagram *diagram, size_t diagram_size);

#ifdef __cplusplus
}
#endif

#endif
