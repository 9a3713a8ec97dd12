// SPDX-License-Identifier: MIT
// Generated from nasa5020.h by `make generate`.

use super::*;

enumeration! {
    /// Where the load-introduction factor n comes from: the values of `nasa.load_introduction`.
    NasaBasis {
        /// The joint's own `load_introduction.factor`; the default.
        Joint = sys::JST_NASA_BASIS_JOINT,
        /// The distance between the loading planes (37).
        Geometric = sys::JST_NASA_BASIS_GEOMETRIC,
        /// The compliance between the loading planes (53, 56).
        Stiffness = sys::JST_NASA_BASIS_STIFFNESS,
    }
}

results! {
    /// The range of the preload, after tightening and in service.
    NasaPreloads = sys::jst_nasa_preloads {
        /// Nominal initial preload (24), N. Symbol: Ppi-nom.
        nominal_preload: f64,
        /// Greatest initial preload (3), N. Symbol: Ppi-max.
        max_initial_preload: f64,
        /// Least initial preload, for separation, N. It is (4) if that is critical, otherwise (5).
        /// Symbol: Ppi-min.
        min_initial_preload: f64,
        /// Preload lost by relaxation, N. Symbol: Ppr.
        relaxation_loss: f64,
        /// Greatest thermal gain of preload, N. Symbol: Pdt-max.
        thermal_gain: f64,
        /// Greatest thermal loss of preload, N. Symbol: Pdt-min.
        thermal_loss: f64,
        /// Greatest preload in service (1), N. Symbol: Pp-max.
        max_preload: f64,
        /// Least preload in service, for separation (2), N. Symbol: Pp-min.
        min_preload: f64,
        /// Least preload in service, for slip (2, 5), N.
        min_slip_preload: f64,
        /// Notes on validity.
        notes: Notes<JointNote>,
    }
}

results! {
    /// The two load-introduction factors that follow from the loading planes.
    NasaIntroduction = sys::jst_nasa_introduction {
        /// Geometric load-introduction factor (37). Symbol: n.
        geometric: f64,
        /// Stiffness-based load-introduction factor (53, 56). Symbol: n.
        stiffness_based: f64,
        /// Notes on validity.
        notes: Notes<JointNote>,
    }
}

results! {
    /// The margins of safety, each from the load case that is worst for it, and what they rest on.
    ///
    /// A margin passes at 0 or more. It is infinite if there is no such load, and NaN if its check
    /// was not made. A load that needs an unknown strength is NaN too.
    NasaMargins = sys::jst_nasa_margins {
        /// Stiffness factor (9). Symbol: phi.
        stiffness_factor: f64,
        /// Load-introduction factor in force. Symbol: n.
        introduction_factor: f64,
        /// Allowable ultimate tension of bolt and threads, N. Symbol: Ptu-allow.
        tensile_allowable: f64,
        /// Allowable yield tension (18), N. Symbol: Pty-allow.
        yield_allowable: f64,
        /// Allowable ultimate shear in one plane (12, 13), N. Symbol: Psu-allow.
        shear_allowable: f64,
        /// Bending moment that alone breaks the bolt in that plane, N mm.
        bending_allowable: f64,
        /// Load that separates the joint at its greatest preload (11), N.
        separation_load: f64,
        /// Load that breaks the bolt of a closed joint (10), N.
        rupture_load: f64,
        /// Load that yields the bolt of a closed joint (17), N.
        yield_load: f64,
        /// Margin against separation (19).
        separation_margin: f64,
        /// Margin of ultimate tension.
        ultimate_margin: f64,
        /// Equation of the ultimate margin. It is 6 if the joint separates first, otherwise 7.
        ultimate_equation: i64,
        /// Margin against yield.
        yield_margin: f64,
        /// Equation of the yield margin. It is 15 if the joint separates first or yield is not
        /// critical, otherwise 16.
        yield_equation: i64,
        /// Margin of ultimate shear (14).
        shear_margin: f64,
        /// Margin of tension, shear and bending together.
        interaction_margin: f64,
        /// Equation of the interaction margin. It is 20 or 21 for a shank in the shear plane, and
        /// 22 or 23 for a thread.
        interaction_equation: i64,
        /// Margin against slip (86), even if that is not critical.
        slip_margin: f64,
        /// Notes on validity.
        notes: Notes<JointNote>,
    }
}

