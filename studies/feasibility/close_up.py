"""The checks of the best designs, and a close look at each network."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from hopsched.studies.feasibility import sections
from hopsched.studies.feasibility.bench import Bench, Part
from hopsched.studies.feasibility.candidates import Candidate
from hopsched.studies.feasibility.parts import preset_of
from hopsched.studies.feasibility.trials import Choice
from hopsched.studies.feasibility.workload import thinned
from hopsched.studies.tasks.task import Done, Place, Task
from hopsched.studies.yields.survey import DEFAULT_CHIPS, DEFAULT_SEARCH_CHIPS
from hopsched.studies.yields.tolerances import Tolerance
from hopsched.studies.yields.wording import imperfection, kept

_MAX_SHOWN_STARTS = {"core": 32, "circuit": 4}
_MAX_RUN_ON_THE_CORE = 8


class _Piece(NamedTuple):
    """`key` is its name in `study.json`."""

    key: str
    network: str
    task: Task


class CloseUp:
    """`data` goes into `study.json`, and `pages` into the report."""

    def __init__(self, bench: Bench) -> None:
        self._bench = bench
        self.data: dict[str, Any] = {"ranges": [], "checks": [], "networks": {}, "schedule": None}
        self.pages: dict[str, list[str]] = {"schedule": [], "networks": []}

    def look(
        self,
        candidates: list[Candidate],
        built: list[Candidate],
        kernels: list[Choice],
        part: Part,
        workload: list[Any],
    ) -> None:
        """On the largest reported problem. The report has the networks in the candidates' order."""
        pieces = [*self._of_designs(built, part, workload), *self._of_networks(candidates, kernels, part)]
        for piece, done in zip(pieces, self._bench.run([piece.task for piece in pieces]), strict=True):
            self._keep(piece, done)

    def _of_designs(self, built: list[Candidate], part: Part, workload: list[Any]) -> Iterator[_Piece]:
        problem, seed = part.problems[0], self._bench.settings.seed
        for choice in (one.choice for one in built):
            yield _Piece("checks", choice.network, Task(sections.cross_checks, (problem, choice, seed), Place.HERE))
            for own in thinned(workload, _MAX_RUN_ON_THE_CORE) if choice.on == "core" else ():
                yield _Piece("checks", choice.network, Task(sections.on_the_core, (own, choice, seed), Place.HERE))
        if built:
            choice, most = built[0].choice, _MAX_SHOWN_STARTS[built[0].choice.on]
            starts = min(built[0].sample.needed.value or most, most)
            yield _Piece("schedule", choice.network, Task(sections.schedule, (problem, choice, seed, starts)))

    def _of_networks(self, candidates: list[Candidate], kernels: list[Choice], part: Part) -> Iterator[_Piece]:
        settings, problem, seed = self._bench.settings, part.problems[0], self._bench.settings.seed
        run = settings.preset, settings.steps, seed
        chips = settings.chips or DEFAULT_CHIPS, settings.chips or DEFAULT_SEARCH_CHIPS
        for name in (kernel.network for kernel in kernels if not kernel.entry.has_core):
            yield _Piece("search", name, Task(sections.searches, (problem, name, *run), Place.ALONE))
        for choice in (one.choice for one in candidates):
            name = choice.network
            if choice.on == "circuit":
                yield _Piece("parts", name, Task(sections.circuit, (problem, choice, seed, *chips, part.best[0])))
            else:
                yield _Piece("lyapunov", name, Task(sections.dynamics, (problem, name, *run)))
                yield _Piece("ranges", name, Task(sections.ranges, (problem, choice, seed)))

    def _keep(self, piece: _Piece, done: Done) -> None:
        (what, network, _), (value, notes, refusal) = piece, done
        if what in ("schedule", "search"):
            self._bench.notes += notes
        if refusal and what == "checks":
            skipped = {"check": "the design's checks", "network": network, "status": "skipped", "detail": refusal}
            self.data[what].append(skipped | {"difference": None, "fault": None})
        elif refusal:
            self._bench.notes.append(f"a part of the report is left out: {refusal}")
        elif what in ("checks", "ranges"):
            self.data[what] += value
        elif what == "schedule":
            self.data[what] = value["data"]
            self.pages[what].append(value["html"])
        elif value:
            self.data["networks"].setdefault(network, {}).update(value["data"])
            self.pages["networks"].append(value["html"])

    def parts_of(self, choice: Choice) -> str:
        """A circuit's parts in words, with the tightest limits on the imperfections that they have."""
        name, parts = preset_of(self._bench.settings.hardware.components) or "your", choice.hardware.components
        found = self.data["networks"].get(choice.network, {}).get("parts", {}).get("tolerances", {}).get("limits", [])
        limits = [Tolerance(one["name"], one["limit"], one["fails_at"], one["usual"]) for one in found]
        tightest = [
            f"{imperfection(one).replace('_', ' ')} {kept(one)}"
            for one in limits
            if one.limit is not None and getattr(parts, one.name) == one.usual
        ][:3]
        return f"{name} parts" + f"; its tightest limits are {', '.join(tightest)}" * bool(tightest)
