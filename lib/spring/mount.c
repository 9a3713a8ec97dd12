/* SPDX-License-Identifier: MIT */
/* A compression spring under a joint's head or nut, in series with the bolt. */
#include <jointstiff/loading.h>
#include <jointstiff/spring_mount.h>
#include <jointstiff/thread.h>

#include "base/names.h"
#include "spring/body.h"

#define AT JSTI_SPRING_AT

/* NaN for a joint that is known only by its stiffnesses. */
static jst_status bolt_diameter(const jst_joint *joint, double *diameter)
{
    char designation[JSTI_TEXT_LIMIT + 1];
    jst_thread thread = {.diameter = NAN};
    jst_origin origin;

    JSTI_TRY(jst_joint_origin(joint, "bolt.thread", &origin));
    if (origin != JST_ORIGIN_UNSET) {
        JSTI_TRY(jst_joint_get_text(joint, "bolt.thread", designation, sizeof designation));
        JSTI_TRY(jst_thread_lookup(designation, &thread, sizeof thread));
    }
    *diameter = thread.diameter;
    return JST_OK;
}

JSTI_EXPORT jst_status jst_spring_mount(jst_spring *spring, const jst_joint *joint, double preload,
                                        double settling)
{
    jst_stiffness stiffness;
    double diameter;

    JSTI_TRY(jst_joint_stiffness(joint, &stiffness, sizeof stiffness));
    JSTI_TRY(bolt_diameter(joint, &diameter));
    JSTI_TRY(JSTI_SPRING_SET(spring, {AT(mount.preload), preload}, {AT(mount.settling), settling},
                             {AT(mount.bolt_stiffness), stiffness.bolt_stiffness},
                             {AT(mount.member_stiffness), stiffness.member_stiffness},
                             {AT(mount.clamping_stiffness), 1 / stiffness.clamping_compliance},
                             {AT(mount.load_factor), stiffness.load_factor}));
    spring->given.mount.bolt_diameter = diameter;
    jsti_spring_update(spring);
    return JST_OK;
}

/* While the spring is solid, settling unloads the joint alone; then the spring gives way too. */
static double preload_loss(double settling, double joint_compliance, double spring_compliance,
                           double force_past_solid)
{
    const double while_solid = jsti_min(settling, force_past_solid * joint_compliance);

    return while_solid / joint_compliance +
           (settling - while_solid) / (joint_compliance + spring_compliance);
}

static jst_status check_mount(const jst_spring *spring)
{
    const double bore = spring->in.coils.mean_diameter - spring->width;

    JSTI_TRY(JSTI_SPRING_REQUIRE(spring, mount.preload));
    JSTI_TRY(JSTI_SPRING_REQUIRE(spring, mount.settling));
    JSTI_TRY(JSTI_SPRING_REQUIRE(spring, mount.bolt_stiffness));
    JSTI_TRY(JSTI_SPRING_REQUIRE(spring, mount.member_stiffness));
    JSTI_TRY(JSTI_SPRING_REQUIRE(spring, mount.load_factor));
    if (bore < spring->in.mount.bolt_diameter)
        return jsti_fail(
            JST_ERR_GEOMETRY,
            "the spring's inner diameter is %g mm, but must be at least mount.bolt_diameter, %g mm",
            bore, spring->in.mount.bolt_diameter);
    return JST_OK;
}

JSTI_EXPORT jst_status jst_spring_analyse_mounting(const jst_spring *spring,
                                                   jst_spring_mounting *mounting,
                                                   size_t mounting_size)
{
    struct jsti_spring_body body;
    jst_spring_point seated;

    JSTI_TRY(jsti_spring_check_kind(spring, JST_SPRING_COMPRESSION));
    JSTI_TRY(jsti_spring_whole(spring, &body));
    JSTI_TRY(check_mount(spring));

    const struct jsti_spring_inputs *in = &spring->in;
    const double preload = in->mount.preload;

    JSTI_TRY(jsti_spring_load(&body, preload, &seated));

    const double joint = 1 / in->mount.bolt_stiffness + 1 / in->mount.member_stiffness;
    /* The denominator of the load factor of VDI 2230, to which the spring adds. */
    const double shared = 1 / in->mount.bolt_stiffness + 1 / in->mount.clamping_stiffness;
    const double added = seated.notes & JST_SPRING_NOTE_SOLID ? 0 : 1 / body.rate;
    const double loss =
        preload_loss(in->mount.settling, joint, 1 / body.rate, jsti_max(0, preload - seated.load));
    const jst_spring_mounting result = {
        .bolt_stiffness = 1 / (1 / in->mount.bolt_stiffness + added),
        .load_factor = in->mount.load_factor * shared / (shared + added),
        .preload_loss = jsti_min(loss, preload),
        .plain_preload_loss = jsti_min(in->mount.settling / joint, preload),
        .remaining_preload = jsti_max(preload - loss, 0),
        .travel = seated.travel,
        .length = seated.length,
        .stress = seated.stress,
        .notes = seated.notes | jsti_note_if(loss >= preload, JST_SPRING_NOTE_SLACK),
    };

    return jsti_deliver("mounting", mounting, mounting_size, &result, sizeof result);
}
