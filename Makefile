# SPDX-License-Identifier: MIT
# Bootstraps a fresh clone. configure writes GNUmakefile, which GNU make prefers from then on.

CLEAN_GOALS = clean mostlyclean distclean maintainer-clean
BUILD_GOALS = $(filter-out deps configure $(CLEAN_GOALS),$(or $(MAKECMDGOALS),all))

.NOTPARALLEL:
.PHONY: deps configured $(BUILD_GOALS) $(CLEAN_GOALS)

$(BUILD_GOALS): configured
	@$(MAKE) --no-print-directory -f GNUmakefile $@

configured: configure
	@test -f GNUmakefile || ./configure --quiet $(CONFIGURE_FLAGS)

configure: | $(filter deps,$(MAKECMDGOALS))
	@build-aux/deps require build || { echo "Run 'make deps' first." >&2; exit 1; }
	mkdir -p build-aux/autotools && autoreconf --install

deps:
	@build-aux/deps install-for $(MAKECMDGOALS)

$(CLEAN_GOALS):
	@:
