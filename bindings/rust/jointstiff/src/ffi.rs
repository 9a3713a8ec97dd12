// SPDX-License-Identifier: MIT
//! Text, arrays and ownership at the boundary.
//!
//! Every call into C rests on the same rules of its interface: it reads and writes no more than the
//! lengths passed, keeps no pointer, checks every number, and changes no handle that is const.

use crate::structs::{Convert, FromRaw};
use crate::{Error, ErrorKind, Result};
use std::ffi::{CStr, CString};
use std::os::raw::c_char;
use std::ptr::NonNull;

/// Room for a text from the library, which promises to need at most 129 bytes.
pub(crate) const TEXT_SIZE: usize = 256;

pub(crate) fn c_text(parameter: &str, text: &str) -> Result<CString> {
    CString::new(text).map_err(|error| {
        let place = error.nul_position();
        let message = format!("{parameter} has a NUL at byte {place}, but must have none");

        Error::new(ErrorKind::Argument, message)
    })
}

/// # Safety
/// The text must be null or a constant C string.
pub(crate) unsafe fn constant_text(text: *const c_char) -> Option<&'static str> {
    if text.is_null() {
        return None;
    }
    unsafe { CStr::from_ptr(text) }.to_str().ok()
}

impl FromRaw<[c_char; TEXT_SIZE]> for String {
    fn from_raw(buffer: [c_char; TEXT_SIZE]) -> String {
        let bytes = buffer.map(|byte| byte.to_ne_bytes()[0]);
        let text = bytes.split(|&byte| byte == 0).next().unwrap_or_default();

        String::from_utf8_lossy(text).into_owned()
    }
}

/// The length that all these named slices have; 0 if there are none.
pub(crate) fn common_length<'a>(
    slices: impl IntoIterator<Item = (&'a str, usize)>,
) -> Result<usize> {
    let mut slices = slices.into_iter();
    let (first, length) = slices.next().unwrap_or_default();

    match slices.find(|&(_, other)| other != length) {
        None => Ok(length),
        Some((name, other)) => Err(Error::new(
            ErrorKind::Argument,
            format!("{name} has {other} values, but must have {length} as {first} has"),
        )),
    }
}

/// Unlike `Vec::with_capacity`, this does not panic or abort.
pub(crate) fn reserve<T>(count: usize) -> Result<Vec<T>> {
    let mut items = Vec::new();

    match items.try_reserve_exact(count) {
        Ok(()) => Ok(items),
        Err(_) => Err(Error::new(
            ErrorKind::Memory,
            format!("there is no memory for {count} results"),
        )),
    }
}

/// An array for C to fill. It is left untouched, so that an absurd count is refused quickly.
pub(crate) struct Room<Raw> {
    items: Vec<Raw>,
    count: usize,
}

impl<Raw> Room<Raw> {
    pub(crate) fn new(count: usize) -> Result<Self> {
        reserve(count).map(|items| Self { items, count })
    }

    pub(crate) fn as_mut_ptr(&mut self) -> *mut Raw {
        self.items.as_mut_ptr()
    }

    /// # Safety
    /// Every item must have been written.
    pub(crate) unsafe fn filled<T: FromRaw<Raw>>(mut self) -> Vec<T> {
        unsafe { self.items.set_len(self.count) };
        self.items.into_iter().map(Convert::convert).collect()
    }
}

/// A handle that is freed when dropped.
pub(crate) struct Owned<Raw> {
    pointer: NonNull<Raw>,
    free: unsafe extern "C" fn(*mut Raw),
}

// SAFETY: a handle is tied to no thread, and any number of threads may read one.
unsafe impl<Raw> Send for Owned<Raw> {}
unsafe impl<Raw> Sync for Owned<Raw> {}

impl<Raw> Owned<Raw> {
    /// # Safety
    /// The pointer must be null, or a new handle that `free` frees.
    pub(crate) unsafe fn new(
        pointer: *mut Raw,
        free: unsafe extern "C" fn(*mut Raw),
    ) -> Result<Self> {
        NonNull::new(pointer)
            .map(|pointer| Self { pointer, free })
            .ok_or_else(|| Error::new(ErrorKind::Memory, "there is no memory for a new handle"))
    }

    pub(crate) fn as_ptr(&self) -> *mut Raw {
        self.pointer.as_ptr()
    }
}

impl<Raw> Drop for Owned<Raw> {
    fn drop(&mut self) {
        // SAFETY: as promised to `new`.
        unsafe { (self.free)(self.as_ptr()) }
    }
}
