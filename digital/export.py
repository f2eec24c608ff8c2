"""A core as a folder that stands alone."""

import json
from collections.abc import Mapping, Sequence
from hashlib import sha256
from typing import Any

import numpy as np

from hopsched.digital.bench import checking_files
from hopsched.digital.bus.register_map import VERSION
from hopsched.digital.design import Design
from hopsched.digital.program import Program, trace_script
from hopsched.digital.rendering import TEMPLATES, render
from hopsched.digital.script import Script
from hopsched.digital.synthesis.flow import Target, open_flow_files, vivado_files

SEED = 1
MANIFEST_VERSION = 1


def core_files(
    design: Design, tested: Sequence[Program], whole: Mapping[str, Program], target: Target
) -> dict[str, str]:
    """By file name. The bench traces each of `tested`, and each of `whole` gets the writes that load it."""
    module, rows = design.module, design.registers.rows
    expected = np.concatenate([program.expected_trace(SEED).ravel() for program in tested])
    files = checking_files(design, trace_script(tested, SEED), expected)
    for name, program in whole.items():
        loading = Script()
        program.load(loading)
        program.seed(loading, SEED)
        writes = (f"{address:x} {value:08x}\n" for _, address, value in loading.rows.tolist())
        files[f"{module}_load_{name}.hex"] = "".join(writes)
    files |= open_flow_files(design, target) | vivado_files(design, target)
    cycles = {name: program.cycles() for name, program in whole.items()}
    files[f"{module}.h"] = render("header.h", design, rows=rows)
    files[f"{module}.md"] = render("page.md", design, rows=rows, cycles=cycles, target=target)
    return files | {f"{module}.json": json.dumps(_manifest(design, target, files), indent=1) + "\n"}


def _manifest(design: Design, target: Target, files: Mapping[str, str]) -> dict[str, Any]:
    registers = design.registers
    return {
        "version": MANIFEST_VERSION,
        **design.to_dict(),
        "command": f"hopsched export {design.summary}",
        "device": target.device.name,
        "target_mhz": target.mhz,
        "register_map_version": VERSION,
        "address_bits": registers.address_bits,
        "registers": {row.name: {"offset": row.offset, "access": row.access, **row.strides} for row in registers.rows},
        "sha256": {name: sha256(content.encode()).hexdigest() for name, content in sorted(files.items())},
    }


def register_manual(designs: Sequence[Design]) -> str:
    """The manual's page of registers."""
    return TEMPLATES.get_template("manual.md.j2").render(designs=[(one, one.registers.rows) for one in designs])
