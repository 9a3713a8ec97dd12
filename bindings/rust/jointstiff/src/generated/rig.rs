// SPDX-License-Identifier: MIT
// Generated from rig.h by `make generate`.

use super::*;

enumeration! {
    /// Where the elongation was measured.
    Sensor {
        /// On the bolt or the joint, so without the frame.
        Extensometer = sys::JST_SENSOR_EXTENSOMETER,
        /// At the machine's crosshead or actuator.
        Crosshead = sys::JST_SENSOR_CROSSHEAD,
    }
}

results! {
    /// A part of a record in which the force only rises, or only falls.
    CurveBranch = sys::jst_curve_branch {
        /// Its first point.
        first: usize,
        /// Its last point.
        last: usize,
        /// Whether the force rises.
        rising: bool,
    }
}

results! {
    /// What a calibration curve shows of the frame.
    FrameFit = sys::jst_frame_fit {
        /// Stiffness of the frame, by one line through the whole curve, N/mm.
        stiffness: f64,
        /// Standard error of that stiffness, as it bears on a slope of the test, N/mm.
        stiffness_error: f64,
        /// Notes on validity.
        notes: Notes<FitNote>,
    }
}

inputs! {
    /// What one run showed, without the frame. It is an input, so it will never grow.
    ///
    /// Whatever the run did not show, and any error that is not known, is 0.
    RigRun = sys::jst_rig_run {
        /// Slope of the whole rig while the joint is closed, N/mm.
        closed_slope: f64,
        /// Standard error of the closed slope, N/mm.
        closed_slope_error: f64,
        /// Slope of the whole rig once it is open, or without preload, N/mm.
        open_slope: f64,
        /// Standard error of the open slope, N/mm.
        open_slope_error: f64,
        /// Opening force on one bolt, N. It needs both slopes.
        opening_force: f64,
        /// Standard error of the opening force, N.
        opening_force_error: f64,
        /// Standard error of the preload that the run implies, N.
        preload_error: f64,
    }
}

results! {
    /// The means of all runs, for one bolt.
    ///
    /// Each standard error is the greater of those from the scatter between the runs and from the
    /// runs' own errors, joined with that from the frame. It is NaN for a single run without an
    /// error.
    RigFit = sys::jst_rig_fit {
        /// Stiffness of the bolt, N/mm.
        bolt_stiffness: f64,
        /// Stiffness of the clamped parts, N/mm.
        member_stiffness: f64,
        /// Stiffness of both together, N/mm.
        joint_stiffness: f64,
        /// Opening force, N. NaN if no run has one.
        opening_force: f64,
        /// Preload, as the opening force implies, N.
        preload: f64,
        /// Standard error of the bolt's stiffness, N/mm.
        bolt_stiffness_error: f64,
        /// Standard error of the parts' stiffness, N/mm.
        member_stiffness_error: f64,
        /// Standard error of the joint's stiffness, N/mm.
        joint_stiffness_error: f64,
        /// Standard error of the opening force, N.
        opening_force_error: f64,
        /// Standard error of the preload, N.
        preload_error: f64,
        /// Notes on validity.
        notes: Notes<FitNote>,
        /// Those of the notes that put the stiffnesses in doubt.
        warnings: Notes<FitNote>,
    }
}

results! {
    /// How a measurement compares with all models of the joint.
    ModelAgreement = sys::jst_model_agreement {
        /// Deviation of the nearest bolt model. It is its stiffness over the measured one, less 1.
        bolt_deviation: f64,
        /// Deviation of the nearest model of the clamped parts. It is formed in the same way.
        member_deviation: f64,
        /// Notes on validity.
        notes: Notes<FitNote>,
        /// Those of the notes that put the stiffnesses in doubt.
        warnings: Notes<FitNote>,
    }
}

/// Take the stretch of a linear frame out of the crosshead's travel.
///
/// - `travel`: One for each point, mm.
/// - `force`: One for each point, on the whole rig, N.
/// - `frame_stiffness`: Of frame and grips together, N/mm.
///
/// # Returns
///
/// One for each point; it may be the array `travel`, mm.
///
/// # Errors
///
/// [`ErrorKind::Argument`]; [`ErrorKind::Limit`] for too many points.
pub fn remove_frame(travel: &[f64], force: &[f64], frame_stiffness: f64) -> Result<Vec<f64>> {
    check_version()?;
    let points = common_length([("travel", travel.len()), ("force", force.len())])?;
    let mut elongation = Room::<f64>::new(points)?;
    to_result(unsafe {
        sys::jst_fit_remove_frame(
            travel.as_ptr(),
            force.as_ptr(),
            points,
            frame_stiffness,
            elongation.as_mut_ptr(),
        )
    })?;
    Ok(unsafe { elongation.filled() })
}

