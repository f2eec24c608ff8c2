"""The neuron array's page in an export."""

from collections.abc import Mapping

from hopsched.digital.array import registers
from hopsched.digital.array.driver import ArrayDriver
from hopsched.digital.array.timing import CHECK_CYCLES, drain_cycles
from hopsched.digital.bench import TEMPLATES
from hopsched.digital.blocks.wires import index_bits
from hopsched.digital.ports import READ_LATENCY


def array_page(whole: Mapping[str, ArrayDriver]) -> str:
    """How to test and run the core that these drivers share."""
    design = next(iter(whole.values())).design
    build = design.build
    return TEMPLATES.get_template("array.md.j2").render(
        design=design,
        build=build,
        cycles={name: driver.cycles() for name, driver in whole.items()},
        registers=registers,
        bases={region.name: registers.address(build, region) for region in registers.Region},
        job_bits=index_bits(build.jobs),
        read_latency=READ_LATENCY,
        overhead=drain_cycles(build) + 3,
        check_cycles=CHECK_CYCLES,
    )
