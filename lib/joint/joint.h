/* SPDX-License-Identifier: MIT */
/* The joint handle: its inputs with their defaults, and the geometry that they describe. */
#ifndef JSTI_JOINT_JOINT_H
#define JSTI_JOINT_JOINT_H

#include <jointstiff/loading.h>
#include <jointstiff/stiffness.h>

#include "base/notes.h"
#include "catalog/catalog.h"
#include "disc/series.h"
#include "elastic/cylinder.h"
#include "joint/loads.h"

/* Lengths that differ by less than this fraction differ only by rounding. */
#define JSTI_ROUNDING 1e-9

/* Below this, in MPa, a modulus is more likely that of a metal in GPa. */
#define JSTI_LOW_MODULUS 500

/* The layers, two washers, and a slice of a tapped part for the models that want one. */
enum {
    JSTI_STACK_LIMIT = JSTI_LIST_LIMIT + 3
};

enum {
    JSTI_MOST_END_INPUTS = 24
};

/* The places of materials: the washers by jst_end, then these. */
enum {
    JSTI_TAPPED_SLOT = 2,
    JSTI_FIRST_LAYER_SLOT,
    JSTI_MATERIAL_SLOTS = JSTI_FIRST_LAYER_SLOT + JSTI_LIST_LIMIT
};

/* The name of a material that the design defines. */
struct jsti_material_name {
    bool is_set;
    const struct jsti_material *listed; /* of the catalogue, which it then amends; or null */
    char text[JSTI_TEXT_LIMIT + 1]; /* stays once it is unset, for the parts that still name it */
};

/* The text inputs, as read by the catalogue. Null or empty is unset. */
struct jsti_joint_choices {
    struct jsti_thread thread;
    struct jsti_bolt_order bolt;
    const struct jsti_class *strength_class;
    struct jsti_part_order nut, washers[2]; /* by jst_end */
    const struct jsti_standard_disc *discs[2];
    const struct jsti_material *materials[JSTI_MATERIAL_SLOTS];
    uint8_t own_materials[JSTI_MATERIAL_SLOTS]; /* in place of those: 1 + an index into the next */
    struct jsti_material_name material_names[JSTI_MOST_MATERIALS];
};

enum jsti_joint_spring_kind {
    JSTI_NO_SPRING,
    JSTI_DISC_STACK,
    JSTI_COIL_SPRING,
    JSTI_GIVEN_RATE
};

/* The spring at one end. All is 0 if there is none. */
struct jsti_joint_spring {
    enum jsti_joint_spring_kind kind;
    struct jsti_disc disc;
    double free_length, travel; /* to flat or solid */
    double height;              /* the free length with any washer on it */
    double friction;            /* f, the share of its force that friction takes */
};

/* The sets of moduli in service: with those from the catalogue's tables, or only as they are given.
 */
enum jsti_moduli {
    JSTI_HOT_BY_TABLES,
    JSTI_HOT_AS_GIVEN,
    JSTI_COLD_BY_TABLES,
    JSTI_COLD_AS_GIVEN,
    JSTI_MODULI
};

/* What follows from the inputs, in mm and MPa. A value is NaN while one behind it is missing. */
struct jsti_joint_geometry {
    bool tapped, single_cone, has_washer[2];
    double grip, shank_length, free_thread;
    double bolt_grip;                       /* the grip and the free length of any springs */
    double protrusion;                      /* of the bolt beyond the grip */
    double shank_sum;                       /* of length over area, 1/mm */
    double bore;                            /* the largest */
    double engaged_length, engaged_modulus; /* of the nut or the tapped part */
    double head_bearing, far_bearing;       /* cut to the edge of what they bear on */
    double head_hole, far_hole;             /* of what they bear on */
    double nut_face_bore;                   /* of a standard nut's bearing face, otherwise 0 */
    double nut_insert;   /* the height of a locking nut above its thread, otherwise 0 */
    double mean_bearing; /* dW; with a single cone the head's */
    double modulus_sum;  /* of thickness over modulus, mm/MPa */
    double least_modulus;
    double settling; /* of all layers */

