/* SPDX-License-Identifier: MIT */
#include "elastic/field.h"

#include <stdlib.h>

#include "base/error.h"
#include "base/numerics.h"
#include "elastic/refine.h"

const struct jsti_cell *jsti_field_cell(const struct jsti_field *field, double radius, double depth)
{
    const struct jsti_mesh *mesh = &field->displacements.mesh;
    size_t low = 0, high = mesh->cell_count;

    while (high - low > 1) {
        const size_t middle = low + (high - low) / 2;

        if (mesh->cells[middle].depth <= depth)
            low = middle;
        else
            high = middle;
    }
    const struct jsti_cell *cell = &mesh->cells[low];

    while (cell->inner > radius && cell->inner > cell->ring->inner)
        cell--;
    return cell;
}

/* One component of the displacement, and its derivatives. */
struct gradient {
    double value, by_radius, by_depth;
};

/* Hooke's law. */
static struct jsti_state state_of(const struct jsti_ring *ring, double radius, struct gradient u,
                                  struct gradient w)
{
    const double shear = jsti_shear_modulus(ring), hoop_strain = u.value / radius;
    const double dilatation = jsti_lame_modulus(ring) * (u.by_radius + hoop_strain + w.by_depth);

    return (struct jsti_state){.radial_displacement = u.value,
                               .axial_displacement = w.value,
                               .radial_stress = dilatation + 2 * shear * u.by_radius,
                               .hoop_stress = dilatation + 2 * shear * hoop_strain,
                               .axial_stress = dilatation + 2 * shear * w.by_depth,
                               .shear_stress = shear * (u.by_depth + w.by_radius)};
}

struct jsti_state jsti_field_at(const struct jsti_field *field, double radius, double depth)
{
    const struct jsti_elements *elements = &field->displacements.elements;
    const struct jsti_cell *cell = jsti_field_cell(field, radius, depth);
    const size_t size = elements->interior + elements->boundary;
    const size_t index = (size_t)(cell - field->displacements.mesh.cells);
    const double *coefficients = &field->displacements.coefficients[index * size];
    const double width = cell->outer - cell->inner;
    struct gradient components[2] = {{0, 0, 0}, {-field->datum, 0, 0}};
    struct jsti_shapes radial, axial;

    radius = jsti_clamp(radius, cell->inner, cell->outer);
    jsti_shapes_at(elements->basis.degree, (radius - cell->inner) / width, &radial);
    jsti_shapes_at(elements->basis.degree, jsti_clamp((depth - cell->depth) / cell->height, 0, 1),
                   &axial);
    for (size_t k = 0; k < size; k++) {
        const size_t i = elements->radial[k / 2], j = elements->axial[k / 2];
        struct gradient *component = &components[k % 2];

        component->value += coefficients[k] * radial.value[i] * axial.value[j];
        component->by_radius += coefficients[k] * radial.slope[i] * axial.value[j] / width;
        component->by_depth += coefficients[k] * radial.value[i] * axial.slope[j] / cell->height;
    }
    return state_of(cell->ring, radius, components[0], components[1]);
}

static double mean_bottom_displacement(const struct jsti_field *field)
{
    const struct jsti_mesh *mesh = &field->displacements.mesh;
    const struct jsti_basis *basis = &field->displacements.elements.basis;
    double sum = 0, area = 0;

    for (const double *node = &mesh->nodes[mesh->bottom_start]; *node < field->body.bottom_edge;
         node++) {
        for (size_t k = 0; k < basis->points; k++) {
            const double radius = node[0] + (node[1] - node[0]) * basis->position[k];
            const double weight = basis->weight[k] * (node[1] - node[0]) * radius;

            sum += weight * jsti_field_at(field, radius, INFINITY).axial_displacement;
            area += weight;
        }
    }
    return sum / area;
}

/*
 * Stresses converge more slowly than the stiffness, and are wanted far from the corners too. So try
 * a higher degree and a gentler grading, unless that is too large or upset by rounding.
 */
static jst_status solve_finely(struct jsti_field *field)
{
    struct jsti_elastic_stiffness trusted;
    struct jsti_solution solution;

    JSTI_TRY(jsti_refine(&field->body, JSTI_ELASTIC_TOLERANCE, &trusted));
    const struct jsti_fineness sufficient = jsti_fineness_of(trusted.degree);
    struct jsti_fineness fine = jsti_fineness_of(trusted.degree + 2);

    fine.degree = trusted.degree + 2 < JSTI_DEGREE_LIMIT ? trusted.degree + 2 : JSTI_DEGREE_LIMIT;
    fine.growth = 2.5;
    const jst_status status = jsti_solve(&field->body, &fine, &solution, &field->displacements);

    if (status == JST_OK) {
        const double softening = 1 - solution.stiffness / trusted.stiffness;

        if (softening > -JSTI_ELASTIC_TOLERANCE / 10 && softening < JSTI_ELASTIC_TOLERANCE)
            return JST_OK;
        jsti_displacements_free(&field->displacements);
    } else if (status != JST_ERR_LIMIT) {
        return status;
    }
    return jsti_solve(&field->body, &sufficient, &solution, &field->displacements);
}

jst_status jsti_field_make(const struct jsti_elastic_problem *problem, struct jsti_field *field)
{
    JSTI_TRY(jsti_body_make(problem, JSTI_ELASTIC_TOLERANCE, &field->body));
    const jst_status status = solve_finely(field);

    if (status != JST_OK) {
        free(field->body.rings);
        return status;
    }
    field->datum = 0;
    field->datum = mean_bottom_displacement(field);
    return JST_OK;
}

void jsti_field_free(struct jsti_field *field)
{
    jsti_displacements_free(&field->displacements);
    free(field->body.rings);
}
