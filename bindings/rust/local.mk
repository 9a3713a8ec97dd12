# SPDX-License-Identifier: MIT
RUST = bindings/rust
RUST_TESTS = bindings/rust/scripts/check-crates bindings/rust/scripts/check-users

EXTRA_DIST += docs/rust.md $(RUST)/Cargo.toml $(RUST)/jointstiff $(RUST)/jointstiff-sys \
	$(RUST)/scripts

if WITH_RUST
TESTS += $(RUST_TESTS)
endif

rust-lint: pkgconfig/jointstiff.pc
	@$(srcdir)/build-aux/deps require rust clippy
	@$(srcdir)/$(RUST)/scripts/lint

rust-package: pkgconfig/jointstiff.pc
	@$(srcdir)/$(RUST)/scripts/package

.PHONY: rust-lint rust-package