    bool has_springs;
    struct jsti_joint_spring springs[2]; /* by jst_end */

    /* A gasket of known area has this compliance, and stands in the stack as part of the flange. */
    bool has_gasket, has_gasket_data, has_gasket_ring;
    double gasket_compliance;

    /* From the head, washers included. */
    size_t count;
    struct jsti_cylinder stack[JSTI_STACK_LIMIT];
    double softening[JSTI_STACK_LIMIT][JSTI_MODULI], bolt_softening[JSTI_MODULI]; /* E/ET */
};

/* What follows from which inputs are set, and in which order. */
struct jsti_joint_history {
    uint64_t conditions; /* a bit for each jsti_condition that an input that is set needs */
    size_t end_count;    /* of the inputs that describe the far end, with the latest last */
    struct jsti_end_description {
        const jst_quantity *input;
        double far_end;
    } ends[JSTI_MOST_END_INPUTS];
};

/* What a sweep whose rows differ only in load keeps from row to row. */
struct jsti_kept_work {
    bool is_described; /* all but the loads is up to date */
    struct jsti_kept_stiffness *stiffness;
    struct jsti_kept_vdi *vdi;
};

struct jst_joint {
    /* How the inputs contradict each other, or JST_OK. Every calculation reports it. */
    jst_status conflict;
    jst_thread thread;        /* in force; its diameter is NaN if there is none */
    jst_thread cached_thread; /* the one that the next two belong to */
    double flank_cosine;
    jst_thread_limits limits;                /* min_diameter is NaN if they are not known */
    struct jsti_properties class_properties; /* if it has a class */
    double endurance_strength;               /* that the catalogue has for its class, or NaN */
    struct jsti_properties own_properties[JSTI_MOST_MATERIALS];
    struct jsti_joint_geometry geometry;
    struct jsti_joint_inputs in, given;
    struct jsti_joint_choices choices;
    struct jsti_joint_history history;
    struct jsti_kept_work *kept; /* null but in such a sweep's own copy */
    uint64_t input_notes;        /* on inputs that are unlikely; 0 while there is no load case */
    char conflict_message[JSTI_MESSAGE_SIZE];
};

extern const struct jsti_properties jsti_plain_steel; /* of a washer without a material */
extern const struct jsti_note jsti_joint_notes[];

/* These notes cannot make a pass untrue. Any other, a new one too, is a warning. */
#define JSTI_JOINT_REMARKS                                                                         \
    (JST_JOINT_NOTE_UNCUT_CONE | JST_JOINT_NOTE_WIDE_FLANGE | JST_JOINT_NOTE_ECCENTRIC |           \
     JST_JOINT_NOTE_ROOM_STRENGTH | JST_JOINT_NOTE_OPENS | JST_JOINT_NOTE_SLACKENS |               \
     JST_JOINT_NOTE_UNUSED_INPUT | JST_JOINT_NOTE_METRIC_TOLERANCES |                              \
     JST_JOINT_NOTE_LOAD_AT_FACES | JST_JOINT_NOTE_SEPARATE_CASES | JST_JOINT_NOTE_FIRST_CASE |    \
     JST_JOINT_NOTE_THREAD_COMPLIANCE | JST_JOINT_NOTE_REDUCED_LOADABILITY |                       \
     JST_JOINT_NOTE_COUNTERSUNK | JST_JOINT_NOTE_GUIDE_VALUES)
#define JSTI_JOINT_WARNINGS (~(uint64_t)JSTI_JOINT_REMARKS)

