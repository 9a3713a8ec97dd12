# SPDX-License-Identifier: MIT
# The Python package. pip builds it for use; these rules build it for its tests.

# Where packages.txt has the modules installed; `make check PYTHON_COMMAND=...` names another.
PYTHON_COMMAND = /usr/bin/python3
PYTHON_SOURCE = $(abs_srcdir)/bindings/python
PYTHON_RUN = PYTHONDONTWRITEBYTECODE=1 PYTHONPATH='$(abs_builddir)/build/python:$(PYTHON_SOURCE)' \
	$(PYTHON_COMMAND)
PYTHON_MODULE = build/python/_jointstiff.abi3.so

python-generate:
	$(PYTHON_RUN) $(PYTHON_SOURCE)/tools/generate.py $(srcdir)/include/jointstiff

# The extension module alone, linked to the shared library in this tree.
$(PYTHON_MODULE): bindings/python/declarations.cdef $(headers_HEADERS) | libjointstiff.la
	$(AM_V_GEN)$(MKDIR_P) build/python && \
	$(PYTHON_RUN) $(PYTHON_SOURCE)/tools/extension.py build/python/_jointstiff.c >/dev/null && \
	$(CC) -shared -fPIC -I$(srcdir)/include -o $@ build/python/_jointstiff.c \
		-I"$$($(PYTHON_COMMAND) -c 'import sysconfig; print(sysconfig.get_path("include"))')" \
		-L.libs -ljointstiff -Wl,-rpath,'$(abs_builddir)/.libs'

python-module: $(PYTHON_MODULE)

check-python: $(PYTHON_MODULE)
	@cd build/python && $(PYTHON_RUN) -m pytest -q -p no:cacheprovider $(PYTHON_SOURCE)/tests \
		$(PYTEST_FLAGS)

.PHONY: python-generate python-module check-python
