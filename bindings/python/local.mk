# SPDX-License-Identifier: MIT
# The Python package. pip builds it for use; these rules build it for its tests.

# Where packages.txt has the modules installed; `make check PYTHON_COMMAND=...` names another.
PYTHON_COMMAND = /usr/bin/python3
PYTHON_SOURCE = $(abs_srcdir)/bindings/python
PYTHON_RUN = PYTHONDONTWRITEBYTECODE=1 PYTHONPATH='$(abs_builddir)/build/python:$(PYTHON_SOURCE)' \
	$(PYTHON_COMMAND)
PYTHON_MODULE = build/python/_jointstiff.abi3.so

# The extension module alone, linked to the shared library in this tree.
$(PYTHON_MODULE): bindings/python/declarations.cdef $(headers_HEADERS) | libjointstiff.la
	$(AM_V_GEN)$(MKDIR_P) build/python && \
	$(PYTHON_RUN) $(PYTHON_SOURCE)/tools/extension.py build/python/_jointstiff.c >/dev/null && \
	$(CC) -shared -fPIC -I$(srcdir)/include -o $@ build/python/_jointstiff.c \
		-I"$$($(PYTHON_COMMAND) -c 'import sysconfig; print(sysconfig.get_path("include"))')" \
		-L.libs -ljointstiff -Wl,-rpath,'$(abs_builddir)/.libs'

python-module: $(PYTHON_MODULE)

python-figures: $(PYTHON_MODULE)
	$(PYTHON_RUN) $(PYTHON_SOURCE)/tools/figures.py $(srcdir)/docs

# Wheels that need no compiler. Without conda-forge, that for Windows is skipped with status 77.
BUILD_WHEEL = PYTHON_COMMAND='$(PYTHON_COMMAND)' $(PYTHON_SOURCE)/tools/build-wheel

wheels: wheel-linux wheel-windows

wheel-linux wheel-windows:
	@$(BUILD_WHEEL) $(@:wheel-%=%) build/wheels $(FLOAT_CFLAGS) || [ $$? -eq 77 ]

BENCHMARKS += build/python/bench-tables

build/python/bench-tables: $(PYTHON_MODULE) GNUmakefile
	$(AM_V_GEN)printf '#!/bin/sh\n%s\n' "$(PYTHON_RUN) '$(abs_srcdir)/tests/bench/tables.py'" >$@ && \
	chmod +x $@

PYTEST = $(PYTHON_RUN) -m pytest -q -p no:cacheprovider $(PYTEST_FLAGS) $(PYTHON_SOURCE)/tests

check-python: $(PYTHON_MODULE)
	@$(PYTEST)

if WITH_PYTHON
check_SCRIPTS = build/python/test-python
TESTS += build/python/test-python
endif

build/python/test-python: $(PYTHON_MODULE) GNUmakefile
	$(AM_V_GEN)printf '#!/bin/sh\n%s\n' "$(PYTEST)" >$@ && chmod +x $@

# The folders are listed by what they hold, since running Python leaves caches in them.
EXTRA_DIST += docs/python.md docs/python-eye.png docs/python-joint-diagram.png \
	docs/python-section.png bindings/python/LICENSE bindings/python/MANIFEST.in \
	bindings/python/README.md bindings/python/declarations.cdef bindings/python/pyproject.toml \
	bindings/python/setup.py $(shell cd $(srcdir) && find bindings/python/jointstiff \
	bindings/python/tests bindings/python/tools -name __pycache__ -prune -o -type f -print)

EXTRA_DIST += build-aux/conda examples/dask_sweep.py tests/bench/tables.py

.PHONY: python-module python-figures check-python wheels wheel-linux wheel-windows
