// SPDX-License-Identifier: MIT
//! Tolerance studies.

use crate::internal::*;
use crate::sweep::{failures, repeated};
use std::ffi::{CStr, CString};
use std::fmt;
use std::ops::RangeInclusive;
use std::sync::Arc;

#[derive(Clone, Debug)]
enum Subject {
    Joint(Joint),
    Eye(Eye),
    Spring(Spring),
    Screw(Screw),
    Disc(Disc),
}

/// What a study is told about one name.
#[derive(Clone, Copy, Debug)]
enum Role {
    Uniform(f64, f64),
    Normal(f64, f64),
    TruncatedNormal(f64, f64, f64, f64),
    Result,
}

/// The plan of a Monte Carlo study: how inputs scatter, independently, and which results matter.
///
/// A new scatter of an input replaces its earlier one. All values are in the input's unit.
///
/// ```
/// use jointstiff::{LimitSide, Spring, Study};
///
/// let mut spring = Spring::new()?;
/// spring.use_wire("DH")?.set_round_wire(2.0)?.set_coils(16.0, 8.0)?;
///
/// let samples = Study::of_spring(&spring)
///     .set_normal("wire.diameter", 2.0, 0.01)?
///     .add_result("rate")?
///     .run(10_000, 1, 0)?;
///
/// // The rate rises with the diameter, so half of the springs are softer than the nominal one.
/// let softer = samples.probability("rate", LimitSide::Below, spring.rate()?, 0.999)?;
/// assert!(softer.lower < 0.5 && 0.5 < softer.upper);
/// # Ok::<(), jointstiff::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Study {
    subject: Subject,
    roles: Vec<(CString, Role)>,
}

impl Study {
    fn of(subject: Subject) -> Self {
        let roles = Vec::new();

        Self { subject, roles }
    }

    /// Plan a study of a copy of a joint.
    pub fn of_joint(joint: &Joint) -> Self {
        Self::of(Subject::Joint(joint.clone()))
    }

    /// Plan a study of a copy of an eye.
    pub fn of_eye(eye: &Eye) -> Self {
        Self::of(Subject::Eye(eye.clone()))
    }

    /// Plan a study of a copy of a spring.
    pub fn of_spring(spring: &Spring) -> Self {
        Self::of(Subject::Spring(spring.clone()))
    }

    /// Plan a study of a copy of a screw.
    pub fn of_screw(screw: &Screw) -> Self {
        Self::of(Subject::Screw(screw.clone()))
    }

    /// Plan a study of a copy of a stack of disc springs.
    pub fn of_disc(disc: &Disc) -> Self {
        Self::of(Subject::Disc(disc.clone()))
    }

    /// Scatter an input evenly over a range.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unknown`] for the name; [`ErrorKind::Argument`] out of the input's range, or if
    /// it is no real number; [`ErrorKind::Geometry`] for an empty range; [`ErrorKind::Limit`] past
    /// 256 inputs.
    pub fn set_uniform(&mut self, input: &str, range: RangeInclusive<f64>) -> Result<&mut Self> {
        self.assign(input, Role::Uniform(*range.start(), *range.end()))
    }

    /// Scatter an input normally. A draw outside the input's range makes a failed sample.
    ///
    /// # Errors
    ///
    /// As [`Self::set_uniform`].
    pub fn set_normal(&mut self, input: &str, mean: f64, deviation: f64) -> Result<&mut Self> {
        self.assign(input, Role::Normal(mean, deviation))
    }

    /// Scatter an input normally within a range. Mean and deviation are those before truncation.
    ///
    /// # Errors
    ///
    /// As [`Self::set_uniform`]; [`ErrorKind::Geometry`] if the range is far out in the tail.
    pub fn set_truncated_normal(
        &mut self,
        input: &str,
        mean: f64,
        deviation: f64,
        range: RangeInclusive<f64>,
    ) -> Result<&mut Self> {
        let (least, greatest) = range.into_inner();

        self.assign(
            input,
            Role::TruncatedNormal(mean, deviation, least, greatest),
        )
    }

    /// Have a named result computed for every sample.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unknown`] for the name.
    pub fn add_result(&mut self, result: &str) -> Result<&mut Self> {
        self.assign(result, Role::Result)
    }

    /// Draw samples and compute their results. Samples that fail are kept and counted.
    ///
    /// - `samples`: How many to draw, from 2 to 1e8.
    /// - `seed`: Any number. The same seed draws the same samples, on any number of threads.
    /// - `threads`: 1 stays on the calling thread, and 0 uses every core.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Missing`] without a scatter or a result; [`ErrorKind::Argument`];
    /// [`ErrorKind::Limit`]; [`ErrorKind::Memory`]; or that of the first sample if all fail.
    pub fn run(&self, samples: usize, seed: u64, threads: u32) -> Result<Samples> {
        let study = self.build()?;
        let raw = study.as_ptr();

        // SAFETY: nothing else has the study yet.
        to_result(unsafe { sys::jst_study_run(raw, samples, seed, threads) })?;
        Samples::of(study, samples)
    }

