// SPDX-License-Identifier: MIT
//! Look-ups, listings and selections.

use crate::fixtures::*;
use jointstiff::*;

#[test]
fn a_thread_has_typed_fields() -> Result<()> {
    let thread = Thread::lookup("Tr24x15(P5) LH")?;

    assert_eq!(thread.family, ThreadFamily::Trapezoidal);
    assert_eq!(
        (thread.starts, thread.left_hand, thread.lead),
        (3, true, 15.0)
    );
    assert!(!Thread::lookup("M12")?.left_hand);
    Ok(())
}

#[test]
fn what_is_listed_can_be_looked_up() -> Result<()> {
    let sizes = Vec::from_iter(catalogue::standard_size_names("ISO 4032")?);

    assert!(sizes.contains(&"M12"));
    for size in sizes {
        assert!(Nut::lookup("ISO 4032", size)?.width > Thread::lookup(size)?.diameter);
    }
    assert!(catalogue::class_names().any(|class| class == "10.9"));
    assert_eq!(catalogue::class_nut("8.8")?, "8");
    Ok(())
}

#[test]
fn preferred_lengths_end_without_an_error() -> Result<()> {
    let lengths = catalogue::bolt_preferred_lengths("ISO 4014", "M12")?;

    assert!(lengths.contains(&50.0) && lengths.windows(2).all(|pair| pair[0] < pair[1]));
    assert_refused(
        catalogue::bolt_preferred_lengths("ISO 1", "M12"),
        ErrorKind::Unknown,
        "ISO 1",
    );
    Ok(())
}

#[test]
fn models_are_listed_with_name_and_source() -> Result<()> {
    let mut joint = Joint::new()?;

    assert_eq!(MemberModel::all().nth(8), Some(MemberModel::Wileman));
    assert!(MemberModel::Wileman.source().contains("Wileman"));
    for model in MemberModel::all() {
        joint.set_models(BoltModel::Plain, model)?;
        assert_eq!(joint.get_text("model.member")?, model.to_string());
    }
    Ok(())
}

#[test]
fn a_selection_names_its_size() -> Result<()> {
    let (series, case) = (ThreadSeries::MetricPreferred, AxialCase::Unloaded);
    let (size, sizing) = screw::select_axial(series, 10_000.0, 100.0, case)?;

    // It needs 100 mm2, and M12 has 84.3.
    assert_eq!(size, "M16");
    assert_within(sizing.provided, 157.0, 0.5);
    Ok(())
}

#[test]
fn a_selected_bolt_passes_and_the_smaller_one_does_not() -> Result<()> {
    let series = ThreadSeries::MetricPreferred;
    let mut joint = Joint::new()?;

    joint
        .use_nut("ISO 4032")?
        .use_hole(HoleSeries::Medium, 60.0)?
        .add_plate(40.0, "S355J0")?
        .set_friction(0.12, 0.12)?
        .set_tightening(TighteningMethod::Torque)?
        .set("embedding.amount", 0.008)?
        .add_case(0.0, 20_000.0, 0.0, 0.0)?;

    let (bolt, smaller, selection) = joint.select_bolt("ISO 4017", series, "8.8")?;
    let rejected = joint.use_bolt(&smaller)?.verdict()?;

    assert!(joint.use_bolt(&bolt)?.verdict()?.passed && !rejected.passed);
    assert_eq!(selection.smaller_check, Some(rejected.governing_check));

    Ok(())
}
