# SPDX-License-Identifier: MIT
# Calls of any public function, for the fuzzers and the tests of robustness.
check_LTLIBRARIES += tests/libcalls.la
tests_libcalls_la_SOURCES = \
	tests/calls/arguments.c tests/calls/call.c tests/calls/call.h \
	tests/calls/designs.c tests/calls/quantities.c tests/calls/world.h \
	tests/calls/numbers.c tests/calls/texts.c tests/calls/draw.h \
	tests/calls/handles.c tests/calls/values.c tests/calls/promises.h \
	tests/calls/interface.h tests/calls/read_only.c \
	tests/calls/generated/families.h tests/calls/generated/interface.c

check_PROGRAMS += tests/test-robustness
tests_test_robustness_SOURCES = tests/robustness/cases.c tests/robustness/cases.h \
	tests/robustness/allocations.c tests/robustness/arguments.c tests/robustness/environment.c \
	tests/robustness/inputs.c
tests_test_robustness_LDADD = tests/libcalls.la $(TEST_LIBS)
tests_test_robustness_LDFLAGS = $(TEST_LINK_FLAGS)
