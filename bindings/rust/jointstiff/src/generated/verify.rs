// SPDX-License-Identifier: MIT
// Generated from verify.h by `make generate`.

use super::*;

enumeration! {
    /// Ways to tighten, each with the upper end of its tightening factor (step R1).
    TighteningMethod {
        /// By torque, with friction estimated in class B: 2.0.
        Torque = sys::JST_TIGHTEN_TORQUE,
        /// By torque, set by tests on the real joint: 1.6.
        CalibratedTorque = sys::JST_TIGHTEN_CALIBRATED_TORQUE,
        /// By torque, with friction estimated in class A: 2.5.
        LowFriction = sys::JST_TIGHTEN_LOW_FRICTION,
        /// Controlled impulse driver: 2.0.
        Impulse = sys::JST_TIGHTEN_IMPULSE,
        /// Impact wrench, or by feel: 4.
        Impact = sys::JST_TIGHTEN_IMPACT,
        /// By elongation, measured with ultrasound: 1.2.
        Ultrasonic = sys::JST_TIGHTEN_ULTRASONIC,
        /// By elongation, measured mechanically: 1.5.
        Elongation = sys::JST_TIGHTEN_ELONGATION,
        /// Hydraulic tensioner: 1.4.
        Hydraulic = sys::JST_TIGHTEN_HYDRAULIC,
        /// To the yield point, which counts as 1.
        Yield = sys::JST_TIGHTEN_YIELD,
        /// By angle, past the yield point, which counts as 1.
        Angle = sys::JST_TIGHTEN_ANGLE,
    }
}

enumeration! {
    /// The range of load that counts in fatigue: the values of the input `fatigue.range`.
    FatigueRange {
        /// Each load case is a cycle of its own, as is assumed.
        EachCase = sys::JST_FATIGUE_RANGE_EACH_CASE,
        /// The cases follow one another, and form one cycle.
        AllCases = sys::JST_FATIGUE_RANGE_ALL_CASES,
    }
}

enumeration! {
    /// When the thread was rolled: the values of the input `bolt.rolled`.
    Rolling {
        /// Before heat treatment; the default.
        Before = sys::JST_ROLLED_BEFORE,
        /// After heat treatment, which resists fatigue better.
        After = sys::JST_ROLLED_AFTER,
    }
}

enumeration! {
    /// The design codes that a joint can be verified by.
    Code {
        /// VDI 2230 Part 1 (2015), whose checks are those of [`Check`].
        Vdi2230 = sys::JST_CODE_VDI2230,
        /// NASA-STD-5020B (2021); nasa5020.h lists its checks.
        Nasa5020 = sys::JST_CODE_NASA5020,
        /// Shigley's Mechanical Engineering Design; see shigley.h.
        Shigley = sys::JST_CODE_SHIGLEY,
    }
}

named!(Code);

enumeration! {
    /// The checks, each with its capacity over its demand.
    Check {
        /// R5 to R7: least preload over that required, N.
        Preload = sys::JST_CHECK_PRELOAD,
        /// R7: permissible preload over a given one, or a torque's, N.
        Assembly = sys::JST_CHECK_ASSEMBLY,
        /// R8: yield strength over working stress, MPa.
        Yield = sys::JST_CHECK_YIELD,
        /// R9: fatigue strength over stress amplitude, MPa.
        Fatigue = sys::JST_CHECK_FATIGUE,
        /// R10: limiting over greatest pressure at the head, MPa.
        HeadPressure = sys::JST_CHECK_HEAD_PRESSURE,
        /// R10: the same at the nut, MPa.
        NutPressure = sys::JST_CHECK_NUT_PRESSURE,
        /// R11: stripping over breaking load; no standard nut's, N.
        Stripping = sys::JST_CHECK_STRIPPING,
        /// R12: residual clamp load over that for friction grip, N.
        Slip = sys::JST_CHECK_SLIP,
        /// R12: shear strength over shear stress, MPa.
        Shear = sys::JST_CHECK_SHEAR,
        /// Least preload in service over that which keeps it shut, N.
        Opening = sys::JST_CHECK_OPENING,
        /// Residual clamp load over that specified or for sealing, N.
        Sealing = sys::JST_CHECK_SEALING,
        /// Least preload in service over what compression takes, N.
        Slackening = sys::JST_CHECK_SLACKENING,
        /// Limiting over greatest pressure between the layers, MPa. Since 1.1.0.
        Compression = sys::JST_CHECK_COMPRESSION,
        /// Least stress in assembly over that for seating, MPa. Since 1.1.0.
        GasketSeating = sys::JST_CHECK_GASKET_SEATING,
        /// Least stress in service over that needed, MPa. Since 1.1.0.
        GasketTightness = sys::JST_CHECK_GASKET_TIGHTNESS,
        /// A gasket's limiting over its greatest stress, MPa. Since 1.1.0.
        GasketCrushing = sys::JST_CHECK_GASKET_CRUSHING,
        /// A spring's usable over its greatest force, N. Since 1.1.0.
        SpringTravel = sys::JST_CHECK_SPRING_TRAVEL,
        /// A spring's allowed over its greatest stress, MPa. Since 1.1.0.
        SpringStress = sys::JST_CHECK_SPRING_STRESS,
    }
}

