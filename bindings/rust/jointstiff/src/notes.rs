// SPDX-License-Identifier: MIT
//! The warnings that come with a result.

use crate::structs::{FromRaw, ToRaw};
use std::fmt;
use std::marker::PhantomData;

/// One warning of a family, such as a [`JointNote`](crate::JointNote).
pub trait Note: Copy + fmt::Debug + From<u64> + Into<u64> {
    /// Give its stable name, such as "short_grip".
    fn name(self) -> &'static str;

    /// Explain it in a sentence.
    fn text(self) -> &'static str;
}

/// The warnings of a result, such as that it lies outside its model's range of validity.
///
/// It displays as its sentences, one a line.
///
/// ```
/// use jointstiff::{CurvedNote, CurvedSection};
///
/// let notes = CurvedSection::circle(5.0, 10.0)?.notes;
/// assert!(notes.contains(CurvedNote::Thick));
/// for note in notes {
///     println!("{}: {}", note.name(), note.text());
/// }
/// # Ok::<(), jointstiff::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Notes<N> {
    bits: u64,
    family: PhantomData<N>,
}

impl<N: Note> Notes<N> {
    /// Read the sum of bits that a sweep gives for the result "notes".
    pub fn from_bits(bits: u64) -> Self {
        let family = PhantomData;

        Self { bits, family }
    }

    /// Give the sum of the notes' bits.
    pub fn bits(self) -> u64 {
        self.bits
    }

    /// Tell whether there is nothing to warn of.
    pub fn is_empty(self) -> bool {
        self.bits == 0
    }

    /// Tell whether a note is among them.
    pub fn contains(self, note: N) -> bool {
        self.bits & note.into() != 0
    }

    /// List the notes, also those that are newer than this crate.
    pub fn iter(self) -> impl Iterator<Item = N> {
        set_bits(self.bits).map(|place| N::from(1 << place))
    }
}

/// The places of the bits that are set, from the lowest.
pub(crate) fn set_bits(bits: u64) -> impl Iterator<Item = u64> {
    (0..u64::BITS.into()).filter(move |place| (bits >> place) & 1 == 1)
}

impl<N: Note> IntoIterator for Notes<N> {
    type Item = N;
    type IntoIter = std::vec::IntoIter<N>;

    fn into_iter(self) -> Self::IntoIter {
        Vec::from_iter(self.iter()).into_iter()
    }
}

impl<N: Note> fmt::Debug for Notes<N> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_set().entries(self.iter()).finish()
    }
}

impl<N: Note> fmt::Display for Notes<N> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&Vec::from_iter(self.iter().map(N::text)).join("\n"))
    }
}

impl<N: Note> FromRaw<u64> for Notes<N> {
    fn from_raw(bits: u64) -> Self {
        Self::from_bits(bits)
    }
}

impl<N> ToRaw for Notes<N> {
    type Raw = u64;

    fn to_raw(&self) -> u64 {
        self.bits
    }
}

/// The methods are also inherent, so that callers need not import the trait.
macro_rules! note {
    ($family:ident, $name:path, $text:path) => {
        impl $family {
            /// Give the note's stable name.
            pub fn name(self) -> &'static str {
                // SAFETY: any number gives a constant string or null.
                unsafe { constant_text($name(self.into())) }.unwrap_or(UNKNOWN)
            }

            /// Explain the note in a sentence.
            pub fn text(self) -> &'static str {
                // SAFETY: any number gives a constant string or null.
                unsafe { constant_text($text(self.into())) }.unwrap_or(UNKNOWN)
            }
        }

        impl Note for $family {
            fn name(self) -> &'static str {
                $family::name(self)
            }

            fn text(self) -> &'static str {
                $family::text(self)
            }
        }

        impl std::fmt::Display for $family {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.pad(self.text())
            }
        }
    };
}
