// SPDX-License-Identifier: MIT
// Generated from eye.h by `make generate`.

use super::*;

handle! {
    /// An eye bolt and its load.
    Eye = sys::jst_eye {
        new: sys::jst_eye_new,
        copy: sys::jst_eye_copy,
        free: sys::jst_eye_free,
        evaluate: sys::jst_eye_evaluate,
        sweep: sys::jst_eye_sweep,
    }
}

enumeration! {
    /// The kinds of eye.
    EyeKind {
        /// Bent from wire, with a gap beside the shank.
        Open = sys::JST_EYE_OPEN,
        /// Forged or welded shut.
        Closed = sys::JST_EYE_CLOSED,
    }
}

enumeration! {
    /// The theories of bending for the ring.
    BeamTheory {
        /// Stress linear over the depth, after Navier; too low on a ring.
        Straight = sys::JST_BEAM_STRAIGHT,
        /// Hyperbolic, after Winkler and Bach; the default.
        Curved = sys::JST_BEAM_CURVED,
        /// Exact away from loads and supports: the theory of elasticity. Since 1.1.0.
        Elastic = sys::JST_BEAM_ELASTIC,
    }
}

enumeration! {
    /// The equivalent stresses that safety can be judged by.
    EyeCriterion {
        /// sqrt(sigma^2 + 3 tau^2); the default.
        VonMises = sys::JST_EYE_VON_MISES,
        /// sqrt(sigma^2 + 4 tau^2).
        Tresca = sys::JST_EYE_TRESCA,
    }
}

enumeration! {
    /// The parts of an eye bolt.
    EyePart {
        /// Positions are angles from -pi to pi, rad.
        Ring = sys::JST_EYE_RING,
        /// Positions are distances below the ring's centreline, mm.
        Shank = sys::JST_EYE_SHANK,
        /// The threaded section of a mounted eye; it has no positions.
        Thread = sys::JST_EYE_THREAD,
    }
}

enumeration! {
    /// One of an eye's notes.
    EyeNote {
        /// Straight theory below 5 wire diameters of radius.
        StraightTheory = sys::JST_EYE_NOTE_STRAIGHT_THEORY,
        /// Curved theory below 2 wire diameters of radius.
        ThickRing = sys::JST_EYE_NOTE_THICK_RING,
        /// No isotropic material has these two moduli.
        UnusualModuli = sys::JST_EYE_NOTE_UNUSUAL_MODULI,
        /// The ring's critical place is the load point.
        UnderLoad = sys::JST_EYE_NOTE_UNDER_LOAD,
        /// The stress is above the yield strength.
        Yields = sys::JST_EYE_NOTE_YIELDS,
        /// A standard eye: its rated load governs lifting.
        NotARating = sys::JST_EYE_NOTE_NOT_A_RATING,
        /// A standard eye that is not mounted.
        ThreadUnchecked = sys::JST_EYE_NOTE_THREAD_UNCHECKED,
        /// The axial part of the pull opens the joint.
        JointOpen = sys::JST_EYE_NOTE_JOINT_OPEN,
        /// The thread is taken to carry all the bending.
        SidePull = sys::JST_EYE_NOTE_SIDE_PULL,
        /// The ring's critical place is where it is held. Since 1.1.0.
        AtCollar = sys::JST_EYE_NOTE_AT_COLLAR,
        /// An unaltered standard eye is judged by its rating. Since 1.1.0.
        RatingGoverns = sys::JST_EYE_NOTE_RATING_GOVERNS,
        /// An input has no bearing on the verdict. Since 1.1.0.
        UnusedInput = sys::JST_EYE_NOTE_UNUSED_INPUT,
        /// Not all legs of the lift are taken to bear. Since 1.1.0.
        IdleLegs = sys::JST_EYE_NOTE_IDLE_LEGS,
        /// The ring passes only because beam theory is low. Since 1.1.0.
        BeamTheoryLow = sys::JST_EYE_NOTE_BEAM_THEORY_LOW,
        /// No material has this strength with this modulus. Since 1.1.0.
        ImplausibleStrength = sys::JST_EYE_NOTE_IMPLAUSIBLE_STRENGTH,
        /// The strength given exceeds the named material's. Since 1.1.0.
        AboveMaterial = sys::JST_EYE_NOTE_ABOVE_MATERIAL,
        /// The named material breaks without yielding. Since 1.1.0.
        Brittle = sys::JST_EYE_NOTE_BRITTLE,
        /// The shank ends within the ring's wire. Since 1.1.0.
        ShortShank = sys::JST_EYE_NOTE_SHORT_SHANK,
        /// The shank is too thin to hold so much of the ring. Since 1.1.0.
        NarrowCollar = sys::JST_EYE_NOTE_NARROW_COLLAR,
        /// The pull acts where the collar holds the ring. Since 1.1.0.
        PullOnCollar = sys::JST_EYE_NOTE_PULL_ON_COLLAR,
        /// The load factor is outside 0 to 1. Since 1.1.0.
        UnusualLoadFactor = sys::JST_EYE_NOTE_UNUSUAL_LOAD_FACTOR,
        /// A required safety is below 1. Since 1.1.0.
        LowSafety = sys::JST_EYE_NOTE_LOW_SAFETY,
        /// More than three legs are taken to bear alike. Since 1.1.0.
        EqualLegs = sys::JST_EYE_NOTE_EQUAL_LEGS,
        /// The legs are more than 60 degrees from the vertical. Since 1.1.0.
        FlatLegs = sys::JST_EYE_NOTE_FLAT_LEGS,
        /// The pull is nearer the bolt axis than the leg is to the vertical. Since 1.1.0.
        LeaningEye = sys::JST_EYE_NOTE_LEANING_EYE,
        /// An eye without a rating lifts with a required safety below 2. Since 1.1.0.
        UnratedLift = sys::JST_EYE_NOTE_UNRATED_LIFT,
    }
}

