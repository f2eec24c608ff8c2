"""What a study is asked, from options or a TOML file."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from math import inf
from numbers import Integral, Real
from pathlib import Path
from typing import Any

from hopsched.analog.technology import PRESETS
from hopsched.digital.synthesis.devices import device_named
from hopsched.networks.hardware import CIRCUIT_KEYS, Hardware, hardware_of
from hopsched.problems.errors import InputError, checked_int, quoted
from hopsched.problems.readers.tables.headings import chosen_columns
from hopsched.problems.support.files import read_text
from hopsched.problems.support.toml_file import check_known_keys, parse_settings
from hopsched.studies.yields.monte_carlo import MAX_CHIPS

FORMAT_VERSION = 1
READING = ("machines", "index", "format", "setups", "speeds", "column", "sheet", "decimal", "encoding")
_EXAMPLE = "max_gap = 0.01"
_COUNTS = {
    "problems": (1, 100_000),
    "machines": (1, None),
    "index": (1, None),
    "seed": (0, None),
    "starts": (2, 10**8),
    "steps": (1, 10**9),
    "chips": (0, MAX_CHIPS),
    "generations": (0, 10_000),
    "workers": (1, 1024),
}
_AMOUNTS = {"max_time": "seconds", "word_time": "seconds", "fpga_power": "watts", "cpu_power": "watts"}
_TEXTS = ("generate", "format", "sheet", "decimal", "encoding", "network", "preset", "device", "scheduler")
_HARDWARE_KEYS = (
    *(item.name for item in fields(Hardware) if item.name not in ("components", "vcd")),
    *("parts", *CIRCUIT_KEYS),
)


@dataclass(frozen=True, kw_only=True)
class Settings:
    """docs/reference/studies.md describes each."""

    generate: str | None = None
    problems: int = 6
    machines: int | None = None
    index: int | None = None
    format: str | None = None
    setups: Path | str | None = None
    speeds: Sequence[float] | str | None = None
    column: Sequence[str] | str | None = None
    sheet: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    max_gap: float = 0.01
    max_time: float | None = None
    device: str | None = None
    network: str | None = None
    preset: str | None = None
    steps: int | None = None
    hardware: Hardware = field(default_factory=Hardware)
    seed: int = 0
    starts: int | None = None
    chips: int | None = None
    generations: int = 3
    growth: bool = True
    word_time: float = 100e-9
    fpga_power: float = 1.0
    cpu_power: float = 10.0
    workers: int | None = None
    scheduler: str | None = None

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            option, number = f"--{name.replace('_', '-')}", isinstance(value, Real) and not isinstance(value, bool)
            if value is None and getattr(Settings, name, 0) is None:
                continue
            if name in _COUNTS:
                checked_int(option, value, *_COUNTS[name])
            elif name in _AMOUNTS and not (number and 0 < value < inf):
                raise InputError(f"{option} is {quoted(value)}; give a number of {_AMOUNTS[name]} above 0")
            elif name == "max_gap" and not (number and 0 <= value < 1):
                raise InputError(f"{option} is {quoted(value)}; give a share from 0 to under 1, like 0.01 for 1%")
            elif name in _TEXTS and not isinstance(value, str):
                raise InputError(f"{option} is {quoted(value)}; give text in quotes")
            if number:  # numpy's numbers would not go into JSON
                object.__setattr__(self, name, int(value) if isinstance(value, Integral) else float(value))
        if not isinstance(self.growth, bool):
            raise InputError(f"growth is {quoted(self.growth)}; give true or false")
        if not isinstance(self.hardware, Hardware):
            raise InputError(f"hardware is {quoted(self.hardware)}; give a hopsched.Hardware")
        if self.hardware.vcd:
            raise InputError("a study writes no waveforms; leave `vcd` out of its hardware")
        chosen_columns(self.column, "study")
        device_named(self.device)


KEYS = tuple(item.name for item in fields(Settings))


def settings_of(config: Path | None, options: Mapping[str, Any]) -> tuple[list[Path], Settings]:
    """The file's problem files and settings. `options` that are not None override those."""
    check_known_keys(options, "study", (*KEYS, *_HARDWARE_KEYS), _EXAMPLE)
    files, values = _read(config) if config else ([], {})
    values |= {name: value for name, value in options.items() if value is not None}
    if "hardware" in values and (loose := [name for name in values if name in _HARDWARE_KEYS]):
        raise InputError(f"study: {loose[0]} is given beside a whole `hardware`; put it in that")
    return files, _settings(values)


def _settings(values: Mapping[str, Any]) -> Settings:
    given: dict[str, Any] = {name: values[name] for name in KEYS if name in values}
    return Settings(**{"hardware": hardware_of(values), **given})


def _read(config: Path) -> tuple[list[Path], dict[str, Any]]:
    """Paths in it count from its own folder."""
    known = ("files", *(key for key in KEYS if key != "hardware"), *_HARDWARE_KEYS)
    values = parse_settings(read_text(config), str(config), known, FORMAT_VERSION, _EXAMPLE)
    files = values.pop("files", [])
    files = [files] if isinstance(files, str) else files
    paths = [name for name in ("setups", "parts") if name in values]
    texts = [*files, *(values[name] for name in paths), values.get("widths", "")] if isinstance(files, list) else [None]
    if not all(isinstance(one, str) and "\0" not in one for one in texts):
        raise InputError(f'{config}: files, setups, parts and widths are text; write them like files = ["jobs.csv"]')
    if not isinstance(values.get("clocked", True), bool) or not isinstance(values.get("speeds", []), list | str):
        raise InputError(f"{config}: write clocked as true or false, and speeds like [1, 1, 2]")
    values |= {name: config.parent / values[name] for name in paths if values[name] not in PRESETS}
    try:
        _settings(values)
    except InputError as error:
        raise InputError(f"{config}: {error}") from None
    return [config.parent / file for file in files], values
