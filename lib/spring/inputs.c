/* SPDX-License-Identifier: MIT */
/* The spring's inputs by name. */
#include "spring/spring.h"

static const struct jsti_range coil_count = {"", 0.01, 1e5, false, NULL};
static const struct jsti_range coil_step = {"", 0, 10, false, NULL};
static const struct jsti_range density = {"kg/m3", 100, 3e4, false, "steel has 7850 kg/m3"};
static const struct jsti_range cycles = {"", 1, 1e15, false, NULL};
static const struct jsti_range frequency = {"Hz", 0, 1e6, false, NULL};
static const struct jsti_range load_factor = {"", -1e3, 1e3, false, NULL};
static const struct jsti_range wind_up = {"rad", 0, 1e4, false, NULL};
static const struct jsti_range swing = {"rad", 1e-4, 1e4, false, NULL};
static const struct jsti_range aspect = {"", 0.25, 4, false, NULL};

JSTI_CHOICES(jsti_spring_kind_name, "compression", "extension", "torsion");
JSTI_CHOICES(jsti_spring_method_name, "en13906", "shigley");
JSTI_CHOICES(jsti_spring_place_name, "weakest", "body", "solid", "loop", "bend");

static JSTI_CHOICES(corrections, "none", "direct_shear", "wahl", "bergstraesser", "elastic");
static JSTI_CHOICES(seatings, "parallel_plates", "clamped_pivoted", "pivoted", "clamped_free",
                    "guided");
static JSTI_CHOICES(families, "cold_drawn", "tempered", "stainless", "non_ferrous");
static JSTI_CHOICES(ends, "open", "open_ground", "closed", "closed_ground", "cold_ground",
                    "cold_unground", "hot_ground", "hot_unground", "classical", "none");
static JSTI_CHOICES(gap_rules, "classical", "en13906", "shigley");
static JSTI_CHOICES(criteria, "gerber", "goodman", "sines");
static JSTI_CHOICES(wire_series, "metric", "inch");
static JSTI_CHOICES(goals, "lightest", "shortest", "narrowest");

static jst_status set_grade(void *handle, size_t index, const char *text)
{
    jst_spring *spring = handle;

    (void)index;
    if (text)
        return jsti_wire_parse(text, &spring->grade);
    spring->grade = NULL;
    return JST_OK;
}

static jst_origin get_grade(const void *handle, size_t index, const char **text)
{
    const jst_spring *spring = handle;

    (void)index;
    if (!spring->grade)
        return JST_ORIGIN_UNSET;
    *text = spring->grade->name;
    return JST_ORIGIN_EXPLICIT;
}

static jst_status set_design_grades(void *handle, size_t index, const char *text)
{
    jst_spring *spring = handle;

    (void)index;
    if (text)
        return jsti_wire_parse_list(text, &spring->design_grades);
    memset(&spring->design_grades, 0, sizeof spring->design_grades);
    return JST_OK;
}

static jst_origin get_design_grades(const void *handle, size_t index, const char **text)
{
    const jst_spring *spring = handle;

    (void)index;
    *text = spring->design_grades.names;
    return spring->design_grades.set ? JST_ORIGIN_EXPLICIT : JST_ORIGIN_UNSET;
}

static const struct jsti_text grade = {set_grade, get_grade};
static const struct jsti_text design_grades = {set_design_grades, get_design_grades};

/*
 * Of several ways to say one thing, the last that is set wins. They lie side by side in `given`,
 * and `winners` has a bit for each that belongs to the way just set.
 */
static void displace(double *given, double *displaced, size_t count, unsigned winners)
{
    bool has_rival = false;

    for (size_t i = 0; i < count; i++)
        has_rival |= !(winners >> i & 1) && jsti_known(given[i]);
    for (size_t i = 0; i < count && has_rival; i++) {
        displaced[i] = winners >> i & 1 ? 0 : jsti_or(given[i], 0);
        given[i] = winners >> i & 1 ? given[i] : NAN;
    }
}

static void restore(double *given, double *displaced, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (jsti_known(given[i]))
            return;
    for (size_t i = 0; i < count; i++) {
        given[i] = displaced[i] > 0 ? displaced[i] : NAN;
        displaced[i] = 0;
    }
}

#define WAYS(handle, first_input, group)                                                           \
    (double *)((char *)&((jst_spring *)(handle))->given + JSTI_SPRING_AT(first_input)),            \
        ((jst_spring *)(handle))->displaced.group, JSTI_COUNT(((jst_spring *)0)->displaced.group)

void jsti_spring_restore_displaced(jst_spring *spring)
{
    restore(WAYS(spring, wire.diameter, wire));
    restore(WAYS(spring, coils.mean_diameter, diameter));
    restore(WAYS(spring, coils.free_length, length));
}

static void by_round_wire(void *handle)
{
    displace(WAYS(handle, wire.diameter, wire), 1);
}

static void by_rectangular_wire(void *handle)
{
    displace(WAYS(handle, wire.diameter, wire), 2 | 4);
}

