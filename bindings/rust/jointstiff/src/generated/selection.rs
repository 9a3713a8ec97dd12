// SPDX-License-Identifier: MIT
// Generated from selection.h by `make generate`.

use super::*;

enumeration! {
    /// Why the size below the selected one will not do.
    Rejection {
        /// It fails a check.
        Check = sys::JST_REJECTION_CHECK,
        /// No standard length, class, nut or hole of it suits the joint.
        NoFit = sys::JST_REJECTION_NO_FIT,
        /// The standard has no smaller size in the series.
        Smallest = sys::JST_REJECTION_SMALLEST,
    }
}

results! {
    /// The smallest bolt that passes, and the size below it.
    Selection = sys::jst_selection {
        /// Nominal diameter, mm.
        diameter: f64,
        /// Length under the head, mm.
        length: f64,
        /// Tightening torque, N mm.
        torque: f64,
        /// The check with the least margin.
        governing_check: Check,
        /// Its safety.
        safety: f64,
        /// Why the next smaller size was rejected.
        rejection: Rejection,
        /// The check that governs there, if any was made.
        smaller_check: Option<Check>,
        /// Its safety; NaN if no check was made.
        smaller_safety: f64,
        /// Notes on the selected bolt.
        notes: Notes<JointNote>,
    }
}

/// Choosing the bolt for a joint.
impl Joint {
    /// Estimate the bolt's size from the table of VDI 2230, step R0. It still needs verifying.
    ///
    /// - `self`: The joint, with its load cases, and its tightening method or factor.
    /// - `strength_class`: "8.8", "10.9" or "12.9".
    ///
    /// # Returns
    ///
    /// The nominal diameter, mm.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unknown`] or [`ErrorKind::Model`] for another class; [`ErrorKind::Missing`],
    /// naming the input; [`ErrorKind::NoSolution`] for a load beyond the table.
    pub fn estimate_size(&self, strength_class: &str) -> Result<f64> {
        let strength_class = c_text("strength_class", strength_class)?;
        let mut diameter = 0.0;
        to_result(unsafe {
            sys::jst_joint_estimate_size(self.raw.as_ptr(), strength_class.as_ptr(), &mut diameter)
        })?;
        Ok(diameter)
    }

    /// Find the smallest catalogue bolt whose verdict is a pass.
    ///
    /// Hole, nut and washers follow the size, so they must be given by series and standard. The
    /// length is the shortest preferred one that passes and stands two pitches out of any nut;
    /// longer bolts are tried before larger ones. Pass the designation to [`Joint::use_bolt`] to
    /// adopt it.
    ///
    /// - `self`: The joint. Its own `bolt.designation`, if any, is disregarded.
    /// - `standard`: Such as "ISO 4014".
    /// - `series`: One of the standard's kind, such as [`ThreadSeries::MetricPreferred`] or
    ///   [`ThreadSeries::Unc`].
    /// - `classes`: Up to 16, tried in this order within each size: "8.8, 10.9, 12.9".
    ///
    /// # Returns
    ///
    /// - `designation`: Such as "ISO 4014 M12x50-8.8".
    /// - `smaller`: The next smaller bolt, in the class that comes nearest to passing; only its
    ///   thread if it does not fit; empty if there is none.
    /// - `selection`: The result.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unknown`] for an unknown standard, series or class; [`ErrorKind::Geometry`] for
    /// an explicit input that cannot follow the size; [`ErrorKind::Missing`] if a check lacks data;
    /// [`ErrorKind::NoSolution`] if no bolt passes, naming one that does if it is tightened less;
    /// [`ErrorKind::Memory`].
    pub fn select_bolt(
        &self,
        standard: &str,
        series: ThreadSeries,
        classes: &str,
    ) -> Result<(String, String, Selection)> {
        let standard = c_text("standard", standard)?;
        let classes = c_text("classes", classes)?;
        let mut designation = [0; TEXT_SIZE];
        let mut smaller = [0; TEXT_SIZE];
        let mut selection = sys::jst_selection::default();
        to_result(unsafe {
            sys::jst_joint_select_bolt(
                self.raw.as_ptr(),
                standard.as_ptr(),
                enumerator(series),
                classes.as_ptr(),
                designation.as_mut_ptr(),
                TEXT_SIZE,
                smaller.as_mut_ptr(),
                TEXT_SIZE,
                &mut selection,
                size_of::<sys::jst_selection>(),
            )
        })?;
        Ok((
            designation.convert(),
            smaller.convert(),
            selection.convert(),
        ))
    }

    /// Find the smallest catalogue bolt that passes if it may also be tightened less.
    ///
    /// A bolt can fail at its full preload, by yielding when hot or by crushing a part, and yet
    /// pass with less. Each size is tried at the joint's `tightening.utilisation`, and then in
    /// steps of 0.05 down to 0.3, unless the preload is given or the bolt is tightened past yield.
    ///
    /// - `self`: The joint, as for [`Joint::select_bolt`].
    /// - `standard`: Such as "ISO 4014".
    /// - `series`: The series of threads.
    /// - `classes`: Up to 16, tried in this order at each utilisation.
    ///
    /// # Returns
    ///
    /// - `designation`: Such as "ISO 4014 M12x50-8.8".
    /// - `utilisation`: The greatest of those steps at which it passes. If that is below the
    ///   joint's own, the bolt is smaller than any that [`Joint::select_bolt`] finds.
    ///
    /// # Errors
    ///
    /// As [`Joint::select_bolt`].
    pub fn select_utilisation(
        &self,
        standard: &str,
        series: ThreadSeries,
        classes: &str,
    ) -> Result<(String, f64)> {
        let standard = c_text("standard", standard)?;
        let classes = c_text("classes", classes)?;
        let mut designation = [0; TEXT_SIZE];
        let mut utilisation = 0.0;
        to_result(unsafe {
            sys::jst_joint_select_utilisation(
                self.raw.as_ptr(),
                standard.as_ptr(),
                enumerator(series),
                classes.as_ptr(),
                designation.as_mut_ptr(),
                TEXT_SIZE,
                &mut utilisation,
            )
        })?;
        Ok((designation.convert(), utilisation))
    }
}