/* The steps of an update, in order. A failure becomes the joint's conflict. */
void jsti_joint_update(void *handle);
jst_status jsti_joint_fill_defaults(jst_joint *joint);
void jsti_joint_fill_service(jst_joint *joint); /* a step of that */
bool jsti_joint_fill_loads(jst_joint *joint);   /* alone; whether they fit together */
void jsti_joint_measure(jst_joint *joint);
void jsti_joint_fill_code_defaults(jst_joint *joint); /* supplied by verify/codes.c */
jst_status jsti_joint_check_fit(const jst_joint *joint);
jst_status jsti_joint_check_service(const jst_joint *joint); /* the last step of that */

/* The parts of those steps that concern springs and gaskets. */
jst_status jsti_fill_joint_springs(jst_joint *joint);
jst_status jsti_check_joint_springs(const jst_joint *joint);
uint64_t jsti_joint_spring_notes(const jst_joint *joint);
void jsti_fill_gaskets(jst_joint *joint);
void jsti_measure_gaskets(jst_joint *joint);
jst_status jsti_check_gaskets(const jst_joint *joint);

/* Keeps the history, whenever an input is set or unset. */
void jsti_joint_record(void *handle, const jst_quantity *input, bool is_set);

uint64_t jsti_plausibility_notes(const jst_joint *joint);

/* The inputs that are set, but that this joint and these loads give nothing to do. */
bool jsti_has_unused_input(const jst_joint *joint, unsigned load_kinds);
bool jsti_has_unused_tightening_input(const jst_joint *joint);
void jsti_list_unused_inputs(const void *handle, struct jsti_unused_inputs *unused);

/* Whether any of a block of inputs is set. */
static inline bool jsti_has_any_input(const void *inputs, size_t size)
{
    for (size_t offset = 0; offset < size; offset += sizeof(double))
        if (jsti_known(jsti_value_at(inputs, offset)))
            return true;
    return false;
}

static inline bool jsti_has_working_preload(const struct jsti_joint_inputs *in)
{
    return jsti_known(in->tightening.preload) || jsti_known(in->tightening.torque);
}

/* Whether a layer has any figure of a gasket's data sheet, so that it is checked as a gasket. */
static inline bool jsti_has_gasket_data(const struct jsti_part *layer)
{
    return jsti_known(layer->ring_inner_diameter) || jsti_known(layer->ring_outer_diameter) ||
           jsti_known(layer->area_per_bolt) || jsti_known(layer->seating_stress) ||
           jsti_known(layer->service_stress) || jsti_known(layer->gasket_factor);
}

/* t/(E A); NaN unless the layer is a gasket of known area. */
static inline double jsti_gasket_compliance(const struct jsti_part *layer)
{
    return layer->thickness / (layer->modulus * layer->area_per_bolt);
}

static inline const struct jsti_joint_spring_inputs *jsti_spring_at(const jst_joint *joint,
                                                                    size_t end)
{
    return end == JST_END_HEAD ? &joint->in.head_spring : &joint->in.nut_spring;
}

static inline const char *jsti_spring_label(size_t end)
{
    return end == JST_END_HEAD ? "head_spring" : "nut_spring";
}

/* Of the whole bearing face of the head or the nut, even where it overhangs the clamped parts. */
static inline double jsti_face_diameter(const jst_joint *joint, size_t end)
{
    return end == JST_END_HEAD ? joint->in.head.bearing_diameter : joint->in.nut.bearing_diameter;
}

/* dWa, to which a washer of the thickness hS spreads the pressure of a face. */
static inline double jsti_spread_diameter(double d_W, double h_S)
{
    return d_W + 1.6 * h_S;
}

/* From the head's bearing face to the first layer. */
static inline double jsti_depth_of_layers(const jst_joint *joint)
{
    return joint->geometry.springs[JST_END_HEAD].height +
           (joint->geometry.has_washer[JST_END_HEAD] ? joint->in.head_washer.thickness : 0);
}

/* A nut or a tapped part is at least as warm as the bolt in it. */
static inline double jsti_thread_warming(const struct jsti_joint_inputs *in)
{
    return jsti_max(in->temperature.hot, in->bolt.hot_temperature);
}

