// SPDX-License-Identifier: MIT
// Generated from spring_analysis.h by `make generate`.

use super::*;

results! {
    /// One point of a spring's characteristic.
    SpringPoint = sys::jst_spring_point {
        /// Force, at most the solid force; or moment, N or N mm.
        load: f64,
        /// Travel or wind-up from the unloaded state, mm or rad.
        travel: f64,
        /// Length of the spring, or of a torsion spring's body, mm.
        length: f64,
        /// Uncorrected stress in the coils, MPa.
        uncorrected_stress: f64,
        /// Stress in the coils, with the chosen correction, MPa.
        stress: f64,
        /// Work from the unloaded state, N mm.
        energy: f64,
        /// Notes on validity.
        notes: Notes<SpringNote>,
    }
}

results! {
    /// What every kind of spring has.
    SpringBody = sys::jst_spring_body {
        /// Spring index D/d, or D/b.
        index: f64,
        /// Outer diameter of the unloaded coils, mm.
        outer_diameter: f64,
        /// Inner diameter of the unloaded coils, mm.
        inner_diameter: f64,
        /// Active coils n.
        active_coils: f64,
        /// All coils; without hooks and legs.
        total_coils: f64,
        /// Factor on the reported stresses.
        stress_factor: f64,
        /// Notes on validity.
        notes: Notes<SpringNote>,
    }
}

results! {
    /// The lengths and limits of a compression spring.
    SpringCompression = sys::jst_spring_compression {
        /// Rate k, N/mm.
        rate: f64,
        /// Unloaded length L0, mm.
        free_length: f64,
        /// Pitch of the unloaded active coils, mm.
        pitch: f64,
        /// Solid length Lc, mm.
        solid_length: f64,
        /// Travel to the solid length, mm.
        solid_travel: f64,
        /// Force at the solid length, N.
        solid_force: f64,
        /// Corrected stress at the solid length, MPa.
        solid_stress: f64,
        /// Sum Sa of the gaps that should remain, mm.
        gap_sum: f64,
        /// Least working length Ln, mm.
        least_length: f64,
        /// Travel to the least working length, mm.
        usable_travel: f64,
        /// Force at the least working length, N.
        usable_force: f64,
        /// Growth of the diameter when solid, ends free to turn, mm.
        diameter_growth: f64,
        /// Growth of the diameter when solid, ends held, mm.
        held_diameter_growth: f64,
        /// Notes on validity.
        notes: Notes<SpringNote>,
    }
}

results! {
    /// A compression or extension spring at its two working forces.
    SpringWorking = sys::jst_spring_working {
        /// F1, at most the solid force, N.
        lower_force: f64,
        /// F2, at most the solid force, N.
        upper_force: f64,
        /// Travel at F1, mm.
        lower_travel: f64,
        /// Travel at F2, mm.
        upper_travel: f64,
        /// Length at F1, mm.
        lower_length: f64,
        /// Length at F2, mm.
        upper_length: f64,
        /// Corrected stress at F1, MPa.
        lower_stress: f64,
        /// Corrected stress at F2, MPa.
        upper_stress: f64,
        /// Travel from F1 to F2, mm.
        stroke: f64,
        /// Work from F1 to F2, N mm.
        work: f64,
        /// Work from the free length to F2, N mm.
        energy: f64,
        /// Notes on validity.
        notes: Notes<SpringNote>,
    }
}

results! {
    /// The sideways stability of a compression spring.
    SpringBuckling = sys::jst_spring_buckling {
        /// Longest stable free length; infinite if guided, mm.
        stable_length: f64,
        /// Travel at which it would buckle, or infinite, mm.
        travel: f64,
        /// Buckling travel over the travel at F2, or else to solid.
        safety: f64,
        /// Notes on validity.
        notes: Notes<SpringNote>,
    }
}

