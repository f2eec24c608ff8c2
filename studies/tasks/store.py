"""The results of finished tasks, kept in a study's folder.

They are in an SQLite file, because that makes each write atomic, and its lock keeps a second study out.

A task is one call of a function, to be made by a worker.
"""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from hopsched.problems.errors import InputError
from hopsched.problems.support.files import make_folder

FILE_NAME = "tasks.sqlite"
FORMAT_VERSION = 1
_APPLICATION_ID = int.from_bytes(b"hops")  # marks a database as a study's
_PRIMARY_CODE_MASK = 0xFF  # extracts the primary code from one of SQLite's extended result codes


class Store:
    """Results as JSON text, by their tasks' keys. The file is locked until `close`, or until the process ends."""

    def __init__(self, folder: Path) -> None:
        make_folder(folder)
        self._file = folder / FILE_NAME
        with self._explaining_errors():
            self._database = sqlite3.connect(self._file, timeout=0, isolation_level=None)
            try:
                self._lock_and_prepare()
            except BaseException:
                self.close()
                raise

    def get(self, key: str) -> str | None:
        """Return the result that is stored under a key, or None."""
        with self._explaining_errors():
            row = self._database.execute("SELECT result FROM tasks WHERE key = ?", [key]).fetchone()
        return row[0] if row else None

    def put(self, key: str, function: str, result: str) -> None:
        """Store a result. The name of the task's `function` is kept only for people who look into the file."""
        with self._explaining_errors():
            self._database.execute("INSERT OR REPLACE INTO tasks VALUES (?, ?, ?)", [key, function, result])

    def close(self) -> None:
        """Close the file, and release its lock."""
        self._database.close()

    def _lock_and_prepare(self) -> None:
        """Take the lock, and create the table in a new file. A file that is not a study's is left unchanged."""
        execute = self._database.execute
        execute("PRAGMA locking_mode = EXCLUSIVE")
        execute("BEGIN EXCLUSIVE")
        (application_id,) = execute("PRAGMA application_id").fetchone()
        (format_version,) = execute("PRAGMA user_version").fetchone()
        is_new = not application_id and not execute("SELECT 1 FROM sqlite_master").fetchone()
        if is_new:
            execute(f"PRAGMA application_id = {_APPLICATION_ID}")
            execute(f"PRAGMA user_version = {FORMAT_VERSION}")
            execute("CREATE TABLE tasks (key TEXT PRIMARY KEY, function TEXT NOT NULL, result TEXT NOT NULL)")
        elif application_id != _APPLICATION_ID:
            raise InputError(f"{self._file}: this is not a study's file; choose another folder")
        elif format_version != FORMAT_VERSION:
            raise InputError(f"{self._file}: format version {format_version} is unknown; upgrade hopsched")
        execute("COMMIT")
        execute("PRAGMA journal_mode = WAL")
        execute("PRAGMA synchronous = NORMAL")  # a power cut may lose the last results, but damages none

    @contextmanager
    def _explaining_errors(self) -> Iterator[None]:
        """Turn SQLite's errors into messages with a cure."""
        try:
            yield
        except sqlite3.DatabaseError as error:
            code = error.sqlite_errorcode & _PRIMARY_CODE_MASK
            if code == sqlite3.SQLITE_BUSY:
                fault = "another study is using this folder; wait for it, or choose another folder"
            elif code in (sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_CORRUPT):
                fault = "it is damaged, or is not a study's file; move it away, or choose another folder"
            elif code in (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR):
                fault = f"cannot write it ({error}); make room on the disk, and run the same command to resume"
            else:
                fault = f"cannot use it ({error}); choose a folder that you may write to"
            raise InputError(f"{self._file}: {fault}") from None
