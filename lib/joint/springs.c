/* SPDX-License-Identifier: MIT */
/* The springs under head and nut: their defaults, and whether they fit the joint. */
#include "catalog/heat.h"
#include "joint/joint.h"

#define conflict(...) jsti_fail(JST_ERR_GEOMETRY, __VA_ARGS__)

#define WIRE_SHEAR_MODULUS 81500 /* MPa, of spring steel */
#define DISC_STRENGTH 1600       /* MPa, for sigma OM in spring steel */
#define DISC_HEAT_LIMIT 100      /* degrees C, above which plain spring steel relaxes */
#define USABLE_TRAVEL 0.85       /* of a coil spring, whose coils then begin to touch */
#define CLOSED_ENDS 3.5          /* wires that unground ends add to the solid length */
#define GREATEST_FRICTION 0.9
#define STRONGEST_SPRING 2500  /* MPa */
#define IMPOSSIBLE_STRESS 4000 /* MPa; of a flat disc, which would never spring back from that */

/* Of n coils of round wire, by EN 13906-1. */
static double coil_rate(double G, double d, double D, double n)
{
    return G * jsti_square(d * d) / (8 * jsti_cube(D) * n);
}

static jst_status set_disc(void *handle, size_t end, const char *text)
{
    const struct jsti_standard_disc **disc = &((jst_joint *)handle)->choices.discs[end];

    if (text)
        return jsti_standard_disc_parse(text, disc);
    *disc = NULL;
    return JST_OK;
}

static jst_origin get_disc(const void *handle, size_t end, const char **text)
{
    const struct jsti_standard_disc *disc = ((const jst_joint *)handle)->choices.discs[end];

    if (!disc)
        return JST_ORIGIN_UNSET;
    *text = disc->name;
    return JST_ORIGIN_EXPLICIT;
}

const struct jsti_text jsti_joint_spring_text = {set_disc, get_disc};

static jst_status require(size_t end, const char *field, double value)
{
    if (jsti_known(value))
        return JST_OK;
    return jsti_fail(JST_ERR_MISSING, "%s.%s is not set", jsti_spring_label(end), field);
}

/* The inputs that are set tell the kind. */
static jst_status find_kind(const struct jsti_joint_spring_inputs *in, bool is_standard, size_t end,
                            enum jsti_joint_spring_kind *kind)
{
    const double of_discs[] = {in->thickness,     in->reduced_thickness, in->free_height,
                               in->modulus,       in->parallel,          in->series,
                               in->face_friction, in->edge_friction};
    const double of_coil[] = {in->wire_diameter, in->active_coils, in->shear_modulus};
    const bool discs = is_standard || jsti_has_any_input(of_discs, sizeof of_discs);
    const bool coil = jsti_has_any_input(of_coil, sizeof of_coil), rate = jsti_known(in->rate);
    const char *name = jsti_spring_label(end);

    if (discs + coil + rate == 0)
        return jsti_fail(JST_ERR_MISSING,
                         "%s has no designation or thickness for discs, no wire_diameter for a "
                         "coil, and no rate",
                         name);
    if (discs + coil + rate > 1)
        return conflict("%s has the inputs of %s and of %s; keep one of them", name,
                        discs ? "disc springs" : "a coil spring",
                        rate ? "a given rate" : "a coil spring");
    if (discs && (jsti_known(in->free_length) || jsti_known(in->solid_length)))
        return conflict("%s.free_length and solid_length follow from the discs; unset them, and "
                        "give one disc's free_height",
                        name);
    if (rate && jsti_known(in->allowed_stress))
        return conflict("%s.allowed_stress is set, but a spring that is given by its rate has no "
                        "known stress",
                        name);
    *kind = discs ? JSTI_DISC_STACK : coil ? JSTI_COIL_SPRING : JSTI_GIVEN_RATE;
    return JST_OK;
}

static double stress_when_flat(const struct jsti_disc *disc)
{
    return fabs(jsti_disc_stresses(disc, disc->h0).om);
}

static void fill_standard_disc(const struct jsti_standard_disc *disc,
                               struct jsti_joint_spring_inputs *in)
{
    if (!jsti_known(in->thickness))
        jsti_fill(&in->reduced_thickness, disc->t_reduced);
    jsti_fill(&in->thickness, disc->t);
    jsti_fill(&in->outer_diameter, disc->De);
    jsti_fill(&in->inner_diameter, disc->Di);
    jsti_fill(&in->free_height, disc->l0);
}

