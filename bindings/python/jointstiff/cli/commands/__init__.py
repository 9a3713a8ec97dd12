# SPDX-License-Identifier: MIT
"""The subcommands, one to a module."""

from . import compare, disc, eye, fit, screw, select, spring, study, sweep, verify

COMMANDS = [
    compare.COMMAND,
    verify.COMMAND,
    select.COMMAND,
    screw.COMMAND,
    eye.COMMAND,
    spring.COMMAND,
    disc.COMMAND,
    fit.COMMAND,
    sweep.COMMAND,
    study.COMMAND,
]
