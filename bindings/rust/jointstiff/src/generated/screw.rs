// SPDX-License-Identifier: MIT
// Generated from screw.h by `make generate`.

use super::*;

enumeration! {
    /// One of the `notes` in the results for screws and their sizing.
    ScrewNote {
        /// The axial section overstates friction by over 1 %.
        SteepLead = sys::JST_SCREW_NOTE_STEEP_LEAD,
        /// The safety against slip is not above 2.
        LowSlipSafety = sys::JST_SCREW_NOTE_LOW_SLIP_SAFETY,
        /// A pipe thread counts as if it had no bore.
        SolidPipe = sys::JST_SCREW_NOTE_SOLID_PIPE,
        /// The nut has less than one full turn.
        PartTurn = sys::JST_SCREW_NOTE_PART_TURN,
        /// A torque that is not counted would overload it. Since 1.1.0.
        Torsion = sys::JST_SCREW_NOTE_TORSION,
        /// The flanks pass only with too tall a nut. Since 1.1.0.
        TallNut = sys::JST_SCREW_NOTE_TALL_NUT,
        /// A high stress in core or shank is not checked. Since 1.1.0.
        UncheckedCore = sys::JST_SCREW_NOTE_UNCHECKED_CORE,
        /// Too strong or stiff for a screw, or its class. Since 1.1.0.
        ImplausibleMaterial = sys::JST_SCREW_NOTE_IMPLAUSIBLE_MATERIAL,
        /// A friction cannot be relied on. Since 1.1.0.
        ImplausibleFriction = sys::JST_SCREW_NOTE_IMPLAUSIBLE_FRICTION,
        /// A required safety is below 1. Since 1.1.0.
        LowSafety = sys::JST_SCREW_NOTE_LOW_SAFETY,
        /// An input has no bearing on the verdict. Since 1.1.0.
        UnusedInput = sys::JST_SCREW_NOTE_UNUSED_INPUT,
        /// The nut is too thin or too low for its load. Since 1.1.0.
        WeakNut = sys::JST_SCREW_NOTE_WEAK_NUT,
    }
}

note!(
    ScrewNote,
    sys::jst_screw_note_name,
    sys::jst_screw_note_text
);

enumeration! {
    /// The section in which the flank's angle raises the friction.
    FlankSection {
        /// Through the axis: the usual simplification.
        Axial = sys::JST_FLANK_AXIAL,
        /// Across the helix: exact, which matters for steep leads.
        Normal = sys::JST_FLANK_NORMAL,
    }
}

results! {
    /// What it takes to turn a screw under load.
    ///
    /// Tightening is raising the load, and loosening is lowering it. Forces and torques are
    /// positive in the sense of tightening: a negative one must be applied to loosen the screw, and
    /// a positive one for loosening is what holds the load back.
    ScrewForces = sys::jst_screw_forces {
        /// Lead angle on the pitch diameter, rad.
        lead_angle: f64,
        /// Friction angle, with the wedging of the flank, rad.
        friction_angle: f64,
        /// Tightening force around the pitch circle, N.
        tightening_force: f64,
        /// Loosening force around the pitch circle, N.
        loosening_force: f64,
        /// Tightening torque in the thread alone, N mm.
        tightening_thread_torque: f64,
        /// Loosening torque in the thread alone, N mm.
        loosening_thread_torque: f64,
        /// Size of the friction torque on the collar, N mm.
        collar_torque: f64,
        /// Tightening torque of thread and collar, N mm.
        tightening_torque: f64,
        /// Loosening torque of thread and collar, N mm.
        loosening_torque: f64,
        /// Efficiency of the thread alone.
        tightening_thread_efficiency: f64,
        /// Efficiency as the load drives it; 0 if self-locking.
        loosening_thread_efficiency: f64,
        /// Efficiency of thread and collar.
        tightening_efficiency: f64,
        /// Efficiency as the load drives both; 0 if it cannot.
        loosening_efficiency: f64,
        /// `true` if the thread alone holds the load, else `false`.
        self_locking: bool,
        /// `true` if thread and collar hold the load, else `false`.
        holds_load: bool,
        /// Notes on validity.
        notes: Notes<ScrewNote>,
    }
}

results! {
    /// How unevenly a nut carries its load.
    NutLoad = sys::jst_nut_load {
        /// Turns in the nut, of which the last may be a part.
        turns: i64,
        /// Share of the load on the turn at the bearing face.
        first_turn_share: f64,
        /// Greatest load per length, over its mean.
        peak_ratio: f64,
        /// The rate lambda at which the load falls along the nut, 1/mm.
        decay: f64,
        /// Notes on validity.
        notes: Notes<ScrewNote>,
    }
}

