// SPDX-License-Identifier: MIT
//! Functions that take slices or give vectors.

use crate::fixtures::*;
use jointstiff::*;
use std::f64::consts::PI;

#[test]
fn a_grid_has_a_point_for_each_depth_and_radius() -> Result<()> {
    let model = MemberModel::ElasticUniform;
    let points = reference_joint()?.elastic_field(model, 1e4, &[3.0, 8.0, 40.0], &[8.0, 24.0])?;

    assert!(points
        .iter()
        .map(|point| point.inside)
        .eq([false, true, false].repeat(2)));
    assert!(points[1].axial_stress < 0.0);
    assert_close(points[4].axial_stress, points[1].axial_stress, 1e-3);
    Ok(())
}

#[test]
fn a_cone_of_45_degrees_widens_by_twice_its_depth() -> Result<()> {
    let outline = reference_joint()?.cone_outline(MemberModel::Bach, &[0.0, 5.0, 32.0])?;

    assert_eq!(outline, [19.0, 29.0, 19.0]);
    Ok(())
}

#[test]
fn samples_run_from_end_to_end() -> Result<()> {
    let sections = open_eye()?.sample(EyePart::Ring, 5)?;
    let shares = screw::turn_shares("M10", 8.0, 16.0, 210_000.0, 210_000.0, 8)?;

    assert_eq!(sections.len(), 5);
    assert_close(sections[0].position, -PI, 1e-12);
    assert_close(sections[4].position, PI, 1e-12);
    assert_close(shares.iter().sum(), 1.0, 1e-12);
    Ok(())
}

#[test]
fn a_circle_of_bolts_shares_pull_and_torque_evenly() -> Result<()> {
    let (x, y) = pattern::circle(4, 100.0, 0.0)?;
    let load = PartLoad {
        force_z: 8000.0,
        moment_z: 200_000.0,
        ..PartLoad::default()
    };
    let shares = pattern::loads(&x, &y, &load)?;

    assert_eq!(shares.len(), 4);
    for share in shares {
        assert_close(share.axial, 2000.0, 1e-12);
        assert_close(share.transverse, 1000.0, 1e-12);
    }
    Ok(())
}

#[test]
fn a_curve_gives_back_its_stiffnesses_and_their_models() -> Result<()> {
    let (bolt, member, knee) = (488_818.0, 3_885_994.0, 0.002);
    let elongation = Vec::from_iter((0..100).map(|i| f64::from(i) * 1e-4));
    let force = Vec::from_iter(elongation.iter().map(|&x| bolt * x + member * x.min(knee)));
    let found = fit::opening(&elongation, &force, 1)?;
    let joint = reference_joint()?;
    let bolts = fit::rank_bolt_models(&joint, found.bolt_stiffness)?;
    let members = fit::rank_member_models(&joint, found.member_stiffness)?;

    assert_close(found.opening_force, (bolt + member) * knee, 1e-9);
    assert_eq!((bolts[0].model, bolts.len()), (BoltModel::Birger, 8));
    assert_eq!(members[0].model, MemberModel::Bach);
    assert_within(members[0].deviation, 0.0, 1e-5);
    Ok(())
}

#[test]
fn a_result_serves_as_an_input() -> Result<()> {
    let section = CurvedSection::rectangle(50.0, 100.0, 20.0)?;

    assert_close(section.neutral_radius, 100.0 / 3_f64.ln(), 1e-12);
    assert_close(
        section.stress(4000.0, 0.0, section.inner_fibre)?,
        2.0,
        1e-12,
    );
    Ok(())
}

#[test]
fn load_cycles_at_the_crosshead_give_back_the_bolt() -> Result<()> {
    let force = Vec::from_iter((0..=80).map(|i| 1e3 * f64::from(20 - i32::abs(i % 40 - 20))));
    let stretch = |force: f64| force / 2e5 + force.min(1e4) / 25e5 + (force - 1e4).max(0.0) / 5e5;
    let travel = Vec::from_iter(force.iter().map(|&force| stretch(force)));
    let elongation = fit::remove_frame(&travel, &force, 2e5)?;
    let mut runs = Vec::new();

    for branch in fit::branches(&force)?.iter().filter(|branch| branch.rising) {
        let part = branch.first..=branch.last;
        let found = fit::opening(&elongation[part.clone()], &force[part], 1)?;

        runs.push(RigRun {
            closed_slope: found.closed_slope,
            open_slope: found.open_slope,
            ..RigRun::default()
        });
    }
    let result = fit::combine_runs(&runs, 1, Sensor::Crosshead, 2e5, 2e3)?;

    assert_eq!(runs.len(), 2);
    assert!((result.bolt_stiffness / 5e5 - 1.0).abs() < 1e-9);
    assert!((result.bolt_stiffness_error / 12500.0 - 1.0).abs() < 1e-6);
    Ok(())
}