static jst_status fill_discs(struct jsti_joint_spring_inputs *in, size_t end, double temperature,
                             struct jsti_joint_spring *spring)
{
    struct jsti_disc *disc = &spring->disc;

    if (!jsti_known(in->modulus) && temperature <= DISC_HEAT_LIMIT)
        jsti_fill(&in->allowed_stress, DISC_STRENGTH);
    jsti_fill(&in->modulus, JSTI_DISC_STEEL_MODULUS);
    jsti_fill(&in->reduced_thickness, in->thickness);
    jsti_fill(&in->parallel, 1);
    jsti_fill(&in->series, 1);
    jsti_fill(&in->usable_share, JSTI_DISC_TEST_TRAVEL);
    *disc = jsti_disc_make(in->outer_diameter, in->inner_diameter, in->thickness,
                           in->reduced_thickness, in->free_height, in->modulus);
    JSTI_TRY(jsti_disc_check(disc, end == JST_END_HEAD ? "head_spring." : "nut_spring."));
    if (stress_when_flat(disc) > IMPOSSIBLE_STRESS)
        return conflict("%s.free_height is %g mm, but such a disc would have %.0f MPa when flat; "
                        "give the height of one disc, not of a set",
                        jsti_spring_label(end), in->free_height, stress_when_flat(disc));
    jsti_fill(&in->face_friction, jsti_disc_usual_friction(disc).faces);
    jsti_fill(&in->edge_friction, jsti_disc_usual_friction(disc).edges);

    const struct jsti_disc_friction w = {in->face_friction, in->edge_friction};

    spring->friction = jsti_disc_friction_share(w, in->parallel);
    spring->free_length = jsti_disc_stack_length(disc, in->parallel, in->series);
    spring->travel = jsti_disc_stack_travel(disc, in->series);
    if (spring->friction > GREATEST_FRICTION)
        return conflict("%s.parallel is %g, but friction locks so many nested discs",
                        jsti_spring_label(end), in->parallel);
    return JST_OK;
}

/* Without a solid length, the travel is at most the free length, and its check is not made. */
static jst_status fill_lengths(struct jsti_joint_spring_inputs *in, size_t end,
                               struct jsti_joint_spring *spring)
{
    jsti_fill(&in->usable_share, USABLE_TRAVEL);
    JSTI_TRY(require(end, "free_length", in->free_length));
    if (in->solid_length >= in->free_length)
        return conflict("%s.free_length is %g mm, but must be above its solid_length of %g mm",
                        jsti_spring_label(end), in->free_length, in->solid_length);
    spring->free_length = in->free_length;
    spring->travel = in->free_length - jsti_or(in->solid_length, 0);
    return JST_OK;
}

static jst_status fill_coil(struct jsti_joint_spring_inputs *in, size_t end)
{
    const double d = in->wire_diameter, n = in->active_coils;
    const double D = jsti_or(in->outer_diameter - d, in->inner_diameter + d);

    JSTI_TRY(require(end, "wire_diameter", d));
    JSTI_TRY(require(end, "active_coils", n));
    JSTI_TRY(require(end, "outer_diameter", D));
    if (D - d < jsti_length.least || fabs(in->inner_diameter - (D - d)) > 1e-6 * D)
        return conflict("%s.outer_diameter is %g mm, but must be its inner_diameter and twice its "
                        "wire_diameter of %g mm",
                        jsti_spring_label(end), in->outer_diameter, d);
    if (in->solid_length < n * d)
        return conflict("%s.solid_length is %g mm, but its active coils alone take %g mm",
                        jsti_spring_label(end), in->solid_length, n * d);
    jsti_fill(&in->outer_diameter, D + d);
    jsti_fill(&in->inner_diameter, D - d);
    jsti_fill(&in->shear_modulus, WIRE_SHEAR_MODULUS);
    jsti_fill(&in->solid_length, (n + CLOSED_ENDS) * d);
    in->rate = coil_rate(in->shear_modulus, d, D, n);
    return JST_OK;
}

