"""The tables of the papers on task graphs, tardiness and job shops, on tiny samples."""

import pytest

from hopsched.problems.tardiness import generators as tardiness_generators
from hopsched.studies.reproduce import agarwal, reproduce, sabuncuoglu


def test_agarwals_table_has_the_published_figures_and_a_row_per_method(monkeypatch):
    monkeypatch.setattr(agarwal, "GRAPH_SIZES", [(3, 20)])
    (table,) = reproduce("augnn", problems=2)
    assert table.rows[3][0] == "htrptf-famf"
    assert table.rows[3][1:4] == pytest.approx((36.8, 18.4, 13.49), abs=0.05)
    assert len(table.rows) == 14


def test_sabuncuoglus_tables_of_tardiness_and_of_job_shops(tmp_path, monkeypatch):
    monkeypatch.setattr(sabuncuoglu, "_LEVELS", (0.1,))
    monkeypatch.setattr(tardiness_generators, "SHAPES", {"rectangular": None})
    (tmp_path / "ft06.txt").write_text("1 1\n0 55\n")
    tardiness, shops = reproduce("competitive", shops=tmp_path)
    assert [row[:3] for row in tardiness.rows] == [("rectangular", "50", 235.86), ("rectangular", "100", 913.26)]
    assert shops.rows == [("ft06", "55", "55", "55", "55", "55")]
    assert shops.note == (
        "Problems solved optimally, out of 1: 1 as published, 1 by the paper preset's first start, "
        "1 by the paper preset and 1 by the default."
    )
