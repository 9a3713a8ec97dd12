# SPDX-License-Identifier: MIT
FUZZ_TARGETS = designations names plain parts joint
FUZZ_SECONDS = 60

EXTRA_PROGRAMS += tests/fuzz/fuzz-designations tests/fuzz/fuzz-names tests/fuzz/fuzz-plain \
	tests/fuzz/fuzz-parts tests/fuzz/fuzz-joint
EXTRA_LTLIBRARIES = tests/fuzz/libsession.la
CLEANFILES += tests/fuzz/libsession.la

# libFuzzer needs some counters to follow, even where the library has none.
tests_fuzz_libsession_la_SOURCES = tests/fuzz/session.c tests/fuzz/session.h
tests_fuzz_libsession_la_CFLAGS = $(AM_CFLAGS) -fsanitize=fuzzer-no-link
tests_fuzz_libsession_la_LIBADD = tests/libcalls.la libcore.la
FUZZ_LIBS = tests/fuzz/libsession.la
FUZZ_LINK_FLAGS = -fsanitize=fuzzer

tests_fuzz_fuzz_designations_SOURCES = tests/fuzz/designations.c
tests_fuzz_fuzz_designations_LDADD = $(FUZZ_LIBS)
tests_fuzz_fuzz_designations_LDFLAGS = $(FUZZ_LINK_FLAGS)
tests_fuzz_fuzz_names_SOURCES = tests/fuzz/names.c
tests_fuzz_fuzz_names_LDADD = $(FUZZ_LIBS)
tests_fuzz_fuzz_names_LDFLAGS = $(FUZZ_LINK_FLAGS)
tests_fuzz_fuzz_joint_SOURCES = tests/fuzz/joint.c
tests_fuzz_fuzz_joint_LDADD = $(FUZZ_LIBS)
tests_fuzz_fuzz_joint_LDFLAGS = $(FUZZ_LINK_FLAGS)
tests_fuzz_fuzz_parts_SOURCES = tests/fuzz/parts.c
tests_fuzz_fuzz_parts_LDADD = $(FUZZ_LIBS)
tests_fuzz_fuzz_parts_LDFLAGS = $(FUZZ_LINK_FLAGS)
tests_fuzz_fuzz_plain_SOURCES = tests/fuzz/plain.c
tests_fuzz_fuzz_plain_LDADD = $(FUZZ_LIBS)
tests_fuzz_fuzz_plain_LDFLAGS = $(FUZZ_LINK_FLAGS)

EXTRA_DIST += tests/fuzz/run

# Tracing comparisons would slow the numerics severalfold, and the drawn arguments need no help.
# The sanitizers slow the contact model too, so it is allowed less work before it gives up.
FUZZ_CFLAGS = -O1 -gline-tables-only -fsanitize=address,undefined,fuzzer-no-link \
	-fno-sanitize-recover=all -fno-sanitize-coverage=trace-cmp -Wno-pass-failed \
	-DJSTI_WORK_FOR_EACH_PART=1e8

fuzz: build/source.stamp
	+@$(srcdir)/build-aux/variant fuzz '$(FUZZ_TARGETS:%=fuzz-timed-%)' --disable-shared CC=clang \
		CFLAGS='$(FUZZ_CFLAGS)'

# These run within a build that has the sanitizers.
fuzz-timed-%: tests/fuzz/fuzz-%
	@$(MKDIR_P) corpus/$*
	@$(srcdir)/tests/fuzz/run $* corpus/$* -max_total_time=$(FUZZ_SECONDS) \
		-entropic_scale_per_exec_time=1

FUZZ_RUNS_designations = 5000
FUZZ_RUNS_names = 1000
FUZZ_RUNS_plain = 50000
FUZZ_RUNS_parts = 4000
FUZZ_RUNS_joint = 1000

fuzz-seeded: $(FUZZ_TARGETS:%=fuzz-seeded-%)
fuzz-seeded-%: tests/fuzz/fuzz-%
	@$(srcdir)/tests/fuzz/run $* -seed=1 -runs=$(FUZZ_RUNS_$*)

.PHONY: fuzz fuzz-seeded
