# SPDX-License-Identifier: MIT
headers_HEADERS += include/jointstiff/pattern.h include/jointstiff/procedure.h \
	include/jointstiff/selection.h include/jointstiff/verify.h

libcore_la_SOURCES += \
	lib/verify/bolt_sections.c \
	lib/verify/missing.c \
	lib/verify/missing.h \
	lib/verify/pattern.c \
	lib/verify/selection.c \
	lib/verify/setters.c \
	lib/verify/springs.c \
	lib/verify/springs.h \
	lib/verify/vdi2230/calls.c \
	lib/verify/vdi2230/checks.c \
	lib/verify/vdi2230/gaskets.c \
	lib/verify/vdi2230/procedure.c \
	lib/verify/vdi2230/r0_size.c \
	lib/verify/vdi2230/r10_bearing_faces.c \
	lib/verify/vdi2230/r10_surface_pressure.c \
	lib/verify/vdi2230/r11_engagement.c \
	lib/verify/vdi2230/r12_slip_and_shear.c \
	lib/verify/vdi2230/r13_torque.c \
	lib/verify/vdi2230/r1_tightening_factor.c \
	lib/verify/vdi2230/r2_clamp_load.c \
	lib/verify/vdi2230/r3_bending.c \
	lib/verify/vdi2230/r3_load_shares.c \
	lib/verify/vdi2230/r4_preload_changes.c \
	lib/verify/vdi2230/r5_r6_required_preload.c \
	lib/verify/vdi2230/r7_permissible_preload.c \
	lib/verify/vdi2230/r8_working_stress.c \
	lib/verify/vdi2230/r9_alternating_stress.c \
	lib/verify/vdi2230/results.c \
	lib/verify/vdi2230/contact.c \
	lib/verify/vdi2230/springs.c \
	lib/verify/vdi2230/uncovered.c \
	lib/verify/vdi2230/warnings.c \
	lib/verify/vdi2230/vdi2230.h \
	lib/verify/verify.h

check_PROGRAMS += tests/test-verify
tests_test_verify_SOURCES = \
	tests/verify/gaskets.c tests/verify/missing.c tests/verify/springs.c \
	tests/verify/assembly.c tests/verify/changes.c tests/verify/guideline.c \
	tests/verify/interface.c tests/verify/joints.c tests/verify/joints.h tests/verify/loads.c \
	tests/verify/contact.c tests/verify/false_passes.c tests/verify/monotony.c tests/verify/random_joint.c \
	tests/verify/guide_values.c tests/verify/heads.c tests/verify/materials.c tests/verify/nuts.c \
	tests/verify/random_joint.h tests/verify/unused.c \
	tests/verify/parts.c tests/verify/patterns.c tests/verify/selection.c tests/verify/shigley.c
tests_test_verify_LDADD = $(TEST_LIBS)
tests_test_verify_LDFLAGS = $(TEST_LINK_FLAGS)

noinst_PROGRAMS += examples/verify
examples_verify_SOURCES = examples/verify.c

EXTRA_PROGRAMS += tests/bench/bench-verify
BENCHMARKS += tests/bench/bench-verify
tests_bench_bench_verify_SOURCES = tests/bench/verify.c

EXTRA_DIST += docs/verification.md docs/vdi2230.md docs/gaskets.md

include lib/verify/codes.mk
