"""docs/api.md and the code agree. tests/compatibility/ checks both against what was released."""

import re
from functools import reduce
from inspect import Signature, getsource, signature

import pytest
from helpers import ROOT

import hopsched

# Each row of the page's tables: a name, its arguments in parentheses if it lists any, and the second column.
ROWS = re.findall(r"^\| `([\w.]+)(\(.*?\))?` \| (.*) \|$", (ROOT / "docs" / "api.md").read_text(), re.MULTILINE)
UNLISTED_ARGUMENTS = ("self", "progress", "command")  # the last two are only for the command line


def arguments(function):
    """A function's arguments as the page writes them: in parentheses, without annotations or defaults."""
    bare = [
        parameter.replace(annotation=parameter.empty, default=parameter.empty)
        for parameter in signature(function).parameters.values()
        if parameter.name not in UNLISTED_ARGUMENTS
    ]
    return str(Signature(bare))


def listed_members(cell):
    """The name and arguments of each member in a table's cell, or nothing if the cell is a description."""
    if cell.startswith("`") and cell.endswith("`"):
        return re.findall(r"`(\w+)(\(.*?\))?`", cell)
    return []


def test_the_page_lists_just_the_public_names():
    assert sorted(name for name, _, _ in ROWS if "." not in name) == sorted(hopsched.__all__)


@pytest.mark.parametrize(("name", "listed_arguments", "cell"), ROWS, ids=[row[0] for row in ROWS])
def test_a_name_has_the_arguments_and_members_on_the_page(name, listed_arguments, cell):
    public = reduce(getattr, name.split("."), hopsched)
    assert public.__doc__
    if listed_arguments:
        assert arguments(public) == listed_arguments
    for member, member_arguments in listed_members(cell):
        if member_arguments:
            assert arguments(getattr(public, member)) == member_arguments
        else:
            assert hasattr(public, member) or member in public.__annotations__ or f"self.{member}" in getsource(public)
