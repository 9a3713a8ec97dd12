// SPDX-License-Identifier: MIT
// Generated from disc_stack.h by `make generate`.

use super::*;

handle! {
    /// One disc spring or a stack of equal ones, with its loads and limits.
    Disc = sys::jst_disc {
        new: sys::jst_disc_new,
        copy: sys::jst_disc_copy,
        free: sys::jst_disc_free,
        evaluate: sys::jst_disc_evaluate,
        sweep: sys::jst_disc_sweep,
    }
}

enumeration! {
    /// One of the `notes` in the results for disc springs.
    DiscNote {
        /// Past three quarters of the travel.
        NearlyFlat = sys::JST_DISC_NOTE_NEARLY_FLAT,
        /// The load is more than the stack can spring.
        PressedFlat = sys::JST_DISC_NOTE_PRESSED_FLAT,
        /// The proportions are outside the method's range.
        UnusualShape = sys::JST_DISC_NOTE_UNUSUAL_SHAPE,
        /// The force falls again before the disc is flat.
        FallingForce = sys::JST_DISC_NOTE_FALLING_FORCE,
        /// Tall discs in series may deflect unevenly.
        UnevenSets = sys::JST_DISC_NOTE_UNEVEN_SETS,
        /// It is longer than three outer diameters.
        LongStack = sys::JST_DISC_NOTE_LONG_STACK,
        /// More than three discs are nested.
        ManyNested = sys::JST_DISC_NOTE_MANY_NESTED,
        /// A dimension is not that of the designation.
        NotAsDesignated = sys::JST_DISC_NOTE_NOT_AS_DESIGNATED,
        /// Pressing it flat would leave a set.
        SetWhenFlat = sys::JST_DISC_NOTE_SET_WHEN_FLAT,
        /// The rod is too thin to guide the stack.
        LooseGuide = sys::JST_DISC_NOTE_LOOSE_GUIDE,
        /// It has two loads, but no number of cycles.
        MayBeCycled = sys::JST_DISC_NOTE_MAY_BE_CYCLED,
        /// A strength or the modulus suits no spring.
        ImplausibleMaterial = sys::JST_DISC_NOTE_IMPLAUSIBLE_MATERIAL,
        /// A required safety is below 1.
        LowSafety = sys::JST_DISC_NOTE_LOW_SAFETY,
        /// An input has no effect.
        UnusedInput = sys::JST_DISC_NOTE_UNUSED_INPUT,
    }
}

note!(DiscNote, sys::jst_disc_note_name, sys::jst_disc_note_text);

enumeration! {
    /// The series of EN 16983, for the input `design.standard_series`.
    DiscSeries {
        /// Thick and stiff, with a nearly straight curve.
        A = sys::JST_DISC_SERIES_A,
        /// Between the other two.
        B = sys::JST_DISC_SERIES_B,
        /// Thin and soft, with a curve that levels off.
        C = sys::JST_DISC_SERIES_C,
    }
}

enumeration! {
    /// Which stack is best, for the input `design.goal`.
    DiscGoal {
        /// The least mass; the default.
        Lightest = sys::JST_DISC_LIGHTEST,
        /// The least free length.
        Shortest = sys::JST_DISC_SHORTEST,
        /// The least outer diameter.
        Narrowest = sys::JST_DISC_NARROWEST,
    }
}

results! {
    /// What a stack is like, whatever its load. Its forces are without friction.
    DiscStack = sys::jst_disc_stack {
        /// Length without load, mm. Symbol: L0.
        free_length: f64,
        /// Deflection that presses it flat, mm.
        flat_travel: f64,
        /// Force at three quarters of that travel, N.
        test_force: f64,
        /// Force when flat, N.
        flat_force: f64,
        /// Greatest force on the way, N. Only tall discs reach it before they are flat.
        greatest_force: f64,
        /// Stress at OM when flat, MPa. It is negative.
        flat_stress: f64,
        /// Share of the force that friction takes. Symbol: f.
        friction_share: f64,
        /// Thickest rod that leaves the usual clearance, mm.
        guide_rod: f64,
        /// Narrowest bore that leaves the usual clearance, mm.
        guide_bore: f64,
        /// Mass, if it is of steel, kg.
        mass: f64,
        /// Constant of the force. Symbol: K1.
        k1: f64,
        /// First constant of the stresses. Symbol: K2.
        k2: f64,
        /// Second constant of the stresses. Symbol: K3.
        k3: f64,
        /// Constant of the contact flats. It is 1 without them. Symbol: K4.
        k4: f64,
        /// Notes on validity.
        notes: Notes<DiscNote>,
    }
}

