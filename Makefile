# SPDX-License-Identifier: MIT
# Bootstraps a fresh clone. configure writes GNUmakefile, which GNU make prefers from then on.

CLEAN_GOALS = clean mostlyclean distclean maintainer-clean
BUILD_GOALS = $(filter-out deps $(CLEAN_GOALS),$(or $(MAKECMDGOALS),all))

.NOTPARALLEL:
.PHONY: deps configured $(BUILD_GOALS) $(CLEAN_GOALS)

$(BUILD_GOALS): configured
	@$(MAKE) --no-print-directory -f GNUmakefile $@

configured:
	@test -f configure || autoreconf --install || \
	    { echo "The build tools are missing: run 'make deps' first." >&2; exit 1; }
	@test -f GNUmakefile || ./configure

deps:
	@build-aux/install-deps

$(CLEAN_GOALS):
	@:
