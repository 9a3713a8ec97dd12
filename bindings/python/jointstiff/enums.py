# SPDX-License-Identifier: MIT
# Generated from the headers by `make generate`.
"""The library's choices. Wherever one is asked for, its name as text will do."""

from ._choice import Choice


class DiscSeries(Choice):
    """The series of EN 16983, for the input `design.standard_series`.

    Attributes:
        A: Thick and stiff, with a nearly straight curve.
        B: Between the other two.
        C: Thin and soft, with a curve that levels off.
    """

    A = "a", 0
    B = "b", 1
    C = "c", 2


class DiscGoal(Choice):
    """Which stack is best, for the input `design.goal`.

    Attributes:
        LIGHTEST: The least mass; the default.
        SHORTEST: The least free length.
        NARROWEST: The least outer diameter.
    """

    LIGHTEST = "lightest", 0
    SHORTEST = "shortest", 1
    NARROWEST = "narrowest", 2


class EyeKind(Choice):
    """The kinds of eye.

    Attributes:
        OPEN: Bent from wire, with a gap beside the shank.
        CLOSED: Forged or welded shut.
    """

    OPEN = "open", 0
    CLOSED = "closed", 1


class BeamTheory(Choice):
    """The theories of bending for the ring.

    Attributes:
        STRAIGHT: Stress linear over the depth, after Navier; too low on a ring.
        CURVED: Hyperbolic, after Winkler and Bach; the default.
        ELASTIC: Exact away from loads and supports: the theory of elasticity. Since 1.1.0.
    """

    STRAIGHT = "straight", 0
    CURVED = "curved", 1
    ELASTIC = "elastic", 2


class EyeCriterion(Choice):
    """The equivalent stresses that safety can be judged by.

    Attributes:
        VON_MISES: sqrt(sigma^2 + 3 tau^2); the default.
        TRESCA: sqrt(sigma^2 + 4 tau^2).
    """

    VON_MISES = "von_mises", 0
    TRESCA = "tresca", 1


class EyePart(Choice):
    """The parts of an eye bolt.

    Attributes:
        RING: Positions are angles from -pi to pi, rad.
        SHANK: Positions are distances below the ring's centreline, mm.
        THREAD: The threaded section of a mounted eye; it has no positions.
    """

    RING = "ring", 0
    SHANK = "shank", 1
    THREAD = "thread", 2


class Head(Choice):
    """What bears on the first layer of a joint.

    Attributes:
        HEX: A hexagon head.
        SOCKET: A hexagon socket head.
        NUT: A nut: the bolt is a stud.
    """

    HEX = "hex", 0
    SOCKET = "socket", 1
    NUT = "nut", 2


class HoleSeries(Choice):
    """The series of clearance holes of ISO 273 and ASME B18.2.8.

    Attributes:
        FINE: Close fit.
        MEDIUM: Normal fit.
        COARSE: Loose fit.
    """

    FINE = "fine", 0
    MEDIUM = "medium", 1
    COARSE = "coarse", 2


class End(Choice):
    """The two ends of a joint.

    Attributes:
        HEAD: Under the head, before the first layer.
        NUT: Under the nut, after the last layer.
    """

    HEAD = "head", 0
    NUT = "nut", 1


class FarEnd(Choice):
    """What holds the bolt's thread: the values of the input `far_end`.

    Attributes:
        NUT: A nut.
        TAPPED: A tapped hole.
    """

    NUT = "nut", 0
    TAPPED = "tapped", 1


class Sharing(Choice):
    """How an axial load is shared between bolt and parts: the values of `model.sharing`.

    Attributes:
        LINEAR: By the straight lines of the joint diagram; the default.
        CONTACT: By the curve of the whole joint, solved with contact.
    """

    LINEAR = "linear", 0
    CONTACT = "contact", 1


class LoadEntry(Choice):
    """Where an axial load enters the parts: the values of `load_entry.kind`.

    Attributes:
        BEARING: As a pressure where head and nut bear; the default.
        RIM: As a shear on the outer cylinders of two parts.
        RING: As a pressure on a ring on the outer faces of two parts.
    """

    BEARING = "bearing", 0
    RIM = "rim", 1
    RING = "ring", 2


