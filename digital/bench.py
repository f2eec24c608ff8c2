"""A core with its Verilog test bench and vectors, as files."""

import numpy as np
from jinja2 import Environment, PackageLoader, StrictUndefined

from hopsched.digital.convert import verilog
from hopsched.digital.ports import READ_LATENCY, Design
from hopsched.digital.script import Action, Script, Words

TEMPLATES = Environment(
    loader=PackageLoader("hopsched.digital.templates", "."),
    undefined=StrictUndefined,
    keep_trailing_newline=True,
)


def bench_files(design: Design, script: Script, expected: Words | None = None) -> dict[str, str]:
    """The contents by file name. Without `expected`, the bench is only good for printing its replies."""
    rows = script.rows
    replying = np.isin(rows[:, 0], (Action.READ, Action.RUN, Action.FLAGS))
    replies = rows[:, 0] * 0
    if expected is not None:
        replies[replying] = expected.ravel()
    vectors = "".join(
        f"{action:x} {address:x} {value & 0xFFFFFFFF:x} {reply & 0xFFFFFFFF:x}\n"
        for (action, address, value), reply in zip(rows.tolist(), replies.tolist(), strict=True)
    )
    bench = TEMPLATES.get_template("bench.v.j2").render(
        module=design.module,
        address_bits=design.address_bits,
        read_latency=READ_LATENCY,
        replies=replying.sum(),
    )
    return {
        f"{design.module}.v": verilog(design),
        f"{design.module}_tb.v": bench,
        f"{design.module}_vectors.hex": vectors,
    }
