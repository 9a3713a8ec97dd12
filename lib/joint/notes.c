/* SPDX-License-Identifier: MIT */
/* The notes on a joint's results. */
#include "base/notes.h"

#include <jointstiff/joint.h>

#include "base/export.h"

static const struct jsti_note notes[] = {
    {JST_JOINT_NOTE_LOW_MODULUS, "low_modulus",
     "A modulus is below 500 MPa; check that it is not in GPa, since steel has 210000 MPa."},
    {JST_JOINT_NOTE_SHORT_GRIP, "short_grip",
     "The model leaves out head and nut, so it is too stiff for a grip below six diameters."},
    {JST_JOINT_NOTE_THREAD_PROFILE, "thread_profile",
     "The method was made for 60-degree threads, and is an extrapolation for this profile."},
    {JST_JOINT_NOTE_UNCUT_CONE, "uncut_cone",
     "Birger allows the mean cylinders only where the flange's edge cuts the cones."},
    {JST_JOINT_NOTE_REPAIRED_FORMULA, "repaired_formula",
     "The paraboloid repairs a misprinted formula, and is much stiffer than elasticity."},
    {JST_JOINT_NOTE_OUTSIDE_FIT, "outside_fit",
     "Wileman's fit was made for wide plates, bearing faces of 1.5 d, a hole of d and a grip up to "
     "10 d."},
    {JST_JOINT_NOTE_WIDE_FLANGE, "wide_flange",
     "The flange is over twice as wide as the cones, which makes the VDI slope too steep and the "
     "parts too stiff."},
    {JST_JOINT_NOTE_NEVER_OPENS, "never_opens",
     "The load factor is 1 or more, so by this model no axial load opens the joint."},
    {JST_JOINT_NOTE_ECCENTRIC, "eccentric",
     "The load is off the bolt's axis, so one edge lifts before the opening load; verify the joint "
     "to find when."},
    {0},
};

JSTI_EXPORT const char *jst_joint_note_name(uint64_t note)
{
    return jsti_note_find(notes, note)->name;
}

JSTI_EXPORT const char *jst_joint_note_text(uint64_t note)
{
    return jsti_note_find(notes, note)->text;
}
