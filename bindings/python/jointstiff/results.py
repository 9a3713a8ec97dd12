# SPDX-License-Identifier: MIT
# Generated from the headers by `make generate`.
"""What calculations return, with a unit for each field."""

from dataclasses import dataclass

from . import _result as read
from . import enums
from ._result import Result
from .notes import Note


@dataclass(frozen=True, repr=False)
class ContactSummary(Result):
    """What holds for a whole joint at every preload.

    Attributes:
        total_compliance: Compliance of the whole joint, mm/N. It is the interference over the
            preload.
        bolt_compliance: Compliance of the bolt, mm/N. It includes head, thread, and nut or tapped
            part.
        member_compliance: Compliance of the washers and layers, mm/N. It is from their strain
            energy.
        bolt_stiffness: Stiffness of the bolt, N/mm.
        member_stiffness: Stiffness of the washers and layers, N/mm.
        connector_bolt_compliance: Bolt's compliance for a connector element, mm/N. That is a spring
            or beam that stands for the bolt in a larger finite-element model. The two connector
            compliances add up to the total.
        connector_member_compliance: Parts' compliance for a connector element, mm/N. It is the mean
            approach of the bearing faces, over the preload. An element that is coupled evenly to
            those faces sees it.
        thread_compliance: Compliance that the thread's teeth add, mm/N. It is part of the bolt's.
        load_factor: Load factor of a small load. It is negative if the bolt force falls at first.
        force_ratio: Bolt force over preload, at a load of one preload.
        opening_ratio: Opening load over preload. It is infinite if the joint never opens.
        slack_ratio: Slackening load over preload. It is minus infinity if the bolt never slackens.
        error_estimate: Estimated error, as a fraction. It covers the total compliance, and the bolt
            force over the greater of itself and the preload, for loads of up to two preloads either
            way.
        degree: Degree of the polynomials.
        unknowns: Number of unknowns.
        interface_count: Interfaces in the joint. That is one more than its layers and washers.
        notes: Notes on validity.
    """

    _struct = "jst_contact_summary"

    total_compliance: float = read.real("mm/N")
    bolt_compliance: float = read.real("mm/N")
    member_compliance: float = read.real("mm/N")
    bolt_stiffness: float = read.real("N/mm")
    member_stiffness: float = read.real("N/mm")
    connector_bolt_compliance: float = read.real("mm/N")
    connector_member_compliance: float = read.real("mm/N")
    thread_compliance: float = read.real("mm/N")
    load_factor: float = read.real()
    force_ratio: float = read.real()
    opening_ratio: float = read.real()
    slack_ratio: float = read.real()
    error_estimate: float = read.real()
    degree: int = read.whole()
    unknowns: int = read.whole()
    interface_count: int = read.whole()
    notes: tuple[Note, ...] = read.notes("joint")


@dataclass(frozen=True, repr=False)
class ContactShare(Result):
    """A whole joint at one preload and load.

    Attributes:
        bolt_force: Force in the bolt, N.
        clamp_force: Clamp force between the loaded parts, N. All other interfaces carry the bolt
            force.
        separation: Separation of the loaded surfaces, mm. It counts from the state without stress.
        secant_load_factor: Secant load factor. It is the rise of the bolt force over the load.
        tangent_load_factor: Tangent load factor. It is the slope of the bolt force toward a greater
            load.
        introduction_factor: Equivalent load introduction factor. With it, the straight line of this
            joint's compliances gives this bolt force.
        opening_load: Load at which the joint opens, N. It is infinite if there is none.
        slack_load: Load at which the bolt slackens, N. It is minus infinity if there is none.
        state: State of the loaded joint.
        notes: Notes on validity.
    """

    _struct = "jst_contact_share"

    bolt_force: float = read.real("N")
    clamp_force: float = read.real("N")
    separation: float = read.real("mm")
    secant_load_factor: float = read.real()
    tangent_load_factor: float = read.real()
    introduction_factor: float = read.real()
    opening_load: float = read.real("N")
    slack_load: float = read.real("N")
    state: enums.JointState = read.choice(enums.JointState)
    notes: tuple[Note, ...] = read.notes("joint")


@dataclass(frozen=True, repr=False)
class ContactZone(Result):
    """Where an interface is closed, at one preload and load.

    Attributes:
        depth: Depth of the interface, mm.
        inner_radius: Inner radius of the face that both bodies share, mm.
        outer_radius: Outer radius of that face, mm.
        clamp_force: Force that the interface carries, N.
        contact_inner_radius: Least radius of contact, mm. It is NaN if there is no force.
        contact_outer_radius: Greatest radius of contact, mm. It is NaN if there is no force.
        contact_area: Area of contact, mm2. There may be several rings of it between those radii.
        widest_gap: Widest gap, mm.
    """

    _struct = "jst_contact_zone"

    depth: float = read.real("mm")
    inner_radius: float = read.real("mm")
    outer_radius: float = read.real("mm")
    clamp_force: float = read.real("N")
    contact_inner_radius: float = read.real("mm")
    contact_outer_radius: float = read.real("mm")
    contact_area: float = read.real("mm2")
    widest_gap: float = read.real("mm")


@dataclass(frozen=True, repr=False)
class ContactRing(Result):
    """One of the cylinders of which the bodies are made, before they deform.

    Attributes:
        clamped: True for a washer or a layer; False for a piece of the bolt, the nut or the tapped
            part.
        inner_radius: Inner radius, mm.
        outer_radius: Outer radius, mm.
        depth: Depth of its top, mm. It is negative for the head.
        thickness: Thickness, mm.
        ring_count: Number of rings in the whole joint.
    """

    _struct = "jst_contact_ring"

    clamped: bool = read.flag()
    inner_radius: float = read.real("mm")
    outer_radius: float = read.real("mm")
    depth: float = read.real("mm")
    thickness: float = read.real("mm")
    ring_count: int = read.whole()


@dataclass(frozen=True, repr=False)
class CurvedSection(Result):
    """The section of a curved beam. It is also an input, so it will never grow.

    Attributes:
        area: Area, mm2.
        radius: Radius of the centroid, mm.
        neutral_radius: Radius of the fibre that pure bending leaves unstressed, mm.
        eccentricity: The first radius less the second, without cancellation, mm.
        inner_fibre: Position of the inner fibre, outward from the centroid, mm.
        outer_fibre: Position of the outer fibre, outward from the centroid, mm.
        notes: Notes on validity.
    """

    _struct = "jst_curved_section"

    area: float = read.real("mm2")
    radius: float = read.real("mm")
    neutral_radius: float = read.real("mm")
    eccentricity: float = read.real("mm")
    inner_fibre: float = read.real("mm")
    outer_fibre: float = read.real("mm")
    notes: tuple[Note, ...] = read.notes("curved")


@dataclass(frozen=True, repr=False)
class DiscSize(Result):
    """A standard disc spring of spring steel.

    Attributes:
        outer_diameter: Outer diameter, mm. Symbol: De.
        inner_diameter: Inner diameter, mm. Symbol: Di.
        thickness: Nominal thickness, mm. Symbol: t.
        reduced_thickness: Real thickness, mm. It is less than the nominal one with contact flats.
            Symbol: t'.
        free_height: Overall height without load, mm. Symbol: l0.
        cone_height: Travel to flat, mm. Symbol: h0.
        test_force: Force at three quarters of that travel, N.
        group: Group of the standard. It is 1 below 1.25 mm of thickness, 2 up to 6 mm, and 3 above.
    """

    _struct = "jst_disc_size"

    outer_diameter: float = read.real("mm")
    inner_diameter: float = read.real("mm")
    thickness: float = read.real("mm")
    reduced_thickness: float = read.real("mm")
    free_height: float = read.real("mm")
    cone_height: float = read.real("mm")
    test_force: float = read.real("N")
    group: int = read.whole()


@dataclass(frozen=True, repr=False)
class DiscStack(Result):
    """What a stack is like, whatever its load. Its forces are without friction.

    Attributes:
        free_length: Length without load, mm. Symbol: L0.
        flat_travel: Deflection that presses it flat, mm.
        test_force: Force at three quarters of that travel, N.
        flat_force: Force when flat, N.
        greatest_force: Greatest force on the way, N. Only tall discs reach it before they are flat.
        flat_stress: Stress at OM when flat, MPa. It is negative.
        friction_share: Share of the force that friction takes. Symbol: f.
        guide_rod: Thickest rod that leaves the usual clearance, mm.
        guide_bore: Narrowest bore that leaves the usual clearance, mm.
        mass: Mass, if it is of steel, kg.
        k1: Constant of the force. Symbol: K1.
        k2: First constant of the stresses. Symbol: K2.
        k3: Second constant of the stresses. Symbol: K3.
        k4: Constant of the contact flats. It is 1 without them. Symbol: K4.
        notes: Notes on validity.
    """

    _struct = "jst_disc_stack"

    free_length: float = read.real("mm")
    flat_travel: float = read.real("mm")
    test_force: float = read.real("N")
    flat_force: float = read.real("N")
    greatest_force: float = read.real("N")
    flat_stress: float = read.real("MPa")
    friction_share: float = read.real()
    guide_rod: float = read.real("mm")
    guide_bore: float = read.real("mm")
    mass: float = read.real("kg")
    k1: float = read.real()
    k2: float = read.real()
    k3: float = read.real()
    k4: float = read.real()
    notes: tuple[Note, ...] = read.notes("disc")


@dataclass(frozen=True, repr=False)
class DiscPoint(Result):
    """A stack at one deflection. The stresses are nominal, and tension is positive.

    Attributes:
        deflection: Deflection from the free length, mm.
        travel_share: Share of the travel to flat. Symbol: s/h0.
        length: Length, mm.
        force: Force without friction, N. Symbol: F.
        loading_force: Force with friction, while it is compressed, N.
        unloading_force: Force with friction, while it is released, N.
        rate: Slope of the force over the deflection, N/mm. Symbol: R.
        work: Work that is stored, N mm. Symbol: W.
        stress_om: Stress at OM, on the upper face, MPa.
        stress_i: Stress at I, the upper inner edge, MPa.
        stress_ii: Stress at II, the lower inner edge, MPa.
        stress_iii: Stress at III, the lower outer edge, MPa.
        stress_iv: Stress at IV, the upper outer edge, MPa.
        notes: Notes on validity.
    """

    _struct = "jst_disc_point"

    deflection: float = read.real("mm")
    travel_share: float = read.real()
    length: float = read.real("mm")
    force: float = read.real("N")
    loading_force: float = read.real("N")
    unloading_force: float = read.real("N")
    rate: float = read.real("N/mm")
    work: float = read.real("N mm")
    stress_om: float = read.real("MPa")
    stress_i: float = read.real("MPa")
    stress_ii: float = read.real("MPa")
    stress_iii: float = read.real("MPa")
    stress_iv: float = read.real("MPa")
    notes: tuple[Note, ...] = read.notes("disc")


@dataclass(frozen=True, repr=False)
class DiscCandidate(Result):
    """A stack that fails no check.

    Attributes:
        size: Standard size. It is the index for jst_disc_size_name().
        parallel: Discs nested in each set. Symbol: n.
        series: Sets in series. Symbol: i.
        outer_diameter: Outer diameter, mm. Symbol: De.
        free_length: Length without load, mm. Symbol: L0.
        stroke: Travel between the two forces, less what friction takes, mm.
        travel_share: Share of the travel to flat at the upper force.
        mass: Mass, if it is of steel, kg.
        passed: Whether it passes. If not, a check cannot be made, as for want of a strength.
        notes: Notes of its verdict.
    """

    _struct = "jst_disc_candidate"

    size: int | None = read.whole_or_none()
    parallel: int = read.whole()
    series: int = read.whole()
    outer_diameter: float = read.real("mm")
    free_length: float = read.real("mm")
    stroke: float = read.real("mm")
    travel_share: float = read.real()
    mass: float = read.real("kg")
    passed: bool = read.flag()
    notes: tuple[Note, ...] = read.notes("disc")


@dataclass(frozen=True, repr=False)
class ElasticStiffness(Result):
    """The clamped parts' stiffness, and how well it is known.

    Attributes:
        stiffness: Stiffness of the clamped parts, N/mm. The exact solution is slightly softer.
        error_estimate: Estimated error of the stiffness, as a fraction. It is a fraction of the
            stiffness, and at most the tolerance.
        degree: Degree of the polynomials.
        unknowns: Number of unknowns.
        notes: Notes on validity.
    """

    _struct = "jst_elastic_stiffness"

    stiffness: float = read.real("N/mm")
    error_estimate: float = read.real()
    degree: int = read.whole()
    unknowns: int = read.whole()
    notes: tuple[Note, ...] = read.notes("joint")


