"""thermo caches CoolProp's states in memory and its fluid constants in a file.

While installed, its memory must hold this equation's values and its file Tegeler's.
"""

import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from importlib.machinery import ModuleSpec, PathFinder
from typing import Any

from .._backend.compiled import PropsSI
from .._fluid import FLUID
from . import _stand_ins

_MODULE = "thermo.coolprop"


class _AfterImport:
    """An import hook that hands thermo's CoolProp module to a function once it has run."""

    def __init__(self, then: Callable[[Any], None]) -> None:
        self.then = then

    def find_spec(self, name: str, path: Any, target: Any = None) -> ModuleSpec | None:
        spec: Any = PathFinder.find_spec(name, path) if name == _MODULE else None
        if spec is not None:
            execute = spec.loader.exec_module

            def exec_module(module: Any) -> None:
                del spec.loader.exec_module
                execute(module)
                self.then(module)

            spec.loader.exec_module = exec_module
        return spec  # type: ignore[no-any-return]


def _forget_states() -> None:
    phases = sys.modules.get("thermo.phases.coolprop_phase")
    getattr(phases, "caching_states_CoolProp", {}).clear()


def _adapt(module: Any, undo: ExitStack) -> None:
    def use_our_constants() -> None:
        argon = module.coolprop_fluids.get(FLUID["CAS"])
        if argon is None:
            return
        keys = {"Tmin": "Tmin", "Tmax": "Tmax", "Pmax": "pmax", "Tc": "Tcrit", "Pc": "pcrit"}
        keys |= {"Tt": "Ttriple", "Pt": "ptriple", "omega": "acentric"}
        ours = {name: PropsSI(key, "Argon") for name, key in keys.items()}
        ours["Vc"] = 1 / PropsSI("rhomolar_critical", "Argon")
        ours["Tb"] = PropsSI("T", "P", 101325, "Q", 0, "Argon")
        for name, value in ours.items():
            undo.callback(setattr, argon, name, getattr(argon, name))
            setattr(argon, name, value)

    def on_tegeler(function: Callable[..., None]) -> Callable[..., None]:
        def wrapper(*args: Any, **kwargs: Any) -> None:
            with _stand_ins.switched(on=False):
                function(*args, **kwargs)
            use_our_constants()

        return wrapper

    for name in ("store_coolprop_fluids", "load_coolprop_fluids"):
        undo.callback(setattr, module, name, getattr(module, name))
        setattr(module, name, on_tegeler(getattr(module, name)))
    use_our_constants()


@contextmanager
def adapted() -> Iterator[None]:
    with ExitStack() as undo:
        _forget_states()
        undo.callback(_forget_states)
        if _MODULE in sys.modules:
            _adapt(sys.modules[_MODULE], undo)
        else:
            hook = _AfterImport(lambda module: _adapt(module, undo))
            sys.meta_path.insert(0, hook)
            undo.callback(sys.meta_path.remove, hook)
        yield
