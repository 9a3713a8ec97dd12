// SPDX-License-Identifier: MIT
// Generated from joint_spring.h by `make generate`.

use super::*;

results! {
    /// A joint's spring at room temperature, when the bolt is tightened to some force.
    JointSpring = sys::jst_joint_spring {
        /// Force in the bolt, N.
        force: f64,
        /// Length of the spring under that force, mm.
        length: f64,
        /// Deflection of the spring under that force, mm.
        deflection: f64,
        /// Rate of the spring under that force, N/mm. It is infinite once the spring is flat.
        rate: f64,
        /// Stress in the spring, MPa. That is the size of sigma OM in a disc, and the shear stress
        /// in a coil. It is NaN for a spring that is given by its rate.
        stress: f64,
        /// Length of the unloaded spring, mm.
        free_length: f64,
        /// Travel of the spring until it is flat or solid, mm.
        flat_travel: f64,
        /// Force that takes the usable part of that travel, N. It is without friction.
        usable_force: f64,
        /// Force that presses the spring flat or solid, N. It is without friction.
        flat_force: f64,
        /// Share of the force that friction takes in either direction. Symbol: f.
        friction_share: f64,
        /// Notes on validity.
        notes: Notes<JointNote>,
    }
}

impl Joint {
    /// Give the length, rate and stress of a joint's spring under a force.
    ///
    /// The results `head_spring.*` and `nut_spring.*` are these, at the greatest assembly preload.
    ///
    /// - `end`: The end at which the spring lies.
    /// - `preload`: The force in the bolt, N.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unknown`] for an unknown end; [`ErrorKind::Argument`] out of range;
    /// [`ErrorKind::Missing`] if that end has no spring; [`ErrorKind::Geometry`], naming the input.
    pub fn press_spring(&self, end: End, preload: f64) -> Result<JointSpring> {
        let mut spring = sys::jst_joint_spring::default();
        to_result(unsafe {
            sys::jst_joint_press_spring(
                self.raw.as_ptr(),
                enumerator(end),
                preload,
                &mut spring,
                size_of::<sys::jst_joint_spring>(),
            )
        })?;
        Ok(spring.convert())
    }
}
