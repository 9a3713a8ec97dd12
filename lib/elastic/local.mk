# SPDX-License-Identifier: MIT
headers_HEADERS += include/jointstiff/elastic.h

libcore_la_SOURCES += \
	lib/elastic/basis.c lib/elastic/basis.h \
	lib/elastic/body.c lib/elastic/body.h \
	lib/elastic/boundary.c \
	lib/elastic/corners.c lib/elastic/corners.h \
	lib/elastic/cylinder.h \
	lib/elastic/elastic.h \
	lib/elastic/element.c lib/elastic/element.h \
	lib/elastic/face.c lib/elastic/face.h \
	lib/elastic/field.c lib/elastic/field.h \
	lib/elastic/front.c lib/elastic/front.h \
	lib/elastic/grading.c lib/elastic/grading.h \
	lib/elastic/lanes.h \
	lib/elastic/memo.c lib/elastic/memo.h \
	lib/elastic/mesh.c lib/elastic/mesh.h \
	lib/elastic/refine.c lib/elastic/refine.h \
	lib/elastic/solve.c lib/elastic/solve.h \
	lib/elastic/unknowns.c lib/elastic/unknowns.h \
	lib/joint/elastic.h lib/joint/elastic_field.c lib/joint/member_elastic.c
