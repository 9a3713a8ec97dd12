# SPDX-License-Identifier: MIT
"""What the headers cannot tell the generator."""

# Declarations that fit a rule, but are bound in the modules of jointstiff/src all the same.
NOT_GENERATED = r"""
    jst_(status|status_name|last_error|version|version_number)
  | jst_quantity(_name|_unit|_description|_type|_range|_choice)?
  | jst_study(_of_\w+|_free|_set_\w+|_add_result|_run|_advance|_first_failure|_statuses)?
  | jst_(model_rank|fit_rank_\w+|fit_branches|bolt_preferred_length|joint_checks)
"""

# Functions that give all of a study's samples, so that their caller passes no count.
WHOLE_STUDY = {"jst_study_input_samples", "jst_study_result_samples"}

# Where functions without a receiver go, by the start of their name, which they lose.
HOMES = {
    "jst_curved_": "CurvedSection",
    "jst_disc_": "disc",
    "jst_fit_": "fit",
    "jst_nasa_": "nasa",
    "jst_pattern_": "pattern",
    "jst_screw_": "screw",
    "jst_": "catalogue",
}

# Rust paths that the rules do not give.
PATHS = {
    "jst_bolt_preferred_length": "catalogue::bolt_preferred_lengths",
    "jst_fitted_shank_lookup": "catalogue::fitted_shank_diameter",
    "jst_hole_lookup": "catalogue::hole_diameter",
    "jst_nut_factor_torque": "screw::nut_factor_torque",
    "jst_study": "Samples",
    "jst_study_first_failure": "Samples::first_failure",
}
