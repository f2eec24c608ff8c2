"""An unusual argument from a script is either accepted, or refused with an error that names it."""

import json
from pathlib import Path

import numpy as np
import pytest
from helpers import SMALL

from hopsched import Hardware, InputError, Widths, estimate_yield, find_tolerances, solve, study
from hopsched.studies.reproduce import reproduce

TOO_LONG = Path("x" * 300)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: study(TOO_LONG), "cannot read it"),
        (lambda: study("jobs", "loop"), "cannot make this folder"),
        (lambda: study(5), "cannot take 5"),
        (lambda: Hardware(vcd=3), "path of a file"),
        (lambda: study(SMALL, hardware=Hardware(vcd=Path("a.vcd"))), "no waveforms"),
        (lambda: reproduce("sabuncuoglu", shops=TOO_LONG), "none of the paper's job shops"),
        (lambda: solve(SMALL, preset=3), "unknown preset 3"),
        (lambda: Hardware(widths="fraction=" + "1" * 5000), "NAME=BITS"),
    ],
)
def test_a_bad_argument_is_refused(call, message, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("loop").symlink_to("loop")
    Path("jobs").mkdir()
    Path("jobs/a.txt").write_text("2 2 3 4")
    with pytest.raises(InputError, match=message):
        call()


def test_numpy_arguments_leave_a_result_serialisable_as_json():
    results = [
        solve(SMALL, "hopfield", "fixed", hardware=Hardware(widths=Widths(np.int64(16)))),
        estimate_yield(SMALL, chips=np.int64(1), starts=np.int64(1), seed=np.int64(1), steps=np.int64(4)),
        find_tolerances(SMALL, "hopfield", chips=8, valid=np.float32(1), gap=np.float32(0), steps=4),
    ]
    assert json.dumps([result.to_dict() for result in results], allow_nan=False)
