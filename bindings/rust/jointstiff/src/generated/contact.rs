// SPDX-License-Identifier: MIT
// Generated from contact.h by `make generate`.

use super::*;

read_only_handle! {
    /// A joint that is solved for every preload and load.
    ///
    /// It does not refer to the joint after it is made, and any number of threads may read it.
    Contact = sys::jst_contact
}

results! {
    /// What holds for a whole joint at every preload.
    ContactSummary = sys::jst_contact_summary {
        /// Compliance of the whole joint, mm/N. It is the interference over the preload.
        total_compliance: f64,
        /// Compliance of the bolt, mm/N. It includes head, thread, and nut or tapped part.
        bolt_compliance: f64,
        /// Compliance of the washers and layers, mm/N. It is from their strain energy.
        member_compliance: f64,
        /// Stiffness of the bolt, N/mm.
        bolt_stiffness: f64,
        /// Stiffness of the washers and layers, N/mm.
        member_stiffness: f64,
        /// Bolt's compliance for a connector element, mm/N. That is a spring or beam that stands
        /// for the bolt in a larger finite-element model. The two connector compliances add up to
        /// the total.
        connector_bolt_compliance: f64,
        /// Parts' compliance for a connector element, mm/N. It is the mean approach of the bearing
        /// faces, over the preload. An element that is coupled evenly to those faces sees it.
        connector_member_compliance: f64,
        /// Compliance that the thread's teeth add, mm/N. It is part of the bolt's.
        thread_compliance: f64,
        /// Load factor of a small load. It is negative if the bolt force falls at first.
        load_factor: f64,
        /// Bolt force over preload, at a load of one preload.
        force_ratio: f64,
        /// Opening load over preload. It is infinite if the joint never opens.
        opening_ratio: f64,
        /// Slackening load over preload. It is minus infinity if the bolt never slackens.
        slack_ratio: f64,
        /// Estimated error, as a fraction. It covers the total compliance, and the bolt force over
        /// the greater of itself and the preload, for loads of up to two preloads either way.
        error_estimate: f64,
        /// Degree of the polynomials.
        degree: i64,
        /// Number of unknowns.
        unknowns: i64,
        /// Interfaces in the joint. That is one more than its layers and washers.
        interface_count: i64,
        /// Notes on validity.
        notes: Notes<JointNote>,
    }
}

results! {
    /// A whole joint at one preload and load.
    ContactShare = sys::jst_contact_share {
        /// Force in the bolt, N.
        bolt_force: f64,
        /// Clamp force between the loaded parts, N. All other interfaces carry the bolt force.
        clamp_force: f64,
        /// Separation of the loaded surfaces, mm. It counts from the state without stress.
        separation: f64,
        /// Secant load factor. It is the rise of the bolt force over the load.
        secant_load_factor: f64,
        /// Tangent load factor. It is the slope of the bolt force toward a greater load.
        tangent_load_factor: f64,
        /// Equivalent load introduction factor. With it, the straight line of this joint's
        /// compliances gives this bolt force.
        introduction_factor: f64,
        /// Load at which the joint opens, N. It is infinite if there is none.
        opening_load: f64,
        /// Load at which the bolt slackens, N. It is minus infinity if there is none.
        slack_load: f64,
        /// State of the loaded joint.
        state: JointState,
        /// Notes on validity.
        notes: Notes<JointNote>,
    }
}

results! {
    /// Where an interface is closed, at one preload and load.
    ContactZone = sys::jst_contact_zone {
        /// Depth of the interface, mm.
        depth: f64,
        /// Inner radius of the face that both bodies share, mm.
        inner_radius: f64,
        /// Outer radius of that face, mm.
        outer_radius: f64,
        /// Force that the interface carries, N.
        clamp_force: f64,
        /// Least radius of contact, mm. It is NaN if there is no force.
        contact_inner_radius: f64,
        /// Greatest radius of contact, mm. It is NaN if there is no force.
        contact_outer_radius: f64,
        /// Area of contact, mm2. There may be several rings of it between those radii.
        contact_area: f64,
        /// Widest gap, mm.
        widest_gap: f64,
    }
}

results! {
    /// One of the cylinders of which the bodies are made, before they deform.
    ContactRing = sys::jst_contact_ring {
        /// `true` for a washer or a layer; `false` for a piece of the bolt, the nut or the tapped
        /// part.
        clamped: bool,
        /// Inner radius, mm.
        inner_radius: f64,
        /// Outer radius, mm.
        outer_radius: f64,
        /// Depth of its top, mm. It is negative for the head.
        depth: f64,
        /// Thickness, mm.
        thickness: f64,
        /// Number of rings in the whole joint.
        ring_count: i64,
    }
}

