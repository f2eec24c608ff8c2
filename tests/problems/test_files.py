"""Writing output files."""

import os

import pytest

from hopsched import InputError
from hopsched.problems.support.files import write_atomically


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def fail_as_if_disk_full(_descriptor):
        raise OSError(28, "No space left on device")

    path = tmp_path / "study.json"
    write_atomically(path, "old")
    monkeypatch.setattr(os, "fsync", fail_as_if_disk_full)
    with pytest.raises(InputError, match=r"study\.json.*No space left"):
        write_atomically(path, "new")
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("study.json", "old")]
