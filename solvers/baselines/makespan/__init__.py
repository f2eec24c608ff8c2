"""Baselines for the makespan on identical machines. A solution gives each job's machine."""

from hopsched.problems.makespan.problem import Makespan
from hopsched.solvers.baselines.baseline import Baseline, rule_baseline
from hopsched.solvers.baselines.cpsat import cpsat_baseline
from hopsched.solvers.baselines.makespan import cpsat_model, lpt, multifit
from hopsched.solvers.baselines.makespan.lpt import place_remaining as repair

__all__ = ["BASELINES", "repair"]

BASELINES: dict[str, Baseline[Makespan]] = {
    "lpt": rule_baseline("LPT", lpt.lpt),
    "multifit": rule_baseline("MULTIFIT", multifit.multifit),
    "cpsat": cpsat_baseline(cpsat_model.build_model, cpsat_model.count_choices, interleave_search=True),
}
