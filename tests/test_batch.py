import csv
import io
import os
import subprocess
import sys
import tracemalloc

import pytest
from click.testing import CliRunner
from pytest import approx
from support import argon_ne, props

from coolprop_argon_ne._cli import app

CLEAN = 'id,T [K],P [bar],note\n007,300.5,1.25,"Größe, 1"\n008,120,1500,\n'
EUROPEAN = "id;T [K];P [bar];note\n007;300,5;1,25;Größe, 1\n008;120;1500;\n"


@pytest.fixture
def batch(tmp_path):
    def run(content, *options):
        path = tmp_path / "in.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return CliRunner().invoke(app, ["batch", str(path), *options])

    return run


def rows_of(result):
    assert result.exit_code == 0, result.output
    return list(csv.DictReader(io.StringIO(result.stdout)))


def test_columns_are_appended_and_text_is_kept(batch):
    first, second = rows_of(batch(CLEAN))
    assert (first["id"], first["note"], first["error"]) == ("007", "Größe, 1", "")
    assert float(first["Dmass [kg/m^3]"]) == approx(props("D", T=300.5, P=1.25e5), rel=1e-14)
    assert second["phase"] == "supercritical_liquid"


@pytest.mark.parametrize(
    "content",
    [
        *(
            CLEAN.encode(encoding)
            for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")
        ),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\n\n,,,\n"),
        "Run 3, T and P\n\n" + CLEAN,
        EUROPEAN,
        "sep=;\n" + EUROPEAN.replace("\n", ";;\n"),
        EUROPEAN.replace(";", "\t").encode("utf-16"),
    ],
)
def test_files_as_people_save_them(batch, content):
    assert rows_of(batch(content)) == rows_of(batch(CLEAN))


@pytest.mark.parametrize(
    "header", ["t [k],p [BAR]", "Temperature (K),PRESSURE (bar)", " T/K , P[bar] "]
)
def test_headers_as_people_type_them(batch, header):
    [row] = rows_of(batch(f"{header}\n300,2\n"))
    assert float(row["Dmass [kg/m^3]"]) == approx(props("D", T=300, P=2e5))


def test_a_bad_row_keeps_its_place_and_gets_its_reason(batch):
    result = batch("T,P,tag\n100,1e9,a\nhot,1,b\n300\n300,1,5,d\n300,1e5,e\n")
    solid, text, short, long, good = (row["error"] for row in rows_of(result))
    assert "melting line" in solid
    assert "'hot'" in text
    assert "P is not a number" in short
    assert "['d']" in long
    assert good == ""
    assert "4 of 5 rows" in result.stderr


@pytest.mark.parametrize(
    ("content", "words", "options", "pressure"),
    [
        ("T;P\n300,5;1.234\n", "--decimal", ["--decimal", "comma"], 1234),
        ('T,P\n300.5,"1,234"\n', "--decimal", ["--decimal", "point"], 1234),
        ("T,P,D\n300.5,7,1\n", "--inputs", ["--inputs", "t,p"], 7),
        ("T,P,note\n300.5,7,Größe\n".encode("cp1252"), "--encoding", ["--encoding", "cp1252"], 7),
    ],
)
def test_an_ambiguity_is_named_and_can_be_settled(batch, content, words, options, pressure):
    refused = batch(content)
    assert refused.exit_code == 1
    assert words in refused.stderr
    [row] = rows_of(batch(content, *options))
    assert float(row["Dmass [kg/m^3]"]) == approx(props("D", T=300.5, P=pressure))


@pytest.mark.parametrize(
    ("content", "words"),
    [
        pytest.param("", "no header", id="empty"),
        pytest.param("T [K],P [mpa]\n300,1\n", "MPa or mPa", id="milli or mega"),
        pytest.param("T,P\nK,bar\n300,1\n", "holds units", id="row of units"),
        pytest.param("x" * 10**6, "100,000", id="long header"),
        pytest.param("T,P\n" + "300,1\n" * 20_000 + "1" * 10**6, "100,000", id="long line"),
        pytest.param('T,P,note\n300,1,"open\n300,2,x\n', "quote", id="open quote"),
    ],
)
def test_a_refusal_leaves_the_output_file_as_it_was(batch, tmp_path, content, words):
    target = tmp_path / "out.csv"
    target.write_text("earlier")
    result = batch(content, "-o", str(target))
    assert (result.exit_code, target.read_text()) == (1, "earlier")
    assert words in result.stderr
    assert sorted(os.listdir(tmp_path)) == ["in.csv", "out.csv"]


def test_the_input_can_be_the_output_or_a_pipe(batch, tmp_path):
    expected = batch(CLEAN).stdout
    batch(CLEAN, "-o", str(tmp_path / "in.csv"))
    assert (tmp_path / "in.csv").read_text(encoding="utf-8") == expected
    assert argon_ne("batch", "-", stdin=CLEAN).stdout == expected


def test_memory_does_not_grow_with_the_file(tmp_path):
    peaks = []
    for count in (25_000, 75_000):
        (tmp_path / "in.csv").write_text("T,P\n" + "300,1e5\n" * count)
        tracemalloc.start()
        CliRunner().invoke(
            app, ["batch", str(tmp_path / "in.csv"), "-o", os.devnull, "--outputs", "D"]
        )
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert 1e6 < peaks[1] < 1.1 * peaks[0]


@pytest.mark.skipif(not hasattr(os, "openpty"), reason="needs a pseudo-terminal")
def test_a_progress_bar_on_a_terminal(tmp_path):
    (tmp_path / "in.csv").write_text("T,P\n300,1e5\n")
    screen, terminal = os.openpty()
    command = [
        sys.executable,
        "-m",
        "coolprop_argon_ne",
        "batch",
        tmp_path / "in.csv",
        "-o",
        os.devnull,
    ]
    subprocess.run(command, stderr=terminal, check=True)
    assert b"100%" in os.read(screen, 4096)
    os.close(screen)
    os.close(terminal)
