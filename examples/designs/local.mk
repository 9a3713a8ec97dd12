# SPDX-License-Identifier: MIT
# The command's manual and examples. Its sources and tests go with the Python package.
EXTRA_DIST += docs/command.md docs/loads.md \
	docs/patterns.md docs/report.md examples/designs/cover.toml examples/designs/flange.toml \
	examples/designs/compare.toml examples/designs/eye.toml examples/designs/fit.toml \
	examples/designs/screw.toml examples/designs/select.toml examples/designs/spring.toml \
	examples/designs/study.toml examples/designs/sweep.toml examples/designs/verify.toml \
	examples/designs/loads.toml examples/designs/loads.csv \
	examples/designs/fit-slopes.toml examples/designs/sweep.csv examples/designs/synthetic-curve.csv

EXTRA_DIST += docs/tutorial.md examples/designs/bracket.toml docs/overview.png \
	docs/tutorial-diagram.png docs/tutorial-drawing.png docs/tutorial-report.png \
	docs/tutorial-window.png

tutorial-figures: $(PYTHON_MODULE)
	$(PYTHON_RUN) $(PYTHON_SOURCE)/tools/tutorial_figures.py \
		$(srcdir)/examples/designs/bracket.toml $(srcdir)/docs

.PHONY: tutorial-figures

EXTRA_DIST += examples/designs/inch.toml
