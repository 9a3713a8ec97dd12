# SPDX-License-Identifier: MIT
"""Builds the extension module, with the library's sources in it or against the installed library.

JOINTSTIFF_NO_BUNDLE=1 in the environment forbids the former.
"""

import os
import shlex
import shutil
import subprocess
import sys
import sysconfig
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
# An sdist has its own copy of the library, and in the repository it lies two folders up.
LIBRARY = HERE / "bundled" if (HERE / "bundled").is_dir() else HERE.parent.parent
NO_BUNDLE = "JOINTSTIFF_NO_BUNDLE"

# Those of GNUmakefile.am, so that both builds give the same numbers.
FLOAT_FLAGS = ["-ffp-contract=off", "-fopenmp-simd", "-fno-math-errno", "-fno-trapping-math"]

# One module serves Python 3.11 and all later releases, but for those without the global lock.
IS_ABI3 = sys.implementation.name == "cpython" and not sysconfig.get_config_var("Py_GIL_DISABLED")


def installed_flags(option, version):
    """Ask pkg-config about this release of the library or a later one that is compatible."""
    later_major = int(version.partition(".")[0]) + 1
    command = [os.environ.get("PKG_CONFIG", "pkg-config"), "--print-errors", option,
               f"jointstiff >= {version}", f"jointstiff < {later_major}"]
    try:
        return shlex.split(subprocess.check_output(command, text=True))
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"{NO_BUNDLE} is set, so libjointstiff {version} or newer is needed: {error}")


class BuildExtension(build_ext):
    def build_extension(self, extension):
        if os.environ.get(NO_BUNDLE, "") in ("", "0"):
            self.bundle_library(extension)
        else:
            version = self.distribution.get_version()
            extension.extra_compile_args = installed_flags("--cflags", version)
            extension.extra_link_args = installed_flags("--libs", version)
        source = Path(self.build_temp, "_jointstiff.c")
        source.parent.mkdir(parents=True, exist_ok=True)
        subprocess.check_call([sys.executable, HERE / "tools/extension.py", source])
        extension.sources = [str(source)]
        self.force = True  # The same tree may have been built the other way.
        super().build_extension(extension)

    def bundle_library(self, extension):
        if self.compiler.compiler_type == "msvc":
            sys.exit("Microsoft's compiler cannot build libjointstiff. Install the wheel for "
                     "Windows instead, which needs no compiler: see docs/python.md.")
        extension.include_dirs = [str(LIBRARY / "include"), str(LIBRARY / "lib")]
        # The caller's CFLAGS come after the optimisation, and before the flags that must hold.
        flags = ["-O2", *shlex.split(os.environ.get("CFLAGS", "")), "-std=c11", "-pthread",
                 "-fvisibility=hidden", *FLOAT_FLAGS]

        def compile_one(source):
            return self.compiler.compile([str(source)], self.build_temp, extra_postargs=flags,
                                         include_dirs=extension.include_dirs)[0]

        with ThreadPoolExecutor(os.cpu_count()) as pool:
            sources = sorted(LIBRARY.glob("lib/**/*.c"))
            extension.extra_objects = list(pool.map(compile_one, sources))
        extension.libraries = ["m", "pthread"]
        if sys.platform == "linux":
            # Another libjointstiff in the process must not stand in for the bundled one.
            extension.extra_link_args = ["-Wl,-Bsymbolic"]


class BundlingSdist(sdist):
    def make_release_tree(self, folder, files):
        super().make_release_tree(folder, files)
        for source in [*LIBRARY.glob("include/**/*.h"), *LIBRARY.glob("lib/**/*.[ch]")]:
            copy = Path(folder, "bundled", source.relative_to(LIBRARY))
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(source, copy)


setup(
    license="MIT",  # Old and new setuptools agree on no way to say this in pyproject.toml.
    ext_modules=[Extension("_jointstiff", sources=[], py_limited_api=IS_ABI3)],
    options={"bdist_wheel": {"py_limited_api": "cp311"}} if IS_ABI3 else {},
    cmdclass={"build_ext": BuildExtension, "sdist": BundlingSdist},
)
