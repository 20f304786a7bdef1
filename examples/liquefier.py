"""A Linde–Hampson argon liquefier in plain TESPy, which knows nothing of this package.

python examples/liquefier.py              # on Tegeler's equation
argon-ne run examples/liquefier.py        # on the non-extensive one
"""

from tespy.components import DropletSeparator, HeatExchanger, Sink, Source, Valve
from tespy.connections import Connection
from tespy.networks import Network


def main() -> float:
    """The fraction of the compressed gas that leaves as liquid."""
    exchanger, valve = HeatExchanger("exchanger"), Valve("valve")
    separator = DropletSeparator("separator")
    feed = Connection(Source("compressor"), "out1", exchanger, "in1")
    cooled = Connection(exchanger, "out1", valve, "in1")
    throttled = Connection(valve, "out1", separator, "in1")
    liquid = Connection(separator, "out1", Sink("tank"), "in1")
    vapor = Connection(separator, "out2", exchanger, "in2")
    recycled = Connection(exchanger, "out2", Sink("recycle"), "in1")

    network = Network(iterinfo=False)
    network.add_conns(feed, cooled, throttled, liquid, vapor, recycled)
    feed.set_attr(fluid={"Argon": 1}, m=1, T=300, p=200e5)
    throttled.set_attr(p=1.2e5, h0=2e4)
    cooled.set_attr(h0=2e4)
    recycled.set_attr(T=295)
    exchanger.set_attr(pr1=1, pr2=1)
    network.solve("design")
    network.assert_convergence()

    print(f"yield {liquid.m.val:.6f}, {cooled.T.val:.3f} K before the valve")
    return liquid.m.val


if __name__ == "__main__":
    main()
