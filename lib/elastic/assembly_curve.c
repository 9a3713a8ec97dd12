/* SPDX-License-Identifier: MIT */
/*
 * Following the contact from the preloaded joint to the open one, and to the slack one. Each
 * settled state gives one exact piece of the curve. Where changes of contact crowd, a chord skips
 * some.
 */
#include "elastic/assembly_curve.h"

#include <stdlib.h>

#include "base/error.h"
#include "base/numerics.h"
#include "elastic/contact_solver.h"

#define FIRST_STEP 0.01 /* of the share */
#define LEAST_STEP 1e-7

/* A state of the joint, in any multiple. At each end of the curve, the preload is 0. */
struct vertex {
    double preload, load, bolt_force, separation;
};

/* The results of a settled state, from the share at which a walk enters it to where it leaves. */
struct stretch {
    jsti_in_share interference, separation;
    double from, to;
};

struct walk {
    struct jsti_contact_solver *solver;
    double direction; /* of the share: -1 for tension, 1 for compression */
    double compliance, chord_error;
    struct vertex *vertices;
    size_t count, room;
};

static jst_status settle(const struct walk *walk, double share, struct stretch *stretch)
{
    double least, greatest;

    JSTI_TRY(jsti_contact_settle(walk->solver, share));
    jsti_contact_range(walk->solver, share, &least, &greatest);
    if (least <= JSTI_LEAST_SHARE)
        least = 0;
    if (greatest >= 1 - JSTI_LEAST_SHARE)
        greatest = 1;
    *stretch = (struct stretch){walk->solver->interference, walk->solver->separation,
                                walk->direction > 0 ? least : greatest,
                                walk->direction > 0 ? greatest : least};
    return JST_OK;
}

static struct vertex vertex_at(const struct walk *walk, const struct stretch *stretch, double share)
{
    return (struct vertex){jsti_at_share(stretch->interference, share) / walk->compliance,
                           1 - 2 * share, 1 - share, jsti_at_share(stretch->separation, share)};
}

/*
 * False once the curve has ended, or has no room. Where the preload would turn negative, the parts
 * lever so that no load is great enough, and the curve ends at a preload of 0.
 */
static bool add_vertex(struct walk *walk, struct vertex next)
{
    const struct vertex *last = &walk->vertices[walk->count - 1];

    if (next.preload <= 0) {
        const double t = last->preload / (last->preload - next.preload);

        next = (struct vertex){0, last->load + t * (next.load - last->load),
                               last->bolt_force + t * (next.bolt_force - last->bolt_force),
                               last->separation + t * (next.separation - last->separation)};
    } else if (fabs(next.load - last->load) < LEAST_STEP) {
        if (walk->count == 1)
            return true;
        walk->count--;
    }
    walk->vertices[walk->count++] = next;
    return next.preload > 0 && walk->count < walk->room;
}

/* How far a chord between two stretches may be off, over what is allowed. */
static double chord_excess(const struct walk *walk, const struct stretch *a,
                           const struct stretch *b)
{
    const jsti_in_share interference = a->interference - b->interference;
    const jsti_in_share separation = a->separation - b->separation;
    const double scale = walk->compliance + fabs(jsti_at_share(a->separation, a->to));
    const double kink = jsti_max(2 * fabs(interference[1] - interference[0]) / walk->compliance,
                                 fabs(separation[1] - separation[0]) / scale / 2);

    return kink * fabs(b->from - a->to) / 4 / walk->chord_error;
}

/* Past the opening, only a gap grows between the loaded parts; past the slackening, under the head.
 */
static void add_end(struct walk *walk)
{
    struct vertex end = walk->vertices[walk->count - 1];

    if (walk->direction < 0)
        end.separation += walk->compliance * end.preload;
    end.preload = 0;
    walk->vertices[walk->count++] = end;
}

/* Lists the vertices from the preloaded state on. They fill the room if it is too small. */
static jst_status follow(struct walk *walk)
{
    const double end = walk->direction > 0 ? 1 : 0;
    struct stretch stretch, next;
    double step = FIRST_STEP;

    JSTI_TRY(settle(walk, 0.5, &stretch));
    walk->vertices[0] = vertex_at(walk, &stretch, 0.5);
    walk->count = 1;
    while (add_vertex(walk, vertex_at(walk, &stretch, stretch.to))) {
        double excess;

        if (stretch.to == end) {
            add_end(walk);
            break;
        }
        do {
            const double share = stretch.to + walk->direction * step;

            JSTI_TRY(
                settle(walk, jsti_clamp(share, JSTI_LEAST_SHARE, 1 - JSTI_LEAST_SHARE), &next));
            excess = step > LEAST_STEP ? chord_excess(walk, &stretch, &next) : 0;
            step *= jsti_clamp(0.7 / sqrt(excess), 0.2, 2);
        } while (excess > 1);
        if (!add_vertex(walk, vertex_at(walk, &next, next.from)))
            break;
        stretch = next;
    }
    return JST_OK;
}

/* The plane through two states, by Cramer's rule. */
static struct jsti_curve_piece piece_between(const struct vertex *a, const struct vertex *b)
{
    const double determinant = a->preload * b->load - b->preload * a->load;

