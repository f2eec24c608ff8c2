"""The tables of the papers on task graphs, tardiness and job shops, on tiny samples."""

import pytest

from hopsched.studies.reproduce import reproduce


def test_the_papers_tables(tmp_path, monkeypatch):
    from hopsched.studies.reproduce import searches

    monkeypatch.setattr(searches, "GRAPH_SIZES", [(3, 20)])
    monkeypatch.setattr(searches, "_LEVELS", (0.1,))
    (table,) = reproduce("augnn", 2)
    assert table.rows[3][:4] == ("htrptf-famf", *(pytest.approx(one, abs=0.05) for one in (36.8, 18.4, 13.49)))
    assert len(table.rows) == 14
    (tmp_path / "ft06.txt").write_text("1 1\n0 55\n")
    monkeypatch.setattr(searches.tardiness_generators, "SHAPES", {"rectangular": None})
    tardiness, shops = reproduce("competitive", shops=tmp_path)
    assert [row[:3] for row in tardiness.rows] == [("rectangular", "50", 235.86), ("rectangular", "100", 913.26)]
    assert shops.rows == [("ft06", *["55"] * 5)]
