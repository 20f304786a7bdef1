"""Each stage is built on a kernel that has been loaded with the stages before it."""

from .._kernel import core, store
from . import boundaries, coefficients_hash, expansions, meshes


def main() -> None:
    arrays: store.Arrays = {}
    for stage in (expansions, boundaries, meshes):
        for name, values in stage.generate().items():
            arrays[name] = values
            print(f"{name:22} {len(values):7} numbers")
        core.load(arrays)
    store.write(store.Tables(coefficients_hash(), arrays))


if __name__ == "__main__":
    main()
