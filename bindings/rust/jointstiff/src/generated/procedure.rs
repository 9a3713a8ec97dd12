// SPDX-License-Identifier: MIT
// Generated from procedure.h by `make rust-generate`.

use super::*;

results! {
    /// The range of preload that tightening gives, and its torque (steps R1, R7 and R13).
    Assembly = sys::jst_assembly {
        /// alpha A, the scatter of the preload.
        tightening_factor: f64,
        /// FMzul, at the least friction, N.
        permissible_preload: f64,
        /// FMzul, unless a preload or a torque is given, N.
        max_preload: f64,
        /// The least that tightening gives, N.
        min_preload: f64,
        /// MA, for the drawing, with any prevailing torque, N mm.
        torque: f64,
        /// MG, at the greatest preload, N mm.
        thread_torque: f64,
        /// d0, of the bolt's weakest section, mm.
        section_diameter: f64,
        /// A0, mm2.
        section_area: f64,
        /// A set of [`JointNote`].
        notes: Notes<JointNote>,
    }
}

results! {
    /// The forces and stresses of a verification.
    ///
    /// While the check of slip is not made, the clamp load for it and the three required values are
    /// NaN.
    Verification = sys::jst_verification {
        /// R1: alpha A.
        tightening_factor: f64,
        /// R2: FQ, the resultant, N.
        transverse_load: f64,
        /// R2: FKQ, for friction grip, N.
        slip_clamp_load: f64,
        /// R2: FKP, for sealing or as specified, N.
        sealing_clamp_load: f64,
        /// R2: FKA, to keep both edges shut, N.
        opening_clamp_load: f64,
        /// R2: FKerf, N.
        required_clamp_load: f64,
        /// R3: Phi.
        load_factor: f64,
        /// R3: FSA, the greatest, N.
        added_bolt_load: f64,
        /// R3: FPA, the greatest relief of the clamped parts, N.
        relief: f64,
        /// R4: fZ, mm.
        embedding: f64,
        /// R4: FZ, N.
        embedding_loss: f64,
        /// R4: of the least preload when hot, positive for a gain, N.
        hot_change: f64,
        /// R4: the same when cold, N.
        cold_change: f64,
        /// R4: the worst loss from the least preload, or 0, N.
        thermal_loss: f64,
        /// R4: the worst gain on the greatest preload, or 0, N.
        thermal_gain: f64,
        /// R5: FMmin, N.
        required_min_preload: f64,
        /// R6: FMmax, N.
        required_max_preload: f64,
        /// R7: FMzul, N.
        permissible_preload: f64,
        /// R7: the greatest that tightening gives, N.
        max_preload: f64,
        /// R7: the least that tightening gives, N.
        min_preload: f64,
        /// R8: FSmax, N.
        bolt_force: f64,
        /// R8: sigma z, MPa.
        tensile_stress: f64,
        /// R8: tau, as at assembly, MPa.
        torsional_stress: f64,
        /// R8: sigma red, with half of that torsion, MPa.
        equivalent_stress: f64,
        /// R8: FV1; infinite unless tightened past yield, N.
        preload_limit: f64,
        /// R9: FSm, N.
        mean_bolt_force: f64,
        /// R9: sigma SAb that the greatest load adds, MPa.
        upper_stress: f64,
        /// R9: sigma SAb that the least load adds, MPa.
        lower_stress: f64,
        /// R9: sigma a, with any bending, MPa.
        stress_amplitude: f64,
        /// R12: FVmin, the least preload after all losses, N.
        service_preload: f64,
        /// R12: FKRmin, N.
        residual_clamp_load: f64,
        /// R12: FAab, without a moment; infinite if none opens it, N.
        opening_load: f64,
        /// R12: A tau, the least section in an interface, mm2.
        shear_area: f64,
        /// R13: MA, N mm.
        torque: f64,
        /// A set of [`JointNote`].
        notes: Notes<JointNote>,
    }
}

results! {
    /// How interface, clamped parts and bolt resist bending (steps R0, R2, R3 and R9).
    Bending = sys::jst_bending {
        /// G, which the interface should not exceed, mm.
        limiting_size: f64,
        /// AD, mm2.
        interface_area: f64,
        /// IBT, mm4.
        interface_moment: f64,
        /// IV, mm4.
        cone_moment: f64,
        /// IVe, mm4.
        eccentric_cone_moment: f64,
        /// IH, mm4.
        sleeve_moment: f64,
        /// IBers, mm4.
        body_moment: f64,
        /// IBers less the hole, mm4.
        net_moment: f64,
        /// beta P, 1/(N mm).
        member_compliance: f64,
        /// beta S, 1/(N mm).
        bolt_compliance: f64,
        /// lers, of a bar of the root diameter that bends as much, mm.
        bolt_length: f64,
        /// A set of [`JointNote`].
        notes: Notes<JointNote>,
    }
}