/* A spring is as warm as the bolt, and its modulus falls like that of an alloy steel. */
static jst_status fill_heat(const struct jsti_joint_inputs *joint,
                            struct jsti_joint_spring_inputs *in, size_t end)
{
    const struct jsti_heat_curve *curve = &jsti_modulus_chromium_molybdenum;
    const double hot = jsti_temperature_after(joint, joint->bolt.hot_temperature);

    jsti_fill(&in->expansion, jsti_plain_steel.expansion);
    if (joint->bolt.hot_temperature == 0)
        jsti_fill(&in->hot_modulus_ratio, 1);
    else if (jsti_is_within_heat_curve(curve, hot))
        jsti_fill(&in->hot_modulus_ratio,
                  jsti_nearest_heat_value(curve, hot) /
                      jsti_nearest_heat_value(curve, joint->temperature.assembly));
    if (!jsti_known(in->hot_modulus_ratio))
        return jsti_fail(
            JST_ERR_MISSING,
            "%s.hot_modulus_ratio is not set, and the table for steel does not reach %g degC",
            jsti_spring_label(end), hot);
    return JST_OK;
}

static jst_status add_washer(const struct jsti_joint_spring_inputs *in, size_t end,
                             struct jsti_joint_spring *spring)
{
    spring->height = spring->free_length;
    if (!jsti_has_any_input(&in->washer, sizeof in->washer))
        return JST_OK;
    JSTI_TRY(require(end, "washer.thickness", in->washer.thickness));
    JSTI_TRY(require(end, "washer.outer_diameter", in->washer.outer_diameter));
    JSTI_TRY(require(end, "washer.hole_diameter", in->washer.hole_diameter));
    spring->height += in->washer.thickness;
    return JST_OK;
}

static jst_status fill_spring(jst_joint *joint, size_t end, struct jsti_joint_spring_inputs *in)
{
    const struct jsti_standard_disc *standard = joint->choices.discs[end];
    struct jsti_joint_spring spring = {.kind = JSTI_NO_SPRING};

    joint->geometry.springs[end] = spring;
    if (!standard && !jsti_has_any_input(in, sizeof *in))
        return JST_OK;
    JSTI_TRY(find_kind(in, standard, end, &spring.kind));
    if (standard)
        fill_standard_disc(standard, in);
    if (spring.kind == JSTI_COIL_SPRING)
        JSTI_TRY(fill_coil(in, end));
    if (spring.kind == JSTI_DISC_STACK)
        JSTI_TRY(fill_discs(
            in, end, jsti_temperature_after(&joint->in, joint->in.bolt.hot_temperature), &spring));
    else
        JSTI_TRY(fill_lengths(in, end, &spring));
    JSTI_TRY(fill_heat(&joint->in, in, end));
    JSTI_TRY(add_washer(in, end, &spring));
    joint->geometry.springs[end] = spring;
    joint->geometry.has_springs = true;
    return JST_OK;
}

jst_status jsti_fill_joint_springs(jst_joint *joint)
{
    joint->geometry.has_springs = false;

    const jst_status at_nut = fill_spring(joint, JST_END_NUT, &joint->in.nut_spring);

    JSTI_TRY(fill_spring(joint, JST_END_HEAD, &joint->in.head_spring));
    return at_nut;
}

/* A ring that lies off centre on the bolt reaches this far from the axis, as a diameter. */
static double off_centre(double hole, double d)
{
    return 2 * hole - d;
}

/* A washer widens the face as far as it spreads the pressure, and as it reaches when off centre. */
static jst_status check_cover(const jst_joint *joint, size_t end)
{
    const struct jsti_joint_spring_inputs *spring = jsti_spring_at(joint, end);
    const double d = joint->thread.diameter, hole = spring->washer.hole_diameter;
    const char *name = jsti_spring_label(end);
    double face = jsti_face_diameter(joint, end);

    if (hole < d || off_centre(hole, d) >= face || hole >= spring->washer.outer_diameter)
        return conflict("%s.washer.hole_diameter is %g mm, but must take the thread, and lie well "
                        "within the washer and the bearing face",
                        name, hole);
    if (jsti_known(hole))
        face = jsti_min(jsti_spread_diameter(face, spring->washer.thickness),
                        spring->washer.outer_diameter - (hole - d));
    if (off_centre(spring->inner_diameter, d) >= face)
        return conflict("%s.inner_diameter is %g mm, so a bearing face of %g mm does not cover it "
                        "when the spring lies off centre; take a smaller spring, or put a wide and "
                        "thick %s.washer on it",
                        name, spring->inner_diameter, face, name);
    return JST_OK;
}