results! {
    /// A stack at one deflection. The stresses are nominal, and tension is positive.
    DiscPoint = sys::jst_disc_point {
        /// Deflection from the free length, mm.
        deflection: f64,
        /// Share of the travel to flat. Symbol: s/h0.
        travel_share: f64,
        /// Length, mm.
        length: f64,
        /// Force without friction, N. Symbol: F.
        force: f64,
        /// Force with friction, while it is compressed, N.
        loading_force: f64,
        /// Force with friction, while it is released, N.
        unloading_force: f64,
        /// Slope of the force over the deflection, N/mm. Symbol: R.
        rate: f64,
        /// Work that is stored, N mm. Symbol: W.
        work: f64,
        /// Stress at OM, on the upper face, MPa.
        stress_om: f64,
        /// Stress at I, the upper inner edge, MPa.
        stress_i: f64,
        /// Stress at II, the lower inner edge, MPa.
        stress_ii: f64,
        /// Stress at III, the lower outer edge, MPa.
        stress_iii: f64,
        /// Stress at IV, the upper outer edge, MPa.
        stress_iv: f64,
        /// Notes on validity.
        notes: Notes<DiscNote>,
    }
}

results! {
    /// A stack that fails no check.
    DiscCandidate = sys::jst_disc_candidate {
        /// Standard size. It is the index for [`disc::size_names`](crate::disc::size_names).
        size: Option<usize>,
        /// Discs nested in each set. Symbol: n.
        parallel: i64,
        /// Sets in series. Symbol: i.
        series: i64,
        /// Outer diameter, mm. Symbol: De.
        outer_diameter: f64,
        /// Length without load, mm. Symbol: L0.
        free_length: f64,
        /// Travel between the two forces, less what friction takes, mm.
        stroke: f64,
        /// Share of the travel to flat at the upper force.
        travel_share: f64,
        /// Mass, if it is of steel, kg.
        mass: f64,
        /// Whether it passes. If not, a check cannot be made, as for want of a strength.
        passed: bool,
        /// Notes of its verdict.
        notes: Notes<DiscNote>,
    }
}

/// A stack of disc springs by EN 16984: its curve, its verdict, and choosing one.
///
/// A stack has `stack.series` sets that face each other, each of `stack.parallel` nested discs.
/// Both are 1 unless set. Deflections and forces are those of the whole stack.
///
/// OM is the point of the upper face above the centre about which a disc's section turns.
///
/// The checks are numbered in this order: `travel`, `static`, `fatigue`, `preload`, `snap_through`,
/// `stroke`, `rod`, `bore` and `installed_length`.
impl Disc {
    /// List the inputs that can be reached by name.
    pub fn inputs() -> impl Iterator<Item = Quantity> {
        (0..).map_while(move |index| unsafe { Quantity::new(sys::jst_disc_input(index)) })
    }

    /// Set a number or an enumerator by name.
    ///
    /// - `name`: The input, such as "load.upper_force".
    /// - `value`: In the input's unit.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`] for an unknown name or enumerator.
    pub fn set(&mut self, name: &str, value: f64) -> Result<&mut Self> {
        let name = c_text("name", name)?;
        to_result(unsafe { sys::jst_disc_set(self.raw.as_ptr(), name.as_ptr(), value) })?;
        Ok(self)
    }