note!(EyeNote, sys::jst_eye_note_name, sys::jst_eye_note_text);

results! {
    /// The forces and stresses in one section.
    EyeSection = sys::jst_eye_section {
        /// Position of the cut, rad or mm. It is an angle on the ring, and a length on the shank.
        position: f64,
        /// Place of the cut across the bolt axis, mm. It counts from the ring's centre to the
        /// centroid, toward pi/2.
        lateral: f64,
        /// Place of the cut along the bolt axis, mm. It counts from the ring's centre to the
        /// centroid, away from the shank.
        axial: f64,
        /// Normal force at the cut, N. Tension is positive.
        normal_force: f64,
        /// Shear force at the cut, N. It acts on the side nearer the attachment, toward the outer
        /// fibre.
        shear_force: f64,
        /// Moment at the cut, N mm. It is positive if it puts the inner fibre in tension.
        moment: f64,
        /// Stress at the cut's inner fibre, MPa.
        inner_stress: f64,
        /// Stress at the cut's outer fibre, MPa.
        outer_stress: f64,
        /// Shear stress at the cut's centroid, MPa. It is the part in the ring's plane.
        shear_stress: f64,
        /// Notes on validity.
        notes: Notes<EyeNote>,
        /// Shear force across the ring's plane, N. Since 1.1.0.
        across_force: f64,
        /// Moment across the ring's plane, N mm. It is positive with tension on the positive side.
        /// Since 1.1.0.
        across_moment: f64,
        /// Twisting moment at the cut, N mm. It is positive if it shears the inner fibre toward the
        /// positive side. Since 1.1.0.
        twisting_moment: f64,
    }
}

results! {
    /// The stresses at one fibre of one section.
    EyeFibre = sys::jst_eye_fibre {
        /// Normal stress, with tension positive, MPa.
        normal_stress: f64,
        /// Shear stress along the section, MPa. It has the sign of the shear force in the plane.
        shear_stress: f64,
        /// Von Mises stress, MPa.
        von_mises: f64,
        /// Tresca stress, MPa.
        tresca: f64,
        /// Notes on validity.
        notes: Notes<EyeNote>,
    }
}

