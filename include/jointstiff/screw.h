/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief The mechanics of a screw: torque, efficiency, self-locking, and the load along a nut.
 * @since 1.0.0
 */
#ifndef JOINTSTIFF_SCREW_H
#define JOINTSTIFF_SCREW_H

#include <jointstiff/status.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @brief The bits of `notes` in the results for screws and their sizing. */
typedef enum jst_screw_note {
    JST_SCREW_NOTE_STEEP_LEAD = 0x1,      /**< The axial section overstates friction by over 1 %. */
    JST_SCREW_NOTE_LOW_SLIP_SAFETY = 0x2, /**< The safety against slip is not above 2. */
    JST_SCREW_NOTE_SOLID_PIPE = 0x4,      /**< A pipe thread counts as if it had no bore. */
    JST_SCREW_NOTE_PART_TURN = 0x8,       /**< The nut has less than one full turn. */
    /** A torque that is not counted would overload it. @since 1.1.0 */
    JST_SCREW_NOTE_TORSION = 0x10,
    /** The flanks pass only with too tall a nut. @since 1.1.0 */
    JST_SCREW_NOTE_TALL_NUT = 0x20,
    /** A high stress in core or shank is not checked. @since 1.1.0 */
    JST_SCREW_NOTE_UNCHECKED_CORE = 0x40,
    /** Too strong or stiff for a screw, or its class. @since 1.1.0 */
    JST_SCREW_NOTE_IMPLAUSIBLE_MATERIAL = 0x80,
    /** A friction cannot be relied on. @since 1.1.0 */
    JST_SCREW_NOTE_IMPLAUSIBLE_FRICTION = 0x100,
    /** A required safety is below 1. @since 1.1.0 */
    JST_SCREW_NOTE_LOW_SAFETY = 0x200,
    /** An input has no bearing on the verdict. @since 1.1.0 */
    JST_SCREW_NOTE_UNUSED_INPUT = 0x400,
    /** The nut is too thin or too low for its load. @since 1.1.0 */
    JST_SCREW_NOTE_WEAK_NUT = 0x800
} jst_screw_note;

/** @brief The section in which the flank's angle raises the friction. */
typedef enum jst_flank_section {
    JST_FLANK_AXIAL = 0, /**< Through the axis: the usual simplification. */
    JST_FLANK_NORMAL = 1 /**< Across the helix: exact, which matters for steep leads. */
} jst_flank_section;

/**
 * @brief What it takes to turn a screw under load.
 *
 * Tightening is raising the load, and loosening is lowering it. Forces and torques are positive in
 * the sense of tightening: a negative one must be applied to loosen the screw, and a positive one
 * for loosening is what holds the load back.
 */
typedef struct jst_screw_forces {
    /** Lead angle on the pitch diameter. @unit{rad} */
    double lead_angle;
    /** Friction angle, with the wedging of the flank. @unit{rad} */
    double friction_angle;
    /** Tightening force around the pitch circle. @unit{N} */
    double tightening_force;
    /** Loosening force around the pitch circle. @unit{N} */
    double loosening_force;
    /** Tightening torque in the thread alone. @unit{N mm} */
    double tightening_thread_torque;
    /** Loosening torque in the thread alone. @unit{N mm} */
    double loosening_thread_torque;
    /** Size of the friction torque on the collar. @unit{N mm} */
    double collar_torque;
    /** Tightening torque of thread and collar. @unit{N mm} */
    double tightening_torque;
    /** Loosening torque of thread and collar. @unit{N mm} */
    double loosening_torque;
    /** Efficiency of the thread alone. */
    double tightening_thread_efficiency;
    /** Efficiency as the load drives it; 0 if self-locking. */
    double loosening_thread_efficiency;
    /** Efficiency of thread and collar. */
    double tightening_efficiency;
    /** Efficiency as the load drives both; 0 if it cannot. */
    double loosening_efficiency;
    /** 1 if the thread alone holds the load, else 0. @flag */
    int64_t self_locking;
    /** 1 if thread and collar hold the load, else 0. @flag */
    int64_t holds_load;
    /** Notes on validity. @notes{jst_screw_note} */
    uint64_t notes;
} jst_screw_forces;

