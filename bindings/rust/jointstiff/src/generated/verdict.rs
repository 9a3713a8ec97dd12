// SPDX-License-Identifier: MIT
// Generated from verdict.h by `make generate`.

use super::*;

enumeration! {
    /// How a check ended.
    CheckState {
        /// It applies, but lacks data or is beyond its method.
        NotMade = sys::JST_STATE_NOT_MADE,
        /// The safety is below that required.
        Failed = sys::JST_STATE_FAILED,
        /// The safety is at least that required.
        Passed = sys::JST_STATE_PASSED,
        /// The design has no such load or part.
        NotApplicable = sys::JST_STATE_NOT_APPLICABLE,
        /// The design can fail in this way, but no check covers it. Since 1.1.0.
        NotCovered = sys::JST_STATE_NOT_COVERED,
    }
}

named!(CheckState);

results! {
    /// The outcome of one check.
    ///
    /// If it was not made, its safety and utilisation are NaN, as is whichever of demand and
    /// capacity is not known. If it does not apply, its demand is 0, and its capacity and safety
    /// are infinite. For a failure mode that is not covered, safety, utilisation, demand and
    /// capacity are NaN.
    Outcome = sys::jst_outcome {
        /// How the check ended.
        state: CheckState,
        /// Capacity over demand.
        safety: f64,
        /// Safety required. It is the input `required_safety.NAME`, and NaN for a failure mode that
        /// has no check.
        required_safety: f64,
        /// What is asked of the part. It has the check's unit.
        demand: f64,
        /// What the part can bear. It has the check's unit.
        capacity: f64,
        /// Index of the worst load case. Of equals, it is the first.
        load_case: usize,
        /// Notes on validity. They are those of the whole verification.
        notes: Notes<JointNote>,
        /// Required safety divided by the safety reached. It is above 1 if the check failed. Since
        /// 1.1.0.
        utilisation: f64,
    }
}

results! {
    /// As [`Outcome`], for any part and design code.
    ///
    /// Checks and notes come as numbers and bits, which its [`Assessment`] names.
    AnyOutcome = sys::jst_outcome {
        /// How the check ended.
        state: CheckState,
        /// Capacity over demand.
        safety: f64,
        /// Safety required. It is the input `required_safety.NAME`, and NaN for a failure mode that
        /// has no check.
        required_safety: f64,
        /// What is asked of the part. It has the check's unit.
        demand: f64,
        /// What the part can bear. It has the check's unit.
        capacity: f64,
        /// Index of the worst load case. Of equals, it is the first.
        load_case: usize,
        /// Notes on validity. They are those of the whole verification.
        notes: u64,
        /// Required safety divided by the safety reached. It is above 1 if the check failed. Since
        /// 1.1.0.
        utilisation: f64,
    }
}

results! {
    /// The verdict of all checks over all load cases.
    ///
    /// Checks are numbered as their part or code lists them: for VDI 2230 by [`Check`].
    Verdict = sys::jst_verdict {
        /// `true` if every check that applies was made and passed.
        passed: bool,
        /// State of the worst check. That is failed, else not made, else passed.
        state: CheckState,
        /// The check with the least margin. It is one of those in that state.
        governing_check: Check,
        /// Index of the worst load case.
        load_case: usize,
        /// Safety in the governing check. It is NaN if that was not made.
        safety: f64,
        /// Safety required in the governing check.
        required_safety: f64,
        /// One bit for each check that failed.
        failed_checks: Checks,
        /// One bit for each check that was not made.
        unmade_checks: Checks,
        /// Notes on validity.
        notes: Notes<JointNote>,
        /// Greatest utilisation of any check. It is taken over the checks made, and is above 1
        /// exactly if one failed. It says nothing of a check that was not made. Since 1.1.0.
        utilisation: f64,
        /// Notes that can make a pass untrue. Since 1.1.0.
        warnings: Notes<JointNote>,
    }
}

results! {
    /// As [`Verdict`], for any part and design code.
    ///
    /// Checks and notes come as numbers and bits, which its [`Assessment`] names.
    AnyVerdict = sys::jst_verdict {
        /// `true` if every check that applies was made and passed.
        passed: bool,
        /// State of the worst check. That is failed, else not made, else passed.
        state: CheckState,
        /// The check with the least margin. It is one of those in that state.
        governing_check: usize,
        /// Index of the worst load case.
        load_case: usize,
        /// Safety in the governing check. It is NaN if that was not made.
        safety: f64,
        /// Safety required in the governing check.
        required_safety: f64,
        /// One bit for each check that failed.
        failed_checks: u64,
        /// One bit for each check that was not made.
        unmade_checks: u64,
        /// Notes on validity.
        notes: u64,
        /// Greatest utilisation of any check. It is taken over the checks made, and is above 1
        /// exactly if one failed. It says nothing of a check that was not made. Since 1.1.0.
        utilisation: f64,
        /// Notes that can make a pass untrue. Since 1.1.0.
        warnings: u64,
    }
}

