/* SPDX-License-Identifier: MIT */
/* Solves a whole joint with contact, and sets every stiffness model beside it. */
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <jointstiff/jointstiff.h>

static const char usage[] =
    "Usage: compare                     the reference joint, beside its measured stiffnesses\n"
    "       compare OPTION VALUE ...    your own joint, in mm, N and MPa\n"
    "\n"
    "  --bolt DESIGNATION       such as \"ISO 4014 M12x50-8.8\"\n"
    "  --plate THICKNESS:NAME   such as 16:steel; once for each plate, from the head\n"
    "  --outer DIAMETER         of the plates\n"
    "  --nut STANDARD           ISO 4032 unless given\n"
    "  --tapped MATERIAL        a tapped hole in place of the nut\n"
    "  --hole DIAMETER          the medium series of ISO 273 unless given\n"
    "  --washer STANDARD        such as \"ISO 7089\", under the head and any nut\n"
    "  --friction COEFFICIENT   in thread and bearing face; 0.12 unless given\n"
    "  --entry PLACE            where the load enters: bearing, or rim; bearing unless given\n"
    "  --preload FORCE          100 MPa on the thread's core unless given\n"
    "  --load FORCE             axial, on this bolt; half the preload unless given\n";

/* Stiffnesses are in N/mm, forces in N, and NAN stands for none. */
struct job {
    jst_joint *joint;
    jst_contact *contact;
    jst_contact_summary whole;
    double preload, load;
    double measured_bolt, measured_members;
    uint64_t notes; /* all that were printed */
};

struct spread {
    double least, greatest;
    const char *nearest; /* of the formulas, to the whole joint */
    double deviation;
};

static bool ok(jst_status status)
{
    if (status != JST_OK)
        fprintf(stderr, "compare: %s\n", jst_last_error());
    return status == JST_OK;
}

/* The joint that Hotovy (2013) computed and tested. */
static bool describe_reference(struct job *job)
{
    jst_joint *joint = job->joint;

    puts("Reference joint: M12 bolt and nut, two steel plates of 16 mm, 55 mm wide");
    job->load = 5000;
    job->measured_bolt = 5.167e5;
    job->measured_members = 3.280e6;
    return ok(jst_joint_set_thread(joint, "M12")) &&
           ok(jst_joint_set_head(joint, JST_HEAD_HEX, 7.5, 19)) &&
           ok(jst_joint_add_shank(joint, 20, 12, 0)) &&
           ok(jst_joint_set_bolt_modulus(joint, 210000)) && ok(jst_joint_set_nut(joint, 10, 19)) &&
           ok(jst_joint_set_flange(joint, 12.2, 55)) &&
           ok(jst_joint_add_layer(joint, 16, 210000, 0.3)) &&
           ok(jst_joint_add_layer(joint, 16, 210000, 0.3)) &&
           ok(jst_joint_set_friction(joint, 0.13, 0.18));
}

/* Reads a number that the given character must follow. */
static bool read_number(const char *option, const char *text, char follower, double *number)
{
    char *end;

    *number = strtod(text, &end);
    if (end != text && *end == follower && isfinite(*number))
        return true;
    fprintf(stderr, "compare: %s needs %s, not \"%s\"\n", option,
            follower ? "THICKNESS:MATERIAL" : "a number with a decimal point", text);
    return false;
}

