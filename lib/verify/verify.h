/* SPDX-License-Identifier: MIT */
/* The steps of a verification, and what they hand to each other. */
#ifndef JSTI_VERIFY_VERIFY_H
#define JSTI_VERIFY_VERIFY_H

#include <jointstiff/procedure.h>
#include <jointstiff/shigley.h>
#include <jointstiff/verify.h>

#include "joint/joint.h"
#include "verify/formulas.h"

/* The bolt's weakest section. */
struct jsti_section {
    double diameter, bore, area;
};

/* The states of strength. A cold part counts as no stronger than at assembly. */
enum jsti_heat {
    JSTI_COOL,
    JSTI_HOT,
    JSTI_HEATS
};

/* The two sides of a check. With a gap it cannot pass, but it fails if the numbers already do. */
struct jsti_finding {
    double demand, capacity;
    const char *gap; /* what keeps it from being made, or null */
};

#define JSTI_NOT_APPLICABLE ((struct jsti_finding){0, INFINITY, NULL})

/* A face that head or nut presses. */
struct jsti_face {
    double area;
    double limiting_pressure[JSTI_HEATS];
    const char *gap;
};

/* The faces of the outer layer, of a washer, and of the weakest deeper layer when cool and hot. */
struct jsti_seat {
    size_t count; /* 0 at a tapped hole */
    struct jsti_face faces[2 + JSTI_HEATS];
};

/* How the joint answers a moment. All are 0 if nothing bends it. */
struct jsti_tilt {
    double moment_share;      /* added bolt load for each N mm of external moment, 1/mm */
    double stress_per_moment; /* bending stress in the thread for each N mm on the parts, 1/mm3 */
    double leverage[2];       /* of the edge on the load's side and of the far one, 1/mm */
};

/* All that does not depend on the load case, so that it is computed once. */
struct jsti_basis {
    const jst_joint *joint;
    jst_stiffness stiffness;
    struct jsti_member_bending member_bending; /* its compliance is 0 until it is needed */
    jst_assembly assembly;
    struct jsti_section section;
    double embedding, embedding_loss;
    double hot_change, cold_change, thermal_loss;
    double thermal_gain[JSTI_HEATS], bolt_strength_ratio[JSTI_HEATS];
    struct jsti_tilt tilt;
    double preload_limit;
    double friction_radius, shear_area;
    double sealed_area;        /* 0 without a pressure to seal against */
    struct jsti_seat seats[2]; /* by jst_end */
    struct jsti_finding stripping;
    uint64_t notes;
};

/* One load case: its public quantities, and what else the checks need of it. */
struct jsti_working {
    jst_verification values;
    double closing_preload;    /* that keeps the whole interface shut */
    double slackening_preload; /* that keeps the bolt taut */
    double bolt_force[JSTI_HEATS], settled_bolt_force[JSTI_HEATS];
    bool edge_lifts, edge_lifts_when_tight; /* at the least preload, and even at the greatest */
};

/* The worst of some load cases. */
struct jsti_report {
    jst_verification values;
    jst_outcome outcomes[JSTI_CHECK_COUNT];
    const char *gaps[JSTI_CHECK_COUNT]; /* empty unless the check was not made */
};

struct jsti_section jsti_weakest_section(const jst_joint *joint);
jst_status jsti_assembly(const jst_joint *joint, jst_assembly *assembly);

/* These fill in their part of the basis, after its stiffness and its assembly. */
jst_status jsti_find_preload_changes(struct jsti_basis *basis);
jst_status jsti_find_tilt(struct jsti_basis *basis);
jst_status jsti_find_shear_planes(struct jsti_basis *basis);
void jsti_find_seats(struct jsti_basis *basis);

double jsti_preload_limit(const struct jsti_basis *basis); /* after the changes and the tilt */
jst_status jsti_require_interface_area(const struct jsti_joint_inputs *in);

/* Leaves no message, and adds to the notes. */
struct jsti_finding jsti_stripping_finding(const jst_joint *joint, uint64_t *notes);

/* One load case, and its findings by jst_check. */
void jsti_work(const struct jsti_basis *basis, const struct jsti_load_case *load,
               struct jsti_working *working);
void jsti_find(const struct jsti_basis *basis, const struct jsti_load_case *load,
               struct jsti_working *working, struct jsti_finding *findings);

jst_status jsti_verify(const jst_joint *joint, struct jsti_report *report);
jst_status jsti_verify_case(const jst_joint *joint, size_t load_case, struct jsti_report *report);
jst_verdict jsti_verdict(const struct jsti_report *report);

/* The tables of results by name, each the worst over the load cases. Null past the last. */
const struct jsti_result_table *jsti_verify_results(size_t index);

static inline jst_status jsti_require_cases(const jst_joint *joint)
{
    if (joint->in.case_count == 0)
        return jsti_fail(JST_ERR_MISSING, "the joint has no load cases");
    return JST_OK;
}

static inline jst_status jsti_check_case_index(const jst_joint *joint, size_t load_case)
{
    if ((double)load_case >= joint->in.case_count)
        return jsti_fail(JST_ERR_UNKNOWN,
                         "there is no cases[%zu]: %g cases were added, and indices start at 0",
                         load_case, joint->in.case_count);
    return JST_OK;
}

/* All of the bolt's strengths fall with its yield strength, and none is taken to rise. */
static inline double jsti_hot_bolt_ratio(const struct jsti_joint_inputs *in)
{
    return jsti_min(in->bolt.hot_yield_strength / in->bolt.yield_strength, 1);
}

/* The note for a part that warms while its hot strength is not known. */
static inline uint64_t jsti_hot_strength_note(double warming, double hot_strength)
{
    return warming > 0 && !jsti_known(hot_strength) ? JST_JOINT_NOTE_ROOM_STRENGTH : 0;
}

/* As, less any bore. */
static inline double jsti_stress_area(const jst_joint *joint)
{
    return joint->thread.stress_area - jsti_circle_area(joint->geometry.bore);
}

/* dS, of the circle that has the stress area. */
static inline double jsti_stress_diameter(const jst_thread *thread)
{
    return sqrt(4 / JSTI_PI * thread->stress_area);
}

static inline double jsti_transverse_load(const struct jsti_load_case *load)
{
    return sqrt(jsti_square(load->transverse_x) + jsti_square(load->transverse_y));
}

/* Infinite under no load. */
static inline double jsti_safety(double capacity, double demand)
{
    return demand <= 0 ? INFINITY : capacity / demand;
}

/* Of two findings for one check, the one with less safety. A gap in either stays. */
static inline struct jsti_finding jsti_worse_finding(struct jsti_finding a, struct jsti_finding b)
{
    const bool second = a.demand == 0 || !jsti_known(a.capacity / a.demand) ||
                        b.capacity * a.demand < a.capacity * b.demand;
    struct jsti_finding worse = second ? b : a;

    worse.gap = a.gap ? a.gap : b.gap;
    return worse;
}

#endif