class LoadIntroduction(Choice):
    """The joint types of VDI 2230: the values of the input `load_introduction.type`.

    Attributes:
        SV1: SV1, with the load entering furthest from the interface.
        SV2: SV2.
        SV3: SV3.
        SV4: SV4.
        SV5: SV5.
        SV6: SV6, with the load entering next to the interface.
    """

    SV1 = "sv1", 0
    SV2 = "sv2", 1
    SV3 = "sv3", 2
    SV4 = "sv4", 3
    SV5 = "sv5", 4
    SV6 = "sv6", 5


class JointState(Choice):
    """The state of a loaded joint.

    Attributes:
        CLOSED: Bolt and clamped parts share the load.
        OPEN: The parts have separated, and the bolt carries the load.
        SLACK: The bolt is unloaded, and the parts carry the compression.
    """

    CLOSED = "closed", 0
    OPEN = "open", 1
    SLACK = "slack", 2


class Property(Choice):
    """What may be known of a material or of a strength class, at room temperature.

    Attributes:
        MODULUS: Young's modulus, MPa.
        POISSON: Poisson's ratio.
        EXPANSION: Thermal expansion, 1/K.
        TENSILE_STRENGTH: Least tensile strength, MPa.
        YIELD_STRENGTH: Least yield strength, MPa.
        SHEAR_STRENGTH: Least shear strength, MPa.
        LIMITING_PRESSURE: That a material bears under a head, MPa.
        PROOF_STRENGTH: A class's stress under proof load, MPa.
        ENDURANCE_STRENGTH: Shigley's Se for rolled threads, MPa.
        NOMINAL_TENSILE_STRENGTH: As a class's name states it, MPa.
        NOMINAL_YIELD_STRENGTH: As a class's name states it, MPa.
    """

    MODULUS = "modulus", 0
    POISSON = "poisson", 1
    EXPANSION = "expansion", 2
    TENSILE_STRENGTH = "tensile_strength", 3
    YIELD_STRENGTH = "yield_strength", 4
    SHEAR_STRENGTH = "shear_strength", 5
    LIMITING_PRESSURE = "limiting_pressure", 6
    PROOF_STRENGTH = "proof_strength", 7
    ENDURANCE_STRENGTH = "endurance_strength", 8
    NOMINAL_TENSILE_STRENGTH = "nominal_tensile_strength", 9
    NOMINAL_YIELD_STRENGTH = "nominal_yield_strength", 10


class NasaBasis(Choice):
    """Where the load-introduction factor n comes from: the values of `nasa.load_introduction`.

    Attributes:
        JOINT: The joint's own `load_introduction.factor`; the default.
        GEOMETRIC: The distance between the loading planes (37).
        STIFFNESS: The compliance between the loading planes (53, 56).
    """

    JOINT = "joint", 0
    GEOMETRIC = "geometric", 1
    STIFFNESS = "stiffness", 2


class QuantityKind(Choice):
    """What values a quantity takes.

    Attributes:
        REAL: A real number.
        INTEGER: A whole number, or the bits of a result's notes.
        CHOICE: An enumerator, by its number or by its name as text.
        TEXT: A designation or a catalogue name.
        COUNT: The length of a list; new members start with nothing set.
    """

    REAL = "real", 0
    INTEGER = "integer", 1
    CHOICE = "choice", 2
    TEXT = "text", 3
    COUNT = "count", 4


class Origin(Choice):
    """Where an input's value comes from.

    Attributes:
        UNSET: It has no value.
        DEFAULT: From the catalogue, from other inputs, or a stated default.
        EXPLICIT: The caller set it.
    """

    UNSET = "unset", 0
    DEFAULT = "default", 1
    EXPLICIT = "explicit", 2


class Sensor(Choice):
    """Where the elongation was measured.

    Attributes:
        EXTENSOMETER: On the bolt or the joint, so without the frame.
        CROSSHEAD: At the machine's crosshead or actuator.
    """

    EXTENSOMETER = "extensometer", 0
    CROSSHEAD = "crosshead", 1