    return (struct jsti_curve_piece){
        .start = a->preload > 0 ? a->load / a->preload : -INFINITY,
        .force_by_preload = (a->bolt_force * b->load - b->bolt_force * a->load) / determinant,
        .force_by_load = (a->preload * b->bolt_force - b->preload * a->bolt_force) / determinant,
        .separation_by_preload = (a->separation * b->load - b->separation * a->load) / determinant,
        .separation_by_load =
            (a->preload * b->separation - b->preload * a->separation) / determinant};
}

static void join(const struct walk *pressed, const struct walk *pulled,
                 struct jsti_load_curve *curve)
{
    const struct vertex *slack = &pressed->vertices[pressed->count - 2];
    const struct vertex *open = &pulled->vertices[pulled->count - 2];

    curve->count = 0;
    for (size_t i = pressed->count - 1; i > 0; i--)
        curve->pieces[curve->count++] =
            piece_between(&pressed->vertices[i], &pressed->vertices[i - 1]);
    for (size_t i = 1; i < pulled->count; i++)
        curve->pieces[curve->count++] =
            piece_between(&pulled->vertices[i - 1], &pulled->vertices[i]);
    curve->slack_load = slack->bolt_force == 0 ? slack->load / slack->preload : -INFINITY;
    jsti_curve_find_turns(curve);
    curve->opening_load = open->bolt_force == open->load ? open->load / open->preload : INFINITY;
}

/* Of the preloaded state, for a force of 1 N; or that spread evenly, if this is a bearing face. */
static double node_force(const struct jsti_contact_solver *solver, size_t interface, size_t node,
                         bool even_bearings)
{
    const struct jsti_assembly *assembly = solver->mesh->assembly;
    const struct jsti_contact_nodes *nodes = &solver->mesh->interfaces[interface];
    const struct jsti_radial_span *span = &assembly->interfaces[interface];

    if (even_bearings &&
        (interface == 0 || (interface == assembly->part_count && !assembly->tapped)))
        return nodes->areas[node] / jsti_ring_area(2 * span->outer, 2 * span->inner);
    return 2 * jsti_at_share(solver->forces[nodes->first + node], 0.5);
}

/* By virtual work: the displacements of the preloaded parts, weighted with forces that balance. */
static double parts_compliance(const struct jsti_contact_solver *solver, bool even_bearings)
{
    const struct jsti_assembly_mesh *mesh = solver->mesh;
    double work = 0;

    for (size_t k = 0; k + 1 < mesh->count; k++) {
        const struct jsti_flexibility *part = &mesh->bodies[k];
        const jsti_in_share *forces = &solver->forces[mesh->interfaces[k].first];
        const size_t on_top = mesh->interfaces[k].count;

        for (size_t i = 0; i + 1 < part->size; i++) {
            jsti_in_share displacement = {0};

            for (size_t j = 0; j + 1 < part->size; j++)
                displacement += part->matrix[i * part->size + j] * forces[j];
            work += 2 * jsti_at_share(displacement, 0.5) *
                    (i < on_top ? node_force(solver, k, i, even_bearings)
                                : node_force(solver, k + 1, i - on_top, even_bearings));
        }
    }
    return work;
}

static jst_status find_compliances(struct jsti_contact_solver *solver,
                                   struct jsti_load_curve *curve)
{
    JSTI_TRY(jsti_contact_settle(solver, 0.5));
    curve->total_compliance = 2 * jsti_at_share(solver->interference, 0.5);
    curve->member_compliance = parts_compliance(solver, false);
    curve->bearing_compliance = parts_compliance(solver, true);
    curve->bolt_compliance = curve->total_compliance - curve->member_compliance;
    if (!(curve->bolt_compliance > 0))
        return jsti_fail(JST_ERR_GEOMETRY,
                         "model.thread_compliance is %g mm/N, which leaves the bolt no compliance",
                         solver->mesh->assembly->thread_compliance);
    return JST_OK;
}

static jst_status trace(struct jsti_contact_solver *solver, double chord_error,
                        struct jsti_load_curve *curve)
{
    struct vertex vertices[JSTI_CURVE_PIECES + 4];

    JSTI_TRY(find_compliances(solver, curve));
    curve->error = chord_error;
    for (;;) {
        struct walk pressed = {solver,   1, curve->total_compliance, curve->error,
                               vertices, 0, JSTI_CURVE_PIECES - 2};
        struct walk pulled = pressed;

        JSTI_TRY(follow(&pressed));
        pulled.direction = -1;
        pulled.vertices += pressed.count;
        pulled.room = JSTI_CURVE_PIECES + 2 - pressed.count;
        JSTI_TRY(follow(&pulled));
        if (pressed.count < pressed.room && pulled.count < pulled.room) {
            join(&pressed, &pulled, curve);
            return JST_OK;
        }
        curve->error *= 2;
    }
}

jst_status jsti_trace_curve(const struct jsti_assembly_mesh *mesh, double chord_error,
                            double *work_left, struct jsti_load_curve *curve)
{
    struct jsti_contact_solver solver;

    JSTI_TRY(jsti_contact_solver_make(mesh, &solver));
    solver.most_work = *work_left;

    const jst_status status = trace(&solver, chord_error, curve);

    *work_left -= solver.work;
    curve->degree = mesh->fineness.degree;
    curve->unknowns = mesh->unknowns;
    free(solver.memory);
    return status;
}
