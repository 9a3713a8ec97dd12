/* SPDX-License-Identifier: MIT */
#include "spring/service.h"

/* EN 13906-1 counts fewer cycles as a static duty. */
static const double most_static_cycles = 1e4;

bool jsti_spring_has_cycles(const jst_spring *spring)
{
    return spring->in.load.frequency > 0 || spring->in.load.cycles > most_static_cycles;
}

bool jsti_spring_is_cycled(const jst_spring *spring)
{
    const struct jsti_spring_inputs *in = &spring->in, *given = &spring->given;

    if (in->load.dynamic != 0 || jsti_spring_has_cycles(spring))
        return true;
    if (jsti_known(in->fatigue.amplitude) || jsti_known(in->fatigue.mean))
        return true;
    if (jsti_known(given->load.dynamic)) /* a static duty may come with all defaults spelt out */
        return in->fatigue.criterion != JST_SPRING_GERBER ||
               in->required_safety[JSTI_SPRING_FATIGUE] != 1;
    return jsti_known(given->fatigue.criterion) ||
           jsti_known(given->required_safety[JSTI_SPRING_FATIGUE]);
}

static const char *why_no_limit(const jst_spring *spring)
{
    if (!jsti_known(spring->in.wire.tensile_strength))
        return spring->grade ? "the catalogue has no strength for this wire: set "
                               "wire.tensile_strength"
                             : "neither wire.grade nor wire.tensile_strength is set";
    if (jsti_spring_by_shigley(spring))
        return "wire.family is not set";
    return "en13906 has no limit for this hot-coiled spring";
}

static const char *why_no_endurance(const jst_spring *spring)
{
    const struct jsti_spring_inputs *in = &spring->in;
    const bool torsion = jsti_spring_is(spring, JST_SPRING_TORSION);

    if (!jsti_known(torsion ? in->load.lower_moment : in->load.lower_force))
        return torsion ? "load.lower_moment is not set" : "load.lower_force is not set";
    if (!jsti_spring_by_shigley(spring))
        return "en13906 has no fatigue diagram for this spring and wire: set method to shigley";
    if (!jsti_known(in->wire.tensile_strength) || !jsti_known(in->wire.family))
        return why_no_limit(spring);
    return "no endurance is known for this wire and life: set fatigue.amplitude and fatigue.mean";
}

static const char *why_not_everywhere(const jst_spring *spring, uint64_t notes)
{
    if (!(notes & JST_SPRING_NOTE_PLACE_NOT_CHECKED))
        return NULL;
    if (jsti_spring_is(spring, JST_SPRING_COMPRESSION))
        return "not in every place: coils.free_length is not set";
    if (jsti_spring_has_only_allowed_stress(spring))
        return "not in every place: hooks and bends need wire.grade or wire.tensile_strength";
    if (jsti_spring_is(spring, JST_SPRING_TORSION))
        return "not in every place: legs.bend_radius is not set";
    if (jsti_spring_by_shigley(spring))
        return "not in every place: hooks.bend_radius is not set";
    return "not in every place: en13906 has no limits for hooks, so set method to shigley";
}

/* A check that lacks an input or a method is not made. Any other failure is the caller's to see. */
static bool leaves_unmade(jst_status status)
{
    return status == JST_ERR_MISSING || status == JST_ERR_MODEL;
}

/* The preload of a joint takes the place of a smaller upper force. */
static jst_status check_strength(struct jsti_spring_service *service)
{
    const jst_spring *spring = service->spring;
    jst_spring preloaded;

    if (jsti_spring_is(spring, JST_SPRING_COMPRESSION) &&
        service->load != spring->in.load.upper_force) {
        preloaded = *spring;
        preloaded.in.load.upper_force = service->load;
        preloaded.in.load.upper_length = NAN;
        spring = &preloaded;
    }

    const jst_status status = jst_spring_check_static(spring, JST_SPRING_WEAKEST,
                                                      &service->strength, sizeof service->strength);

    service->notes |= service->strength.notes;
    service->why_no_strength =
        status ? why_no_limit(spring) : why_not_everywhere(spring, service->strength.notes);
    return leaves_unmade(status) ? JST_OK : status;
}

static jst_status check_fatigue(struct jsti_spring_service *service)
{
    const jst_spring *spring = service->spring;
    const jst_status status = jst_spring_check_fatigue(spring, JST_SPRING_WEAKEST,
                                                       &service->fatigue, sizeof service->fatigue);

    service->notes |= service->fatigue.notes;
    service->why_no_fatigue =
        status ? why_no_endurance(spring) : why_not_everywhere(spring, service->fatigue.notes);
    return leaves_unmade(status) ? JST_OK : status;
}

