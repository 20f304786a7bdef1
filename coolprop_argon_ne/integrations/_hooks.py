"""Adapt a client's module for as long as ``install()`` lasts, whenever it is imported."""

import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from importlib.machinery import PathFinder
from typing import Any

# Takes the module, and a stack on which to register how each change is undone.
Adapter = Callable[[Any, ExitStack], None]


def replace(owner: Any, name: str, value: Any, undo: ExitStack) -> None:
    undo.callback(setattr, owner, name, getattr(owner, name))
    setattr(owner, name, value)


class _AfterImport:
    """A finder that hands one module to a function once it has run."""

    def __init__(self, name: str, then: Callable[[Any], None]) -> None:
        self.name, self.then = name, then

    def find_spec(self, name: str, path: Any, target: Any = None) -> Any:
        spec: Any = PathFinder.find_spec(name, path) if name == self.name else None
        if spec is not None:

            def exec_module(module: Any) -> None:
                del spec.loader.exec_module
                spec.loader.exec_module(module)
                self.then(module)

            spec.loader.exec_module = exec_module
        return spec


@contextmanager
def adapted(name: str, adapt: Adapter) -> Iterator[None]:
    with ExitStack() as undo:
        if name in sys.modules:
            adapt(sys.modules[name], undo)
        else:
            hook = _AfterImport(name, lambda module: adapt(module, undo))
            sys.meta_path.insert(0, hook)
            undo.callback(sys.meta_path.remove, hook)
        yield
