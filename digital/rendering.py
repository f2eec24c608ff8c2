"""The text files that go with a design, from their templates."""

from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from hopsched.digital.bus import axi, register_map
from hopsched.digital.design import Design

TEMPLATES = Environment(
    loader=PackageLoader("hopsched.digital.templates", "."),
    undefined=StrictUndefined,
    keep_trailing_newline=True,
    trim_blocks=True,
)
TEMPLATES.globals["register_map"] = register_map


def render(template: str, design: Design, **values: Any) -> str:
    """Beside `values`, a template sees the design, and the bits of its AXI `inputs` and `outputs` by name."""
    bits = {name: len(wire) for name, wire in vars(axi.Axi(design.registers.address_bits)).items()}
    inputs = {name: size for name, size in bits.items() if name in axi.INPUTS}
    outputs = {name: size for name, size in bits.items() if name not in axi.INPUTS}
    known = {"design": design, "module": design.module, "inputs": inputs, "outputs": outputs}
    return TEMPLATES.get_template(f"{template}.j2").render(known | values)