results! {
    /// The strength of the engaged threads, after Alexander (step R11).
    Stripping = sys::jst_stripping {
        /// RS, of the internal thread to the bolt's.
        strength_ratio: f64,
        /// C1.
        dilation_factor: f64,
        /// C2.
        bolt_thread_factor: f64,
        /// C3.
        nut_thread_factor: f64,
        /// Of a bolt at 1.2 times its least tensile strength, N.
        breaking_load: f64,
        /// Of the weaker thread, N.
        stripping_load: f64,
        /// The engaged length less two pitches, mm.
        effective_length: f64,
        /// The engaged length at which both loads are equal, mm.
        required_engagement: f64,
        /// A set of [`JointNote`].
        notes: Notes<JointNote>,
    }
}

/// The quantities behind the checks: steps R1 to R13 of VDI 2230 Part 1 (2015).
impl Joint {
    /// Compute the preload at which tension and torsion use a share of the yield strength.
    ///
    /// - `self`: The joint, with its thread, yield strength, thread friction and any shank.
    /// - `utilisation`: The share, above 0 and up to 1; 0.9 as a rule.
    ///
    /// # Returns
    ///
    /// The permissible assembly preload FMzul, N.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`] out of range; [`ErrorKind::Missing`] or [`ErrorKind::Geometry`],
    /// naming the input.
    pub fn permissible_preload(&self, utilisation: f64) -> Result<f64> {
        let mut preload = 0.0;
        to_result(unsafe {
            sys::jst_joint_permissible_preload(self.raw.as_ptr(), utilisation, &mut preload)
        })?;
        Ok(preload)
    }

    /// Compute the range of preload and the torque. This needs neither layers nor loads.
    ///
    /// The scatter comes from `tightening.factor` or `tightening.method`, or from the ranges of
    /// friction and torque.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Missing`] or [`ErrorKind::Geometry`], naming the input;
    /// [`ErrorKind::NoSolution`] if tightening gives no preload.
    pub fn assembly(&self) -> Result<Assembly> {
        let mut assembly = sys::jst_assembly::default();
        to_result(unsafe {
            sys::jst_joint_assembly(
                self.raw.as_ptr(),
                &mut assembly,
                size_of::<sys::jst_assembly>(),
            )
        })?;
        Ok(assembly.convert())
    }

    /// Compute the quantities of the procedure, each from the load case that is worst for it.
    ///
    /// # Errors
    ///
    /// As [`Joint::verdict`].
    pub fn verify(&self) -> Result<Verification> {
        let mut verification = sys::jst_verification::default();
        to_result(unsafe {
            sys::jst_joint_verify(
                self.raw.as_ptr(),
                &mut verification,
                size_of::<sys::jst_verification>(),
            )
        })?;
        Ok(verification.convert())
    }

    /// Compute the quantities of the procedure for one load case.
    ///
    /// - `load_case`: Index of the case.
    ///
    /// # Errors
    ///
    /// As [`Joint::verdict`], or [`ErrorKind::Unknown`] if there is no such case.
    pub fn verify_case(&self, load_case: usize) -> Result<Verification> {
        let mut verification = sys::jst_verification::default();
        to_result(unsafe {
            sys::jst_joint_verify_case(
                self.raw.as_ptr(),
                load_case,
                &mut verification,
                size_of::<sys::jst_verification>(),
            )
        })?;
        Ok(verification.convert())
    }

    /// Compute the quantities for an eccentric load or a moment, always with the VDI models.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Missing`] or [`ErrorKind::Geometry`], naming the input; [`ErrorKind::Model`] if
    /// the cones do not apply.
    pub fn bending(&self) -> Result<Bending> {
        let mut bending = sys::jst_bending::default();
        to_result(unsafe {
            sys::jst_joint_bending(
                self.raw.as_ptr(),
                &mut bending,
                size_of::<sys::jst_bending>(),
            )
        })?;
        Ok(bending.convert())
    }

    /// Compute the area Ap on which head or nut presses the layers, through any washer.
    ///
    /// - `end`: The end.
    ///
    /// # Returns
    ///
    /// The area, mm2.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unknown`] for an unknown end; [`ErrorKind::Missing`] or
    /// [`ErrorKind::Geometry`], naming the input; [`ErrorKind::Model`] if there is no nut, or the
    /// hole leaves no such area.
    pub fn bearing_area(&self, end: End) -> Result<f64> {
        let mut area = 0.0;
        to_result(unsafe {
            sys::jst_joint_bearing_area(self.raw.as_ptr(), enumerator(end), &mut area)
        })?;
        Ok(area)
    }

    /// Compute the strength of the threads at the far end, cold or hot, whichever is worse.
    ///
    /// - `self`: The joint, with the shear strengths of the bolt and of the nut or the tapped part.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Missing`] or [`ErrorKind::Geometry`], naming the input; [`ErrorKind::Model`]
    /// for a thread or a wall that the method does not cover.
    pub fn stripping(&self) -> Result<Stripping> {
        let mut stripping = sys::jst_stripping::default();
        to_result(unsafe {
            sys::jst_joint_stripping(
                self.raw.as_ptr(),
                &mut stripping,
                size_of::<sys::jst_stripping>(),
            )
        })?;
        Ok(stripping.convert())
    }
}
