"""The result of one start of a network, on any back end.

A start is one independent search, from its own seed. A back end is what runs it: a software kernel, a simulated circuit
or a simulated digital core.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

from hopsched.problems.schedule import Time

UNPLACED = -1  # in a solution: the network gave this job no place


@dataclass(frozen=True)
class Outcome:
    """The raw result of one start, before any repair.

    Parameters
    ----------
    assignment
        The solution, in the form that the kind of problem defines. For a makespan problem it is each job's machine,
        and with setups each job's predecessor; `UNPLACED` where the network gave a job no place.
    steps
        The number of steps made.
    cycles
        The clock cycles from start to done, on a digital back end.
    saturations
        How often each fixed-point value was clamped to its format.
    settling_time
        In a circuit, the seconds until the last neuron crossed its threshold. None if it did not settle.
    energy
        The joules that the circuit took for the whole start, by what consumed them.
    interrupted
        Whether Ctrl-C ended the start.
    proven_bound
        A lower bound on the objective that the method has proven, such as an exact solver's.
    """

    assignment: list[int]
    steps: int
    cycles: int | None = None
    saturations: Mapping[str, int] = field(default_factory=dict)
    settling_time: float | None = None
    energy: Mapping[str, float] = field(default_factory=dict)
    interrupted: bool = False
    proven_bound: Time = 0

    @property
    def valid(self) -> bool:
        """Whether every job has a place."""
        return UNPLACED not in self.assignment
