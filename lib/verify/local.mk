# SPDX-License-Identifier: MIT
headers_HEADERS += include/jointstiff/pattern.h include/jointstiff/procedure.h \
	include/jointstiff/selection.h include/jointstiff/shigley.h include/jointstiff/verify.h

libcore_la_SOURCES += \
	lib/verify/assembly.c lib/verify/changes.c lib/verify/checks.c lib/verify/estimate.c \
	lib/verify/findings.c lib/verify/formulas.h lib/verify/interface.c lib/verify/pattern.c \
	lib/verify/report.c lib/verify/results.c lib/verify/seats.c lib/verify/selection.c \
	lib/verify/setters.c lib/verify/shigley.c lib/verify/stripping.c lib/verify/tilt.c \
	lib/verify/verify.h lib/verify/working.c
