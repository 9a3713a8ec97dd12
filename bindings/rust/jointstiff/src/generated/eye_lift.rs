// SPDX-License-Identifier: MIT
// Generated from eye_lift.h by `make generate`.

use super::*;

results! {
    /// The pull on each eye of a lift, and the smallest eye of DIN 580 that is rated for it.
    EyeLift = sys::jst_eye_lift {
        /// Pull of a leg that bears, N. Not every leg need carry a share of the mass.
        pull: f64,
        /// Vertical part of the pull, N.
        vertical_force: f64,
        /// Horizontal part of the pull, N. It also squeezes the mass.
        horizontal_force: f64,
        /// Smallest size that is rated for the pull. It is the index for
        /// [`catalogue::eye_size_names`](crate::catalogue::eye_size_names).
        size: Option<usize>,
        /// Rated load of that size in the pull's direction, N. It is NaN if there is none.
        rated_load: f64,
        /// Notes on the lift.
        notes: Notes<EyeNote>,
    }
}

impl Eye {
    /// Find the pull on each eye of a lift, and the smallest size of DIN 580 for it.
    ///
    /// The centre of gravity lies midway between the eyes. No size is rated for a pull across the
    /// ring's plane, or beyond pi/2 from the bolt axis.
    ///
    /// - `self`: The eye, with `lift.mass`, and with `lift.angle` if there are several legs.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Missing`]; [`ErrorKind::Geometry`] for a single leg at
    /// an angle, for more bearing legs than legs, or for a `load.force` below the lift's pull.
    pub fn analyse_lift(&self) -> Result<EyeLift> {
        let mut lift = sys::jst_eye_lift::default();
        to_result(unsafe {
            sys::jst_eye_analyse_lift(self.raw.as_ptr(), &mut lift, size_of::<sys::jst_eye_lift>())
        })?;
        Ok(lift.convert())
    }
}