static bool apply_option(struct job *job, const char *option, const char *value)
{
    jst_joint *joint = job->joint;
    double number;

    if (strcmp(option, "--bolt") == 0)
        return ok(jst_joint_use_bolt(joint, value));
    if (strcmp(option, "--nut") == 0)
        return ok(jst_joint_use_nut(joint, value));
    if (strcmp(option, "--tapped") == 0)
        return ok(jst_joint_set_text(joint, "tapped.material", value));
    if (strcmp(option, "--washer") == 0)
        return ok(jst_joint_use_washer(joint, JST_END_HEAD, value)) &&
               ok(jst_joint_use_washer(joint, JST_END_NUT, value));
    if (strcmp(option, "--plate") == 0)
        return read_number(option, value, ':', &number) &&
               ok(jst_joint_add_plate(joint, number, strchr(value, ':') + 1));
    if (strcmp(option, "--outer") == 0)
        return read_number(option, value, '\0', &number) &&
               ok(jst_joint_set(joint, "flange.outer_diameter", number));
    if (strcmp(option, "--hole") == 0)
        return read_number(option, value, '\0', &number) &&
               ok(jst_joint_set(joint, "flange.hole_diameter", number));
    if (strcmp(option, "--friction") == 0)
        return read_number(option, value, '\0', &number) &&
               ok(jst_joint_set_friction(joint, number, number));
    if (strcmp(option, "--entry") == 0)
        return ok(jst_joint_set_text(joint, "load_entry.kind", value));
    if (strcmp(option, "--preload") == 0)
        return read_number(option, value, '\0', &job->preload);
    if (strcmp(option, "--load") == 0)
        return read_number(option, value, '\0', &job->load);
    fprintf(stderr, "compare: unknown option %s\n\n%s", option, usage);
    return false;
}

static bool describe_from_options(struct job *job, int count, char **words)
{
    jst_joint *joint = job->joint;
    char bolt[129];
    double far_end, hole;
    jst_dimensions dimensions;

    if (!ok(jst_joint_use_nut(joint, "ISO 4032")) ||
        !ok(jst_joint_set_text(joint, "flange.hole_series", "medium")) ||
        !ok(jst_joint_set_friction(joint, 0.12, 0.12)))
        return false;
    for (int i = 0; i < count; i += 2) {
        if (i + 1 == count) {
            fprintf(stderr, "compare: %s needs a value\n\n%s", words[i], usage);
            return false;
        }
        if (!apply_option(job, words[i], words[i + 1]))
            return false;
    }
    if (!ok(jst_joint_get(joint, "far_end", &far_end)) ||
        ((int)far_end == JST_FAR_END_TAPPED &&
         !ok(jst_joint_unset(joint, "nut_washer.standard"))) ||
        !ok(jst_joint_get_text(joint, "bolt.designation", bolt, sizeof bolt)) ||
        !ok(jst_joint_dimensions(joint, &dimensions, sizeof dimensions)) ||
        !ok(jst_joint_get(joint, "flange.hole_diameter", &hole)))
        return false;
    printf("%s %s: grip %g mm (shank %g, thread %g), hole %g mm\n", bolt,
           (int)far_end == JST_FAR_END_TAPPED ? "in a tapped hole" : "with a nut", dimensions.grip,
           dimensions.shank_length, dimensions.free_thread_length, hole);
    return true;
}

static void print_deviation(double stiffness, double reference)
{
    if (!isnan(reference))
        printf(" %+10.1f %%", 100 * (stiffness / reference - 1));
}

static void end_row(struct job *job, uint64_t notes)
{
    for (uint64_t bit = 1; bit; bit <<= 1)
        if (notes & bit)
            printf("  [%s]", jst_joint_note_name(bit));
    putchar('\n');
    job->notes |= notes;
}

static void widen(struct spread *spread, double stiffness)
{
    if (stiffness < spread->least)
        spread->least = stiffness;
    if (stiffness > spread->greatest)
        spread->greatest = stiffness;
}

static void keep_nearest(struct spread *spread, const char *model, double deviation)
{
    if (fabs(deviation) < fabs(spread->deviation)) {
        spread->nearest = model;
        spread->deviation = deviation;
    }
}

static void print_summary(double measured, struct spread spread)
{
    if (!isnan(measured))
        printf("  %-16s %10.0f\n", "measured", measured);
    printf("  Spread: %.0f to %.0f N/mm, a factor of %.2f\n", spread.least, spread.greatest,
           spread.greatest / spread.least);
    printf("  The formula to use here: %s, %+.1f %%\n", spread.nearest, 100 * spread.deviation);
}

