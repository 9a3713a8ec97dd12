/* SPDX-License-Identifier: MIT */
/**
 * @file
 * @brief Describing a bolted joint.
 * @since 1.0.0
 */
#ifndef JOINTSTIFF_JOINT_H
#define JOINTSTIFF_JOINT_H

#include <jointstiff/fastener.h>
#include <jointstiff/quantity.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * @brief One bolt and the parts that it clamps.
 *
 * Each setter checks its own arguments, and computing checks how they fit together, so their order
 * is free. Catalogue values are defaults: an explicit value wins, whichever came first. The
 * setters cover the usual inputs; jst_joint_set() reaches them all.
 */
typedef struct jst_joint jst_joint;

/** @brief The two ends of a joint. */
typedef enum jst_end {
    JST_END_HEAD = 0, /**< Under the head, before the first layer. */
    JST_END_NUT = 1   /**< Under the nut, after the last layer. */
} jst_end;

/** @brief What holds the bolt's thread: the values of the input `far_end`. */
typedef enum jst_far_end {
    JST_FAR_END_NUT = 0,   /**< A nut. */
    JST_FAR_END_TAPPED = 1 /**< A tapped hole. */
} jst_far_end;

/**
 * @brief How an axial load is shared between bolt and parts: the values of `model.sharing`.
 * @since 1.1.0
 */
typedef enum jst_sharing {
    JST_SHARING_LINEAR = 0, /**< By the straight lines of the joint diagram; the default. */
    JST_SHARING_CONTACT = 1 /**< By the curve of the whole joint, solved with contact. */
} jst_sharing;

/**
 * @brief Where an axial load enters the parts: the values of `load_entry.kind`.
 * @since 1.1.0
 */
typedef enum jst_load_entry {
    JST_LOAD_ENTRY_BEARING = 0, /**< As a pressure where head and nut bear; the default. */
    JST_LOAD_ENTRY_RIM = 1,     /**< As a shear on the outer cylinders of two parts. */
    JST_LOAD_ENTRY_RING = 2     /**< As a pressure on a ring on the outer faces of two parts. */
} jst_load_entry;

/** @brief Bits in the notes of a joint's results. */
typedef enum jst_joint_note {
    JST_JOINT_NOTE_LOW_MODULUS = 0x1,       /**< A modulus is so low that it may be in GPa. */
    JST_JOINT_NOTE_SHORT_GRIP = 0x2,        /**< Head and nut are left out of a short bolt. */
    JST_JOINT_NOTE_THREAD_PROFILE = 0x4,    /**< The model is meant for 60-degree threads. */
    JST_JOINT_NOTE_UNCUT_CONE = 0x8,        /**< Birger's sleeves are meant for narrow flanges. */
    JST_JOINT_NOTE_REPAIRED_FORMULA = 0x10, /**< The paraboloid repairs a misprinted formula. */
    JST_JOINT_NOTE_OUTSIDE_FIT = 0x20,      /**< Wileman's fit was made for other proportions. */
    JST_JOINT_NOTE_WIDE_FLANGE = 0x40,      /**< The VDI slope is too steep for so wide a flange. */
    JST_JOINT_NOTE_NEVER_OPENS = 0x80,      /**< The load factor is 1 or more. */
    JST_JOINT_NOTE_ECCENTRIC = 0x100,       /**< One edge opens before the whole interface. */
    JST_JOINT_NOTE_SOFT_LAYER = 0x200,      /**< A gasket or a soft layer is outside the method. */
    JST_JOINT_NOTE_OUTSIDE_SCOPE = 0x400,   /**< VDI 2230 is meant for other sizes or classes. */
    JST_JOINT_NOTE_ROOM_STRENGTH = 0x800,   /**< A hot part counts with its room strength. */
    JST_JOINT_NOTE_WIDE_INTERFACE = 0x1000, /**< The interface exceeds the limiting size. */
    JST_JOINT_NOTE_OPENS = 0x2000,          /**< A load opens the joint, or lifts an edge. */
    JST_JOINT_NOTE_SLACKENS = 0x4000,       /**< A load leaves the bolt slack. */
    JST_JOINT_NOTE_FATIGUE_RANGE = 0x8000,  /**< The fatigue formulas are out of their range. */
    JST_JOINT_NOTE_WIDER_SCATTER = 0x10000, /**< The given tightening factor seems too low. */
    JST_JOINT_NOTE_UNUSED_INPUT = 0x20000,  /**< An input has no bearing on the result. */
    JST_JOINT_NOTE_METRIC_TOLERANCES = 0x40000, /**< Assumed for a Unified thread. */
    JST_JOINT_NOTE_AXIAL_ONLY = 0x80000,        /**< Shigley's checks leave out some loads. */
    JST_JOINT_NOTE_LOAD_AT_FACES = 0x100000 /**< n = 1 was assumed, which favours the clamp load. */
} jst_joint_note;

