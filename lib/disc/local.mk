# SPDX-License-Identifier: MIT
headers_HEADERS += include/jointstiff/disc.h include/jointstiff/disc_stack.h

libcore_la_SOURCES += \
	lib/disc/checks.c \
	lib/disc/defaults.c \
	lib/disc/design.c \
	lib/disc/disc.h \
	lib/disc/formulas.c lib/disc/formulas.h \
	lib/disc/inputs.c \
	lib/disc/notes.c \
	lib/disc/results.c \
	lib/disc/series.c lib/disc/series.h \
	lib/disc/service.c \
	lib/disc/stack.c \
	lib/sweep/disc.c

check_PROGRAMS += tests/test-disc
tests_test_disc_SOURCES = \
	tests/disc/design.c tests/disc/formulas.c tests/disc/properties.c tests/disc/series.c \
	tests/disc/stack.c tests/disc/stacks.c tests/disc/stacks.h tests/disc/verdict.c \
	tests/screw/handle_properties.c tests/screw/handle_properties.h
tests_test_disc_LDADD = $(TEST_LIBS)
tests_test_disc_LDFLAGS = $(TEST_LINK_FLAGS)

EXTRA_DIST += docs/disc-springs.md examples/designs/disc.toml