    /// Read the value in force, explicit or default.
    ///
    /// - `name`: The input.
    ///
    /// # Returns
    ///
    /// In the input's unit.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`]; [`ErrorKind::Missing`] if it has no value.
    pub fn get(&self, name: &str) -> Result<f64> {
        let name = c_text("name", name)?;
        let mut value = 0.0;
        to_result(unsafe { sys::jst_disc_get(self.raw.as_ptr(), name.as_ptr(), &mut value) })?;
        Ok(value)
    }

    /// Forget an explicit value, so that the default applies again.
    ///
    /// - `name`: The input.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`].
    pub fn unset(&mut self, name: &str) -> Result<&mut Self> {
        let name = c_text("name", name)?;
        to_result(unsafe { sys::jst_disc_unset(self.raw.as_ptr(), name.as_ptr()) })?;
        Ok(self)
    }

    /// Set a text input, or a choice by its name.
    ///
    /// - `name`: The input, such as "designation".
    /// - `text`: Its value, such as "EN 16983 A45".
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`] for an unknown name or text;
    /// [`ErrorKind::Limit`].
    pub fn set_text(&mut self, name: &str, text: &str) -> Result<&mut Self> {
        let name = c_text("name", name)?;
        let text = c_text("text", text)?;
        to_result(unsafe {
            sys::jst_disc_set_text(self.raw.as_ptr(), name.as_ptr(), text.as_ptr())
        })?;
        Ok(self)
    }

    /// Read a text input, or the name of a choice.
    ///
    /// - `name`: The input.
    ///
    /// # Returns
    ///
    /// The text.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`]; [`ErrorKind::Missing`].
    pub fn get_text(&self, name: &str) -> Result<String> {
        let name = c_text("name", name)?;
        let mut buffer = [0; TEXT_SIZE];
        to_result(unsafe {
            sys::jst_disc_get_text(
                self.raw.as_ptr(),
                name.as_ptr(),
                buffer.as_mut_ptr(),
                TEXT_SIZE,
            )
        })?;
        Ok(buffer.convert())
    }

    /// Tell an explicit value from a default.
    ///
    /// - `name`: The input.
    ///
    /// # Returns
    ///
    /// Where its value comes from.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`].
    pub fn origin(&self, name: &str) -> Result<Origin> {
        let name = c_text("name", name)?;
        let mut origin = sys::jst_origin::default();
        to_result(unsafe { sys::jst_disc_origin(self.raw.as_ptr(), name.as_ptr(), &mut origin) })?;
        Ok(origin.convert())
    }

    /// Compute a stack's length, travel and greatest force.
    ///
    /// - `self`: The stack, with a `designation` or the four dimensions of a disc.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Missing`] or [`ErrorKind::Geometry`], naming the
    /// input.
    pub fn analyse(&self) -> Result<DiscStack> {
        let mut stack = sys::jst_disc_stack::default();
        to_result(unsafe {
            sys::jst_disc_analyse(
                self.raw.as_ptr(),
                &mut stack,
                size_of::<sys::jst_disc_stack>(),
            )
        })?;
        Ok(stack.convert())
    }

    /// Compute a stack's force and stresses at a deflection.
    ///
    /// - `deflection`: From 0 to the travel to flat, mm.
    ///
    /// # Errors
    ///
    /// As [`Disc::analyse`]; [`ErrorKind::Geometry`] also past flat.
    pub fn at_deflection(&self, deflection: f64) -> Result<DiscPoint> {
        let mut point = sys::jst_disc_point::default();
        to_result(unsafe {
            sys::jst_disc_at_deflection(
                self.raw.as_ptr(),
                deflection,
                &mut point,
                size_of::<sys::jst_disc_point>(),
            )
        })?;
        Ok(point.convert())
    }

    /// Find the least deflection at which a stack takes a force, and the stresses there.
    ///
    /// - `force`: Without friction, N.
    ///
    /// # Errors
    ///
    /// As [`Disc::analyse`]; [`ErrorKind::NoSolution`] if the force presses the stack flat.
    pub fn at_force(&self, force: f64) -> Result<DiscPoint> {
        let mut point = sys::jst_disc_point::default();
        to_result(unsafe {
            sys::jst_disc_at_force(
                self.raw.as_ptr(),
                force,
                &mut point,
                size_of::<sys::jst_disc_point>(),
            )
        })?;
        Ok(point.convert())
    }

    /// Sample a stack's curve from its free length to flat, for plotting.
    ///
    /// - `count`: Number of points, from 2 to a million, at even steps of deflection.
    ///
    /// # Returns
    ///
    /// The points.
    ///
    /// # Errors
    ///
    /// As [`Disc::analyse`].
    pub fn characteristic(&self, count: usize) -> Result<Vec<DiscPoint>> {
        let mut points = Room::<sys::jst_disc_point>::new(count)?;
        to_result(unsafe {
            sys::jst_disc_characteristic(
                self.raw.as_ptr(),
                count,
                points.as_mut_ptr(),
                size_of::<sys::jst_disc_point>(),
            )
        })?;
        Ok(unsafe { points.filled() })
    }

    /// Make every check that applies to a stack under its loads, and give the verdict.
    ///
    /// - `self`: The stack, with `load.upper_force` or `load.upper_deflection`.
    ///
    /// # Returns
    ///
    /// The result. Its notes are bits of [`DiscNote`].
    ///
    /// # Errors
    ///
    /// As [`Disc::analyse`]. A stack that fails is still `Ok`.
    pub fn verdict(&self) -> Result<AnyVerdict> {
        let mut verdict = sys::jst_verdict::default();
        to_result(unsafe {
            sys::jst_disc_verdict(
                self.raw.as_ptr(),
                &mut verdict,
                size_of::<sys::jst_verdict>(),
            )
        })?;
        Ok(verdict.convert())
    }

    /// Give the verdict on a stack together with each way in which it can fail.
    ///
    /// # Errors
    ///
    /// As [`Disc::verdict`]; [`ErrorKind::Memory`].
    pub fn assess(&self) -> Result<Assessment> {
        let mut assessment = std::ptr::null_mut();
        to_result(unsafe { sys::jst_disc_assess(self.raw.as_ptr(), &mut assessment) })?;
        Ok(Assessment {
            raw: unsafe { Owned::new(assessment, sys::jst_assessment_free) }?,
        })
    }

    /// Choose a stack for a force and a travel, or one of the runners-up.
    ///
    /// The stack takes `load.upper_force` within three quarters of its travel, moves by at least
    /// `duty.stroke` from `load.lower_force` to there, and fails no check. A disc, `stack.parallel`
    /// or `stack.series` that is set is kept. Otherwise every standard size is tried. Stacks with
    /// the fewest warnings come first, then those that fit `limits.rod` best, and then
    /// `design.goal` decides.
    ///
    /// - `rank`: 0 for the best stack. The runners-up are the best of each other size, so the rank
    ///   is at most 86.
    ///
    /// # Returns
    ///
    /// The stack of that rank.
    ///
    /// # Errors
    ///
    /// As [`Disc::analyse`]; [`ErrorKind::NoSolution`], with the reason, if there is no stack of
    /// this rank.
    pub fn design(&self, rank: usize) -> Result<DiscCandidate> {
        let mut candidate = sys::jst_disc_candidate::default();
        to_result(unsafe {
            sys::jst_disc_design(
                self.raw.as_ptr(),
                rank,
                &mut candidate,
                size_of::<sys::jst_disc_candidate>(),
            )
        })?;
        Ok(candidate.convert())
    }

    /// Set the disc and the stacking that [`Disc::design`] chooses, and unset `design.*`.
    ///
    /// - `rank`: As for [`Disc::design`].
    ///
    /// # Errors
    ///
    /// As [`Disc::design`].
    pub fn apply_design(&mut self, rank: usize) -> Result<&mut Self> {
        to_result(unsafe { sys::jst_disc_apply_design(self.raw.as_ptr(), rank) })?;
        Ok(self)
    }

    /// List the results of a stack.
    pub fn results() -> impl Iterator<Item = Quantity> {
        (0..).map_while(move |index| unsafe { Quantity::new(sys::jst_disc_result(index)) })
    }
}
