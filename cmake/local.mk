# SPDX-License-Identifier: MIT
EXTRA_DIST += cmake/CMakeLists.txt cmake/jointstiff-config.cmake.in \
	cmake/jointstiff-config-version.cmake.in

cmakedir = $(libdir)/cmake/jointstiff
cmake_DATA = cmake/jointstiff-config.cmake cmake/jointstiff-config-version.cmake
CLEANFILES += $(cmake_DATA)

# Only make knows the folders in full. Libtool's file names the shared library, in dlname.
$(cmake_DATA): cmake/%: cmake/%.in libjointstiff.la GNUmakefile
	@$(MKDIR_P) cmake
	$(AM_V_GEN)$(SED) -e 's|@libdir[@]|$(libdir)|g' -e 's|@bindir[@]|$(bindir)|g' \
	    -e 's|@includedir[@]|$(includedir)|g' -e 's|@LIBS[@]|$(LIBS) $(HOST_LDFLAGS)|g' \
	    -e 's|@VERSION[@]|$(VERSION)|g' -e 's|@POINTER_SIZE[@]|$(POINTER_SIZE)|g' \
	    -e "s|@shared_name[@]|$$(. ./libjointstiff.la && echo "$$dlname")|g" $< >$@
