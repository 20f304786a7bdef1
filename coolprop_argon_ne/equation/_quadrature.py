"""Fixed quadrature rules on jets: summing a jet differentiates under the integral sign."""

from collections.abc import Callable, Sequence

import numpy as np
from scipy import special

from ._jet import Array, Jet, exp

Rule = tuple[Array, Array]


def gauss_panels(edges: Sequence[float] | Array, points: int = 16) -> Rule:
    """Nodes and weights of a Gauss–Legendre rule on each panel between the edges."""
    nodes, weights = special.roots_legendre(points)
    start, half = np.asarray(edges)[:-1, None], np.diff(edges)[:, None] / 2
    return (start + half * (nodes + 1)).ravel(), (half * weights).ravel()


def integrate(integrand: Callable[[Array], Jet], rule: Rule, *parameters: Jet) -> Jet:
    """Sum over the rule's nodes, which get an axis in front of those of the parameters."""
    shape = (-1,) + (1,) * max(parameter.value.ndim for parameter in parameters)
    nodes, weights = (part.reshape(shape) for part in rule)
    return integrand(nodes).map(lambda c: (weights * c).sum(axis=0))


_LAGUERRE: Rule = special.roots_laguerre(48)


def upper_gamma(a: Jet, z: Jet) -> Jet:
    """Γ(a, z) for z above 2. SciPy's takes neither a negative a nor derivatives in a."""
    return exp(-z) * integrate(lambda t: (z + t) ** (a - 1), _LAGUERRE, a, z)
