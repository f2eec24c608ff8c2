"""A neuron after an exchange."""

from myhdl import always, block

from hopsched.digital.blocks.fields import Fields
from hopsched.digital.blocks.wires import Logic, Wire


@block
def follow(clk: Wire, outcome: Fields, place: Wire, old: Fields, machine: Wire, load: Wire) -> Logic:
    """`machine` and `load` are those of the neuron `old` at `place` once `outcome` has happened, one cycle later."""

    @always(clk.posedge)
    def move() -> None:
        machine.next = old.machine
        load.next = old.load
        if outcome.moved:
            leaves = False
            leaves = old.duration != 0 and (place == outcome.job or place == outcome.mate or place == outcome.winner)
            if (old.machine == outcome.here and leaves) or (old.machine == outcome.there and not leaves):
                machine.next = outcome.there
                load.next = outcome.there_load
            elif old.machine == outcome.here or old.machine == outcome.there:
                machine.next = outcome.here
                load.next = outcome.here_load

    return move
