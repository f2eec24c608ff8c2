"""Names stay text in every kind of picture, and a Gantt chart shows the schedule."""

from xml.etree import ElementTree

import matplotlib as mpl
import pytest
from helpers import FIVE
from matplotlib.font_manager import fontManager

from hopsched import JobShop, Makespan, Tardiness, solve
from hopsched.studies.plots.figure import save, style
from hopsched.studies.plots.fonts import lettered, shortened
from hopsched.studies.plots.gantt import gantt

NAMES = ["<b>'a'&\"b\"", "$\\frac$ 100%", "a\nb\x1b\ud800", "=1+1", "_x", "@-", "工件", "مرحبا", "हिन्दी", "🦀"]
SHOWN = {*NAMES[:2], "a\\nb\\x1b\\ud800", *NAMES[3:]}


@pytest.mark.filterwarnings("error", "ignore:'\\w+' deprecated - use")  # pyparsing's word to an old matplotlib
@pytest.mark.parametrize(
    ("problem", "rule"),
    [(Makespan([1] * 10, 5, NAMES), "lpt"), (Tardiness([1] * 10, [5] * 10, jobs=NAMES), "edd")],
    ids=["in bars", "on the axis"],
)
def test_names_stay_text(problem, rule, tmp_path, caplog):
    result = solve(problem, rule)
    for kind, beginning in (("png", b"\x89PNG"), ("pdf", b"%PDF"), ("svg", b"<?xml")):
        save(lambda: gantt(result, problem), file := tmp_path / f"$(chart).{kind}")
        assert file.read_bytes().startswith(beginning)
    assert set(ElementTree.parse(file).getroot().itertext()) >= SHOWN
    assert caplog.text == ""


def test_a_character_gets_a_font_that_has_it_or_is_spelt_out(monkeypatch):
    """Of matplotlib's own fonts STIX has the first, and only Last Resort the second."""
    own = [font for font in fontManager.ttflist if font.fname.startswith(mpl.get_data_path())]
    monkeypatch.setattr(fontManager, "ttflist", own)
    with style("png"):
        assert lettered(["の工"]) == (["の\\u5de5"], ["DejaVu Sans", "STIXGeneral"])
    assert (shortened("工件工件", 8), shortened("工件工件", 7)) == ("工件工件", "工件工…")


def bars(problem, rule):
    """By collection: each bar's row, start and end."""
    with style():
        (axes,) = gantt(solve(problem, rule), problem).axes
    corners = [[path.vertices[:4] for path in one.get_paths()] for one in axes.collections]
    return axes, [[(round(at[:, 1].mean()), at[0, 0], at[1, 0]) for at in one] for one in corners]


def test_setups_fill_the_gaps_between_the_jobs():
    _, (jobs, setups) = bars(FIVE, "spt")
    assert jobs == sorted(entry[1:] for entry in solve(FIVE, "spt").schedule)
    assert [(row, end) for row, _, end in setups] == [(row, start) for row, start, _ in jobs]
    assert {(row, start) for row, start, _ in setups} <= {(0, 0), (1, 0), *((row, end) for row, _, end in jobs)}


def test_a_shops_machines_keep_their_numbers():
    axes, (drawn,) = bars(JobShop([[(700, 3), (5, 2)]]), "spt")
    assert (drawn, [label.get_text() for label in axes.get_yticklabels()]) == ([(0, 3, 5), (1, 0, 3)], ["5", "700"])


def test_many_jobs_are_one_image():
    axes, (drawn,) = bars(Makespan([1, 2, 3] * 1000, 1000), "lpt")
    assert (len(drawn), axes.collections[0].get_rasterized(), len(axes.texts)) == (3000, True, 0)
