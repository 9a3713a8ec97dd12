# SPDX-License-Identifier: MIT
EXTRA_DIST += tests/packaging/check-debian tests/packaging/check-dll \
	tests/packaging/check-fetching tests/packaging/check-installed \
	tests/packaging/fetching tests/packaging/consumer tests/packaging/debian

# The README's C program runs, and prints what its comment says.
EXTRA_PROGRAMS += tests/test-readme
nodist_tests_test_readme_SOURCES = tests/test-readme.c
tests_test_readme_LDADD = libcore.la
CLEANFILES += tests/test-readme.c

tests/test-readme.c: README.md
	@$(MKDIR_P) tests
	$(AM_V_GEN)$(SED) -n '/^```c$$/,/^```$$/{/^```/!p;}' $(srcdir)/README.md >$@

check-local: check-readme
check-readme: tests/test-readme$(EXEEXT)
	@printed=$$($(EMULATOR) ./$<) && \
	    grep -qF "/* $$(echo "$$printed" | tr -d '\r') */" tests/test-readme.c || \
	    { echo "FAIL: the README's C program printed '$$printed'"; exit 1; }
	@echo "PASS: the README's C program"

AM_DISTCHECK_CONFIGURE_FLAGS = --disable-python --disable-rust

installcheck-local:
	@CC='$(CC)' CXX='$(CXX)' EXEEXT='$(EXEEXT)' EMULATOR='$(EMULATOR)' \
	    PKG_CONFIG_PATH='$(pkgconfigdir)' $(srcdir)/tests/packaging/check-installed

check-fetching: build/source.stamp
	@$(srcdir)/tests/packaging/check-fetching build/source build/fetching

check-debian: build/source.stamp
	@$(srcdir)/build-aux/deps require test docs debian
	@$(srcdir)/tests/packaging/check-debian build/source $(VERSION) build/debian

.PHONY: check-debian check-fetching check-readme