/* The temperature in degrees C after a change from that of assembly. */
static inline double jsti_temperature_after(const struct jsti_joint_inputs *in, double change)
{
    return in->temperature.assembly + change;
}

/* JST_ERR_GEOMETRY if one of the bolt's other strengths is above its tensile strength. */
jst_status jsti_check_bolt_strength(const char *name, double strength, double tensile_strength);

/* JST_ERR_GEOMETRY if a load case's least axial load is above its greatest. */
jst_status jsti_check_load_range(size_t index, double axial_min, double axial_max);

/* JST_ERR_GEOMETRY unless the torque's tolerance is below it. */
jst_status jsti_check_torque_tolerance(double torque, double tolerance);

/* What a tightening method measures. */
enum jsti_control {
    JSTI_BY_TORQUE,
    JSTI_BY_TENSION, /* the bolt's force or its elongation */
    JSTI_PAST_YIELD
};

/* Without a method, a bolt is tightened by torque. */
static inline enum jsti_control jsti_controlled_by(const struct jsti_joint_inputs *in)
{
    static const enum jsti_control controls[] = {
        [JST_TIGHTEN_TORQUE] = JSTI_BY_TORQUE,
        [JST_TIGHTEN_CALIBRATED_TORQUE] = JSTI_BY_TORQUE,
        [JST_TIGHTEN_LOW_FRICTION] = JSTI_BY_TORQUE,
        [JST_TIGHTEN_IMPULSE] = JSTI_BY_TORQUE,
        [JST_TIGHTEN_IMPACT] = JSTI_BY_TORQUE,
        [JST_TIGHTEN_ULTRASONIC] = JSTI_BY_TENSION,
        [JST_TIGHTEN_ELONGATION] = JSTI_BY_TENSION,
        [JST_TIGHTEN_HYDRAULIC] = JSTI_BY_TENSION,
        [JST_TIGHTEN_YIELD] = JSTI_PAST_YIELD,
        [JST_TIGHTEN_ANGLE] = JSTI_PAST_YIELD,
    };

    return jsti_known(in->tightening.method) ? controls[(int)in->tightening.method]
                                             : JSTI_BY_TORQUE;
}

/* A torque that is given decides, whatever the method. */
static inline bool jsti_is_by_torque(const struct jsti_joint_inputs *in)
{
    return jsti_known(in->tightening.torque) || jsti_controlled_by(in) == JSTI_BY_TORQUE;
}

static inline bool jsti_is_past_yield(const struct jsti_joint_inputs *in)
{
    return jsti_controlled_by(in) == JSTI_PAST_YIELD;
}

static inline bool jsti_is_eccentric(const struct jsti_joint_inputs *in)
{
    return in->eccentricity.clamping != 0 || in->eccentricity.loading != 0;
}

static inline bool jsti_shares_by_contact(const jst_joint *joint)
{
    return joint->in.model.sharing == JST_SHARING_CONTACT;
}

static inline bool jsti_has_socket(const jst_joint *joint)
{
    return joint->in.head.kind == JST_HEAD_SOCKET;
}

/* The interfaces between the layers and any tapped part. The joint has at least one layer. */
static inline size_t jsti_interface_count(const jst_joint *joint)
{
    return (size_t)joint->in.layer_count - !joint->geometry.tapped;
}

/* A bearing face counts as far as the edge of what it bears on, if that is known. */
JSTI_INLINE double jsti_bearing_within(double bearing_diameter, double outer_diameter)
{
    return jsti_min(outer_diameter, bearing_diameter);
}

JSTI_INLINE double jsti_mean_bearing(double head_bearing, double far_bearing, bool single_cone)
{
    return single_cone ? head_bearing : (head_bearing + far_bearing) / 2;
}

/* The outer diameter of the narrowest layer, and at most the flange's. */
static inline double jsti_interface_diameter(const struct jsti_joint_inputs *in)
{
    double diameter = in->flange.outer_diameter;

    for (size_t i = 0; i < (size_t)in->layer_count; i++)
        diameter = jsti_min(in->layers[i].outer_diameter, diameter);
    return diameter;
}

