// SPDX-License-Identifier: MIT
//! The force of one disc spring, and the standard sizes of EN 16983.

pub use crate::generated::public::disc::*;
