"""The exchange core's page in an export."""

from hopsched.digital.bench import TEMPLATES
from hopsched.digital.exchange import registers, timing
from hopsched.digital.exchange.driver import ExchangeDriver
from hopsched.digital.ports import READ_LATENCY


def exchange_page(driver: ExchangeDriver) -> str:
    """How to test and run the driver's core."""
    build = driver.build
    return TEMPLATES.get_template("exchange.md.j2").render(
        design=driver.design,
        build=build,
        driver=driver,
        registers=registers,
        bases={region.name: registers.address(build, region) for region in registers.Region},
        start_stride=1 << registers.item_bits(build),
        read_latency=READ_LATENCY,
        latency=timing.latency(build.lanes),
        seed_overhead=timing.seed_cycles(0, 0),
    )