results! {
    /// What measured preloads give for the inputs (31 to 36).
    NasaTorqueTest = sys::jst_nasa_torque_test {
        /// Mean of the preloads, N. Symbol: Ppi-nom.
        mean_preload: f64,
        /// Standard deviation of the preloads, N.
        deviation: f64,
        /// Nut factor. It is the value for `nasa.nut_factor`. Symbol: K.
        nut_factor: f64,
        /// Variation up to the greatest preload measured.
        upper_variation: f64,
        /// Variation down to the least preload measured.
        lower_variation: f64,
        /// Variation that holds 90 % of all preloads with 95 % confidence.
        statistical_variation: f64,
        /// Greatest of the three variations. It is the value for `nasa.preload_variation`.
        preload_variation: f64,
        /// Notes on validity.
        notes: Notes<JointNote>,
    }
}

/// Find the nut factor and the preload variation from preloads measured at one torque.
///
/// - `preloads`: The preloads, above 0, N.
/// - `torque`: The torque above the running torque, N mm.
/// - `diameter`: The nominal diameter, mm.
///
/// # Errors
///
/// [`ErrorKind::Argument`] out of range.
pub fn analyse_torque_test(preloads: &[f64], torque: f64, diameter: f64) -> Result<NasaTorqueTest> {
    check_version()?;
    let count = common_length([("preloads", preloads.len())])?;
    let mut test = sys::jst_nasa_torque_test::default();
    to_result(unsafe {
        sys::jst_nasa_analyse_torque_test(
            count,
            preloads.as_ptr(),
            torque,
            diameter,
            &mut test,
            size_of::<sys::jst_nasa_torque_test>(),
        )
    })?;
    Ok(test.convert())
}

/// Preloads and margins of safety by NASA-STD-5020B (2021).
///
/// The inputs are `nasa.*`, and a number in round brackets is the standard's equation. For the
/// verdict, call [`Joint::assess`] with [`Code::Nasa5020`]. Its checks are numbered in this order:
/// `preload`, `separation`, `ultimate`, `yield`, `shear`, `interaction`, `slip`, `slackening`,
/// `compression`, `spring_travel` and `spring_stress`. Their demands include the factors, so a
/// check's safety is its margin plus 1.
impl Joint {
    /// Compute the preloads by NASA-STD-5020B.
    ///
    /// They need the thread, `tightening.torque` with `nasa.nut_factor`, and for a
    /// separation-critical joint `nasa.preload_variation`. In place of the torque,
    /// `tightening.preload` gives the greatest initial preload. Only a change of temperature needs
    /// the joint's stiffness.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Missing`] or [`ErrorKind::Geometry`], naming the input; [`ErrorKind::Model`] if
    /// a model does not apply; [`ErrorKind::NoSolution`] if the torque gives no preload.
    pub fn nasa_preloads(&self) -> Result<NasaPreloads> {
        let mut preloads = sys::jst_nasa_preloads::default();
        to_result(unsafe {
            sys::jst_joint_nasa_preloads(
                self.raw.as_ptr(),
                &mut preloads,
                size_of::<sys::jst_nasa_preloads>(),
            )
        })?;
        Ok(preloads.convert())
    }

    /// Compute the load-introduction factors of NASA-STD-5020B.
    ///
    /// The load enters at the depths `nasa.head_plane` and `nasa.far_plane` under the head. The
    /// compliance is that of Shigley's cones if they are the joint's model, and otherwise of VDI's.
    ///
    /// - `self`: The joint, with its clamped parts.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Missing`] or [`ErrorKind::Geometry`], naming the input; [`ErrorKind::Model`] if
    /// the cones do not apply.
    pub fn nasa_introduction(&self) -> Result<NasaIntroduction> {
        let mut introduction = sys::jst_nasa_introduction::default();
        to_result(unsafe {
            sys::jst_joint_nasa_introduction(
                self.raw.as_ptr(),
                &mut introduction,
                size_of::<sys::jst_nasa_introduction>(),
            )
        })?;
        Ok(introduction.convert())
    }

    /// Compute the margins of safety by NASA-STD-5020B. The load cases are its limit loads.
    ///
    /// - `self`: The joint, with what its preloads and its stiffness need, and a load case.
    ///
    /// # Returns
    ///
    /// The result. A negative margin is still `Ok`.
    ///
    /// # Errors
    ///
    /// As [`Joint::nasa_preloads`].
    pub fn nasa_margins(&self) -> Result<NasaMargins> {
        let mut margins = sys::jst_nasa_margins::default();
        to_result(unsafe {
            sys::jst_joint_nasa_margins(
                self.raw.as_ptr(),
                &mut margins,
                size_of::<sys::jst_nasa_margins>(),
            )
        })?;
        Ok(margins.convert())
    }
}
