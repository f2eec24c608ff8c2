from itertools import pairwise, permutations, product

import numpy as np
import pytest
from helpers import need_ortools
from hypothesis import given
from hypothesis import strategies as st
from strategies import job_shops, tardiness_problems

from hopsched import HopschedWarning, JobShop, Tardiness, read, solve
from hopsched.problems.jobshop.generators import taillard
from hopsched.problems.tardiness.generators import SHAPES, sabuncuoglu
from hopsched.solvers.baselines.tardiness import wilkerson_irwin
from hopsched.solvers.competitive import layers, matrix, presets, sequence
from hopsched.solvers.search import NONE_YET


def order_of(result):
    return [entry.job for entry in sorted(result.schedule, key=lambda entry: entry.start)]


@pytest.mark.parametrize(
    ("rule", "order"),
    [
        ("edd", [0, 1, 2, 3]),
        ("spt", [3, 2, 1, 0]),
        ("mdd", [1, 2, 0, 3]),  # max(p, d - now) at 0: 9 6 8 30; at 5: 9, 3, 25
        ("atc", [2, 1, 0, 3]),  # at 0: 1/9, exp(-1/9)/5, exp(-6/9)/2 and exp(-29/9)
        ("wi", [1, 2, 0, 3]),  # 1 and then 2 overtake 0, since 9 > 6 and 5 + 9 > 8; 0 stays before 3, which is on time
    ],
)
def test_the_tardiness_rules(rule, order):
    assert order_of(solve(Tardiness([9, 5, 2, 1], [4, 6, 8, 30]), rule)) == order


def test_wilkerson_irwin_ends_where_no_neighbours_gain_and_says_when_it_is_cut_short(monkeypatch):
    for shape in SHAPES:
        problem = sabuncuoglu(14, shape, 0.6, 0.5, 0)
        order = wilkerson_irwin.wilkerson_irwin(problem)
        swapped = [[*order[:at], order[at + 1], order[at], *order[at + 2 :]] for at in range(13)]
        assert problem.objective(order) <= min(map(problem.objective, swapped))
    monkeypatch.setattr(wilkerson_irwin, "MAX_JUMPS", 3)
    with pytest.warns(HopschedWarning, match="jumps"):
        solve(sabuncuoglu(30, "linear -", 0.6, 0.5, 0), "wi")


@pytest.mark.parametrize(("rule", "first"), [("mwkr", 1), ("mopnr", 2), ("spt", 3), ("lpt", 4), ("fifo", 0)])
def test_the_dispatching_rules(rule, first):
    problem = JobShop([[(0, 3)], [(0, 2), (1, 20)], [(0, 2), (1, 1), (2, 1)], [(0, 1)], [(0, 9)]])
    assert order_of(solve(problem, rule))[0] == first


def test_the_energy_is_the_papers_expected_tardiness_and_the_matrix_stays_normalised():
    problem = sabuncuoglu(12, "rectangular", 0.6, 0.5, 0, weighted=True)
    jobs, run = problem.scaled.jobs, presets.tardiness_paper(problem).begin(5)
    for fixed in (0, 3, 11):
        run.advance(24 * fixed + 1 - run.steps)
        matrix.compete(run.memory, fixed)
        chances = np.eye(12)
        chances[fixed:, fixed:] = run.memory.activations[fixed:, fixed:] / matrix.ONE
        assert chances.sum(axis=0) == pytest.approx(1, abs=1e-3)
        assert chances.sum(axis=1) == pytest.approx(1, abs=0.05)
        durations, due, weights = (values[run.memory.jobs] for values in jobs)
        work = durations @ chances
        work[:fixed], start = 0, durations[:fixed].sum()
        ends = start + chances @ (work.cumsum() - work) + durations
        ends[:fixed] = durations[:fixed].cumsum()
        expected = weights @ (ends - due).clip(0)
        assert matrix.expected_tardiness(jobs, run.memory, fixed) == pytest.approx(expected, abs=int(weights.sum()))
    assert run.best == NONE_YET
    run.advance(10**6)
    assert (run.over, run.best) == (True, problem.objective(run.solution()))


@pytest.mark.parametrize(("factor", "bias"), [(0.3, "spt"), (0.8, "edd")])
def test_the_initial_bias_follows_the_tardiness_factor_and_shows(factor, bias):
    problem = sabuncuoglu(20, "rectangular", factor, 0.2, 0)
    assert solve(problem, preset="paper").to_dict()["initial_bias"] == bias
    run = presets.tardiness_paper(problem).begin(1)
    assert run.memory.jobs[run.memory.activations.argmax(axis=0)].tolist() == order_of(solve(problem, bias))


