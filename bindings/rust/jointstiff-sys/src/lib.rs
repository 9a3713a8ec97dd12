// SPDX-License-Identifier: MIT
//! The C interface of libjointstiff, as its headers and man pages document it.
//!
//! Most programs want the safe crate, `jointstiff`. Enums are plain integers here, because a newer
//! library may return values that these declarations do not name.
//!
//! The build links an installed library that is at least as new as this crate, and otherwise
//! compiles the bundled sources. The feature `bundled` always compiles them, and the environment
//! variable `JOINTSTIFF_NO_BUNDLE=1` forbids it.
//!
//! A crate that depends on this one and has C of its own finds the library's headers in the folder
//! `DEP_JOINTSTIFF_INCLUDE`, a variable in the environment of its build script.
#![allow(non_camel_case_types)]

mod declarations;

pub use declarations::*;
