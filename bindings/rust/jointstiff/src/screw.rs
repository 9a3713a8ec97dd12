// SPDX-License-Identifier: MIT
//! The mechanics of a screw, and its sizing by the classical cases.
//!
//! Each case has one function that checks a given size, and one that selects the smallest standard
//! size.

pub use crate::generated::public::screw::*;
