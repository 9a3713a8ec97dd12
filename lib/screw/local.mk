# SPDX-License-Identifier: MIT
headers_HEADERS += include/jointstiff/screw.h include/jointstiff/sizing.h

libcore_la_SOURCES += \
	lib/screw/duty.c lib/screw/duty.h \
	lib/screw/fitted.c \
	lib/screw/flank.c \
	lib/screw/incline.h \
	lib/screw/notes.c \
	lib/screw/nut_load.c \
	lib/screw/tension.c \
	lib/screw/turning.c

noinst_PROGRAMS += examples/screw

check_PROGRAMS += tests/test-screw
tests_test_screw_SOURCES = tests/screw/nut_load.c tests/screw/sizing.c tests/screw/turning.c
tests_test_screw_LDADD = $(TEST_LIBS)
tests_test_screw_LDFLAGS = $(TEST_LINK_FLAGS)

EXTRA_DIST += docs/screws.md
