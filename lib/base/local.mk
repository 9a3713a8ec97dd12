# SPDX-License-Identifier: MIT
headers_HEADERS += include/jointstiff/status.h include/jointstiff/version.h \
	include/jointstiff/quantity.h

libcore_la_SOURCES += \
	lib/base/by_name.c \
	lib/base/cpu.c lib/base/cpu.h \
	lib/base/error.c lib/base/error.h \
	lib/base/export.h \
	lib/base/format.c lib/base/format.h \
	lib/base/handle.c lib/base/handle.h \
	lib/base/lock.c lib/base/lock.h \
	lib/base/memory.c lib/base/memory.h \
	lib/base/missing.c lib/base/missing.h \
	lib/base/names.c lib/base/names.h \
	lib/base/notes.c lib/base/notes.h \
	lib/base/numerics.h \
	lib/base/quantity.c lib/base/quantity.h \
	lib/base/range.c lib/base/range.h \
	lib/base/result.c lib/base/result.h \
	lib/base/version.c

check_PROGRAMS += tests/test-base
tests_test_base_SOURCES = tests/base/messages.c tests/base/numerics.c tests/base/results.c
tests_test_base_SOURCES += tests/base/cpu.c
tests_test_base_LDADD = $(TEST_LIBS)
tests_test_base_LDFLAGS = $(TEST_LINK_FLAGS)
