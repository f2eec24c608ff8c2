"""What every kind of problem can tell of its jobs."""

from collections.abc import Sequence
from typing import Any

from hopsched.problems.schedule import JobName


class Named:
    jobs: Sequence[JobName] | None
    machine_names: Sequence[str] | None = None

    @property
    def _rows(self) -> Sequence[Any]:
        """One a job."""
        return self.durations  # type: ignore[attr-defined]

    @property
    def names(self) -> Sequence[JobName]:
        """What each job is called in a schedule."""
        return range(len(self._rows)) if self.jobs is None else self.jobs

    @property
    def size(self) -> int:
        """How many entries a schedule has."""
        return len(self._rows)
