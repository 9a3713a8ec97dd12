/* SPDX-License-Identifier: MIT */
/* The table of a joint's inputs. */
#include "joint/joint.h"

JSTI_CHOICES(jsti_end_name, "head", "nut");
static JSTI_CHOICES(head_kinds, "hex", "socket", "nut");
static JSTI_CHOICES(far_ends, "nut", "tapped");
static JSTI_CHOICES(hole_series, "fine", "medium", "coarse");
static JSTI_CHOICES(cone_kinds, "double", "single");
static JSTI_CHOICES(joint_types, "SV1", "SV2", "SV3", "SV4", "SV5", "SV6");
static JSTI_CHOICES(sharings, "linear", "contact");
static JSTI_CHOICES(load_entries, "bearing", "rim", "ring");
static JSTI_CHOICES(fatigue_ranges, "each_case", "all_cases");
static JSTI_CHOICES(rollings, "before", "after");
static JSTI_CHOICES(friction_classes, "A", "B", "C", "D", "E");
static JSTI_CHOICES(methods, "torque", "calibrated_torque", "low_friction", "impulse", "impact",
                    "ultrasonic", "elongation", "hydraulic", "yield", "angle");

const struct jsti_range jsti_utilisation = {"", 1e-6, 1, false, "it is a fraction, not per cent"};
const struct jsti_range jsti_nut_factor = {"", 0.01, 1, false, "0.2 is usual"};

static const struct jsti_range warming = {"K", 0, 3000, false, "it is the change from assembly"};
static const struct jsti_range cooling = {"K", -3000, 0, false, "it is the change from assembly"};
static const struct jsti_range celsius = {"degC", JSTI_ABSOLUTE_ZERO, 2700, false, NULL};
static const struct jsti_range compliance = {"mm/N", -1, 1, false, NULL};
static const struct jsti_range layer_index = {"", 0, JSTI_LIST_LIMIT, true, NULL};
static const struct jsti_range roughness = {"mm", 0, 0.16, false, "16 micrometres are 0.016 mm"};
static const struct jsti_range settling = {"mm", 0, 0.9, false, "8 micrometres are 0.008 mm"};
static const struct jsti_range scatter = {"", 1, 10, false, "it is greatest over least preload"};
static const struct jsti_range hardening = {"", 1, 2, false, NULL};
static const struct jsti_range grip_friction = {"", 1e-3, 2, false, NULL};
static const struct jsti_range planes = {"", 1, JSTI_LIST_LIMIT, true, NULL};
static const struct jsti_range area_moment = {"mm4", 1e-16, 1e24, false, NULL};
static const struct jsti_range lifetime = {"", 1, 1e15, false, NULL};
static const struct jsti_range countersink = {"rad", 0, 2.5, false, "angles are in radians"};
static const struct jsti_range bolts = {"", 1, 10000, true, NULL};
static const struct jsti_range gasket_factor = {"", 0, 100, false,
                                                "it is a multiple of the pressure"};
static const struct jsti_range any_area = {"mm2", 0, 1e12, false, NULL};
static const struct jsti_range coils = {"", 1, 1000, false, NULL};
static const struct jsti_range share = {"", 0.1, 1, false, "it is a fraction, not per cent"};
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

static const struct jsti_list materials = {
    .name = "materials",
    .count_offset = JSTI_JOINT_AT(material_count),
    .offset = JSTI_JOINT_AT(materials),
    .stride = sizeof(struct jsti_own_material),
    .limit = JSTI_MOST_MATERIALS,
    .clear_text = jsti_clear_material_name,
};
static const struct jsti_list cases = {
    .name = "cases",
    .count_offset = JSTI_JOINT_AT(case_count),
    .offset = JSTI_JOINT_AT(cases),
    .stride = sizeof(struct jsti_load_case),
    .limit = JSTI_LIST_LIMIT,
};

/* The first column: what the vector path of sweeps does with the input. */
#define SWEEPS .vector = JSTI_VECTOR_SWEEPS
#define READS .vector = JSTI_VECTOR_READS
#define IGNORES .vector = JSTI_VECTOR_IGNORES
#define DECLINES .vector = JSTI_VECTOR_DECLINES

/* The second: whether its value can stay while a selection changes the bolt's size. */
#define ANY_SIZE .size_tie = JSTI_ANY_SIZE
#define ONE_SIZE .size_tie = JSTI_ONE_SIZE
#define ONE_NUT .size_tie = JSTI_ONE_NUT_SIZE

/* Optional, after the row: when a verdict uses the input, and which far end it implies. */
#define USED(condition) .needs = JSTI_##condition
#define ENDS_IN(far_end) .alternative = (1 + (far_end))

