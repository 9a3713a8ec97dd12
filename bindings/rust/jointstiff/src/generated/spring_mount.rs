// SPDX-License-Identifier: MIT
// Generated from spring_mount.h by `make generate`.

use super::*;

results! {
    /// A compression spring under a joint's head or nut.
    SpringMounting = sys::jst_spring_mounting {
        /// Stiffness of bolt and spring in series, N/mm.
        bolt_stiffness: f64,
        /// Share of an axial load that the bolt takes.
        load_factor: f64,
        /// Preload lost to mount.settling, N.
        preload_loss: f64,
        /// Preload that would be lost without the spring, N.
        plain_preload_loss: f64,
        /// Preload after settling, N.
        remaining_preload: f64,
        /// The spring's travel under the preload, mm.
        travel: f64,
        /// Its length under the preload, mm.
        length: f64,
        /// Its corrected stress under the preload, MPa.
        stress: f64,
        /// Notes on validity.
        notes: Notes<SpringNote>,
    }
}

/// A compression spring under the head or the nut of a joint.
impl Spring {
    /// Put the spring under the head or the nut of a joint.
    ///
    /// It copies what it needs into the inputs `mount.*`, and does not follow later changes of the
    /// joint.
    ///
    /// - `joint`: The joint without the spring, complete enough for [`Joint::stiffness`].
    /// - `preload`: The bolt's preload, N.
    /// - `settling`: The length by which the joint settles, mm.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; any failure of [`Joint::stiffness`].
    pub fn mount(&mut self, joint: &Joint, preload: f64, settling: f64) -> Result<&mut Self> {
        to_result(unsafe {
            sys::jst_spring_mount(self.raw.as_ptr(), joint.raw.as_ptr(), preload, settling)
        })?;
        Ok(self)
    }

    /// Give the load factor and the loss of preload with the spring in series with the bolt.
    ///
    /// A solid spring counts as rigid.
    ///
    /// # Errors
    ///
    /// As [`Spring::rate`]; [`ErrorKind::Model`] for another kind of spring.
    pub fn analyse_mounting(&self) -> Result<SpringMounting> {
        let mut mounting = sys::jst_spring_mounting::default();
        to_result(unsafe {
            sys::jst_spring_analyse_mounting(
                self.raw.as_ptr(),
                &mut mounting,
                size_of::<sys::jst_spring_mounting>(),
            )
        })?;
        Ok(mounting.convert())
    }
}