@dataclass(frozen=True, repr=False)
class ElasticPoint(Result):
    """Displacements and stresses at one point. Tension is positive.

    Attributes:
        inside: True in a part or on its surface; otherwise False, and the rest is NaN.
        radial_displacement: Displacement outwards, mm.
        axial_displacement: Displacement away from the head, against the far bearing face's mean,
            mm.
        radial_stress: Radial stress, MPa.
        hoop_stress: Hoop stress, MPa.
        axial_stress: Axial stress, MPa.
        shear_stress: Shear stress in the plane of radius and depth, MPa.
        equivalent_stress: Von Mises stress, MPa.
    """

    _struct = "jst_elastic_point"

    inside: bool = read.flag()
    radial_displacement: float = read.real("mm")
    axial_displacement: float = read.real("mm")
    radial_stress: float = read.real("MPa")
    hoop_stress: float = read.real("MPa")
    axial_stress: float = read.real("MPa")
    shear_stress: float = read.real("MPa")
    equivalent_stress: float = read.real("MPa")


@dataclass(frozen=True, repr=False)
class ElasticInterface(Result):
    """A face on which two parts of the joint touch.

    Attributes:
        interface_count: Interfaces in the whole joint: one more than its layers and washers.
        depth: Depth of the interface, mm.
        inner_radius: Inner radius of the face that both parts share, mm.
        outer_radius: Outer radius of that face, mm.
        lifts: True if the pressure turns to tension further out, otherwise False.
        lift_radius: Radius at which it does, or else the outer radius, mm.
        tensile_force: All the tension on the face, which real parts cannot carry, N.
        notes: Notes on validity.
    """

    _struct = "jst_elastic_interface"

    interface_count: int = read.whole()
    depth: float = read.real("mm")
    inner_radius: float = read.real("mm")
    outer_radius: float = read.real("mm")
    lifts: bool = read.flag()
    lift_radius: float = read.real("mm")
    tensile_force: float = read.real("N")
    notes: tuple[Note, ...] = read.notes("joint")


@dataclass(frozen=True, repr=False)
class EyeSection(Result):
    """The forces and stresses in one section.

    Attributes:
        position: Position of the cut, rad or mm. It is an angle on the ring, and a length on the
            shank.
        lateral: Place of the cut across the bolt axis, mm. It counts from the ring's centre to the
            centroid, toward pi/2.
        axial: Place of the cut along the bolt axis, mm. It counts from the ring's centre to the
            centroid, away from the shank.
        normal_force: Normal force at the cut, N. Tension is positive.
        shear_force: Shear force at the cut, N. It acts on the side nearer the attachment, toward
            the outer fibre.
        moment: Moment at the cut, N mm. It is positive if it puts the inner fibre in tension.
        inner_stress: Stress at the cut's inner fibre, MPa.
        outer_stress: Stress at the cut's outer fibre, MPa.
        shear_stress: Shear stress at the cut's centroid, MPa. It is the part in the ring's plane.
        notes: Notes on validity.
        across_force: Shear force across the ring's plane, N. Since 1.1.0.
        across_moment: Moment across the ring's plane, N mm. It is positive with tension on the
            positive side. Since 1.1.0.
        twisting_moment: Twisting moment at the cut, N mm. It is positive if it shears the inner
            fibre toward the positive side. Since 1.1.0.
    """

    _struct = "jst_eye_section"

    position: float = read.real("rad or mm")
    lateral: float = read.real("mm")
    axial: float = read.real("mm")
    normal_force: float = read.real("N")
    shear_force: float = read.real("N")
    moment: float = read.real("N mm")
    inner_stress: float = read.real("MPa")
    outer_stress: float = read.real("MPa")
    shear_stress: float = read.real("MPa")
    notes: tuple[Note, ...] = read.notes("eye")
    across_force: float = read.real("N")
    across_moment: float = read.real("N mm")
    twisting_moment: float = read.real("N mm")


@dataclass(frozen=True, repr=False)
class EyeFibre(Result):
    """The stresses at one fibre of one section.

    Attributes:
        normal_stress: Normal stress, with tension positive, MPa.
        shear_stress: Shear stress along the section, MPa. It has the sign of the shear force in the
            plane.
        von_mises: Von Mises stress, MPa.
        tresca: Tresca stress, MPa.
        notes: Notes on validity.
    """

    _struct = "jst_eye_fibre"

    normal_stress: float = read.real("MPa")
    shear_stress: float = read.real("MPa")
    von_mises: float = read.real("MPa")
    tresca: float = read.real("MPa")
    notes: tuple[Note, ...] = read.notes("eye")


@dataclass(frozen=True, repr=False)
class EyeAnalysis(Result):
    """The peak stresses, where they are, and the safety against yield.

    Attributes:
        safety: Safety of the critical part against yield. It is infinite under no load.
        largest_force: Pull that leaves the required safety, N. It acts at the same angle, and is 0
            if the preload alone leaves less.
        critical_part: Part with the highest equivalent stress.
        von_mises: Peak von Mises stress, MPa. It is taken over all parts.
        tresca: Peak Tresca stress, MPa. It is taken over all parts.
        ring_stress: Largest normal stress in the ring, MPa. It is a magnitude.
        ring_shear: Largest shear stress in the ring, MPa. It is a magnitude.
        ring_safety: Safety of the ring. It is the yield strength over the peak equivalent stress.
        ring_position: Critical section of the ring, rad.
        ring_fibre: Critical fibre of the ring, mm.
        shank_stress: Largest normal stress in the shank, MPa. It is a magnitude.
        shank_shear: Largest shear stress in the shank, MPa. It is a magnitude.
        shank_safety: Safety of the shank. It is the yield strength over the peak equivalent stress.
        shank_position: Critical section of the shank, mm. It is always at the clamped end.
        shank_fibre: Critical fibre of the shank, mm.
        notes: Notes on the analysis.
        ring_across: Critical point of the ring, across its plane, mm. Since 1.1.0.
        shank_across: Critical point of the shank, across the ring's plane, mm. Since 1.1.0.
    """

    _struct = "jst_eye_analysis"

    safety: float = read.real()
    largest_force: float = read.real("N")
    critical_part: enums.EyePart = read.choice(enums.EyePart)
    von_mises: float = read.real("MPa")
    tresca: float = read.real("MPa")
    ring_stress: float = read.real("MPa")
    ring_shear: float = read.real("MPa")
    ring_safety: float = read.real()
    ring_position: float = read.real("rad")
    ring_fibre: float = read.real("mm")
    shank_stress: float = read.real("MPa")
    shank_shear: float = read.real("MPa")
    shank_safety: float = read.real()
    shank_position: float = read.real("mm")
    shank_fibre: float = read.real("mm")
    notes: tuple[Note, ...] = read.notes("eye")
    ring_across: float = read.real("mm")
    shank_across: float = read.real("mm")


@dataclass(frozen=True, repr=False)
class EyeMovement(Result):
    """How a point of the ring moves against the clamped end of the shank.

    Attributes:
        radial: Displacement of the load point along the pull, mm. At any other point, it is the
            displacement outward.
        tangential: Displacement of the load point across the pull, mm. It is positive toward larger
            angles.
        lateral: Displacement of the load point across the bolt axis, mm. It is positive toward
            pi/2.
        axial: Displacement of the load point along the bolt axis, mm. It is positive away from the
            shank.
        rotation: Rotation of the load point, rad. It is positive in the sense of growing angles.
        ring_radial: The ring's part of the displacement along the pull, mm. It leaves out the
            shank.
        notes: Notes on the displacement.
        across: Displacement of the load point across the ring's plane, mm. Since 1.1.0.
    """

    _struct = "jst_eye_movement"

    radial: float = read.real("mm")
    tangential: float = read.real("mm")
    lateral: float = read.real("mm")
    axial: float = read.real("mm")
    rotation: float = read.real("rad")
    ring_radial: float = read.real("mm")
    notes: tuple[Note, ...] = read.notes("eye")
    across: float = read.real("mm")


@dataclass(frozen=True, repr=False)
class EyeMounting(Result):
    """The joint and the threaded section of a mounted eye.

    Attributes:
        axial_force: Axial part of the pull, N.
        bolt_force: Force in the thread, N.
        clamp_force: Force left in the joint, N.
        opening_force: Axial force that opens the joint, N. It is infinite if none does.
        tensile_stress: Tensile stress in the thread, MPa. It is the bolt force over the stress
            area.
        bending_stress: Bending stress in the thread, MPa. It comes from the moment at the clamped
            end of the shank.
        shear_stress: Shear stress in the thread, MPa. It comes from the transverse part of the
            pull, at the centroid.
        thread_safety: Safety of the thread. It is the yield strength over the equivalent stress on
            its surface.
        notes: Notes on the mounting.
        torsional_stress: Shear stress on the thread's surface, MPa. It comes from the torque and
            the force of a tilted pull. Since 1.1.0.
    """

    _struct = "jst_eye_mounting"

    axial_force: float = read.real("N")
    bolt_force: float = read.real("N")
    clamp_force: float = read.real("N")
    opening_force: float = read.real("N")
    tensile_stress: float = read.real("MPa")
    bending_stress: float = read.real("MPa")
    shear_stress: float = read.real("MPa")
    thread_safety: float = read.real()
    notes: tuple[Note, ...] = read.notes("eye")
    torsional_stress: float = read.real("MPa")


@dataclass(frozen=True, repr=False)
class EyeSize(Result):
    """The dimensions of a DIN 580 eye bolt.

    Attributes:
        thread_diameter: Major diameter of the thread, mm.
        inner_diameter: Inner diameter of the ring, mm. Symbol: d4.
        outer_diameter: Outer diameter of the ring, mm. Symbol: d3.
        wire_diameter: Diameter of the ring's section at the top, mm. Symbol: k.
        height: Height from the seat to the top of the ring, mm. Symbol: h.
        collar_diameter: Diameter of the collar, mm. Symbol: d2.
        collar_height: Height of the collar, mm. Symbol: e.
        held_angle: Arc of the ring within the collar, to either side, rad. It is a value for
            `ring.held_angle`. Since 1.1.0.
    """

    _struct = "jst_eye_size"

    thread_diameter: float = read.real("mm")
    inner_diameter: float = read.real("mm")
    outer_diameter: float = read.real("mm")
    wire_diameter: float = read.real("mm")
    height: float = read.real("mm")
    collar_diameter: float = read.real("mm")
    collar_height: float = read.real("mm")
    held_angle: float = read.real("rad")


@dataclass(frozen=True, repr=False)
class EyeLift(Result):
    """The pull on each eye of a lift, and the smallest eye of DIN 580 that is rated for it.

    Attributes:
        pull: Pull of a leg that bears, N. Not every leg need carry a share of the mass.
        vertical_force: Vertical part of the pull, N.
        horizontal_force: Horizontal part of the pull, N. It also squeezes the mass.
        size: Smallest size that is rated for the pull. It is the index for jst_eye_size_name().
        rated_load: Rated load of that size in the pull's direction, N. It is NaN if there is none.
        notes: Notes on the lift.
    """

    _struct = "jst_eye_lift"

    pull: float = read.real("N")
    vertical_force: float = read.real("N")
    horizontal_force: float = read.real("N")
    size: int | None = read.whole_or_none()
    rated_load: float = read.real("N")
    notes: tuple[Note, ...] = read.notes("eye")


@dataclass(frozen=True, repr=False)
class Bolt(Result):
    """The dimensions of a standard bolt.

    Attributes:
        head: Kind of head.
        diameter: Nominal diameter, mm.
        pitch: Pitch, mm.
        length: Length, mm. That of a countersunk screw includes its head.
        thread_length: Threaded length, at most the whole length, mm.
        head_height: Height of the head, mm.
        head_width: Width across flats, or diameter of a socket head, mm.
        bearing_diameter: Least outer diameter of the bearing face, mm.
        loadability: Loadability. The head bears this fraction of the thread's breaking load. Since
            1.1.0.
        countersink_angle: Angle of a countersunk head, rad. It is 0 for a flat bearing face. Since
            1.1.0.
    """

    _struct = "jst_bolt"

    head: enums.Head = read.choice(enums.Head)
    diameter: float = read.real("mm")
    pitch: float = read.real("mm")
    length: float = read.real("mm")
    thread_length: float = read.real("mm")
    head_height: float = read.real("mm")
    head_width: float = read.real("mm")
    bearing_diameter: float = read.real("mm")
    loadability: float = read.real()
    countersink_angle: float = read.real("rad")


