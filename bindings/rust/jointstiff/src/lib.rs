// SPDX-License-Identifier: MIT
//! Stiffness and strength of bolted joints, screws, eye bolts and helical springs.
//!
//! This is the safe interface to libjointstiff, which does all the engineering. Units are mm, N,
//! MPa, N mm, radians, 1/K, Hz, kg and kg/m3. A change of temperature is in K, and a
//! temperature in °C.
//!
//! Describe a [`Joint`], an [`Eye`] or a [`Spring`] with setters in any order, then compute:
//!
//! ```
//! use jointstiff::{ErrorKind, Joint};
//!
//! let mut joint = Joint::new()?;
//! joint
//!     .use_bolt("ISO 4014 M12x50-8.8")?
//!     .use_nut("ISO 4032")?
//!     .set_flange(13.5, 55.0)?
//!     .add_plate(16.0, "steel")?
//!     .add_plate(16.0, "steel")?;
//!
//! let share = joint.share_load(30_000.0, 8_000.0)?;
//! assert!((share.bolt_force - share.clamp_force - 8_000.0).abs() < 1e-6);
//!
//! // A failed setter changes nothing, and says what is wrong.
//! let error = joint.set("layers[1].thickness", -16.0).unwrap_err();
//! assert_eq!(error.kind(), ErrorKind::Argument);
//! assert!(error.message().contains("layers[1].thickness"));
//! # Ok::<(), jointstiff::Error>(())
//! ```
//!
//! A result outside its model's range of validity carries [`Notes`]. [`Joint::sweep`] computes many
//! variants at once, and a [`Study`] shows how tolerances spread. Calculations with few inputs are
//! plain functions, in [`catalogue`], [`screw`], [`pattern`], [`nasa`] and [`fit`].
#![deny(missing_docs, missing_debug_implementations, unsafe_op_in_unsafe_fn)]

#[macro_use]
mod enums;
#[macro_use]
mod handle;
#[macro_use]
mod notes;
#[macro_use]
mod structs;

pub mod catalogue;
mod checks;
pub mod disc;
mod error;
mod ffi;
pub mod fit;
mod generated;
pub mod nasa;
pub mod pattern;
mod quantity;
pub mod screw;
mod study;
mod sweep;
mod version;

pub use checks::Checks;
pub use error::{Error, ErrorKind, Result};
pub use fit::ModelRank;
pub use generated::public::types::*;
pub use notes::{Note, Notes};
pub use quantity::Quantity;
pub use study::{Samples, Study};
pub use sweep::Sweep;
pub use version::{check_version, version};

/// What the generated modules and the macros use.
mod internal {
    pub(crate) use crate::enums::{enumerator, UNKNOWN};
    pub(crate) use crate::error::to_result;
    pub(crate) use crate::ffi::*;
    pub(crate) use crate::structs::{Convert, FromRaw, ToRaw};
    pub(crate) use crate::*;
    pub(crate) use jointstiff_sys as sys;
    pub(crate) use std::mem::size_of;
}
