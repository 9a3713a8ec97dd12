// SPDX-License-Identifier: MIT
//! The designs and assertions that the tests share.

use jointstiff::*;
use std::fmt::Debug;

#[track_caller]
pub fn assert_within(value: f64, expected: f64, tolerance: f64) {
    assert!(
        (value - expected).abs() <= tolerance,
        "{value} is not within {tolerance} of {expected}"
    );
}

#[track_caller]
pub fn assert_close(value: f64, expected: f64, fraction: f64) {
    assert_within(value, expected, fraction * expected.abs());
}

#[track_caller]
pub fn assert_refused(result: Result<impl Debug>, kind: ErrorKind, text: &str) {
    let error = result.unwrap_err();

    assert_eq!(error.kind(), kind, "{error}");
    assert!(error.to_string().contains(text), "{error}");
}

/// The reference joint of docs/stiffness.md.
pub fn reference_joint() -> Result<Joint> {
    let mut joint = Joint::new()?;

    joint
        .set_thread("M12")?
        .set_head(Head::Hex, 7.5, 19.0)?
        .add_shank(20.0, 12.0, 0.0)?
        .set_bolt_modulus(210_000.0)?
        .set_nut(10.0, 19.0)?
        .set_flange(12.2, 55.0)?
        .add_layer(16.0, 210_000.0, 0.3)?
        .add_layer(16.0, 210_000.0, 0.3)?;
    Ok(joint)
}

/// Example B1 of VDI 2230 (2015): a hydraulic piston on its rod.
pub fn piston() -> Result<Joint> {
    let mut joint = Joint::new()?;

    joint
        .set_thread("M12")?
        .use_class("10.9")?
        .set_head(Head::Socket, 12.0, 17.23)?
        .add_shank(24.0, 12.0, 0.0)?
        .set_bolt_modulus(205_000.0)?
        .set_tapped(18.0, 205_000.0)?
        .set("tapped.seat_diameter", 25.0)?
        .set_text("model.cones", "double")?
        .set_flange(13.5, 80.0)?
        .add_layer(42.0, 205_000.0, 0.3)?
        .set("layers[0].limiting_pressure", 1300.0)?
        .set("load_introduction.factor", 0.35)?
        .set_friction(0.1, 0.1)?
        .set("tightening.factor", 1.8)?
        .set("embedding.amount", 0.008)?
        .add_case(0.0, 24_900.0, 0.0, 0.0)?
        .set("cases[0].clamp_load", 1000.0)?;
    Ok(joint)
}

/// The open eye that docs/eye-bolts.md compares with.
pub fn open_eye() -> Result<Eye> {
    let mut eye = Eye::new()?;

    eye.set_ring(EyeKind::Open, 15.0, 8.9)?
        .set_shank(10.0, 8.9)?
        .set_material(200_000.0, 77_000.0, 190.0)?
        .set_load(500.0, 0.0)?;
    Ok(eye)
}

/// The duty of the safety valve's spring in docs/springs.md.
pub fn valve_duty() -> Result<Spring> {
    let mut spring = Spring::new()?;

    spring
        .set("wire.shear_modulus", 80_000.0)?
        .set_duty(90.0, 240.0, 25.0, 6.0, 500.0)?;
    Ok(spring)
}
