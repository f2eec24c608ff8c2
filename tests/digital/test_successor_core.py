"""The whole successor core against the fixed-point kernel."""

import random
from dataclasses import replace

import numpy as np
import pytest
from helpers import FIVE, PRESETS, need_simulator, random_setups, set_up, undefined_on_collision

from hopsched import Driver, Hardware, InputError, Makespan, Model, Simulation, Widths, solve
from hopsched.digital import bench
from hopsched.digital.bus.register_map import Command, Status
from hopsched.digital.successor.build import Build
from hopsched.digital.successor.program import SuccessorProgram
from hopsched.networks.cores.trace_check import check_core
from hopsched.solvers.annealing.noise import InitialStates
from hopsched.solvers.annealing.plan import Stage
from hopsched.solvers.successor.decode import count_on, placed
from hopsched.solvers.successor.state import Term, TimeNeurons

pytestmark = pytest.mark.filterwarnings("ignore::hopsched.HopschedWarning")

TINY = Build(5, 2)
TINY_HARDWARE = Hardware(max_jobs=5, lanes=2)


def differences(simulator, build, networks, seed=0xDEADBEEF):
    need_simulator(simulator)
    verdicts = check_core(
        simulator, [(one.name, SuccessorProgram(build, one.quantise(build.widths))) for one in networks], seed
    )
    assert len(verdicts) == len(networks)
    return [str(verdict.difference) for verdict in verdicts if verdict.difference]


def random_network(chance, most_jobs, multipliers, size=3):
    """Every term, leak and feedback at once, in a plan that adapts."""

    def gains(most):
        return {term: chance.uniform(0, most) for term in Term}

    stages = [
        Stage(chance.randint(1, 2), gains(size), gains(2), gains(1.5), (chance.choice(list(Term)),)) for _ in range(3)
    ]
    return replace(
        set_up(random_setups(chance.random(), most_jobs), "chaotic", steps=4),
        multipliers=multipliers,
        interval=chance.randint(1, 2),
        stages=tuple(stages),
        ceilings={},
        times=TimeNeurons(*(chance.random() for _ in range(4))),
        initial=InitialStates(chance.uniform(-2, 2), size, 1.0, 1),
        leak=chance.random() / 4,
        feedback=size,
        state_limit=chance.choice([5.0, 1e9]),
        margin=chance.random(),
    )


def test_myhdl_is_exact_at_the_top_of_every_format():
    """MyHDL checks each wire's range."""
    networks = [random_network(random.Random(kind), 3, kind, size=1e12) for kind in (False, True)]
    assert differences("myhdl", Build(3, 1), [replace(one, steps=3) for one in networks]) == []


@pytest.mark.parametrize(
    "build", [Build(1, 1), Build(6, 4, Widths(22, 5, 8, 1, 16)), Build(9, 2, Widths(8, 4, 3, 1, 5))], ids=str
)
def test_icarus_is_exact_on_random_networks_one_after_another(monkeypatch, build):
    monkeypatch.setattr(bench, "verilog", undefined_on_collision)
    chance = random.Random(str(build))
    assert (
        differences("icarus", build, [random_network(chance, build.jobs, kind) for kind in (False, True, False)]) == []
    )


def test_verilator_is_exact_over_whole_anneals():
    assert differences("verilator", TINY, [set_up(FIVE, name, preset, 2000) for name, preset in PRESETS]) == []
    core, kernel = (solve(FIVE, backend=one, starts=2, hardware=TINY_HARDWARE) for one in ("verilator", "fixed"))
    assert (core.schedule, core.feasible_starts) == (kernel.schedule, 2)


def test_the_valid_flag_tells_a_cycle_from_a_schedule():
    """The states are frozen as they are seeded, and seeds are sought that give each job one link in and one out."""
    frozen = replace(
        set_up(FIVE.first(3, 2), steps=1), stages=(Stage(1),), leak=0.0, feedback=0.0, initial=InitialStates(-0.3, 1)
    )
    program, seeds = SuccessorProgram(TINY, frozen.quantise(TINY.widths)), {}
    for seed in random.Random(0).sample(range(1, 2**32), 20_000):
        named, successors = count_on(program.kernel(seed).state.neurons)
        if -1 not in named and set(successors) == {1}:
            seeds[named.count(0), placed(named, successors, 2).count(-1)] = seed
    assert {(0, 3), (1, 2), (1, 0), (2, 0), (3, 1)} <= set(seeds)
    for seed in seeds.values():
        assert differences("verilator", TINY, [frozen], seed) == []


def test_a_one_bit_fault_in_the_verilog_is_caught_and_placed(monkeypatch):
    def faulty(core):
        line = "_written <= core0_host_writes0_access_setup_time"
        assert line in verilog(core)
        return verilog(core).replace(line, f"{line} ^ 64")

    verilog = bench.verilog
    monkeypatch.setattr(bench, "verilog", faulty)
    (found,) = differences("icarus", TINY, [set_up(FIVE, steps=3)])
    assert found.startswith("step 1, completion time of job 0")


def test_the_driver_and_the_model():
    need_simulator("verilator")
    with Simulation(simulator="verilator", hardware=TINY_HARDWARE, problem=FIVE) as bus:
        driver = Driver(bus)
        model = Model(FIVE, steps=50, hardware=driver.hardware)
        driver.load(FIVE, steps=50)
        driver.step(7)
        model.step(7)
        assert driver.state == model.state
        assert np.any(model.state["reals"])
        assert driver.solve(FIVE, starts=1, steps=1000).schedule == solve(FIVE, None, "fixed", 0, 1, 1000).schedule
        with pytest.raises(InputError, match="runs setups problems"):
            driver.solve(Makespan([1, 2], 2))


def test_bad_sizes_and_aborts_leave_the_core_usable():
    need_simulator("verilator")
    with Simulation(simulator="verilator", hardware=TINY_HARDWARE, problem=FIVE) as bus:
        driver, made = Driver(bus), set()

        def status_after(command):
            bus.write(bus.address("control"), command)
            assert bus.wait(5000) < 5000
            return bus.read(bus.address("status")) & ~Status.VALID & ~Status.PENDING

        bus.write(bus.address("interrupt_enable"), 1)
        for name, value in (("size", 0), ("size", 7), ("machines", 0), ("machines", 6), ("steps", 0)):
            driver.solve(FIVE, starts=1, steps=2)
            bus.write(bus.address(name), value)
            assert status_after(Command.START) == Status.REFUSED
        driver.load(FIVE, steps=200)
        for cycles in range(0, 900, 7):
            status_after(Command.ABORT | Command.ACKNOWLEDGE)
            bus.write(bus.address("control"), Command.START | Command.ACKNOWLEDGE)
            bus.wait(cycles)
            assert status_after(Command.ABORT) == Status.DONE | Status.ABORTED
            (model := Model(FIVE, steps=200, hardware=driver.hardware)).step(bus.read(bus.address("steps_made")))
            assert driver.state == model.state
            made.add(model.steps_made)
            bus.write(bus.address("control"), Command.STEP)
        assert len(made) > 5


@pytest.mark.parametrize(("options", "message"), [({"lanes": 3}, "power of two"), ({"max_jobs": 4}, "--max-jobs 5")])
def test_a_wrong_build_is_refused(options, message):
    with pytest.raises(InputError, match=message):
        solve(FIVE, backend="myhdl", hardware=Hardware(**options))
