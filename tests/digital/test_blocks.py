"""Each block against plain integer arithmetic, in MyHDL and as Verilog."""

import random
from fractions import Fraction
from functools import partial
from itertools import product
from math import floor

import numpy as np
import pytest
from block_bench import responses
from myhdl import block

from hopsched import Widths
from hopsched.digital.bits import index_bits
from hopsched.digital.blocks.alarm import late_pulse
from hopsched.digital.blocks.counter import counter
from hopsched.digital.blocks.delay import delay
from hopsched.digital.blocks.fields import FLAG, Fields, bit_range, unpack
from hopsched.digital.blocks.locate import locate, locate_latency
from hopsched.digital.blocks.multiply import LONG_MULTIPLY, SHORT_MULTIPLY, multiply
from hopsched.digital.blocks.pick import pick, pick_in_stages, pick_latency
from hopsched.digital.blocks.ram import RAM_LATENCY, ram
from hopsched.digital.blocks.saturate import saturate
from hopsched.digital.blocks.serial import Beat, metronome, steady_latency, steady_multiply
from hopsched.digital.blocks.sigmoid import SIGMOID_LATENCY, sigmoid
from hopsched.digital.blocks.sums import accumulate, adder_tree, tree_depth
from hopsched.digital.blocks.tournament import keep_winner, winner_tree
from hopsched.digital.blocks.wires import flag, natural, product_of, sum_of, twos_complement, word
from hopsched.digital.blocks.xorshift import xorshift
from hopsched.solvers.annealing.fixed_math import fixed_sigmoid


@pytest.fixture(params=["myhdl", "icarus"])
def run(request, tmp_path):
    """`block_bench.responses`, on each simulator in turn."""
    return partial(responses, request.param, tmp_path)


def signed(bits):
    """A two's complement signal of this width."""
    return twos_complement((1 << (bits - 1)) - 1)


def rounded_product(a, b, shift):
    return floor(a * b / Fraction(2) ** shift + Fraction(1, 2))


def operands(*wires, count=60):
    """Every combination of extremes, then random values of every size."""
    rng = random.Random(1)
    rows = list(product(*[(wire.min, -1, 0, wire.max - 1) for wire in wires]))
    return rows + [
        tuple(rng.randrange(wire.min, wire.max) >> rng.randrange(len(wire)) for wire in wires) for _ in range(count)
    ]


@pytest.mark.parametrize(
    ("a_bits", "b_bits", "shift"),
    [(2, 2, 0), (8, 5, 3), (18, 18, 16), (19, 4, 1), (7, 30, -6), (32, 32, 8), (35, 25, 34)],
)
@pytest.mark.parametrize("cycles", [SHORT_MULTIPLY, LONG_MULTIPLY])
def test_multiply_rounds_half_up(run, a_bits, b_bits, shift, cycles):
    a = signed(a_bits)
    b = signed(b_bits)
    rows = operands(a, b)
    actual = run(partial(multiply, shift=shift, cycles=cycles), [a, b], [product_of(a, b, shift)], rows, cycles)
    assert actual == [(rounded_product(x, y, shift),) for x, y in rows]


@pytest.mark.parametrize(("wide", "narrow"), [(6, 3), (60, 32), (5, 9)])
def test_saturate(run, wide, narrow):
    value = signed(wide)
    highest = (1 << (narrow - 1)) - 1
    lowest = -highest - 1
    rows = operands(value)
    if wide > narrow:
        rows += [(highest,), (highest + 1,), (lowest,), (lowest - 1,)]
    actual = run(saturate, [value], [signed(narrow), natural(1)], rows, latency=1)
    assert actual == [(min(max(x, lowest), highest), int(not lowest <= x <= highest)) for (x,) in rows]


@pytest.mark.parametrize("widths", [Widths(), Widths(8, 4, output=18), Widths(24, 7, 7, 7, output=4)])
def test_sigmoid(run, widths):
    state = twos_complement(widths.largest_state)
    ramp = np.linspace(-16, 15.99, 300) * 2**widths.fraction
    states = [x for (x,) in operands(state)] + ramp.astype(int).tolist()
    rows = [(x, index % 7 != 6) for index, x in enumerate(states)]  # every seventh is inactive
    actual = run(partial(sigmoid, widths=widths), [state, flag()], [natural(1 << widths.output)], rows, SIGMOID_LATENCY)
    exact = fixed_sigmoid(np.array([states]), widths)[0]
    assert actual == [(output * active,) for output, (_, active) in zip(exact, rows, strict=True)]


