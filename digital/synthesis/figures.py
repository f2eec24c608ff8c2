"""What a design takes of a device, and how that is known."""

from dataclasses import asdict, dataclass, field
from typing import Any

from hopsched.digital.synthesis.devices import DEVICES, RESOURCES

FORMAT_VERSION = 1


@dataclass(frozen=True)
class Figures:
    """The counts include the bus, and the two shift registers that stand in for its master.

    Parameters
    ----------
    basis
        `routed`; `packed`, if it does not fit and so has no clock rate; or `estimated`.
    luts
        Four-input LUTs in any use: logic, carry chains and memory. On an iCE40, logic cells.
    fmax_mhz
        The highest clock rate, by nextpnr's timing model.
    ran_out
        The resources that the device has too few of.
    """

    device: str
    basis: str
    luts: int
    flip_flops: int
    dsps: int
    block_rams: int
    fmax_mhz: float | None
    target_mhz: float
    ran_out: list[str]
    critical_path: dict[str, Any] | None = None
    tools: dict[str, str] = field(default_factory=dict)

    @property
    def fits(self) -> bool:
        return not self.ran_out

    @property
    def meets_timing(self) -> bool:
        return self.fmax_mhz is not None and self.fmax_mhz >= self.target_mhz

    @property
    def used(self) -> dict[str, int]:
        return {name: getattr(self, name) for name in RESOURCES}

    def to_dict(self) -> dict[str, Any]:
        verdicts = {"fits": self.fits, "meets_timing": self.meets_timing, "available": DEVICES[self.device].available}
        return asdict(self) | verdicts
