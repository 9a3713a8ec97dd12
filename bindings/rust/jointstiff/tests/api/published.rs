// SPDX-License-Identifier: MIT
//! Published examples and check values.

use crate::fixtures::*;
use jointstiff::*;

#[test]
fn the_reference_joint() -> Result<()> {
    let mut joint = reference_joint()?;

    assert_close(joint.bolt_stiffness_vdi2230_1986()?, 4.219e5, 2e-4);
    assert_close(joint.bolt_stiffness_birger()?, 4.888e5, 2e-4);
    assert_close(joint.member_stiffness_roetscher()?, 5.547e6, 2e-4);
    assert_close(joint.member_stiffness_vdi2230_2015()?, 2_580_898.0, 1e-5);
    assert_close(joint.member_stiffness_elastic_rigid()?, 2_504_250.0, 5e-3);

    let share = joint
        .set_models(BoltModel::Vdi2230_1986, MemberModel::Vdi2230_1986)?
        .share_load(7625.0, 5000.0)?;

    assert_close(share.load_factor, 0.104_412, 1e-5);
    assert_close(share.bolt_force, 8147.06, 1e-5);
    assert_close(share.opening_load, 8513.95, 1e-5);
    assert_eq!(share.state, JointState::Closed);
    assert_eq!(joint.share_load(7625.0, 9000.0)?.state, JointState::Open);
    Ok(())
}

#[test]
fn example_b1_of_vdi_2230() -> Result<()> {
    let joint = piston()?;
    let (stiffness, steps) = (joint.stiffness()?, joint.verify()?);

    // The guideline rounds as it goes, and takes preload and torque from its tables.
    for (value, printed) in [
        (stiffness.bolt_compliance, 2.95e-6),
        (stiffness.member_compliance, 0.363e-6),
        (steps.load_factor, 0.056),
        (steps.embedding_loss, 2415.0),
        (steps.required_min_preload, 26_921.0),
        (steps.required_max_preload, 48_458.0),
        (steps.permissible_preload, 64_800.0),
        (steps.equivalent_stress, 819.0),
        (steps.stress_amplitude, 8.3),
        (steps.torque, 108_000.0),
        (joint.check(Check::Yield)?.safety, 1.15),
        (joint.check(Check::HeadPressure)?.demand, 720.0),
    ] {
        assert_close(value, printed, 0.01);
    }
    Ok(())
}

#[test]
fn a_check_without_data_is_not_passed() -> Result<()> {
    let joint = piston()?;
    let verdict = joint.verdict()?;

    assert!(!verdict.passed && verdict.failed_checks.is_empty());
    assert_eq!(verdict.state, CheckState::NotMade);
    assert_eq!(Vec::from_iter(verdict.unmade_checks), [Check::Stripping]);
    assert!(joint.check_reason(Check::Stripping)?.contains("tapped."));
    for (check, outcome) in joint.checks()? {
        assert_eq!(
            outcome.safety.is_nan(),
            verdict.unmade_checks.contains(check)
        );
    }
    Ok(())
}

#[test]
fn the_open_eye() -> Result<()> {
    let eye = open_eye()?;
    let (ring, shank) = eye.peak_stress(BeamTheory::Curved)?;
    let analysis = eye.analyse()?;

    assert_within(eye.peak_stress(BeamTheory::Straight)?.0, 94.368, 5e-4);
    assert_within(ring, 127.839, 5e-4);
    assert_within(shank, 8.037, 5e-4);
    assert_within(analysis.safety, 1.49, 5e-3);
    assert_eq!(analysis.critical_part, EyePart::Ring);
    assert_eq!(Vec::from_iter(analysis.notes), [EyeNote::ThickRing]);
    Ok(())
}

#[test]
fn the_valve_spring() -> Result<()> {
    let mut spring = valve_duty()?;
    let sizing = spring.size()?;

    assert_within(sizing.least_wire_width, 2.708, 5e-4);
    assert_eq!((sizing.wire_width, sizing.active_coils), (2.8, 21.5));
    assert_within(sizing.free_length, 114.456, 5e-4);
    assert_within(sizing.stress, 467.72, 5e-3);
    assert!(sizing.notes.contains(SpringNote::PeakStress));
    assert_within(spring.apply_sizing()?.rate()?, 6.0293, 5e-5);
    Ok(())
}