@pytest.mark.parametrize("seed", range(6))
def test_the_winning_bid_is_the_best_move_of_the_presented_job(seed):
    problem = sabuncuoglu(15, "rectangular", 0.3 + seed / 10, 0.6, seed, weighted=True)
    order = np.random.default_rng(seed).permutation(15).tolist()
    run = sequence.SequenceRun(problem.scaled.jobs, -1, np.array(order), sequence.Tuning(), 1)
    for at in range(15):
        job, rest = order[at], order[:at] + order[at + 1 :]
        moves = [[*rest[:place], job, *rest[place:]] for place in range(15)]
        moves += [[{job: other, other: job}.get(one, one) for one in order] for other in order[at + 1 :]]
        run.advance(1)
        order = run.solution()
        assert run.best + problem.scaled.overdue == problem.objective(order) == min(map(problem.objective, moves))


@given(tardiness_problems(6))
def test_small_tardiness_problems_are_solved(problem):
    optimum = min(map(problem.objective, permutations(range(len(problem.due)))))
    assert solve(problem, threads=1).objective == (
        optimum
        if problem.scaled.exact
        else pytest.approx(optimum, rel=1e-5, abs=1e-6 * sum(problem.durations) * sum(problem.weights))
    )


def test_the_paper_preset_is_no_worse_than_wilkerson_irwin():
    for shape in SHAPES:
        problems = [sabuncuoglu(25, shape, *levels, 3) for levels in product((0.3, 0.5, 0.7), (0.3, 0.7))]
        paper, rule = (
            sum(solve(one, **how).objective for one in problems) for how in ({"preset": "paper"}, {"network": "wi"})
        )
        assert paper <= rule, shape


def is_acyclic(shop, chains):
    left = {(before, after) for chain in chains for before, after in pairwise(chain)}
    left |= {(one, after) for one, after in enumerate(shop.after[:-1].tolist()) if after != len(shop.after) - 1}
    while free := {edge for edge in left if all(edge[0] != other[1] for other in left)}:
        left -= free
    return not left


@given(job_shops(5, 4), st.randoms(use_true_random=False))
def test_a_shift_is_refused_exactly_when_it_makes_a_cycle(problem, chance):
    shop, none = problem.shop, len(problem.numbered)
    state = layers.layers_of(shop)
    layers.load(state, layers.first_order(shop, np.random.default_rng(0)))

    def chains():
        order = state.order[:none].tolist()
        return [[one for one in order if shop.layers[one] == layer] for layer in range(len(shop.first) - 1)]

    for _ in range(15):
        before, wanted = chains(), chains()
        if len(chain := chance.choice(wanted)) > 1:
            origin, target = chance.sample(range(len(chain)), 2)
            moved, beside = chain[origin], chain[target]
            chain.insert(target, chain.pop(origin))
            sound = layers.shift(state, moved, beside)
            assert (sound, chains()) == ((True, wanted) if is_acyclic(shop, wanted) else (False, before))
            assert [state.after[one] for row in chains() for one in row] == [
                one for row in chains() for one in (*row[1:], none)
            ]
            assert (state.ranks[shop.after[:-1]] > state.ranks[:-1]).all()


@given(job_shops(6, 5))
def test_a_shops_energy_is_its_makespan(problem):
    counts = iter(problem.ticks.counts.tolist())
    in_ticks = JobShop([[(machine, next(counts)) for machine, _ in route] for route in problem.operations])
    for preset in (presets.job_shop, presets.job_shop_paper):
        run = preset(problem).begin(3)
        run.bound = -1
        run.advance(300)
        assert in_ticks.objective(run.solution()) == run.best
        assert len(in_ticks.schedule(run.solution())) == len(problem.numbered)


@pytest.mark.parametrize("preset", ["default", "paper"])
def test_small_shops_reach_cp_sats_optimum(preset):
    need_ortools()
    for problem in (taillard(5, 6, seed) for seed in range(3)):
        proof = solve(problem, "cpsat")
        assert (proof.optimal, solve(problem, preset=preset).objective) == (True, proof.objective)


def test_public_optima_with_no_option_set(public_files):
    assert [solve(read(public_files / "jobshop" / name)).objective for name in ("ft06", "la01", "orb07")] == [
        55,
        666,
        397,
    ]
    wt40 = public_files / "tardiness" / "wt40.txt"
    assert [solve(read(wt40, index=index)).objective for index in (1, 59, 119)] == [913, 3784, 66707]
