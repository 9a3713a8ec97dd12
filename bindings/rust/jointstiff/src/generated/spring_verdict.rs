// SPDX-License-Identifier: MIT
// Generated from spring_verdict.h by `make generate`.

use super::*;

/// The verdict on a spring.
///
/// Its checks are numbered in this order: `static`, `fatigue`, `buckling`, `solid_force`, `surge`,
/// `allowed_stress`, `bore`, `rod`, `installed_length`, `solid_length` and `surge_frequency`.
impl Spring {
    /// Make every check that applies to a spring under its loads, and give the verdict.
    ///
    /// # Returns
    ///
    /// The result. Its notes are bits of [`SpringNote`].
    ///
    /// # Errors
    ///
    /// As [`Spring::rate`]; [`ErrorKind::Missing`] also without an upper load. A spring that fails
    /// is still `Ok`.
    pub fn verdict(&self) -> Result<AnyVerdict> {
        let mut verdict = sys::jst_verdict::default();
        to_result(unsafe {
            sys::jst_spring_verdict(
                self.raw.as_ptr(),
                &mut verdict,
                size_of::<sys::jst_verdict>(),
            )
        })?;
        Ok(verdict.convert())
    }

    /// Give the verdict on a spring together with each way in which it can fail.
    ///
    /// # Errors
    ///
    /// As [`Spring::verdict`]; [`ErrorKind::Memory`].
    pub fn assess(&self) -> Result<Assessment> {
        let mut assessment = std::ptr::null_mut();
        to_result(unsafe { sys::jst_spring_assess(self.raw.as_ptr(), &mut assessment) })?;
        Ok(Assessment {
            raw: unsafe { Owned::new(assessment, sys::jst_assessment_free) }?,
        })
    }
}
