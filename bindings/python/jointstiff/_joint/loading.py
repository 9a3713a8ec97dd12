# SPDX-License-Identifier: MIT
"""Tightening a joint, and loading it."""

from .._call import call, fetch, number
from .._handle import Handle
from .._library import lib
from ..results import Diagram, LoadShare, Tightening


class Loading(Handle):
    """Forces are per bolt, and positive in tension."""

    def set_friction(self, *, thread: float, bearing: float) -> None:
        """Set the coefficients of friction in tightening; of a range, its lower end."""
        call(lib.jst_joint_set_friction, self, thread, bearing)

    def torque(self, preload: float) -> float:
        """Compute the torque, N mm, that gives a preload, N."""
        return number(lib.jst_joint_torque, self, preload)

    def preload(self, torque: float) -> float:
        """Compute the preload, N, that a torque gives, N mm."""
        return number(lib.jst_joint_preload, self, torque)

    def core_preload(self, core_stress: float) -> float:
        """Compute the preload, N, that puts a stress on the thread's root area, MPa."""
        return number(lib.jst_joint_core_preload, self, core_stress)

    def tighten(self, preload: float) -> Tightening:
        """Compute the torque for a preload, N, with its shares in thread and bearing face."""
        return fetch(Tightening, lib.jst_joint_tighten, self, preload)

    def share_load(self, *, preload: float, load: float) -> LoadShare:
        """Share an axial load between bolt and parts, through opening and slackening, N."""
        return fetch(LoadShare, lib.jst_joint_share_load, self.copy(), preload, load)

    def diagram(self, *, preload: float, load: float) -> Diagram:
        """Compute the points of the joint diagram for a preload and an axial load, N."""
        return fetch(Diagram, lib.jst_joint_diagram, self.copy(), preload, load)