/* Further notes are constants, since an enumerator cannot be wider than an int. */

/** @brief A strength is above that of any material, or of the one named. @since 1.1.0 */
#define JST_JOINT_NOTE_IMPLAUSIBLE_STRENGTH UINT64_C(0x200000)

/** @brief A modulus, an expansion or a given stiffness is unlikely. @since 1.1.0 */
#define JST_JOINT_NOTE_IMPLAUSIBLE_STIFFNESS UINT64_C(0x400000)

/** @brief A coefficient of friction is unlikely. @since 1.1.0 */
#define JST_JOINT_NOTE_IMPLAUSIBLE_FRICTION UINT64_C(0x800000)

/** @brief The parts contradict a figure of the interface or a bearing face. @since 1.1.0 */
#define JST_JOINT_NOTE_IMPLAUSIBLE_GEOMETRY UINT64_C(0x1000000)

/** @brief The tightening method cannot give so little scatter. @since 1.1.0 */
#define JST_JOINT_NOTE_LOW_SCATTER UINT64_C(0x2000000)

/** @brief Less embedding is set than the thread alone gives. @since 1.1.0 */
#define JST_JOINT_NOTE_LOW_EMBEDDING UINT64_C(0x4000000)

/** @brief A required safety is below 1. @since 1.1.0 */
#define JST_JOINT_NOTE_LOW_SAFETY UINT64_C(0x8000000)

/** @brief A part counts with data of another material. @since 1.1.0 */
#define JST_JOINT_NOTE_BORROWED_DATA UINT64_C(0x10000000)

/** @brief The fatigue strength of tempered steel was assumed. @since 1.1.0 */
#define JST_JOINT_NOTE_ASSUMED_STEEL UINT64_C(0x20000000)

/** @brief A washer acts as a spring on the side of the bolt. @since 1.1.0 */
#define JST_JOINT_NOTE_SOFT_WASHER UINT64_C(0x40000000)

/** @brief The clamp load suffices only if n is near the 1 that was assumed. @since 1.1.0 */
#define JST_JOINT_NOTE_ASSUMED_INTRODUCTION UINT64_C(0x80000000)

/** @brief Heat may take more strength than the margin that is left. @since 1.1.0 */
#define JST_JOINT_NOTE_HOT_MARGIN UINT64_C(0x100000000)

/** @brief Fatigue passes narrowly on a load factor that may be too low. @since 1.1.0 */
#define JST_JOINT_NOTE_CONE_MARGIN UINT64_C(0x200000000)

/** @brief A temperature is beyond what bolts are made for. @since 1.1.0 */
#define JST_JOINT_NOTE_EXTREME_TEMPERATURE UINT64_C(0x400000000)

/** @brief Fatigue is judged in each load case alone. @since 1.1.0 */
#define JST_JOINT_NOTE_SEPARATE_CASES UINT64_C(0x800000000)

/** @brief The load cases would fail in fatigue if they formed one cycle. @since 1.1.0 */
#define JST_JOINT_NOTE_ONE_CYCLE UINT64_C(0x1000000000)

/** @brief Only the first load case counts in this result. @since 1.1.0 */
#define JST_JOINT_NOTE_FIRST_CASE UINT64_C(0x2000000000)

/** @brief The formula for the teeth's compliance is out of its range. @since 1.1.0 */
#define JST_JOINT_NOTE_THREAD_COMPLIANCE UINT64_C(0x4000000000)

/** @brief The plates are thin enough to lever on the bolt. @since 1.1.0 */
#define JST_JOINT_NOTE_THIN_PLATES UINT64_C(0x8000000000)

/** @brief The plates lever on the bolt. @since 1.1.0 */
#define JST_JOINT_NOTE_LEVERING UINT64_C(0x10000000000)

/** @brief NASA-STD-5020 allows a value only after tests. @since 1.1.0 */
#define JST_JOINT_NOTE_NEEDS_TESTS UINT64_C(0x20000000000)

/** @brief The joint may fail in a way that the chosen code leaves out. @since 1.1.0 */
#define JST_JOINT_NOTE_BEYOND_CODE UINT64_C(0x40000000000)

