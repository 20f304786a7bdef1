"""An argon vessel's blowdown in plain HydDown, which knows nothing of this package.

python examples/blowdown.py               # on Tegeler's equation
argon-ne run examples/blowdown.py         # on the non-extensive one
"""

from hyddown import HydDown


def main() -> HydDown:
    steel = {"thickness": 0.025, "heat_capacity": 500, "density": 7800}
    case = {
        "vessel": {"length": 1.524, "diameter": 0.273, "orientation": "vertical", **steel},
        "initial": {"temperature": 288.0, "pressure": 300e5, "fluid": "Argon"},
        "calculation": {"type": "energybalance", "time_step": 0.05, "end_time": 60.0},
        "valve": {
            "flow": "discharge",
            "type": "orifice",
            "diameter": 0.004,
            "discharge_coef": 0.8,
            "back_pressure": 101325.0,
        },
        "heat_transfer": {
            "type": "specified_h",
            "temp_ambient": 288.0,
            "h_outer": 5,
            "h_inner": "calc",
        },
    }
    vessel = HydDown(case)
    vessel.run()
    print(f"{vessel.mass_fluid[0]:.3f} kg at first; coldest gas {min(vessel.T_fluid):.3f} K")
    return vessel


if __name__ == "__main__":
    main()
