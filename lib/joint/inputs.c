/* SPDX-License-Identifier: MIT */
/* The table of a joint's inputs. */
#include "joint/joint.h"

static JSTI_CHOICES(head_kinds, "hex", "socket", "nut");
static JSTI_CHOICES(far_ends, "nut", "tapped");
static JSTI_CHOICES(hole_series, "fine", "medium", "coarse");
static JSTI_CHOICES(cone_kinds, "double", "single");
static JSTI_CHOICES(joint_types, "SV1", "SV2", "SV3", "SV4", "SV5", "SV6");
static JSTI_CHOICES(rollings, "before", "after");
static JSTI_CHOICES(friction_classes, "A", "B", "C", "D", "E");
static JSTI_CHOICES(methods, "torque", "calibrated_torque", "low_friction", "impulse", "impact",
                    "ultrasonic", "elongation", "hydraulic", "yield", "angle");

const struct jsti_range jsti_utilisation = {"", 1e-6, 1, false, "it is a fraction, not per cent"};
const struct jsti_range jsti_nut_factor = {"", 0.01, 1, false, "0.2 is usual"};

static const struct jsti_range warming = {"K", 0, 3000, false, "it is the change from assembly"};
static const struct jsti_range cooling = {"K", -3000, 0, false, "it is the change from assembly"};
static const struct jsti_range roughness = {"mm", 0, 0.16, false, "16 micrometres are 0.016 mm"};
static const struct jsti_range settling = {"mm", 0, 0.9, false, "8 micrometres are 0.008 mm"};
static const struct jsti_range scatter = {"", 1, 10, false, "it is greatest over least preload"};
static const struct jsti_range hardening = {"", 1, 2, false, NULL};
static const struct jsti_range grip_friction = {"", 1e-3, 2, false, NULL};
static const struct jsti_range planes = {"", 1, JSTI_LIST_LIMIT, true, NULL};
static const struct jsti_range area_moment = {"mm4", 1e-16, 1e24, false, NULL};
static const struct jsti_range lifetime = {"", 1, 1e15, false, NULL};
static const struct jsti_range slope = {"", 0.01, 10, false, "it is the tangent of the half angle"};

static const struct jsti_list shanks = {
    .name = "shanks",
    .count_offset = JSTI_JOINT_AT(shank_count),
    .offset = JSTI_JOINT_AT(shanks),
    .stride = sizeof(struct jsti_shank),
    .limit = JSTI_LIST_LIMIT,
};

static const struct jsti_list layers = {
    .name = "layers",
    .count_offset = JSTI_JOINT_AT(layer_count),
    .offset = JSTI_JOINT_AT(layers),
    .stride = sizeof(struct jsti_part),
    .limit = JSTI_LIST_LIMIT,
    .clear_text = jsti_clear_layer_material,
};

static const struct jsti_list cases = {
    .name = "cases",
    .count_offset = JSTI_JOINT_AT(case_count),
    .offset = JSTI_JOINT_AT(cases),
    .stride = sizeof(struct jsti_load_case),
    .limit = JSTI_LIST_LIMIT,
};

static void end_in_nut(void *handle)
{
    ((jst_joint *)handle)->given.far_end = JST_FAR_END_NUT;
}

static void end_in_tapped_hole(void *handle)
{
    ((jst_joint *)handle)->given.far_end = JST_FAR_END_TAPPED;
}

/* The leading fields of a row, for each kind of input. */
#define ROW(title, type, path, about)                                                              \
    .name = (title), .description = (about), .kind = (type), .offset = JSTI_JOINT_AT(path)
