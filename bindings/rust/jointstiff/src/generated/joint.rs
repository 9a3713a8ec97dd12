// SPDX-License-Identifier: MIT
// Generated from joint.h by `make generate`.

use super::*;

handle! {
    /// One bolt and the parts that it clamps.
    ///
    /// Each setter checks its own arguments, and computing checks how they fit together, so their
    /// order is free. Catalogue values are defaults: an explicit value wins, whichever came first.
    /// The setters cover the usual inputs; [`Joint::set`] reaches them all.
    Joint = sys::jst_joint {
        new: sys::jst_joint_new,
        copy: sys::jst_joint_copy,
        free: sys::jst_joint_free,
        evaluate: sys::jst_joint_evaluate,
        sweep: sys::jst_joint_sweep,
    }
}

enumeration! {
    /// The two ends of a joint.
    End {
        /// Under the head, before the first layer.
        Head = sys::JST_END_HEAD,
        /// Under the nut, after the last layer.
        Nut = sys::JST_END_NUT,
    }
}

enumeration! {
    /// What holds the bolt's thread: the values of the input `far_end`.
    FarEnd {
        /// A nut.
        Nut = sys::JST_FAR_END_NUT,
        /// A tapped hole.
        Tapped = sys::JST_FAR_END_TAPPED,
    }
}

enumeration! {
    /// How an axial load is shared between bolt and parts: the values of `model.sharing`.
    Sharing {
        /// By the straight lines of the joint diagram; the default.
        Linear = sys::JST_SHARING_LINEAR,
        /// By the curve of the whole joint, solved with contact.
        Contact = sys::JST_SHARING_CONTACT,
    }
}

enumeration! {
    /// Where an axial load enters the parts: the values of `load_entry.kind`.
    LoadEntry {
        /// As a pressure where head and nut bear; the default.
        Bearing = sys::JST_LOAD_ENTRY_BEARING,
        /// As a shear on the outer cylinders of two parts.
        Rim = sys::JST_LOAD_ENTRY_RIM,
        /// As a pressure on a ring on the outer faces of two parts.
        Ring = sys::JST_LOAD_ENTRY_RING,
    }
}

