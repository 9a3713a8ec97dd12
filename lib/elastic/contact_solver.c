/* SPDX-License-Identifier: MIT */
/*
 * The forces of the closed nodes minimise the complementary energy. On each interface, the first
 * closed node is the reference: it takes what the others leave of the interface's force. That
 * leaves a definite system with one row for each of the others, which only couples neighbouring
 * interfaces.
 */
#include "elastic/contact_solver.h"

#include "base/memory.h"
#include "base/numerics.h"
#include "fem/lanes.h"

static const jsti_in_share bolt_force = {1, 0}, clamp_force = {0, 1}, load = {1, -1};

/*
 * Rows start with the nut's and the head's interfaces, whose contact changes least, since the rows
 * before the first change need not be factored again.
 */
static size_t interface_in_turn(const struct jsti_assembly_mesh *mesh, size_t turn)
{
    return jsti_previous_in_cycle(mesh, turn);
}

static void *carve(char **memory, size_t count, size_t size)
{
    void *start = *memory;

    *memory += count * size;
    return start;
}

/* The last interface's rows close the cycle, and so reach back to the first column. */
static size_t factor_size(const struct jsti_assembly_mesh *mesh)
{
    size_t size = 0;

    for (size_t turn = 0; turn < mesh->count; turn++) {
        const size_t interface = interface_in_turn(mesh, turn);
        const size_t own = mesh->interfaces[interface].count;
        const size_t before = mesh->interfaces[jsti_previous_in_cycle(mesh, interface)].count;

        size += own * (turn + 1 < mesh->count ? own + before : mesh->node_count);
    }
    return size;
}

static void measure_flexibility(struct jsti_contact_solver *solver)
{
    const struct jsti_assembly_mesh *mesh = solver->mesh;

    for (size_t k = 0; k < mesh->count; k++) {
        const struct jsti_contact_nodes *nodes = &mesh->interfaces[k];
        const struct jsti_flexibility *below = &mesh->bodies[k];
        const struct jsti_flexibility *above = &mesh->bodies[jsti_previous_in_cycle(mesh, k)];
        const size_t offset = above->size - 1 - nodes->count;

        for (size_t i = 0; i < nodes->count; i++)
            solver->node_flexibility[nodes->first + i] =
                below->matrix[i * (below->size + 1)] +
                above->matrix[(offset + i) * (above->size + 1)];
    }
}

jst_status jsti_contact_solver_make(const struct jsti_assembly_mesh *mesh,
                                    struct jsti_contact_solver *solver)
{
    const size_t nodes = mesh->node_count, entries = factor_size(mesh);
    const size_t for_each_node =
        3 * sizeof(jsti_in_share) + sizeof(double) + sizeof *solver->rows + sizeof(bool);
    char *memory = jsti_allocate(nodes * for_each_node + entries * sizeof(double) +
                                     mesh->count * sizeof *solver->interfaces,
                                 1);

    *solver = (struct jsti_contact_solver){.mesh = mesh, .most_work = INFINITY, .memory = memory};
    if (!memory)
        return JST_ERR_MEMORY;
    solver->forces = carve(&memory, nodes, sizeof *solver->forces);
    solver->gaps = carve(&memory, nodes, sizeof *solver->gaps);
    solver->solution = carve(&memory, nodes, sizeof *solver->solution);
    solver->node_flexibility = carve(&memory, nodes, sizeof(double));
    solver->factor = carve(&memory, entries, sizeof(double));
    solver->rows = carve(&memory, nodes, sizeof *solver->rows);
    solver->interfaces = carve(&memory, mesh->count, sizeof *solver->interfaces);
    solver->closed = carve(&memory, nodes, sizeof(bool));
    for (size_t i = 0; i < nodes; i++)
        solver->closed[i] = true;
    measure_flexibility(solver);
    return JST_OK;
}

/* Lists the rows for the nodes that are closed now. Returns how many are as they were. */
static size_t list_rows(struct jsti_contact_solver *solver)
{
    const struct jsti_assembly_mesh *mesh = solver->mesh;
    size_t count = 0, unchanged = 0;

    for (size_t turn = 0; turn < mesh->count; turn++) {
        const size_t k = interface_in_turn(mesh, turn);
        const bool *closed = &solver->closed[mesh->interfaces[k].first];
        const size_t first = count;
        size_t reference = 0;

        while (!closed[reference] && reference + 1 < mesh->interfaces[k].count)
            reference++;
        for (size_t node = reference + 1; node < mesh->interfaces[k].count; node++) {
            struct jsti_factor_row *row = &solver->rows[count];

            if (!closed[node])
                continue;
            if (unchanged == count && count < solver->row_count && row->interface == k &&
                row->node == node && row->reference == reference)
                unchanged++;
            else
                *row =
                    (struct jsti_factor_row){.interface = k, .node = node, .reference = reference};
            count++;
        }
        solver->interfaces[k] =
            (struct jsti_interface_rows){reference, first, count, 0, mesh->interfaces[k].count};
    }
    solver->row_count = count;
    return unchanged;
}

