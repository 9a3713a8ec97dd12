// SPDX-License-Identifier: MIT
// Generated from spring_design.h by `make generate`.

use super::*;

enumeration! {
    /// Which spring is best, for the input `design.goal`.
    SpringGoal {
        /// That with the least mass.
        Lightest = sys::JST_SPRING_LIGHTEST,
        /// That with the least installed length.
        Shortest = sys::JST_SPRING_SHORTEST,
        /// That with the least outer diameter.
        Narrowest = sys::JST_SPRING_NARROWEST,
    }
}

enumeration! {
    /// What can keep a spring from being better: a limit of the method, or one of the checks.
    SpringLimit {
        /// The method's range of the index D/d.
        Index = sys::JST_SPRING_LIMIT_INDEX,
        /// The method's least number of coils.
        Coils = sys::JST_SPRING_LIMIT_COILS,
        /// The 12 degrees of a close-coiled spring.
        HelixAngle = sys::JST_SPRING_LIMIT_HELIX_ANGLE,
        /// The initial tension that coiling can give.
        InitialTension = sys::JST_SPRING_LIMIT_INITIAL_TENSION,
        /// The static strength.
        Static = sys::JST_SPRING_LIMIT_STATIC,
        /// The fatigue strength.
        Fatigue = sys::JST_SPRING_LIMIT_FATIGUE,
        /// The travel at which it buckles.
        Buckling = sys::JST_SPRING_LIMIT_BUCKLING,
        /// The force that presses it solid.
        SolidForce = sys::JST_SPRING_LIMIT_SOLID_FORCE,
        /// The margin over the forcing frequency.
        Surge = sys::JST_SPRING_LIMIT_SURGE,
        /// The duty's allowed stress.
        AllowedStress = sys::JST_SPRING_LIMIT_ALLOWED_STRESS,
        /// The bore that it must fit in.
        Bore = sys::JST_SPRING_LIMIT_BORE,
        /// The rod that it must fit over.
        Rod = sys::JST_SPRING_LIMIT_ROD,
        /// The room for its length.
        InstalledLength = sys::JST_SPRING_LIMIT_INSTALLED_LENGTH,
        /// The greatest solid length.
        SolidLength = sys::JST_SPRING_LIMIT_SOLID_LENGTH,
        /// The least surge frequency.
        SurgeFrequency = sys::JST_SPRING_LIMIT_SURGE_FREQUENCY,
    }
}

results! {
    /// A spring that has the rate of its duty and passes every check.
    SpringCandidate = sys::jst_spring_candidate {
        /// Grade of wire. It is the index for
        /// [`catalogue::wire_names`](crate::catalogue::wire_names).
        grade: Option<usize>,
        /// Standard wire diameter d, mm.
        wire_diameter: f64,
        /// Mean coil diameter D, mm.
        mean_diameter: f64,
        /// Outer diameter of the unloaded coils, mm.
        outer_diameter: f64,
        /// Active coils n.
        active_coils: f64,
        /// Unloaded length; of the body for a torsion spring, mm.
        free_length: f64,
        /// Length at F1; of the wound body for a torsion spring, mm.
        installed_length: f64,
        /// Mass of the whole spring, kg.
        mass: f64,
        /// Lowest natural frequency, Hz.
        surge_frequency: f64,
        /// Utilisation of its verdict, at most 1.
        utilisation: f64,
        /// Limit that keeps a spring of this wire from being better.
        governing_limit: SpringLimit,
        /// Notes of its verdict.
        notes: Notes<SpringNote>,
    }
}

/// Finding the best spring of standard wire for a duty, within limits.
impl Spring {
    /// Find the lightest, shortest or narrowest spring for a duty, or one of the runners-up.
    ///
    /// The duty is both working loads and `duty.stroke`, or `duty.angle` for a torsion spring.
    /// `design.goal` says what is best, and `design.grades`, `wire.series` and `duty.coil_step`
    /// what may be chosen. All other inputs hold as in [`Spring::verdict`], among them `limits.*`.
    /// Any wire size, coils and free length that are set are ignored.
    ///
    /// - `rank`: 0 for the best spring, and up to 31 for the runners-up. Each grade and size of
    ///   wire gives only its best spring.
    ///
    /// # Returns
    ///
    /// The spring of that rank.
    ///
    /// # Errors
    ///
    /// As [`Spring::rate`]; [`ErrorKind::Missing`] also if a check can be made for no wire;
    /// [`ErrorKind::NoSolution`], naming the limits that conflict, if there is no spring of this
    /// rank.
    pub fn design(&self, rank: usize) -> Result<SpringCandidate> {
        let mut candidate = sys::jst_spring_candidate::default();
        to_result(unsafe {
            sys::jst_spring_design(
                self.raw.as_ptr(),
                rank,
                &mut candidate,
                size_of::<sys::jst_spring_candidate>(),
            )
        })?;
        Ok(candidate.convert())
    }

    /// Design the spring, and set every input that describes the one found, ready for analysis.
    ///
    /// - `rank`: As for [`Spring::design`].
    ///
    /// # Errors
    ///
    /// As [`Spring::design`].
    pub fn apply_design(&mut self, rank: usize) -> Result<&mut Self> {
        to_result(unsafe { sys::jst_spring_apply_design(self.raw.as_ptr(), rank) })?;
        Ok(self)
    }
}
