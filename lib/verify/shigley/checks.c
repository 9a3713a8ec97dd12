/* SPDX-License-Identifier: MIT */
/* Shigley's factors of safety as a table of checks, and the failure modes that they leave. */
#include "verify/missing.h"
#include "verify/shigley/shigley.h"

/* Greatest over least preload, if the joint gives none: that of a torque wrench by VDI 2230. */
#define USUAL_SCATTER 2.0

#define BEST_ENDURANCE 250 /* MPa; the book's best class has 190 */

/* The checks of VDI 2230 whose failures these checks also cover. */
#define COVERED (1u << JST_CHECK_YIELD | 1u << JST_CHECK_FATIGUE | 1u << JST_CHECK_COMPRESSION)

enum {
    PROOF,
    OVERLOAD,
    SEPARATION,
    FATIGUE,
    SLACKENING,
    COMPRESSION,
    SPRING_TRAVEL,
    SPRING_STRESS
};

/* np. It applies under any load, so it is the check that a load outside the method holds up. */
static struct jsti_comparison check_proof(const void *load_case)
{
    const struct jsti_shigley_case *c = load_case;

    return jsti_unless_beyond(jsti_compare(c->F_b, c->shigley->F_p),
                              jsti_shigley_ignored_load(c->shigley->joint, c->load));
}

static struct jsti_comparison check_overload(const void *load_case)
{
    const struct jsti_shigley_case *c = load_case;

    return jsti_compare(c->P, c->n_L * c->P);
}

static struct jsti_comparison check_separation(const void *load_case)
{
    const struct jsti_shigley_case *c = load_case;

    return jsti_compare((1 - c->shigley->C_least) * c->P, c->shigley->F_i_min);
}

static struct jsti_comparison check_fatigue(const void *load_case)
{
    const struct jsti_shigley_case *c = load_case;
    const char *missing = jsti_known(c->shigley->joint->in.bolt.tensile_strength)
                              ? "shigley.endurance_strength is not set"
                              : "bolt.tensile_strength is not set";

    return (struct jsti_comparison){c->cycle.sigma_a, c->cycle.n_f * c->cycle.sigma_a,
                                    .reason = jsti_reason_unless_known(c->cycle.n_f, missing)};
}

/* Extension. */
static struct jsti_comparison check_slackening(const void *load_case)
{
    const struct jsti_shigley_case *c = load_case;

    return jsti_compare(c->shigley->C * jsti_compression_of(c->load), c->shigley->F_i_min);
}

/* Extension. */
static struct jsti_comparison check_compression(const void *load_case)
{
    const struct jsti_shigley_case *c = load_case;

    return jsti_check_compression(c->shigley->joint, c->shigley->F_i, c->shigley->C,
                                  jsti_compression_of(c->load));
}

/* Extension. */
static struct jsti_comparison check_spring_travel(const void *load_case)
{
    const struct jsti_shigley_case *c = load_case;

    return jsti_compare_spring_travel(c->shigley->joint, c->F_b, c->F_b);
}

/* Extension. */
static struct jsti_comparison check_spring_stress(const void *load_case)
{
    const struct jsti_shigley_case *c = load_case;

    return jsti_compare_spring_stress(c->shigley->joint, c->F_b, c->F_b);
}

#define CHECK(number, name, unit)                                                                  \
    JSTI_CHECK_NAMED("shigley.", name, unit, JSTI_JOINT_AT(shigley.required_safety[number]))

static const struct jsti_check checks[JSTI_SHIGLEY_CHECKS] = {
    {CHECK(PROOF, "proof", "N"), 1, check_proof, "The bolt's force exceeds its proof load."},
    {CHECK(OVERLOAD, "overload", "N"), 1, check_overload,
     "An overload takes the bolt to its proof load."},
    {CHECK(SEPARATION, "separation", "N"), 1, check_separation, "The joint separates."},
    {CHECK(FATIGUE, "fatigue", "MPa"), 1, check_fatigue, "The bolt's thread breaks by fatigue."},
    {CHECK(SLACKENING, "slackening", "N"), 1, check_slackening,
     "Compression takes all tension out of the bolt."},
    {CHECK(COMPRESSION, "compression", "MPa"), 1, check_compression,
     "Compression crushes a clamped part."},
    {CHECK(SPRING_TRAVEL, "spring_travel", "N"), 1, check_spring_travel,
     JSTI_SPRING_TRAVEL_FAILURE},
    {CHECK(SPRING_STRESS, "spring_stress", "MPa"), 1, check_spring_stress,
     JSTI_SPRING_STRESS_FAILURE},
};

static const struct jsti_uncovered_mode uncovered[] = {
    {"preload_loss", "Scatter of tightening and embedding leave too little preload.", NULL},
    {"surface_pressure", "The head or the nut sinks into the parts under it.", NULL},
    {"stripping", "A thread strips, or an insert pulls out.", NULL},
    {"tightening_torsion", "Torsion adds to the bolt's tension while it is tightened.", NULL},
    {"loosening", "The bolt turns loose.", NULL},
    {"slip_and_shear", "A transverse load makes the parts slip, or shears the bolt.",
     jsti_has_transverse_load},
    {"twisting", "A torque about the bolt's axis turns the parts.", jsti_has_torque_load},
    {"prying", "The parts bend and pry on the bolt; that counts only as part of the axial load.",
     jsti_has_prying},
    {"sealing", "Too little clamp load remains for sealing, or less than is specified.",
     jsti_has_seal},
    {"temperature", "Heat or cold changes the preload and the strengths.",
     jsti_has_temperature_change},
    {"gasket", "A gasket or another soft layer is not seated, creeps or is crushed.",
     jsti_has_soft_layer},
    JSTI_UNCOVERED_SPRING_WEAR,
};

