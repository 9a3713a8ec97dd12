// SPDX-License-Identifier: MIT
// Generated from spring.h by `make generate`.

use super::*;

handle! {
    /// A helical spring, its loads and the duty that it is sized for.
    Spring = sys::jst_spring {
        new: sys::jst_spring_new,
        copy: sys::jst_spring_copy,
        free: sys::jst_spring_free,
        evaluate: sys::jst_spring_evaluate,
        sweep: sys::jst_spring_sweep,
    }
}

enumeration! {
    /// The kinds of helical spring.
    SpringKind {
        /// Pressed along its axis.
        Compression = sys::JST_SPRING_COMPRESSION,
        /// Pulled by two loops.
        Extension = sys::JST_SPRING_EXTENSION,
        /// Wound tighter by two legs.
        Torsion = sys::JST_SPRING_TORSION,
    }
}

enumeration! {
    /// The methods of checking. Each pairs its own stress with its own limit.
    SpringMethod {
        /// EN 13906, parts 1 to 3.
        En13906 = sys::JST_SPRING_EN13906,
        /// Shigley's Mechanical Engineering Design, chapter 10.
        Shigley = sys::JST_SPRING_SHIGLEY,
    }
}

enumeration! {
    /// The ends of a compression spring, with total coils nt and solid length Lc.
    SpringEnds {
        /// Shigley: nt = n, Lc = (nt + 1) d.
        Open = sys::JST_SPRING_ENDS_OPEN,
        /// Shigley: nt = n + 1, Lc = nt d.
        OpenGround = sys::JST_SPRING_ENDS_OPEN_GROUND,
        /// Shigley: nt = n + 2, Lc = (nt + 1) d.
        Closed = sys::JST_SPRING_ENDS_CLOSED,
        /// Shigley: nt = n + 2, Lc = nt d.
        ClosedGround = sys::JST_SPRING_ENDS_CLOSED_GROUND,
        /// EN 13906-1: nt = n + 2, Lc = nt dmax.
        ColdGround = sys::JST_SPRING_ENDS_COLD_GROUND,
        /// EN 13906-1: nt = n + 2, Lc = (nt + 1.5) dmax.
        ColdUnground = sys::JST_SPRING_ENDS_COLD_UNGROUND,
        /// EN 13906-1: nt = n + 1.5, Lc = (nt - 0.3) dmax.
        HotGround = sys::JST_SPRING_ENDS_HOT_GROUND,
        /// EN 13906-1: nt = n + 1.5, Lc = (nt + 1.1) dmax.
        HotUnground = sys::JST_SPRING_ENDS_HOT_UNGROUND,
        /// Closed and ground: nt = n + 1.5, Lc = nt d.
        Classical = sys::JST_SPRING_ENDS_CLASSICAL,
        /// The active coils alone: nt = n, Lc = n d.
        None = sys::JST_SPRING_ENDS_NONE,
    }
}

enumeration! {
    /// The factors on the shear stress 8 F D / (pi d^3), for the index w = D/d.
    SpringCorrection {
        /// A factor of 1.
        Uncorrected = sys::JST_SPRING_UNCORRECTED,
        /// 1 + 0.5/w.
        DirectShear = sys::JST_SPRING_DIRECT_SHEAR,
        /// (4w - 1)/(4w - 4) + 0.615/w; elasticity for a rectangle.
        Wahl = sys::JST_SPRING_WAHL,
        /// (w + 0.5)/(w - 0.75); elasticity for a rectangle.
        Bergstraesser = sys::JST_SPRING_BERGSTRAESSER,
        /// Solved on the section by elasticity; it corrects the rate too. Since 1.1.0.
        Elastic = sys::JST_SPRING_ELASTIC,
    }
}

enumeration! {
    /// How the ends of a compression spring are held, with the seating coefficient.
    SpringSeating {
        /// Both clamped and guided: 0.5.
        ParallelPlates = sys::JST_SPRING_PARALLEL_PLATES,
        /// One clamped, one pivoted and guided: 0.707.
        ClampedPivoted = sys::JST_SPRING_CLAMPED_PIVOTED,
        /// Both pivoted, or clamped but free to shift: 1.
        Pivoted = sys::JST_SPRING_PIVOTED,
        /// One clamped, one free: 2.
        ClampedFree = sys::JST_SPRING_CLAMPED_FREE,
        /// In a sleeve or on a rod, so that it cannot buckle.
        Guided = sys::JST_SPRING_GUIDED,
    }
}

