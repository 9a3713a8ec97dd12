/* SPDX-License-Identifier: MIT */
/* The table of a joint's inputs. */
#include "joint/joint.h"

static JSTI_CHOICES(head_kinds, "hex", "socket", "nut");
static JSTI_CHOICES(far_ends, "nut", "tapped");
static JSTI_CHOICES(hole_series, "fine", "medium", "coarse");
static JSTI_CHOICES(cone_kinds, "double", "single");
static JSTI_CHOICES(joint_types, "SV1", "SV2", "SV3", "SV4", "SV5", "SV6");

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
#define EACH(items, field, limits, about)                                                          \
    ROW(#items "[]." #field, JST_QUANTITY_REAL, items[0].field, about), .range = &(limits),        \
                                                                        .list = &(items)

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

    {CHOICE(head.kind, head_kinds, "Kind of head; a nut makes the bolt a stud")},
    {REAL(head.height, jsti_length, "Height of the head")},
    {REAL(head.bearing_diameter, jsti_length, "Outer diameter of the head's bearing face")},

    {LENGTH_OF(shanks, shank_count, "Number of plain shank sections")},
    {EACH(shanks, length, jsti_length, "Length of the section within the grip")},
    {EACH(shanks, diameter, jsti_length, "Diameter of the section")},
    {EACH(shanks, bore, jsti_distance, "Bore of the section")},

    {TEXT("nut.standard", jsti_nut_text, "Standard of the nut"), .on_set = end_in_nut},
    {REAL(nut.height, jsti_length, "Height of the nut"), .on_set = end_in_nut},
    {REAL(nut.bearing_diameter, jsti_length, "Outer diameter of the nut's bearing face"),
     .on_set = end_in_nut},
    {REAL(nut.modulus, jsti_modulus, "Young's modulus of the nut")},

    {TEXT("tapped.material", jsti_material_text, "Material of the tapped part"),
     .slot = JSTI_TAPPED_SLOT, .on_set = end_in_tapped_hole},
    {REAL(tapped.engaged_length, jsti_length, "Length of thread in the tapped hole"),
     .on_set = end_in_tapped_hole},
    {REAL(tapped.modulus, jsti_modulus, "Young's modulus of the tapped part"),
     .on_set = end_in_tapped_hole},
    {REAL(tapped.seat_diameter, jsti_length,
          "Diameter of the tapped part's seat, for double cones")},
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

    {TEXT("head_washer.standard", jsti_washer_text, "Standard of the head's washer"),
     .slot = JST_END_HEAD},
    {TEXT("head_washer.material", jsti_material_text, "Material of the head's washer"),
     .slot = JST_END_HEAD},
    {REAL(head_washer.thickness, jsti_length, "Thickness of the head's washer")},
    {REAL(head_washer.hole_diameter, jsti_length, "Inner diameter of the head's washer")},
    {REAL(head_washer.outer_diameter, jsti_length, "Outer diameter of the head's washer")},
    {REAL(head_washer.modulus, jsti_modulus, "Young's modulus of the head's washer")},
    {REAL(head_washer.poisson, jsti_poisson, "Poisson's ratio of the head's washer")},

    {TEXT("nut_washer.standard", jsti_washer_text, "Standard of the nut's washer"),
     .slot = JST_END_NUT},
    {TEXT("nut_washer.material", jsti_material_text, "Material of the nut's washer"),
     .slot = JST_END_NUT},
    {REAL(nut_washer.thickness, jsti_length, "Thickness of the nut's washer")},
    {REAL(nut_washer.hole_diameter, jsti_length, "Inner diameter of the nut's washer")},
    {REAL(nut_washer.outer_diameter, jsti_length, "Outer diameter of the nut's washer")},
    {REAL(nut_washer.modulus, jsti_modulus, "Young's modulus of the nut's washer")},
    {REAL(nut_washer.poisson, jsti_poisson, "Poisson's ratio of the nut's washer")},

    {CHOICE(model.bolt, jsti_bolt_model_name, "Model of the bolt")},
    {CHOICE(model.member, jsti_member_model_name, "Model of the clamped parts")},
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

    {REAL(friction.thread, jsti_friction, "Least friction in the thread")},
    {REAL(friction.bearing, jsti_friction, "Least friction under the part that turns")},
    {REAL(tightening.preload, jsti_force, "Assembly preload")},
    {REAL(tightening.torque, jsti_torque, "Tightening torque, in place of a preload")},

    {LENGTH_OF(cases, case_count, "Number of load cases")},
    {EACH(cases, axial_max, jsti_signed_force, "Greatest axial load, positive in tension")},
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
