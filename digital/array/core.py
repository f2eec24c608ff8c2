"""The whole neuron array."""

from collections.abc import Sequence
from itertools import chain, pairwise
from typing import Any

from myhdl import always, block

from hopsched.digital.array import timing
from hopsched.digital.array.build import STAGES, Build
from hopsched.digital.array.controller import controller
from hopsched.digital.array.grid import GridLines, grid
from hopsched.digital.array.host import find_place, host_reads, host_writes
from hopsched.digital.array.makespan_neuron import makespan_neuron, overload_total
from hopsched.digital.array.monitor import constraints, saturation_counter
from hopsched.digital.array.registers import offset_bits
from hopsched.digital.array.seeder import seeder
from hopsched.digital.array.self_feedback import self_feedback, shared_bias
from hopsched.digital.array.sequencer import sequencer
from hopsched.digital.array.signals import (
    MOST_STEPS,
    Control,
    HostWrite,
    JobWrite,
    Place,
    Tag,
    count_bias_reach,
    setting_wires,
)
from hopsched.digital.array.sweep import follow, sweep
from hopsched.digital.blocks.counter import cycle_counter
from hopsched.digital.blocks.wires import Logic, Wire, flag, like, natural, number, twos_complement, word
from hopsched.digital.ports import Ports
from hopsched.solvers.array.penalties import TERMS, Term


@block
def core(clk: Wire, rst: Wire, ports: Ports, build: Build) -> Logic:
    """A whole anneal, from one `start` pulse to `done`. `registers` gives the addresses."""
    widths, settings, control, lines = build.widths, setting_wires(build), Control(), GridLines(build)
    host, job_write, place = HostWrite(offset_bits(build)), JobWrite(build), Place(build)
    tags = [Tag(build) for _ in range(timing.drain_cycles(build) + 1)]
    seeding, seed_job, seed_machine = flag(), natural(build.jobs - 1), natural(build.machines - 1)
    seed_write, seed_state = flag(), twos_complement(widths.largest_state)
    gains, feedback = [natural(widths.largest_gain) for _ in Term], natural(widths.largest_gain)
    makespan_state, makespan = twos_complement(widths.largest_gain), natural(widths.largest_gain)
    bias, overload = (
        number(-count_bias_reach(build), count_bias_reach(build)),
        like(lines.machines[0].overload),
    )
    broken, stage = word(TERMS), natural(STAGES - 1)
    sum_cut, count_cut, makespan_cut, gain_cut = natural(1), natural(1), natural(2), natural(1)
    steps, cycles, saturations = natural(MOST_STEPS), natural(MOST_STEPS), natural(MOST_STEPS)

    status = [cycles, steps, makespan_state, feedback, stage, saturations, *gains]
    stored = lines.assignments, lines.of_neurons("stored_state"), lines.of_neurons("stored_output")
    overloads, shared = [machine.overload for machine in lines.machines], (gains, makespan, feedback, bias)
    cuts = [*chain(*lines.of_neurons("clamped")), *lines.overloads_cut, gain_cut]
    return (
        host_writes(clk, rst, ports, host, job_write, settings, build),
        host_reads(clk, ports, place, status, *stored, build),
        find_place(clk, ports.address, seeding, seed_job, seed_machine, place, build),
        sequencer(clk, rst, ports, settings, control, steps),
        seeder(clk, rst, control, settings, seeding, seed_job, seed_machine, seed_write, seed_state, build),
        _tag_line(clk, rst, control, settings, tags, build),
        grid(clk, control, settings, tags, place, job_write, seed_write, seed_state, *shared, lines, build),
        overload_total(clk, tags, overloads, overload, sum_cut, build),
        makespan_neuron(
            clk, control, settings, gains, feedback, overload, makespan_state, makespan, makespan_cut, widths
        ),
        self_feedback(clk, control, settings, feedback, widths.fraction),
        shared_bias(clk, control, tags, settings, gains[Term.COUNT], feedback, lines.fold_sums, bias, count_cut, build),
        constraints(clk, control, ports, settings, lines, overload, broken),
        controller(clk, rst, control, host, settings.stages, broken, gains, stage, gain_cut, widths),
        saturation_counter(clk, control, cuts, [sum_cut, count_cut, makespan_cut], saturations),
        cycle_counter(clk, control.restart, ports.busy, cycles),
    )


@block
def _tag_line(clk: Wire, rst: Wire, control: Control, settings: Any, tags: Sequence[Tag], build: Build) -> Logic:
    """`tags[t]` describes the word that the sweep named t cycles ago. `swept` comes with the very last."""
    leaving = tags[-2]

    @always(clk.posedge)
    def end_of_sweep() -> None:
        control.swept.next = leaving.valid and leaving.last_fold and leaving.last_group

    followers = [follow(clk, rst, earlier, later) for earlier, later in pairwise(tags)]
    return sweep(clk, rst, control.launch, settings, tags[0], build), followers, end_of_sweep
