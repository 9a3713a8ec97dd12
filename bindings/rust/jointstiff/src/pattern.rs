// SPDX-License-Identifier: MIT
//! Sharing the load on a rigid part among a pattern of equal bolts.
//!
//! [`Joint::add_pattern`](crate::Joint::add_pattern) turns the shares into load cases.

pub use crate::generated::public::pattern::*;