@dataclass(frozen=True, repr=False)
class Nut(Result):
    """The dimensions of a standard nut.

    Attributes:
        height: Height, mm.
        width: Width across flats, mm.
        bearing_diameter: Least outer diameter of the bearing face, mm.
        chamfer_diameter: Greatest inner diameter of the bearing face, mm.
        thread_height: Height of the thread, without any locking insert, mm. Since 1.1.0.
        prevailing_torque: It has a prevailing torque, so it resists turning freely. Since
            True.True.False.
    """

    _struct = "jst_nut"

    height: float = read.real("mm")
    width: float = read.real("mm")
    bearing_diameter: float = read.real("mm")
    chamfer_diameter: float = read.real("mm")
    thread_height: float = read.real("mm")
    prevailing_torque: bool = read.flag()


@dataclass(frozen=True, repr=False)
class Washer(Result):
    """The dimensions of a standard washer.

    Attributes:
        thickness: Thickness, mm.
        hole_diameter: Inner diameter, mm.
        outer_diameter: Outer diameter, mm.
    """

    _struct = "jst_washer"

    thickness: float = read.real("mm")
    hole_diameter: float = read.real("mm")
    outer_diameter: float = read.real("mm")


@dataclass(frozen=True, repr=False)
class OpeningFit(Result):
    """What the curve of a preloaded joint shows. Errors are standard errors.

    Attributes:
        bolt_stiffness: Stiffness of one bolt, N/mm.
        member_stiffness: Stiffness of the parts that one bolt clamps, N/mm.
        opening_force: Opening force on one bolt, N.
        preload: Preload of one bolt, as these three imply, N.
        bolt_stiffness_error: Standard error of the bolt's stiffness, N/mm.
        member_stiffness_error: Standard error of the parts' stiffness, N/mm.
        opening_force_error: Standard error of the opening force, N.
        preload_error: Standard error of the preload, N.
        opening_elongation: Elongation at the knee, as recorded, mm.
        closed_slope: Slope of the whole rig before the knee, N/mm.
        open_slope: Slope of the whole rig after the knee, N/mm.
        residual: Root mean square of the rig's force off the lines, N.
        closed_points: Points fitted before the knee.
        open_points: Points fitted after the knee.
        notes: Notes on validity.
        closed_slope_error: Standard error of the slope before the knee, N/mm. Since 1.1.0.
        open_slope_error: Standard error of the slope after the knee, N/mm. Since 1.1.0.
    """

    _struct = "jst_opening_fit"

    bolt_stiffness: float = read.real("N/mm")
    member_stiffness: float = read.real("N/mm")
    opening_force: float = read.real("N")
    preload: float = read.real("N")
    bolt_stiffness_error: float = read.real("N/mm")
    member_stiffness_error: float = read.real("N/mm")
    opening_force_error: float = read.real("N")
    preload_error: float = read.real("N")
    opening_elongation: float = read.real("mm")
    closed_slope: float = read.real("N/mm")
    open_slope: float = read.real("N/mm")
    residual: float = read.real("N")
    closed_points: int = read.whole()
    open_points: int = read.whole()
    notes: tuple[Note, ...] = read.notes("fit")
    closed_slope_error: float = read.real("N/mm")
    open_slope_error: float = read.real("N/mm")


@dataclass(frozen=True, repr=False)
class SlopeFit(Result):
    """One line through a curve, for the whole rig.

    Attributes:
        slope: Slope of the line, N/mm.
        slope_error: Its standard error, N/mm.
        intercept: The line's force at no elongation, N.
        residual: Root mean square of the force off the line, N.
        points: Points fitted.
        notes: Notes on validity.
    """

    _struct = "jst_slope_fit"

    slope: float = read.real("N/mm")
    slope_error: float = read.real("N/mm")
    intercept: float = read.real("N")
    residual: float = read.real("N")
    points: int = read.whole()
    notes: tuple[Note, ...] = read.notes("fit")


@dataclass(frozen=True, repr=False)
class CombinedFit(Result):
    """Mean stiffnesses for one bolt from repeated runs.

    A scatter is the standard deviation between runs, an error the standard error of the mean. Those
    that rest on a single run are NaN, with a note.

    Attributes:
        bolt_stiffness: Stiffness of the bolt, from the slack runs, N/mm.
        member_stiffness: Stiffness of the parts: the difference of the other two, N/mm.
        joint_stiffness: Stiffness of bolt and parts, from the preloaded runs, N/mm.
        bolt_stiffness_scatter: Scatter of the bolt's stiffness, N/mm.
        member_stiffness_scatter: Scatter of one preloaded run less one slack run, N/mm.
        joint_stiffness_scatter: Scatter of the joint's stiffness, N/mm.
        bolt_stiffness_error: Standard error of the bolt's stiffness, N/mm.
        member_stiffness_error: Standard error of the parts' stiffness, N/mm.
        joint_stiffness_error: Standard error of the joint's stiffness, N/mm.
        notes: Notes on validity.
    """

    _struct = "jst_combined_fit"

    bolt_stiffness: float = read.real("N/mm")
    member_stiffness: float = read.real("N/mm")
    joint_stiffness: float = read.real("N/mm")
    bolt_stiffness_scatter: float = read.real("N/mm")
    member_stiffness_scatter: float = read.real("N/mm")
    joint_stiffness_scatter: float = read.real("N/mm")
    bolt_stiffness_error: float = read.real("N/mm")
    member_stiffness_error: float = read.real("N/mm")
    joint_stiffness_error: float = read.real("N/mm")
    notes: tuple[Note, ...] = read.notes("fit")


@dataclass(frozen=True, repr=False)
class ModelRank(Result):
    """How near one model comes to a measured stiffness.

    Attributes:
        model: The model.
        stiffness: Stiffness by that model, N/mm.
        deviation: That over the measured stiffness, less 1.
        notes: Notes on validity.
    """

    _struct = "jst_model_rank"

    model: enums.BoltModel | enums.MemberModel = read.choice()
    stiffness: float = read.real("N/mm")
    deviation: float = read.real()
    notes: tuple[Note, ...] = read.notes("joint")


@dataclass(frozen=True, repr=False)
class JointSpring(Result):
    """A joint's spring at room temperature, when the bolt is tightened to some force.

    Attributes:
        force: Force in the bolt, N.
        length: Length of the spring under that force, mm.
        deflection: Deflection of the spring under that force, mm.
        rate: Rate of the spring under that force, N/mm. It is infinite once the spring is flat.
        stress: Stress in the spring, MPa. That is the size of sigma OM in a disc, and the shear
            stress in a coil. It is NaN for a spring that is given by its rate.
        free_length: Length of the unloaded spring, mm.
        flat_travel: Travel of the spring until it is flat or solid, mm.
        usable_force: Force that takes the usable part of that travel, N. It is without friction.
        flat_force: Force that presses the spring flat or solid, N. It is without friction.
        friction_share: Share of the force that friction takes in either direction. Symbol: f.
        notes: Notes on validity.
    """

    _struct = "jst_joint_spring"

    force: float = read.real("N")
    length: float = read.real("mm")
    deflection: float = read.real("mm")
    rate: float = read.real("N/mm")
    stress: float = read.real("MPa")
    free_length: float = read.real("mm")
    flat_travel: float = read.real("mm")
    usable_force: float = read.real("N")
    flat_force: float = read.real("N")
    friction_share: float = read.real()
    notes: tuple[Note, ...] = read.notes("joint")


@dataclass(frozen=True, repr=False)
class Stiffness(Result):
    """A joint's stiffnesses by its chosen models, and its load factor (VDI 2230, step R3).

    Attributes:
        bolt_stiffness: Stiffness of the bolt, N/mm.
        member_stiffness: Stiffness of the clamped parts, N/mm.
        load_factor: The bolt's share of an axial load. Symbol: Phi.
        bolt_compliance: Compliance of the bolt, mm/N. Symbol: delta S.
        member_compliance: Compliance of the clamped parts, mm/N. Symbol: delta P.
        clamping_compliance: Compliance of the parts under eccentric clamping, mm/N. Symbol: delta
            P*.
        loading_compliance: Compliance of the parts under eccentric loading, mm/N. Symbol: delta
            P**.
        tapped_compliance: Compliance of a tapped part that the load relieves, mm/N. Symbol: delta
            Pzu.
        notes: Notes on validity.
        spring_compliance: Compliance of the springs under head and nut, mm/N. The bolt's stiffness
            and compliance include it. For discs it holds at the preload or torque that is set, and
            otherwise at half their usable force. Symbol: delta F. Since 1.1.0.
    """

    _struct = "jst_stiffness"

    bolt_stiffness: float = read.real("N/mm")
    member_stiffness: float = read.real("N/mm")
    load_factor: float = read.real()
    bolt_compliance: float = read.real("mm/N")
    member_compliance: float = read.real("mm/N")
    clamping_compliance: float = read.real("mm/N")
    loading_compliance: float = read.real("mm/N")
    tapped_compliance: float = read.real("mm/N")
    notes: tuple[Note, ...] = read.notes("joint")
    spring_compliance: float = read.real("mm/N")


@dataclass(frozen=True, repr=False)
class LoadShare(Result):
    """The forces in a preloaded joint under an axial load.

    Attributes:
        bolt_force: Tension in the bolt, N.
        clamp_force: Compression in the interface, N.
        load_factor: The bolt's share of the load while the joint is closed.
        opening_load: Axial load that opens the joint, N. It is infinite for a load factor of 1 or
            more.
        slack_load: Axial load that unloads the bolt, N. It is minus infinity for a load factor of 0
            or less.
        bolt_stretch: Stretch of the bolt under the preload, mm.
        member_shortening: Shortening of the parts under the preload, mm.
        state: State of the loaded joint.
        notes: Notes on validity.
    """

    _struct = "jst_load_share"

    bolt_force: float = read.real("N")
    clamp_force: float = read.real("N")
    load_factor: float = read.real()
    opening_load: float = read.real("N")
    slack_load: float = read.real("N")
    bolt_stretch: float = read.real("mm")
    member_shortening: float = read.real("mm")
    state: enums.JointState = read.choice(enums.JointState)
    notes: tuple[Note, ...] = read.notes("joint")


@dataclass(frozen=True, repr=False)
class Diagram(Result):
    """The points of the joint diagram, which draws force over displacement.

    The bolt's line runs from the origin through the apex, and the members' from the apex to the
    foot. The load stands upright between them. Where it enters inside the parts, those outside it
    count to the bolt's line, so the apex lies to the right of the bolt's own stretch.

    Attributes:
        apex_displacement: Where the lines of bolt and parts cross, mm.
        apex_force: Preload, N.
        foot_displacement: Where the line of the parts reaches zero, mm. The joint opens there.
        load_displacement: Where the load stands, mm.
        bolt_force: The load's end on the line of the bolt, N.
        clamp_force: The load's end on the line of the parts, N.
        notes: Notes on validity.
    """

    _struct = "jst_diagram"

    apex_displacement: float = read.real("mm")
    apex_force: float = read.real("N")
    foot_displacement: float = read.real("mm")
    load_displacement: float = read.real("mm")
    bolt_force: float = read.real("N")
    clamp_force: float = read.real("N")
    notes: tuple[Note, ...] = read.notes("joint")


@dataclass(frozen=True, repr=False)
class NasaPreloads(Result):
    """The range of the preload, after tightening and in service.

    Attributes:
        nominal_preload: Nominal initial preload (24), N. Symbol: Ppi-nom.
        max_initial_preload: Greatest initial preload (3), N. Symbol: Ppi-max.
        min_initial_preload: Least initial preload, for separation, N. It is (4) if that is
            critical, otherwise (5). Symbol: Ppi-min.
        relaxation_loss: Preload lost by relaxation, N. Symbol: Ppr.
        thermal_gain: Greatest thermal gain of preload, N. Symbol: Pdt-max.
        thermal_loss: Greatest thermal loss of preload, N. Symbol: Pdt-min.
        max_preload: Greatest preload in service (1), N. Symbol: Pp-max.
        min_preload: Least preload in service, for separation (2), N. Symbol: Pp-min.
        min_slip_preload: Least preload in service, for slip (2, 5), N.
        notes: Notes on validity.
    """

    _struct = "jst_nasa_preloads"

    nominal_preload: float = read.real("N")
    max_initial_preload: float = read.real("N")
    min_initial_preload: float = read.real("N")
    relaxation_loss: float = read.real("N")
    thermal_gain: float = read.real("N")
    thermal_loss: float = read.real("N")
    max_preload: float = read.real("N")
    min_preload: float = read.real("N")
    min_slip_preload: float = read.real("N")
    notes: tuple[Note, ...] = read.notes("joint")


