# SPDX-License-Identifier: MIT
libcore_la_SOURCES += lib/elastic/cylinder.h
