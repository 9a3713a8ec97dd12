// SPDX-License-Identifier: MIT
//! The tests of the public interface, in one program so that it is linked once.

mod arrays;
mod assessment;
mod catalogue;
mod codes;
mod discs;
mod errors;
mod fixtures;
mod handles;
mod published;
mod sweeps;