/* Adds what one body contributes to a row, whose interface is on this side of it. */
static void add_body(const struct jsti_contact_solver *solver, size_t body, size_t side,
                     size_t index)
{
    const struct jsti_flexibility *flexibility = &solver->mesh->bodies[body];
    const struct jsti_factor_row *row = &solver->rows[index];
    const size_t sides[] = {body, jsti_next_in_cycle(solver->mesh, body)};
    const size_t offsets[] = {0, solver->mesh->interfaces[body].count};
    const double *own = &flexibility->matrix[(offsets[side] + row->node) * flexibility->size];
    const double *base = &flexibility->matrix[(offsets[side] + row->reference) * flexibility->size];

    for (size_t other = 0; other < 2; other++) {
        const struct jsti_interface_rows *columns = &solver->interfaces[sides[other]];
        const size_t reference = offsets[other] + columns->reference;
        const double at_reference = own[reference] - base[reference];

        for (size_t j = columns->first; j < columns->end && j <= index; j++) {
            const size_t node = offsets[other] + solver->rows[j].node;

            row->entries[j - row->first_column] += own[node] - base[node] - at_reference;
        }
    }
}

static void assemble_row(struct jsti_contact_solver *solver, size_t index)
{
    const struct jsti_assembly_mesh *mesh = solver->mesh;
    struct jsti_factor_row *row = &solver->rows[index];
    const size_t above = jsti_previous_in_cycle(mesh, row->interface);
    const bool at_an_end = row->interface == interface_in_turn(mesh, 0) ||
                           row->interface == interface_in_turn(mesh, mesh->count - 1);

    row->first_column = at_an_end ? 0 : solver->interfaces[above].first;
    row->entries = index > 0 ? row[-1].entries + (index - row[-1].first_column) : solver->factor;
    memset(row->entries, 0, (index + 1 - row->first_column) * sizeof(double));
    add_body(solver, row->interface, 0, index);
    add_body(solver, above, 1, index);
}

static double dot(const double *a, const double *b, size_t count)
{
    jsti_lanes low = {0}, high = {0};
    double sum = 0;
    size_t i = 0;

    for (; i + 4 <= count; i += 4) {
        low += JSTI_LANES_AT(&a[i]) * JSTI_LANES_AT(&b[i]);
        high += JSTI_LANES_AT(&a[i + 2]) * JSTI_LANES_AT(&b[i + 2]);
    }
    for (; i < count; i++)
        sum += a[i] * b[i];
    low += high;
    return sum + (low[0] + low[1]);
}

/* Cholesky's method, by rows. False if the pivot is not positive. */
static bool factor_row(const struct jsti_factor_row *rows, size_t index)
{
    const size_t first = rows[index].first_column, last = index - first;
    double *entries = rows[index].entries;

    for (size_t j = first; j < index; j++) {
        const size_t start = rows[j].first_column > first ? rows[j].first_column : first;
        const double *other = &rows[j].entries[start - rows[j].first_column];

        entries[j - first] = (entries[j - first] - dot(&entries[start - first], other, j - start)) *
                             other[j - start];
    }
    const double pivot = entries[last] - dot(entries, entries, last);

    entries[last] = 1 / sqrt(pivot);
    return pivot > 0;
}

static void substitute(const struct jsti_factor_row *rows, size_t count, jsti_in_share *x)
{
    for (size_t i = 0; i < count; i++) {
        const size_t first = rows[i].first_column;
        jsti_in_share sum = x[i];

        for (size_t j = first; j < i; j++)
            sum -= rows[i].entries[j - first] * x[j];
        x[i] = sum * rows[i].entries[i - first];
    }
    for (size_t i = count; i-- > 0;) {
        const size_t first = rows[i].first_column;
        const jsti_in_share value = x[i] *= rows[i].entries[i - first];

        for (size_t j = first; j < i; j++)
            x[j] -= rows[i].entries[j - first] * value;
    }
}

