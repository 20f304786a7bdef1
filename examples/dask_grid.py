"""A temperature–pressure grid on a Dask cluster. Pass a scheduler's address, or get a local one."""

import sys

import dask.array as da
import numpy as np
from dask.distributed import Client

import coolprop_argon_ne as CP


def density(T: np.ndarray, p: np.ndarray) -> np.ndarray:
    return CP.PropsSI("D", "T", T, "P", p, "Argon")


def main(address: str | None = None) -> np.ndarray:
    local = {
        "n_workers": 2,
        "threads_per_worker": 1,
        "dashboard_address": None,
        "host": "127.0.0.1",
    }
    with Client(address) if address else Client(**local):
        T = da.linspace(300, 2300, 1000, chunks=250)[:, None]
        p = 10 ** da.linspace(5, 9, 1000, chunks=500)[None, :]
        grid = da.map_blocks(density, *da.broadcast_arrays(T, p), dtype=float).compute()
    print(f"{grid.size:,} densities, from {grid.min():.4f} to {grid.max():.2f} kg/m3")
    return grid


if __name__ == "__main__":
    main(*sys.argv[1:])