enumeration! {
    /// One of a spring result's notes.
    SpringNote {
        /// The index is outside the method's range.
        Index = sys::JST_SPRING_NOTE_INDEX,
        /// So is the number of active coils.
        Coils = sys::JST_SPRING_NOTE_COILS,
        /// The moduli are not those of a metal.
        Modulus = sys::JST_SPRING_NOTE_MODULUS,
        /// Rules for round wire serve a rectangle.
        Rectangular = sys::JST_SPRING_NOTE_RECTANGULAR,
        /// The helix is too steep for the theory.
        Steep = sys::JST_SPRING_NOTE_STEEP,
        /// The spring is pressed solid.
        Solid = sys::JST_SPRING_NOTE_SOLID,
        /// It is shorter than it should work.
        BelowLeastLength = sys::JST_SPRING_NOTE_BELOW_LEAST_LENGTH,
        /// It buckles within its travel.
        Buckles = sys::JST_SPRING_NOTE_BUCKLES,
        /// It is driven too near its surge.
        Surge = sys::JST_SPRING_NOTE_SURGE,
        /// No forcing frequency is set.
        SurgeNotChecked = sys::JST_SPRING_NOTE_SURGE_NOT_CHECKED,
        /// The static limit is exceeded.
        Overstressed = sys::JST_SPRING_NOTE_OVERSTRESSED,
        /// The weakest place may be another.
        PlaceNotChecked = sys::JST_SPRING_NOTE_PLACE_NOT_CHECKED,
        /// The limit was read off a chart.
        Chart = sys::JST_SPRING_NOTE_CHART,
        /// The peak is above the duty's allowed stress.
        PeakStress = sys::JST_SPRING_NOTE_PEAK_STRESS,
        /// The spring comes loose.
        Slack = sys::JST_SPRING_NOTE_SLACK,
        /// A force is below the initial tension.
        Closed = sys::JST_SPRING_NOTE_CLOSED,
        /// The initial tension is hard to wind in.
        InitialTension = sys::JST_SPRING_NOTE_INITIAL_TENSION,
        /// A figure is unlike any wire's, or its grade's. Since 1.1.0.
        ImplausibleWire = sys::JST_SPRING_NOTE_IMPLAUSIBLE_WIRE,
        /// The fatigue data are of another wire. Since 1.1.0.
        BorrowedData = sys::JST_SPRING_NOTE_BORROWED_DATA,
        /// This spring can hardly be peened. Since 1.1.0.
        Peening = sys::JST_SPRING_NOTE_PEENING,
        /// Its proportions are outside both methods. Since 1.1.0.
        BeyondMethod = sys::JST_SPRING_NOTE_BEYOND_METHOD,
        /// A load or a limit reaches no check. Since 1.1.0.
        UncheckedInput = sys::JST_SPRING_NOTE_UNCHECKED_INPUT,
        /// It buckles if its ends can tilt. Since 1.1.0.
        AssumedSeating = sys::JST_SPRING_NOTE_ASSUMED_SEATING,
        /// A required safety is below 1. Since 1.1.0.
        LowSafety = sys::JST_SPRING_NOTE_LOW_SAFETY,
        /// An input has no bearing on the verdict. Since 1.1.0.
        UnusedInput = sys::JST_SPRING_NOTE_UNUSED_INPUT,
        /// Its bore or rod is too loose to guide it. Since 1.1.0.
        LooseGuide = sys::JST_SPRING_NOTE_LOOSE_GUIDE,
        /// Fatigue is checked for a limited life only. Since 1.1.0.
        AssumedLife = sys::JST_SPRING_NOTE_ASSUMED_LIFE,
        /// It needs a guide, whose size is not given. Since 1.1.0.
        AssumedGuide = sys::JST_SPRING_NOTE_ASSUMED_GUIDE,
    }
}

note!(
    SpringNote,
    sys::jst_spring_note_name,
    sys::jst_spring_note_text
);

/// Describing a helical spring.
impl Spring {
    /// Choose the kind of spring, a compression spring unless set.
    ///
    /// - `kind`: The kind.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`] for an unknown enumerator.
    pub fn set_kind(&mut self, kind: SpringKind) -> Result<&mut Self> {
        to_result(unsafe { sys::jst_spring_set_kind(self.raw.as_ptr(), enumerator(kind)) })?;
        Ok(self)
    }

    /// Choose the method of every check, EN 13906 unless set.
    ///
    /// - `method`: The method.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`] for an unknown enumerator.
    pub fn set_method(&mut self, method: SpringMethod) -> Result<&mut Self> {
        to_result(unsafe { sys::jst_spring_set_method(self.raw.as_ptr(), enumerator(method)) })?;
        Ok(self)
    }

