// SPDX-License-Identifier: MIT
// Generated from fit.h by `make generate`.

use super::*;

enumeration! {
    /// One of a fit's notes.
    FitNote {
        /// The curve strays from the lines beyond its noise.
        PoorFit = sys::JST_FIT_NOTE_POOR_FIT,
        /// The force falls again; only the rise was fitted.
        Unloading = sys::JST_FIT_NOTE_UNLOADING,
        /// The elongation was fitted over the force.
        NoisyElongation = sys::JST_FIT_NOTE_NOISY_ELONGATION,
        /// A stiffness has a standard error above 5 %.
        Uncertain = sys::JST_FIT_NOTE_UNCERTAIN,
        /// The slope falls more than opening usually makes it.
        MayBeYield = sys::JST_FIT_NOTE_MAY_BE_YIELD,
        /// One run shows no scatter.
        SingleRun = sys::JST_FIT_NOTE_SINGLE_RUN,
        /// The frame's stretch is in the elongation. Since 1.1.0.
        Crosshead = sys::JST_FIT_NOTE_CROSSHEAD,
        /// The clamped parts seem softer than the bolt. Since 1.1.0.
        SoftMembers = sys::JST_FIT_NOTE_SOFT_MEMBERS,
        /// No model comes near the measurement. Since 1.1.0.
        FarFromModels = sys::JST_FIT_NOTE_FAR_FROM_MODELS,
        /// The frame's curve had to be extended. Since 1.1.0.
        BeyondCalibration = sys::JST_FIT_NOTE_BEYOND_CALIBRATION,
    }
}

note!(FitNote, sys::jst_fit_note_name, sys::jst_fit_note_text);

results! {
    /// What the curve of a preloaded joint shows. Errors are standard errors.
    OpeningFit = sys::jst_opening_fit {
        /// Stiffness of one bolt, N/mm.
        bolt_stiffness: f64,
        /// Stiffness of the parts that one bolt clamps, N/mm.
        member_stiffness: f64,
        /// Opening force on one bolt, N.
        opening_force: f64,
        /// Preload of one bolt, as these three imply, N.
        preload: f64,
        /// Standard error of the bolt's stiffness, N/mm.
        bolt_stiffness_error: f64,
        /// Standard error of the parts' stiffness, N/mm.
        member_stiffness_error: f64,
        /// Standard error of the opening force, N.
        opening_force_error: f64,
        /// Standard error of the preload, N.
        preload_error: f64,
        /// Elongation at the knee, as recorded, mm.
        opening_elongation: f64,
        /// Slope of the whole rig before the knee, N/mm.
        closed_slope: f64,
        /// Slope of the whole rig after the knee, N/mm.
        open_slope: f64,
        /// Root mean square of the rig's force off the lines, N.
        residual: f64,
        /// Points fitted before the knee.
        closed_points: i64,
        /// Points fitted after the knee.
        open_points: i64,
        /// Notes on validity.
        notes: Notes<FitNote>,
        /// Standard error of the slope before the knee, N/mm. Since 1.1.0.
        closed_slope_error: f64,
        /// Standard error of the slope after the knee, N/mm. Since 1.1.0.
        open_slope_error: f64,
    }
}

results! {
    /// One line through a curve, for the whole rig.
    SlopeFit = sys::jst_slope_fit {
        /// Slope of the line, N/mm.
        slope: f64,
        /// Its standard error, N/mm.
        slope_error: f64,
        /// The line's force at no elongation, N.
        intercept: f64,
        /// Root mean square of the force off the line, N.
        residual: f64,
        /// Points fitted.
        points: i64,
        /// Notes on validity.
        notes: Notes<FitNote>,
    }
}

results! {
    /// Mean stiffnesses for one bolt from repeated runs.
    ///
    /// A scatter is the standard deviation between runs, an error the standard error of the mean.
    /// Those that rest on a single run are NaN, with a note.
    CombinedFit = sys::jst_combined_fit {
        /// Stiffness of the bolt, from the slack runs, N/mm.
        bolt_stiffness: f64,
        /// Stiffness of the parts: the difference of the other two, N/mm.
        member_stiffness: f64,
        /// Stiffness of bolt and parts, from the preloaded runs, N/mm.
        joint_stiffness: f64,
        /// Scatter of the bolt's stiffness, N/mm.
        bolt_stiffness_scatter: f64,
        /// Scatter of one preloaded run less one slack run, N/mm.
        member_stiffness_scatter: f64,
        /// Scatter of the joint's stiffness, N/mm.
        joint_stiffness_scatter: f64,
        /// Standard error of the bolt's stiffness, N/mm.
        bolt_stiffness_error: f64,
        /// Standard error of the parts' stiffness, N/mm.
        member_stiffness_error: f64,
        /// Standard error of the joint's stiffness, N/mm.
        joint_stiffness_error: f64,
        /// Notes on validity.
        notes: Notes<FitNote>,
    }
}

