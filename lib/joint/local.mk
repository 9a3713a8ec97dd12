# SPDX-License-Identifier: MIT
headers_HEADERS += include/jointstiff/joint.h include/jointstiff/joint_spring.h

libcore_la_SOURCES += \
	lib/joint/defaults.c lib/joint/fit_checks.c lib/joint/geometry.c \
	lib/joint/handle.c lib/joint/inputs.c lib/joint/inputs.h lib/joint/joint.h \
	lib/joint/guide_values.c lib/joint/guide_values.h \
	lib/joint/gaskets.c lib/joint/loads.c lib/joint/loads.h \
	lib/joint/materials.c lib/joint/springs.c \
	lib/joint/missing.c lib/joint/missing.h \
	lib/joint/notes.c lib/joint/require.c \
	lib/joint/service_checks.c lib/joint/service_defaults.c lib/joint/setters.c \
	lib/joint/history.c lib/joint/plausibility.c lib/joint/text_inputs.c \
	lib/joint/unused_inputs.c

check_PROGRAMS += tests/test-joint
tests_test_joint_SOURCES = \
	tests/joint/bolts.c tests/joint/defaults.c tests/joint/errors.c tests/joint/integration.c \
	tests/joint/joints.c tests/joint/joints.h tests/joint/loading.c tests/joint/members.c \
	tests/joint/names.c tests/joint/properties.c tests/joint/shigley.c \
	tests/joint/tightening.c
tests_test_joint_LDADD = $(TEST_LIBS)
tests_test_joint_LDFLAGS = $(TEST_LINK_FLAGS)

EXTRA_DIST += docs/joints.md
