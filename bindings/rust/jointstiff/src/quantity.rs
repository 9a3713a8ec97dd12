// SPDX-License-Identifier: MIT
//! The descriptions of named inputs and results.

use crate::internal::*;
use std::fmt;
use std::ops::RangeInclusive;
use std::os::raw::c_char;

/// Describes one named input or result.
///
/// In the name of a list's member, `[]` stands for the index: `layers[].thickness` is set as
/// `layers[0].thickness`. The list's length is the input `layers.count`.
///
/// ```
/// let mut inputs = jointstiff::Spring::inputs();
/// let diameter = inputs.find(|input| input.name() == "wire.diameter").unwrap();
///
/// assert_eq!(diameter.unit(), "mm");
/// assert!(diameter.range().unwrap().contains(&2.8));
/// ```
#[derive(Clone, Copy)]
pub struct Quantity(&'static sys::jst_quantity);

impl Quantity {
    /// # Safety
    /// The pointer must be null or come from one of the library's listings.
    pub(crate) unsafe fn new(raw: *const sys::jst_quantity) -> Option<Self> {
        unsafe { raw.as_ref() }.map(Self)
    }

    fn text(
        self,
        read: unsafe extern "C" fn(*const sys::jst_quantity) -> *const c_char,
    ) -> &'static str {
        // SAFETY: each of these functions gives a constant string.
        unsafe { constant_text(read(self.0)) }.unwrap_or_default()
    }

    /// Give its stable name.
    pub fn name(self) -> &'static str {
        self.text(sys::jst_quantity_name)
    }

    /// Give its unit, such as "N/mm"; empty for a pure number.
    pub fn unit(self) -> &'static str {
        self.text(sys::jst_quantity_unit)
    }

    /// Describe it in a few words.
    pub fn description(self) -> &'static str {
        self.text(sys::jst_quantity_description)
    }

    /// Tell what values it takes.
    pub fn kind(self) -> QuantityKind {
        let mut kind = sys::jst_quantity_kind::MAX;

        // SAFETY: both pointers are valid, so the call cannot even fail.
        unsafe { sys::jst_quantity_type(self.0, &mut kind) };
        kind.convert()
    }

    /// Give the values that a numeric input or a choice takes, in its unit.
    pub fn range(self) -> Option<RangeInclusive<f64>> {
        let (mut least, mut greatest) = (0.0, 0.0);
        // SAFETY: all pointers are valid.
        let status = unsafe { sys::jst_quantity_range(self.0, &mut least, &mut greatest) };

        (status == sys::JST_OK).then_some(least..=greatest)
    }

    /// List the names of a choice's values, from the one numbered 0. Other kinds have none.
    pub fn choices(self) -> impl Iterator<Item = &'static str> {
        // SAFETY: any index gives a constant string or null.
        (0..).map_while(move |i| unsafe { constant_text(sys::jst_quantity_choice(self.0, i)) })
    }
}

impl fmt::Debug for Quantity {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Quantity")
            .field("name", &self.name())
            .field("unit", &self.unit())
            .field("kind", &self.kind())
            .finish()
    }
}
