"""One start of each kind of network, a step at a time, on its kernel and on its core. Both give the same state."""

from typing import Any, Protocol

import numpy as np

from hopsched.digital.annealing.program import AnnealProgram
from hopsched.digital.bus.master import Master
from hopsched.digital.bus.register_map import WORD, RegisterMap
from hopsched.digital.exchange.program import ExchangeProgram
from hopsched.digital.program import Program
from hopsched.digital.script import Script, Words
from hopsched.networks.hardware import Hardware, refuse_unless_exchange_fits
from hopsched.solvers.exchange.kernel import ExchangeRun
from hopsched.solvers.exchange.network import ExchangeNetwork
from hopsched.solvers.families import PenaltyNetwork
from hopsched.solvers.starts import first_seed
from hopsched.studies.fitting import build_for, exchange_build_for
from hopsched.studies.outputs.designs import program_of

State = dict[str, Any]


class Stepping(Protocol):
    def advance(self, steps: int) -> None:
        """The kernel, but not past the end of the run."""

    @property
    def steps_made(self) -> int: ...

    @property
    def done(self) -> bool: ...

    def kernel_state(self) -> State: ...

    def program(self) -> Program: ...

    @property
    def program_seed(self) -> int:
        """What `program().seed` takes for this start."""

    def core_state(self, master: Master) -> State: ...


def stepping(network: ExchangeNetwork | PenaltyNetwork, hardware: Hardware, seed: int) -> Stepping:
    """The first start that `solve` makes with this seed."""
    return (
        _Exchange(network, hardware, seed) if isinstance(network, ExchangeNetwork) else _Array(network, hardware, seed)
    )


class _Exchange:
    def __init__(self, network: ExchangeNetwork, hardware: Hardware, seed: int) -> None:
        refuse_unless_exchange_fits(hardware, network)
        self._network, self._hardware, self.program_seed = network, hardware, seed
        self._run = ExchangeRun(network, first_seed(seed))

    def advance(self, steps: int) -> None:
        self._run.advance(min(steps, self._network.steps - self.steps_made))

    @property
    def steps_made(self) -> int:
        return self._run.steps

    @property
    def done(self) -> bool:
        return self._run.at_bound or self.steps_made == self._network.steps

    def kernel_state(self) -> State:
        state = self._run.state
        return self._state(state.best_machines, state.machines, state.loads)

    def program(self) -> ExchangeProgram:
        return ExchangeProgram(exchange_build_for(self._hardware, self._network), self._network, starts=1)

    def core_state(self, master: Master) -> State:
        program, shape = self.program(), (1, self._network.neurons)
        names = ["best_machines", "present_machines", "loads", *["loads_high"] * (program.build.load_bits > 32)]
        best, machines, low, *high = (_table(master, program.design.registers, name, shape)[0] for name in names)
        return self._state(best, machines, (low & WORD) + (sum(high) << 32))

    def _state(self, best: Words, machines: Words, loads: Words) -> State:
        jobs = self._network.jobs
        return {
            "assignment": best[:jobs].tolist(),
            "machines": machines[:jobs].tolist(),
            "loads": loads[jobs:].tolist(),
        }


class _Array:
    def __init__(self, network: PenaltyNetwork, hardware: Hardware, seed: int) -> None:
        self._network, self._program = network, program_of(network, build_for(hardware, network))
        self.program_seed, self.steps_made = first_seed(seed), 0
        self._run = self._program.kernel(self.program_seed)

    def advance(self, steps: int) -> None:
        steps = min(steps, self._network.steps - self.steps_made)
        self._run.advance(steps)
        self.steps_made += steps

    @property
    def done(self) -> bool:
        return self.steps_made == self._network.steps

    def kernel_state(self) -> State:
        return {name: np.asarray(words).tolist() for name, words in self._program.words_of(self._run.state).items()}

    def program(self) -> AnnealProgram:
        return self._program

    def core_state(self, master: Master) -> State:
        registers, shapes = self._program.design.registers, self._program.tables
        shapes |= {register.name: () for register in registers.results if register.name != "steps_made"}
        return {name: _table(master, registers, name, shape).tolist() for name, shape in shapes.items()}


def _table(master: Master, registers: RegisterMap, name: str, shape: tuple[int, ...]) -> Words:
    script = Script()
    script.read(registers.address(name, *place) for place in np.ndindex(shape))
    return master.play(script).reshape(shape)