results! {
    /// The peak stresses, where they are, and the safety against yield.
    EyeAnalysis = sys::jst_eye_analysis {
        /// Safety of the critical part against yield. It is infinite under no load.
        safety: f64,
        /// Pull that leaves the required safety, N. It acts at the same angle, and is 0 if the
        /// preload alone leaves less.
        largest_force: f64,
        /// Part with the highest equivalent stress.
        critical_part: EyePart,
        /// Peak von Mises stress, MPa. It is taken over all parts.
        von_mises: f64,
        /// Peak Tresca stress, MPa. It is taken over all parts.
        tresca: f64,
        /// Largest normal stress in the ring, MPa. It is a magnitude.
        ring_stress: f64,
        /// Largest shear stress in the ring, MPa. It is a magnitude.
        ring_shear: f64,
        /// Safety of the ring. It is the yield strength over the peak equivalent stress.
        ring_safety: f64,
        /// Critical section of the ring, rad.
        ring_position: f64,
        /// Critical fibre of the ring, mm.
        ring_fibre: f64,
        /// Largest normal stress in the shank, MPa. It is a magnitude.
        shank_stress: f64,
        /// Largest shear stress in the shank, MPa. It is a magnitude.
        shank_shear: f64,
        /// Safety of the shank. It is the yield strength over the peak equivalent stress.
        shank_safety: f64,
        /// Critical section of the shank, mm. It is always at the clamped end.
        shank_position: f64,
        /// Critical fibre of the shank, mm.
        shank_fibre: f64,
        /// Notes on the analysis.
        notes: Notes<EyeNote>,
        /// Critical point of the ring, across its plane, mm. Since 1.1.0.
        ring_across: f64,
        /// Critical point of the shank, across the ring's plane, mm. Since 1.1.0.
        shank_across: f64,
    }
}

results! {
    /// How a point of the ring moves against the clamped end of the shank.
    EyeMovement = sys::jst_eye_movement {
        /// Displacement of the load point along the pull, mm. At any other point, it is the
        /// displacement outward.
        radial: f64,
        /// Displacement of the load point across the pull, mm. It is positive toward larger angles.
        tangential: f64,
        /// Displacement of the load point across the bolt axis, mm. It is positive toward pi/2.
        lateral: f64,
        /// Displacement of the load point along the bolt axis, mm. It is positive away from the
        /// shank.
        axial: f64,
        /// Rotation of the load point, rad. It is positive in the sense of growing angles.
        rotation: f64,
        /// The ring's part of the displacement along the pull, mm. It leaves out the shank.
        ring_radial: f64,
        /// Notes on the displacement.
        notes: Notes<EyeNote>,
        /// Displacement of the load point across the ring's plane, mm. Since 1.1.0.
        across: f64,
    }
}

results! {
    /// The joint and the threaded section of a mounted eye.
    EyeMounting = sys::jst_eye_mounting {
        /// Axial part of the pull, N.
        axial_force: f64,
        /// Force in the thread, N.
        bolt_force: f64,
        /// Force left in the joint, N.
        clamp_force: f64,
        /// Axial force that opens the joint, N. It is infinite if none does.
        opening_force: f64,
        /// Tensile stress in the thread, MPa. It is the bolt force over the stress area.
        tensile_stress: f64,
        /// Bending stress in the thread, MPa. It comes from the moment at the clamped end of the
        /// shank.
        bending_stress: f64,
        /// Shear stress in the thread, MPa. It comes from the transverse part of the pull, at the
        /// centroid.
        shear_stress: f64,
        /// Safety of the thread. It is the yield strength over the equivalent stress on its
        /// surface.
        thread_safety: f64,
        /// Notes on the mounting.
        notes: Notes<EyeNote>,
        /// Shear stress on the thread's surface, MPa. It comes from the torque and the force of a
        /// tilted pull. Since 1.1.0.
        torsional_stress: f64,
    }
}