static void by_mean_diameter(void *handle)
{
    displace(WAYS(handle, coils.mean_diameter, diameter), 1);
}

static void by_outer_diameter(void *handle)
{
    displace(WAYS(handle, coils.mean_diameter, diameter), 2);
}

static void by_free_length(void *handle)
{
    displace(WAYS(handle, coils.free_length, length), 1);
}

static void by_pitch(void *handle)
{
    displace(WAYS(handle, coils.free_length, length), 2);
}

static void by_usable_travel(void *handle)
{
    displace(WAYS(handle, coils.free_length, length), 4);
}

#define INPUT(input, kind_, text)                                                                  \
    .name = #input, .description = (text), .kind = (kind_), .offset = JSTI_SPRING_AT(input)
#define EITHER(input, range_, on_set_, text)                                                       \
    {                                                                                              \
        INPUT(input, JST_QUANTITY_REAL, text), .range = &(range_), .on_set = (on_set_)             \
    }
#define REAL(input, range, text) EITHER(input, range, NULL, text)
#define CHOICE(input, names, text)                                                                 \
    {                                                                                              \
        INPUT(input, JST_QUANTITY_CHOICE, text), .choice = (names)                                 \
    }

static const struct jst_quantity inputs[] = {
    CHOICE(kind, jsti_spring_kind_name, "Kind of spring"),
    CHOICE(method, jsti_spring_method_name, "Method of every check"),
    CHOICE(correction, corrections, "Factor on reported stresses"),
    CHOICE(seating, seatings, "How a compression spring is held against buckling"),

    {"wire.grade", "Grade of wire in the catalogue", JST_QUANTITY_TEXT, .text = &grade},
    EITHER(wire.diameter, jsti_length, by_round_wire, "Diameter d of round wire"),
    EITHER(wire.width, jsti_length, by_rectangular_wire, "Radial side b of rectangular wire"),
    EITHER(wire.height, jsti_length, by_rectangular_wire, "Axial side h of rectangular wire"),
    REAL(wire.tolerance, jsti_distance, "Added to the wire's height in solid and body lengths"),
    REAL(wire.modulus, jsti_modulus, "Young's modulus E"),
    REAL(wire.shear_modulus, jsti_modulus, "Shear modulus G"),
    REAL(wire.density, density, "Density"),
    REAL(wire.tensile_strength, jsti_strength, "Least tensile strength Rm"),
    CHOICE(wire.family, families, "Family of wire, for Shigley's limits"),
    CHOICE(wire.series, wire_series, "Standard diameters that sizing and design choose from"),

    EITHER(coils.mean_diameter, jsti_length, by_mean_diameter, "Mean coil diameter D"),
    EITHER(coils.outer_diameter, jsti_length, by_outer_diameter, "Outer diameter, instead of D"),
    REAL(coils.active, coil_count, "Active coils n, with the share of loops or legs"),
    REAL(coils.total, coil_count, "All coils, without loops or legs"),
    CHOICE(coils.ends, ends, "Ends of a compression spring"),
    EITHER(coils.free_length, jsti_length, by_free_length, "Unloaded length L0"),
    EITHER(coils.pitch, jsti_length, by_pitch, "Pitch of a compression spring, instead of L0"),
    EITHER(coils.usable_travel, jsti_length, by_usable_travel,
           "Travel to the least working length, instead of L0"),
    REAL(coils.initial_tension, jsti_force, "Initial tension Fi of an extension spring"),
    CHOICE(coils.hot_coiled, jsti_yes_no, "Whether the spring is coiled hot"),
    CHOICE(coils.bench_coiled, jsti_yes_no,
           "Whether it is coiled on a bench, not an automatic coiler"),
    CHOICE(coils.peened, jsti_yes_no, "Whether it is shot-peened"),
    CHOICE(coils.preset, jsti_yes_no, "Whether a compression spring has its set removed"),

    CHOICE(gaps.rule, gap_rules, "Rule for the gaps at the least working length"),
    REAL(gaps.ratio, jsti_fraction, "Classical gap over the wire's height"),
    REAL(gaps.size, jsti_length, "Classical gap"),

    REAL(hooks.loop_diameter, jsti_length, "Mean diameter of a loop, twice the force's arm"),
    REAL(hooks.loop_radius, jsti_length, "Mean radius of curvature r1 of a loop"),
    REAL(hooks.bend_radius, jsti_length, "Mean radius r2 of the bend from body to loop"),

    REAL(legs.first_length, jsti_distance, "Flexing length of a torsion spring's first leg"),
    REAL(legs.second_length, jsti_distance, "Flexing length of its second leg"),
    CHOICE(legs.radial, jsti_yes_no, "Whether the legs are radial, not tangential"),
    REAL(legs.bend_radius, jsti_length, "Mean radius of the sharpest bend in a leg"),

    REAL(load.lower_force, jsti_force, "Lower working force F1"),
    REAL(load.upper_force, jsti_force, "Upper working force F2"),
    REAL(load.lower_moment, jsti_torque, "Lower working moment M1 of a torsion spring"),
    REAL(load.upper_moment, jsti_torque, "Upper working moment M2 of a torsion spring"),
    REAL(load.lower_length, jsti_length, "Installed length L1, in place of F1"),
    REAL(load.upper_length, jsti_length, "Working length L2, in place of F2"),
    REAL(load.lower_angle, wind_up, "Installed wind-up of a torsion spring, in place of M1"),
    REAL(load.upper_angle, wind_up, "Working wind-up of a torsion spring, in place of M2"),
    REAL(load.cycles, cycles, "Life wanted; unless set, the longest that the data cover"),
    REAL(load.frequency, frequency, "Forcing frequency"),
    CHOICE(load.dynamic, jsti_yes_no, "Whether the duty is dynamic, as with cycles or a frequency"),

    CHOICE(fatigue.criterion, criteria, "Limit line of Shigley's fatigue check"),
    REAL(fatigue.amplitude, jsti_strength, "Amplitude of a measured endurance point, for Shigley"),
    REAL(fatigue.mean, jsti_stress, "Mean stress of a measured endurance point, for Shigley"),

    REAL(duty.stroke, jsti_length, "Wanted travel from F1 to F2"),
    REAL(duty.angle, swing, "Wanted wind-up of a torsion spring from M1 to M2"),
    REAL(duty.index, jsti_factor, "Wanted spring index D/d, or D/b"),
    REAL(duty.allowed_stress, jsti_strength, "Stress allowed in the coils at the upper load"),
    CHOICE(duty.correction, corrections, "Curvature factor on the stress that sizing limits"),
    REAL(duty.aspect, aspect, "Wanted b/h of rectangular wire; round wire unless set"),
    REAL(duty.coil_step, coil_step, "Step that active coils are rounded to; 0 for none"),

    REAL(limits.bore, jsti_length, "Bore that the spring must fit in, or greatest outer diameter"),
    REAL(limits.rod, jsti_length, "Rod or arbor that it must fit over"),
    REAL(limits.installed_length, jsti_length,
         "Greatest length at F1, or of a torsion spring's wound body"),
    REAL(limits.solid_length, jsti_length, "Greatest solid length"),
    REAL(limits.surge_frequency, frequency, "Least surge frequency"),

    CHOICE(design.goal, goals, "Which spring a design prefers; the lightest unless set"),
    {"design.grades", "Grades that a design chooses from, such as SM, DH", JST_QUANTITY_TEXT,
     .text = &design_grades},

    REAL(mount.preload, jsti_force, "Preload of the joint that the spring sits in"),
    REAL(mount.settling, jsti_distance, "Settling of that joint"),
    REAL(mount.bolt_diameter, jsti_length, "Diameter of its bolt"),
    REAL(mount.bolt_stiffness, jsti_stiffness, "Stiffness of its bolt"),
    REAL(mount.member_stiffness, jsti_stiffness, "Stiffness of its clamped parts"),
    REAL(mount.clamping_stiffness, jsti_stiffness,
         "Stiffness of those parts under eccentric clamping"),
    REAL(mount.load_factor, load_factor, "Its load factor without the spring"),
};

