// SPDX-License-Identifier: MIT
//! Disc springs, against Schnorr's example 1, which is the size B45.

use crate::fixtures::*;
use jointstiff::*;

#[test]
fn one_disc() -> Result<()> {
    let force = disc::force(45.0, 22.4, 1.75, 3.05, 206_000.0, 0.65)?;

    assert_close(force, 2701.0, 1e-4);
    assert_close(DiscSize::lookup("DIN 2093 B 45")?.test_force, 3646.0, 1e-3);
    assert_eq!(disc::size_names().count(), 87);
    Ok(())
}

#[test]
fn a_stack_is_chosen_verified_and_studied() -> Result<()> {
    let mut stack = Disc::new()?;

    stack
        .set_text("designation", "B45")?
        .set("load.upper_force", 5402.0)?
        .set("duty.stroke", 6.0)?
        .set("friction.faces", 0.0)?
        .set("friction.edges", 0.0)?
        .apply_design(0)?;
    assert_close(stack.analyse()?.free_length, 48.0, 1e-12);
    assert_close(stack.at_force(5402.0)?.deflection, 6.5, 1e-3);
    assert!(stack.verdict()?.passed);

    let samples = Study::of_disc(&stack)
        .set_uniform("load.upper_force", 4402.0..=6402.0)?
        .add_result("stroke")?
        .run(4000, 1, 1)?;
    let shorter = samples.probability("stroke", LimitSide::Below, 6.5, 0.95)?;

    assert_close(shorter.probability, 0.5, 0.06);
    Ok(())
}

#[test]
fn a_stack_lies_under_the_head_of_a_joint() -> Result<()> {
    let mut joint = piston()?;
    let plain = joint.stiffness()?;

    joint
        .set_text("head_spring.designation", "A25")?
        .set("head_spring.parallel", 2.0)?
        .set("head_spring.series", 2.0)?;

    assert_close(joint.press_spring(End::Head, 0.0)?.free_length, 7.1, 1e-12);
    assert!(joint.stiffness()?.load_factor < plain.load_factor / 10.0);
    assert_eq!(joint.check(Check::SpringTravel)?.state, CheckState::Failed);
    Ok(())
}
