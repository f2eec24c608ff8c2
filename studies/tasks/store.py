"""Finished tasks in a study's folder. SQLite makes each write atomic, and its lock keeps a second study out."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from hopsched.problems.errors import InputError
from hopsched.problems.support.files import make_folder

FILE_NAME, FORMAT_VERSION = "tasks.sqlite", 1
_OUR_MARK = int.from_bytes(b"hops")


class Store:
    """It holds the lock until it is closed, or its process ends in any way."""

    def __init__(self, folder: Path) -> None:
        make_folder(folder)
        self._file = folder / FILE_NAME
        with self._explained():
            self._database = sqlite3.connect(self._file, timeout=0, isolation_level=None)
            try:
                self._claim()
            except BaseException:
                self.close()
                raise

    def _claim(self) -> None:
        run = self._database.execute
        run("PRAGMA locking_mode = EXCLUSIVE")
        run("BEGIN EXCLUSIVE")
        mark, format_version = (run(f"PRAGMA {name}").fetchone()[0] for name in ("application_id", "user_version"))
        if not mark and not run("SELECT 1 FROM sqlite_master").fetchone():
            run(f"PRAGMA application_id = {_OUR_MARK}")
            run(f"PRAGMA user_version = {FORMAT_VERSION}")
            run("CREATE TABLE tasks (key TEXT PRIMARY KEY, function TEXT NOT NULL, result TEXT NOT NULL)")
        elif mark != _OUR_MARK:
            raise InputError(f"{self._file}: this is not a study's file; choose another folder")
        elif format_version != FORMAT_VERSION:
            raise InputError(f"{self._file}: format version {format_version} is unknown; upgrade hopsched")
        run("COMMIT")
        run("PRAGMA journal_mode = WAL")
        run("PRAGMA synchronous = NORMAL")  # a power cut may lose the last results, but damages none

    def get(self, key: str) -> str | None:
        with self._explained():
            row = self._database.execute("SELECT result FROM tasks WHERE key = ?", [key]).fetchone()
        return row[0] if row else None

    def put(self, key: str, function: str, result: str) -> None:
        with self._explained():
            self._database.execute("INSERT OR REPLACE INTO tasks VALUES (?, ?, ?)", [key, function, result])

    def close(self) -> None:
        self._database.close()

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.DatabaseError as error:
            code = error.sqlite_errorcode & 0xFF
            if code == sqlite3.SQLITE_BUSY:
                fault = "another study is using this folder; wait for it, or choose another folder"
            elif code in (sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_CORRUPT):
                fault = "it is damaged, or is not a study's file; move it away, or choose another folder"
            elif code in (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR):
                fault = f"cannot write it ({error}); make room on the disk, and the same command goes on from here"
            else:
                fault = f"cannot use it ({error}); choose a folder that you may write to"
            raise InputError(f"{self._file}: {fault}") from None