/** @brief The head is weaker than the thread. @since 1.1.0 */
#define JST_JOINT_NOTE_REDUCED_LOADABILITY UINT64_C(0x80000000000)

/** @brief A countersunk head is taken as a flat face at half its height. @since 1.1.0 */
#define JST_JOINT_NOTE_COUNTERSUNK UINT64_C(0x100000000000)

/** @brief The nut has a prevailing torque, but none is given. @since 1.1.0 */
#define JST_JOINT_NOTE_PREVAILING_TORQUE UINT64_C(0x200000000000)

/** @brief A sleeve is stressed beyond its yield strength. @since 1.1.0 */
#define JST_JOINT_NOTE_SLEEVE_YIELDS UINT64_C(0x400000000000)

/** @brief The head is too low, or bears over a hole. @since 1.1.0 */
#define JST_JOINT_NOTE_WEAK_BEARING UINT64_C(0x800000000000)

/** @brief The thread does not lock itself. @since 1.1.0 */
#define JST_JOINT_NOTE_NOT_SELF_LOCKING UINT64_C(0x1000000000000)

/** @brief A strength or a modulus is a guide value or an estimate. @since 1.1.0 */
#define JST_JOINT_NOTE_GUIDE_VALUES UINT64_C(0x2000000000000)

/** @brief A spring under the head or the nut is beyond its formulas. @since 1.1.0 */
#define JST_JOINT_NOTE_SPRING_RANGE UINT64_C(0x4000000000000)

/**
 * @brief Name a note.
 * @param note One bit of a result's notes.
 * @return A constant string such as "short_grip", or null for an unknown bit.
 */
const char *jst_joint_note_name(uint64_t note);

/**
 * @brief Explain a note.
 * @param note One bit of a result's notes.
 * @return A constant sentence, or null for an unknown bit.
 */
const char *jst_joint_note_text(uint64_t note);

/**
 * @brief Make a joint with nothing set.
 * @return The joint, for jst_joint_free(), or null if memory ran out.
 */
jst_joint *jst_joint_new(void);

/**
 * @brief Make an independent copy of a joint.
 * @param joint The joint.
 * @return The copy, for jst_joint_free(), or null if the joint is null or memory ran out.
 */
jst_joint *jst_joint_copy(const jst_joint *joint);

/**
 * @brief Free a joint.
 * @param joint The joint, or null.
 */
void jst_joint_free(jst_joint *joint);

/**
 * @brief Take the bolt's thread, head, length, modulus and class from the catalogue.
 *
 * The plain shank is the length less the thread length, and the rest of the grip is free thread.
 * Computing reports a bolt that is too short for its nut, or whose shank is longer than the grip.
 * @param joint The joint.
 * @param designation Such as "ISO 4014 M12x50-8.8"; the class may be left out.
 * @return JST_OK, or JST_ERR_UNKNOWN if the catalogue has no such bolt.
 */
jst_status jst_joint_use_bolt(jst_joint *joint, const char *designation);

/**
 * @brief Take the bolt's strengths and modulus from a strength class.
 * @param joint The joint.
 * @param strength_class Such as "10.9", "A2-70" or "SAE 5".
 * @return JST_OK, or JST_ERR_UNKNOWN for an unknown class.
 */
jst_status jst_joint_use_class(jst_joint *joint, const char *strength_class);

/**
 * @brief End the bolt in a standard nut of its own size, in place of a tapped hole.
 * @param joint The joint.
 * @param standard "ISO 4032" or "DIN 934".
 * @return JST_OK, or JST_ERR_UNKNOWN for an unknown standard.
 */
jst_status jst_joint_use_nut(jst_joint *joint, const char *standard);

/**
 * @brief Put a standard steel washer of the bolt's size at one end.
 * @param joint The joint.
 * @param end The end. The layers keep their indices.
 * @param standard "ISO 7089".
 * @return JST_OK, or JST_ERR_UNKNOWN for an unknown end or standard.
 */
jst_status jst_joint_use_washer(jst_joint *joint, jst_end end, const char *standard);

/**
 * @brief Give the flange a clearance hole that follows the bolt's size.
 * @param joint The joint.
 * @param series The series of ISO 273.
 * @param outer_diameter Outer diameter of the clamped parts, mm.
 * @return JST_OK; JST_ERR_UNKNOWN for an unknown series; JST_ERR_ARGUMENT out of range.
 */
jst_status jst_joint_use_hole(jst_joint *joint, jst_hole_series series, double outer_diameter);