static void check_buckling(struct jsti_spring_service *service)
{
    const jst_spring *spring = service->spring;

    if (!jsti_known(service->body.length))
        service->why_no_buckling = "coils.free_length is not set";
    else if (spring->in.seating != JST_SPRING_GUIDED && !jsti_known(spring->in.wire.modulus))
        service->why_no_buckling = "wire.modulus is not set, and the seating is not guided";
    else
        service->buckling_travel =
            jsti_spring_buckling_travel(&service->body, (jst_spring_seating)spring->in.seating);
}

static bool is_slack(const struct jsti_spring_body *body)
{
    const double length = body->spring->in.load.lower_length;

    return jsti_spring_is(body->spring, JST_SPRING_COMPRESSION)
               ? length > body->length
               : jsti_spring_is(body->spring, JST_SPRING_EXTENSION) && length < body->length;
}

/* A compression spring widens as it closes. A torsion spring narrows and lengthens as it is wound.
 */
static void measure(struct jsti_spring_service *service)
{
    const jst_spring *spring = service->spring;
    const struct jsti_spring_inputs *in = &spring->in;
    const bool torsion = jsti_spring_is(spring, JST_SPRING_TORSION);
    jst_spring_compression compression = {.diameter_growth = NAN};
    jst_spring_point upper = {.travel = NAN, .length = NAN}, lower = upper;

    if (jsti_known(service->body.length)) {
        (void)jsti_spring_load(&service->body, service->load, &upper);
        (void)jsti_spring_load(&service->body, torsion ? 0 : jsti_or(in->load.lower_force, 0),
                               &lower);
    }
    service->travel = upper.travel;
    service->installed_length = torsion ? upper.length : lower.length;
    service->outer_diameter = in->coils.outer_diameter;
    service->inner_diameter = in->coils.mean_diameter - spring->width;
    service->notes |= upper.notes | jsti_note_if(is_slack(&service->body), JST_SPRING_NOTE_SLACK);
    if (torsion)
        service->inner_diameter = jsti_spring_wound_diameter(spring, upper.travel) - spring->width;
    if (jsti_spring_is(spring, JST_SPRING_EXTENSION))
        service->outer_diameter =
            jsti_max(in->coils.mean_diameter, in->hooks.loop_diameter) + spring->width;
    if (jsti_spring_is(spring, JST_SPRING_COMPRESSION) && jsti_known(in->limits.bore)) {
        (void)jst_spring_analyse_compression(spring, &compression, sizeof compression);
        service->outer_diameter += compression.diameter_growth;
    }
}

static jst_status calculate(struct jsti_spring_service *service)
{
    const jst_spring *spring = service->spring;

    measure(service);
    JSTI_TRY(check_strength(service));
    if (jsti_spring_is_cycled(spring))
        JSTI_TRY(check_fatigue(service));
    if (jsti_spring_is(spring, JST_SPRING_COMPRESSION))
        check_buckling(service);
    if (jsti_known(spring->in.wire.density))
        JSTI_TRY(jst_spring_check_surge(spring, &service->dynamics, sizeof service->dynamics));
    service->notes |= service->dynamics.notes & JST_SPRING_NOTE_SURGE;
    return JST_OK;
}

static jst_status find_load(const jst_spring *spring, double *load)
{
    const struct jsti_spring_inputs *in = &spring->in;
    const bool preloaded =
        jsti_spring_is(spring, JST_SPRING_COMPRESSION) && jsti_known(in->mount.preload);

    *load = NAN;
    if (!preloaded || jsti_known(in->load.upper_force) || jsti_known(in->load.lower_force) ||
        jsti_spring_is_loaded_by_travel(spring))
        JSTI_TRY(jsti_spring_loads(spring, NULL, load));
    if (preloaded)
        *load = fmax(*load, in->mount.preload);
    return JST_OK;
}

jst_status jsti_spring_service(const jst_spring *spring, struct jsti_spring_service *service)
{
    char message[JSTI_MESSAGE_SIZE];

    *service = (struct jsti_spring_service){
        .spring = spring,
        .strength = {.stress = NAN, .allowed_stress = NAN},
        .fatigue = {.upper_stress = NAN, .allowed_upper_stress = NAN},
        .dynamics = {.mass = NAN, .surge_frequency = NAN},
        .buckling_travel = NAN,
    };
    JSTI_TRY(jsti_spring_elastic(spring, &service->body));
    if (jsti_known(spring->in.coils.free_length) || jsti_spring_is(spring, JST_SPRING_TORSION))
        JSTI_TRY(jsti_spring_whole(spring, &service->body));
    JSTI_TRY(find_load(spring, &service->load));
    service->notes = service->body.notes;

    char *const previous = jsti_divert_messages(message);
    const jst_status status = calculate(service);

    jsti_divert_messages(previous);
    return status ? jsti_fail(status, "%s", message) : JST_OK;
}
