/* SPDX-License-Identifier: MIT */
/* Generated from the headers by `make generate`. */
/* clang-format off */
#include "base/export.h"
#include "base/float_environment.h"

#undef jst_contact_new
JSTI_ENTRY jst_status jst_contact_new(const jst_joint *joint, double tolerance, jst_contact **contact)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_contact_new(joint, tolerance, contact);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_contact_free
JSTI_ENTRY void jst_contact_free(jst_contact *contact)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jsti_body_of_contact_free(contact);
    jsti_leave_library(&callers);
}

#undef jst_contact_compliance
JSTI_ENTRY jst_status jst_contact_compliance(const jst_contact *contact, double *total_compliance)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_contact_compliance(contact, total_compliance);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_contact_bolt_force
JSTI_ENTRY jst_status jst_contact_bolt_force(const jst_contact *contact, double preload, double load, double *bolt_force)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_contact_bolt_force(contact, preload, load, bolt_force);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_contact_summarise
JSTI_ENTRY jst_status jst_contact_summarise(const jst_contact *contact, jst_contact_summary *summary, size_t summary_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_contact_summarise(contact, summary, summary_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_contact_share_load
JSTI_ENTRY jst_status jst_contact_share_load(const jst_contact *contact, double preload, double load, jst_contact_share *share, size_t share_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_contact_share_load(contact, preload, load, share, share_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_contact_interface
JSTI_ENTRY jst_status jst_contact_interface(const jst_contact *contact, double preload, double load, size_t index, jst_contact_zone *zone, size_t zone_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_contact_interface(contact, preload, load, index, zone, zone_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_contact_pressure
JSTI_ENTRY jst_status jst_contact_pressure(const jst_contact *contact, double preload, double load, size_t index, size_t count, const double *radii, double *pressures)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_contact_pressure(contact, preload, load, index, count, radii, pressures);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_contact_gap
JSTI_ENTRY jst_status jst_contact_gap(const jst_contact *contact, double preload, double load, size_t index, size_t count, const double *radii, double *gaps)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_contact_gap(contact, preload, load, index, count, radii, gaps);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_contact_outline
JSTI_ENTRY jst_status jst_contact_outline(const jst_contact *contact, size_t index, jst_contact_ring *ring, size_t ring_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_contact_outline(contact, index, ring, ring_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_contact_field
JSTI_ENTRY jst_status jst_contact_field(const jst_contact *contact, double preload, double load, size_t radius_count, const double *radii, size_t depth_count, const double *depths, jst_elastic_point *points, size_t stride)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_contact_field(contact, preload, load, radius_count, radii, depth_count, depths, points, stride);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_curved_circle
JSTI_ENTRY jst_status jst_curved_circle(double inner_radius, double diameter, jst_curved_section *section, size_t section_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_curved_circle(inner_radius, diameter, section, section_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_curved_hollow_circle
JSTI_ENTRY jst_status jst_curved_hollow_circle(double inner_radius, double diameter, double bore, jst_curved_section *section, size_t section_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_curved_hollow_circle(inner_radius, diameter, bore, section, section_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_curved_ellipse
JSTI_ENTRY jst_status jst_curved_ellipse(double inner_radius, double depth, double width, jst_curved_section *section, size_t section_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_curved_ellipse(inner_radius, depth, width, section, section_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_curved_rectangle
JSTI_ENTRY jst_status jst_curved_rectangle(double inner_radius, double depth, double width, jst_curved_section *section, size_t section_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_curved_rectangle(inner_radius, depth, width, section, section_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_curved_trapezoid
JSTI_ENTRY jst_status jst_curved_trapezoid(double inner_radius, double depth, double inner_width, double outer_width, jst_curved_section *section, size_t section_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_curved_trapezoid(inner_radius, depth, inner_width, outer_width, section, section_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_curved_stress
JSTI_ENTRY jst_status jst_curved_stress(const jst_curved_section *section, double normal_force, double moment, double fibre, double *stress)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_curved_stress(section, normal_force, moment, fibre, stress);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_curved_elastic_stress
JSTI_ENTRY jst_status jst_curved_elastic_stress(const jst_curved_section *section, double poisson, double normal_force, double moment, double fibre, double across, double *stress)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_curved_elastic_stress(section, poisson, normal_force, moment, fibre, across, stress);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_curved_note_name
JSTI_ENTRY const char *jst_curved_note_name(uint64_t note)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_curved_note_name(note);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_curved_note_text
JSTI_ENTRY const char *jst_curved_note_text(uint64_t note)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_curved_note_text(note);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_force
JSTI_ENTRY jst_status jst_disc_force(double outer_diameter, double inner_diameter, double thickness, double free_height, double modulus, double deflection, double *force)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_disc_force(outer_diameter, inner_diameter, thickness, free_height, modulus, deflection, force);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_size_name
JSTI_ENTRY const char *jst_disc_size_name(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_disc_size_name(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_size_lookup
JSTI_ENTRY jst_status jst_disc_size_lookup(const char *designation, jst_disc_size *size, size_t size_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_disc_size_lookup(designation, size, size_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_note_name
JSTI_ENTRY const char *jst_disc_note_name(uint64_t note)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_disc_note_name(note);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_note_text
JSTI_ENTRY const char *jst_disc_note_text(uint64_t note)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_disc_note_text(note);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_new
JSTI_ENTRY jst_disc *jst_disc_new(void)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_disc *returned = jsti_body_of_disc_new();
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_copy
JSTI_ENTRY jst_disc *jst_disc_copy(const jst_disc *disc)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_disc *returned = jsti_body_of_disc_copy(disc);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_free
JSTI_ENTRY void jst_disc_free(jst_disc *disc)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jsti_body_of_disc_free(disc);
    jsti_leave_library(&callers);
}

#undef jst_disc_input
JSTI_ENTRY const jst_quantity *jst_disc_input(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const jst_quantity *returned = jsti_body_of_disc_input(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_set
JSTI_ENTRY jst_status jst_disc_set(jst_disc *disc, const char *name, double value)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_disc_set(disc, name, value);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_get
JSTI_ENTRY jst_status jst_disc_get(const jst_disc *disc, const char *name, double *value)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_disc_get(disc, name, value);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_unset
JSTI_ENTRY jst_status jst_disc_unset(jst_disc *disc, const char *name)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_disc_unset(disc, name);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_set_text
JSTI_ENTRY jst_status jst_disc_set_text(jst_disc *disc, const char *name, const char *text)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_disc_set_text(disc, name, text);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_get_text
JSTI_ENTRY jst_status jst_disc_get_text(const jst_disc *disc, const char *name, char *buffer, size_t buffer_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_disc_get_text(disc, name, buffer, buffer_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_origin
JSTI_ENTRY jst_status jst_disc_origin(const jst_disc *disc, const char *name, jst_origin *origin)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_disc_origin(disc, name, origin);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_analyse
JSTI_ENTRY jst_status jst_disc_analyse(const jst_disc *disc, jst_disc_stack *stack, size_t stack_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_disc_analyse(disc, stack, stack_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_at_deflection
JSTI_ENTRY jst_status jst_disc_at_deflection(const jst_disc *disc, double deflection, jst_disc_point *point, size_t point_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_disc_at_deflection(disc, deflection, point, point_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_at_force
JSTI_ENTRY jst_status jst_disc_at_force(const jst_disc *disc, double force, jst_disc_point *point, size_t point_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_disc_at_force(disc, force, point, point_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_characteristic
JSTI_ENTRY jst_status jst_disc_characteristic(const jst_disc *disc, size_t count, jst_disc_point *points, size_t stride)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_disc_characteristic(disc, count, points, stride);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_verdict
JSTI_ENTRY jst_status jst_disc_verdict(const jst_disc *disc, jst_verdict *verdict, size_t verdict_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_disc_verdict(disc, verdict, verdict_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_assess
JSTI_ENTRY jst_status jst_disc_assess(const jst_disc *disc, jst_assessment **assessment)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_disc_assess(disc, assessment);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_design
JSTI_ENTRY jst_status jst_disc_design(const jst_disc *disc, size_t rank, jst_disc_candidate *candidate, size_t candidate_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_disc_design(disc, rank, candidate, candidate_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_apply_design
JSTI_ENTRY jst_status jst_disc_apply_design(jst_disc *disc, size_t rank)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_disc_apply_design(disc, rank);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_result
JSTI_ENTRY const jst_quantity *jst_disc_result(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const jst_quantity *returned = jsti_body_of_disc_result(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_evaluate
JSTI_ENTRY jst_status jst_disc_evaluate(const jst_disc *disc, size_t count, const char *const *names, double *values)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_disc_evaluate(disc, count, names, values);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_disc_sweep
JSTI_ENTRY jst_status jst_disc_sweep(const jst_disc *base, size_t rows, size_t n_inputs, const char *const *input_names, const double *const *inputs, size_t n_outputs, const char *const *output_names, double *const *outputs, int32_t *statuses, unsigned threads)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_disc_sweep(base, rows, n_inputs, input_names, inputs, n_outputs, output_names, outputs, statuses, threads);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_study_of_disc
JSTI_ENTRY jst_study *jst_study_of_disc(const jst_disc *disc)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_study *returned = jsti_body_of_study_of_disc(disc);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_member_stiffness_elastic_rigid
JSTI_ENTRY jst_status jst_member_stiffness_elastic_rigid(const jst_joint *joint, double *stiffness)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_member_stiffness_elastic_rigid(joint, stiffness);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_member_stiffness_elastic_uniform
JSTI_ENTRY jst_status jst_member_stiffness_elastic_uniform(const jst_joint *joint, double *stiffness)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_member_stiffness_elastic_uniform(joint, stiffness);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_elastic_stiffness
JSTI_ENTRY jst_status jst_joint_elastic_stiffness(const jst_joint *joint, jst_member_model model, double tolerance, jst_elastic_stiffness *result, size_t result_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_elastic_stiffness(joint, model, tolerance, result, result_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_elastic_field
JSTI_ENTRY jst_status jst_joint_elastic_field(const jst_joint *joint, jst_member_model model, double force, size_t radius_count, const double *radii, size_t depth_count, const double *depths, jst_elastic_point *points, size_t stride)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_elastic_field(joint, model, force, radius_count, radii, depth_count, depths, points, stride);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_elastic_interface
JSTI_ENTRY jst_status jst_joint_elastic_interface(const jst_joint *joint, jst_member_model model, double force, size_t index, jst_elastic_interface *result, size_t result_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_elastic_interface(joint, model, force, index, result, result_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_elastic_pressure
JSTI_ENTRY jst_status jst_joint_elastic_pressure(const jst_joint *joint, jst_member_model model, double force, size_t index, size_t count, const double *radii, double *pressures)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_elastic_pressure(joint, model, force, index, count, radii, pressures);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_elastic_solution_new
JSTI_ENTRY jst_status jst_elastic_solution_new(const jst_joint *joint, jst_member_model model, jst_elastic_solution **solution)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_elastic_solution_new(joint, model, solution);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_elastic_solution_free
JSTI_ENTRY void jst_elastic_solution_free(jst_elastic_solution *solution)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jsti_body_of_elastic_solution_free(solution);
    jsti_leave_library(&callers);
}

#undef jst_elastic_solution_field
JSTI_ENTRY jst_status jst_elastic_solution_field(const jst_elastic_solution *solution, double force, size_t radius_count, const double *radii, size_t depth_count, const double *depths, jst_elastic_point *points, size_t stride)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_elastic_solution_field(solution, force, radius_count, radii, depth_count, depths, points, stride);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_elastic_solution_interface
JSTI_ENTRY jst_status jst_elastic_solution_interface(const jst_elastic_solution *solution, double force, size_t index, jst_elastic_interface *result, size_t result_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_elastic_solution_interface(solution, force, index, result, result_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_elastic_solution_pressure
JSTI_ENTRY jst_status jst_elastic_solution_pressure(const jst_elastic_solution *solution, double force, size_t index, size_t count, const double *radii, double *pressures)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_elastic_solution_pressure(solution, force, index, count, radii, pressures);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_new
JSTI_ENTRY jst_eye *jst_eye_new(void)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_eye *returned = jsti_body_of_eye_new();
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_copy
JSTI_ENTRY jst_eye *jst_eye_copy(const jst_eye *eye)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_eye *returned = jsti_body_of_eye_copy(eye);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_free
JSTI_ENTRY void jst_eye_free(jst_eye *eye)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jsti_body_of_eye_free(eye);
    jsti_leave_library(&callers);
}

#undef jst_eye_set_ring
JSTI_ENTRY jst_status jst_eye_set_ring(jst_eye *eye, jst_eye_kind kind, double inner_diameter, double wire_diameter)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_set_ring(eye, kind, inner_diameter, wire_diameter);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_set_shank
JSTI_ENTRY jst_status jst_eye_set_shank(jst_eye *eye, double length, double diameter)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_set_shank(eye, length, diameter);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_set_material
JSTI_ENTRY jst_status jst_eye_set_material(jst_eye *eye, double modulus, double shear_modulus, double yield_strength)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_set_material(eye, modulus, shear_modulus, yield_strength);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_set_load
JSTI_ENTRY jst_status jst_eye_set_load(jst_eye *eye, double force, double angle)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_set_load(eye, force, angle);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_set_theory
JSTI_ENTRY jst_status jst_eye_set_theory(jst_eye *eye, jst_beam_theory theory)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_set_theory(eye, theory);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_set_safety
JSTI_ENTRY jst_status jst_eye_set_safety(jst_eye *eye, jst_eye_criterion criterion, double required_safety)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_set_safety(eye, criterion, required_safety);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_use_size
JSTI_ENTRY jst_status jst_eye_use_size(jst_eye *eye, const char *designation)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_use_size(eye, designation);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_mount
JSTI_ENTRY jst_status jst_eye_mount(jst_eye *eye, const jst_joint *joint, double preload)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_mount(eye, joint, preload);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_peak_stress
JSTI_ENTRY jst_status jst_eye_peak_stress(const jst_eye *eye, jst_beam_theory theory, double *ring, double *shank)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_peak_stress(eye, theory, ring, shank);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_analyse
JSTI_ENTRY jst_status jst_eye_analyse(const jst_eye *eye, jst_eye_analysis *analysis, size_t analysis_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_analyse(eye, analysis, analysis_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_largest_force
JSTI_ENTRY jst_status jst_eye_largest_force(const jst_eye *eye, double safety, double *force)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_largest_force(eye, safety, force);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_section_at
JSTI_ENTRY jst_status jst_eye_section_at(const jst_eye *eye, jst_eye_part part, double position, jst_eye_section *section, size_t section_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_section_at(eye, part, position, section, section_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_sample
JSTI_ENTRY jst_status jst_eye_sample(const jst_eye *eye, jst_eye_part part, size_t count, jst_eye_section *sections, size_t stride)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_sample(eye, part, count, sections, stride);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_fibre_at
JSTI_ENTRY jst_status jst_eye_fibre_at(const jst_eye *eye, jst_eye_part part, double position, double fibre, jst_eye_fibre *stresses, size_t stresses_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_fibre_at(eye, part, position, fibre, stresses, stresses_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_stress_at
JSTI_ENTRY jst_status jst_eye_stress_at(const jst_eye *eye, jst_eye_part part, double position, double fibre, double across, jst_eye_fibre *stresses, size_t stresses_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_stress_at(eye, part, position, fibre, across, stresses, stresses_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_redundants
JSTI_ENTRY jst_status jst_eye_redundants(const jst_eye *eye, jst_eye_section *section, size_t section_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_redundants(eye, section, section_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_displacement
JSTI_ENTRY jst_status jst_eye_displacement(const jst_eye *eye, jst_eye_movement *movement, size_t movement_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_displacement(eye, movement, movement_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_displacement_at
JSTI_ENTRY jst_status jst_eye_displacement_at(const jst_eye *eye, double position, jst_eye_movement *movement, size_t movement_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_displacement_at(eye, position, movement, movement_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_check_mounting
JSTI_ENTRY jst_status jst_eye_check_mounting(const jst_eye *eye, jst_eye_mounting *mounting, size_t mounting_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_check_mounting(eye, mounting, mounting_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_size_name
JSTI_ENTRY const char *jst_eye_size_name(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_eye_size_name(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_size_lookup
JSTI_ENTRY jst_status jst_eye_size_lookup(const char *designation, jst_eye_size *size, size_t size_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_size_lookup(designation, size, size_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_rated_load
JSTI_ENTRY jst_status jst_eye_rated_load(const char *designation, double angle, double *force)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_rated_load(designation, angle, force);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_input
JSTI_ENTRY const jst_quantity *jst_eye_input(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const jst_quantity *returned = jsti_body_of_eye_input(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_set
JSTI_ENTRY jst_status jst_eye_set(jst_eye *eye, const char *name, double value)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_set(eye, name, value);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_get
JSTI_ENTRY jst_status jst_eye_get(const jst_eye *eye, const char *name, double *value)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_get(eye, name, value);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_unset
JSTI_ENTRY jst_status jst_eye_unset(jst_eye *eye, const char *name)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_unset(eye, name);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_set_text
JSTI_ENTRY jst_status jst_eye_set_text(jst_eye *eye, const char *name, const char *text)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_set_text(eye, name, text);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_get_text
JSTI_ENTRY jst_status jst_eye_get_text(const jst_eye *eye, const char *name, char *buffer, size_t buffer_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_get_text(eye, name, buffer, buffer_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_origin
JSTI_ENTRY jst_status jst_eye_origin(const jst_eye *eye, const char *name, jst_origin *origin)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_origin(eye, name, origin);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_note_name
JSTI_ENTRY const char *jst_eye_note_name(uint64_t note)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_eye_note_name(note);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_note_text
JSTI_ENTRY const char *jst_eye_note_text(uint64_t note)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_eye_note_text(note);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_analyse_lift
JSTI_ENTRY jst_status jst_eye_analyse_lift(const jst_eye *eye, jst_eye_lift *lift, size_t lift_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_analyse_lift(eye, lift, lift_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_verdict
JSTI_ENTRY jst_status jst_eye_verdict(const jst_eye *eye, jst_verdict *verdict, size_t verdict_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_verdict(eye, verdict, verdict_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_assess
JSTI_ENTRY jst_status jst_eye_assess(const jst_eye *eye, jst_assessment **assessment)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_assess(eye, assessment);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_bolt_lookup
JSTI_ENTRY jst_status jst_bolt_lookup(const char *designation, jst_bolt *bolt, size_t bolt_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_bolt_lookup(designation, bolt, bolt_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_bolt_designation
JSTI_ENTRY jst_status jst_bolt_designation(const char *designation, char *buffer, size_t buffer_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_bolt_designation(designation, buffer, buffer_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_part_designation
JSTI_ENTRY jst_status jst_part_designation(const char *designation, char *buffer, size_t buffer_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_part_designation(designation, buffer, buffer_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_part_reading
JSTI_ENTRY jst_status jst_part_reading(const char *designation, size_t index, char *buffer, size_t buffer_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_part_reading(designation, index, buffer, buffer_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_nut_lookup
JSTI_ENTRY jst_status jst_nut_lookup(const char *standard, const char *thread, jst_nut *nut, size_t nut_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_nut_lookup(standard, thread, nut, nut_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_washer_lookup
JSTI_ENTRY jst_status jst_washer_lookup(const char *standard, const char *thread, jst_washer *washer, size_t washer_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_washer_lookup(standard, thread, washer, washer_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_hole_lookup
JSTI_ENTRY jst_status jst_hole_lookup(jst_hole_series series, const char *thread, double *diameter)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_hole_lookup(series, thread, diameter);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_fitted_shank_lookup
JSTI_ENTRY jst_status jst_fitted_shank_lookup(const char *thread, double *diameter)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_fitted_shank_lookup(thread, diameter);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_bolt_standard_name
JSTI_ENTRY const char *jst_bolt_standard_name(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_bolt_standard_name(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_nut_standard_name
JSTI_ENTRY const char *jst_nut_standard_name(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_nut_standard_name(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_washer_standard_name
JSTI_ENTRY const char *jst_washer_standard_name(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_washer_standard_name(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_hole_series_name
JSTI_ENTRY const char *jst_hole_series_name(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_hole_series_name(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_standard_size_name
JSTI_ENTRY const char *jst_standard_size_name(const char *standard, size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_standard_size_name(standard, index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_bolt_preferred_length
JSTI_ENTRY jst_status jst_bolt_preferred_length(const char *standard, const char *thread, size_t index, double *length)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_bolt_preferred_length(standard, thread, index, length);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_fit_opening
JSTI_ENTRY jst_status jst_fit_opening(const double *elongation, const double *force, size_t points, unsigned bolts, jst_opening_fit *fit, size_t fit_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_fit_opening(elongation, force, points, bolts, fit, fit_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_fit_opening_between
JSTI_ENTRY jst_status jst_fit_opening_between(const double *elongation, const double *force, size_t points, unsigned bolts, double least_force, double greatest_force, jst_opening_fit *fit, size_t fit_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_fit_opening_between(elongation, force, points, bolts, least_force, greatest_force, fit, fit_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_fit_slope
JSTI_ENTRY jst_status jst_fit_slope(const double *elongation, const double *force, size_t points, double least_force, double greatest_force, jst_slope_fit *fit, size_t fit_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_fit_slope(elongation, force, points, least_force, greatest_force, fit, fit_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_fit_combine
JSTI_ENTRY jst_status jst_fit_combine(const double *preloaded_slopes, size_t preloaded_runs, const double *slack_slopes, size_t slack_runs, unsigned bolts, jst_combined_fit *fit, size_t fit_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_fit_combine(preloaded_slopes, preloaded_runs, slack_slopes, slack_runs, bolts, fit, fit_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_fit_rank_bolt_models
JSTI_ENTRY jst_status jst_fit_rank_bolt_models(const jst_joint *joint, double measured, size_t capacity, jst_model_rank *ranks, size_t stride, size_t *count)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_fit_rank_bolt_models(joint, measured, capacity, ranks, stride, count);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_fit_rank_member_models
JSTI_ENTRY jst_status jst_fit_rank_member_models(const jst_joint *joint, double measured, size_t capacity, jst_model_rank *ranks, size_t stride, size_t *count)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_fit_rank_member_models(joint, measured, capacity, ranks, stride, count);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_fit_note_name
JSTI_ENTRY const char *jst_fit_note_name(uint64_t note)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_fit_note_name(note);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_fit_note_text
JSTI_ENTRY const char *jst_fit_note_text(uint64_t note)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_fit_note_text(note);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_note_name
JSTI_ENTRY const char *jst_joint_note_name(uint64_t note)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_joint_note_name(note);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_note_text
JSTI_ENTRY const char *jst_joint_note_text(uint64_t note)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_joint_note_text(note);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_new
JSTI_ENTRY jst_joint *jst_joint_new(void)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_joint *returned = jsti_body_of_joint_new();
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_copy
JSTI_ENTRY jst_joint *jst_joint_copy(const jst_joint *joint)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_joint *returned = jsti_body_of_joint_copy(joint);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_free
JSTI_ENTRY void jst_joint_free(jst_joint *joint)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jsti_body_of_joint_free(joint);
    jsti_leave_library(&callers);
}

#undef jst_joint_use_bolt
JSTI_ENTRY jst_status jst_joint_use_bolt(jst_joint *joint, const char *designation)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_use_bolt(joint, designation);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_use_class
JSTI_ENTRY jst_status jst_joint_use_class(jst_joint *joint, const char *strength_class)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_use_class(joint, strength_class);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_use_nut
JSTI_ENTRY jst_status jst_joint_use_nut(jst_joint *joint, const char *standard)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_use_nut(joint, standard);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_use_washer
JSTI_ENTRY jst_status jst_joint_use_washer(jst_joint *joint, jst_end end, const char *standard)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_use_washer(joint, end, standard);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_use_hole
JSTI_ENTRY jst_status jst_joint_use_hole(jst_joint *joint, jst_hole_series series, double outer_diameter)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_use_hole(joint, series, outer_diameter);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_set_thread
JSTI_ENTRY jst_status jst_joint_set_thread(jst_joint *joint, const char *designation)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_set_thread(joint, designation);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_set_head
JSTI_ENTRY jst_status jst_joint_set_head(jst_joint *joint, jst_head kind, double height, double bearing_diameter)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_set_head(joint, kind, height, bearing_diameter);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_add_shank
JSTI_ENTRY jst_status jst_joint_add_shank(jst_joint *joint, double length, double diameter, double bore)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_add_shank(joint, length, diameter, bore);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_clear_shanks
JSTI_ENTRY jst_status jst_joint_clear_shanks(jst_joint *joint)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_clear_shanks(joint);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_set_bolt_modulus
JSTI_ENTRY jst_status jst_joint_set_bolt_modulus(jst_joint *joint, double modulus)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_set_bolt_modulus(joint, modulus);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_set_bolt_strength
JSTI_ENTRY jst_status jst_joint_set_bolt_strength(jst_joint *joint, double tensile_strength, double yield_strength)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_set_bolt_strength(joint, tensile_strength, yield_strength);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_set_nut
JSTI_ENTRY jst_status jst_joint_set_nut(jst_joint *joint, double height, double bearing_diameter)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_set_nut(joint, height, bearing_diameter);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_set_tapped
JSTI_ENTRY jst_status jst_joint_set_tapped(jst_joint *joint, double engaged_length, double modulus)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_set_tapped(joint, engaged_length, modulus);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_set_flange
JSTI_ENTRY jst_status jst_joint_set_flange(jst_joint *joint, double hole_diameter, double outer_diameter)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_set_flange(joint, hole_diameter, outer_diameter);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_add_layer
JSTI_ENTRY jst_status jst_joint_add_layer(jst_joint *joint, double thickness, double modulus, double poisson)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_add_layer(joint, thickness, modulus, poisson);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_add_plate
JSTI_ENTRY jst_status jst_joint_add_plate(jst_joint *joint, double thickness, const char *material)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_add_plate(joint, thickness, material);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_add_sleeve
JSTI_ENTRY jst_status jst_joint_add_sleeve(jst_joint *joint, double thickness, double modulus, double poisson, double hole_diameter, double outer_diameter)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_add_sleeve(joint, thickness, modulus, poisson, hole_diameter, outer_diameter);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_clear_layers
JSTI_ENTRY jst_status jst_joint_clear_layers(jst_joint *joint)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_clear_layers(joint);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_set_washer
JSTI_ENTRY jst_status jst_joint_set_washer(jst_joint *joint, jst_end end, double thickness, double hole_diameter, double outer_diameter)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_set_washer(joint, end, thickness, hole_diameter, outer_diameter);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_set_friction
JSTI_ENTRY jst_status jst_joint_set_friction(jst_joint *joint, double thread, double bearing)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_set_friction(joint, thread, bearing);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_input
JSTI_ENTRY const jst_quantity *jst_joint_input(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const jst_quantity *returned = jsti_body_of_joint_input(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_set
JSTI_ENTRY jst_status jst_joint_set(jst_joint *joint, const char *name, double value)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_set(joint, name, value);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_get
JSTI_ENTRY jst_status jst_joint_get(const jst_joint *joint, const char *name, double *value)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_get(joint, name, value);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_set_text
JSTI_ENTRY jst_status jst_joint_set_text(jst_joint *joint, const char *name, const char *text)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_set_text(joint, name, text);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_get_text
JSTI_ENTRY jst_status jst_joint_get_text(const jst_joint *joint, const char *name, char *buffer, size_t buffer_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_get_text(joint, name, buffer, buffer_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_unset
JSTI_ENTRY jst_status jst_joint_unset(jst_joint *joint, const char *name)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_unset(joint, name);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_origin
JSTI_ENTRY jst_status jst_joint_origin(const jst_joint *joint, const char *name, jst_origin *origin)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_origin(joint, name, origin);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_press_spring
JSTI_ENTRY jst_status jst_joint_press_spring(const jst_joint *joint, jst_end end, double preload, jst_joint_spring *spring, size_t spring_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_press_spring(joint, end, preload, spring, spring_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_load_factor
JSTI_ENTRY jst_status jst_joint_load_factor(const jst_joint *joint, double *load_factor)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_load_factor(joint, load_factor);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_stiffness
JSTI_ENTRY jst_status jst_joint_stiffness(const jst_joint *joint, jst_stiffness *stiffness, size_t stiffness_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_stiffness(joint, stiffness, stiffness_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_share_load
JSTI_ENTRY jst_status jst_joint_share_load(const jst_joint *joint, double preload, double load, jst_load_share *share, size_t share_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_share_load(joint, preload, load, share, share_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_diagram
JSTI_ENTRY jst_status jst_joint_diagram(const jst_joint *joint, double preload, double load, jst_diagram *diagram, size_t diagram_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_diagram(joint, preload, load, diagram, diagram_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_material_property
JSTI_ENTRY jst_status jst_material_property(const char *material, jst_property property, double *value)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_material_property(material, property, value);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_material_property_at
JSTI_ENTRY jst_status jst_material_property_at(const char *material, double temperature, jst_property property, double *value)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_material_property_at(material, temperature, property, value);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_material_designation
JSTI_ENTRY jst_status jst_material_designation(const char *material, char *buffer, size_t buffer_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_material_designation(material, buffer, buffer_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_class_property
JSTI_ENTRY jst_status jst_class_property(const char *strength_class, double diameter, jst_property property, double *value)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_class_property(strength_class, diameter, property, value);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_class_property_at
JSTI_ENTRY jst_status jst_class_property_at(const char *strength_class, double diameter, double temperature, jst_property property, double *value)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_class_property_at(strength_class, diameter, temperature, property, value);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_class_designation
JSTI_ENTRY jst_status jst_class_designation(const char *strength_class, char *buffer, size_t buffer_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_class_designation(strength_class, buffer, buffer_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_class_nut
JSTI_ENTRY jst_status jst_class_nut(const char *strength_class, char *buffer, size_t buffer_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_class_nut(strength_class, buffer, buffer_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_material_name
JSTI_ENTRY const char *jst_material_name(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_material_name(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_class_name
JSTI_ENTRY const char *jst_class_name(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_class_name(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_property_name
JSTI_ENTRY const char *jst_property_name(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_property_name(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_nasa_preloads
JSTI_ENTRY jst_status jst_joint_nasa_preloads(const jst_joint *joint, jst_nasa_preloads *preloads, size_t preloads_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_nasa_preloads(joint, preloads, preloads_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_nasa_introduction
JSTI_ENTRY jst_status jst_joint_nasa_introduction(const jst_joint *joint, jst_nasa_introduction *introduction, size_t introduction_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_nasa_introduction(joint, introduction, introduction_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_nasa_margins
JSTI_ENTRY jst_status jst_joint_nasa_margins(const jst_joint *joint, jst_nasa_margins *margins, size_t margins_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_nasa_margins(joint, margins, margins_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_nasa_analyse_torque_test
JSTI_ENTRY jst_status jst_nasa_analyse_torque_test(size_t count, const double *preloads, double torque, double diameter, jst_nasa_torque_test *test, size_t test_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_nasa_analyse_torque_test(count, preloads, torque, diameter, test, test_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_pattern_circle
JSTI_ENTRY jst_status jst_pattern_circle(size_t count, double diameter, double first_angle, double *x, double *y)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_pattern_circle(count, diameter, first_angle, x, y);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_pattern_grid
JSTI_ENTRY jst_status jst_pattern_grid(size_t columns, size_t rows, double pitch_x, double pitch_y, double *x, double *y)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_pattern_grid(columns, rows, pitch_x, pitch_y, x, y);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_pattern_loads
JSTI_ENTRY jst_status jst_pattern_loads(size_t count, const double *x, const double *y, const jst_part_load *load, jst_bolt_load *loads, size_t stride)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_pattern_loads(count, x, y, load, loads, stride);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_add_pattern
JSTI_ENTRY jst_status jst_joint_add_pattern(jst_joint *joint, size_t count, const double *x, const double *y, const jst_part_load *load, double load_ratio)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_add_pattern(joint, count, x, y, load, load_ratio);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_permissible_preload
JSTI_ENTRY jst_status jst_joint_permissible_preload(const jst_joint *joint, double utilisation, double *preload)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_permissible_preload(joint, utilisation, preload);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_assembly
JSTI_ENTRY jst_status jst_joint_assembly(const jst_joint *joint, jst_assembly *assembly, size_t assembly_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_assembly(joint, assembly, assembly_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_verify
JSTI_ENTRY jst_status jst_joint_verify(const jst_joint *joint, jst_verification *verification, size_t verification_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_verify(joint, verification, verification_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_verify_case
JSTI_ENTRY jst_status jst_joint_verify_case(const jst_joint *joint, size_t load_case, jst_verification *verification, size_t verification_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_verify_case(joint, load_case, verification, verification_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_bending
JSTI_ENTRY jst_status jst_joint_bending(const jst_joint *joint, jst_bending *bending, size_t bending_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_bending(joint, bending, bending_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_bearing_area
JSTI_ENTRY jst_status jst_joint_bearing_area(const jst_joint *joint, jst_end end, double *area)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_bearing_area(joint, end, area);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_stripping
JSTI_ENTRY jst_status jst_joint_stripping(const jst_joint *joint, jst_stripping *stripping, size_t stripping_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_stripping(joint, stripping, stripping_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_quantity_name
JSTI_ENTRY const char *jst_quantity_name(const jst_quantity *quantity)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_quantity_name(quantity);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_quantity_unit
JSTI_ENTRY const char *jst_quantity_unit(const jst_quantity *quantity)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_quantity_unit(quantity);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_quantity_description
JSTI_ENTRY const char *jst_quantity_description(const jst_quantity *quantity)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_quantity_description(quantity);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_quantity_type
JSTI_ENTRY jst_status jst_quantity_type(const jst_quantity *quantity, jst_quantity_kind *kind)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_quantity_type(quantity, kind);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_quantity_range
JSTI_ENTRY jst_status jst_quantity_range(const jst_quantity *quantity, double *least, double *greatest)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_quantity_range(quantity, least, greatest);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_quantity_choice
JSTI_ENTRY const char *jst_quantity_choice(const jst_quantity *quantity, size_t value)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_quantity_choice(quantity, value);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_fit_branches
JSTI_ENTRY jst_status jst_fit_branches(const double *force, size_t points, size_t capacity, jst_curve_branch *branches, size_t stride, size_t *count)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_fit_branches(force, points, capacity, branches, stride, count);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_fit_remove_frame
JSTI_ENTRY jst_status jst_fit_remove_frame(const double *travel, const double *force, size_t points, double frame_stiffness, double *elongation)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_fit_remove_frame(travel, force, points, frame_stiffness, elongation);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_fit_remove_calibration
JSTI_ENTRY jst_status jst_fit_remove_calibration(const double *travel, const double *force, size_t points, const double *frame_travel, const double *frame_force, size_t frame_points, double *elongation, jst_frame_fit *frame, size_t frame_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_fit_remove_calibration(travel, force, points, frame_travel, frame_force, frame_points, elongation, frame, frame_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_fit_slope_without_frame
JSTI_ENTRY jst_status jst_fit_slope_without_frame(double slope, double frame_stiffness, double *net_slope)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_fit_slope_without_frame(slope, frame_stiffness, net_slope);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_fit_combine_runs
JSTI_ENTRY jst_status jst_fit_combine_runs(const jst_rig_run *runs, size_t count, unsigned bolts, jst_sensor sensor, double frame_stiffness, double frame_stiffness_error, jst_rig_fit *result, size_t result_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_fit_combine_runs(runs, count, bolts, sensor, frame_stiffness, frame_stiffness_error, result, result_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_fit_agreement
JSTI_ENTRY jst_status jst_fit_agreement(const jst_joint *joint, double bolt_stiffness, double member_stiffness, jst_model_agreement *agreement, size_t agreement_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_fit_agreement(joint, bolt_stiffness, member_stiffness, agreement, agreement_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_fit_model_curve
JSTI_ENTRY jst_status jst_fit_model_curve(const jst_contact *contact, double preload, unsigned bolts, jst_sensor sensor, const double *force, size_t points, double *elongation)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_fit_model_curve(contact, preload, bolts, sensor, force, points, elongation);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_turn
JSTI_ENTRY jst_status jst_screw_turn(const char *thread, double load, double friction, jst_flank_section section, double collar_friction, double collar_diameter, jst_screw_forces *forces, size_t forces_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_turn(thread, load, friction, section, collar_friction, collar_diameter, forces, forces_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_hand_force
JSTI_ENTRY jst_status jst_screw_hand_force(double torque, double arm, double *force)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_hand_force(torque, arm, force);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_nut_load
JSTI_ENTRY jst_status jst_screw_nut_load(const char *thread, double engaged_length, double outer_diameter, double bolt_modulus, double nut_modulus, jst_nut_load *load, size_t load_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_nut_load(thread, engaged_length, outer_diameter, bolt_modulus, nut_modulus, load, load_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_turn_shares
JSTI_ENTRY jst_status jst_screw_turn_shares(const char *thread, double engaged_length, double outer_diameter, double bolt_modulus, double nut_modulus, size_t count, double *shares)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_turn_shares(thread, engaged_length, outer_diameter, bolt_modulus, nut_modulus, count, shares);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_note_name
JSTI_ENTRY const char *jst_screw_note_name(uint64_t note)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_screw_note_name(note);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_note_text
JSTI_ENTRY const char *jst_screw_note_text(uint64_t note)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_screw_note_text(note);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_new
JSTI_ENTRY jst_screw *jst_screw_new(void)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_screw *returned = jsti_body_of_screw_new();
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_copy
JSTI_ENTRY jst_screw *jst_screw_copy(const jst_screw *screw)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_screw *returned = jsti_body_of_screw_copy(screw);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_free
JSTI_ENTRY void jst_screw_free(jst_screw *screw)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jsti_body_of_screw_free(screw);
    jsti_leave_library(&callers);
}

#undef jst_screw_input
JSTI_ENTRY const jst_quantity *jst_screw_input(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const jst_quantity *returned = jsti_body_of_screw_input(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_set
JSTI_ENTRY jst_status jst_screw_set(jst_screw *screw, const char *name, double value)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_set(screw, name, value);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_get
JSTI_ENTRY jst_status jst_screw_get(const jst_screw *screw, const char *name, double *value)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_get(screw, name, value);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_unset
JSTI_ENTRY jst_status jst_screw_unset(jst_screw *screw, const char *name)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_unset(screw, name);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_set_text
JSTI_ENTRY jst_status jst_screw_set_text(jst_screw *screw, const char *name, const char *text)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_set_text(screw, name, text);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_get_text
JSTI_ENTRY jst_status jst_screw_get_text(const jst_screw *screw, const char *name, char *buffer, size_t buffer_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_get_text(screw, name, buffer, buffer_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_origin
JSTI_ENTRY jst_status jst_screw_origin(const jst_screw *screw, const char *name, jst_origin *origin)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_origin(screw, name, origin);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_verdict
JSTI_ENTRY jst_status jst_screw_verdict(const jst_screw *screw, jst_verdict *verdict, size_t verdict_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_verdict(screw, verdict, verdict_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_assess
JSTI_ENTRY jst_status jst_screw_assess(const jst_screw *screw, jst_assessment **assessment)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_assess(screw, assessment);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_solve
JSTI_ENTRY jst_status jst_screw_solve(jst_screw *screw)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_solve(screw);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_efficiency_curve
JSTI_ENTRY jst_status jst_screw_efficiency_curve(const jst_screw *screw, size_t count, jst_screw_efficiency *points, size_t stride)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_efficiency_curve(screw, count, points, stride);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_nut_shares
JSTI_ENTRY jst_status jst_screw_nut_shares(const jst_screw *screw, size_t count, double *shares)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_nut_shares(screw, count, shares);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_result
JSTI_ENTRY const jst_quantity *jst_screw_result(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const jst_quantity *returned = jsti_body_of_screw_result(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_evaluate
JSTI_ENTRY jst_status jst_screw_evaluate(const jst_screw *screw, size_t count, const char *const *names, double *values)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_evaluate(screw, count, names, values);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_sweep
JSTI_ENTRY jst_status jst_screw_sweep(const jst_screw *base, size_t rows, size_t n_inputs, const char *const *input_names, const double *const *inputs, size_t n_outputs, const char *const *output_names, double *const *outputs, int32_t *statuses, unsigned threads)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_sweep(base, rows, n_inputs, input_names, inputs, n_outputs, output_names, outputs, statuses, threads);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_study_of_screw
JSTI_ENTRY jst_study *jst_study_of_screw(const jst_screw *screw)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_study *returned = jsti_body_of_study_of_screw(screw);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_estimate_size
JSTI_ENTRY jst_status jst_joint_estimate_size(const jst_joint *joint, const char *strength_class, double *diameter)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_estimate_size(joint, strength_class, diameter);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_select_bolt
JSTI_ENTRY jst_status jst_joint_select_bolt(const jst_joint *joint, const char *standard, jst_thread_series series, const char *classes, char *designation, size_t designation_size, char *smaller, size_t smaller_size, jst_selection *selection, size_t selection_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_select_bolt(joint, standard, series, classes, designation, designation_size, smaller, smaller_size, selection, selection_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_select_utilisation
JSTI_ENTRY jst_status jst_joint_select_utilisation(const jst_joint *joint, const char *standard, jst_thread_series series, const char *classes, char *designation, size_t designation_size, double *utilisation)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_select_utilisation(joint, standard, series, classes, designation, designation_size, utilisation);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_shigley
JSTI_ENTRY jst_status jst_joint_shigley(const jst_joint *joint, jst_shigley *shigley, size_t shigley_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_shigley(joint, shigley, shigley_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_nut_factor_torque
JSTI_ENTRY jst_status jst_nut_factor_torque(double nut_factor, double preload, double diameter, double *torque)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_nut_factor_torque(nut_factor, preload, diameter, torque);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_check_axial
JSTI_ENTRY jst_status jst_screw_check_axial(const char *thread, double force, double allowed_stress, jst_axial_case tightened, jst_sizing *sizing, size_t sizing_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_check_axial(thread, force, allowed_stress, tightened, sizing, sizing_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_select_axial
JSTI_ENTRY jst_status jst_screw_select_axial(jst_thread_series series, double force, double allowed_stress, jst_axial_case tightened, const char **thread, jst_sizing *sizing, size_t sizing_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_select_axial(series, force, allowed_stress, tightened, thread, sizing, sizing_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_check_flank
JSTI_ENTRY jst_status jst_screw_check_flank(const char *thread, double force, double allowed_pressure, double nut_height, jst_sizing *sizing, size_t sizing_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_check_flank(thread, force, allowed_pressure, nut_height, sizing, sizing_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_select_flank
JSTI_ENTRY jst_status jst_screw_select_flank(jst_thread_series series, double force, double allowed_pressure, double nut_height, const char **thread, jst_sizing *sizing, size_t sizing_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_select_flank(series, force, allowed_pressure, nut_height, thread, sizing, sizing_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_check_friction
JSTI_ENTRY jst_status jst_screw_check_friction(const char *thread, double force, double allowed_stress, double slip_safety, double friction, unsigned interfaces, jst_sizing *sizing, size_t sizing_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_check_friction(thread, force, allowed_stress, slip_safety, friction, interfaces, sizing, sizing_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_select_friction
JSTI_ENTRY jst_status jst_screw_select_friction(jst_thread_series series, double force, double allowed_stress, double slip_safety, double friction, unsigned interfaces, const char **thread, jst_sizing *sizing, size_t sizing_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_select_friction(series, force, allowed_stress, slip_safety, friction, interfaces, thread, sizing, sizing_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_check_shear
JSTI_ENTRY jst_status jst_screw_check_shear(double shank_diameter, double force, double allowed_stress, unsigned planes, jst_sizing *sizing, size_t sizing_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_check_shear(shank_diameter, force, allowed_stress, planes, sizing, sizing_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_select_shear
JSTI_ENTRY jst_status jst_screw_select_shear(jst_thread_series series, double force, double allowed_stress, unsigned planes, const char **thread, jst_sizing *sizing, size_t sizing_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_select_shear(series, force, allowed_stress, planes, thread, sizing, sizing_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_check_bearing
JSTI_ENTRY jst_status jst_screw_check_bearing(double shank_diameter, double force, double allowed_pressure, double contact_length, jst_sizing *sizing, size_t sizing_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_check_bearing(shank_diameter, force, allowed_pressure, contact_length, sizing, sizing_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_screw_select_bearing
JSTI_ENTRY jst_status jst_screw_select_bearing(jst_thread_series series, double force, double allowed_pressure, double contact_length, const char **thread, jst_sizing *sizing, size_t sizing_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_screw_select_bearing(series, force, allowed_pressure, contact_length, thread, sizing, sizing_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_note_name
JSTI_ENTRY const char *jst_spring_note_name(uint64_t note)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_spring_note_name(note);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_note_text
JSTI_ENTRY const char *jst_spring_note_text(uint64_t note)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_spring_note_text(note);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_new
JSTI_ENTRY jst_spring *jst_spring_new(void)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_spring *returned = jsti_body_of_spring_new();
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_copy
JSTI_ENTRY jst_spring *jst_spring_copy(const jst_spring *spring)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_spring *returned = jsti_body_of_spring_copy(spring);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_free
JSTI_ENTRY void jst_spring_free(jst_spring *spring)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jsti_body_of_spring_free(spring);
    jsti_leave_library(&callers);
}

#undef jst_spring_set_kind
JSTI_ENTRY jst_status jst_spring_set_kind(jst_spring *spring, jst_spring_kind kind)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_set_kind(spring, kind);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_set_method
JSTI_ENTRY jst_status jst_spring_set_method(jst_spring *spring, jst_spring_method method)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_set_method(spring, method);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_set_round_wire
JSTI_ENTRY jst_status jst_spring_set_round_wire(jst_spring *spring, double diameter)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_set_round_wire(spring, diameter);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_set_rectangular_wire
JSTI_ENTRY jst_status jst_spring_set_rectangular_wire(jst_spring *spring, double width, double height)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_set_rectangular_wire(spring, width, height);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_use_wire
JSTI_ENTRY jst_status jst_spring_use_wire(jst_spring *spring, const char *grade)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_use_wire(spring, grade);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_set_moduli
JSTI_ENTRY jst_status jst_spring_set_moduli(jst_spring *spring, double modulus, double shear_modulus)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_set_moduli(spring, modulus, shear_modulus);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_set_strength
JSTI_ENTRY jst_status jst_spring_set_strength(jst_spring *spring, jst_wire_family family, double tensile_strength)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_set_strength(spring, family, tensile_strength);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_set_coils
JSTI_ENTRY jst_status jst_spring_set_coils(jst_spring *spring, double mean_diameter, double active_coils)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_set_coils(spring, mean_diameter, active_coils);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_set_ends
JSTI_ENTRY jst_status jst_spring_set_ends(jst_spring *spring, jst_spring_ends ends)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_set_ends(spring, ends);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_set_free_length
JSTI_ENTRY jst_status jst_spring_set_free_length(jst_spring *spring, double free_length)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_set_free_length(spring, free_length);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_set_seating
JSTI_ENTRY jst_status jst_spring_set_seating(jst_spring *spring, jst_spring_seating seating)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_set_seating(spring, seating);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_set_correction
JSTI_ENTRY jst_status jst_spring_set_correction(jst_spring *spring, jst_spring_correction correction)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_set_correction(spring, correction);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_set_forces
JSTI_ENTRY jst_status jst_spring_set_forces(jst_spring *spring, double lower_force, double upper_force)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_set_forces(spring, lower_force, upper_force);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_set_moments
JSTI_ENTRY jst_status jst_spring_set_moments(jst_spring *spring, double lower_moment, double upper_moment)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_set_moments(spring, lower_moment, upper_moment);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_set_hooks
JSTI_ENTRY jst_status jst_spring_set_hooks(jst_spring *spring, double loop_radius, double bend_radius)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_set_hooks(spring, loop_radius, bend_radius);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_set_initial_tension
JSTI_ENTRY jst_status jst_spring_set_initial_tension(jst_spring *spring, double initial_tension)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_set_initial_tension(spring, initial_tension);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_set_legs
JSTI_ENTRY jst_status jst_spring_set_legs(jst_spring *spring, double first_length, double second_length)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_set_legs(spring, first_length, second_length);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_input
JSTI_ENTRY const jst_quantity *jst_spring_input(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const jst_quantity *returned = jsti_body_of_spring_input(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_set
JSTI_ENTRY jst_status jst_spring_set(jst_spring *spring, const char *name, double value)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_set(spring, name, value);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_get
JSTI_ENTRY jst_status jst_spring_get(const jst_spring *spring, const char *name, double *value)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_get(spring, name, value);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_unset
JSTI_ENTRY jst_status jst_spring_unset(jst_spring *spring, const char *name)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_unset(spring, name);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_set_text
JSTI_ENTRY jst_status jst_spring_set_text(jst_spring *spring, const char *name, const char *text)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_set_text(spring, name, text);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_get_text
JSTI_ENTRY jst_status jst_spring_get_text(const jst_spring *spring, const char *name, char *buffer, size_t buffer_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_get_text(spring, name, buffer, buffer_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_origin
JSTI_ENTRY jst_status jst_spring_origin(const jst_spring *spring, const char *name, jst_origin *origin)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_origin(spring, name, origin);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_rate
JSTI_ENTRY jst_status jst_spring_rate(const jst_spring *spring, double *rate)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_rate(spring, rate);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_stress
JSTI_ENTRY jst_status jst_spring_stress(const jst_spring *spring, double load, double *stress)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_stress(spring, load, stress);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_at_load
JSTI_ENTRY jst_status jst_spring_at_load(const jst_spring *spring, double load, jst_spring_point *point, size_t point_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_at_load(spring, load, point, point_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_at_travel
JSTI_ENTRY jst_status jst_spring_at_travel(const jst_spring *spring, double travel, jst_spring_point *point, size_t point_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_at_travel(spring, travel, point, point_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_characteristic
JSTI_ENTRY jst_status jst_spring_characteristic(const jst_spring *spring, size_t count, jst_spring_point *points, size_t stride)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_characteristic(spring, count, points, stride);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_analyse_body
JSTI_ENTRY jst_status jst_spring_analyse_body(const jst_spring *spring, jst_spring_body *body, size_t body_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_analyse_body(spring, body, body_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_analyse_compression
JSTI_ENTRY jst_status jst_spring_analyse_compression(const jst_spring *spring, jst_spring_compression *compression, size_t compression_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_analyse_compression(spring, compression, compression_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_analyse_working
JSTI_ENTRY jst_status jst_spring_analyse_working(const jst_spring *spring, jst_spring_working *working, size_t working_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_analyse_working(spring, working, working_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_check_buckling
JSTI_ENTRY jst_status jst_spring_check_buckling(const jst_spring *spring, jst_spring_buckling *buckling, size_t buckling_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_check_buckling(spring, buckling, buckling_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_check_surge
JSTI_ENTRY jst_status jst_spring_check_surge(const jst_spring *spring, jst_spring_dynamics *dynamics, size_t dynamics_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_check_surge(spring, dynamics, dynamics_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_analyse_extension
JSTI_ENTRY jst_status jst_spring_analyse_extension(const jst_spring *spring, jst_spring_extension *extension, size_t extension_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_analyse_extension(spring, extension, extension_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_check_initial_tension
JSTI_ENTRY jst_status jst_spring_check_initial_tension(const jst_spring *spring, jst_spring_tension *tension, size_t tension_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_check_initial_tension(spring, tension, tension_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_analyse_hooks
JSTI_ENTRY jst_status jst_spring_analyse_hooks(const jst_spring *spring, jst_spring_hooks *hooks, size_t hooks_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_analyse_hooks(spring, hooks, hooks_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_analyse_torsion
JSTI_ENTRY jst_status jst_spring_analyse_torsion(const jst_spring *spring, jst_spring_torsion *torsion, size_t torsion_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_analyse_torsion(spring, torsion, torsion_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_design
JSTI_ENTRY jst_status jst_spring_design(const jst_spring *spring, size_t rank, jst_spring_candidate *candidate, size_t candidate_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_design(spring, rank, candidate, candidate_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_apply_design
JSTI_ENTRY jst_status jst_spring_apply_design(jst_spring *spring, size_t rank)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_apply_design(spring, rank);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_mount
JSTI_ENTRY jst_status jst_spring_mount(jst_spring *spring, const jst_joint *joint, double preload, double settling)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_mount(spring, joint, preload, settling);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_analyse_mounting
JSTI_ENTRY jst_status jst_spring_analyse_mounting(const jst_spring *spring, jst_spring_mounting *mounting, size_t mounting_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_analyse_mounting(spring, mounting, mounting_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_set_duty
JSTI_ENTRY jst_status jst_spring_set_duty(jst_spring *spring, double lower_force, double upper_force, double stroke, double index, double allowed_stress)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_set_duty(spring, lower_force, upper_force, stroke, index, allowed_stress);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_size
JSTI_ENTRY jst_status jst_spring_size(const jst_spring *spring, jst_spring_sizing *sizing, size_t sizing_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_size(spring, sizing, sizing_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_apply_sizing
JSTI_ENTRY jst_status jst_spring_apply_sizing(jst_spring *spring)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_apply_sizing(spring);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_check_static
JSTI_ENTRY jst_status jst_spring_check_static(const jst_spring *spring, jst_spring_place place, jst_spring_strength *strength, size_t strength_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_check_static(spring, place, strength, strength_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_check_fatigue
JSTI_ENTRY jst_status jst_spring_check_fatigue(const jst_spring *spring, jst_spring_place place, jst_spring_fatigue *fatigue, size_t fatigue_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_check_fatigue(spring, place, fatigue, fatigue_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_fatigue_line
JSTI_ENTRY jst_status jst_spring_fatigue_line(const jst_spring *spring, jst_spring_place place, size_t count, jst_spring_cycle *cycles, size_t stride)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_fatigue_line(spring, place, count, cycles, stride);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_verdict
JSTI_ENTRY jst_status jst_spring_verdict(const jst_spring *spring, jst_verdict *verdict, size_t verdict_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_verdict(spring, verdict, verdict_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_assess
JSTI_ENTRY jst_status jst_spring_assess(const jst_spring *spring, jst_assessment **assessment)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_assess(spring, assessment);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_last_error
JSTI_ENTRY const char *jst_last_error(void)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_last_error();
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_status_name
JSTI_ENTRY const char *jst_status_name(jst_status status)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_status_name(status);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_bolt_model_name
JSTI_ENTRY const char *jst_bolt_model_name(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_bolt_model_name(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_bolt_model_source
JSTI_ENTRY const char *jst_bolt_model_source(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_bolt_model_source(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_member_model_name
JSTI_ENTRY const char *jst_member_model_name(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_member_model_name(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_member_model_source
JSTI_ENTRY const char *jst_member_model_source(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_member_model_source(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_set_models
JSTI_ENTRY jst_status jst_joint_set_models(jst_joint *joint, jst_bolt_model bolt, jst_member_model member)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_set_models(joint, bolt, member);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_set_stiffnesses
JSTI_ENTRY jst_status jst_joint_set_stiffnesses(jst_joint *joint, double bolt, double member)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_set_stiffnesses(joint, bolt, member);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_dimensions
JSTI_ENTRY jst_status jst_joint_dimensions(const jst_joint *joint, jst_dimensions *dimensions, size_t dimensions_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_dimensions(joint, dimensions, dimensions_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_bolt_compliance
JSTI_ENTRY jst_status jst_joint_bolt_compliance(const jst_joint *joint, jst_bolt_model model, jst_bolt_compliance *bolt, size_t bolt_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_bolt_compliance(joint, model, bolt, bolt_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_member_compliance
JSTI_ENTRY jst_status jst_joint_member_compliance(const jst_joint *joint, jst_member_model model, jst_member_compliance *member, size_t member_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_member_compliance(joint, model, member, member_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_cone_outline
JSTI_ENTRY jst_status jst_joint_cone_outline(const jst_joint *joint, jst_member_model model, size_t count, const double *depths, double *diameters)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_cone_outline(joint, model, count, depths, diameters);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_bolt_stiffness_plain
JSTI_ENTRY jst_status jst_bolt_stiffness_plain(const jst_joint *joint, double *stiffness)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_bolt_stiffness_plain(joint, stiffness);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_bolt_stiffness_stepped
JSTI_ENTRY jst_status jst_bolt_stiffness_stepped(const jst_joint *joint, double *stiffness)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_bolt_stiffness_stepped(joint, stiffness);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_bolt_stiffness_junker_klose
JSTI_ENTRY jst_status jst_bolt_stiffness_junker_klose(const jst_joint *joint, double *stiffness)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_bolt_stiffness_junker_klose(joint, stiffness);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_bolt_stiffness_bosch_findeisen
JSTI_ENTRY jst_status jst_bolt_stiffness_bosch_findeisen(const jst_joint *joint, double *stiffness)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_bolt_stiffness_bosch_findeisen(joint, stiffness);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_bolt_stiffness_vdi2230_1986
JSTI_ENTRY jst_status jst_bolt_stiffness_vdi2230_1986(const jst_joint *joint, double *stiffness)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_bolt_stiffness_vdi2230_1986(joint, stiffness);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_bolt_stiffness_vdi2230_2015
JSTI_ENTRY jst_status jst_bolt_stiffness_vdi2230_2015(const jst_joint *joint, double *stiffness)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_bolt_stiffness_vdi2230_2015(joint, stiffness);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_bolt_stiffness_birger
JSTI_ENTRY jst_status jst_bolt_stiffness_birger(const jst_joint *joint, double *stiffness)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_bolt_stiffness_birger(joint, stiffness);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_bolt_stiffness_shigley
JSTI_ENTRY jst_status jst_bolt_stiffness_shigley(const jst_joint *joint, double *stiffness)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_bolt_stiffness_shigley(joint, stiffness);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_member_stiffness_roetscher
JSTI_ENTRY jst_status jst_member_stiffness_roetscher(const jst_joint *joint, double *stiffness)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_member_stiffness_roetscher(joint, stiffness);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_member_stiffness_bach
JSTI_ENTRY jst_status jst_member_stiffness_bach(const jst_joint *joint, double *stiffness)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_member_stiffness_bach(joint, stiffness);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_member_stiffness_birger
JSTI_ENTRY jst_status jst_member_stiffness_birger(const jst_joint *joint, double *stiffness)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_member_stiffness_birger(joint, stiffness);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_member_stiffness_birger_sleeve
JSTI_ENTRY jst_status jst_member_stiffness_birger_sleeve(const jst_joint *joint, double *stiffness)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_member_stiffness_birger_sleeve(joint, stiffness);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_member_stiffness_paraboloid
JSTI_ENTRY jst_status jst_member_stiffness_paraboloid(const jst_joint *joint, double *stiffness)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_member_stiffness_paraboloid(joint, stiffness);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_member_stiffness_vdi2230_1986
JSTI_ENTRY jst_status jst_member_stiffness_vdi2230_1986(const jst_joint *joint, double *stiffness)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_member_stiffness_vdi2230_1986(joint, stiffness);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_member_stiffness_vdi2230_2015
JSTI_ENTRY jst_status jst_member_stiffness_vdi2230_2015(const jst_joint *joint, double *stiffness)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_member_stiffness_vdi2230_2015(joint, stiffness);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_member_stiffness_shigley
JSTI_ENTRY jst_status jst_member_stiffness_shigley(const jst_joint *joint, double *stiffness)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_member_stiffness_shigley(joint, stiffness);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_member_stiffness_wileman
JSTI_ENTRY jst_status jst_member_stiffness_wileman(const jst_joint *joint, double *stiffness)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_member_stiffness_wileman(joint, stiffness);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_study_of_joint
JSTI_ENTRY jst_study *jst_study_of_joint(const jst_joint *joint)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_study *returned = jsti_body_of_study_of_joint(joint);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_study_of_eye
JSTI_ENTRY jst_study *jst_study_of_eye(const jst_eye *eye)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_study *returned = jsti_body_of_study_of_eye(eye);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_study_of_spring
JSTI_ENTRY jst_study *jst_study_of_spring(const jst_spring *spring)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_study *returned = jsti_body_of_study_of_spring(spring);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_study_free
JSTI_ENTRY void jst_study_free(jst_study *study)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jsti_body_of_study_free(study);
    jsti_leave_library(&callers);
}

#undef jst_study_set_uniform
JSTI_ENTRY jst_status jst_study_set_uniform(jst_study *study, const char *input, double least, double greatest)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_study_set_uniform(study, input, least, greatest);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_study_set_normal
JSTI_ENTRY jst_status jst_study_set_normal(jst_study *study, const char *input, double mean, double deviation)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_study_set_normal(study, input, mean, deviation);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_study_set_truncated_normal
JSTI_ENTRY jst_status jst_study_set_truncated_normal(jst_study *study, const char *input, double mean, double deviation, double least, double greatest)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_study_set_truncated_normal(study, input, mean, deviation, least, greatest);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_study_add_result
JSTI_ENTRY jst_status jst_study_add_result(jst_study *study, const char *result)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_study_add_result(study, result);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_study_run
JSTI_ENTRY jst_status jst_study_run(jst_study *study, size_t samples, uint64_t seed, unsigned threads)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_study_run(study, samples, seed, threads);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_study_advance
JSTI_ENTRY jst_status jst_study_advance(jst_study *study, size_t samples, uint64_t seed, unsigned threads, size_t part, size_t *done)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_study_advance(study, samples, seed, threads, part, done);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_study_first_failure
JSTI_ENTRY jst_status jst_study_first_failure(const jst_study *study)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_study_first_failure(study);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_study_summary
JSTI_ENTRY jst_status jst_study_summary(const jst_study *study, const char *result, jst_summary *summary, size_t summary_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_study_summary(study, result, summary, summary_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_study_quantile
JSTI_ENTRY jst_status jst_study_quantile(const jst_study *study, const char *result, double fraction, double *quantile)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_study_quantile(study, result, fraction, quantile);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_study_probability
JSTI_ENTRY jst_status jst_study_probability(const jst_study *study, const char *result, jst_limit_side side, double limit, double confidence, jst_probability *probability, size_t probability_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_study_probability(study, result, side, limit, confidence, probability, probability_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_study_importance
JSTI_ENTRY jst_status jst_study_importance(const jst_study *study, const char *result, const char *input, jst_importance *importance, size_t importance_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_study_importance(study, result, input, importance, importance_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_study_input_samples
JSTI_ENTRY jst_status jst_study_input_samples(const jst_study *study, const char *input, size_t count, double *values)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_study_input_samples(study, input, count, values);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_study_result_samples
JSTI_ENTRY jst_status jst_study_result_samples(const jst_study *study, const char *result, size_t count, double *values)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_study_result_samples(study, result, count, values);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_study_statuses
JSTI_ENTRY jst_status jst_study_statuses(const jst_study *study, size_t count, int32_t *statuses)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_study_statuses(study, count, statuses);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_result
JSTI_ENTRY const jst_quantity *jst_joint_result(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const jst_quantity *returned = jsti_body_of_joint_result(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_evaluate
JSTI_ENTRY jst_status jst_joint_evaluate(const jst_joint *joint, size_t count, const char *const *names, double *values)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_evaluate(joint, count, names, values);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_sweep
JSTI_ENTRY jst_status jst_joint_sweep(const jst_joint *base, size_t rows, size_t n_inputs, const char *const *input_names, const double *const *inputs, size_t n_outputs, const char *const *output_names, double *const *outputs, int32_t *statuses, unsigned threads)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_sweep(base, rows, n_inputs, input_names, inputs, n_outputs, output_names, outputs, statuses, threads);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_result
JSTI_ENTRY const jst_quantity *jst_eye_result(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const jst_quantity *returned = jsti_body_of_eye_result(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_evaluate
JSTI_ENTRY jst_status jst_eye_evaluate(const jst_eye *eye, size_t count, const char *const *names, double *values)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_evaluate(eye, count, names, values);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_eye_sweep
JSTI_ENTRY jst_status jst_eye_sweep(const jst_eye *base, size_t rows, size_t n_inputs, const char *const *input_names, const double *const *inputs, size_t n_outputs, const char *const *output_names, double *const *outputs, int32_t *statuses, unsigned threads)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_eye_sweep(base, rows, n_inputs, input_names, inputs, n_outputs, output_names, outputs, statuses, threads);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_result
JSTI_ENTRY const jst_quantity *jst_spring_result(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const jst_quantity *returned = jsti_body_of_spring_result(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_evaluate
JSTI_ENTRY jst_status jst_spring_evaluate(const jst_spring *spring, size_t count, const char *const *names, double *values)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_evaluate(spring, count, names, values);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_spring_sweep
JSTI_ENTRY jst_status jst_spring_sweep(const jst_spring *base, size_t rows, size_t n_inputs, const char *const *input_names, const double *const *inputs, size_t n_outputs, const char *const *output_names, double *const *outputs, int32_t *statuses, unsigned threads)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_spring_sweep(base, rows, n_inputs, input_names, inputs, n_outputs, output_names, outputs, statuses, threads);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_thread_lookup
JSTI_ENTRY jst_status jst_thread_lookup(const char *designation, jst_thread *thread, size_t thread_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_thread_lookup(designation, thread, thread_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_thread_designation
JSTI_ENTRY jst_status jst_thread_designation(const char *designation, char *buffer, size_t buffer_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_thread_designation(designation, buffer, buffer_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_thread_limits_lookup
JSTI_ENTRY jst_status jst_thread_limits_lookup(const char *designation, jst_thread_limits *limits, size_t limits_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_thread_limits_lookup(designation, limits, limits_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_thread_family_name
JSTI_ENTRY const char *jst_thread_family_name(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_thread_family_name(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_thread_series_name
JSTI_ENTRY const char *jst_thread_series_name(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_thread_series_name(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_thread_name
JSTI_ENTRY const char *jst_thread_name(jst_thread_series series, size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_thread_name(series, index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_torque
JSTI_ENTRY jst_status jst_joint_torque(const jst_joint *joint, double preload, double *torque)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_torque(joint, preload, torque);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_preload
JSTI_ENTRY jst_status jst_joint_preload(const jst_joint *joint, double torque, double *preload)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_preload(joint, torque, preload);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_tighten
JSTI_ENTRY jst_status jst_joint_tighten(const jst_joint *joint, double preload, jst_tightening *tightening, size_t tightening_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_tighten(joint, preload, tightening, tightening_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_core_preload
JSTI_ENTRY jst_status jst_joint_core_preload(const jst_joint *joint, double core_stress, double *preload)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_core_preload(joint, core_stress, preload);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_check_state_name
JSTI_ENTRY const char *jst_check_state_name(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_check_state_name(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_assessment_free
JSTI_ENTRY void jst_assessment_free(jst_assessment *assessment)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jsti_body_of_assessment_free(assessment);
    jsti_leave_library(&callers);
}

#undef jst_assessment_verdict
JSTI_ENTRY jst_status jst_assessment_verdict(const jst_assessment *assessment, jst_verdict *verdict, size_t verdict_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_assessment_verdict(assessment, verdict, verdict_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_assessment_name
JSTI_ENTRY const char *jst_assessment_name(const jst_assessment *assessment, size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_assessment_name(assessment, index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_assessment_description
JSTI_ENTRY const char *jst_assessment_description(const jst_assessment *assessment, size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_assessment_description(assessment, index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_assessment_unit
JSTI_ENTRY const char *jst_assessment_unit(const jst_assessment *assessment, size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_assessment_unit(assessment, index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_assessment_outcome
JSTI_ENTRY jst_status jst_assessment_outcome(const jst_assessment *assessment, size_t index, jst_outcome *outcome, size_t outcome_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_assessment_outcome(assessment, index, outcome, outcome_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_assessment_reason
JSTI_ENTRY jst_status jst_assessment_reason(const jst_assessment *assessment, size_t index, char *buffer, size_t buffer_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_assessment_reason(assessment, index, buffer, buffer_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_assessment_place
JSTI_ENTRY jst_status jst_assessment_place(const jst_assessment *assessment, size_t index, char *buffer, size_t buffer_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_assessment_place(assessment, index, buffer, buffer_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_assessment_note_name
JSTI_ENTRY const char *jst_assessment_note_name(const jst_assessment *assessment, uint64_t note)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_assessment_note_name(assessment, note);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_assessment_note_text
JSTI_ENTRY const char *jst_assessment_note_text(const jst_assessment *assessment, uint64_t note)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_assessment_note_text(assessment, note);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_assessment_unused_input
JSTI_ENTRY const char *jst_assessment_unused_input(const jst_assessment *assessment, size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_assessment_unused_input(assessment, index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_assessment_unused_reason
JSTI_ENTRY const char *jst_assessment_unused_reason(const jst_assessment *assessment, size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_assessment_unused_reason(assessment, index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_code_name
JSTI_ENTRY const char *jst_code_name(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_code_name(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_check_name
JSTI_ENTRY const char *jst_check_name(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_check_name(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_check_unit
JSTI_ENTRY const char *jst_check_unit(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_check_unit(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_add_case
JSTI_ENTRY jst_status jst_joint_add_case(jst_joint *joint, double axial_min, double axial_max, double transverse_x, double transverse_y)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_add_case(joint, axial_min, axial_max, transverse_x, transverse_y);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_add_transverse_load
JSTI_ENTRY jst_status jst_joint_add_transverse_load(jst_joint *joint, size_t load_case, double transverse_x, double transverse_y)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_add_transverse_load(joint, load_case, transverse_x, transverse_y);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_clear_cases
JSTI_ENTRY jst_status jst_joint_clear_cases(jst_joint *joint)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_clear_cases(joint);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_set_tightening
JSTI_ENTRY jst_status jst_joint_set_tightening(jst_joint *joint, jst_tightening_method method)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_set_tightening(joint, method);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_set_torque
JSTI_ENTRY jst_status jst_joint_set_torque(jst_joint *joint, double torque, double tolerance)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_set_torque(joint, torque, tolerance);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_set_temperatures
JSTI_ENTRY jst_status jst_joint_set_temperatures(jst_joint *joint, double cold, double hot)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_set_temperatures(joint, cold, hot);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_verdict
JSTI_ENTRY jst_status jst_joint_verdict(const jst_joint *joint, jst_verdict *verdict, size_t verdict_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_verdict(joint, verdict, verdict_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_assess
JSTI_ENTRY jst_status jst_joint_assess(const jst_joint *joint, jst_code code, jst_assessment **assessment)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_assess(joint, code, assessment);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_check
JSTI_ENTRY jst_status jst_joint_check(const jst_joint *joint, jst_check check, jst_outcome *outcome, size_t outcome_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_check(joint, check, outcome, outcome_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_check_case
JSTI_ENTRY jst_status jst_joint_check_case(const jst_joint *joint, jst_check check, size_t load_case, jst_outcome *outcome, size_t outcome_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_check_case(joint, check, load_case, outcome, outcome_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_checks
JSTI_ENTRY jst_status jst_joint_checks(const jst_joint *joint, size_t count, jst_outcome *outcomes, size_t stride)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_checks(joint, count, outcomes, stride);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_check_reason
JSTI_ENTRY jst_status jst_joint_check_reason(const jst_joint *joint, jst_check check, char *buffer, size_t buffer_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_check_reason(joint, check, buffer, buffer_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_version
JSTI_ENTRY const char *jst_version(void)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_version();
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_version_number
JSTI_ENTRY uint32_t jst_version_number(void)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    uint32_t returned = jsti_body_of_version_number();
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_joint_window
JSTI_ENTRY jst_status jst_joint_window(const jst_joint *joint, jst_code code, double drawing_unit, jst_window *window, size_t window_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_joint_window(joint, code, drawing_unit, window, window_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_wire_name
JSTI_ENTRY const char *jst_wire_name(size_t index)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    const char *returned = jsti_body_of_wire_name(index);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_wire_lookup
JSTI_ENTRY jst_status jst_wire_lookup(const char *grade, double diameter, jst_wire *wire, size_t wire_size)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_wire_lookup(grade, diameter, wire, wire_size);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_wire_strength
JSTI_ENTRY jst_status jst_wire_strength(const char *grade, double diameter, double *strength)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_wire_strength(grade, diameter, strength);
    jsti_leave_library(&callers);
    return returned;
}

#undef jst_wire_standard_diameter
JSTI_ENTRY jst_status jst_wire_standard_diameter(double least_diameter, double *diameter)
{
    struct jsti_float_environment callers;
    jsti_enter_library(&callers);
    jst_status returned = jsti_body_of_wire_standard_diameter(least_diameter, diameter);
    jsti_leave_library(&callers);
    return returned;
}