/**
 * @brief Set the thread.
 * @param joint The joint.
 * @param designation Such as "M12", "M12x1.25" or "1/2-13 UNC"; see jst_thread_lookup().
 * @return JST_OK, or JST_ERR_UNKNOWN if the text names no thread.
 */
jst_status jst_joint_set_thread(jst_joint *joint, const char *designation);

/**
 * @brief Set the head, or the nut that stands for it on a stud.
 * @param joint The joint.
 * @param kind The kind of head.
 * @param height Its height, mm.
 * @param bearing_diameter Outer diameter of its bearing face, mm.
 * @return JST_OK; JST_ERR_UNKNOWN for an unknown kind; JST_ERR_ARGUMENT out of range.
 */
jst_status jst_joint_set_head(jst_joint *joint, jst_head kind, double height,
                              double bearing_diameter);

/**
 * @brief Add a plain section of the shank, counting from the head.
 *
 * The rest of the grip is free thread. Any section replaces a catalogue bolt's shank.
 * @param joint The joint.
 * @param length Its length within the grip, mm.
 * @param diameter Its diameter, mm.
 * @param bore Its bore, mm; 0 for a solid section.
 * @return JST_OK; JST_ERR_ARGUMENT out of range; JST_ERR_GEOMETRY if the bore leaves no wall;
 * JST_ERR_LIMIT past 256 sections.
 */
jst_status jst_joint_add_shank(jst_joint *joint, double length, double diameter, double bore);

/**
 * @brief Remove all shank sections. A catalogue bolt gets its own back.
 * @param joint The joint.
 * @return JST_OK, or JST_ERR_ARGUMENT for a null joint.
 */
jst_status jst_joint_clear_shanks(jst_joint *joint);

/**
 * @brief Set the bolt's modulus, which is also the nut's unless `nut.modulus` is set.
 * @param joint The joint.
 * @param modulus Young's modulus, MPa.
 * @return JST_OK, or JST_ERR_ARGUMENT out of range.
 */
jst_status jst_joint_set_bolt_modulus(jst_joint *joint, double modulus);

/**
 * @brief Set the bolt's own strengths, in place of those of a class.
 * @param joint The joint.
 * @param tensile_strength Least tensile strength, MPa.
 * @param yield_strength Least yield strength, MPa.
 * @return JST_OK; JST_ERR_ARGUMENT out of range; JST_ERR_GEOMETRY if yield exceeds tensile.
 */
jst_status jst_joint_set_bolt_strength(jst_joint *joint, double tensile_strength,
                                       double yield_strength);

/**
 * @brief End the bolt in a nut, in place of a tapped hole.
 * @param joint The joint.
 * @param height The nut's height, mm.
 * @param bearing_diameter Outer diameter of its bearing face, mm.
 * @return JST_OK, or JST_ERR_ARGUMENT out of range.
 */
jst_status jst_joint_set_nut(jst_joint *joint, double height, double bearing_diameter);

/**
 * @brief End the bolt in a tapped hole, in place of a nut. The tapped part is not a layer.
 * @param joint The joint.
 * @param engaged_length Length of thread in the hole, mm.
 * @param modulus Young's modulus of the tapped part, MPa.
 * @return JST_OK, or JST_ERR_ARGUMENT out of range.
 */
jst_status jst_joint_set_tapped(jst_joint *joint, double engaged_length, double modulus);

/**
 * @brief Set the hole and the outer diameter of every layer that has none of its own.
 * @param joint The joint.
 * @param hole_diameter Diameter of the hole, mm.
 * @param outer_diameter Outer diameter, or that of the circle of equal area, mm.
 * @return JST_OK; JST_ERR_ARGUMENT out of range; JST_ERR_GEOMETRY if the hole leaves no wall.
 */
jst_status jst_joint_set_flange(jst_joint *joint, double hole_diameter, double outer_diameter);

/**
 * @brief Add a clamped layer with the flange's diameters, counting from the head.
 * @param joint The joint.
 * @param thickness Its thickness, mm.
 * @param modulus Young's modulus, MPa.
 * @param poisson Poisson's ratio.
 * @return JST_OK; JST_ERR_ARGUMENT out of range; JST_ERR_LIMIT past 256 layers.
 */
jst_status jst_joint_add_layer(jst_joint *joint, double thickness, double modulus, double poisson);

/**
 * @brief Add a layer of a named material, with the flange's diameters.
 * @param joint The joint.
 * @param thickness Its thickness, mm.
 * @param material Such as "steel" or "GJL-250".
 * @return As jst_joint_add_layer(), or JST_ERR_UNKNOWN for an unknown material.
 */
