"""Co-simulation tests to copy. Run them with `pytest examples/test_cosimulation.py`."""

import pytest

import hopsched

PROBLEM = hopsched.Makespan([23, 9, 14, 31, 6, 18], machines=3)
HARDWARE = hopsched.Hardware(max_jobs=8, max_machines=4, lanes=2)


def simulation(network, simulator):
    try:
        return hopsched.Simulation(network, simulator, hardware=HARDWARE)
    except hopsched.MissingToolError as missing:
        pytest.skip(str(missing))


@pytest.mark.parametrize("network", ["exchange", "chaotic"])
def test_the_verilog_matches_the_model_at_every_step(network):
    with simulation(network, "vpi") as bus:  # MyHDL drives the exported Verilog in Icarus
        driver = hopsched.Driver(bus)
        driver.load(PROBLEM, network, seed=1, steps=4)
        model = hopsched.Model(PROBLEM, network, seed=1, steps=4, hardware=driver.hardware)
        while not model.done:
            model.step()
            driver.step()
            assert driver.state == model.state, f"step {model.steps_made}"


def test_a_whole_run_gives_the_references_schedule():
    with simulation("exchange", "verilator") as bus:  # on a board: bus = pynq.MMIO(base, span)
        driver = hopsched.Driver(bus)
        result = driver.solve(PROBLEM, starts=4)
    assert result.schedule == hopsched.solve(PROBLEM, starts=4, hardware=driver.hardware).schedule


def test_too_many_jobs_are_refused():
    refused = 1 << 4
    with simulation("exchange", "myhdl") as bus:
        bus.write(bus.address("jobs"), 9)
        bus.write(bus.address("control"), 1)
        assert bus.read(bus.address("status")) & refused
