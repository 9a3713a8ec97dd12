# SPDX-License-Identifier: MIT
"""One synthetic curve, saved in many ways. Each gives its stiffnesses, or names the doubt."""

from collections.abc import Callable
from pathlib import Path

import pytest
from running import document, refusal, results

BOLT, MEMBERS, OPENING = 5e5, 2e6, 1e4
FORCES = [500.0 * step for step in range(41)]
POINTS = [(min(f, OPENING) / (BOLT + MEMBERS) + max(f - OPENING, 0) / BOLT, f) for f in FORCES]

Line = Callable[[float, float], str]


def plain(x: float, f: float) -> str:
    return f"{x:.6f},{f:.1f}"


def german(x: float, f: float) -> str:
    return f"{x:.6f};{f:.1f}".replace(".", ",")


def small_units(x: float, f: float) -> str:
    return f"{x * 1000:.1f},{f / 1000:.1f}"


def save(head: str, line: Line = plain, tail: str = "", encoding: str = "utf-8") -> None:
    rows = [head, *(line(*point) for point in POINTS), tail]
    Path("a.csv").write_bytes("\r\n".join(rows).lstrip("\r\n").encode(encoding))


def assert_fits(options: str = "") -> None:
    fit = results(f"fit a.csv {options}")
    found = fit["bolt_stiffness"], fit["member_stiffness"], fit["opening_force"]
    assert found == pytest.approx((BOLT, MEMBERS, OPENING), rel=1e-6)


FORMS: dict[str, tuple[str, Line]] = {
    "plain": ("elongation,force", plain),
    "semicolons": ("Weg [mm];Kraft [N]", german),
    "declared": ("sep=;\nWeg;Kraft", german),
    "tabs": ("elongation\tforce", lambda x, f: german(x, f).replace(";", "\t")),
    "spaces": ("elongation [mm]   force [N]", lambda x, f: f"  {x:.6f}   {f:9.1f}"),
    "quoted": ('"elongation","force"', lambda x, f: f'"{german(x, f)}"'.replace(";", '","')),
    "grouped": ("elongation;force", lambda x, f: f"{x:.6f};{f:,.1f}"),
    "spaced groups": ("elongation;force", lambda x, f: f"{x:.6f};{f:,.0f}".replace(",", "\xa0")),
    "reversed": ("Time (s),Load (N),Extension (mm)", lambda x, f: f"{f / 9:.2f},{f},{x}"),
    "brackets": ("Elongation [µm],Force (kN)", small_units),
    "slash": ("Elongation / µm,Force / kN", small_units),
    "words": ("Elongation in um,Force in kN", small_units),
    "suffix": ("elongation_um,force_kN", small_units),
    "capitals": ("ELONGATION [\u039cM],FORCE [KN]", small_units),
    "row of units": ("Elongation,Force\n(µm),(kN)", small_units),
    "row of dashes": ("Elongation [µm],Force [kN]\n-,-", small_units),
    "only units": ("µm,kN", small_units),
    "unknown names": ("Venymä [µm],Voima [kN]", small_units),
    "units in cells": ("elongation,force", lambda x, f: f"{x * 1000:.1f} µm,{f / 1000} kN"),
    "title": ("Force over elongation\nSpeed;2;mm/min\n;;\nWeg;Kraft", german),
    "summary first": ("Max force,Extension at break\n20000,0.024\n\nextension,force", plain),
    "padding": ("elongation,force,,", lambda x, f: f"{x},{f},,\n,,,\n"),
    "comment": ("# elongation,force\n# at 20 degrees", plain),
    "commas in headings": ('"Elongation, left [µm]","Force, upper cell [kN]"', small_units),
    "commas above units": ('"Elongation, left","Force, upper cell"\nµm,kN', small_units),
    "units first": ("µm,kN\nElongation,Force", small_units),
    "number as heading": ("Elongation [µm],Force [kN],7", lambda x, f: small_units(x, f) + ",0"),
    "separator at the end": ("Weg;Kraft;", lambda x, f: german(x, f) + ";"),
    "words and spaces": ("Axial Elongation (mm) Axial Force (N)", lambda x, f: f"{x} {f}"),
    "rule": ("elongation  force\n----------  -----", lambda x, f: f"{x}  {f}"),
    "marker": ("Elongation [µm],Force [kN]\n<data>", small_units),
    "commands": (
        "Force Command (N),Force (N),Stroke (mm),LVDT (mm)", lambda x, f: f"0,{f},{9 * x},{x}"
    ),
    "idle extensometer": ("Ext.1 [mm],Stroke [mm],Force [N]", lambda x, f: f"0,{x},{f}"),
    "clock": ("Date;Weg;Kraft", lambda x, f: f"02.01.2020 09:15:30;{german(x, f)}"),
}


