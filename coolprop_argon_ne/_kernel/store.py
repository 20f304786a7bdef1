"""The file of generated tables: a line of JSON, then little-endian arrays end to end."""

import json
import os
import sys
from array import array
from typing import NamedTuple

PATH = os.path.join(os.path.dirname(__file__), "tables.bin")

Arrays = dict[str, "array[float]"]


class Tables(NamedTuple):
    coefficients_hash: str
    arrays: Arrays


def read() -> Tables:
    arrays: Arrays = {}
    with open(PATH, "rb") as file:
        header = json.loads(file.readline())
        for name, (typecode, length) in header["arrays"].items():
            arrays[name] = array(typecode)
            arrays[name].fromfile(file, length)
            if sys.byteorder == "big":
                arrays[name].byteswap()
    return Tables(header["coefficients_hash"], arrays)


def write(tables: Tables) -> None:
    layout = {name: (values.typecode, len(values)) for name, values in tables.arrays.items()}
    header = {"coefficients_hash": tables.coefficients_hash, "arrays": layout}
    with open(PATH, "wb") as file:
        file.write(json.dumps(header).encode() + b"\n")
        for values in tables.arrays.values():
            stored = array(values.typecode, values)
            if sys.byteorder == "big":
                stored.byteswap()
            stored.tofile(file)