@pytest.mark.parametrize("count", [1, 2, 3, 5])
def test_adder_tree(run, count):
    @block
    def tree(clk, *wires):
        return adder_tree(clk, wires[:-1], wires[-1], tree_depth(count))

    terms = [signed(bits) for bits in (34, 3, 9, 34, 2)[:count]]
    rows = operands(*terms)
    assert run(tree, terms, [sum_of(*terms)], rows, tree_depth(count)) == [(sum(row),) for row in rows]


def test_accumulate(run):
    rows = [(5, 1, 1), (-7, 1, 0), (3, 0, 0), (3, 0, 1), (1, 1, 0), (4, 1, 1)]  # term, enable, first
    actual = run(accumulate, [signed(4), flag(), flag()], [signed(8)], rows, latency=1)
    assert actual == [(5,), (-2,), (-2,), (-2,), (-1,), (4,)]


def test_counter_wraps_at_31_bits(run):
    rows = [(1, 9), (0, 2**31 - 2), (0, 1), (0, 3)]  # clear, amount
    actual = run(counter, [flag(), signed(32)], [natural(2**31 - 1)], rows, latency=1)
    assert actual == [(0,), (2**31 - 2,), (2**31 - 1,), (2,)]


@pytest.mark.parametrize("cycles", [0, 1, 2, 5])
def test_delay(run, cycles):
    rows = operands(signed(9))
    assert run(partial(delay, cycles=cycles), [signed(9)], [signed(9)], rows, cycles) == rows


def test_ram_reads_the_old_word_during_a_write(run):
    rows = [(1, 0, -5, 0), (1, 2, 6, 0), (1, 2, 7, 2), (0, 2, 1, 2), (0, 0, 0, 2)]  # write, address, data, read address

    @block
    def memory(clk, *wires):
        return ram(clk, *wires, depth=3)

    # The first read is of a word that was never written.
    actual = run(memory, [flag(), natural(2), signed(4), natural(2)], [signed(4)], [rows[0], *rows], RAM_LATENCY + 1)
    assert actual[1:5] == [(-5,), (6,), (7,), (7,)]


@pytest.mark.parametrize("count", [1, 2, 3, 4])
def test_pick(run, count):
    @block
    def choice(_clk, index, *wires):
        return pick(wires[:-1], index, wires[-1])

    items = [-3, 100, -128, 7][:count]
    rows = [(index, *items) for index in range(count)]
    actual = run(choice, [natural(3), *(signed(8) for _ in items)], [signed(12)], rows, latency=0)
    assert actual == [(item,) for item in items]


