"""`non_allocating_kernel` relies on a private option of numba. These tests fail if it stops working."""

import os
import subprocess
import sys

_PRINT_IR = """
import sys
import numpy as np
from hopsched.problems.support.compiled import inlined_step, kernel, non_allocating_kernel

@inlined_step
def choose(arrays, index):
    return arrays[0] if index % 2 else arrays[1]

def total(arrays):
    result = 0
    for index in range(len(arrays[0])):
        result += choose(arrays, index)[index]
    return result

compiled = non_allocating_kernel(total) if sys.argv[1] == "off" else kernel()(total)
assert compiled((np.arange(4), np.ones(4, np.int64))) == 6
"""


def _reference_count_operations(counting):
    """Count them in the IR that numba generates, before any optimisation could remove some."""
    environment = os.environ | {"NUMBA_DUMP_LLVM": "1"}
    command = [sys.executable, "-c", _PRINT_IR, counting]
    printed = subprocess.run(command, env=environment, capture_output=True, text=True, check=True).stdout
    (kernel_ir,) = [dump for dump in printed.split("LLVM DUMP") if "'total" in dump.partition("\n")[0]]
    return kernel_ir.count("NRT_incref") + kernel_ir.count("NRT_decref")


def test_a_non_allocating_kernel_and_its_steps_count_no_references():
    assert _reference_count_operations("off") == 0


def test_an_ordinary_kernel_does_count_references():
    assert _reference_count_operations("on") > 0
