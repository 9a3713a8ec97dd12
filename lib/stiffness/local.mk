# SPDX-License-Identifier: MIT
headers_HEADERS += include/jointstiff/loading.h include/jointstiff/stiffness.h \
	include/jointstiff/tightening.h

libcore_la_SOURCES += \
	lib/stiffness/bending.c lib/stiffness/bolt.h lib/stiffness/bolt_models.c \
	lib/stiffness/cone.h lib/stiffness/load_factor.c lib/stiffness/load_factor.h \
	lib/stiffness/member.h lib/stiffness/member_cones.c lib/stiffness/member_models.c \
	lib/stiffness/member_paraboloid.c lib/stiffness/member_sleeves.c \
	lib/stiffness/member_wileman.c lib/stiffness/results.c lib/stiffness/sharing.c \
	lib/stiffness/load_introduction.c lib/stiffness/service.c lib/stiffness/springs.c lib/stiffness/springs.h \
	lib/stiffness/stiffness.h lib/stiffness/tightening.c

EXTRA_PROGRAMS += tests/bench/bench-joint
BENCHMARKS += tests/bench/bench-joint
tests_bench_bench_joint_SOURCES = tests/bench/joint.c

noinst_PROGRAMS += examples/compare
EXTRA_DIST += docs/stiffness.md

demo: examples/compare$(EXEEXT)
	@examples/compare

.PHONY: demo
