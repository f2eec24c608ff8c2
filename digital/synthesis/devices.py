"""The FPGAs that a design can be placed on."""

from typing import NamedTuple

from hopsched.problems.errors import InputError, quoted

RESOURCES = ("luts", "flip_flops", "dsps", "block_rams")


class Family(NamedTuple):
    """`cells` has nextpnr's name for each resource. A product with an operand below `least_dsp_bits` goes to LUTs."""

    name: str
    cells: dict[str, str]
    constraints: str
    least_dsp_bits: int


class Device(NamedTuple):
    """`options` select it in nextpnr, in its slowest speed grade. `clock_mhz` is the default target."""

    name: str
    part: str
    family: Family
    options: tuple[str, ...]
    clock_mhz: float
    available: dict[str, int]


ECP5 = Family(
    "ecp5", dict(zip(RESOURCES, ("TRELLIS_COMB", "TRELLIS_FF", "MULT18X18D", "DP16KD"), strict=True)), "lpf", 2
)
# An iCE40's logic cell is a LUT and a flip-flop, and either uses it up.
ICE40 = Family("ice40", {"luts": "ICESTORM_LC", "dsps": "ICESTORM_DSP", "block_rams": "ICESTORM_RAM"}, "pcf", 8)


def _ecp5(size: int, luts: int, dsps: int, block_rams: int) -> Device:
    available = dict(zip(RESOURCES, (luts, luts, dsps, block_rams), strict=True))
    options = f"--{size}k", "--package", "CABGA381", "--speed", "6"
    return Device(f"ecp5-{size}f", f"LFE5U-{size}F", ECP5, options, 80, available)


DEVICES = {
    device.name: device
    for device in (
        _ecp5(85, 83_640, 156, 208),
        _ecp5(45, 43_848, 72, 108),
        _ecp5(25, 24_288, 28, 56),
        Device(
            "ice40-up5k",
            "iCE40UP5K",
            ICE40,
            ("--up5k", "--package", "sg48"),
            24,
            dict(zip(RESOURCES, (5280, 5280, 8, 30), strict=True)),
        ),
    )
}
DEFAULT_DEVICE = DEVICES["ecp5-85f"]


def device_named(name: str | None) -> Device:
    """By its name or its part number, in any case. A family's name gives its largest device."""
    for device in DEVICES.values():
        if name is None or name.lower() in (
            device.name,
            device.part.lower(),
            device.family.name,
            device.name.split("-")[1],
        ):
            return device
    raise InputError(f"--device is {quoted(name)}; give one of: {', '.join(DEVICES)}")
