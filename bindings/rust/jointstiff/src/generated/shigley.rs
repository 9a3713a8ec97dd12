// SPDX-License-Identifier: MIT
// Generated from shigley.h by `make rust-generate`.

use super::*;

results! {
    /// Shigley's factors of safety, each from the load case that is worst for it.
    Shigley = sys::jst_shigley {
        /// C, the bolt's share of the load.
        joint_constant: f64,
        /// Fp, N.
        proof_load: f64,
        /// Fi, N.
        preload: f64,
        /// K Fi d, N mm.
        torque: f64,
        /// sigma i, MPa.
        preload_stress: f64,
        /// sigma b, under the greatest load, MPa.
        bolt_stress: f64,
        /// sigma a, MPa.
        stress_amplitude: f64,
        /// np, of the proof load over the bolt's force.
        proof_safety: f64,
        /// nL, by which the load may grow up to the proof load.
        overload_safety: f64,
        /// n0, by which it may grow until the joint opens.
        separation_safety: f64,
        /// nf, against fatigue; NaN if that check was not made.
        goodman_safety: f64,
        /// `false` if a load varies and the bolt lacks a strength, otherwise `true`.
        goodman_made: bool,
        /// A set of [`JointNote`].
        notes: Notes<JointNote>,
    }
}

/// Compute a tightening torque from a nut factor: K F d.
///
/// - `nut_factor`: K, 0.01 to 1: 0.30 black, 0.20 zinc-plated, 0.18 lubricated, 0.16 cadmium.
/// - `preload`: The preload, N.
/// - `diameter`: The nominal diameter, mm.
///
/// # Returns
///
/// The torque, N mm.
///
/// # Errors
///
/// [`ErrorKind::Argument`] out of range.
pub fn nut_factor_torque(nut_factor: f64, preload: f64, diameter: f64) -> Result<f64> {
    check_version()?;
    let mut torque = 0.0;
    to_result(unsafe { sys::jst_nut_factor_torque(nut_factor, preload, diameter, &mut torque) })?;
    Ok(torque)
}

impl Joint {
    /// Make Shigley's checks for the axial loads, with the joint's chosen models.
    ///
    /// Choose the models [`BoltModel::Shigley`] and [`MemberModel::Shigley`] to follow the book
    /// throughout. The preload is `tightening.preload`, or that of `tightening.torque` with
    /// `shigley.nut_factor`, or else `shigley.proof_fraction` of the proof load.
    ///
    /// - `self`: The joint, with the bolt's proof strength and a load case.
    ///
    /// # Errors
    ///
    /// As [`Joint::load_factor`].
    pub fn shigley(&self) -> Result<Shigley> {
        let mut shigley = sys::jst_shigley::default();
        to_result(unsafe {
            sys::jst_joint_shigley(
                self.raw.as_ptr(),
                &mut shigley,
                size_of::<sys::jst_shigley>(),
            )
        })?;
        Ok(shigley.convert())
    }
}