@pytest.mark.parametrize("form", FORMS)
def test_form(form: str) -> None:
    save(*FORMS[form])
    assert_fits()


@pytest.mark.parametrize(
    "tail",
    ["End of test", "Elongation at break,Max force\n0.024,20000", "Total,410000", "# stopped"],
)
def test_footer(tail: str) -> None:
    save("elongation,force", plain, tail)
    assert_fits()
    assert "line 43" in " ".join(document("fit a.csv")["remarks"])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252", "utf-16", "utf-16-be", "utf-32"])
def test_encoding(encoding: str) -> None:
    save("Längung [µm],Kraft [kN]", small_units, encoding=encoding)
    assert_fits()


# The file, what the message says, and the option that settles it.
DOUBTS: dict[str, tuple[str, Line, str, list[str], str]] = {
    "comma": (
        "elongation;force", lambda x, f: f"{x:.6f};{f:,.0f}", "",
        ["line 4", '"1,000"', "--decimal"], "--decimal point",
    ),
    "point": (
        "elongation;force", lambda x, f: f"{x:.6f};{f:,.0f}".translate({44: ".", 46: ","}), "",
        ["line 4", '"1.000"', "--decimal"], "--decimal comma",
    ),
    "no headings": (
        "", plain, "",
        ["line 1", '"0.000000"', "--elongation-column"], "--elongation-column 1 --force-column 2",
    ),
    "two extensometers": (
        "Ext.1 [mm],Ext.2 [mm],Force [N]", lambda x, f: f"{3 * x},{x},{f}", "",
        ['"Ext.2 [mm]"', "--elongation-column"], "--elongation-column 2",
    ),
    "two load cells": (
        "Force 1 [N],Force 2 [N],Elongation [mm]", lambda x, f: f"{f},{f / 2},{x}", "",
        ['"Force 1 [N]"', "--force-column"], "--force-column 1",
    ),
    "strange unit": (
        "elongation,force [cell 2]", plain, "", ["--force-unit"], "--force-unit N",
    ),
}  # fmt: skip


@pytest.mark.parametrize("doubt", DOUBTS)
def test_doubt(doubt: str) -> None:
    head, line, tail, phrases, option = DOUBTS[doubt]
    save(head, line, tail)
    message = refusal("fit a.csv")
    assert [phrase for phrase in phrases if phrase not in message] == []
    assert_fits(option)


def test_unloading_branch() -> None:
    stiffer = "\n".join(f"{x / 2 + POINTS[-1][0] / 2},{f}" for x, f in POINTS[-2::-1])
    save("elongation,force", plain, stiffer)
    assert results("fit a.csv --branch unloading")["bolt_stiffness"] == pytest.approx(2 * BOLT)