enumeration! {
    /// One of the notes of a joint's results.
    JointNote {
        /// A modulus is so low that it may be in GPa.
        LowModulus = sys::JST_JOINT_NOTE_LOW_MODULUS,
        /// Head and nut are left out of a short bolt.
        ShortGrip = sys::JST_JOINT_NOTE_SHORT_GRIP,
        /// The model is meant for 60-degree threads.
        ThreadProfile = sys::JST_JOINT_NOTE_THREAD_PROFILE,
        /// Birger's sleeves are meant for narrow flanges.
        UncutCone = sys::JST_JOINT_NOTE_UNCUT_CONE,
        /// The paraboloid repairs a misprinted formula.
        RepairedFormula = sys::JST_JOINT_NOTE_REPAIRED_FORMULA,
        /// Wileman's fit was made for other proportions.
        OutsideFit = sys::JST_JOINT_NOTE_OUTSIDE_FIT,
        /// The VDI slope is too steep for so wide a flange.
        WideFlange = sys::JST_JOINT_NOTE_WIDE_FLANGE,
        /// The load factor is 1 or more.
        NeverOpens = sys::JST_JOINT_NOTE_NEVER_OPENS,
        /// One edge opens before the whole interface.
        Eccentric = sys::JST_JOINT_NOTE_ECCENTRIC,
        /// A gasket or a soft layer is outside the method.
        SoftLayer = sys::JST_JOINT_NOTE_SOFT_LAYER,
        /// VDI 2230 is meant for other sizes or classes.
        OutsideScope = sys::JST_JOINT_NOTE_OUTSIDE_SCOPE,
        /// A hot part counts with its room strength.
        RoomStrength = sys::JST_JOINT_NOTE_ROOM_STRENGTH,
        /// The interface exceeds the limiting size.
        WideInterface = sys::JST_JOINT_NOTE_WIDE_INTERFACE,
        /// A load opens the joint, or lifts an edge.
        Opens = sys::JST_JOINT_NOTE_OPENS,
        /// A load leaves the bolt slack.
        Slackens = sys::JST_JOINT_NOTE_SLACKENS,
        /// The fatigue formulas are out of their range.
        FatigueRange = sys::JST_JOINT_NOTE_FATIGUE_RANGE,
        /// The given tightening factor seems too low.
        WiderScatter = sys::JST_JOINT_NOTE_WIDER_SCATTER,
        /// An input has no bearing on the result.
        UnusedInput = sys::JST_JOINT_NOTE_UNUSED_INPUT,
        /// Assumed for a Unified thread.
        MetricTolerances = sys::JST_JOINT_NOTE_METRIC_TOLERANCES,
        /// Shigley's checks leave out some loads.
        AxialOnly = sys::JST_JOINT_NOTE_AXIAL_ONLY,
        /// n = 1 was assumed, which favours the clamp load.
        LoadAtFaces = sys::JST_JOINT_NOTE_LOAD_AT_FACES,
        /// A strength is above that of any material, or of the one named. Since 1.1.0.
        ImplausibleStrength = sys::JST_JOINT_NOTE_IMPLAUSIBLE_STRENGTH,
        /// A modulus, an expansion or a given stiffness is unlikely. Since 1.1.0.
        ImplausibleStiffness = sys::JST_JOINT_NOTE_IMPLAUSIBLE_STIFFNESS,
        /// A coefficient of friction is unlikely. Since 1.1.0.
        ImplausibleFriction = sys::JST_JOINT_NOTE_IMPLAUSIBLE_FRICTION,
        /// The parts contradict a figure of the interface or a bearing face. Since 1.1.0.
        ImplausibleGeometry = sys::JST_JOINT_NOTE_IMPLAUSIBLE_GEOMETRY,
        /// The tightening method cannot give so little scatter. Since 1.1.0.
        LowScatter = sys::JST_JOINT_NOTE_LOW_SCATTER,
        /// Less embedding is set than the thread alone gives. Since 1.1.0.
        LowEmbedding = sys::JST_JOINT_NOTE_LOW_EMBEDDING,
        /// A required safety is below 1. Since 1.1.0.
        LowSafety = sys::JST_JOINT_NOTE_LOW_SAFETY,
        /// A part counts with data of another material. Since 1.1.0.
        BorrowedData = sys::JST_JOINT_NOTE_BORROWED_DATA,
        /// The fatigue strength of tempered steel was assumed. Since 1.1.0.
        AssumedSteel = sys::JST_JOINT_NOTE_ASSUMED_STEEL,
        /// A washer acts as a spring on the side of the bolt. Since 1.1.0.
        SoftWasher = sys::JST_JOINT_NOTE_SOFT_WASHER,
        /// The clamp load suffices only if n is near the 1 that was assumed. Since 1.1.0.
        AssumedIntroduction = sys::JST_JOINT_NOTE_ASSUMED_INTRODUCTION,
        /// Heat may take more strength than the margin that is left. Since 1.1.0.
        HotMargin = sys::JST_JOINT_NOTE_HOT_MARGIN,
        /// Fatigue passes narrowly on a load factor that may be too low. Since 1.1.0.
        ConeMargin = sys::JST_JOINT_NOTE_CONE_MARGIN,
        /// A temperature is beyond what bolts are made for. Since 1.1.0.
        ExtremeTemperature = sys::JST_JOINT_NOTE_EXTREME_TEMPERATURE,
        /// Fatigue is judged in each load case alone. Since 1.1.0.
        SeparateCases = sys::JST_JOINT_NOTE_SEPARATE_CASES,
        /// The load cases would fail in fatigue if they formed one cycle. Since 1.1.0.
        OneCycle = sys::JST_JOINT_NOTE_ONE_CYCLE,
        /// Only the first load case counts in this result. Since 1.1.0.
        FirstCase = sys::JST_JOINT_NOTE_FIRST_CASE,
        /// The formula for the teeth's compliance is out of its range. Since 1.1.0.
        ThreadCompliance = sys::JST_JOINT_NOTE_THREAD_COMPLIANCE,
        /// The plates are thin enough to lever on the bolt. Since 1.1.0.
        ThinPlates = sys::JST_JOINT_NOTE_THIN_PLATES,
        /// The plates lever on the bolt. Since 1.1.0.
        Levering = sys::JST_JOINT_NOTE_LEVERING,
        /// NASA-STD-5020 allows a value only after tests. Since 1.1.0.
        NeedsTests = sys::JST_JOINT_NOTE_NEEDS_TESTS,
        /// The joint may fail in a way that the chosen code leaves out. Since 1.1.0.
        BeyondCode = sys::JST_JOINT_NOTE_BEYOND_CODE,
        /// The head is weaker than the thread. Since 1.1.0.
        ReducedLoadability = sys::JST_JOINT_NOTE_REDUCED_LOADABILITY,
        /// A countersunk head is taken as a flat face at half its height. Since 1.1.0.
        Countersunk = sys::JST_JOINT_NOTE_COUNTERSUNK,
        /// The nut has a prevailing torque, but none is given. Since 1.1.0.
        PrevailingTorque = sys::JST_JOINT_NOTE_PREVAILING_TORQUE,
        /// A sleeve is stressed beyond its yield strength. Since 1.1.0.
        SleeveYields = sys::JST_JOINT_NOTE_SLEEVE_YIELDS,
        /// The head is too low, or bears over a hole. Since 1.1.0.
        WeakBearing = sys::JST_JOINT_NOTE_WEAK_BEARING,
        /// The thread does not lock itself. Since 1.1.0.
        NotSelfLocking = sys::JST_JOINT_NOTE_NOT_SELF_LOCKING,
        /// A strength or a modulus is a guide value or an estimate. Since 1.1.0.
        GuideValues = sys::JST_JOINT_NOTE_GUIDE_VALUES,
        /// A spring under the head or the nut is beyond its formulas. Since 1.1.0.
        SpringRange = sys::JST_JOINT_NOTE_SPRING_RANGE,
    }
}

