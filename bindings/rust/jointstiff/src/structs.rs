// SPDX-License-Identifier: MIT
//! Rust structs for C's. They are converted field by field, so only bindgen knows a layout.

/// Makes a Rust value of what C wrote.
pub(crate) trait FromRaw<Raw> {
    fn from_raw(raw: Raw) -> Self;
}

/// The same from the other side, as `Into` is to `From`.
pub(crate) trait Convert: Sized {
    fn convert<T: FromRaw<Self>>(self) -> T {
        T::from_raw(self)
    }
}

impl<Raw> Convert for Raw {}

/// Makes what C reads of a Rust value.
pub(crate) trait ToRaw {
    type Raw;

    fn to_raw(&self) -> Self::Raw;
}

impl<T> FromRaw<T> for T {
    fn from_raw(raw: T) -> T {
        raw
    }
}

impl FromRaw<i64> for bool {
    fn from_raw(raw: i64) -> bool {
        raw == 1
    }
}

impl FromRaw<i64> for usize {
    fn from_raw(raw: i64) -> usize {
        raw.try_into().unwrap_or(usize::MAX)
    }
}

impl<T: FromRaw<i64>> FromRaw<i64> for Option<T> {
    fn from_raw(raw: i64) -> Self {
        (raw >= 0).then(|| raw.convert())
    }
}

impl ToRaw for f64 {
    type Raw = f64;

    fn to_raw(&self) -> f64 {
        *self
    }
}

macro_rules! structure {
    ($(#[$doc:meta])* $name:ident = $raw:path { $($(#[$about:meta])* $field:ident: $of:ty,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub struct $name {
            $($(#[$about])* pub $field: $of,)*
        }

        impl FromRaw<$raw> for $name {
            fn from_raw(raw: $raw) -> Self {
                Self { $($field: raw.$field.convert(),)* }
            }
        }
    };
}

macro_rules! to_raw {
    ($(#[$doc:meta])* $name:ident = $raw:path { $($(#[$about:meta])* $field:ident: $of:ty,)* }) => {
        impl ToRaw for $name {
            type Raw = $raw;

            fn to_raw(&self) -> $raw {
                $raw { $($field: self.$field.to_raw(),)* }
            }
        }
    };
}

/// A struct that the library writes, and that may grow.
macro_rules! results {
    ($($definition:tt)*) => {
        structure! { #[non_exhaustive] $($definition)* }
    };
}

/// A struct that the caller writes.
macro_rules! inputs {
    ($($definition:tt)*) => {
        structure! { #[derive(Default)] $($definition)* }
        to_raw! { $($definition)* }
    };
}

/// A struct that the library writes, and later reads.
macro_rules! results_and_inputs {
    ($($definition:tt)*) => {
        results! { $($definition)* }
        to_raw! { $($definition)* }
    };
}