read_only_handle! {
    /// A verdict with all that it rests on: every way in which the design can fail.
    ///
    /// These failure modes are numbered from 0. The checks come first, in their own order, and then
    /// the modes that no check covers. Each part has a function that makes an assessment, such as
    /// [`Joint::assess`]. It does not refer to that part afterwards, and any number of threads may
    /// read it.
    Assessment = sys::jst_assessment
}

impl CheckState {
    /// Name the state of a check or a verdict.
    pub fn name(self) -> &'static str {
        unsafe { constant_text(sys::jst_check_state_name(enumerator(self) as usize)) }
            .unwrap_or(UNKNOWN)
    }
}

/// Checks, their outcomes and the verdict, for any part and any design code.
impl Assessment {
    /// Give the verdict of an assessment.
    ///
    /// # Returns
    ///
    /// The result. A design that fails is still `Ok`.
    pub fn verdict(&self) -> Result<AnyVerdict> {
        let mut verdict = sys::jst_verdict::default();
        to_result(unsafe {
            sys::jst_assessment_verdict(
                self.raw.as_ptr(),
                &mut verdict,
                size_of::<sys::jst_verdict>(),
            )
        })?;
        Ok(verdict.convert())
    }

    /// Name a failure mode. Counting up from 0 lists them all.
    ///
    /// - `index`: The mode's number.
    pub fn name(&self, index: usize) -> Option<&str> {
        unsafe { constant_text(sys::jst_assessment_name(self.raw.as_ptr(), index)) }
    }

    /// Describe a failure mode.
    ///
    /// - `index`: The mode's number.
    pub fn description(&self, index: usize) -> Option<&str> {
        unsafe { constant_text(sys::jst_assessment_description(self.raw.as_ptr(), index)) }
    }

    /// Give the unit of a check's demand and capacity.
    ///
    /// - `index`: The mode's number.
    pub fn unit(&self, index: usize) -> Option<&str> {
        unsafe { constant_text(sys::jst_assessment_unit(self.raw.as_ptr(), index)) }
    }

    /// Tell how a failure mode was dealt with, in the load case that is worst for it.
    ///
    /// - `index`: The mode's number.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unknown`] past the last mode.
    pub fn outcome(&self, index: usize) -> Result<AnyOutcome> {
        let mut outcome = sys::jst_outcome::default();
        to_result(unsafe {
            sys::jst_assessment_outcome(
                self.raw.as_ptr(),
                index,
                &mut outcome,
                size_of::<sys::jst_outcome>(),
            )
        })?;
        Ok(outcome.convert())
    }

    /// Tell why a check was not made.
    ///
    /// - `index`: The mode's number.
    ///
    /// # Returns
    ///
    /// Text such as "friction.interface is not set", or, for a mode that is not covered, what to
    /// set to have it checked. Otherwise it is empty. 129 bytes are always enough.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unknown`] past the last mode.
    pub fn reason(&self, index: usize) -> Result<String> {
        let mut buffer = [0; TEXT_SIZE];
        to_result(unsafe {
            sys::jst_assessment_reason(self.raw.as_ptr(), index, buffer.as_mut_ptr(), TEXT_SIZE)
        })?;
        Ok(buffer.convert())
    }

    /// Tell where in the design a check is worst.
    ///
    /// - `index`: The mode's number.
    ///
    /// # Returns
    ///
    /// Text such as "layers\[1\]", which is empty if the check has only one place.
    ///
    /// # Errors
    ///
    /// As [`Assessment::reason`].
    pub fn place(&self, index: usize) -> Result<String> {
        let mut buffer = [0; TEXT_SIZE];
        to_result(unsafe {
            sys::jst_assessment_place(self.raw.as_ptr(), index, buffer.as_mut_ptr(), TEXT_SIZE)
        })?;
        Ok(buffer.convert())
    }

    /// Name one of a verdict's notes or warnings, whichever part it is on.
    ///
    /// - `note`: One bit of its notes.
    pub fn note_name(&self, note: u64) -> Option<&str> {
        unsafe { constant_text(sys::jst_assessment_note_name(self.raw.as_ptr(), note)) }
    }

    /// Explain one of a verdict's notes or warnings, whichever part it is on.
    ///
    /// - `note`: One bit of its notes.
    pub fn note_text(&self, note: u64) -> Option<&str> {
        unsafe { constant_text(sys::jst_assessment_note_text(self.raw.as_ptr(), note)) }
    }

    /// List the inputs that are set, but have no bearing on the verdict.
    ///
    /// - `index`: From 0.
    pub fn unused_input(&self, index: usize) -> Option<&str> {
        unsafe { constant_text(sys::jst_assessment_unused_input(self.raw.as_ptr(), index)) }
    }

    /// Tell why an input has no bearing on the verdict.
    ///
    /// - `index`: As for [`Assessment::unused_input`].
    pub fn unused_reason(&self, index: usize) -> Option<&str> {
        unsafe { constant_text(sys::jst_assessment_unused_reason(self.raw.as_ptr(), index)) }
    }
}
