"""The checks on component values, the presets and parts files."""

import re
from dataclasses import fields
from math import inf, nan

import pytest
from helpers import ROOT

from hopsched import Components, InputError
from hopsched.analog.components import IMPERFECTIONS
from hopsched.analog.technology import PRESETS

NAMES = [field.name for field in fields(Components)]


@pytest.mark.parametrize("name", NAMES)
def test_bad_values_are_refused_by_name(name):
    for value in (-1, nan, -inf, "1", True, 1e300, 10**400, [1]):
        with pytest.raises(InputError, match=f"the {name} is"):
            Components(**{name: value})


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"swing": 3}, "past the 2.5 V rail"),
        ({"headroom": 2.5}, "less than the rail"),
        ({"least_conductance": 1e-4, "most_conductance": 1e-5}, "less than the most_conductance"),
        ({"charge_injection": 1e-11}, "more hold_capacitance"),
        ({"bandwidth": inf, "slew_rate": 1e6}, "no slew_rate"),
    ],
)
def test_contradictions_are_refused(values, message):
    with pytest.raises(InputError, match=message):
        Components(**values)


def test_the_presets():
    assert Components.read("ideal") == Components() == Components().exact()
    for name in PRESETS[1:]:
        assert Components.read(name).exact() != Components.read(name)
    assert all(getattr(Components.read("memristor"), name) != getattr(Components(), name) for name in IMPERFECTIONS)


def test_a_file_changes_its_base_and_the_caller_changes_the_file(tmp_path):
    file = tmp_path / "my parts.toml"
    file.write_bytes(b'\xef\xbb\xbfbase = "cmos"\r\noffset = 1e-4\r\ngain = inf\r\nrail = 3\r\n')
    assert Components.read(file, rail=4) == Components.read("cmos", offset=1e-4, gain=inf, rail=4)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("ofset = 1e-3", "the nearest is offset"),
        ("offset = nan", "the offset is nan"),
        ("offset = '2 mV'", "the offset is"),
        ("offset = 2 mV", "line 1"),
        ("[amplifier]\noffset = 1e-3", "is a table"),
        ("version = 2", "reads version = 1"),
        ("# nothing", "no values"),
        ("base = 'mine.toml'", "give one of ideal"),
        ("base = ['cmos']", "give one of ideal"),
        ("converter_bits = 7.5", "converter_bits"),
    ],
)
def test_a_bad_file_is_named_with_the_place(tmp_path, text, message):
    file = tmp_path / "parts.toml"
    file.write_text(text)
    with pytest.raises(InputError, match=f"parts.toml: .*{message}"):
        Components.read(file)


def test_the_manual_names_every_value_and_member():
    manual = (ROOT / "docs" / "hardware" / "circuit.md").read_text()
    public = [*NAMES, *(name for name in vars(Components) if name[0] != "_")]
    assert [name for name in public if not re.search(rf"`(Components\.)?{name}[`(]", manual)] == []