/* An odd number of sets has its inner edge at the head or nut, and its outer edge on the seat. */
static jst_status check_seats(const jst_joint *joint, size_t end)
{
    const struct jsti_joint_geometry *geometry = &joint->geometry;
    const struct jsti_joint_spring_inputs *spring = jsti_spring_at(joint, end);
    const size_t seat = end == JST_END_HEAD ? 0 : geometry->count - 1;
    const char *name = jsti_spring_label(end);

    if (spring->inner_diameter >= spring->outer_diameter)
        return conflict("%s.outer_diameter is %g mm, but must be above its inner_diameter of %g mm",
                        name, spring->outer_diameter, spring->inner_diameter);
    if (spring->inner_diameter < joint->thread.diameter)
        return conflict("%s.inner_diameter is %g mm, but must be at least the thread's %g mm", name,
                        spring->inner_diameter, joint->thread.diameter);
    JSTI_TRY(check_cover(joint, end));
    if (joint->in.layer_count == 0)
        return JST_OK;
    if (spring->outer_diameter <= geometry->stack[seat].hole_diameter)
        return conflict("%s.outer_diameter is %g mm, so it falls through %s.hole_diameter of %g mm",
                        name, spring->outer_diameter, jsti_stack_label(joint, seat).text,
                        geometry->stack[seat].hole_diameter);
    if (fmod(spring->series, 2) != 0 &&
        spring->outer_diameter > geometry->stack[seat].outer_diameter)
        return conflict("%s.outer_diameter is %g mm, but its edge must lie on %s, which is only %g "
                        "mm wide",
                        name, spring->outer_diameter, jsti_stack_label(joint, seat).text,
                        geometry->stack[seat].outer_diameter);
    return JST_OK;
}

jst_status jsti_check_joint_springs(const jst_joint *joint)
{
    const struct jsti_joint_spring *springs = joint->geometry.springs;

    if (springs[JST_END_HEAD].kind && jsti_is_countersunk(&joint->in))
        return conflict("head_spring is set, but a countersunk head has no face to bear on it");
    if (springs[JST_END_NUT].kind && joint->geometry.tapped)
        return conflict("nut_spring is set, but a joint with a tapped hole has no nut at that end");
    for (size_t end = 0; end < 2; end++)
        if (springs[end].kind)
            JSTI_TRY(check_seats(joint, end));
    return JST_OK;
}

static bool is_beyond_formulas(const struct jsti_joint_spring *spring,
                               const struct jsti_joint_spring_inputs *in)
{
    const struct jsti_disc *disc = &spring->disc;

    if (spring->kind == JSTI_COIL_SPRING)
        return in->outer_diameter < 4 * in->wire_diameter; /* an index below 3 */
    return spring->kind == JSTI_DISC_STACK &&
           (in->usable_share > JSTI_DISC_TEST_TRAVEL || disc->De < 1.75 * disc->Di ||
            disc->De > 50 * disc->t || spring->free_length > 3 * disc->De ||
            stress_when_flat(disc) > STRONGEST_SPRING || jsti_disc_peak(disc) < disc->h0 ||
            (in->series > 1 && disc->h0 > 1.25 * disc->t));
}

uint64_t jsti_joint_spring_notes(const jst_joint *joint)
{
    uint64_t notes = 0;

    for (size_t end = 0; joint->geometry.has_springs && end < 2; end++) {
        const struct jsti_joint_spring_inputs *in = jsti_spring_at(joint, end);

        if (is_beyond_formulas(&joint->geometry.springs[end], in))
            notes |= JST_JOINT_NOTE_SPRING_RANGE;
        if (in->allowed_stress > STRONGEST_SPRING)
            notes |= JST_JOINT_NOTE_IMPLAUSIBLE_STRENGTH;
        if (in->modulus > 1.2 * JSTI_DISC_STEEL_MODULUS ||
            in->shear_modulus > 1.2 * WIRE_SHEAR_MODULUS)
            notes |= JST_JOINT_NOTE_IMPLAUSIBLE_STIFFNESS;
    }
    return notes;
}