note!(
    JointNote,
    sys::jst_joint_note_name,
    sys::jst_joint_note_text
);

/// Describing a bolted joint.
impl Joint {
    /// Take the bolt's thread, head, length, modulus and class from the catalogue.
    ///
    /// The plain shank is the length less the thread length, and the rest of the grip is free
    /// thread. Computing reports a bolt that is too short for its nut, or whose shank is longer
    /// than the grip.
    ///
    /// - `designation`: Such as "ISO 4014 M12x50-8.8"; the class may be left out.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unknown`] if the catalogue has no such bolt.
    pub fn use_bolt(&mut self, designation: &str) -> Result<&mut Self> {
        let designation = c_text("designation", designation)?;
        to_result(unsafe { sys::jst_joint_use_bolt(self.raw.as_ptr(), designation.as_ptr()) })?;
        Ok(self)
    }

    /// Take the bolt's strengths and modulus from a strength class.
    ///
    /// - `strength_class`: Such as "10.9", "A2-70" or "SAE 5".
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unknown`] for an unknown class.
    pub fn use_class(&mut self, strength_class: &str) -> Result<&mut Self> {
        let strength_class = c_text("strength_class", strength_class)?;
        to_result(unsafe { sys::jst_joint_use_class(self.raw.as_ptr(), strength_class.as_ptr()) })?;
        Ok(self)
    }

    /// End the bolt in a standard nut of its own size, in place of a tapped hole.
    ///
    /// - `standard`: "ISO 4032" or "DIN 934".
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unknown`] for an unknown standard.
    pub fn use_nut(&mut self, standard: &str) -> Result<&mut Self> {
        let standard = c_text("standard", standard)?;
        to_result(unsafe { sys::jst_joint_use_nut(self.raw.as_ptr(), standard.as_ptr()) })?;
        Ok(self)
    }

    /// Put a standard steel washer of the bolt's size at one end.
    ///
    /// - `end`: The end. The layers keep their indices.
    /// - `standard`: "ISO 7089".
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unknown`] for an unknown end or standard.
    pub fn use_washer(&mut self, end: End, standard: &str) -> Result<&mut Self> {
        let standard = c_text("standard", standard)?;
        to_result(unsafe {
            sys::jst_joint_use_washer(self.raw.as_ptr(), enumerator(end), standard.as_ptr())
        })?;
        Ok(self)
    }

    /// Give the flange a clearance hole that follows the bolt's size.
    ///
    /// - `series`: The series of ISO 273.
    /// - `outer_diameter`: Outer diameter of the clamped parts, mm.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unknown`] for an unknown series; [`ErrorKind::Argument`] out of range.
    pub fn use_hole(&mut self, series: HoleSeries, outer_diameter: f64) -> Result<&mut Self> {
        to_result(unsafe {
            sys::jst_joint_use_hole(self.raw.as_ptr(), enumerator(series), outer_diameter)
        })?;
        Ok(self)
    }

    /// Set the thread.
    ///
    /// - `designation`: Such as "M12", "M12x1.25" or "1/2-13 UNC"; see [`Thread::lookup`].
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unknown`] if the text names no thread.
    pub fn set_thread(&mut self, designation: &str) -> Result<&mut Self> {
        let designation = c_text("designation", designation)?;
        to_result(unsafe { sys::jst_joint_set_thread(self.raw.as_ptr(), designation.as_ptr()) })?;
        Ok(self)
    }

    /// Set the head, or the nut that stands for it on a stud.
    ///
    /// - `kind`: The kind of head.
    /// - `height`: Its height, mm.
    /// - `bearing_diameter`: Outer diameter of its bearing face, mm.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unknown`] for an unknown kind; [`ErrorKind::Argument`] out of range.
    pub fn set_head(
        &mut self,
        kind: Head,
        height: f64,
        bearing_diameter: f64,
    ) -> Result<&mut Self> {
        to_result(unsafe {
            sys::jst_joint_set_head(
                self.raw.as_ptr(),
                enumerator(kind),
                height,
                bearing_diameter,
            )
        })?;
        Ok(self)
    }

    /// Add a plain section of the shank, counting from the head.
    ///
    /// The rest of the grip is free thread. Any section replaces a catalogue bolt's shank.
    ///
    /// - `length`: Its length within the grip, mm.
    /// - `diameter`: Its diameter, mm.
    /// - `bore`: Its bore, mm; 0 for a solid section.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`] out of range; [`ErrorKind::Geometry`] if the bore leaves no wall;
    /// [`ErrorKind::Limit`] past 256 sections.
    pub fn add_shank(&mut self, length: f64, diameter: f64, bore: f64) -> Result<&mut Self> {
        to_result(unsafe { sys::jst_joint_add_shank(self.raw.as_ptr(), length, diameter, bore) })?;
        Ok(self)
    }

    /// Remove all shank sections. A catalogue bolt gets its own back.
    pub fn clear_shanks(&mut self) -> Result<&mut Self> {
        to_result(unsafe { sys::jst_joint_clear_shanks(self.raw.as_ptr()) })?;
        Ok(self)
    }

    /// Set the bolt's modulus, which is also the nut's unless `nut.modulus` is set.
    ///
    /// - `modulus`: Young's modulus, MPa.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`] out of range.
    pub fn set_bolt_modulus(&mut self, modulus: f64) -> Result<&mut Self> {
        to_result(unsafe { sys::jst_joint_set_bolt_modulus(self.raw.as_ptr(), modulus) })?;
        Ok(self)
    }

    /// Set the bolt's own strengths, in place of those of a class.
    ///
    /// - `tensile_strength`: Least tensile strength, MPa.
    /// - `yield_strength`: Least yield strength, MPa.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`] out of range; [`ErrorKind::Geometry`] if yield exceeds tensile.
    pub fn set_bolt_strength(
        &mut self,
        tensile_strength: f64,
        yield_strength: f64,
    ) -> Result<&mut Self> {
        to_result(unsafe {
            sys::jst_joint_set_bolt_strength(self.raw.as_ptr(), tensile_strength, yield_strength)
        })?;
        Ok(self)
    }

    /// End the bolt in a nut, in place of a tapped hole.
    ///
    /// - `height`: The nut's height, mm.
    /// - `bearing_diameter`: Outer diameter of its bearing face, mm.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`] out of range.
    pub fn set_nut(&mut self, height: f64, bearing_diameter: f64) -> Result<&mut Self> {
        to_result(unsafe { sys::jst_joint_set_nut(self.raw.as_ptr(), height, bearing_diameter) })?;
        Ok(self)
    }

    /// End the bolt in a tapped hole, in place of a nut. The tapped part is not a layer.
    ///
    /// - `engaged_length`: Length of thread in the hole, mm.
    /// - `modulus`: Young's modulus of the tapped part, MPa.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`] out of range.
    pub fn set_tapped(&mut self, engaged_length: f64, modulus: f64) -> Result<&mut Self> {
        to_result(unsafe {
            sys::jst_joint_set_tapped(self.raw.as_ptr(), engaged_length, modulus)
        })?;
        Ok(self)
    }

    /// Set the hole and the outer diameter of every layer that has none of its own.
    ///
    /// - `hole_diameter`: Diameter of the hole, mm.
    /// - `outer_diameter`: Outer diameter, or that of the circle of equal area, mm.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`] out of range; [`ErrorKind::Geometry`] if the hole leaves no wall.
    pub fn set_flange(&mut self, hole_diameter: f64, outer_diameter: f64) -> Result<&mut Self> {
        to_result(unsafe {
            sys::jst_joint_set_flange(self.raw.as_ptr(), hole_diameter, outer_diameter)
        })?;
        Ok(self)
    }

    /// Add a clamped layer with the flange's diameters, counting from the head.
    ///
    /// - `thickness`: Its thickness, mm.
    /// - `modulus`: Young's modulus, MPa.
    /// - `poisson`: Poisson's ratio.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`] out of range; [`ErrorKind::Limit`] past 256 layers.
    pub fn add_layer(&mut self, thickness: f64, modulus: f64, poisson: f64) -> Result<&mut Self> {
        to_result(unsafe {
            sys::jst_joint_add_layer(self.raw.as_ptr(), thickness, modulus, poisson)
        })?;
        Ok(self)
    }

    /// Add a layer of a named material, with the flange's diameters.
    ///
    /// - `thickness`: Its thickness, mm.
    /// - `material`: Such as "steel" or "GJL-250".
    ///
    /// # Errors
    ///
    /// As [`Joint::add_layer`], or [`ErrorKind::Unknown`] for an unknown material.
    pub fn add_plate(&mut self, thickness: f64, material: &str) -> Result<&mut Self> {
        let material = c_text("material", material)?;
        to_result(unsafe {
            sys::jst_joint_add_plate(self.raw.as_ptr(), thickness, material.as_ptr())
        })?;
        Ok(self)
    }

    /// Add a layer with its own diameters, such as a sleeve or a spacer.
    ///
    /// - `thickness`: Its length along the bolt, mm.
    /// - `modulus`: Young's modulus, MPa.
    /// - `poisson`: Poisson's ratio.
    /// - `hole_diameter`: Its inner diameter, mm.
    /// - `outer_diameter`: Its outer diameter, mm.
    ///
    /// # Errors
    ///
    /// As [`Joint::add_layer`], or [`ErrorKind::Geometry`] if the hole leaves no wall.
    pub fn add_sleeve(
        &mut self,
        thickness: f64,
        modulus: f64,
        poisson: f64,
        hole_diameter: f64,
        outer_diameter: f64,
    ) -> Result<&mut Self> {
        to_result(unsafe {
            sys::jst_joint_add_sleeve(
                self.raw.as_ptr(),
                thickness,
                modulus,
                poisson,
                hole_diameter,
                outer_diameter,
            )
        })?;
        Ok(self)
    }

    /// Remove all layers. The washers stay.
    pub fn clear_layers(&mut self) -> Result<&mut Self> {
        to_result(unsafe { sys::jst_joint_clear_layers(self.raw.as_ptr()) })?;
        Ok(self)
    }

    /// Put a washer at one end. It is of steel unless its material or modulus is set by name.
    ///
    /// - `end`: The end. The layers keep their indices.
    /// - `thickness`: Its thickness, mm.
    /// - `hole_diameter`: Its inner diameter, mm.
    /// - `outer_diameter`: Its outer diameter, mm.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unknown`] for an unknown end; [`ErrorKind::Argument`] out of range;
    /// [`ErrorKind::Geometry`] if the hole leaves no wall.
    pub fn set_washer(
        &mut self,
        end: End,
        thickness: f64,
        hole_diameter: f64,
        outer_diameter: f64,
    ) -> Result<&mut Self> {
        to_result(unsafe {
            sys::jst_joint_set_washer(
                self.raw.as_ptr(),
                enumerator(end),
                thickness,
                hole_diameter,
                outer_diameter,
            )
        })?;
        Ok(self)
    }

    /// Set the coefficients of friction in tightening; of a range, its lower end.
    ///
    /// - `thread`: In the thread, 0 to 2.
    /// - `bearing`: Under the part that turns, 0 to 2.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Argument`] out of range.
    pub fn set_friction(&mut self, thread: f64, bearing: f64) -> Result<&mut Self> {
        to_result(unsafe { sys::jst_joint_set_friction(self.raw.as_ptr(), thread, bearing) })?;
        Ok(self)
    }

    /// List a joint's inputs.
    pub fn inputs() -> impl Iterator<Item = Quantity> {
        (0..).map_while(move |index| unsafe { Quantity::new(sys::jst_joint_input(index)) })
    }

    /// Set a numeric input, a choice or the length of a list by name.
    ///
    /// - `name`: Such as "flange.outer_diameter" or "layers\[1\].thickness".
    /// - `value`: In the input's unit.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unknown`] for an unknown name, index or enumerator; [`ErrorKind::Argument`] out
    /// of range; [`ErrorKind::Limit`] for too long a list.
    pub fn set(&mut self, name: &str, value: f64) -> Result<&mut Self> {
        let name = c_text("name", name)?;
        to_result(unsafe { sys::jst_joint_set(self.raw.as_ptr(), name.as_ptr(), value) })?;
        Ok(self)
    }

    /// Read the value in force of a numeric input, be it explicit or a default.
    ///
    /// - `name`: The input's name.
    ///
    /// # Returns
    ///
    /// In the input's unit.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unknown`] for an unknown name; [`ErrorKind::Missing`] if it has no value.
    pub fn get(&self, name: &str) -> Result<f64> {
        let name = c_text("name", name)?;
        let mut value = 0.0;
        to_result(unsafe { sys::jst_joint_get(self.raw.as_ptr(), name.as_ptr(), &mut value) })?;
        Ok(value)
    }

    /// Set a text input or a choice by name.
    ///
    /// - `name`: Such as "layers\[0\].material" or "model.member".
    /// - `text`: Such as "S355J0" or "shigley".
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unknown`] for an unknown name or text.
    pub fn set_text(&mut self, name: &str, text: &str) -> Result<&mut Self> {
        let name = c_text("name", name)?;
        let text = c_text("text", text)?;
        to_result(unsafe {
            sys::jst_joint_set_text(self.raw.as_ptr(), name.as_ptr(), text.as_ptr())
        })?;
        Ok(self)
    }

    /// Read a text input or a choice, in its standard spelling.
    ///
    /// - `name`: The input's name.
    ///
    /// # Returns
    ///
    /// The text.
    ///
    /// # Errors
    ///
    /// As [`Joint::get`].
    pub fn get_text(&self, name: &str) -> Result<String> {
        let name = c_text("name", name)?;
        let mut buffer = [0; TEXT_SIZE];
        to_result(unsafe {
            sys::jst_joint_get_text(
                self.raw.as_ptr(),
                name.as_ptr(),
                buffer.as_mut_ptr(),
                TEXT_SIZE,
            )
        })?;
        Ok(buffer.convert())
    }

    /// Forget an input's explicit value, so that its default, if any, applies again.
    ///
    /// - `name`: The input's name.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unknown`] for an unknown name.
    pub fn unset(&mut self, name: &str) -> Result<&mut Self> {
        let name = c_text("name", name)?;
        to_result(unsafe { sys::jst_joint_unset(self.raw.as_ptr(), name.as_ptr()) })?;
        Ok(self)
    }

    /// Tell an explicit value from a default.
    ///
    /// - `name`: The input's name.
    ///
    /// # Returns
    ///
    /// Where its value comes from.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unknown`] for an unknown name.
    pub fn origin(&self, name: &str) -> Result<Origin> {
        let name = c_text("name", name)?;
        let mut origin = sys::jst_origin::default();
        to_result(unsafe { sys::jst_joint_origin(self.raw.as_ptr(), name.as_ptr(), &mut origin) })?;
        Ok(origin.convert())
    }
}
