# SPDX-License-Identifier: MIT
RUST = bindings/rust
RUST_TESTS = bindings/rust/scripts/check-crates bindings/rust/scripts/check-users

EXTRA_DIST += docs/rust.md $(RUST)/Cargo.toml $(RUST)/generator $(RUST)/jointstiff \
	$(RUST)/jointstiff-sys $(RUST)/scripts/common $(RUST)/scripts/lint $(RUST_TESTS)

if WITH_RUST
TESTS += $(RUST_TESTS)
endif

rust-generate:
	@$(srcdir)/build-aux/deps require bindgen
	@$(PYTHON3) -B $(srcdir)/$(RUST)/generator/generate.py

rust-lint: pkgconfig/jointstiff.pc
	@$(srcdir)/build-aux/deps require rust clippy bindgen
	@$(PYTHON3) -B $(srcdir)/$(RUST)/generator/generate.py --check
	@$(srcdir)/$(RUST)/scripts/lint

.PHONY: rust-generate rust-lint
