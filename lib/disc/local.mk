# SPDX-License-Identifier: MIT
headers_HEADERS += include/jointstiff/disc.h

libcore_la_SOURCES += \
	lib/disc/formulas.c lib/disc/formulas.h \
	lib/disc/series.c lib/disc/series.h

check_PROGRAMS += tests/test-disc
tests_test_disc_SOURCES = tests/disc/formulas.c tests/disc/series.c
tests_test_disc_LDADD = $(TEST_LIBS)
tests_test_disc_LDFLAGS = $(TEST_LINK_FLAGS)