/* The rest of a row, for each kind of input. */
#define ROW(title, type, path, about)                                                              \
    .name = (title), .description = (about), .kind = (type), .offset = JSTI_JOINT_AT(path)
#define REAL(path, limits, about) ROW(#path, JST_QUANTITY_REAL, path, about), .range = &(limits)
#define CHOICE(path, names, about) ROW(#path, JST_QUANTITY_CHOICE, path, about), .choice = (names)
#define TEXT(title, store, about)                                                                  \
    .name = (title), .description = (about), .kind = JST_QUANTITY_TEXT, .text = &(store)
#define LENGTH_OF(items, count, about)                                                             \
    ROW(#items ".count", JST_QUANTITY_COUNT, count, about), .list = &(items)
/* NOLINTBEGIN(bugprone-macro-parentheses): a member's name takes none */
#define EACH(items, field, limits, about)                                                          \
    ROW(#items "[]." #field, JST_QUANTITY_REAL, items[0].field, about), .range = &(limits),        \
                                                                        .list = &(items)
/* NOLINTEND(bugprone-macro-parentheses) */

/* The rows that verification needs of a layer or a washer; `items` is its list, or null. */
/* clang-format off */
#define OF_PART(title, part, items, field, type, about)                                            \
    IGNORES, ANY_SIZE,                                                                             \
    .name = title "." #field, .description = (about), .kind = (type), .list = (items),             \
    .offset = JSTI_JOINT_AT(part) + offsetof(struct jsti_part, field)
#define PART_REAL(title, part, items, field, limits, about)                                        \
    OF_PART(title, part, items, field, JST_QUANTITY_REAL, about), .range = &(limits)
#define IN_SERVICE(...)                                                                            \
    {PART_REAL(__VA_ARGS__, expansion, jsti_expansion, "Thermal expansion"), USED(IF_THERMAL)},    \
    {PART_REAL(__VA_ARGS__, limiting_pressure, jsti_strength, "Limiting surface pressure")},       \
    {PART_REAL(__VA_ARGS__, hot_temperature, warming, "Warming of this part, in place of temperature.hot")},                  \
    {PART_REAL(__VA_ARGS__, hot_modulus, jsti_modulus, "Young's modulus when hot")},               \
    {PART_REAL(__VA_ARGS__, hot_limiting_pressure, jsti_strength, "Limiting pressure when hot")},  \
    {PART_REAL(__VA_ARGS__, cold_temperature, cooling, "Cooling of this part, in place of temperature.cold")},                 \
    {PART_REAL(__VA_ARGS__, cold_modulus, jsti_modulus, "Young's modulus when cold")},             \
    {OF_PART(__VA_ARGS__, gasket, JST_QUANTITY_CHOICE, "Whether it is a gasket"),                  \
     .choice = jsti_yes_no}

/* The rows of the spring at one end. */
#define OF_SPRING(spring, field, limits, about)                                                    \
    {DECLINES, ANY_SIZE, .name = #spring "." #field, .description = (about),                       \
     .kind = JST_QUANTITY_REAL, .range = &(limits),                                                \
     .offset = JSTI_JOINT_AT(spring) + offsetof(struct jsti_joint_spring_inputs, field)}
#define SPRING(spring, end)                                                                        \
    {DECLINES, ANY_SIZE, .slot = (end),                                                            \
     TEXT(#spring ".designation", jsti_joint_spring_text, "Standard disc spring, such as A45")},   \
    OF_SPRING(spring, outer_diameter, jsti_length, "Outer diameter of the spring"),                \
    OF_SPRING(spring, inner_diameter, jsti_length, "Inner diameter of the spring"),                \
    OF_SPRING(spring, thickness, jsti_length, "Nominal thickness of one disc"),                    \
    OF_SPRING(spring, reduced_thickness, jsti_length, "Thickness of a disc with contact flats"),   \
    OF_SPRING(spring, free_height, jsti_length, "Overall height of one unloaded disc"),            \
    OF_SPRING(spring, modulus, jsti_modulus, "Young's modulus of the discs"),                      \
    OF_SPRING(spring, parallel, jsti_disc_count, "Discs that are nested in each set"),             \
    OF_SPRING(spring, series, jsti_disc_count, "Sets of discs that face each other"),              \
    OF_SPRING(spring, face_friction, jsti_disc_friction_range, "Friction between nested discs"),   \
    OF_SPRING(spring, edge_friction, jsti_disc_friction_range, "Friction at the discs' edges"),    \
    OF_SPRING(spring, wire_diameter, jsti_length, "Diameter of a coil spring's wire"),             \
    OF_SPRING(spring, active_coils, coils, "Active coils of a coil spring"),                       \
    OF_SPRING(spring, shear_modulus, jsti_modulus, "Shear modulus of a coil spring's wire"),       \
    OF_SPRING(spring, rate, jsti_stiffness, "Rate of a spring that is known by nothing else"),     \
    OF_SPRING(spring, free_length, jsti_length, "Length of the unloaded spring"),                  \
    OF_SPRING(spring, solid_length, jsti_length, "Length of the spring when flat or solid"),       \
    OF_SPRING(spring, usable_share, share, "Share of the spring's travel that may be used"),       \
    OF_SPRING(spring, allowed_stress, jsti_strength, "Static stress that the spring may have"),    \
    OF_SPRING(spring, expansion, jsti_expansion, "Thermal expansion of the spring"),               \
    OF_SPRING(spring, hot_modulus_ratio, share, "Share of the spring's modulus that heat leaves"), \
    OF_SPRING(spring, washer.thickness, jsti_length, "Hard washer on the spring: its thickness"),  \
    OF_SPRING(spring, washer.outer_diameter, jsti_length, "Outer diameter of that washer"),        \
    OF_SPRING(spring, washer.hole_diameter, jsti_length, "Diameter of that washer's hole")
/* clang-format on */

static const struct jst_quantity inputs[] = {
    {READS, ANY_SIZE,
     TEXT("bolt.designation", jsti_bolt_text, "Catalogue bolt, such as ISO 4014 M12x50-8.8")},
    {READS, ONE_SIZE, TEXT("bolt.thread", jsti_thread_text, "Thread, such as M12x1.25")},
    {READS, ONE_SIZE, TEXT("bolt.class", jsti_class_text, "Strength class, such as 10.9")},
    {READS, ONE_SIZE,
     REAL(bolt.length, jsti_length, "Length under the head; a countersunk head is included")},
    {READS, ONE_SIZE, REAL(bolt.bore, jsti_distance, "Bore through the whole bolt")},
    {SWEEPS, ANY_SIZE, REAL(bolt.modulus, jsti_modulus, "Young's modulus of the bolt")},
    {IGNORES, ANY_SIZE, REAL(bolt.poisson, jsti_poisson, "Poisson's ratio of bolt and nut"),
     USED(IF_CONTACT)},
    {IGNORES, ONE_SIZE,
     REAL(bolt.tensile_strength, jsti_strength, "Least tensile strength of the bolt")},
    {IGNORES, ONE_SIZE,
     REAL(bolt.yield_strength, jsti_strength, "Least yield strength of the bolt")},
    {IGNORES, ANY_SIZE,
     REAL(bolt.proof_strength, jsti_strength, "Stress under the bolt's proof load")},
    {IGNORES, ONE_SIZE,
     REAL(bolt.shear_strength, jsti_strength, "Least shear strength of the bolt")},
    {IGNORES, ANY_SIZE,
     REAL(bolt.fatigue_strength, jsti_strength,
          "Stress amplitude that the thread endures, in place of VDI's"),
     USED(IF_VARYING)},
    {IGNORES, ANY_SIZE,
     CHOICE(bolt.rolled, rollings, "Whether the thread was rolled before or after heat treatment"),
     USED(IF_VDI_FATIGUE_STRENGTH)},
    {IGNORES, ANY_SIZE, REAL(bolt.expansion, jsti_expansion, "Thermal expansion of the bolt"),
     USED(IF_THERMAL)},
    {IGNORES, ANY_SIZE,
     REAL(bolt.hot_temperature, warming, "Warming of the bolt, in place of temperature.hot")},
    {IGNORES, ANY_SIZE,
     REAL(bolt.hot_modulus, jsti_modulus, "Young's modulus of the bolt when hot")},
    {IGNORES, ONE_SIZE,
     REAL(bolt.hot_yield_strength, jsti_strength,
          "Yield strength when hot, which scales the other strengths")},
    {IGNORES, ANY_SIZE,
     REAL(bolt.cold_temperature, cooling, "Cooling of the bolt, in place of temperature.cold")},
    {IGNORES, ANY_SIZE,
     REAL(bolt.cold_modulus, jsti_modulus, "Young's modulus of the bolt when cold")},

    {READS, ONE_SIZE, CHOICE(head.kind, head_kinds, "Kind of head; a nut makes the bolt a stud")},
    {SWEEPS, ONE_SIZE, REAL(head.height, jsti_length, "Height of the head")},
    {SWEEPS, ONE_SIZE,
     REAL(head.bearing_diameter, jsti_length, "Outer diameter of the head's bearing face")},
    {DECLINES, ONE_SIZE,
     REAL(head.chamfer_diameter, jsti_length, "Diameter of the hole's chamfer at the head")},
    {IGNORES, ANY_SIZE,
     REAL(head.loadability, share, "Share of the thread's breaking load that the head bears")},
    {DECLINES, ANY_SIZE,
     REAL(head.countersink_angle, countersink, "Angle of a countersunk head; 0 for a flat face")},

    {READS, ONE_SIZE, LENGTH_OF(shanks, shank_count, "Number of plain shank sections")},
    {SWEEPS, ANY_SIZE, EACH(shanks, length, jsti_length, "Length of the section within the grip")},
    {READS, ANY_SIZE, EACH(shanks, diameter, jsti_length, "Diameter of the section")},
    {READS, ANY_SIZE, EACH(shanks, bore, jsti_distance, "Bore of the section")},

    {READS, ANY_SIZE,
     TEXT("nut.standard", jsti_nut_text, "Standard of the nut, perhaps with its class"),
     ENDS_IN(JST_FAR_END_NUT), USED(IF_NUT)},
    {SWEEPS, ONE_NUT, REAL(nut.height, jsti_length, "Height of the nut's thread"),
     ENDS_IN(JST_FAR_END_NUT), USED(IF_FAR_NUT)},
    {SWEEPS, ONE_NUT,
     REAL(nut.bearing_diameter, jsti_length, "Outer diameter of the nut's bearing face"),
     ENDS_IN(JST_FAR_END_NUT), USED(IF_FAR_NUT)},
    {SWEEPS, ANY_SIZE, REAL(nut.modulus, jsti_modulus, "Young's modulus of the nut"), USED(IF_NUT)},
    {DECLINES, ONE_NUT,
     REAL(nut.chamfer_diameter, jsti_length, "Diameter of the hole's chamfer at the nut"),
     USED(IF_FAR_NUT)},
    {IGNORES, ONE_NUT, REAL(nut.width, jsti_length, "Width of the nut across flats"), USED(IF_NUT)},
    {IGNORES, ANY_SIZE,
     REAL(nut.shear_strength, jsti_strength, "Shear strength of a nut that is to be checked"),
     USED(IF_NUT)},
    {IGNORES, ANY_SIZE,
     REAL(nut.hot_shear_strength, jsti_strength, "Shear strength of the nut when hot"),
     USED(IF_NUT)},
    {IGNORES, ONE_NUT,
     REAL(nut.proof_load, jsti_force, "Load that the nut bears without stripping"),
     USED(IF_NUT_BY_PROOF_LOAD)},

    /* Before the parts, which can name a material only once it is defined. */
    {READS, ANY_SIZE, LENGTH_OF(materials, material_count, "Number of the design's own materials")},
    {READS, ANY_SIZE,
     TEXT("materials[].name", jsti_material_name_text, "Name by which parts use the material"),
     .list = &materials, USED(IF_MATERIALS_NAMED)},
    {READS, ANY_SIZE, EACH(materials, modulus, jsti_modulus, "Young's modulus")},
    {READS, ANY_SIZE, EACH(materials, poisson, jsti_poisson, "Poisson's ratio")},
    {IGNORES, ANY_SIZE, EACH(materials, expansion, jsti_expansion, "Thermal expansion")},
    {IGNORES, ANY_SIZE, EACH(materials, tensile_strength, jsti_strength, "Least tensile strength")},
    {IGNORES, ANY_SIZE, EACH(materials, shear_strength, jsti_strength, "Least shear strength")},
    {IGNORES, ANY_SIZE,
     EACH(materials, limiting_pressure, jsti_strength, "Limiting surface pressure")},
    {IGNORES, ANY_SIZE, EACH(materials, hot_modulus, jsti_modulus, "Young's modulus when hot")},
    {IGNORES, ANY_SIZE,
     EACH(materials, hot_shear_strength, jsti_strength, "Shear strength when hot")},
    {IGNORES, ANY_SIZE,
     EACH(materials, hot_limiting_pressure, jsti_strength, "Limiting pressure when hot")},
    {READS, ANY_SIZE, TEXT("tapped.material", jsti_material_text, "Material of the tapped part"),
     .slot = JSTI_TAPPED_SLOT, ENDS_IN(JST_FAR_END_TAPPED), USED(IF_TAPPED)},
    {SWEEPS, ANY_SIZE,
     REAL(tapped.engaged_length, jsti_length, "Length of thread in the tapped hole"),
     ENDS_IN(JST_FAR_END_TAPPED), USED(IF_TAPPED)},
    {SWEEPS, ANY_SIZE, REAL(tapped.modulus, jsti_modulus, "Young's modulus of the tapped part"),
     ENDS_IN(JST_FAR_END_TAPPED), USED(IF_TAPPED)},
    {IGNORES, ANY_SIZE, REAL(tapped.poisson, jsti_poisson, "Poisson's ratio of the tapped part"),
     USED(IF_TAPPED_CONTACT)},
    {DECLINES, ANY_SIZE, REAL(tapped.thickness, jsti_length, "Thickness of the tapped part"),
     USED(IF_TAPPED)},
    {SWEEPS, ANY_SIZE,
     REAL(tapped.seat_diameter, jsti_length,
          "Diameter of the tapped part's seat, for double cones"),
     USED(IF_TAPPED_SEAT)},
    {IGNORES, ANY_SIZE,
     REAL(tapped.outer_diameter, jsti_length, "Diameter around the tapped hole, if it is narrow"),
     ENDS_IN(JST_FAR_END_TAPPED), USED(IF_TAPPED)},
    {IGNORES, ANY_SIZE,
     REAL(tapped.tensile_strength, jsti_strength, "Least tensile strength of the tapped part"),
     ENDS_IN(JST_FAR_END_TAPPED), USED(IF_TAPPED)},
    {IGNORES, ANY_SIZE,
     REAL(tapped.shear_strength, jsti_strength, "Least shear strength of the tapped part"),
     ENDS_IN(JST_FAR_END_TAPPED), USED(IF_TAPPED)},
    {IGNORES, ANY_SIZE,
     REAL(tapped.hot_shear_strength, jsti_strength, "Shear strength of the tapped part when hot"),
     ENDS_IN(JST_FAR_END_TAPPED), USED(IF_TAPPED)},
    {IGNORES, ANY_SIZE,
     REAL(tapped.limiting_pressure, jsti_strength, "Limiting surface pressure of the tapped part"),
     ENDS_IN(JST_FAR_END_TAPPED), USED(IF_TAPPED)},
    {READS, ANY_SIZE,
     CHOICE(far_end, far_ends, "Nut or tapped hole; unless set, whichever was given last")},

    {READS, ANY_SIZE,
     CHOICE(flange.hole_series, hole_series, "Series of a clearance hole that follows the bolt"),
     USED(IF_NO_HOLE_DIAMETER)},
    {SWEEPS, ONE_SIZE, REAL(flange.hole_diameter, jsti_length, "Diameter of the hole")},
    {SWEEPS, ANY_SIZE,
     REAL(flange.outer_diameter, jsti_length, "Outer diameter of the clamped parts")},
    {SWEEPS, ANY_SIZE,
     REAL(flange.surrounding_diameter, jsti_length,
          "Diameter of the solid around the clamped parts, DA'")},
    {DECLINES, ANY_SIZE, REAL(flange.bolts, bolts, "Number of bolts that share a gasket's ring"),
     USED(IF_GASKET_RING)},
    {IGNORES, ANY_SIZE,
     REAL(flange.pressure_area, any_area,
          "Area on which the sealing pressure pulls, for each bolt"),
     USED(IF_SEALED)},

    {READS, ANY_SIZE, LENGTH_OF(layers, layer_count, "Number of clamped layers")},
    {READS, ANY_SIZE, TEXT("layers[].material", jsti_material_text, "Material of the layer"),
     .slot = JSTI_FIRST_LAYER_SLOT, .list = &layers},
    {SWEEPS, ANY_SIZE, EACH(layers, thickness, jsti_length, "Thickness of the layer")},
    {SWEEPS, ONE_SIZE, EACH(layers, hole_diameter, jsti_length, "Diameter of the layer's hole")},
    {SWEEPS, ANY_SIZE, EACH(layers, outer_diameter, jsti_length, "Outer diameter of the layer")},
    {SWEEPS, ANY_SIZE, EACH(layers, modulus, jsti_modulus, "Young's modulus of the layer")},
    {SWEEPS, ANY_SIZE, EACH(layers, poisson, jsti_poisson, "Poisson's ratio of the layer")},
    IN_SERVICE("layers[]", layers, &layers),
    {DECLINES, ANY_SIZE,
     EACH(layers, settling, jsti_distance, "Thickness that the layer loses after tightening")},
    {DECLINES, ANY_SIZE,
     EACH(layers, ring_inner_diameter, jsti_length, "Inner diameter of a gasket's whole ring")},
    {DECLINES, ANY_SIZE,
     EACH(layers, ring_outer_diameter, jsti_length, "Outer diameter of a gasket's whole ring")},
    {DECLINES, ANY_SIZE,
     EACH(layers, area_per_bolt, jsti_area, "Area of a gasket that each bolt presses")},
    {DECLINES, ANY_SIZE,
     EACH(layers, seating_stress, jsti_stress, "Least stress that seats a gasket in assembly")},
    {DECLINES, ANY_SIZE,
     EACH(layers, service_stress, jsti_stress, "Least stress that keeps a gasket tight")},
    {DECLINES, ANY_SIZE,
     EACH(layers, gasket_factor, gasket_factor, "A gasket's least stress over the pressure, m")},

    {READS, ANY_SIZE,
     TEXT("head_washer.standard", jsti_washer_text, "Standard of the head's washer"),
     .slot = JST_END_HEAD},
    {READS, ANY_SIZE,
     TEXT("head_washer.material", jsti_material_text, "Material of the head's washer"),
     .slot = JST_END_HEAD},
    {SWEEPS, ANY_SIZE, REAL(head_washer.thickness, jsti_length, "Thickness of the head's washer")},
    {SWEEPS, ONE_SIZE,
     REAL(head_washer.hole_diameter, jsti_length, "Inner diameter of the head's washer")},
    {SWEEPS, ANY_SIZE,
     REAL(head_washer.outer_diameter, jsti_length, "Outer diameter of the head's washer")},
    {SWEEPS, ANY_SIZE,
     REAL(head_washer.modulus, jsti_modulus, "Young's modulus of the head's washer")},
    {SWEEPS, ANY_SIZE,
     REAL(head_washer.poisson, jsti_poisson, "Poisson's ratio of the head's washer")},
    IN_SERVICE("head_washer", head_washer, NULL),

    {READS, ANY_SIZE, TEXT("nut_washer.standard", jsti_washer_text, "Standard of the nut's washer"),
     .slot = JST_END_NUT},
    {READS, ANY_SIZE,
     TEXT("nut_washer.material", jsti_material_text, "Material of the nut's washer"),
     .slot = JST_END_NUT},
    {SWEEPS, ANY_SIZE, REAL(nut_washer.thickness, jsti_length, "Thickness of the nut's washer")},
    {SWEEPS, ONE_SIZE,
     REAL(nut_washer.hole_diameter, jsti_length, "Inner diameter of the nut's washer")},
    {SWEEPS, ANY_SIZE,
     REAL(nut_washer.outer_diameter, jsti_length, "Outer diameter of the nut's washer")},
    {SWEEPS, ANY_SIZE,
     REAL(nut_washer.modulus, jsti_modulus, "Young's modulus of the nut's washer")},
    {SWEEPS, ANY_SIZE,
     REAL(nut_washer.poisson, jsti_poisson, "Poisson's ratio of the nut's washer")},
    IN_SERVICE("nut_washer", nut_washer, NULL),

    SPRING(head_spring, JST_END_HEAD),
    SPRING(nut_spring, JST_END_NUT),

    {READS, ANY_SIZE, CHOICE(model.bolt, jst_bolt_model_name, "Model of the bolt"),
     USED(IF_BOLT_MODEL)},
    {READS, ANY_SIZE, CHOICE(model.member, jst_member_model_name, "Model of the clamped parts"),
     USED(IF_MEMBER_MODEL)},
    {DECLINES, ONE_SIZE,
     REAL(model.bolt_stiffness, jsti_stiffness, "Bolt stiffness, in place of its model"),
     USED(IF_LINEAR)},
    {DECLINES, ONE_SIZE,
     REAL(model.member_stiffness, jsti_stiffness, "Member stiffness, in place of its model"),
     USED(IF_LINEAR)},
    {READS, ANY_SIZE,
     CHOICE(model.cones, cone_kinds, "Whether pressure spreads from both ends or the head alone")},
    {SWEEPS, ANY_SIZE,
     REAL(model.cone_slope, slope, "Slope of the models free_cone and free_sleeve"),
     USED(IF_FREE_SLOPE)},
    {READS, ANY_SIZE,
     REAL(model.thread_factor, jsti_factor, "Factor on Birger's engaged thread; 2 for a loose fit"),
     USED(IF_BIRGER_BOLT)},
    {READS, ANY_SIZE,
     CHOICE(model.tapped_term, jsti_yes_no, "Whether a tapped part adds to the load factor"),
     USED(IF_TAPPED)},
    {IGNORES, ANY_SIZE,
     CHOICE(model.sharing, sharings,
            "Whether a load is shared by straight lines, or by the whole joint with contact")},
    {IGNORES, ONE_SIZE,
     REAL(model.thread_compliance, compliance,
          "Compliance of the thread's teeth, in place of its formula"),
     USED(IF_CONTACT)},

    {IGNORES, ANY_SIZE,
     CHOICE(load_entry.kind, load_entries, "Where the axial load enters the parts"),
     USED(IF_CONTACT)},
    {IGNORES, ANY_SIZE,
     REAL(load_entry.head_layer, layer_index, "Index of the loaded layer on the head's side"),
     USED(IF_CONTACT)},
    {IGNORES, ANY_SIZE,
     REAL(load_entry.far_layer, layer_index,
          "Index of the other loaded layer; layers.count is the tapped part"),
     USED(IF_CONTACT)},
    {IGNORES, ANY_SIZE,
     REAL(load_entry.inner_diameter, jsti_length, "Inner diameter of the loaded ring"),
     USED(IF_CONTACT)},
    {IGNORES, ANY_SIZE,
     REAL(load_entry.outer_diameter, jsti_length, "Outer diameter of the loaded ring"),
     USED(IF_CONTACT)},

    {SWEEPS, ANY_SIZE, REAL(load_introduction.factor, jsti_fraction, "Load introduction factor n"),
     USED(IF_LINEAR)},
    {READS, ANY_SIZE,
     CHOICE(load_introduction.type, joint_types, "Joint type of VDI 2230, which gives n"),
     USED(IF_NO_INTRODUCTION_FACTOR)},
    {READS, ANY_SIZE,
     REAL(load_introduction.offset, jsti_distance, "From the bearing face to the solid's edge, ak"),
     USED(IF_JOINT_TYPE)},
    {READS, ANY_SIZE,
     REAL(load_introduction.arm, jsti_distance, "From the solid's edge to the load, lA"),
     USED(IF_JOINT_TYPE)},
    {READS, ANY_SIZE, REAL(load_introduction.height, jsti_length, "Height of the joint, h"),
     USED(IF_JOINT_TYPE)},

    {READS, ANY_SIZE,
     REAL(eccentricity.clamping, jsti_coordinate, "From the body's axis to the bolt's, s sym")},
    {READS, ANY_SIZE,
     REAL(eccentricity.loading, jsti_distance, "From the body's axis to the axial load, a")},
    {IGNORES, ANY_SIZE,
     REAL(interface.length, jsti_length, "Extent of the interface in the plane of bending, cT")},
    {IGNORES, ANY_SIZE,
     REAL(interface.width, jsti_length, "Extent of the interface across the plane of bending, b")},
    {IGNORES, ANY_SIZE, REAL(interface.area, jsti_area, "Area of the interface less the hole, AD")},
    {IGNORES, ANY_SIZE,
     REAL(interface.second_moment, area_moment, "Second moment of the interface, IBT")},
    {IGNORES, ANY_SIZE,
     REAL(interface.edge, jsti_length, "From the body's axis to the edge on the load's side, u")},
    {IGNORES, ANY_SIZE,
     REAL(interface.far_edge, jsti_length, "From the body's axis to the opposite edge")},
    {IGNORES, ANY_SIZE,
     REAL(interface.shear_planes, planes, "Interfaces that share the transverse load, qF"),
     USED(IF_SHEARED)},
    {IGNORES, ANY_SIZE,
     REAL(interface.torque_planes, planes, "Interfaces that share the torque, qM"),
     USED(IF_TWISTED)},
    {IGNORES, ANY_SIZE,
     REAL(interface.friction_radius, jsti_length, "Radius at which friction resists a torque, ra"),
     USED(IF_TWISTED)},

    {IGNORES, ANY_SIZE,
     CHOICE(friction.class, friction_classes,
            "Class of VDI 2230 for friction in thread and bearing face"),
     USED(IF_FRICTION_MISSING)},
    {IGNORES, ANY_SIZE, REAL(friction.thread, jsti_friction, "Least friction in the thread")},
    {IGNORES, ANY_SIZE,
     REAL(friction.bearing, jsti_friction, "Least friction under the part that turns")},
    {IGNORES, ANY_SIZE, REAL(friction.thread_max, jsti_friction, "Greatest friction in the thread"),
     USED(IF_FRICTION_SCATTERS)},
    {IGNORES, ANY_SIZE,
     REAL(friction.bearing_max, jsti_friction, "Greatest friction under the part that turns"),
     USED(IF_BY_TORQUE)},
    {IGNORES, ANY_SIZE, REAL(friction.interface, grip_friction, "Least friction in the interface"),
     USED(IF_SHEARED)},

    {IGNORES, ANY_SIZE,
     CHOICE(tightening.method, methods, "Method of tightening, which gives tightening.factor")},
    {IGNORES, ANY_SIZE,
     REAL(tightening.factor, scatter, "Greatest over least assembly preload, alpha A")},
    {IGNORES, ANY_SIZE,
     REAL(tightening.utilisation, jsti_utilisation,
          "Share of the yield strength used in assembly")},
    {IGNORES, ANY_SIZE,
     REAL(tightening.hardening, hardening, "Hardening of a bolt tightened past yield, kV"),
     USED(IF_PAST_YIELD)},
    {IGNORES, ANY_SIZE,
     REAL(tightening.preload, jsti_force,
          "Greatest assembly preload, in place of the permissible")},
    {IGNORES, ONE_SIZE,
     REAL(tightening.torque, jsti_torque, "Tightening torque, in place of a preload")},
    {IGNORES, ANY_SIZE,
     REAL(tightening.torque_tolerance, jsti_torque, "Deviation of the torque either way"),
     USED(IF_BY_TORQUE)},
    {IGNORES, ANY_SIZE, REAL(tightening.prevailing_torque, jsti_torque, "Least prevailing torque")},
    {IGNORES, ANY_SIZE,
     REAL(tightening.prevailing_torque_max, jsti_torque, "Greatest prevailing torque"),
     USED(IF_BY_TORQUE)},

    {IGNORES, ANY_SIZE,
     REAL(embedding.roughness, roughness,
          "Roughness Rz of the faces, which gives embedding.amount"),
     USED(IF_NO_EMBEDDING_AMOUNT)},
    {IGNORES, ANY_SIZE, REAL(embedding.amount, settling, "Embedding of all faces together, fZ")},
    {IGNORES, ANY_SIZE, REAL(temperature.hot, warming, "Greatest warming in service")},
    {IGNORES, ANY_SIZE, REAL(temperature.cold, cooling, "Greatest cooling in service")},
    {IGNORES, ANY_SIZE, REAL(temperature.assembly, celsius, "Temperature at assembly")},
    {IGNORES, ANY_SIZE, REAL(temperature.highest, celsius, "Highest temperature in service")},
    {IGNORES, ANY_SIZE, REAL(temperature.lowest, celsius, "Lowest temperature in service")},
    {IGNORES, ANY_SIZE,
     CHOICE(fatigue.range, fatigue_ranges,
            "Whether each load case is a cycle of its own, or all of them form one"),
     USED(IF_SEVERAL_CASES)},

    {IGNORES, ANY_SIZE, LENGTH_OF(cases, case_count, "Number of load cases")},
    {IGNORES, ANY_SIZE,
     EACH(cases, axial_max, jsti_signed_force, "Greatest axial load, positive in tension")},
    {IGNORES, ANY_SIZE, EACH(cases, axial_min, jsti_signed_force, "Least axial load")},
    {IGNORES, ANY_SIZE,
     EACH(cases, moment, jsti_moment,
          "Moment with the greatest load; positive lifts the load's side")},
    {IGNORES, ANY_SIZE, EACH(cases, moment_at_min, jsti_moment, "Moment with the least load")},
    {IGNORES, ANY_SIZE,
     EACH(cases, transverse_x, jsti_signed_force, "Transverse load along one direction")},
    {IGNORES, ANY_SIZE,
     EACH(cases, transverse_y, jsti_signed_force,
          "Transverse load at right angles to transverse_x")},
    {IGNORES, ANY_SIZE, EACH(cases, torque, jsti_moment, "Torque about the bolt's axis")},
    {IGNORES, ANY_SIZE, EACH(cases, sealing_pressure, jsti_stress, "Pressure to seal against")},
    {IGNORES, ANY_SIZE, EACH(cases, clamp_load, jsti_force, "Clamp load that must remain")},
    {IGNORES, ANY_SIZE,
     EACH(cases, cycles, lifetime, "Number of load cycles; unlimited unless set"),
     USED(IF_VDI_FATIGUE_STRENGTH)},
};

const struct jsti_handle_type jsti_joint_type = {
    .name = "joint",
    .size = sizeof(jst_joint),
    .given_offset = offsetof(jst_joint, given),
    .in_offset = offsetof(jst_joint, in),
    .inputs = inputs,
    .input_count = JSTI_COUNT(inputs),
    .further_input = jsti_joint_code_input,
    .record = jsti_joint_record,
    .update = jsti_joint_update,
};
