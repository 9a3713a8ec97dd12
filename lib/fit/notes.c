/* SPDX-License-Identifier: MIT */
#include <jointstiff/fit.h>

#include "base/export.h"
#include "base/notes.h"

static const struct jsti_note notes[] = {
    {JST_FIT_NOTE_POOR_FIT, "poor_fit",
     "The curve strays from the fit by more than its noise, as with a soft toe, a rounded knee or "
     "yield; plot it, and limit the force range."},
    {JST_FIT_NOTE_UNLOADING, "unloading",
     "The force falls again along the record; the points after its peak were left out."},
    {JST_FIT_NOTE_NOISY_ELONGATION, "noisy_elongation",
     "The elongation has more of the noise than the force, so it was fitted over the force."},
    {JST_FIT_NOTE_UNCERTAIN, "uncertain", "A stiffness has a standard error above 5 %."},
    {JST_FIT_NOTE_MAY_BE_YIELD, "may_be_yield",
     "The slope falls to less than a twentieth, so the knee may be yield and not opening."},
    {JST_FIT_NOTE_SINGLE_RUN, "single_run",
     "A single run shows no scatter, so the scatters and errors that rest on it are not given."},
    {0},
};

JSTI_EXPORT const char *jst_fit_note_name(uint64_t note)
{
    return jsti_note_find(notes, note)->name;
}

JSTI_EXPORT const char *jst_fit_note_text(uint64_t note)
{
    return jsti_note_find(notes, note)->text;
}
