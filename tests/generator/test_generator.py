# SPDX-License-Identifier: MIT
"""The description of a small header, and what the generators refuse."""

import tempfile
import unittest
from pathlib import Path

from generator import audit, c_tables, doxygen, python, symbols

TOP = Path(__file__).resolve().parents[2]
HEADER = """
/** @file
 * @brief A bar.
 * @since 1.0.0 */

/** @brief How it is held. */
typedef enum jst_hold {
    JST_HOLD_FREE = 0, /**< Not at all. @spelled{none} */
    JST_HOLD_FIXED = 1 /**< At one end. */
} jst_hold;

/** @brief Its state. */
typedef struct jst_bar {
    /**
     * Moment at the end. It is 1 if the bar is a unit long.
     * @unit{N mm} @symbol{M} @may_be_nan
     */
    double moment;
    int64_t hold;  /**< How it is held. @choice{jst_hold} @optional */
    int64_t count; /**< 1 if there is one, and so on. */
    int64_t bent;  /**< Whether it is bent. @flag */
} jst_bar;

/**
 * @brief Load it.
 * @param loads The loads. @length{count}
 * @param count Their number.
 * @param[out] bar The result.
 * @param bar_size Its size.
 * @since 1.1.0
 */
void jst_bar_load(const double *loads, size_t count, jst_bar *bar, size_t bar_size);

/** @brief Its notes. */
typedef enum jst_bar_note {
    JST_BAR_NOTE_SHORT = 0x1 /**< It is short. */
} jst_bar_note;

/** It is long. @since 1.1.0 */
#define JST_BAR_NOTE_LONG UINT64_C(0x80000000)

/** @brief A released type. */
typedef enum jst_far_end {
    JST_FAR_END_NUT = 0, /**< A nut. */
    JST_FAR_END_WELD = 9 /**< A weld. @since 1.1.0 */
} jst_far_end;

#define JST_VERSION_MAJOR 1 /**< Major. */
#define JST_VERSION_MINOR 1 /**< Minor. */
#define JST_VERSION_PATCH 0 /**< Patch. */
"""
# An edit to the header, and what must then be reported.
FAULTS = [
    ("@unit{N mm} ", "In all, N mm. ", "moment has a unit in its text"),
    ("@choice{jst_hold}", "@choice{jst_held}", "names jst_held, which is no enum"),
    ("@symbol{M}", "@flag", "moment is double, so it cannot be @flag"),
    ("@symbol{M}", "@cases{greatest}", "hold needs @cases"),
    ("@length{count}", "@length{n}", "has the length n, which is no parameter"),
    (" /**< At one end. */", "", "JST_HOLD_FIXED is not documented"),
    ("int64_t bent;", "int64_t lambda;", "lambda is a keyword"),
    (" * @since 1.1.0\n", "", "jst_bar_load is new, so it needs @since 1.1.0"),
    ("A weld. @since 1.1.0", "A weld.", "JST_FAR_END_WELD is new, so it needs @since 1.1.0"),
]


def described(text):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "bar.h").write_text(text)
        return doxygen.read(Path(folder))


def faults(interface):
    return "\n".join([*audit.faults(interface), *symbols.faults(interface, TOP)])


class Generator(unittest.TestCase):
    def test_types_come_from_the_annotations_and_not_from_the_wording(self):
        results = python.results_module(described(HEADER))
        for line in ['moment: float = read.real("N mm")', "count: int = read.whole()",
                     "hold: enums.Hold | None = read.choice(enums.Hold)", "bent: bool"]:
            self.assertIn(line, results)

    def test_a_row_has_the_label_the_unit_and_the_names_of_a_choice(self):
        rows = c_tables.files(described(HEADER), TOP)["lib/generated/fields.h"]
        for text in ['.description = "Moment at the end",', '.unit = "N mm"', 'FREE] = "none"']:
            self.assertIn(text, rows)

    def test_a_function_is_in_the_node_of_its_release(self):
        script = symbols.files(described(HEADER))["lib/jointstiff.map"]
        self.assertIn("JOINTSTIFF_1.1 {\nglobal:\n    jst_bar_load;", script)

    def test_a_macro_with_the_prefix_of_a_family_is_one_of_its_notes(self):
        family = described(HEADER).declarations["jst_bar_note"]
        self.assertEqual([(family.own_name(each), each.value, each.doc) for each in family.members],
                         [("SHORT", "0x1", "It is short."), ("LONG", "0x80000000", "It is long.")])

    def test_each_fault_is_reported(self):
        self.assertEqual(faults(described(HEADER)), "")
        for old, new, report in FAULTS:
            self.assertIn(report, faults(described(HEADER.replace(old, new))))


if __name__ == "__main__":
    unittest.main()
