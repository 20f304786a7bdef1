"""Read a CSV file as people save them: find its encoding, its delimiter and its header."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from itertools import islice
from typing import BinaryIO, NamedTuple

from .quantities import Measure, input_key, measure

LINE_LIMIT = 100_000  # characters in a row
_TITLE_LIMIT = 100  # lines above the header
_CANDIDATE_LIMIT = 64  # columns named like an input, whose units are looked up
_DELIMITERS = ",;\t|"
_HEADING = re.compile(r"(\w+)\s*(?:\[(.*)\]|\((.*)\)|/(.*))?")
_MARKS = {  # the longer marks first: UTF-32's begins like UTF-16's
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}


class Column(NamedTuple):
    position: int
    measure: Measure


class Sheet(NamedTuple):
    header: list[str]
    inputs: list[Column]
    delimiter: str
    source: "_Lines"  # closes the file when it is dropped
    rows: Iterator[tuple[int, list[str]]]  # each with its line number; blank ones are left out


class _Lines:
    """The file's lines, refusing a row that is too long before it has all been read."""

    def __init__(self, file: BinaryIO, encoding: str | None) -> None:
        buffered = io.BufferedReader(file)  # type: ignore[type-var]
        self.encoding = encoding or _detect_encoding(buffered.peek(4096))
        try:
            self.text = io.TextIOWrapper(buffered, self.encoding, "surrogateescape", newline=None)
        except LookupError:
            raise ValueError(f"Unknown encoding {encoding!r}.") from None
        self.number, self.row_length, self.has_ended = 0, 0, False

    def __iter__(self) -> Iterator[str]:
        while line := self.text.readline(LINE_LIMIT + 2):
            self.number += 1
            self.row_length += len(line)
            if self.row_length > LINE_LIMIT + 1:
                raise ValueError(
                    f"The row at line {self.number} is longer than the limit of {LINE_LIMIT:,} "
                    "characters, or has an unclosed quote."
                )
            if not line.isascii() and re.search("[\udc80-\udcff]", line):
                raise ValueError(
                    f"Line {self.number} is not {self.encoding} text, and its code page cannot be "
                    "told; name it, as in --encoding cp1252."
                )
            yield line.lstrip("\ufeff")
        self.has_ended = True


def _detect_encoding(start: bytes) -> str:
    for mark, encoding in _MARKS.items():
        if start.startswith(mark):
            return encoding
    if start.count(0) > len(start) // 4:  # UTF-16 with no mark: the zeros show its byte order
        return "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    return "utf-8"


def _input_columns(cells: list[str], problems: list[ValueError]) -> list[Column]:
    matches = (_HEADING.fullmatch(cell.strip()) for cell in cells)
    named = [(i, key, m) for i, m in enumerate(matches) if m and (key := input_key(m[1]))]
    columns = []
    for position, key, match in named[:_CANDIDATE_LIMIT] if len(named) > 1 else []:
        try:
            columns.append(Column(position, measure(key, match[2] or match[3] or match[4] or "")))
        except ValueError as problem:  # it may be something else, such as "Q [kW]"
            problems.append(problem)
    return columns


def _two_inputs(columns: list[Column], header: list[str], wanted: str | None) -> list[Column]:
    if wanted:
        names = [name.strip() for name in wanted.split(",")]
        kinds = [(input_key(name) or " ")[0] for name in names]
        columns = [c for c in columns if header[c.position] in names or c.measure.key[0] in kinds]
    if len(columns) != 2:
        found = ", ".join(header[column.position] for column in columns[:8]) or "none"
        raise ValueError(
            f"Two columns must be the inputs ({found} could be); name them, as in --inputs T,P."
        )
    return columns


def read(file: BinaryIO, encoding: str | None, inputs: str | None) -> Sheet:
    source, problems = _Lines(file, encoding), list[ValueError]()
    lines = iter(source)
    for line in islice(lines, _TITLE_LIMIT):
        source.row_length = 0
        for delimiter in _DELIMITERS:
            header = [
                c.strip()
                for c in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
            ]
            columns = _input_columns(header, problems)
            if len(columns) > 1:
                while not header[-1]:
                    header.pop()
                rows = _rows(source, lines, delimiter, padded=f"{delimiter} " in line)
                return Sheet(header, _two_inputs(columns, header, inputs), delimiter, source, rows)
    if problems:
        raise problems[0]
    raise ValueError(
        f'Found no header with two inputs, such as "T [K]" and "P [bar]", in the first '
        f"{_TITLE_LIMIT} lines."
    )


def _rows(
    source: _Lines, lines: Iterator[str], delimiter: str, padded: bool
) -> Iterator[tuple[int, list[str]]]:
    for cells in csv.reader(lines, delimiter=delimiter, skipinitialspace=padded):
        if source.has_ended:  # the reader looks past a row only to close a quote
            raise ValueError("The file ends inside a quoted cell; close the quote.")
        source.row_length = 0
        if "".join(cells).strip():
            yield source.number, cells