@dataclass(frozen=True, repr=False)
class NasaIntroduction(Result):
    """The two load-introduction factors that follow from the loading planes.

    Attributes:
        geometric: Geometric load-introduction factor (37). Symbol: n.
        stiffness_based: Stiffness-based load-introduction factor (53, 56). Symbol: n.
        notes: Notes on validity.
    """

    _struct = "jst_nasa_introduction"

    geometric: float = read.real()
    stiffness_based: float = read.real()
    notes: tuple[Note, ...] = read.notes("joint")


@dataclass(frozen=True, repr=False)
class NasaMargins(Result):
    """The margins of safety, each from the load case that is worst for it, and what they rest on.

    A margin passes at 0 or more. It is infinite if there is no such load, and NaN if its check was
    not made. A load that needs an unknown strength is NaN too.

    Attributes:
        stiffness_factor: Stiffness factor (9). Symbol: phi.
        introduction_factor: Load-introduction factor in force. Symbol: n.
        tensile_allowable: Allowable ultimate tension of bolt and threads, N. Symbol: Ptu-allow.
        yield_allowable: Allowable yield tension (18), N. Symbol: Pty-allow.
        shear_allowable: Allowable ultimate shear in one plane (12, 13), N. Symbol: Psu-allow.
        bending_allowable: Bending moment that alone breaks the bolt in that plane, N mm.
        separation_load: Load that separates the joint at its greatest preload (11), N.
        rupture_load: Load that breaks the bolt of a closed joint (10), N.
        yield_load: Load that yields the bolt of a closed joint (17), N.
        separation_margin: Margin against separation (19).
        ultimate_margin: Margin of ultimate tension.
        ultimate_equation: Equation of the ultimate margin. It is 6 if the joint separates first,
            otherwise 7.
        yield_margin: Margin against yield.
        yield_equation: Equation of the yield margin. It is 15 if the joint separates first or yield
            is not critical, otherwise 16.
        shear_margin: Margin of ultimate shear (14).
        interaction_margin: Margin of tension, shear and bending together.
        interaction_equation: Equation of the interaction margin. It is 20 or 21 for a shank in the
            shear plane, and 22 or 23 for a thread.
        slip_margin: Margin against slip (86), even if that is not critical.
        notes: Notes on validity.
    """

    _struct = "jst_nasa_margins"

    stiffness_factor: float = read.real()
    introduction_factor: float = read.real()
    tensile_allowable: float = read.real("N")
    yield_allowable: float = read.real("N")
    shear_allowable: float = read.real("N")
    bending_allowable: float = read.real("N mm")
    separation_load: float = read.real("N")
    rupture_load: float = read.real("N")
    yield_load: float = read.real("N")
    separation_margin: float = read.real()
    ultimate_margin: float = read.real()
    ultimate_equation: int = read.whole()
    yield_margin: float = read.real()
    yield_equation: int = read.whole()
    shear_margin: float = read.real()
    interaction_margin: float = read.real()
    interaction_equation: int = read.whole()
    slip_margin: float = read.real()
    notes: tuple[Note, ...] = read.notes("joint")


@dataclass(frozen=True, repr=False)
class NasaTorqueTest(Result):
    """What measured preloads give for the inputs (31 to 36).

    Attributes:
        mean_preload: Mean of the preloads, N. Symbol: Ppi-nom.
        deviation: Standard deviation of the preloads, N.
        nut_factor: Nut factor. It is the value for `nasa.nut_factor`. Symbol: K.
        upper_variation: Variation up to the greatest preload measured.
        lower_variation: Variation down to the least preload measured.
        statistical_variation: Variation that holds 90 % of all preloads with 95 % confidence.
        preload_variation: Greatest of the three variations. It is the value for
            `nasa.preload_variation`.
        notes: Notes on validity.
    """

    _struct = "jst_nasa_torque_test"

    mean_preload: float = read.real("N")
    deviation: float = read.real("N")
    nut_factor: float = read.real()
    upper_variation: float = read.real()
    lower_variation: float = read.real()
    statistical_variation: float = read.real()
    preload_variation: float = read.real()
    notes: tuple[Note, ...] = read.notes("joint")


@dataclass(frozen=True, repr=False, kw_only=True)
class PartLoad(Result):
    """The load on a part. This input never grows.

    The axes are right-handed: x and y lie in the interface, and z points from it into the part, so
    that a force along z pulls on the bolts.

    Attributes:
        force_x: Force along x, N.
        force_y: Force along y, N.
        force_z: Force along z, N.
        moment_x: Moment about x, N mm.
        moment_y: Moment about y, N mm.
        moment_z: Moment about z, N mm.
        x: Where the force acts, mm.
        y: Where the force acts, mm.
        z: Its height above the interface, mm.
    """

    _struct = "jst_part_load"

    force_x: float = read.zero_unless_given("N")
    force_y: float = read.zero_unless_given("N")
    force_z: float = read.zero_unless_given("N")
    moment_x: float = read.zero_unless_given("N mm")
    moment_y: float = read.zero_unless_given("N mm")
    moment_z: float = read.zero_unless_given("N mm")
    x: float = read.zero_unless_given("mm")
    y: float = read.zero_unless_given("mm")
    z: float = read.zero_unless_given("mm")


@dataclass(frozen=True, repr=False)
class BoltLoad(Result):
    """One bolt's share of the load on a part.

    Attributes:
        axial: Axial load, positive in tension, N.
        transverse_x: Transverse load along x, N.
        transverse_y: Transverse load along y, N.
        transverse: Their resultant, N.
    """

    _struct = "jst_bolt_load"

    axial: float = read.real("N")
    transverse_x: float = read.real("N")
    transverse_y: float = read.real("N")
    transverse: float = read.real("N")


@dataclass(frozen=True, repr=False)
class Assembly(Result):
    """The range of preload that tightening gives, and its torque (steps R1, R7 and R13).

    Attributes:
        tightening_factor: Tightening factor. It is the scatter of the preload. Symbol: alpha A.
        permissible_preload: Permissible assembly preload, N. It holds at the least friction.
            Symbol: FMzul.
        max_preload: Greatest assembly preload, N. It is FMzul, unless a preload or a torque is
            given.
        min_preload: Least assembly preload, N.
        torque: Tightening torque, N mm. It is that for the drawing, with any prevailing torque.
            Symbol: MA.
        thread_torque: Torque in the thread, N mm. It holds at the greatest preload. Symbol: MG.
        section_diameter: Diameter of the weakest section, mm. Symbol: d0.
        section_area: Area of the weakest section, mm2. Symbol: A0.
        notes: Notes on validity.
    """

    _struct = "jst_assembly"

    tightening_factor: float = read.real()
    permissible_preload: float = read.real("N")
    max_preload: float = read.real("N")
    min_preload: float = read.real("N")
    torque: float = read.real("N mm")
    thread_torque: float = read.real("N mm")
    section_diameter: float = read.real("mm")
    section_area: float = read.real("mm2")
    notes: tuple[Note, ...] = read.notes("joint")


@dataclass(frozen=True, repr=False)
class Verification(Result):
    """The forces and stresses of a verification.

    While the check of slip is not made, the clamp load for it and the three required values are
    NaN.

    Attributes:
        tightening_factor: Tightening factor. Symbol: alpha A. Step R1. Over load cases: same.
        transverse_load: Resultant transverse load, N. Symbol: FQ. Step R2. Over load cases:
            greatest.
        slip_clamp_load: Clamp load for friction grip, N. Symbol: FKQ. Step R2. Over load cases:
            greatest.
        sealing_clamp_load: Clamp load for sealing, or as specified, N. Symbol: FKP. Step R2. Over
            load cases: greatest.
        opening_clamp_load: Clamp load that keeps both edges shut, N. Symbol: FKA. Step R2. Over
            load cases: greatest.
        required_clamp_load: Required clamp load, N. Symbol: FKerf. Step R2. Over load cases:
            greatest.
        load_factor: The bolt's share of an axial load. With contact, it is FSA over FA at the
            greatest preload. Symbol: Phi. Step R3. Over load cases: greatest.
        added_bolt_load: Load added to the bolt, N. Symbol: FSA. Step R3. Over load cases: greatest.
        relief: Relief of the clamped parts, N. Symbol: FPA. Step R3. Over load cases: greatest.
        embedding: Amount of embedding of the faces, mm. Symbol: fZ. Step R4. Over load cases: same.
        embedding_loss: Preload lost by embedding, N. Symbol: FZ. Step R4. Over load cases: same.
        hot_change: Change of the least preload when hot, N. A gain is positive. Step R4. Over load
            cases: same.
        cold_change: Change of the least preload when cold, N. A gain is positive. Step R4. Over
            load cases: same.
        thermal_loss: Worst thermal loss of preload, N. It is taken from the least preload, and is 0
            if there is none. Step R4. Over load cases: same.
        thermal_gain: Worst thermal gain of preload, N. It adds to the greatest preload, and is 0 if
            there is none. Step R4. Over load cases: same.
        required_min_preload: Least assembly preload required, N. Symbol: FMmin. Step R5. Over load
            cases: greatest.
        required_max_preload: Greatest assembly preload required, N. Symbol: FMmax. Step R6. Over
            load cases: greatest.
        permissible_preload: Permissible assembly preload, N. Symbol: FMzul. Step R7. Over load
            cases: same.
        max_preload: Greatest assembly preload, N. Step R7. Over load cases: same.
        min_preload: Least assembly preload, N. Step R7. Over load cases: same.
        bolt_force: Greatest force in the bolt, N. Symbol: FSmax. Step R8. Over load cases:
            greatest.
        tensile_stress: Greatest tensile stress, MPa. Symbol: sigma z. Step R8. Over load cases:
            greatest.
        torsional_stress: Torsional stress of tightening, MPa. Symbol: tau. Step R8. Over load
            cases: same.
        equivalent_stress: Working stress, MPa. It counts half of that torsion. Symbol: sigma red.
            Step R8. Over load cases: greatest.
        preload_limit: Greatest preload left after the bolt yields further, N. It is infinite unless
            the bolt is tightened past yield. Symbol: FV1. Step R8. Over load cases: same.
        mean_bolt_force: Mean force in the bolt, N. Symbol: FSm. Step R9. Over load cases: at
            greatest amplitude.
        upper_stress: Stress added by the greatest load, MPa. Symbol: sigma SAbo. Step R9. Over load
            cases: at greatest amplitude.
        lower_stress: Stress added by the least load, MPa. Symbol: sigma SAbu. Step R9. Over load
            cases: at greatest amplitude.
        stress_amplitude: Stress amplitude, MPa. It includes any bending. Symbol: sigma a. Step R9.
            Over load cases: at greatest amplitude.
        service_preload: Least preload after all losses, N. Symbol: FVmin. Step R12. Over load
            cases: least.
        residual_clamp_load: Least residual clamp load, N. Symbol: FKRmin. Step R12. Over load
            cases: least.
        opening_load: Axial load at which opening starts, N. It holds without a moment, and is
            infinite if no load opens the joint. Symbol: FAab. Step R12. Over load cases: least.
        shear_area: Least section of the bolt in an interface, mm2. Symbol: A tau. Step R12. Over
            load cases: same.
        torque: Tightening torque, N mm. Symbol: MA. Step R13. Over load cases: same.
        notes: Notes on validity. Over load cases: union.
        least_load_factor: Load factor that the clamp load counts on. It is below the bolt's with a
            soft washer or with disc springs, and at most 0 with a gasket's data. Symbol: Phi K.
            Step R3. Over load cases: least. Since 1.1.0.
        saved_preload: Preload that the springs save, N. The least preload in service would be lower
            by this much if the springs under head and nut were rigid. Their friction can make it
            negative. Step R4. Over load cases: same. Since 1.1.0.
    """

    _struct = "jst_verification"

    tightening_factor: float = read.real()
    transverse_load: float = read.real("N")
    slip_clamp_load: float = read.real("N")
    sealing_clamp_load: float = read.real("N")
    opening_clamp_load: float = read.real("N")
    required_clamp_load: float = read.real("N")
    load_factor: float = read.real()
    added_bolt_load: float = read.real("N")
    relief: float = read.real("N")
    embedding: float = read.real("mm")
    embedding_loss: float = read.real("N")
    hot_change: float = read.real("N")
    cold_change: float = read.real("N")
    thermal_loss: float = read.real("N")
    thermal_gain: float = read.real("N")
    required_min_preload: float = read.real("N")
    required_max_preload: float = read.real("N")
    permissible_preload: float = read.real("N")
    max_preload: float = read.real("N")
    min_preload: float = read.real("N")
    bolt_force: float = read.real("N")
    tensile_stress: float = read.real("MPa")
    torsional_stress: float = read.real("MPa")
    equivalent_stress: float = read.real("MPa")
    preload_limit: float = read.real("N")
    mean_bolt_force: float = read.real("N")
    upper_stress: float = read.real("MPa")
    lower_stress: float = read.real("MPa")
    stress_amplitude: float = read.real("MPa")
    service_preload: float = read.real("N")
    residual_clamp_load: float = read.real("N")
    opening_load: float = read.real("N")
    shear_area: float = read.real("mm2")
    torque: float = read.real("N mm")
    notes: tuple[Note, ...] = read.notes("joint")
    least_load_factor: float = read.real()
    saved_preload: float = read.real("N")


