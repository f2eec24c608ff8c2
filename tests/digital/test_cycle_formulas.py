"""The cycle formulas as the manual writes them, with its symbols, against those of each core's `timing.py`."""

from itertools import product
from math import ceil, log2

import pytest

from hopsched import Widths
from hopsched.digital.array import timing as array
from hopsched.digital.array.build import Build
from hopsched.digital.exchange import timing as exchange
from hopsched.digital.successor import timing as successor
from hopsched.digital.successor.build import Build as SuccessorBuild

STEPS = 103
INTERVAL = 10  # steps between the controller's checks


def anneal(seed, step, drain, check):
    """Return the cycles of a whole anneal on the neuron array, from those of its four parts."""
    return seed + (STEPS + 1) * step + ceil(STEPS / INTERVAL) * drain + (STEPS // INTERVAL + 1) * check


@pytest.mark.parametrize(("machines", "lanes"), [(8, 2), (8, 3), (8, 8), (8, 32), (1, 4), (16, 16), (32, 64), (64, 64)])
def test_array_of_several_lanes(machines, lanes):
    rows = min(lanes, machines)
    r = ceil(log2(rows))
    j = ceil(log2(lanes // rows))
    for n, m in product((1, 7, 64), (1, machines)):
        folds = ceil(m / rows)
        step = 22 + max(folds * ceil(n / (lanes // rows)) + j + max(r - 5, 0), folds + r)
        expected = anneal(seed=n * m + 8, step=step, drain=7 + (r >= 4) + (r >= 5), check=78)
        assert array.run_cycles(Build(64, machines, lanes), n, m, STEPS, INTERVAL) == expected


@pytest.mark.parametrize("widths", [Widths(), Widths(8, 5, 5, 3, 6, 8), Widths(12, 15, 6, 4, 8, 10)])
def test_array_of_one_lane(widths):
    serial = 2 * (1 + widths.fraction + max(widths.state_integer, widths.gain_integer))
    for n, m in product((1, 7, 64), (1, 8)):
        step = max(n * m + serial + 16, m + 3 * serial + 10)
        expected = anneal(seed=n * m * (serial - 1) + 6, step=step, drain=5, check=7 * serial + 50)
        assert array.run_cycles(Build(64, 8, 1, widths), n, m, STEPS, INTERVAL) == expected


@pytest.mark.parametrize("lanes", [1, 2, 3, 8, 9, 16, 24, 72, 1024])
def test_exchange_core(lanes):
    depth = ceil(log2(lanes))
    latency = 11 + depth if lanes <= 8 else 9 + 2 * depth
    for neurons, starts in product((2, 72, 1088), (1, 8)):
        rows = ceil(neurons / lanes)
        expected = 2 * neurons * starts + 8 + STEPS * max(starts * rows, rows + latency) + starts * rows + latency
        assert exchange.run_cycles(lanes, neurons, starts, STEPS) == expected


@pytest.mark.parametrize("lanes", [1, 2, 4, 8, 16, 32])
def test_successor_core(lanes):
    more = lanes >= 16
    for n in (1, 10, 31):
        step = (n + 1) * max(ceil((n + 1) / lanes), 4) + n + 48 + log2(lanes) + more
        expected = (n + 1) ** 2 + 86 + (STEPS + 1) * step + STEPS // INTERVAL * (n + 93 + more) + 8 * n + 10
        assert successor.run_cycles(SuccessorBuild(31, lanes), n, STEPS, INTERVAL) == expected