results! {
    /// The mass and the surge of a spring.
    SpringDynamics = sys::jst_spring_dynamics {
        /// Length of the wire, loops and legs included, mm.
        wire_length: f64,
        /// Mass of the whole spring, kg.
        mass: f64,
        /// Mass of the active coils, kg.
        active_mass: f64,
        /// Lowest natural frequency, both ends held, Hz.
        surge_frequency: f64,
        /// Surge frequency over load.frequency; infinite for 0, NaN if unset.
        surge_ratio: f64,
        /// Notes on validity.
        notes: Notes<SpringNote>,
    }
}

results! {
    /// The lengths and the initial tension of an extension spring.
    SpringExtension = sys::jst_spring_extension {
        /// Rate k, N/mm.
        rate: f64,
        /// Length of the closed coils, mm.
        body_length: f64,
        /// Unloaded length L0, inside the loops, mm.
        free_length: f64,
        /// Uncorrected stress of the initial tension, MPa.
        initial_stress: f64,
        /// Notes on validity.
        notes: Notes<SpringNote>,
    }
}

results! {
    /// The initial tension that coiling can give an extension spring.
    SpringTension = sys::jst_spring_tension {
        /// Least initial tension; 0 by EN 13906-2, N.
        least: f64,
        /// Greatest initial tension, N.
        greatest: f64,
        /// Notes on validity.
        notes: Notes<SpringNote>,
    }
}

results! {
    /// The stresses in the hooks of an extension spring at its upper force.
    SpringHooks = sys::jst_spring_hooks {
        /// Curvature factor of the loop.
        loop_factor: f64,
        /// Bending and tension inside the loop, MPa.
        loop_stress: f64,
        /// Curvature factor of the bend.
        bend_factor: f64,
        /// Shear inside the bend from body to loop, MPa.
        bend_stress: f64,
        /// Notes on validity.
        notes: Notes<SpringNote>,
    }
}

results! {
    /// A torsion spring at its two working moments.
    SpringTorsion = sys::jst_spring_torsion {
        /// Rate k, N mm/rad.
        rate: f64,
        /// Length of the unloaded, closed coils, mm.
        body_length: f64,
        /// Wind-up at M1, rad.
        lower_angle: f64,
        /// Wind-up at M2, rad.
        upper_angle: f64,
        /// Wind-up of the body alone at M2, rad.
        body_angle: f64,
        /// Corrected bending stress at M1, MPa.
        lower_stress: f64,
        /// Corrected bending stress at M2, MPa.
        upper_stress: f64,
        /// Mean diameter at M2, mm.
        wound_mean_diameter: f64,
        /// Inner diameter at M2, to clear the arbor, mm.
        wound_inner_diameter: f64,
        /// Length of the body at M2, mm.
        wound_length: f64,
        /// Work from M1 to M2, N mm.
        work: f64,
        /// Notes on validity.
        notes: Notes<SpringNote>,
    }
}

/// What a given spring does.
impl Spring {
    /// Give the rate, which needs only the wire, the coils and the moduli.
    ///
    /// It is G d^4 / (8 D^3 n). That of a torsion spring is E d^4 / (64 D n), or 5.7 % less by
    /// Shigley, who allows for friction.
    ///
    /// # Returns
    ///
    /// N/mm, or N mm/rad for a torsion spring.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Missing`] if an input is not set;
    /// [`ErrorKind::Geometry`] if inputs contradict each other; [`ErrorKind::Model`] for
    /// rectangular wire outside its limits.
    pub fn rate(&self) -> Result<f64> {
        let mut rate = 0.0;
        to_result(unsafe { sys::jst_spring_rate(self.raw.as_ptr(), &mut rate) })?;
        Ok(rate)
    }

