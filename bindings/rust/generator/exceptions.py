# SPDX-License-Identifier: MIT
"""What the headers cannot tell the generator."""

# Declarations that are bound in the modules of jointstiff/src, not by the generator.
NOT_GENERATED = r"""
    jst_(status|status_name|last_error|version|version_number)
  | jst_quantity(_name|_unit|_description|_type|_range|_choice)?
  | jst_(joint|eye|spring)_(new|copy|free|evaluate|sweep)
  | jst_study(_of_\w+|_free|_set_\w+|_add_result|_run|_first_failure|_statuses)?
  | jst_\w+_note_(name|text)
  | jst_(model_rank|fit_rank_\w+|bolt_preferred_length|joint_checks)
"""

# The length of each array parameter, in terms of the function's other parameters.
_CURVE = {"elongation": "points", "force": "points"}
_PATTERN = {"x": "count", "y": "count"}
ARRAYS = {
    "jst_eye_sample": {"sections": "count"},
    "jst_fit_combine": {"preloaded_slopes": "preloaded_runs", "slack_slopes": "slack_runs"},
    "jst_fit_opening": _CURVE,
    "jst_fit_opening_between": _CURVE,
    "jst_fit_slope": _CURVE,
    "jst_joint_add_pattern": _PATTERN,
    "jst_joint_cone_outline": {"depths": "count", "diameters": "count"},
    "jst_joint_elastic_field": {
        "radii": "radius_count",
        "depths": "depth_count",
        "points": "radius_count.saturating_mul(depth_count)",
    },
    "jst_joint_elastic_pressure": {"radii": "count", "pressures": "count"},
    "jst_pattern_circle": _PATTERN,
    "jst_pattern_loads": {**_PATTERN, "loads": "count"},
    "jst_screw_turn_shares": {"shares": "count"},
    "jst_spring_characteristic": {"points": "count"},
    "jst_spring_fatigue_line": {"cycles": "count"},
    "jst_study_input_samples": {"values": "count"},
    "jst_study_result_samples": {"values": "count"},
}

# Parameters of the type size_t that are known to be the length of no array.
INDICES = {"index", "load_case"}

# Functions that give all of a study's samples, so that their caller passes no count.
WHOLE_STUDY = {"jst_study_input_samples", "jst_study_result_samples"}

# Where functions without a receiver go, by the start of their name, which they lose.
HOMES = {
    "jst_curved_": "CurvedSection",
    "jst_fit_": "fit",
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
