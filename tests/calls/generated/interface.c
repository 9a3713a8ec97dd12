/* SPDX-License-Identifier: MIT */
/* Generated from the headers by `make generate`. */
/* clang-format off */
#include "calls/interface.h"

extern const struct jsti_subject jsti_disc_subject;
extern const struct jsti_subject jsti_eye_subject;
extern const struct jsti_subject jsti_joint_subject;
extern const struct jsti_subject jsti_screw_subject;
extern const struct jsti_subject jsti_spring_subject;

const struct jsti_subject *const subjects[] = {
    &jsti_disc_subject,
    &jsti_eye_subject,
    &jsti_joint_subject,
    &jsti_screw_subject,
    &jsti_spring_subject,
};

static const struct field fields_of_jst_contact_summary[] = {
    {.values = {.name = "contact_summary.total_compliance", .unit = "mm/N"}, .label = "Compliance of the whole joint", .real = true},
    {.values = {.name = "contact_summary.bolt_compliance", .unit = "mm/N"}, .label = "Compliance of the bolt", .real = true},
    {.values = {.name = "contact_summary.member_compliance", .unit = "mm/N"}, .label = "Compliance of the washers and layers", .real = true},
    {.values = {.name = "contact_summary.bolt_stiffness", .unit = "N/mm"}, .label = "Stiffness of the bolt", .real = true},
    {.values = {.name = "contact_summary.member_stiffness", .unit = "N/mm"}, .label = "Stiffness of the washers and layers", .real = true},
    {.values = {.name = "contact_summary.connector_bolt_compliance", .unit = "mm/N"}, .label = "Bolt's compliance for a connector element", .real = true},
    {.values = {.name = "contact_summary.connector_member_compliance", .unit = "mm/N"}, .label = "Parts' compliance for a connector element", .real = true},
    {.values = {.name = "contact_summary.thread_compliance", .unit = "mm/N"}, .label = "Compliance that the thread's teeth add", .real = true},
    {.values = {.name = "contact_summary.load_factor", .unit = ""}, .label = "Load factor of a small load", .real = true},
    {.values = {.name = "contact_summary.force_ratio", .unit = ""}, .label = "Bolt force over preload, at a load of one preload", .real = true},
    {.values = {.name = "contact_summary.opening_ratio", .unit = "", .may_be_infinite = true}, .label = "Opening load over preload", .real = true},
    {.values = {.name = "contact_summary.slack_ratio", .unit = "", .may_be_infinite = true}, .label = "Slackening load over preload", .real = true},
    {.values = {.name = "contact_summary.error_estimate", .unit = ""}, .label = "Estimated error, as a fraction", .real = true},
    {.values = {.name = "contact_summary.degree", .unit = ""}, .label = "Degree of the polynomials"},
    {.values = {.name = "contact_summary.unknowns", .unit = ""}, .label = "Number of unknowns"},
    {.values = {.name = "contact_summary.interface_count", .unit = ""}, .label = "Interfaces in the joint"},
    {.values = {.name = "contact_summary.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_contact_share[] = {
    {.values = {.name = "contact_share.bolt_force", .unit = "N"}, .label = "Force in the bolt", .real = true},
    {.values = {.name = "contact_share.clamp_force", .unit = "N"}, .label = "Clamp force between the loaded parts", .real = true},
    {.values = {.name = "contact_share.separation", .unit = "mm"}, .label = "Separation of the loaded surfaces", .real = true},
    {.values = {.name = "contact_share.secant_load_factor", .unit = ""}, .label = "Secant load factor", .real = true},
    {.values = {.name = "contact_share.tangent_load_factor", .unit = ""}, .label = "Tangent load factor", .real = true},
    {.values = {.name = "contact_share.introduction_factor", .unit = ""}, .label = "Equivalent load introduction factor", .real = true},
    {.values = {.name = "contact_share.opening_load", .unit = "N", .may_be_infinite = true}, .label = "Load at which the joint opens", .real = true},
    {.values = {.name = "contact_share.slack_load", .unit = "N", .may_be_infinite = true}, .label = "Load at which the bolt slackens", .real = true},
    {.values = {.name = "contact_share.state", .unit = ""}, .label = "State of the loaded joint"},
    {.values = {.name = "contact_share.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_contact_zone[] = {
    {.values = {.name = "contact_zone.depth", .unit = "mm"}, .label = "Depth of the interface", .real = true},
    {.values = {.name = "contact_zone.inner_radius", .unit = "mm"}, .label = "Inner radius of the face that both bodies share", .real = true},
    {.values = {.name = "contact_zone.outer_radius", .unit = "mm"}, .label = "Outer radius of that face", .real = true},
    {.values = {.name = "contact_zone.clamp_force", .unit = "N"}, .label = "Force that the interface carries", .real = true},
    {.values = {.name = "contact_zone.contact_inner_radius", .unit = "mm", .may_be_nan = true}, .label = "Least radius of contact", .real = true},
    {.values = {.name = "contact_zone.contact_outer_radius", .unit = "mm", .may_be_nan = true}, .label = "Greatest radius of contact", .real = true},
    {.values = {.name = "contact_zone.contact_area", .unit = "mm2"}, .label = "Area of contact", .real = true},
    {.values = {.name = "contact_zone.widest_gap", .unit = "mm"}, .label = "Widest gap", .real = true},
    {.label = NULL},
};

static const struct field fields_of_jst_contact_ring[] = {
    {.values = {.name = "contact_ring.clamped", .unit = ""}, .label = "1 for a washer or a layer; 0 for a piece of the bolt, the nut or the tapped part"},
    {.values = {.name = "contact_ring.inner_radius", .unit = "mm"}, .label = "Inner radius", .real = true},
    {.values = {.name = "contact_ring.outer_radius", .unit = "mm"}, .label = "Outer radius", .real = true},
    {.values = {.name = "contact_ring.depth", .unit = "mm"}, .label = "Depth of its top", .real = true},
    {.values = {.name = "contact_ring.thickness", .unit = "mm"}, .label = "Thickness", .real = true},
    {.values = {.name = "contact_ring.ring_count", .unit = ""}, .label = "Number of rings in the whole joint"},
    {.label = NULL},
};

static const struct field fields_of_jst_curved_section[] = {
    {.values = {.name = "curved_section.area", .unit = "mm2"}, .label = "Area", .real = true},
    {.values = {.name = "curved_section.radius", .unit = "mm"}, .label = "Radius of the centroid", .real = true},
    {.values = {.name = "curved_section.neutral_radius", .unit = "mm"}, .label = "Radius of the fibre that pure bending leaves unstressed", .real = true},
    {.values = {.name = "curved_section.eccentricity", .unit = "mm"}, .label = "The first radius less the second, without cancellation", .real = true},
    {.values = {.name = "curved_section.inner_fibre", .unit = "mm"}, .label = "Position of the inner fibre, outward from the centroid", .real = true},
    {.values = {.name = "curved_section.outer_fibre", .unit = "mm"}, .label = "Position of the outer fibre, outward from the centroid", .real = true},
    {.values = {.name = "curved_section.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_disc_size[] = {
    {.values = {.name = "disc_size.outer_diameter", .unit = "mm"}, .label = "Outer diameter", .real = true},
    {.values = {.name = "disc_size.inner_diameter", .unit = "mm"}, .label = "Inner diameter", .real = true},
    {.values = {.name = "disc_size.thickness", .unit = "mm"}, .label = "Nominal thickness", .real = true},
    {.values = {.name = "disc_size.reduced_thickness", .unit = "mm"}, .label = "Real thickness", .real = true},
    {.values = {.name = "disc_size.free_height", .unit = "mm"}, .label = "Overall height without load", .real = true},
    {.values = {.name = "disc_size.cone_height", .unit = "mm"}, .label = "Travel to flat", .real = true},
    {.values = {.name = "disc_size.test_force", .unit = "N"}, .label = "Force at three quarters of that travel", .real = true},
    {.values = {.name = "disc_size.group", .unit = ""}, .label = "Group of the standard"},
    {.label = NULL},
};

static const struct field fields_of_jst_disc_stack[] = {
    {.values = {.name = "disc_stack.free_length", .unit = "mm"}, .label = "Length without load", .real = true},
    {.values = {.name = "disc_stack.flat_travel", .unit = "mm"}, .label = "Deflection that presses it flat", .real = true},
    {.values = {.name = "disc_stack.test_force", .unit = "N"}, .label = "Force at three quarters of that travel", .real = true},
    {.values = {.name = "disc_stack.flat_force", .unit = "N"}, .label = "Force when flat", .real = true},
    {.values = {.name = "disc_stack.greatest_force", .unit = "N"}, .label = "Greatest force on the way", .real = true},
    {.values = {.name = "disc_stack.flat_stress", .unit = "MPa"}, .label = "Stress at OM when flat", .real = true},
    {.values = {.name = "disc_stack.friction_share", .unit = ""}, .label = "Share of the force that friction takes", .real = true},
    {.values = {.name = "disc_stack.guide_rod", .unit = "mm"}, .label = "Thickest rod that leaves the usual clearance", .real = true},
    {.values = {.name = "disc_stack.guide_bore", .unit = "mm"}, .label = "Narrowest bore that leaves the usual clearance", .real = true},
    {.values = {.name = "disc_stack.mass", .unit = "kg"}, .label = "Mass, if it is of steel", .real = true},
    {.values = {.name = "disc_stack.k1", .unit = ""}, .label = "Constant of the force", .real = true},
    {.values = {.name = "disc_stack.k2", .unit = ""}, .label = "First constant of the stresses", .real = true},
    {.values = {.name = "disc_stack.k3", .unit = ""}, .label = "Second constant of the stresses", .real = true},
    {.values = {.name = "disc_stack.k4", .unit = ""}, .label = "Constant of the contact flats", .real = true},
    {.values = {.name = "disc_stack.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_disc_point[] = {
    {.values = {.name = "disc_point.deflection", .unit = "mm"}, .label = "Deflection from the free length", .real = true},
    {.values = {.name = "disc_point.travel_share", .unit = ""}, .label = "Share of the travel to flat", .real = true},
    {.values = {.name = "disc_point.length", .unit = "mm"}, .label = "Length", .real = true},
    {.values = {.name = "disc_point.force", .unit = "N"}, .label = "Force without friction", .real = true},
    {.values = {.name = "disc_point.loading_force", .unit = "N"}, .label = "Force with friction, while it is compressed", .real = true},
    {.values = {.name = "disc_point.unloading_force", .unit = "N"}, .label = "Force with friction, while it is released", .real = true},
    {.values = {.name = "disc_point.rate", .unit = "N/mm"}, .label = "Slope of the force over the deflection", .real = true},
    {.values = {.name = "disc_point.work", .unit = "N mm"}, .label = "Work that is stored", .real = true},
    {.values = {.name = "disc_point.stress_om", .unit = "MPa"}, .label = "Stress at OM, on the upper face", .real = true},
    {.values = {.name = "disc_point.stress_i", .unit = "MPa"}, .label = "Stress at I, the upper inner edge", .real = true},
    {.values = {.name = "disc_point.stress_ii", .unit = "MPa"}, .label = "Stress at II, the lower inner edge", .real = true},
    {.values = {.name = "disc_point.stress_iii", .unit = "MPa"}, .label = "Stress at III, the lower outer edge", .real = true},
    {.values = {.name = "disc_point.stress_iv", .unit = "MPa"}, .label = "Stress at IV, the upper outer edge", .real = true},
    {.values = {.name = "disc_point.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_disc_candidate[] = {
    {.values = {.name = "disc_candidate.size", .unit = ""}, .label = "Standard size"},
    {.values = {.name = "disc_candidate.parallel", .unit = ""}, .label = "Discs nested in each set"},
    {.values = {.name = "disc_candidate.series", .unit = ""}, .label = "Sets in series"},
    {.values = {.name = "disc_candidate.outer_diameter", .unit = "mm"}, .label = "Outer diameter", .real = true},
    {.values = {.name = "disc_candidate.free_length", .unit = "mm"}, .label = "Length without load", .real = true},
    {.values = {.name = "disc_candidate.stroke", .unit = "mm"}, .label = "Travel between the two forces, less what friction takes", .real = true},
    {.values = {.name = "disc_candidate.travel_share", .unit = ""}, .label = "Share of the travel to flat at the upper force", .real = true},
    {.values = {.name = "disc_candidate.mass", .unit = "kg"}, .label = "Mass, if it is of steel", .real = true},
    {.values = {.name = "disc_candidate.passed", .unit = ""}, .label = "Whether it passes"},
    {.values = {.name = "disc_candidate.notes", .unit = ""}, .label = "Notes of its verdict"},
    {.label = NULL},
};

static const struct field fields_of_jst_elastic_stiffness[] = {
    {.values = {.name = "elastic_stiffness.stiffness", .unit = "N/mm"}, .label = "Stiffness of the clamped parts", .real = true},
    {.values = {.name = "elastic_stiffness.error_estimate", .unit = ""}, .label = "Estimated error of the stiffness, as a fraction", .real = true},
    {.values = {.name = "elastic_stiffness.degree", .unit = ""}, .label = "Degree of the polynomials"},
    {.values = {.name = "elastic_stiffness.unknowns", .unit = ""}, .label = "Number of unknowns"},
    {.values = {.name = "elastic_stiffness.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_elastic_point[] = {
    {.values = {.name = "elastic_point.inside", .unit = ""}, .label = "1 in a part or on its surface; otherwise 0, and the rest is NaN"},
    {.values = {.name = "elastic_point.radial_displacement", .unit = "mm", .may_be_nan = true}, .label = "Displacement outwards", .real = true},
    {.values = {.name = "elastic_point.axial_displacement", .unit = "mm", .may_be_nan = true}, .label = "Displacement away from the head, against the far bearing face's mean", .real = true},
    {.values = {.name = "elastic_point.radial_stress", .unit = "MPa", .may_be_nan = true}, .label = "Radial stress", .real = true},
    {.values = {.name = "elastic_point.hoop_stress", .unit = "MPa", .may_be_nan = true}, .label = "Hoop stress", .real = true},
    {.values = {.name = "elastic_point.axial_stress", .unit = "MPa", .may_be_nan = true}, .label = "Axial stress", .real = true},
    {.values = {.name = "elastic_point.shear_stress", .unit = "MPa", .may_be_nan = true}, .label = "Shear stress in the plane of radius and depth", .real = true},
    {.values = {.name = "elastic_point.equivalent_stress", .unit = "MPa", .may_be_nan = true}, .label = "Von Mises stress", .real = true},
    {.label = NULL},
};

static const struct field fields_of_jst_elastic_interface[] = {
    {.values = {.name = "elastic_interface.interface_count", .unit = ""}, .label = "Interfaces in the whole joint: one more than its layers and washers"},
    {.values = {.name = "elastic_interface.depth", .unit = "mm"}, .label = "Depth of the interface", .real = true},
    {.values = {.name = "elastic_interface.inner_radius", .unit = "mm"}, .label = "Inner radius of the face that both parts share", .real = true},
    {.values = {.name = "elastic_interface.outer_radius", .unit = "mm"}, .label = "Outer radius of that face", .real = true},
    {.values = {.name = "elastic_interface.lifts", .unit = ""}, .label = "1 if the pressure turns to tension further out, otherwise 0"},
    {.values = {.name = "elastic_interface.lift_radius", .unit = "mm"}, .label = "Radius at which it does, or else the outer radius", .real = true},
    {.values = {.name = "elastic_interface.tensile_force", .unit = "N"}, .label = "All the tension on the face, which real parts cannot carry", .real = true},
    {.values = {.name = "elastic_interface.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_eye_section[] = {
    {.values = {.name = "eye_section.position", .unit = "rad or mm"}, .label = "Position of the cut", .real = true},
    {.values = {.name = "eye_section.lateral", .unit = "mm"}, .label = "Place of the cut across the bolt axis", .real = true},
    {.values = {.name = "eye_section.axial", .unit = "mm"}, .label = "Place of the cut along the bolt axis", .real = true},
    {.values = {.name = "eye_section.normal_force", .unit = "N"}, .label = "Normal force at the cut", .real = true},
    {.values = {.name = "eye_section.shear_force", .unit = "N"}, .label = "Shear force at the cut", .real = true},
    {.values = {.name = "eye_section.moment", .unit = "N mm"}, .label = "Moment at the cut", .real = true},
    {.values = {.name = "eye_section.inner_stress", .unit = "MPa"}, .label = "Stress at the cut's inner fibre", .real = true},
    {.values = {.name = "eye_section.outer_stress", .unit = "MPa"}, .label = "Stress at the cut's outer fibre", .real = true},
    {.values = {.name = "eye_section.shear_stress", .unit = "MPa"}, .label = "Shear stress at the cut's centroid", .real = true},
    {.values = {.name = "eye_section.notes", .unit = ""}, .label = "Notes on validity"},
    {.values = {.name = "eye_section.across_force", .unit = "N"}, .label = "Shear force across the ring's plane", .real = true},
    {.values = {.name = "eye_section.across_moment", .unit = "N mm"}, .label = "Moment across the ring's plane", .real = true},
    {.values = {.name = "eye_section.twisting_moment", .unit = "N mm"}, .label = "Twisting moment at the cut", .real = true},
    {.label = NULL},
};

static const struct field fields_of_jst_eye_fibre[] = {
    {.values = {.name = "eye_fibre.normal_stress", .unit = "MPa"}, .label = "Normal stress, with tension positive", .real = true},
    {.values = {.name = "eye_fibre.shear_stress", .unit = "MPa"}, .label = "Shear stress along the section", .real = true},
    {.values = {.name = "eye_fibre.von_mises", .unit = "MPa"}, .label = "Von Mises stress", .real = true},
    {.values = {.name = "eye_fibre.tresca", .unit = "MPa"}, .label = "Tresca stress", .real = true},
    {.values = {.name = "eye_fibre.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_eye_analysis[] = {
    {.values = {.name = "eye_analysis.safety", .unit = "", .may_be_infinite = true}, .label = "Safety of the critical part against yield", .real = true},
    {.values = {.name = "eye_analysis.largest_force", .unit = "N"}, .label = "Pull that leaves the required safety", .real = true},
    {.values = {.name = "eye_analysis.critical_part", .unit = ""}, .label = "Part with the highest equivalent stress"},
    {.values = {.name = "eye_analysis.von_mises", .unit = "MPa"}, .label = "Peak von Mises stress", .real = true},
    {.values = {.name = "eye_analysis.tresca", .unit = "MPa"}, .label = "Peak Tresca stress", .real = true},
    {.values = {.name = "eye_analysis.ring_stress", .unit = "MPa"}, .label = "Largest normal stress in the ring", .real = true},
    {.values = {.name = "eye_analysis.ring_shear", .unit = "MPa"}, .label = "Largest shear stress in the ring", .real = true},
    {.values = {.name = "eye_analysis.ring_safety", .unit = "", .may_be_infinite = true}, .label = "Safety of the ring", .real = true},
    {.values = {.name = "eye_analysis.ring_position", .unit = "rad"}, .label = "Critical section of the ring", .real = true},
    {.values = {.name = "eye_analysis.ring_fibre", .unit = "mm"}, .label = "Critical fibre of the ring", .real = true},
    {.values = {.name = "eye_analysis.shank_stress", .unit = "MPa"}, .label = "Largest normal stress in the shank", .real = true},
    {.values = {.name = "eye_analysis.shank_shear", .unit = "MPa"}, .label = "Largest shear stress in the shank", .real = true},
    {.values = {.name = "eye_analysis.shank_safety", .unit = "", .may_be_infinite = true}, .label = "Safety of the shank", .real = true},
    {.values = {.name = "eye_analysis.shank_position", .unit = "mm"}, .label = "Critical section of the shank", .real = true},
    {.values = {.name = "eye_analysis.shank_fibre", .unit = "mm"}, .label = "Critical fibre of the shank", .real = true},
    {.values = {.name = "eye_analysis.notes", .unit = ""}, .label = "Notes on the analysis"},
    {.values = {.name = "eye_analysis.ring_across", .unit = "mm"}, .label = "Critical point of the ring, across its plane", .real = true},
    {.values = {.name = "eye_analysis.shank_across", .unit = "mm"}, .label = "Critical point of the shank, across the ring's plane", .real = true},
    {.label = NULL},
};

static const struct field fields_of_jst_eye_movement[] = {
    {.values = {.name = "eye_movement.radial", .unit = "mm"}, .label = "Displacement of the load point along the pull", .real = true},
    {.values = {.name = "eye_movement.tangential", .unit = "mm"}, .label = "Displacement of the load point across the pull", .real = true},
    {.values = {.name = "eye_movement.lateral", .unit = "mm"}, .label = "Displacement of the load point across the bolt axis", .real = true},
    {.values = {.name = "eye_movement.axial", .unit = "mm"}, .label = "Displacement of the load point along the bolt axis", .real = true},
    {.values = {.name = "eye_movement.rotation", .unit = "rad"}, .label = "Rotation of the load point", .real = true},
    {.values = {.name = "eye_movement.ring_radial", .unit = "mm"}, .label = "The ring's part of the displacement along the pull", .real = true},
    {.values = {.name = "eye_movement.notes", .unit = ""}, .label = "Notes on the displacement"},
    {.values = {.name = "eye_movement.across", .unit = "mm"}, .label = "Displacement of the load point across the ring's plane", .real = true},
    {.label = NULL},
};

static const struct field fields_of_jst_eye_mounting[] = {
    {.values = {.name = "eye_mounting.axial_force", .unit = "N"}, .label = "Axial part of the pull", .real = true},
    {.values = {.name = "eye_mounting.bolt_force", .unit = "N"}, .label = "Force in the thread", .real = true},
    {.values = {.name = "eye_mounting.clamp_force", .unit = "N"}, .label = "Force left in the joint", .real = true},
    {.values = {.name = "eye_mounting.opening_force", .unit = "N", .may_be_infinite = true}, .label = "Axial force that opens the joint", .real = true},
    {.values = {.name = "eye_mounting.tensile_stress", .unit = "MPa"}, .label = "Tensile stress in the thread", .real = true},
    {.values = {.name = "eye_mounting.bending_stress", .unit = "MPa"}, .label = "Bending stress in the thread", .real = true},
    {.values = {.name = "eye_mounting.shear_stress", .unit = "MPa"}, .label = "Shear stress in the thread", .real = true},
    {.values = {.name = "eye_mounting.thread_safety", .unit = "", .may_be_infinite = true}, .label = "Safety of the thread", .real = true},
    {.values = {.name = "eye_mounting.notes", .unit = ""}, .label = "Notes on the mounting"},
    {.values = {.name = "eye_mounting.torsional_stress", .unit = "MPa"}, .label = "Shear stress on the thread's surface", .real = true},
    {.label = NULL},
};

static const struct field fields_of_jst_eye_size[] = {
    {.values = {.name = "eye_size.thread_diameter", .unit = "mm"}, .label = "Major diameter of the thread", .real = true},
    {.values = {.name = "eye_size.inner_diameter", .unit = "mm"}, .label = "Inner diameter of the ring", .real = true},
    {.values = {.name = "eye_size.outer_diameter", .unit = "mm"}, .label = "Outer diameter of the ring", .real = true},
    {.values = {.name = "eye_size.wire_diameter", .unit = "mm"}, .label = "Diameter of the ring's section at the top", .real = true},
    {.values = {.name = "eye_size.height", .unit = "mm"}, .label = "Height from the seat to the top of the ring", .real = true},
    {.values = {.name = "eye_size.collar_diameter", .unit = "mm"}, .label = "Diameter of the collar", .real = true},
    {.values = {.name = "eye_size.collar_height", .unit = "mm"}, .label = "Height of the collar", .real = true},
    {.values = {.name = "eye_size.held_angle", .unit = "rad"}, .label = "Arc of the ring within the collar, to either side", .real = true},
    {.label = NULL},
};

static const struct field fields_of_jst_eye_lift[] = {
    {.values = {.name = "eye_lift.pull", .unit = "N"}, .label = "Pull of a leg that bears", .real = true},
    {.values = {.name = "eye_lift.vertical_force", .unit = "N"}, .label = "Vertical part of the pull", .real = true},
    {.values = {.name = "eye_lift.horizontal_force", .unit = "N"}, .label = "Horizontal part of the pull", .real = true},
    {.values = {.name = "eye_lift.size", .unit = ""}, .label = "Smallest size that is rated for the pull"},
    {.values = {.name = "eye_lift.rated_load", .unit = "N", .may_be_nan = true}, .label = "Rated load of that size in the pull's direction", .real = true},
    {.values = {.name = "eye_lift.notes", .unit = ""}, .label = "Notes on the lift"},
    {.label = NULL},
};

static const struct field fields_of_jst_bolt[] = {
    {.values = {.name = "bolt.head", .unit = ""}, .label = "Kind of head"},
    {.values = {.name = "bolt.diameter", .unit = "mm"}, .label = "Nominal diameter", .real = true},
    {.values = {.name = "bolt.pitch", .unit = "mm"}, .label = "Pitch", .real = true},
    {.values = {.name = "bolt.length", .unit = "mm"}, .label = "Length", .real = true},
    {.values = {.name = "bolt.thread_length", .unit = "mm"}, .label = "Threaded length, at most the whole length", .real = true},
    {.values = {.name = "bolt.head_height", .unit = "mm"}, .label = "Height of the head", .real = true},
    {.values = {.name = "bolt.head_width", .unit = "mm"}, .label = "Width across flats, or diameter of a socket head", .real = true},
    {.values = {.name = "bolt.bearing_diameter", .unit = "mm"}, .label = "Least outer diameter of the bearing face", .real = true},
    {.values = {.name = "bolt.loadability", .unit = ""}, .label = "Loadability", .real = true},
    {.values = {.name = "bolt.countersink_angle", .unit = "rad"}, .label = "Angle of a countersunk head", .real = true},
    {.label = NULL},
};

static const struct field fields_of_jst_nut[] = {
    {.values = {.name = "nut.height", .unit = "mm"}, .label = "Height", .real = true},
    {.values = {.name = "nut.width", .unit = "mm"}, .label = "Width across flats", .real = true},
    {.values = {.name = "nut.bearing_diameter", .unit = "mm"}, .label = "Least outer diameter of the bearing face", .real = true},
    {.values = {.name = "nut.chamfer_diameter", .unit = "mm"}, .label = "Greatest inner diameter of the bearing face", .real = true},
    {.values = {.name = "nut.thread_height", .unit = "mm"}, .label = "Height of the thread, without any locking insert", .real = true},
    {.values = {.name = "nut.prevailing_torque", .unit = ""}, .label = "It has a prevailing torque, so it resists turning freely"},
    {.label = NULL},
};

static const struct field fields_of_jst_washer[] = {
    {.values = {.name = "washer.thickness", .unit = "mm"}, .label = "Thickness", .real = true},
    {.values = {.name = "washer.hole_diameter", .unit = "mm"}, .label = "Inner diameter", .real = true},
    {.values = {.name = "washer.outer_diameter", .unit = "mm"}, .label = "Outer diameter", .real = true},
    {.label = NULL},
};

static const struct field fields_of_jst_opening_fit[] = {
    {.values = {.name = "opening_fit.bolt_stiffness", .unit = "N/mm"}, .label = "Stiffness of one bolt", .real = true},
    {.values = {.name = "opening_fit.member_stiffness", .unit = "N/mm"}, .label = "Stiffness of the parts that one bolt clamps", .real = true},
    {.values = {.name = "opening_fit.opening_force", .unit = "N"}, .label = "Opening force on one bolt", .real = true},
    {.values = {.name = "opening_fit.preload", .unit = "N"}, .label = "Preload of one bolt, as these three imply", .real = true},
    {.values = {.name = "opening_fit.bolt_stiffness_error", .unit = "N/mm"}, .label = "Standard error of the bolt's stiffness", .real = true},
    {.values = {.name = "opening_fit.member_stiffness_error", .unit = "N/mm"}, .label = "Standard error of the parts' stiffness", .real = true},
    {.values = {.name = "opening_fit.opening_force_error", .unit = "N"}, .label = "Standard error of the opening force", .real = true},
    {.values = {.name = "opening_fit.preload_error", .unit = "N"}, .label = "Standard error of the preload", .real = true},
    {.values = {.name = "opening_fit.opening_elongation", .unit = "mm"}, .label = "Elongation at the knee, as recorded", .real = true},
    {.values = {.name = "opening_fit.closed_slope", .unit = "N/mm"}, .label = "Slope of the whole rig before the knee", .real = true},
    {.values = {.name = "opening_fit.open_slope", .unit = "N/mm"}, .label = "Slope of the whole rig after the knee", .real = true},
    {.values = {.name = "opening_fit.residual", .unit = "N"}, .label = "Root mean square of the rig's force off the lines", .real = true},
    {.values = {.name = "opening_fit.closed_points", .unit = ""}, .label = "Points fitted before the knee"},
    {.values = {.name = "opening_fit.open_points", .unit = ""}, .label = "Points fitted after the knee"},
    {.values = {.name = "opening_fit.notes", .unit = ""}, .label = "Notes on validity"},
    {.values = {.name = "opening_fit.closed_slope_error", .unit = "N/mm"}, .label = "Standard error of the slope before the knee", .real = true},
    {.values = {.name = "opening_fit.open_slope_error", .unit = "N/mm"}, .label = "Standard error of the slope after the knee", .real = true},
    {.label = NULL},
};

static const struct field fields_of_jst_slope_fit[] = {
    {.values = {.name = "slope_fit.slope", .unit = "N/mm"}, .label = "Slope of the line", .real = true},
    {.values = {.name = "slope_fit.slope_error", .unit = "N/mm"}, .label = "Its standard error", .real = true},
    {.values = {.name = "slope_fit.intercept", .unit = "N"}, .label = "The line's force at no elongation", .real = true},
    {.values = {.name = "slope_fit.residual", .unit = "N"}, .label = "Root mean square of the force off the line", .real = true},
    {.values = {.name = "slope_fit.points", .unit = ""}, .label = "Points fitted"},
    {.values = {.name = "slope_fit.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_combined_fit[] = {
    {.values = {.name = "combined_fit.bolt_stiffness", .unit = "N/mm"}, .label = "Stiffness of the bolt, from the slack runs", .real = true},
    {.values = {.name = "combined_fit.member_stiffness", .unit = "N/mm"}, .label = "Stiffness of the parts: the difference of the other two", .real = true},
    {.values = {.name = "combined_fit.joint_stiffness", .unit = "N/mm"}, .label = "Stiffness of bolt and parts, from the preloaded runs", .real = true},
    {.values = {.name = "combined_fit.bolt_stiffness_scatter", .unit = "N/mm", .may_be_nan = true}, .label = "Scatter of the bolt's stiffness", .real = true},
    {.values = {.name = "combined_fit.member_stiffness_scatter", .unit = "N/mm", .may_be_nan = true}, .label = "Scatter of one preloaded run less one slack run", .real = true},
    {.values = {.name = "combined_fit.joint_stiffness_scatter", .unit = "N/mm", .may_be_nan = true}, .label = "Scatter of the joint's stiffness", .real = true},
    {.values = {.name = "combined_fit.bolt_stiffness_error", .unit = "N/mm", .may_be_nan = true}, .label = "Standard error of the bolt's stiffness", .real = true},
    {.values = {.name = "combined_fit.member_stiffness_error", .unit = "N/mm", .may_be_nan = true}, .label = "Standard error of the parts' stiffness", .real = true},
    {.values = {.name = "combined_fit.joint_stiffness_error", .unit = "N/mm", .may_be_nan = true}, .label = "Standard error of the joint's stiffness", .real = true},
    {.values = {.name = "combined_fit.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_model_rank[] = {
    {.values = {.name = "model_rank.model", .unit = ""}, .label = "The model"},
    {.values = {.name = "model_rank.stiffness", .unit = "N/mm"}, .label = "Stiffness by that model", .real = true},
    {.values = {.name = "model_rank.deviation", .unit = ""}, .label = "That over the measured stiffness, less 1", .real = true},
    {.values = {.name = "model_rank.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_joint_spring[] = {
    {.values = {.name = "joint_spring.force", .unit = "N"}, .label = "Force in the bolt", .real = true},
    {.values = {.name = "joint_spring.length", .unit = "mm"}, .label = "Length of the spring under that force", .real = true},
    {.values = {.name = "joint_spring.deflection", .unit = "mm"}, .label = "Deflection of the spring under that force", .real = true},
    {.values = {.name = "joint_spring.rate", .unit = "N/mm", .may_be_infinite = true}, .label = "Rate of the spring under that force", .real = true},
    {.values = {.name = "joint_spring.stress", .unit = "MPa", .may_be_nan = true}, .label = "Stress in the spring", .real = true},
    {.values = {.name = "joint_spring.free_length", .unit = "mm"}, .label = "Length of the unloaded spring", .real = true},
    {.values = {.name = "joint_spring.flat_travel", .unit = "mm"}, .label = "Travel of the spring until it is flat or solid", .real = true},
    {.values = {.name = "joint_spring.usable_force", .unit = "N"}, .label = "Force that takes the usable part of that travel", .real = true},
    {.values = {.name = "joint_spring.flat_force", .unit = "N"}, .label = "Force that presses the spring flat or solid", .real = true},
    {.values = {.name = "joint_spring.friction_share", .unit = ""}, .label = "Share of the force that friction takes in either direction", .real = true},
    {.values = {.name = "joint_spring.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_stiffness[] = {
    {.values = {.name = "stiffness.bolt_stiffness", .unit = "N/mm"}, .label = "Stiffness of the bolt", .real = true},
    {.values = {.name = "stiffness.member_stiffness", .unit = "N/mm"}, .label = "Stiffness of the clamped parts", .real = true},
    {.values = {.name = "stiffness.load_factor", .unit = ""}, .label = "The bolt's share of an axial load", .real = true},
    {.values = {.name = "stiffness.bolt_compliance", .unit = "mm/N"}, .label = "Compliance of the bolt", .real = true},
    {.values = {.name = "stiffness.member_compliance", .unit = "mm/N"}, .label = "Compliance of the clamped parts", .real = true},
    {.values = {.name = "stiffness.clamping_compliance", .unit = "mm/N"}, .label = "Compliance of the parts under eccentric clamping", .real = true},
    {.values = {.name = "stiffness.loading_compliance", .unit = "mm/N"}, .label = "Compliance of the parts under eccentric loading", .real = true},
    {.values = {.name = "stiffness.tapped_compliance", .unit = "mm/N"}, .label = "Compliance of a tapped part that the load relieves", .real = true},
    {.values = {.name = "stiffness.notes", .unit = ""}, .label = "Notes on validity"},
    {.values = {.name = "stiffness.spring_compliance", .unit = "mm/N"}, .label = "Compliance of the springs under head and nut", .real = true},
    {.label = NULL},
};

static const struct field fields_of_jst_load_share[] = {
    {.values = {.name = "load_share.bolt_force", .unit = "N"}, .label = "Tension in the bolt", .real = true},
    {.values = {.name = "load_share.clamp_force", .unit = "N"}, .label = "Compression in the interface", .real = true},
    {.values = {.name = "load_share.load_factor", .unit = ""}, .label = "The bolt's share of the load while the joint is closed", .real = true},
    {.values = {.name = "load_share.opening_load", .unit = "N", .may_be_infinite = true}, .label = "Axial load that opens the joint", .real = true},
    {.values = {.name = "load_share.slack_load", .unit = "N", .may_be_infinite = true}, .label = "Axial load that unloads the bolt", .real = true},
    {.values = {.name = "load_share.bolt_stretch", .unit = "mm"}, .label = "Stretch of the bolt under the preload", .real = true},
    {.values = {.name = "load_share.member_shortening", .unit = "mm"}, .label = "Shortening of the parts under the preload", .real = true},
    {.values = {.name = "load_share.state", .unit = ""}, .label = "State of the loaded joint"},
    {.values = {.name = "load_share.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_diagram[] = {
    {.values = {.name = "diagram.apex_displacement", .unit = "mm"}, .label = "Where the lines of bolt and parts cross", .real = true},
    {.values = {.name = "diagram.apex_force", .unit = "N"}, .label = "Preload", .real = true},
    {.values = {.name = "diagram.foot_displacement", .unit = "mm"}, .label = "Where the line of the parts reaches zero", .real = true},
    {.values = {.name = "diagram.load_displacement", .unit = "mm"}, .label = "Where the load stands", .real = true},
    {.values = {.name = "diagram.bolt_force", .unit = "N"}, .label = "The load's end on the line of the bolt", .real = true},
    {.values = {.name = "diagram.clamp_force", .unit = "N"}, .label = "The load's end on the line of the parts", .real = true},
    {.values = {.name = "diagram.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_nasa_preloads[] = {
    {.values = {.name = "nasa_preloads.nominal_preload", .unit = "N"}, .label = "Nominal initial preload (24)", .real = true},
    {.values = {.name = "nasa_preloads.max_initial_preload", .unit = "N"}, .label = "Greatest initial preload (3)", .real = true},
    {.values = {.name = "nasa_preloads.min_initial_preload", .unit = "N"}, .label = "Least initial preload, for separation", .real = true},
    {.values = {.name = "nasa_preloads.relaxation_loss", .unit = "N"}, .label = "Preload lost by relaxation", .real = true},
    {.values = {.name = "nasa_preloads.thermal_gain", .unit = "N"}, .label = "Greatest thermal gain of preload", .real = true},
    {.values = {.name = "nasa_preloads.thermal_loss", .unit = "N"}, .label = "Greatest thermal loss of preload", .real = true},
    {.values = {.name = "nasa_preloads.max_preload", .unit = "N"}, .label = "Greatest preload in service (1)", .real = true},
    {.values = {.name = "nasa_preloads.min_preload", .unit = "N"}, .label = "Least preload in service, for separation (2)", .real = true},
    {.values = {.name = "nasa_preloads.min_slip_preload", .unit = "N"}, .label = "Least preload in service, for slip (2, 5)", .real = true},
    {.values = {.name = "nasa_preloads.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_nasa_introduction[] = {
    {.values = {.name = "nasa_introduction.geometric", .unit = ""}, .label = "Geometric load-introduction factor (37)", .real = true},
    {.values = {.name = "nasa_introduction.stiffness_based", .unit = ""}, .label = "Stiffness-based load-introduction factor (53, 56)", .real = true},
    {.values = {.name = "nasa_introduction.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_nasa_margins[] = {
    {.values = {.name = "nasa_margins.stiffness_factor", .unit = ""}, .label = "Stiffness factor (9)", .real = true},
    {.values = {.name = "nasa_margins.introduction_factor", .unit = ""}, .label = "Load-introduction factor in force", .real = true},
    {.values = {.name = "nasa_margins.tensile_allowable", .unit = "N", .may_be_nan = true}, .label = "Allowable ultimate tension of bolt and threads", .real = true},
    {.values = {.name = "nasa_margins.yield_allowable", .unit = "N", .may_be_nan = true}, .label = "Allowable yield tension (18)", .real = true},
    {.values = {.name = "nasa_margins.shear_allowable", .unit = "N", .may_be_nan = true}, .label = "Allowable ultimate shear in one plane (12, 13)", .real = true},
    {.values = {.name = "nasa_margins.bending_allowable", .unit = "N mm", .may_be_nan = true}, .label = "Bending moment that alone breaks the bolt in that plane", .real = true},
    {.values = {.name = "nasa_margins.separation_load", .unit = "N", .may_be_infinite = true}, .label = "Load that separates the joint at its greatest preload (11)", .real = true},
    {.values = {.name = "nasa_margins.rupture_load", .unit = "N", .may_be_nan = true, .may_be_infinite = true}, .label = "Load that breaks the bolt of a closed joint (10)", .real = true},
    {.values = {.name = "nasa_margins.yield_load", .unit = "N", .may_be_nan = true, .may_be_infinite = true}, .label = "Load that yields the bolt of a closed joint (17)", .real = true},
    {.values = {.name = "nasa_margins.separation_margin", .unit = "", .may_be_nan = true, .may_be_infinite = true}, .label = "Margin against separation (19)", .real = true},
    {.values = {.name = "nasa_margins.ultimate_margin", .unit = "", .may_be_nan = true, .may_be_infinite = true}, .label = "Margin of ultimate tension", .real = true},
    {.values = {.name = "nasa_margins.ultimate_equation", .unit = ""}, .label = "Equation of the ultimate margin"},
    {.values = {.name = "nasa_margins.yield_margin", .unit = "", .may_be_nan = true, .may_be_infinite = true}, .label = "Margin against yield", .real = true},
    {.values = {.name = "nasa_margins.yield_equation", .unit = ""}, .label = "Equation of the yield margin"},
    {.values = {.name = "nasa_margins.shear_margin", .unit = "", .may_be_nan = true, .may_be_infinite = true}, .label = "Margin of ultimate shear (14)", .real = true},
    {.values = {.name = "nasa_margins.interaction_margin", .unit = "", .may_be_nan = true, .may_be_infinite = true}, .label = "Margin of tension, shear and bending together", .real = true},
    {.values = {.name = "nasa_margins.interaction_equation", .unit = ""}, .label = "Equation of the interaction margin"},
    {.values = {.name = "nasa_margins.slip_margin", .unit = "", .may_be_nan = true, .may_be_infinite = true}, .label = "Margin against slip (86), even if that is not critical", .real = true},
    {.values = {.name = "nasa_margins.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_nasa_torque_test[] = {
    {.values = {.name = "nasa_torque_test.mean_preload", .unit = "N"}, .label = "Mean of the preloads", .real = true},
    {.values = {.name = "nasa_torque_test.deviation", .unit = "N"}, .label = "Standard deviation of the preloads", .real = true},
    {.values = {.name = "nasa_torque_test.nut_factor", .unit = ""}, .label = "Nut factor", .real = true},
    {.values = {.name = "nasa_torque_test.upper_variation", .unit = ""}, .label = "Variation up to the greatest preload measured", .real = true},
    {.values = {.name = "nasa_torque_test.lower_variation", .unit = ""}, .label = "Variation down to the least preload measured", .real = true},
    {.values = {.name = "nasa_torque_test.statistical_variation", .unit = ""}, .label = "Variation that holds 90 % of all preloads with 95 % confidence", .real = true},
    {.values = {.name = "nasa_torque_test.preload_variation", .unit = ""}, .label = "Greatest of the three variations", .real = true},
    {.values = {.name = "nasa_torque_test.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_part_load[] = {
    {.values = {.name = "part_load.force_x", .unit = "N"}, .label = "Force along x", .real = true},
    {.values = {.name = "part_load.force_y", .unit = "N"}, .label = "Force along y", .real = true},
    {.values = {.name = "part_load.force_z", .unit = "N"}, .label = "Force along z", .real = true},
    {.values = {.name = "part_load.moment_x", .unit = "N mm"}, .label = "Moment about x", .real = true},
    {.values = {.name = "part_load.moment_y", .unit = "N mm"}, .label = "Moment about y", .real = true},
    {.values = {.name = "part_load.moment_z", .unit = "N mm"}, .label = "Moment about z", .real = true},
    {.values = {.name = "part_load.x", .unit = "mm"}, .label = "Where the force acts", .real = true},
    {.values = {.name = "part_load.y", .unit = "mm"}, .label = "Where the force acts", .real = true},
    {.values = {.name = "part_load.z", .unit = "mm"}, .label = "Its height above the interface", .real = true},
    {.label = NULL},
};

static const struct field fields_of_jst_bolt_load[] = {
    {.values = {.name = "bolt_load.axial", .unit = "N"}, .label = "Axial load, positive in tension", .real = true},
    {.values = {.name = "bolt_load.transverse_x", .unit = "N"}, .label = "Transverse load along x", .real = true},
    {.values = {.name = "bolt_load.transverse_y", .unit = "N"}, .label = "Transverse load along y", .real = true},
    {.values = {.name = "bolt_load.transverse", .unit = "N"}, .label = "Their resultant", .real = true},
    {.label = NULL},
};

static const struct field fields_of_jst_assembly[] = {
    {.values = {.name = "assembly.tightening_factor", .unit = ""}, .label = "Tightening factor", .real = true},
    {.values = {.name = "assembly.permissible_preload", .unit = "N"}, .label = "Permissible assembly preload", .real = true},
    {.values = {.name = "assembly.max_preload", .unit = "N"}, .label = "Greatest assembly preload", .real = true},
    {.values = {.name = "assembly.min_preload", .unit = "N"}, .label = "Least assembly preload", .real = true},
    {.values = {.name = "assembly.torque", .unit = "N mm"}, .label = "Tightening torque", .real = true},
    {.values = {.name = "assembly.thread_torque", .unit = "N mm"}, .label = "Torque in the thread", .real = true},
    {.values = {.name = "assembly.section_diameter", .unit = "mm"}, .label = "Diameter of the weakest section", .real = true},
    {.values = {.name = "assembly.section_area", .unit = "mm2"}, .label = "Area of the weakest section", .real = true},
    {.values = {.name = "assembly.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_verification[] = {
    {.values = {.name = "verification.tightening_factor", .unit = ""}, .label = "Tightening factor", .real = true},
    {.values = {.name = "verification.transverse_load", .unit = "N"}, .label = "Resultant transverse load", .real = true},
    {.values = {.name = "verification.slip_clamp_load", .unit = "N", .may_be_nan = true}, .label = "Clamp load for friction grip", .real = true},
    {.values = {.name = "verification.sealing_clamp_load", .unit = "N"}, .label = "Clamp load for sealing, or as specified", .real = true},
    {.values = {.name = "verification.opening_clamp_load", .unit = "N"}, .label = "Clamp load that keeps both edges shut", .real = true},
    {.values = {.name = "verification.required_clamp_load", .unit = "N", .may_be_nan = true}, .label = "Required clamp load", .real = true},
    {.values = {.name = "verification.load_factor", .unit = ""}, .label = "The bolt's share of an axial load", .real = true},
    {.values = {.name = "verification.added_bolt_load", .unit = "N"}, .label = "Load added to the bolt", .real = true},
    {.values = {.name = "verification.relief", .unit = "N"}, .label = "Relief of the clamped parts", .real = true},
    {.values = {.name = "verification.embedding", .unit = "mm"}, .label = "Amount of embedding of the faces", .real = true},
    {.values = {.name = "verification.embedding_loss", .unit = "N"}, .label = "Preload lost by embedding", .real = true},
    {.values = {.name = "verification.hot_change", .unit = "N"}, .label = "Change of the least preload when hot", .real = true},
    {.values = {.name = "verification.cold_change", .unit = "N"}, .label = "Change of the least preload when cold", .real = true},
    {.values = {.name = "verification.thermal_loss", .unit = "N"}, .label = "Worst thermal loss of preload", .real = true},
    {.values = {.name = "verification.thermal_gain", .unit = "N"}, .label = "Worst thermal gain of preload", .real = true},
    {.values = {.name = "verification.required_min_preload", .unit = "N", .may_be_nan = true}, .label = "Least assembly preload required", .real = true},
    {.values = {.name = "verification.required_max_preload", .unit = "N", .may_be_nan = true}, .label = "Greatest assembly preload required", .real = true},
    {.values = {.name = "verification.permissible_preload", .unit = "N"}, .label = "Permissible assembly preload", .real = true},
    {.values = {.name = "verification.max_preload", .unit = "N"}, .label = "Greatest assembly preload", .real = true},
    {.values = {.name = "verification.min_preload", .unit = "N"}, .label = "Least assembly preload", .real = true},
    {.values = {.name = "verification.bolt_force", .unit = "N"}, .label = "Greatest force in the bolt", .real = true},
    {.values = {.name = "verification.tensile_stress", .unit = "MPa"}, .label = "Greatest tensile stress", .real = true},
    {.values = {.name = "verification.torsional_stress", .unit = "MPa"}, .label = "Torsional stress of tightening", .real = true},
    {.values = {.name = "verification.equivalent_stress", .unit = "MPa"}, .label = "Working stress", .real = true},
    {.values = {.name = "verification.preload_limit", .unit = "N", .may_be_infinite = true}, .label = "Greatest preload left after the bolt yields further", .real = true},
    {.values = {.name = "verification.mean_bolt_force", .unit = "N"}, .label = "Mean force in the bolt", .real = true},
    {.values = {.name = "verification.upper_stress", .unit = "MPa"}, .label = "Stress added by the greatest load", .real = true},
    {.values = {.name = "verification.lower_stress", .unit = "MPa"}, .label = "Stress added by the least load", .real = true},
    {.values = {.name = "verification.stress_amplitude", .unit = "MPa"}, .label = "Stress amplitude", .real = true},
    {.values = {.name = "verification.service_preload", .unit = "N"}, .label = "Least preload after all losses", .real = true},
    {.values = {.name = "verification.residual_clamp_load", .unit = "N"}, .label = "Least residual clamp load", .real = true},
    {.values = {.name = "verification.opening_load", .unit = "N", .may_be_infinite = true}, .label = "Axial load at which opening starts", .real = true},
    {.values = {.name = "verification.shear_area", .unit = "mm2"}, .label = "Least section of the bolt in an interface", .real = true},
    {.values = {.name = "verification.torque", .unit = "N mm"}, .label = "Tightening torque", .real = true},
    {.values = {.name = "verification.notes", .unit = ""}, .label = "Notes on validity"},
    {.values = {.name = "verification.least_load_factor", .unit = ""}, .label = "Load factor that the clamp load counts on", .real = true},
    {.values = {.name = "verification.saved_preload", .unit = "N"}, .label = "Preload that the springs save", .real = true},
    {.label = NULL},
};

static const struct field fields_of_jst_bending[] = {
    {.values = {.name = "bending.limiting_size", .unit = "mm"}, .label = "Largest interface that the method covers", .real = true},
    {.values = {.name = "bending.interface_area", .unit = "mm2"}, .label = "Area of the interface", .real = true},
    {.values = {.name = "bending.interface_moment", .unit = "mm4"}, .label = "Second moment of the interface", .real = true},
    {.values = {.name = "bending.cone_moment", .unit = "mm4"}, .label = "Second moment of the cones", .real = true},
    {.values = {.name = "bending.eccentric_cone_moment", .unit = "mm4"}, .label = "Second moment of the cones under eccentric clamping", .real = true},
    {.values = {.name = "bending.sleeve_moment", .unit = "mm4"}, .label = "Second moment of the sleeve", .real = true},
    {.values = {.name = "bending.body_moment", .unit = "mm4"}, .label = "Second moment of the substitute body", .real = true},
    {.values = {.name = "bending.net_moment", .unit = "mm4"}, .label = "Second moment of the substitute body less the hole", .real = true},
    {.values = {.name = "bending.member_compliance", .unit = "1/(N mm)"}, .label = "Bending compliance of the clamped parts", .real = true},
    {.values = {.name = "bending.bolt_compliance", .unit = "1/(N mm)"}, .label = "Bending compliance of the bolt", .real = true},
    {.values = {.name = "bending.bolt_length", .unit = "mm"}, .label = "Substitute bending length of the bolt", .real = true},
    {.values = {.name = "bending.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_stripping[] = {
    {.values = {.name = "stripping.strength_ratio", .unit = ""}, .label = "Strength of the internal thread over the bolt's", .real = true},
    {.values = {.name = "stripping.dilation_factor", .unit = ""}, .label = "Alexander's factor C1 for the widening of the nut", .real = true},
    {.values = {.name = "stripping.bolt_thread_factor", .unit = ""}, .label = "Alexander's factor C2 for bending of the bolt's teeth", .real = true},
    {.values = {.name = "stripping.nut_thread_factor", .unit = ""}, .label = "Alexander's factor C3 for bending of the nut's teeth", .real = true},
    {.values = {.name = "stripping.breaking_load", .unit = "N"}, .label = "Breaking load of the strongest bolt", .real = true},
    {.values = {.name = "stripping.stripping_load", .unit = "N"}, .label = "Load that strips the weaker thread", .real = true},
    {.values = {.name = "stripping.effective_length", .unit = "mm"}, .label = "Engaged length that carries load", .real = true},
    {.values = {.name = "stripping.required_engagement", .unit = "mm"}, .label = "Engaged length at which the bolt breaks first", .real = true},
    {.values = {.name = "stripping.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_curve_branch[] = {
    {.values = {.name = "curve_branch.first", .unit = ""}, .label = "Its first point"},
    {.values = {.name = "curve_branch.last", .unit = ""}, .label = "Its last point"},
    {.values = {.name = "curve_branch.rising", .unit = ""}, .label = "Whether the force rises"},
    {.label = NULL},
};

static const struct field fields_of_jst_frame_fit[] = {
    {.values = {.name = "frame_fit.stiffness", .unit = "N/mm"}, .label = "Stiffness of the frame, by one line through the whole curve", .real = true},
    {.values = {.name = "frame_fit.stiffness_error", .unit = "N/mm"}, .label = "Standard error of that stiffness, as it bears on a slope of the test", .real = true},
    {.values = {.name = "frame_fit.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_rig_run[] = {
    {.values = {.name = "rig_run.closed_slope", .unit = "N/mm"}, .label = "Slope of the whole rig while the joint is closed", .real = true},
    {.values = {.name = "rig_run.closed_slope_error", .unit = "N/mm"}, .label = "Standard error of the closed slope", .real = true},
    {.values = {.name = "rig_run.open_slope", .unit = "N/mm"}, .label = "Slope of the whole rig once it is open, or without preload", .real = true},
    {.values = {.name = "rig_run.open_slope_error", .unit = "N/mm"}, .label = "Standard error of the open slope", .real = true},
    {.values = {.name = "rig_run.opening_force", .unit = "N"}, .label = "Opening force on one bolt", .real = true},
    {.values = {.name = "rig_run.opening_force_error", .unit = "N"}, .label = "Standard error of the opening force", .real = true},
    {.values = {.name = "rig_run.preload_error", .unit = "N"}, .label = "Standard error of the preload that the run implies", .real = true},
    {.label = NULL},
};

static const struct field fields_of_jst_rig_fit[] = {
    {.values = {.name = "rig_fit.bolt_stiffness", .unit = "N/mm"}, .label = "Stiffness of the bolt", .real = true},
    {.values = {.name = "rig_fit.member_stiffness", .unit = "N/mm"}, .label = "Stiffness of the clamped parts", .real = true},
    {.values = {.name = "rig_fit.joint_stiffness", .unit = "N/mm"}, .label = "Stiffness of both together", .real = true},
    {.values = {.name = "rig_fit.opening_force", .unit = "N", .may_be_nan = true}, .label = "Opening force", .real = true},
    {.values = {.name = "rig_fit.preload", .unit = "N", .may_be_nan = true}, .label = "Preload, as the opening force implies", .real = true},
    {.values = {.name = "rig_fit.bolt_stiffness_error", .unit = "N/mm", .may_be_nan = true}, .label = "Standard error of the bolt's stiffness", .real = true},
    {.values = {.name = "rig_fit.member_stiffness_error", .unit = "N/mm", .may_be_nan = true}, .label = "Standard error of the parts' stiffness", .real = true},
    {.values = {.name = "rig_fit.joint_stiffness_error", .unit = "N/mm", .may_be_nan = true}, .label = "Standard error of the joint's stiffness", .real = true},
    {.values = {.name = "rig_fit.opening_force_error", .unit = "N", .may_be_nan = true}, .label = "Standard error of the opening force", .real = true},
    {.values = {.name = "rig_fit.preload_error", .unit = "N", .may_be_nan = true}, .label = "Standard error of the preload", .real = true},
    {.values = {.name = "rig_fit.notes", .unit = ""}, .label = "Notes on validity"},
    {.values = {.name = "rig_fit.warnings", .unit = ""}, .label = "Those of the notes that put the stiffnesses in doubt"},
    {.label = NULL},
};

static const struct field fields_of_jst_model_agreement[] = {
    {.values = {.name = "model_agreement.bolt_deviation", .unit = ""}, .label = "Deviation of the nearest bolt model", .real = true},
    {.values = {.name = "model_agreement.member_deviation", .unit = ""}, .label = "Deviation of the nearest model of the clamped parts", .real = true},
    {.values = {.name = "model_agreement.notes", .unit = ""}, .label = "Notes on validity"},
    {.values = {.name = "model_agreement.warnings", .unit = ""}, .label = "Those of the notes that put the stiffnesses in doubt"},
    {.label = NULL},
};

static const struct field fields_of_jst_screw_forces[] = {
    {.values = {.name = "screw_forces.lead_angle", .unit = "rad"}, .label = "Lead angle on the pitch diameter", .real = true},
    {.values = {.name = "screw_forces.friction_angle", .unit = "rad"}, .label = "Friction angle, with the wedging of the flank", .real = true},
    {.values = {.name = "screw_forces.tightening_force", .unit = "N"}, .label = "Tightening force around the pitch circle", .real = true},
    {.values = {.name = "screw_forces.loosening_force", .unit = "N"}, .label = "Loosening force around the pitch circle", .real = true},
    {.values = {.name = "screw_forces.tightening_thread_torque", .unit = "N mm"}, .label = "Tightening torque in the thread alone", .real = true},
    {.values = {.name = "screw_forces.loosening_thread_torque", .unit = "N mm"}, .label = "Loosening torque in the thread alone", .real = true},
    {.values = {.name = "screw_forces.collar_torque", .unit = "N mm"}, .label = "Size of the friction torque on the collar", .real = true},
    {.values = {.name = "screw_forces.tightening_torque", .unit = "N mm"}, .label = "Tightening torque of thread and collar", .real = true},
    {.values = {.name = "screw_forces.loosening_torque", .unit = "N mm"}, .label = "Loosening torque of thread and collar", .real = true},
    {.values = {.name = "screw_forces.tightening_thread_efficiency", .unit = ""}, .label = "Efficiency of the thread alone", .real = true},
    {.values = {.name = "screw_forces.loosening_thread_efficiency", .unit = ""}, .label = "Efficiency as the load drives it; 0 if self-locking", .real = true},
    {.values = {.name = "screw_forces.tightening_efficiency", .unit = ""}, .label = "Efficiency of thread and collar", .real = true},
    {.values = {.name = "screw_forces.loosening_efficiency", .unit = ""}, .label = "Efficiency as the load drives both; 0 if it cannot", .real = true},
    {.values = {.name = "screw_forces.self_locking", .unit = ""}, .label = "1 if the thread alone holds the load, else 0"},
    {.values = {.name = "screw_forces.holds_load", .unit = ""}, .label = "1 if thread and collar hold the load, else 0"},
    {.values = {.name = "screw_forces.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_nut_load[] = {
    {.values = {.name = "nut_load.turns", .unit = ""}, .label = "Turns in the nut, of which the last may be a part"},
    {.values = {.name = "nut_load.first_turn_share", .unit = ""}, .label = "Share of the load on the turn at the bearing face", .real = true},
    {.values = {.name = "nut_load.peak_ratio", .unit = ""}, .label = "Greatest load per length, over its mean", .real = true},
    {.values = {.name = "nut_load.decay", .unit = "1/mm"}, .label = "The rate lambda at which the load falls along the nut", .real = true},
    {.values = {.name = "nut_load.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_screw_efficiency[] = {
    {.values = {.name = "screw_efficiency.lead_angle", .unit = "rad"}, .label = "Lead angle", .real = true},
    {.values = {.name = "screw_efficiency.tightening", .unit = ""}, .label = "Efficiency as the screw raises the load; 0 where it jams", .real = true},
    {.values = {.name = "screw_efficiency.loosening", .unit = ""}, .label = "Efficiency as the load drives the screw; 0 where it is self-locking", .real = true},
    {.label = NULL},
};

static const struct field fields_of_jst_selection[] = {
    {.values = {.name = "selection.diameter", .unit = "mm"}, .label = "Nominal diameter", .real = true},
    {.values = {.name = "selection.length", .unit = "mm"}, .label = "Length under the head", .real = true},
    {.values = {.name = "selection.torque", .unit = "N mm"}, .label = "Tightening torque", .real = true},
    {.values = {.name = "selection.governing_check", .unit = ""}, .label = "The check with the least margin"},
    {.values = {.name = "selection.safety", .unit = "", .may_be_infinite = true}, .label = "Its safety", .real = true},
    {.values = {.name = "selection.rejection", .unit = ""}, .label = "Why the next smaller size was rejected"},
    {.values = {.name = "selection.smaller_check", .unit = ""}, .label = "The check that governs there, if any was made"},
    {.values = {.name = "selection.smaller_safety", .unit = "", .may_be_nan = true, .may_be_infinite = true}, .label = "Its safety; NaN if no check was made", .real = true},
    {.values = {.name = "selection.notes", .unit = ""}, .label = "Notes on the selected bolt"},
    {.label = NULL},
};

static const struct field fields_of_jst_shigley[] = {
    {.values = {.name = "shigley.joint_constant", .unit = ""}, .label = "The bolt's share of the load", .real = true},
    {.values = {.name = "shigley.proof_load", .unit = "N"}, .label = "Proof load", .real = true},
    {.values = {.name = "shigley.preload", .unit = "N"}, .label = "Preload", .real = true},
    {.values = {.name = "shigley.torque", .unit = "N mm"}, .label = "Tightening torque", .real = true},
    {.values = {.name = "shigley.preload_stress", .unit = "MPa"}, .label = "Stress under the preload", .real = true},
    {.values = {.name = "shigley.bolt_stress", .unit = "MPa"}, .label = "Stress under the greatest load", .real = true},
    {.values = {.name = "shigley.stress_amplitude", .unit = "MPa"}, .label = "Stress amplitude", .real = true},
    {.values = {.name = "shigley.proof_safety", .unit = "", .may_be_infinite = true}, .label = "Proof load over the bolt's force", .real = true},
    {.values = {.name = "shigley.overload_safety", .unit = "", .may_be_infinite = true}, .label = "Factor on the load up to the proof load", .real = true},
    {.values = {.name = "shigley.separation_safety", .unit = "", .may_be_infinite = true}, .label = "Factor on the load up to separation", .real = true},
    {.values = {.name = "shigley.goodman_safety", .unit = "", .may_be_nan = true, .may_be_infinite = true}, .label = "Safety against fatigue by Goodman", .real = true},
    {.values = {.name = "shigley.goodman_made", .unit = ""}, .label = "1 if the fatigue check was made"},
    {.values = {.name = "shigley.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_sizing[] = {
    {.values = {.name = "sizing.required", .unit = "mm or mm2"}, .label = "The least dimension that is enough", .real = true},
    {.values = {.name = "sizing.provided", .unit = "mm or mm2"}, .label = "The dimension that this size has", .real = true},
    {.values = {.name = "sizing.force", .unit = "N"}, .label = "Force that the stress comes from", .real = true},
    {.values = {.name = "sizing.stress", .unit = "MPa"}, .label = "The stress or pressure in this size", .real = true},
    {.values = {.name = "sizing.allowed_stress", .unit = "MPa"}, .label = "Allowed stress, after any reduction for torsion", .real = true},
    {.values = {.name = "sizing.utilisation", .unit = ""}, .label = "Stress over allowed stress; the size is enough up to 1", .real = true},
    {.values = {.name = "sizing.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_spring_point[] = {
    {.values = {.name = "spring_point.load", .unit = "N or N mm"}, .label = "Force, at most the solid force; or moment", .real = true},
    {.values = {.name = "spring_point.travel", .unit = "mm or rad"}, .label = "Travel or wind-up from the unloaded state", .real = true},
    {.values = {.name = "spring_point.length", .unit = "mm"}, .label = "Length of the spring, or of a torsion spring's body", .real = true},
    {.values = {.name = "spring_point.uncorrected_stress", .unit = "MPa"}, .label = "Uncorrected stress in the coils", .real = true},
    {.values = {.name = "spring_point.stress", .unit = "MPa"}, .label = "Stress in the coils, with the chosen correction", .real = true},
    {.values = {.name = "spring_point.energy", .unit = "N mm"}, .label = "Work from the unloaded state", .real = true},
    {.values = {.name = "spring_point.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_spring_body[] = {
    {.values = {.name = "spring_body.index", .unit = ""}, .label = "Spring index D/d, or D/b", .real = true},
    {.values = {.name = "spring_body.outer_diameter", .unit = "mm"}, .label = "Outer diameter of the unloaded coils", .real = true},
    {.values = {.name = "spring_body.inner_diameter", .unit = "mm"}, .label = "Inner diameter of the unloaded coils", .real = true},
    {.values = {.name = "spring_body.active_coils", .unit = ""}, .label = "Active coils n", .real = true},
    {.values = {.name = "spring_body.total_coils", .unit = ""}, .label = "All coils; without hooks and legs", .real = true},
    {.values = {.name = "spring_body.stress_factor", .unit = ""}, .label = "Factor on the reported stresses", .real = true},
    {.values = {.name = "spring_body.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_spring_compression[] = {
    {.values = {.name = "spring_compression.rate", .unit = "N/mm"}, .label = "Rate k", .real = true},
    {.values = {.name = "spring_compression.free_length", .unit = "mm"}, .label = "Unloaded length L0", .real = true},
    {.values = {.name = "spring_compression.pitch", .unit = "mm"}, .label = "Pitch of the unloaded active coils", .real = true},
    {.values = {.name = "spring_compression.solid_length", .unit = "mm"}, .label = "Solid length Lc", .real = true},
    {.values = {.name = "spring_compression.solid_travel", .unit = "mm"}, .label = "Travel to the solid length", .real = true},
    {.values = {.name = "spring_compression.solid_force", .unit = "N"}, .label = "Force at the solid length", .real = true},
    {.values = {.name = "spring_compression.solid_stress", .unit = "MPa"}, .label = "Corrected stress at the solid length", .real = true},
    {.values = {.name = "spring_compression.gap_sum", .unit = "mm"}, .label = "Sum Sa of the gaps that should remain", .real = true},
    {.values = {.name = "spring_compression.least_length", .unit = "mm"}, .label = "Least working length Ln", .real = true},
    {.values = {.name = "spring_compression.usable_travel", .unit = "mm"}, .label = "Travel to the least working length", .real = true},
    {.values = {.name = "spring_compression.usable_force", .unit = "N"}, .label = "Force at the least working length", .real = true},
    {.values = {.name = "spring_compression.diameter_growth", .unit = "mm"}, .label = "Growth of the diameter when solid, ends free to turn", .real = true},
    {.values = {.name = "spring_compression.held_diameter_growth", .unit = "mm"}, .label = "Growth of the diameter when solid, ends held", .real = true},
    {.values = {.name = "spring_compression.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_spring_working[] = {
    {.values = {.name = "spring_working.lower_force", .unit = "N"}, .label = "F1, at most the solid force", .real = true},
    {.values = {.name = "spring_working.upper_force", .unit = "N"}, .label = "F2, at most the solid force", .real = true},
    {.values = {.name = "spring_working.lower_travel", .unit = "mm"}, .label = "Travel at F1", .real = true},
    {.values = {.name = "spring_working.upper_travel", .unit = "mm"}, .label = "Travel at F2", .real = true},
    {.values = {.name = "spring_working.lower_length", .unit = "mm"}, .label = "Length at F1", .real = true},
    {.values = {.name = "spring_working.upper_length", .unit = "mm"}, .label = "Length at F2", .real = true},
    {.values = {.name = "spring_working.lower_stress", .unit = "MPa"}, .label = "Corrected stress at F1", .real = true},
    {.values = {.name = "spring_working.upper_stress", .unit = "MPa"}, .label = "Corrected stress at F2", .real = true},
    {.values = {.name = "spring_working.stroke", .unit = "mm"}, .label = "Travel from F1 to F2", .real = true},
    {.values = {.name = "spring_working.work", .unit = "N mm"}, .label = "Work from F1 to F2", .real = true},
    {.values = {.name = "spring_working.energy", .unit = "N mm"}, .label = "Work from the free length to F2", .real = true},
    {.values = {.name = "spring_working.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_spring_buckling[] = {
    {.values = {.name = "spring_buckling.stable_length", .unit = "mm", .may_be_infinite = true}, .label = "Longest stable free length; infinite if guided", .real = true},
    {.values = {.name = "spring_buckling.travel", .unit = "mm", .may_be_infinite = true}, .label = "Travel at which it would buckle, or infinite", .real = true},
    {.values = {.name = "spring_buckling.safety", .unit = "", .may_be_infinite = true}, .label = "Buckling travel over the travel at F2, or else to solid", .real = true},
    {.values = {.name = "spring_buckling.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_spring_dynamics[] = {
    {.values = {.name = "spring_dynamics.wire_length", .unit = "mm"}, .label = "Length of the wire, loops and legs included", .real = true},
    {.values = {.name = "spring_dynamics.mass", .unit = "kg"}, .label = "Mass of the whole spring", .real = true},
    {.values = {.name = "spring_dynamics.active_mass", .unit = "kg"}, .label = "Mass of the active coils", .real = true},
    {.values = {.name = "spring_dynamics.surge_frequency", .unit = "Hz"}, .label = "Lowest natural frequency, both ends held", .real = true},
    {.values = {.name = "spring_dynamics.surge_ratio", .unit = "", .may_be_nan = true, .may_be_infinite = true}, .label = "Surge frequency over load.frequency; infinite for 0, NaN if unset", .real = true},
    {.values = {.name = "spring_dynamics.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_spring_extension[] = {
    {.values = {.name = "spring_extension.rate", .unit = "N/mm"}, .label = "Rate k", .real = true},
    {.values = {.name = "spring_extension.body_length", .unit = "mm"}, .label = "Length of the closed coils", .real = true},
    {.values = {.name = "spring_extension.free_length", .unit = "mm"}, .label = "Unloaded length L0, inside the loops", .real = true},
    {.values = {.name = "spring_extension.initial_stress", .unit = "MPa"}, .label = "Uncorrected stress of the initial tension", .real = true},
    {.values = {.name = "spring_extension.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_spring_tension[] = {
    {.values = {.name = "spring_tension.least", .unit = "N"}, .label = "Least initial tension; 0 by EN 13906-2", .real = true},
    {.values = {.name = "spring_tension.greatest", .unit = "N"}, .label = "Greatest initial tension", .real = true},
    {.values = {.name = "spring_tension.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_spring_hooks[] = {
    {.values = {.name = "spring_hooks.loop_factor", .unit = ""}, .label = "Curvature factor of the loop", .real = true},
    {.values = {.name = "spring_hooks.loop_stress", .unit = "MPa"}, .label = "Bending and tension inside the loop", .real = true},
    {.values = {.name = "spring_hooks.bend_factor", .unit = ""}, .label = "Curvature factor of the bend", .real = true},
    {.values = {.name = "spring_hooks.bend_stress", .unit = "MPa"}, .label = "Shear inside the bend from body to loop", .real = true},
    {.values = {.name = "spring_hooks.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_spring_torsion[] = {
    {.values = {.name = "spring_torsion.rate", .unit = "N mm/rad"}, .label = "Rate k", .real = true},
    {.values = {.name = "spring_torsion.body_length", .unit = "mm"}, .label = "Length of the unloaded, closed coils", .real = true},
    {.values = {.name = "spring_torsion.lower_angle", .unit = "rad"}, .label = "Wind-up at M1", .real = true},
    {.values = {.name = "spring_torsion.upper_angle", .unit = "rad"}, .label = "Wind-up at M2", .real = true},
    {.values = {.name = "spring_torsion.body_angle", .unit = "rad"}, .label = "Wind-up of the body alone at M2", .real = true},
    {.values = {.name = "spring_torsion.lower_stress", .unit = "MPa"}, .label = "Corrected bending stress at M1", .real = true},
    {.values = {.name = "spring_torsion.upper_stress", .unit = "MPa"}, .label = "Corrected bending stress at M2", .real = true},
    {.values = {.name = "spring_torsion.wound_mean_diameter", .unit = "mm"}, .label = "Mean diameter at M2", .real = true},
    {.values = {.name = "spring_torsion.wound_inner_diameter", .unit = "mm"}, .label = "Inner diameter at M2, to clear the arbor", .real = true},
    {.values = {.name = "spring_torsion.wound_length", .unit = "mm"}, .label = "Length of the body at M2", .real = true},
    {.values = {.name = "spring_torsion.work", .unit = "N mm"}, .label = "Work from M1 to M2", .real = true},
    {.values = {.name = "spring_torsion.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_spring_candidate[] = {
    {.values = {.name = "spring_candidate.grade", .unit = ""}, .label = "Grade of wire"},
    {.values = {.name = "spring_candidate.wire_diameter", .unit = "mm"}, .label = "Standard wire diameter d", .real = true},
    {.values = {.name = "spring_candidate.mean_diameter", .unit = "mm"}, .label = "Mean coil diameter D", .real = true},
    {.values = {.name = "spring_candidate.outer_diameter", .unit = "mm"}, .label = "Outer diameter of the unloaded coils", .real = true},
    {.values = {.name = "spring_candidate.active_coils", .unit = ""}, .label = "Active coils n", .real = true},
    {.values = {.name = "spring_candidate.free_length", .unit = "mm"}, .label = "Unloaded length; of the body for a torsion spring", .real = true},
    {.values = {.name = "spring_candidate.installed_length", .unit = "mm"}, .label = "Length at F1; of the wound body for a torsion spring", .real = true},
    {.values = {.name = "spring_candidate.mass", .unit = "kg"}, .label = "Mass of the whole spring", .real = true},
    {.values = {.name = "spring_candidate.surge_frequency", .unit = "Hz"}, .label = "Lowest natural frequency", .real = true},
    {.values = {.name = "spring_candidate.utilisation", .unit = ""}, .label = "Utilisation of its verdict, at most 1", .real = true},
    {.values = {.name = "spring_candidate.governing_limit", .unit = ""}, .label = "Limit that keeps a spring of this wire from being better"},
    {.values = {.name = "spring_candidate.notes", .unit = ""}, .label = "Notes of its verdict"},
    {.label = NULL},
};

static const struct field fields_of_jst_spring_mounting[] = {
    {.values = {.name = "spring_mounting.bolt_stiffness", .unit = "N/mm"}, .label = "Stiffness of bolt and spring in series", .real = true},
    {.values = {.name = "spring_mounting.load_factor", .unit = ""}, .label = "Share of an axial load that the bolt takes", .real = true},
    {.values = {.name = "spring_mounting.preload_loss", .unit = "N"}, .label = "Preload lost to mount.settling", .real = true},
    {.values = {.name = "spring_mounting.plain_preload_loss", .unit = "N"}, .label = "Preload that would be lost without the spring", .real = true},
    {.values = {.name = "spring_mounting.remaining_preload", .unit = "N"}, .label = "Preload after settling", .real = true},
    {.values = {.name = "spring_mounting.travel", .unit = "mm"}, .label = "The spring's travel under the preload", .real = true},
    {.values = {.name = "spring_mounting.length", .unit = "mm"}, .label = "Its length under the preload", .real = true},
    {.values = {.name = "spring_mounting.stress", .unit = "MPa"}, .label = "Its corrected stress under the preload", .real = true},
    {.values = {.name = "spring_mounting.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_spring_sizing[] = {
    {.values = {.name = "spring_sizing.least_wire_width", .unit = "mm"}, .label = "Diameter, or radial side, that the duty needs", .real = true},
    {.values = {.name = "spring_sizing.wire_width", .unit = "mm"}, .label = "Standard diameter, or radial side", .real = true},
    {.values = {.name = "spring_sizing.wire_height", .unit = "mm"}, .label = "The same diameter, or the axial side", .real = true},
    {.values = {.name = "spring_sizing.mean_diameter", .unit = "mm"}, .label = "Mean coil diameter D", .real = true},
    {.values = {.name = "spring_sizing.outer_diameter", .unit = "mm"}, .label = "Outer diameter of the coils", .real = true},
    {.values = {.name = "spring_sizing.wanted_rate", .unit = "N/mm"}, .label = "Rate that the duty asks for", .real = true},
    {.values = {.name = "spring_sizing.exact_coils", .unit = ""}, .label = "Active coils that would give that rate", .real = true},
    {.values = {.name = "spring_sizing.active_coils", .unit = ""}, .label = "Active coils, rounded", .real = true},
    {.values = {.name = "spring_sizing.total_coils", .unit = ""}, .label = "Active and end coils", .real = true},
    {.values = {.name = "spring_sizing.rate", .unit = "N/mm"}, .label = "Rate of the rounded spring", .real = true},
    {.values = {.name = "spring_sizing.travel", .unit = "mm"}, .label = "Its travel at F2", .real = true},
    {.values = {.name = "spring_sizing.stroke", .unit = "mm"}, .label = "Its travel from F1 to F2", .real = true},
    {.values = {.name = "spring_sizing.lower_force", .unit = "N"}, .label = "Its force one wanted stroke back from F2", .real = true},
    {.values = {.name = "spring_sizing.gap", .unit = "mm"}, .label = "Each gap between coils at F2", .real = true},
    {.values = {.name = "spring_sizing.gap_sum", .unit = "mm"}, .label = "All gaps at F2", .real = true},
    {.values = {.name = "spring_sizing.solid_length", .unit = "mm"}, .label = "Solid length Lc", .real = true},
    {.values = {.name = "spring_sizing.upper_length", .unit = "mm"}, .label = "Length at F2", .real = true},
    {.values = {.name = "spring_sizing.free_length", .unit = "mm"}, .label = "Unloaded length L0", .real = true},
    {.values = {.name = "spring_sizing.stress", .unit = "MPa"}, .label = "Stress at F2 with duty.correction", .real = true},
    {.values = {.name = "spring_sizing.peak_stress", .unit = "MPa"}, .label = "Stress at F2 with the curvature", .real = true},
    {.values = {.name = "spring_sizing.wire_volume", .unit = "mm3"}, .label = "Volume of the wire, to compare designs", .real = true},
    {.values = {.name = "spring_sizing.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_spring_strength[] = {
    {.values = {.name = "spring_strength.method", .unit = ""}, .label = "The method used"},
    {.values = {.name = "spring_strength.place", .unit = ""}, .label = "The place checked"},
    {.values = {.name = "spring_strength.stress_factor", .unit = ""}, .label = "Factor that the method puts on the stress", .real = true},
    {.values = {.name = "spring_strength.stress", .unit = "MPa"}, .label = "Stress, with that factor", .real = true},
    {.values = {.name = "spring_strength.allowed_stress", .unit = "MPa"}, .label = "Limit that the method sets", .real = true},
    {.values = {.name = "spring_strength.safety", .unit = "", .may_be_infinite = true}, .label = "Allowed stress over stress", .real = true},
    {.values = {.name = "spring_strength.allowed_load", .unit = "N or N mm"}, .label = "Force or moment that reaches the limit", .real = true},
    {.values = {.name = "spring_strength.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_spring_fatigue[] = {
    {.values = {.name = "spring_fatigue.method", .unit = ""}, .label = "The method used"},
    {.values = {.name = "spring_fatigue.place", .unit = ""}, .label = "The place checked"},
    {.values = {.name = "spring_fatigue.lower_stress", .unit = "MPa"}, .label = "Corrected stress at the lower load", .real = true},
    {.values = {.name = "spring_fatigue.upper_stress", .unit = "MPa"}, .label = "Corrected stress at the upper load", .real = true},
    {.values = {.name = "spring_fatigue.mean_stress", .unit = "MPa"}, .label = "Mean of the lower and the upper stress", .real = true},
    {.values = {.name = "spring_fatigue.amplitude", .unit = "MPa"}, .label = "Half the difference of upper and lower stress", .real = true},
    {.values = {.name = "spring_fatigue.allowed_upper_stress", .unit = "MPa"}, .label = "Upper stress on the limit line", .real = true},
    {.values = {.name = "spring_fatigue.endurance_amplitude", .unit = "MPa"}, .label = "Amplitude at the start of the limit line", .real = true},
    {.values = {.name = "spring_fatigue.safety", .unit = "", .may_be_infinite = true}, .label = "Allowed upper stress over upper stress", .real = true},
    {.values = {.name = "spring_fatigue.cycles", .unit = "", .may_be_infinite = true}, .label = "Life that the limit holds for", .real = true},
    {.values = {.name = "spring_fatigue.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_spring_cycle[] = {
    {.values = {.name = "spring_cycle.lower_stress", .unit = "MPa"}, .label = "Lower stress: the abscissa of EN 13906-1", .real = true},
    {.values = {.name = "spring_cycle.upper_stress", .unit = "MPa"}, .label = "Upper stress: its ordinate", .real = true},
    {.values = {.name = "spring_cycle.mean_stress", .unit = "MPa"}, .label = "Mean stress: Shigley's abscissa", .real = true},
    {.values = {.name = "spring_cycle.amplitude", .unit = "MPa"}, .label = "Stress amplitude: his ordinate", .real = true},
    {.label = NULL},
};

static const struct field fields_of_jst_dimensions[] = {
    {.values = {.name = "dimensions.grip", .unit = "mm"}, .label = "Thickness of layers and washers together", .real = true},
    {.values = {.name = "dimensions.shank_length", .unit = "mm"}, .label = "Plain shank within the grip", .real = true},
    {.values = {.name = "dimensions.free_thread_length", .unit = "mm"}, .label = "Thread within the grip", .real = true},
    {.values = {.name = "dimensions.head_bearing_diameter", .unit = "mm"}, .label = "Bearing diameter under the head", .real = true},
    {.values = {.name = "dimensions.far_bearing_diameter", .unit = "mm"}, .label = "Bearing diameter at the far end", .real = true},
    {.label = NULL},
};

static const struct field fields_of_jst_bolt_compliance[] = {
    {.values = {.name = "bolt_compliance.stiffness", .unit = "N/mm"}, .label = "Stiffness of the bolt", .real = true},
    {.values = {.name = "bolt_compliance.compliance", .unit = "mm/N"}, .label = "Compliance of the bolt", .real = true},
    {.values = {.name = "bolt_compliance.head", .unit = "mm/N"}, .label = "Compliance of the head", .real = true},
    {.values = {.name = "bolt_compliance.shank", .unit = "mm/N"}, .label = "Compliance of the plain shank", .real = true},
    {.values = {.name = "bolt_compliance.free_thread", .unit = "mm/N"}, .label = "Compliance of the thread within the grip", .real = true},
    {.values = {.name = "bolt_compliance.engaged_thread", .unit = "mm/N"}, .label = "Compliance of the engaged thread", .real = true},
    {.values = {.name = "bolt_compliance.nut", .unit = "mm/N"}, .label = "Compliance of the nut or the tapped part", .real = true},
    {.values = {.name = "bolt_compliance.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_member_compliance[] = {
    {.values = {.name = "member_compliance.stiffness", .unit = "N/mm"}, .label = "Stiffness of the clamped parts", .real = true},
    {.values = {.name = "member_compliance.compliance", .unit = "mm/N"}, .label = "Compliance of the clamped parts", .real = true},
    {.values = {.name = "member_compliance.cone", .unit = "mm/N"}, .label = "Compliance of the conical pieces", .real = true},
    {.values = {.name = "member_compliance.sleeve", .unit = "mm/N"}, .label = "Compliance of the cylindrical pieces", .real = true},
    {.values = {.name = "member_compliance.substitute_area", .unit = "mm2"}, .label = "Section of a uniform sleeve that is as stiff", .real = true},
    {.values = {.name = "member_compliance.body_diameter", .unit = "mm"}, .label = "Largest diameter of the stressed body", .real = true},
    {.values = {.name = "member_compliance.cone_slope", .unit = ""}, .label = "Tangent of the cones' half angle", .real = true},
    {.values = {.name = "member_compliance.notes", .unit = ""}, .label = "Notes on validity"},
    {.label = NULL},
};

static const struct field fields_of_jst_summary[] = {
    {.values = {.name = "summary.mean", .unit = "", .may_be_infinite = true}, .label = "Mean of the finite samples; infinite if there are none", .real = true},
    {.values = {.name = "summary.deviation", .unit = ""}, .label = "Standard deviation of the finite samples; 0 with fewer than two", .real = true},
    {.values = {.name = "summary.least", .unit = "", .may_be_infinite = true}, .label = "The lowest sample", .real = true},
    {.values = {.name = "summary.greatest", .unit = "", .may_be_infinite = true}, .label = "The highest sample, which may be infinite", .real = true},
    {.values = {.name = "summary.samples", .unit = ""}, .label = "All that were drawn"},
    {.values = {.name = "summary.failed", .unit = ""}, .label = "Samples whose calculation failed; see jst_study_first_failure()"},
    {.values = {.name = "summary.unchecked", .unit = ""}, .label = "Other samples without a value, as the check was not made"},
    {.values = {.name = "summary.infinite", .unit = ""}, .label = "Samples with an infinite value, such as a safety under no load"},
    {.label = NULL},
};

static const struct field fields_of_jst_probability[] = {
    {.values = {.name = "probability.probability", .unit = ""}, .label = "The share of all samples that are beyond the limit or undecided", .real = true},
    {.values = {.name = "probability.lower", .unit = ""}, .label = "Lower confidence bound, if no undecided sample is beyond the limit", .real = true},
    {.values = {.name = "probability.upper", .unit = ""}, .label = "Upper confidence bound, if every undecided sample is beyond the limit", .real = true},
    {.values = {.name = "probability.samples", .unit = ""}, .label = "All that were drawn"},
    {.values = {.name = "probability.beyond", .unit = ""}, .label = "Samples with a value beyond the limit"},
    {.values = {.name = "probability.undecided", .unit = ""}, .label = "Samples without a value: failed or unchecked"},
    {.label = NULL},
};

static const struct field fields_of_jst_importance[] = {
    {.values = {.name = "importance.variance_share", .unit = ""}, .label = "The variance that the input explains alone, from 0 to 1", .real = true},
    {.values = {.name = "importance.rank_correlation", .unit = ""}, .label = "Estimates Spearman's, -1 to 1; positive if both grow", .real = true},
    {.label = NULL},
};

static const struct field fields_of_jst_thread[] = {
    {.values = {.name = "thread.family", .unit = ""}, .label = "Family of the thread"},
    {.values = {.name = "thread.starts", .unit = ""}, .label = "Number of starts"},
    {.values = {.name = "thread.left_hand", .unit = ""}, .label = "1 for a left-hand thread, otherwise 0"},
    {.values = {.name = "thread.diameter", .unit = "mm"}, .label = "Major diameter d", .real = true},
    {.values = {.name = "thread.pitch", .unit = "mm"}, .label = "Pitch P", .real = true},
    {.values = {.name = "thread.lead", .unit = "mm"}, .label = "Travel in one turn", .real = true},
    {.values = {.name = "thread.pitch_diameter", .unit = "mm"}, .label = "Pitch diameter d2", .real = true},
    {.values = {.name = "thread.root_diameter", .unit = "mm"}, .label = "Root diameter d3 of the bolt", .real = true},
    {.values = {.name = "thread.nut_minor_diameter", .unit = "mm"}, .label = "Minor diameter D1 of the nut", .real = true},
    {.values = {.name = "thread.flank_angle", .unit = "rad"}, .label = "Angle of the loaded flank against the radius", .real = true},
    {.values = {.name = "thread.stress_area", .unit = "mm2"}, .label = "Tensile stress area As; the root area for Tr, S and Acme", .real = true},
    {.values = {.name = "thread.root_area", .unit = "mm2"}, .label = "Area at the root diameter", .real = true},
    {.label = NULL},
};

static const struct field fields_of_jst_thread_limits[] = {
    {.values = {.name = "thread_limits.max_diameter", .unit = "mm"}, .label = "Greatest major diameter of the bolt", .real = true},
    {.values = {.name = "thread_limits.min_diameter", .unit = "mm"}, .label = "Least major diameter of the bolt", .real = true},
    {.values = {.name = "thread_limits.max_pitch_diameter", .unit = "mm"}, .label = "Greatest pitch diameter of the bolt", .real = true},
    {.values = {.name = "thread_limits.min_pitch_diameter", .unit = "mm"}, .label = "Least pitch diameter of the bolt", .real = true},
    {.values = {.name = "thread_limits.nut_max_pitch_diameter", .unit = "mm"}, .label = "Greatest pitch diameter of the nut; the least is d2", .real = true},
    {.values = {.name = "thread_limits.nut_max_minor_diameter", .unit = "mm"}, .label = "Greatest minor diameter of the nut; the least is D1", .real = true},
    {.label = NULL},
};

static const struct field fields_of_jst_tightening[] = {
    {.values = {.name = "tightening.preload", .unit = "N"}, .label = "Preload", .real = true},
    {.values = {.name = "tightening.torque", .unit = "N mm"}, .label = "Tightening torque", .real = true},
    {.values = {.name = "tightening.thread_torque", .unit = "N mm"}, .label = "Torque in the thread", .real = true},
    {.values = {.name = "tightening.bearing_torque", .unit = "N mm"}, .label = "Torque under the part that turns", .real = true},
    {.values = {.name = "tightening.lead_angle", .unit = "rad"}, .label = "Lead angle of the thread", .real = true},
    {.values = {.name = "tightening.friction_angle", .unit = "rad"}, .label = "Friction angle of the thread", .real = true},
    {.values = {.name = "tightening.friction_diameter", .unit = "mm"}, .label = "Mean diameter of the bearing face that turns", .real = true},
    {.values = {.name = "tightening.nut_factor", .unit = ""}, .label = "Torque over preload and nominal diameter", .real = true},
    {.values = {.name = "tightening.core_stress", .unit = "MPa"}, .label = "Preload over the thread's root area", .real = true},
    {.label = NULL},
};

static const struct field fields_of_jst_outcome[] = {
    {.values = {.name = "outcome.state", .unit = ""}, .label = "How the check ended"},
    {.values = {.name = "outcome.safety", .unit = "", .may_be_nan = true, .may_be_infinite = true}, .label = "Capacity over demand", .real = true},
    {.values = {.name = "outcome.required_safety", .unit = "", .may_be_nan = true}, .label = "Safety required", .real = true},
    {.values = {.name = "outcome.demand", .unit = "", .may_be_nan = true}, .label = "What is asked of the part", .real = true},
    {.values = {.name = "outcome.capacity", .unit = "", .may_be_nan = true, .may_be_infinite = true}, .label = "What the part can bear", .real = true},
    {.values = {.name = "outcome.load_case", .unit = ""}, .label = "Index of the worst load case"},
    {.values = {.name = "outcome.notes", .unit = ""}, .label = "Notes on validity"},
    {.values = {.name = "outcome.utilisation", .unit = "", .may_be_nan = true, .may_be_infinite = true}, .label = "Required safety divided by the safety reached", .real = true},
    {.label = NULL},
};

static const struct field fields_of_jst_verdict[] = {
    {.values = {.name = "verdict.passed", .unit = ""}, .label = "1 if every check that applies was made and passed"},
    {.values = {.name = "verdict.state", .unit = ""}, .label = "State of the worst check"},
    {.values = {.name = "verdict.governing_check", .unit = ""}, .label = "The check with the least margin"},
    {.values = {.name = "verdict.load_case", .unit = ""}, .label = "Index of the worst load case"},
    {.values = {.name = "verdict.safety", .unit = "", .may_be_nan = true, .may_be_infinite = true}, .label = "Safety in the governing check", .real = true},
    {.values = {.name = "verdict.required_safety", .unit = ""}, .label = "Safety required in the governing check", .real = true},
    {.values = {.name = "verdict.failed_checks", .unit = ""}, .label = "One bit for each check that failed"},
    {.values = {.name = "verdict.unmade_checks", .unit = ""}, .label = "One bit for each check that was not made"},
    {.values = {.name = "verdict.notes", .unit = ""}, .label = "Notes on validity"},
    {.values = {.name = "verdict.utilisation", .unit = "", .may_be_infinite = true}, .label = "Greatest utilisation of any check", .real = true},
    {.values = {.name = "verdict.warnings", .unit = ""}, .label = "Notes that can make a pass untrue"},
    {.label = NULL},
};

static const struct field fields_of_jst_window[] = {
    {.values = {.name = "window.state", .unit = ""}, .label = "Whether there is a window"},
    {.values = {.name = "window.least_torque", .unit = "N mm", .may_be_nan = true}, .label = "Least nominal torque that passes", .real = true},
    {.values = {.name = "window.greatest_torque", .unit = "N mm", .may_be_nan = true}, .label = "Greatest nominal torque that passes", .real = true},
    {.values = {.name = "window.least_check", .unit = ""}, .label = "The check that limits the torque from below"},
    {.values = {.name = "window.greatest_check", .unit = ""}, .label = "The check that limits the torque from above"},
    {.values = {.name = "window.drawing_torque", .unit = "N mm", .may_be_nan = true}, .label = "Rounded torque for the drawing", .real = true},
    {.values = {.name = "window.drawing_tolerance", .unit = "N mm", .may_be_nan = true}, .label = "Tolerance of that torque, either way", .real = true},
    {.values = {.name = "window.needed_torque", .unit = "N mm", .may_be_nan = true}, .label = "Torque that least_check needs, if two checks conflict", .real = true},
    {.values = {.name = "window.allowed_torque", .unit = "N mm", .may_be_nan = true}, .label = "Torque that greatest_check allows, if two checks conflict", .real = true},
    {.values = {.name = "window.warnings", .unit = ""}, .label = "The warnings of the verdicts at both ends of the window"},
    {.label = NULL},
};

static const struct field fields_of_jst_wire[] = {
    {.values = {.name = "wire.family", .unit = ""}, .label = "Family of the wire"},
    {.values = {.name = "wire.modulus", .unit = "MPa"}, .label = "Young's modulus E", .real = true},
    {.values = {.name = "wire.shear_modulus", .unit = "MPa"}, .label = "Shear modulus G", .real = true},
    {.values = {.name = "wire.density", .unit = "kg/m3"}, .label = "Density", .real = true},
    {.label = NULL},
};

const struct field *const structs[] = {
    fields_of_jst_contact_summary,
    fields_of_jst_contact_share,
    fields_of_jst_contact_zone,
    fields_of_jst_contact_ring,
    fields_of_jst_curved_section,
    fields_of_jst_disc_size,
    fields_of_jst_disc_stack,
    fields_of_jst_disc_point,
    fields_of_jst_disc_candidate,
    fields_of_jst_elastic_stiffness,
    fields_of_jst_elastic_point,
    fields_of_jst_elastic_interface,
    fields_of_jst_eye_section,
    fields_of_jst_eye_fibre,
    fields_of_jst_eye_analysis,
    fields_of_jst_eye_movement,
    fields_of_jst_eye_mounting,
    fields_of_jst_eye_size,
    fields_of_jst_eye_lift,
    fields_of_jst_bolt,
    fields_of_jst_nut,
    fields_of_jst_washer,
    fields_of_jst_opening_fit,
    fields_of_jst_slope_fit,
    fields_of_jst_combined_fit,
    fields_of_jst_model_rank,
    fields_of_jst_joint_spring,
    fields_of_jst_stiffness,
    fields_of_jst_load_share,
    fields_of_jst_diagram,
    fields_of_jst_nasa_preloads,
    fields_of_jst_nasa_introduction,
    fields_of_jst_nasa_margins,
    fields_of_jst_nasa_torque_test,
    fields_of_jst_part_load,
    fields_of_jst_bolt_load,
    fields_of_jst_assembly,
    fields_of_jst_verification,
    fields_of_jst_bending,
    fields_of_jst_stripping,
    fields_of_jst_curve_branch,
    fields_of_jst_frame_fit,
    fields_of_jst_rig_run,
    fields_of_jst_rig_fit,
    fields_of_jst_model_agreement,
    fields_of_jst_screw_forces,
    fields_of_jst_nut_load,
    fields_of_jst_screw_efficiency,
    fields_of_jst_selection,
    fields_of_jst_shigley,
    fields_of_jst_sizing,
    fields_of_jst_spring_point,
    fields_of_jst_spring_body,
    fields_of_jst_spring_compression,
    fields_of_jst_spring_working,
    fields_of_jst_spring_buckling,
    fields_of_jst_spring_dynamics,
    fields_of_jst_spring_extension,
    fields_of_jst_spring_tension,
    fields_of_jst_spring_hooks,
    fields_of_jst_spring_torsion,
    fields_of_jst_spring_candidate,
    fields_of_jst_spring_mounting,
    fields_of_jst_spring_sizing,
    fields_of_jst_spring_strength,
    fields_of_jst_spring_fatigue,
    fields_of_jst_spring_cycle,
    fields_of_jst_dimensions,
    fields_of_jst_bolt_compliance,
    fields_of_jst_member_compliance,
    fields_of_jst_summary,
    fields_of_jst_probability,
    fields_of_jst_importance,
    fields_of_jst_thread,
    fields_of_jst_thread_limits,
    fields_of_jst_tightening,
    fields_of_jst_outcome,
    fields_of_jst_verdict,
    fields_of_jst_window,
    fields_of_jst_wire,
    NULL,
};

static union value call_jst_contact_new(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_contact_new((const jst_joint *)values[0].pointer, (double)values[1].real, (jst_contact **)values[2].pointer)};
}

static union value call_jst_contact_free(const union value *values)
{
    jst_contact_free((jst_contact *)values[0].pointer);
    return (union value){0};
}

static union value call_jst_contact_compliance(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_contact_compliance((const jst_contact *)values[0].pointer, (double *)values[1].pointer)};
}

static union value call_jst_contact_bolt_force(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_contact_bolt_force((const jst_contact *)values[0].pointer, (double)values[1].real, (double)values[2].real, (double *)values[3].pointer)};
}

static union value call_jst_contact_summarise(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_contact_summarise((const jst_contact *)values[0].pointer, (jst_contact_summary *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_contact_share_load(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_contact_share_load((const jst_contact *)values[0].pointer, (double)values[1].real, (double)values[2].real, (jst_contact_share *)values[3].pointer, (size_t)values[4].integer)};
}

static union value call_jst_contact_interface(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_contact_interface((const jst_contact *)values[0].pointer, (double)values[1].real, (double)values[2].real, (size_t)values[3].integer, (jst_contact_zone *)values[4].pointer, (size_t)values[5].integer)};
}

static union value call_jst_contact_pressure(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_contact_pressure((const jst_contact *)values[0].pointer, (double)values[1].real, (double)values[2].real, (size_t)values[3].integer, (size_t)values[4].integer, (const double *)values[5].pointer, (double *)values[6].pointer)};
}

static union value call_jst_contact_gap(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_contact_gap((const jst_contact *)values[0].pointer, (double)values[1].real, (double)values[2].real, (size_t)values[3].integer, (size_t)values[4].integer, (const double *)values[5].pointer, (double *)values[6].pointer)};
}

static union value call_jst_contact_outline(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_contact_outline((const jst_contact *)values[0].pointer, (size_t)values[1].integer, (jst_contact_ring *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_contact_field(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_contact_field((const jst_contact *)values[0].pointer, (double)values[1].real, (double)values[2].real, (size_t)values[3].integer, (const double *)values[4].pointer, (size_t)values[5].integer, (const double *)values[6].pointer, (jst_elastic_point *)values[7].pointer, (size_t)values[8].integer)};
}

static union value call_jst_curved_circle(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_curved_circle((double)values[0].real, (double)values[1].real, (jst_curved_section *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_curved_hollow_circle(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_curved_hollow_circle((double)values[0].real, (double)values[1].real, (double)values[2].real, (jst_curved_section *)values[3].pointer, (size_t)values[4].integer)};
}

static union value call_jst_curved_ellipse(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_curved_ellipse((double)values[0].real, (double)values[1].real, (double)values[2].real, (jst_curved_section *)values[3].pointer, (size_t)values[4].integer)};
}

static union value call_jst_curved_rectangle(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_curved_rectangle((double)values[0].real, (double)values[1].real, (double)values[2].real, (jst_curved_section *)values[3].pointer, (size_t)values[4].integer)};
}

static union value call_jst_curved_trapezoid(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_curved_trapezoid((double)values[0].real, (double)values[1].real, (double)values[2].real, (double)values[3].real, (jst_curved_section *)values[4].pointer, (size_t)values[5].integer)};
}

static union value call_jst_curved_stress(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_curved_stress((const jst_curved_section *)values[0].pointer, (double)values[1].real, (double)values[2].real, (double)values[3].real, (double *)values[4].pointer)};
}

static union value call_jst_curved_elastic_stress(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_curved_elastic_stress((const jst_curved_section *)values[0].pointer, (double)values[1].real, (double)values[2].real, (double)values[3].real, (double)values[4].real, (double)values[5].real, (double *)values[6].pointer)};
}

static union value call_jst_curved_note_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_curved_note_name((uint64_t)values[0].integer)};
}

static union value call_jst_curved_note_text(const union value *values)
{
    return (union value){.pointer = (void *)jst_curved_note_text((uint64_t)values[0].integer)};
}

static union value call_jst_disc_force(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_disc_force((double)values[0].real, (double)values[1].real, (double)values[2].real, (double)values[3].real, (double)values[4].real, (double)values[5].real, (double *)values[6].pointer)};
}

static union value call_jst_disc_size_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_disc_size_name((size_t)values[0].integer)};
}

static union value call_jst_disc_size_lookup(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_disc_size_lookup((const char *)values[0].pointer, (jst_disc_size *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_disc_note_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_disc_note_name((uint64_t)values[0].integer)};
}

static union value call_jst_disc_note_text(const union value *values)
{
    return (union value){.pointer = (void *)jst_disc_note_text((uint64_t)values[0].integer)};
}

static union value call_jst_disc_new(const union value *values)
{
    (void)values;
    return (union value){.pointer = (void *)jst_disc_new()};
}

static union value call_jst_disc_copy(const union value *values)
{
    return (union value){.pointer = (void *)jst_disc_copy((const jst_disc *)values[0].pointer)};
}

static union value call_jst_disc_free(const union value *values)
{
    jst_disc_free((jst_disc *)values[0].pointer);
    return (union value){0};
}

static union value call_jst_disc_input(const union value *values)
{
    return (union value){.pointer = (void *)jst_disc_input((size_t)values[0].integer)};
}

static union value call_jst_disc_set(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_disc_set((jst_disc *)values[0].pointer, (const char *)values[1].pointer, (double)values[2].real)};
}

static union value call_jst_disc_get(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_disc_get((const jst_disc *)values[0].pointer, (const char *)values[1].pointer, (double *)values[2].pointer)};
}

static union value call_jst_disc_unset(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_disc_unset((jst_disc *)values[0].pointer, (const char *)values[1].pointer)};
}

static union value call_jst_disc_set_text(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_disc_set_text((jst_disc *)values[0].pointer, (const char *)values[1].pointer, (const char *)values[2].pointer)};
}

static union value call_jst_disc_get_text(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_disc_get_text((const jst_disc *)values[0].pointer, (const char *)values[1].pointer, (char *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_disc_origin(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_disc_origin((const jst_disc *)values[0].pointer, (const char *)values[1].pointer, (jst_origin *)values[2].pointer)};
}

static union value call_jst_disc_analyse(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_disc_analyse((const jst_disc *)values[0].pointer, (jst_disc_stack *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_disc_at_deflection(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_disc_at_deflection((const jst_disc *)values[0].pointer, (double)values[1].real, (jst_disc_point *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_disc_at_force(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_disc_at_force((const jst_disc *)values[0].pointer, (double)values[1].real, (jst_disc_point *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_disc_characteristic(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_disc_characteristic((const jst_disc *)values[0].pointer, (size_t)values[1].integer, (jst_disc_point *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_disc_verdict(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_disc_verdict((const jst_disc *)values[0].pointer, (jst_verdict *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_disc_assess(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_disc_assess((const jst_disc *)values[0].pointer, (jst_assessment **)values[1].pointer)};
}

static union value call_jst_disc_design(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_disc_design((const jst_disc *)values[0].pointer, (size_t)values[1].integer, (jst_disc_candidate *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_disc_apply_design(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_disc_apply_design((jst_disc *)values[0].pointer, (size_t)values[1].integer)};
}

static union value call_jst_disc_result(const union value *values)
{
    return (union value){.pointer = (void *)jst_disc_result((size_t)values[0].integer)};
}

static union value call_jst_disc_evaluate(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_disc_evaluate((const jst_disc *)values[0].pointer, (size_t)values[1].integer, (const char *const *)values[2].pointer, (double *)values[3].pointer)};
}

static union value call_jst_disc_sweep(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_disc_sweep((const jst_disc *)values[0].pointer, (size_t)values[1].integer, (size_t)values[2].integer, (const char *const *)values[3].pointer, (const double *const *)values[4].pointer, (size_t)values[5].integer, (const char *const *)values[6].pointer, (double *const *)values[7].pointer, (int32_t *)values[8].pointer, (unsigned)values[9].integer)};
}

static union value call_jst_study_of_disc(const union value *values)
{
    return (union value){.pointer = (void *)jst_study_of_disc((const jst_disc *)values[0].pointer)};
}

static union value call_jst_member_stiffness_elastic_rigid(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_member_stiffness_elastic_rigid((const jst_joint *)values[0].pointer, (double *)values[1].pointer)};
}

static union value call_jst_member_stiffness_elastic_uniform(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_member_stiffness_elastic_uniform((const jst_joint *)values[0].pointer, (double *)values[1].pointer)};
}

static union value call_jst_joint_elastic_stiffness(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_elastic_stiffness((const jst_joint *)values[0].pointer, (jst_member_model)values[1].integer, (double)values[2].real, (jst_elastic_stiffness *)values[3].pointer, (size_t)values[4].integer)};
}

static union value call_jst_joint_elastic_field(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_elastic_field((const jst_joint *)values[0].pointer, (jst_member_model)values[1].integer, (double)values[2].real, (size_t)values[3].integer, (const double *)values[4].pointer, (size_t)values[5].integer, (const double *)values[6].pointer, (jst_elastic_point *)values[7].pointer, (size_t)values[8].integer)};
}

static union value call_jst_joint_elastic_interface(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_elastic_interface((const jst_joint *)values[0].pointer, (jst_member_model)values[1].integer, (double)values[2].real, (size_t)values[3].integer, (jst_elastic_interface *)values[4].pointer, (size_t)values[5].integer)};
}

static union value call_jst_joint_elastic_pressure(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_elastic_pressure((const jst_joint *)values[0].pointer, (jst_member_model)values[1].integer, (double)values[2].real, (size_t)values[3].integer, (size_t)values[4].integer, (const double *)values[5].pointer, (double *)values[6].pointer)};
}

static union value call_jst_elastic_solution_new(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_elastic_solution_new((const jst_joint *)values[0].pointer, (jst_member_model)values[1].integer, (jst_elastic_solution **)values[2].pointer)};
}

static union value call_jst_elastic_solution_free(const union value *values)
{
    jst_elastic_solution_free((jst_elastic_solution *)values[0].pointer);
    return (union value){0};
}

static union value call_jst_elastic_solution_field(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_elastic_solution_field((const jst_elastic_solution *)values[0].pointer, (double)values[1].real, (size_t)values[2].integer, (const double *)values[3].pointer, (size_t)values[4].integer, (const double *)values[5].pointer, (jst_elastic_point *)values[6].pointer, (size_t)values[7].integer)};
}

static union value call_jst_elastic_solution_interface(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_elastic_solution_interface((const jst_elastic_solution *)values[0].pointer, (double)values[1].real, (size_t)values[2].integer, (jst_elastic_interface *)values[3].pointer, (size_t)values[4].integer)};
}

static union value call_jst_elastic_solution_pressure(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_elastic_solution_pressure((const jst_elastic_solution *)values[0].pointer, (double)values[1].real, (size_t)values[2].integer, (size_t)values[3].integer, (const double *)values[4].pointer, (double *)values[5].pointer)};
}

static union value call_jst_eye_new(const union value *values)
{
    (void)values;
    return (union value){.pointer = (void *)jst_eye_new()};
}

static union value call_jst_eye_copy(const union value *values)
{
    return (union value){.pointer = (void *)jst_eye_copy((const jst_eye *)values[0].pointer)};
}

static union value call_jst_eye_free(const union value *values)
{
    jst_eye_free((jst_eye *)values[0].pointer);
    return (union value){0};
}

static union value call_jst_eye_set_ring(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_set_ring((jst_eye *)values[0].pointer, (jst_eye_kind)values[1].integer, (double)values[2].real, (double)values[3].real)};
}

static union value call_jst_eye_set_shank(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_set_shank((jst_eye *)values[0].pointer, (double)values[1].real, (double)values[2].real)};
}

static union value call_jst_eye_set_material(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_set_material((jst_eye *)values[0].pointer, (double)values[1].real, (double)values[2].real, (double)values[3].real)};
}

static union value call_jst_eye_set_load(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_set_load((jst_eye *)values[0].pointer, (double)values[1].real, (double)values[2].real)};
}

static union value call_jst_eye_set_theory(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_set_theory((jst_eye *)values[0].pointer, (jst_beam_theory)values[1].integer)};
}

static union value call_jst_eye_set_safety(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_set_safety((jst_eye *)values[0].pointer, (jst_eye_criterion)values[1].integer, (double)values[2].real)};
}

static union value call_jst_eye_use_size(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_use_size((jst_eye *)values[0].pointer, (const char *)values[1].pointer)};
}

static union value call_jst_eye_mount(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_mount((jst_eye *)values[0].pointer, (const jst_joint *)values[1].pointer, (double)values[2].real)};
}

static union value call_jst_eye_peak_stress(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_peak_stress((const jst_eye *)values[0].pointer, (jst_beam_theory)values[1].integer, (double *)values[2].pointer, (double *)values[3].pointer)};
}

static union value call_jst_eye_analyse(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_analyse((const jst_eye *)values[0].pointer, (jst_eye_analysis *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_eye_largest_force(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_largest_force((const jst_eye *)values[0].pointer, (double)values[1].real, (double *)values[2].pointer)};
}

static union value call_jst_eye_section_at(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_section_at((const jst_eye *)values[0].pointer, (jst_eye_part)values[1].integer, (double)values[2].real, (jst_eye_section *)values[3].pointer, (size_t)values[4].integer)};
}

static union value call_jst_eye_sample(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_sample((const jst_eye *)values[0].pointer, (jst_eye_part)values[1].integer, (size_t)values[2].integer, (jst_eye_section *)values[3].pointer, (size_t)values[4].integer)};
}

static union value call_jst_eye_fibre_at(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_fibre_at((const jst_eye *)values[0].pointer, (jst_eye_part)values[1].integer, (double)values[2].real, (double)values[3].real, (jst_eye_fibre *)values[4].pointer, (size_t)values[5].integer)};
}

static union value call_jst_eye_stress_at(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_stress_at((const jst_eye *)values[0].pointer, (jst_eye_part)values[1].integer, (double)values[2].real, (double)values[3].real, (double)values[4].real, (jst_eye_fibre *)values[5].pointer, (size_t)values[6].integer)};
}

static union value call_jst_eye_redundants(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_redundants((const jst_eye *)values[0].pointer, (jst_eye_section *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_eye_displacement(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_displacement((const jst_eye *)values[0].pointer, (jst_eye_movement *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_eye_displacement_at(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_displacement_at((const jst_eye *)values[0].pointer, (double)values[1].real, (jst_eye_movement *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_eye_check_mounting(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_check_mounting((const jst_eye *)values[0].pointer, (jst_eye_mounting *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_eye_size_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_eye_size_name((size_t)values[0].integer)};
}

static union value call_jst_eye_size_lookup(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_size_lookup((const char *)values[0].pointer, (jst_eye_size *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_eye_rated_load(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_rated_load((const char *)values[0].pointer, (double)values[1].real, (double *)values[2].pointer)};
}

static union value call_jst_eye_input(const union value *values)
{
    return (union value){.pointer = (void *)jst_eye_input((size_t)values[0].integer)};
}

static union value call_jst_eye_set(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_set((jst_eye *)values[0].pointer, (const char *)values[1].pointer, (double)values[2].real)};
}

static union value call_jst_eye_get(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_get((const jst_eye *)values[0].pointer, (const char *)values[1].pointer, (double *)values[2].pointer)};
}

static union value call_jst_eye_unset(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_unset((jst_eye *)values[0].pointer, (const char *)values[1].pointer)};
}

static union value call_jst_eye_set_text(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_set_text((jst_eye *)values[0].pointer, (const char *)values[1].pointer, (const char *)values[2].pointer)};
}

static union value call_jst_eye_get_text(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_get_text((const jst_eye *)values[0].pointer, (const char *)values[1].pointer, (char *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_eye_origin(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_origin((const jst_eye *)values[0].pointer, (const char *)values[1].pointer, (jst_origin *)values[2].pointer)};
}

static union value call_jst_eye_note_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_eye_note_name((uint64_t)values[0].integer)};
}

static union value call_jst_eye_note_text(const union value *values)
{
    return (union value){.pointer = (void *)jst_eye_note_text((uint64_t)values[0].integer)};
}

static union value call_jst_eye_analyse_lift(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_analyse_lift((const jst_eye *)values[0].pointer, (jst_eye_lift *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_eye_verdict(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_verdict((const jst_eye *)values[0].pointer, (jst_verdict *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_eye_assess(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_assess((const jst_eye *)values[0].pointer, (jst_assessment **)values[1].pointer)};
}

static union value call_jst_bolt_lookup(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_bolt_lookup((const char *)values[0].pointer, (jst_bolt *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_bolt_designation(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_bolt_designation((const char *)values[0].pointer, (char *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_part_designation(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_part_designation((const char *)values[0].pointer, (char *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_part_reading(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_part_reading((const char *)values[0].pointer, (size_t)values[1].integer, (char *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_nut_lookup(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_nut_lookup((const char *)values[0].pointer, (const char *)values[1].pointer, (jst_nut *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_washer_lookup(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_washer_lookup((const char *)values[0].pointer, (const char *)values[1].pointer, (jst_washer *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_hole_lookup(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_hole_lookup((jst_hole_series)values[0].integer, (const char *)values[1].pointer, (double *)values[2].pointer)};
}

static union value call_jst_fitted_shank_lookup(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_fitted_shank_lookup((const char *)values[0].pointer, (double *)values[1].pointer)};
}

static union value call_jst_bolt_standard_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_bolt_standard_name((size_t)values[0].integer)};
}

static union value call_jst_nut_standard_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_nut_standard_name((size_t)values[0].integer)};
}

static union value call_jst_washer_standard_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_washer_standard_name((size_t)values[0].integer)};
}

static union value call_jst_hole_series_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_hole_series_name((size_t)values[0].integer)};
}

static union value call_jst_standard_size_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_standard_size_name((const char *)values[0].pointer, (size_t)values[1].integer)};
}

static union value call_jst_bolt_preferred_length(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_bolt_preferred_length((const char *)values[0].pointer, (const char *)values[1].pointer, (size_t)values[2].integer, (double *)values[3].pointer)};
}

static union value call_jst_fit_opening(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_fit_opening((const double *)values[0].pointer, (const double *)values[1].pointer, (size_t)values[2].integer, (unsigned)values[3].integer, (jst_opening_fit *)values[4].pointer, (size_t)values[5].integer)};
}

static union value call_jst_fit_opening_between(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_fit_opening_between((const double *)values[0].pointer, (const double *)values[1].pointer, (size_t)values[2].integer, (unsigned)values[3].integer, (double)values[4].real, (double)values[5].real, (jst_opening_fit *)values[6].pointer, (size_t)values[7].integer)};
}

static union value call_jst_fit_slope(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_fit_slope((const double *)values[0].pointer, (const double *)values[1].pointer, (size_t)values[2].integer, (double)values[3].real, (double)values[4].real, (jst_slope_fit *)values[5].pointer, (size_t)values[6].integer)};
}

static union value call_jst_fit_combine(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_fit_combine((const double *)values[0].pointer, (size_t)values[1].integer, (const double *)values[2].pointer, (size_t)values[3].integer, (unsigned)values[4].integer, (jst_combined_fit *)values[5].pointer, (size_t)values[6].integer)};
}

static union value call_jst_fit_rank_bolt_models(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_fit_rank_bolt_models((const jst_joint *)values[0].pointer, (double)values[1].real, (size_t)values[2].integer, (jst_model_rank *)values[3].pointer, (size_t)values[4].integer, (size_t *)values[5].pointer)};
}

static union value call_jst_fit_rank_member_models(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_fit_rank_member_models((const jst_joint *)values[0].pointer, (double)values[1].real, (size_t)values[2].integer, (jst_model_rank *)values[3].pointer, (size_t)values[4].integer, (size_t *)values[5].pointer)};
}

static union value call_jst_fit_note_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_fit_note_name((uint64_t)values[0].integer)};
}

static union value call_jst_fit_note_text(const union value *values)
{
    return (union value){.pointer = (void *)jst_fit_note_text((uint64_t)values[0].integer)};
}

static union value call_jst_joint_note_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_joint_note_name((uint64_t)values[0].integer)};
}

static union value call_jst_joint_note_text(const union value *values)
{
    return (union value){.pointer = (void *)jst_joint_note_text((uint64_t)values[0].integer)};
}

static union value call_jst_joint_new(const union value *values)
{
    (void)values;
    return (union value){.pointer = (void *)jst_joint_new()};
}

static union value call_jst_joint_copy(const union value *values)
{
    return (union value){.pointer = (void *)jst_joint_copy((const jst_joint *)values[0].pointer)};
}

static union value call_jst_joint_free(const union value *values)
{
    jst_joint_free((jst_joint *)values[0].pointer);
    return (union value){0};
}

static union value call_jst_joint_use_bolt(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_use_bolt((jst_joint *)values[0].pointer, (const char *)values[1].pointer)};
}

static union value call_jst_joint_use_class(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_use_class((jst_joint *)values[0].pointer, (const char *)values[1].pointer)};
}

static union value call_jst_joint_use_nut(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_use_nut((jst_joint *)values[0].pointer, (const char *)values[1].pointer)};
}

static union value call_jst_joint_use_washer(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_use_washer((jst_joint *)values[0].pointer, (jst_end)values[1].integer, (const char *)values[2].pointer)};
}

static union value call_jst_joint_use_hole(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_use_hole((jst_joint *)values[0].pointer, (jst_hole_series)values[1].integer, (double)values[2].real)};
}

static union value call_jst_joint_set_thread(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_set_thread((jst_joint *)values[0].pointer, (const char *)values[1].pointer)};
}

static union value call_jst_joint_set_head(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_set_head((jst_joint *)values[0].pointer, (jst_head)values[1].integer, (double)values[2].real, (double)values[3].real)};
}

static union value call_jst_joint_add_shank(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_add_shank((jst_joint *)values[0].pointer, (double)values[1].real, (double)values[2].real, (double)values[3].real)};
}

static union value call_jst_joint_clear_shanks(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_clear_shanks((jst_joint *)values[0].pointer)};
}

static union value call_jst_joint_set_bolt_modulus(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_set_bolt_modulus((jst_joint *)values[0].pointer, (double)values[1].real)};
}

static union value call_jst_joint_set_bolt_strength(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_set_bolt_strength((jst_joint *)values[0].pointer, (double)values[1].real, (double)values[2].real)};
}

static union value call_jst_joint_set_nut(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_set_nut((jst_joint *)values[0].pointer, (double)values[1].real, (double)values[2].real)};
}

static union value call_jst_joint_set_tapped(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_set_tapped((jst_joint *)values[0].pointer, (double)values[1].real, (double)values[2].real)};
}

static union value call_jst_joint_set_flange(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_set_flange((jst_joint *)values[0].pointer, (double)values[1].real, (double)values[2].real)};
}

static union value call_jst_joint_add_layer(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_add_layer((jst_joint *)values[0].pointer, (double)values[1].real, (double)values[2].real, (double)values[3].real)};
}

static union value call_jst_joint_add_plate(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_add_plate((jst_joint *)values[0].pointer, (double)values[1].real, (const char *)values[2].pointer)};
}

static union value call_jst_joint_add_sleeve(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_add_sleeve((jst_joint *)values[0].pointer, (double)values[1].real, (double)values[2].real, (double)values[3].real, (double)values[4].real, (double)values[5].real)};
}

static union value call_jst_joint_clear_layers(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_clear_layers((jst_joint *)values[0].pointer)};
}

static union value call_jst_joint_set_washer(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_set_washer((jst_joint *)values[0].pointer, (jst_end)values[1].integer, (double)values[2].real, (double)values[3].real, (double)values[4].real)};
}

static union value call_jst_joint_set_friction(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_set_friction((jst_joint *)values[0].pointer, (double)values[1].real, (double)values[2].real)};
}

static union value call_jst_joint_input(const union value *values)
{
    return (union value){.pointer = (void *)jst_joint_input((size_t)values[0].integer)};
}

static union value call_jst_joint_set(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_set((jst_joint *)values[0].pointer, (const char *)values[1].pointer, (double)values[2].real)};
}

static union value call_jst_joint_get(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_get((const jst_joint *)values[0].pointer, (const char *)values[1].pointer, (double *)values[2].pointer)};
}

static union value call_jst_joint_set_text(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_set_text((jst_joint *)values[0].pointer, (const char *)values[1].pointer, (const char *)values[2].pointer)};
}

static union value call_jst_joint_get_text(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_get_text((const jst_joint *)values[0].pointer, (const char *)values[1].pointer, (char *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_joint_unset(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_unset((jst_joint *)values[0].pointer, (const char *)values[1].pointer)};
}

static union value call_jst_joint_origin(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_origin((const jst_joint *)values[0].pointer, (const char *)values[1].pointer, (jst_origin *)values[2].pointer)};
}

static union value call_jst_joint_press_spring(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_press_spring((const jst_joint *)values[0].pointer, (jst_end)values[1].integer, (double)values[2].real, (jst_joint_spring *)values[3].pointer, (size_t)values[4].integer)};
}

static union value call_jst_joint_load_factor(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_load_factor((const jst_joint *)values[0].pointer, (double *)values[1].pointer)};
}

static union value call_jst_joint_stiffness(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_stiffness((const jst_joint *)values[0].pointer, (jst_stiffness *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_joint_share_load(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_share_load((const jst_joint *)values[0].pointer, (double)values[1].real, (double)values[2].real, (jst_load_share *)values[3].pointer, (size_t)values[4].integer)};
}

static union value call_jst_joint_diagram(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_diagram((const jst_joint *)values[0].pointer, (double)values[1].real, (double)values[2].real, (jst_diagram *)values[3].pointer, (size_t)values[4].integer)};
}

static union value call_jst_material_property(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_material_property((const char *)values[0].pointer, (jst_property)values[1].integer, (double *)values[2].pointer)};
}

static union value call_jst_material_property_at(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_material_property_at((const char *)values[0].pointer, (double)values[1].real, (jst_property)values[2].integer, (double *)values[3].pointer)};
}

static union value call_jst_material_designation(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_material_designation((const char *)values[0].pointer, (char *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_class_property(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_class_property((const char *)values[0].pointer, (double)values[1].real, (jst_property)values[2].integer, (double *)values[3].pointer)};
}

static union value call_jst_class_property_at(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_class_property_at((const char *)values[0].pointer, (double)values[1].real, (double)values[2].real, (jst_property)values[3].integer, (double *)values[4].pointer)};
}

static union value call_jst_class_designation(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_class_designation((const char *)values[0].pointer, (char *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_class_nut(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_class_nut((const char *)values[0].pointer, (char *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_material_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_material_name((size_t)values[0].integer)};
}

static union value call_jst_class_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_class_name((size_t)values[0].integer)};
}

static union value call_jst_property_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_property_name((size_t)values[0].integer)};
}

static union value call_jst_joint_nasa_preloads(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_nasa_preloads((const jst_joint *)values[0].pointer, (jst_nasa_preloads *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_joint_nasa_introduction(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_nasa_introduction((const jst_joint *)values[0].pointer, (jst_nasa_introduction *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_joint_nasa_margins(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_nasa_margins((const jst_joint *)values[0].pointer, (jst_nasa_margins *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_nasa_analyse_torque_test(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_nasa_analyse_torque_test((size_t)values[0].integer, (const double *)values[1].pointer, (double)values[2].real, (double)values[3].real, (jst_nasa_torque_test *)values[4].pointer, (size_t)values[5].integer)};
}

static union value call_jst_pattern_circle(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_pattern_circle((size_t)values[0].integer, (double)values[1].real, (double)values[2].real, (double *)values[3].pointer, (double *)values[4].pointer)};
}

static union value call_jst_pattern_grid(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_pattern_grid((size_t)values[0].integer, (size_t)values[1].integer, (double)values[2].real, (double)values[3].real, (double *)values[4].pointer, (double *)values[5].pointer)};
}

static union value call_jst_pattern_loads(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_pattern_loads((size_t)values[0].integer, (const double *)values[1].pointer, (const double *)values[2].pointer, (const jst_part_load *)values[3].pointer, (jst_bolt_load *)values[4].pointer, (size_t)values[5].integer)};
}

static union value call_jst_joint_add_pattern(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_add_pattern((jst_joint *)values[0].pointer, (size_t)values[1].integer, (const double *)values[2].pointer, (const double *)values[3].pointer, (const jst_part_load *)values[4].pointer, (double)values[5].real)};
}

static union value call_jst_joint_permissible_preload(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_permissible_preload((const jst_joint *)values[0].pointer, (double)values[1].real, (double *)values[2].pointer)};
}

static union value call_jst_joint_assembly(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_assembly((const jst_joint *)values[0].pointer, (jst_assembly *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_joint_verify(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_verify((const jst_joint *)values[0].pointer, (jst_verification *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_joint_verify_case(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_verify_case((const jst_joint *)values[0].pointer, (size_t)values[1].integer, (jst_verification *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_joint_bending(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_bending((const jst_joint *)values[0].pointer, (jst_bending *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_joint_bearing_area(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_bearing_area((const jst_joint *)values[0].pointer, (jst_end)values[1].integer, (double *)values[2].pointer)};
}

static union value call_jst_joint_stripping(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_stripping((const jst_joint *)values[0].pointer, (jst_stripping *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_quantity_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_quantity_name((const jst_quantity *)values[0].pointer)};
}

static union value call_jst_quantity_unit(const union value *values)
{
    return (union value){.pointer = (void *)jst_quantity_unit((const jst_quantity *)values[0].pointer)};
}

static union value call_jst_quantity_description(const union value *values)
{
    return (union value){.pointer = (void *)jst_quantity_description((const jst_quantity *)values[0].pointer)};
}

static union value call_jst_quantity_type(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_quantity_type((const jst_quantity *)values[0].pointer, (jst_quantity_kind *)values[1].pointer)};
}

static union value call_jst_quantity_range(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_quantity_range((const jst_quantity *)values[0].pointer, (double *)values[1].pointer, (double *)values[2].pointer)};
}

static union value call_jst_quantity_choice(const union value *values)
{
    return (union value){.pointer = (void *)jst_quantity_choice((const jst_quantity *)values[0].pointer, (size_t)values[1].integer)};
}

static union value call_jst_fit_branches(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_fit_branches((const double *)values[0].pointer, (size_t)values[1].integer, (size_t)values[2].integer, (jst_curve_branch *)values[3].pointer, (size_t)values[4].integer, (size_t *)values[5].pointer)};
}

static union value call_jst_fit_remove_frame(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_fit_remove_frame((const double *)values[0].pointer, (const double *)values[1].pointer, (size_t)values[2].integer, (double)values[3].real, (double *)values[4].pointer)};
}

static union value call_jst_fit_remove_calibration(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_fit_remove_calibration((const double *)values[0].pointer, (const double *)values[1].pointer, (size_t)values[2].integer, (const double *)values[3].pointer, (const double *)values[4].pointer, (size_t)values[5].integer, (double *)values[6].pointer, (jst_frame_fit *)values[7].pointer, (size_t)values[8].integer)};
}

static union value call_jst_fit_slope_without_frame(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_fit_slope_without_frame((double)values[0].real, (double)values[1].real, (double *)values[2].pointer)};
}

static union value call_jst_fit_combine_runs(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_fit_combine_runs((const jst_rig_run *)values[0].pointer, (size_t)values[1].integer, (unsigned)values[2].integer, (jst_sensor)values[3].integer, (double)values[4].real, (double)values[5].real, (jst_rig_fit *)values[6].pointer, (size_t)values[7].integer)};
}

static union value call_jst_fit_agreement(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_fit_agreement((const jst_joint *)values[0].pointer, (double)values[1].real, (double)values[2].real, (jst_model_agreement *)values[3].pointer, (size_t)values[4].integer)};
}

static union value call_jst_fit_model_curve(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_fit_model_curve((const jst_contact *)values[0].pointer, (double)values[1].real, (unsigned)values[2].integer, (jst_sensor)values[3].integer, (const double *)values[4].pointer, (size_t)values[5].integer, (double *)values[6].pointer)};
}

static union value call_jst_screw_turn(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_turn((const char *)values[0].pointer, (double)values[1].real, (double)values[2].real, (jst_flank_section)values[3].integer, (double)values[4].real, (double)values[5].real, (jst_screw_forces *)values[6].pointer, (size_t)values[7].integer)};
}

static union value call_jst_screw_hand_force(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_hand_force((double)values[0].real, (double)values[1].real, (double *)values[2].pointer)};
}

static union value call_jst_screw_nut_load(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_nut_load((const char *)values[0].pointer, (double)values[1].real, (double)values[2].real, (double)values[3].real, (double)values[4].real, (jst_nut_load *)values[5].pointer, (size_t)values[6].integer)};
}

static union value call_jst_screw_turn_shares(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_turn_shares((const char *)values[0].pointer, (double)values[1].real, (double)values[2].real, (double)values[3].real, (double)values[4].real, (size_t)values[5].integer, (double *)values[6].pointer)};
}

static union value call_jst_screw_note_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_screw_note_name((uint64_t)values[0].integer)};
}

static union value call_jst_screw_note_text(const union value *values)
{
    return (union value){.pointer = (void *)jst_screw_note_text((uint64_t)values[0].integer)};
}

static union value call_jst_screw_new(const union value *values)
{
    (void)values;
    return (union value){.pointer = (void *)jst_screw_new()};
}

static union value call_jst_screw_copy(const union value *values)
{
    return (union value){.pointer = (void *)jst_screw_copy((const jst_screw *)values[0].pointer)};
}

static union value call_jst_screw_free(const union value *values)
{
    jst_screw_free((jst_screw *)values[0].pointer);
    return (union value){0};
}

static union value call_jst_screw_input(const union value *values)
{
    return (union value){.pointer = (void *)jst_screw_input((size_t)values[0].integer)};
}

static union value call_jst_screw_set(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_set((jst_screw *)values[0].pointer, (const char *)values[1].pointer, (double)values[2].real)};
}

static union value call_jst_screw_get(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_get((const jst_screw *)values[0].pointer, (const char *)values[1].pointer, (double *)values[2].pointer)};
}

static union value call_jst_screw_unset(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_unset((jst_screw *)values[0].pointer, (const char *)values[1].pointer)};
}

static union value call_jst_screw_set_text(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_set_text((jst_screw *)values[0].pointer, (const char *)values[1].pointer, (const char *)values[2].pointer)};
}

static union value call_jst_screw_get_text(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_get_text((const jst_screw *)values[0].pointer, (const char *)values[1].pointer, (char *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_screw_origin(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_origin((const jst_screw *)values[0].pointer, (const char *)values[1].pointer, (jst_origin *)values[2].pointer)};
}

static union value call_jst_screw_verdict(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_verdict((const jst_screw *)values[0].pointer, (jst_verdict *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_screw_assess(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_assess((const jst_screw *)values[0].pointer, (jst_assessment **)values[1].pointer)};
}

static union value call_jst_screw_solve(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_solve((jst_screw *)values[0].pointer)};
}

static union value call_jst_screw_efficiency_curve(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_efficiency_curve((const jst_screw *)values[0].pointer, (size_t)values[1].integer, (jst_screw_efficiency *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_screw_nut_shares(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_nut_shares((const jst_screw *)values[0].pointer, (size_t)values[1].integer, (double *)values[2].pointer)};
}

static union value call_jst_screw_result(const union value *values)
{
    return (union value){.pointer = (void *)jst_screw_result((size_t)values[0].integer)};
}

static union value call_jst_screw_evaluate(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_evaluate((const jst_screw *)values[0].pointer, (size_t)values[1].integer, (const char *const *)values[2].pointer, (double *)values[3].pointer)};
}

static union value call_jst_screw_sweep(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_sweep((const jst_screw *)values[0].pointer, (size_t)values[1].integer, (size_t)values[2].integer, (const char *const *)values[3].pointer, (const double *const *)values[4].pointer, (size_t)values[5].integer, (const char *const *)values[6].pointer, (double *const *)values[7].pointer, (int32_t *)values[8].pointer, (unsigned)values[9].integer)};
}

static union value call_jst_study_of_screw(const union value *values)
{
    return (union value){.pointer = (void *)jst_study_of_screw((const jst_screw *)values[0].pointer)};
}

static union value call_jst_joint_estimate_size(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_estimate_size((const jst_joint *)values[0].pointer, (const char *)values[1].pointer, (double *)values[2].pointer)};
}

static union value call_jst_joint_select_bolt(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_select_bolt((const jst_joint *)values[0].pointer, (const char *)values[1].pointer, (jst_thread_series)values[2].integer, (const char *)values[3].pointer, (char *)values[4].pointer, (size_t)values[5].integer, (char *)values[6].pointer, (size_t)values[7].integer, (jst_selection *)values[8].pointer, (size_t)values[9].integer)};
}

static union value call_jst_joint_select_utilisation(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_select_utilisation((const jst_joint *)values[0].pointer, (const char *)values[1].pointer, (jst_thread_series)values[2].integer, (const char *)values[3].pointer, (char *)values[4].pointer, (size_t)values[5].integer, (double *)values[6].pointer)};
}

static union value call_jst_joint_shigley(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_shigley((const jst_joint *)values[0].pointer, (jst_shigley *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_nut_factor_torque(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_nut_factor_torque((double)values[0].real, (double)values[1].real, (double)values[2].real, (double *)values[3].pointer)};
}

static union value call_jst_screw_check_axial(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_check_axial((const char *)values[0].pointer, (double)values[1].real, (double)values[2].real, (jst_axial_case)values[3].integer, (jst_sizing *)values[4].pointer, (size_t)values[5].integer)};
}

static union value call_jst_screw_select_axial(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_select_axial((jst_thread_series)values[0].integer, (double)values[1].real, (double)values[2].real, (jst_axial_case)values[3].integer, (const char **)values[4].pointer, (jst_sizing *)values[5].pointer, (size_t)values[6].integer)};
}

static union value call_jst_screw_check_flank(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_check_flank((const char *)values[0].pointer, (double)values[1].real, (double)values[2].real, (double)values[3].real, (jst_sizing *)values[4].pointer, (size_t)values[5].integer)};
}

static union value call_jst_screw_select_flank(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_select_flank((jst_thread_series)values[0].integer, (double)values[1].real, (double)values[2].real, (double)values[3].real, (const char **)values[4].pointer, (jst_sizing *)values[5].pointer, (size_t)values[6].integer)};
}

static union value call_jst_screw_check_friction(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_check_friction((const char *)values[0].pointer, (double)values[1].real, (double)values[2].real, (double)values[3].real, (double)values[4].real, (unsigned)values[5].integer, (jst_sizing *)values[6].pointer, (size_t)values[7].integer)};
}

static union value call_jst_screw_select_friction(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_select_friction((jst_thread_series)values[0].integer, (double)values[1].real, (double)values[2].real, (double)values[3].real, (double)values[4].real, (unsigned)values[5].integer, (const char **)values[6].pointer, (jst_sizing *)values[7].pointer, (size_t)values[8].integer)};
}

static union value call_jst_screw_check_shear(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_check_shear((double)values[0].real, (double)values[1].real, (double)values[2].real, (unsigned)values[3].integer, (jst_sizing *)values[4].pointer, (size_t)values[5].integer)};
}

static union value call_jst_screw_select_shear(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_select_shear((jst_thread_series)values[0].integer, (double)values[1].real, (double)values[2].real, (unsigned)values[3].integer, (const char **)values[4].pointer, (jst_sizing *)values[5].pointer, (size_t)values[6].integer)};
}

static union value call_jst_screw_check_bearing(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_check_bearing((double)values[0].real, (double)values[1].real, (double)values[2].real, (double)values[3].real, (jst_sizing *)values[4].pointer, (size_t)values[5].integer)};
}

static union value call_jst_screw_select_bearing(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_screw_select_bearing((jst_thread_series)values[0].integer, (double)values[1].real, (double)values[2].real, (double)values[3].real, (const char **)values[4].pointer, (jst_sizing *)values[5].pointer, (size_t)values[6].integer)};
}

static union value call_jst_spring_note_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_spring_note_name((uint64_t)values[0].integer)};
}

static union value call_jst_spring_note_text(const union value *values)
{
    return (union value){.pointer = (void *)jst_spring_note_text((uint64_t)values[0].integer)};
}

static union value call_jst_spring_new(const union value *values)
{
    (void)values;
    return (union value){.pointer = (void *)jst_spring_new()};
}

static union value call_jst_spring_copy(const union value *values)
{
    return (union value){.pointer = (void *)jst_spring_copy((const jst_spring *)values[0].pointer)};
}

static union value call_jst_spring_free(const union value *values)
{
    jst_spring_free((jst_spring *)values[0].pointer);
    return (union value){0};
}

static union value call_jst_spring_set_kind(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_set_kind((jst_spring *)values[0].pointer, (jst_spring_kind)values[1].integer)};
}

static union value call_jst_spring_set_method(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_set_method((jst_spring *)values[0].pointer, (jst_spring_method)values[1].integer)};
}

static union value call_jst_spring_set_round_wire(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_set_round_wire((jst_spring *)values[0].pointer, (double)values[1].real)};
}

static union value call_jst_spring_set_rectangular_wire(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_set_rectangular_wire((jst_spring *)values[0].pointer, (double)values[1].real, (double)values[2].real)};
}

static union value call_jst_spring_use_wire(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_use_wire((jst_spring *)values[0].pointer, (const char *)values[1].pointer)};
}

static union value call_jst_spring_set_moduli(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_set_moduli((jst_spring *)values[0].pointer, (double)values[1].real, (double)values[2].real)};
}

static union value call_jst_spring_set_strength(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_set_strength((jst_spring *)values[0].pointer, (jst_wire_family)values[1].integer, (double)values[2].real)};
}

static union value call_jst_spring_set_coils(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_set_coils((jst_spring *)values[0].pointer, (double)values[1].real, (double)values[2].real)};
}

static union value call_jst_spring_set_ends(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_set_ends((jst_spring *)values[0].pointer, (jst_spring_ends)values[1].integer)};
}

static union value call_jst_spring_set_free_length(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_set_free_length((jst_spring *)values[0].pointer, (double)values[1].real)};
}

static union value call_jst_spring_set_seating(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_set_seating((jst_spring *)values[0].pointer, (jst_spring_seating)values[1].integer)};
}

static union value call_jst_spring_set_correction(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_set_correction((jst_spring *)values[0].pointer, (jst_spring_correction)values[1].integer)};
}

static union value call_jst_spring_set_forces(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_set_forces((jst_spring *)values[0].pointer, (double)values[1].real, (double)values[2].real)};
}

static union value call_jst_spring_set_moments(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_set_moments((jst_spring *)values[0].pointer, (double)values[1].real, (double)values[2].real)};
}

static union value call_jst_spring_set_hooks(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_set_hooks((jst_spring *)values[0].pointer, (double)values[1].real, (double)values[2].real)};
}

static union value call_jst_spring_set_initial_tension(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_set_initial_tension((jst_spring *)values[0].pointer, (double)values[1].real)};
}

static union value call_jst_spring_set_legs(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_set_legs((jst_spring *)values[0].pointer, (double)values[1].real, (double)values[2].real)};
}

static union value call_jst_spring_input(const union value *values)
{
    return (union value){.pointer = (void *)jst_spring_input((size_t)values[0].integer)};
}

static union value call_jst_spring_set(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_set((jst_spring *)values[0].pointer, (const char *)values[1].pointer, (double)values[2].real)};
}

static union value call_jst_spring_get(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_get((const jst_spring *)values[0].pointer, (const char *)values[1].pointer, (double *)values[2].pointer)};
}

static union value call_jst_spring_unset(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_unset((jst_spring *)values[0].pointer, (const char *)values[1].pointer)};
}

static union value call_jst_spring_set_text(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_set_text((jst_spring *)values[0].pointer, (const char *)values[1].pointer, (const char *)values[2].pointer)};
}

static union value call_jst_spring_get_text(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_get_text((const jst_spring *)values[0].pointer, (const char *)values[1].pointer, (char *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_spring_origin(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_origin((const jst_spring *)values[0].pointer, (const char *)values[1].pointer, (jst_origin *)values[2].pointer)};
}

static union value call_jst_spring_rate(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_rate((const jst_spring *)values[0].pointer, (double *)values[1].pointer)};
}

static union value call_jst_spring_stress(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_stress((const jst_spring *)values[0].pointer, (double)values[1].real, (double *)values[2].pointer)};
}

static union value call_jst_spring_at_load(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_at_load((const jst_spring *)values[0].pointer, (double)values[1].real, (jst_spring_point *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_spring_at_travel(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_at_travel((const jst_spring *)values[0].pointer, (double)values[1].real, (jst_spring_point *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_spring_characteristic(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_characteristic((const jst_spring *)values[0].pointer, (size_t)values[1].integer, (jst_spring_point *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_spring_analyse_body(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_analyse_body((const jst_spring *)values[0].pointer, (jst_spring_body *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_spring_analyse_compression(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_analyse_compression((const jst_spring *)values[0].pointer, (jst_spring_compression *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_spring_analyse_working(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_analyse_working((const jst_spring *)values[0].pointer, (jst_spring_working *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_spring_check_buckling(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_check_buckling((const jst_spring *)values[0].pointer, (jst_spring_buckling *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_spring_check_surge(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_check_surge((const jst_spring *)values[0].pointer, (jst_spring_dynamics *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_spring_analyse_extension(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_analyse_extension((const jst_spring *)values[0].pointer, (jst_spring_extension *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_spring_check_initial_tension(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_check_initial_tension((const jst_spring *)values[0].pointer, (jst_spring_tension *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_spring_analyse_hooks(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_analyse_hooks((const jst_spring *)values[0].pointer, (jst_spring_hooks *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_spring_analyse_torsion(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_analyse_torsion((const jst_spring *)values[0].pointer, (jst_spring_torsion *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_spring_design(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_design((const jst_spring *)values[0].pointer, (size_t)values[1].integer, (jst_spring_candidate *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_spring_apply_design(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_apply_design((jst_spring *)values[0].pointer, (size_t)values[1].integer)};
}

static union value call_jst_spring_mount(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_mount((jst_spring *)values[0].pointer, (const jst_joint *)values[1].pointer, (double)values[2].real, (double)values[3].real)};
}

static union value call_jst_spring_analyse_mounting(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_analyse_mounting((const jst_spring *)values[0].pointer, (jst_spring_mounting *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_spring_set_duty(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_set_duty((jst_spring *)values[0].pointer, (double)values[1].real, (double)values[2].real, (double)values[3].real, (double)values[4].real, (double)values[5].real)};
}

static union value call_jst_spring_size(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_size((const jst_spring *)values[0].pointer, (jst_spring_sizing *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_spring_apply_sizing(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_apply_sizing((jst_spring *)values[0].pointer)};
}

static union value call_jst_spring_check_static(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_check_static((const jst_spring *)values[0].pointer, (jst_spring_place)values[1].integer, (jst_spring_strength *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_spring_check_fatigue(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_check_fatigue((const jst_spring *)values[0].pointer, (jst_spring_place)values[1].integer, (jst_spring_fatigue *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_spring_fatigue_line(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_fatigue_line((const jst_spring *)values[0].pointer, (jst_spring_place)values[1].integer, (size_t)values[2].integer, (jst_spring_cycle *)values[3].pointer, (size_t)values[4].integer)};
}

static union value call_jst_spring_verdict(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_verdict((const jst_spring *)values[0].pointer, (jst_verdict *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_spring_assess(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_assess((const jst_spring *)values[0].pointer, (jst_assessment **)values[1].pointer)};
}

static union value call_jst_last_error(const union value *values)
{
    (void)values;
    return (union value){.pointer = (void *)jst_last_error()};
}

static union value call_jst_status_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_status_name((jst_status)values[0].integer)};
}

static union value call_jst_bolt_model_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_bolt_model_name((size_t)values[0].integer)};
}

static union value call_jst_bolt_model_source(const union value *values)
{
    return (union value){.pointer = (void *)jst_bolt_model_source((size_t)values[0].integer)};
}

static union value call_jst_member_model_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_member_model_name((size_t)values[0].integer)};
}

static union value call_jst_member_model_source(const union value *values)
{
    return (union value){.pointer = (void *)jst_member_model_source((size_t)values[0].integer)};
}

static union value call_jst_joint_set_models(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_set_models((jst_joint *)values[0].pointer, (jst_bolt_model)values[1].integer, (jst_member_model)values[2].integer)};
}

static union value call_jst_joint_set_stiffnesses(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_set_stiffnesses((jst_joint *)values[0].pointer, (double)values[1].real, (double)values[2].real)};
}

static union value call_jst_joint_dimensions(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_dimensions((const jst_joint *)values[0].pointer, (jst_dimensions *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_joint_bolt_compliance(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_bolt_compliance((const jst_joint *)values[0].pointer, (jst_bolt_model)values[1].integer, (jst_bolt_compliance *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_joint_member_compliance(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_member_compliance((const jst_joint *)values[0].pointer, (jst_member_model)values[1].integer, (jst_member_compliance *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_joint_cone_outline(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_cone_outline((const jst_joint *)values[0].pointer, (jst_member_model)values[1].integer, (size_t)values[2].integer, (const double *)values[3].pointer, (double *)values[4].pointer)};
}

static union value call_jst_bolt_stiffness_plain(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_bolt_stiffness_plain((const jst_joint *)values[0].pointer, (double *)values[1].pointer)};
}

static union value call_jst_bolt_stiffness_stepped(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_bolt_stiffness_stepped((const jst_joint *)values[0].pointer, (double *)values[1].pointer)};
}

static union value call_jst_bolt_stiffness_junker_klose(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_bolt_stiffness_junker_klose((const jst_joint *)values[0].pointer, (double *)values[1].pointer)};
}

static union value call_jst_bolt_stiffness_bosch_findeisen(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_bolt_stiffness_bosch_findeisen((const jst_joint *)values[0].pointer, (double *)values[1].pointer)};
}

static union value call_jst_bolt_stiffness_vdi2230_1986(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_bolt_stiffness_vdi2230_1986((const jst_joint *)values[0].pointer, (double *)values[1].pointer)};
}

static union value call_jst_bolt_stiffness_vdi2230_2015(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_bolt_stiffness_vdi2230_2015((const jst_joint *)values[0].pointer, (double *)values[1].pointer)};
}

static union value call_jst_bolt_stiffness_birger(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_bolt_stiffness_birger((const jst_joint *)values[0].pointer, (double *)values[1].pointer)};
}

static union value call_jst_bolt_stiffness_shigley(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_bolt_stiffness_shigley((const jst_joint *)values[0].pointer, (double *)values[1].pointer)};
}

static union value call_jst_member_stiffness_roetscher(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_member_stiffness_roetscher((const jst_joint *)values[0].pointer, (double *)values[1].pointer)};
}

static union value call_jst_member_stiffness_bach(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_member_stiffness_bach((const jst_joint *)values[0].pointer, (double *)values[1].pointer)};
}

static union value call_jst_member_stiffness_birger(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_member_stiffness_birger((const jst_joint *)values[0].pointer, (double *)values[1].pointer)};
}

static union value call_jst_member_stiffness_birger_sleeve(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_member_stiffness_birger_sleeve((const jst_joint *)values[0].pointer, (double *)values[1].pointer)};
}

static union value call_jst_member_stiffness_paraboloid(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_member_stiffness_paraboloid((const jst_joint *)values[0].pointer, (double *)values[1].pointer)};
}

static union value call_jst_member_stiffness_vdi2230_1986(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_member_stiffness_vdi2230_1986((const jst_joint *)values[0].pointer, (double *)values[1].pointer)};
}

static union value call_jst_member_stiffness_vdi2230_2015(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_member_stiffness_vdi2230_2015((const jst_joint *)values[0].pointer, (double *)values[1].pointer)};
}

static union value call_jst_member_stiffness_shigley(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_member_stiffness_shigley((const jst_joint *)values[0].pointer, (double *)values[1].pointer)};
}

static union value call_jst_member_stiffness_wileman(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_member_stiffness_wileman((const jst_joint *)values[0].pointer, (double *)values[1].pointer)};
}

static union value call_jst_study_of_joint(const union value *values)
{
    return (union value){.pointer = (void *)jst_study_of_joint((const jst_joint *)values[0].pointer)};
}

static union value call_jst_study_of_eye(const union value *values)
{
    return (union value){.pointer = (void *)jst_study_of_eye((const jst_eye *)values[0].pointer)};
}

static union value call_jst_study_of_spring(const union value *values)
{
    return (union value){.pointer = (void *)jst_study_of_spring((const jst_spring *)values[0].pointer)};
}

static union value call_jst_study_free(const union value *values)
{
    jst_study_free((jst_study *)values[0].pointer);
    return (union value){0};
}

static union value call_jst_study_set_uniform(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_study_set_uniform((jst_study *)values[0].pointer, (const char *)values[1].pointer, (double)values[2].real, (double)values[3].real)};
}

static union value call_jst_study_set_normal(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_study_set_normal((jst_study *)values[0].pointer, (const char *)values[1].pointer, (double)values[2].real, (double)values[3].real)};
}

static union value call_jst_study_set_truncated_normal(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_study_set_truncated_normal((jst_study *)values[0].pointer, (const char *)values[1].pointer, (double)values[2].real, (double)values[3].real, (double)values[4].real, (double)values[5].real)};
}

static union value call_jst_study_add_result(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_study_add_result((jst_study *)values[0].pointer, (const char *)values[1].pointer)};
}

static union value call_jst_study_run(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_study_run((jst_study *)values[0].pointer, (size_t)values[1].integer, (uint64_t)values[2].integer, (unsigned)values[3].integer)};
}

static union value call_jst_study_advance(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_study_advance((jst_study *)values[0].pointer, (size_t)values[1].integer, (uint64_t)values[2].integer, (unsigned)values[3].integer, (size_t)values[4].integer, (size_t *)values[5].pointer)};
}

static union value call_jst_study_first_failure(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_study_first_failure((const jst_study *)values[0].pointer)};
}

static union value call_jst_study_summary(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_study_summary((const jst_study *)values[0].pointer, (const char *)values[1].pointer, (jst_summary *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_study_quantile(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_study_quantile((const jst_study *)values[0].pointer, (const char *)values[1].pointer, (double)values[2].real, (double *)values[3].pointer)};
}

static union value call_jst_study_probability(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_study_probability((const jst_study *)values[0].pointer, (const char *)values[1].pointer, (jst_limit_side)values[2].integer, (double)values[3].real, (double)values[4].real, (jst_probability *)values[5].pointer, (size_t)values[6].integer)};
}

static union value call_jst_study_importance(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_study_importance((const jst_study *)values[0].pointer, (const char *)values[1].pointer, (const char *)values[2].pointer, (jst_importance *)values[3].pointer, (size_t)values[4].integer)};
}

static union value call_jst_study_input_samples(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_study_input_samples((const jst_study *)values[0].pointer, (const char *)values[1].pointer, (size_t)values[2].integer, (double *)values[3].pointer)};
}

static union value call_jst_study_result_samples(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_study_result_samples((const jst_study *)values[0].pointer, (const char *)values[1].pointer, (size_t)values[2].integer, (double *)values[3].pointer)};
}

static union value call_jst_study_statuses(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_study_statuses((const jst_study *)values[0].pointer, (size_t)values[1].integer, (int32_t *)values[2].pointer)};
}

static union value call_jst_joint_result(const union value *values)
{
    return (union value){.pointer = (void *)jst_joint_result((size_t)values[0].integer)};
}

static union value call_jst_joint_evaluate(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_evaluate((const jst_joint *)values[0].pointer, (size_t)values[1].integer, (const char *const *)values[2].pointer, (double *)values[3].pointer)};
}

static union value call_jst_joint_sweep(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_sweep((const jst_joint *)values[0].pointer, (size_t)values[1].integer, (size_t)values[2].integer, (const char *const *)values[3].pointer, (const double *const *)values[4].pointer, (size_t)values[5].integer, (const char *const *)values[6].pointer, (double *const *)values[7].pointer, (int32_t *)values[8].pointer, (unsigned)values[9].integer)};
}

static union value call_jst_eye_result(const union value *values)
{
    return (union value){.pointer = (void *)jst_eye_result((size_t)values[0].integer)};
}

static union value call_jst_eye_evaluate(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_evaluate((const jst_eye *)values[0].pointer, (size_t)values[1].integer, (const char *const *)values[2].pointer, (double *)values[3].pointer)};
}

static union value call_jst_eye_sweep(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_eye_sweep((const jst_eye *)values[0].pointer, (size_t)values[1].integer, (size_t)values[2].integer, (const char *const *)values[3].pointer, (const double *const *)values[4].pointer, (size_t)values[5].integer, (const char *const *)values[6].pointer, (double *const *)values[7].pointer, (int32_t *)values[8].pointer, (unsigned)values[9].integer)};
}

static union value call_jst_spring_result(const union value *values)
{
    return (union value){.pointer = (void *)jst_spring_result((size_t)values[0].integer)};
}

static union value call_jst_spring_evaluate(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_evaluate((const jst_spring *)values[0].pointer, (size_t)values[1].integer, (const char *const *)values[2].pointer, (double *)values[3].pointer)};
}

static union value call_jst_spring_sweep(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_spring_sweep((const jst_spring *)values[0].pointer, (size_t)values[1].integer, (size_t)values[2].integer, (const char *const *)values[3].pointer, (const double *const *)values[4].pointer, (size_t)values[5].integer, (const char *const *)values[6].pointer, (double *const *)values[7].pointer, (int32_t *)values[8].pointer, (unsigned)values[9].integer)};
}

static union value call_jst_thread_lookup(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_thread_lookup((const char *)values[0].pointer, (jst_thread *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_thread_designation(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_thread_designation((const char *)values[0].pointer, (char *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_thread_limits_lookup(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_thread_limits_lookup((const char *)values[0].pointer, (jst_thread_limits *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_thread_family_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_thread_family_name((size_t)values[0].integer)};
}

static union value call_jst_thread_series_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_thread_series_name((size_t)values[0].integer)};
}

static union value call_jst_thread_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_thread_name((jst_thread_series)values[0].integer, (size_t)values[1].integer)};
}

static union value call_jst_joint_torque(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_torque((const jst_joint *)values[0].pointer, (double)values[1].real, (double *)values[2].pointer)};
}

static union value call_jst_joint_preload(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_preload((const jst_joint *)values[0].pointer, (double)values[1].real, (double *)values[2].pointer)};
}

static union value call_jst_joint_tighten(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_tighten((const jst_joint *)values[0].pointer, (double)values[1].real, (jst_tightening *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_joint_core_preload(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_core_preload((const jst_joint *)values[0].pointer, (double)values[1].real, (double *)values[2].pointer)};
}

static union value call_jst_check_state_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_check_state_name((size_t)values[0].integer)};
}

static union value call_jst_assessment_free(const union value *values)
{
    jst_assessment_free((jst_assessment *)values[0].pointer);
    return (union value){0};
}

static union value call_jst_assessment_verdict(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_assessment_verdict((const jst_assessment *)values[0].pointer, (jst_verdict *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_assessment_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_assessment_name((const jst_assessment *)values[0].pointer, (size_t)values[1].integer)};
}

static union value call_jst_assessment_description(const union value *values)
{
    return (union value){.pointer = (void *)jst_assessment_description((const jst_assessment *)values[0].pointer, (size_t)values[1].integer)};
}

static union value call_jst_assessment_unit(const union value *values)
{
    return (union value){.pointer = (void *)jst_assessment_unit((const jst_assessment *)values[0].pointer, (size_t)values[1].integer)};
}

static union value call_jst_assessment_outcome(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_assessment_outcome((const jst_assessment *)values[0].pointer, (size_t)values[1].integer, (jst_outcome *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_assessment_reason(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_assessment_reason((const jst_assessment *)values[0].pointer, (size_t)values[1].integer, (char *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_assessment_place(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_assessment_place((const jst_assessment *)values[0].pointer, (size_t)values[1].integer, (char *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_assessment_note_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_assessment_note_name((const jst_assessment *)values[0].pointer, (uint64_t)values[1].integer)};
}

static union value call_jst_assessment_note_text(const union value *values)
{
    return (union value){.pointer = (void *)jst_assessment_note_text((const jst_assessment *)values[0].pointer, (uint64_t)values[1].integer)};
}

static union value call_jst_assessment_unused_input(const union value *values)
{
    return (union value){.pointer = (void *)jst_assessment_unused_input((const jst_assessment *)values[0].pointer, (size_t)values[1].integer)};
}

static union value call_jst_assessment_unused_reason(const union value *values)
{
    return (union value){.pointer = (void *)jst_assessment_unused_reason((const jst_assessment *)values[0].pointer, (size_t)values[1].integer)};
}

static union value call_jst_code_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_code_name((size_t)values[0].integer)};
}

static union value call_jst_check_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_check_name((size_t)values[0].integer)};
}

static union value call_jst_check_unit(const union value *values)
{
    return (union value){.pointer = (void *)jst_check_unit((size_t)values[0].integer)};
}

static union value call_jst_joint_add_case(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_add_case((jst_joint *)values[0].pointer, (double)values[1].real, (double)values[2].real, (double)values[3].real, (double)values[4].real)};
}

static union value call_jst_joint_add_transverse_load(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_add_transverse_load((jst_joint *)values[0].pointer, (size_t)values[1].integer, (double)values[2].real, (double)values[3].real)};
}

static union value call_jst_joint_clear_cases(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_clear_cases((jst_joint *)values[0].pointer)};
}

static union value call_jst_joint_set_tightening(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_set_tightening((jst_joint *)values[0].pointer, (jst_tightening_method)values[1].integer)};
}

static union value call_jst_joint_set_torque(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_set_torque((jst_joint *)values[0].pointer, (double)values[1].real, (double)values[2].real)};
}

static union value call_jst_joint_set_temperatures(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_set_temperatures((jst_joint *)values[0].pointer, (double)values[1].real, (double)values[2].real)};
}

static union value call_jst_joint_verdict(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_verdict((const jst_joint *)values[0].pointer, (jst_verdict *)values[1].pointer, (size_t)values[2].integer)};
}

static union value call_jst_joint_assess(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_assess((const jst_joint *)values[0].pointer, (jst_code)values[1].integer, (jst_assessment **)values[2].pointer)};
}

static union value call_jst_joint_check(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_check((const jst_joint *)values[0].pointer, (jst_check)values[1].integer, (jst_outcome *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_joint_check_case(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_check_case((const jst_joint *)values[0].pointer, (jst_check)values[1].integer, (size_t)values[2].integer, (jst_outcome *)values[3].pointer, (size_t)values[4].integer)};
}

static union value call_jst_joint_checks(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_checks((const jst_joint *)values[0].pointer, (size_t)values[1].integer, (jst_outcome *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_joint_check_reason(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_check_reason((const jst_joint *)values[0].pointer, (jst_check)values[1].integer, (char *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_version(const union value *values)
{
    (void)values;
    return (union value){.pointer = (void *)jst_version()};
}

static union value call_jst_version_number(const union value *values)
{
    (void)values;
    return (union value){.integer = (uint64_t)jst_version_number()};
}

static union value call_jst_joint_window(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_joint_window((const jst_joint *)values[0].pointer, (jst_code)values[1].integer, (double)values[2].real, (jst_window *)values[3].pointer, (size_t)values[4].integer)};
}

static union value call_jst_wire_name(const union value *values)
{
    return (union value){.pointer = (void *)jst_wire_name((size_t)values[0].integer)};
}

static union value call_jst_wire_lookup(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_wire_lookup((const char *)values[0].pointer, (double)values[1].real, (jst_wire *)values[2].pointer, (size_t)values[3].integer)};
}

static union value call_jst_wire_strength(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_wire_strength((const char *)values[0].pointer, (double)values[1].real, (double *)values[2].pointer)};
}

static union value call_jst_wire_standard_diameter(const union value *values)
{
    return (union value){.integer = (uint64_t)jst_wire_standard_diameter((double)values[0].real, (double *)values[1].pointer)};
}

const struct function functions[] = {
    {"jst_contact_new", "contact.h", 1, call_jst_contact_new, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "tolerance", .values = {.name = "tolerance", .unit = "", .typical = "0.002"}},
        {.role = ROLE_OUT_READ_ONLY, .type = "jst_contact", .name = "contact", .values = {.name = "contact", .unit = ""}, .size = sizeof(jst_contact *), .release = call_jst_contact_free},
    }},
    {"jst_contact_free", "contact.h", 1, call_jst_contact_free, RETURNS_NOTHING, JOINT, 1, {
        {.role = ROLE_READ_ONLY, .type = "jst_contact", .name = "contact", .values = {.name = "contact", .unit = ""}, .release = call_jst_contact_free},
    }},
    {"jst_contact_compliance", "contact.h", 1, call_jst_contact_compliance, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_READ_ONLY, .type = "jst_contact", .name = "contact", .values = {.name = "contact", .unit = ""}, .release = call_jst_contact_free},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "total_compliance", .values = {.name = "total_compliance", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_contact_bolt_force", "contact.h", 1, call_jst_contact_bolt_force, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_READ_ONLY, .type = "jst_contact", .name = "contact", .values = {.name = "contact", .unit = ""}, .release = call_jst_contact_free},
        {.role = ROLE_REAL, .type = "double", .name = "preload", .values = {.name = "preload", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "load", .values = {.name = "load", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "bolt_force", .values = {.name = "bolt_force", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_contact_summarise", "contact.h", 1, call_jst_contact_summarise, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_READ_ONLY, .type = "jst_contact", .name = "contact", .values = {.name = "contact", .unit = ""}, .release = call_jst_contact_free},
        {.role = ROLE_OUT_STRUCT, .type = "jst_contact_summary", .name = "summary", .values = {.name = "summary", .unit = ""}, .size = sizeof(jst_contact_summary), .fields = fields_of_jst_contact_summary},
        {.role = ROLE_SIZE, .type = "size_t", .name = "summary_size", .values = {.name = "summary_size", .unit = ""}},
    }},
    {"jst_contact_share_load", "contact.h", 1, call_jst_contact_share_load, RETURNS_STATUS, JOINT, 5, {
        {.role = ROLE_READ_ONLY, .type = "jst_contact", .name = "contact", .values = {.name = "contact", .unit = ""}, .release = call_jst_contact_free},
        {.role = ROLE_REAL, .type = "double", .name = "preload", .values = {.name = "preload", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "load", .values = {.name = "load", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_contact_share", .name = "share", .values = {.name = "share", .unit = ""}, .size = sizeof(jst_contact_share), .fields = fields_of_jst_contact_share},
        {.role = ROLE_SIZE, .type = "size_t", .name = "share_size", .values = {.name = "share_size", .unit = ""}},
    }},
    {"jst_contact_interface", "contact.h", 1, call_jst_contact_interface, RETURNS_STATUS, JOINT, 6, {
        {.role = ROLE_READ_ONLY, .type = "jst_contact", .name = "contact", .values = {.name = "contact", .unit = ""}, .release = call_jst_contact_free},
        {.role = ROLE_REAL, .type = "double", .name = "preload", .values = {.name = "preload", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "load", .values = {.name = "load", .unit = ""}},
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_contact_zone", .name = "zone", .values = {.name = "zone", .unit = ""}, .size = sizeof(jst_contact_zone), .fields = fields_of_jst_contact_zone},
        {.role = ROLE_SIZE, .type = "size_t", .name = "zone_size", .values = {.name = "zone_size", .unit = ""}},
    }},
    {"jst_contact_pressure", "contact.h", 1, call_jst_contact_pressure, RETURNS_STATUS, JOINT, 7, {
        {.role = ROLE_READ_ONLY, .type = "jst_contact", .name = "contact", .values = {.name = "contact", .unit = ""}, .release = call_jst_contact_free},
        {.role = ROLE_REAL, .type = "double", .name = "preload", .values = {.name = "preload", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "load", .values = {.name = "load", .unit = ""}},
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_REALS, .type = "double", .name = "radii", .values = {.name = "radii", .unit = ""}, .dimensions = 1},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "pressures", .values = {.name = "pressures", .unit = ""}, .size = sizeof(double), .dimensions = 1},
    }},
    {"jst_contact_gap", "contact.h", 1, call_jst_contact_gap, RETURNS_STATUS, JOINT, 7, {
        {.role = ROLE_READ_ONLY, .type = "jst_contact", .name = "contact", .values = {.name = "contact", .unit = ""}, .release = call_jst_contact_free},
        {.role = ROLE_REAL, .type = "double", .name = "preload", .values = {.name = "preload", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "load", .values = {.name = "load", .unit = ""}},
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_REALS, .type = "double", .name = "radii", .values = {.name = "radii", .unit = ""}, .dimensions = 1},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "gaps", .values = {.name = "gaps", .unit = ""}, .size = sizeof(double), .dimensions = 1},
    }},
    {"jst_contact_outline", "contact.h", 1, call_jst_contact_outline, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_READ_ONLY, .type = "jst_contact", .name = "contact", .values = {.name = "contact", .unit = ""}, .release = call_jst_contact_free},
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_contact_ring", .name = "ring", .values = {.name = "ring", .unit = ""}, .size = sizeof(jst_contact_ring), .fields = fields_of_jst_contact_ring},
        {.role = ROLE_SIZE, .type = "size_t", .name = "ring_size", .values = {.name = "ring_size", .unit = ""}},
    }},
    {"jst_contact_field", "contact.h", 1, call_jst_contact_field, RETURNS_STATUS, JOINT, 9, {
        {.role = ROLE_READ_ONLY, .type = "jst_contact", .name = "contact", .values = {.name = "contact", .unit = ""}, .release = call_jst_contact_free},
        {.role = ROLE_REAL, .type = "double", .name = "preload", .values = {.name = "preload", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "load", .values = {.name = "load", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "radius_count", .values = {.name = "radius_count", .unit = ""}},
        {.role = ROLE_REALS, .type = "double", .name = "radii", .values = {.name = "radii", .unit = ""}, .dimensions = 1},
        {.role = ROLE_COUNT, .type = "size_t", .name = "depth_count", .values = {.name = "depth_count", .unit = ""}},
        {.role = ROLE_REALS, .type = "double", .name = "depths", .values = {.name = "depths", .unit = ""}, .dimensions = 1},
        {.role = ROLE_OUT_STRUCT, .type = "jst_elastic_point", .name = "points", .values = {.name = "points", .unit = ""}, .size = sizeof(jst_elastic_point), .dimensions = 2, .fields = fields_of_jst_elastic_point},
        {.role = ROLE_SIZE, .type = "size_t", .name = "stride", .values = {.name = "stride", .unit = ""}},
    }},
    {"jst_curved_circle", "curved_beam.h", 0, call_jst_curved_circle, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_REAL, .type = "double", .name = "inner_radius", .values = {.name = "inner_radius", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "diameter", .values = {.name = "diameter", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_curved_section", .name = "section", .values = {.name = "section", .unit = ""}, .size = sizeof(jst_curved_section), .fields = fields_of_jst_curved_section},
        {.role = ROLE_SIZE, .type = "size_t", .name = "section_size", .values = {.name = "section_size", .unit = ""}},
    }},
    {"jst_curved_hollow_circle", "curved_beam.h", 0, call_jst_curved_hollow_circle, RETURNS_STATUS, JOINT, 5, {
        {.role = ROLE_REAL, .type = "double", .name = "inner_radius", .values = {.name = "inner_radius", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "diameter", .values = {.name = "diameter", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "bore", .values = {.name = "bore", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_curved_section", .name = "section", .values = {.name = "section", .unit = ""}, .size = sizeof(jst_curved_section), .fields = fields_of_jst_curved_section},
        {.role = ROLE_SIZE, .type = "size_t", .name = "section_size", .values = {.name = "section_size", .unit = ""}},
    }},
    {"jst_curved_ellipse", "curved_beam.h", 0, call_jst_curved_ellipse, RETURNS_STATUS, JOINT, 5, {
        {.role = ROLE_REAL, .type = "double", .name = "inner_radius", .values = {.name = "inner_radius", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "depth", .values = {.name = "depth", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "width", .values = {.name = "width", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_curved_section", .name = "section", .values = {.name = "section", .unit = ""}, .size = sizeof(jst_curved_section), .fields = fields_of_jst_curved_section},
        {.role = ROLE_SIZE, .type = "size_t", .name = "section_size", .values = {.name = "section_size", .unit = ""}},
    }},
    {"jst_curved_rectangle", "curved_beam.h", 0, call_jst_curved_rectangle, RETURNS_STATUS, JOINT, 5, {
        {.role = ROLE_REAL, .type = "double", .name = "inner_radius", .values = {.name = "inner_radius", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "depth", .values = {.name = "depth", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "width", .values = {.name = "width", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_curved_section", .name = "section", .values = {.name = "section", .unit = ""}, .size = sizeof(jst_curved_section), .fields = fields_of_jst_curved_section},
        {.role = ROLE_SIZE, .type = "size_t", .name = "section_size", .values = {.name = "section_size", .unit = ""}},
    }},
    {"jst_curved_trapezoid", "curved_beam.h", 0, call_jst_curved_trapezoid, RETURNS_STATUS, JOINT, 6, {
        {.role = ROLE_REAL, .type = "double", .name = "inner_radius", .values = {.name = "inner_radius", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "depth", .values = {.name = "depth", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "inner_width", .values = {.name = "inner_width", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "outer_width", .values = {.name = "outer_width", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_curved_section", .name = "section", .values = {.name = "section", .unit = ""}, .size = sizeof(jst_curved_section), .fields = fields_of_jst_curved_section},
        {.role = ROLE_SIZE, .type = "size_t", .name = "section_size", .values = {.name = "section_size", .unit = ""}},
    }},
    {"jst_curved_stress", "curved_beam.h", 0, call_jst_curved_stress, RETURNS_STATUS, JOINT, 5, {
        {.role = ROLE_STRUCT, .type = "jst_curved_section", .name = "section", .values = {.name = "section", .unit = ""}, .size = sizeof(const jst_curved_section), .fields = fields_of_jst_curved_section},
        {.role = ROLE_REAL, .type = "double", .name = "normal_force", .values = {.name = "normal_force", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "moment", .values = {.name = "moment", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "fibre", .values = {.name = "fibre", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "stress", .values = {.name = "stress", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_curved_elastic_stress", "curved_beam.h", 1, call_jst_curved_elastic_stress, RETURNS_STATUS, JOINT, 7, {
        {.role = ROLE_STRUCT, .type = "jst_curved_section", .name = "section", .values = {.name = "section", .unit = ""}, .size = sizeof(const jst_curved_section), .fields = fields_of_jst_curved_section},
        {.role = ROLE_REAL, .type = "double", .name = "poisson", .values = {.name = "poisson", .unit = "", .typical = "0.3"}},
        {.role = ROLE_REAL, .type = "double", .name = "normal_force", .values = {.name = "normal_force", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "moment", .values = {.name = "moment", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "fibre", .values = {.name = "fibre", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "across", .values = {.name = "across", .unit = "", .typical = "0"}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "stress", .values = {.name = "stress", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_curved_note_name", "curved_beam.h", 0, call_jst_curved_note_name, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_BITS, .type = "uint64_t", .name = "note", .values = {.name = "note", .unit = ""}},
    }},
    {"jst_curved_note_text", "curved_beam.h", 0, call_jst_curved_note_text, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_BITS, .type = "uint64_t", .name = "note", .values = {.name = "note", .unit = ""}},
    }},
    {"jst_disc_force", "disc.h", 1, call_jst_disc_force, RETURNS_STATUS, DISC, 7, {
        {.role = ROLE_REAL, .type = "double", .name = "outer_diameter", .values = {.name = "outer_diameter", .unit = "", .typical = "45"}},
        {.role = ROLE_REAL, .type = "double", .name = "inner_diameter", .values = {.name = "inner_diameter", .unit = "", .typical = "22.4"}},
        {.role = ROLE_REAL, .type = "double", .name = "thickness", .values = {.name = "thickness", .unit = "", .typical = "1.75"}},
        {.role = ROLE_REAL, .type = "double", .name = "free_height", .values = {.name = "free_height", .unit = "", .typical = "3.05"}},
        {.role = ROLE_REAL, .type = "double", .name = "modulus", .values = {.name = "modulus", .unit = "", .typical = "206000"}},
        {.role = ROLE_REAL, .type = "double", .name = "deflection", .values = {.name = "deflection", .unit = "", .typical = "0.65"}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_disc_size_name", "disc.h", 1, call_jst_disc_size_name, RETURNS_TEXT, DISC, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_disc_size_lookup", "disc.h", 1, call_jst_disc_size_lookup, RETURNS_STATUS, DISC, 3, {
        {.role = ROLE_TEXT, .type = "char", .name = "designation", .values = {.name = "designation", .unit = "", .typical = "A45"}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_disc_size", .name = "size", .values = {.name = "size", .unit = ""}, .size = sizeof(jst_disc_size), .fields = fields_of_jst_disc_size},
        {.role = ROLE_SIZE, .type = "size_t", .name = "size_size", .values = {.name = "size_size", .unit = ""}},
    }},
    {"jst_disc_note_name", "disc_stack.h", 1, call_jst_disc_note_name, RETURNS_TEXT, DISC, 1, {
        {.role = ROLE_BITS, .type = "uint64_t", .name = "note", .values = {.name = "note", .unit = ""}},
    }},
    {"jst_disc_note_text", "disc_stack.h", 1, call_jst_disc_note_text, RETURNS_TEXT, DISC, 1, {
        {.role = ROLE_BITS, .type = "uint64_t", .name = "note", .values = {.name = "note", .unit = ""}},
    }},
    {"jst_disc_new", "disc_stack.h", 1, call_jst_disc_new, RETURNS_HANDLE, DISC, 0, {
        {0},
    }},
    {"jst_disc_copy", "disc_stack.h", 1, call_jst_disc_copy, RETURNS_HANDLE, DISC, 1, {
        {.role = ROLE_HANDLE, .type = "jst_disc", .name = "disc", .values = {.name = "disc", .unit = ""}},
    }},
    {"jst_disc_free", "disc_stack.h", 1, call_jst_disc_free, RETURNS_NOTHING, DISC, 1, {
        {.role = ROLE_HANDLE, .type = "jst_disc", .name = "disc", .values = {.name = "disc", .unit = ""}},
    }},
    {"jst_disc_input", "disc_stack.h", 1, call_jst_disc_input, RETURNS_OTHER, DISC, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_disc_set", "disc_stack.h", 1, call_jst_disc_set, RETURNS_STATUS, DISC, 3, {
        {.role = ROLE_HANDLE, .type = "jst_disc", .name = "disc", .values = {.name = "disc", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "value", .values = {.name = "value", .unit = ""}},
    }},
    {"jst_disc_get", "disc_stack.h", 1, call_jst_disc_get, RETURNS_STATUS, DISC, 3, {
        {.role = ROLE_HANDLE, .type = "jst_disc", .name = "disc", .values = {.name = "disc", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "value", .values = {.name = "value", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_disc_unset", "disc_stack.h", 1, call_jst_disc_unset, RETURNS_STATUS, DISC, 2, {
        {.role = ROLE_HANDLE, .type = "jst_disc", .name = "disc", .values = {.name = "disc", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
    }},
    {"jst_disc_set_text", "disc_stack.h", 1, call_jst_disc_set_text, RETURNS_STATUS, DISC, 3, {
        {.role = ROLE_HANDLE, .type = "jst_disc", .name = "disc", .values = {.name = "disc", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "text", .values = {.name = "text", .unit = ""}},
    }},
    {"jst_disc_get_text", "disc_stack.h", 1, call_jst_disc_get_text, RETURNS_STATUS, DISC, 4, {
        {.role = ROLE_HANDLE, .type = "jst_disc", .name = "disc", .values = {.name = "disc", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_OUT_TEXT, .type = "char", .name = "buffer", .values = {.name = "buffer", .unit = ""}, .size = sizeof(char)},
        {.role = ROLE_SIZE, .type = "size_t", .name = "buffer_size", .values = {.name = "buffer_size", .unit = ""}},
    }},
    {"jst_disc_origin", "disc_stack.h", 1, call_jst_disc_origin, RETURNS_STATUS, DISC, 3, {
        {.role = ROLE_HANDLE, .type = "jst_disc", .name = "disc", .values = {.name = "disc", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_OUT_OTHER, .type = "jst_origin", .name = "origin", .values = {.name = "origin", .unit = ""}, .size = sizeof(jst_origin)},
    }},
    {"jst_disc_analyse", "disc_stack.h", 1, call_jst_disc_analyse, RETURNS_STATUS, DISC, 3, {
        {.role = ROLE_HANDLE, .type = "jst_disc", .name = "disc", .values = {.name = "disc", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_disc_stack", .name = "stack", .values = {.name = "stack", .unit = ""}, .size = sizeof(jst_disc_stack), .fields = fields_of_jst_disc_stack},
        {.role = ROLE_SIZE, .type = "size_t", .name = "stack_size", .values = {.name = "stack_size", .unit = ""}},
    }},
    {"jst_disc_at_deflection", "disc_stack.h", 1, call_jst_disc_at_deflection, RETURNS_STATUS, DISC, 4, {
        {.role = ROLE_HANDLE, .type = "jst_disc", .name = "disc", .values = {.name = "disc", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "deflection", .values = {.name = "deflection", .unit = "", .typical = "0.5"}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_disc_point", .name = "point", .values = {.name = "point", .unit = ""}, .size = sizeof(jst_disc_point), .fields = fields_of_jst_disc_point},
        {.role = ROLE_SIZE, .type = "size_t", .name = "point_size", .values = {.name = "point_size", .unit = ""}},
    }},
    {"jst_disc_at_force", "disc_stack.h", 1, call_jst_disc_at_force, RETURNS_STATUS, DISC, 4, {
        {.role = ROLE_HANDLE, .type = "jst_disc", .name = "disc", .values = {.name = "disc", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "force", .values = {.name = "force", .unit = "", .typical = "2000"}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_disc_point", .name = "point", .values = {.name = "point", .unit = ""}, .size = sizeof(jst_disc_point), .fields = fields_of_jst_disc_point},
        {.role = ROLE_SIZE, .type = "size_t", .name = "point_size", .values = {.name = "point_size", .unit = ""}},
    }},
    {"jst_disc_characteristic", "disc_stack.h", 1, call_jst_disc_characteristic, RETURNS_STATUS, DISC, 4, {
        {.role = ROLE_HANDLE, .type = "jst_disc", .name = "disc", .values = {.name = "disc", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_disc_point", .name = "points", .values = {.name = "points", .unit = ""}, .size = sizeof(jst_disc_point), .dimensions = 1, .fields = fields_of_jst_disc_point},
        {.role = ROLE_SIZE, .type = "size_t", .name = "stride", .values = {.name = "stride", .unit = ""}},
    }},
    {"jst_disc_verdict", "disc_stack.h", 1, call_jst_disc_verdict, RETURNS_STATUS, DISC, 3, {
        {.role = ROLE_HANDLE, .type = "jst_disc", .name = "disc", .values = {.name = "disc", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_verdict", .name = "verdict", .values = {.name = "verdict", .unit = ""}, .size = sizeof(jst_verdict), .fields = fields_of_jst_verdict},
        {.role = ROLE_SIZE, .type = "size_t", .name = "verdict_size", .values = {.name = "verdict_size", .unit = ""}},
    }},
    {"jst_disc_assess", "disc_stack.h", 1, call_jst_disc_assess, RETURNS_STATUS, DISC, 2, {
        {.role = ROLE_HANDLE, .type = "jst_disc", .name = "disc", .values = {.name = "disc", .unit = ""}},
        {.role = ROLE_OUT_READ_ONLY, .type = "jst_assessment", .name = "assessment", .values = {.name = "assessment", .unit = ""}, .size = sizeof(jst_assessment *), .release = call_jst_assessment_free},
    }},
    {"jst_disc_design", "disc_stack.h", 1, call_jst_disc_design, RETURNS_STATUS, DISC, 4, {
        {.role = ROLE_HANDLE, .type = "jst_disc", .name = "disc", .values = {.name = "disc", .unit = ""}},
        {.role = ROLE_INDEX, .type = "size_t", .name = "rank", .values = {.name = "rank", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_disc_candidate", .name = "candidate", .values = {.name = "candidate", .unit = ""}, .size = sizeof(jst_disc_candidate), .fields = fields_of_jst_disc_candidate},
        {.role = ROLE_SIZE, .type = "size_t", .name = "candidate_size", .values = {.name = "candidate_size", .unit = ""}},
    }},
    {"jst_disc_apply_design", "disc_stack.h", 1, call_jst_disc_apply_design, RETURNS_STATUS, DISC, 2, {
        {.role = ROLE_HANDLE, .type = "jst_disc", .name = "disc", .values = {.name = "disc", .unit = ""}},
        {.role = ROLE_INDEX, .type = "size_t", .name = "rank", .values = {.name = "rank", .unit = ""}},
    }},
    {"jst_disc_result", "disc_stack.h", 1, call_jst_disc_result, RETURNS_OTHER, DISC, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_disc_evaluate", "disc_stack.h", 1, call_jst_disc_evaluate, RETURNS_STATUS, DISC, 4, {
        {.role = ROLE_HANDLE, .type = "jst_disc", .name = "disc", .values = {.name = "disc", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_NAMES, .type = "char", .name = "names", .values = {.name = "names", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "values", .values = {.name = "values", .unit = ""}, .size = sizeof(double), .dimensions = 1},
    }},
    {"jst_disc_sweep", "disc_stack.h", 1, call_jst_disc_sweep, RETURNS_STATUS, DISC, 10, {
        {.role = ROLE_HANDLE, .type = "jst_disc", .name = "base", .values = {.name = "base", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "rows", .values = {.name = "rows", .unit = ""}},
        {.role = ROLE_WIDTH, .type = "size_t", .name = "n_inputs", .values = {.name = "n_inputs", .unit = ""}},
        {.role = ROLE_NAMES, .type = "char", .name = "input_names", .values = {.name = "input_names", .unit = ""}},
        {.role = ROLE_COLUMNS, .type = "double", .name = "inputs", .values = {.name = "inputs", .unit = ""}},
        {.role = ROLE_WIDTH, .type = "size_t", .name = "n_outputs", .values = {.name = "n_outputs", .unit = ""}},
        {.role = ROLE_NAMES, .type = "char", .name = "output_names", .values = {.name = "output_names", .unit = ""}},
        {.role = ROLE_OUT_COLUMNS, .type = "double", .name = "outputs", .values = {.name = "outputs", .unit = ""}, .size = sizeof(double *const)},
        {.role = ROLE_OUT_STATUSES, .type = "int32_t", .name = "statuses", .values = {.name = "statuses", .unit = ""}, .size = sizeof(int32_t), .dimensions = 1},
        {.role = ROLE_SMALL, .type = "unsigned", .name = "threads", .values = {.name = "threads", .unit = ""}},
    }},
    {"jst_study_of_disc", "disc_stack.h", 1, call_jst_study_of_disc, RETURNS_HANDLE, DISC, 1, {
        {.role = ROLE_HANDLE, .type = "jst_disc", .name = "disc", .values = {.name = "disc", .unit = ""}},
    }},
    {"jst_member_stiffness_elastic_rigid", "elastic.h", 0, call_jst_member_stiffness_elastic_rigid, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "stiffness", .values = {.name = "stiffness", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_member_stiffness_elastic_uniform", "elastic.h", 0, call_jst_member_stiffness_elastic_uniform, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "stiffness", .values = {.name = "stiffness", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_joint_elastic_stiffness", "elastic.h", 0, call_jst_joint_elastic_stiffness, RETURNS_STATUS, JOINT, 5, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_member_model", .name = "model", .values = {.name = "model", .unit = ""}, .enumerators = 13},
        {.role = ROLE_REAL, .type = "double", .name = "tolerance", .values = {.name = "tolerance", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_elastic_stiffness", .name = "result", .values = {.name = "result", .unit = ""}, .size = sizeof(jst_elastic_stiffness), .fields = fields_of_jst_elastic_stiffness},
        {.role = ROLE_SIZE, .type = "size_t", .name = "result_size", .values = {.name = "result_size", .unit = ""}},
    }},
    {"jst_joint_elastic_field", "elastic.h", 0, call_jst_joint_elastic_field, RETURNS_STATUS, JOINT, 9, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_member_model", .name = "model", .values = {.name = "model", .unit = ""}, .enumerators = 13},
        {.role = ROLE_REAL, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "radius_count", .values = {.name = "radius_count", .unit = ""}},
        {.role = ROLE_REALS, .type = "double", .name = "radii", .values = {.name = "radii", .unit = ""}, .dimensions = 1},
        {.role = ROLE_COUNT, .type = "size_t", .name = "depth_count", .values = {.name = "depth_count", .unit = ""}},
        {.role = ROLE_REALS, .type = "double", .name = "depths", .values = {.name = "depths", .unit = ""}, .dimensions = 1},
        {.role = ROLE_OUT_STRUCT, .type = "jst_elastic_point", .name = "points", .values = {.name = "points", .unit = ""}, .size = sizeof(jst_elastic_point), .dimensions = 2, .fields = fields_of_jst_elastic_point},
        {.role = ROLE_SIZE, .type = "size_t", .name = "stride", .values = {.name = "stride", .unit = ""}},
    }},
    {"jst_joint_elastic_interface", "elastic.h", 0, call_jst_joint_elastic_interface, RETURNS_STATUS, JOINT, 6, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_member_model", .name = "model", .values = {.name = "model", .unit = ""}, .enumerators = 13},
        {.role = ROLE_REAL, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}},
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_elastic_interface", .name = "result", .values = {.name = "result", .unit = ""}, .size = sizeof(jst_elastic_interface), .fields = fields_of_jst_elastic_interface},
        {.role = ROLE_SIZE, .type = "size_t", .name = "result_size", .values = {.name = "result_size", .unit = ""}},
    }},
    {"jst_joint_elastic_pressure", "elastic.h", 0, call_jst_joint_elastic_pressure, RETURNS_STATUS, JOINT, 7, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_member_model", .name = "model", .values = {.name = "model", .unit = ""}, .enumerators = 13},
        {.role = ROLE_REAL, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}},
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_REALS, .type = "double", .name = "radii", .values = {.name = "radii", .unit = ""}, .dimensions = 1},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "pressures", .values = {.name = "pressures", .unit = ""}, .size = sizeof(double), .dimensions = 1},
    }},
    {"jst_elastic_solution_new", "elastic_solution.h", 1, call_jst_elastic_solution_new, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_member_model", .name = "model", .values = {.name = "model", .unit = ""}, .enumerators = 13},
        {.role = ROLE_OUT_READ_ONLY, .type = "jst_elastic_solution", .name = "solution", .values = {.name = "solution", .unit = ""}, .size = sizeof(jst_elastic_solution *), .release = call_jst_elastic_solution_free},
    }},
    {"jst_elastic_solution_free", "elastic_solution.h", 1, call_jst_elastic_solution_free, RETURNS_NOTHING, JOINT, 1, {
        {.role = ROLE_READ_ONLY, .type = "jst_elastic_solution", .name = "solution", .values = {.name = "solution", .unit = ""}, .release = call_jst_elastic_solution_free},
    }},
    {"jst_elastic_solution_field", "elastic_solution.h", 1, call_jst_elastic_solution_field, RETURNS_STATUS, JOINT, 8, {
        {.role = ROLE_READ_ONLY, .type = "jst_elastic_solution", .name = "solution", .values = {.name = "solution", .unit = ""}, .release = call_jst_elastic_solution_free},
        {.role = ROLE_REAL, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "radius_count", .values = {.name = "radius_count", .unit = ""}},
        {.role = ROLE_REALS, .type = "double", .name = "radii", .values = {.name = "radii", .unit = ""}, .dimensions = 1},
        {.role = ROLE_COUNT, .type = "size_t", .name = "depth_count", .values = {.name = "depth_count", .unit = ""}},
        {.role = ROLE_REALS, .type = "double", .name = "depths", .values = {.name = "depths", .unit = ""}, .dimensions = 1},
        {.role = ROLE_OUT_STRUCT, .type = "jst_elastic_point", .name = "points", .values = {.name = "points", .unit = ""}, .size = sizeof(jst_elastic_point), .dimensions = 2, .fields = fields_of_jst_elastic_point},
        {.role = ROLE_SIZE, .type = "size_t", .name = "stride", .values = {.name = "stride", .unit = ""}},
    }},
    {"jst_elastic_solution_interface", "elastic_solution.h", 1, call_jst_elastic_solution_interface, RETURNS_STATUS, JOINT, 5, {
        {.role = ROLE_READ_ONLY, .type = "jst_elastic_solution", .name = "solution", .values = {.name = "solution", .unit = ""}, .release = call_jst_elastic_solution_free},
        {.role = ROLE_REAL, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}},
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_elastic_interface", .name = "result", .values = {.name = "result", .unit = ""}, .size = sizeof(jst_elastic_interface), .fields = fields_of_jst_elastic_interface},
        {.role = ROLE_SIZE, .type = "size_t", .name = "result_size", .values = {.name = "result_size", .unit = ""}},
    }},
    {"jst_elastic_solution_pressure", "elastic_solution.h", 1, call_jst_elastic_solution_pressure, RETURNS_STATUS, JOINT, 6, {
        {.role = ROLE_READ_ONLY, .type = "jst_elastic_solution", .name = "solution", .values = {.name = "solution", .unit = ""}, .release = call_jst_elastic_solution_free},
        {.role = ROLE_REAL, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}},
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_REALS, .type = "double", .name = "radii", .values = {.name = "radii", .unit = ""}, .dimensions = 1},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "pressures", .values = {.name = "pressures", .unit = ""}, .size = sizeof(double), .dimensions = 1},
    }},
    {"jst_eye_new", "eye.h", 0, call_jst_eye_new, RETURNS_HANDLE, EYE, 0, {
        {0},
    }},
    {"jst_eye_copy", "eye.h", 0, call_jst_eye_copy, RETURNS_HANDLE, EYE, 1, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
    }},
    {"jst_eye_free", "eye.h", 0, call_jst_eye_free, RETURNS_NOTHING, EYE, 1, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
    }},
    {"jst_eye_set_ring", "eye.h", 0, call_jst_eye_set_ring, RETURNS_STATUS, EYE, 4, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_eye_kind", .name = "kind", .values = {.name = "kind", .unit = ""}, .enumerators = 2},
        {.role = ROLE_REAL, .type = "double", .name = "inner_diameter", .values = {.name = "inner_diameter", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "wire_diameter", .values = {.name = "wire_diameter", .unit = ""}},
    }},
    {"jst_eye_set_shank", "eye.h", 0, call_jst_eye_set_shank, RETURNS_STATUS, EYE, 3, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "length", .values = {.name = "length", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "diameter", .values = {.name = "diameter", .unit = ""}},
    }},
    {"jst_eye_set_material", "eye.h", 0, call_jst_eye_set_material, RETURNS_STATUS, EYE, 4, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "modulus", .values = {.name = "modulus", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "shear_modulus", .values = {.name = "shear_modulus", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "yield_strength", .values = {.name = "yield_strength", .unit = ""}},
    }},
    {"jst_eye_set_load", "eye.h", 0, call_jst_eye_set_load, RETURNS_STATUS, EYE, 3, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "angle", .values = {.name = "angle", .unit = ""}},
    }},
    {"jst_eye_set_theory", "eye.h", 0, call_jst_eye_set_theory, RETURNS_STATUS, EYE, 2, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_beam_theory", .name = "theory", .values = {.name = "theory", .unit = ""}, .enumerators = 3},
    }},
    {"jst_eye_set_safety", "eye.h", 0, call_jst_eye_set_safety, RETURNS_STATUS, EYE, 3, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_eye_criterion", .name = "criterion", .values = {.name = "criterion", .unit = ""}, .enumerators = 2},
        {.role = ROLE_REAL, .type = "double", .name = "required_safety", .values = {.name = "required_safety", .unit = ""}},
    }},
    {"jst_eye_use_size", "eye.h", 0, call_jst_eye_use_size, RETURNS_STATUS, EYE, 2, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "designation", .values = {.name = "designation", .unit = ""}},
    }},
    {"jst_eye_mount", "eye.h", 0, call_jst_eye_mount, RETURNS_STATUS, EYE, 3, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "preload", .values = {.name = "preload", .unit = ""}},
    }},
    {"jst_eye_peak_stress", "eye.h", 0, call_jst_eye_peak_stress, RETURNS_STATUS, EYE, 4, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_beam_theory", .name = "theory", .values = {.name = "theory", .unit = ""}, .enumerators = 3},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "ring", .values = {.name = "ring", .unit = ""}, .size = sizeof(double)},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "shank", .values = {.name = "shank", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_eye_analyse", "eye.h", 0, call_jst_eye_analyse, RETURNS_STATUS, EYE, 3, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_eye_analysis", .name = "analysis", .values = {.name = "analysis", .unit = ""}, .size = sizeof(jst_eye_analysis), .fields = fields_of_jst_eye_analysis},
        {.role = ROLE_SIZE, .type = "size_t", .name = "analysis_size", .values = {.name = "analysis_size", .unit = ""}},
    }},
    {"jst_eye_largest_force", "eye.h", 0, call_jst_eye_largest_force, RETURNS_STATUS, EYE, 3, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "safety", .values = {.name = "safety", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_eye_section_at", "eye.h", 0, call_jst_eye_section_at, RETURNS_STATUS, EYE, 5, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_eye_part", .name = "part", .values = {.name = "part", .unit = ""}, .enumerators = 3},
        {.role = ROLE_REAL, .type = "double", .name = "position", .values = {.name = "position", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_eye_section", .name = "section", .values = {.name = "section", .unit = ""}, .size = sizeof(jst_eye_section), .fields = fields_of_jst_eye_section},
        {.role = ROLE_SIZE, .type = "size_t", .name = "section_size", .values = {.name = "section_size", .unit = ""}},
    }},
    {"jst_eye_sample", "eye.h", 0, call_jst_eye_sample, RETURNS_STATUS, EYE, 5, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_eye_part", .name = "part", .values = {.name = "part", .unit = ""}, .enumerators = 3},
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_eye_section", .name = "sections", .values = {.name = "sections", .unit = ""}, .size = sizeof(jst_eye_section), .dimensions = 1, .fields = fields_of_jst_eye_section},
        {.role = ROLE_SIZE, .type = "size_t", .name = "stride", .values = {.name = "stride", .unit = ""}},
    }},
    {"jst_eye_fibre_at", "eye.h", 0, call_jst_eye_fibre_at, RETURNS_STATUS, EYE, 6, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_eye_part", .name = "part", .values = {.name = "part", .unit = ""}, .enumerators = 3},
        {.role = ROLE_REAL, .type = "double", .name = "position", .values = {.name = "position", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "fibre", .values = {.name = "fibre", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_eye_fibre", .name = "stresses", .values = {.name = "stresses", .unit = ""}, .size = sizeof(jst_eye_fibre), .fields = fields_of_jst_eye_fibre},
        {.role = ROLE_SIZE, .type = "size_t", .name = "stresses_size", .values = {.name = "stresses_size", .unit = ""}},
    }},
    {"jst_eye_stress_at", "eye.h", 1, call_jst_eye_stress_at, RETURNS_STATUS, EYE, 7, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_eye_part", .name = "part", .values = {.name = "part", .unit = ""}, .enumerators = 3},
        {.role = ROLE_REAL, .type = "double", .name = "position", .values = {.name = "position", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "fibre", .values = {.name = "fibre", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "across", .values = {.name = "across", .unit = "", .typical = "0"}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_eye_fibre", .name = "stresses", .values = {.name = "stresses", .unit = ""}, .size = sizeof(jst_eye_fibre), .fields = fields_of_jst_eye_fibre},
        {.role = ROLE_SIZE, .type = "size_t", .name = "stresses_size", .values = {.name = "stresses_size", .unit = ""}},
    }},
    {"jst_eye_redundants", "eye.h", 0, call_jst_eye_redundants, RETURNS_STATUS, EYE, 3, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_eye_section", .name = "section", .values = {.name = "section", .unit = ""}, .size = sizeof(jst_eye_section), .fields = fields_of_jst_eye_section},
        {.role = ROLE_SIZE, .type = "size_t", .name = "section_size", .values = {.name = "section_size", .unit = ""}},
    }},
    {"jst_eye_displacement", "eye.h", 0, call_jst_eye_displacement, RETURNS_STATUS, EYE, 3, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_eye_movement", .name = "movement", .values = {.name = "movement", .unit = ""}, .size = sizeof(jst_eye_movement), .fields = fields_of_jst_eye_movement},
        {.role = ROLE_SIZE, .type = "size_t", .name = "movement_size", .values = {.name = "movement_size", .unit = ""}},
    }},
    {"jst_eye_displacement_at", "eye.h", 0, call_jst_eye_displacement_at, RETURNS_STATUS, EYE, 4, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "position", .values = {.name = "position", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_eye_movement", .name = "movement", .values = {.name = "movement", .unit = ""}, .size = sizeof(jst_eye_movement), .fields = fields_of_jst_eye_movement},
        {.role = ROLE_SIZE, .type = "size_t", .name = "movement_size", .values = {.name = "movement_size", .unit = ""}},
    }},
    {"jst_eye_check_mounting", "eye.h", 0, call_jst_eye_check_mounting, RETURNS_STATUS, EYE, 3, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_eye_mounting", .name = "mounting", .values = {.name = "mounting", .unit = ""}, .size = sizeof(jst_eye_mounting), .fields = fields_of_jst_eye_mounting},
        {.role = ROLE_SIZE, .type = "size_t", .name = "mounting_size", .values = {.name = "mounting_size", .unit = ""}},
    }},
    {"jst_eye_size_name", "eye.h", 0, call_jst_eye_size_name, RETURNS_TEXT, EYE, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_eye_size_lookup", "eye.h", 0, call_jst_eye_size_lookup, RETURNS_STATUS, EYE, 3, {
        {.role = ROLE_TEXT, .type = "char", .name = "designation", .values = {.name = "designation", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_eye_size", .name = "size", .values = {.name = "size", .unit = ""}, .size = sizeof(jst_eye_size), .fields = fields_of_jst_eye_size},
        {.role = ROLE_SIZE, .type = "size_t", .name = "size_size", .values = {.name = "size_size", .unit = ""}},
    }},
    {"jst_eye_rated_load", "eye.h", 0, call_jst_eye_rated_load, RETURNS_STATUS, EYE, 3, {
        {.role = ROLE_TEXT, .type = "char", .name = "designation", .values = {.name = "designation", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "angle", .values = {.name = "angle", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_eye_input", "eye.h", 0, call_jst_eye_input, RETURNS_OTHER, EYE, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_eye_set", "eye.h", 0, call_jst_eye_set, RETURNS_STATUS, EYE, 3, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "value", .values = {.name = "value", .unit = ""}},
    }},
    {"jst_eye_get", "eye.h", 0, call_jst_eye_get, RETURNS_STATUS, EYE, 3, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "value", .values = {.name = "value", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_eye_unset", "eye.h", 0, call_jst_eye_unset, RETURNS_STATUS, EYE, 2, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
    }},
    {"jst_eye_set_text", "eye.h", 0, call_jst_eye_set_text, RETURNS_STATUS, EYE, 3, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "text", .values = {.name = "text", .unit = ""}},
    }},
    {"jst_eye_get_text", "eye.h", 0, call_jst_eye_get_text, RETURNS_STATUS, EYE, 4, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_OUT_TEXT, .type = "char", .name = "buffer", .values = {.name = "buffer", .unit = ""}, .size = sizeof(char)},
        {.role = ROLE_SIZE, .type = "size_t", .name = "buffer_size", .values = {.name = "buffer_size", .unit = ""}},
    }},
    {"jst_eye_origin", "eye.h", 0, call_jst_eye_origin, RETURNS_STATUS, EYE, 3, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_OUT_OTHER, .type = "jst_origin", .name = "origin", .values = {.name = "origin", .unit = ""}, .size = sizeof(jst_origin)},
    }},
    {"jst_eye_note_name", "eye.h", 0, call_jst_eye_note_name, RETURNS_TEXT, EYE, 1, {
        {.role = ROLE_BITS, .type = "uint64_t", .name = "note", .values = {.name = "note", .unit = ""}},
    }},
    {"jst_eye_note_text", "eye.h", 0, call_jst_eye_note_text, RETURNS_TEXT, EYE, 1, {
        {.role = ROLE_BITS, .type = "uint64_t", .name = "note", .values = {.name = "note", .unit = ""}},
    }},
    {"jst_eye_analyse_lift", "eye_lift.h", 1, call_jst_eye_analyse_lift, RETURNS_STATUS, EYE, 3, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_eye_lift", .name = "lift", .values = {.name = "lift", .unit = ""}, .size = sizeof(jst_eye_lift), .fields = fields_of_jst_eye_lift},
        {.role = ROLE_SIZE, .type = "size_t", .name = "lift_size", .values = {.name = "lift_size", .unit = ""}},
    }},
    {"jst_eye_verdict", "eye_verdict.h", 1, call_jst_eye_verdict, RETURNS_STATUS, EYE, 3, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_verdict", .name = "verdict", .values = {.name = "verdict", .unit = ""}, .size = sizeof(jst_verdict), .fields = fields_of_jst_verdict},
        {.role = ROLE_SIZE, .type = "size_t", .name = "verdict_size", .values = {.name = "verdict_size", .unit = ""}},
    }},
    {"jst_eye_assess", "eye_verdict.h", 1, call_jst_eye_assess, RETURNS_STATUS, EYE, 2, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_OUT_READ_ONLY, .type = "jst_assessment", .name = "assessment", .values = {.name = "assessment", .unit = ""}, .size = sizeof(jst_assessment *), .release = call_jst_assessment_free},
    }},
    {"jst_bolt_lookup", "fastener.h", 0, call_jst_bolt_lookup, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_TEXT, .type = "char", .name = "designation", .values = {.name = "designation", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_bolt", .name = "bolt", .values = {.name = "bolt", .unit = ""}, .size = sizeof(jst_bolt), .fields = fields_of_jst_bolt},
        {.role = ROLE_SIZE, .type = "size_t", .name = "bolt_size", .values = {.name = "bolt_size", .unit = ""}},
    }},
    {"jst_bolt_designation", "fastener.h", 0, call_jst_bolt_designation, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_TEXT, .type = "char", .name = "designation", .values = {.name = "designation", .unit = ""}},
        {.role = ROLE_OUT_TEXT, .type = "char", .name = "buffer", .values = {.name = "buffer", .unit = ""}, .size = sizeof(char)},
        {.role = ROLE_SIZE, .type = "size_t", .name = "buffer_size", .values = {.name = "buffer_size", .unit = ""}},
    }},
    {"jst_part_designation", "fastener.h", 1, call_jst_part_designation, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_TEXT, .type = "char", .name = "designation", .values = {.name = "designation", .unit = "", .typical = "ISO 4032 M12"}},
        {.role = ROLE_OUT_TEXT, .type = "char", .name = "buffer", .values = {.name = "buffer", .unit = ""}, .size = sizeof(char)},
        {.role = ROLE_SIZE, .type = "size_t", .name = "buffer_size", .values = {.name = "buffer_size", .unit = ""}},
    }},
    {"jst_part_reading", "fastener.h", 1, call_jst_part_reading, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_TEXT, .type = "char", .name = "designation", .values = {.name = "designation", .unit = "", .typical = "ISO 4032 M12"}},
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
        {.role = ROLE_OUT_TEXT, .type = "char", .name = "buffer", .values = {.name = "buffer", .unit = ""}, .size = sizeof(char)},
        {.role = ROLE_SIZE, .type = "size_t", .name = "buffer_size", .values = {.name = "buffer_size", .unit = ""}},
    }},
    {"jst_nut_lookup", "fastener.h", 0, call_jst_nut_lookup, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_TEXT, .type = "char", .name = "standard", .values = {.name = "standard", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "thread", .values = {.name = "thread", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_nut", .name = "nut", .values = {.name = "nut", .unit = ""}, .size = sizeof(jst_nut), .fields = fields_of_jst_nut},
        {.role = ROLE_SIZE, .type = "size_t", .name = "nut_size", .values = {.name = "nut_size", .unit = ""}},
    }},
    {"jst_washer_lookup", "fastener.h", 0, call_jst_washer_lookup, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_TEXT, .type = "char", .name = "standard", .values = {.name = "standard", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "thread", .values = {.name = "thread", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_washer", .name = "washer", .values = {.name = "washer", .unit = ""}, .size = sizeof(jst_washer), .fields = fields_of_jst_washer},
        {.role = ROLE_SIZE, .type = "size_t", .name = "washer_size", .values = {.name = "washer_size", .unit = ""}},
    }},
    {"jst_hole_lookup", "fastener.h", 0, call_jst_hole_lookup, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_ENUMERATOR, .type = "jst_hole_series", .name = "series", .values = {.name = "series", .unit = ""}, .enumerators = 3},
        {.role = ROLE_TEXT, .type = "char", .name = "thread", .values = {.name = "thread", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "diameter", .values = {.name = "diameter", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_fitted_shank_lookup", "fastener.h", 0, call_jst_fitted_shank_lookup, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_TEXT, .type = "char", .name = "thread", .values = {.name = "thread", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "diameter", .values = {.name = "diameter", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_bolt_standard_name", "fastener.h", 0, call_jst_bolt_standard_name, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_nut_standard_name", "fastener.h", 0, call_jst_nut_standard_name, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_washer_standard_name", "fastener.h", 0, call_jst_washer_standard_name, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_hole_series_name", "fastener.h", 0, call_jst_hole_series_name, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_standard_size_name", "fastener.h", 0, call_jst_standard_size_name, RETURNS_TEXT, JOINT, 2, {
        {.role = ROLE_TEXT, .type = "char", .name = "standard", .values = {.name = "standard", .unit = ""}},
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_bolt_preferred_length", "fastener.h", 0, call_jst_bolt_preferred_length, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_TEXT, .type = "char", .name = "standard", .values = {.name = "standard", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "thread", .values = {.name = "thread", .unit = ""}},
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "length", .values = {.name = "length", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_fit_opening", "fit.h", 0, call_jst_fit_opening, RETURNS_STATUS, JOINT, 6, {
        {.role = ROLE_REALS, .type = "double", .name = "elongation", .values = {.name = "elongation", .unit = ""}, .dimensions = 1},
        {.role = ROLE_REALS, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}, .dimensions = 1},
        {.role = ROLE_COUNT, .type = "size_t", .name = "points", .values = {.name = "points", .unit = ""}},
        {.role = ROLE_SMALL, .type = "unsigned", .name = "bolts", .values = {.name = "bolts", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_opening_fit", .name = "fit", .values = {.name = "fit", .unit = ""}, .size = sizeof(jst_opening_fit), .fields = fields_of_jst_opening_fit},
        {.role = ROLE_SIZE, .type = "size_t", .name = "fit_size", .values = {.name = "fit_size", .unit = ""}},
    }},
    {"jst_fit_opening_between", "fit.h", 0, call_jst_fit_opening_between, RETURNS_STATUS, JOINT, 8, {
        {.role = ROLE_REALS, .type = "double", .name = "elongation", .values = {.name = "elongation", .unit = ""}, .dimensions = 1},
        {.role = ROLE_REALS, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}, .dimensions = 1},
        {.role = ROLE_COUNT, .type = "size_t", .name = "points", .values = {.name = "points", .unit = ""}},
        {.role = ROLE_SMALL, .type = "unsigned", .name = "bolts", .values = {.name = "bolts", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "least_force", .values = {.name = "least_force", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "greatest_force", .values = {.name = "greatest_force", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_opening_fit", .name = "fit", .values = {.name = "fit", .unit = ""}, .size = sizeof(jst_opening_fit), .fields = fields_of_jst_opening_fit},
        {.role = ROLE_SIZE, .type = "size_t", .name = "fit_size", .values = {.name = "fit_size", .unit = ""}},
    }},
    {"jst_fit_slope", "fit.h", 0, call_jst_fit_slope, RETURNS_STATUS, JOINT, 7, {
        {.role = ROLE_REALS, .type = "double", .name = "elongation", .values = {.name = "elongation", .unit = ""}, .dimensions = 1},
        {.role = ROLE_REALS, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}, .dimensions = 1},
        {.role = ROLE_COUNT, .type = "size_t", .name = "points", .values = {.name = "points", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "least_force", .values = {.name = "least_force", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "greatest_force", .values = {.name = "greatest_force", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_slope_fit", .name = "fit", .values = {.name = "fit", .unit = ""}, .size = sizeof(jst_slope_fit), .fields = fields_of_jst_slope_fit},
        {.role = ROLE_SIZE, .type = "size_t", .name = "fit_size", .values = {.name = "fit_size", .unit = ""}},
    }},
    {"jst_fit_combine", "fit.h", 0, call_jst_fit_combine, RETURNS_STATUS, JOINT, 7, {
        {.role = ROLE_REALS, .type = "double", .name = "preloaded_slopes", .values = {.name = "preloaded_slopes", .unit = ""}, .dimensions = 1},
        {.role = ROLE_COUNT, .type = "size_t", .name = "preloaded_runs", .values = {.name = "preloaded_runs", .unit = ""}},
        {.role = ROLE_REALS, .type = "double", .name = "slack_slopes", .values = {.name = "slack_slopes", .unit = ""}, .dimensions = 1},
        {.role = ROLE_COUNT, .type = "size_t", .name = "slack_runs", .values = {.name = "slack_runs", .unit = ""}},
        {.role = ROLE_SMALL, .type = "unsigned", .name = "bolts", .values = {.name = "bolts", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_combined_fit", .name = "fit", .values = {.name = "fit", .unit = ""}, .size = sizeof(jst_combined_fit), .fields = fields_of_jst_combined_fit},
        {.role = ROLE_SIZE, .type = "size_t", .name = "fit_size", .values = {.name = "fit_size", .unit = ""}},
    }},
    {"jst_fit_rank_bolt_models", "fit.h", 0, call_jst_fit_rank_bolt_models, RETURNS_STATUS, JOINT, 6, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "measured", .values = {.name = "measured", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "capacity", .values = {.name = "capacity", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_model_rank", .name = "ranks", .values = {.name = "ranks", .unit = ""}, .size = sizeof(jst_model_rank), .dimensions = 1, .fields = fields_of_jst_model_rank},
        {.role = ROLE_SIZE, .type = "size_t", .name = "stride", .values = {.name = "stride", .unit = ""}},
        {.role = ROLE_OUT_OTHER, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}, .size = sizeof(size_t)},
    }},
    {"jst_fit_rank_member_models", "fit.h", 0, call_jst_fit_rank_member_models, RETURNS_STATUS, JOINT, 6, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "measured", .values = {.name = "measured", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "capacity", .values = {.name = "capacity", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_model_rank", .name = "ranks", .values = {.name = "ranks", .unit = ""}, .size = sizeof(jst_model_rank), .dimensions = 1, .fields = fields_of_jst_model_rank},
        {.role = ROLE_SIZE, .type = "size_t", .name = "stride", .values = {.name = "stride", .unit = ""}},
        {.role = ROLE_OUT_OTHER, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}, .size = sizeof(size_t)},
    }},
    {"jst_fit_note_name", "fit.h", 0, call_jst_fit_note_name, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_BITS, .type = "uint64_t", .name = "note", .values = {.name = "note", .unit = ""}},
    }},
    {"jst_fit_note_text", "fit.h", 0, call_jst_fit_note_text, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_BITS, .type = "uint64_t", .name = "note", .values = {.name = "note", .unit = ""}},
    }},
    {"jst_joint_note_name", "joint.h", 0, call_jst_joint_note_name, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_BITS, .type = "uint64_t", .name = "note", .values = {.name = "note", .unit = ""}},
    }},
    {"jst_joint_note_text", "joint.h", 0, call_jst_joint_note_text, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_BITS, .type = "uint64_t", .name = "note", .values = {.name = "note", .unit = ""}},
    }},
    {"jst_joint_new", "joint.h", 0, call_jst_joint_new, RETURNS_HANDLE, JOINT, 0, {
        {0},
    }},
    {"jst_joint_copy", "joint.h", 0, call_jst_joint_copy, RETURNS_HANDLE, JOINT, 1, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
    }},
    {"jst_joint_free", "joint.h", 0, call_jst_joint_free, RETURNS_NOTHING, JOINT, 1, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
    }},
    {"jst_joint_use_bolt", "joint.h", 0, call_jst_joint_use_bolt, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "designation", .values = {.name = "designation", .unit = ""}},
    }},
    {"jst_joint_use_class", "joint.h", 0, call_jst_joint_use_class, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "strength_class", .values = {.name = "strength_class", .unit = ""}},
    }},
    {"jst_joint_use_nut", "joint.h", 0, call_jst_joint_use_nut, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "standard", .values = {.name = "standard", .unit = ""}},
    }},
    {"jst_joint_use_washer", "joint.h", 0, call_jst_joint_use_washer, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_end", .name = "end", .values = {.name = "end", .unit = ""}, .enumerators = 2},
        {.role = ROLE_TEXT, .type = "char", .name = "standard", .values = {.name = "standard", .unit = ""}},
    }},
    {"jst_joint_use_hole", "joint.h", 0, call_jst_joint_use_hole, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_hole_series", .name = "series", .values = {.name = "series", .unit = ""}, .enumerators = 3},
        {.role = ROLE_REAL, .type = "double", .name = "outer_diameter", .values = {.name = "outer_diameter", .unit = ""}},
    }},
    {"jst_joint_set_thread", "joint.h", 0, call_jst_joint_set_thread, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "designation", .values = {.name = "designation", .unit = ""}},
    }},
    {"jst_joint_set_head", "joint.h", 0, call_jst_joint_set_head, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_head", .name = "kind", .values = {.name = "kind", .unit = ""}, .enumerators = 3},
        {.role = ROLE_REAL, .type = "double", .name = "height", .values = {.name = "height", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "bearing_diameter", .values = {.name = "bearing_diameter", .unit = ""}},
    }},
    {"jst_joint_add_shank", "joint.h", 0, call_jst_joint_add_shank, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "length", .values = {.name = "length", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "diameter", .values = {.name = "diameter", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "bore", .values = {.name = "bore", .unit = ""}},
    }},
    {"jst_joint_clear_shanks", "joint.h", 0, call_jst_joint_clear_shanks, RETURNS_STATUS, JOINT, 1, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
    }},
    {"jst_joint_set_bolt_modulus", "joint.h", 0, call_jst_joint_set_bolt_modulus, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "modulus", .values = {.name = "modulus", .unit = ""}},
    }},
    {"jst_joint_set_bolt_strength", "joint.h", 0, call_jst_joint_set_bolt_strength, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "tensile_strength", .values = {.name = "tensile_strength", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "yield_strength", .values = {.name = "yield_strength", .unit = ""}},
    }},
    {"jst_joint_set_nut", "joint.h", 0, call_jst_joint_set_nut, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "height", .values = {.name = "height", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "bearing_diameter", .values = {.name = "bearing_diameter", .unit = ""}},
    }},
    {"jst_joint_set_tapped", "joint.h", 0, call_jst_joint_set_tapped, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "engaged_length", .values = {.name = "engaged_length", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "modulus", .values = {.name = "modulus", .unit = ""}},
    }},
    {"jst_joint_set_flange", "joint.h", 0, call_jst_joint_set_flange, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "hole_diameter", .values = {.name = "hole_diameter", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "outer_diameter", .values = {.name = "outer_diameter", .unit = ""}},
    }},
    {"jst_joint_add_layer", "joint.h", 0, call_jst_joint_add_layer, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "thickness", .values = {.name = "thickness", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "modulus", .values = {.name = "modulus", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "poisson", .values = {.name = "poisson", .unit = ""}},
    }},
    {"jst_joint_add_plate", "joint.h", 0, call_jst_joint_add_plate, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "thickness", .values = {.name = "thickness", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "material", .values = {.name = "material", .unit = ""}},
    }},
    {"jst_joint_add_sleeve", "joint.h", 0, call_jst_joint_add_sleeve, RETURNS_STATUS, JOINT, 6, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "thickness", .values = {.name = "thickness", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "modulus", .values = {.name = "modulus", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "poisson", .values = {.name = "poisson", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "hole_diameter", .values = {.name = "hole_diameter", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "outer_diameter", .values = {.name = "outer_diameter", .unit = ""}},
    }},
    {"jst_joint_clear_layers", "joint.h", 0, call_jst_joint_clear_layers, RETURNS_STATUS, JOINT, 1, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
    }},
    {"jst_joint_set_washer", "joint.h", 0, call_jst_joint_set_washer, RETURNS_STATUS, JOINT, 5, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_end", .name = "end", .values = {.name = "end", .unit = ""}, .enumerators = 2},
        {.role = ROLE_REAL, .type = "double", .name = "thickness", .values = {.name = "thickness", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "hole_diameter", .values = {.name = "hole_diameter", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "outer_diameter", .values = {.name = "outer_diameter", .unit = ""}},
    }},
    {"jst_joint_set_friction", "joint.h", 0, call_jst_joint_set_friction, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "thread", .values = {.name = "thread", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "bearing", .values = {.name = "bearing", .unit = ""}},
    }},
    {"jst_joint_input", "joint.h", 0, call_jst_joint_input, RETURNS_OTHER, JOINT, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_joint_set", "joint.h", 0, call_jst_joint_set, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "value", .values = {.name = "value", .unit = ""}},
    }},
    {"jst_joint_get", "joint.h", 0, call_jst_joint_get, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "value", .values = {.name = "value", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_joint_set_text", "joint.h", 0, call_jst_joint_set_text, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "text", .values = {.name = "text", .unit = ""}},
    }},
    {"jst_joint_get_text", "joint.h", 0, call_jst_joint_get_text, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_OUT_TEXT, .type = "char", .name = "buffer", .values = {.name = "buffer", .unit = ""}, .size = sizeof(char)},
        {.role = ROLE_SIZE, .type = "size_t", .name = "buffer_size", .values = {.name = "buffer_size", .unit = ""}},
    }},
    {"jst_joint_unset", "joint.h", 0, call_jst_joint_unset, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
    }},
    {"jst_joint_origin", "joint.h", 0, call_jst_joint_origin, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_OUT_OTHER, .type = "jst_origin", .name = "origin", .values = {.name = "origin", .unit = ""}, .size = sizeof(jst_origin)},
    }},
    {"jst_joint_press_spring", "joint_spring.h", 1, call_jst_joint_press_spring, RETURNS_STATUS, JOINT, 5, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_end", .name = "end", .values = {.name = "end", .unit = ""}, .enumerators = 2},
        {.role = ROLE_REAL, .type = "double", .name = "preload", .values = {.name = "preload", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_joint_spring", .name = "spring", .values = {.name = "spring", .unit = ""}, .size = sizeof(jst_joint_spring), .fields = fields_of_jst_joint_spring},
        {.role = ROLE_SIZE, .type = "size_t", .name = "spring_size", .values = {.name = "spring_size", .unit = ""}},
    }},
    {"jst_joint_load_factor", "loading.h", 0, call_jst_joint_load_factor, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "load_factor", .values = {.name = "load_factor", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_joint_stiffness", "loading.h", 0, call_jst_joint_stiffness, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_stiffness", .name = "stiffness", .values = {.name = "stiffness", .unit = ""}, .size = sizeof(jst_stiffness), .fields = fields_of_jst_stiffness},
        {.role = ROLE_SIZE, .type = "size_t", .name = "stiffness_size", .values = {.name = "stiffness_size", .unit = ""}},
    }},
    {"jst_joint_share_load", "loading.h", 0, call_jst_joint_share_load, RETURNS_STATUS, JOINT, 5, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "preload", .values = {.name = "preload", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "load", .values = {.name = "load", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_load_share", .name = "share", .values = {.name = "share", .unit = ""}, .size = sizeof(jst_load_share), .fields = fields_of_jst_load_share},
        {.role = ROLE_SIZE, .type = "size_t", .name = "share_size", .values = {.name = "share_size", .unit = ""}},
    }},
    {"jst_joint_diagram", "loading.h", 0, call_jst_joint_diagram, RETURNS_STATUS, JOINT, 5, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "preload", .values = {.name = "preload", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "load", .values = {.name = "load", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_diagram", .name = "diagram", .values = {.name = "diagram", .unit = ""}, .size = sizeof(jst_diagram), .fields = fields_of_jst_diagram},
        {.role = ROLE_SIZE, .type = "size_t", .name = "diagram_size", .values = {.name = "diagram_size", .unit = ""}},
    }},
    {"jst_material_property", "material.h", 0, call_jst_material_property, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_TEXT, .type = "char", .name = "material", .values = {.name = "material", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_property", .name = "property", .values = {.name = "property", .unit = ""}, .enumerators = 11},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "value", .values = {.name = "value", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_material_property_at", "material.h", 1, call_jst_material_property_at, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_TEXT, .type = "char", .name = "material", .values = {.name = "material", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "temperature", .values = {.name = "temperature", .unit = "", .typical = "20"}},
        {.role = ROLE_ENUMERATOR, .type = "jst_property", .name = "property", .values = {.name = "property", .unit = ""}, .enumerators = 11},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "value", .values = {.name = "value", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_material_designation", "material.h", 0, call_jst_material_designation, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_TEXT, .type = "char", .name = "material", .values = {.name = "material", .unit = ""}},
        {.role = ROLE_OUT_TEXT, .type = "char", .name = "buffer", .values = {.name = "buffer", .unit = ""}, .size = sizeof(char)},
        {.role = ROLE_SIZE, .type = "size_t", .name = "buffer_size", .values = {.name = "buffer_size", .unit = ""}},
    }},
    {"jst_class_property", "material.h", 0, call_jst_class_property, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_TEXT, .type = "char", .name = "strength_class", .values = {.name = "strength_class", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "diameter", .values = {.name = "diameter", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_property", .name = "property", .values = {.name = "property", .unit = ""}, .enumerators = 11},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "value", .values = {.name = "value", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_class_property_at", "material.h", 1, call_jst_class_property_at, RETURNS_STATUS, JOINT, 5, {
        {.role = ROLE_TEXT, .type = "char", .name = "strength_class", .values = {.name = "strength_class", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "diameter", .values = {.name = "diameter", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "temperature", .values = {.name = "temperature", .unit = "", .typical = "20"}},
        {.role = ROLE_ENUMERATOR, .type = "jst_property", .name = "property", .values = {.name = "property", .unit = ""}, .enumerators = 11},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "value", .values = {.name = "value", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_class_designation", "material.h", 1, call_jst_class_designation, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_TEXT, .type = "char", .name = "strength_class", .values = {.name = "strength_class", .unit = ""}},
        {.role = ROLE_OUT_TEXT, .type = "char", .name = "buffer", .values = {.name = "buffer", .unit = ""}, .size = sizeof(char)},
        {.role = ROLE_SIZE, .type = "size_t", .name = "buffer_size", .values = {.name = "buffer_size", .unit = ""}},
    }},
    {"jst_class_nut", "material.h", 0, call_jst_class_nut, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_TEXT, .type = "char", .name = "strength_class", .values = {.name = "strength_class", .unit = ""}},
        {.role = ROLE_OUT_TEXT, .type = "char", .name = "buffer", .values = {.name = "buffer", .unit = ""}, .size = sizeof(char)},
        {.role = ROLE_SIZE, .type = "size_t", .name = "buffer_size", .values = {.name = "buffer_size", .unit = ""}},
    }},
    {"jst_material_name", "material.h", 0, call_jst_material_name, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_class_name", "material.h", 0, call_jst_class_name, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_property_name", "material.h", 0, call_jst_property_name, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_joint_nasa_preloads", "nasa5020.h", 1, call_jst_joint_nasa_preloads, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_nasa_preloads", .name = "preloads", .values = {.name = "preloads", .unit = ""}, .size = sizeof(jst_nasa_preloads), .fields = fields_of_jst_nasa_preloads},
        {.role = ROLE_SIZE, .type = "size_t", .name = "preloads_size", .values = {.name = "preloads_size", .unit = ""}},
    }},
    {"jst_joint_nasa_introduction", "nasa5020.h", 1, call_jst_joint_nasa_introduction, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_nasa_introduction", .name = "introduction", .values = {.name = "introduction", .unit = ""}, .size = sizeof(jst_nasa_introduction), .fields = fields_of_jst_nasa_introduction},
        {.role = ROLE_SIZE, .type = "size_t", .name = "introduction_size", .values = {.name = "introduction_size", .unit = ""}},
    }},
    {"jst_joint_nasa_margins", "nasa5020.h", 1, call_jst_joint_nasa_margins, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_nasa_margins", .name = "margins", .values = {.name = "margins", .unit = ""}, .size = sizeof(jst_nasa_margins), .fields = fields_of_jst_nasa_margins},
        {.role = ROLE_SIZE, .type = "size_t", .name = "margins_size", .values = {.name = "margins_size", .unit = ""}},
    }},
    {"jst_nasa_analyse_torque_test", "nasa5020.h", 1, call_jst_nasa_analyse_torque_test, RETURNS_STATUS, JOINT, 6, {
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_REALS, .type = "double", .name = "preloads", .values = {.name = "preloads", .unit = ""}, .dimensions = 1},
        {.role = ROLE_REAL, .type = "double", .name = "torque", .values = {.name = "torque", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "diameter", .values = {.name = "diameter", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_nasa_torque_test", .name = "test", .values = {.name = "test", .unit = ""}, .size = sizeof(jst_nasa_torque_test), .fields = fields_of_jst_nasa_torque_test},
        {.role = ROLE_SIZE, .type = "size_t", .name = "test_size", .values = {.name = "test_size", .unit = ""}},
    }},
    {"jst_pattern_circle", "pattern.h", 0, call_jst_pattern_circle, RETURNS_STATUS, JOINT, 5, {
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "diameter", .values = {.name = "diameter", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "first_angle", .values = {.name = "first_angle", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "x", .values = {.name = "x", .unit = ""}, .size = sizeof(double), .dimensions = 1},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "y", .values = {.name = "y", .unit = ""}, .size = sizeof(double), .dimensions = 1},
    }},
    {"jst_pattern_grid", "pattern.h", 1, call_jst_pattern_grid, RETURNS_STATUS, JOINT, 6, {
        {.role = ROLE_COUNT, .type = "size_t", .name = "columns", .values = {.name = "columns", .unit = "", .typical = "3"}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "rows", .values = {.name = "rows", .unit = "", .typical = "2"}},
        {.role = ROLE_REAL, .type = "double", .name = "pitch_x", .values = {.name = "pitch_x", .unit = "", .typical = "40"}},
        {.role = ROLE_REAL, .type = "double", .name = "pitch_y", .values = {.name = "pitch_y", .unit = "", .typical = "30"}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "x", .values = {.name = "x", .unit = ""}, .size = sizeof(double), .dimensions = 2},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "y", .values = {.name = "y", .unit = ""}, .size = sizeof(double), .dimensions = 2},
    }},
    {"jst_pattern_loads", "pattern.h", 0, call_jst_pattern_loads, RETURNS_STATUS, JOINT, 6, {
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_REALS, .type = "double", .name = "x", .values = {.name = "x", .unit = ""}, .dimensions = 1},
        {.role = ROLE_REALS, .type = "double", .name = "y", .values = {.name = "y", .unit = ""}, .dimensions = 1},
        {.role = ROLE_STRUCT, .type = "jst_part_load", .name = "load", .values = {.name = "load", .unit = ""}, .size = sizeof(const jst_part_load), .fields = fields_of_jst_part_load},
        {.role = ROLE_OUT_STRUCT, .type = "jst_bolt_load", .name = "loads", .values = {.name = "loads", .unit = ""}, .size = sizeof(jst_bolt_load), .dimensions = 1, .fields = fields_of_jst_bolt_load},
        {.role = ROLE_SIZE, .type = "size_t", .name = "stride", .values = {.name = "stride", .unit = ""}},
    }},
    {"jst_joint_add_pattern", "pattern.h", 0, call_jst_joint_add_pattern, RETURNS_STATUS, JOINT, 6, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_REALS, .type = "double", .name = "x", .values = {.name = "x", .unit = ""}, .dimensions = 1},
        {.role = ROLE_REALS, .type = "double", .name = "y", .values = {.name = "y", .unit = ""}, .dimensions = 1},
        {.role = ROLE_STRUCT, .type = "jst_part_load", .name = "load", .values = {.name = "load", .unit = ""}, .size = sizeof(const jst_part_load), .fields = fields_of_jst_part_load},
        {.role = ROLE_REAL, .type = "double", .name = "load_ratio", .values = {.name = "load_ratio", .unit = ""}},
    }},
    {"jst_joint_permissible_preload", "procedure.h", 0, call_jst_joint_permissible_preload, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "utilisation", .values = {.name = "utilisation", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "preload", .values = {.name = "preload", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_joint_assembly", "procedure.h", 0, call_jst_joint_assembly, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_assembly", .name = "assembly", .values = {.name = "assembly", .unit = ""}, .size = sizeof(jst_assembly), .fields = fields_of_jst_assembly},
        {.role = ROLE_SIZE, .type = "size_t", .name = "assembly_size", .values = {.name = "assembly_size", .unit = ""}},
    }},
    {"jst_joint_verify", "procedure.h", 0, call_jst_joint_verify, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_verification", .name = "verification", .values = {.name = "verification", .unit = ""}, .size = sizeof(jst_verification), .fields = fields_of_jst_verification},
        {.role = ROLE_SIZE, .type = "size_t", .name = "verification_size", .values = {.name = "verification_size", .unit = ""}},
    }},
    {"jst_joint_verify_case", "procedure.h", 0, call_jst_joint_verify_case, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_INDEX, .type = "size_t", .name = "load_case", .values = {.name = "load_case", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_verification", .name = "verification", .values = {.name = "verification", .unit = ""}, .size = sizeof(jst_verification), .fields = fields_of_jst_verification},
        {.role = ROLE_SIZE, .type = "size_t", .name = "verification_size", .values = {.name = "verification_size", .unit = ""}},
    }},
    {"jst_joint_bending", "procedure.h", 0, call_jst_joint_bending, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_bending", .name = "bending", .values = {.name = "bending", .unit = ""}, .size = sizeof(jst_bending), .fields = fields_of_jst_bending},
        {.role = ROLE_SIZE, .type = "size_t", .name = "bending_size", .values = {.name = "bending_size", .unit = ""}},
    }},
    {"jst_joint_bearing_area", "procedure.h", 0, call_jst_joint_bearing_area, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_end", .name = "end", .values = {.name = "end", .unit = ""}, .enumerators = 2},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "area", .values = {.name = "area", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_joint_stripping", "procedure.h", 0, call_jst_joint_stripping, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_stripping", .name = "stripping", .values = {.name = "stripping", .unit = ""}, .size = sizeof(jst_stripping), .fields = fields_of_jst_stripping},
        {.role = ROLE_SIZE, .type = "size_t", .name = "stripping_size", .values = {.name = "stripping_size", .unit = ""}},
    }},
    {"jst_quantity_name", "quantity.h", 0, call_jst_quantity_name, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_QUANTITY, .type = "jst_quantity", .name = "quantity", .values = {.name = "quantity", .unit = ""}},
    }},
    {"jst_quantity_unit", "quantity.h", 0, call_jst_quantity_unit, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_QUANTITY, .type = "jst_quantity", .name = "quantity", .values = {.name = "quantity", .unit = ""}},
    }},
    {"jst_quantity_description", "quantity.h", 0, call_jst_quantity_description, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_QUANTITY, .type = "jst_quantity", .name = "quantity", .values = {.name = "quantity", .unit = ""}},
    }},
    {"jst_quantity_type", "quantity.h", 0, call_jst_quantity_type, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_QUANTITY, .type = "jst_quantity", .name = "quantity", .values = {.name = "quantity", .unit = ""}},
        {.role = ROLE_OUT_OTHER, .type = "jst_quantity_kind", .name = "kind", .values = {.name = "kind", .unit = ""}, .size = sizeof(jst_quantity_kind)},
    }},
    {"jst_quantity_range", "quantity.h", 0, call_jst_quantity_range, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_QUANTITY, .type = "jst_quantity", .name = "quantity", .values = {.name = "quantity", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "least", .values = {.name = "least", .unit = ""}, .size = sizeof(double)},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "greatest", .values = {.name = "greatest", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_quantity_choice", "quantity.h", 0, call_jst_quantity_choice, RETURNS_TEXT, JOINT, 2, {
        {.role = ROLE_QUANTITY, .type = "jst_quantity", .name = "quantity", .values = {.name = "quantity", .unit = ""}},
        {.role = ROLE_INDEX, .type = "size_t", .name = "value", .values = {.name = "value", .unit = ""}},
    }},
    {"jst_fit_branches", "rig.h", 1, call_jst_fit_branches, RETURNS_STATUS, JOINT, 6, {
        {.role = ROLE_REALS, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}, .dimensions = 1},
        {.role = ROLE_COUNT, .type = "size_t", .name = "points", .values = {.name = "points", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "capacity", .values = {.name = "capacity", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_curve_branch", .name = "branches", .values = {.name = "branches", .unit = ""}, .size = sizeof(jst_curve_branch), .dimensions = 1, .fields = fields_of_jst_curve_branch},
        {.role = ROLE_SIZE, .type = "size_t", .name = "stride", .values = {.name = "stride", .unit = ""}},
        {.role = ROLE_OUT_OTHER, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}, .size = sizeof(size_t)},
    }},
    {"jst_fit_remove_frame", "rig.h", 1, call_jst_fit_remove_frame, RETURNS_STATUS, JOINT, 5, {
        {.role = ROLE_REALS, .type = "double", .name = "travel", .values = {.name = "travel", .unit = ""}, .dimensions = 1},
        {.role = ROLE_REALS, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}, .dimensions = 1},
        {.role = ROLE_COUNT, .type = "size_t", .name = "points", .values = {.name = "points", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "frame_stiffness", .values = {.name = "frame_stiffness", .unit = "", .typical = "1e9"}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "elongation", .values = {.name = "elongation", .unit = ""}, .size = sizeof(double), .dimensions = 1},
    }},
    {"jst_fit_remove_calibration", "rig.h", 1, call_jst_fit_remove_calibration, RETURNS_STATUS, JOINT, 9, {
        {.role = ROLE_REALS, .type = "double", .name = "travel", .values = {.name = "travel", .unit = ""}, .dimensions = 1},
        {.role = ROLE_REALS, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}, .dimensions = 1},
        {.role = ROLE_COUNT, .type = "size_t", .name = "points", .values = {.name = "points", .unit = ""}},
        {.role = ROLE_REALS, .type = "double", .name = "frame_travel", .values = {.name = "frame_travel", .unit = ""}, .dimensions = 1},
        {.role = ROLE_REALS, .type = "double", .name = "frame_force", .values = {.name = "frame_force", .unit = ""}, .dimensions = 1},
        {.role = ROLE_COUNT, .type = "size_t", .name = "frame_points", .values = {.name = "frame_points", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "elongation", .values = {.name = "elongation", .unit = ""}, .size = sizeof(double), .dimensions = 1},
        {.role = ROLE_OUT_STRUCT, .type = "jst_frame_fit", .name = "frame", .values = {.name = "frame", .unit = ""}, .size = sizeof(jst_frame_fit), .fields = fields_of_jst_frame_fit},
        {.role = ROLE_SIZE, .type = "size_t", .name = "frame_size", .values = {.name = "frame_size", .unit = ""}},
    }},
    {"jst_fit_slope_without_frame", "rig.h", 1, call_jst_fit_slope_without_frame, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_REAL, .type = "double", .name = "slope", .values = {.name = "slope", .unit = "", .typical = "150000"}},
        {.role = ROLE_REAL, .type = "double", .name = "frame_stiffness", .values = {.name = "frame_stiffness", .unit = "", .typical = "200000"}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "net_slope", .values = {.name = "net_slope", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_fit_combine_runs", "rig.h", 1, call_jst_fit_combine_runs, RETURNS_STATUS, JOINT, 8, {
        {.role = ROLE_STRUCT, .type = "jst_rig_run", .name = "runs", .values = {.name = "runs", .unit = ""}, .size = sizeof(const jst_rig_run), .dimensions = 1, .fields = fields_of_jst_rig_run},
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_SMALL, .type = "unsigned", .name = "bolts", .values = {.name = "bolts", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_sensor", .name = "sensor", .values = {.name = "sensor", .unit = ""}, .enumerators = 2},
        {.role = ROLE_REAL, .type = "double", .name = "frame_stiffness", .values = {.name = "frame_stiffness", .unit = "", .typical = "200000"}},
        {.role = ROLE_REAL, .type = "double", .name = "frame_stiffness_error", .values = {.name = "frame_stiffness_error", .unit = "", .typical = "2000"}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_rig_fit", .name = "result", .values = {.name = "result", .unit = ""}, .size = sizeof(jst_rig_fit), .fields = fields_of_jst_rig_fit},
        {.role = ROLE_SIZE, .type = "size_t", .name = "result_size", .values = {.name = "result_size", .unit = ""}},
    }},
    {"jst_fit_agreement", "rig.h", 1, call_jst_fit_agreement, RETURNS_STATUS, JOINT, 5, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "bolt_stiffness", .values = {.name = "bolt_stiffness", .unit = "", .typical = "500000"}},
        {.role = ROLE_REAL, .type = "double", .name = "member_stiffness", .values = {.name = "member_stiffness", .unit = "", .typical = "2500000"}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_model_agreement", .name = "agreement", .values = {.name = "agreement", .unit = ""}, .size = sizeof(jst_model_agreement), .fields = fields_of_jst_model_agreement},
        {.role = ROLE_SIZE, .type = "size_t", .name = "agreement_size", .values = {.name = "agreement_size", .unit = ""}},
    }},
    {"jst_fit_model_curve", "rig.h", 1, call_jst_fit_model_curve, RETURNS_STATUS, JOINT, 7, {
        {.role = ROLE_READ_ONLY, .type = "jst_contact", .name = "contact", .values = {.name = "contact", .unit = ""}, .release = call_jst_contact_free},
        {.role = ROLE_REAL, .type = "double", .name = "preload", .values = {.name = "preload", .unit = ""}},
        {.role = ROLE_SMALL, .type = "unsigned", .name = "bolts", .values = {.name = "bolts", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_sensor", .name = "sensor", .values = {.name = "sensor", .unit = ""}, .enumerators = 2},
        {.role = ROLE_REALS, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}, .dimensions = 1},
        {.role = ROLE_COUNT, .type = "size_t", .name = "points", .values = {.name = "points", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "elongation", .values = {.name = "elongation", .unit = ""}, .size = sizeof(double), .dimensions = 1},
    }},
    {"jst_screw_turn", "screw.h", 0, call_jst_screw_turn, RETURNS_STATUS, SCREW, 8, {
        {.role = ROLE_TEXT, .type = "char", .name = "thread", .values = {.name = "thread", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "load", .values = {.name = "load", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "friction", .values = {.name = "friction", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_flank_section", .name = "section", .values = {.name = "section", .unit = ""}, .enumerators = 2},
        {.role = ROLE_REAL, .type = "double", .name = "collar_friction", .values = {.name = "collar_friction", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "collar_diameter", .values = {.name = "collar_diameter", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_screw_forces", .name = "forces", .values = {.name = "forces", .unit = ""}, .size = sizeof(jst_screw_forces), .fields = fields_of_jst_screw_forces},
        {.role = ROLE_SIZE, .type = "size_t", .name = "forces_size", .values = {.name = "forces_size", .unit = ""}},
    }},
    {"jst_screw_hand_force", "screw.h", 0, call_jst_screw_hand_force, RETURNS_STATUS, SCREW, 3, {
        {.role = ROLE_REAL, .type = "double", .name = "torque", .values = {.name = "torque", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "arm", .values = {.name = "arm", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_screw_nut_load", "screw.h", 0, call_jst_screw_nut_load, RETURNS_STATUS, SCREW, 7, {
        {.role = ROLE_TEXT, .type = "char", .name = "thread", .values = {.name = "thread", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "engaged_length", .values = {.name = "engaged_length", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "outer_diameter", .values = {.name = "outer_diameter", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "bolt_modulus", .values = {.name = "bolt_modulus", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "nut_modulus", .values = {.name = "nut_modulus", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_nut_load", .name = "load", .values = {.name = "load", .unit = ""}, .size = sizeof(jst_nut_load), .fields = fields_of_jst_nut_load},
        {.role = ROLE_SIZE, .type = "size_t", .name = "load_size", .values = {.name = "load_size", .unit = ""}},
    }},
    {"jst_screw_turn_shares", "screw.h", 0, call_jst_screw_turn_shares, RETURNS_STATUS, SCREW, 7, {
        {.role = ROLE_TEXT, .type = "char", .name = "thread", .values = {.name = "thread", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "engaged_length", .values = {.name = "engaged_length", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "outer_diameter", .values = {.name = "outer_diameter", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "bolt_modulus", .values = {.name = "bolt_modulus", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "nut_modulus", .values = {.name = "nut_modulus", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "shares", .values = {.name = "shares", .unit = ""}, .size = sizeof(double), .dimensions = 1},
    }},
    {"jst_screw_note_name", "screw.h", 0, call_jst_screw_note_name, RETURNS_TEXT, SCREW, 1, {
        {.role = ROLE_BITS, .type = "uint64_t", .name = "note", .values = {.name = "note", .unit = ""}},
    }},
    {"jst_screw_note_text", "screw.h", 0, call_jst_screw_note_text, RETURNS_TEXT, SCREW, 1, {
        {.role = ROLE_BITS, .type = "uint64_t", .name = "note", .values = {.name = "note", .unit = ""}},
    }},
    {"jst_screw_new", "screw_design.h", 1, call_jst_screw_new, RETURNS_HANDLE, SCREW, 0, {
        {0},
    }},
    {"jst_screw_copy", "screw_design.h", 1, call_jst_screw_copy, RETURNS_HANDLE, SCREW, 1, {
        {.role = ROLE_HANDLE, .type = "jst_screw", .name = "screw", .values = {.name = "screw", .unit = ""}},
    }},
    {"jst_screw_free", "screw_design.h", 1, call_jst_screw_free, RETURNS_NOTHING, SCREW, 1, {
        {.role = ROLE_HANDLE, .type = "jst_screw", .name = "screw", .values = {.name = "screw", .unit = ""}},
    }},
    {"jst_screw_input", "screw_design.h", 1, call_jst_screw_input, RETURNS_OTHER, SCREW, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_screw_set", "screw_design.h", 1, call_jst_screw_set, RETURNS_STATUS, SCREW, 3, {
        {.role = ROLE_HANDLE, .type = "jst_screw", .name = "screw", .values = {.name = "screw", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "value", .values = {.name = "value", .unit = ""}},
    }},
    {"jst_screw_get", "screw_design.h", 1, call_jst_screw_get, RETURNS_STATUS, SCREW, 3, {
        {.role = ROLE_HANDLE, .type = "jst_screw", .name = "screw", .values = {.name = "screw", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "value", .values = {.name = "value", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_screw_unset", "screw_design.h", 1, call_jst_screw_unset, RETURNS_STATUS, SCREW, 2, {
        {.role = ROLE_HANDLE, .type = "jst_screw", .name = "screw", .values = {.name = "screw", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
    }},
    {"jst_screw_set_text", "screw_design.h", 1, call_jst_screw_set_text, RETURNS_STATUS, SCREW, 3, {
        {.role = ROLE_HANDLE, .type = "jst_screw", .name = "screw", .values = {.name = "screw", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "text", .values = {.name = "text", .unit = ""}},
    }},
    {"jst_screw_get_text", "screw_design.h", 1, call_jst_screw_get_text, RETURNS_STATUS, SCREW, 4, {
        {.role = ROLE_HANDLE, .type = "jst_screw", .name = "screw", .values = {.name = "screw", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_OUT_TEXT, .type = "char", .name = "buffer", .values = {.name = "buffer", .unit = ""}, .size = sizeof(char)},
        {.role = ROLE_SIZE, .type = "size_t", .name = "buffer_size", .values = {.name = "buffer_size", .unit = ""}},
    }},
    {"jst_screw_origin", "screw_design.h", 1, call_jst_screw_origin, RETURNS_STATUS, SCREW, 3, {
        {.role = ROLE_HANDLE, .type = "jst_screw", .name = "screw", .values = {.name = "screw", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_OUT_OTHER, .type = "jst_origin", .name = "origin", .values = {.name = "origin", .unit = ""}, .size = sizeof(jst_origin)},
    }},
    {"jst_screw_verdict", "screw_design.h", 1, call_jst_screw_verdict, RETURNS_STATUS, SCREW, 3, {
        {.role = ROLE_HANDLE, .type = "jst_screw", .name = "screw", .values = {.name = "screw", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_verdict", .name = "verdict", .values = {.name = "verdict", .unit = ""}, .size = sizeof(jst_verdict), .fields = fields_of_jst_verdict},
        {.role = ROLE_SIZE, .type = "size_t", .name = "verdict_size", .values = {.name = "verdict_size", .unit = ""}},
    }},
    {"jst_screw_assess", "screw_design.h", 1, call_jst_screw_assess, RETURNS_STATUS, SCREW, 2, {
        {.role = ROLE_HANDLE, .type = "jst_screw", .name = "screw", .values = {.name = "screw", .unit = ""}},
        {.role = ROLE_OUT_READ_ONLY, .type = "jst_assessment", .name = "assessment", .values = {.name = "assessment", .unit = ""}, .size = sizeof(jst_assessment *), .release = call_jst_assessment_free},
    }},
    {"jst_screw_solve", "screw_design.h", 1, call_jst_screw_solve, RETURNS_STATUS, SCREW, 1, {
        {.role = ROLE_HANDLE, .type = "jst_screw", .name = "screw", .values = {.name = "screw", .unit = ""}},
    }},
    {"jst_screw_efficiency_curve", "screw_design.h", 1, call_jst_screw_efficiency_curve, RETURNS_STATUS, SCREW, 4, {
        {.role = ROLE_HANDLE, .type = "jst_screw", .name = "screw", .values = {.name = "screw", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_screw_efficiency", .name = "points", .values = {.name = "points", .unit = ""}, .size = sizeof(jst_screw_efficiency), .dimensions = 1, .fields = fields_of_jst_screw_efficiency},
        {.role = ROLE_SIZE, .type = "size_t", .name = "stride", .values = {.name = "stride", .unit = ""}},
    }},
    {"jst_screw_nut_shares", "screw_design.h", 1, call_jst_screw_nut_shares, RETURNS_STATUS, SCREW, 3, {
        {.role = ROLE_HANDLE, .type = "jst_screw", .name = "screw", .values = {.name = "screw", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "shares", .values = {.name = "shares", .unit = ""}, .size = sizeof(double), .dimensions = 1},
    }},
    {"jst_screw_result", "screw_design.h", 1, call_jst_screw_result, RETURNS_OTHER, SCREW, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_screw_evaluate", "screw_design.h", 1, call_jst_screw_evaluate, RETURNS_STATUS, SCREW, 4, {
        {.role = ROLE_HANDLE, .type = "jst_screw", .name = "screw", .values = {.name = "screw", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_NAMES, .type = "char", .name = "names", .values = {.name = "names", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "values", .values = {.name = "values", .unit = ""}, .size = sizeof(double), .dimensions = 1},
    }},
    {"jst_screw_sweep", "screw_design.h", 1, call_jst_screw_sweep, RETURNS_STATUS, SCREW, 10, {
        {.role = ROLE_HANDLE, .type = "jst_screw", .name = "base", .values = {.name = "base", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "rows", .values = {.name = "rows", .unit = ""}},
        {.role = ROLE_WIDTH, .type = "size_t", .name = "n_inputs", .values = {.name = "n_inputs", .unit = ""}},
        {.role = ROLE_NAMES, .type = "char", .name = "input_names", .values = {.name = "input_names", .unit = ""}},
        {.role = ROLE_COLUMNS, .type = "double", .name = "inputs", .values = {.name = "inputs", .unit = ""}},
        {.role = ROLE_WIDTH, .type = "size_t", .name = "n_outputs", .values = {.name = "n_outputs", .unit = ""}},
        {.role = ROLE_NAMES, .type = "char", .name = "output_names", .values = {.name = "output_names", .unit = ""}},
        {.role = ROLE_OUT_COLUMNS, .type = "double", .name = "outputs", .values = {.name = "outputs", .unit = ""}, .size = sizeof(double *const)},
        {.role = ROLE_OUT_STATUSES, .type = "int32_t", .name = "statuses", .values = {.name = "statuses", .unit = ""}, .size = sizeof(int32_t), .dimensions = 1},
        {.role = ROLE_SMALL, .type = "unsigned", .name = "threads", .values = {.name = "threads", .unit = ""}},
    }},
    {"jst_study_of_screw", "screw_design.h", 1, call_jst_study_of_screw, RETURNS_HANDLE, SCREW, 1, {
        {.role = ROLE_HANDLE, .type = "jst_screw", .name = "screw", .values = {.name = "screw", .unit = ""}},
    }},
    {"jst_joint_estimate_size", "selection.h", 0, call_jst_joint_estimate_size, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "strength_class", .values = {.name = "strength_class", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "diameter", .values = {.name = "diameter", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_joint_select_bolt", "selection.h", 0, call_jst_joint_select_bolt, RETURNS_STATUS, JOINT, 10, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "standard", .values = {.name = "standard", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_thread_series", .name = "series", .values = {.name = "series", .unit = ""}, .enumerators = 14},
        {.role = ROLE_TEXT, .type = "char", .name = "classes", .values = {.name = "classes", .unit = ""}},
        {.role = ROLE_OUT_TEXT, .type = "char", .name = "designation", .values = {.name = "designation", .unit = ""}, .size = sizeof(char)},
        {.role = ROLE_SIZE, .type = "size_t", .name = "designation_size", .values = {.name = "designation_size", .unit = ""}},
        {.role = ROLE_OUT_TEXT, .type = "char", .name = "smaller", .values = {.name = "smaller", .unit = ""}, .size = sizeof(char)},
        {.role = ROLE_SIZE, .type = "size_t", .name = "smaller_size", .values = {.name = "smaller_size", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_selection", .name = "selection", .values = {.name = "selection", .unit = ""}, .size = sizeof(jst_selection), .fields = fields_of_jst_selection},
        {.role = ROLE_SIZE, .type = "size_t", .name = "selection_size", .values = {.name = "selection_size", .unit = ""}},
    }},
    {"jst_joint_select_utilisation", "selection.h", 1, call_jst_joint_select_utilisation, RETURNS_STATUS, JOINT, 7, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "standard", .values = {.name = "standard", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_thread_series", .name = "series", .values = {.name = "series", .unit = ""}, .enumerators = 14},
        {.role = ROLE_TEXT, .type = "char", .name = "classes", .values = {.name = "classes", .unit = ""}},
        {.role = ROLE_OUT_TEXT, .type = "char", .name = "designation", .values = {.name = "designation", .unit = ""}, .size = sizeof(char)},
        {.role = ROLE_SIZE, .type = "size_t", .name = "designation_size", .values = {.name = "designation_size", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "utilisation", .values = {.name = "utilisation", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_joint_shigley", "shigley.h", 0, call_jst_joint_shigley, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_shigley", .name = "shigley", .values = {.name = "shigley", .unit = ""}, .size = sizeof(jst_shigley), .fields = fields_of_jst_shigley},
        {.role = ROLE_SIZE, .type = "size_t", .name = "shigley_size", .values = {.name = "shigley_size", .unit = ""}},
    }},
    {"jst_nut_factor_torque", "shigley.h", 0, call_jst_nut_factor_torque, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_REAL, .type = "double", .name = "nut_factor", .values = {.name = "nut_factor", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "preload", .values = {.name = "preload", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "diameter", .values = {.name = "diameter", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "torque", .values = {.name = "torque", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_screw_check_axial", "sizing.h", 0, call_jst_screw_check_axial, RETURNS_STATUS, SCREW, 6, {
        {.role = ROLE_TEXT, .type = "char", .name = "thread", .values = {.name = "thread", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "allowed_stress", .values = {.name = "allowed_stress", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_axial_case", .name = "tightened", .values = {.name = "tightened", .unit = ""}, .enumerators = 2},
        {.role = ROLE_OUT_STRUCT, .type = "jst_sizing", .name = "sizing", .values = {.name = "sizing", .unit = ""}, .size = sizeof(jst_sizing), .fields = fields_of_jst_sizing},
        {.role = ROLE_SIZE, .type = "size_t", .name = "sizing_size", .values = {.name = "sizing_size", .unit = ""}},
    }},
    {"jst_screw_select_axial", "sizing.h", 0, call_jst_screw_select_axial, RETURNS_STATUS, SCREW, 7, {
        {.role = ROLE_ENUMERATOR, .type = "jst_thread_series", .name = "series", .values = {.name = "series", .unit = ""}, .enumerators = 14},
        {.role = ROLE_REAL, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "allowed_stress", .values = {.name = "allowed_stress", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_axial_case", .name = "tightened", .values = {.name = "tightened", .unit = ""}, .enumerators = 2},
        {.role = ROLE_OUT_OTHER, .type = "char", .name = "thread", .values = {.name = "thread", .unit = ""}, .size = sizeof(const char *)},
        {.role = ROLE_OUT_STRUCT, .type = "jst_sizing", .name = "sizing", .values = {.name = "sizing", .unit = ""}, .size = sizeof(jst_sizing), .fields = fields_of_jst_sizing},
        {.role = ROLE_SIZE, .type = "size_t", .name = "sizing_size", .values = {.name = "sizing_size", .unit = ""}},
    }},
    {"jst_screw_check_flank", "sizing.h", 0, call_jst_screw_check_flank, RETURNS_STATUS, SCREW, 6, {
        {.role = ROLE_TEXT, .type = "char", .name = "thread", .values = {.name = "thread", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "allowed_pressure", .values = {.name = "allowed_pressure", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "nut_height", .values = {.name = "nut_height", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_sizing", .name = "sizing", .values = {.name = "sizing", .unit = ""}, .size = sizeof(jst_sizing), .fields = fields_of_jst_sizing},
        {.role = ROLE_SIZE, .type = "size_t", .name = "sizing_size", .values = {.name = "sizing_size", .unit = ""}},
    }},
    {"jst_screw_select_flank", "sizing.h", 0, call_jst_screw_select_flank, RETURNS_STATUS, SCREW, 7, {
        {.role = ROLE_ENUMERATOR, .type = "jst_thread_series", .name = "series", .values = {.name = "series", .unit = ""}, .enumerators = 14},
        {.role = ROLE_REAL, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "allowed_pressure", .values = {.name = "allowed_pressure", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "nut_height", .values = {.name = "nut_height", .unit = ""}},
        {.role = ROLE_OUT_OTHER, .type = "char", .name = "thread", .values = {.name = "thread", .unit = ""}, .size = sizeof(const char *)},
        {.role = ROLE_OUT_STRUCT, .type = "jst_sizing", .name = "sizing", .values = {.name = "sizing", .unit = ""}, .size = sizeof(jst_sizing), .fields = fields_of_jst_sizing},
        {.role = ROLE_SIZE, .type = "size_t", .name = "sizing_size", .values = {.name = "sizing_size", .unit = ""}},
    }},
    {"jst_screw_check_friction", "sizing.h", 0, call_jst_screw_check_friction, RETURNS_STATUS, SCREW, 8, {
        {.role = ROLE_TEXT, .type = "char", .name = "thread", .values = {.name = "thread", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "allowed_stress", .values = {.name = "allowed_stress", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "slip_safety", .values = {.name = "slip_safety", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "friction", .values = {.name = "friction", .unit = ""}},
        {.role = ROLE_SMALL, .type = "unsigned", .name = "interfaces", .values = {.name = "interfaces", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_sizing", .name = "sizing", .values = {.name = "sizing", .unit = ""}, .size = sizeof(jst_sizing), .fields = fields_of_jst_sizing},
        {.role = ROLE_SIZE, .type = "size_t", .name = "sizing_size", .values = {.name = "sizing_size", .unit = ""}},
    }},
    {"jst_screw_select_friction", "sizing.h", 0, call_jst_screw_select_friction, RETURNS_STATUS, SCREW, 9, {
        {.role = ROLE_ENUMERATOR, .type = "jst_thread_series", .name = "series", .values = {.name = "series", .unit = ""}, .enumerators = 14},
        {.role = ROLE_REAL, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "allowed_stress", .values = {.name = "allowed_stress", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "slip_safety", .values = {.name = "slip_safety", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "friction", .values = {.name = "friction", .unit = ""}},
        {.role = ROLE_SMALL, .type = "unsigned", .name = "interfaces", .values = {.name = "interfaces", .unit = ""}},
        {.role = ROLE_OUT_OTHER, .type = "char", .name = "thread", .values = {.name = "thread", .unit = ""}, .size = sizeof(const char *)},
        {.role = ROLE_OUT_STRUCT, .type = "jst_sizing", .name = "sizing", .values = {.name = "sizing", .unit = ""}, .size = sizeof(jst_sizing), .fields = fields_of_jst_sizing},
        {.role = ROLE_SIZE, .type = "size_t", .name = "sizing_size", .values = {.name = "sizing_size", .unit = ""}},
    }},
    {"jst_screw_check_shear", "sizing.h", 0, call_jst_screw_check_shear, RETURNS_STATUS, SCREW, 6, {
        {.role = ROLE_REAL, .type = "double", .name = "shank_diameter", .values = {.name = "shank_diameter", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "allowed_stress", .values = {.name = "allowed_stress", .unit = ""}},
        {.role = ROLE_SMALL, .type = "unsigned", .name = "planes", .values = {.name = "planes", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_sizing", .name = "sizing", .values = {.name = "sizing", .unit = ""}, .size = sizeof(jst_sizing), .fields = fields_of_jst_sizing},
        {.role = ROLE_SIZE, .type = "size_t", .name = "sizing_size", .values = {.name = "sizing_size", .unit = ""}},
    }},
    {"jst_screw_select_shear", "sizing.h", 0, call_jst_screw_select_shear, RETURNS_STATUS, SCREW, 7, {
        {.role = ROLE_ENUMERATOR, .type = "jst_thread_series", .name = "series", .values = {.name = "series", .unit = ""}, .enumerators = 14},
        {.role = ROLE_REAL, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "allowed_stress", .values = {.name = "allowed_stress", .unit = ""}},
        {.role = ROLE_SMALL, .type = "unsigned", .name = "planes", .values = {.name = "planes", .unit = ""}},
        {.role = ROLE_OUT_OTHER, .type = "char", .name = "thread", .values = {.name = "thread", .unit = ""}, .size = sizeof(const char *)},
        {.role = ROLE_OUT_STRUCT, .type = "jst_sizing", .name = "sizing", .values = {.name = "sizing", .unit = ""}, .size = sizeof(jst_sizing), .fields = fields_of_jst_sizing},
        {.role = ROLE_SIZE, .type = "size_t", .name = "sizing_size", .values = {.name = "sizing_size", .unit = ""}},
    }},
    {"jst_screw_check_bearing", "sizing.h", 0, call_jst_screw_check_bearing, RETURNS_STATUS, SCREW, 6, {
        {.role = ROLE_REAL, .type = "double", .name = "shank_diameter", .values = {.name = "shank_diameter", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "allowed_pressure", .values = {.name = "allowed_pressure", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "contact_length", .values = {.name = "contact_length", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_sizing", .name = "sizing", .values = {.name = "sizing", .unit = ""}, .size = sizeof(jst_sizing), .fields = fields_of_jst_sizing},
        {.role = ROLE_SIZE, .type = "size_t", .name = "sizing_size", .values = {.name = "sizing_size", .unit = ""}},
    }},
    {"jst_screw_select_bearing", "sizing.h", 0, call_jst_screw_select_bearing, RETURNS_STATUS, SCREW, 7, {
        {.role = ROLE_ENUMERATOR, .type = "jst_thread_series", .name = "series", .values = {.name = "series", .unit = ""}, .enumerators = 14},
        {.role = ROLE_REAL, .type = "double", .name = "force", .values = {.name = "force", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "allowed_pressure", .values = {.name = "allowed_pressure", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "contact_length", .values = {.name = "contact_length", .unit = ""}},
        {.role = ROLE_OUT_OTHER, .type = "char", .name = "thread", .values = {.name = "thread", .unit = ""}, .size = sizeof(const char *)},
        {.role = ROLE_OUT_STRUCT, .type = "jst_sizing", .name = "sizing", .values = {.name = "sizing", .unit = ""}, .size = sizeof(jst_sizing), .fields = fields_of_jst_sizing},
        {.role = ROLE_SIZE, .type = "size_t", .name = "sizing_size", .values = {.name = "sizing_size", .unit = ""}},
    }},
    {"jst_spring_note_name", "spring.h", 0, call_jst_spring_note_name, RETURNS_TEXT, SPRING, 1, {
        {.role = ROLE_BITS, .type = "uint64_t", .name = "note", .values = {.name = "note", .unit = ""}},
    }},
    {"jst_spring_note_text", "spring.h", 0, call_jst_spring_note_text, RETURNS_TEXT, SPRING, 1, {
        {.role = ROLE_BITS, .type = "uint64_t", .name = "note", .values = {.name = "note", .unit = ""}},
    }},
    {"jst_spring_new", "spring.h", 0, call_jst_spring_new, RETURNS_HANDLE, SPRING, 0, {
        {0},
    }},
    {"jst_spring_copy", "spring.h", 0, call_jst_spring_copy, RETURNS_HANDLE, SPRING, 1, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
    }},
    {"jst_spring_free", "spring.h", 0, call_jst_spring_free, RETURNS_NOTHING, SPRING, 1, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
    }},
    {"jst_spring_set_kind", "spring.h", 0, call_jst_spring_set_kind, RETURNS_STATUS, SPRING, 2, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_spring_kind", .name = "kind", .values = {.name = "kind", .unit = ""}, .enumerators = 3},
    }},
    {"jst_spring_set_method", "spring.h", 0, call_jst_spring_set_method, RETURNS_STATUS, SPRING, 2, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_spring_method", .name = "method", .values = {.name = "method", .unit = ""}, .enumerators = 2},
    }},
    {"jst_spring_set_round_wire", "spring.h", 0, call_jst_spring_set_round_wire, RETURNS_STATUS, SPRING, 2, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "diameter", .values = {.name = "diameter", .unit = ""}},
    }},
    {"jst_spring_set_rectangular_wire", "spring.h", 0, call_jst_spring_set_rectangular_wire, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "width", .values = {.name = "width", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "height", .values = {.name = "height", .unit = ""}},
    }},
    {"jst_spring_use_wire", "spring.h", 0, call_jst_spring_use_wire, RETURNS_STATUS, SPRING, 2, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "grade", .values = {.name = "grade", .unit = ""}},
    }},
    {"jst_spring_set_moduli", "spring.h", 0, call_jst_spring_set_moduli, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "modulus", .values = {.name = "modulus", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "shear_modulus", .values = {.name = "shear_modulus", .unit = ""}},
    }},
    {"jst_spring_set_strength", "spring.h", 0, call_jst_spring_set_strength, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_wire_family", .name = "family", .values = {.name = "family", .unit = ""}, .enumerators = 4},
        {.role = ROLE_REAL, .type = "double", .name = "tensile_strength", .values = {.name = "tensile_strength", .unit = ""}},
    }},
    {"jst_spring_set_coils", "spring.h", 0, call_jst_spring_set_coils, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "mean_diameter", .values = {.name = "mean_diameter", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "active_coils", .values = {.name = "active_coils", .unit = ""}},
    }},
    {"jst_spring_set_ends", "spring.h", 0, call_jst_spring_set_ends, RETURNS_STATUS, SPRING, 2, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_spring_ends", .name = "ends", .values = {.name = "ends", .unit = ""}, .enumerators = 10},
    }},
    {"jst_spring_set_free_length", "spring.h", 0, call_jst_spring_set_free_length, RETURNS_STATUS, SPRING, 2, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "free_length", .values = {.name = "free_length", .unit = ""}},
    }},
    {"jst_spring_set_seating", "spring.h", 0, call_jst_spring_set_seating, RETURNS_STATUS, SPRING, 2, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_spring_seating", .name = "seating", .values = {.name = "seating", .unit = ""}, .enumerators = 5},
    }},
    {"jst_spring_set_correction", "spring.h", 0, call_jst_spring_set_correction, RETURNS_STATUS, SPRING, 2, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_spring_correction", .name = "correction", .values = {.name = "correction", .unit = ""}, .enumerators = 5},
    }},
    {"jst_spring_set_forces", "spring.h", 0, call_jst_spring_set_forces, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "lower_force", .values = {.name = "lower_force", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "upper_force", .values = {.name = "upper_force", .unit = ""}},
    }},
    {"jst_spring_set_moments", "spring.h", 0, call_jst_spring_set_moments, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "lower_moment", .values = {.name = "lower_moment", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "upper_moment", .values = {.name = "upper_moment", .unit = ""}},
    }},
    {"jst_spring_set_hooks", "spring.h", 0, call_jst_spring_set_hooks, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "loop_radius", .values = {.name = "loop_radius", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "bend_radius", .values = {.name = "bend_radius", .unit = ""}},
    }},
    {"jst_spring_set_initial_tension", "spring.h", 0, call_jst_spring_set_initial_tension, RETURNS_STATUS, SPRING, 2, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "initial_tension", .values = {.name = "initial_tension", .unit = ""}},
    }},
    {"jst_spring_set_legs", "spring.h", 0, call_jst_spring_set_legs, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "first_length", .values = {.name = "first_length", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "second_length", .values = {.name = "second_length", .unit = ""}},
    }},
    {"jst_spring_input", "spring.h", 0, call_jst_spring_input, RETURNS_OTHER, SPRING, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_spring_set", "spring.h", 0, call_jst_spring_set, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "value", .values = {.name = "value", .unit = ""}},
    }},
    {"jst_spring_get", "spring.h", 0, call_jst_spring_get, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "value", .values = {.name = "value", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_spring_unset", "spring.h", 0, call_jst_spring_unset, RETURNS_STATUS, SPRING, 2, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
    }},
    {"jst_spring_set_text", "spring.h", 0, call_jst_spring_set_text, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "text", .values = {.name = "text", .unit = ""}},
    }},
    {"jst_spring_get_text", "spring.h", 0, call_jst_spring_get_text, RETURNS_STATUS, SPRING, 4, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_OUT_TEXT, .type = "char", .name = "buffer", .values = {.name = "buffer", .unit = ""}, .size = sizeof(char)},
        {.role = ROLE_SIZE, .type = "size_t", .name = "buffer_size", .values = {.name = "buffer_size", .unit = ""}},
    }},
    {"jst_spring_origin", "spring.h", 0, call_jst_spring_origin, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "name", .values = {.name = "name", .unit = ""}},
        {.role = ROLE_OUT_OTHER, .type = "jst_origin", .name = "origin", .values = {.name = "origin", .unit = ""}, .size = sizeof(jst_origin)},
    }},
    {"jst_spring_rate", "spring_analysis.h", 0, call_jst_spring_rate, RETURNS_STATUS, SPRING, 2, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "rate", .values = {.name = "rate", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_spring_stress", "spring_analysis.h", 0, call_jst_spring_stress, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "load", .values = {.name = "load", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "stress", .values = {.name = "stress", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_spring_at_load", "spring_analysis.h", 0, call_jst_spring_at_load, RETURNS_STATUS, SPRING, 4, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "load", .values = {.name = "load", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_spring_point", .name = "point", .values = {.name = "point", .unit = ""}, .size = sizeof(jst_spring_point), .fields = fields_of_jst_spring_point},
        {.role = ROLE_SIZE, .type = "size_t", .name = "point_size", .values = {.name = "point_size", .unit = ""}},
    }},
    {"jst_spring_at_travel", "spring_analysis.h", 0, call_jst_spring_at_travel, RETURNS_STATUS, SPRING, 4, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "travel", .values = {.name = "travel", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_spring_point", .name = "point", .values = {.name = "point", .unit = ""}, .size = sizeof(jst_spring_point), .fields = fields_of_jst_spring_point},
        {.role = ROLE_SIZE, .type = "size_t", .name = "point_size", .values = {.name = "point_size", .unit = ""}},
    }},
    {"jst_spring_characteristic", "spring_analysis.h", 0, call_jst_spring_characteristic, RETURNS_STATUS, SPRING, 4, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_spring_point", .name = "points", .values = {.name = "points", .unit = ""}, .size = sizeof(jst_spring_point), .dimensions = 1, .fields = fields_of_jst_spring_point},
        {.role = ROLE_SIZE, .type = "size_t", .name = "stride", .values = {.name = "stride", .unit = ""}},
    }},
    {"jst_spring_analyse_body", "spring_analysis.h", 0, call_jst_spring_analyse_body, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_spring_body", .name = "body", .values = {.name = "body", .unit = ""}, .size = sizeof(jst_spring_body), .fields = fields_of_jst_spring_body},
        {.role = ROLE_SIZE, .type = "size_t", .name = "body_size", .values = {.name = "body_size", .unit = ""}},
    }},
    {"jst_spring_analyse_compression", "spring_analysis.h", 0, call_jst_spring_analyse_compression, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_spring_compression", .name = "compression", .values = {.name = "compression", .unit = ""}, .size = sizeof(jst_spring_compression), .fields = fields_of_jst_spring_compression},
        {.role = ROLE_SIZE, .type = "size_t", .name = "compression_size", .values = {.name = "compression_size", .unit = ""}},
    }},
    {"jst_spring_analyse_working", "spring_analysis.h", 0, call_jst_spring_analyse_working, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_spring_working", .name = "working", .values = {.name = "working", .unit = ""}, .size = sizeof(jst_spring_working), .fields = fields_of_jst_spring_working},
        {.role = ROLE_SIZE, .type = "size_t", .name = "working_size", .values = {.name = "working_size", .unit = ""}},
    }},
    {"jst_spring_check_buckling", "spring_analysis.h", 0, call_jst_spring_check_buckling, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_spring_buckling", .name = "buckling", .values = {.name = "buckling", .unit = ""}, .size = sizeof(jst_spring_buckling), .fields = fields_of_jst_spring_buckling},
        {.role = ROLE_SIZE, .type = "size_t", .name = "buckling_size", .values = {.name = "buckling_size", .unit = ""}},
    }},
    {"jst_spring_check_surge", "spring_analysis.h", 0, call_jst_spring_check_surge, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_spring_dynamics", .name = "dynamics", .values = {.name = "dynamics", .unit = ""}, .size = sizeof(jst_spring_dynamics), .fields = fields_of_jst_spring_dynamics},
        {.role = ROLE_SIZE, .type = "size_t", .name = "dynamics_size", .values = {.name = "dynamics_size", .unit = ""}},
    }},
    {"jst_spring_analyse_extension", "spring_analysis.h", 0, call_jst_spring_analyse_extension, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_spring_extension", .name = "extension", .values = {.name = "extension", .unit = ""}, .size = sizeof(jst_spring_extension), .fields = fields_of_jst_spring_extension},
        {.role = ROLE_SIZE, .type = "size_t", .name = "extension_size", .values = {.name = "extension_size", .unit = ""}},
    }},
    {"jst_spring_check_initial_tension", "spring_analysis.h", 0, call_jst_spring_check_initial_tension, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_spring_tension", .name = "tension", .values = {.name = "tension", .unit = ""}, .size = sizeof(jst_spring_tension), .fields = fields_of_jst_spring_tension},
        {.role = ROLE_SIZE, .type = "size_t", .name = "tension_size", .values = {.name = "tension_size", .unit = ""}},
    }},
    {"jst_spring_analyse_hooks", "spring_analysis.h", 0, call_jst_spring_analyse_hooks, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_spring_hooks", .name = "hooks", .values = {.name = "hooks", .unit = ""}, .size = sizeof(jst_spring_hooks), .fields = fields_of_jst_spring_hooks},
        {.role = ROLE_SIZE, .type = "size_t", .name = "hooks_size", .values = {.name = "hooks_size", .unit = ""}},
    }},
    {"jst_spring_analyse_torsion", "spring_analysis.h", 0, call_jst_spring_analyse_torsion, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_spring_torsion", .name = "torsion", .values = {.name = "torsion", .unit = ""}, .size = sizeof(jst_spring_torsion), .fields = fields_of_jst_spring_torsion},
        {.role = ROLE_SIZE, .type = "size_t", .name = "torsion_size", .values = {.name = "torsion_size", .unit = ""}},
    }},
    {"jst_spring_design", "spring_design.h", 1, call_jst_spring_design, RETURNS_STATUS, SPRING, 4, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_INDEX, .type = "size_t", .name = "rank", .values = {.name = "rank", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_spring_candidate", .name = "candidate", .values = {.name = "candidate", .unit = ""}, .size = sizeof(jst_spring_candidate), .fields = fields_of_jst_spring_candidate},
        {.role = ROLE_SIZE, .type = "size_t", .name = "candidate_size", .values = {.name = "candidate_size", .unit = ""}},
    }},
    {"jst_spring_apply_design", "spring_design.h", 1, call_jst_spring_apply_design, RETURNS_STATUS, SPRING, 2, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_INDEX, .type = "size_t", .name = "rank", .values = {.name = "rank", .unit = ""}},
    }},
    {"jst_spring_mount", "spring_mount.h", 0, call_jst_spring_mount, RETURNS_STATUS, SPRING, 4, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "preload", .values = {.name = "preload", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "settling", .values = {.name = "settling", .unit = ""}},
    }},
    {"jst_spring_analyse_mounting", "spring_mount.h", 0, call_jst_spring_analyse_mounting, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_spring_mounting", .name = "mounting", .values = {.name = "mounting", .unit = ""}, .size = sizeof(jst_spring_mounting), .fields = fields_of_jst_spring_mounting},
        {.role = ROLE_SIZE, .type = "size_t", .name = "mounting_size", .values = {.name = "mounting_size", .unit = ""}},
    }},
    {"jst_spring_set_duty", "spring_sizing.h", 0, call_jst_spring_set_duty, RETURNS_STATUS, SPRING, 6, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "lower_force", .values = {.name = "lower_force", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "upper_force", .values = {.name = "upper_force", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "stroke", .values = {.name = "stroke", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "index", .values = {.name = "index", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "allowed_stress", .values = {.name = "allowed_stress", .unit = ""}},
    }},
    {"jst_spring_size", "spring_sizing.h", 0, call_jst_spring_size, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_spring_sizing", .name = "sizing", .values = {.name = "sizing", .unit = ""}, .size = sizeof(jst_spring_sizing), .fields = fields_of_jst_spring_sizing},
        {.role = ROLE_SIZE, .type = "size_t", .name = "sizing_size", .values = {.name = "sizing_size", .unit = ""}},
    }},
    {"jst_spring_apply_sizing", "spring_sizing.h", 0, call_jst_spring_apply_sizing, RETURNS_STATUS, SPRING, 1, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
    }},
    {"jst_spring_check_static", "spring_strength.h", 0, call_jst_spring_check_static, RETURNS_STATUS, SPRING, 4, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_spring_place", .name = "place", .values = {.name = "place", .unit = ""}, .enumerators = 5},
        {.role = ROLE_OUT_STRUCT, .type = "jst_spring_strength", .name = "strength", .values = {.name = "strength", .unit = ""}, .size = sizeof(jst_spring_strength), .fields = fields_of_jst_spring_strength},
        {.role = ROLE_SIZE, .type = "size_t", .name = "strength_size", .values = {.name = "strength_size", .unit = ""}},
    }},
    {"jst_spring_check_fatigue", "spring_strength.h", 0, call_jst_spring_check_fatigue, RETURNS_STATUS, SPRING, 4, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_spring_place", .name = "place", .values = {.name = "place", .unit = ""}, .enumerators = 5},
        {.role = ROLE_OUT_STRUCT, .type = "jst_spring_fatigue", .name = "fatigue", .values = {.name = "fatigue", .unit = ""}, .size = sizeof(jst_spring_fatigue), .fields = fields_of_jst_spring_fatigue},
        {.role = ROLE_SIZE, .type = "size_t", .name = "fatigue_size", .values = {.name = "fatigue_size", .unit = ""}},
    }},
    {"jst_spring_fatigue_line", "spring_strength.h", 0, call_jst_spring_fatigue_line, RETURNS_STATUS, SPRING, 5, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_spring_place", .name = "place", .values = {.name = "place", .unit = ""}, .enumerators = 5},
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_spring_cycle", .name = "cycles", .values = {.name = "cycles", .unit = ""}, .size = sizeof(jst_spring_cycle), .dimensions = 1, .fields = fields_of_jst_spring_cycle},
        {.role = ROLE_SIZE, .type = "size_t", .name = "stride", .values = {.name = "stride", .unit = ""}},
    }},
    {"jst_spring_verdict", "spring_verdict.h", 1, call_jst_spring_verdict, RETURNS_STATUS, SPRING, 3, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_verdict", .name = "verdict", .values = {.name = "verdict", .unit = ""}, .size = sizeof(jst_verdict), .fields = fields_of_jst_verdict},
        {.role = ROLE_SIZE, .type = "size_t", .name = "verdict_size", .values = {.name = "verdict_size", .unit = ""}},
    }},
    {"jst_spring_assess", "spring_verdict.h", 1, call_jst_spring_assess, RETURNS_STATUS, SPRING, 2, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_OUT_READ_ONLY, .type = "jst_assessment", .name = "assessment", .values = {.name = "assessment", .unit = ""}, .size = sizeof(jst_assessment *), .release = call_jst_assessment_free},
    }},
    {"jst_last_error", "status.h", 0, call_jst_last_error, RETURNS_TEXT, JOINT, 0, {
        {0},
    }},
    {"jst_status_name", "status.h", 0, call_jst_status_name, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_ENUMERATOR, .type = "jst_status", .name = "status", .values = {.name = "status", .unit = ""}, .enumerators = 9},
    }},
    {"jst_bolt_model_name", "stiffness.h", 0, call_jst_bolt_model_name, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_bolt_model_source", "stiffness.h", 0, call_jst_bolt_model_source, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_member_model_name", "stiffness.h", 0, call_jst_member_model_name, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_member_model_source", "stiffness.h", 0, call_jst_member_model_source, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_joint_set_models", "stiffness.h", 0, call_jst_joint_set_models, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_bolt_model", .name = "bolt", .values = {.name = "bolt", .unit = ""}, .enumerators = 8},
        {.role = ROLE_ENUMERATOR, .type = "jst_member_model", .name = "member", .values = {.name = "member", .unit = ""}, .enumerators = 13},
    }},
    {"jst_joint_set_stiffnesses", "stiffness.h", 0, call_jst_joint_set_stiffnesses, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "bolt", .values = {.name = "bolt", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "member", .values = {.name = "member", .unit = ""}},
    }},
    {"jst_joint_dimensions", "stiffness.h", 0, call_jst_joint_dimensions, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_dimensions", .name = "dimensions", .values = {.name = "dimensions", .unit = ""}, .size = sizeof(jst_dimensions), .fields = fields_of_jst_dimensions},
        {.role = ROLE_SIZE, .type = "size_t", .name = "dimensions_size", .values = {.name = "dimensions_size", .unit = ""}},
    }},
    {"jst_joint_bolt_compliance", "stiffness.h", 0, call_jst_joint_bolt_compliance, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_bolt_model", .name = "model", .values = {.name = "model", .unit = ""}, .enumerators = 8},
        {.role = ROLE_OUT_STRUCT, .type = "jst_bolt_compliance", .name = "bolt", .values = {.name = "bolt", .unit = ""}, .size = sizeof(jst_bolt_compliance), .fields = fields_of_jst_bolt_compliance},
        {.role = ROLE_SIZE, .type = "size_t", .name = "bolt_size", .values = {.name = "bolt_size", .unit = ""}},
    }},
    {"jst_joint_member_compliance", "stiffness.h", 0, call_jst_joint_member_compliance, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_member_model", .name = "model", .values = {.name = "model", .unit = ""}, .enumerators = 13},
        {.role = ROLE_OUT_STRUCT, .type = "jst_member_compliance", .name = "member", .values = {.name = "member", .unit = ""}, .size = sizeof(jst_member_compliance), .fields = fields_of_jst_member_compliance},
        {.role = ROLE_SIZE, .type = "size_t", .name = "member_size", .values = {.name = "member_size", .unit = ""}},
    }},
    {"jst_joint_cone_outline", "stiffness.h", 0, call_jst_joint_cone_outline, RETURNS_STATUS, JOINT, 5, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_member_model", .name = "model", .values = {.name = "model", .unit = ""}, .enumerators = 13},
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_REALS, .type = "double", .name = "depths", .values = {.name = "depths", .unit = ""}, .dimensions = 1},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "diameters", .values = {.name = "diameters", .unit = ""}, .size = sizeof(double), .dimensions = 1},
    }},
    {"jst_bolt_stiffness_plain", "stiffness.h", 0, call_jst_bolt_stiffness_plain, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "stiffness", .values = {.name = "stiffness", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_bolt_stiffness_stepped", "stiffness.h", 0, call_jst_bolt_stiffness_stepped, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "stiffness", .values = {.name = "stiffness", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_bolt_stiffness_junker_klose", "stiffness.h", 0, call_jst_bolt_stiffness_junker_klose, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "stiffness", .values = {.name = "stiffness", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_bolt_stiffness_bosch_findeisen", "stiffness.h", 0, call_jst_bolt_stiffness_bosch_findeisen, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "stiffness", .values = {.name = "stiffness", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_bolt_stiffness_vdi2230_1986", "stiffness.h", 0, call_jst_bolt_stiffness_vdi2230_1986, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "stiffness", .values = {.name = "stiffness", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_bolt_stiffness_vdi2230_2015", "stiffness.h", 0, call_jst_bolt_stiffness_vdi2230_2015, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "stiffness", .values = {.name = "stiffness", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_bolt_stiffness_birger", "stiffness.h", 0, call_jst_bolt_stiffness_birger, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "stiffness", .values = {.name = "stiffness", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_bolt_stiffness_shigley", "stiffness.h", 0, call_jst_bolt_stiffness_shigley, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "stiffness", .values = {.name = "stiffness", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_member_stiffness_roetscher", "stiffness.h", 0, call_jst_member_stiffness_roetscher, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "stiffness", .values = {.name = "stiffness", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_member_stiffness_bach", "stiffness.h", 0, call_jst_member_stiffness_bach, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "stiffness", .values = {.name = "stiffness", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_member_stiffness_birger", "stiffness.h", 0, call_jst_member_stiffness_birger, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "stiffness", .values = {.name = "stiffness", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_member_stiffness_birger_sleeve", "stiffness.h", 0, call_jst_member_stiffness_birger_sleeve, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "stiffness", .values = {.name = "stiffness", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_member_stiffness_paraboloid", "stiffness.h", 0, call_jst_member_stiffness_paraboloid, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "stiffness", .values = {.name = "stiffness", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_member_stiffness_vdi2230_1986", "stiffness.h", 0, call_jst_member_stiffness_vdi2230_1986, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "stiffness", .values = {.name = "stiffness", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_member_stiffness_vdi2230_2015", "stiffness.h", 0, call_jst_member_stiffness_vdi2230_2015, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "stiffness", .values = {.name = "stiffness", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_member_stiffness_shigley", "stiffness.h", 0, call_jst_member_stiffness_shigley, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "stiffness", .values = {.name = "stiffness", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_member_stiffness_wileman", "stiffness.h", 0, call_jst_member_stiffness_wileman, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "stiffness", .values = {.name = "stiffness", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_study_of_joint", "study.h", 0, call_jst_study_of_joint, RETURNS_HANDLE, JOINT, 1, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
    }},
    {"jst_study_of_eye", "study.h", 0, call_jst_study_of_eye, RETURNS_HANDLE, EYE, 1, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
    }},
    {"jst_study_of_spring", "study.h", 0, call_jst_study_of_spring, RETURNS_HANDLE, SPRING, 1, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
    }},
    {"jst_study_free", "study.h", 0, call_jst_study_free, RETURNS_NOTHING, JOINT, 1, {
        {.role = ROLE_HANDLE, .type = "jst_study", .name = "study", .values = {.name = "study", .unit = ""}},
    }},
    {"jst_study_set_uniform", "study.h", 0, call_jst_study_set_uniform, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_HANDLE, .type = "jst_study", .name = "study", .values = {.name = "study", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "input", .values = {.name = "input", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "least", .values = {.name = "least", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "greatest", .values = {.name = "greatest", .unit = ""}},
    }},
    {"jst_study_set_normal", "study.h", 0, call_jst_study_set_normal, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_HANDLE, .type = "jst_study", .name = "study", .values = {.name = "study", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "input", .values = {.name = "input", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "mean", .values = {.name = "mean", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "deviation", .values = {.name = "deviation", .unit = ""}},
    }},
    {"jst_study_set_truncated_normal", "study.h", 0, call_jst_study_set_truncated_normal, RETURNS_STATUS, JOINT, 6, {
        {.role = ROLE_HANDLE, .type = "jst_study", .name = "study", .values = {.name = "study", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "input", .values = {.name = "input", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "mean", .values = {.name = "mean", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "deviation", .values = {.name = "deviation", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "least", .values = {.name = "least", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "greatest", .values = {.name = "greatest", .unit = ""}},
    }},
    {"jst_study_add_result", "study.h", 0, call_jst_study_add_result, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_study", .name = "study", .values = {.name = "study", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "result", .values = {.name = "result", .unit = ""}},
    }},
    {"jst_study_run", "study.h", 0, call_jst_study_run, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_HANDLE, .type = "jst_study", .name = "study", .values = {.name = "study", .unit = ""}},
        {.role = ROLE_INDEX, .type = "size_t", .name = "samples", .values = {.name = "samples", .unit = ""}},
        {.role = ROLE_BITS, .type = "uint64_t", .name = "seed", .values = {.name = "seed", .unit = ""}},
        {.role = ROLE_SMALL, .type = "unsigned", .name = "threads", .values = {.name = "threads", .unit = ""}},
    }},
    {"jst_study_advance", "study.h", 1, call_jst_study_advance, RETURNS_STATUS, JOINT, 6, {
        {.role = ROLE_HANDLE, .type = "jst_study", .name = "study", .values = {.name = "study", .unit = ""}},
        {.role = ROLE_INDEX, .type = "size_t", .name = "samples", .values = {.name = "samples", .unit = ""}},
        {.role = ROLE_BITS, .type = "uint64_t", .name = "seed", .values = {.name = "seed", .unit = ""}},
        {.role = ROLE_SMALL, .type = "unsigned", .name = "threads", .values = {.name = "threads", .unit = ""}},
        {.role = ROLE_INDEX, .type = "size_t", .name = "part", .values = {.name = "part", .unit = ""}},
        {.role = ROLE_OUT_OTHER, .type = "size_t", .name = "done", .values = {.name = "done", .unit = ""}, .size = sizeof(size_t)},
    }},
    {"jst_study_first_failure", "study.h", 0, call_jst_study_first_failure, RETURNS_STATUS, JOINT, 1, {
        {.role = ROLE_HANDLE, .type = "jst_study", .name = "study", .values = {.name = "study", .unit = ""}},
    }},
    {"jst_study_summary", "study.h", 0, call_jst_study_summary, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_HANDLE, .type = "jst_study", .name = "study", .values = {.name = "study", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "result", .values = {.name = "result", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_summary", .name = "summary", .values = {.name = "summary", .unit = ""}, .size = sizeof(jst_summary), .fields = fields_of_jst_summary},
        {.role = ROLE_SIZE, .type = "size_t", .name = "summary_size", .values = {.name = "summary_size", .unit = ""}},
    }},
    {"jst_study_quantile", "study.h", 0, call_jst_study_quantile, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_HANDLE, .type = "jst_study", .name = "study", .values = {.name = "study", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "result", .values = {.name = "result", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "fraction", .values = {.name = "fraction", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "quantile", .values = {.name = "quantile", .unit = "", .may_be_infinite = true}, .size = sizeof(double)},
    }},
    {"jst_study_probability", "study.h", 0, call_jst_study_probability, RETURNS_STATUS, JOINT, 7, {
        {.role = ROLE_HANDLE, .type = "jst_study", .name = "study", .values = {.name = "study", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "result", .values = {.name = "result", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_limit_side", .name = "side", .values = {.name = "side", .unit = ""}, .enumerators = 2},
        {.role = ROLE_REAL, .type = "double", .name = "limit", .values = {.name = "limit", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "confidence", .values = {.name = "confidence", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_probability", .name = "probability", .values = {.name = "probability", .unit = ""}, .size = sizeof(jst_probability), .fields = fields_of_jst_probability},
        {.role = ROLE_SIZE, .type = "size_t", .name = "probability_size", .values = {.name = "probability_size", .unit = ""}},
    }},
    {"jst_study_importance", "study.h", 0, call_jst_study_importance, RETURNS_STATUS, JOINT, 5, {
        {.role = ROLE_HANDLE, .type = "jst_study", .name = "study", .values = {.name = "study", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "result", .values = {.name = "result", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "input", .values = {.name = "input", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_importance", .name = "importance", .values = {.name = "importance", .unit = ""}, .size = sizeof(jst_importance), .fields = fields_of_jst_importance},
        {.role = ROLE_SIZE, .type = "size_t", .name = "importance_size", .values = {.name = "importance_size", .unit = ""}},
    }},
    {"jst_study_input_samples", "study.h", 0, call_jst_study_input_samples, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_HANDLE, .type = "jst_study", .name = "study", .values = {.name = "study", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "input", .values = {.name = "input", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "values", .values = {.name = "values", .unit = ""}, .size = sizeof(double), .dimensions = 1},
    }},
    {"jst_study_result_samples", "study.h", 0, call_jst_study_result_samples, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_HANDLE, .type = "jst_study", .name = "study", .values = {.name = "study", .unit = ""}},
        {.role = ROLE_TEXT, .type = "char", .name = "result", .values = {.name = "result", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "values", .values = {.name = "values", .unit = "", .may_be_nan = true, .may_be_infinite = true}, .size = sizeof(double), .dimensions = 1},
    }},
    {"jst_study_statuses", "study.h", 0, call_jst_study_statuses, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_study", .name = "study", .values = {.name = "study", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_OUT_STATUSES, .type = "int32_t", .name = "statuses", .values = {.name = "statuses", .unit = ""}, .size = sizeof(int32_t), .dimensions = 1},
    }},
    {"jst_joint_result", "sweep.h", 0, call_jst_joint_result, RETURNS_OTHER, JOINT, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_joint_evaluate", "sweep.h", 0, call_jst_joint_evaluate, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_NAMES, .type = "char", .name = "names", .values = {.name = "names", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "values", .values = {.name = "values", .unit = ""}, .size = sizeof(double), .dimensions = 1},
    }},
    {"jst_joint_sweep", "sweep.h", 0, call_jst_joint_sweep, RETURNS_STATUS, JOINT, 10, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "base", .values = {.name = "base", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "rows", .values = {.name = "rows", .unit = ""}},
        {.role = ROLE_WIDTH, .type = "size_t", .name = "n_inputs", .values = {.name = "n_inputs", .unit = ""}},
        {.role = ROLE_NAMES, .type = "char", .name = "input_names", .values = {.name = "input_names", .unit = ""}},
        {.role = ROLE_COLUMNS, .type = "double", .name = "inputs", .values = {.name = "inputs", .unit = ""}},
        {.role = ROLE_WIDTH, .type = "size_t", .name = "n_outputs", .values = {.name = "n_outputs", .unit = ""}},
        {.role = ROLE_NAMES, .type = "char", .name = "output_names", .values = {.name = "output_names", .unit = ""}},
        {.role = ROLE_OUT_COLUMNS, .type = "double", .name = "outputs", .values = {.name = "outputs", .unit = ""}, .size = sizeof(double *const)},
        {.role = ROLE_OUT_STATUSES, .type = "int32_t", .name = "statuses", .values = {.name = "statuses", .unit = ""}, .size = sizeof(int32_t), .dimensions = 1},
        {.role = ROLE_SMALL, .type = "unsigned", .name = "threads", .values = {.name = "threads", .unit = ""}},
    }},
    {"jst_eye_result", "sweep.h", 0, call_jst_eye_result, RETURNS_OTHER, EYE, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_eye_evaluate", "sweep.h", 0, call_jst_eye_evaluate, RETURNS_STATUS, EYE, 4, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "eye", .values = {.name = "eye", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_NAMES, .type = "char", .name = "names", .values = {.name = "names", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "values", .values = {.name = "values", .unit = ""}, .size = sizeof(double), .dimensions = 1},
    }},
    {"jst_eye_sweep", "sweep.h", 0, call_jst_eye_sweep, RETURNS_STATUS, EYE, 10, {
        {.role = ROLE_HANDLE, .type = "jst_eye", .name = "base", .values = {.name = "base", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "rows", .values = {.name = "rows", .unit = ""}},
        {.role = ROLE_WIDTH, .type = "size_t", .name = "n_inputs", .values = {.name = "n_inputs", .unit = ""}},
        {.role = ROLE_NAMES, .type = "char", .name = "input_names", .values = {.name = "input_names", .unit = ""}},
        {.role = ROLE_COLUMNS, .type = "double", .name = "inputs", .values = {.name = "inputs", .unit = ""}},
        {.role = ROLE_WIDTH, .type = "size_t", .name = "n_outputs", .values = {.name = "n_outputs", .unit = ""}},
        {.role = ROLE_NAMES, .type = "char", .name = "output_names", .values = {.name = "output_names", .unit = ""}},
        {.role = ROLE_OUT_COLUMNS, .type = "double", .name = "outputs", .values = {.name = "outputs", .unit = ""}, .size = sizeof(double *const)},
        {.role = ROLE_OUT_STATUSES, .type = "int32_t", .name = "statuses", .values = {.name = "statuses", .unit = ""}, .size = sizeof(int32_t), .dimensions = 1},
        {.role = ROLE_SMALL, .type = "unsigned", .name = "threads", .values = {.name = "threads", .unit = ""}},
    }},
    {"jst_spring_result", "sweep.h", 0, call_jst_spring_result, RETURNS_OTHER, SPRING, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_spring_evaluate", "sweep.h", 0, call_jst_spring_evaluate, RETURNS_STATUS, SPRING, 4, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "spring", .values = {.name = "spring", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_NAMES, .type = "char", .name = "names", .values = {.name = "names", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "values", .values = {.name = "values", .unit = ""}, .size = sizeof(double), .dimensions = 1},
    }},
    {"jst_spring_sweep", "sweep.h", 0, call_jst_spring_sweep, RETURNS_STATUS, SPRING, 10, {
        {.role = ROLE_HANDLE, .type = "jst_spring", .name = "base", .values = {.name = "base", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "rows", .values = {.name = "rows", .unit = ""}},
        {.role = ROLE_WIDTH, .type = "size_t", .name = "n_inputs", .values = {.name = "n_inputs", .unit = ""}},
        {.role = ROLE_NAMES, .type = "char", .name = "input_names", .values = {.name = "input_names", .unit = ""}},
        {.role = ROLE_COLUMNS, .type = "double", .name = "inputs", .values = {.name = "inputs", .unit = ""}},
        {.role = ROLE_WIDTH, .type = "size_t", .name = "n_outputs", .values = {.name = "n_outputs", .unit = ""}},
        {.role = ROLE_NAMES, .type = "char", .name = "output_names", .values = {.name = "output_names", .unit = ""}},
        {.role = ROLE_OUT_COLUMNS, .type = "double", .name = "outputs", .values = {.name = "outputs", .unit = ""}, .size = sizeof(double *const)},
        {.role = ROLE_OUT_STATUSES, .type = "int32_t", .name = "statuses", .values = {.name = "statuses", .unit = ""}, .size = sizeof(int32_t), .dimensions = 1},
        {.role = ROLE_SMALL, .type = "unsigned", .name = "threads", .values = {.name = "threads", .unit = ""}},
    }},
    {"jst_thread_lookup", "thread.h", 0, call_jst_thread_lookup, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_TEXT, .type = "char", .name = "designation", .values = {.name = "designation", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_thread", .name = "thread", .values = {.name = "thread", .unit = ""}, .size = sizeof(jst_thread), .fields = fields_of_jst_thread},
        {.role = ROLE_SIZE, .type = "size_t", .name = "thread_size", .values = {.name = "thread_size", .unit = ""}},
    }},
    {"jst_thread_designation", "thread.h", 0, call_jst_thread_designation, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_TEXT, .type = "char", .name = "designation", .values = {.name = "designation", .unit = ""}},
        {.role = ROLE_OUT_TEXT, .type = "char", .name = "buffer", .values = {.name = "buffer", .unit = ""}, .size = sizeof(char)},
        {.role = ROLE_SIZE, .type = "size_t", .name = "buffer_size", .values = {.name = "buffer_size", .unit = ""}},
    }},
    {"jst_thread_limits_lookup", "thread.h", 0, call_jst_thread_limits_lookup, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_TEXT, .type = "char", .name = "designation", .values = {.name = "designation", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_thread_limits", .name = "limits", .values = {.name = "limits", .unit = ""}, .size = sizeof(jst_thread_limits), .fields = fields_of_jst_thread_limits},
        {.role = ROLE_SIZE, .type = "size_t", .name = "limits_size", .values = {.name = "limits_size", .unit = ""}},
    }},
    {"jst_thread_family_name", "thread.h", 0, call_jst_thread_family_name, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_thread_series_name", "thread.h", 0, call_jst_thread_series_name, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_thread_name", "thread.h", 0, call_jst_thread_name, RETURNS_TEXT, JOINT, 2, {
        {.role = ROLE_ENUMERATOR, .type = "jst_thread_series", .name = "series", .values = {.name = "series", .unit = ""}, .enumerators = 14},
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_joint_torque", "tightening.h", 0, call_jst_joint_torque, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "preload", .values = {.name = "preload", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "torque", .values = {.name = "torque", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_joint_preload", "tightening.h", 0, call_jst_joint_preload, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "torque", .values = {.name = "torque", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "preload", .values = {.name = "preload", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_joint_tighten", "tightening.h", 0, call_jst_joint_tighten, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "preload", .values = {.name = "preload", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_tightening", .name = "tightening", .values = {.name = "tightening", .unit = ""}, .size = sizeof(jst_tightening), .fields = fields_of_jst_tightening},
        {.role = ROLE_SIZE, .type = "size_t", .name = "tightening_size", .values = {.name = "tightening_size", .unit = ""}},
    }},
    {"jst_joint_core_preload", "tightening.h", 0, call_jst_joint_core_preload, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "core_stress", .values = {.name = "core_stress", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "preload", .values = {.name = "preload", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_check_state_name", "verdict.h", 0, call_jst_check_state_name, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_assessment_free", "verdict.h", 1, call_jst_assessment_free, RETURNS_NOTHING, JOINT, 1, {
        {.role = ROLE_READ_ONLY, .type = "jst_assessment", .name = "assessment", .values = {.name = "assessment", .unit = ""}, .release = call_jst_assessment_free},
    }},
    {"jst_assessment_verdict", "verdict.h", 1, call_jst_assessment_verdict, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_READ_ONLY, .type = "jst_assessment", .name = "assessment", .values = {.name = "assessment", .unit = ""}, .release = call_jst_assessment_free},
        {.role = ROLE_OUT_STRUCT, .type = "jst_verdict", .name = "verdict", .values = {.name = "verdict", .unit = ""}, .size = sizeof(jst_verdict), .fields = fields_of_jst_verdict},
        {.role = ROLE_SIZE, .type = "size_t", .name = "verdict_size", .values = {.name = "verdict_size", .unit = ""}},
    }},
    {"jst_assessment_name", "verdict.h", 1, call_jst_assessment_name, RETURNS_TEXT, JOINT, 2, {
        {.role = ROLE_READ_ONLY, .type = "jst_assessment", .name = "assessment", .values = {.name = "assessment", .unit = ""}, .release = call_jst_assessment_free},
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_assessment_description", "verdict.h", 1, call_jst_assessment_description, RETURNS_TEXT, JOINT, 2, {
        {.role = ROLE_READ_ONLY, .type = "jst_assessment", .name = "assessment", .values = {.name = "assessment", .unit = ""}, .release = call_jst_assessment_free},
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_assessment_unit", "verdict.h", 1, call_jst_assessment_unit, RETURNS_TEXT, JOINT, 2, {
        {.role = ROLE_READ_ONLY, .type = "jst_assessment", .name = "assessment", .values = {.name = "assessment", .unit = ""}, .release = call_jst_assessment_free},
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_assessment_outcome", "verdict.h", 1, call_jst_assessment_outcome, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_READ_ONLY, .type = "jst_assessment", .name = "assessment", .values = {.name = "assessment", .unit = ""}, .release = call_jst_assessment_free},
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_outcome", .name = "outcome", .values = {.name = "outcome", .unit = ""}, .size = sizeof(jst_outcome), .fields = fields_of_jst_outcome},
        {.role = ROLE_SIZE, .type = "size_t", .name = "outcome_size", .values = {.name = "outcome_size", .unit = ""}},
    }},
    {"jst_assessment_reason", "verdict.h", 1, call_jst_assessment_reason, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_READ_ONLY, .type = "jst_assessment", .name = "assessment", .values = {.name = "assessment", .unit = ""}, .release = call_jst_assessment_free},
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
        {.role = ROLE_OUT_TEXT, .type = "char", .name = "buffer", .values = {.name = "buffer", .unit = ""}, .size = sizeof(char)},
        {.role = ROLE_SIZE, .type = "size_t", .name = "buffer_size", .values = {.name = "buffer_size", .unit = ""}},
    }},
    {"jst_assessment_place", "verdict.h", 1, call_jst_assessment_place, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_READ_ONLY, .type = "jst_assessment", .name = "assessment", .values = {.name = "assessment", .unit = ""}, .release = call_jst_assessment_free},
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
        {.role = ROLE_OUT_TEXT, .type = "char", .name = "buffer", .values = {.name = "buffer", .unit = ""}, .size = sizeof(char)},
        {.role = ROLE_SIZE, .type = "size_t", .name = "buffer_size", .values = {.name = "buffer_size", .unit = ""}},
    }},
    {"jst_assessment_note_name", "verdict.h", 1, call_jst_assessment_note_name, RETURNS_TEXT, JOINT, 2, {
        {.role = ROLE_READ_ONLY, .type = "jst_assessment", .name = "assessment", .values = {.name = "assessment", .unit = ""}, .release = call_jst_assessment_free},
        {.role = ROLE_BITS, .type = "uint64_t", .name = "note", .values = {.name = "note", .unit = ""}},
    }},
    {"jst_assessment_note_text", "verdict.h", 1, call_jst_assessment_note_text, RETURNS_TEXT, JOINT, 2, {
        {.role = ROLE_READ_ONLY, .type = "jst_assessment", .name = "assessment", .values = {.name = "assessment", .unit = ""}, .release = call_jst_assessment_free},
        {.role = ROLE_BITS, .type = "uint64_t", .name = "note", .values = {.name = "note", .unit = ""}},
    }},
    {"jst_assessment_unused_input", "verdict.h", 1, call_jst_assessment_unused_input, RETURNS_TEXT, JOINT, 2, {
        {.role = ROLE_READ_ONLY, .type = "jst_assessment", .name = "assessment", .values = {.name = "assessment", .unit = ""}, .release = call_jst_assessment_free},
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_assessment_unused_reason", "verdict.h", 1, call_jst_assessment_unused_reason, RETURNS_TEXT, JOINT, 2, {
        {.role = ROLE_READ_ONLY, .type = "jst_assessment", .name = "assessment", .values = {.name = "assessment", .unit = ""}, .release = call_jst_assessment_free},
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_code_name", "verify.h", 1, call_jst_code_name, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_check_name", "verify.h", 0, call_jst_check_name, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_check_unit", "verify.h", 0, call_jst_check_unit, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_joint_add_case", "verify.h", 0, call_jst_joint_add_case, RETURNS_STATUS, JOINT, 5, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "axial_min", .values = {.name = "axial_min", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "axial_max", .values = {.name = "axial_max", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "transverse_x", .values = {.name = "transverse_x", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "transverse_y", .values = {.name = "transverse_y", .unit = ""}},
    }},
    {"jst_joint_add_transverse_load", "verify.h", 0, call_jst_joint_add_transverse_load, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_INDEX, .type = "size_t", .name = "load_case", .values = {.name = "load_case", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "transverse_x", .values = {.name = "transverse_x", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "transverse_y", .values = {.name = "transverse_y", .unit = ""}},
    }},
    {"jst_joint_clear_cases", "verify.h", 0, call_jst_joint_clear_cases, RETURNS_STATUS, JOINT, 1, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
    }},
    {"jst_joint_set_tightening", "verify.h", 0, call_jst_joint_set_tightening, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_tightening_method", .name = "method", .values = {.name = "method", .unit = ""}, .enumerators = 10},
    }},
    {"jst_joint_set_torque", "verify.h", 0, call_jst_joint_set_torque, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "torque", .values = {.name = "torque", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "tolerance", .values = {.name = "tolerance", .unit = ""}},
    }},
    {"jst_joint_set_temperatures", "verify.h", 0, call_jst_joint_set_temperatures, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "cold", .values = {.name = "cold", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "hot", .values = {.name = "hot", .unit = ""}},
    }},
    {"jst_joint_verdict", "verify.h", 0, call_jst_joint_verdict, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_verdict", .name = "verdict", .values = {.name = "verdict", .unit = ""}, .size = sizeof(jst_verdict), .fields = fields_of_jst_verdict},
        {.role = ROLE_SIZE, .type = "size_t", .name = "verdict_size", .values = {.name = "verdict_size", .unit = ""}},
    }},
    {"jst_joint_assess", "verify.h", 1, call_jst_joint_assess, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_code", .name = "code", .values = {.name = "code", .unit = ""}, .enumerators = 3},
        {.role = ROLE_OUT_READ_ONLY, .type = "jst_assessment", .name = "assessment", .values = {.name = "assessment", .unit = ""}, .size = sizeof(jst_assessment *), .release = call_jst_assessment_free},
    }},
    {"jst_joint_check", "verify.h", 0, call_jst_joint_check, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_check", .name = "check", .values = {.name = "check", .unit = ""}, .enumerators = 18},
        {.role = ROLE_OUT_STRUCT, .type = "jst_outcome", .name = "outcome", .values = {.name = "outcome", .unit = ""}, .size = sizeof(jst_outcome), .fields = fields_of_jst_outcome},
        {.role = ROLE_SIZE, .type = "size_t", .name = "outcome_size", .values = {.name = "outcome_size", .unit = ""}},
    }},
    {"jst_joint_check_case", "verify.h", 0, call_jst_joint_check_case, RETURNS_STATUS, JOINT, 5, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_check", .name = "check", .values = {.name = "check", .unit = ""}, .enumerators = 18},
        {.role = ROLE_INDEX, .type = "size_t", .name = "load_case", .values = {.name = "load_case", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_outcome", .name = "outcome", .values = {.name = "outcome", .unit = ""}, .size = sizeof(jst_outcome), .fields = fields_of_jst_outcome},
        {.role = ROLE_SIZE, .type = "size_t", .name = "outcome_size", .values = {.name = "outcome_size", .unit = ""}},
    }},
    {"jst_joint_checks", "verify.h", 0, call_jst_joint_checks, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_COUNT, .type = "size_t", .name = "count", .values = {.name = "count", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_outcome", .name = "outcomes", .values = {.name = "outcomes", .unit = ""}, .size = sizeof(jst_outcome), .dimensions = 1, .fields = fields_of_jst_outcome},
        {.role = ROLE_SIZE, .type = "size_t", .name = "stride", .values = {.name = "stride", .unit = ""}},
    }},
    {"jst_joint_check_reason", "verify.h", 0, call_jst_joint_check_reason, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_check", .name = "check", .values = {.name = "check", .unit = ""}, .enumerators = 18},
        {.role = ROLE_OUT_TEXT, .type = "char", .name = "buffer", .values = {.name = "buffer", .unit = ""}, .size = sizeof(char)},
        {.role = ROLE_SIZE, .type = "size_t", .name = "buffer_size", .values = {.name = "buffer_size", .unit = ""}},
    }},
    {"jst_version", "version.h", 0, call_jst_version, RETURNS_TEXT, JOINT, 0, {
        {0},
    }},
    {"jst_version_number", "version.h", 0, call_jst_version_number, RETURNS_OTHER, JOINT, 0, {
        {0},
    }},
    {"jst_joint_window", "window.h", 1, call_jst_joint_window, RETURNS_STATUS, JOINT, 5, {
        {.role = ROLE_HANDLE, .type = "jst_joint", .name = "joint", .values = {.name = "joint", .unit = ""}},
        {.role = ROLE_ENUMERATOR, .type = "jst_code", .name = "code", .values = {.name = "code", .unit = ""}, .enumerators = 3},
        {.role = ROLE_REAL, .type = "double", .name = "drawing_unit", .values = {.name = "drawing_unit", .unit = "", .typical = "1000"}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_window", .name = "window", .values = {.name = "window", .unit = ""}, .size = sizeof(jst_window), .fields = fields_of_jst_window},
        {.role = ROLE_SIZE, .type = "size_t", .name = "window_size", .values = {.name = "window_size", .unit = ""}},
    }},
    {"jst_wire_name", "wire.h", 0, call_jst_wire_name, RETURNS_TEXT, JOINT, 1, {
        {.role = ROLE_INDEX, .type = "size_t", .name = "index", .values = {.name = "index", .unit = ""}},
    }},
    {"jst_wire_lookup", "wire.h", 0, call_jst_wire_lookup, RETURNS_STATUS, JOINT, 4, {
        {.role = ROLE_TEXT, .type = "char", .name = "grade", .values = {.name = "grade", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "diameter", .values = {.name = "diameter", .unit = ""}},
        {.role = ROLE_OUT_STRUCT, .type = "jst_wire", .name = "wire", .values = {.name = "wire", .unit = ""}, .size = sizeof(jst_wire), .fields = fields_of_jst_wire},
        {.role = ROLE_SIZE, .type = "size_t", .name = "wire_size", .values = {.name = "wire_size", .unit = ""}},
    }},
    {"jst_wire_strength", "wire.h", 0, call_jst_wire_strength, RETURNS_STATUS, JOINT, 3, {
        {.role = ROLE_TEXT, .type = "char", .name = "grade", .values = {.name = "grade", .unit = ""}},
        {.role = ROLE_REAL, .type = "double", .name = "diameter", .values = {.name = "diameter", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "strength", .values = {.name = "strength", .unit = ""}, .size = sizeof(double)},
    }},
    {"jst_wire_standard_diameter", "wire.h", 0, call_jst_wire_standard_diameter, RETURNS_STATUS, JOINT, 2, {
        {.role = ROLE_REAL, .type = "double", .name = "least_diameter", .values = {.name = "least_diameter", .unit = ""}},
        {.role = ROLE_OUT_REALS, .type = "double", .name = "diameter", .values = {.name = "diameter", .unit = ""}, .size = sizeof(double)},
    }},
};
const size_t function_count = sizeof functions / sizeof *functions;