/// The whole joint with contact: the true bolt force at any preload and load.
///
/// The bolt with its head, the nut or the tapped part, and every washer and layer are elastic
/// bodies of revolution. They touch without friction, and can part. The inputs `load_entry.*` say
/// where the axial load enters them. A positive load pulls the parts apart, and a negative one
/// presses them. The interference is the length by which tightening draws the bolt into the nut or
/// tapped part.
///
/// Depths run from the head's bearing face, and radii from the bolt's axis. Interface 0 lies under
/// the head, interface 1 after the first washer or layer, and so on to the nut or the tapped part.
impl Contact {
    /// Solve a whole joint.
    ///
    /// - `joint`: The joint.
    /// - `tolerance`: For the estimated error, as a fraction from 1e-5 to 0.1, or 0 for the
    ///   default. The default is 0.002, or 0.005 if the plates lever strongly on the bolt.
    ///
    /// # Returns
    ///
    /// The solution, to be freed with `drop`.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Missing`] or [`ErrorKind::Geometry`], naming the input; [`ErrorKind::Model`]
    /// for an eccentric joint; [`ErrorKind::NoSolution`], with the reason, if the contact does not
    /// settle or the tolerance cannot be met; [`ErrorKind::Memory`].
    pub fn new(joint: &Joint, tolerance: f64) -> Result<Contact> {
        check_version()?;
        let mut contact = std::ptr::null_mut();
        to_result(unsafe { sys::jst_contact_new(joint.raw.as_ptr(), tolerance, &mut contact) })?;
        Ok(Contact {
            raw: unsafe { Owned::new(contact, sys::jst_contact_free) }?,
        })
    }

    /// Give the compliance of the whole joint: the interference that 1 N of preload takes.
    ///
    /// # Returns
    ///
    /// The compliance, mm/N.
    pub fn compliance(&self) -> Result<f64> {
        let mut total_compliance = 0.0;
        to_result(unsafe {
            sys::jst_contact_compliance(self.raw.as_ptr(), &mut total_compliance)
        })?;
        Ok(total_compliance)
    }

    /// Give the force in the bolt. It is read from the solved curve, so it costs little.
    ///
    /// - `preload`: The bolt force without a load, N.
    /// - `load`: The axial load, N.
    ///
    /// # Returns
    ///
    /// The force, N.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`].
    pub fn bolt_force(&self, preload: f64, load: f64) -> Result<f64> {
        let mut bolt_force = 0.0;
        to_result(unsafe {
            sys::jst_contact_bolt_force(self.raw.as_ptr(), preload, load, &mut bolt_force)
        })?;
        Ok(bolt_force)
    }

    /// Give the compliances, and all else that holds at every preload.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`].
    pub fn summarise(&self) -> Result<ContactSummary> {
        let mut summary = sys::jst_contact_summary::default();
        to_result(unsafe {
            sys::jst_contact_summarise(
                self.raw.as_ptr(),
                &mut summary,
                size_of::<sys::jst_contact_summary>(),
            )
        })?;
        Ok(summary.convert())
    }

    /// Share a load between bolt and parts. It costs as little as [`Contact::bolt_force`].
    ///
    /// - `preload`: The bolt force without a load, N.
    /// - `load`: The axial load, N.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`].
    pub fn share_load(&self, preload: f64, load: f64) -> Result<ContactShare> {
        let mut share = sys::jst_contact_share::default();
        to_result(unsafe {
            sys::jst_contact_share_load(
                self.raw.as_ptr(),
                preload,
                load,
                &mut share,
                size_of::<sys::jst_contact_share>(),
            )
        })?;
        Ok(share.convert())
    }

    /// Find where an interface is closed.
    ///
    /// - `preload`: The bolt force without a load, N.
    /// - `load`: The axial load, N.
    /// - `index`: The interface.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`] for an index past the last; [`ErrorKind::NoSolution`] if the contact
    /// does not settle; [`ErrorKind::Memory`].
    pub fn interface(&self, preload: f64, load: f64, index: usize) -> Result<ContactZone> {
        let mut zone = sys::jst_contact_zone::default();
        to_result(unsafe {
            sys::jst_contact_interface(
                self.raw.as_ptr(),
                preload,
                load,
                index,
                &mut zone,
                size_of::<sys::jst_contact_zone>(),
            )
        })?;
        Ok(zone.convert())
    }

