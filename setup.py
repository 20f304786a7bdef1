"""The compiled modules. Metadata are in setup.cfg."""

import sys
from glob import glob

from Cython.Build import cythonize
from setuptools import Extension, setup

FLAGS = ["/O2"] if sys.platform == "win32" else ["-O3", "-g0", "-fno-math-errno", "-fno-wrapv"]

extensions = [
    Extension(
        name,
        [name.replace(".", "/") + ".pyx"],
        include_dirs=["coolprop_argon_ne/_kernel"],
        depends=glob("coolprop_argon_ne/_kernel/*.h"),
        extra_compile_args=FLAGS,
    )
    for name in ("coolprop_argon_ne._kernel.core", "coolprop_argon_ne._backend.compiled")
]
directives = {
    "language_level": 3,
    "boundscheck": False,
    "wraparound": False,
    "cdivision": True,
    "cpow": True,
    "auto_pickle": False,
}
setup(ext_modules=cythonize(extensions, compiler_directives=directives, build_dir="build"))