@dataclass(frozen=True, repr=False)
class Bending(Result):
    """How interface, clamped parts and bolt resist bending (steps R0, R2, R3 and R9).

    Attributes:
        limiting_size: Largest interface that the method covers, mm. Symbol: G.
        interface_area: Area of the interface, mm2. Symbol: AD.
        interface_moment: Second moment of the interface, mm4. Symbol: IBT.
        cone_moment: Second moment of the cones, mm4. Symbol: IV.
        eccentric_cone_moment: Second moment of the cones under eccentric clamping, mm4. Symbol:
            IVe.
        sleeve_moment: Second moment of the sleeve, mm4. Symbol: IH.
        body_moment: Second moment of the substitute body, mm4. Symbol: IBers.
        net_moment: Second moment of the substitute body less the hole, mm4.
        member_compliance: Bending compliance of the clamped parts, 1/(N mm). Symbol: beta P.
        bolt_compliance: Bending compliance of the bolt, 1/(N mm). Symbol: beta S.
        bolt_length: Substitute bending length of the bolt, mm. A bar of the root diameter and this
            length bends as much. Symbol: lers.
        notes: Notes on validity.
    """

    _struct = "jst_bending"

    limiting_size: float = read.real("mm")
    interface_area: float = read.real("mm2")
    interface_moment: float = read.real("mm4")
    cone_moment: float = read.real("mm4")
    eccentric_cone_moment: float = read.real("mm4")
    sleeve_moment: float = read.real("mm4")
    body_moment: float = read.real("mm4")
    net_moment: float = read.real("mm4")
    member_compliance: float = read.real("1/(N mm)")
    bolt_compliance: float = read.real("1/(N mm)")
    bolt_length: float = read.real("mm")
    notes: tuple[Note, ...] = read.notes("joint")


@dataclass(frozen=True, repr=False)
class Stripping(Result):
    """The strength of the engaged threads, after Alexander (step R11).

    Attributes:
        strength_ratio: Strength of the internal thread over the bolt's. Symbol: RS.
        dilation_factor: Alexander's factor C1 for the widening of the nut.
        bolt_thread_factor: Alexander's factor C2 for bending of the bolt's teeth.
        nut_thread_factor: Alexander's factor C3 for bending of the nut's teeth.
        breaking_load: Breaking load of the strongest bolt, N. That bolt has 1.2 times the least
            tensile strength.
        stripping_load: Load that strips the weaker thread, N.
        effective_length: Engaged length that carries load, mm. It is two pitches less than the
            engaged length.
        required_engagement: Engaged length at which the bolt breaks first, mm. Both loads are equal
            there.
        notes: Notes on validity.
    """

    _struct = "jst_stripping"

    strength_ratio: float = read.real()
    dilation_factor: float = read.real()
    bolt_thread_factor: float = read.real()
    nut_thread_factor: float = read.real()
    breaking_load: float = read.real("N")
    stripping_load: float = read.real("N")
    effective_length: float = read.real("mm")
    required_engagement: float = read.real("mm")
    notes: tuple[Note, ...] = read.notes("joint")


@dataclass(frozen=True, repr=False)
class CurveBranch(Result):
    """A part of a record in which the force only rises, or only falls.

    Attributes:
        first: Its first point.
        last: Its last point.
        rising: Whether the force rises.
    """

    _struct = "jst_curve_branch"

    first: int = read.whole()
    last: int = read.whole()
    rising: bool = read.flag()


@dataclass(frozen=True, repr=False)
class FrameFit(Result):
    """What a calibration curve shows of the frame.

    Attributes:
        stiffness: Stiffness of the frame, by one line through the whole curve, N/mm.
        stiffness_error: Standard error of that stiffness, as it bears on a slope of the test, N/mm.
        notes: Notes on validity.
    """

    _struct = "jst_frame_fit"

    stiffness: float = read.real("N/mm")
    stiffness_error: float = read.real("N/mm")
    notes: tuple[Note, ...] = read.notes("fit")


@dataclass(frozen=True, repr=False, kw_only=True)
class RigRun(Result):
    """What one run showed, without the frame. It is an input, so it will never grow.

    Whatever the run did not show, and any error that is not known, is 0.

    Attributes:
        closed_slope: Slope of the whole rig while the joint is closed, N/mm.
        closed_slope_error: Standard error of the closed slope, N/mm.
        open_slope: Slope of the whole rig once it is open, or without preload, N/mm.
        open_slope_error: Standard error of the open slope, N/mm.
        opening_force: Opening force on one bolt, N. It needs both slopes.
        opening_force_error: Standard error of the opening force, N.
        preload_error: Standard error of the preload that the run implies, N.
    """

    _struct = "jst_rig_run"

    closed_slope: float = read.zero_unless_given("N/mm")
    closed_slope_error: float = read.zero_unless_given("N/mm")
    open_slope: float = read.zero_unless_given("N/mm")
    open_slope_error: float = read.zero_unless_given("N/mm")
    opening_force: float = read.zero_unless_given("N")
    opening_force_error: float = read.zero_unless_given("N")
    preload_error: float = read.zero_unless_given("N")


@dataclass(frozen=True, repr=False)
class RigFit(Result):
    """The means of all runs, for one bolt.

    Each standard error is the greater of those from the scatter between the runs and from the runs'
    own errors, joined with that from the frame. It is NaN for a single run without an error.

    Attributes:
        bolt_stiffness: Stiffness of the bolt, N/mm.
        member_stiffness: Stiffness of the clamped parts, N/mm.
        joint_stiffness: Stiffness of both together, N/mm.
        opening_force: Opening force, N. NaN if no run has one.
        preload: Preload, as the opening force implies, N.
        bolt_stiffness_error: Standard error of the bolt's stiffness, N/mm.
        member_stiffness_error: Standard error of the parts' stiffness, N/mm.
        joint_stiffness_error: Standard error of the joint's stiffness, N/mm.
        opening_force_error: Standard error of the opening force, N.
        preload_error: Standard error of the preload, N.
        notes: Notes on validity.
        warnings: Those of the notes that put the stiffnesses in doubt.
    """

    _struct = "jst_rig_fit"

    bolt_stiffness: float = read.real("N/mm")
    member_stiffness: float = read.real("N/mm")
    joint_stiffness: float = read.real("N/mm")
    opening_force: float = read.real("N")
    preload: float = read.real("N")
    bolt_stiffness_error: float = read.real("N/mm")
    member_stiffness_error: float = read.real("N/mm")
    joint_stiffness_error: float = read.real("N/mm")
    opening_force_error: float = read.real("N")
    preload_error: float = read.real("N")
    notes: tuple[Note, ...] = read.notes("fit")
    warnings: tuple[Note, ...] = read.notes("fit")


@dataclass(frozen=True, repr=False)
class ModelAgreement(Result):
    """How a measurement compares with all models of the joint.

    Attributes:
        bolt_deviation: Deviation of the nearest bolt model. It is its stiffness over the measured
            one, less 1.
        member_deviation: Deviation of the nearest model of the clamped parts. It is formed in the
            same way.
        notes: Notes on validity.
        warnings: Those of the notes that put the stiffnesses in doubt.
    """

    _struct = "jst_model_agreement"

    bolt_deviation: float = read.real()
    member_deviation: float = read.real()
    notes: tuple[Note, ...] = read.notes("fit")
    warnings: tuple[Note, ...] = read.notes("fit")


@dataclass(frozen=True, repr=False)
class ScrewForces(Result):
    """What it takes to turn a screw under load.

    Tightening is raising the load, and loosening is lowering it. Forces and torques are positive in
    the sense of tightening: a negative one must be applied to loosen the screw, and a positive one
    for loosening is what holds the load back.

    Attributes:
        lead_angle: Lead angle on the pitch diameter, rad.
        friction_angle: Friction angle, with the wedging of the flank, rad.
        tightening_force: Tightening force around the pitch circle, N.
        loosening_force: Loosening force around the pitch circle, N.
        tightening_thread_torque: Tightening torque in the thread alone, N mm.
        loosening_thread_torque: Loosening torque in the thread alone, N mm.
        collar_torque: Size of the friction torque on the collar, N mm.
        tightening_torque: Tightening torque of thread and collar, N mm.
        loosening_torque: Loosening torque of thread and collar, N mm.
        tightening_thread_efficiency: Efficiency of the thread alone.
        loosening_thread_efficiency: Efficiency as the load drives it; 0 if self-locking.
        tightening_efficiency: Efficiency of thread and collar.
        loosening_efficiency: Efficiency as the load drives both; 0 if it cannot.
        self_locking: True if the thread alone holds the load, else False.
        holds_load: True if thread and collar hold the load, else False.
        notes: Notes on validity.
    """

    _struct = "jst_screw_forces"

    lead_angle: float = read.real("rad")
    friction_angle: float = read.real("rad")
    tightening_force: float = read.real("N")
    loosening_force: float = read.real("N")
    tightening_thread_torque: float = read.real("N mm")
    loosening_thread_torque: float = read.real("N mm")
    collar_torque: float = read.real("N mm")
    tightening_torque: float = read.real("N mm")
    loosening_torque: float = read.real("N mm")
    tightening_thread_efficiency: float = read.real()
    loosening_thread_efficiency: float = read.real()
    tightening_efficiency: float = read.real()
    loosening_efficiency: float = read.real()
    self_locking: bool = read.flag()
    holds_load: bool = read.flag()
    notes: tuple[Note, ...] = read.notes("screw")


@dataclass(frozen=True, repr=False)
class NutLoad(Result):
    """How unevenly a nut carries its load.

    Attributes:
        turns: Turns in the nut, of which the last may be a part.
        first_turn_share: Share of the load on the turn at the bearing face.
        peak_ratio: Greatest load per length, over its mean.
        decay: The rate lambda at which the load falls along the nut, 1/mm.
        notes: Notes on validity.
    """

    _struct = "jst_nut_load"

    turns: int = read.whole()
    first_turn_share: float = read.real()
    peak_ratio: float = read.real()
    decay: float = read.real("1/mm")
    notes: tuple[Note, ...] = read.notes("screw")


@dataclass(frozen=True, repr=False)
class ScrewEfficiency(Result):
    """The efficiency of a thread at one lead angle.

    Attributes:
        lead_angle: Lead angle, rad.
        tightening: Efficiency as the screw raises the load; 0 where it jams.
        loosening: Efficiency as the load drives the screw; 0 where it is self-locking.
    """

    _struct = "jst_screw_efficiency"

    lead_angle: float = read.real("rad")
    tightening: float = read.real()
    loosening: float = read.real()


@dataclass(frozen=True, repr=False)
class Selection(Result):
    """The smallest bolt that passes, and the size below it.

    Attributes:
        diameter: Nominal diameter, mm.
        length: Length under the head, mm.
        torque: Tightening torque, N mm.
        governing_check: The check with the least margin.
        safety: Its safety.
        rejection: Why the next smaller size was rejected.
        smaller_check: The check that governs there, if any was made.
        smaller_safety: Its safety; NaN if no check was made.
        notes: Notes on the selected bolt.
    """

    _struct = "jst_selection"

    diameter: float = read.real("mm")
    length: float = read.real("mm")
    torque: float = read.real("N mm")
    governing_check: enums.Check = read.choice(enums.Check)
    safety: float = read.real()
    rejection: enums.Rejection = read.choice(enums.Rejection)
    smaller_check: enums.Check | None = read.choice(enums.Check)
    smaller_safety: float = read.real()
    notes: tuple[Note, ...] = read.notes("joint")