    /// Give the corrected stress in the coils under a load, whatever the spring's length.
    ///
    /// - `load`: The force in the wire, N, or the moment on a torsion spring, N mm.
    ///
    /// # Returns
    ///
    /// Shear stress, or bending stress in a torsion spring, MPa.
    ///
    /// # Errors
    ///
    /// As [`Spring::rate`].
    pub fn stress(&self, load: f64) -> Result<f64> {
        let mut stress = 0.0;
        to_result(unsafe { sys::jst_spring_stress(self.raw.as_ptr(), load, &mut stress) })?;
        Ok(stress)
    }

    /// Load a spring. A compression spring stops at its solid length, with a note.
    ///
    /// - `load`: Force, N, or moment on a torsion spring, N mm.
    ///
    /// # Returns
    ///
    /// Its state.
    ///
    /// # Errors
    ///
    /// As [`Spring::rate`]; [`ErrorKind::Model`] for a moment that no wire could bear.
    pub fn at_load(&self, load: f64) -> Result<SpringPoint> {
        let mut point = sys::jst_spring_point::default();
        to_result(unsafe {
            sys::jst_spring_at_load(
                self.raw.as_ptr(),
                load,
                &mut point,
                size_of::<sys::jst_spring_point>(),
            )
        })?;
        Ok(point.convert())
    }

    /// Move a spring. A compression spring stops at its solid length, with a note.
    ///
    /// - `travel`: From the unloaded state, mm, or wind-up of a torsion spring, rad.
    ///
    /// # Returns
    ///
    /// Its state.
    ///
    /// # Errors
    ///
    /// As [`Spring::rate`]; [`ErrorKind::Argument`] for a wind-up that can only be degrees.
    pub fn at_travel(&self, travel: f64) -> Result<SpringPoint> {
        let mut point = sys::jst_spring_point::default();
        to_result(unsafe {
            sys::jst_spring_at_travel(
                self.raw.as_ptr(),
                travel,
                &mut point,
                size_of::<sys::jst_spring_point>(),
            )
        })?;
        Ok(point.convert())
    }

    /// Sample the characteristic at even steps of travel, for plotting.
    ///
    /// It ends at the solid length of a compression spring, and at the upper load of the other
    /// kinds.
    ///
    /// - `count`: Number of points, from 2 to a million.
    ///
    /// # Returns
    ///
    /// The points.
    ///
    /// # Errors
    ///
    /// As [`Spring::at_load`].
    pub fn characteristic(&self, count: usize) -> Result<Vec<SpringPoint>> {
        let mut points = Room::<sys::jst_spring_point>::new(count)?;
        to_result(unsafe {
            sys::jst_spring_characteristic(
                self.raw.as_ptr(),
                count,
                points.as_mut_ptr(),
                size_of::<sys::jst_spring_point>(),
            )
        })?;
        Ok(unsafe { points.filled() })
    }

    /// Give the proportions of the coils.
    ///
    /// # Errors
    ///
    /// As [`Spring::rate`].
    pub fn analyse_body(&self) -> Result<SpringBody> {
        let mut body = sys::jst_spring_body::default();
        to_result(unsafe {
            sys::jst_spring_analyse_body(
                self.raw.as_ptr(),
                &mut body,
                size_of::<sys::jst_spring_body>(),
            )
        })?;
        Ok(body.convert())
    }

    /// Give the lengths and limits of a compression spring.
    ///
    /// The gaps follow `gaps.rule`, and the growth with free ends EN 13906-1.
    ///
    /// # Errors
    ///
    /// As [`Spring::rate`]; [`ErrorKind::Model`] for another kind of spring.
    pub fn analyse_compression(&self) -> Result<SpringCompression> {
        let mut compression = sys::jst_spring_compression::default();
        to_result(unsafe {
            sys::jst_spring_analyse_compression(
                self.raw.as_ptr(),
                &mut compression,
                size_of::<sys::jst_spring_compression>(),
            )
        })?;
        Ok(compression.convert())
    }

