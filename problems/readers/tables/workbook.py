"""The sheets of an Excel or OpenDocument workbook. A formula counts as the value that was saved with it."""

import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import time, timedelta
from typing import Any

from hopsched.problems.errors import InputError, quoted
from hopsched.problems.readers.tables.grid import Grid, Typed
from hopsched.problems.support.limits import MAX_UNPACKED_BYTES, MAX_VALUES

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_MAX_NAMES_SHOWN = 8
_TOO_WIDE = f"spans over {MAX_VALUES:,} cells; delete the stray ones far from the table"


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _COMPOUND_FILE))


def sheets_of(data: bytes, source: str, only: str | None = None) -> dict[str, Grid]:
    """By name: the one that is asked for, or else those that are visible and not empty."""
    import python_calamine as calamine

    with _refusing_damage(source):
        if data.startswith(_ZIP):
            _refuse_large(data, source)
        book = calamine.CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = [one for one in book.sheets_metadata if one.typ == calamine.SheetTypeEnum.WorkSheet]
        names = [one.name for one in sheets if one.visible == calamine.SheetVisibleEnum.Visible]
        if only is not None and not (names := [one.name for one in sheets if one.name.lower() == str(only).lower()]):
            raise InputError(f"{source}: there is no sheet {quoted(only)}; {choice([one.name for one in sheets])}")
        grids, cells = {}, 0
        for name in names:
            sheet, place = book.get_sheet_by_name(name), f"{source}, sheet {quoted(name)}"
            if (cells := cells + sheet.height * sheet.width) > MAX_VALUES:
                raise InputError(f"{place}: the workbook {_TOO_WIDE}, or give --sheet")
            rows = enumerate(sheet.to_python(), (sheet.start or (0,))[0] + 1)
            texts = ((number, [_text(cell) for cell in row]) for number, row in rows)
            if filled := [row for row in texts if any(row[1])]:
                grids[name] = Grid(filled, place)
    if not grids:
        raise InputError(f"{source}: there are no jobs, since the sheet is empty; add a row for each")
    return grids


def choice(names: list[str], option: str = "give --sheet") -> str:
    return f"{option} one of {', '.join(map(quoted, names[:_MAX_NAMES_SHOWN]))}"


@contextmanager
def _refusing_damage(source: str) -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in calamine's Rust is no Exception
        if "limit exceeded" in str(error):
            raise InputError(f"{source}: a sheet {_TOO_WIDE}") from None
        cure = "save it again as .xlsx or CSV, with no password"
        raise InputError(f"{source}: this is no workbook that can be read ({str(error)[:80]}); {cure}") from None


def _refuse_large(data: bytes, source: str) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise InputError(f"{source}: it unpacks to over {MAX_UNPACKED_BYTES // 10**6} MB; save the table as CSV")


def _text(cell: Any) -> str:
    """Numbers have the 15 digits that a spreadsheet shows, so that a formula's 0.1 + 0.2 is 0.3."""
    if isinstance(cell, float):
        return Typed(f"{cell:.15g}")
    if isinstance(cell, time):
        cell = timedelta(hours=cell.hour, minutes=cell.minute, seconds=cell.second, microseconds=cell.microsecond)
    if isinstance(cell, timedelta):
        minutes, milliseconds = divmod(round(abs(cell.total_seconds()) * 1000), 60_000)
        sign = "-" * (cell < timedelta())
        return Typed(f"{sign}{minutes // 60}:{minutes % 60:02}:{milliseconds / 1000:06.3f}".removesuffix(".000"))
    return str(cell).strip()