results! {
    /// The dimensions of a DIN 580 eye bolt.
    EyeSize = sys::jst_eye_size {
        /// Major diameter of the thread, mm.
        thread_diameter: f64,
        /// Inner diameter of the ring, mm. Symbol: d4.
        inner_diameter: f64,
        /// Outer diameter of the ring, mm. Symbol: d3.
        outer_diameter: f64,
        /// Diameter of the ring's section at the top, mm. Symbol: k.
        wire_diameter: f64,
        /// Height from the seat to the top of the ring, mm. Symbol: h.
        height: f64,
        /// Diameter of the collar, mm. Symbol: d2.
        collar_diameter: f64,
        /// Height of the collar, mm. Symbol: e.
        collar_height: f64,
        /// Arc of the ring within the collar, to either side, rad. It is a value for
        /// `ring.held_angle`. Since 1.1.0.
        held_angle: f64,
    }
}

/// List the sizes of DIN 580.
pub fn eye_size_names() -> impl Iterator<Item = &'static str> {
    (0..).map_while(move |index| unsafe { constant_text(sys::jst_eye_size_name(index)) })
}

/// Look up the working load limit of one DIN 580 eye bolt. Nothing is computed.
///
/// It holds for C15E or stainless steel, from -20 to 200 degrees Celsius, screwed fully home on
/// a flat seat and pulled in the plane of the ring. The marking on the part takes precedence.
///
/// - `designation`: Such as "M12" or "DIN 580 M12".
/// - `angle`: From the bolt axis; the rating is that of the next of 0, pi/4 and pi/2, rad.
///
/// # Returns
///
/// The limit, N.
///
/// # Errors
///
/// As [`EyeSize::lookup`]; [`ErrorKind::Missing`] for a size whose rating the library does not
/// hold; [`ErrorKind::Model`] beyond pi/2.
pub fn eye_rated_load(designation: &str, angle: f64) -> Result<f64> {
    check_version()?;
    let designation = c_text("designation", designation)?;
    let mut force = 0.0;
    to_result(unsafe { sys::jst_eye_rated_load(designation.as_ptr(), angle, &mut force) })?;
    Ok(force)
}

/// Open and closed eye bolts under a pull in any direction.
///
/// A ring of round wire sits on a straight shank, which is clamped at its far end. Angles and
/// positions on the ring count from the bolt axis, 0 at the top, and reach the shank at -pi and pi.
/// An open eye is attached at -pi and has its free end at pi. The pull acts radially, at the point
/// that lies in its direction. With `load.tilt` it has a part across the ring's plane. A collar may
/// hold the ring rigidly over `ring.held_angle` to either side of the shank.
///
/// Fibres count from the centroid: outward on the ring, toward the positive angles on the shank.
/// The inner fibre is the most negative one, and a positive moment puts it in tension. Points count
/// across the ring's plane toward the side that a positive tilt pulls to.
///
/// Calculations fail with [`ErrorKind::Missing`] if an input that they need is not set, and with
/// [`ErrorKind::Geometry`] if the thread of the mounting does not fit the eye, or a lift
/// contradicts itself. Only the elastic theory allocates, and so can fail with
/// [`ErrorKind::Memory`]. It fails with [`ErrorKind::Model`] if the ring's inner diameter is below
/// a fifth of the wire's diameter.
///
/// A computed safety factor is an elastic estimate, never a working load limit.
impl Eye {
    /// Set the ring.
    ///
    /// - `kind`: Open or closed.
    /// - `inner_diameter`: Diameter of the opening, mm.
    /// - `wire_diameter`: Diameter of the ring's section, mm.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`] for an unknown kind.
    pub fn set_ring(
        &mut self,
        kind: EyeKind,
        inner_diameter: f64,
        wire_diameter: f64,
    ) -> Result<&mut Self> {
        to_result(unsafe {
            sys::jst_eye_set_ring(
                self.raw.as_ptr(),
                enumerator(kind),
                inner_diameter,
                wire_diameter,
            )
        })?;
        Ok(self)
    }

