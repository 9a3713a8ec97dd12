# SPDX-License-Identifier: MIT
"""Bolted joints, screws, eye bolts and springs, computed by libjointstiff.

Start with `Joint`, `Eye`, `Screw`, `Spring` or `Disc`. Units are mm, N, MPa, N mm, rad, K, Hz and
kg. `jointstiff.plots` draws diagrams, and needs matplotlib.
"""

from . import catalogue, curved, disc, enums, fit, nasa, pattern, results, screw
from ._disc_handle import Disc
from ._display import unit_system
from ._handle import Handle
from ._interface import VERSION as _VERSION
from ._library import library_version
from ._result import Result
from ._screw_handle import Screw
from .assessment import Assessment, FailureMode
from .contact import Contact
from .designs import Design, load_design, save_design, write_report
from .elastic import ElasticSolution
from .errors import (ArgumentError, Error, GeometryError, LimitError, MissingError, ModelError,
                     NoSolutionError, OutOfMemoryError, Status, UnknownError)
from .eye import Eye
from .joint import Comparison, Joint, Layer
from .notes import Note, NoteWarning, collect_notes
from .quantity import Quantity
from .spring import Spring
from .study import Normal, Study, Uniform
from .sweep import RowWarning, Sweep

__version__ = ".".join(map(str, _VERSION))

__all__ = [
    "ArgumentError",
    "Assessment",
    "Comparison",
    "Contact",
    "Design",
    "Disc",
    "ElasticSolution",
    "Error",
    "Eye",
    "FailureMode",
    "GeometryError",
    "Handle",
    "Joint",
    "Layer",
    "LimitError",
    "MissingError",
    "ModelError",
    "NoSolutionError",
    "Normal",
    "Note",
    "NoteWarning",
    "OutOfMemoryError",
    "Quantity",
    "Result",
    "RowWarning",
    "Screw",
    "Spring",
    "Status",
    "Study",
    "Sweep",
    "Uniform",
    "UnknownError",
    "catalogue",
    "collect_notes",
    "curved",
    "disc",
    "enums",
    "fit",
    "library_version",
    "load_design",
    "nasa",
    "pattern",
    "results",
    "save_design",
    "screw",
    "unit_system",
    "write_report",
]