    /// Give travels, lengths, stresses and work at the working forces.
    ///
    /// # Errors
    ///
    /// As [`Spring::rate`]; [`ErrorKind::Model`] for a torsion spring.
    pub fn analyse_working(&self) -> Result<SpringWorking> {
        let mut working = sys::jst_spring_working::default();
        to_result(unsafe {
            sys::jst_spring_analyse_working(
                self.raw.as_ptr(),
                &mut working,
                size_of::<sys::jst_spring_working>(),
            )
        })?;
        Ok(working.convert())
    }

    /// Check a compression spring for buckling, by Haringx's theory as in EN 13906-1.
    ///
    /// # Errors
    ///
    /// As [`Spring::rate`]; [`ErrorKind::Model`] for another kind of spring.
    pub fn check_buckling(&self) -> Result<SpringBuckling> {
        let mut buckling = sys::jst_spring_buckling::default();
        to_result(unsafe {
            sys::jst_spring_check_buckling(
                self.raw.as_ptr(),
                &mut buckling,
                size_of::<sys::jst_spring_buckling>(),
            )
        })?;
        Ok(buckling.convert())
    }

    /// Give the mass and the surge frequency, and compare that with `load.frequency`.
    ///
    /// It needs a grade or `wire.density`.
    ///
    /// # Errors
    ///
    /// As [`Spring::rate`].
    pub fn check_surge(&self) -> Result<SpringDynamics> {
        let mut dynamics = sys::jst_spring_dynamics::default();
        to_result(unsafe {
            sys::jst_spring_check_surge(
                self.raw.as_ptr(),
                &mut dynamics,
                size_of::<sys::jst_spring_dynamics>(),
            )
        })?;
        Ok(dynamics.convert())
    }

    /// Give the lengths of an extension spring.
    ///
    /// # Errors
    ///
    /// As [`Spring::rate`]; [`ErrorKind::Model`] for another kind of spring.
    pub fn analyse_extension(&self) -> Result<SpringExtension> {
        let mut extension = sys::jst_spring_extension::default();
        to_result(unsafe {
            sys::jst_spring_analyse_extension(
                self.raw.as_ptr(),
                &mut extension,
                size_of::<sys::jst_spring_extension>(),
            )
        })?;
        Ok(extension.convert())
    }

    /// Compare the initial tension with what coiling can give, by the chosen method.
    ///
    /// # Errors
    ///
    /// As [`Spring::rate`]; [`ErrorKind::Model`] for another kind of spring.
    pub fn check_initial_tension(&self) -> Result<SpringTension> {
        let mut tension = sys::jst_spring_tension::default();
        to_result(unsafe {
            sys::jst_spring_check_initial_tension(
                self.raw.as_ptr(),
                &mut tension,
                size_of::<sys::jst_spring_tension>(),
            )
        })?;
        Ok(tension.convert())
    }

    /// Give the stresses in the hooks, after Shigley.
    ///
    /// # Errors
    ///
    /// As [`Spring::rate`]; [`ErrorKind::Model`] for another kind of spring.
    pub fn analyse_hooks(&self) -> Result<SpringHooks> {
        let mut hooks = sys::jst_spring_hooks::default();
        to_result(unsafe {
            sys::jst_spring_analyse_hooks(
                self.raw.as_ptr(),
                &mut hooks,
                size_of::<sys::jst_spring_hooks>(),
            )
        })?;
        Ok(hooks.convert())
    }

    /// Give the wind-up, stresses and wound size of a torsion spring.
    ///
    /// # Errors
    ///
    /// As [`Spring::rate`]; [`ErrorKind::Model`] for another kind of spring, or a moment that no
    /// wire could bear.
    pub fn analyse_torsion(&self) -> Result<SpringTorsion> {
        let mut torsion = sys::jst_spring_torsion::default();
        to_result(unsafe {
            sys::jst_spring_analyse_torsion(
                self.raw.as_ptr(),
                &mut torsion,
                size_of::<sys::jst_spring_torsion>(),
            )
        })?;
        Ok(torsion.convert())
    }
}