    /// Set the shank.
    ///
    /// - `length`: From the lowest point of the ring's centreline to the clamped end, mm.
    /// - `diameter`: Diameter, mm.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`].
    pub fn set_shank(&mut self, length: f64, diameter: f64) -> Result<&mut Self> {
        to_result(unsafe { sys::jst_eye_set_shank(self.raw.as_ptr(), length, diameter) })?;
        Ok(self)
    }

    /// Set the material.
    ///
    /// - `modulus`: Young's modulus, MPa.
    /// - `shear_modulus`: Shear modulus, MPa.
    /// - `yield_strength`: Yield strength, MPa.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`].
    pub fn set_material(
        &mut self,
        modulus: f64,
        shear_modulus: f64,
        yield_strength: f64,
    ) -> Result<&mut Self> {
        to_result(unsafe {
            sys::jst_eye_set_material(self.raw.as_ptr(), modulus, shear_modulus, yield_strength)
        })?;
        Ok(self)
    }

    /// Set the pull.
    ///
    /// - `force`: Its size, N.
    /// - `angle`: From the bolt axis, -pi to pi, positive toward an open eye's free end, rad.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`].
    pub fn set_load(&mut self, force: f64, angle: f64) -> Result<&mut Self> {
        to_result(unsafe { sys::jst_eye_set_load(self.raw.as_ptr(), force, angle) })?;
        Ok(self)
    }

    /// Choose the theory for all calculations but [`Eye::peak_stress`].
    ///
    /// - `theory`: The theory; curved unless set.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`] for an unknown theory.
    pub fn set_theory(&mut self, theory: BeamTheory) -> Result<&mut Self> {
        to_result(unsafe { sys::jst_eye_set_theory(self.raw.as_ptr(), enumerator(theory)) })?;
        Ok(self)
    }

    /// Choose how safety is judged.
    ///
    /// - `criterion`: The equivalent stress; von Mises unless set.
    /// - `required_safety`: The factor that the analysis finds the largest pull for; 1 unless set.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`] for an unknown criterion.
    pub fn set_safety(
        &mut self,
        criterion: EyeCriterion,
        required_safety: f64,
    ) -> Result<&mut Self> {
        to_result(unsafe {
            sys::jst_eye_set_safety(self.raw.as_ptr(), enumerator(criterion), required_safety)
        })?;
        Ok(self)
    }

    /// Take the defaults of ring and shank from DIN 580.
    ///
    /// The ring is closed and has its top section all round; the shank is the collar, down to the
    /// seat.
    ///
    /// - `designation`: Such as "M12" or "DIN 580 M12".
    ///
    /// # Errors
    ///
    /// As [`EyeSize::lookup`].
    pub fn use_size(&mut self, designation: &str) -> Result<&mut Self> {
        let designation = c_text("designation", designation)?;
        to_result(unsafe { sys::jst_eye_use_size(self.raw.as_ptr(), designation.as_ptr()) })?;
        Ok(self)
    }

    /// Mount the eye on a joint, as its bolt.
    ///
    /// The joint's thread and load factor are copied into the inputs `mount.thread` and
    /// `mount.load_factor`, so later changes to the joint do not reach the eye. Unset these two and
    /// `mount.preload` to take the eye off again. The shank's diameter defaults to the thread's.
    ///
    /// - `joint`: The joint, complete enough for [`Joint::load_factor`].
    /// - `preload`: Its preload, or 0, N.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; otherwise as [`Joint::load_factor`].
    pub fn mount(&mut self, joint: &Joint, preload: f64) -> Result<&mut Self> {
        to_result(unsafe { sys::jst_eye_mount(self.raw.as_ptr(), joint.raw.as_ptr(), preload) })?;
        Ok(self)
    }

