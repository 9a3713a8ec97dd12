// SPDX-License-Identifier: MIT
// Generated from window.h by `make generate`.

use super::*;

results! {
    /// The range of `tightening.torque` over which every check passes.
    ///
    /// There is a window only if `state` is passed. Otherwise both ends and the drawing's values
    /// are NaN, and the state tells why.
    ///
    /// If it is failed, `least_check` needs more torque than `greatest_check` allows. A check that
    /// fails at every torque stands in both fields. If it is not made, some torques fail no check,
    /// but both fields name a check that cannot be made. If it is not applicable, the bolt is
    /// tightened by tension or past yield, and the two fields have no meaning.
    Window = sys::jst_window {
        /// Whether there is a window.
        state: CheckState,
        /// Least nominal torque that passes, N mm.
        least_torque: f64,
        /// Greatest nominal torque that passes, N mm.
        greatest_torque: f64,
        /// The check that limits the torque from below.
        least_check: Check,
        /// The check that limits the torque from above.
        greatest_check: Check,
        /// Rounded torque for the drawing, N mm.
        drawing_torque: f64,
        /// Tolerance of that torque, either way, N mm. It is `tightening.torque_tolerance` if that
        /// is above 0, and otherwise up to a tenth of the torque. The joint passes with both values
        /// set.
        drawing_tolerance: f64,
        /// Torque that `least_check` needs, if two checks conflict, N mm.
        needed_torque: f64,
        /// Torque that `greatest_check` allows, if two checks conflict, N mm.
        allowed_torque: f64,
        /// The warnings of the verdicts at both ends of the window.
        warnings: Notes<JointNote>,
    }
}

results! {
    /// As [`Window`], for any part and design code.
    ///
    /// Checks and notes come as numbers and bits, which its [`Assessment`] names.
    AnyWindow = sys::jst_window {
        /// Whether there is a window.
        state: CheckState,
        /// Least nominal torque that passes, N mm.
        least_torque: f64,
        /// Greatest nominal torque that passes, N mm.
        greatest_torque: f64,
        /// The check that limits the torque from below.
        least_check: usize,
        /// The check that limits the torque from above.
        greatest_check: usize,
        /// Rounded torque for the drawing, N mm.
        drawing_torque: f64,
        /// Tolerance of that torque, either way, N mm. It is `tightening.torque_tolerance` if that
        /// is above 0, and otherwise up to a tenth of the torque. The joint passes with both values
        /// set.
        drawing_tolerance: f64,
        /// Torque that `least_check` needs, if two checks conflict, N mm.
        needed_torque: f64,
        /// Torque that `greatest_check` allows, if two checks conflict, N mm.
        allowed_torque: f64,
        /// The warnings of the verdicts at both ends of the window.
        warnings: Notes<JointNote>,
    }
}

impl Joint {
    /// Find the least and the greatest nominal torque that pass every check of a code.
    ///
    /// Each torque is tried as `tightening.torque`, in place of any torque or preload that is
    /// given. All other inputs stay, so the scatter of tightening is counted. If the torques that
    /// pass are not one unbroken range, the window is the widest of their ranges.
    ///
    /// - `code`: The code.
    /// - `drawing_unit`: The size of the drawing's unit of torque, in which its values are rounded.
    ///   For newton metres it is 1000, N mm.
    ///
    /// # Returns
    ///
    /// The result. A joint without a window is still `Ok`.
    ///
    /// # Errors
    ///
    /// As [`Joint::assess`], or [`ErrorKind::Model`] if none of the code's checks limits the
    /// torque.
    pub fn window(&self, code: Code, drawing_unit: f64) -> Result<AnyWindow> {
        let mut window = sys::jst_window::default();
        to_result(unsafe {
            sys::jst_joint_window(
                self.raw.as_ptr(),
                enumerator(code),
                drawing_unit,
                &mut window,
                size_of::<sys::jst_window>(),
            )
        })?;
        Ok(window.convert())
    }
}
