"""The seeded initial state. It is drawn one neuron at a time, so it does not depend on the lanes."""

from typing import Any

from myhdl import always, always_comb, block

from hopsched.digital.annealing.grid import LaneGrid
from hopsched.digital.annealing.signals import Control
from hopsched.digital.annealing.timing import multiply_latency, seed_latency, seed_pace
from hopsched.digital.blocks.alarm import late_pulse
from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.saturate import saturate
from hopsched.digital.blocks.serial import steady_multiply
from hopsched.digital.blocks.wires import (
    Logic,
    Wire,
    flag,
    natural,
    product_of,
    sum_of,
    twos_complement,
    word,
)
from hopsched.digital.blocks.xorshift import xorshift
from hopsched.solvers.annealing.noise import NOISE_FRACTION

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
    build: LaneGrid,
) -> Logic:
    """After `control.restart`, name each `job` and `machine` while `seeding`, for `timing.seed_pace` cycles.

    `write` and `state` come `timing.seed_latency` after the last of those, and `control.seeded` with the last write.
    """
    last, moving, entering, due = flag(), flag(), flag(), flag()

    @always_comb
    def find_ends() -> None:
        moving.next = seeding and due
        last.next = seeding and due and machine + 1 == settings.machines and job + 1 == settings.jobs

    @always(clk.posedge)
    def walk() -> None:
        entering.next = (control.restart or (moving and not last)) and not rst
        if control.restart or rst:
            seeding.next = not rst
            job.next = 0
            machine.next = 0
        elif last:
            seeding.next = False
        elif moving:
            if machine + 1 == settings.machines:
                machine.next = 0
                job.next = job + 1
            else:
                machine.next = machine + 1

    return (
        late_pulse(clk, rst, entering, due, seed_pace(build) - 1),
        _draw(clk, control, moving, settings, machine, state, build),
        delay(clk, moving, write, seed_latency(build), rst),
        delay(clk, last, control.seeded, seed_latency(build), rst),
        find_ends,
        walk,
    )


@block
def _draw(
    clk: Wire, control: Control, moving: Wire, settings: Any, machine: Wire, state: Wire, build: LaneGrid
) -> Logic:
    """offset + spread * noise, and the tilt on a favoured machine. The first sweep applies the state limit."""
    seed, bits, noise = word(32), word(32), twos_complement(_MIDDLE - 1)
    scattered = product_of(settings.spread, noise, NOISE_FRACTION)
    favoured, late_favoured, centre = flag(), flag(), sum_of(settings.offset, settings.tilt)
    exact, top = sum_of(scattered, centre), natural(2 * _MIDDLE - 1)
    drawing, late_drawing, late_restart = flag(), flag(), flag()
    wait = seed_latency(build) - multiply_latency(build) - 2  # from naming a neuron to its noise

    @always_comb
    def connect() -> None:
        seed.next = settings.seed[32:]
        top.next = bits[32:16]
        drawing.next = control.restart or moving

    @always_comb
    def centre_noise() -> None:
        noise.next = top - _MIDDLE

    @always(clk.posedge)
    def add() -> None:
        favoured.next = machine < settings.favoured
        if late_favoured:
            centre.next = settings.offset + settings.tilt
        else:
            centre.next = settings.offset
        exact.next = scattered + centre

    return (
        delay(clk, drawing, late_drawing, wait),
        delay(clk, control.restart, late_restart, wait),
        xorshift(clk, late_drawing, late_restart, seed, bits),
        steady_multiply(clk, control.beat, settings.spread, noise, scattered, NOISE_FRACTION),
        delay(clk, favoured, late_favoured, seed_latency(build) - 4),
        saturate(clk, exact, state, natural(1)),
        connect,
        centre_noise,
        add,
    )
