"""Yu and Gu (2008), their paper on setups: the total completion time on identical machines with setup times."""

from hopsched.problems.setups import generators
from hopsched.solvers.baselines.setups.exact import MAX_EXACT_JOBS
from hopsched.studies.reproduce.measures import Sample, best_objectives, problem_seeds
from hopsched.studies.reproduce.table import OnProgress, Row, Table
from hopsched.studies.reproduce.yu_gu import NETWORK_HEADINGS, STARTS, Figures, network_rows
from hopsched.studies.wording import counted

# Appendix A. By jobs, machines and the range of the setups: the figures of the chaotic and of the Hopfield network.
PUBLISHED_FIGURES = {
    (10, 2, (0.01, 0.1)): (Figures(87.27, 88.33, 100), Figures(88.42, 89.56, 96)),
    (10, 2, (0.1, 0.2)): (Figures(118.64, 118.89, 100), Figures(119.01, 119.73, 93)),
    (10, 2, (0.2, 0.5)): (Figures(147.35, 148.78, 100), Figures(149.06, 149.51, 92)),
    (10, 3, (0.01, 0.1)): (Figures(63.19, 65.60, 100), Figures(64.55, 67.02, 91)),
    (10, 3, (0.1, 0.2)): (Figures(86.54, 87.79, 100), Figures(87.24, 89.92, 95)),
    (10, 3, (0.2, 0.5)): (Figures(107.05, 108.48, 100), Figures(107.62, 109.34, 90)),
    (20, 2, (0.01, 0.1)): (Figures(668.3, 688.87, 100), Figures(678.91, 694.37, 88)),
    (20, 2, (0.1, 0.2)): (Figures(561.41, 568.59, 98), Figures(564.05, 570.98, 85)),
    (20, 2, (0.2, 0.5)): (Figures(668.01, 679.85, 97), Figures(676.72, 682.14, 86)),
    (20, 3, (0.01, 0.1)): (Figures(462.92, 473.15, 98), Figures(472.2, 482.56, 82)),
    (20, 3, (0.1, 0.2)): (Figures(393.22, 407.11, 96), Figures(400.96, 413.39, 85)),
    (20, 3, (0.2, 0.5)): (Figures(473.04, 484.04, 95), Figures(475.26, 488.73, 87)),
    (30, 2, (0.01, 0.1)): (Figures(1201.7, 1248.9, 92), Figures(1220.5, 1236.4, 83)),
    (30, 2, (0.1, 0.2)): (Figures(1119.2, 1130.5, 100), Figures(1130.6, 1138.2, 77)),
    (30, 2, (0.2, 0.5)): (Figures(1413, 1432.3, 93), Figures(1434.8, 1437.2, 84)),
    (30, 3, (0.01, 0.1)): (Figures(848.24, 881.23, 89), Figures(856.4, 883.09, 76)),
    (30, 3, (0.1, 0.2)): (Figures(781.35, 805.8, 95), Figures(790.49, 813.54, 75)),
    (30, 3, (0.2, 0.5)): (Figures(985.99, 1001.1, 88), Figures(1006, 1015.4, 72)),
}


def table(problems_per_size: int, seed: int, on_progress: OnProgress) -> Table:
    """Compare both presets of `chaotic` and of `hopfield`, and the SPT rule, with the published figures."""
    rows: list[Row] = []
    for (jobs, machines, setup_range), (chaotic, hopfield) in PUBLISHED_FIGURES.items():
        seeds = problem_seeds(seed, problems_per_size)
        problems = [generators.yu_gu_setups(machines, jobs, setup_range, problem_seed) for problem_seed in seeds]
        reference_method = "exact" if jobs <= MAX_EXACT_JOBS else "local"
        sample = Sample(problems, references=best_objectives(problems, seed=0, network=reference_method))

        size_rows = network_rows(sample, "chaotic", chaotic, seed) + network_rows(sample, "hopfield", hopfield, seed)
        spt_gap = sample.run("spt", starts=1, seed=seed).best_gap
        size_rows.append(("spt", "priority rule", None, None, spt_gap, spt_gap))
        min_setup, max_setup = setup_range
        rows += [(f"{machines}x{jobs}", f"{min_setup:g} to {max_setup:g}", *row) for row in size_rows]
        on_progress(1 / len(PUBLISHED_FIGURES))
    return Table(
        paper="yu-gu-setups",
        title="Yu and Gu (2008), with setups: valid starts, spread and gaps, in percent",
        headings=("size", "setups", *NETWORK_HEADINGS),
        rows=rows,
        note=(
            "The paper has one problem per size and range of setups, and gives no optima. Our figures are from "
            f"{counted(problems_per_size, 'problem')} per row, with {STARTS} starts per problem. Gaps are to the "
            "optimum for 10 jobs, and to the local search's schedule for larger problems."
        ),
    )
