# SPDX-License-Identifier: MIT
headers_HEADERS += \
	include/jointstiff/screw.h include/jointstiff/screw_design.h include/jointstiff/sizing.h

libcore_la_SOURCES += \
	lib/screw/cases.c lib/screw/cases.h \
	lib/screw/checks.c \
	lib/screw/defaults.c \
	lib/screw/duty.c lib/screw/duty.h \
	lib/screw/fitted.c \
	lib/screw/flank.c \
	lib/screw/incline.h \
	lib/screw/inputs.c \
	lib/screw/missing.c lib/screw/missing.h \
	lib/screw/notes.c \
	lib/screw/nut_load.c \
	lib/screw/results.c \
	lib/screw/screw.h \
	lib/screw/solve.c \
	lib/screw/spindle.c lib/screw/spindle.h \
	lib/screw/tension.c \
	lib/screw/turning.c \
	lib/screw/warnings.c \
	lib/sweep/screw.c \
	lib/verdict/unused.c lib/verdict/unused.h

noinst_PROGRAMS += examples/screw

check_PROGRAMS += tests/test-screw
tests_test_screw_SOURCES = \
	tests/screw/nut_load.c tests/screw/screws.c tests/screw/screws.h tests/screw/sizing.c \
	tests/screw/handle_properties.c tests/screw/handle_properties.h tests/screw/properties.c \
	tests/screw/spindle.c tests/screw/turning.c tests/screw/verdict.c
tests_test_screw_LDADD = $(TEST_LIBS)
tests_test_screw_LDFLAGS = $(TEST_LINK_FLAGS)

EXTRA_DIST += docs/screws.md examples/designs/screw-jack.toml