    /// Make the wire round.
    ///
    /// - `diameter`: Its diameter d, mm.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`].
    pub fn set_round_wire(&mut self, diameter: f64) -> Result<&mut Self> {
        to_result(unsafe { sys::jst_spring_set_round_wire(self.raw.as_ptr(), diameter) })?;
        Ok(self)
    }

    /// Make the wire of a compression spring rectangular.
    ///
    /// Calculations take b/h from 0.25 to 4 and D/b from 3.
    ///
    /// - `width`: Its radial side b, mm.
    /// - `height`: Its axial side h, mm.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`].
    pub fn set_rectangular_wire(&mut self, width: f64, height: f64) -> Result<&mut Self> {
        to_result(unsafe {
            sys::jst_spring_set_rectangular_wire(self.raw.as_ptr(), width, height)
        })?;
        Ok(self)
    }

    /// Take moduli, density, strength and family from the catalogue, unless they are set.
    ///
    /// - `grade`: A grade of [`catalogue::wire_names`](crate::catalogue::wire_names), such as "DH"
    ///   or "A228".
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`] for an unknown grade.
    pub fn use_wire(&mut self, grade: &str) -> Result<&mut Self> {
        let grade = c_text("grade", grade)?;
        to_result(unsafe { sys::jst_spring_use_wire(self.raw.as_ptr(), grade.as_ptr()) })?;
        Ok(self)
    }

    /// Set the wire's elastic constants.
    ///
    /// - `modulus`: Young's modulus E, MPa.
    /// - `shear_modulus`: Shear modulus G, MPa.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Geometry`] unless G is below E.
    pub fn set_moduli(&mut self, modulus: f64, shear_modulus: f64) -> Result<&mut Self> {
        to_result(unsafe {
            sys::jst_spring_set_moduli(self.raw.as_ptr(), modulus, shear_modulus)
        })?;
        Ok(self)
    }

    /// Set the strength of a wire that is not in the catalogue.
    ///
    /// - `family`: Its family.
    /// - `tensile_strength`: Its least tensile strength Rm, MPa.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`] for an unknown enumerator.
    pub fn set_strength(&mut self, family: WireFamily, tensile_strength: f64) -> Result<&mut Self> {
        to_result(unsafe {
            sys::jst_spring_set_strength(self.raw.as_ptr(), enumerator(family), tensile_strength)
        })?;
        Ok(self)
    }

    /// Set the coils.
    ///
    /// `coils.outer_diameter` and `coils.total` can be set by name instead.
    ///
    /// - `mean_diameter`: Mean coil diameter D, mm.
    /// - `active_coils`: Number n of active coils. It includes what hooks and legs add, so those do
    ///   not change the rate.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`].
    pub fn set_coils(&mut self, mean_diameter: f64, active_coils: f64) -> Result<&mut Self> {
        to_result(unsafe {
            sys::jst_spring_set_coils(self.raw.as_ptr(), mean_diameter, active_coils)
        })?;
        Ok(self)
    }

    /// Choose the ends of a compression spring.
    ///
    /// Unless set they are closed and ground as the method counts them, or
    /// [`SpringEnds::Classical`] for a spring that has a duty and no coils yet.
    ///
    /// - `ends`: The ends.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`] for an unknown enumerator.
    pub fn set_ends(&mut self, ends: SpringEnds) -> Result<&mut Self> {
        to_result(unsafe { sys::jst_spring_set_ends(self.raw.as_ptr(), enumerator(ends)) })?;
        Ok(self)
    }

    /// Set the unloaded length.
    ///
    /// For a compression spring, `coils.pitch` or `coils.usable_travel` can be set by name instead.
    ///
    /// - `free_length`: L0, inside the loops for an extension spring, mm.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`].
    pub fn set_free_length(&mut self, free_length: f64) -> Result<&mut Self> {
        to_result(unsafe { sys::jst_spring_set_free_length(self.raw.as_ptr(), free_length) })?;
        Ok(self)
    }

    /// Say how a compression spring is held, between parallel plates unless set.
    ///
    /// - `seating`: The seating.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`] for an unknown enumerator.
    pub fn set_seating(&mut self, seating: SpringSeating) -> Result<&mut Self> {
        to_result(unsafe { sys::jst_spring_set_seating(self.raw.as_ptr(), enumerator(seating)) })?;
        Ok(self)
    }

    /// Choose the factor on reported stresses, Bergstraesser's unless set.
    ///
    /// Checks use the factor of their method instead; Shigley's takes Wahl's if that is chosen
    /// here.
    ///
    /// - `correction`: The factor.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`] for an unknown enumerator.
    pub fn set_correction(&mut self, correction: SpringCorrection) -> Result<&mut Self> {
        to_result(unsafe {
            sys::jst_spring_set_correction(self.raw.as_ptr(), enumerator(correction))
        })?;
        Ok(self)
    }

    /// Set the working forces of a compression or extension spring.
    ///
    /// - `lower_force`: F1, N.
    /// - `upper_force`: F2, N.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Geometry`] if F2 is below F1.
    pub fn set_forces(&mut self, lower_force: f64, upper_force: f64) -> Result<&mut Self> {
        to_result(unsafe {
            sys::jst_spring_set_forces(self.raw.as_ptr(), lower_force, upper_force)
        })?;
        Ok(self)
    }

    /// Set the working moments of a torsion spring, which wind it tighter.
    ///
    /// - `lower_moment`: M1, N mm.
    /// - `upper_moment`: M2, N mm.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Geometry`] if M2 is below M1.
    pub fn set_moments(&mut self, lower_moment: f64, upper_moment: f64) -> Result<&mut Self> {
        to_result(unsafe {
            sys::jst_spring_set_moments(self.raw.as_ptr(), lower_moment, upper_moment)
        })?;
        Ok(self)
    }

    /// Set the hooks of an extension spring.
    ///
    /// - `loop_radius`: Radius r1 of the loop, to the wire's centre, mm; D/2 for a full loop.
    /// - `bend_radius`: Radius r2 of the bend from body to loop, to the wire's centre, mm.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`].
    pub fn set_hooks(&mut self, loop_radius: f64, bend_radius: f64) -> Result<&mut Self> {
        to_result(unsafe {
            sys::jst_spring_set_hooks(self.raw.as_ptr(), loop_radius, bend_radius)
        })?;
        Ok(self)
    }

    /// Set the force that holds the coils of an extension spring together, 0 unless set.
    ///
    /// - `initial_tension`: Fi, N.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`].
    pub fn set_initial_tension(&mut self, initial_tension: f64) -> Result<&mut Self> {
        to_result(unsafe {
            sys::jst_spring_set_initial_tension(self.raw.as_ptr(), initial_tension)
        })?;
        Ok(self)
    }

    /// Set the flexing legs of a torsion spring, none unless set.
    ///
    /// - `first_length`: From the body to the load, mm; 0 for a clamped leg.
    /// - `second_length`: The same for the other leg, mm.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`].
    pub fn set_legs(&mut self, first_length: f64, second_length: f64) -> Result<&mut Self> {
        to_result(unsafe {
            sys::jst_spring_set_legs(self.raw.as_ptr(), first_length, second_length)
        })?;
        Ok(self)
    }

    /// List the inputs that can be reached by name.
    pub fn inputs() -> impl Iterator<Item = Quantity> {
        (0..).map_while(move |index| unsafe { Quantity::new(sys::jst_spring_input(index)) })
    }

    /// Set a number or an enumerator by name.
    ///
    /// - `name`: The input, such as "wire.diameter".
    /// - `value`: In the input's unit.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`] for an unknown name or enumerator.
    pub fn set(&mut self, name: &str, value: f64) -> Result<&mut Self> {
        let name = c_text("name", name)?;
        to_result(unsafe { sys::jst_spring_set(self.raw.as_ptr(), name.as_ptr(), value) })?;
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
        to_result(unsafe { sys::jst_spring_get(self.raw.as_ptr(), name.as_ptr(), &mut value) })?;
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
        to_result(unsafe { sys::jst_spring_unset(self.raw.as_ptr(), name.as_ptr()) })?;
        Ok(self)
    }

    /// Set the grade, or a choice by its name.
    ///
    /// - `name`: The input, such as "coils.ends".
    /// - `text`: Its value, such as "closed_ground".
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`] for an unknown name or text;
    /// [`ErrorKind::Limit`].
    pub fn set_text(&mut self, name: &str, text: &str) -> Result<&mut Self> {
        let name = c_text("name", name)?;
        let text = c_text("text", text)?;
        to_result(unsafe {
            sys::jst_spring_set_text(self.raw.as_ptr(), name.as_ptr(), text.as_ptr())
        })?;
        Ok(self)
    }

    /// Read the grade, or the name of a choice.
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
            sys::jst_spring_get_text(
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
        to_result(unsafe {
            sys::jst_spring_origin(self.raw.as_ptr(), name.as_ptr(), &mut origin)
        })?;
        Ok(origin.convert())
    }
}