    /// Sample the pressure along an interface.
    ///
    /// It is infinite at a sharp edge that presses on a wider body, so values right there mean
    /// little.
    ///
    /// - `preload`: The bolt force without a load, N.
    /// - `load`: The axial load, N.
    /// - `index`: The interface.
    /// - `radii`: From the interface's inner to its outer radius, mm.
    ///
    /// # Returns
    ///
    /// At each radius, MPa; 0 where there is a gap.
    ///
    /// # Errors
    ///
    /// As [`Contact::interface`]; [`ErrorKind::Argument`] for a radius off the interface.
    pub fn pressure(
        &self,
        preload: f64,
        load: f64,
        index: usize,
        radii: &[f64],
    ) -> Result<Vec<f64>> {
        let count = common_length([("radii", radii.len())])?;
        let mut pressures = Room::<f64>::new(count)?;
        to_result(unsafe {
            sys::jst_contact_pressure(
                self.raw.as_ptr(),
                preload,
                load,
                index,
                count,
                radii.as_ptr(),
                pressures.as_mut_ptr(),
            )
        })?;
        Ok(unsafe { pressures.filled() })
    }

    /// Sample the gap along an interface.
    ///
    /// Where several interfaces have lost their force, the parts between them float, and are taken
    /// to share the free play equally.
    ///
    /// - `preload`: The bolt force without a load, N.
    /// - `load`: The axial load, N.
    /// - `index`: The interface.
    /// - `radii`: From the interface's inner to its outer radius, mm.
    ///
    /// # Returns
    ///
    /// At each radius, mm; 0 where there is a pressure.
    ///
    /// # Errors
    ///
    /// As [`Contact::pressure`].
    pub fn gap(&self, preload: f64, load: f64, index: usize, radii: &[f64]) -> Result<Vec<f64>> {
        let count = common_length([("radii", radii.len())])?;
        let mut gaps = Room::<f64>::new(count)?;
        to_result(unsafe {
            sys::jst_contact_gap(
                self.raw.as_ptr(),
                preload,
                load,
                index,
                count,
                radii.as_ptr(),
                gaps.as_mut_ptr(),
            )
        })?;
        Ok(unsafe { gaps.filled() })
    }

    /// Give the outline of the bodies, such as to draw them.
    ///
    /// - `index`: From 0: the bolt's rings from its head to the nut or the tapped part, and then
    ///   the washers and layers.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`] for an index past the last.
    pub fn outline(&self, index: usize) -> Result<ContactRing> {
        let mut ring = sys::jst_contact_ring::default();
        to_result(unsafe {
            sys::jst_contact_outline(
                self.raw.as_ptr(),
                index,
                &mut ring,
                size_of::<sys::jst_contact_ring>(),
            )
        })?;
        Ok(ring.convert())
    }

    /// Sample displacements and stresses on a grid. Each call takes some milliseconds.
    ///
    /// A point on an interface belongs to the body further from the head. Axial displacements count
    /// from the inner edge of the last interface, on the nut or the tapped part. Tightening draws
    /// the bolt into that body, so they jump at the thread.
    ///
    /// - `preload`: The bolt force without a load, N.
    /// - `load`: The axial load, N.
    /// - `radii`: Distances from the axis, mm.
    /// - `depths`: Distances from the head's bearing face, mm.
    ///
    /// # Returns
    ///
    /// For depth i and radius j, element `i * radius_count + j`.
    ///
    /// # Errors
    ///
    /// As [`Contact::interface`]; [`ErrorKind::Limit`] if a body's solution is too large to keep.
    pub fn field(
        &self,
        preload: f64,
        load: f64,
        radii: &[f64],
        depths: &[f64],
    ) -> Result<Vec<ElasticPoint>> {
        let depth_count = common_length([("depths", depths.len())])?;
        let radius_count = common_length([("radii", radii.len())])?;
        let mut points =
            Room::<sys::jst_elastic_point>::new(radius_count.saturating_mul(depth_count))?;
        to_result(unsafe {
            sys::jst_contact_field(
                self.raw.as_ptr(),
                preload,
                load,
                radius_count,
                radii.as_ptr(),
                depth_count,
                depths.as_ptr(),
                points.as_mut_ptr(),
                size_of::<sys::jst_elastic_point>(),
            )
        })?;
        Ok(unsafe { points.filled() })
    }
}