class FlankSection(Choice):
    """The section in which the flank's angle raises the friction.

    Attributes:
        AXIAL: Through the axis: the usual simplification.
        NORMAL: Across the helix: exact, which matters for steep leads.
    """

    AXIAL = "axial", 0
    NORMAL = "normal", 1


class ScrewDirection(Choice):
    """What the axial load does to the screw, for the input `load.direction`.

    Attributes:
        TENSION: It pulls, so the screw cannot buckle.
        COMPRESSION: It pushes.
    """

    TENSION = "tension", 0
    COMPRESSION = "compression", 1


class SpindleEnds(Choice):
    """How the ends of a spindle are held, for the input `spindle.ends`.

    Each number is the effective length for buckling over the free length, after Euler.

    Attributes:
        FIXED_FREE: As in a jack: 2.
        PINNED_PINNED: Both can tilt, but not shift: 1.
        FIXED_PINNED: One can tilt: 0.7.
        FIXED_FIXED: Neither can tilt or shift: 0.5.
    """

    FIXED_FREE = "fixed_free", 0
    PINNED_PINNED = "pinned_pinned", 1
    FIXED_PINNED = "fixed_pinned", 2
    FIXED_FIXED = "fixed_fixed", 3


class Rejection(Choice):
    """Why the size below the selected one will not do.

    Attributes:
        CHECK: It fails a check.
        NO_FIT: No standard length, class, nut or hole of it suits the joint.
        SMALLEST: The standard has no smaller size in the series.
    """

    CHECK = "check", 0
    NO_FIT = "no_fit", 1
    SMALLEST = "smallest", 2


class AxialCase(Choice):
    """When a screw under an axial load is tightened.

    Attributes:
        UNLOADED: Before it is loaded, as a hook is.
        LOADED: Under load, as a turnbuckle is: torsion leaves it 70 %.
    """

    UNLOADED = "unloaded", 0
    LOADED = "loaded", 1


class SpringKind(Choice):
    """The kinds of helical spring.

    Attributes:
        COMPRESSION: Pressed along its axis.
        EXTENSION: Pulled by two loops.
        TORSION: Wound tighter by two legs.
    """

    COMPRESSION = "compression", 0
    EXTENSION = "extension", 1
    TORSION = "torsion", 2


class SpringMethod(Choice):
    """The methods of checking. Each pairs its own stress with its own limit.

    Attributes:
        EN13906: EN 13906, parts 1 to 3.
        SHIGLEY: Shigley's Mechanical Engineering Design, chapter 10.
    """

    EN13906 = "en13906", 0
    SHIGLEY = "shigley", 1


class SpringEnds(Choice):
    """The ends of a compression spring, with total coils nt and solid length Lc.

    Attributes:
        OPEN: Shigley: nt = n, Lc = (nt + 1) d.
        OPEN_GROUND: Shigley: nt = n + 1, Lc = nt d.
        CLOSED: Shigley: nt = n + 2, Lc = (nt + 1) d.
        CLOSED_GROUND: Shigley: nt = n + 2, Lc = nt d.
        COLD_GROUND: EN 13906-1: nt = n + 2, Lc = nt dmax.
        COLD_UNGROUND: EN 13906-1: nt = n + 2, Lc = (nt + 1.5) dmax.
        HOT_GROUND: EN 13906-1: nt = n + 1.5, Lc = (nt - 0.3) dmax.
        HOT_UNGROUND: EN 13906-1: nt = n + 1.5, Lc = (nt + 1.1) dmax.
        CLASSICAL: Closed and ground: nt = n + 1.5, Lc = nt d.
        NONE: The active coils alone: nt = n, Lc = n d.
    """

    OPEN = "open", 0
    OPEN_GROUND = "open_ground", 1
    CLOSED = "closed", 2
    CLOSED_GROUND = "closed_ground", 3
    COLD_GROUND = "cold_ground", 4
    COLD_UNGROUND = "cold_unground", 5
    HOT_GROUND = "hot_ground", 6
    HOT_UNGROUND = "hot_unground", 7
    CLASSICAL = "classical", 8
    NONE = "none", 9