@pytest.mark.parametrize(
    "head, tail, options, message",
    [
        ("elongation,force", "0.03,", "", "line 43, column 2"),
        ("elongation,force", "#N/A,#N/A", "", '"#N/A" is not a number'),
        ("elongation,force", "0.03,inf", "", '"inf" is not a number'),
        ("elongation,force", "0,03,20500", "", "3 cells for 2 columns"),
        ("elongation,force,,", "0,03,20500,5", "", "4 cells for 2 columns"),
        ("elongation,force,note", '0.03,20500,"loud\n0.04,21000,', "", "is a quote left open"),
        ("elongation,force", '"0,03",20500', "", "does not have a decimal point"),
        ("elongation [%],force", "", "", "a pure number, but a length"),
        ("elongation,force [kN]\nmm,N", "", "", "contradicts"),
        ("elongation,force [kN]", "", "--force-unit N", "is in kN, but --force-unit is N"),
        ("elongation,force", "", "--force-column 1", "cannot be both"),
        ("elongation,force", "", "--force-column 7", "names no column"),
        ("elongation,force", "", "--lines 100:", "no rows"),
        ("elongation,force", "", "--lines 5", "needs a range"),
        ("elongation,force", "", "--encoding klingon", "not known"),
    ],
)
def test_fault(head: str, tail: str, options: str, message: str) -> None:
    save(head, plain, tail)
    assert message in refusal(f"fit a.csv {options}")


@pytest.mark.parametrize("head, tail, line", [("\nabc,0", "", 2), ("", "O.0312,20500", 43)])
def test_a_spoilt_point_is_no_note(head: str, tail: str, line: int) -> None:
    save(f"elongation,force{head}", plain, tail)
    message = refusal("fit a.csv")
    assert f"line {line}, column 1" in message and "is not a number" in message
    assert_fits(message[message.index("--lines"):])


@pytest.mark.parametrize(
    "head, form, column",
    [
        ("elongation [mm],force [kN]", "{x},", 'column 2 "force [kN]"'),
        ("elongation [mm],force [kN]", "{x}", 'column 2 "force [kN]"'),
        ("elongation;force", ";{f}", 'column 1 "elongation"'),
        ("time,load,elongation", "1,,{x}", 'column 2 "load"'),
    ],
)
def test_an_empty_column_is_named(head: str, form: str, column: str) -> None:
    save(head, lambda x, f: form.format(x=x, f=f))
    assert f"{column}: the column is empty" in refusal("fit a.csv")


def test_assumed_units_are_stated() -> None:
    save("elongation,force")
    assert "N is assumed" in " ".join(document("fit a.csv")["remarks"])
    save("elongation,force", small_units)
    assert_fits("--elongation-unit um --force-unit kN")


@pytest.mark.parametrize(
    "content, message",
    [
        (b"", "is empty"),
        (b"PK\x03\x04", "save it as CSV"),
        (bytes(range(256)), "not a text file"),
        (b"elongation,force\n", "no rows"),
        (b"some\nprose\n", "no rows of numbers"),
        (b"1" * 2_000_000, "a line of over"),
        (b"1," * 2000, "limit of 1024 columns"),
    ],
    ids=range(7),
)
def test_no_table(content: bytes, message: str) -> None:
    Path("a.csv").write_bytes(content)
    assert message in refusal("fit a.csv")


def test_runs_are_combined() -> None:
    """Hotovy's slopes of a rig with two bolts give 5.167e5 and 3.280e6 N/mm."""
    slopes = {"closed": [7.09e6, 8.28e6, 7.41e6], "slack": [1.03e6, 1.02e6, 1.05e6]}
    options = ""
    for kind, slope in ((kind, slope) for kind in slopes for slope in slopes[kind]):
        rows = "".join(f"{force / slope},{force}\n" for force in FORCES)
        Path(f"{slope}.csv").write_text(f"elongation [mm],force [N]\n{rows}")
        options += f" --{kind} {slope}.csv"
    fit = results(f"fit fit.toml {options}")
    assert fit["bolt_stiffness"] == pytest.approx(5.167e5, rel=2e-4)
    assert fit["member_stiffness"] == pytest.approx(3.280e6, rel=2e-4)
    assert fit["bolt_models"][0]["model"] == "bosch_findeisen"
