// SPDX-License-Identifier: MIT
// Generated from procedure.h by `make generate`.

use super::*;

results! {
    /// The range of preload that tightening gives, and its torque (steps R1, R7 and R13).
    Assembly = sys::jst_assembly {
        /// Tightening factor. It is the scatter of the preload. Symbol: alpha A.
        tightening_factor: f64,
        /// Permissible assembly preload, N. It holds at the least friction. Symbol: FMzul.
        permissible_preload: f64,
        /// Greatest assembly preload, N. It is FMzul, unless a preload or a torque is given.
        max_preload: f64,
        /// Least assembly preload, N.
        min_preload: f64,
        /// Tightening torque, N mm. It is that for the drawing, with any prevailing torque. Symbol:
        /// MA.
        torque: f64,
        /// Torque in the thread, N mm. It holds at the greatest preload. Symbol: MG.
        thread_torque: f64,
        /// Diameter of the weakest section, mm. Symbol: d0.
        section_diameter: f64,
        /// Area of the weakest section, mm2. Symbol: A0.
        section_area: f64,
        /// Notes on validity.
        notes: Notes<JointNote>,
    }
}

results! {
    /// The forces and stresses of a verification.
    ///
    /// While the check of slip is not made, the clamp load for it and the three required values are
    /// NaN.
    Verification = sys::jst_verification {
        /// Tightening factor. Symbol: alpha A. Step R1. Over load cases: same.
        tightening_factor: f64,
        /// Resultant transverse load, N. Symbol: FQ. Step R2. Over load cases: greatest.
        transverse_load: f64,
        /// Clamp load for friction grip, N. Symbol: FKQ. Step R2. Over load cases: greatest.
        slip_clamp_load: f64,
        /// Clamp load for sealing, or as specified, N. Symbol: FKP. Step R2. Over load cases:
        /// greatest.
        sealing_clamp_load: f64,
        /// Clamp load that keeps both edges shut, N. Symbol: FKA. Step R2. Over load cases:
        /// greatest.
        opening_clamp_load: f64,
        /// Required clamp load, N. Symbol: FKerf. Step R2. Over load cases: greatest.
        required_clamp_load: f64,
        /// The bolt's share of an axial load. With contact, it is FSA over FA at the greatest
        /// preload. Symbol: Phi. Step R3. Over load cases: greatest.
        load_factor: f64,
        /// Load added to the bolt, N. Symbol: FSA. Step R3. Over load cases: greatest.
        added_bolt_load: f64,
        /// Relief of the clamped parts, N. Symbol: FPA. Step R3. Over load cases: greatest.
        relief: f64,
        /// Amount of embedding of the faces, mm. Symbol: fZ. Step R4. Over load cases: same.
        embedding: f64,
        /// Preload lost by embedding, N. Symbol: FZ. Step R4. Over load cases: same.
        embedding_loss: f64,
        /// Change of the least preload when hot, N. A gain is positive. Step R4. Over load cases:
        /// same.
        hot_change: f64,
        /// Change of the least preload when cold, N. A gain is positive. Step R4. Over load cases:
        /// same.
        cold_change: f64,
        /// Worst thermal loss of preload, N. It is taken from the least preload, and is 0 if there
        /// is none. Step R4. Over load cases: same.
        thermal_loss: f64,
        /// Worst thermal gain of preload, N. It adds to the greatest preload, and is 0 if there is
        /// none. Step R4. Over load cases: same.
        thermal_gain: f64,
        /// Least assembly preload required, N. Symbol: FMmin. Step R5. Over load cases: greatest.
        required_min_preload: f64,
        /// Greatest assembly preload required, N. Symbol: FMmax. Step R6. Over load cases:
        /// greatest.
        required_max_preload: f64,
        /// Permissible assembly preload, N. Symbol: FMzul. Step R7. Over load cases: same.
        permissible_preload: f64,
        /// Greatest assembly preload, N. Step R7. Over load cases: same.
        max_preload: f64,
        /// Least assembly preload, N. Step R7. Over load cases: same.
        min_preload: f64,
        /// Greatest force in the bolt, N. Symbol: FSmax. Step R8. Over load cases: greatest.
        bolt_force: f64,
        /// Greatest tensile stress, MPa. Symbol: sigma z. Step R8. Over load cases: greatest.
        tensile_stress: f64,
        /// Torsional stress of tightening, MPa. Symbol: tau. Step R8. Over load cases: same.
        torsional_stress: f64,
        /// Working stress, MPa. It counts half of that torsion. Symbol: sigma red. Step R8. Over
        /// load cases: greatest.
        equivalent_stress: f64,
        /// Greatest preload left after the bolt yields further, N. It is infinite unless the bolt
        /// is tightened past yield. Symbol: FV1. Step R8. Over load cases: same.
        preload_limit: f64,
        /// Mean force in the bolt, N. Symbol: FSm. Step R9. Over load cases: at greatest amplitude.
        mean_bolt_force: f64,
        /// Stress added by the greatest load, MPa. Symbol: sigma SAbo. Step R9. Over load cases: at
        /// greatest amplitude.
        upper_stress: f64,
        /// Stress added by the least load, MPa. Symbol: sigma SAbu. Step R9. Over load cases: at
        /// greatest amplitude.
        lower_stress: f64,
        /// Stress amplitude, MPa. It includes any bending. Symbol: sigma a. Step R9. Over load
        /// cases: at greatest amplitude.
        stress_amplitude: f64,
        /// Least preload after all losses, N. Symbol: FVmin. Step R12. Over load cases: least.
        service_preload: f64,
        /// Least residual clamp load, N. Symbol: FKRmin. Step R12. Over load cases: least.
        residual_clamp_load: f64,
        /// Axial load at which opening starts, N. It holds without a moment, and is infinite if no
        /// load opens the joint. Symbol: FAab. Step R12. Over load cases: least.
        opening_load: f64,
        /// Least section of the bolt in an interface, mm2. Symbol: A tau. Step R12. Over load
        /// cases: same.
        shear_area: f64,
        /// Tightening torque, N mm. Symbol: MA. Step R13. Over load cases: same.
        torque: f64,
        /// Notes on validity. Over load cases: union.
        notes: Notes<JointNote>,
        /// Load factor that the clamp load counts on. It is below the bolt's with a soft washer or
        /// with disc springs, and at most 0 with a gasket's data. Symbol: Phi K. Step R3. Over load
        /// cases: least. Since 1.1.0.
        least_load_factor: f64,
        /// Preload that the springs save, N. The least preload in service would be lower by this
        /// much if the springs under head and nut were rigid. Their friction can make it negative.
        /// Step R4. Over load cases: same. Since 1.1.0.
        saved_preload: f64,
    }
}

