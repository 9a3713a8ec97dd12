# SPDX-License-Identifier: MIT
headers_HEADERS += include/jointstiff/pattern.h include/jointstiff/procedure.h \
	include/jointstiff/selection.h include/jointstiff/shigley.h include/jointstiff/verify.h

libcore_la_SOURCES += \
	lib/verify/assembly.c lib/verify/changes.c lib/verify/checks.c lib/verify/estimate.c \
	lib/verify/findings.c lib/verify/formulas.h lib/verify/interface.c lib/verify/pattern.c \
	lib/verify/report.c lib/verify/results.c lib/verify/seats.c lib/verify/selection.c \
	lib/verify/setters.c lib/verify/shigley.c lib/verify/stripping.c lib/verify/tilt.c \
	lib/verify/verify.h lib/verify/working.c

check_PROGRAMS += tests/test-verify
tests_test_verify_SOURCES = \
	tests/verify/assembly.c tests/verify/changes.c tests/verify/guideline.c \
	tests/verify/interface.c tests/verify/joints.c tests/verify/joints.h tests/verify/loads.c \
	tests/verify/parts.c tests/verify/patterns.c tests/verify/selection.c tests/verify/shigley.c
tests_test_verify_LDADD = $(TEST_LIBS)
tests_test_verify_LDFLAGS = $(TEST_LINK_FLAGS)

noinst_PROGRAMS += examples/verify
examples_verify_SOURCES = examples/verify.c

EXTRA_PROGRAMS += tests/bench/bench-verify
BENCHMARKS += tests/bench/bench-verify
tests_bench_bench_verify_SOURCES = tests/bench/verify.c

EXTRA_DIST += docs/verification.md
