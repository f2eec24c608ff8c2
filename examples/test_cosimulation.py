"""Co-simulation tests to copy into your own project. Run them with `pytest examples/test_cosimulation.py`.

docs/guides/cosimulation-test.md explains how tests like these work.
"""

import pytest

import hopsched

PROBLEM = hopsched.Makespan([23, 9, 14, 31, 6, 18], machines=3)
HARDWARE = hopsched.Hardware(max_jobs=8, max_machines=4, lanes=2)

CONTROL_START = 1 << 0
STATUS_REFUSED = 1 << 4


def open_simulation(network, simulator):
    """Start a simulator with the network's core, or skip the test if that simulator is not installed."""
    try:
        return hopsched.Simulation(network, simulator, hardware=HARDWARE)
    except hopsched.MissingToolError as error:
        pytest.skip(str(error))


@pytest.mark.parametrize("network", ["exchange", "chaotic"])
def test_the_verilog_matches_the_model_at_every_step(network):
    with open_simulation(network, "vpi") as bus:  # MyHDL drives the exported Verilog in Icarus
        driver = hopsched.Driver(bus)
        driver.load(PROBLEM, network, seed=1, steps=4)
        model = hopsched.Model(PROBLEM, network, seed=1, steps=4, hardware=driver.hardware)
        while not model.done:
            model.step()
            driver.step()
            assert driver.state == model.state, f"step {model.steps_made}"


def test_a_whole_run_gives_the_same_schedule_as_the_software():
    with open_simulation("exchange", "verilator") as bus:  # on a board: bus = pynq.MMIO(base, span)
        driver = hopsched.Driver(bus)
        result = driver.solve(PROBLEM, starts=4)
    expected = hopsched.solve(PROBLEM, starts=4, hardware=driver.hardware)
    assert result.schedule == expected.schedule


def test_the_core_refuses_more_jobs_than_it_holds():
    with open_simulation("exchange", "myhdl") as bus:
        hopsched.Driver(bus).solve(PROBLEM, starts=1, steps=1)  # leaves every setting valid
        bus.write(bus.address("jobs"), HARDWARE.max_jobs + 1)
        bus.write(bus.address("control"), CONTROL_START)
        assert bus.read(bus.address("status")) & STATUS_REFUSED
