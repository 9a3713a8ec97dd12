# SPDX-License-Identifier: MIT
EXTRA_DIST += tests/packaging/check-debian tests/packaging/check-installed \
	tests/packaging/consumer tests/packaging/debian

AM_DISTCHECK_CONFIGURE_FLAGS = --disable-python --disable-rust

installcheck-local:
	@CC='$(CC)' PKG_CONFIG_PATH='$(pkgconfigdir)' $(srcdir)/tests/packaging/check-installed

check-debian: build/source.stamp
	@$(srcdir)/build-aux/deps require test docs debian
	@$(srcdir)/tests/packaging/check-debian build/source $(VERSION) build/debian

.PHONY: check-debian
