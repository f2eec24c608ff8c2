"""Figures without running a tool: those of a design routed before, or else a model's that is fitted to such designs.

`routed.json` holds them, and `benchmarks/routed_designs.py` writes it. All are on the default device.
"""

import json
from collections.abc import Sequence
from functools import cache
from hashlib import sha256
from importlib.resources import files
from math import log2, sqrt
from typing import Any

import numpy as np
from scipy.optimize import nnls

from hopsched.digital.design import Design
from hopsched.digital.synthesis.census import Census, census
from hopsched.digital.synthesis.devices import DEFAULT_DEVICE, ECP5
from hopsched.digital.synthesis.figures import Figures
from hopsched.digital.synthesis.flow import Target
from hopsched.digital.verilog.convert import verilog
from hopsched.problems.errors import InputError

Record = dict[str, Any]  # core, build, digest, census, fitted and figures

QUANTITIES = ("luts", "flip_flops", "dsps", "block_rams", "fmax_mhz")
_KIN = {"exchange": 0, "array": 1, "successor": 1}  # cores that are made of the same blocks share a fit


@cache
def shipped() -> list[Record]:
    return json.loads((files(__package__) / "routed.json").read_text(encoding="utf-8"))["designs"]


def digest(design: Design) -> str:
    return sha256(verilog(design).encode()).hexdigest()


def shipped_figures(design: Design) -> Figures | None:
    """On the default target, if this very Verilog is among those routed."""
    own = digest(design)
    return next((Figures(**record["figures"]) for record in shipped() if record["digest"] == own), None)


def estimate(design: Design, target: Target) -> Figures:
    if target.device.family is not ECP5:
        raise InputError(f"estimates are for an ECP5 such as {DEFAULT_DEVICE.name}; leave out --estimate")
    found = predict({**design.to_dict(), "census": census(verilog(design))._asdict()}, shipped())
    luts, flip_flops, dsps, block_rams = (round(found[name]) for name in QUANTITIES[:4])
    ran_out = [name for name, most in target.device.available.items() if round(found[name]) > most]
    rate = None if ran_out else round(found["fmax_mhz"], 1)
    return Figures(target.device.name, "estimated", luts, flip_flops, dsps, block_rams, rate, target.mhz, ran_out)


def predict(design: Record, records: Sequence[Record]) -> dict[str, float]:
    """DSPs and block RAMs are counted. The rest are linear in their `_terms`, with no negative coefficient."""
    found: dict[str, float] = {"dsps": design["census"]["products"], "block_rams": design["census"]["block_rams"]}
    for name, terms in _terms(design).items():
        known = [
            one
            for one in records
            if one["fitted"] and _KIN[one["core"]] == _KIN[design["core"]] and one["figures"][name]
        ]
        power = -1 if name == "fmax_mhz" else 1
        rows = np.array([np.divide(_terms(one)[name], one["figures"][name] ** power) for one in known])
        weights, _ = nnls(rows, np.ones(len(known)))  # so the errors are relative
        found[name] = float(weights @ terms) ** power
    return found


def _terms(design: Record) -> dict[str, tuple[float, ...]]:
    """The clock's period grows with the distance across the design, and with the bits of its addresses."""
    one, build = Census(**design["census"]), design["build"]
    return {
        "luts": (1, one.adder_bits, one.choice_bits, one.lut_rams),
        "flip_flops": (1, one.register_bits),
        "fmax_mhz": (1, sqrt(one.register_bits), log2(build["max_jobs"] * build["max_machines"])),
    }


def held_out_errors(records: Sequence[Record]) -> dict[str, list[float]]:
    """For each quantity, the model's relative error on each design that it is not fitted to."""
    errors: dict[str, list[float]] = {name: [] for name in QUANTITIES}
    for record in records:
        if not record["fitted"]:
            for name, value in predict(record, records).items():
                errors[name].append(abs(value - record["figures"][name]) / max(record["figures"][name], 1))
    return errors
