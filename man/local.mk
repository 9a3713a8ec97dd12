# SPDX-License-Identifier: MIT
dist_man7_MANS = man/jointstiff.7
dist_man1_MANS = $(patsubst $(srcdir)/%,%,$(wildcard $(srcdir)/man/*.1))

MAN_EXAMPLES = $(patsubst $(srcdir)/%,%,$(wildcard $(srcdir)/man/examples/*))

EXTRA_DIST += man/Doxyfile man/mainpage.dox man/check-pages man/check-examples $(MAN_EXAMPLES)

# The index stands for all pages of section 3. A tarball brings them along in the source tree.
MAN_INDEX = man/man3/libjointstiff.3
man3_pages = $$(test -f $(MAN_INDEX) || echo $(srcdir)/)man/man3

if HAVE_DOXYGEN
$(MAN_INDEX): $(headers_HEADERS) $(GENERATOR_FILES) $(MAN_EXAMPLES) configure.ac
	$(AM_V_GEN)rm -rf man/man3 && $(MKDIR_P) man/man3
	$(AM_V_at)$(GENERATOR) man man/man3 $(RELEASE_DATE)

all-local: $(MAN_INDEX)
else
$(MAN_INDEX):
	@echo "The man pages need Doxygen and Python: run 'make deps'." >&2; exit 1
endif

html-local:
	@$(srcdir)/build-aux/deps require docs
	$(AM_V_GEN)rm -rf man/html && $(MKDIR_P) man/html
	$(AM_V_at)$(RUN_PYTHON_TOOL) -m generator.man.examples >man/html/examples.dox
	$(AM_V_at){ cat $(srcdir)/man/Doxyfile && $(GENERATOR) aliases; } | \
		SRCDIR=$(abs_srcdir) VERSION=$(VERSION) $(DOXYGEN) -
	$(AM_V_at)rm man/html/examples.dox
	@echo "The reference is man/html/index.html."

man-check: html-local $(MAN_INDEX) libjointstiff.la
	@$(srcdir)/man/check-pages .libs/libjointstiff.so $(man3_pages) $(srcdir)/man/*.[17]
	@CC='$(CC)' CFLAGS='$(AM_CFLAGS) -I$(srcdir)/include' $(srcdir)/man/check-examples .libs \
		$(man3_pages)/*.3 $(srcdir)/man/jointstiff.7
	@$(RUN_PYTHON_TOOL) -m generator.names check .libs/libjointstiff.so

# The page of all inputs and results is committed, so that it can be read without a build.
EXTRA_DIST += docs/names.md

names: libjointstiff.la
	@$(RUN_PYTHON_TOOL) -m generator.names write .libs/libjointstiff.so

install-data-local:
	@if test -f $(man3_pages)/libjointstiff.3; then \
	    $(MKDIR_P) '$(DESTDIR)$(mandir)/man3' && \
	    $(INSTALL_DATA) $(man3_pages)/*.3 '$(DESTDIR)$(mandir)/man3'; \
	else echo "Without Doxygen and Python, the functions' man pages are left out."; fi

install-html-local: html-local
	$(MKDIR_P) '$(DESTDIR)$(htmldir)' && cp -R man/html '$(DESTDIR)$(htmldir)'

uninstall-local:
	rm -f '$(DESTDIR)$(mandir)'/man3/jst_*.3 '$(DESTDIR)$(mandir)/man3/libjointstiff.3'
	rm -rf '$(DESTDIR)$(htmldir)/html'

dist-hook: $(MAN_INDEX)
	cp -pR $(man3_pages) $(distdir)/man

CLEAN_FOLDERS += man/html

distclean-local:
	test $(srcdir) = . || rm -rf man/man3

maintainer-clean-local:
	rm -rf man/man3

.PHONY: man-check names