class SpringCorrection(Choice):
    """The factors on the shear stress 8 F D / (pi d^3), for the index w = D/d.

    Attributes:
        UNCORRECTED: A factor of 1.
        DIRECT_SHEAR: 1 + 0.5/w.
        WAHL: (4w - 1)/(4w - 4) + 0.615/w; elasticity for a rectangle.
        BERGSTRAESSER: (w + 0.5)/(w - 0.75); elasticity for a rectangle.
        ELASTIC: Solved on the section by elasticity; it corrects the rate too. Since 1.1.0.
    """

    UNCORRECTED = "none", 0
    DIRECT_SHEAR = "direct_shear", 1
    WAHL = "wahl", 2
    BERGSTRAESSER = "bergstraesser", 3
    ELASTIC = "elastic", 4


class SpringSeating(Choice):
    """How the ends of a compression spring are held, with the seating coefficient.

    Attributes:
        PARALLEL_PLATES: Both clamped and guided: 0.5.
        CLAMPED_PIVOTED: One clamped, one pivoted and guided: 0.707.
        PIVOTED: Both pivoted, or clamped but free to shift: 1.
        CLAMPED_FREE: One clamped, one free: 2.
        GUIDED: In a sleeve or on a rod, so that it cannot buckle.
    """

    PARALLEL_PLATES = "parallel_plates", 0
    CLAMPED_PIVOTED = "clamped_pivoted", 1
    PIVOTED = "pivoted", 2
    CLAMPED_FREE = "clamped_free", 3
    GUIDED = "guided", 4


class SpringGoal(Choice):
    """Which spring is best, for the input `design.goal`.

    Attributes:
        LIGHTEST: That with the least mass.
        SHORTEST: That with the least installed length.
        NARROWEST: That with the least outer diameter.
    """

    LIGHTEST = "lightest", 0
    SHORTEST = "shortest", 1
    NARROWEST = "narrowest", 2


class SpringLimit(Choice):
    """What can keep a spring from being better: a limit of the method, or one of the checks.

    Attributes:
        INDEX: The method's range of the index D/d.
        COILS: The method's least number of coils.
        HELIX_ANGLE: The 12 degrees of a close-coiled spring.
        INITIAL_TENSION: The initial tension that coiling can give.
        STATIC: The static strength.
        FATIGUE: The fatigue strength.
        BUCKLING: The travel at which it buckles.
        SOLID_FORCE: The force that presses it solid.
        SURGE: The margin over the forcing frequency.
        ALLOWED_STRESS: The duty's allowed stress.
        BORE: The bore that it must fit in.
        ROD: The rod that it must fit over.
        INSTALLED_LENGTH: The room for its length.
        SOLID_LENGTH: The greatest solid length.
        SURGE_FREQUENCY: The least surge frequency.
    """

    INDEX = "index", 0
    COILS = "coils", 1
    HELIX_ANGLE = "helix_angle", 2
    INITIAL_TENSION = "initial_tension", 3
    STATIC = "static", 4
    FATIGUE = "fatigue", 5
    BUCKLING = "buckling", 6
    SOLID_FORCE = "solid_force", 7
    SURGE = "surge", 8
    ALLOWED_STRESS = "allowed_stress", 9
    BORE = "bore", 10
    ROD = "rod", 11
    INSTALLED_LENGTH = "installed_length", 12
    SOLID_LENGTH = "solid_length", 13
    SURGE_FREQUENCY = "surge_frequency", 14


class SpringGapRule(Choice):
    """The rules for the gaps left at the least working length, for the input `gaps.rule`.

    Attributes:
        CLASSICAL: n - 1 gaps of 0.15 d, each at least 0.5 mm.
        EN13906: The gap sum Sa of EN 13906-1.
        SHIGLEY: 15 % of the usable travel.
    """

    CLASSICAL = "classical", 0
    EN13906 = "en13906", 1
    SHIGLEY = "shigley", 2


class SpringPlace(Choice):
    """Where a spring is checked.

    Attributes:
        WEAKEST: Whichever of the others has the least safety.
        BODY: The coils, under the working loads.
        SOLID: The coils of a compression spring pressed solid; static only.
        LOOP: The loop of an extension spring, in bending.
        BEND: The bend from body to loop, or in a torsion spring's leg.
    """

    WEAKEST = "weakest", 0
    BODY = "body", 1
    SOLID = "solid", 2
    LOOP = "loop", 3
    BEND = "bend", 4