@dataclass(frozen=True, repr=False)
class Shigley(Result):
    """Shigley's factors of safety, each from the load case that is worst for it.

    Attributes:
        joint_constant: The bolt's share of the load. Symbol: C.
        proof_load: Proof load, N. Symbol: Fp.
        preload: Preload, N. Symbol: Fi.
        torque: Tightening torque, N mm. It is K Fi d, unless it is given.
        preload_stress: Stress under the preload, MPa. Symbol: sigma i.
        bolt_stress: Stress under the greatest load, MPa. Symbol: sigma b.
        stress_amplitude: Stress amplitude, MPa. Symbol: sigma a.
        proof_safety: Proof load over the bolt's force. Symbol: np.
        overload_safety: Factor on the load up to the proof load. Symbol: nL.
        separation_safety: Factor on the load up to separation. Symbol: n0.
        goodman_safety: Safety against fatigue by Goodman. It is NaN if that check was not made.
            Symbol: nf.
        goodman_made: True if the fatigue check was made. It is False if a load varies and the bolt
            lacks a strength.
        notes: Notes on validity.
    """

    _struct = "jst_shigley"

    joint_constant: float = read.real()
    proof_load: float = read.real("N")
    preload: float = read.real("N")
    torque: float = read.real("N mm")
    preload_stress: float = read.real("MPa")
    bolt_stress: float = read.real("MPa")
    stress_amplitude: float = read.real("MPa")
    proof_safety: float = read.real()
    overload_safety: float = read.real()
    separation_safety: float = read.real()
    goodman_safety: float = read.real()
    goodman_made: bool = read.flag()
    notes: tuple[Note, ...] = read.notes("joint")


@dataclass(frozen=True, repr=False)
class Sizing(Result):
    """One size, judged by one case. Each case says which dimension it sizes by.

    Attributes:
        required: The least dimension that is enough, mm or mm2.
        provided: The dimension that this size has, mm or mm2.
        force: Force that the stress comes from, N.
        stress: The stress or pressure in this size, MPa.
        allowed_stress: Allowed stress, after any reduction for torsion, MPa.
        utilisation: Stress over allowed stress; the size is enough up to 1.
        notes: Notes on validity.
    """

    _struct = "jst_sizing"

    required: float = read.real("mm or mm2")
    provided: float = read.real("mm or mm2")
    force: float = read.real("N")
    stress: float = read.real("MPa")
    allowed_stress: float = read.real("MPa")
    utilisation: float = read.real()
    notes: tuple[Note, ...] = read.notes("screw")


@dataclass(frozen=True, repr=False)
class SpringPoint(Result):
    """One point of a spring's characteristic.

    Attributes:
        load: Force, at most the solid force; or moment, N or N mm.
        travel: Travel or wind-up from the unloaded state, mm or rad.
        length: Length of the spring, or of a torsion spring's body, mm.
        uncorrected_stress: Uncorrected stress in the coils, MPa.
        stress: Stress in the coils, with the chosen correction, MPa.
        energy: Work from the unloaded state, N mm.
        notes: Notes on validity.
    """

    _struct = "jst_spring_point"

    load: float = read.real("N or N mm")
    travel: float = read.real("mm or rad")
    length: float = read.real("mm")
    uncorrected_stress: float = read.real("MPa")
    stress: float = read.real("MPa")
    energy: float = read.real("N mm")
    notes: tuple[Note, ...] = read.notes("spring")


@dataclass(frozen=True, repr=False)
class SpringBody(Result):
    """What every kind of spring has.

    Attributes:
        index: Spring index D/d, or D/b.
        outer_diameter: Outer diameter of the unloaded coils, mm.
        inner_diameter: Inner diameter of the unloaded coils, mm.
        active_coils: Active coils n.
        total_coils: All coils; without hooks and legs.
        stress_factor: Factor on the reported stresses.
        notes: Notes on validity.
    """

    _struct = "jst_spring_body"

    index: float = read.real()
    outer_diameter: float = read.real("mm")
    inner_diameter: float = read.real("mm")
    active_coils: float = read.real()
    total_coils: float = read.real()
    stress_factor: float = read.real()
    notes: tuple[Note, ...] = read.notes("spring")


@dataclass(frozen=True, repr=False)
class SpringCompression(Result):
    """The lengths and limits of a compression spring.

    Attributes:
        rate: Rate k, N/mm.
        free_length: Unloaded length L0, mm.
        pitch: Pitch of the unloaded active coils, mm.
        solid_length: Solid length Lc, mm.
        solid_travel: Travel to the solid length, mm.
        solid_force: Force at the solid length, N.
        solid_stress: Corrected stress at the solid length, MPa.
        gap_sum: Sum Sa of the gaps that should remain, mm.
        least_length: Least working length Ln, mm.
        usable_travel: Travel to the least working length, mm.
        usable_force: Force at the least working length, N.
        diameter_growth: Growth of the diameter when solid, ends free to turn, mm.
        held_diameter_growth: Growth of the diameter when solid, ends held, mm.
        notes: Notes on validity.
    """

    _struct = "jst_spring_compression"

    rate: float = read.real("N/mm")
    free_length: float = read.real("mm")
    pitch: float = read.real("mm")
    solid_length: float = read.real("mm")
    solid_travel: float = read.real("mm")
    solid_force: float = read.real("N")
    solid_stress: float = read.real("MPa")
    gap_sum: float = read.real("mm")
    least_length: float = read.real("mm")
    usable_travel: float = read.real("mm")
    usable_force: float = read.real("N")
    diameter_growth: float = read.real("mm")
    held_diameter_growth: float = read.real("mm")
    notes: tuple[Note, ...] = read.notes("spring")


@dataclass(frozen=True, repr=False)
class SpringWorking(Result):
    """A compression or extension spring at its two working forces.

    Attributes:
        lower_force: F1, at most the solid force, N.
        upper_force: F2, at most the solid force, N.
        lower_travel: Travel at F1, mm.
        upper_travel: Travel at F2, mm.
        lower_length: Length at F1, mm.
        upper_length: Length at F2, mm.
        lower_stress: Corrected stress at F1, MPa.
        upper_stress: Corrected stress at F2, MPa.
        stroke: Travel from F1 to F2, mm.
        work: Work from F1 to F2, N mm.
        energy: Work from the free length to F2, N mm.
        notes: Notes on validity.
    """

    _struct = "jst_spring_working"

    lower_force: float = read.real("N")
    upper_force: float = read.real("N")
    lower_travel: float = read.real("mm")
    upper_travel: float = read.real("mm")
    lower_length: float = read.real("mm")
    upper_length: float = read.real("mm")
    lower_stress: float = read.real("MPa")
    upper_stress: float = read.real("MPa")
    stroke: float = read.real("mm")
    work: float = read.real("N mm")
    energy: float = read.real("N mm")
    notes: tuple[Note, ...] = read.notes("spring")


@dataclass(frozen=True, repr=False)
class SpringBuckling(Result):
    """The sideways stability of a compression spring.

    Attributes:
        stable_length: Longest stable free length; infinite if guided, mm.
        travel: Travel at which it would buckle, or infinite, mm.
        safety: Buckling travel over the travel at F2, or else to solid.
        notes: Notes on validity.
    """

    _struct = "jst_spring_buckling"

    stable_length: float = read.real("mm")
    travel: float = read.real("mm")
    safety: float = read.real()
    notes: tuple[Note, ...] = read.notes("spring")


@dataclass(frozen=True, repr=False)
class SpringDynamics(Result):
    """The mass and the surge of a spring.

    Attributes:
        wire_length: Length of the wire, loops and legs included, mm.
        mass: Mass of the whole spring, kg.
        active_mass: Mass of the active coils, kg.
        surge_frequency: Lowest natural frequency, both ends held, Hz.
        surge_ratio: Surge frequency over load.frequency; infinite for 0, NaN if unset.
        notes: Notes on validity.
    """

    _struct = "jst_spring_dynamics"

    wire_length: float = read.real("mm")
    mass: float = read.real("kg")
    active_mass: float = read.real("kg")
    surge_frequency: float = read.real("Hz")
    surge_ratio: float = read.real()
    notes: tuple[Note, ...] = read.notes("spring")


@dataclass(frozen=True, repr=False)
class SpringExtension(Result):
    """The lengths and the initial tension of an extension spring.

    Attributes:
        rate: Rate k, N/mm.
        body_length: Length of the closed coils, mm.
        free_length: Unloaded length L0, inside the loops, mm.
        initial_stress: Uncorrected stress of the initial tension, MPa.
        notes: Notes on validity.
    """

    _struct = "jst_spring_extension"

    rate: float = read.real("N/mm")
    body_length: float = read.real("mm")
    free_length: float = read.real("mm")
    initial_stress: float = read.real("MPa")
    notes: tuple[Note, ...] = read.notes("spring")


@dataclass(frozen=True, repr=False)
class SpringTension(Result):
    """The initial tension that coiling can give an extension spring.

    Attributes:
        least: Least initial tension; 0 by EN 13906-2, N.
        greatest: Greatest initial tension, N.
        notes: Notes on validity.
    """

    _struct = "jst_spring_tension"

    least: float = read.real("N")
    greatest: float = read.real("N")
    notes: tuple[Note, ...] = read.notes("spring")


@dataclass(frozen=True, repr=False)
class SpringHooks(Result):
    """The stresses in the hooks of an extension spring at its upper force.

    Attributes:
        loop_factor: Curvature factor of the loop.
        loop_stress: Bending and tension inside the loop, MPa.
        bend_factor: Curvature factor of the bend.
        bend_stress: Shear inside the bend from body to loop, MPa.
        notes: Notes on validity.
    """

    _struct = "jst_spring_hooks"

    loop_factor: float = read.real()
    loop_stress: float = read.real("MPa")
    bend_factor: float = read.real()
    bend_stress: float = read.real("MPa")
    notes: tuple[Note, ...] = read.notes("spring")


@dataclass(frozen=True, repr=False)
class SpringTorsion(Result):
    """A torsion spring at its two working moments.

    Attributes:
        rate: Rate k, N mm/rad.
        body_length: Length of the unloaded, closed coils, mm.
        lower_angle: Wind-up at M1, rad.
        upper_angle: Wind-up at M2, rad.
        body_angle: Wind-up of the body alone at M2, rad.
        lower_stress: Corrected bending stress at M1, MPa.
        upper_stress: Corrected bending stress at M2, MPa.
        wound_mean_diameter: Mean diameter at M2, mm.
        wound_inner_diameter: Inner diameter at M2, to clear the arbor, mm.
        wound_length: Length of the body at M2, mm.
        work: Work from M1 to M2, N mm.
        notes: Notes on validity.
    """

    _struct = "jst_spring_torsion"

    rate: float = read.real("N mm/rad")
    body_length: float = read.real("mm")
    lower_angle: float = read.real("rad")
    upper_angle: float = read.real("rad")
    body_angle: float = read.real("rad")
    lower_stress: float = read.real("MPa")
    upper_stress: float = read.real("MPa")
    wound_mean_diameter: float = read.real("mm")
    wound_inner_diameter: float = read.real("mm")
    wound_length: float = read.real("mm")
    work: float = read.real("N mm")
    notes: tuple[Note, ...] = read.notes("spring")


@dataclass(frozen=True, repr=False)
class SpringCandidate(Result):
    """A spring that has the rate of its duty and passes every check.

    Attributes:
        grade: Grade of wire. It is the index for jst_wire_name().
        wire_diameter: Standard wire diameter d, mm.
        mean_diameter: Mean coil diameter D, mm.
        outer_diameter: Outer diameter of the unloaded coils, mm.
        active_coils: Active coils n.
        free_length: Unloaded length; of the body for a torsion spring, mm.
        installed_length: Length at F1; of the wound body for a torsion spring, mm.
        mass: Mass of the whole spring, kg.
        surge_frequency: Lowest natural frequency, Hz.
        utilisation: Utilisation of its verdict, at most 1.
        governing_limit: Limit that keeps a spring of this wire from being better.
        notes: Notes of its verdict.
    """

    _struct = "jst_spring_candidate"

    grade: int | None = read.whole_or_none()
    wire_diameter: float = read.real("mm")
    mean_diameter: float = read.real("mm")
    outer_diameter: float = read.real("mm")
    active_coils: float = read.real()
    free_length: float = read.real("mm")
    installed_length: float = read.real("mm")
    mass: float = read.real("kg")
    surge_frequency: float = read.real("Hz")
    utilisation: float = read.real()
    governing_limit: enums.SpringLimit = read.choice(enums.SpringLimit)
    notes: tuple[Note, ...] = read.notes("spring")