/** @brief How unevenly a nut carries its load. */
typedef struct jst_nut_load {
    /** Turns in the nut, of which the last may be a part. */
    int64_t turns;
    /** Share of the load on the turn at the bearing face. */
    double first_turn_share;
    /** Greatest load per length, over its mean. */
    double peak_ratio;
    /** The rate lambda at which the load falls along the nut. @unit{1/mm} */
    double decay;
    /** Notes on validity. @notes{jst_screw_note} */
    uint64_t notes;
} jst_nut_load;

/**
 * @brief Find the forces, torques and efficiencies of a screw, as an inclined plane.
 * @param thread Of any family and number of starts, such as "Tr24x15(P5)".
 * @param load The axial load, N.
 * @param friction The coefficient in the thread.
 * @param section Where the flank's angle is taken.
 * @param collar_friction The coefficient on the collar, or under the head; 0 for none.
 * @param collar_diameter The mean diameter on which the collar rubs, mm; 0 for none.
 * @param[out] forces The result.
 * @param forces_size `sizeof *forces`.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN for the thread or the section;
 * JST_ERR_NO_SOLUTION if lead and friction angle add up to 90 degrees, so that the screw jams.
 */
jst_status jst_screw_turn(const char *thread, double load, double friction,
                          jst_flank_section section, double collar_friction, double collar_diameter,
                          jst_screw_forces *forces, size_t forces_size);

/**
 * @brief Find the force of the hand on a wrench.
 * @param torque Of either sign, N mm.
 * @param arm From the screw's axis to the hand, mm.
 * @param[out] force With the torque's sign, N.
 * @return JST_OK or JST_ERR_ARGUMENT.
 */
jst_status jst_screw_hand_force(double torque, double arm, double *force);

/**
 * @brief Find how unevenly a nut carries the load of a bolt in tension.
 *
 * The elastic distribution is that of Sopwith and Birger, with a thread compliance of Yamamoto's
 * type.
 * @param thread A metric or Unified thread, such as "M10".
 * @param engaged_length The height of the nut, mm.
 * @param outer_diameter Of the nut; for a hexagon the width across flats, mm.
 * @param bolt_modulus Young's modulus of the bolt, MPa.
 * @param nut_modulus Young's modulus of the nut, MPa.
 * @param[out] load The result.
 * @param load_size `sizeof *load`.
 * @return JST_OK; JST_ERR_ARGUMENT; JST_ERR_UNKNOWN for the thread; JST_ERR_GEOMETRY if the nut is
 * no wider than the thread; JST_ERR_MODEL for a profile other than 60 degrees.
 */
jst_status jst_screw_nut_load(const char *thread, double engaged_length, double outer_diameter,
                              double bolt_modulus, double nut_modulus, jst_nut_load *load,
                              size_t load_size);

/**
 * @brief Find the share of the load on each turn of a nut, by the model of jst_screw_nut_load().
 * @param thread A metric or Unified thread, such as "M10".
 * @param engaged_length The height of the nut, mm.
 * @param outer_diameter Of the nut; for a hexagon the width across flats, mm.
 * @param bolt_modulus Young's modulus of the bolt, MPa.
 * @param nut_modulus Young's modulus of the nut, MPa.
 * @param count The number of shares to write.
 * @param[out] shares Fractions of the load, from the bearing face on. A turn beyond the nut has 0.
 * @length{count}
 * @return As jst_screw_nut_load().
 */
jst_status jst_screw_turn_shares(const char *thread, double engaged_length, double outer_diameter,
                                 double bolt_modulus, double nut_modulus, size_t count,
                                 double *shares);

/**
 * @brief Name a note.
 * @param note One bit of jst_screw_note. @notes{jst_screw_note}
 * @return A constant string such as "steep_lead", or null for an unknown bit.
 */
const char *jst_screw_note_name(uint64_t note);

/**
 * @brief Explain a note.
 * @param note One bit of jst_screw_note. @notes{jst_screw_note}
 * @return A constant sentence, or null for an unknown bit.
 */
const char *jst_screw_note_text(uint64_t note);

#ifdef __cplusplus
}
#endif

#endif