named!(Check);

impl Code {
    /// Name a design code.
    pub fn name(self) -> &'static str {
        unsafe { constant_text(sys::jst_code_name(enumerator(self) as usize)) }.unwrap_or(UNKNOWN)
    }
}

impl Check {
    /// Name a check.
    pub fn name(self) -> &'static str {
        unsafe { constant_text(sys::jst_check_name(enumerator(self) as usize)) }.unwrap_or(UNKNOWN)
    }

    /// Give the unit of a check's demand and capacity.
    pub fn unit(self) -> &'static str {
        unsafe { constant_text(sys::jst_check_unit(enumerator(self) as usize)) }.unwrap_or(UNKNOWN)
    }
}

/// Does the joint hold? The checks of VDI 2230 Part 1 (2015), and the verdict.
///
/// A verification needs the joint's stiffness, the bolt's yield strength, the friction, the scatter
/// of tightening, the embedding and a load case. If other data is missing, a check is not made.
impl Joint {
    /// Add a load case. Its torque, moment, sealing and cycles are set by name, in `cases[]`.
    ///
    /// - `axial_min`: The least axial load on this bolt, positive in tension, N.
    /// - `axial_max`: The greatest; the same for a static load, N.
    /// - `transverse_x`: The transverse load along one direction in the interface, N.
    /// - `transverse_y`: The transverse load at right angles to that, N.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`] out of range; [`ErrorKind::Geometry`] if the least load is above the
    /// greatest; [`ErrorKind::Limit`] past 256 cases.
    pub fn add_case(
        &mut self,
        axial_min: f64,
        axial_max: f64,
        transverse_x: f64,
        transverse_y: f64,
    ) -> Result<&mut Self> {
        to_result(unsafe {
            sys::jst_joint_add_case(
                self.raw.as_ptr(),
                axial_min,
                axial_max,
                transverse_x,
                transverse_y,
            )
        })?;
        Ok(self)
    }

    /// Add a further transverse load to a load case, as a vector.
    ///
    /// - `load_case`: Index of the case.
    /// - `transverse_x`: Its component along the case's first direction, N.
    /// - `transverse_y`: Its component along the second, N.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unknown`] if there is no such case; [`ErrorKind::Argument`] out of range.
    pub fn add_transverse_load(
        &mut self,
        load_case: usize,
        transverse_x: f64,
        transverse_y: f64,
    ) -> Result<&mut Self> {
        to_result(unsafe {
            sys::jst_joint_add_transverse_load(
                self.raw.as_ptr(),
                load_case,
                transverse_x,
                transverse_y,
            )
        })?;
        Ok(self)
    }

    /// Remove all load cases.
    pub fn clear_cases(&mut self) -> Result<&mut Self> {
        to_result(unsafe { sys::jst_joint_clear_cases(self.raw.as_ptr()) })?;
        Ok(self)
    }

    /// Choose how the bolt is tightened, which gives `tightening.factor` its default.
    ///
    /// - `method`: The method.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unknown`] for an unknown method.
    pub fn set_tightening(&mut self, method: TighteningMethod) -> Result<&mut Self> {
        to_result(unsafe { sys::jst_joint_set_tightening(self.raw.as_ptr(), enumerator(method)) })?;
        Ok(self)
    }

