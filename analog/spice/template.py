"""How a circuit tells the netlist writer about its template."""

from collections.abc import Mapping
from typing import NamedTuple


class NetlistTemplate(NamedTuple):
    """One kind of circuit's Jinja template, which extends `frame.cir.j2` of this package.

    Attributes
    ----------
    package
        The Python package that holds the template, as `netlist.cir.j2`.
    variables
        What the template needs beyond the variables that `netlist` gives to every template.
    """

    package: str
    variables: Mapping[str, object]
