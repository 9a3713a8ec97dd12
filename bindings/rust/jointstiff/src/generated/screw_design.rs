// SPDX-License-Identifier: MIT
// Generated from screw_design.h by `make generate`.

use super::*;

handle! {
    /// A power screw, or a bolt that is sized by the classical cases of sizing.h.
    Screw = sys::jst_screw {
        new: sys::jst_screw_new,
        copy: sys::jst_screw_copy,
        free: sys::jst_screw_free,
        evaluate: sys::jst_screw_evaluate,
        sweep: sys::jst_screw_sweep,
    }
}

enumeration! {
    /// What the axial load does to the screw, for the input `load.direction`.
    ScrewDirection {
        /// It pulls, so the screw cannot buckle.
        Tension = sys::JST_SCREW_TENSION,
        /// It pushes.
        Compression = sys::JST_SCREW_COMPRESSION,
    }
}

enumeration! {
    /// How the ends of a spindle are held, for the input `spindle.ends`.
    ///
    /// Each number is the effective length for buckling over the free length, after Euler.
    SpindleEnds {
        /// As in a jack: 2.
        FixedFree = sys::JST_SPINDLE_FIXED_FREE,
        /// Both can tilt, but not shift: 1.
        PinnedPinned = sys::JST_SPINDLE_PINNED_PINNED,
        /// One can tilt: 0.7.
        FixedPinned = sys::JST_SPINDLE_FIXED_PINNED,
        /// Neither can tilt or shift: 0.5.
        FixedFixed = sys::JST_SPINDLE_FIXED_FIXED,
    }
}

results! {
    /// The efficiency of a thread at one lead angle.
    ScrewEfficiency = sys::jst_screw_efficiency {
        /// Lead angle, rad.
        lead_angle: f64,
        /// Efficiency as the screw raises the load; 0 where it jams.
        tightening: f64,
        /// Efficiency as the load drives the screw; 0 where it is self-locking.
        loosening: f64,
    }
}

/// A screw with its loads and limits: inputs and results by name, and a verdict.
///
/// Its checks are numbered in this order: `axial`, `flank`, `slip`, `shear`, `bearing`,
/// `equivalent_stress`, `buckling` and `self_locking`.
impl Screw {
    /// List the inputs that can be reached by name.
    pub fn inputs() -> impl Iterator<Item = Quantity> {
        (0..).map_while(move |index| unsafe { Quantity::new(sys::jst_screw_input(index)) })
    }

    /// Set a number or an enumerator by name.
    ///
    /// - `name`: The input, such as "load.force".
    /// - `value`: In the input's unit.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`] for an unknown name or enumerator.
    pub fn set(&mut self, name: &str, value: f64) -> Result<&mut Self> {
        let name = c_text("name", name)?;
        to_result(unsafe { sys::jst_screw_set(self.raw.as_ptr(), name.as_ptr(), value) })?;
        Ok(self)
    }