/* How far a body gives way at each of its nodes, and at the load, under one force. */
static void give_way(struct jsti_contact_solver *solver, size_t body, size_t column,
                     jsti_in_share force)
{
    const struct jsti_assembly_mesh *mesh = solver->mesh;
    const double *flexibility = &mesh->bodies[body].matrix[column * mesh->bodies[body].size];
    const size_t sides[] = {body, jsti_next_in_cycle(mesh, body)};

    for (size_t side = 0; side < 2; side++) {
        jsti_in_share *gaps = &solver->gaps[mesh->interfaces[sides[side]].first];
        const struct jsti_interface_rows *rows = &solver->interfaces[sides[side]];

        for (size_t i = rows->first_gap; i < rows->gap_end; i++)
            gaps[i] += flexibility[i] * force;
        if (rows->reference < rows->first_gap || rows->reference >= rows->gap_end)
            gaps[rows->reference] += flexibility[rows->reference] * force;
        flexibility += mesh->interfaces[sides[side]].count;
    }
    solver->separation += *flexibility * force;
}

static void press(struct jsti_contact_solver *solver, size_t interface, size_t node,
                  jsti_in_share force)
{
    const struct jsti_assembly_mesh *mesh = solver->mesh;
    const size_t above = jsti_previous_in_cycle(mesh, interface);

    solver->forces[mesh->interfaces[interface].first + node] += force;
    give_way(solver, interface, node, force);
    give_way(solver, above, mesh->interfaces[above].count + node, force);
}

/* The state in which each reference takes the whole force of its interface. */
static void load_references(struct jsti_contact_solver *solver)
{
    const struct jsti_assembly_mesh *mesh = solver->mesh;

    memset(solver->forces, 0, mesh->node_count * sizeof *solver->forces);
    memset(solver->gaps, 0, mesh->node_count * sizeof *solver->gaps);
    solver->separation = (jsti_in_share){0};
    for (size_t k = 0; k < mesh->count; k++) {
        give_way(solver, k, mesh->bodies[k].size - 1, load);
        press(solver, k, solver->interfaces[k].reference,
              jsti_is_parting(mesh->assembly, k) ? clamp_force : bolt_force);
    }
}

/* Once the forces are known, the gaps of closed nodes are known to be 0. */
static void narrow_to_open_nodes(struct jsti_contact_solver *solver)
{
    for (size_t k = 0; k < solver->mesh->count; k++) {
        const bool *closed = &solver->closed[solver->mesh->interfaces[k].first];
        struct jsti_interface_rows *rows = &solver->interfaces[k];

        while (rows->first_gap < rows->gap_end && closed[rows->first_gap])
            rows->first_gap++;
        while (rows->gap_end > rows->first_gap && closed[rows->gap_end - 1])
            rows->gap_end--;
    }
}

/* Moves the bodies together until each reference touches. */
static void approach(struct jsti_contact_solver *solver)
{
    const struct jsti_assembly_mesh *mesh = solver->mesh;

    solver->interference = mesh->assembly->thread_compliance * bolt_force;
    for (size_t k = 0; k < mesh->count; k++) {
        jsti_in_share *gaps = &solver->gaps[mesh->interfaces[k].first];
        const jsti_in_share distance = gaps[solver->interfaces[k].reference];

        for (size_t i = 0; i < mesh->interfaces[k].count; i++)
            gaps[i] -= distance;
        solver->interference += distance;
        if (jsti_is_parting(mesh->assembly, k))
            solver->separation -= distance;
    }
}

bool jsti_contact_solve(struct jsti_contact_solver *solver)
{
    const struct jsti_assembly_mesh *mesh = solver->mesh;

    for (size_t i = list_rows(solver); i < solver->row_count; i++) {
        assemble_row(solver, i);
        solver->work += jsti_square((double)(i - solver->rows[i].first_column)) / 2;
        if (!factor_row(solver->rows, i))
            return false;
    }
    load_references(solver);
    for (size_t i = 0; i < solver->row_count; i++) {
        const struct jsti_factor_row *row = &solver->rows[i];
        const jsti_in_share *gaps = &solver->gaps[mesh->interfaces[row->interface].first];

        solver->solution[i] = gaps[row->reference] - gaps[row->node];
    }
    substitute(solver->rows, solver->row_count, solver->solution);
    narrow_to_open_nodes(solver);
    for (size_t k = 0; k < mesh->count; k++) {
        jsti_in_share moved = {0};

        for (size_t i = solver->interfaces[k].first; i < solver->interfaces[k].end; i++) {
            press(solver, k, solver->rows[i].node, solver->solution[i]);
            moved += solver->solution[i];
        }
        press(solver, k, solver->interfaces[k].reference, -moved);
    }
    approach(solver);
    solver->solved = true;
    return isfinite(jsti_at_share(solver->interference + solver->separation, 0.5));
}
