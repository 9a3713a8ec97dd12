// SPDX-License-Identifier: MIT
//! Several of a joint's checks at once.

use crate::internal::*;
use std::fmt;

/// A set of checks, such as those that failed.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Checks(u64);

impl Checks {
    /// Tell whether it has no check.
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// Tell whether a check is among them.
    pub fn contains(self, check: Check) -> bool {
        self.iter().any(|member| member == check)
    }

    /// List the checks.
    pub fn iter(self) -> impl Iterator<Item = Check> {
        crate::notes::set_bits(self.0).map(Check::from)
    }
}

impl IntoIterator for Checks {
    type Item = Check;
    type IntoIter = std::vec::IntoIter<Check>;

    fn into_iter(self) -> Self::IntoIter {
        Vec::from_iter(self.iter()).into_iter()
    }
}

impl fmt::Debug for Checks {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_set().entries(self.iter()).finish()
    }
}

impl FromRaw<u64> for Checks {
    fn from_raw(bits: u64) -> Self {
        Self(bits)
    }
}

impl Joint {
    /// Make every check at the cost of one, each in the load case that is worst for it.
    ///
    /// # Errors
    ///
    /// As [`Joint::verdict`].
    pub fn checks(&self) -> Result<Vec<(Check, Outcome)>> {
        let count = Check::all().count();
        let mut outcomes = vec![sys::jst_outcome::default(); count];
        let (joint, stride) = (self.raw.as_ptr(), size_of::<sys::jst_outcome>());

        // SAFETY: there is room for that many outcomes.
        to_result(unsafe { sys::jst_joint_checks(joint, count, outcomes.as_mut_ptr(), stride) })?;
        Ok(Check::all()
            .zip(outcomes.into_iter().map(Convert::convert))
            .collect())
    }
}
