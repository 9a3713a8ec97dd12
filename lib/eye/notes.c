/* SPDX-License-Identifier: MIT */
#include <jointstiff/curved_beam.h>
#include <jointstiff/eye.h>

#include "base/export.h"
#include "eye/eye.h"

const struct jsti_note jsti_eye_notes[] = {
    {JST_EYE_NOTE_STRAIGHT_THEORY, "straight_theory",
     "The ring's radius is below five wire diameters, where straight-beam theory gives too low a "
     "stress: by 30 % on a common eye."},
    {JST_EYE_NOTE_THICK_RING, "thick_ring",
     "The ring's radius is below two wire diameters, where curved-beam theory is low: by 3 % at "
     "two, by 7 % at one, and by more below."},
    {JST_EYE_NOTE_UNUSUAL_MODULI, "unusual_moduli",
     "The modulus is not two to three times the shear modulus, as that of a metal is."},
    {JST_EYE_NOTE_UNDER_LOAD, "under_load",
     "The ring's peak lies under the load, where the true stress depends on the contact."},
    {JST_EYE_NOTE_YIELDS, "yields",
     "The stress is above the yield strength, so the elastic results no longer hold."},
    {JST_EYE_NOTE_NOT_A_RATING, "not_a_rating",
     "This is an elastic estimate for a uniform ring; only the rated load governs lifting."},
    {JST_EYE_NOTE_THREAD_UNCHECKED, "thread_unchecked",
     "The thread below the collar is not checked until the eye is mounted on a joint."},
    {JST_EYE_NOTE_JOINT_OPEN, "joint_open",
     "The axial part of the pull opens the joint, so the thread carries all of it."},
    {JST_EYE_NOTE_SIDE_PULL, "side_pull",
     "The thread is taken to carry the whole moment of the side pull; support by a collar, prying "
     "and slip are left out."},
    {JST_EYE_NOTE_AT_COLLAR, "at_collar",
     "The ring's peak lies where the collar or the shank holds it, and the notch there is left "
     "out."},
    {JST_EYE_NOTE_RATING_GOVERNS, "rating_governs",
     "The eye is an unaltered one of DIN 580, so its rated load governs. Where the model's stress "
     "under that load is above the yield strength, that stress is taken as the capacity."},
    {JST_EYE_NOTE_UNUSED_INPUT, "unused_input",
     "An input is set that has no bearing on the verdict."},
    {JST_EYE_NOTE_IDLE_LEGS, "idle_legs",
     "Not every leg is taken to bear, since a rigid mass can hang from two alone. Set "
     "lift.bearing_legs if more are sure to."},
    {JST_EYE_NOTE_BEAM_THEORY_LOW, "beam_theory_low",
     "The ring passes only by beam theory, which is too low: by the elastic theory it fails, or is "
     "too thick to be solved."},
    {JST_EYE_NOTE_IMPLAUSIBLE_STRENGTH, "implausible_strength",
     "No material for an eye has so high a yield strength with this modulus. The strength may be "
     "in psi, or the modulus in GPa; both must be in MPa."},
    {JST_EYE_NOTE_ABOVE_MATERIAL, "above_material",
     "The yield strength that is given is above the tensile strength of the material that is "
     "named."},
    {JST_EYE_NOTE_BRITTLE, "brittle",
     "Grey cast iron breaks in tension without yielding, so a safety against yield says too "
     "little."},
    {JST_EYE_NOTE_SHORT_SHANK, "short_shank",
     "The shank is shorter than half the wire's diameter, so it ends within the ring. Its length "
     "counts from the ring's centreline."},
    {JST_EYE_NOTE_NARROW_COLLAR, "narrow_collar",
     "The shank is too thin to be a collar that holds the ring over ring.held_angle."},
    {JST_EYE_NOTE_PULL_ON_COLLAR, "pull_on_collar",
     "The pull acts where the collar holds the ring, so the model puts no stress on the ring."},
    {JST_EYE_NOTE_UNUSUAL_LOAD_FACTOR, "unusual_load_factor",
     "The load factor is outside 0 to 1, as only that of a joint loaded off its axis can be."},
    {JST_EYE_NOTE_LOW_SAFETY, "low_safety",
     "A required safety is below 1, so an eye can pass that yields or is loaded above its rating."},
    {JST_EYE_NOTE_EQUAL_LEGS, "equal_legs",
     "More than three legs are taken to bear alike, which needs an equaliser or a mass that "
     "flexes."},
    {JST_EYE_NOTE_FLAT_LEGS, "flat_legs",
     "The legs are more than 60 degrees from the vertical, where a small error in that angle "
     "raises the pull steeply."},
    {JST_EYE_NOTE_LEANING_EYE, "leaning_eye",
     "The pull is nearer the bolt's axis than the leg is to the vertical. That holds only if the "
     "eye leans toward the hook, or is on the side of the mass."},
    {JST_EYE_NOTE_UNRATED_LIFT, "unrated_lift",
     "The eye lifts without a rating, and with a required safety below 2. A snatch can double the "
     "pull of the weight."},
    {0},
};

static const struct jsti_note curved_notes[] = {
    {JST_CURVED_NOTE_THICK, "thick",
     "The radius is below twice the depth, where the inner stress of a hook comes out low: by 5 to "
     "7 % at one depth, and by more below."},
    {JST_CURVED_NOTE_THIN_WALL, "thin_wall",
     "A tube with so thin a wall flattens in the bend, which the theory leaves out."},
    {0},
};

JSTI_EXPORT const char *jst_eye_note_name(uint64_t note)
{
    return jsti_note_find(jsti_eye_notes, note)->name;
}

JSTI_EXPORT const char *jst_eye_note_text(uint64_t note)
{
    return jsti_note_find(jsti_eye_notes, note)->text;
}

JSTI_EXPORT const char *jst_curved_note_name(uint64_t note)
{
    return jsti_note_find(curved_notes, note)->name;
}

JSTI_EXPORT const char *jst_curved_note_text(uint64_t note)
{
    return jsti_note_find(curved_notes, note)->text;
}
