/* SPDX-License-Identifier: MIT */
/*
 * VDI 2230 Part 1 (2015): what its steps hand to each other. Each step has a file, which starts
 * with the guideline's formulas in its symbols. What the guideline lacks is marked "Extension".
 */
#ifndef JSTI_VERIFY_VDI2230_H
#define JSTI_VERIFY_VDI2230_H

#include <jointstiff/procedure.h>
#include <jointstiff/verify.h>

#include "verify/springs.h"

#define JSTI_STEEL_MODULUS 180000 /* MPa; below any steel, above titanium and bronze */
#define JSTI_SOFT_MODULUS 30000   /* MPa; below magnesium, above plastics and gaskets */

enum {
    JSTI_VDI_UNCOVERED = 13
};

extern const struct jsti_code jsti_vdi2230;
extern const struct jsti_uncovered_mode jsti_vdi_uncovered[];

/* The temperatures at which strength is checked. A cold part counts as no stronger than at 20 C. */
enum jsti_temperature {
    JSTI_COOL,
    JSTI_HOT,
    JSTI_TEMPERATURES
};

/* A face of a washer, a layer or the tapped part, and the pressure pG that it can take. */
struct jsti_bearing_face {
    double area; /* Ap */
    double limiting_pressure[JSTI_TEMPERATURES];
    const char *reason; /* why it cannot be checked, or null */
    const char *place;
    uint16_t layer;      /* for the "[]" of either text */
    bool is_lower_bound; /* pG is no less, so the reason holds only for a higher pressure */
};

/* Of many faces, those that can govern: the weakest when cool and when hot, and some not known. */
struct jsti_bearing_faces {
    size_t count;
    struct jsti_bearing_face faces[JSTI_TEMPERATURES + 3];
};

/* The effects of each N mm of moment. All are 0 if nothing bends the joint. */
struct jsti_moment_effects {
    double added_load;         /* FSA, 1/mm */
    double bending_stress;     /* in the thread, 1/mm3 */
    double edge_clamp_load[2]; /* FKA, for the edge on the load's side and the far one, 1/mm */
};

/* What is known of a part's strength when hot. */
struct jsti_hot_strength {
    double least_share; /* of the strength that counts, which it surely keeps; 1 if that is known */
    bool is_beyond_data;
};

/* The upper or the lower load of a case, and what it does to a closed joint. */
struct jsti_vdi_load {
    double axial_load;     /* FA */
    double added_load;     /* FSA */
    double relief;         /* FPA */
    double edge_moment;    /* about the bolt's axis */
    double bending_stress; /* in the thread, on the load's side */
};

/* A load that alternates between two ends. */
struct jsti_vdi_cycle {
    struct jsti_vdi_load upper, lower;
    double cycles; /* NaN if there is no end to them */
};

/* The joint after tightening, settling and heating: all that the load cases have in common. */
struct jsti_vdi_joint {
    const jst_joint *joint;
    unsigned load_kinds;
    jst_stiffness stiffness;
    const struct jsti_load_curve *curve;       /* null unless the load is shared by contact */
    struct jsti_member_bending member_bending; /* its compliance is 0 until it is needed */
    jst_assembly assembly;
    struct jsti_bolt_section section;
    double embedding, embedding_loss;
    double sure_embedding_loss; /* of the greatest preload, before any load or heat */
    double saved_preload;       /* by any springs */
    double rigid_compliance;    /* delta S + delta P*, without them */
    double hot_change, cold_change, thermal_loss;
    double thermal_gain[JSTI_TEMPERATURES];
    double bolt_strength_ratio[JSTI_TEMPERATURES]; /* over that at assembly */
    struct jsti_moment_effects per_moment;
    double preload_limit;
    double friction_radius, shear_area;
    double sealed_area;                         /* 0 without a pressure to seal against */
    struct jsti_bearing_faces bearing_faces[2]; /* by jst_end */
    struct jsti_bearing_faces inner_faces;      /* between the layers, if a load presses them */
    struct jsti_bearing_faces gasket_faces;
    double least_edge_stress, greatest_edge_stress; /* in a gasket, over the mean */
    struct jsti_comparison stripping;
    struct jsti_hot_strength hot_bolt;
    double hot_face_share, hot_thread_share; /* the least_share of the faces and of the threads */
    double squash_load;                      /* at which a sleeve yields; infinite without one */
    double sure_share;               /* the load factor over the greatest that it may truly be */
    double least_load_factor;        /* that the clamp load may count on */
    struct jsti_vdi_cycle all_cases; /* if there are several */
    uint64_t notes;
};

/* One load case: its public quantities, and what else the checks need of it. */
struct jsti_vdi_case {
    const struct jsti_vdi_joint *vdi;
    const struct jsti_load_case *load;
    struct jsti_vdi_cycle cycle;
    jst_verification values;
    double sealing_load;       /* FKP, without what a gasket's data ask for */
    double closing_preload;    /* that keeps the whole interface shut */
    double slackening_preload; /* that keeps the bolt taut */
    double bolt_force[JSTI_TEMPERATURES], settled_bolt_force[JSTI_TEMPERATURES];
    double clamp_force[JSTI_TEMPERATURES]; /* the greatest, with what a moment adds at an edge */
    double fatigue_strength;
    bool edge_lifts, edge_lifts_when_tight; /* at the least preload, and even at the greatest */
};

