# SPDX-License-Identifier: MIT
headers_HEADERS += include/jointstiff/joint.h include/jointstiff/loading.h \
	include/jointstiff/stiffness.h include/jointstiff/tightening.h

libcore_la_SOURCES += \
	lib/joint/bending.c lib/joint/bolt.h lib/joint/bolt_models.c lib/joint/cone.h \
	lib/joint/defaults.c lib/joint/fit_checks.c lib/joint/geometry.c lib/joint/handle.c \
	lib/joint/inputs.c lib/joint/inputs.h lib/joint/joint.h lib/joint/load_factor.c \
	lib/joint/load_factor.h lib/joint/load_introduction.c lib/joint/member.h \
	lib/joint/member_cones.c lib/joint/member_models.c lib/joint/member_paraboloid.c \
	lib/joint/member_sleeves.c lib/joint/member_wileman.c lib/joint/notes.c \
	lib/joint/require.c lib/joint/results.c lib/joint/setters.c lib/joint/sharing.c \
	lib/joint/text_inputs.c lib/joint/tightening.c
