# SPDX-License-Identifier: MIT
headers_HEADERS += include/jointstiff/fastener.h include/jointstiff/material.h \
	include/jointstiff/thread.h

libcore_la_SOURCES += \
	lib/catalog/bolt_order.c \
	lib/catalog/bolts.c \
	lib/catalog/catalog.h \
	lib/catalog/classes.c \
	lib/catalog/holes.c \
	lib/catalog/inch_sizes.c \
	lib/catalog/inch_thread.c \
	lib/catalog/lengths.c \
	lib/catalog/limits.c \
	lib/catalog/materials.c \
	lib/catalog/millimetre_sizes.c \
	lib/catalog/millimetre_thread.c \
	lib/catalog/nuts.c \
	lib/catalog/profile.c \
	lib/catalog/properties.c \
	lib/catalog/scan.c \
	lib/catalog/scan.h \
	lib/catalog/series.c \
	lib/catalog/standard.c \
	lib/catalog/standard.h \
	lib/catalog/thread.c \
	lib/catalog/thread.h \
	lib/catalog/washers.c

check_PROGRAMS += tests/test-catalog
tests_test_catalog_SOURCES = tests/catalog/bolts.c tests/catalog/designations.c \
	tests/catalog/materials.c tests/catalog/parts.c tests/catalog/threads.c
tests_test_catalog_LDADD = $(TEST_LIBS)
tests_test_catalog_LDFLAGS = $(TEST_LINK_FLAGS)

EXTRA_DIST += docs/catalogue.md
