"""Numbers as spreadsheets write them, without guessing what "1,234" means."""

import re
from collections.abc import Iterable

_PLAIN = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_EITHER = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}")  # a decimal mark or a thousands separator
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([., '’\u00a0\u202f])\d{3}(\1\d{3})*(?!\1)([.,]\d*)?")
_MARKS = {"point": ".", "comma": ","}


class AmbiguousNumberError(ValueError):
    pass


class NumberReader:
    """Takes the decimal mark from ``decimal``, else from the sample, else from the delimiter."""

    def __init__(self, decimal: str | None, delimiter: str, sample: Iterable[str]) -> None:
        self.is_told = decimal is not None
        clear = [cell for cell in map(str.strip, sample) if not _EITHER.fullmatch(cell)]
        decimals = (re.fullmatch(r"[-+−]?\d*([.,])\d+([eE][-+]?\d+)?", cell) for cell in clear)
        seen = {match[1] for match in decimals if match} or {"," if delimiter == ";" else "."}
        self.mark = _MARKS[decimal] if decimal else seen.pop() if len(seen) == 1 else None

    def plain(self, cell: str) -> str | None:
        """The cell as ``float`` reads it, or None if it is not a number."""
        if self.mark == "." and _PLAIN.fullmatch(cell):
            return cell
        text = cell.strip().replace("−", "-")
        if either := _EITHER.fullmatch(text):
            if either[1] != self.mark and not self.is_told:
                raise AmbiguousNumberError(
                    f"{text!r} could have a decimal mark or a thousands separator; pass "
                    "--decimal point or --decimal comma"
                )
            if either[1] != self.mark:
                text = text.replace(either[1], "")
        elif grouped := _GROUPED.fullmatch(text):
            text = text.replace(grouped[1], "")
        text = text.replace(",", ".")
        return text if _PLAIN.fullmatch(text) else None
