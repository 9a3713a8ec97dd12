# SPDX-License-Identifier: MIT
libcore_la_SOURCES += lib/screw/incline.h
