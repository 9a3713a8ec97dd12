/* SPDX-License-Identifier: MIT */
/* The notes on a joint's results. */
#include "base/export.h"
#include "joint/joint.h"

const struct jsti_note jsti_joint_notes[] = {
    {JST_JOINT_NOTE_LOW_MODULUS, "low_modulus",
     "A modulus is below 500 MPa; check that it is not in GPa, since steel has 210000 MPa."},
    {JST_JOINT_NOTE_SHORT_GRIP, "short_grip",
     "The model leaves out head and nut, so it is too stiff for a grip below six diameters."},
    {JST_JOINT_NOTE_THREAD_PROFILE, "thread_profile",
     "The method was made for 60-degree threads, and is an extrapolation for this profile."},
    {JST_JOINT_NOTE_UNCUT_CONE, "uncut_cone",
     "Birger allows the mean cylinders only where the flange's edge cuts the cones."},
    {JST_JOINT_NOTE_REPAIRED_FORMULA, "repaired_formula",
     "The paraboloid repairs a misprinted formula, and is often far from elasticity."},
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
    {JST_JOINT_NOTE_SOFT_LAYER, "soft_layer",
     "A gasket or another soft layer creeps and is not linear, which is outside the method. VDI "
     "2230's verdict checks a gasket if the layer has the figures of its data sheet."},
    {JST_JOINT_NOTE_OUTSIDE_SCOPE, "outside_scope",
     "VDI 2230 is meant for carbon-steel bolts from M4 to M39 in the classes 8.8 to 12.9."},
    {JST_JOINT_NOTE_ROOM_STRENGTH, "room_strength",
     "A part gets hot, but only its strength at room temperature is known."},
    {JST_JOINT_NOTE_WIDE_INTERFACE, "wide_interface",
     "The interface is wider than the limiting size G of VDI 2230, so more clamp load is needed "
     "against opening than was calculated."},
    {JST_JOINT_NOTE_OPENS, "opens",
     "A load opens the joint or lifts an edge, so the bolt takes more than the load factor gives."},
    {JST_JOINT_NOTE_SLACKENS, "slackens", "A load takes all tension out of the bolt."},
    {JST_JOINT_NOTE_FATIGUE_RANGE, "fatigue_range",
     "The fatigue strengths hold from 10000 cycles, and for a mean force from 0.3 to 1 of the "
     "yield load."},
    {JST_JOINT_NOTE_WIDER_SCATTER, "wider_scatter",
     "The given ranges of friction and torque scatter the preload more than tightening.factor "
     "says, but tightening.factor was used."},
    {JST_JOINT_NOTE_UNUSED_INPUT, "unused_input",
     "An input is set that has no effect on the result; the joint's assessment lists such inputs."},
    {JST_JOINT_NOTE_METRIC_TOLERANCES, "metric_tolerances",
     "The strength of a Unified thread is estimated with the metric tolerances 6H/6g."},
    {JST_JOINT_NOTE_AXIAL_ONLY, "axial_only",
     "Shigley's checks leave out transverse loads, moments, sealing, eccentric opening and "
     "temperature."},
    {JST_JOINT_NOTE_LOAD_AT_FACES, "load_at_faces",
     "Where the load enters is not given, so it is taken at the bearing faces (n = 1); that "
     "overstates the clamp load."},
    {JST_JOINT_NOTE_IMPLAUSIBLE_STRENGTH, "implausible_strength",
     "A strength is higher than any real material has, far higher than the named material or class "
     "has, or no lower when hot than when cold; check that it is in MPa, not in psi."},
    {JST_JOINT_NOTE_IMPLAUSIBLE_STIFFNESS, "implausible_stiffness",
     "A modulus or a thermal expansion is beyond real materials, or a given stiffness is "
     "beyond what the joint's dimensions allow; check its unit."},
    {JST_JOINT_NOTE_IMPLAUSIBLE_FRICTION, "implausible_friction",
     "The friction in the interface is above 0.5, or the least friction in tightening is below"
     " 0.04 or above 0.35; only tests can support that."},
    {JST_JOINT_NOTE_IMPLAUSIBLE_GEOMETRY, "implausible_geometry",
     "The parts cannot give what is set: more shear or torque planes than there are interfaces"
     " (two plates have one), a friction radius or second moment beyond the interface's edge, "
     "or a bearing face over four diameters wide."},
    {JST_JOINT_NOTE_LOW_SCATTER, "low_scatter",
     "The tightening factor is lower than its method can achieve; tightening by torque gives at "
     "least 1.4. If a torque is given together with a method that measures tension, the factor of "
     "a torque wrench was used."},
    {JST_JOINT_NOTE_LOW_EMBEDDING, "low_embedding",
     "embedding.amount is below the 3 micrometres by which the thread alone settles, so too "
     "little preload is lost."},
    {JST_JOINT_NOTE_LOW_SAFETY, "low_safety",
     "A required safety is below 1, so that check passes although its demand exceeds its "
     "capacity."},
    {JST_JOINT_NOTE_BORROWED_DATA, "borrowed_data",
     "A part counts with data of another material: its modulus is far from that of the "
     "material or class that gives its other data, or the tapped part has no material and "
     "takes the bolt's modulus."},
    {JST_JOINT_NOTE_ASSUMED_STEEL, "assumed_steel",
     "The bolt has no class, so the fatigue strength of tempered steel was assumed; set "
     "bolt.fatigue_strength or bolt.class."},
    {JST_JOINT_NOTE_SOFT_WASHER, "soft_washer",
     "A washer is so soft that it acts as a spring. A load that enters the plates does not "
     "relieve it, so the joint opens far sooner than the load factor says; the checks of the "
     "clamp load count with that."},
    {JST_JOINT_NOTE_ASSUMED_INTRODUCTION, "assumed_introduction",
     "The clamp load suffices only because a load introduction factor of 1 was assumed; if the"
     " load enters near the interface, the joint opens, leaks or slips. Set "
     "load_introduction.factor or .type."},
    {JST_JOINT_NOTE_HOT_MARGIN, "hot_margin",
     "A hot part was checked with its strength at room temperature, and heat may weaken it by more "
     "than its margin; set its hot strength."},
    {JST_JOINT_NOTE_CONE_MARGIN, "cone_margin",
     "Fatigue passes, but by less than the possible error of the load factor. Either the flange is "
     "too wide for the cones of VDI 2230, or model.member is stiffer than those cones, or the load "
     "introduction factor is below 0.03."},
    {JST_JOINT_NOTE_EXTREME_TEMPERATURE, "extreme_temperature",
     "The bolt gets colder than the -50 degrees C to which its class is specified, a part gets "
     "hotter than 700 degrees C, where any bolt creeps, or a modulus is needed beyond the "
     "catalogue's table; set that hot or cold modulus."},
    {JST_JOINT_NOTE_SEPARATE_CASES, "separate_cases",
     "Fatigue is judged in each load case alone, but the cases together span a wider range; "
     "set fatigue.range to all_cases if they follow one another on one bolt."},
    {JST_JOINT_NOTE_ONE_CYCLE, "one_cycle",
     "The bolt fails in fatigue if the load cases follow one another as one cycle; set "
     "fatigue.range to all_cases if they do, or to each_case if they do not."},
    {JST_JOINT_NOTE_FIRST_CASE, "first_case",
     "This result is for the first load case alone; verify the joint to cover them all."},
    {JST_JOINT_NOTE_THREAD_COMPLIANCE, "thread_compliance",
     "The thread lies outside the range to which the formula for its teeth's compliance was "
     "fitted; give model.thread_compliance if it is known."},
    {JST_JOINT_NOTE_THIN_PLATES, "thin_plates",
     "The plates are thin enough to lever on the bolt if the load enters away from it, which "
     "raises the bolt force; set load_entry.kind and model.sharing = contact."},
    {JST_JOINT_NOTE_LEVERING, "levering",
     "The plates lever on the bolt: they bear on narrow rings, where the pressure is far above"
     " its mean, and the clamp force that remains does not keep the joint tight."},
    {JST_JOINT_NOTE_NEEDS_TESTS, "needs_tests",
     "A preload variation, relaxation, interface friction, fitting factor or allowable load is "
     "more favourable than NASA-STD-5020 allows without tests on at least six sets of parts; if "
     "tests back it, set nasa.tested."},
    {JST_JOINT_NOTE_BEYOND_CODE, "beyond_code",
     "The joint may fail in a way that this code leaves out, such as by fatigue, under the head or "
     "at its least preload; verify it by VDI 2230 too."},
    {JST_JOINT_NOTE_REDUCED_LOADABILITY, "reduced_loadability",
     "The head is weaker than the thread, so the permissible preload and the tension that the bolt "
     "bears are reduced by head.loadability. The fatigue of the head itself is not checked."},
    {JST_JOINT_NOTE_COUNTERSUNK, "countersunk",
     "The countersunk head is taken as flush, and as a flat face at half its height, which "
     "shortens the grip. That its cone spreads the hole, or bears on one side only, is not "
     "checked."},
    {JST_JOINT_NOTE_PREVAILING_TORQUE, "prevailing_torque",
     "The locking nut takes part of the torque, so the preload is lower than calculated; set "
     "tightening.prevailing_torque_max from its data sheet."},
    {JST_JOINT_NOTE_SLEEVE_YIELDS, "sleeve_yields",
     "The whole section of a sleeve or spacer is stressed beyond its yield strength. Its limiting "
     "pressure holds only where material around the face supports it, so it may collapse."},
    {JST_JOINT_NOTE_WEAK_BEARING, "weak_bearing",
     "The head is so low that it may shear off before the thread breaks, or a head or nut lies "
     "wholly over the hole under its washer, which may then dish; neither is checked. A given "
     "nasa.tensile_allowable or nasa.yield_allowable must already allow for a weak head."},
    {JST_JOINT_NOTE_NOT_SELF_LOCKING, "not_self_locking",
     "The thread's lead is too steep for the least friction, so the preload may turn the bolt "
     "loose."},
    {JST_JOINT_NOTE_GUIDE_VALUES, "guide_values",
     "A hot yield strength or a hot or cold modulus is a guide value from the catalogue's tables, "
     "or a strength that the material's standard does not state, such as a limiting pressure, is a "
     "cautious estimate. Set your own figure if you have one."},
    {JST_JOINT_NOTE_SPRING_RANGE, "spring_range",
     "A spring may be stiffer or less stable than calculated: discs are used beyond three quarters "
     "of their travel, are narrow, thin or too tall, or form a stack over three "
     "diameters long; or a coil is wound tighter than three times its wire."},
    {0},
};

JSTI_EXPORT const char *jst_joint_note_name(uint64_t note)
{
    return jsti_note_find(jsti_joint_notes, note)->name;
}

JSTI_EXPORT const char *jst_joint_note_text(uint64_t note)
{
    return jsti_note_find(jsti_joint_notes, note)->text;
}
