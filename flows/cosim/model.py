"""The cores' specification, for a test to step."""

from hopsched.digital.program import CoreState
from hopsched.flows.selection import configure_core
from hopsched.networks.hardware import Hardware
from hopsched.problems.errors import checked_int
from hopsched.problems.problem import Problem
from hopsched.solvers.starts import first_seed


class Model:
    """One start of a network in integers. After any number of steps its `state` equals a core's, in every bit.

    It is the first start that `solve` makes with the same arguments. For `chaotic` and `hopfield`, `hardware` must have
    the core's widths: `Driver.hardware` does.
    """

    def __init__(
        self,
        problem: Problem,
        network: str | None = None,
        seed: int = 0,
        steps: int | None = None,
        preset: str | None = None,
        *,
        hardware: Hardware | None = None,
    ) -> None:
        start_seed = first_seed(checked_int("seed", seed, 0))
        configuration = configure_core(problem, network, preset, steps)
        self._start = configuration.network.require_core().model(configuration, hardware or Hardware(), start_seed)

    def step(self, count: int = 1) -> None:
        """Update every neuron so many times, or until `done`."""
        self._start.advance(checked_int("count", count, 0))

    @property
    def steps_made(self) -> int:
        return self._start.steps_made

    @property
    def done(self) -> bool:
        """The steps are spent, or `exchange` has met its bound."""
        return self._start.done

    @property
    def state(self) -> CoreState:
        """Integers and lists of them, by name. `assignment` has each job's machine or predecessor, or -1."""
        return self._start.state
