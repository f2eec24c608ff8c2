"""The seeded initial state. It is drawn one neuron a cycle, so it does not depend on the lanes."""

from typing import Any

from myhdl import always, always_comb, block

from hopsched.digital.array.build import Build
from hopsched.digital.array.signals import Control
from hopsched.digital.array.timing import SEED_LATENCY
from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.multiply import MULTIPLY_LATENCY, multiply
from hopsched.digital.blocks.saturate import saturate
from hopsched.digital.blocks.wires import (
    Logic,
    Wire,
    flag,
    like,
    natural,
    product_of,
    sum_of,
    twos_complement,
    word,
)
from hopsched.digital.blocks.xorshift import xorshift
from hopsched.solvers.array.initial import NOISE_FRACTION

_MIDDLE = 1 << NOISE_FRACTION


@block
def seeder(
    clk: Wire,
    rst: Wire,
    control: Control,
    settings: Any,
    seeding: Wire,
    job: Wire,
    machine: Wire,
    write: Wire,
    state: Wire,
    build: Build,
) -> Logic:
    """After `control.restart`, name each `job` and `machine` while `seeding`.

    `write` and `state` follow `timing.SEED_LATENCY` later, and `control.seeded` comes with the last of them.
    """
    last = flag()

    @always_comb
    def find_last() -> None:
        last.next = seeding and machine + 1 == settings.machines and job + 1 == settings.jobs

    @always(clk.posedge)
    def walk() -> None:
        if control.restart or rst:
            seeding.next = not rst
            job.next = 0
            machine.next = 0
        elif last:
            seeding.next = False
        elif seeding:
            if machine + 1 == settings.machines:
                machine.next = 0
                job.next = job + 1
            else:
                machine.next = machine + 1

    return (
        _draw(clk, control.restart, settings, machine, state),
        delay(clk, seeding, write, SEED_LATENCY, rst),
        delay(clk, last, control.seeded, SEED_LATENCY, rst),
        find_last,
        walk,
    )


@block
def _draw(clk: Wire, restart: Wire, settings: Any, machine: Wire, state: Wire) -> Logic:
    """offset + spread * noise, and the tilt on a favoured machine. The first sweep applies the state limit."""
    seed, bits, noise = word(32), word(32), twos_complement(_MIDDLE - 1)
    scattered = product_of(settings.spread, noise, NOISE_FRACTION)
    late_machine, centre = like(machine), sum_of(settings.offset, settings.tilt)
    exact, top = sum_of(scattered, centre), natural(2 * _MIDDLE - 1)

    @always_comb
    def as_bits() -> None:
        seed.next = settings.seed[32:]
        top.next = bits[32:16]

    @always_comb
    def centre_noise() -> None:
        noise.next = top - _MIDDLE

    @always(clk.posedge)
    def add() -> None:
        if late_machine < settings.favoured:
            centre.next = settings.offset + settings.tilt
        else:
            centre.next = settings.offset
        exact.next = scattered + centre

    return (
        xorshift(clk, restart, seed, bits),
        multiply(clk, settings.spread, noise, scattered, NOISE_FRACTION),
        delay(clk, machine, late_machine, MULTIPLY_LATENCY - 1),
        saturate(clk, exact, state, natural(1)),
        as_bits,
        centre_noise,
        add,
    )