/* The checks and the quantities, each from the load case that is worst for it. */
struct jsti_vdi_results {
    struct jsti_outcomes outcomes;
    jst_verification values;
};

/* For rows that differ only in load: the prepared joint for each set of jsti_load_kind. */
struct jsti_kept_vdi {
    bool is_prepared[JSTI_LOAD_KIND_SETS];
    struct jsti_vdi_joint joints[JSTI_LOAD_KIND_SETS];
};

jst_status jsti_vdi_verify(const jst_joint *joint, struct jsti_vdi_results *results);
jst_status jsti_vdi_verify_case(const jst_joint *joint, size_t load_case,
                                struct jsti_vdi_results *results);
const struct jsti_result_table *jsti_vdi_results(size_t index); /* null past the last */
void jsti_vdi_fill_defaults(jst_joint *joint);

/* The steps for the whole joint, in the order in which they are taken. */
jst_status jsti_r7_assembly(const jst_joint *joint, jst_assembly *assembly);
jst_status jsti_r4_preload_changes(struct jsti_vdi_joint *vdi, struct jsti_cones *cones);
jst_status jsti_r3_soft_washers(struct jsti_vdi_joint *vdi, struct jsti_cones *cones);
void jsti_vdi_add_springs(struct jsti_vdi_joint *vdi);
jst_status jsti_r3_bending(struct jsti_vdi_joint *vdi, struct jsti_cones *cones);
jst_status jsti_r2_interface(struct jsti_vdi_joint *vdi);
void jsti_vdi_gasket_edges(struct jsti_vdi_joint *vdi);
void jsti_r10_bearing_faces(struct jsti_vdi_joint *vdi);
struct jsti_comparison jsti_r11_stripping(const jst_joint *joint, double *hot_share,
                                          uint64_t *notes);
double jsti_r8_preload_limit(const struct jsti_vdi_joint *vdi);
void jsti_r9_span_all_cases(struct jsti_vdi_joint *vdi);

/* The steps for one load case, in order. R3 comes first, since FKA needs its loads. */
void jsti_r3_load_shares(struct jsti_vdi_case *c);
void jsti_r2_clamp_loads(struct jsti_vdi_case *c);
void jsti_r5_r6_required_preloads(struct jsti_vdi_case *c);
void jsti_r12_residual_clamp_load(struct jsti_vdi_case *c);
void jsti_r8_working_stress(struct jsti_vdi_case *c);
void jsti_r9_alternating_stress(struct jsti_vdi_case *c);

/* What takes the place of the load factor in those steps, if the load is shared by contact. */
jst_status jsti_vdi_contact_stiffness(struct jsti_vdi_joint *vdi);
void jsti_vdi_contact_load_shares(struct jsti_vdi_case *c);
void jsti_vdi_contact_required_preloads(struct jsti_vdi_case *c);
void jsti_vdi_contact_bolt_forces(struct jsti_vdi_case *c);
double jsti_vdi_contact_added_load(const struct jsti_vdi_joint *vdi,
                                   const struct jsti_vdi_cycle *cycle);
void jsti_vdi_contact_amplitude(const struct jsti_vdi_joint *vdi,
                                const struct jsti_vdi_cycle *cycle, jst_verification *values);

/* The warnings that depend on the loads and the margins: before and after the checks are made. */
uint64_t jsti_vdi_scope_notes(const jst_joint *joint, unsigned load_kinds);
void jsti_vdi_prepare_warnings(struct jsti_vdi_joint *vdi);
uint64_t jsti_vdi_case_warnings(const struct jsti_vdi_case *c);
uint64_t jsti_vdi_margin_warnings(const struct jsti_vdi_joint *vdi, const jst_outcome *checks);
uint64_t jsti_r9_notes_on_all_cases(const struct jsti_vdi_case *c, double greatest_amplitude);

/* The checks. Each takes a struct jsti_vdi_case. */
typedef struct jsti_comparison jsti_vdi_check(const void *load_case);

jsti_vdi_check jsti_r5_check_preload, jsti_r7_check_assembly, jsti_r8_check_yield,
    jsti_r9_check_fatigue, jsti_r10_check_head_pressure, jsti_r10_check_nut_pressure,
    jsti_r11_check_stripping, jsti_r12_check_slip, jsti_r12_check_shear, jsti_r12_check_opening,
    jsti_r12_check_sealing, jsti_r12_check_slackening, jsti_r10_check_compression,
    jsti_vdi_check_gasket_seating, jsti_vdi_check_gasket_tightness, jsti_r10_check_gasket_crushing,
    jsti_vdi_check_spring_travel, jsti_vdi_check_spring_stress;