@dataclass(frozen=True, repr=False)
class SpringMounting(Result):
    """A compression spring under a joint's head or nut.

    Attributes:
        bolt_stiffness: Stiffness of bolt and spring in series, N/mm.
        load_factor: Share of an axial load that the bolt takes.
        preload_loss: Preload lost to mount.settling, N.
        plain_preload_loss: Preload that would be lost without the spring, N.
        remaining_preload: Preload after settling, N.
        travel: The spring's travel under the preload, mm.
        length: Its length under the preload, mm.
        stress: Its corrected stress under the preload, MPa.
        notes: Notes on validity.
    """

    _struct = "jst_spring_mounting"

    bolt_stiffness: float = read.real("N/mm")
    load_factor: float = read.real()
    preload_loss: float = read.real("N")
    plain_preload_loss: float = read.real("N")
    remaining_preload: float = read.real("N")
    travel: float = read.real("mm")
    length: float = read.real("mm")
    stress: float = read.real("MPa")
    notes: tuple[Note, ...] = read.notes("spring")


@dataclass(frozen=True, repr=False)
class SpringSizing(Result):
    """A compression spring sized for a duty, and what it does after rounding.

    Attributes:
        least_wire_width: Diameter, or radial side, that the duty needs, mm.
        wire_width: Standard diameter, or radial side, mm.
        wire_height: The same diameter, or the axial side, mm.
        mean_diameter: Mean coil diameter D, mm.
        outer_diameter: Outer diameter of the coils, mm.
        wanted_rate: Rate that the duty asks for, N/mm.
        exact_coils: Active coils that would give that rate.
        active_coils: Active coils, rounded.
        total_coils: Active and end coils.
        rate: Rate of the rounded spring, N/mm.
        travel: Its travel at F2, mm.
        stroke: Its travel from F1 to F2, mm.
        lower_force: Its force one wanted stroke back from F2, N.
        gap: Each gap between coils at F2, mm.
        gap_sum: All gaps at F2, mm.
        solid_length: Solid length Lc, mm.
        upper_length: Length at F2, mm.
        free_length: Unloaded length L0, mm.
        stress: Stress at F2 with duty.correction, MPa.
        peak_stress: Stress at F2 with the curvature, MPa.
        wire_volume: Volume of the wire, to compare designs, mm3.
        notes: Notes on validity.
    """

    _struct = "jst_spring_sizing"

    least_wire_width: float = read.real("mm")
    wire_width: float = read.real("mm")
    wire_height: float = read.real("mm")
    mean_diameter: float = read.real("mm")
    outer_diameter: float = read.real("mm")
    wanted_rate: float = read.real("N/mm")
    exact_coils: float = read.real()
    active_coils: float = read.real()
    total_coils: float = read.real()
    rate: float = read.real("N/mm")
    travel: float = read.real("mm")
    stroke: float = read.real("mm")
    lower_force: float = read.real("N")
    gap: float = read.real("mm")
    gap_sum: float = read.real("mm")
    solid_length: float = read.real("mm")
    upper_length: float = read.real("mm")
    free_length: float = read.real("mm")
    stress: float = read.real("MPa")
    peak_stress: float = read.real("MPa")
    wire_volume: float = read.real("mm3")
    notes: tuple[Note, ...] = read.notes("spring")


@dataclass(frozen=True, repr=False)
class SpringStrength(Result):
    """A static check.

    Attributes:
        method: The method used.
        place: The place checked.
        stress_factor: Factor that the method puts on the stress.
        stress: Stress, with that factor, MPa.
        allowed_stress: Limit that the method sets, MPa.
        safety: Allowed stress over stress.
        allowed_load: Force or moment that reaches the limit, N or N mm.
        notes: Notes on validity.
    """

    _struct = "jst_spring_strength"

    method: enums.SpringMethod = read.choice(enums.SpringMethod)
    place: enums.SpringPlace = read.choice(enums.SpringPlace)
    stress_factor: float = read.real()
    stress: float = read.real("MPa")
    allowed_stress: float = read.real("MPa")
    safety: float = read.real()
    allowed_load: float = read.real("N or N mm")
    notes: tuple[Note, ...] = read.notes("spring")


@dataclass(frozen=True, repr=False)
class SpringFatigue(Result):
    """A fatigue check, and the working point of its diagram.

    Attributes:
        method: The method used.
        place: The place checked.
        lower_stress: Corrected stress at the lower load, MPa.
        upper_stress: Corrected stress at the upper load, MPa.
        mean_stress: Mean of the lower and the upper stress, MPa.
        amplitude: Half the difference of upper and lower stress, MPa.
        allowed_upper_stress: Upper stress on the limit line, MPa.
        endurance_amplitude: Amplitude at the start of the limit line, MPa.
        safety: Allowed upper stress over upper stress.
        cycles: Life that the limit holds for. It may be infinite.
        notes: Notes on validity.
    """

    _struct = "jst_spring_fatigue"

    method: enums.SpringMethod = read.choice(enums.SpringMethod)
    place: enums.SpringPlace = read.choice(enums.SpringPlace)
    lower_stress: float = read.real("MPa")
    upper_stress: float = read.real("MPa")
    mean_stress: float = read.real("MPa")
    amplitude: float = read.real("MPa")
    allowed_upper_stress: float = read.real("MPa")
    endurance_amplitude: float = read.real("MPa")
    safety: float = read.real()
    cycles: float = read.real()
    notes: tuple[Note, ...] = read.notes("spring")


@dataclass(frozen=True, repr=False)
class SpringCycle(Result):
    """A cycle of stress, in the axes of both kinds of fatigue diagram.

    Attributes:
        lower_stress: Lower stress: the abscissa of EN 13906-1, MPa.
        upper_stress: Upper stress: its ordinate, MPa.
        mean_stress: Mean stress: Shigley's abscissa, MPa.
        amplitude: Stress amplitude: his ordinate, MPa.
    """

    _struct = "jst_spring_cycle"

    lower_stress: float = read.real("MPa")
    upper_stress: float = read.real("MPa")
    mean_stress: float = read.real("MPa")
    amplitude: float = read.real("MPa")


@dataclass(frozen=True, repr=False)
class Dimensions(Result):
    """The lengths and diameters that follow from a joint's inputs.

    Attributes:
        grip: Thickness of layers and washers together, mm.
        shank_length: Plain shank within the grip, mm.
        free_thread_length: Thread within the grip, mm.
        head_bearing_diameter: Bearing diameter under the head, mm. It is cut to the edge of what it
            bears on.
        far_bearing_diameter: Bearing diameter at the far end, mm. It is cut alike; with a single
            cone it is the head's.
    """

    _struct = "jst_dimensions"

    grip: float = read.real("mm")
    shank_length: float = read.real("mm")
    free_thread_length: float = read.real("mm")
    head_bearing_diameter: float = read.real("mm")
    far_bearing_diameter: float = read.real("mm")


@dataclass(frozen=True, repr=False)
class BoltCompliance(Result):
    """A bolt's stiffness, and the parts that add up to its compliance.

    Attributes:
        stiffness: Stiffness of the bolt, N/mm.
        compliance: Compliance of the bolt, mm/N.
        head: Compliance of the head, mm/N. For a stud, it is the first nut with its thread.
        shank: Compliance of the plain shank, mm/N.
        free_thread: Compliance of the thread within the grip, mm/N.
        engaged_thread: Compliance of the engaged thread, mm/N.
        nut: Compliance of the nut or the tapped part, mm/N.
        notes: Notes on validity.
    """

    _struct = "jst_bolt_compliance"

    stiffness: float = read.real("N/mm")
    compliance: float = read.real("mm/N")
    head: float = read.real("mm/N")
    shank: float = read.real("mm/N")
    free_thread: float = read.real("mm/N")
    engaged_thread: float = read.real("mm/N")
    nut: float = read.real("mm/N")
    notes: tuple[Note, ...] = read.notes("joint")


@dataclass(frozen=True, repr=False)
class MemberCompliance(Result):
    """The clamped parts' stiffness, and the parts that add up to their compliance.

    A model without cones is described by its substitute sleeve.

    Attributes:
        stiffness: Stiffness of the clamped parts, N/mm.
        compliance: Compliance of the clamped parts, mm/N.
        cone: Compliance of the conical pieces, mm/N.
        sleeve: Compliance of the cylindrical pieces, mm/N.
        substitute_area: Section of a uniform sleeve that is as stiff, mm2.
        body_diameter: Largest diameter of the stressed body, mm.
        cone_slope: Tangent of the cones' half angle. It is 0 for a sleeve.
        notes: Notes on validity.
    """

    _struct = "jst_member_compliance"

    stiffness: float = read.real("N/mm")
    compliance: float = read.real("mm/N")
    cone: float = read.real("mm/N")
    sleeve: float = read.real("mm/N")
    substitute_area: float = read.real("mm2")
    body_diameter: float = read.real("mm")
    cone_slope: float = read.real()
    notes: tuple[Note, ...] = read.notes("joint")


@dataclass(frozen=True, repr=False)
class Summary(Result):
    """The distribution of one result, in its unit.

    Attributes:
        mean: Mean of the finite samples; infinite if there are none.
        deviation: Standard deviation of the finite samples; 0 with fewer than two.
        least: The lowest sample.
        greatest: The highest sample, which may be infinite.
        samples: All that were drawn.
        failed: Samples whose calculation failed; see `Study.first_failure`.
        unchecked: Other samples without a value, as the check was not made.
        infinite: Samples with an infinite value, such as a safety under no load.
    """

    _struct = "jst_summary"

    mean: float = read.real()
    deviation: float = read.real()
    least: float = read.real()
    greatest: float = read.real()
    samples: int = read.whole()
    failed: int = read.whole()
    unchecked: int = read.whole()
    infinite: int = read.whole()


@dataclass(frozen=True, repr=False)
class Probability(Result):
    """The probability that a result lies beyond a limit.

    Attributes:
        probability: The share of all samples that are beyond the limit or undecided.
        lower: Lower confidence bound, if no undecided sample is beyond the limit.
        upper: Upper confidence bound, if every undecided sample is beyond the limit.
        samples: All that were drawn.
        beyond: Samples with a value beyond the limit.
        undecided: Samples without a value: failed or unchecked.
    """

    _struct = "jst_probability"

    probability: float = read.real()
    lower: float = read.real()
    upper: float = read.real()
    samples: int = read.whole()
    beyond: int = read.whole()
    undecided: int = read.whole()


@dataclass(frozen=True, repr=False)
class Importance(Result):
    """How much one input's scatter matters to one result.

    Attributes:
        variance_share: The variance that the input explains alone, from 0 to 1.
        rank_correlation: Estimates Spearman's, -1 to 1; positive if both grow.
    """

    _struct = "jst_importance"

    variance_share: float = read.real()
    rank_correlation: float = read.real()


@dataclass(frozen=True, repr=False)
class Thread(Result):
    """The basic dimensions of a thread.

    Attributes:
        family: Family of the thread.
        starts: Number of starts.
        left_hand: True for a left-hand thread, otherwise False.
        diameter: Major diameter d, mm.
        pitch: Pitch P, mm.
        lead: Travel in one turn, mm.
        pitch_diameter: Pitch diameter d2, mm.
        root_diameter: Root diameter d3 of the bolt, mm.
        nut_minor_diameter: Minor diameter D1 of the nut, mm.
        flank_angle: Angle of the loaded flank against the radius, rad.
        stress_area: Tensile stress area As; the root area for Tr, S and Acme, mm2.
        root_area: Area at the root diameter, mm2.
    """

    _struct = "jst_thread"

    family: enums.ThreadFamily = read.choice(enums.ThreadFamily)
    starts: int = read.whole()
    left_hand: bool = read.flag()
    diameter: float = read.real("mm")
    pitch: float = read.real("mm")
    lead: float = read.real("mm")
    pitch_diameter: float = read.real("mm")
    root_diameter: float = read.real("mm")
    nut_minor_diameter: float = read.real("mm")
    flank_angle: float = read.real("rad")
    stress_area: float = read.real("mm2")
    root_area: float = read.real("mm2")