/// Take the frame's stretch out by a calibration: a run with a rigid part for the joint.
///
/// A calibration that is straight within its noise counts as a line. Any other is followed in
/// up to 24 straight pieces.
///
/// - `travel`: One for each point of the test, mm.
/// - `force`: One for each point of the test, N.
/// - `frame_travel`: One for each point of the calibration, mm.
/// - `frame_force`: One for each point of the calibration, N.
///
/// # Returns
///
/// - `elongation`: One for each point; it may be the array `travel`, mm.
/// - `frame`: The frame's stiffness, for [`fit::combine_runs`](crate::fit::combine_runs).
///
/// # Errors
///
/// As [`fit::slope`](crate::fit::slope) for the calibration.
pub fn remove_calibration(
    travel: &[f64],
    force: &[f64],
    frame_travel: &[f64],
    frame_force: &[f64],
) -> Result<(Vec<f64>, FrameFit)> {
    check_version()?;
    let frame_points = common_length([
        ("frame_travel", frame_travel.len()),
        ("frame_force", frame_force.len()),
    ])?;
    let points = common_length([("travel", travel.len()), ("force", force.len())])?;
    let mut elongation = Room::<f64>::new(points)?;
    let mut frame = sys::jst_frame_fit::default();
    to_result(unsafe {
        sys::jst_fit_remove_calibration(
            travel.as_ptr(),
            force.as_ptr(),
            points,
            frame_travel.as_ptr(),
            frame_force.as_ptr(),
            frame_points,
            elongation.as_mut_ptr(),
            &mut frame,
            size_of::<sys::jst_frame_fit>(),
        )
    })?;
    Ok((unsafe { elongation.filled() }, frame.convert()))
}

/// Take the frame out of a slope that was measured at the crosshead.
///
/// - `slope`: Of the whole rig with the frame, N/mm.
/// - `frame_stiffness`: Of frame and grips together, N/mm.
///
/// # Returns
///
/// Of the rig alone, N/mm.
///
/// # Errors
///
/// [`ErrorKind::Argument`]; [`ErrorKind::Geometry`] unless the frame is the stiffer.
pub fn slope_without_frame(slope: f64, frame_stiffness: f64) -> Result<f64> {
    check_version()?;
    let mut net_slope = 0.0;
    to_result(unsafe { sys::jst_fit_slope_without_frame(slope, frame_stiffness, &mut net_slope) })?;
    Ok(net_slope)
}

/// Combine one or more runs into stiffnesses for one bolt.
///
/// - `runs`: Fitted or typed in, with the frame already taken out.
/// - `bolts`: How many equal bolts share the force.
/// - `sensor`: Where the elongation was measured.
/// - `frame_stiffness`: Of the frame that was taken out; 0 if none was, N/mm.
/// - `frame_stiffness_error`: Its standard error, N/mm.
///
/// # Errors
///
/// [`ErrorKind::Argument`]; [`ErrorKind::Missing`] if no run has a closed slope, or none an
/// open one; [`ErrorKind::Geometry`] unless the closed slopes are the steeper, or for a frame
/// with an extensometer.
pub fn combine_runs(
    runs: &[RigRun],
    bolts: u32,
    sensor: Sensor,
    frame_stiffness: f64,
    frame_stiffness_error: f64,
) -> Result<RigFit> {
    check_version()?;
    let count = common_length([("runs", runs.len())])?;
    let runs: Vec<_> = runs.iter().map(ToRaw::to_raw).collect();
    let mut result = sys::jst_rig_fit::default();
    to_result(unsafe {
        sys::jst_fit_combine_runs(
            runs.as_ptr(),
            count,
            bolts,
            enumerator(sensor),
            frame_stiffness,
            frame_stiffness_error,
            &mut result,
            size_of::<sys::jst_rig_fit>(),
        )
    })?;
    Ok(result.convert())
}

impl Joint {
    /// Tell whether a measurement is far from every model of the joint.
    ///
    /// It is far if the nearest model of the bolt, or of the clamped parts, is off by a factor of
    /// 1.4.
    ///
    /// - `bolt_stiffness`: As measured, N/mm.
    /// - `member_stiffness`: As measured, N/mm.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; the first model's failure if none applies.
    pub fn fit_agreement(
        &self,
        bolt_stiffness: f64,
        member_stiffness: f64,
    ) -> Result<ModelAgreement> {
        let mut agreement = sys::jst_model_agreement::default();
        to_result(unsafe {
            sys::jst_fit_agreement(
                self.raw.as_ptr(),
                bolt_stiffness,
                member_stiffness,
                &mut agreement,
                size_of::<sys::jst_model_agreement>(),
            )
        })?;
        Ok(agreement.convert())
    }
}

impl Contact {
    /// Give the curve that a test of the whole joint would record. Its knee is rounded.
    ///
    /// An extensometer shows the bolt's elongation. The crosshead, with the frame taken out, shows
    /// how far the loaded surfaces move apart. Both count from the joint under its preload alone.
    ///
    /// - `preload`: Of one bolt, N.
    /// - `bolts`: How many equal bolts share the force.
    /// - `sensor`: Where the elongation is measured.
    /// - `force`: One for each point, on the whole rig, N.
    ///
    /// # Returns
    ///
    /// One for each point, mm.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Limit`] for too many points.
    pub fn fit_model_curve(
        &self,
        preload: f64,
        bolts: u32,
        sensor: Sensor,
        force: &[f64],
    ) -> Result<Vec<f64>> {
        let points = common_length([("force", force.len())])?;
        let mut elongation = Room::<f64>::new(points)?;
        to_result(unsafe {
            sys::jst_fit_model_curve(
                self.raw.as_ptr(),
                preload,
                bolts,
                enumerator(sensor),
                force.as_ptr(),
                points,
                elongation.as_mut_ptr(),
            )
        })?;
        Ok(unsafe { elongation.filled() })
    }
}
