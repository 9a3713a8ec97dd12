// SPDX-License-Identifier: MIT
//! The force of one disc spring, and the standard sizes of EN 16983.
//!
//! A stack with its loads and its verdict is a [`Disc`](crate::Disc).

pub use crate::generated::public::disc::*;
