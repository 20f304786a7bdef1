import json

import pytest
from click.testing import CliRunner
from pytest import approx
from support import M, argon_ne, extrapolates, props, tegeler

from coolprop_argon_ne._cli import app, verification
from coolprop_argon_ne._cli.quantities import read_values


def output_of(*arguments):
    result = CliRunner().invoke(app, arguments)
    assert result.exit_code == 0, result.output
    return result.stdout


@pytest.mark.parametrize(
    ("text", "key", "value"),
    [
        ("T=300", "T", 300),
        ("t=25degC", "T", 298.15),
        ("T=-40 °F", "T", 233.15),
        ("T=25C", "T", 298.15),
        ("T=300k", "T", 300),
        ("P=3GPa", "P", 3e9),
        ("P=2mPa", "P", 2e-3),
        ("p=1e2KPA", "P", 1e5),
        ("pressure=2BAR", "P", 2e5),
        ("P=1psi", "P", 6894.757293),
        ("P=1atm", "P", 101325),
        ("D=1.2g/cm3", "Dmass", 1200),
        ("rho=1.2 g/cm³", "Dmass", 1200),
        ("D=2mol/L", "Dmolar", 2000),
        ("H=-50kJ/kg", "Hmass", -5e4),
        ("H=2kj/mol", "Hmolar", 2e3),
        *(
            (f"S=3{unit}", "Smass", 3e3)
            for unit in ("kJ/kg/K", "kJ/(kg K)", "kJ/kgK", "kJ/kg.K", "kJ/kg·degC")
        ),
        ("Q=30%", "Q", 0.3),
    ],
)
def test_units(text, key, value):
    assert read_values(text) == (key, [approx(value)])


@extrapolates
def test_state_as_json():
    state = json.loads(output_of("state", "T=1200K", "P=3GPa", "--json"))
    assert (state["Dmass"], state["phase"]) == (props("D", T=1200, P=3e9), "supercritical")
    mixture = json.loads(output_of("state", "H=0", "P=10bar", "--json", "--outputs", "Dmolar,A"))
    assert (mixture["Dmolar"], mixture["A"]) == (approx(props("D", H=0, P=1e6) / M), None)
    assert "liquid, metastable" in output_of("state", "T=120", "P=1bar", "--phase", "liquid")


def test_compare():
    header, _, row = output_of("compare", "T=300", "P=10MPa", "--outputs", "D").splitlines()
    cells = dict(zip(header.split(), row.split(), strict=False))
    ours, theirs = props("D", T=300, P=1e7), tegeler("D", T=300, P=1e7)
    assert [float(cells[name]) for name in ("NE", "TSW")] == approx([ours, theirs])
    assert float(cells["difference"]) == approx(ours - theirs, rel=0.01)


def test_tables():
    def rows(*arguments):
        return [
            line.split(",")
            for line in output_of(
                "table", *arguments, "--points", "2", "--csv", "--outputs", "D"
            ).splitlines()
        ]

    header, thin, solid = rows("isotherm", "T=300", "P=1bar:3GPa")
    assert (header, solid) == (
        ["P [Pa]", "D [kg/m^3]", "phase"],
        ["3000000000.0", "", "out of range"],
    )
    assert float(thin[1]) == props("D", T=300, P=1e5)
    assert [row[2] for row in rows("isobar", "T=90:200K", "P=1MPa")[1:]] == [
        "liquid",
        "supercritical_gas",
    ]
    assert [float(row[1]) for row in rows("saturation", "T=90:100")[1:]] == approx(
        [1378.148273, 7.442846229, 1313.447115, 16.86397919]
    )


def test_plot(tmp_path):
    output_of("plot", "ph", "-o", str(tmp_path / "ph.png"))
    assert (tmp_path / "ph.png").read_bytes().startswith(b"\x89PNG")


def test_verify_passes_and_can_fail(monkeypatch):
    assert "TOO LARGE" not in output_of("verify", "--rows")
    monkeypatch.setattr(verification, "R", verification.R * 1.001)
    assert CliRunner().invoke(app, ["verify"]).exit_code == 1


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("state T=2300 P=50GPa", "melting line"),
        ("state T=300", "two inputs"),
        ("state T=300 X=1", "Cannot read"),
        ("state T=300 P=1kg", "not a unit of pressure"),
        ("state T=300 P=1mpa", "MPa or mPa"),
        ("state T=300 P=9**9**9**9", "not a unit"),
        ("state T=300 P=1 --phase solid", "solid"),
        ("state T=300 P=1 --outputs Bvirial", "virial"),
        ("table isobar T=300 P=1:2", "as in"),
        ("plot ph -o no/such/folder.png", "folder.png"),
        ("batch missing.csv", "missing.csv"),
        ("run missing.py", "missing.py"),
        ("frobnicate", "frobnicate"),
    ],
)
def test_a_refusal_is_one_line(arguments, words):
    done = argon_ne(*arguments.split())
    assert (done.returncode != 0, done.stdout, done.stderr.count("\n")) == (True, "", 1)
    assert words in done.stderr


@pytest.mark.parametrize("command", app.commands)
def test_help_has_an_example(command):
    assert f"argon-ne {command}" in output_of(command, "--help")
