"""Maps of this equation's difference from Tegeler's."""

import numpy as np
from matplotlib.colors import BoundaryNorm
from matplotlib.figure import Figure

from .._comparison import compare
from . import _lines

_TITLES = {"D": "density", "Cpmass": "$c_p$", "Cvmass": "$c_v$", "speed_of_sound": "speed of sound"}
_LEVELS = [-5, -2, -1, -0.3, -0.1, -0.03, 0.03, 0.1, 0.3, 1, 2, 5]


def deviation_maps() -> Figure:
    """Density, c_p, c_v and speed of sound, in percent, over Tegeler's published range."""
    T, p = np.geomspace(84, 700, 220), np.geomspace(1e4, 1e9, 200)
    percent = compare(list(_TITLES), "T", T, "P", p[:, None]).percent
    figure = _lines.new_figure(9.5, 7)
    grid = figure.subplots(2, 2, sharex=True, sharey=True)
    norm = BoundaryNorm(_LEVELS, 256, extend="both")
    boundaries = (_lines.saturation(), _lines.SATURATION), (_lines.melting(), _lines.MELTING)
    for ax, (key, title) in zip(grid.flat, _TITLES.items(), strict=True):
        mesh = ax.pcolormesh(T, p / 1e6, percent[key], norm=norm, cmap="RdBu_r")
        for line, style in boundaries:
            ax.plot(line["T"], line["P"] / 1e6, **style)
        ax.set(title=title, xscale="log", yscale="log", xlim=(80, 700), ylim=(0.01, 1000))
        ax.set(xlabel="temperature [K]", ylabel="pressure [MPa]", facecolor="0.8")
        ticks = [100, 150, 200, 300, 500, 700]
        ax.set_xticks(ticks, [str(tick) for tick in ticks])
        ax.set_xticks([], minor=True)
        ax.label_outer()
    grid[0, 0].fill([], [], color="0.8", label="solid")
    grid[0, 0].legend(loc="lower right", fontsize="small")
    label = "non-extensive less Tegeler [%]"
    figure.colorbar(mesh, ax=grid, ticks=_LEVELS, format="%g", label=label, shrink=0.8)
    return figure