static const jst_quantity *required_safety(size_t index)
{
    return jsti_required_safety_at(&jsti_spring_code, index);
}

const struct jsti_handle_type jsti_spring_type = {
    .name = "spring",
    .size = sizeof(jst_spring),
    .given_offset = offsetof(jst_spring, given),
    .in_offset = offsetof(jst_spring, in),
    .inputs = inputs,
    .input_count = JSTI_COUNT(inputs),
    .further_input = required_safety,
    .update = jsti_spring_update,
};

JSTI_EXPORT const jst_quantity *jst_spring_input(size_t index)
{
    return jsti_input_at(&jsti_spring_type, index);
}

JSTI_EXPORT jst_status jst_spring_set(jst_spring *spring, const char *name, double value)
{
    return jsti_set(&jsti_spring_type, spring, name, value);
}

JSTI_EXPORT jst_status jst_spring_get(const jst_spring *spring, const char *name, double *value)
{
    return jsti_get(&jsti_spring_type, spring, name, value);
}

JSTI_EXPORT jst_status jst_spring_unset(jst_spring *spring, const char *name)
{
    return jsti_unset(&jsti_spring_type, spring, name);
}

JSTI_EXPORT jst_status jst_spring_set_text(jst_spring *spring, const char *name, const char *text)
{
    return jsti_set_text(&jsti_spring_type, spring, name, text);
}

JSTI_EXPORT jst_status jst_spring_get_text(const jst_spring *spring, const char *name, char *buffer,
                                           size_t buffer_size)
{
    return jsti_get_text(&jsti_spring_type, spring, name, buffer, buffer_size);
}

JSTI_EXPORT jst_status jst_spring_origin(const jst_spring *spring, const char *name,
                                         jst_origin *origin)
{
    return jsti_origin(&jsti_spring_type, spring, name, origin);
}