results! {
    /// How interface, clamped parts and bolt resist bending (steps R0, R2, R3 and R9).
    Bending = sys::jst_bending {
        /// Largest interface that the method covers, mm. Symbol: G.
        limiting_size: f64,
        /// Area of the interface, mm2. Symbol: AD.
        interface_area: f64,
        /// Second moment of the interface, mm4. Symbol: IBT.
        interface_moment: f64,
        /// Second moment of the cones, mm4. Symbol: IV.
        cone_moment: f64,
        /// Second moment of the cones under eccentric clamping, mm4. Symbol: IVe.
        eccentric_cone_moment: f64,
        /// Second moment of the sleeve, mm4. Symbol: IH.
        sleeve_moment: f64,
        /// Second moment of the substitute body, mm4. Symbol: IBers.
        body_moment: f64,
        /// Second moment of the substitute body less the hole, mm4.
        net_moment: f64,
        /// Bending compliance of the clamped parts, 1/(N mm). Symbol: beta P.
        member_compliance: f64,
        /// Bending compliance of the bolt, 1/(N mm). Symbol: beta S.
        bolt_compliance: f64,
        /// Substitute bending length of the bolt, mm. A bar of the root diameter and this length
        /// bends as much. Symbol: lers.
        bolt_length: f64,
        /// Notes on validity.
        notes: Notes<JointNote>,
    }
}

results! {
    /// The strength of the engaged threads, after Alexander (step R11).
    Stripping = sys::jst_stripping {
        /// Strength of the internal thread over the bolt's. Symbol: RS.
        strength_ratio: f64,
        /// Alexander's factor C1 for the widening of the nut.
        dilation_factor: f64,
        /// Alexander's factor C2 for bending of the bolt's teeth.
        bolt_thread_factor: f64,
        /// Alexander's factor C3 for bending of the nut's teeth.
        nut_thread_factor: f64,
        /// Breaking load of the strongest bolt, N. That bolt has 1.2 times the least tensile
        /// strength.
        breaking_load: f64,
        /// Load that strips the weaker thread, N.
        stripping_load: f64,
        /// Engaged length that carries load, mm. It is two pitches less than the engaged length.
        effective_length: f64,
        /// Engaged length at which the bolt breaks first, mm. Both loads are equal there.
        required_engagement: f64,
        /// Notes on validity.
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
