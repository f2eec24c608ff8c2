"""Solve (shift I - J) x = r for a free-running array circuit, with the factors from `jacobian.py`.

Both `x` and the right-hand side `rhs` are laid out like the voltage vector.
"""

from hopsched.analog.array.jacobian import Factors
from hopsched.analog.array.rates import add_weighted_outputs
from hopsched.analog.array.system import BY_COLUMN, BY_OVERLOAD, BY_TOTAL, TO_LOAD, System, layout_of
from hopsched.analog.simulation.numerics import REORDER_SUMS
from hopsched.problems.support.arrays import Floats
from hopsched.problems.support.compiled import kernel


@kernel(fastmath=REORDER_SUMS)
def solve(system: System, factors: Factors, rhs: Floats, x: Floats, scratch: Floats) -> None:
    """Store the solution in `x`. `scratch` needs room for the unknowns of the reduced system."""
    layout = layout_of(system)
    rates = system.neurons
    _, machines, jobs = rates.shape
    input_gain = factors.input_gain
    x_amplifiers = x[layout.capacitors :]
    rhs_amplifiers = rhs[layout.capacitors :]
    _solve_with_lines_fixed(system, factors, rhs, x)
    _solve_lines(system, factors, rhs_amplifiers, x_amplifiers, scratch)

    # Substitute the lines back into the neurons, the loads and the makespan.
    columns = x_amplifiers[layout.columns : layout.total]
    total = x_amplifiers[layout.total]
    makespan_rise = 0.0
    for machine in range(machines):
        overload = x_amplifiers[layout.overloads + machine]
        row = slice(machine * jobs, (machine + 1) * jobs)
        nodes, outputs, node_gain, slope = x[row], x_amplifiers[row], factors.node_gain[row], input_gain[row]
        load = 0.0
        for job in range(jobs):
            drawn = rates[BY_OVERLOAD, machine, job] * overload + rates[BY_TOTAL, machine, job] * total
            fall = node_gain[job] * (drawn + rates[BY_COLUMN, machine, job] * columns[job])
            nodes[job] -= fall
            outputs[job] -= slope[job] * fall
            load += rates[TO_LOAD, machine, job] * outputs[job]
        line = layout.loads + machine
        x_amplifiers[line] = input_gain[line] * load + factors.rhs_gain[line] * rhs_amplifiers[line]
        makespan_rise += factors.node_gain[layout.makespan] * system.makespan_drive[machine] * overload
    x[layout.makespan] += makespan_rise
    x_amplifiers[layout.makespan] += input_gain[layout.makespan] * makespan_rise


@kernel(fastmath=REORDER_SUMS)
def _solve_with_lines_fixed(system: System, factors: Factors, rhs: Floats, x: Floats) -> None:
    """Solve for the nodes and their amplifiers as if no line moved. Each line's entry gets the resulting input."""
    layout = layout_of(system)
    input_gain, rhs_gain = factors.input_gain, factors.rhs_gain
    node_gain, by_output, by_decay = factors.node_gain, factors.by_output, factors.by_decay
    x_amplifiers = x[layout.capacitors :]
    rhs_amplifiers = rhs[layout.capacitors :]
    decay = node_gain[layout.decay] * rhs[layout.decay]
    x[layout.decay] = decay
    for node in range(layout.decay):
        from_rhs = rhs_gain[node] * rhs_amplifiers[node]
        x[node] = node_gain[node] * (rhs[node] - by_decay[node] * decay - by_output[node] * from_rhs)
        x_amplifiers[node] = input_gain[node] * x[node] + from_rhs
    x_amplifiers[layout.loads :] = 0.0
    add_weighted_outputs(system, x_amplifiers, x_amplifiers)


@kernel(fastmath=REORDER_SUMS)
def _solve_lines(system: System, factors: Factors, rhs: Floats, x: Floats, reduced_rhs: Floats) -> None:
    """Solve for the overloads, the columns and the total, given the summing amplifiers' inputs in `x`.

    Here `rhs` and `x` have only the amplifiers' entries.
    """
    layout = layout_of(system)
    input_gain, rhs_gain = factors.input_gain, factors.rhs_gain
    unknowns, jobs = factors.columns_to_sums.shape
    machines = unknowns - 1
    columns = x[layout.columns : layout.total]
    for line in range(layout.columns, layout.total):
        x[line] = input_gain[line] * x[line] + rhs_gain[line] * rhs[line]

    # Form the right-hand side of the reduced system.
    for row in range(unknowns):
        line = layout.loads + row if row < machines else layout.total
        summed = x[line]
        for job in range(jobs):
            summed -= factors.columns_to_sums[row, job] * columns[job]
        reduced_rhs[row] = input_gain[line] * summed + rhs_gain[line] * rhs[line]
        if row < machines:  # a load then passes through its rectifier
            line = layout.overloads + row
            reduced_rhs[row] = input_gain[line] * (reduced_rhs[row] - x[layout.makespan]) + rhs_gain[line] * rhs[line]

    # Solve it, and substitute the result back into the columns.
    for row in range(unknowns):
        solution = 0.0
        for source in range(unknowns):
            solution += factors.reduced[row, source] * reduced_rhs[source]
        line = layout.overloads + row if row < machines else layout.total
        x[line] = solution
        for job in range(jobs):
            columns[job] -= factors.lines_to_columns[row, job] * solution
