// SPDX-License-Identifier: MIT
//! The release of the running library.

use crate::internal::*;

/// Give the release of the running library, such as "1.0.0".
pub fn version() -> &'static str {
    // SAFETY: it gives a constant string.
    unsafe { constant_text(sys::jst_version()) }.unwrap_or(UNKNOWN)
}

/// Refuse a running library that is older than the one that this crate was made for.
///
/// Constructors and plain calculations do this themselves.
///
/// # Errors
///
/// [`ErrorKind::Version`].
pub fn check_version() -> Result<()> {
    // SAFETY: it only returns a number.
    if unsafe { sys::jst_version_number() } >= sys::JST_VERSION_NUMBER {
        return Ok(());
    }
    let (found, needed) = (version(), env!("CARGO_PKG_VERSION"));
    let message = format!("libjointstiff is {found}, but must be {needed} or newer");

    Err(Error::new(ErrorKind::Version, message))
}

#[cfg(test)]
mod tests {
    use jointstiff_sys::{JST_VERSION_MAJOR, JST_VERSION_MINOR, JST_VERSION_PATCH};

    #[test]
    fn the_crate_has_the_release_of_the_headers() {
        let headers = format!("{JST_VERSION_MAJOR}.{JST_VERSION_MINOR}.{JST_VERSION_PATCH}");

        assert_eq!(env!("CARGO_PKG_VERSION"), headers);
    }
}
