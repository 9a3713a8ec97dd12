# SPDX-License-Identifier: MIT
headers_HEADERS += include/jointstiff/fastener.h include/jointstiff/thread.h
libcore_la_SOURCES += lib/catalog/catalog.h
