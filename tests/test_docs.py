"""The examples in the README and the manual."""

import doctest
import re
import runpy
import shlex

import pytest
from support import ROOT, argon_ne, run_python

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)


@pytest.mark.parametrize("page", [p for p in PAGES if blocks(p, "pycon")], ids=lambda p: p.name)
def test_python_examples(page, tmp_path):
    path = tmp_path / "examples.txt"
    path.write_text("\n".join(blocks(page, "pycon")), encoding="utf-8")
    code = """
        import doctest, sys
        flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
        options = {"module_relative": False, "optionflags": flags, "encoding": "utf-8"}
        print(doctest.testfile(sys.argv[1], **options))
    """
    output = run_python(code, path)
    assert output.startswith("TestResults(failed=0"), output


COMMANDS = [
    example.split("\n", 1)
    for page in PAGES
    for block in blocks(page, "console")
    for example in block.split("$ argon-ne ")[1:]
]


@pytest.mark.parametrize(
    ("command", "expected"), COMMANDS, ids=[command for command, _ in COMMANDS]
)
def test_commands(command, expected):
    output = argon_ne(*shlex.split(command)).stdout
    flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
    assert doctest.OutputChecker().check_output(expected, output, flags), output


def test_the_property_page_is_current():
    script = runpy.run_path(str(ROOT / "docs" / "property_table.py"))
    assert script["PAGE"].read_text(encoding="utf-8") == script["page"]()


def test_the_first_example():
    assert "1849.377" in run_python("import examples.first_states")