static bool solve_whole_joint(struct job *job)
{
    const jst_contact_summary *whole = &job->whole;
    char entry[16];

    if (!ok(jst_contact_new(job->joint, 0, &job->contact)) ||
        !ok(jst_contact_summarise(job->contact, &job->whole, sizeof job->whole)) ||
        !ok(jst_joint_get_text(job->joint, "load_entry.kind", entry, sizeof entry)))
        return false;
    printf("\n%-18s %10s %18s", "The whole joint", "N/mm", "for a connector");
    end_row(job, whole->notes);
    printf("  %-16s %10.0f %18.0f\n", "bolt", whole->bolt_stiffness,
           1 / whole->connector_bolt_compliance);
    printf("  %-16s %10.0f %18.0f\n", "clamped parts", whole->member_stiffness,
           1 / whole->connector_member_compliance);
    printf("  Load factor of a small load at the %s: %.4f\n", entry, whole->load_factor);
    return true;
}

static bool compare_bolts(struct job *job)
{
    struct spread spread = {INFINITY, 0, "", INFINITY};

    printf("\n%-18s %10s %12s%s\n", "Bolt", "N/mm", "vs whole",
           isnan(job->measured_bolt) ? "" : "  vs measured");
    for (jst_bolt_model model = 0; jst_bolt_model_name(model); model++) {
        jst_bolt_compliance bolt;

        if (!ok(jst_joint_bolt_compliance(job->joint, model, &bolt, sizeof bolt)))
            return false;
        printf("  %-16s %10.0f", jst_bolt_model_name(model), bolt.stiffness);
        print_deviation(bolt.stiffness, job->whole.bolt_stiffness);
        print_deviation(bolt.stiffness, job->measured_bolt);
        end_row(job, bolt.notes);
        widen(&spread, bolt.stiffness);
        keep_nearest(&spread, jst_bolt_model_name(model),
                     bolt.stiffness / job->whole.bolt_stiffness - 1);
    }
    print_summary(job->measured_bolt, spread);
    return true;
}

static bool compare_members(struct job *job)
{
    struct spread spread = {INFINITY, 0, "", INFINITY};

    printf("\n%-18s %10s %12s%s\n", "Clamped parts", "N/mm", "vs whole",
           isnan(job->measured_members) ? "" : "  vs measured");
    for (jst_member_model model = 0; jst_member_model_name(model); model++) {
        jst_member_compliance member;

        if (model == JST_MEMBER_FREE_CONE || model == JST_MEMBER_FREE_SLEEVE)
            continue; /* they need a slope of the caller's */

        const jst_status status =
            jst_joint_member_compliance(job->joint, model, &member, sizeof member);

        if (status == JST_ERR_MODEL) {
            printf("  %-16s %10s  %s\n", jst_member_model_name(model), "-", jst_last_error());
            continue;
        }
        if (!ok(status))
            return false;
        printf("  %-16s %10.0f", jst_member_model_name(model), member.stiffness);
        print_deviation(member.stiffness, job->whole.member_stiffness);
        print_deviation(member.stiffness, job->measured_members);
        end_row(job, member.notes);
        widen(&spread, member.stiffness);
        if (model != JST_MEMBER_ELASTIC_RIGID && model != JST_MEMBER_ELASTIC_UNIFORM)
            keep_nearest(&spread, jst_member_model_name(model),
                         member.stiffness / job->whole.member_stiffness - 1);
    }
    print_summary(job->measured_members, spread);
    return true;
}

static void print_share(const char *title, const jst_load_share *share)
{
    printf("  %-16s %10.4f %12.0f %12.0f %12.0f%s\n", title, share->load_factor,
           share->opening_load, share->bolt_force, share->clamp_force,
           share->state == JST_JOINT_OPEN    ? "  open"
           : share->state == JST_JOINT_SLACK ? "  slack"
                                             : "");
}

