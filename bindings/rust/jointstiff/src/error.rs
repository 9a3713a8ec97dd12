// SPDX-License-Identifier: MIT
//! Failures, with the library's messages.

use crate::internal::*;
use std::ffi::CStr;
use std::fmt;

/// The outcome of a call that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// What kind of failure an [`Error`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A number is not finite or out of range, a text has a NUL, or slices differ in length.
    Argument,
    /// Inputs contradict each other.
    Geometry,
    /// An input that the calculation needs is not set.
    Missing,
    /// A designation, name or enumerator is not known.
    Unknown,
    /// The model does not apply to these inputs.
    Model,
    /// The problem has no solution.
    NoSolution,
    /// A count or a text is past the library's limit.
    Limit,
    /// Memory ran out.
    Memory,
    /// The running library is older than this crate needs.
    Version,
    /// A status that is newer than this crate.
    #[non_exhaustive]
    Unrecognised(u32),
}

const KINDS: [(sys::jst_status, ErrorKind); 8] = [
    (sys::JST_ERR_ARGUMENT, ErrorKind::Argument),
    (sys::JST_ERR_GEOMETRY, ErrorKind::Geometry),
    (sys::JST_ERR_MISSING, ErrorKind::Missing),
    (sys::JST_ERR_UNKNOWN, ErrorKind::Unknown),
    (sys::JST_ERR_MODEL, ErrorKind::Model),
    (sys::JST_ERR_NO_SOLUTION, ErrorKind::NoSolution),
    (sys::JST_ERR_LIMIT, ErrorKind::Limit),
    (sys::JST_ERR_MEMORY, ErrorKind::Memory),
];

impl ErrorKind {
    /// None for success.
    pub(crate) fn of(status: sys::jst_status) -> Option<Self> {
        (status != sys::JST_OK).then(|| {
            let known = KINDS.iter().find(|row| row.0 == status);

            known.map_or(Self::Unrecognised(status), |row| row.1)
        })
    }

    /// Name the kind in a word, such as "geometry".
    pub fn name(self) -> &'static str {
        let status = match (self, KINDS.iter().find(|row| row.1 == self)) {
            (_, Some(&(status, _))) | (Self::Unrecognised(status), _) => status,
            _ => return "version",
        };

        // SAFETY: any number gives a constant string or null.
        unsafe { constant_text(sys::jst_status_name(status)) }.unwrap_or(UNKNOWN)
    }
}

impl fmt::Display for ErrorKind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

/// A failure. It displays as its message.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        let message = message.into();

        Self { kind, message }
    }

    /// Tell what kind of failure it is.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Give the message, which names the input, its value and what is allowed.
    pub fn message(&self) -> &str {
        &self.message
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&self.message)
    }
}

impl std::error::Error for Error {}

/// Turns the status of this thread's latest call into a result.
pub(crate) fn to_result(status: sys::jst_status) -> Result<()> {
    ErrorKind::of(status).map_or(Ok(()), |kind| {
        // SAFETY: the message is never null, and is copied before this thread can fail again.
        let message = unsafe { CStr::from_ptr(sys::jst_last_error()) };

        Err(Error::new(kind, message.to_string_lossy()))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_status_from_a_newer_library_is_an_error() {
        assert_eq!(
            to_result(99).unwrap_err().kind(),
            ErrorKind::Unrecognised(99)
        );
    }
}
