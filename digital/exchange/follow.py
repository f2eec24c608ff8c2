"""The effect of an exchange on one neuron. The lanes use it, and so does the commit stage for the next offer.

`solvers/exchange/network.py` states the rule, and defines its terms.
"""

from myhdl import always, block

from hopsched.digital.blocks.fields import Fields
from hopsched.digital.blocks.wires import Logic, Wire


@block
def follow(clk: Wire, outcome: Fields, place: Wire, old: Fields, machine: Wire, load: Wire) -> Logic:
    """Work out a neuron's machine, and that machine's load, after a step's exchange.

    Every neuron on the two machines gets a new load. Those that were exchanged also change machine, except for an
    empty slot, which never moves.

    Ports
    -----
    outcome : in
        The exchange.
    place, old : in
        The neuron's place, and its `machine`, `load` and `duration` before the exchange.
    machine, load : out
        Its machine and load afterwards.

    Latency: one cycle.
    """

    @always(clk.posedge)
    def move() -> None:
        machine.next = old.machine
        load.next = old.load
        if outcome.moved:
            leaves = False  # MyHDL takes a variable's type from its first assignment
            leaves = old.duration != 0 and (place == outcome.job or place == outcome.mate or place == outcome.winner)
            if (old.machine == outcome.here and leaves) or (old.machine == outcome.there and not leaves):
                machine.next = outcome.there
                load.next = outcome.there_load
            elif old.machine == outcome.here or old.machine == outcome.there:
                machine.next = outcome.here
                load.next = outcome.here_load

    return move
