# SPDX-License-Identifier: MIT
"""Tightening a joint, and loading it."""

from numpy.typing import ArrayLike

from .._call import call, fetch, number, pack
from .._convert import paired
from .._handle import Handle
from .._library import lib
from ..enums import End, TighteningMethod
from ..results import Assembly, Diagram, JointSpring, LoadShare, PartLoad, Tightening


class Loading(Handle):
    """Forces are per bolt, and positive in tension."""

    def set_friction(self, *, thread: float, bearing: float) -> None:
        """Set the coefficients of friction in tightening; of a range, its lower end."""
        call(lib.jst_joint_set_friction, self, thread, bearing)

    def set_tightening(self, method: TighteningMethod | str) -> None:
        """Choose how the bolt is tightened, which gives `tightening.factor` its default."""
        call(lib.jst_joint_set_tightening, self, method)

    def set_torque(self, torque: float, *, tolerance: float = 0) -> None:
        """Prescribe the torque and how far it may deviate either way, N mm."""
        call(lib.jst_joint_set_torque, self, torque, tolerance)

    def set_temperatures(self, *, cold: float = 0, hot: float = 0) -> None:
        """Set the changes from assembly to the coldest and the hottest state in service, K."""
        call(lib.jst_joint_set_temperatures, self, cold, hot)

    def add_case(self, *, axial_min: float = 0, axial_max: float = 0, transverse_x: float = 0,
                 transverse_y: float = 0) -> int:
        """Add a load case, N, and give its index. A static load is both least and greatest.

        Its torque, moment, sealing and cycles are set by name, such as `cases[0].torque`.
        """
        with self._lock:
            call(lib.jst_joint_add_case, self, axial_min, axial_max, transverse_x, transverse_y)
            return int(self["cases.count"]) - 1

    def add_transverse_load(self, case: int, *, x: float = 0, y: float = 0) -> None:
        """Add a further transverse load to a case, as a vector, N."""
        call(lib.jst_joint_add_transverse_load, self, case, x, y)

    def add_pattern(self, x: ArrayLike, y: ArrayLike, load: PartLoad, *, load_ratio: float) -> None:
        """Add a load case for each bolt of a pattern, in their order.

        Args:
            x: The bolts' coordinates, mm.
            y: The bolts' coordinates, mm.
            load: The load on the part, at its peak.
            load_ratio: The other extreme over that peak: 1 static, 0 pulsating, -1 reversing.
        """
        x, y = paired(x=x, y=y)
        call(lib.jst_joint_add_pattern, self, len(x), x, y, pack(PartLoad, load), load_ratio)

    def clear_cases(self) -> None:
        """Remove all load cases."""
        call(lib.jst_joint_clear_cases, self)

    def torque(self, preload: float) -> float:
        """Compute the torque, N mm, that gives a preload, N."""
        return number(lib.jst_joint_torque, self, preload)

    def preload(self, torque: float) -> float:
        """Compute the preload, N, that a torque gives, N mm."""
        return number(lib.jst_joint_preload, self, torque)

    def core_preload(self, core_stress: float) -> float:
        """Compute the preload, N, that puts a stress on the thread's root area, MPa."""
        return number(lib.jst_joint_core_preload, self, core_stress)

    def permissible_preload(self, utilisation: float = 0.9) -> float:
        """Compute the preload, N, at which tension and torsion use a share of the yield point."""
        return number(lib.jst_joint_permissible_preload, self, utilisation)

    def assembly(self) -> Assembly:
        """Compute the range of preload that tightening gives, and its torque."""
        return fetch(Assembly, lib.jst_joint_assembly, self)

    def tighten(self, preload: float) -> Tightening:
        """Compute the torque for a preload, N, with its shares in thread and bearing face."""
        return fetch(Tightening, lib.jst_joint_tighten, self, preload)

    def press_spring(self, end: End | str, preload: float) -> JointSpring:
        """Compute length, rate and stress of the spring at the "head" or "nut" under a force, N."""
        return fetch(JointSpring, lib.jst_joint_press_spring, self, end, preload)

    def share_load(self, *, preload: float, load: float) -> LoadShare:
        """Share an axial load between bolt and parts, through opening and slackening, N."""
        return fetch(LoadShare, lib.jst_joint_share_load, self.copy(), preload, load)

    def diagram(self, *, preload: float, load: float) -> Diagram:
        """Compute the points of the joint diagram for a preload and an axial load, N."""
        return fetch(Diagram, lib.jst_joint_diagram, self.copy(), preload, load)
