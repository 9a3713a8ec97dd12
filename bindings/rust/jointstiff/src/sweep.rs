// SPDX-License-Identifier: MIT
//! Results by name, for one handle or for many rows of inputs.

use crate::internal::*;
use std::ffi::CString;
use std::os::raw::{c_char, c_uint};
use std::ptr;

type Evaluator<Raw> =
    unsafe extern "C" fn(*const Raw, usize, *const *const c_char, *mut f64) -> sys::jst_status;

type Sweeper<Raw> = unsafe extern "C" fn(
    base: *const Raw,
    rows: usize,
    n_inputs: usize,
    input_names: *const *const c_char,
    inputs: *const *const f64,
    n_outputs: usize,
    output_names: *const *const c_char,
    outputs: *const *mut f64,
    statuses: *mut i32,
    threads: c_uint,
) -> sys::jst_status;

/// The status of a row that the library did not write.
const UNWRITTEN: i32 = -1;

/// An array of C strings.
struct Names {
    pointers: Vec<*const c_char>,
    _texts: Vec<CString>,
}

impl Names {
    fn new<'a>(names: impl Iterator<Item = &'a str>) -> Result<Self> {
        let texts: Vec<_> = Result::from_iter(names.map(|name| c_text("a name", name)))?;

        Ok(Self {
            pointers: texts.iter().map(|text| text.as_ptr()).collect(),
            _texts: texts,
        })
    }
}

pub(crate) fn evaluate<Raw>(
    function: Evaluator<Raw>,
    handle: &Owned<Raw>,
    names: &[&str],
) -> Result<Vec<f64>> {
    let mut values = vec![f64::NAN; names.len()];
    let names = Names::new(names.iter().copied())?;
    let (count, pointers) = (values.len(), names.pointers.as_ptr());

    // SAFETY: there are as many values as names.
    to_result(unsafe { function(handle.as_ptr(), count, pointers, values.as_mut_ptr()) })?;
    Ok(values)
}

pub(crate) fn sweep_into<Raw>(
    function: Sweeper<Raw>,
    base: &Owned<Raw>,
    inputs: &[(&str, &[f64])],
    outputs: &mut [(&str, &mut [f64])],
    statuses: Option<&mut [i32]>,
    threads: u32,
) -> Result<()> {
    let rows = common_length(
        (inputs.iter().map(|(name, values)| (*name, values.len())))
            .chain(outputs.iter().map(|(name, values)| (*name, values.len())))
            .chain(statuses.iter().map(|values| ("statuses", values.len()))),
    )?;
    let input_names = Names::new(inputs.iter().map(|input| input.0))?;
    let output_names = Names::new(outputs.iter().map(|output| output.0))?;
    let inputs = Vec::from_iter(inputs.iter().map(|input| input.1.as_ptr()));
    let outputs = Vec::from_iter(outputs.iter_mut().map(|output| output.1.as_mut_ptr()));

    // SAFETY: every array has that many rows, and the library's threads end before it returns.
    to_result(unsafe {
        function(
            base.as_ptr(),
            rows,
            inputs.len(),
            input_names.pointers.as_ptr(),
            inputs.as_ptr(),
            outputs.len(),
            output_names.pointers.as_ptr(),
            outputs.as_ptr(),
            statuses.map_or(ptr::null_mut(), <[i32]>::as_mut_ptr),
            threads,
        )
    })
}

pub(crate) fn repeated<T: Clone>(value: T, rows: usize) -> Result<Vec<T>> {
    let mut column = reserve(rows)?;

    column.resize(rows, value);
    Ok(column)
}

/// The index and the kind of each failure.
pub(crate) fn failures(statuses: &[i32]) -> impl Iterator<Item = (usize, ErrorKind)> + '_ {
    let kinds = statuses.iter().map(|&status| ErrorKind::of(status as _));

    kinds.enumerate().filter_map(|(i, kind)| Some((i, kind?)))
}

/// The results of a sweep: a column for each output, in which a bad row is NaN.
///
/// ```
/// let mut spring = jointstiff::Spring::new()?;
/// spring.use_wire("DH")?.set_round_wire(2.0)?.set_coils(16.0, 8.0)?;
///
/// let sweep = spring.sweep(&[("coils.active", &[5.0, 10.0, -1.0])], &["rate"], 1)?;
/// let rates = sweep.column("rate").unwrap();
///
/// assert!((rates[0] / rates[1] - 2.0).abs() < 1e-12);
/// assert!(rates[2].is_nan());
/// assert!(sweep.first_failure().unwrap().message().starts_with("row 2"));
/// # Ok::<(), jointstiff::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Sweep {
    columns: Vec<(String, Vec<f64>)>,
    statuses: Vec<i32>,
    first_failure: Option<Error>,
}

impl Sweep {
    pub(crate) fn new<Raw>(
        function: Sweeper<Raw>,
        base: &Owned<Raw>,
        inputs: &[(&str, &[f64])],
        outputs: &[&str],
        threads: u32,
    ) -> Result<Self> {
        let rows = inputs.first().map_or(0, |input| input.1.len());
        let mut statuses = repeated(UNWRITTEN, rows)?;
        let mut columns = Vec::new();

        for &name in outputs {
            columns.push((name.to_owned(), repeated(f64::NAN, rows)?));
        }
        let mut slices = Vec::from_iter(columns.iter_mut().map(|c| (&c.0[..], &mut c.1[..])));
        let status_slice = Some(&mut statuses[..]);

        match sweep_into(function, base, inputs, &mut slices, status_slice, threads) {
            Err(error) if matches!(statuses.first(), None | Some(&UNWRITTEN)) => Err(error),
            outcome => Ok(Self {
                columns,
                statuses,
                first_failure: outcome.err(),
            }),
        }
    }

    /// Count the rows.
    pub fn rows(&self) -> usize {
        self.statuses.len()
    }

    /// Give the values of an output, if it was asked for.
    pub fn column(&self, name: &str) -> Option<&[f64]> {
        let found = self.columns.iter().find(|column| column.0 == name);

        found.map(|column| &column.1[..])
    }

    /// Take the columns, in the order asked for.
    ///
    /// # Errors
    ///
    /// That of the first bad row, if there is one.
    pub fn into_columns(self) -> Result<Vec<Vec<f64>>> {
        match self.first_failure {
            None => Ok(self.columns.into_iter().map(|column| column.1).collect()),
            Some(error) => Err(error),
        }
    }

    /// List the index and the kind of failure of each bad row.
    pub fn failures(&self) -> impl Iterator<Item = (usize, ErrorKind)> + '_ {
        failures(&self.statuses)
    }

    /// Tell why the first bad row failed, if there is one.
    pub fn first_failure(&self) -> Option<&Error> {
        self.first_failure.as_ref()
    }
}
