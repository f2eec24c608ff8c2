"""The whole neuron array."""

from itertools import chain

from myhdl import block

from hopsched.digital.annealing.controller import controller
from hopsched.digital.annealing.monitor import saturation_counter
from hopsched.digital.annealing.seeder import seeder
from hopsched.digital.annealing.self_feedback import self_feedback
from hopsched.digital.annealing.signals import Control, Tag
from hopsched.digital.annealing.sweep import follow, sweep
from hopsched.digital.array import timing
from hopsched.digital.array.build import Build
from hopsched.digital.array.grid import GridLines, grid
from hopsched.digital.array.host import find_place, host_reads, host_writes
from hopsched.digital.array.makespan_neuron import makespan_neuron, overload_total
from hopsched.digital.array.monitor import constraints
from hopsched.digital.array.registers import GAINS
from hopsched.digital.array.sequencer import sequencer
from hopsched.digital.array.shared_bias import shared_bias
from hopsched.digital.array.signals import JobWrite, Place, count_bias_reach
from hopsched.digital.blocks.serial import metronome
from hopsched.digital.blocks.wires import Logic, Wire, flag, like, natural, number, twos_complement, word
from hopsched.digital.bus.ports import Ports
from hopsched.solvers.annealing.plan import TERMS
from hopsched.solvers.array.state import Term


@block
def core(clk: Wire, rst: Wire, ports: Ports, build: Build) -> Logic:
    """A whole anneal, from one `start` pulse to `done`."""
    times = timing.times(build)
    widths, settings, results = build.widths, ports.settings, ports.results
    control, lines, job_write, place = Control(rst, build), GridLines(build), JobWrite(build), Place(build)
    tags = [Tag(build) for _ in range(timing.drained(build))]
    seeding, seed_job, seed_machine = flag(), natural(build.jobs - 1), natural(build.machines - 1)
    seed_write, seed_state = flag(), twos_complement(widths.largest_state)
    gains, feedback = [getattr(results, name) for name in GAINS], results.present_feedback
    makespan, bias = natural(widths.largest_gain), number(-count_bias_reach(build), count_bias_reach(build))
    overloads, broken = [machine.overload for machine in lines.machines], word(TERMS)
    overload, sum_cut, count_cut = like(overloads[0]), natural(1), natural(1)
    makespan_cuts, gain_cut = natural(3), natural(1)

    shared, summed = (gains, makespan, feedback, bias), (overload, sum_cut)
    cuts = [*chain(*lines.of_neurons("clamped")), *lines.overloads_cut, gain_cut, count_cut, makespan_cuts]
    return (
        host_writes(clk, ports, job_write, build),
        host_reads(clk, ports, place, lines, build),
        find_place(clk, ports.read_at, seeding, seed_job, seed_machine, place, build),
        sequencer(clk, rst, ports, control, tags[0], build),
        [metronome(clk, control.beat)] if control.beat else [],
        seeder(clk, rst, control, settings, seeding, seed_job, seed_machine, seed_write, seed_state, build),
        sweep(clk, rst, control.launch, settings, tags[0], build),
        [follow(clk, rst, tags[at], tags[at + 1], build.fold_bits) for at in range(len(tags) - 1)],
        grid(clk, control, settings, tags, place, job_write, seed_write, seed_state, *shared, lines, build),
        overload_total(clk, tags, overloads, *summed, build),
        makespan_neuron(
            clk, control, settings, gains, feedback, *summed, results.makespan_state, makespan, makespan_cuts, widths
        ),
        self_feedback(clk, control, settings, feedback, widths.fraction),
        shared_bias(clk, control, tags, settings, gains[Term.COUNT], feedback, lines.fold_sums, bias, count_cut, build),
        constraints(clk, tags[times.new_output - 2], ports, lines, overload, broken),
        controller(clk, rst, control, ports, broken, gains, gain_cut, build),
        saturation_counter(clk, control, cuts, results.saturations),
    )
