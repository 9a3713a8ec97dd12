// SPDX-License-Identifier: MIT
//! NASA-STD-5020B and Shigley's verdict, against hand figures.

use crate::fixtures::*;
use jointstiff::*;

#[test]
fn the_margins_of_nasa_std_5020() -> Result<()> {
    let mut joint = piston()?;

    joint
        .set("tightening.torque", 96_000.0)?
        .set("nasa.nut_factor", 0.2)?
        .set("nasa.preload_variation", 0.25)?
        .set("cases[0].clamp_load", 0.0)?;
    assert_close(joint.nasa_preloads()?.max_preload, 50_000.0, 1e-12);
    assert_close(
        joint.nasa_margins()?.separation_margin + 1.0,
        0.95 * 30_000.0 / (1.15 * 2.0 * 24_900.0),
        1e-12,
    );
    assert!(!joint.assess(Code::Nasa5020)?.verdict()?.passed);
    assert!(joint.assess(Code::Shigley)?.verdict()?.passed);
    Ok(())
}

#[test]
fn a_torque_test() -> Result<()> {
    let test = nasa::analyse_torque_test(&[900.0, 1100.0], 2000.0, 10.0)?;

    assert_close(test.nut_factor, 0.2, 1e-12);
    assert_close(test.upper_variation, 0.1, 1e-12);
    Ok(())
}
