"""The stored releases, and how today's output is compared with theirs."""

import csv
import json
from pathlib import Path

import pytest

RELEASES = sorted(Path(__file__).parent.glob("v[0-9]*"))


def load(file):
    return json.loads(file.read_text(encoding="utf-8"))


def load_rows(file):
    with file.open(encoding="utf-8", newline="") as lines:
        return list(csv.reader(lines))


def for_each(pattern):
    """Run a test on each `file` that matches a pattern in each `release` folder."""
    cases = [(release, file) for release in RELEASES for file in sorted(release.glob(pattern))]
    assert cases, f"no release has {pattern}"
    return pytest.mark.parametrize(
        ("release", "file"), cases, ids=[f"{release.name}-{file.stem}" for release, file in cases]
    )


def changed_values(released, today, path=""):
    """The paths of the released values that are missing or different today. New keys are allowed."""
    if isinstance(released, dict) and isinstance(today, dict):
        changed = []
        for key, value in released.items():
            if key in today:
                changed += changed_values(value, today[key], f"{path}/{key}")
            else:
                changed.append(f"{path}/{key}")
        return changed
    if isinstance(released, list) and isinstance(today, list | tuple) and len(released) == len(today):
        changed = []
        for index, value in enumerate(released):
            changed += changed_values(value, today[index], f"{path}/{index}")
        return changed
    if isinstance(released, float):
        released = pytest.approx(released, rel=1e-12, abs=0)  # a mean may be summed in another order
    return [] if today == released else [path]


def lost_keys(released, today):
    """The paths of the released keys that are missing today, whatever their values."""
    return sorted(_key_paths(released) - _key_paths(today))


def _key_paths(value, path=""):
    """A list's entries share one path, since their number may vary."""
    paths = {path}
    if isinstance(value, dict):
        for key, inner in value.items():
            paths |= _key_paths(inner, f"{path}/{key}")
    elif isinstance(value, list):
        for inner in value:
            paths |= _key_paths(inner, path)
    return paths


def changed_columns(released, today):
    """The headings of a released CSV table's columns that have moved or differ today. New ones may follow them."""
    columns_today = list(zip(*today, strict=True))
    return [
        column[0]
        for position, column in enumerate(zip(*released, strict=True))
        if column not in columns_today[position : position + 1]
    ]
