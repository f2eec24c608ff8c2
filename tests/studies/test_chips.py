"""Yield estimates, their confidence intervals, and the tolerance search."""

import json
from dataclasses import replace

import numpy as np
import pytest
from helpers import SMALL
from scipy import stats

from hopsched import Components, Hardware, InputError, estimate_yield, find_tolerances, solve
from hopsched.analog.components import IMPERFECTIONS
from hopsched.analog.simulation import integrators
from hopsched.flows.result import gap_above
from hopsched.studies import intervals

pytestmark = pytest.mark.filterwarnings("ignore::hopsched.HopschedWarning")

POOR_CHIP = Hardware(components=Components.read("cmos", offset=5e-3), chip=10)


@pytest.mark.parametrize("hits", [0, 1, 13, 20])
def test_with_one_start_per_chip_the_interval_is_clopper_and_pearsons(hits):
    exact = stats.binomtest(hits, 20).proportion_ci()
    assert intervals.share([1] * hits + [0] * (20 - hits), 1) == pytest.approx((hits / 20, exact.low, exact.high))


def test_starts_that_only_repeat_their_chip_add_no_confidence():
    assert intervals.share([8] * 13 + [0] * 7, 8) == pytest.approx(intervals.share([1] * 13 + [0] * 7, 1))


def test_with_one_value_per_chip_the_interval_is_students():
    values = [3.0, 4.5, 5.0, 3.5]
    expected = stats.ttest_1samp(values, 0).confidence_interval()
    assert intervals.mean([[], *([value] for value in values)]) == pytest.approx((4, *expected))
    assert intervals.mean([[]]) is None
    assert intervals.mean([[1, 2]]) == (1.5, None, None)


def test_the_intervals_cover_the_truth_when_chips_differ():
    random = np.random.default_rng(0)
    covered = []
    for _ in range(400):
        hits = random.binomial(8, random.beta(1.4, 0.6, 30))
        share = intervals.share(hits, 8)
        mean = intervals.mean([list(random.normal(random.normal(10, 2), 1, count)) for count in hits])
        covered.append((share.low < 0.7 < share.high, mean.low < 10 < mean.high))
    assert (np.mean(covered, axis=0) > 0.92).all()
    assert (np.mean(covered, axis=0) < 0.99).all()


@pytest.mark.parametrize("network", ["chaotic", "hopfield"])
def test_a_row_is_what_solve_finds_on_that_chip_on_any_number_of_threads(network):
    serial, threaded = (
        estimate_yield(SMALL, network, chips=6, starts=3, seed=2, steps=300, hardware=POOR_CHIP, threads=threads)
        for threads in (1, 3)
    )
    assert serial.gaps == threaded.gaps
    for index, gaps in enumerate(serial.gaps):
        chip = replace(POOR_CHIP, chip=10 + index)
        result = solve(SMALL, network, "analog", seed=2 + index, starts=3, steps=300, hardware=chip)
        assert gaps == tuple(objective and gap_above(objective, bound=12) for objective in result.start_objectives)
    assert len(set(serial.gaps)) > 1


def test_bad_parts_lower_the_yield():
    good = estimate_yield(SMALL, chips=20, steps=500)
    bad = estimate_yield(SMALL, chips=20, steps=500, hardware=Hardware(components=Components(offset=0.1)))
    assert bad.valid.high < good.valid.low
    assert good.best_gap.value <= good.mean_gap.value
    assert json.loads(json.dumps(bad.to_dict(), allow_nan=False))["valid"]["value"] == bad.valid.value


def test_a_start_that_was_stopped_is_not_valid(monkeypatch):
    monkeypatch.setattr(integrators, "MAX_ATTEMPTS_PER_PERIOD", -3.95)
    chip_yield = estimate_yield(SMALL, "hopfield", chips=2, starts=1)
    assert chip_yield.valid.value == 0
    assert chip_yield.mean_gap is None


def test_each_limit_meets_the_quality_and_the_next_value_does_not():
    tolerances = find_tolerances(SMALL, "chaotic", chips=8, valid=0.75, gap=0.2, steps=300)
    assert {limit.name for limit in tolerances.limits} == set(IMPERFECTIONS) - {"temperature"} | {
        "capacitance",
        "bandwidth",
    }
    margins = [limit.margin for limit in tolerances.limits]
    assert margins == sorted(margins)

    def meets_quality(name, value):
        parts = Components(**{"period": tolerances.exact.batch.nominal.period, name: value})
        chip_yield = estimate_yield(SMALL, "chaotic", chips=8, starts=1, steps=300, hardware=Hardware(components=parts))
        return chip_yield.valid.value >= 0.75 and chip_yield.mean_gap.value <= 0.2

    for limit in tolerances.limits:
        if limit.name in ("offset", "gain", "resistor_mismatch", "charge_injection", "converter_bits", "slew_rate"):
            assert meets_quality(limit.name, limit.limit)
            assert not meets_quality(limit.name, limit.fails_at)
            assert (limit.fails_at < limit.limit) == limit.at_least


def test_a_quality_that_exact_parts_miss_has_no_limits():
    assert find_tolerances(SMALL, "hopfield", chips=8, gap=0, steps=4).limits == []


@pytest.mark.parametrize(
    ("search", "options", "message"),
    [
        (estimate_yield, {"chips": 0}, "--chips"),
        (estimate_yield, {"starts": 0}, "--starts"),
        (estimate_yield, {"network": "exchange"}, "has no circuit"),
        (find_tolerances, {"valid": 90}, "like 0.9"),
        (find_tolerances, {"gap": float("nan")}, "--gap"),
    ],
)
def test_bad_options_are_refused(search, options, message):
    with pytest.raises(InputError, match=message):
        search(SMALL, **options)
