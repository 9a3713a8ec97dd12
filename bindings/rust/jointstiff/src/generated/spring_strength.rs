// SPDX-License-Identifier: MIT
// Generated from spring_strength.h by `make generate`.

use super::*;

enumeration! {
    /// Where a spring is checked.
    SpringPlace {
        /// Whichever of the others has the least safety.
        Weakest = sys::JST_SPRING_WEAKEST,
        /// The coils, under the working loads.
        Body = sys::JST_SPRING_BODY,
        /// The coils of a compression spring pressed solid; static only.
        Solid = sys::JST_SPRING_SOLID,
        /// The loop of an extension spring, in bending.
        Loop = sys::JST_SPRING_LOOP,
        /// The bend from body to loop, or in a torsion spring's leg.
        Bend = sys::JST_SPRING_BEND,
    }
}

enumeration! {
    /// The limit lines of Shigley's fatigue check, for the input `fatigue.criterion`.
    SpringCriterion {
        /// A parabola to the ultimate strength; the default.
        Gerber = sys::JST_SPRING_GERBER,
        /// A straight line to the ultimate strength.
        Goodman = sys::JST_SPRING_GOODMAN,
        /// The same amplitude at any mean stress.
        Sines = sys::JST_SPRING_SINES,
    }
}

results! {
    /// A static check.
    SpringStrength = sys::jst_spring_strength {
        /// The method used.
        method: SpringMethod,
        /// The place checked.
        place: SpringPlace,
        /// Factor that the method puts on the stress.
        stress_factor: f64,
        /// Stress, with that factor, MPa.
        stress: f64,
        /// Limit that the method sets, MPa.
        allowed_stress: f64,
        /// Allowed stress over stress.
        safety: f64,
        /// Force or moment that reaches the limit, N or N mm.
        allowed_load: f64,
        /// Notes on validity.
        notes: Notes<SpringNote>,
    }
}

results! {
    /// A fatigue check, and the working point of its diagram.
    SpringFatigue = sys::jst_spring_fatigue {
        /// The method used.
        method: SpringMethod,
        /// The place checked.
        place: SpringPlace,
        /// Corrected stress at the lower load, MPa.
        lower_stress: f64,
        /// Corrected stress at the upper load, MPa.
        upper_stress: f64,
        /// Mean of the lower and the upper stress, MPa.
        mean_stress: f64,
        /// Half the difference of upper and lower stress, MPa.
        amplitude: f64,
        /// Upper stress on the limit line, MPa.
        allowed_upper_stress: f64,
        /// Amplitude at the start of the limit line, MPa.
        endurance_amplitude: f64,
        /// Allowed upper stress over upper stress.
        safety: f64,
        /// Life that the limit holds for. It may be infinite.
        cycles: f64,
        /// Notes on validity.
        notes: Notes<SpringNote>,
    }
}

results! {
    /// A cycle of stress, in the axes of both kinds of fatigue diagram.
    SpringCycle = sys::jst_spring_cycle {
        /// Lower stress: the abscissa of EN 13906-1, MPa.
        lower_stress: f64,
        /// Upper stress: its ordinate, MPa.
        upper_stress: f64,
        /// Mean stress: Shigley's abscissa, MPa.
        mean_stress: f64,
        /// Stress amplitude: his ordinate, MPa.
        amplitude: f64,
    }
}

/// Static and fatigue safety of a spring.
impl Spring {
    /// Check the stress at the upper load, or at the solid length, by the chosen method.
    ///
    /// EN 13906 limits the uncorrected stress and Shigley the corrected one.
    ///
    /// - `place`: Where to check it.
    ///
    /// # Errors
    ///
    /// As [`Spring::rate`]; [`ErrorKind::Unknown`] for an unknown place; [`ErrorKind::Model`] if
    /// the spring has no such place, or the method no limit for it.
    pub fn check_static(&self, place: SpringPlace) -> Result<SpringStrength> {
        let mut strength = sys::jst_spring_strength::default();
        to_result(unsafe {
            sys::jst_spring_check_static(
                self.raw.as_ptr(),
                enumerator(place),
                &mut strength,
                size_of::<sys::jst_spring_strength>(),
            )
        })?;
        Ok(strength.convert())
    }

    /// Check the cycle between the two working loads by the chosen method.
    ///
    /// EN 13906-1 keeps the lower stress and raises the upper one to its Goodman diagram. Shigley
    /// raises both in proportion, to the line of `fatigue.criterion` through Zimmerli's endurance
    /// point; a torsion spring has its own point.
    ///
    /// - `place`: Where to check it.
    ///
    /// # Errors
    ///
    /// As [`Spring::rate`]; [`ErrorKind::Unknown`] for an unknown place; [`ErrorKind::Model`] if
    /// the spring has no such place, or the method no limit for it.
    pub fn check_fatigue(&self, place: SpringPlace) -> Result<SpringFatigue> {
        let mut fatigue = sys::jst_spring_fatigue::default();
        to_result(unsafe {
            sys::jst_spring_check_fatigue(
                self.raw.as_ptr(),
                enumerator(place),
                &mut fatigue,
                size_of::<sys::jst_spring_fatigue>(),
            )
        })?;
        Ok(fatigue.convert())
    }

    /// Sample the limit line of [`Spring::check_fatigue`], for plotting.
    ///
    /// - `place`: Where it is checked.
    /// - `count`: Number of points, from 3 to a million. One of them lies on the line's knee, if
    ///   any.
    ///
    /// # Returns
    ///
    /// The points, by rising mean stress.
    ///
    /// # Errors
    ///
    /// As [`Spring::check_fatigue`].
    pub fn fatigue_line(&self, place: SpringPlace, count: usize) -> Result<Vec<SpringCycle>> {
        let mut cycles = Room::<sys::jst_spring_cycle>::new(count)?;
        to_result(unsafe {
            sys::jst_spring_fatigue_line(
                self.raw.as_ptr(),
                enumerator(place),
                count,
                cycles.as_mut_ptr(),
                size_of::<sys::jst_spring_cycle>(),
            )
        })?;
        Ok(unsafe { cycles.filled() })
    }
}
