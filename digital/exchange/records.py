"""The memories of the starts' records."""

from myhdl import always_comb, block

from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.fields import Fields, packed, unpack
from hopsched.digital.blocks.ram import ram
from hopsched.digital.blocks.wires import Logic, Wire, flag, like, word


class FirstRecord:
    """With `write`, the record of `start` becomes all zeros but for its `generator`."""

    def __init__(self, start_bits: int) -> None:
        self.write, self.start, self.generator = flag(), word(start_bits), word(32)


@block
def records(
    clk: Wire,
    first: FirstRecord,
    write: Wire,
    write_at: Wire,
    outcome: Fields,
    following: Fields,
    sweep_at: Wire,
    sweep_outcome: Fields,
    sweep_record: Fields,
    commit_at: Wire,
    commit_record: Fields,
) -> Logic:
    """`outcome` comes a cycle before `write` and `following`.

    Records are read two cycles after their address, by the sweep and by the commit. `sweep_outcome` takes a third.
    """
    new_outcome, new_record, depth = packed(outcome), packed(following), 1 << len(write_at)
    late_outcome, written_outcome, fetched_outcome, read_outcome = (like(new_outcome) for _ in range(4))
    written_record, for_sweep, for_commit = (like(new_record) for _ in range(3))
    writing, at = flag(), like(write_at)

    @always_comb
    def choose() -> None:
        writing.next = write or first.write
        if first.write:
            at.next = first.start
            written_outcome.next = 0
            written_record.next = first.generator
        else:
            at.next = write_at
            written_outcome.next = late_outcome
            written_record.next = new_record

    return (
        delay(clk, new_outcome, late_outcome, 1),
        ram(clk, writing, at, written_outcome, sweep_at, fetched_outcome, depth),
        ram(clk, writing, at, written_record, sweep_at, for_sweep, depth),
        ram(clk, writing, at, written_record, commit_at, for_commit, depth),
        delay(clk, fetched_outcome, read_outcome, 1),
        unpack(read_outcome, sweep_outcome),
        unpack(for_sweep, sweep_record),
        unpack(for_commit, commit_record),
        choose,
    )
