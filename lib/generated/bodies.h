/* SPDX-License-Identifier: MIT */
/* Generated from the headers by `make generate`. */
/* clang-format off */
#ifndef JSTI_GENERATED_BODIES_H
#define JSTI_GENERATED_BODIES_H

#include <jointstiff/jointstiff.h>

#define jst_contact_new jsti_body_of_contact_new
jst_status jsti_body_of_contact_new(const jst_joint *joint, double tolerance, jst_contact **contact);
#define jst_contact_free jsti_body_of_contact_free
void jsti_body_of_contact_free(jst_contact *contact);
#define jst_contact_compliance jsti_body_of_contact_compliance
jst_status jsti_body_of_contact_compliance(const jst_contact *contact, double *total_compliance);
#define jst_contact_bolt_force jsti_body_of_contact_bolt_force
jst_status jsti_body_of_contact_bolt_force(const jst_contact *contact, double preload, double load, double *bolt_force);
#define jst_contact_summarise jsti_body_of_contact_summarise
jst_status jsti_body_of_contact_summarise(const jst_contact *contact, jst_contact_summary *summary, size_t summary_size);
#define jst_contact_share_load jsti_body_of_contact_share_load
jst_status jsti_body_of_contact_share_load(const jst_contact *contact, double preload, double load, jst_contact_share *share, size_t share_size);
#define jst_contact_interface jsti_body_of_contact_interface
jst_status jsti_body_of_contact_interface(const jst_contact *contact, double preload, double load, size_t index, jst_contact_zone *zone, size_t zone_size);
#define jst_contact_pressure jsti_body_of_contact_pressure
jst_status jsti_body_of_contact_pressure(const jst_contact *contact, double preload, double load, size_t index, size_t count, const double *radii, double *pressures);
#define jst_contact_gap jsti_body_of_contact_gap
jst_status jsti_body_of_contact_gap(const jst_contact *contact, double preload, double load, size_t index, size_t count, const double *radii, double *gaps);
#define jst_contact_outline jsti_body_of_contact_outline
jst_status jsti_body_of_contact_outline(const jst_contact *contact, size_t index, jst_contact_ring *ring, size_t ring_size);
#define jst_contact_field jsti_body_of_contact_field
jst_status jsti_body_of_contact_field(const jst_contact *contact, double preload, double load, size_t radius_count, const double *radii, size_t depth_count, const double *depths, jst_elastic_point *points, size_t stride);
#define jst_curved_circle jsti_body_of_curved_circle
jst_status jsti_body_of_curved_circle(double inner_radius, double diameter, jst_curved_section *section, size_t section_size);
#define jst_curved_hollow_circle jsti_body_of_curved_hollow_circle
jst_status jsti_body_of_curved_hollow_circle(double inner_radius, double diameter, double bore, jst_curved_section *section, size_t section_size);
#define jst_curved_ellipse jsti_body_of_curved_ellipse
jst_status jsti_body_of_curved_ellipse(double inner_radius, double depth, double width, jst_curved_section *section, size_t section_size);
#define jst_curved_rectangle jsti_body_of_curved_rectangle
jst_status jsti_body_of_curved_rectangle(double inner_radius, double depth, double width, jst_curved_section *section, size_t section_size);
#define jst_curved_trapezoid jsti_body_of_curved_trapezoid
jst_status jsti_body_of_curved_trapezoid(double inner_radius, double depth, double inner_width, double outer_width, jst_curved_section *section, size_t section_size);
#define jst_curved_stress jsti_body_of_curved_stress
jst_status jsti_body_of_curved_stress(const jst_curved_section *section, double normal_force, double moment, double fibre, double *stress);
#define jst_curved_elastic_stress jsti_body_of_curved_elastic_stress
jst_status jsti_body_of_curved_elastic_stress(const jst_curved_section *section, double poisson, double normal_force, double moment, double fibre, double across, double *stress);
#define jst_curved_note_name jsti_body_of_curved_note_name
const char *jsti_body_of_curved_note_name(uint64_t note);
#define jst_curved_note_text jsti_body_of_curved_note_text
const char *jsti_body_of_curved_note_text(uint64_t note);
#define jst_disc_force jsti_body_of_disc_force
jst_status jsti_body_of_disc_force(double outer_diameter, double inner_diameter, double thickness, double free_height, double modulus, double deflection, double *force);
#define jst_disc_size_name jsti_body_of_disc_size_name
const char *jsti_body_of_disc_size_name(size_t index);
#define jst_disc_size_lookup jsti_body_of_disc_size_lookup
jst_status jsti_body_of_disc_size_lookup(const char *designation, jst_disc_size *size, size_t size_size);
#define jst_disc_note_name jsti_body_of_disc_note_name
const char *jsti_body_of_disc_note_name(uint64_t note);
#define jst_disc_note_text jsti_body_of_disc_note_text
const char *jsti_body_of_disc_note_text(uint64_t note);
#define jst_disc_new jsti_body_of_disc_new
jst_disc *jsti_body_of_disc_new(void);
#define jst_disc_copy jsti_body_of_disc_copy
jst_disc *jsti_body_of_disc_copy(const jst_disc *disc);
#define jst_disc_free jsti_body_of_disc_free
void jsti_body_of_disc_free(jst_disc *disc);
#define jst_disc_input jsti_body_of_disc_input
const jst_quantity *jsti_body_of_disc_input(size_t index);
#define jst_disc_set jsti_body_of_disc_set
jst_status jsti_body_of_disc_set(jst_disc *disc, const char *name, double value);
#define jst_disc_get jsti_body_of_disc_get
jst_status jsti_body_of_disc_get(const jst_disc *disc, const char *name, double *value);
#define jst_disc_unset jsti_body_of_disc_unset
jst_status jsti_body_of_disc_unset(jst_disc *disc, const char *name);
#define jst_disc_set_text jsti_body_of_disc_set_text
jst_status jsti_body_of_disc_set_text(jst_disc *disc, const char *name, const char *text);
#define jst_disc_get_text jsti_body_of_disc_get_text
jst_status jsti_body_of_disc_get_text(const jst_disc *disc, const char *name, char *buffer, size_t buffer_size);
#define jst_disc_origin jsti_body_of_disc_origin
jst_status jsti_body_of_disc_origin(const jst_disc *disc, const char *name, jst_origin *origin);
#define jst_disc_analyse jsti_body_of_disc_analyse
jst_status jsti_body_of_disc_analyse(const jst_disc *disc, jst_disc_stack *stack, size_t stack_size);
#define jst_disc_at_deflection jsti_body_of_disc_at_deflection
jst_status jsti_body_of_disc_at_deflection(const jst_disc *disc, double deflection, jst_disc_point *point, size_t point_size);
#define jst_disc_at_force jsti_body_of_disc_at_force
jst_status jsti_body_of_disc_at_force(const jst_disc *disc, double force, jst_disc_point *point, size_t point_size);
#define jst_disc_characteristic jsti_body_of_disc_characteristic
jst_status jsti_body_of_disc_characteristic(const jst_disc *disc, size_t count, jst_disc_point *points, size_t stride);
#define jst_disc_verdict jsti_body_of_disc_verdict
jst_status jsti_body_of_disc_verdict(const jst_disc *disc, jst_verdict *verdict, size_t verdict_size);
#define jst_disc_assess jsti_body_of_disc_assess
jst_status jsti_body_of_disc_assess(const jst_disc *disc, jst_assessment **assessment);
#define jst_disc_design jsti_body_of_disc_design
jst_status jsti_body_of_disc_design(const jst_disc *disc, size_t rank, jst_disc_candidate *candidate, size_t candidate_size);
#define jst_disc_apply_design jsti_body_of_disc_apply_design
jst_status jsti_body_of_disc_apply_design(jst_disc *disc, size_t rank);
#define jst_disc_result jsti_body_of_disc_result
const jst_quantity *jsti_body_of_disc_result(size_t index);
#define jst_disc_evaluate jsti_body_of_disc_evaluate
jst_status jsti_body_of_disc_evaluate(const jst_disc *disc, size_t count, const char *const *names, double *values);
#define jst_disc_sweep jsti_body_of_disc_sweep
jst_status jsti_body_of_disc_sweep(const jst_disc *base, size_t rows, size_t n_inputs, const char *const *input_names, const double *const *inputs, size_t n_outputs, const char *const *output_names, double *const *outputs, int32_t *statuses, unsigned threads);
#define jst_study_of_disc jsti_body_of_study_of_disc
jst_study *jsti_body_of_study_of_disc(const jst_disc *disc);
#define jst_member_stiffness_elastic_rigid jsti_body_of_member_stiffness_elastic_rigid
jst_status jsti_body_of_member_stiffness_elastic_rigid(const jst_joint *joint, double *stiffness);
#define jst_member_stiffness_elastic_uniform jsti_body_of_member_stiffness_elastic_uniform
jst_status jsti_body_of_member_stiffness_elastic_uniform(const jst_joint *joint, double *stiffness);
#define jst_joint_elastic_stiffness jsti_body_of_joint_elastic_stiffness
jst_status jsti_body_of_joint_elastic_stiffness(const jst_joint *joint, jst_member_model model, double tolerance, jst_elastic_stiffness *result, size_t result_size);
#define jst_joint_elastic_field jsti_body_of_joint_elastic_field
jst_status jsti_body_of_joint_elastic_field(const jst_joint *joint, jst_member_model model, double force, size_t radius_count, const double *radii, size_t depth_count, const double *depths, jst_elastic_point *points, size_t stride);
#define jst_joint_elastic_interface jsti_body_of_joint_elastic_interface
jst_status jsti_body_of_joint_elastic_interface(const jst_joint *joint, jst_member_model model, double force, size_t index, jst_elastic_interface *result, size_t result_size);
#define jst_joint_elastic_pressure jsti_body_of_joint_elastic_pressure
jst_status jsti_body_of_joint_elastic_pressure(const jst_joint *joint, jst_member_model model, double force, size_t index, size_t count, const double *radii, double *pressures);
#define jst_elastic_solution_new jsti_body_of_elastic_solution_new
jst_status jsti_body_of_elastic_solution_new(const jst_joint *joint, jst_member_model model, jst_elastic_solution **solution);
#define jst_elastic_solution_free jsti_body_of_elastic_solution_free
void jsti_body_of_elastic_solution_free(jst_elastic_solution *solution);
#define jst_elastic_solution_field jsti_body_of_elastic_solution_field
jst_status jsti_body_of_elastic_solution_field(const jst_elastic_solution *solution, double force, size_t radius_count, const double *radii, size_t depth_count, const double *depths, jst_elastic_point *points, size_t stride);
#define jst_elastic_solution_interface jsti_body_of_elastic_solution_interface
jst_status jsti_body_of_elastic_solution_interface(const jst_elastic_solution *solution, double force, size_t index, jst_elastic_interface *result, size_t result_size);
#define jst_elastic_solution_pressure jsti_body_of_elastic_solution_pressure
jst_status jsti_body_of_elastic_solution_pressure(const jst_elastic_solution *solution, double force, size_t index, size_t count, const double *radii, double *pressures);
#define jst_eye_new jsti_body_of_eye_new
jst_eye *jsti_body_of_eye_new(void);
#define jst_eye_copy jsti_body_of_eye_copy
jst_eye *jsti_body_of_eye_copy(const jst_eye *eye);
#define jst_eye_free jsti_body_of_eye_free
void jsti_body_of_eye_free(jst_eye *eye);
#define jst_eye_set_ring jsti_body_of_eye_set_ring
jst_status jsti_body_of_eye_set_ring(jst_eye *eye, jst_eye_kind kind, double inner_diameter, double wire_diameter);
#define jst_eye_set_shank jsti_body_of_eye_set_shank
jst_status jsti_body_of_eye_set_shank(jst_eye *eye, double length, double diameter);
#define jst_eye_set_material jsti_body_of_eye_set_material
jst_status jsti_body_of_eye_set_material(jst_eye *eye, double modulus, double shear_modulus, double yield_strength);
#define jst_eye_set_load jsti_body_of_eye_set_load
jst_status jsti_body_of_eye_set_load(jst_eye *eye, double force, double angle);
#define jst_eye_set_theory jsti_body_of_eye_set_theory
jst_status jsti_body_of_eye_set_theory(jst_eye *eye, jst_beam_theory theory);
#define jst_eye_set_safety jsti_body_of_eye_set_safety
jst_status jsti_body_of_eye_set_safety(jst_eye *eye, jst_eye_criterion criterion, double required_safety);
#define jst_eye_use_size jsti_body_of_eye_use_size
jst_status jsti_body_of_eye_use_size(jst_eye *eye, const char *designation);
#define jst_eye_mount jsti_body_of_eye_mount
jst_status jsti_body_of_eye_mount(jst_eye *eye, const jst_joint *joint, double preload);
#define jst_eye_peak_stress jsti_body_of_eye_peak_stress
jst_status jsti_body_of_eye_peak_stress(const jst_eye *eye, jst_beam_theory theory, double *ring, double *shank);
#define jst_eye_analyse jsti_body_of_eye_analyse
jst_status jsti_body_of_eye_analyse(const jst_eye *eye, jst_eye_analysis *analysis, size_t analysis_size);
#define jst_eye_largest_force jsti_body_of_eye_largest_force
jst_status jsti_body_of_eye_largest_force(const jst_eye *eye, double safety, double *force);
#define jst_eye_section_at jsti_body_of_eye_section_at
jst_status jsti_body_of_eye_section_at(const jst_eye *eye, jst_eye_part part, double position, jst_eye_section *section, size_t section_size);
#define jst_eye_sample jsti_body_of_eye_sample
jst_status jsti_body_of_eye_sample(const jst_eye *eye, jst_eye_part part, size_t count, jst_eye_section *sections, size_t stride);
#define jst_eye_fibre_at jsti_body_of_eye_fibre_at
jst_status jsti_body_of_eye_fibre_at(const jst_eye *eye, jst_eye_part part, double position, double fibre, jst_eye_fibre *stresses, size_t stresses_size);
#define jst_eye_stress_at jsti_body_of_eye_stress_at
jst_status jsti_body_of_eye_stress_at(const jst_eye *eye, jst_eye_part part, double position, double fibre, double across, jst_eye_fibre *stresses, size_t stresses_size);
#define jst_eye_redundants jsti_body_of_eye_redundants
jst_status jsti_body_of_eye_redundants(const jst_eye *eye, jst_eye_section *section, size_t section_size);
#define jst_eye_displacement jsti_body_of_eye_displacement
jst_status jsti_body_of_eye_displacement(const jst_eye *eye, jst_eye_movement *movement, size_t movement_size);
#define jst_eye_displacement_at jsti_body_of_eye_displacement_at
jst_status jsti_body_of_eye_displacement_at(const jst_eye *eye, double position, jst_eye_movement *movement, size_t movement_size);
#define jst_eye_check_mounting jsti_body_of_eye_check_mounting
jst_status jsti_body_of_eye_check_mounting(const jst_eye *eye, jst_eye_mounting *mounting, size_t mounting_size);
#define jst_eye_size_name jsti_body_of_eye_size_name
const char *jsti_body_of_eye_size_name(size_t index);
#define jst_eye_size_lookup jsti_body_of_eye_size_lookup
jst_status jsti_body_of_eye_size_lookup(const char *designation, jst_eye_size *size, size_t size_size);
#define jst_eye_rated_load jsti_body_of_eye_rated_load
jst_status jsti_body_of_eye_rated_load(const char *designation, double angle, double *force);
#define jst_eye_input jsti_body_of_eye_input
const jst_quantity *jsti_body_of_eye_input(size_t index);
#define jst_eye_set jsti_body_of_eye_set
jst_status jsti_body_of_eye_set(jst_eye *eye, const char *name, double value);
#define jst_eye_get jsti_body_of_eye_get
jst_status jsti_body_of_eye_get(const jst_eye *eye, const char *name, double *value);
#define jst_eye_unset jsti_body_of_eye_unset
jst_status jsti_body_of_eye_unset(jst_eye *eye, const char *name);
#define jst_eye_set_text jsti_body_of_eye_set_text
jst_status jsti_body_of_eye_set_text(jst_eye *eye, const char *name, const char *text);
#define jst_eye_get_text jsti_body_of_eye_get_text
jst_status jsti_body_of_eye_get_text(const jst_eye *eye, const char *name, char *buffer, size_t buffer_size);
#define jst_eye_origin jsti_body_of_eye_origin
jst_status jsti_body_of_eye_origin(const jst_eye *eye, const char *name, jst_origin *origin);
#define jst_eye_note_name jsti_body_of_eye_note_name
const char *jsti_body_of_eye_note_name(uint64_t note);
#define jst_eye_note_text jsti_body_of_eye_note_text
const char *jsti_body_of_eye_note_text(uint64_t note);
#define jst_eye_analyse_lift jsti_body_of_eye_analyse_lift
jst_status jsti_body_of_eye_analyse_lift(const jst_eye *eye, jst_eye_lift *lift, size_t lift_size);
#define jst_eye_verdict jsti_body_of_eye_verdict
jst_status jsti_body_of_eye_verdict(const jst_eye *eye, jst_verdict *verdict, size_t verdict_size);
#define jst_eye_assess jsti_body_of_eye_assess
jst_status jsti_body_of_eye_assess(const jst_eye *eye, jst_assessment **assessment);
#define jst_bolt_lookup jsti_body_of_bolt_lookup
jst_status jsti_body_of_bolt_lookup(const char *designation, jst_bolt *bolt, size_t bolt_size);
#define jst_bolt_designation jsti_body_of_bolt_designation
jst_status jsti_body_of_bolt_designation(const char *designation, char *buffer, size_t buffer_size);
#define jst_part_designation jsti_body_of_part_designation
jst_status jsti_body_of_part_designation(const char *designation, char *buffer, size_t buffer_size);
#define jst_part_reading jsti_body_of_part_reading
jst_status jsti_body_of_part_reading(const char *designation, size_t index, char *buffer, size_t buffer_size);
#define jst_nut_lookup jsti_body_of_nut_lookup
jst_status jsti_body_of_nut_lookup(const char *standard, const char *thread, jst_nut *nut, size_t nut_size);
#define jst_washer_lookup jsti_body_of_washer_lookup
jst_status jsti_body_of_washer_lookup(const char *standard, const char *thread, jst_washer *washer, size_t washer_size);
#define jst_hole_lookup jsti_body_of_hole_lookup
jst_status jsti_body_of_hole_lookup(jst_hole_series series, const char *thread, double *diameter);
#define jst_fitted_shank_lookup jsti_body_of_fitted_shank_lookup
jst_status jsti_body_of_fitted_shank_lookup(const char *thread, double *diameter);
#define jst_bolt_standard_name jsti_body_of_bolt_standard_name
const char *jsti_body_of_bolt_standard_name(size_t index);
#define jst_nut_standard_name jsti_body_of_nut_standard_name
const char *jsti_body_of_nut_standard_name(size_t index);
#define jst_washer_standard_name jsti_body_of_washer_standard_name
const char *jsti_body_of_washer_standard_name(size_t index);
#define jst_hole_series_name jsti_body_of_hole_series_name
const char *jsti_body_of_hole_series_name(size_t index);
#define jst_standard_size_name jsti_body_of_standard_size_name
const char *jsti_body_of_standard_size_name(const char *standard, size_t index);
#define jst_bolt_preferred_length jsti_body_of_bolt_preferred_length
jst_status jsti_body_of_bolt_preferred_length(const char *standard, const char *thread, size_t index, double *length);
#define jst_fit_opening jsti_body_of_fit_opening
jst_status jsti_body_of_fit_opening(const double *elongation, const double *force, size_t points, unsigned bolts, jst_opening_fit *fit, size_t fit_size);
#define jst_fit_opening_between jsti_body_of_fit_opening_between
jst_status jsti_body_of_fit_opening_between(const double *elongation, const double *force, size_t points, unsigned bolts, double least_force, double greatest_force, jst_opening_fit *fit, size_t fit_size);
#define jst_fit_slope jsti_body_of_fit_slope
jst_status jsti_body_of_fit_slope(const double *elongation, const double *force, size_t points, double least_force, double greatest_force, jst_slope_fit *fit, size_t fit_size);
#define jst_fit_combine jsti_body_of_fit_combine
jst_status jsti_body_of_fit_combine(const double *preloaded_slopes, size_t preloaded_runs, const double *slack_slopes, size_t slack_runs, unsigned bolts, jst_combined_fit *fit, size_t fit_size);
#define jst_fit_rank_bolt_models jsti_body_of_fit_rank_bolt_models
jst_status jsti_body_of_fit_rank_bolt_models(const jst_joint *joint, double measured, size_t capacity, jst_model_rank *ranks, size_t stride, size_t *count);
#define jst_fit_rank_member_models jsti_body_of_fit_rank_member_models
jst_status jsti_body_of_fit_rank_member_models(const jst_joint *joint, double measured, size_t capacity, jst_model_rank *ranks, size_t stride, size_t *count);
#define jst_fit_note_name jsti_body_of_fit_note_name
const char *jsti_body_of_fit_note_name(uint64_t note);
#define jst_fit_note_text jsti_body_of_fit_note_text
const char *jsti_body_of_fit_note_text(uint64_t note);
#define jst_joint_note_name jsti_body_of_joint_note_name
const char *jsti_body_of_joint_note_name(uint64_t note);
#define jst_joint_note_text jsti_body_of_joint_note_text
const char *jsti_body_of_joint_note_text(uint64_t note);
#define jst_joint_new jsti_body_of_joint_new
jst_joint *jsti_body_of_joint_new(void);
#define jst_joint_copy jsti_body_of_joint_copy
jst_joint *jsti_body_of_joint_copy(const jst_joint *joint);
#define jst_joint_free jsti_body_of_joint_free
void jsti_body_of_joint_free(jst_joint *joint);
#define jst_joint_use_bolt jsti_body_of_joint_use_bolt
jst_status jsti_body_of_joint_use_bolt(jst_joint *joint, const char *designation);
#define jst_joint_use_class jsti_body_of_joint_use_class
jst_status jsti_body_of_joint_use_class(jst_joint *joint, const char *strength_class);
#define jst_joint_use_nut jsti_body_of_joint_use_nut
jst_status jsti_body_of_joint_use_nut(jst_joint *joint, const char *standard);
#define jst_joint_use_washer jsti_body_of_joint_use_washer
jst_status jsti_body_of_joint_use_washer(jst_joint *joint, jst_end end, const char *standard);
#define jst_joint_use_hole jsti_body_of_joint_use_hole
jst_status jsti_body_of_joint_use_hole(jst_joint *joint, jst_hole_series series, double outer_diameter);
#define jst_joint_set_thread jsti_body_of_joint_set_thread
jst_status jsti_body_of_joint_set_thread(jst_joint *joint, const char *designation);
#define jst_joint_set_head jsti_body_of_joint_set_head
jst_status jsti_body_of_joint_set_head(jst_joint *joint, jst_head kind, double height, double bearing_diameter);
#define jst_joint_add_shank jsti_body_of_joint_add_shank
jst_status jsti_body_of_joint_add_shank(jst_joint *joint, double length, double diameter, double bore);
#define jst_joint_clear_shanks jsti_body_of_joint_clear_shanks
jst_status jsti_body_of_joint_clear_shanks(jst_joint *joint);
#define jst_joint_set_bolt_modulus jsti_body_of_joint_set_bolt_modulus
jst_status jsti_body_of_joint_set_bolt_modulus(jst_joint *joint, double modulus);
#define jst_joint_set_bolt_strength jsti_body_of_joint_set_bolt_strength
jst_status jsti_body_of_joint_set_bolt_strength(jst_joint *joint, double tensile_strength, double yield_strength);
#define jst_joint_set_nut jsti_body_of_joint_set_nut
jst_status jsti_body_of_joint_set_nut(jst_joint *joint, double height, double bearing_diameter);
#define jst_joint_set_tapped jsti_body_of_joint_set_tapped
jst_status jsti_body_of_joint_set_tapped(jst_joint *joint, double engaged_length, double modulus);
#define jst_joint_set_flange jsti_body_of_joint_set_flange
jst_status jsti_body_of_joint_set_flange(jst_joint *joint, double hole_diameter, double outer_diameter);
#define jst_joint_add_layer jsti_body_of_joint_add_layer
jst_status jsti_body_of_joint_add_layer(jst_joint *joint, double thickness, double modulus, double poisson);
#define jst_joint_add_plate jsti_body_of_joint_add_plate
jst_status jsti_body_of_joint_add_plate(jst_joint *joint, double thickness, const char *material);
#define jst_joint_add_sleeve jsti_body_of_joint_add_sleeve
jst_status jsti_body_of_joint_add_sleeve(jst_joint *joint, double thickness, double modulus, double poisson, double hole_diameter, double outer_diameter);
#define jst_joint_clear_layers jsti_body_of_joint_clear_layers
jst_status jsti_body_of_joint_clear_layers(jst_joint *joint);
#define jst_joint_set_washer jsti_body_of_joint_set_washer
jst_status jsti_body_of_joint_set_washer(jst_joint *joint, jst_end end, double thickness, double hole_diameter, double outer_diameter);
#define jst_joint_set_friction jsti_body_of_joint_set_friction
jst_status jsti_body_of_joint_set_friction(jst_joint *joint, double thread, double bearing);
#define jst_joint_input jsti_body_of_joint_input
const jst_quantity *jsti_body_of_joint_input(size_t index);
#define jst_joint_set jsti_body_of_joint_set
jst_status jsti_body_of_joint_set(jst_joint *joint, const char *name, double value);
#define jst_joint_get jsti_body_of_joint_get
jst_status jsti_body_of_joint_get(const jst_joint *joint, const char *name, double *value);
#define jst_joint_set_text jsti_body_of_joint_set_text
jst_status jsti_body_of_joint_set_text(jst_joint *joint, const char *name, const char *text);
#define jst_joint_get_text jsti_body_of_joint_get_text
jst_status jsti_body_of_joint_get_text(const jst_joint *joint, const char *name, char *buffer, size_t buffer_size);
#define jst_joint_unset jsti_body_of_joint_unset
jst_status jsti_body_of_joint_unset(jst_joint *joint, const char *name);
#define jst_joint_origin jsti_body_of_joint_origin
jst_status jsti_body_of_joint_origin(const jst_joint *joint, const char *name, jst_origin *origin);
#define jst_joint_press_spring jsti_body_of_joint_press_spring
jst_status jsti_body_of_joint_press_spring(const jst_joint *joint, jst_end end, double preload, jst_joint_spring *spring, size_t spring_size);
#define jst_joint_load_factor jsti_body_of_joint_load_factor
jst_status jsti_body_of_joint_load_factor(const jst_joint *joint, double *load_factor);
#define jst_joint_stiffness jsti_body_of_joint_stiffness
jst_status jsti_body_of_joint_stiffness(const jst_joint *joint, jst_stiffness *stiffness, size_t stiffness_size);
#define jst_joint_share_load jsti_body_of_joint_share_load
jst_status jsti_body_of_joint_share_load(const jst_joint *joint, double preload, double load, jst_load_share *share, size_t share_size);
#define jst_joint_diagram jsti_body_of_joint_diagram
jst_status jsti_body_of_joint_diagram(const jst_joint *joint, double preload, double load, jst_diagram *diagram, size_t diagram_size);
#define jst_material_property jsti_body_of_material_property
jst_status jsti_body_of_material_property(const char *material, jst_property property, double *value);
#define jst_material_property_at jsti_body_of_material_property_at
jst_status jsti_body_of_material_property_at(const char *material, double temperature, jst_property property, double *value);
#define jst_material_designation jsti_body_of_material_designation
jst_status jsti_body_of_material_designation(const char *material, char *buffer, size_t buffer_size);
#define jst_class_property jsti_body_of_class_property
jst_status jsti_body_of_class_property(const char *strength_class, double diameter, jst_property property, double *value);
#define jst_class_property_at jsti_body_of_class_property_at
jst_status jsti_body_of_class_property_at(const char *strength_class, double diameter, double temperature, jst_property property, double *value);
#define jst_class_designation jsti_body_of_class_designation
jst_status jsti_body_of_class_designation(const char *strength_class, char *buffer, size_t buffer_size);
#define jst_class_nut jsti_body_of_class_nut
jst_status jsti_body_of_class_nut(const char *strength_class, char *buffer, size_t buffer_size);
#define jst_material_name jsti_body_of_material_name
const char *jsti_body_of_material_name(size_t index);
#define jst_class_name jsti_body_of_class_name
const char *jsti_body_of_class_name(size_t index);
#define jst_property_name jsti_body_of_property_name
const char *jsti_body_of_property_name(size_t index);
#define jst_joint_nasa_preloads jsti_body_of_joint_nasa_preloads
jst_status jsti_body_of_joint_nasa_preloads(const jst_joint *joint, jst_nasa_preloads *preloads, size_t preloads_size);
#define jst_joint_nasa_introduction jsti_body_of_joint_nasa_introduction
jst_status jsti_body_of_joint_nasa_introduction(const jst_joint *joint, jst_nasa_introduction *introduction, size_t introduction_size);
#define jst_joint_nasa_margins jsti_body_of_joint_nasa_margins
jst_status jsti_body_of_joint_nasa_margins(const jst_joint *joint, jst_nasa_margins *margins, size_t margins_size);
#define jst_nasa_analyse_torque_test jsti_body_of_nasa_analyse_torque_test
jst_status jsti_body_of_nasa_analyse_torque_test(size_t count, const double *preloads, double torque, double diameter, jst_nasa_torque_test *test, size_t test_size);
#define jst_pattern_circle jsti_body_of_pattern_circle
jst_status jsti_body_of_pattern_circle(size_t count, double diameter, double first_angle, double *x, double *y);
#define jst_pattern_grid jsti_body_of_pattern_grid
jst_status jsti_body_of_pattern_grid(size_t columns, size_t rows, double pitch_x, double pitch_y, double *x, double *y);
#define jst_pattern_loads jsti_body_of_pattern_loads
jst_status jsti_body_of_pattern_loads(size_t count, const double *x, const double *y, const jst_part_load *load, jst_bolt_load *loads, size_t stride);
#define jst_joint_add_pattern jsti_body_of_joint_add_pattern
jst_status jsti_body_of_joint_add_pattern(jst_joint *joint, size_t count, const double *x, const double *y, const jst_part_load *load, double load_ratio);
#define jst_joint_permissible_preload jsti_body_of_joint_permissible_preload
jst_status jsti_body_of_joint_permissible_preload(const jst_joint *joint, double utilisation, double *preload);
#define jst_joint_assembly jsti_body_of_joint_assembly
jst_status jsti_body_of_joint_assembly(const jst_joint *joint, jst_assembly *assembly, size_t assembly_size);
#define jst_joint_verify jsti_body_of_joint_verify
jst_status jsti_body_of_joint_verify(const jst_joint *joint, jst_verification *verification, size_t verification_size);
#define jst_joint_verify_case jsti_body_of_joint_verify_case
jst_status jsti_body_of_joint_verify_case(const jst_joint *joint, size_t load_case, jst_verification *verification, size_t verification_size);
#define jst_joint_bending jsti_body_of_joint_bending
jst_status jsti_body_of_joint_bending(const jst_joint *joint, jst_bending *bending, size_t bending_size);
#define jst_joint_bearing_area jsti_body_of_joint_bearing_area
jst_status jsti_body_of_joint_bearing_area(const jst_joint *joint, jst_end end, double *area);
#define jst_joint_stripping jsti_body_of_joint_stripping
jst_status jsti_body_of_joint_stripping(const jst_joint *joint, jst_stripping *stripping, size_t stripping_size);
#define jst_quantity_name jsti_body_of_quantity_name
const char *jsti_body_of_quantity_name(const jst_quantity *quantity);
#define jst_quantity_unit jsti_body_of_quantity_unit
const char *jsti_body_of_quantity_unit(const jst_quantity *quantity);
#define jst_quantity_description jsti_body_of_quantity_description
const char *jsti_body_of_quantity_description(const jst_quantity *quantity);
#define jst_quantity_type jsti_body_of_quantity_type
jst_status jsti_body_of_quantity_type(const jst_quantity *quantity, jst_quantity_kind *kind);
#define jst_quantity_range jsti_body_of_quantity_range
jst_status jsti_body_of_quantity_range(const jst_quantity *quantity, double *least, double *greatest);
#define jst_quantity_choice jsti_body_of_quantity_choice
const char *jsti_body_of_quantity_choice(const jst_quantity *quantity, size_t value);
#define jst_fit_branches jsti_body_of_fit_branches
jst_status jsti_body_of_fit_branches(const double *force, size_t points, size_t capacity, jst_curve_branch *branches, size_t stride, size_t *count);
#define jst_fit_remove_frame jsti_body_of_fit_remove_frame
jst_status jsti_body_of_fit_remove_frame(const double *travel, const double *force, size_t points, double frame_stiffness, double *elongation);
#define jst_fit_remove_calibration jsti_body_of_fit_remove_calibration
jst_status jsti_body_of_fit_remove_calibration(const double *travel, const double *force, size_t points, const double *frame_travel, const double *frame_force, size_t frame_points, double *elongation, jst_frame_fit *frame, size_t frame_size);
#define jst_fit_slope_without_frame jsti_body_of_fit_slope_without_frame
jst_status jsti_body_of_fit_slope_without_frame(double slope, double frame_stiffness, double *net_slope);
#define jst_fit_combine_runs jsti_body_of_fit_combine_runs
jst_status jsti_body_of_fit_combine_runs(const jst_rig_run *runs, size_t count, unsigned bolts, jst_sensor sensor, double frame_stiffness, double frame_stiffness_error, jst_rig_fit *result, size_t result_size);
#define jst_fit_agreement jsti_body_of_fit_agreement
jst_status jsti_body_of_fit_agreement(const jst_joint *joint, double bolt_stiffness, double member_stiffness, jst_model_agreement *agreement, size_t agreement_size);
#define jst_fit_model_curve jsti_body_of_fit_model_curve
jst_status jsti_body_of_fit_model_curve(const jst_contact *contact, double preload, unsigned bolts, jst_sensor sensor, const double *force, size_t points, double *elongation);
#define jst_screw_turn jsti_body_of_screw_turn
jst_status jsti_body_of_screw_turn(const char *thread, double load, double friction, jst_flank_section section, double collar_friction, double collar_diameter, jst_screw_forces *forces, size_t forces_size);
#define jst_screw_hand_force jsti_body_of_screw_hand_force
jst_status jsti_body_of_screw_hand_force(double torque, double arm, double *force);
#define jst_screw_nut_load jsti_body_of_screw_nut_load
jst_status jsti_body_of_screw_nut_load(const char *thread, double engaged_length, double outer_diameter, double bolt_modulus, double nut_modulus, jst_nut_load *load, size_t load_size);
#define jst_screw_turn_shares jsti_body_of_screw_turn_shares
jst_status jsti_body_of_screw_turn_shares(const char *thread, double engaged_length, double outer_diameter, double bolt_modulus, double nut_modulus, size_t count, double *shares);
#define jst_screw_note_name jsti_body_of_screw_note_name
const char *jsti_body_of_screw_note_name(uint64_t note);
#define jst_screw_note_text jsti_body_of_screw_note_text
const char *jsti_body_of_screw_note_text(uint64_t note);
#define jst_screw_new jsti_body_of_screw_new
jst_screw *jsti_body_of_screw_new(void);
#define jst_screw_copy jsti_body_of_screw_copy
jst_screw *jsti_body_of_screw_copy(const jst_screw *screw);
#define jst_screw_free jsti_body_of_screw_free
void jsti_body_of_screw_free(jst_screw *screw);
#define jst_screw_input jsti_body_of_screw_input
const jst_quantity *jsti_body_of_screw_input(size_t index);
#define jst_screw_set jsti_body_of_screw_set
jst_status jsti_body_of_screw_set(jst_screw *screw, const char *name, double value);
#define jst_screw_get jsti_body_of_screw_get
jst_status jsti_body_of_screw_get(const jst_screw *screw, const char *name, double *value);
#define jst_screw_unset jsti_body_of_screw_unset
jst_status jsti_body_of_screw_unset(jst_screw *screw, const char *name);
#define jst_screw_set_text jsti_body_of_screw_set_text
jst_status jsti_body_of_screw_set_text(jst_screw *screw, const char *name, const char *text);
#define jst_screw_get_text jsti_body_of_screw_get_text
jst_status jsti_body_of_screw_get_text(const jst_screw *screw, const char *name, char *buffer, size_t buffer_size);
#define jst_screw_origin jsti_body_of_screw_origin
jst_status jsti_body_of_screw_origin(const jst_screw *screw, const char *name, jst_origin *origin);
#define jst_screw_verdict jsti_body_of_screw_verdict
jst_status jsti_body_of_screw_verdict(const jst_screw *screw, jst_verdict *verdict, size_t verdict_size);
#define jst_screw_assess jsti_body_of_screw_assess
jst_status jsti_body_of_screw_assess(const jst_screw *screw, jst_assessment **assessment);
#define jst_screw_solve jsti_body_of_screw_solve
jst_status jsti_body_of_screw_solve(jst_screw *screw);
#define jst_screw_efficiency_curve jsti_body_of_screw_efficiency_curve
jst_status jsti_body_of_screw_efficiency_curve(const jst_screw *screw, size_t count, jst_screw_efficiency *points, size_t stride);
#define jst_screw_nut_shares jsti_body_of_screw_nut_shares
jst_status jsti_body_of_screw_nut_shares(const jst_screw *screw, size_t count, double *shares);
#define jst_screw_result jsti_body_of_screw_result
const jst_quantity *jsti_body_of_screw_result(size_t index);
#define jst_screw_evaluate jsti_body_of_screw_evaluate
jst_status jsti_body_of_screw_evaluate(const jst_screw *screw, size_t count, const char *const *names, double *values);
#define jst_screw_sweep jsti_body_of_screw_sweep
jst_status jsti_body_of_screw_sweep(const jst_screw *base, size_t rows, size_t n_inputs, const char *const *input_names, const double *const *inputs, size_t n_outputs, const char *const *output_names, double *const *outputs, int32_t *statuses, unsigned threads);
#define jst_study_of_screw jsti_body_of_study_of_screw
jst_study *jsti_body_of_study_of_screw(const jst_screw *screw);
#define jst_joint_estimate_size jsti_body_of_joint_estimate_size
jst_status jsti_body_of_joint_estimate_size(const jst_joint *joint, const char *strength_class, double *diameter);
#define jst_joint_select_bolt jsti_body_of_joint_select_bolt
jst_status jsti_body_of_joint_select_bolt(const jst_joint *joint, const char *standard, jst_thread_series series, const char *classes, char *designation, size_t designation_size, char *smaller, size_t smaller_size, jst_selection *selection, size_t selection_size);
#define jst_joint_select_utilisation jsti_body_of_joint_select_utilisation
jst_status jsti_body_of_joint_select_utilisation(const jst_joint *joint, const char *standard, jst_thread_series series, const char *classes, char *designation, size_t designation_size, double *utilisation);
#define jst_joint_shigley jsti_body_of_joint_shigley
jst_status jsti_body_of_joint_shigley(const jst_joint *joint, jst_shigley *shigley, size_t shigley_size);
#define jst_nut_factor_torque jsti_body_of_nut_factor_torque
jst_status jsti_body_of_nut_factor_torque(double nut_factor, double preload, double diameter, double *torque);
#define jst_screw_check_axial jsti_body_of_screw_check_axial
jst_status jsti_body_of_screw_check_axial(const char *thread, double force, double allowed_stress, jst_axial_case tightened, jst_sizing *sizing, size_t sizing_size);
#define jst_screw_select_axial jsti_body_of_screw_select_axial
jst_status jsti_body_of_screw_select_axial(jst_thread_series series, double force, double allowed_stress, jst_axial_case tightened, const char **thread, jst_sizing *sizing, size_t sizing_size);
#define jst_screw_check_flank jsti_body_of_screw_check_flank
jst_status jsti_body_of_screw_check_flank(const char *thread, double force, double allowed_pressure, double nut_height, jst_sizing *sizing, size_t sizing_size);
#define jst_screw_select_flank jsti_body_of_screw_select_flank
jst_status jsti_body_of_screw_select_flank(jst_thread_series series, double force, double allowed_pressure, double nut_height, const char **thread, jst_sizing *sizing, size_t sizing_size);
#define jst_screw_check_friction jsti_body_of_screw_check_friction
jst_status jsti_body_of_screw_check_friction(const char *thread, double force, double allowed_stress, double slip_safety, double friction, unsigned interfaces, jst_sizing *sizing, size_t sizing_size);
#define jst_screw_select_friction jsti_body_of_screw_select_friction
jst_status jsti_body_of_screw_select_friction(jst_thread_series series, double force, double allowed_stress, double slip_safety, double friction, unsigned interfaces, const char **thread, jst_sizing *sizing, size_t sizing_size);
#define jst_screw_check_shear jsti_body_of_screw_check_shear
jst_status jsti_body_of_screw_check_shear(double shank_diameter, double force, double allowed_stress, unsigned planes, jst_sizing *sizing, size_t sizing_size);
#define jst_screw_select_shear jsti_body_of_screw_select_shear
jst_status jsti_body_of_screw_select_shear(jst_thread_series series, double force, double allowed_stress, unsigned planes, const char **thread, jst_sizing *sizing, size_t sizing_size);
#define jst_screw_check_bearing jsti_body_of_screw_check_bearing
jst_status jsti_body_of_screw_check_bearing(double shank_diameter, double force, double allowed_pressure, double contact_length, jst_sizing *sizing, size_t sizing_size);
#define jst_screw_select_bearing jsti_body_of_screw_select_bearing
jst_status jsti_body_of_screw_select_bearing(jst_thread_series series, double force, double allowed_pressure, double contact_length, const char **thread, jst_sizing *sizing, size_t sizing_size);
#define jst_spring_note_name jsti_body_of_spring_note_name
const char *jsti_body_of_spring_note_name(uint64_t note);
#define jst_spring_note_text jsti_body_of_spring_note_text
const char *jsti_body_of_spring_note_text(uint64_t note);
#define jst_spring_new jsti_body_of_spring_new
jst_spring *jsti_body_of_spring_new(void);
#define jst_spring_copy jsti_body_of_spring_copy
jst_spring *jsti_body_of_spring_copy(const jst_spring *spring);
#define jst_spring_free jsti_body_of_spring_free
void jsti_body_of_spring_free(jst_spring *spring);
#define jst_spring_set_kind jsti_body_of_spring_set_kind
jst_status jsti_body_of_spring_set_kind(jst_spring *spring, jst_spring_kind kind);
#define jst_spring_set_method jsti_body_of_spring_set_method
jst_status jsti_body_of_spring_set_method(jst_spring *spring, jst_spring_method method);
#define jst_spring_set_round_wire jsti_body_of_spring_set_round_wire
jst_status jsti_body_of_spring_set_round_wire(jst_spring *spring, double diameter);
#define jst_spring_set_rectangular_wire jsti_body_of_spring_set_rectangular_wire
jst_status jsti_body_of_spring_set_rectangular_wire(jst_spring *spring, double width, double height);
#define jst_spring_use_wire jsti_body_of_spring_use_wire
jst_status jsti_body_of_spring_use_wire(jst_spring *spring, const char *grade);
#define jst_spring_set_moduli jsti_body_of_spring_set_moduli
jst_status jsti_body_of_spring_set_moduli(jst_spring *spring, double modulus, double shear_modulus);
#define jst_spring_set_strength jsti_body_of_spring_set_strength
jst_status jsti_body_of_spring_set_strength(jst_spring *spring, jst_wire_family family, double tensile_strength);
#define jst_spring_set_coils jsti_body_of_spring_set_coils
jst_status jsti_body_of_spring_set_coils(jst_spring *spring, double mean_diameter, double active_coils);
#define jst_spring_set_ends jsti_body_of_spring_set_ends
jst_status jsti_body_of_spring_set_ends(jst_spring *spring, jst_spring_ends ends);
#define jst_spring_set_free_length jsti_body_of_spring_set_free_length
jst_status jsti_body_of_spring_set_free_length(jst_spring *spring, double free_length);
#define jst_spring_set_seating jsti_body_of_spring_set_seating
jst_status jsti_body_of_spring_set_seating(jst_spring *spring, jst_spring_seating seating);
#define jst_spring_set_correction jsti_body_of_spring_set_correction
jst_status jsti_body_of_spring_set_correction(jst_spring *spring, jst_spring_correction correction);
#define jst_spring_set_forces jsti_body_of_spring_set_forces
jst_status jsti_body_of_spring_set_forces(jst_spring *spring, double lower_force, double upper_force);
#define jst_spring_set_moments jsti_body_of_spring_set_moments
jst_status jsti_body_of_spring_set_moments(jst_spring *spring, double lower_moment, double upper_moment);
#define jst_spring_set_hooks jsti_body_of_spring_set_hooks
jst_status jsti_body_of_spring_set_hooks(jst_spring *spring, double loop_radius, double bend_radius);
#define jst_spring_set_initial_tension jsti_body_of_spring_set_initial_tension
jst_status jsti_body_of_spring_set_initial_tension(jst_spring *spring, double initial_tension);
#define jst_spring_set_legs jsti_body_of_spring_set_legs
jst_status jsti_body_of_spring_set_legs(jst_spring *spring, double first_length, double second_length);
#define jst_spring_input jsti_body_of_spring_input
const jst_quantity *jsti_body_of_spring_input(size_t index);
#define jst_spring_set jsti_body_of_spring_set
jst_status jsti_body_of_spring_set(jst_spring *spring, const char *name, double value);
#define jst_spring_get jsti_body_of_spring_get
jst_status jsti_body_of_spring_get(const jst_spring *spring, const char *name, double *value);
#define jst_spring_unset jsti_body_of_spring_unset
jst_status jsti_body_of_spring_unset(jst_spring *spring, const char *name);
#define jst_spring_set_text jsti_body_of_spring_set_text
jst_status jsti_body_of_spring_set_text(jst_spring *spring, const char *name, const char *text);
#define jst_spring_get_text jsti_body_of_spring_get_text
jst_status jsti_body_of_spring_get_text(const jst_spring *spring, const char *name, char *buffer, size_t buffer_size);
#define jst_spring_origin jsti_body_of_spring_origin
jst_status jsti_body_of_spring_origin(const jst_spring *spring, const char *name, jst_origin *origin);
#define jst_spring_rate jsti_body_of_spring_rate
jst_status jsti_body_of_spring_rate(const jst_spring *spring, double *rate);
#define jst_spring_stress jsti_body_of_spring_stress
jst_status jsti_body_of_spring_stress(const jst_spring *spring, double load, double *stress);
#define jst_spring_at_load jsti_body_of_spring_at_load
jst_status jsti_body_of_spring_at_load(const jst_spring *spring, double load, jst_spring_point *point, size_t point_size);
#define jst_spring_at_travel jsti_body_of_spring_at_travel
jst_status jsti_body_of_spring_at_travel(const jst_spring *spring, double travel, jst_spring_point *point, size_t point_size);
#define jst_spring_characteristic jsti_body_of_spring_characteristic
jst_status jsti_body_of_spring_characteristic(const jst_spring *spring, size_t count, jst_spring_point *points, size_t stride);
#define jst_spring_analyse_body jsti_body_of_spring_analyse_body
jst_status jsti_body_of_spring_analyse_body(const jst_spring *spring, jst_spring_body *body, size_t body_size);
#define jst_spring_analyse_compression jsti_body_of_spring_analyse_compression
jst_status jsti_body_of_spring_analyse_compression(const jst_spring *spring, jst_spring_compression *compression, size_t compression_size);
#define jst_spring_analyse_working jsti_body_of_spring_analyse_working
jst_status jsti_body_of_spring_analyse_working(const jst_spring *spring, jst_spring_working *working, size_t working_size);
#define jst_spring_check_buckling jsti_body_of_spring_check_buckling
jst_status jsti_body_of_spring_check_buckling(const jst_spring *spring, jst_spring_buckling *buckling, size_t buckling_size);
#define jst_spring_check_surge jsti_body_of_spring_check_surge
jst_status jsti_body_of_spring_check_surge(const jst_spring *spring, jst_spring_dynamics *dynamics, size_t dynamics_size);
#define jst_spring_analyse_extension jsti_body_of_spring_analyse_extension
jst_status jsti_body_of_spring_analyse_extension(const jst_spring *spring, jst_spring_extension *extension, size_t extension_size);
#define jst_spring_check_initial_tension jsti_body_of_spring_check_initial_tension
jst_status jsti_body_of_spring_check_initial_tension(const jst_spring *spring, jst_spring_tension *tension, size_t tension_size);
#define jst_spring_analyse_hooks jsti_body_of_spring_analyse_hooks
jst_status jsti_body_of_spring_analyse_hooks(const jst_spring *spring, jst_spring_hooks *hooks, size_t hooks_size);
#define jst_spring_analyse_torsion jsti_body_of_spring_analyse_torsion
jst_status jsti_body_of_spring_analyse_torsion(const jst_spring *spring, jst_spring_torsion *torsion, size_t torsion_size);
#define jst_spring_design jsti_body_of_spring_design
jst_status jsti_body_of_spring_design(const jst_spring *spring, size_t rank, jst_spring_candidate *candidate, size_t candidate_size);
#define jst_spring_apply_design jsti_body_of_spring_apply_design
jst_status jsti_body_of_spring_apply_design(jst_spring *spring, size_t rank);
#define jst_spring_mount jsti_body_of_spring_mount
jst_status jsti_body_of_spring_mount(jst_spring *spring, const jst_joint *joint, double preload, double settling);
#define jst_spring_analyse_mounting jsti_body_of_spring_analyse_mounting
jst_status jsti_body_of_spring_analyse_mounting(const jst_spring *spring, jst_spring_mounting *mounting, size_t mounting_size);
#define jst_spring_set_duty jsti_body_of_spring_set_duty
jst_status jsti_body_of_spring_set_duty(jst_spring *spring, double lower_force, double upper_force, double stroke, double index, double allowed_stress);
#define jst_spring_size jsti_body_of_spring_size
jst_status jsti_body_of_spring_size(const jst_spring *spring, jst_spring_sizing *sizing, size_t sizing_size);
#define jst_spring_apply_sizing jsti_body_of_spring_apply_sizing
jst_status jsti_body_of_spring_apply_sizing(jst_spring *spring);
#define jst_spring_check_static jsti_body_of_spring_check_static
jst_status jsti_body_of_spring_check_static(const jst_spring *spring, jst_spring_place place, jst_spring_strength *strength, size_t strength_size);
#define jst_spring_check_fatigue jsti_body_of_spring_check_fatigue
jst_status jsti_body_of_spring_check_fatigue(const jst_spring *spring, jst_spring_place place, jst_spring_fatigue *fatigue, size_t fatigue_size);
#define jst_spring_fatigue_line jsti_body_of_spring_fatigue_line
jst_status jsti_body_of_spring_fatigue_line(const jst_spring *spring, jst_spring_place place, size_t count, jst_spring_cycle *cycles, size_t stride);
#define jst_spring_verdict jsti_body_of_spring_verdict
jst_status jsti_body_of_spring_verdict(const jst_spring *spring, jst_verdict *verdict, size_t verdict_size);
#define jst_spring_assess jsti_body_of_spring_assess
jst_status jsti_body_of_spring_assess(const jst_spring *spring, jst_assessment **assessment);
#define jst_last_error jsti_body_of_last_error
const char *jsti_body_of_last_error(void);
#define jst_status_name jsti_body_of_status_name
const char *jsti_body_of_status_name(jst_status status);
#define jst_bolt_model_name jsti_body_of_bolt_model_name
const char *jsti_body_of_bolt_model_name(size_t index);
#define jst_bolt_model_source jsti_body_of_bolt_model_source
const char *jsti_body_of_bolt_model_source(size_t index);
#define jst_member_model_name jsti_body_of_member_model_name
const char *jsti_body_of_member_model_name(size_t index);
#define jst_member_model_source jsti_body_of_member_model_source
const char *jsti_body_of_member_model_source(size_t index);
#define jst_joint_set_models jsti_body_of_joint_set_models
jst_status jsti_body_of_joint_set_models(jst_joint *joint, jst_bolt_model bolt, jst_member_model member);
#define jst_joint_set_stiffnesses jsti_body_of_joint_set_stiffnesses
jst_status jsti_body_of_joint_set_stiffnesses(jst_joint *joint, double bolt, double member);
#define jst_joint_dimensions jsti_body_of_joint_dimensions
jst_status jsti_body_of_joint_dimensions(const jst_joint *joint, jst_dimensions *dimensions, size_t dimensions_size);
#define jst_joint_bolt_compliance jsti_body_of_joint_bolt_compliance
jst_status jsti_body_of_joint_bolt_compliance(const jst_joint *joint, jst_bolt_model model, jst_bolt_compliance *bolt, size_t bolt_size);
#define jst_joint_member_compliance jsti_body_of_joint_member_compliance
jst_status jsti_body_of_joint_member_compliance(const jst_joint *joint, jst_member_model model, jst_member_compliance *member, size_t member_size);
#define jst_joint_cone_outline jsti_body_of_joint_cone_outline
jst_status jsti_body_of_joint_cone_outline(const jst_joint *joint, jst_member_model model, size_t count, const double *depths, double *diameters);
#define jst_bolt_stiffness_plain jsti_body_of_bolt_stiffness_plain
jst_status jsti_body_of_bolt_stiffness_plain(const jst_joint *joint, double *stiffness);
#define jst_bolt_stiffness_stepped jsti_body_of_bolt_stiffness_stepped
jst_status jsti_body_of_bolt_stiffness_stepped(const jst_joint *joint, double *stiffness);
#define jst_bolt_stiffness_junker_klose jsti_body_of_bolt_stiffness_junker_klose
jst_status jsti_body_of_bolt_stiffness_junker_klose(const jst_joint *joint, double *stiffness);
#define jst_bolt_stiffness_bosch_findeisen jsti_body_of_bolt_stiffness_bosch_findeisen
jst_status jsti_body_of_bolt_stiffness_bosch_findeisen(const jst_joint *joint, double *stiffness);
#define jst_bolt_stiffness_vdi2230_1986 jsti_body_of_bolt_stiffness_vdi2230_1986
jst_status jsti_body_of_bolt_stiffness_vdi2230_1986(const jst_joint *joint, double *stiffness);
#define jst_bolt_stiffness_vdi2230_2015 jsti_body_of_bolt_stiffness_vdi2230_2015
jst_status jsti_body_of_bolt_stiffness_vdi2230_2015(const jst_joint *joint, double *stiffness);
#define jst_bolt_stiffness_birger jsti_body_of_bolt_stiffness_birger
jst_status jsti_body_of_bolt_stiffness_birger(const jst_joint *joint, double *stiffness);
#define jst_bolt_stiffness_shigley jsti_body_of_bolt_stiffness_shigley
jst_status jsti_body_of_bolt_stiffness_shigley(const jst_joint *joint, double *stiffness);
#define jst_member_stiffness_roetscher jsti_body_of_member_stiffness_roetscher
jst_status jsti_body_of_member_stiffness_roetscher(const jst_joint *joint, double *stiffness);
#define jst_member_stiffness_bach jsti_body_of_member_stiffness_bach
jst_status jsti_body_of_member_stiffness_bach(const jst_joint *joint, double *stiffness);
#define jst_member_stiffness_birger jsti_body_of_member_stiffness_birger
jst_status jsti_body_of_member_stiffness_birger(const jst_joint *joint, double *stiffness);
#define jst_member_stiffness_birger_sleeve jsti_body_of_member_stiffness_birger_sleeve
jst_status jsti_body_of_member_stiffness_birger_sleeve(const jst_joint *joint, double *stiffness);
#define jst_member_stiffness_paraboloid jsti_body_of_member_stiffness_paraboloid
jst_status jsti_body_of_member_stiffness_paraboloid(const jst_joint *joint, double *stiffness);
#define jst_member_stiffness_vdi2230_1986 jsti_body_of_member_stiffness_vdi2230_1986
jst_status jsti_body_of_member_stiffness_vdi2230_1986(const jst_joint *joint, double *stiffness);
#define jst_member_stiffness_vdi2230_2015 jsti_body_of_member_stiffness_vdi2230_2015
jst_status jsti_body_of_member_stiffness_vdi2230_2015(const jst_joint *joint, double *stiffness);
#define jst_member_stiffness_shigley jsti_body_of_member_stiffness_shigley
jst_status jsti_body_of_member_stiffness_shigley(const jst_joint *joint, double *stiffness);
#define jst_member_stiffness_wileman jsti_body_of_member_stiffness_wileman
jst_status jsti_body_of_member_stiffness_wileman(const jst_joint *joint, double *stiffness);
#define jst_study_of_joint jsti_body_of_study_of_joint
jst_study *jsti_body_of_study_of_joint(const jst_joint *joint);
#define jst_study_of_eye jsti_body_of_study_of_eye
jst_study *jsti_body_of_study_of_eye(const jst_eye *eye);
#define jst_study_of_spring jsti_body_of_study_of_spring
jst_study *jsti_body_of_study_of_spring(const jst_spring *spring);
#define jst_study_free jsti_body_of_study_free
void jsti_body_of_study_free(jst_study *study);
#define jst_study_set_uniform jsti_body_of_study_set_uniform
jst_status jsti_body_of_study_set_uniform(jst_study *study, const char *input, double least, double greatest);
#define jst_study_set_normal jsti_body_of_study_set_normal
jst_status jsti_body_of_study_set_normal(jst_study *study, const char *input, double mean, double deviation);
#define jst_study_set_truncated_normal jsti_body_of_study_set_truncated_normal
jst_status jsti_body_of_study_set_truncated_normal(jst_study *study, const char *input, double mean, double deviation, double least, double greatest);
#define jst_study_add_result jsti_body_of_study_add_result
jst_status jsti_body_of_study_add_result(jst_study *study, const char *result);
#define jst_study_run jsti_body_of_study_run
jst_status jsti_body_of_study_run(jst_study *study, size_t samples, uint64_t seed, unsigned threads);
#define jst_study_advance jsti_body_of_study_advance
jst_status jsti_body_of_study_advance(jst_study *study, size_t samples, uint64_t seed, unsigned threads, size_t part, size_t *done);
#define jst_study_first_failure jsti_body_of_study_first_failure
jst_status jsti_body_of_study_first_failure(const jst_study *study);
#define jst_study_summary jsti_body_of_study_summary
jst_status jsti_body_of_study_summary(const jst_study *study, const char *result, jst_summary *summary, size_t summary_size);
#define jst_study_quantile jsti_body_of_study_quantile
jst_status jsti_body_of_study_quantile(const jst_study *study, const char *result, double fraction, double *quantile);
#define jst_study_probability jsti_body_of_study_probability
jst_status jsti_body_of_study_probability(const jst_study *study, const char *result, jst_limit_side side, double limit, double confidence, jst_probability *probability, size_t probability_size);
#define jst_study_importance jsti_body_of_study_importance
jst_status jsti_body_of_study_importance(const jst_study *study, const char *result, const char *input, jst_importance *importance, size_t importance_size);
#define jst_study_input_samples jsti_body_of_study_input_samples
jst_status jsti_body_of_study_input_samples(const jst_study *study, const char *input, size_t count, double *values);
#define jst_study_result_samples jsti_body_of_study_result_samples
jst_status jsti_body_of_study_result_samples(const jst_study *study, const char *result, size_t count, double *values);
#define jst_study_statuses jsti_body_of_study_statuses
jst_status jsti_body_of_study_statuses(const jst_study *study, size_t count, int32_t *statuses);
#define jst_joint_result jsti_body_of_joint_result
const jst_quantity *jsti_body_of_joint_result(size_t index);
#define jst_joint_evaluate jsti_body_of_joint_evaluate
jst_status jsti_body_of_joint_evaluate(const jst_joint *joint, size_t count, const char *const *names, double *values);
#define jst_joint_sweep jsti_body_of_joint_sweep
jst_status jsti_body_of_joint_sweep(const jst_joint *base, size_t rows, size_t n_inputs, const char *const *input_names, const double *const *inputs, size_t n_outputs, const char *const *output_names, double *const *outputs, int32_t *statuses, unsigned threads);
#define jst_eye_result jsti_body_of_eye_result
const jst_quantity *jsti_body_of_eye_result(size_t index);
#define jst_eye_evaluate jsti_body_of_eye_evaluate
jst_status jsti_body_of_eye_evaluate(const jst_eye *eye, size_t count, const char *const *names, double *values);
#define jst_eye_sweep jsti_body_of_eye_sweep
jst_status jsti_body_of_eye_sweep(const jst_eye *base, size_t rows, size_t n_inputs, const char *const *input_names, const double *const *inputs, size_t n_outputs, const char *const *output_names, double *const *outputs, int32_t *statuses, unsigned threads);
#define jst_spring_result jsti_body_of_spring_result
const jst_quantity *jsti_body_of_spring_result(size_t index);
#define jst_spring_evaluate jsti_body_of_spring_evaluate
jst_status jsti_body_of_spring_evaluate(const jst_spring *spring, size_t count, const char *const *names, double *values);
#define jst_spring_sweep jsti_body_of_spring_sweep
jst_status jsti_body_of_spring_sweep(const jst_spring *base, size_t rows, size_t n_inputs, const char *const *input_names, const double *const *inputs, size_t n_outputs, const char *const *output_names, double *const *outputs, int32_t *statuses, unsigned threads);
#define jst_thread_lookup jsti_body_of_thread_lookup
jst_status jsti_body_of_thread_lookup(const char *designation, jst_thread *thread, size_t thread_size);
#define jst_thread_designation jsti_body_of_thread_designation
jst_status jsti_body_of_thread_designation(const char *designation, char *buffer, size_t buffer_size);
#define jst_thread_limits_lookup jsti_body_of_thread_limits_lookup
jst_status jsti_body_of_thread_limits_lookup(const char *designation, jst_thread_limits *limits, size_t limits_size);
#define jst_thread_family_name jsti_body_of_thread_family_name
const char *jsti_body_of_thread_family_name(size_t index);
#define jst_thread_series_name jsti_body_of_thread_series_name
const char *jsti_body_of_thread_series_name(size_t index);
#define jst_thread_name jsti_body_of_thread_name
const char *jsti_body_of_thread_name(jst_thread_series series, size_t index);
#define jst_joint_torque jsti_body_of_joint_torque
jst_status jsti_body_of_joint_torque(const jst_joint *joint, double preload, double *torque);
#define jst_joint_preload jsti_body_of_joint_preload
jst_status jsti_body_of_joint_preload(const jst_joint *joint, double torque, double *preload);
#define jst_joint_tighten jsti_body_of_joint_tighten
jst_status jsti_body_of_joint_tighten(const jst_joint *joint, double preload, jst_tightening *tightening, size_t tightening_size);
#define jst_joint_core_preload jsti_body_of_joint_core_preload
jst_status jsti_body_of_joint_core_preload(const jst_joint *joint, double core_stress, double *preload);
#define jst_check_state_name jsti_body_of_check_state_name
const char *jsti_body_of_check_state_name(size_t index);
#define jst_assessment_free jsti_body_of_assessment_free
void jsti_body_of_assessment_free(jst_assessment *assessment);
#define jst_assessment_verdict jsti_body_of_assessment_verdict
jst_status jsti_body_of_assessment_verdict(const jst_assessment *assessment, jst_verdict *verdict, size_t verdict_size);
#define jst_assessment_name jsti_body_of_assessment_name
const char *jsti_body_of_assessment_name(const jst_assessment *assessment, size_t index);
#define jst_assessment_description jsti_body_of_assessment_description
const char *jsti_body_of_assessment_description(const jst_assessment *assessment, size_t index);
#define jst_assessment_unit jsti_body_of_assessment_unit
const char *jsti_body_of_assessment_unit(const jst_assessment *assessment, size_t index);
#define jst_assessment_outcome jsti_body_of_assessment_outcome
jst_status jsti_body_of_assessment_outcome(const jst_assessment *assessment, size_t index, jst_outcome *outcome, size_t outcome_size);
#define jst_assessment_reason jsti_body_of_assessment_reason
jst_status jsti_body_of_assessment_reason(const jst_assessment *assessment, size_t index, char *buffer, size_t buffer_size);
#define jst_assessment_place jsti_body_of_assessment_place
jst_status jsti_body_of_assessment_place(const jst_assessment *assessment, size_t index, char *buffer, size_t buffer_size);
#define jst_assessment_note_name jsti_body_of_assessment_note_name
const char *jsti_body_of_assessment_note_name(const jst_assessment *assessment, uint64_t note);
#define jst_assessment_note_text jsti_body_of_assessment_note_text
const char *jsti_body_of_assessment_note_text(const jst_assessment *assessment, uint64_t note);
#define jst_assessment_unused_input jsti_body_of_assessment_unused_input
const char *jsti_body_of_assessment_unused_input(const jst_assessment *assessment, size_t index);
#define jst_assessment_unused_reason jsti_body_of_assessment_unused_reason
const char *jsti_body_of_assessment_unused_reason(const jst_assessment *assessment, size_t index);
#define jst_code_name jsti_body_of_code_name
const char *jsti_body_of_code_name(size_t index);
#define jst_check_name jsti_body_of_check_name
const char *jsti_body_of_check_name(size_t index);
#define jst_check_unit jsti_body_of_check_unit
const char *jsti_body_of_check_unit(size_t index);
#define jst_joint_add_case jsti_body_of_joint_add_case
jst_status jsti_body_of_joint_add_case(jst_joint *joint, double axial_min, double axial_max, double transverse_x, double transverse_y);
#define jst_joint_add_transverse_load jsti_body_of_joint_add_transverse_load
jst_status jsti_body_of_joint_add_transverse_load(jst_joint *joint, size_t load_case, double transverse_x, double transverse_y);
#define jst_joint_clear_cases jsti_body_of_joint_clear_cases
jst_status jsti_body_of_joint_clear_cases(jst_joint *joint);
#define jst_joint_set_tightening jsti_body_of_joint_set_tightening
jst_status jsti_body_of_joint_set_tightening(jst_joint *joint, jst_tightening_method method);
#define jst_joint_set_torque jsti_body_of_joint_set_torque
jst_status jsti_body_of_joint_set_torque(jst_joint *joint, double torque, double tolerance);
#define jst_joint_set_temperatures jsti_body_of_joint_set_temperatures
jst_status jsti_body_of_joint_set_temperatures(jst_joint *joint, double cold, double hot);
#define jst_joint_verdict jsti_body_of_joint_verdict
jst_status jsti_body_of_joint_verdict(const jst_joint *joint, jst_verdict *verdict, size_t verdict_size);
#define jst_joint_assess jsti_body_of_joint_assess
jst_status jsti_body_of_joint_assess(const jst_joint *joint, jst_code code, jst_assessment **assessment);
#define jst_joint_check jsti_body_of_joint_check
jst_status jsti_body_of_joint_check(const jst_joint *joint, jst_check check, jst_outcome *outcome, size_t outcome_size);
#define jst_joint_check_case jsti_body_of_joint_check_case
jst_status jsti_body_of_joint_check_case(const jst_joint *joint, jst_check check, size_t load_case, jst_outcome *outcome, size_t outcome_size);
#define jst_joint_checks jsti_body_of_joint_checks
jst_status jsti_body_of_joint_checks(const jst_joint *joint, size_t count, jst_outcome *outcomes, size_t stride);
#define jst_joint_check_reason jsti_body_of_joint_check_reason
jst_status jsti_body_of_joint_check_reason(const jst_joint *joint, jst_check check, char *buffer, size_t buffer_size);
#define jst_version jsti_body_of_version
const char *jsti_body_of_version(void);
#define jst_version_number jsti_body_of_version_number
uint32_t jsti_body_of_version_number(void);
#define jst_joint_window jsti_body_of_joint_window
jst_status jsti_body_of_joint_window(const jst_joint *joint, jst_code code, double drawing_unit, jst_window *window, size_t window_size);
#define jst_wire_name jsti_body_of_wire_name
const char *jsti_body_of_wire_name(size_t index);
#define jst_wire_lookup jsti_body_of_wire_lookup
jst_status jsti_body_of_wire_lookup(const char *grade, double diameter, jst_wire *wire, size_t wire_size);
#define jst_wire_strength jsti_body_of_wire_strength
jst_status jsti_body_of_wire_strength(const char *grade, double diameter, double *strength);
#define jst_wire_standard_diameter jsti_body_of_wire_standard_diameter
jst_status jsti_body_of_wire_standard_diameter(double least_diameter, double *diameter);

#endif
