# SPDX-License-Identifier: MIT
"""Values that C would misread are refused, and threads do not disturb each other."""

import math
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import numpy as np
import pandas
import pint
import pytest

from jointstiff import (ArgumentError, Joint, LimitError, UnknownError, catalogue, curved, fit,
                        pattern)
from jointstiff.enums import BoltModel

UNITS = pint.UnitRegistry()
RISING = np.arange(8.0)


@pytest.mark.parametrize("value", [True, np.True_, "16", b"16", None, 1j, [16], np.ones(1),
                                   np.array(True), 16 * UNITS.inch])
def test_what_is_not_a_number_is_refused(value):
    with pytest.raises(TypeError, match="thickness"):
        Joint().add_plate(value, "steel")


@pytest.mark.parametrize("value", [16, np.float32(16), np.uint8(16), Fraction(16), np.array(16)])
def test_any_real_number_will_do(value):
    assert Joint(outer_diameter=value)["flange.outer_diameter"] == 16


@pytest.mark.parametrize("value", [math.nan, math.inf, -1, 10**400, "16"])
def test_a_bad_value_is_named(value):
    with pytest.raises(ArgumentError, match="flange.outer_diameter"):
        Joint(outer_diameter=value)


def test_text_is_read_to_its_end(joint):
    for refused in (lambda: catalogue.thread("M12\0x1"), lambda: joint["head.height\0x"],
                    lambda: joint.result("load_factor\0x")):
        with pytest.raises(ArgumentError, match="NUL"):
            refused()
    with pytest.raises(TypeError, match="designation must be text"):
        catalogue.thread(b"M12")
    with pytest.raises(UnknownError):
        catalogue.thread("M12\udcff")
    with pytest.raises(LimitError):
        catalogue.thread("M" + "é" * 1000)


def test_a_choice_must_be_of_the_right_kind(joint):
    with pytest.raises(UnknownError, match="model is 'shigly', but must be one of .*shigley"):
        joint.member_stiffness("shigly")
    for wrong in (BoltModel.BIRGER, 2, True):
        with pytest.raises(TypeError, match="must be a MemberModel"):
            joint.member_stiffness(wrong)
    with pytest.raises(TypeError):
        joint["model.member"] = True


@pytest.mark.parametrize("bolts, error", [(-1, ArgumentError), (2**32 + 1, ArgumentError),
                                          (1.5, TypeError), (True, TypeError)])
def test_counts_do_not_wrap(bolts, error):
    with pytest.raises(error, match="bolts"):
        fit.combine(preloaded_slopes=[2], slack_slopes=[1], bolts=bolts)


def test_a_huge_count_is_refused_before_memory_is_taken(eye):
    with pytest.raises(LimitError):
        eye.sample(count=10**12)
    with pytest.raises(LimitError):
        pattern.circle(10**12, diameter=100)


@pytest.mark.parametrize("force", [RISING > 3, RISING.astype(str), RISING * 1j, [*range(7), True],
                                   [*range(7), None], RISING.astype("m8[s]"), RISING * UNITS.kN])
def test_arrays_must_hold_plain_numbers(force):
    with pytest.raises(TypeError, match="force"):
        fit.slope(RISING, force)


@pytest.mark.parametrize("force", [
    RISING[:-1], RISING.reshape(2, 4), 3, np.ma.masked_equal(RISING, 3),
    pandas.Series([*range(7), None], dtype="Int64"), pandas.Series(RISING)[::-1],
])
def test_columns_must_match_and_be_complete(force):
    with pytest.raises(ArgumentError, match="force"):
        fit.slope(pandas.Series(RISING), force)


@pytest.mark.parametrize("force", [
    (2 * RISING).astype(">f8"), (2 * RISING).astype("i2"), np.arange(16.0)[::2], range(0, 16, 2),
    np.frombuffer(b" " + (2 * RISING).tobytes(), offset=1),
])
def test_any_layout_in_memory_will_do(force):
    assert fit.slope(RISING, force).slope == pytest.approx(2)


def test_objects_must_be_of_the_right_class(eye, spring):
    for refused in (lambda: eye.mount(spring, preload=1), lambda: fit.rank_bolt_models(None, 1),
                    lambda: Joint(layers=[16]), lambda: Joint("M12"), lambda: Joint({1: 2}),
                    lambda: curved.stress(eye, normal_force=1, moment=1, fibre=0)):
        with pytest.raises(TypeError):
            refused()


def test_each_thread_gets_its_own_message():
    def refuse(number):
        for _ in range(300):
            with pytest.raises(UnknownError, match=f"Q{number}"):
                catalogue.thread(f"Q{number}")

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(refuse, range(4)))


def test_readers_never_see_half_an_update(joint):
    states = [{"layers": [{"thickness": each, "material": "steel"}] * 2} for each in (16, 20)]
    expected = {joint.replace(state).load_factor() for state in states}
    joint.update(states[0])

    def work(step):
        if step % 3 == 0:
            joint.update(states[step % 2])
        return joint.load_factor()

    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(work, range(600))) == expected