    /// Find the largest magnitudes of normal stress.
    ///
    /// - `self`: The eye, with ring, shank and load; a closed one also needs its moduli.
    /// - `theory`: The theory for the ring.
    ///
    /// # Returns
    ///
    /// - `ring`: In the ring, MPa.
    /// - `shank`: In the shank, MPa.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Missing`]; [`ErrorKind::Unknown`] for an unknown
    /// theory.
    pub fn peak_stress(&self, theory: BeamTheory) -> Result<(f64, f64)> {
        let mut ring = 0.0;
        let mut shank = 0.0;
        to_result(unsafe {
            sys::jst_eye_peak_stress(self.raw.as_ptr(), enumerator(theory), &mut ring, &mut shank)
        })?;
        Ok((ring, shank))
    }

    /// Find the critical place over all sections and fibres, and the safety against yield.
    ///
    /// The threaded section of a mounted eye is included.
    ///
    /// - `self`: The eye, with ring, shank, material and load.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`], [`ErrorKind::Missing`] or [`ErrorKind::Geometry`].
    pub fn analyse(&self) -> Result<EyeAnalysis> {
        let mut analysis = sys::jst_eye_analysis::default();
        to_result(unsafe {
            sys::jst_eye_analyse(
                self.raw.as_ptr(),
                &mut analysis,
                size_of::<sys::jst_eye_analysis>(),
            )
        })?;
        Ok(analysis.convert())
    }

    /// Find the largest pull, at the eye's angle, that leaves a safety against yield.
    ///
    /// - `self`: The eye, with ring, shank and material; it needs no force.
    /// - `safety`: The wanted factor.
    ///
    /// # Returns
    ///
    /// The pull, N.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Missing`]; [`ErrorKind::Geometry`];
    /// [`ErrorKind::NoSolution`] if the preload of a mounted eye alone leaves less.
    pub fn largest_force(&self, safety: f64) -> Result<f64> {
        let mut force = 0.0;
        to_result(unsafe { sys::jst_eye_largest_force(self.raw.as_ptr(), safety, &mut force) })?;
        Ok(force)
    }

    /// Compute the forces and stresses in one section.
    ///
    /// The shear force jumps at the load point, where it is that on the side toward -pi. Where a
    /// collar holds the ring, all forces and stresses are 0.
    ///
    /// - `part`: The ring or the shank.
    /// - `position`: On the ring, rad; on the shank, mm.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Missing`]; [`ErrorKind::Unknown`] for an unknown part.
    pub fn section_at(&self, part: EyePart, position: f64) -> Result<EyeSection> {
        let mut section = sys::jst_eye_section::default();
        to_result(unsafe {
            sys::jst_eye_section_at(
                self.raw.as_ptr(),
                enumerator(part),
                position,
                &mut section,
                size_of::<sys::jst_eye_section>(),
            )
        })?;
        Ok(section.convert())
    }

    /// Compute evenly spaced sections for a plot, from one end of a part to the other.
    ///
    /// - `part`: The ring or the shank.
    /// - `count`: How many, from 2 to 1e7.
    ///
    /// # Returns
    ///
    /// An array of that many.
    ///
    /// # Errors
    ///
    /// As [`Eye::section_at`], or [`ErrorKind::Limit`] for too many.
    pub fn sample(&self, part: EyePart, count: usize) -> Result<Vec<EyeSection>> {
        let mut sections = Room::<sys::jst_eye_section>::new(count)?;
        to_result(unsafe {
            sys::jst_eye_sample(
                self.raw.as_ptr(),
                enumerator(part),
                count,
                sections.as_mut_ptr(),
                size_of::<sys::jst_eye_section>(),
            )
        })?;
        Ok(unsafe { sections.filled() })
    }