#define REAL(path, limits, about) ROW(#path, JST_QUANTITY_REAL, path, about), .range = &(limits)
#define CHOICE(path, names, about) ROW(#path, JST_QUANTITY_CHOICE, path, about), .choice = (names)
#define TEXT(name, store, about) name, about, JST_QUANTITY_TEXT, .text = &(store)
#define LENGTH_OF(items, count, about)                                                             \
    ROW(#items ".count", JST_QUANTITY_COUNT, count, about), .list = &(items)
/* NOLINTBEGIN(bugprone-macro-parentheses): a member's name takes none */
#define EACH(items, field, limits, about)                                                          \
    ROW(#items "[]." #field, JST_QUANTITY_REAL, items[0].field, about), .range = &(limits),        \
                                                                        .list = &(items)
/* NOLINTEND(bugprone-macro-parentheses) */
#define SAFETY(check, name, about)                                                                 \
    ROW("required_safety." name, JST_QUANTITY_REAL, required_safety[check],                        \
        "Required safety " about),                                                                 \
        .range = &jsti_factor

/* The rows that verification needs of a layer or a washer; `items` is its list, or null. */
/* clang-format off */
#define OF_PART(title, part, items, field, type, about)                                            \
    .name = title "." #field, .description = (about), .kind = (type), .list = (items),             \
    .offset = JSTI_JOINT_AT(part) + offsetof(struct jsti_part, field)
#define PART_REAL(title, part, items, field, limits, about)                                        \
    OF_PART(title, part, items, field, JST_QUANTITY_REAL, about), .range = &(limits)
#define IN_SERVICE(...)                                                                            \
    {PART_REAL(__VA_ARGS__, expansion, jsti_expansion, "Thermal expansion")},                      \
    {PART_REAL(__VA_ARGS__, limiting_pressure, jsti_strength, "Limiting surface pressure")},       \
    {PART_REAL(__VA_ARGS__, hot_temperature, warming, "The part's own warming")},                  \
    {PART_REAL(__VA_ARGS__, hot_modulus, jsti_modulus, "Young's modulus when hot")},               \
    {PART_REAL(__VA_ARGS__, hot_limiting_pressure, jsti_strength, "Limiting pressure when hot")},  \
    {PART_REAL(__VA_ARGS__, cold_temperature, cooling, "The part's own cooling")},                 \
    {PART_REAL(__VA_ARGS__, cold_modulus, jsti_modulus, "Young's modulus when cold")},             \
    {OF_PART(__VA_ARGS__, gasket, JST_QUANTITY_CHOICE, "Whether it is a gasket"),                  \
     .choice = jsti_yes_no}
/* clang-format on */

static const struct jst_quantity inputs[] = {
    {TEXT("bolt.designation", jsti_bolt_text, "Catalogue bolt, such as ISO 4014 M12x50-8.8")},
    {TEXT("bolt.thread", jsti_thread_text, "Thread, such as M12x1.25")},
    {TEXT("bolt.class", jsti_class_text, "Strength class, such as 10.9")},
    {REAL(bolt.length, jsti_length, "Length of the bolt under its head")},
    {REAL(bolt.bore, jsti_distance, "Bore through the whole bolt")},
    {REAL(bolt.modulus, jsti_modulus, "Young's modulus of the bolt")},
    {REAL(bolt.tensile_strength, jsti_strength, "Least tensile strength of the bolt")},
    {REAL(bolt.yield_strength, jsti_strength, "Least yield strength of the bolt")},
    {REAL(bolt.proof_strength, jsti_strength, "Stress under the bolt's proof load")},
    {REAL(bolt.shear_strength, jsti_strength, "Least shear strength of the bolt")},
    {REAL(bolt.fatigue_strength, jsti_strength,
          "Stress amplitude that the thread endures, in place of VDI's")},
    {CHOICE(bolt.rolled, rollings, "Whether the thread was rolled before or after heat treatment")},
    {REAL(bolt.expansion, jsti_expansion, "Thermal expansion of the bolt")},
    {REAL(bolt.hot_temperature, warming, "The bolt's own warming")},
    {REAL(bolt.hot_modulus, jsti_modulus, "Young's modulus of the bolt when hot")},
    {REAL(bolt.hot_yield_strength, jsti_strength,
          "Yield strength when hot; the others fall with it")},
    {REAL(bolt.cold_temperature, cooling, "The bolt's own cooling")},
    {REAL(bolt.cold_modulus, jsti_modulus, "Young's modulus of the bolt when cold")},

    {CHOICE(head.kind, head_kinds, "Kind of head; a nut makes the bolt a stud")},
    {REAL(head.height, jsti_length, "Height of the head")},
    {REAL(head.bearing_diameter, jsti_length, "Outer diameter of the head's bearing face")},
    {REAL(head.chamfer_diameter, jsti_length, "Diameter of the hole's chamfer at the head")},

    {LENGTH_OF(shanks, shank_count, "Number of plain shank sections")},
    {EACH(shanks, length, jsti_length, "Length of the section within the grip")},
    {EACH(shanks, diameter, jsti_length, "Diameter of the section")},
    {EACH(shanks, bore, jsti_distance, "Bore of the section")},

    {TEXT("nut.standard", jsti_nut_text, "Standard of the nut"), .on_set = end_in_nut},
    {REAL(nut.height, jsti_length, "Height of the nut"), .on_set = end_in_nut},
    {REAL(nut.bearing_diameter, jsti_length, "Outer diameter of the nut's bearing face"),
     .on_set = end_in_nut},
    {REAL(nut.modulus, jsti_modulus, "Young's modulus of the nut")},
    {REAL(nut.chamfer_diameter, jsti_length, "Diameter of the hole's chamfer at the nut")},
    {REAL(nut.width, jsti_length, "Width of the nut across flats")},
    {REAL(nut.shear_strength, jsti_strength, "Shear strength of a nut that is to be checked")},
    {REAL(nut.hot_shear_strength, jsti_strength, "Shear strength of the nut when hot")},

    {TEXT("tapped.material", jsti_material_text, "Material of the tapped part"),
     .slot = JSTI_TAPPED_SLOT, .on_set = end_in_tapped_hole},
    {REAL(tapped.engaged_length, jsti_length, "Length of thread in the tapped hole"),
     .on_set = end_in_tapped_hole},
    {REAL(tapped.modulus, jsti_modulus, "Young's modulus of the tapped part"),
     .on_set = end_in_tapped_hole},
    {REAL(tapped.seat_diameter, jsti_length,
          "Diameter of the tapped part's seat, for double cones")},
    {REAL(tapped.outer_diameter, jsti_length, "Diameter around the tapped hole, if it is narrow"),
     .on_set = end_in_tapped_hole},
    {REAL(tapped.tensile_strength, jsti_strength, "Least tensile strength of the tapped part"),
     .on_set = end_in_tapped_hole},
    {REAL(tapped.shear_strength, jsti_strength, "Least shear strength of the tapped part"),
     .on_set = end_in_tapped_hole},
    {REAL(tapped.hot_shear_strength, jsti_strength, "Shear strength of the tapped part when hot"),
     .on_set = end_in_tapped_hole},
    {REAL(tapped.limiting_pressure, jsti_strength, "Limiting surface pressure of the tapped part"),
     .on_set = end_in_tapped_hole},
    {CHOICE(far_end, far_ends, "Nut or tapped hole; the one last described")},

    {CHOICE(flange.hole_series, hole_series, "Series of a clearance hole that follows the bolt")},
    {REAL(flange.hole_diameter, jsti_length, "Diameter of the hole")},
    {REAL(flange.outer_diameter, jsti_length, "Outer diameter of the clamped parts")},
    {REAL(flange.surrounding_diameter, jsti_length, "Diameter of the solid around them")},

    {LENGTH_OF(layers, layer_count, "Number of clamped layers")},
    {TEXT("layers[].material", jsti_material_text, "Material of the layer"),
     .slot = JSTI_FIRST_LAYER_SLOT, .list = &layers},
    {EACH(layers, thickness, jsti_length, "Thickness of the layer")},
    {EACH(layers, hole_diameter, jsti_length, "Diameter of the layer's hole")},
    {EACH(layers, outer_diameter, jsti_length, "Outer diameter of the layer")},
    {EACH(layers, modulus, jsti_modulus, "Young's modulus of the layer")},
    {EACH(layers, poisson, jsti_poisson, "Poisson's ratio of the layer")},
    IN_SERVICE("layers[]", layers, &layers),

    {TEXT("head_washer.standard", jsti_washer_text, "Standard of the head's washer"),
     .slot = JST_END_HEAD},
    {TEXT("head_washer.material", jsti_material_text, "Material of the head's washer"),
     .slot = JST_END_HEAD},
    {REAL(head_washer.thickness, jsti_length, "Thickness of the head's washer")},
    {REAL(head_washer.hole_diameter, jsti_length, "Inner diameter of the head's washer")},
    {REAL(head_washer.outer_diameter, jsti_length, "Outer diameter of the head's washer")},
    {REAL(head_washer.modulus, jsti_modulus, "Young's modulus of the head's washer")},
    {REAL(head_washer.poisson, jsti_poisson, "Poisson's ratio of the head's washer")},
    IN_SERVICE("head_washer", head_washer, NULL),

    {TEXT("nut_washer.standard", jsti_washer_text, "Standard of the nut's washer"),
     .slot = JST_END_NUT},
    {TEXT("nut_washer.material", jsti_material_text, "Material of the nut's washer"),
     .slot = JST_END_NUT},
    {REAL(nut_washer.thickness, jsti_length, "Thickness of the nut's washer")},
    {REAL(nut_washer.hole_diameter, jsti_length, "Inner diameter of the nut's washer")},
    {REAL(nut_washer.outer_diameter, jsti_length, "Outer diameter of the nut's washer")},
    {REAL(nut_washer.modulus, jsti_modulus, "Young's modulus of the nut's washer")},
    {REAL(nut_washer.poisson, jsti_poisson, "Poisson's ratio of the nut's washer")},
    IN_SERVICE("nut_washer", nut_washer, NULL),

    {CHOICE(model.bolt, jst_bolt_model_name, "Model of the bolt")},
    {CHOICE(model.member, jst_member_model_name, "Model of the clamped parts")},
    {REAL(model.bolt_stiffness, jsti_stiffness, "Bolt stiffness, in place of its model")},
    {REAL(model.member_stiffness, jsti_stiffness, "Member stiffness, in place of its model")},
    {CHOICE(model.cones, cone_kinds, "Whether pressure spreads from both ends or the head alone")},
    {REAL(model.cone_slope, slope, "Slope of the models free_cone and free_sleeve")},
    {REAL(model.thread_factor, jsti_factor,
          "Factor on Birger's engaged thread; 2 for a loose fit")},
    {CHOICE(model.tapped_term, jsti_yes_no, "Whether a tapped part adds to the load factor")},

    {REAL(load_introduction.factor, jsti_fraction, "Load introduction factor n")},
    {CHOICE(load_introduction.type, joint_types, "Joint type of VDI 2230, which gives n")},
    {REAL(load_introduction.offset, jsti_distance,
          "From the bearing face to the solid's edge, ak")},
    {REAL(load_introduction.arm, jsti_distance, "From the solid's edge to the load, lA")},
    {REAL(load_introduction.height, jsti_length, "Height of the joint, h")},

    {REAL(eccentricity.clamping, jsti_coordinate, "From the body's axis to the bolt's, s sym")},
    {REAL(eccentricity.loading, jsti_distance, "From the body's axis to the axial load, a")},
    {REAL(interface.length, jsti_length, "Extent of the interface in the plane of bending, cT")},
    {REAL(interface.width, jsti_length, "Extent of the interface across that plane, b")},
    {REAL(interface.area, jsti_area, "Area of the interface less the hole, AD")},
    {REAL(interface.second_moment, area_moment, "Second moment of the interface, IBT")},
    {REAL(interface.edge, jsti_length, "From the body's axis to the edge on the load's side, u")},
    {REAL(interface.far_edge, jsti_length, "From the body's axis to the opposite edge")},
    {REAL(interface.shear_planes, planes, "Interfaces that share the transverse load, qF")},
    {REAL(interface.torque_planes, planes, "Interfaces that share the torque, qM")},
    {REAL(interface.friction_radius, jsti_length, "Radius at which friction resists a torque, ra")},

    {CHOICE(friction.class, friction_classes,
            "Friction class of VDI 2230, which gives both ranges")},
    {REAL(friction.thread, jsti_friction, "Least friction in the thread")},
    {REAL(friction.bearing, jsti_friction, "Least friction under the part that turns")},
    {REAL(friction.thread_max, jsti_friction, "Greatest friction in the thread")},
    {REAL(friction.bearing_max, jsti_friction, "Greatest friction under the part that turns")},
    {REAL(friction.interface, grip_friction, "Least friction in the interface")},

    {CHOICE(tightening.method, methods, "Method of tightening, which gives the factor")},
    {REAL(tightening.factor, scatter, "Tightening factor alpha A")},
    {REAL(tightening.utilisation, jsti_utilisation,
          "Share of the yield strength used in assembly")},
    {REAL(tightening.hardening, hardening, "Hardening of a bolt tightened past yield, kV")},
    {REAL(tightening.preload, jsti_force,
          "Greatest assembly preload, in place of the permissible")},
    {REAL(tightening.torque, jsti_torque, "Tightening torque, in place of a preload")},
    {REAL(tightening.torque_tolerance, jsti_torque, "Deviation of the torque either way")},
    {REAL(tightening.prevailing_torque, jsti_torque, "Least prevailing torque")},
    {REAL(tightening.prevailing_torque_max, jsti_torque, "Greatest prevailing torque")},

    {REAL(embedding.roughness, roughness, "Roughness Rz of the faces, which gives the amount")},
    {REAL(embedding.amount, settling, "Embedding of all faces together, fZ")},
    {REAL(temperature.hot, warming, "Greatest warming in service")},
    {REAL(temperature.cold, cooling, "Greatest cooling in service")},

    {LENGTH_OF(cases, case_count, "Number of load cases")},
    {EACH(cases, axial_max, jsti_signed_force, "Greatest axial load, positive in tension")},
    {EACH(cases, axial_min, jsti_signed_force, "Least axial load")},
    {EACH(cases, moment, jsti_moment,
          "Moment with the greatest load; positive lifts the load's side")},
    {EACH(cases, moment_at_min, jsti_moment, "Moment with the least load")},
    {EACH(cases, transverse_x, jsti_signed_force, "Transverse load along one direction")},
    {EACH(cases, transverse_y, jsti_signed_force, "Transverse load at right angles to that")},
    {EACH(cases, torque, jsti_moment, "Torque about the bolt's axis")},
    {EACH(cases, sealing_pressure, jsti_stress, "Pressure to seal against")},
    {EACH(cases, clamp_load, jsti_force, "Clamp load that must remain")},
    {EACH(cases, cycles, lifetime, "Number of load cycles; unlimited unless set")},

    {SAFETY(JST_CHECK_PRELOAD, "preload", "of the preload")},
    {SAFETY(JST_CHECK_ASSEMBLY, "assembly", "in assembly")},
    {SAFETY(JST_CHECK_YIELD, "yield", "against yield")},
    {SAFETY(JST_CHECK_FATIGUE, "fatigue", "against fatigue")},
    {SAFETY(JST_CHECK_HEAD_PRESSURE, "head_pressure", "of the pressure at the head")},
    {SAFETY(JST_CHECK_NUT_PRESSURE, "nut_pressure", "of the pressure at the nut")},
    {SAFETY(JST_CHECK_STRIPPING, "stripping", "against stripping")},
    {SAFETY(JST_CHECK_SLIP, "slip", "against slip")},
    {SAFETY(JST_CHECK_SHEAR, "shear", "against shear")},
    {SAFETY(JST_CHECK_OPENING, "opening", "against opening")},
    {SAFETY(JST_CHECK_SEALING, "sealing", "of the clamp load")},
    {SAFETY(JST_CHECK_SLACKENING, "slackening", "against slackening")},

    {REAL(shigley.proof_fraction, jsti_utilisation,
          "Preload over proof load; 0.9 if never undone")},
    {REAL(shigley.nut_factor, jsti_nut_factor, "Torque over preload and diameter, K")},
    {REAL(shigley.endurance_strength, jsti_strength, "Endurance strength of the thread, Se")},
};

const struct jsti_handle_type jsti_joint_type = {
    .name = "joint",
    .size = sizeof(jst_joint),
    .given_offset = offsetof(jst_joint, given),
    .in_offset = offsetof(jst_joint, in),
    .inputs = inputs,
    .input_count = JSTI_COUNT(inputs),
    .update = jsti_joint_update,
};
