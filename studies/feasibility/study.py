"""A whole study, and its folder."""

import html
import json
import os
import platform
import warnings
from collections.abc import Iterable
from dataclasses import dataclass, field
from importlib.metadata import version
from os import PathLike
from pathlib import Path
from typing import Any

from hopsched.problems.errors import HopschedWarning, printable
from hopsched.problems.problem import Problem
from hopsched.problems.support.files import write_atomically
from hopsched.problems.support.progress import SILENT, Progress
from hopsched.solvers.starts import default_threads
from hopsched.studies.feasibility.bench import Bench
from hopsched.studies.feasibility.inputs.settings import KEYS, Settings, settings_of
from hopsched.studies.feasibility.report.render import render
from hopsched.studies.feasibility.tables import tidy
from hopsched.studies.feasibility.workload import Source, gather
from hopsched.studies.feasibility.workload_study import WorkloadStudy, refuse_early
from hopsched.studies.tasks.runner import runner_in
from hopsched.studies.tasks.task import LIBRARIES, cpu_name

FORMAT_VERSION = 1
_NOT_KEPT = ("hardware", "setups", "speeds", "workers", "scheduler")


@dataclass(frozen=True, repr=False)
class Study:
    """What `study` returns. A notebook shows its report.

    For the command line, `tasks_made` were run this time, and `tasks_reused` came from the folder.
    """

    folder: Path
    tasks_made: int
    tasks_reused: int
    _data: dict[str, Any] = field(repr=False)
    _page: str = field(repr=False)

    @property
    def verdict(self) -> str:
        """In plain words, a paragraph for each kind of problem."""
        verdicts = (workload["verdict"] for workload in self._data["workloads"])
        return "\n\n".join("\n".join([one["headline"], *one["lines"]]) for one in verdicts)

    @property
    def passed(self) -> bool:
        """No cross-check failed."""
        return all(check["status"] != "failed" for one in self._data["workloads"] for check in one["checks"])

    def to_dict(self) -> dict[str, Any]:
        """What `study.json` holds."""
        return json.loads(json.dumps(self._data))

    def __repr__(self) -> str:
        return self.verdict

    def _repr_html_(self) -> str:
        """In a frame, so that the page's style stays its own."""
        return f'<iframe sandbox srcdoc="{html.escape(self._page)}" style="width:100%;height:48em;border:0"></iframe>'


def study(
    workload: Source | Iterable[Source] = (),
    folder: str | PathLike[str] = "out",
    *,
    config: str | PathLike[str] | None = None,
    progress: Progress = SILENT,
    command: str | None = None,
    **options: Any,
) -> Study:
    """Explore the designs for a workload, and write a report with a verdict, its data and the best design's files.

    Finished tasks are kept in the folder, and the same call resumes. Nothing else there is removed.

    Parameters
    ----------
    workload
        Problems, files or folders of files. Each kind of problem gets a verdict of its own.
    config
        A TOML file of options.
    command
        For the command line: its own words, which the report then gives instead of this call.
    options
        Those of `hopsched study`, like `max_gap=0.005`, `generate="yu-gu:5x50"` or `lanes=8`. They override the file's.
    """
    sources = list(workload) if isinstance(workload, Iterable) and not isinstance(workload, str) else [workload]
    (listed, settings), output = settings_of(None if config is None else Path(config), options), Path(folder)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", HopschedWarning)
        kinds = gather([*sources, *listed], settings, output)
    for one in caught:
        warnings.warn_explicit(one.message, one.category, one.filename, one.lineno)
    for problems in kinds.values():
        refuse_early(problems, settings)
    notes = [str(one.message) for one in caught if one.category is HopschedWarning]
    data = _heading(settings, _pasteable(command) if command else _call(sources, folder, config, options))
    data |= {"warnings": notes, "workloads": []}
    pages = []
    with (
        runner_in(output, settings.workers or default_threads(), settings.scheduler) as runner,
        progress.task("the study", len(kinds)) as advanced,
        warnings.catch_warnings(),
    ):
        warnings.simplefilter("ignore", HopschedWarning)  # of designs that are only tried; a task keeps its own
        for kind, problems in kinds.items():
            design = "design" if len(kinds) == 1 else f"design-{kind}"
            one_kind = WorkloadStudy(Bench(runner, settings, progress, advanced), problems, output, design)
            data["workloads"].append(one_kind.run())
            pages.append(one_kind.close_up.pages)
        data = json.loads(text := json.dumps(data, indent=1, allow_nan=False))
        write_atomically(output / "study.json", text + "\n")
        write_atomically(output / "study.csv", tidy(data["workloads"]))
        write_atomically(output / "report.html", page := render("report", study=data, pages=pages))
    for note in dict.fromkeys(note for one in data["workloads"] for note in one["warnings"]):
        warnings.warn(note, HopschedWarning, stacklevel=2)
    return Study(output, runner.made, runner.reused, data, page)


def _heading(settings: Settings, command: str) -> dict[str, Any]:
    versions = {"python": platform.python_version()} | {name: version(name) for name in ("hopsched", *LIBRARIES)}
    kept = {name: getattr(settings, name) for name in KEYS if name not in _NOT_KEPT}
    return {"version": FORMAT_VERSION, "command": command, "settings": kept, "versions": versions, "cpu": cpu_name()}


def _pasteable(command: str) -> str:
    """`shlex` leaves a name's control characters as they are, between single quotes. Spell them as a shell does."""

    def spelt(mark: str) -> str:
        return "'$'" + "".join(f"\\x{byte:02x}" for byte in os.fsencode(mark)) + "''"

    return "".join(mark if mark.isprintable() else spelt(mark) for mark in command)


def _call(sources: list[Source], folder: Any, config: Any, options: dict[str, Any]) -> str:
    names = [f"<{printable(one.source)}>" if isinstance(one, Problem) else repr(str(one)) for one in sources]
    given = ({"config": str(config)} if config else {}) | options
    keywords = "".join(f", {name}={value!r}" for name, value in given.items())
    return f"hopsched.study([{', '.join(names)}], {str(folder)!r}{keywords})"