    /// Do as [`Self::run`], but ask after each `part` samples whether to go on.
    ///
    /// `go_on` is told how many are done. If it says no, the run ends at once and gives `None`.
    ///
    /// # Errors
    ///
    /// As [`Self::run`].
    pub fn run_while(
        &self,
        samples: usize,
        seed: u64,
        threads: u32,
        part: usize,
        mut go_on: impl FnMut(usize) -> bool,
    ) -> Result<Option<Samples>> {
        let study = self.build()?;
        let (raw, mut done) = (study.as_ptr(), 0);

        loop {
            // SAFETY: nothing else has the study yet.
            to_result(unsafe {
                sys::jst_study_advance(raw, samples, seed, threads, part, &mut done)
            })?;
            if done == samples {
                return Samples::of(study, samples).map(Some);
            }
            if !go_on(done) {
                return Ok(None);
            }
        }
    }

    /// Keeps the role only if the library accepts it.
    fn assign(&mut self, name: &str, role: Role) -> Result<&mut Self> {
        let name = c_text("a name", name)?;
        let is_result = |role| matches!(role, Role::Result);

        apply(&mut self.build()?, &name, role)?;
        self.roles
            .retain(|old| old.0 != name || is_result(old.1) != is_result(role));
        self.roles.push((name, role));
        Ok(self)
    }

    /// The library cannot copy a study, so the plan is kept here and told to a new one.
    fn build(&self) -> Result<Owned<sys::jst_study>> {
        // SAFETY: the study is new, and has its own copy of the subject.
        let mut study = unsafe {
            let raw = match &self.subject {
                Subject::Joint(joint) => sys::jst_study_of_joint(joint.raw.as_ptr()),
                Subject::Eye(eye) => sys::jst_study_of_eye(eye.raw.as_ptr()),
                Subject::Spring(spring) => sys::jst_study_of_spring(spring.raw.as_ptr()),
                Subject::Screw(screw) => sys::jst_study_of_screw(screw.raw.as_ptr()),
                Subject::Disc(disc) => sys::jst_study_of_disc(disc.raw.as_ptr()),
            };
            Owned::new(raw, sys::jst_study_free)?
        };

        for (name, role) in &self.roles {
            apply(&mut study, name, *role)?;
        }
        Ok(study)
    }
}

fn apply(study: &mut Owned<sys::jst_study>, name: &CStr, role: Role) -> Result<()> {
    let (study, name) = (study.as_ptr(), name.as_ptr());

    // SAFETY: the study is borrowed mutably, and the name is a C string.
    to_result(unsafe {
        match role {
            Role::Uniform(low, high) => sys::jst_study_set_uniform(study, name, low, high),
            Role::Normal(mean, sigma) => sys::jst_study_set_normal(study, name, mean, sigma),
            Role::TruncatedNormal(mean, sigma, low, high) => {
                sys::jst_study_set_truncated_normal(study, name, mean, sigma, low, high)
            }
            Role::Result => sys::jst_study_add_result(study, name),
        }
    })
}

/// The samples of a [`Study`] that has been run. They never change, so clones share them.
#[derive(Clone)]
pub struct Samples {
    pub(crate) raw: Arc<Owned<sys::jst_study>>,
    statuses: Arc<Vec<i32>>,
}

impl Samples {
    /// Takes over a study whose run of so many samples is complete.
    fn of(study: Owned<sys::jst_study>, samples: usize) -> Result<Self> {
        let mut statuses = repeated(0, samples)?;

        // SAFETY: there is room for each sample's status.
        to_result(unsafe {
            sys::jst_study_statuses(study.as_ptr(), samples, statuses.as_mut_ptr())
        })?;
        Ok(Self {
            raw: Arc::new(study),
            statuses: Arc::new(statuses),
        })
    }

    /// Count the samples, failed ones included.
    pub fn count(&self) -> usize {
        self.statuses.len()
    }

    /// List the index and the kind of failure of each failed sample.
    pub fn failures(&self) -> impl Iterator<Item = (usize, ErrorKind)> + '_ {
        failures(&self.statuses)
    }

    /// Tell why the first failed sample failed, if there is one.
    pub fn first_failure(&self) -> Option<Error> {
        // SAFETY: the study is only read.
        to_result(unsafe { sys::jst_study_first_failure(self.raw.as_ptr()) }).err()
    }
}

impl fmt::Debug for Samples {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Samples")
            .field("count", &self.count())
            .field("failed", &self.failures().count())
            .finish()
    }
}
