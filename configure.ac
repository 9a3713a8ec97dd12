# SPDX-License-Identifier: MIT
AC_PREREQ([2.69])
AC_INIT([libjointstiff], [1.1.0])
AC_CONFIG_SRCDIR([include/jointstiff/jointstiff.h])
AC_CONFIG_AUX_DIR([build-aux/autotools])
AC_CONFIG_MACRO_DIR([build-aux/autotools])
AM_INIT_AUTOMAKE([foreign no-define subdir-objects tar-ustar -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_SUBST([RELEASE_DATE], [2026-12-25])
# Libtool's current:revision:age, independent of the release number.
AC_SUBST([ABI_VERSION], [2:0:1])

AC_PROG_CC
LT_INIT([win32-dll])
AC_SEARCH_LIBS([log], [m])

AC_SUBST([HOST_CFLAGS], [""])
AC_SUBST([HOST_LDFLAGS], [""])
# The x87 unit would round differently in registers and in memory.
AS_CASE([$host_cpu], [i?86], [HOST_CFLAGS="-msse2 -mfpmath=sse"])
# MinGW's own isnan() and isfinite() set off this warning.
AS_CASE([$host_os], [mingw*], [HOST_CFLAGS="$HOST_CFLAGS -Wno-float-conversion" jst_mingw=yes])
AM_CONDITIONAL([MINGW], [test "$jst_mingw" = yes])
# WebAssembly's stack has only 64 kB by default, and would overflow into the data without a trap.
# It has no vectors by default either, and clang would warn of each loop that asks for them.
AS_CASE([$host_cpu], [wasm*], [HOST_LDFLAGS="-Wl,--stack-first,-z,stack-size=2097152"
                               HOST_CFLAGS="-Wno-pass-failed"])

AC_ARG_ENABLE([threads],
    [AS_HELP_STRING([--disable-threads], [run sweeps and studies on the caller's thread alone])])
AS_IF([test "$enable_threads" = no], [AC_DEFINE([JST_NO_THREADS])],
      [AC_SEARCH_LIBS([pthread_create], [pthread], [],
           [AC_MSG_ERROR([POSIX threads were not found. Configure with --disable-threads.])])])

# CMake passes over a package that was built for pointers of another size.
AC_COMPUTE_INT([POINTER_SIZE], [sizeof(void *)])
AC_SUBST([POINTER_SIZE])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
AM_CONDITIONAL([WERROR], [test "$enable_werror" = yes])

# JST_LINKER_TAKES(what, flags, cache variable, CONDITIONAL)
AC_DEFUN([JST_LINKER_TAKES], [
    AC_CACHE_CHECK([whether the linker takes $1], [$3], [
        jst_saved_ldflags=$LDFLAGS
        LDFLAGS="$LDFLAGS $2"
        AC_LINK_IFELSE([AC_LANG_PROGRAM()], [$3=yes], [$3=no])
        LDFLAGS=$jst_saved_ldflags])
    AM_CONDITIONAL([$4], [test "$$3" = yes])])
echo 'V1 { global: main; };' >conftest.map
JST_LINKER_TAKES([a version script], [-Wl,--version-script=conftest.map], [jst_cv_version_script],
                 [HAVE_VERSION_SCRIPT])
JST_LINKER_TAKES([--wrap], [-Wl,--wrap=jst_absent], [jst_cv_wrap], [HAVE_WRAP])
AS_IF([test "$jst_cv_wrap" = yes], [AC_DEFINE([HAVE_WRAP])])

# Only the tests need Check. pkg-config's own macros would be needed to bootstrap, so do without.
AC_ARG_VAR([CHECK_CFLAGS], [compiler flags for Check, instead of pkg-config's])
AC_ARG_VAR([CHECK_LIBS], [linker flags for Check, instead of pkg-config's])
AC_ARG_VAR([EMULATOR], [command that runs cross-compiled tests, such as qemu-aarch64])
# The machine's own pkg-config would give a cross build the flags of the wrong platform.
AS_IF([test "$cross_compiling" = yes], [jst_pkg_config=$host_alias-pkg-config],
      [jst_pkg_config=pkg-config])
AC_CHECK_PROGS([PKG_CONFIG], [$jst_pkg_config], [false])
AC_MSG_CHECKING([for Check])
AS_IF([test -z "$CHECK_LIBS" && $PKG_CONFIG --atleast-version=0.13 check], [
    CHECK_CFLAGS=`$PKG_CONFIG --cflags check`
    CHECK_LIBS=`$PKG_CONFIG --libs check`])
AC_MSG_RESULT([${CHECK_LIBS:-no}])
AM_CONDITIONAL([HAVE_CHECK], [test -n "$CHECK_LIBS"])

# A tarball has its man pages; a clone generates them if it can.
AC_CHECK_PROGS([DOXYGEN], [doxygen])
AC_CHECK_PROGS([PYTHON3], [python3])
AM_CONDITIONAL([HAVE_DOXYGEN], [test -n "$DOXYGEN" && test -n "$PYTHON3"])

# JST_BINDING(name, CONDITIONAL): whether `make check` tests a binding. By default it does if the
# group of that name in build-aux/packages.txt is complete. No switch changes the library.
AC_DEFUN([JST_BINDING], [
    AC_ARG_ENABLE([$1], [AS_HELP_STRING([--disable-$1], [do not test the $1 binding])])
    AC_MSG_CHECKING([whether to test the $1 binding])
    AS_IF([test "$enable_$1" = no], [],
          [test "$enable_$1" != yes && test "$cross_compiling" = yes], [enable_$1=no],
          [jst_missing=`"$srcdir/build-aux/deps" require $1 2>&1`], [enable_$1=yes],
          [test "$enable_$1" = yes], [AC_MSG_ERROR([$jst_missing])],
          [enable_$1=no UNTESTED_BINDINGS="$UNTESTED_BINDINGS $1"])
    AC_MSG_RESULT([$enable_$1])
    AM_CONDITIONAL([$2], [test "$enable_$1" = yes])])
AC_SUBST([UNTESTED_BINDINGS], [""])
JST_BINDING([python], [WITH_PYTHON])
JST_BINDING([rust], [WITH_RUST])

AC_CONFIG_FILES([GNUmakefile pkgconfig/jointstiff.pc])
AC_OUTPUT
