# SPDX-License-Identifier: MIT
headers_HEADERS += include/jointstiff/joint.h include/jointstiff/loading.h \
	include/jointstiff/stiffness.h include/jointstiff/tightening.h

libcore_la_SOURCES += \
	lib/joint/bending.c lib/joint/bolt.h lib/joint/bolt_models.c lib/joint/cone.h \
	lib/joint/defaults.c lib/joint/defaults.h lib/joint/service_checks.c \
	lib/joint/service_defaults.c lib/joint/fit_checks.c lib/joint/geometry.c lib/joint/handle.c \
	lib/joint/inputs.c lib/joint/inputs.h lib/joint/joint.h lib/joint/load_factor.c \
	lib/joint/load_factor.h lib/joint/load_introduction.c lib/joint/member.h \
	lib/joint/member_cones.c lib/joint/member_models.c lib/joint/member_paraboloid.c \
	lib/joint/member_sleeves.c lib/joint/member_wileman.c lib/joint/notes.c \
	lib/joint/require.c lib/joint/results.c lib/joint/setters.c lib/joint/sharing.c \
	lib/joint/text_inputs.c lib/joint/tightening.c

check_PROGRAMS += tests/test-joint
tests_test_joint_SOURCES = \
	tests/joint/bolts.c tests/joint/defaults.c tests/joint/errors.c tests/joint/integration.c \
	tests/joint/joints.c tests/joint/joints.h tests/joint/loading.c tests/joint/members.c \
	tests/joint/names.c tests/joint/properties.c tests/joint/shigley.c \
	tests/joint/tightening.c
tests_test_joint_LDADD = $(TEST_LIBS)
tests_test_joint_LDFLAGS = $(TEST_LINK_FLAGS)

EXTRA_PROGRAMS += tests/bench/bench-joint
BENCHMARKS += tests/bench/bench-joint
tests_bench_bench_joint_SOURCES = tests/bench/joint.c

noinst_PROGRAMS += examples/compare
EXTRA_DIST += docs/joints.md docs/stiffness.md

demo: examples/compare$(EXEEXT)
	@examples/compare

.PHONY: demo