/* The book knows one preload. This tells if the joint would open at the least that is likely. */
static uint64_t note_scatter(const struct jsti_shigley_case *c)
{
    const struct jsti_shigley_joint *shigley = c->shigley;
    const double least =
        shigley->F_i / jsti_or(shigley->joint->in.tightening.factor, USUAL_SCATTER);

    return c->n_0 >= 1 && (1 - shigley->C_least) * c->P > least ? JST_JOINT_NOTE_BEYOND_CODE : 0;
}

static uint64_t note_one_cycle(const struct jsti_shigley_joint *shigley, const jst_outcome *fatigue)
{
    const bool is_undecided = !jsti_known(shigley->joint->given.fatigue.range);

    return is_undecided && fatigue->state != JST_STATE_FAILED &&
                   shigley->all_cases.n_f < fatigue->required_safety
               ? JST_JOINT_NOTE_ONE_CYCLE
               : 0;
}

static jst_status verify(const void *handle, int unused, void *results)
{
    struct jsti_outcomes *outcomes = results;
    const jst_joint *joint = handle;
    struct jsti_shigley_joint shigley;

    (void)unused;
    JSTI_TRY(jsti_name_all_missing(joint, JST_CODE_SHIGLEY, jsti_shigley_prepare(joint, &shigley)));

    const double *required = joint->in.shigley.required_safety;
    uint64_t notes = shigley.notes | jsti_scope_notes(joint, &jsti_shigley, required);

    JSTI_TRY(jsti_note_vdi_failures(joint, COVERED, &notes));
    for (size_t index = 0; index < (size_t)joint->in.case_count; index++) {
        const struct jsti_shigley_case c = jsti_shigley_load(&shigley, index);

        (index == 0 ? jsti_make_checks : jsti_add_load_case)(&jsti_shigley, required, &c, index,
                                                             outcomes);
        notes |= c.notes | note_scatter(&c);
    }
    if (joint->in.shigley.endurance_strength > BEST_ENDURANCE)
        notes |= JST_JOINT_NOTE_IMPLAUSIBLE_STRENGTH;
    notes |= note_one_cycle(&shigley, &outcomes->checks[FATIGUE]);
    jsti_conclude(&jsti_shigley, notes, outcomes);
    return JST_OK;
}

static bool has_torque(const void *joint)
{
    return jsti_known(((const jst_joint *)joint)->in.tightening.torque);
}

static bool takes_friction(const void *joint)
{
    return has_torque(joint) && !jsti_known(((const jst_joint *)joint)->given.shigley.nut_factor);
}

static void list_unused(const void *joint, struct jsti_unused_inputs *unused)
{
    static const char by_nut_factor[] = "Shigley's nut factor stands for the friction";
    static const char no_torque[] = "no torque is given";
    static const char axial_only[] = "Shigley's checks are for axial loads";
    static const char no_threads[] = "Shigley's checks leave out the engaged threads";
    static const struct jsti_idle_inputs table[] = {
        {"nasa.", "it is for NASA-STD-5020", NULL},
        {"shigley.endurance_strength", "no load varies", jsti_has_varying_load},
        {"friction.class", by_nut_factor, takes_friction},
        {"friction.thread", by_nut_factor, takes_friction},
        {"friction.bearing", by_nut_factor, takes_friction},
        {"tightening.torque_tolerance", no_torque, has_torque},
        {"tightening.prevailing_torque", no_torque, has_torque},
        {"friction.interface", axial_only, NULL},
        {"interface.shear_planes", axial_only, NULL},
        {"bolt.shear_strength", axial_only, NULL},
        {"insert.", no_threads, NULL},
        {"nut.width", no_threads, NULL},
        {"nut.shear_strength", no_threads, NULL},
        {"nut.hot_shear_strength", no_threads, NULL},
        {"tapped.tensile_strength", no_threads, NULL},
        {"tapped.shear_strength", no_threads, NULL},
        {"tapped.hot_shear_strength", no_threads, NULL},
        {"tapped.outer_diameter", no_threads, NULL},
        {NULL, NULL, NULL},
    };

    jsti_list_idle_inputs(joint, table, unused);
}

static const char *check_name(size_t index)
{
    return jsti_check_name_at(&jsti_shigley, index);
}

static const struct jst_quantity verdict_fields[] = {
    JSTI_VERDICT_FIELDS("shigley.verdict.", check_name)};

const struct jsti_code jsti_shigley = {
    .checks = checks,
    .check_count = JSTI_COUNT(checks),
    .uncovered = uncovered,
    .uncovered_count = JSTI_COUNT(uncovered),
    .notes = jsti_joint_notes,
    .warnings = JSTI_JOINT_WARNINGS,
    .list_unused = list_unused,
    .verdict = {verify, 0, sizeof(jst_verdict), verdict_fields, JSTI_COUNT(verdict_fields)},
};
