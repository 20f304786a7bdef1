"""The compiled parts. Metadata are in setup.cfg, and sources and flags in native/build.cfg."""

import os
import struct
import sys
from concurrent.futures import ThreadPoolExecutor
from configparser import ConfigParser
from glob import glob
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, find_namespace_packages, setup
from setuptools.command.build_ext import build_ext

KERNEL = "coolprop_argon_ne._kernel"
PLATFORM = {"darwin": 1, "win32": 2}.get(sys.platform, 0)
CONFIG = ConfigParser()
CONFIG.read("native/build.cfg")


def paths(entry: str) -> list[str]:
    patterns = CONFIG["build"][entry].split()
    return sorted(path for pattern in patterns for path in glob(f"native/{pattern}"))


def flags(entry: str) -> list[str]:
    return CONFIG["build"][f"msvc_{entry}" if sys.platform == "win32" else entry].split()


# Each plain shared library: its file on Linux, macOS and Windows, and its sources beyond the core.
LIBRARIES = {
    "libargon_ne": ("libargon_ne.so", "libargon_ne.dylib", "argon_ne.dll", []),
    "librefprop": ("librefprop.so", "librefprop.dylib", "REFPRP64.dll", paths("refprop_sources")),
}
INCLUDES = paths("includes")
# Python's own flags ask for debugging symbols, which take long to write.
FLAGS = ([] if sys.platform == "win32" else ["-O2", "-g0"]) + flags("flags")
LIBRARY_FLAGS = FLAGS + flags("library_flags")


def embedded(table: Path) -> str:
    """Write a generated table as a source file that holds its little-endian words."""
    words = "".join(f"{word:#x},\n" for (word,) in struct.iter_unpack("<Q", table.read_bytes()))
    source = Path("build", f"{table.stem}_words.cpp")
    source.parent.mkdir(exist_ok=True)
    source.write_text(
        f'#include "generated/{table.stem}.hpp"\n'
        f"alignas(64) const argon_ne::Word argon_ne::{table.stem}_words[] = {{\n{words}}};\n"
    )
    return str(source)


class BuildWithCore(build_ext):
    """Compiles the core once, and links it into its Python binding and into each library."""

    def build_extensions(self) -> None:
        core = [*paths("core_sources"), *(embedded(Path(table)) for table in paths("tables"))]
        jobs = dict.fromkeys(core, LIBRARY_FLAGS)
        for extension in self.extensions:
            jobs |= dict.fromkeys(extension.sources, extension.extra_compile_args)
        objects = self.compile_all(jobs)
        for extension in self.extensions:  # which leaves setuptools only the linking
            shared = core if extension.name.startswith(KERNEL) else []
            extension.extra_objects = [objects[source] for source in extension.sources + shared]
            extension.sources = []
        if sys.platform == "darwin":  # programs cannot link to a bundle
            for name in ("linker_so", "linker_so_cxx"):
                command = getattr(self.compiler, name, [])
                command[:] = ["-dynamiclib" if word == "-bundle" else word for word in command]
        self.force = True
        super().build_extensions()

    def compile_all(self, flags_by_source: dict[str, list[str]]) -> dict[str, str]:
        """Each source's object file. One queue for all keeps every processor busy to the end."""

        def object_of(source: str) -> str:
            options = {"include_dirs": INCLUDES, "extra_postargs": flags_by_source[source]}
            return self.compiler.compile([source], self.build_temp, **options)[0]

        first, *others = flags_by_source
        objects = {first: object_of(first)}  # alone, since MSVC sets itself up on first use
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            return objects | dict(zip(others, pool.map(object_of, others), strict=True))

    def get_ext_filename(self, fullname: str) -> str:
        *folders, name = fullname.split(".")
        if name in LIBRARIES:
            return os.path.join(*folders, LIBRARIES[name][PLATFORM])
        return super().get_ext_filename(fullname)

    def get_export_symbols(self, ext: Extension) -> list[str]:
        is_library = ext.name.rpartition(".")[2] in LIBRARIES
        return [] if is_library else super().get_export_symbols(ext)


def extension(name: str, sources: list[str], flags: list[str], linking: list[str]) -> Extension:
    return Extension(
        name,
        sources,
        INCLUDES,
        language="c++",
        extra_compile_args=flags,
        extra_link_args=linking,
    )


def library(name: str) -> Extension:
    file, sources = LIBRARIES[name][PLATFORM], LIBRARIES[name][-1]
    on_linux = [f"-Wl,-soname,{file}", *CONFIG["build"]["elf_link_flags"].split()]
    linking = [on_linux, [f"-Wl,-install_name,@rpath/{file}"], []]
    return extension(f"{KERNEL}.{name}", sources, LIBRARY_FLAGS, linking[PLATFORM])


modules = [
    extension(".".join(source.with_suffix("").parts), [str(source)], FLAGS, [])
    for source in sorted(Path("coolprop_argon_ne").rglob("*.pyx"))
]
directives = {
    "language_level": 3,
    "boundscheck": False,
    "wraparound": False,
    "cdivision": True,
    "cpow": True,
    "auto_pickle": False,
}
data = {"coolprop_argon_ne.fluids": "fluids", "coolprop_argon_ne.include": "native/include"}
packages = find_namespace_packages(include=["coolprop_argon_ne*"], exclude=["*.__pycache__"])
setup(
    packages=[*packages, *data],
    package_dir=data,
    ext_modules=[
        *cythonize(modules, compiler_directives=directives, build_dir="build"),
        *map(library, LIBRARIES),
    ],
    cmdclass={"build_ext": BuildWithCore},
)
