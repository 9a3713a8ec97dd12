// SPDX-License-Identifier: MIT
//! Standard sizes, strength classes and materials.
//!
//! Dimensions come from [`Thread::lookup`], [`Bolt::lookup`], [`Nut::lookup`], [`Washer::lookup`],
//! [`Wire::lookup`] and [`EyeSize::lookup`].
//!
//! ```
//! use jointstiff::{catalogue, Thread, ThreadSeries};
//!
//! assert_eq!(catalogue::thread_designation("m20 x 1,5-6g")?, "M20x1.5");
//! for size in catalogue::thread_names(ThreadSeries::MetricPreferred) {
//!     println!("{size}: {:.1} mm2", Thread::lookup(size)?.stress_area);
//! }
//! # Ok::<(), jointstiff::Error>(())
//! ```

pub use crate::generated::public::catalogue::*;
use crate::internal::*;

/// List the preferred lengths of a bolt, rising, mm.
///
/// - `standard`: Such as "ISO 4014".
/// - `thread`: Such as "M12".
///
/// # Errors
///
/// [`ErrorKind::Unknown`] for an unknown standard, or a size that it does not have.
pub fn bolt_preferred_lengths(standard: &str, thread: &str) -> Result<Vec<f64>> {
    check_version()?;
    let (standard, thread) = (c_text("standard", standard)?, c_text("thread", thread)?);
    let (standard, thread) = (standard.as_ptr(), thread.as_ptr());
    let mut lengths = Vec::new();

    loop {
        let mut next = 0.0;

        // SAFETY: both texts are C strings that are still alive.
        match unsafe { sys::jst_bolt_preferred_length(standard, thread, lengths.len(), &mut next) }
        {
            sys::JST_ERR_NO_SOLUTION => return Ok(lengths),
            status => to_result(status)?,
        }
        lengths.push(next);
    }
}