    /// Read the value in force, explicit or default.
    ///
    /// - `name`: The input.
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
        to_result(unsafe { sys::jst_screw_get(self.raw.as_ptr(), name.as_ptr(), &mut value) })?;
        Ok(value)
    }

    /// Forget an explicit value, so that the default applies again.
    ///
    /// - `name`: The input.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`].
    pub fn unset(&mut self, name: &str) -> Result<&mut Self> {
        let name = c_text("name", name)?;
        to_result(unsafe { sys::jst_screw_unset(self.raw.as_ptr(), name.as_ptr()) })?;
        Ok(self)
    }

    /// Set a text input, or a choice by its name.
    ///
    /// - `name`: The input, such as "thread".
    /// - `text`: Its value, such as "Tr24x5".
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`] for an unknown name or text;
    /// [`ErrorKind::Limit`].
    pub fn set_text(&mut self, name: &str, text: &str) -> Result<&mut Self> {
        let name = c_text("name", name)?;
        let text = c_text("text", text)?;
        to_result(unsafe {
            sys::jst_screw_set_text(self.raw.as_ptr(), name.as_ptr(), text.as_ptr())
        })?;
        Ok(self)
    }

    /// Read a text input, or the name of a choice.
    ///
    /// - `name`: The input.
    ///
    /// # Returns
    ///
    /// The text.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`]; [`ErrorKind::Missing`].
    pub fn get_text(&self, name: &str) -> Result<String> {
        let name = c_text("name", name)?;
        let mut buffer = [0; TEXT_SIZE];
        to_result(unsafe {
            sys::jst_screw_get_text(
                self.raw.as_ptr(),
                name.as_ptr(),
                buffer.as_mut_ptr(),
                TEXT_SIZE,
            )
        })?;
        Ok(buffer.convert())
    }

    /// Tell an explicit value from a default.
    ///
    /// - `name`: The input.
    ///
    /// # Returns
    ///
    /// Where its value comes from.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`].
    pub fn origin(&self, name: &str) -> Result<Origin> {
        let name = c_text("name", name)?;
        let mut origin = sys::jst_origin::default();
        to_result(unsafe { sys::jst_screw_origin(self.raw.as_ptr(), name.as_ptr(), &mut origin) })?;
        Ok(origin.convert())
    }

    /// Make every check that the screw's inputs ask for, and give the verdict.
    ///
    /// # Returns
    ///
    /// The result. Its notes are bits of [`ScrewNote`].
    ///
    /// It is `Ok`, also for a screw that fails.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Missing`] without a thread; [`ErrorKind::Geometry`] if
    /// inputs contradict each other.
    pub fn verdict(&self) -> Result<AnyVerdict> {
        let mut verdict = sys::jst_verdict::default();
        to_result(unsafe {
            sys::jst_screw_verdict(
                self.raw.as_ptr(),
                &mut verdict,
                size_of::<sys::jst_verdict>(),
            )
        })?;
        Ok(verdict.convert())
    }

    /// Give the verdict on a screw together with each way in which it can fail.
    ///
    /// # Errors
    ///
    /// As [`Screw::verdict`]; [`ErrorKind::Memory`].
    pub fn assess(&self) -> Result<Assessment> {
        let mut assessment = std::ptr::null_mut();
        to_result(unsafe { sys::jst_screw_assess(self.raw.as_ptr(), &mut assessment) })?;
        Ok(Assessment {
            raw: unsafe { Owned::new(assessment, sys::jst_assessment_free) }?,
        })
    }

    /// Find the size or the load that was left open, and set it.
    ///
    /// If `thread` is not set, it becomes the smallest size of `series` that passes. If the flanks
    /// are checked without `nut.height`, that becomes the least that passes. Thread and nut may
    /// both be left open. Otherwise a missing `load.force` or `load.transverse` becomes the
    /// greatest that passes. A screw that lacks none of them stays as it is.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Missing`] if more than that is missing;
    /// [`ErrorKind::Geometry`] if inputs contradict each other; [`ErrorKind::NoSolution`], with the
    /// reason, if nothing passes.
    pub fn solve(&mut self) -> Result<&mut Self> {
        to_result(unsafe { sys::jst_screw_solve(self.raw.as_ptr()) })?;
        Ok(self)
    }

    /// Sample the efficiency over the lead angle, at the screw's friction angle, for plotting.
    ///
    /// - `count`: Number of points, from 2 to a million, evenly spaced between 0 and 90 degrees.
    ///
    /// # Returns
    ///
    /// The points.
    ///
    /// # Errors
    ///
    /// As [`Screw::verdict`]; [`ErrorKind::Missing`] without `friction.thread`.
    pub fn efficiency_curve(&self, count: usize) -> Result<Vec<ScrewEfficiency>> {
        let mut points = Room::<sys::jst_screw_efficiency>::new(count)?;
        to_result(unsafe {
            sys::jst_screw_efficiency_curve(
                self.raw.as_ptr(),
                count,
                points.as_mut_ptr(),
                size_of::<sys::jst_screw_efficiency>(),
            )
        })?;
        Ok(unsafe { points.filled() })
    }

    /// Find the share of the load on each turn of the screw's nut.
    ///
    /// The model is that of [`screw::nut_load`](crate::screw::nut_load), here also for trapezoidal
    /// and Acme threads.
    ///
    /// - `count`: The number of shares to write; the result `nut.turns` tells how many there are.
    ///
    /// # Returns
    ///
    /// Fractions of the load, from the bearing face on. A turn beyond the nut has 0.
    ///
    /// # Errors
    ///
    /// As [`Screw::verdict`]; [`ErrorKind::Missing`] if the nut is not described;
    /// [`ErrorKind::Model`] for another family of threads.
    pub fn nut_shares(&self, count: usize) -> Result<Vec<f64>> {
        let mut shares = Room::<f64>::new(count)?;
        to_result(unsafe {
            sys::jst_screw_nut_shares(self.raw.as_ptr(), count, shares.as_mut_ptr())
        })?;
        Ok(unsafe { shares.filled() })
    }

    /// List the results of a screw.
    pub fn results() -> impl Iterator<Item = Quantity> {
        (0..).map_while(move |index| unsafe { Quantity::new(sys::jst_screw_result(index)) })
    }
}