static inline bool jsti_has_nut(const jst_joint *joint)
{
    return !joint->geometry.tapped || joint->in.head.kind == JST_HEAD_NUT;
}

/* A catalogue strength falls with a related one that is set below the catalogue's. */
static inline double jsti_weakened(double strength, double related, double catalogue_related)
{
    return strength * jsti_min(related / catalogue_related, 1);
}

/* What is known of a part's material, the catalogue's or the design's own; null if it has none. */
const struct jsti_properties *jsti_joint_material(const jst_joint *joint, size_t slot);
/* The inputs of that material, if the design defines or amends it; otherwise null. */
const struct jsti_own_material *jsti_own_material(const jst_joint *joint, size_t slot);
/* Finds a material by name, and stores it only if the slot is below JSTI_MATERIAL_SLOTS. */
jst_status jsti_choose_material(jst_joint *joint, size_t slot, const char *name);
jst_status jsti_fill_own_materials(jst_joint *joint);
bool jsti_uses_every_own_material(const jst_joint *joint);

/* Whether a standard nut or washer is made for a bolt as strong as the joint's. */
bool jsti_suits_bolt(const jst_joint *joint, const struct jsti_part_order *order);

static inline bool jsti_is_countersunk(const struct jsti_joint_inputs *in)
{
    return in->head.countersink_angle > 0;
}

/* A countersunk head is flush with the first layer, and is taken to bear at half its own height. */
static inline double jsti_sunk_depth(const struct jsti_joint_inputs *in)
{
    return jsti_is_countersunk(in) ? in->head.height / 2 : 0;
}

/* The thickness of a layer or a washer that lies within the grip. */
static inline double jsti_clamped_thickness(const struct jsti_joint_inputs *in,
                                            const struct jsti_part *part)
{
    return part->thickness - (part == &in->layers[0] ? jsti_sunk_depth(in) : 0);
}

/* The thread and the class in force, or null. */
const struct jsti_thread *jsti_joint_thread(const jst_joint *joint);
const struct jsti_class *jsti_joint_class(const jst_joint *joint);

/* The inputs of a cylinder of the stack, and their name: "head_washer" or "layers[2]". */
static inline const struct jsti_part *jsti_stack_part(const jst_joint *joint, size_t position)
{
    const size_t first = joint->geometry.has_washer[JST_END_HEAD];

    if (position < first)
        return &joint->in.head_washer;
    if (position - first < (size_t)joint->in.layer_count)
        return &joint->in.layers[position - first];
    return &joint->in.nut_washer;
}

static inline bool jsti_is_washer(const jst_joint *joint, size_t position)
{
    const struct jsti_part *part = jsti_stack_part(joint, position);

    return part == &joint->in.head_washer || part == &joint->in.nut_washer;
}

struct jsti_label {
    char text[24];
};

struct jsti_label jsti_stack_label(const jst_joint *joint, size_t position);

/* The first step of every calculation. */
static inline jst_status jsti_joint_check(const jst_joint *joint)
{
    JSTI_TRY(jsti_check_pointer("joint", joint));
    if (joint->conflict != JST_OK)
        jsti_set_message("%s", joint->conflict_message);
    return joint->conflict;
}

/* Each names the first missing input of its group, with JST_ERR_MISSING. */
jst_status jsti_require_thread(const jst_joint *joint);
jst_status jsti_require_far_end(const jst_joint *joint);
jst_status jsti_require_engagement(const jst_joint *joint); /* its length and modulus */
jst_status jsti_require_grip(const jst_joint *joint);
jst_status jsti_require_shanks(const jst_joint *joint);
jst_status jsti_require_bearings(const jst_joint *joint);
jst_status jsti_require_members(const jst_joint *joint); /* all but Poisson's ratios */
jst_status jsti_require_poisson(const jst_joint *joint);

#endif