class SpringCriterion(Choice):
    """The limit lines of Shigley's fatigue check, for the input `fatigue.criterion`.

    Attributes:
        GERBER: A parabola to the ultimate strength; the default.
        GOODMAN: A straight line to the ultimate strength.
        SINES: The same amplitude at any mean stress.
    """

    GERBER = "gerber", 0
    GOODMAN = "goodman", 1
    SINES = "sines", 2


class BoltModel(Choice):
    """Models of the bolt.

    Attributes:
        PLAIN: A bar of the nominal diameter.
        STEPPED: Shank sections and free thread.
        JUNKER_KLOSE: Junker and Klose.
        BOSCH_FINDEISEN: ten Bosch and Findeisen.
        VDI2230_1986: VDI 2230 (1986).
        VDI2230_2015: VDI 2230 (2015), the default.
        BIRGER: Birger and Iosilevich.
        SHIGLEY: Shigley.
    """

    PLAIN = "plain", 0
    STEPPED = "stepped", 1
    JUNKER_KLOSE = "junker_klose", 2
    BOSCH_FINDEISEN = "bosch_findeisen", 3
    VDI2230_1986 = "vdi2230_1986", 4
    VDI2230_2015 = "vdi2230_2015", 5
    BIRGER = "birger", 6
    SHIGLEY = "shigley", 7


class MemberModel(Choice):
    """Models of the clamped parts.

    Attributes:
        ROETSCHER: Roetscher's sleeve.
        BACH: 45-degree cones.
        BIRGER: Cones of slope 0.5.
        BIRGER_SLEEVE: A mean cylinder for each of Birger's cones.
        PARABOLOID: Fritsche's paraboloid, repaired.
        VDI2230_1986: The substitute sleeve of VDI 2230 (1986).
        VDI2230_2015: The cones of VDI 2230 (2015), the default.
        SHIGLEY: 30-degree cones.
        WILEMAN: The fit of Wileman, Choudury and Green.
        FREE_CONE: Cones with the slope `model.cone_slope`.
        FREE_SLEEVE: Roetscher's sleeve with the slope `model.cone_slope`.
        ELASTIC_RIGID: Elasticity, between rigid bearing faces.
        ELASTIC_UNIFORM: Elasticity, under uniform bearing pressure.
    """

    ROETSCHER = "roetscher", 0
    BACH = "bach", 1
    BIRGER = "birger", 2
    BIRGER_SLEEVE = "birger_sleeve", 3
    PARABOLOID = "paraboloid", 4
    VDI2230_1986 = "vdi2230_1986", 5
    VDI2230_2015 = "vdi2230_2015", 6
    SHIGLEY = "shigley", 7
    WILEMAN = "wileman", 8
    FREE_CONE = "free_cone", 9
    FREE_SLEEVE = "free_sleeve", 10
    ELASTIC_RIGID = "elastic_rigid", 11
    ELASTIC_UNIFORM = "elastic_uniform", 12


class Cones(Choice):
    """How the clamping force spreads: the values of the input `model.cones`.

    Attributes:
        DOUBLE: From both ends; the default with a nut.
        SINGLE: From the head alone; the default with a tapped hole.
    """

    DOUBLE = "double", 0
    SINGLE = "single", 1


class LimitSide(Choice):
    """The side of a limit that a probability is asked for. The limit is on neither.

    Attributes:
        BELOW: The result is less than the limit.
        ABOVE: The result is greater than the limit.
    """

    BELOW = "below", 0
    ABOVE = "above", 1


class ThreadFamily(Choice):
    """The families of threads.

    Attributes:
        METRIC: ISO metric, coarse and fine: M12, M12x1.25.
        UNIFIED: UNC and UNF: 1/2-13 UNC, No.10-32.
        WHITWORTH: BSW: W1/2.
        PIPE_PARALLEL: ISO 228: G1/2.
        PIPE_TAPER: ISO 7, at the gauge plane: R1/2.
        TRAPEZOIDAL: ISO 2904: Tr24x5, Tr24x15(P5).
        BUTTRESS: DIN 513: S24x5.
        ACME: ASME B1.5: 1/2-10 ACME. Since 1.1.0.
    """

    METRIC = "metric", 0
    UNIFIED = "unified", 1
    WHITWORTH = "whitworth", 2
    PIPE_PARALLEL = "pipe_parallel", 3
    PIPE_TAPER = "pipe_taper", 4
    TRAPEZOIDAL = "trapezoidal", 5
    BUTTRESS = "buttress", 6
    ACME = "acme", 7