@dataclass(frozen=True, repr=False)
class ThreadLimits(Result):
    """The limit dimensions of a metric thread in the fit 6H/6g.

    Attributes:
        max_diameter: Greatest major diameter of the bolt, mm.
        min_diameter: Least major diameter of the bolt, mm.
        max_pitch_diameter: Greatest pitch diameter of the bolt, mm.
        min_pitch_diameter: Least pitch diameter of the bolt, mm.
        nut_max_pitch_diameter: Greatest pitch diameter of the nut; the least is d2, mm.
        nut_max_minor_diameter: Greatest minor diameter of the nut; the least is D1, mm.
    """

    _struct = "jst_thread_limits"

    max_diameter: float = read.real("mm")
    min_diameter: float = read.real("mm")
    max_pitch_diameter: float = read.real("mm")
    min_pitch_diameter: float = read.real("mm")
    nut_max_pitch_diameter: float = read.real("mm")
    nut_max_minor_diameter: float = read.real("mm")


@dataclass(frozen=True, repr=False)
class Tightening(Result):
    """Where a tightening torque goes.

    Attributes:
        preload: Preload, N.
        torque: Tightening torque, N mm.
        thread_torque: Torque in the thread, N mm. It covers lead and friction.
        bearing_torque: Torque under the part that turns, N mm.
        lead_angle: Lead angle of the thread, rad. It holds on the pitch diameter.
        friction_angle: Friction angle of the thread, rad. It includes the wedging of the flanks.
        friction_diameter: Mean diameter of the bearing face that turns, mm.
        nut_factor: Torque over preload and nominal diameter.
        core_stress: Preload over the thread's root area, MPa.
    """

    _struct = "jst_tightening"

    preload: float = read.real("N")
    torque: float = read.real("N mm")
    thread_torque: float = read.real("N mm")
    bearing_torque: float = read.real("N mm")
    lead_angle: float = read.real("rad")
    friction_angle: float = read.real("rad")
    friction_diameter: float = read.real("mm")
    nut_factor: float = read.real()
    core_stress: float = read.real("MPa")


@dataclass(frozen=True, repr=False)
class Outcome(Result):
    """The outcome of one check.

    If it was not made, its safety and utilisation are NaN, as is whichever of demand and capacity
    is not known. If it does not apply, its demand is 0, and its capacity and safety are infinite.
    For a failure mode that is not covered, safety, utilisation, demand and capacity are NaN.

    Attributes:
        state: How the check ended.
        safety: Capacity over demand.
        required_safety: Safety required. It is the input `required_safety.NAME`, and NaN for a
            failure mode that has no check.
        demand: What is asked of the part. It has the check's unit.
        capacity: What the part can bear. It has the check's unit.
        load_case: Index of the worst load case. Of equals, it is the first.
        notes: Notes on validity. They are those of the whole verification.
        utilisation: Required safety divided by the safety reached. It is above 1 if the check
            failed. Since 1.1.0.
    """

    _struct = "jst_outcome"

    state: enums.CheckState = read.choice(enums.CheckState)
    safety: float = read.real()
    required_safety: float = read.real()
    demand: float = read.real()
    capacity: float = read.real()
    load_case: int = read.whole()
    notes: tuple[Note, ...] = read.notes("joint")
    utilisation: float = read.real()

    def __bool__(self) -> bool:
        """Whether it holds: False if a check failed or could not be made."""
        return self.state in (enums.CheckState.PASSED, enums.CheckState.NOT_APPLICABLE)


@dataclass(frozen=True, repr=False)
class Verdict(Result):
    """The verdict of all checks over all load cases.

    Checks are numbered as their part or code lists them: for VDI 2230 by Check.

    Attributes:
        passed: True if every check that applies was made and passed.
        state: State of the worst check. That is failed, else not made, else passed.
        governing_check: The check with the least margin. It is one of those in that state.
        load_case: Index of the worst load case.
        safety: Safety in the governing check. It is NaN if that was not made.
        required_safety: Safety required in the governing check.
        failed_checks: One bit for each check that failed.
        unmade_checks: One bit for each check that was not made.
        notes: Notes on validity.
        utilisation: Greatest utilisation of any check. It is taken over the checks made, and is
            above 1 exactly if one failed. It says nothing of a check that was not made. Since
            1.1.0.
        warnings: Notes that can make a pass untrue. Since 1.1.0.
    """

    _struct = "jst_verdict"

    passed: bool = read.flag()
    state: enums.CheckState = read.choice(enums.CheckState)
    governing_check: enums.Check = read.choice(enums.Check)
    load_case: int = read.whole()
    safety: float = read.real()
    required_safety: float = read.real()
    failed_checks: tuple[enums.Check, ...] = read.members(enums.Check)
    unmade_checks: tuple[enums.Check, ...] = read.members(enums.Check)
    notes: tuple[Note, ...] = read.notes("joint")
    utilisation: float = read.real()
    warnings: tuple[Note, ...] = read.notes("joint")

    def __bool__(self) -> bool:
        """Whether it holds: False if a check failed or could not be made."""
        return self.state in (enums.CheckState.PASSED, enums.CheckState.NOT_APPLICABLE)


@dataclass(frozen=True, repr=False)
class Window(Result):
    """The range of `tightening.torque` over which every check passes.

    There is a window only if `state` is passed. Otherwise both ends and the drawing's values are
    NaN, and the state tells why.

    If it is failed, `least_check` needs more torque than `greatest_check` allows. A check that
    fails at every torque stands in both fields. If it is not made, some torques fail no check, but
    both fields name a check that cannot be made. If it is not applicable, the bolt is tightened by
    tension or past yield, and the two fields have no meaning.

    Attributes:
        state: Whether there is a window.
        least_torque: Least nominal torque that passes, N mm.
        greatest_torque: Greatest nominal torque that passes, N mm.
        least_check: The check that limits the torque from below.
        greatest_check: The check that limits the torque from above.
        drawing_torque: Rounded torque for the drawing, N mm.
        drawing_tolerance: Tolerance of that torque, either way, N mm. It is
            `tightening.torque_tolerance` if that is above 0, and otherwise up to a tenth of the
            torque. The joint passes with both values set.
        needed_torque: Torque that `least_check` needs, if two checks conflict, N mm.
        allowed_torque: Torque that `greatest_check` allows, if two checks conflict, N mm.
        warnings: The warnings of the verdicts at both ends of the window.
    """

    _struct = "jst_window"

    state: enums.CheckState = read.choice(enums.CheckState)
    least_torque: float = read.real("N mm")
    greatest_torque: float = read.real("N mm")
    least_check: enums.Check = read.choice(enums.Check)
    greatest_check: enums.Check = read.choice(enums.Check)
    drawing_torque: float = read.real("N mm")
    drawing_tolerance: float = read.real("N mm")
    needed_torque: float = read.real("N mm")
    allowed_torque: float = read.real("N mm")
    warnings: tuple[Note, ...] = read.notes("joint")

    def __bool__(self) -> bool:
        """Whether it holds: False if a check failed or could not be made."""
        return self.state in (enums.CheckState.PASSED, enums.CheckState.NOT_APPLICABLE)


@dataclass(frozen=True, repr=False)
class Wire(Result):
    """The physical properties of a grade of wire at room temperature.

    Attributes:
        family: Family of the wire.
        modulus: Young's modulus E, MPa.
        shear_modulus: Shear modulus G, MPa.
        density: Density, kg/m3.
    """

    _struct = "jst_wire"

    family: enums.WireFamily = read.choice(enums.WireFamily)
    modulus: float = read.real("MPa")
    shear_modulus: float = read.real("MPa")
    density: float = read.real("kg/m3")


@dataclass(frozen=True, repr=False)
class AnyOutcome(Result):
    """The outcome of one check.

    If it was not made, its safety and utilisation are NaN, as is whichever of demand and capacity
    is not known. If it does not apply, its demand is 0, and its capacity and safety are infinite.
    For a failure mode that is not covered, safety, utilisation, demand and capacity are NaN.

    Attributes:
        state: How the check ended.
        safety: Capacity over demand.
        required_safety: Safety required. It is the input `required_safety.NAME`, and NaN for a
            failure mode that has no check.
        demand: What is asked of the part. It has the check's unit.
        capacity: What the part can bear. It has the check's unit.
        load_case: Index of the worst load case. Of equals, it is the first.
        notes: Notes on validity. They are those of the whole verification.
        utilisation: Required safety divided by the safety reached. It is above 1 if the check
            failed. Since 1.1.0.
    """

    _struct = "jst_outcome"

    state: enums.CheckState = read.choice(enums.CheckState)
    safety: float = read.real()
    required_safety: float = read.real()
    demand: float = read.real()
    capacity: float = read.real()
    load_case: int = read.whole()
    notes: tuple[Note, ...] = read.whole()
    utilisation: float = read.real()

    def __bool__(self) -> bool:
        """Whether it holds: False if a check failed or could not be made."""
        return self.state in (enums.CheckState.PASSED, enums.CheckState.NOT_APPLICABLE)


@dataclass(frozen=True, repr=False)
class AnyVerdict(Result):
    """The verdict of all checks over all load cases.

    Checks are numbered as their part or code lists them: for VDI 2230 by Check.

    Attributes:
        passed: True if every check that applies was made and passed.
        state: State of the worst check. That is failed, else not made, else passed.
        governing_check: The check with the least margin. It is one of those in that state.
        load_case: Index of the worst load case.
        safety: Safety in the governing check. It is NaN if that was not made.
        required_safety: Safety required in the governing check.
        failed_checks: One bit for each check that failed.
        unmade_checks: One bit for each check that was not made.
        notes: Notes on validity.
        utilisation: Greatest utilisation of any check. It is taken over the checks made, and is
            above 1 exactly if one failed. It says nothing of a check that was not made. Since
            1.1.0.
        warnings: Notes that can make a pass untrue. Since 1.1.0.
    """

    _struct = "jst_verdict"

    passed: bool = read.flag()
    state: enums.CheckState = read.choice(enums.CheckState)
    governing_check: str = read.whole()
    load_case: int = read.whole()
    safety: float = read.real()
    required_safety: float = read.real()
    failed_checks: tuple[str, ...] = read.whole()
    unmade_checks: tuple[str, ...] = read.whole()
    notes: tuple[Note, ...] = read.whole()
    utilisation: float = read.real()
    warnings: tuple[Note, ...] = read.whole()

    def __bool__(self) -> bool:
        """Whether it holds: False if a check failed or could not be made."""
        return self.state in (enums.CheckState.PASSED, enums.CheckState.NOT_APPLICABLE)


@dataclass(frozen=True, repr=False)
class AnyWindow(Result):
    """The range of `tightening.torque` over which every check passes.

    There is a window only if `state` is passed. Otherwise both ends and the drawing's values are
    NaN, and the state tells why.

    If it is failed, `least_check` needs more torque than `greatest_check` allows. A check that
    fails at every torque stands in both fields. If it is not made, some torques fail no check, but
    both fields name a check that cannot be made. If it is not applicable, the bolt is tightened by
    tension or past yield, and the two fields have no meaning.

    Attributes:
        state: Whether there is a window.
        least_torque: Least nominal torque that passes, N mm.
        greatest_torque: Greatest nominal torque that passes, N mm.
        least_check: The check that limits the torque from below.
        greatest_check: The check that limits the torque from above.
        drawing_torque: Rounded torque for the drawing, N mm.
        drawing_tolerance: Tolerance of that torque, either way, N mm. It is
            `tightening.torque_tolerance` if that is above 0, and otherwise up to a tenth of the
            torque. The joint passes with both values set.
        needed_torque: Torque that `least_check` needs, if two checks conflict, N mm.
        allowed_torque: Torque that `greatest_check` allows, if two checks conflict, N mm.
        warnings: The warnings of the verdicts at both ends of the window.
    """

    _struct = "jst_window"

    state: enums.CheckState = read.choice(enums.CheckState)
    least_torque: float = read.real("N mm")
    greatest_torque: float = read.real("N mm")
    least_check: str = read.whole()
    greatest_check: str = read.whole()
    drawing_torque: float = read.real("N mm")
    drawing_tolerance: float = read.real("N mm")
    needed_torque: float = read.real("N mm")
    allowed_torque: float = read.real("N mm")
    warnings: tuple[Note, ...] = read.notes("joint")

    def __bool__(self) -> bool:
        """Whether it holds: False if a check failed or could not be made."""
        return self.state in (enums.CheckState.PASSED, enums.CheckState.NOT_APPLICABLE)
