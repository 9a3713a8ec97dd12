/* SPDX-License-Identifier: MIT */
/* The notes on screws and their sizing. */
#include "screw/screw.h"

const struct jsti_note jsti_screw_notes[] = {
    {JST_SCREW_NOTE_STEEP_LEAD, "steep_lead",
     "The lead is so steep that the flank's angle in the axial section overstates friction by more "
     "than 1 %; take the normal section."},
    {JST_SCREW_NOTE_LOW_SLIP_SAFETY, "low_slip_safety",
     "The method asks for a safety against slip above 2."},
    {JST_SCREW_NOTE_SOLID_PIPE, "solid_pipe",
     "The stress area is that of a solid plug; for a pipe, deduct the area of its bore."},
    {JST_SCREW_NOTE_PART_TURN, "part_turn",
     "The nut has less than one full turn, so it does not bear all the way round."},
    {JST_SCREW_NOTE_TORSION, "torsion",
     "Turning this screw under its load would take the core past the allowed stress; check it with "
     "friction.thread set, and any axial load with axial.tightened as loaded."},
    {JST_SCREW_NOTE_TALL_NUT, "tall_nut",
     "The flanks need a nut higher than 2.5 diameters, whose far turns carry next to nothing; take "
     "a larger thread."},
    {JST_SCREW_NOTE_UNCHECKED_CORE, "unchecked_core",
     "The core or the fitted shank is not checked, although its stress would yield mild steel or "
     "is above axial.allowed_stress; set bolt.class."},
    {JST_SCREW_NOTE_IMPLAUSIBLE_MATERIAL, "implausible_material",
     "A strength, an allowed stress or the modulus is beyond that of any screw, or of its class; "
     "it "
     "may be in psi, not MPa."},
    {JST_SCREW_NOTE_IMPLAUSIBLE_FRICTION, "implausible_friction",
     "The result rests on a friction that cannot be relied on: outside 0.02 to 0.3 in the thread, "
     "or above 0.8 between the parts."},
    {JST_SCREW_NOTE_LOW_SAFETY, "low_safety",
     "A required safety is below 1, so a screw that is overloaded can pass."},
    {JST_SCREW_NOTE_UNUSED_INPUT, "unused_input",
     "An input is set that has no bearing on the verdict."},
    {JST_SCREW_NOTE_WEAK_NUT, "weak_nut",
     "The nut is so thin that its wall may yield, or so low that the thread may strip; no check "
     "covers either."},
    {0, NULL, NULL},
};

JSTI_EXPORT const char *jst_screw_note_name(uint64_t note)
{
    return jsti_note_find(jsti_screw_notes, note)->name;
}

JSTI_EXPORT const char *jst_screw_note_text(uint64_t note)
{
    return jsti_note_find(jsti_screw_notes, note)->text;
}
