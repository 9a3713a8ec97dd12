// SPDX-License-Identifier: MIT
// Generated from eye_verdict.h by `make generate`.

use super::*;

/// The verdict on an eye bolt.
///
/// Its checks are numbered in this order: `rated_load`, `ring`, `shank` and `thread`. The first is
/// for a size of DIN 580, and the others are against yield; `thread` is for a mounted eye.
///
/// An unaltered eye of DIN 580 is judged by its rated load. It needs no material unless it is
/// mounted or a safety above 1 is required.
impl Eye {
    /// Make every check that applies to an eye, and give the verdict.
    ///
    /// - `self`: The eye, as for [`Eye::analyse`].
    ///
    /// # Returns
    ///
    /// The result. Its notes are bits of [`EyeNote`].
    ///
    /// # Errors
    ///
    /// As [`Eye::analyse`]; [`ErrorKind::Memory`]. An eye that fails is still `Ok`.
    pub fn verdict(&self) -> Result<AnyVerdict> {
        let mut verdict = sys::jst_verdict::default();
        to_result(unsafe {
            sys::jst_eye_verdict(
                self.raw.as_ptr(),
                &mut verdict,
                size_of::<sys::jst_verdict>(),
            )
        })?;
        Ok(verdict.convert())
    }

    /// Give the verdict on an eye together with each way in which it can fail.
    ///
    /// - `self`: The eye, as for [`Eye::analyse`].
    ///
    /// # Errors
    ///
    /// As [`Eye::verdict`].
    pub fn assess(&self) -> Result<Assessment> {
        let mut assessment = std::ptr::null_mut();
        to_result(unsafe { sys::jst_eye_assess(self.raw.as_ptr(), &mut assessment) })?;
        Ok(Assessment {
            raw: unsafe { Owned::new(assessment, sys::jst_assessment_free) }?,
        })
    }
}