class ThreadSeries(Choice):
    """The series of standard sizes.

    Attributes:
        METRIC_PREFERRED: Metric coarse, first choice: M16, M20.
        METRIC_COARSE: Metric coarse, every size: M16, M18, M20.
        METRIC_FINE: Metric fine, the selection of ISO 262 for bolts.
        METRIC_FINE_ALL: Metric fine, the pitches of ISO 261.
        UNC: Unified coarse.
        UNF: Unified fine.
        WHITWORTH: BSW.
        PIPE_PARALLEL: G.
        PIPE_TAPER: R.
        TRAPEZOIDAL: Tr, the preferred pitch of each diameter.
        TRAPEZOIDAL_ALL: Tr, every pitch.
        BUTTRESS: S, the preferred pitch of each diameter.
        BUTTRESS_ALL: S, every pitch.
        ACME: Acme, the preferred pitches. Since 1.1.0.
    """

    METRIC_PREFERRED = "metric_preferred", 0
    METRIC_COARSE = "metric_coarse", 1
    METRIC_FINE = "metric_fine", 2
    METRIC_FINE_ALL = "metric_fine_all", 3
    UNC = "unc", 4
    UNF = "unf", 5
    WHITWORTH = "whitworth", 6
    PIPE_PARALLEL = "pipe_parallel", 7
    PIPE_TAPER = "pipe_taper", 8
    TRAPEZOIDAL = "trapezoidal", 9
    TRAPEZOIDAL_ALL = "trapezoidal_all", 10
    BUTTRESS = "buttress", 11
    BUTTRESS_ALL = "buttress_all", 12
    ACME = "acme", 13


class CheckState(Choice):
    """How a check ended.

    Attributes:
        NOT_MADE: It applies, but lacks data or is beyond its method.
        FAILED: The safety is below that required.
        PASSED: The safety is at least that required.
        NOT_APPLICABLE: The design has no such load or part.
        NOT_COVERED: The design can fail in this way, but no check covers it. Since 1.1.0.
    """

    NOT_MADE = "not_made", 0
    FAILED = "failed", 1
    PASSED = "passed", 2
    NOT_APPLICABLE = "not_applicable", 3
    NOT_COVERED = "not_covered", 4


class TighteningMethod(Choice):
    """Ways to tighten, each with the upper end of its tightening factor (step R1).

    Attributes:
        TORQUE: By torque, with friction estimated in class B: 2.0.
        CALIBRATED_TORQUE: By torque, set by tests on the real joint: 1.6.
        LOW_FRICTION: By torque, with friction estimated in class A: 2.5.
        IMPULSE: Controlled impulse driver: 2.0.
        IMPACT: Impact wrench, or by feel: 4.
        ULTRASONIC: By elongation, measured with ultrasound: 1.2.
        ELONGATION: By elongation, measured mechanically: 1.5.
        HYDRAULIC: Hydraulic tensioner: 1.4.
        YIELD: To the yield point, which counts as 1.
        ANGLE: By angle, past the yield point, which counts as 1.
    """

    TORQUE = "torque", 0
    CALIBRATED_TORQUE = "calibrated_torque", 1
    LOW_FRICTION = "low_friction", 2
    IMPULSE = "impulse", 3
    IMPACT = "impact", 4
    ULTRASONIC = "ultrasonic", 5
    ELONGATION = "elongation", 6
    HYDRAULIC = "hydraulic", 7
    YIELD = "yield", 8
    ANGLE = "angle", 9


class FatigueRange(Choice):
    """The range of load that counts in fatigue: the values of the input `fatigue.range`.

    Attributes:
        EACH_CASE: Each load case is a cycle of its own, as is assumed.
        ALL_CASES: The cases follow one another, and form one cycle.
    """

    EACH_CASE = "each_case", 0
    ALL_CASES = "all_cases", 1