    /// Compute the stresses at any fibre of a section, in the ring's plane.
    ///
    /// - `part`: The ring or the shank.
    /// - `position`: On the ring, rad; on the shank, mm.
    /// - `fibre`: From the centroid, at most half the diameter either way, mm.
    ///
    /// # Errors
    ///
    /// As [`Eye::section_at`].
    pub fn fibre_at(&self, part: EyePart, position: f64, fibre: f64) -> Result<EyeFibre> {
        let mut stresses = sys::jst_eye_fibre::default();
        to_result(unsafe {
            sys::jst_eye_fibre_at(
                self.raw.as_ptr(),
                enumerator(part),
                position,
                fibre,
                &mut stresses,
                size_of::<sys::jst_eye_fibre>(),
            )
        })?;
        Ok(stresses.convert())
    }

    /// Compute the stresses at any point of a section.
    ///
    /// - `part`: The ring or the shank.
    /// - `position`: On the ring, rad; on the shank, mm.
    /// - `fibre`: From the centroid, in the ring's plane, mm.
    /// - `across`: From the centroid, across that plane; the point must lie in the section, mm.
    ///
    /// # Errors
    ///
    /// As [`Eye::section_at`].
    pub fn stress_at(
        &self,
        part: EyePart,
        position: f64,
        fibre: f64,
        across: f64,
    ) -> Result<EyeFibre> {
        let mut stresses = sys::jst_eye_fibre::default();
        to_result(unsafe {
            sys::jst_eye_stress_at(
                self.raw.as_ptr(),
                enumerator(part),
                position,
                fibre,
                across,
                &mut stresses,
                size_of::<sys::jst_eye_fibre>(),
            )
        })?;
        Ok(stresses.convert())
    }

    /// Find a closed ring's redundants by least work, after Castigliano.
    ///
    /// They are the forces and moments at pi less `ring.held_angle`, where the ring meets its
    /// support.
    ///
    /// # Returns
    ///
    /// That section.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Missing`]; [`ErrorKind::Model`] for an open eye.
    pub fn redundants(&self) -> Result<EyeSection> {
        let mut section = sys::jst_eye_section::default();
        to_result(unsafe {
            sys::jst_eye_redundants(
                self.raw.as_ptr(),
                &mut section,
                size_of::<sys::jst_eye_section>(),
            )
        })?;
        Ok(section.convert())
    }

    /// Compute the displacement and rotation of the load point, after Castigliano.
    ///
    /// - `self`: The eye, with ring, shank, moduli and load.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`] or [`ErrorKind::Missing`].
    pub fn displacement(&self) -> Result<EyeMovement> {
        let mut movement = sys::jst_eye_movement::default();
        to_result(unsafe {
            sys::jst_eye_displacement(
                self.raw.as_ptr(),
                &mut movement,
                size_of::<sys::jst_eye_movement>(),
            )
        })?;
        Ok(movement.convert())
    }

    /// Compute the displacement and rotation of any point of the ring.
    ///
    /// - `self`: The eye, with ring, shank, moduli and load.
    /// - `position`: From -pi to pi, rad.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`] or [`ErrorKind::Missing`].
    pub fn displacement_at(&self, position: f64) -> Result<EyeMovement> {
        let mut movement = sys::jst_eye_movement::default();
        to_result(unsafe {
            sys::jst_eye_displacement_at(
                self.raw.as_ptr(),
                position,
                &mut movement,
                size_of::<sys::jst_eye_movement>(),
            )
        })?;
        Ok(movement.convert())
    }

    /// Check the joint and the threaded section of a mounted eye.
    ///
    /// - `self`: The eye, with ring, shank, material, load and mounting.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`], [`ErrorKind::Missing`] or [`ErrorKind::Geometry`].
    pub fn check_mounting(&self) -> Result<EyeMounting> {
        let mut mounting = sys::jst_eye_mounting::default();
        to_result(unsafe {
            sys::jst_eye_check_mounting(
                self.raw.as_ptr(),
                &mut mounting,
                size_of::<sys::jst_eye_mounting>(),
            )
        })?;
        Ok(mounting.convert())
    }

    /// List the inputs of an eye.
    pub fn inputs() -> impl Iterator<Item = Quantity> {
        (0..).map_while(move |index| unsafe { Quantity::new(sys::jst_eye_input(index)) })
    }