jst_status jst_joint_add_plate(jst_joint *joint, double thickness, const char *material);

/**
 * @brief Add a layer with its own diameters, such as a sleeve or a spacer.
 * @param joint The joint.
 * @param thickness Its length along the bolt, mm.
 * @param modulus Young's modulus, MPa.
 * @param poisson Poisson's ratio.
 * @param hole_diameter Its inner diameter, mm.
 * @param outer_diameter Its outer diameter, mm.
 * @return As jst_joint_add_layer(), or JST_ERR_GEOMETRY if the hole leaves no wall.
 */
jst_status jst_joint_add_sleeve(jst_joint *joint, double thickness, double modulus, double poisson,
                                double hole_diameter, double outer_diameter);

/**
 * @brief Remove all layers. The washers stay.
 * @param joint The joint.
 * @return JST_OK, or JST_ERR_ARGUMENT for a null joint.
 */
jst_status jst_joint_clear_layers(jst_joint *joint);

/**
 * @brief Put a washer at one end. It is of steel unless its material or modulus is set by name.
 * @param joint The joint.
 * @param end The end. The layers keep their indices.
 * @param thickness Its thickness, mm.
 * @param hole_diameter Its inner diameter, mm.
 * @param outer_diameter Its outer diameter, mm.
 * @return JST_OK; JST_ERR_UNKNOWN for an unknown end; JST_ERR_ARGUMENT out of range;
 * JST_ERR_GEOMETRY if the hole leaves no wall.
 */
jst_status jst_joint_set_washer(jst_joint *joint, jst_end end, double thickness,
                                double hole_diameter, double outer_diameter);

/**
 * @brief Set the coefficients of friction in tightening; of a range, its lower end.
 * @param joint The joint.
 * @param thread In the thread, 0 to 2.
 * @param bearing Under the part that turns, 0 to 2.
 * @return JST_OK, or JST_ERR_ARGUMENT out of range.
 */
jst_status jst_joint_set_friction(jst_joint *joint, double thread, double bearing);

/**
 * @brief List a joint's inputs.
 * @param index From 0.
 * @return The input's description, or null past the last.
 */
const jst_quantity *jst_joint_input(size_t index);

/**
 * @brief Set a numeric input, a choice or the length of a list by name.
 * @param joint The joint.
 * @param name Such as "flange.outer_diameter" or "layers[1].thickness".
 * @param value In the input's unit.
 * @return JST_OK; JST_ERR_UNKNOWN for an unknown name, index or enumerator; JST_ERR_ARGUMENT out
 * of range; JST_ERR_LIMIT for too long a list.
 */
jst_status jst_joint_set(jst_joint *joint, const char *name, double value);

/**
 * @brief Read the value in force of a numeric input, be it explicit or a default.
 * @param joint The joint.
 * @param name The input's name.
 * @param[out] value In the input's unit.
 * @return JST_OK; JST_ERR_UNKNOWN for an unknown name; JST_ERR_MISSING if it has no value.
 */
jst_status jst_joint_get(const jst_joint *joint, const char *name, double *value);

/**
 * @brief Set a text input or a choice by name.
 * @param joint The joint.
 * @param name Such as "layers[0].material" or "model.member".
 * @param text Such as "S355J0" or "shigley".
 * @return JST_OK, or JST_ERR_UNKNOWN for an unknown name or text.
 */
jst_status jst_joint_set_text(jst_joint *joint, const char *name, const char *text);

/**
 * @brief Read a text input or a choice, in its standard spelling.
 * @param joint The joint.
 * @param name The input's name.
 * @param[out] buffer Receives the text; 129 bytes are always enough.
 * @param buffer_size Its size in bytes.
 * @return As jst_joint_get(), or JST_ERR_LIMIT if the text does not fit.
 */
jst_status jst_joint_get_text(const jst_joint *joint, const char *name, char *buffer,
                              size_t buffer_size);

/**
 * @brief Forget an input's explicit value, so that its default, if any, applies again.
 * @param joint The joint.
 * @param name The input's name.
 * @return JST_OK, or JST_ERR_UNKNOWN for an unknown name.
 */
jst_status jst_joint_unset(jst_joint *joint, const char *name);

/**
 * @brief Tell an explicit value from a default.
 * @param joint The joint.
 * @param name The input's name.
 * @param[out] origin Where its value comes from.
 * @return JST_OK, or JST_ERR_UNKNOWN for an unknown name.
 */
jst_status jst_joint_origin(const jst_joint *joint, const char *name, jst_origin *origin);

#ifdef __cplusplus
}
#endif

#endif