/// Find the forces, torques and efficiencies of a screw, as an inclined plane.
///
/// - `thread`: Of any family and number of starts, such as "Tr24x15(P5)".
/// - `load`: The axial load, N.
/// - `friction`: The coefficient in the thread.
/// - `section`: Where the flank's angle is taken.
/// - `collar_friction`: The coefficient on the collar, or under the head; 0 for none.
/// - `collar_diameter`: The mean diameter on which the collar rubs, mm; 0 for none.
///
/// # Errors
///
/// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`] for the thread or the section;
/// [`ErrorKind::NoSolution`] if lead and friction angle add up to 90 degrees, so that the screw
/// jams.
pub fn turn(
    thread: &str,
    load: f64,
    friction: f64,
    section: FlankSection,
    collar_friction: f64,
    collar_diameter: f64,
) -> Result<ScrewForces> {
    check_version()?;
    let thread = c_text("thread", thread)?;
    let mut forces = sys::jst_screw_forces::default();
    to_result(unsafe {
        sys::jst_screw_turn(
            thread.as_ptr(),
            load,
            friction,
            enumerator(section),
            collar_friction,
            collar_diameter,
            &mut forces,
            size_of::<sys::jst_screw_forces>(),
        )
    })?;
    Ok(forces.convert())
}

/// Find the force of the hand on a wrench.
///
/// - `torque`: Of either sign, N mm.
/// - `arm`: From the screw's axis to the hand, mm.
///
/// # Returns
///
/// With the torque's sign, N.
///
/// # Errors
///
/// [`ErrorKind::Argument`].
pub fn hand_force(torque: f64, arm: f64) -> Result<f64> {
    check_version()?;
    let mut force = 0.0;
    to_result(unsafe { sys::jst_screw_hand_force(torque, arm, &mut force) })?;
    Ok(force)
}

/// Find how unevenly a nut carries the load of a bolt in tension.
///
/// The elastic distribution is that of Sopwith and Birger, with a thread compliance of
/// Yamamoto's type.
///
/// - `thread`: A metric or Unified thread, such as "M10".
/// - `engaged_length`: The height of the nut, mm.
/// - `outer_diameter`: Of the nut; for a hexagon the width across flats, mm.
/// - `bolt_modulus`: Young's modulus of the bolt, MPa.
/// - `nut_modulus`: Young's modulus of the nut, MPa.
///
/// # Errors
///
/// [`ErrorKind::Argument`]; [`ErrorKind::Unknown`] for the thread; [`ErrorKind::Geometry`] if
/// the nut is no wider than the thread; [`ErrorKind::Model`] for a profile other than 60
/// degrees.
pub fn nut_load(
    thread: &str,
    engaged_length: f64,
    outer_diameter: f64,
    bolt_modulus: f64,
    nut_modulus: f64,
) -> Result<NutLoad> {
    check_version()?;
    let thread = c_text("thread", thread)?;
    let mut load = sys::jst_nut_load::default();
    to_result(unsafe {
        sys::jst_screw_nut_load(
            thread.as_ptr(),
            engaged_length,
            outer_diameter,
            bolt_modulus,
            nut_modulus,
            &mut load,
            size_of::<sys::jst_nut_load>(),
        )
    })?;
    Ok(load.convert())
}

/// Find the share of the load on each turn of a nut, by the model of
/// [`screw::nut_load`](crate::screw::nut_load).
///
/// - `thread`: A metric or Unified thread, such as "M10".
/// - `engaged_length`: The height of the nut, mm.
/// - `outer_diameter`: Of the nut; for a hexagon the width across flats, mm.
/// - `bolt_modulus`: Young's modulus of the bolt, MPa.
/// - `nut_modulus`: Young's modulus of the nut, MPa.
/// - `count`: The number of shares to write.
///
/// # Returns
///
/// Fractions of the load, from the bearing face on. A turn beyond the nut has 0.
///
/// # Errors
///
/// As [`screw::nut_load`](crate::screw::nut_load).
pub fn turn_shares(
    thread: &str,
    engaged_length: f64,
    outer_diameter: f64,
    bolt_modulus: f64,
    nut_modulus: f64,
    count: usize,
) -> Result<Vec<f64>> {
    check_version()?;
    let thread = c_text("thread", thread)?;
    let mut shares = Room::<f64>::new(count)?;
    to_result(unsafe {
        sys::jst_screw_turn_shares(
            thread.as_ptr(),
            engaged_length,
            outer_diameter,
            bolt_modulus,
            nut_modulus,
            count,
            shares.as_mut_ptr(),
        )
    })?;
    Ok(unsafe { shares.filled() })
}