    /// Set a number or a choice by name.
    ///
    /// - `name`: Such as "ring.wire_diameter".
    /// - `value`: In the input's unit.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`] for an unknown name or enumerator.
    pub fn set(&mut self, name: &str, value: f64) -> Result<&mut Self> {
        let name = c_text("name", name)?;
        to_result(unsafe { sys::jst_eye_set(self.raw.as_ptr(), name.as_ptr(), value) })?;
        Ok(self)
    }

    /// Read a number or a choice by name, be it explicit or a default.
    ///
    /// - `name`: The input's name.
    ///
    /// # Returns
    ///
    /// In the input's unit.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`]; [`ErrorKind::Missing`] if it has no value.
    pub fn get(&self, name: &str) -> Result<f64> {
        let name = c_text("name", name)?;
        let mut value = 0.0;
        to_result(unsafe { sys::jst_eye_get(self.raw.as_ptr(), name.as_ptr(), &mut value) })?;
        Ok(value)
    }

    /// Forget an input, so that its default applies again.
    ///
    /// - `name`: The input's name.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`] or [`ErrorKind::Unknown`].
    pub fn unset(&mut self, name: &str) -> Result<&mut Self> {
        let name = c_text("name", name)?;
        to_result(unsafe { sys::jst_eye_unset(self.raw.as_ptr(), name.as_ptr()) })?;
        Ok(self)
    }

    /// Set a text or a choice by name.
    ///
    /// - `name`: Such as "size" or "theory".
    /// - `text`: Such as "M12" or "straight".
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`], [`ErrorKind::Unknown`] or [`ErrorKind::Limit`].
    pub fn set_text(&mut self, name: &str, text: &str) -> Result<&mut Self> {
        let name = c_text("name", name)?;
        let text = c_text("text", text)?;
        to_result(unsafe {
            sys::jst_eye_set_text(self.raw.as_ptr(), name.as_ptr(), text.as_ptr())
        })?;
        Ok(self)
    }

    /// Read a text or a choice by name.
    ///
    /// - `name`: The input's name.
    ///
    /// # Returns
    ///
    /// The text.
    ///
    /// # Errors
    ///
    /// As [`Eye::get`].
    pub fn get_text(&self, name: &str) -> Result<String> {
        let name = c_text("name", name)?;
        let mut buffer = [0; TEXT_SIZE];
        to_result(unsafe {
            sys::jst_eye_get_text(
                self.raw.as_ptr(),
                name.as_ptr(),
                buffer.as_mut_ptr(),
                TEXT_SIZE,
            )
        })?;
        Ok(buffer.convert())
    }

    /// Tell where an input's value comes from.
    ///
    /// - `name`: The input's name.
    ///
    /// # Returns
    ///
    /// Unset, default or explicit.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`] or [`ErrorKind::Unknown`].
    pub fn origin(&self, name: &str) -> Result<Origin> {
        let name = c_text("name", name)?;
        let mut origin = sys::jst_origin::default();
        to_result(unsafe { sys::jst_eye_origin(self.raw.as_ptr(), name.as_ptr(), &mut origin) })?;
        Ok(origin.convert())
    }
}

impl EyeSize {
    /// Look up the dimensions of a DIN 580 eye bolt.
    ///
    /// - `designation`: Such as "M12" or "DIN 580 M12".
    ///
    /// # Returns
    ///
    /// Its dimensions.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`] for no such size; [`ErrorKind::Limit`] past
    /// 128 bytes.
    pub fn lookup(designation: &str) -> Result<EyeSize> {
        check_version()?;
        let designation = c_text("designation", designation)?;
        let mut size = sys::jst_eye_size::default();
        to_result(unsafe {
            sys::jst_eye_size_lookup(
                designation.as_ptr(),
                &mut size,
                size_of::<sys::jst_eye_size>(),
            )
        })?;
        Ok(size.convert())
    }
}
