// SPDX-License-Identifier: MIT
//! Bad input gives an error, and never a panic.

use crate::fixtures::*;
use jointstiff::ErrorKind::{
    Argument, Geometry, Limit, Memory, Missing, Model, NoSolution, Unknown,
};
use jointstiff::*;

#[test]
fn each_status_has_its_kind_and_the_message_of_the_library() -> Result<()> {
    let mut joint = reference_joint()?;
    let before = joint.stiffness()?;

    assert_refused(joint.set_bolt_modulus(f64::NAN), Argument, "modulus");
    assert_refused(joint.set_flange(60.0, 55.0), Geometry, "55");
    assert_refused(joint.torque(1000.0), Missing, "friction");
    assert_refused(joint.set_thread("M12 \u{1F529}"), Unknown, "M12");
    assert_refused(joint.set_thread(&"M".repeat(200)), Limit, "128");
    assert_refused(open_eye()?.redundants(), Model, "open");
    assert_refused(catalogue::wire_standard_diameter(25.0), NoSolution, "25");
    assert_eq!(joint.stiffness()?, before);
    assert_eq!(
        format!("{Geometry} {}", ErrorKind::Version),
        "geometry version"
    );
    Ok(())
}

#[test]
fn a_nul_in_a_text_is_refused() -> Result<()> {
    let mut joint = reference_joint()?;

    assert_refused(
        joint.set_thread("M12\0x1"),
        Argument,
        "designation has a NUL at byte 3",
    );
    assert_refused(Thread::lookup("\0"), Argument, "NUL");
    assert_refused(joint.result("load_factor\0"), Argument, "NUL");
    assert_refused(
        joint.sweep(&[("\0", &[1.0])], &["load_factor"], 1),
        Argument,
        "NUL",
    );
    assert_refused(Study::of_joint(&joint).add_result("\0"), Argument, "NUL");
    assert!(catalogue::standard_size_names("ISO\0").is_err());
    Ok(())
}

#[test]
fn slices_must_agree_in_length() -> Result<()> {
    let (two, three) = ([16.0; 2], [16.0; 3]);
    let joint = reference_joint()?;
    let inputs = [
        ("layers[0].thickness", &two[..]),
        ("layers[1].thickness", &three),
    ];
    let mut output = [0.0; 1];

    assert_refused(
        fit::opening(&two, &three, 1),
        Argument,
        "force has 3 values",
    );
    assert_refused(fit::opening(&[], &[], 1), Argument, "0");
    assert_refused(
        pattern::loads(&three, &two, &PartLoad::default()),
        Argument,
        "y has 2",
    );
    assert_refused(
        joint.sweep(&inputs, &["load_factor"], 1),
        Argument,
        "layers[1]",
    );
    assert_refused(
        joint.sweep_into(&inputs[..1], &mut [("load_factor", &mut output)], 1),
        Argument,
        "load_factor has 1 values, but must have 2",
    );
    assert_eq!(output, [0.0]);
    Ok(())
}

#[test]
fn an_absurd_count_is_refused() -> Result<()> {
    let eye = open_eye()?;

    assert_refused(eye.sample(EyePart::Ring, usize::MAX), Memory, "no memory");
    assert_refused(pattern::circle(1_000_000, 100.0, 0.0), Limit, "1000000");
    assert_refused(eye.sample(EyePart::Ring, 0), Argument, "0");
    assert_refused(eye.evaluate(&[]), Argument, "0");
    Ok(())
}

#[test]
fn a_number_that_no_enumerator_has_is_refused() -> Result<()> {
    let mut joint = piston()?;

    // Cut to 32 bits, the second would be a valid one.
    for number in [99, 1 << 32, u64::MAX] {
        assert_eq!(u64::from(MemberModel::from(number)), number);
        assert_eq!(MemberModel::from(number).name(), "unknown");
        assert_eq!(Check::from(number).unit(), "unknown");
        assert_eq!(catalogue::thread_names(number.into()).count(), 0);
        assert_refused(joint.member_compliance(number.into()), Unknown, "model");
        assert_refused(joint.set_head(number.into(), 8.0, 18.0), Unknown, "head");
        assert_refused(joint.check(number.into()), Unknown, "check");
    }
    Ok(())
}