/* What one step takes from another. */
double jsti_r0_limiting_size(const jst_joint *joint);
void jsti_r1_fill_defaults(struct jsti_joint_inputs *in);
jst_status jsti_r1_least_preload(const jst_joint *joint, jst_assembly *assembly);
jst_status jsti_r2_require_area(const struct jsti_joint_inputs *in);
jst_status jsti_r2_edge_clamp_loads(const struct jsti_joint_inputs *in, double per_moment[2]);
struct jsti_vdi_cycle jsti_r3_cycle_of(const struct jsti_vdi_joint *vdi,
                                       const struct jsti_load_case *load);
double jsti_r7_permissible_preload(const jst_joint *joint, struct jsti_bolt_section section,
                                   double nu, double mu_G);
double jsti_vdi_gasket_clamp_load(const struct jsti_vdi_joint *vdi, double p);
struct jsti_comparison jsti_vdi_with_bare_gaskets(const jst_joint *joint,
                                                  struct jsti_comparison worst);
void jsti_r10_inner_faces(struct jsti_vdi_joint *vdi);
double jsti_r10_greatest_force(const struct jsti_vdi_case *c, enum jsti_temperature t,
                               const double *in_service);
jst_status jsti_r13_torque(const jst_joint *joint, jst_assembly *assembly);

/* What the other codes take from these steps. */
struct jsti_preload_range {
    double least, greatest;
};

/* FZ, when the joint settles by fZ from the preload FM. */
double jsti_r4_embedding_loss(const jst_joint *joint, const jst_stiffness *stiffness, double F_M,
                              double f_Z);

/* The most that heat or cold adds to the greatest preload, and takes from the least. */
jst_status jsti_r4_thermal_changes(const jst_joint *joint, const jst_stiffness *stiffness,
                                   struct jsti_preload_range F_V, double *gain, double *loss);

/* A force between the layers against their limits, and one in the bolt against its threads'. */
struct jsti_comparison jsti_r10_layers_under(const jst_joint *joint, double force,
                                             double *hot_share, uint64_t *notes);
struct jsti_comparison jsti_r11_threads_under(const jst_joint *joint, double force,
                                              double *hot_share, uint64_t *notes);

#define JSTI_NO_FRICTION "friction.interface is not set"
#define JSTI_HOT_BOLT "no strength of the bolt is known at that heat; set bolt.hot_yield_strength"
#define JSTI_NO_GASKET_AREA                                                                        \
    "set layers[].area_per_bolt, or its ring_inner_diameter and ring_outer_diameter with "         \
    "flange.bolts"
#define JSTI_PRYING "an edge lifts, so the bolt's load is beyond the method"

/* FKA for a moment about the bolt's axis, at the edge that it lifts. */
static inline double jsti_edge_clamp_load(const struct jsti_vdi_joint *vdi, double moment)
{
    const double *per_moment = vdi->per_moment.edge_clamp_load;

    return jsti_max(per_moment[0] * moment, per_moment[1] * moment);
}

/* Why the bolt's strength cannot be relied on, or null. */
static inline const char *jsti_hot_bolt_reason(const struct jsti_vdi_joint *vdi)
{
    return vdi->hot_bolt.is_beyond_data ? JSTI_HOT_BOLT : NULL;
}

/* Extension: the joint also stands unloaded, so no load is credited with helping. */
static inline double jsti_worst_of(double upper, double lower)
{
    return jsti_max(jsti_max(upper, lower), 0);
}

static inline double jsti_bolt_force_under(double F_V, const struct jsti_vdi_load *load)
{
    return jsti_bolt_force(F_V, load->added_load, load->axial_load);
}

/* The least preload after embedding and heat or cold, if the bolt does not yield further. */
static inline double jsti_settled_preload(const struct jsti_vdi_joint *vdi)
{
    return jsti_max(vdi->assembly.min_preload - vdi->embedding_loss - vdi->thermal_loss, 0);
}

/* The preload lost up to service: by embedding, by yielding further, and by heat or cold. */
static inline double jsti_preload_losses(const struct jsti_vdi_joint *vdi)
{
    const double settled = vdi->assembly.min_preload - vdi->embedding_loss;

    return vdi->embedding_loss + jsti_max(settled - vdi->preload_limit, 0) + vdi->thermal_loss;
}

/* FVmin, the least preload in service. */
static inline double jsti_service_preload(const struct jsti_vdi_joint *vdi)
{
    return jsti_max(vdi->assembly.min_preload - jsti_preload_losses(vdi), 0);
}

/* Extension: all of the bolt's strengths fall with its yield strength, and none is taken to rise.
 */
static inline double jsti_hot_bolt_ratio(const struct jsti_joint_inputs *in)
{
    return jsti_min(in->bolt.hot_yield_strength / in->bolt.yield_strength, 1);
}

struct jsti_hot_strength jsti_unknown_hot_strength(double temperature, double modulus);

static inline struct jsti_hot_strength jsti_hot_strength_of(const struct jsti_joint_inputs *in,
                                                            double warming, double modulus,
                                                            double hot_strength, uint64_t *notes)
{
    const double temperature = jsti_temperature_after(in, warming);

    if (temperature <= 20 || jsti_known(hot_strength))
        return (struct jsti_hot_strength){1, false};
    *notes |= JST_JOINT_NOTE_ROOM_STRENGTH;
    return jsti_unknown_hot_strength(temperature, modulus);
}

#endif