static bool print_true_share(const struct job *job)
{
    jst_contact_share share;

    if (!ok(jst_contact_share_load(job->contact, job->preload, job->load, &share, sizeof share)))
        return false;
    print_share("whole joint", &(jst_load_share){.load_factor = share.secant_load_factor,
                                                 .opening_load = share.opening_load,
                                                 .bolt_force = share.bolt_force,
                                                 .clamp_force = share.clamp_force,
                                                 .state = share.state});
    return true;
}

static bool compare_sharing(const struct job *job)
{
    static const struct {
        jst_bolt_model bolt;
        jst_member_model member;
    } pairs[] = {
        {JST_BOLT_VDI2230_1986, JST_MEMBER_VDI2230_1986},
        {JST_BOLT_VDI2230_2015, JST_MEMBER_VDI2230_2015},
        {JST_BOLT_SHIGLEY, JST_MEMBER_SHIGLEY},
        {JST_BOLT_VDI2230_2015, JST_MEMBER_ELASTIC_UNIFORM},
    };
    jst_load_share share;

    printf("\nAn axial load of %.0f N on a preload of %.0f N\n", job->load, job->preload);
    printf("%17s %11s %12s %12s %12s\n", "", "load factor", "opens at, N", "bolt, N", "clamp, N");
    if (!print_true_share(job))
        return false;
    for (size_t i = 0; i < sizeof pairs / sizeof *pairs; i++) {
        if (!ok(jst_joint_set_models(job->joint, pairs[i].bolt, pairs[i].member)) ||
            !ok(jst_joint_share_load(job->joint, job->preload, job->load, &share, sizeof share)))
            return false;
        print_share(jst_member_model_name(pairs[i].member), &share);
    }
    if (isnan(job->measured_bolt))
        return true;
    if (!ok(jst_joint_set_stiffnesses(job->joint, job->measured_bolt, job->measured_members)) ||
        !ok(jst_joint_share_load(job->joint, job->preload, job->load, &share, sizeof share)))
        return false;
    print_share("measured", &share);
    puts("\nThe measured figures are no test of any model: they come from a pair of T-stubs with "
         "two\n"
         "bolts, whose size and gauge points were not reported.");
    return true;
}

static bool report(struct job *job)
{
    jst_tightening tightening;
    double load_factor; /* computed first, so that a faulty joint prints no half table */

    if (!ok(jst_joint_load_factor(job->joint, &load_factor)) ||
        (isnan(job->preload) && !ok(jst_joint_core_preload(job->joint, 100, &job->preload))) ||
        !ok(jst_joint_tighten(job->joint, job->preload, &tightening, sizeof tightening)))
        return false;
    if (isnan(job->load))
        job->load = job->preload / 2;
    if (!solve_whole_joint(job) || !compare_bolts(job) || !compare_members(job) ||
        !compare_sharing(job))
        return false;
    printf("\nTightening torque: %.2f N m (%.2f in the thread, %.2f on the bearing face)\n",
           tightening.torque / 1000, tightening.thread_torque / 1000,
           tightening.bearing_torque / 1000);
    for (uint64_t bit = 1; bit; bit <<= 1)
        if (job->notes & bit)
            printf("\n[%s] %s", jst_joint_note_name(bit), jst_joint_note_text(bit));
    putchar('\n');
    return true;
}

int main(int argc, char **argv)
{
    if (argc == 2 && (strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-h") == 0)) {
        fputs(usage, stdout);
        return EXIT_SUCCESS;
    }

    struct job job = {.joint = jst_joint_new(),
                      .preload = NAN,
                      .load = NAN,
                      .measured_bolt = NAN,
                      .measured_members = NAN};
    const bool described =
        argc > 1 ? describe_from_options(&job, argc - 1, argv + 1) : describe_reference(&job);
    const bool reported = described && report(&job);

    jst_contact_free(job.contact);
    jst_joint_free(job.joint);
    return reported ? EXIT_SUCCESS : EXIT_FAILURE;
}