@pytest.mark.parametrize(("size", "lanes"), [(1, 1), (64, 8), (100, 7), (5, 11), (72, 36), (16384, 1023)])
def test_locate(run, size, lanes):
    rows = [(index,) for index in range(size) if size <= 100 or (index + 1) % lanes < 2]
    outputs = [natural((size - 1) // lanes), natural(lanes - 1)]
    actual = run(partial(locate, lanes=lanes), [word(index_bits(size))], outputs, rows, locate_latency(lanes))
    assert actual == [divmod(index, lanes) for (index,) in rows]


def test_xorshift_gives_marsaglias_sequence(run):
    rows = [(1, 1, 2463534242), (1, 0, 0), (0, 1, 0), (1, 0, 0)]  # enable, load, seed
    actual = run(xorshift, [flag(), flag(), word(32)], [word(32)], rows, latency=1)
    assert actual == [(723471715,), (2497366906,), (2497366906,), (2064144800,)]


@pytest.mark.parametrize(("bits", "b_bits", "shift"), [(3, 4, 0), (9, 20, 12), (12, 5, 16), (31, 33, 24)])
def test_a_serial_product_is_right_in_time_at_every_phase_of_the_beat(run, bits, b_bits, shift):
    @block
    def serial(clk, rst, a, b, product):
        beat = Beat(rst, bits)
        return metronome(clk, beat), steady_multiply(clk, beat, a, b, product, shift)

    a = natural(2**bits - 1)
    b = signed(b_bits)
    # Each pair is held one cycle longer than two beats, so successive pairs start in successive phases.
    hold = steady_latency(bits) + 1
    pairs = [(x % 2**bits, y) for x, y in operands(a, b, count=bits)]
    rows = [(0, x, y) for x, y in [(0, 0), *pairs] for _ in range(hold)]
    reset = (1, 0, 0)
    actual = run(serial, [flag(), a, b], [product_of(a, b, shift)], [reset, *rows], latency=2 * hold)
    exact = [(rounded_product(x, y, shift),) for x, y in pairs]
    assert actual[::hold][: len(pairs)] == exact


@pytest.mark.parametrize("cycles", [1, 3, 4, 9])
def test_late_pulse(run, cycles):
    rows = [(cycle == 0, cycle in (2, 14)) for cycle in range(26)]  # rst, pulse
    actual = run(partial(late_pulse, cycles=cycles), [flag(), flag()], [flag()], rows, cycles)
    assert actual == [(pulse,) for _, pulse in rows]


@pytest.mark.parametrize("count", [1, 8, 9, 70])
def test_pick_in_stages(run, count):
    @block
    def choice(clk, index, source, chosen):
        items = [word(8) for _ in range(count)]
        slices = [bit_range(source, low, items[low]) for low in range(count)]
        return slices, pick_in_stages(clk, items, index, chosen)

    bits = random.Random(count).getrandbits(80)
    rows = [(index, bits) for index in range(count)]
    actual = run(choice, [word(index_bits(count)), word(80)], [word(8)], rows, pick_latency(count))
    assert actual == [((bits >> index) & 255,) for index in range(count)]


def with_late_payloads(entries, bits):
    """A stream of entries with each payload, the low `bits`, moved one cycle behind its key."""
    pairs = zip([*entries, 0], [0, *entries], strict=True)
    return [((entry >> bits) << bits) | (previous % 2**bits) for entry, previous in pairs]


@pytest.mark.parametrize("count", [1, 2, 3, 5])
def test_winner_tree_takes_the_first_highest_key(run, count):
    @block
    def tree(clk, *wires):
        return winner_tree(clk, wires[:-1], wires[-1], key_bits=2, cycles=3)

    rng = random.Random(count)
    rows = [[rng.getrandbits(40) for _ in range(count)] for _ in range(60)]
    lanes = [with_late_payloads(lane, 38) for lane in zip(*rows, strict=True)]
    skewed = list(zip(*lanes, strict=True))
    actual = run(tree, [word(40) for _ in range(count)], [word(40)], [skewed[0], *skewed], latency=4)[:-1]
    winners = [max(row, key=lambda entry: entry >> 38) for row in rows]
    assert actual[1:] == [(entry,) for entry in with_late_payloads(winners, 38)[1:]]


def test_keep_winner(run):
    rng = random.Random(0)
    rows = [(0x35, 1, 1), *((rng.getrandbits(8), rng.random() < 0.8, rng.random() < 0.2) for _ in range(200))]
    kept = [0]
    for entry, enable, first in rows:
        wins = enable and (first or (entry >> 4) > (kept[-1] >> 4))
        kept.append(entry if wins else kept[-1])
    entries = with_late_payloads([entry for entry, _, _ in rows], 4)
    skewed = [(entry, *row[1:]) for entry, row in zip(entries, [*rows, (0, 0, 0)], strict=True)]
    actual = run(partial(keep_winner, key_bits=4), [word(8), flag(), flag()], [word(8)], skewed, latency=2)
    assert actual[:-1] == [(entry,) for entry in kept[1:]]


def test_unpack(run):
    fields = Fields(wide=35, one=FLAG, narrow=3)
    rows = [(random.Random(seed).getrandbits(42),) for seed in range(20)]

    @block
    def unpacker(_clk, source, *_fields):
        return unpack(source, fields)

    actual = run(unpacker, [word(42)], list(vars(fields).values()), rows, latency=0)
    assert actual == [((bits >> 4) & (2**35 - 1), (bits >> 3) & 1, bits & 7) for (bits,) in rows]
