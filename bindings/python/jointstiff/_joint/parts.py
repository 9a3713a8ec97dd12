# SPDX-License-Identifier: MIT
"""Describing a joint's bolt and clamped parts."""

from dataclasses import KW_ONLY, dataclass

from .._call import call
from .._handle import Handle
from .._library import lib
from ..enums import End, Head, HoleSeries
from .loading import Loading


@dataclass(frozen=True)
class Layer:
    """A clamped layer, of a named material or with its own elastic constants.

    Attributes:
        thickness: Its length along the bolt, mm.
        material: Such as "steel" or "GJL-250".
        modulus: Young's modulus, in place of the material's, MPa.
        poisson: Poisson's ratio, in place of the material's.
        hole_diameter: Its own inner diameter, in place of the flange's, mm.
        outer_diameter: Its own outer diameter, in place of the flange's, mm.
    """

    thickness: float
    material: str | None = None
    _: KW_ONLY
    modulus: float | None = None
    poisson: float | None = None
    hole_diameter: float | None = None
    outer_diameter: float | None = None


class Parts(Handle):
    """The setters for the usual inputs. Their order is free, and a refused one changes nothing."""

    def use_bolt(self, designation: str) -> None:
        """Take thread, head, length and class from a bolt such as "ISO 4014 M12x50-8.8"."""
        call(lib.jst_joint_use_bolt, self, designation)

    def use_class(self, strength_class: str) -> None:
        """Take the bolt's strengths and modulus from a class such as "10.9" or "A2-70"."""
        call(lib.jst_joint_use_class, self, strength_class)

    def use_nut(self, standard: str) -> None:
        """End the bolt in a nut of its own size, such as "ISO 4032"."""
        call(lib.jst_joint_use_nut, self, standard)

    def use_washer(self, end: End | str, standard: str) -> None:
        """Put a steel washer such as "ISO 7089" under the "head" or the "nut"."""
        call(lib.jst_joint_use_washer, self, end, standard)

    def use_hole(self, series: HoleSeries | str, *, outer_diameter: float) -> None:
        """Give the flange a clearance hole that follows the bolt, and its outer diameter, mm."""
        call(lib.jst_joint_use_hole, self, series, outer_diameter)

    def set_thread(self, designation: str) -> None:
        """Set a thread such as "M12", "M12x1.25" or "1/2-13 UNC"."""
        call(lib.jst_joint_set_thread, self, designation)

    def set_head(self, kind: Head | str, *, height: float, bearing_diameter: float) -> None:
        """Set the head's kind, its height and the outer diameter of its bearing face, mm."""
        call(lib.jst_joint_set_head, self, kind, height, bearing_diameter)

    def add_shank(self, *, length: float, diameter: float, bore: float = 0) -> None:
        """Add a plain section within the grip, counting from the head, mm.

        Any section replaces a catalogue bolt's shank. The rest of the grip is free thread.
        """
        call(lib.jst_joint_add_shank, self, length, diameter, bore)

    def clear_shanks(self) -> None:
        """Remove all shank sections. A catalogue bolt gets its own back."""
        call(lib.jst_joint_clear_shanks, self)

    def set_bolt_modulus(self, modulus: float) -> None:
        """Set Young's modulus of the bolt, which is also the nut's default, MPa."""
        call(lib.jst_joint_set_bolt_modulus, self, modulus)

    def set_bolt_strength(self, *, tensile_strength: float, yield_strength: float) -> None:
        """Set the bolt's least strengths, in place of those of a class, MPa."""
        call(lib.jst_joint_set_bolt_strength, self, tensile_strength, yield_strength)

    def set_nut(self, *, height: float, bearing_diameter: float) -> None:
        """End the bolt in a nut of this height and outer bearing diameter, mm."""
        call(lib.jst_joint_set_nut, self, height, bearing_diameter)

    def set_tapped(self, *, engaged_length: float, modulus: float) -> None:
        """End the bolt in a tapped hole: the length of thread, mm, and the part's modulus, MPa."""
        call(lib.jst_joint_set_tapped, self, engaged_length, modulus)

    def set_flange(self, *, hole_diameter: float, outer_diameter: float) -> None:
        """Set the diameters of every layer that has none of its own, mm."""
        call(lib.jst_joint_set_flange, self, hole_diameter, outer_diameter)

    def add_layer(self, thickness: float, *, modulus: float, poisson: float) -> None:
        """Add a clamped layer, counting from the head: thickness in mm, modulus in MPa."""
        call(lib.jst_joint_add_layer, self, thickness, modulus, poisson)

    def add_plate(self, thickness: float, material: str) -> None:
        """Add a layer of a named material, such as "steel"; the thickness is in mm."""
        call(lib.jst_joint_add_plate, self, thickness, material)

    def add_sleeve(self, thickness: float, *, modulus: float, poisson: float,
                   hole_diameter: float, outer_diameter: float) -> None:
        """Add a layer with its own diameters: lengths in mm, modulus in MPa."""
        call(lib.jst_joint_add_sleeve, self, thickness, modulus, poisson, hole_diameter,
             outer_diameter)

    def clear_layers(self) -> None:
        """Remove all layers. The washers stay."""
        call(lib.jst_joint_clear_layers, self)

    def set_washer(self, end: End | str, *, thickness: float, hole_diameter: float,
                   outer_diameter: float) -> None:
        """Put a steel washer of these dimensions under the "head" or the "nut", mm."""
        call(lib.jst_joint_set_washer, self, end, thickness, hole_diameter, outer_diameter)


def springs_of(joint: Handle) -> dict[str, str]:
    """Name the inputs of each spring that a joint has, by its end."""
    names = {end: f"{end}_spring" for end in ("head", "nut")}
    return {end: name for end, name in names.items() if f"{name}.usable_share" in joint}


def spring_height(joint: Loading, end: str) -> float:
    """Give the free length of the spring at one end, with any washer on it, in mm."""
    washer: float = joint.get(f"{end}_spring.washer.thickness", 0)
    return joint.press_spring(end, 0).free_length + washer


def gaskets_of(joint: Handle) -> dict[int, str]:
    """Name the inputs of each layer that is a gasket of known area, by its index."""
    names = (f"layers[{index}]" for index in range(joint.get("layers.count", 0)))
    return {index: name for index, name in enumerate(names) if f"{name}.area_per_bolt" in joint}


def describe_spring(joint: Handle, name: str) -> str:
    if f"{name}.parallel" not in joint:
        return "a coil spring" if f"{name}.wire_diameter" in joint else "a spring"
    parallel, series = (int(joint[f"{name}.{count}"]) for count in ("parallel", "series"))
    size = f" {joint[f'{name}.designation']}" if f"{name}.designation" in joint else ""
    if parallel * series == 1:
        return f"a disc spring{size}"
    if parallel == 1:
        return f"a stack of {series} discs{size} in series"
    sets = "one set" if series == 1 else f"a stack of {series} sets"
    return f"{sets} of {parallel} nested discs{size}"