/// Fit two joined lines to the curve of a preloaded joint, by least squares after Hudson.
///
/// - `elongation`: One for each point, mm.
/// - `force`: One for each point, on the whole rig, N.
/// - `bolts`: How many equal bolts share the force.
///
/// # Errors
///
/// [`ErrorKind::Argument`], also for too few points or constant data; [`ErrorKind::Limit`] for
/// too many; [`ErrorKind::NoSolution`] for a curve without a knee; [`ErrorKind::Memory`].
pub fn opening(elongation: &[f64], force: &[f64], bolts: u32) -> Result<OpeningFit> {
    check_version()?;
    let points = common_length([("elongation", elongation.len()), ("force", force.len())])?;
    let mut fit = sys::jst_opening_fit::default();
    to_result(unsafe {
        sys::jst_fit_opening(
            elongation.as_ptr(),
            force.as_ptr(),
            points,
            bolts,
            &mut fit,
            size_of::<sys::jst_opening_fit>(),
        )
    })?;
    Ok(fit.convert())
}

/// Fit two joined lines to a part of the curve, leaving out a soft toe or yield.
///
/// - `elongation`: One for each point, mm.
/// - `force`: One for each point, on the whole rig, N.
/// - `bolts`: How many equal bolts share the force.
/// - `least_force`: Where the part begins, on the whole rig; -`f64::INFINITY` for no limit, N.
/// - `greatest_force`: Where it ends; `f64::INFINITY` for no limit, N.
///
/// # Errors
///
/// As [`fit::opening`](crate::fit::opening), or [`ErrorKind::Geometry`] unless the limits are
/// in order.
pub fn opening_between(
    elongation: &[f64],
    force: &[f64],
    bolts: u32,
    least_force: f64,
    greatest_force: f64,
) -> Result<OpeningFit> {
    check_version()?;
    let points = common_length([("elongation", elongation.len()), ("force", force.len())])?;
    let mut fit = sys::jst_opening_fit::default();
    to_result(unsafe {
        sys::jst_fit_opening_between(
            elongation.as_ptr(),
            force.as_ptr(),
            points,
            bolts,
            least_force,
            greatest_force,
            &mut fit,
            size_of::<sys::jst_opening_fit>(),
        )
    })?;
    Ok(fit.convert())
}

/// Fit one line to a curve without a knee: a slack joint, or one that stays closed.
///
/// - `elongation`: One for each point, mm.
/// - `force`: One for each point, on the whole rig, N.
/// - `least_force`: Where the fitted part begins; -`f64::INFINITY` for no limit, N.
/// - `greatest_force`: Where it ends; `f64::INFINITY` for no limit, N.
///
/// # Errors
///
/// As [`fit::opening_between`](crate::fit::opening_between), with [`ErrorKind::NoSolution`] if
/// the force does not rise.
pub fn slope(
    elongation: &[f64],
    force: &[f64],
    least_force: f64,
    greatest_force: f64,
) -> Result<SlopeFit> {
    check_version()?;
    let points = common_length([("elongation", elongation.len()), ("force", force.len())])?;
    let mut fit = sys::jst_slope_fit::default();
    to_result(unsafe {
        sys::jst_fit_slope(
            elongation.as_ptr(),
            force.as_ptr(),
            points,
            least_force,
            greatest_force,
            &mut fit,
            size_of::<sys::jst_slope_fit>(),
        )
    })?;
    Ok(fit.convert())
}

/// Combine the slopes of repeated runs into stiffnesses for one bolt.
///
/// - `preloaded_slopes`: Of the whole rig while it is closed, N/mm.
/// - `slack_slopes`: Of the whole rig without preload or after opening, N/mm.
/// - `bolts`: How many equal bolts share the force.
///
/// # Errors
///
/// [`ErrorKind::Argument`]; [`ErrorKind::Geometry`] unless the preloaded runs are the stiffer.
pub fn combine(preloaded_slopes: &[f64], slack_slopes: &[f64], bolts: u32) -> Result<CombinedFit> {
    check_version()?;
    let slack_runs = common_length([("slack_slopes", slack_slopes.len())])?;
    let preloaded_runs = common_length([("preloaded_slopes", preloaded_slopes.len())])?;
    let mut fit = sys::jst_combined_fit::default();
    to_result(unsafe {
        sys::jst_fit_combine(
            preloaded_slopes.as_ptr(),
            preloaded_runs,
            slack_slopes.as_ptr(),
            slack_runs,
            bolts,
            &mut fit,
            size_of::<sys::jst_combined_fit>(),
        )
    })?;
    Ok(fit.convert())
}
