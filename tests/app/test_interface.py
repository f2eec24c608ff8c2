"""docs/api.md and the code agree. tests/compatibility/ holds both to what was released."""

import re
from functools import reduce
from inspect import getsource, signature

import pytest
from helpers import ROOT

import hopsched

ROWS = re.findall(r"^\| `([\w.]+)(\(.*?\))?` \| (.*) \|$", (ROOT / "docs" / "api.md").read_text(), re.MULTILINE)
FOR_THE_COMMAND_LINE = ("progress", "command")


def arguments(function):
    bare = [
        one.replace(annotation=one.empty, default=one.empty)
        for name, one in signature(function).parameters.items()
        if name not in ("self", *FOR_THE_COMMAND_LINE)
    ]
    return str(signature(lambda: None).replace(parameters=bare))


def test_the_page_lists_just_the_public_names():
    assert sorted(name for name, _, _ in ROWS if "." not in name) == sorted(hopsched.__all__)


@pytest.mark.parametrize(("name", "written", "rest"), ROWS, ids=[row[0] for row in ROWS])
def test_a_name_has_the_arguments_and_members_on_the_page(name, written, rest):
    found = reduce(getattr, name.split("."), hopsched)
    assert found.__doc__
    if written:
        assert arguments(found) == written
    for member, taken in re.findall(r"`(\w+)(\(.*?\))?`", rest) if rest[0] == rest[-1] == "`" else ():
        if taken:
            assert arguments(getattr(found, member)) == taken
        else:
            assert hasattr(found, member) or member in found.__annotations__ or f"self.{member}" in getsource(found)
