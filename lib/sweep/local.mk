# SPDX-License-Identifier: MIT
headers_HEADERS += include/jointstiff/study.h include/jointstiff/sweep.h

libcore_la_SOURCES += \
	lib/sweep/arguments.c \
	lib/sweep/batch.h lib/sweep/batch_lanes.c lib/sweep/batch_scope.c \
	lib/sweep/binomial.c lib/sweep/binomial.h \
	lib/sweep/block.c lib/sweep/block.h \
	lib/sweep/importance.c \
	lib/sweep/eye.c lib/sweep/joint.c lib/sweep/spring.c \
	lib/sweep/order.c lib/sweep/order.h \
	lib/sweep/results.c lib/sweep/subject.h \
	lib/sweep/samples.c \
	lib/sweep/scatter.c lib/sweep/scatter.h \
	lib/sweep/statistics.c \
	lib/sweep/study.c lib/sweep/study.h \
	lib/sweep/sweep.c lib/sweep/sweep.h \
	lib/sweep/threads.c lib/sweep/threads.h

noinst_PROGRAMS += examples/sweep
