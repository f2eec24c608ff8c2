import shutil

import pytest
from helpers import ROOT, need_ngspice, need_simulator
from manual import PAGES, blocks, broken_links, run_blocks, unknown_names

import hopsched


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page.read_text())], ids=lambda page: page.stem)
def test_a_pages_commands_and_code_run(page, tmp_path):
    code = "".join(code for _, code in blocks(page.read_text()))
    if "ngspice -b" in code:
        need_ngspice()
    if '"icarus"' in code:
        need_simulator("icarus")
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    run_blocks(page.read_text(), tmp_path)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_what_a_page_names_exists(page):
    assert broken_links(page.read_text(), page.parent) == []
    assert unknown_names(page.read_text()) == []


def test_the_readme_leads_to_every_page():
    readme = PAGES[0].read_text()
    paths = [page.relative_to(ROOT).as_posix() for page in PAGES[1:]]
    assert [path for path in paths if f"({path})" not in readme] == []


def test_the_manuals_table_is_read_as_it_says(tmp_path):
    (file := tmp_path / "jobs.csv").write_text(dict(blocks((ROOT / "docs" / "formats.md").read_text()))["csv"])
    problem = hopsched.read(file)
    assert (problem.jobs, problem.durations, problem.machines) == (("bracket", "housing"), (1.5, 12.25), 2)


@pytest.mark.parametrize(
    ("language", "code", "message"),
    [
        ("sh", "hopsched solve gone.csv | cat", "gone.csv"),
        ("sh", "hopsched study --max-gaps 1 -o out  # slow", "max-gaps"),
        ("sh", "hopsched verify examples/gone.csv  # slow", "gone.csv"),
        ("sh", "sh gone.sh  # slow", "gone.sh"),
        ("sh", "make gone", "gone"),
        ("python", "import hopsched; hopsched.gone", "no attribute"),
        ("json", '{"kind": "makespan", "machines": 2}', "durations"),
        ("toml", "gone = 1", "gone"),
    ],
)
def test_a_planted_fault_in_a_block_is_found(tmp_path, language, code, message):
    with pytest.raises(Exception, match=message):
        run_blocks(f"```{language}\n{code}\n```\n", tmp_path)


def test_planted_faults_in_prose_are_found():
    text = "# Top\n[a](#top) [b](#gone) [c](gone.md) [d](api.md#gone) `--seed`, `--gone 1`, `solvers/gone.py`"
    assert broken_links(text, ROOT / "docs") == ["#gone", "gone.md", "api.md#gone"]
    assert unknown_names(text) == ["--gone", "solvers/gone.py"]