    /// Prescribe the torque, so that the preload follows from it, as in ECSS-E-HB-32-23A.
    ///
    /// - `torque`: The nominal torque, with any prevailing torque, N mm.
    /// - `tolerance`: How far it may deviate either way, N mm.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`] out of range; [`ErrorKind::Geometry`] unless the tolerance is below
    /// the torque.
    pub fn set_torque(&mut self, torque: f64, tolerance: f64) -> Result<&mut Self> {
        to_result(unsafe { sys::jst_joint_set_torque(self.raw.as_ptr(), torque, tolerance) })?;
        Ok(self)
    }

    /// Set the extremes of temperature in service. Both are checked, as is that of assembly.
    ///
    /// - `cold`: The change from assembly to the coldest state, 0 or below, K.
    /// - `hot`: The change from assembly to the hottest state, 0 or above, K.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`] out of range.
    pub fn set_temperatures(&mut self, cold: f64, hot: f64) -> Result<&mut Self> {
        to_result(unsafe { sys::jst_joint_set_temperatures(self.raw.as_ptr(), cold, hot) })?;
        Ok(self)
    }

    /// Make every check in every load case, and name the one that governs.
    ///
    /// # Returns
    ///
    /// The result. A joint that fails is still `Ok`.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Missing`] or [`ErrorKind::Geometry`], naming the input; [`ErrorKind::Model`] if
    /// a model does not apply; [`ErrorKind::NoSolution`] if tightening gives no preload.
    pub fn verdict(&self) -> Result<Verdict> {
        let mut verdict = sys::jst_verdict::default();
        to_result(unsafe {
            sys::jst_joint_verdict(
                self.raw.as_ptr(),
                &mut verdict,
                size_of::<sys::jst_verdict>(),
            )
        })?;
        Ok(verdict.convert())
    }

    /// Verify a joint by a design code, and keep the verdict with all of its failure modes.
    ///
    /// - `code`: The code.
    ///
    /// # Errors
    ///
    /// As [`Joint::verdict`]; [`ErrorKind::Unknown`] for an unknown code; [`ErrorKind::Memory`].
    pub fn assess(&self, code: Code) -> Result<Assessment> {
        let mut assessment = std::ptr::null_mut();
        to_result(unsafe {
            sys::jst_joint_assess(self.raw.as_ptr(), enumerator(code), &mut assessment)
        })?;
        Ok(Assessment {
            raw: unsafe { Owned::new(assessment, sys::jst_assessment_free) }?,
        })
    }

    /// Make one check, in the load case that is worst for it.
    ///
    /// - `check`: The check.
    ///
    /// # Errors
    ///
    /// As [`Joint::verdict`], or [`ErrorKind::Unknown`] for an unknown check.
    pub fn check(&self, check: Check) -> Result<Outcome> {
        let mut outcome = sys::jst_outcome::default();
        to_result(unsafe {
            sys::jst_joint_check(
                self.raw.as_ptr(),
                enumerator(check),
                &mut outcome,
                size_of::<sys::jst_outcome>(),
            )
        })?;
        Ok(outcome.convert())
    }

    /// Make one check in one load case.
    ///
    /// - `check`: The check.
    /// - `load_case`: Index of the case.
    ///
    /// # Errors
    ///
    /// As [`Joint::check`], or [`ErrorKind::Unknown`] if there is no such case.
    pub fn check_case(&self, check: Check, load_case: usize) -> Result<Outcome> {
        let mut outcome = sys::jst_outcome::default();
        to_result(unsafe {
            sys::jst_joint_check_case(
                self.raw.as_ptr(),
                enumerator(check),
                load_case,
                &mut outcome,
                size_of::<sys::jst_outcome>(),
            )
        })?;
        Ok(outcome.convert())
    }

    /// Tell why a check was not made.
    ///
    /// - `check`: The check.
    ///
    /// # Returns
    ///
    /// Text such as "friction.interface is not set", which is empty if the check was made or does
    /// not apply.
    ///
    /// # Errors
    ///
    /// As [`Joint::check`].
    pub fn check_reason(&self, check: Check) -> Result<String> {
        let mut buffer = [0; TEXT_SIZE];
        to_result(unsafe {
            sys::jst_joint_check_reason(
                self.raw.as_ptr(),
                enumerator(check),
                buffer.as_mut_ptr(),
                TEXT_SIZE,
            )
        })?;
        Ok(buffer.convert())
    }
}