class Rolling(Choice):
    """When the thread was rolled: the values of the input `bolt.rolled`.

    Attributes:
        BEFORE: Before heat treatment; the default.
        AFTER: After heat treatment, which resists fatigue better.
    """

    BEFORE = "before", 0
    AFTER = "after", 1


class Code(Choice):
    """The design codes that a joint can be verified by.

    Attributes:
        VDI2230: VDI 2230 Part 1 (2015), whose checks are those of Check.
        NASA5020: NASA-STD-5020B (2021); nasa5020.h lists its checks.
        SHIGLEY: Shigley's Mechanical Engineering Design; see shigley.h.
    """

    VDI2230 = "vdi2230", 0
    NASA5020 = "nasa5020", 1
    SHIGLEY = "shigley", 2


class Check(Choice):
    """The checks, each with its capacity over its demand.

    Attributes:
        PRELOAD: R5 to R7: least preload over that required, N.
        ASSEMBLY: R7: permissible preload over a given one, or a torque's, N.
        YIELD: R8: yield strength over working stress, MPa.
        FATIGUE: R9: fatigue strength over stress amplitude, MPa.
        HEAD_PRESSURE: R10: limiting over greatest pressure at the head, MPa.
        NUT_PRESSURE: R10: the same at the nut, MPa.
        STRIPPING: R11: stripping over breaking load; no standard nut's, N.
        SLIP: R12: residual clamp load over that for friction grip, N.
        SHEAR: R12: shear strength over shear stress, MPa.
        OPENING: Least preload in service over that which keeps it shut, N.
        SEALING: Residual clamp load over that specified or for sealing, N.
        SLACKENING: Least preload in service over what compression takes, N.
        COMPRESSION: Limiting over greatest pressure between the layers, MPa. Since 1.1.0.
        GASKET_SEATING: Least stress in assembly over that for seating, MPa. Since 1.1.0.
        GASKET_TIGHTNESS: Least stress in service over that needed, MPa. Since 1.1.0.
        GASKET_CRUSHING: A gasket's limiting over its greatest stress, MPa. Since 1.1.0.
        SPRING_TRAVEL: A spring's usable over its greatest force, N. Since 1.1.0.
        SPRING_STRESS: A spring's allowed over its greatest stress, MPa. Since 1.1.0.
    """

    PRELOAD = "preload", 0
    ASSEMBLY = "assembly", 1
    YIELD = "yield", 2
    FATIGUE = "fatigue", 3
    HEAD_PRESSURE = "head_pressure", 4
    NUT_PRESSURE = "nut_pressure", 5
    STRIPPING = "stripping", 6
    SLIP = "slip", 7
    SHEAR = "shear", 8
    OPENING = "opening", 9
    SEALING = "sealing", 10
    SLACKENING = "slackening", 11
    COMPRESSION = "compression", 12
    GASKET_SEATING = "gasket_seating", 13
    GASKET_TIGHTNESS = "gasket_tightness", 14
    GASKET_CRUSHING = "gasket_crushing", 15
    SPRING_TRAVEL = "spring_travel", 16
    SPRING_STRESS = "spring_stress", 17


class WireFamily(Choice):
    """The families of wire, which decide the share of the strength that Shigley allows.

    Attributes:
        COLD_DRAWN: Music wire and other cold-drawn carbon steel.
        TEMPERED: Hardened and tempered carbon or low-alloy steel.
        STAINLESS: Austenitic stainless steel.
        NON_FERROUS: Bronze and other non-ferrous alloys.
    """

    COLD_DRAWN = "cold_drawn", 0
    TEMPERED = "tempered", 1
    STAINLESS = "stainless", 2
    NON_FERROUS = "non_ferrous", 3


class WireSeries(Choice):
    """The series of standard diameters, for a spring's input `wire.series`.

    Attributes:
        METRIC: Those of EN 10270-1, from 0.05 to 20 mm.
        INCH: From 0.004 to 0.562 in.
    """

    METRIC = "metric", 0
    INCH = "inch", 1
