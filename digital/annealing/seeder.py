"""The neurons' random initial states. They are drawn one neuron at a time, so they do not depend on the lanes.

A lane is a datapath that handles one neuron per cycle. `digital/blocks/__init__.py` explains the Q.x notation.
"""

from myhdl import always, always_comb, block

from hopsched.digital.annealing.grid import LaneGrid
from hopsched.digital.annealing.signals import Control, Settings
from hopsched.digital.annealing.timing import multiply_latency, seed_latency, seed_pace
from hopsched.digital.blocks.alarm import late_pulse
from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.saturate import saturate
from hopsched.digital.blocks.serial import steady_multiply
from hopsched.digital.blocks.wires import Logic, Wire, flag, natural, product_of, sum_of, twos_complement, word
from hopsched.digital.blocks.xorshift import xorshift
from hopsched.solvers.annealing.noise import NOISE_FRACTION

_NOISE_MIDPOINT = 1 << NOISE_FRACTION  # the middle of the unsigned 16-bit random number's range


@block
def seeder(
    clk: Wire,
    rst: Wire,
    control: Control,
    settings: Settings,
    seeding: Wire,
    job: Wire,
    machine: Wire,
    write: Wire,
    state: Wire,
    grid: LaneGrid,
) -> Logic:
    """Visit every neuron, job by job, and produce its initial state.

    Inputs:
        control.restart: A pulse that starts seeding.
        settings: `jobs` and `machines`, and those that `_draw` reads.
    Outputs:
        seeding: Flag. High while `job` and `machine` are valid.
        job, machine: The current neuron, held for `timing.seed_pace` cycles. The core turns them into an address.
        write: A pulse for each neuron.
        state: That neuron's initial state, valid with `write`; Q.fraction.
        control.seeded: A pulse together with the last `write`.
    Latency: `timing.seed_latency` from a neuron's last cycle on `job` and `machine` to its `write`.
    """
    entering = flag()  # the first cycle of a neuron
    due = flag()  # the last cycle of a neuron
    moving = flag()  # `due`, while seeding: advance to the next neuron
    last = flag()  # `moving`, on the last neuron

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
        late_pulse(clk, rst, pulse=entering, late=due, cycles=seed_pace(grid) - 1),
        _draw(clk, control, moving, settings, machine, state, grid),
        delay(clk, moving, write, seed_latency(grid), rst),
        delay(clk, last, control.seeded, seed_latency(grid), rst),
        find_ends,
        walk,
    )


@block
def _draw(
    clk: Wire, control: Control, moving: Wire, settings: Settings, machine: Wire, state: Wire, grid: LaneGrid
) -> Logic:
    """Compute offset + spread * noise, plus the tilt if the machine is favoured. The noise is uniform in [-1, 1).

    Inputs:
        control.restart: Loads the seed, and draws the first neuron's noise.
        moving: A pulse in a neuron's last cycle. It draws the next neuron's noise.
        settings: `seed`, `offset`, `spread`, `tilt` and `favoured`.
        machine: The current neuron's machine.
    Outputs:
        state: Saturated to its format; Q.fraction. The priming sweep applies the state limit later.
    Latency: `timing.seed_latency` from `moving`.
    """
    latency = seed_latency(grid)
    noise_delay = latency - multiply_latency(grid) - 2  # the multiplier, `exact` and the saturation take the rest
    favoured_delay = latency - 4  # `favoured`, `centre`, `exact` and the saturation take a cycle each

    # The generator, with its requests before and after `noise_delay`.
    seed = word(32)
    bits = word(32)
    drawing = flag()
    late_drawing = flag()
    late_restart = flag()
    # Its top 16 bits: unsigned, then centred on 0, then times the spread.
    top = natural(2 * _NOISE_MIDPOINT - 1)
    noise = twos_complement(_NOISE_MIDPOINT - 1)
    scattered = product_of(settings.spread, noise, NOISE_FRACTION)
    # The mean of this neuron's distribution, and the sum before saturation.
    favoured = flag()
    late_favoured = flag()
    centre = sum_of(settings.offset, settings.tilt)
    exact = sum_of(scattered, centre)

    @always_comb
    def connect() -> None:
        seed.next = settings.seed[32:]
        top.next = bits[32:16]
        drawing.next = control.restart or moving

    @always_comb
    def centre_noise() -> None:
        noise.next = top - _NOISE_MIDPOINT

    @always(clk.posedge)
    def add() -> None:
        favoured.next = machine < settings.favoured
        if late_favoured:
            centre.next = settings.offset + settings.tilt
        else:
            centre.next = settings.offset
        exact.next = scattered + centre

    return (
        delay(clk, drawing, late_drawing, noise_delay),
        delay(clk, control.restart, late_restart, noise_delay),
        xorshift(clk, enable=late_drawing, load=late_restart, seed=seed, state=bits),
        steady_multiply(clk, control.beat, settings.spread, noise, product=scattered, shift=NOISE_FRACTION),
        delay(clk, favoured, late_favoured, favoured_delay),
        saturate(clk, exact, result=state, saturated=natural(1)),  # these saturations are not counted
        connect,
        centre_noise,
        add,
    )
