"""Arrays of states for the generators, from explicit evaluations alone: none needs a flash."""

from collections.abc import Callable
from functools import cache

import numpy as np
from numpy.typing import NDArray

from coolprop_argon_ne._backend.compiled import Query
from coolprop_argon_ne._fluid import T_TRIPLE
from coolprop_argon_ne._inputs import Array
from coolprop_argon_ne._kernel import core
from coolprop_argon_ne._limits import P_LIMIT, RHO_LIMIT, RHO_MAX, T_LIMIT, T_MAX, T_MIN
from coolprop_argon_ne._vocabulary import RHO_CRITICAL, T_CRITICAL, Stability

Mask = NDArray[np.bool_]
Values = dict[str, Array]  # by PropsSI's keys

THINNEST = 1e-7  # kg/m³. A thinner gas is so nearly ideal that it needs no tables to be quick.

_query = cache(Query)


def uniform(seed: int, count: int) -> Callable[..., Array]:
    """A function that draws so many numbers between two bounds, or between 0 and 1."""
    rng = np.random.default_rng(seed)
    return lambda low=0, high=1: rng.uniform(low, high, count)


def _outputs(keys: str, T_key: str, T: Array, other_key: str, other: Array) -> Values:
    names = tuple(keys.split())
    table = np.empty((len(T), len(names)))
    if len(T):
        _query(names, T_key, other_key).fill(T, other, table)
    return dict(zip(names, np.where(np.isfinite(table), table, np.nan).T, strict=True))


def homogeneous(rho: Array, T: Array, more_keys: str = "") -> Values:
    """The flash inputs but Q, stable or not; NaN out of range."""
    return _outputs(f"T D P S H U {more_keys}", "T|gas", T, "D", rho)


def two_phase(T: Array, Q: Array | float) -> Values:
    return _outputs("T D P S H U", "T|twophase", T, "Q", np.broadcast_to(Q, T.shape).astype(float))


def stability(rho: Array, T: Array) -> Array:
    """Each state's Stability. One that no flash with a starting value gives counts as unstable."""
    at = homogeneous(rho, T, "Stability")
    is_given = (at["P"] <= P_LIMIT) & ((rho <= RHO_MAX) | (at["Stability"] == Stability.STABLE))
    return np.where(is_given, at["Stability"], Stability.UNSTABLE)


def _spinodal(T: Array, liquid: bool) -> Array:
    return np.array([core.spinodal_density(t, liquid) for t in T.tolist()])


def _in_dome(T: Array, liquid: bool, share: Array) -> Array:
    """The density at a share of the way from saturation to the spinodal."""
    saturated = two_phase(T, float(not liquid))["D"]
    return saturated + share * (_spinodal(T, liquid) - saturated)


@cache
def everywhere() -> Array:
    """ρ and T of seeded states over the whole range, stable and metastable."""
    draw = uniform(seed=0, count=60_000)
    rho = np.r_[THINNEST * (200 / THINNEST) ** draw(), draw(1, RHO_LIMIT), draw(1, 1800)]
    T = np.r_[T_MIN * (T_LIMIT / T_MIN) ** np.r_[draw(), draw()], draw(T_MIN, 170)]
    states = np.array([rho, T])
    for liquid in (True, False):
        cold = draw(T_MIN, T_CRITICAL)
        states = np.c_[states, [_in_dome(cold, liquid, draw()), cold]]
    return states[:, stability(*states) != Stability.UNSTABLE]


@cache
def busiest() -> Array:
    """ρ and T of seeded states, as thick as programs visit them. Tables are finest among these."""
    draw = uniform(seed=1, count=20_000)

    def spread(low: float, high: float) -> Array:
        return low * (high / low) ** draw()

    def liquid(T: Array, least: float, most: float) -> tuple[Array, Array]:
        return two_phase(T, 0)["D"] * (1 + spread(least, most)), T

    def vapor(T: Array, least: float) -> tuple[Array, Array]:
        return two_phase(T, 1)["D"] * spread(least, 1), T

    def metastable(T: Array, liquid: bool) -> tuple[Array, Array]:
        return _in_dome(T, liquid, draw(0, 0.62)), T  # about 85 % of the way, in pressure

    stable = np.concatenate(
        [
            (spread(1e-3, 1000), spread(T_CRITICAL, T_MAX)),
            (draw(1, 1600), spread(T_CRITICAL, 700)),
            (draw(1200, RHO_MAX), spread(200, T_MAX)),
            (draw(0.6, 1.4) * RHO_CRITICAL, draw(T_CRITICAL, 165)),
            liquid(draw(T_TRIPLE, 151), 1e-4, 0.2),
            liquid(draw(T_TRIPLE, 95), 1e-5, 3e-3),  # as it stands in a tank
            vapor(draw(T_TRIPLE, 151), 1e-3),
            vapor(draw(T_MIN, T_TRIPLE), 1e-3),
        ],
        axis=1,
    )
    beyond = np.c_[
        metastable(draw(T_TRIPLE, 145), liquid=True),
        metastable(draw(T_TRIPLE, 145), liquid=False),
    ]
    stable = np.c_[stable, [draw(1500, RHO_MAX), draw(250, T_MAX)]]  # at gigapascals
    return np.c_[stable[:, stability(*stable) == Stability.STABLE], beyond]
