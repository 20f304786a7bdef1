"""A closed argon Brayton cycle in TESPy, on this package's engine: nothing is patched."""

from tespy.components import Compressor, CycleCloser, SimpleHeatExchanger, Turbine
from tespy.connections import Connection
from tespy.networks import Network

from coolprop_argon_ne.integrations.tespy import NonExtensiveArgon


def build(engine: type | None = NonExtensiveArgon) -> Network:
    """The solved cycle; with no engine, on whatever CoolProp gives."""
    closer = CycleCloser("closer")
    compressor, turbine = Compressor("compressor", eta_s=0.86), Turbine("turbine", eta_s=0.9)
    heater, cooler = SimpleHeatExchanger("heater", pr=0.98), SimpleHeatExchanger("cooler", pr=0.98)
    loop = [closer, compressor, heater, turbine, cooler, closer]
    pipes = [Connection(loop[i], "out1", loop[i + 1], "in1", label=str(i + 1)) for i in range(5)]

    network = Network(iterinfo=False)
    network.add_conns(*pipes)
    pipes[0].set_attr(fluid={"Argon": 1}, m=1, T=300, p=70e5)
    if engine:
        pipes[0].set_attr(fluid_engines={"Argon": engine})
    pipes[2].set_attr(T=1400, p=280e5)
    network.solve("design")
    network.assert_convergence()
    return network


def efficiency(network: Network) -> float:
    return 1 + network.get_comp("cooler").Q.val / network.get_comp("heater").Q.val


if __name__ == "__main__":
    print(f"thermal efficiency {efficiency(build()):.6f}")
