# SPDX-License-Identifier: MIT
AC_PREREQ([2.69])
AC_INIT([libjointstiff], [1.0.0])
AC_CONFIG_SRCDIR([include/jointstiff/jointstiff.h])
AC_CONFIG_AUX_DIR([build-aux/autotools])
AC_CONFIG_MACRO_DIR([build-aux/autotools])
AM_INIT_AUTOMAKE([foreign subdir-objects tar-ustar -Wall -Wno-portability -Wno-extra-portability])
AM_SILENT_RULES([yes])

# Libtool's current:revision:age, independent of the release number.
AC_SUBST([ABI_VERSION], [1:0:0])

AC_PROG_CC
LT_INIT([win32-dll])
AC_SEARCH_LIBS([log], [m])
AC_SEARCH_LIBS([pthread_create], [pthread])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
AM_CONDITIONAL([WERROR], [test "$enable_werror" = yes])

PKG_CHECK_MODULES([CHECK], [check >= 0.13], [have_check=yes], [have_check=no])
AM_CONDITIONAL([HAVE_CHECK], [test "$have_check" = yes])

AC_CONFIG_FILES([GNUmakefile pkgconfig/jointstiff.pc])
AC_OUTPUT
