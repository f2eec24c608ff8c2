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
    return partial(responses, request.param, tmp_path)


def signed(bits):
    return twos_complement((1 << bits - 1) - 1)


def operands(*wires, count=60):
    """Every combination of extremes, then random values of every size."""
    chance = random.Random(1)
    rows = list(product(*[(wire.min, -1, 0, wire.max - 1) for wire in wires]))
    return rows + [
        tuple(chance.randrange(wire.min, wire.max) >> chance.randrange(len(wire)) for wire in wires)
        for _ in range(count)
    ]


@pytest.mark.parametrize(
    ("a_bits", "b_bits", "shift"),
    [(2, 2, 0), (8, 5, 3), (18, 18, 16), (19, 4, 1), (7, 30, -6), (32, 32, 8), (35, 25, 34)],
)
@pytest.mark.parametrize("cycles", [SHORT_MULTIPLY, LONG_MULTIPLY])
def test_multiply_rounds_half_up(run, a_bits, b_bits, shift, cycles):
    a, b = signed(a_bits), signed(b_bits)
    rows = operands(a, b)
    found = run(partial(multiply, shift=shift, cycles=cycles), [a, b], [product_of(a, b, shift)], rows, cycles)
    assert found == [(floor(x * y / Fraction(2) ** shift + Fraction(1, 2)),) for x, y in rows]


@pytest.mark.parametrize(("wide", "narrow"), [(6, 3), (60, 32), (5, 9)])
def test_saturate(run, wide, narrow):
    value, top = signed(wide), (1 << narrow - 1) - 1
    rows = operands(value) + [(edge,) for edge in (top, top + 1, -top - 1, -top - 2) if wide > narrow]
    found = run(saturate, [value], [signed(narrow), natural(1)], rows, 1)
    assert found == [(min(max(x, -top - 1), top), int(not -top - 1 <= x <= top)) for (x,) in rows]


@pytest.mark.parametrize("widths", [Widths(), Widths(8, 4, output=18), Widths(24, 7, 7, 7, output=4)])
def test_sigmoid(run, widths):
    state = twos_complement(widths.largest_state)
    ramp = np.linspace(-16, 15.99, 300) * 2**widths.fraction
    states = [x for (x,) in operands(state)] + ramp.astype(int).tolist()
    rows = [(x, at % 7 != 6) for at, x in enumerate(states)]
    found = run(partial(sigmoid, widths=widths), [state, flag()], [natural(1 << widths.output)], rows, SIGMOID_LATENCY)
    exact = fixed_sigmoid(np.array([states]), widths)[0]
    assert found == [(output * active,) for output, (_, active) in zip(exact, rows, strict=True)]


@pytest.mark.parametrize("count", [1, 2, 3, 5])
def test_adder_tree(run, count):
    @block
    def tree(clk, *wires):
        return adder_tree(clk, wires[:-1], wires[-1], tree_depth(count))

    terms = [signed(bits) for bits in (34, 3, 9, 34, 2)[:count]]
    rows = operands(*terms)
    assert run(tree, terms, [sum_of(*terms)], rows, tree_depth(count)) == [(sum(row),) for row in rows]


def test_accumulate(run):
    rows = [(5, 1, 1), (-7, 1, 0), (3, 0, 0), (3, 0, 1), (1, 1, 0), (4, 1, 1)]
    assert run(accumulate, [signed(4), flag(), flag()], [signed(8)], rows, 1) == [
        (5,),
        (-2,),
        (-2,),
        (-2,),
        (-1,),
        (4,),
    ]


def test_counter_wraps_at_31_bits(run):
    rows = [(1, 9), (0, 2**31 - 2), (0, 1), (0, 3)]
    assert run(counter, [flag(), signed(32)], [natural(2**31 - 1)], rows, 1) == [(0,), (2**31 - 2,), (2**31 - 1,), (2,)]


@pytest.mark.parametrize("cycles", [0, 1, 2, 5])
def test_delay(run, cycles):
    rows = operands(signed(9))
    assert run(partial(delay, cycles=cycles), [signed(9)], [signed(9)], rows, cycles) == rows


def test_ram_gives_the_old_word_beside_a_write(run):
    rows = [(1, 0, -5, 0), (1, 2, 6, 0), (1, 2, 7, 2), (0, 2, 1, 2), (0, 0, 0, 2)]

    @block
    def memory(clk, *wires):
        return ram(clk, *wires, depth=3)

    # The first read is of a word that was never written.
    found = run(memory, [flag(), natural(2), signed(4), natural(2)], [signed(4)], [rows[0], *rows], RAM_LATENCY + 1)
    assert found[1:5] == [(-5,), (6,), (7,), (7,)]


@pytest.mark.parametrize("count", [1, 2, 3, 4])
def test_pick(run, count):
    @block
    def choice(_clk, index, *wires):
        return pick(wires[:-1], index, wires[-1])

    items = [-3, 100, -128, 7][:count]
    rows = [(index, *items) for index in range(count)]
    assert run(choice, [natural(3), *(signed(8) for _ in items)], [signed(12)], rows, 0) == [(item,) for item in items]


@pytest.mark.parametrize(("size", "lanes"), [(1, 1), (64, 8), (100, 7), (5, 11), (72, 36), (16384, 1023)])
def test_locate(run, size, lanes):
    rows = [(index,) for index in range(size) if size <= 100 or (index + 1) % lanes < 2]
    outputs = [natural((size - 1) // lanes), natural(lanes - 1)]
    found = run(partial(locate, lanes=lanes), [word(index_bits(size))], outputs, rows, locate_latency(lanes))
    assert found == [divmod(index, lanes) for (index,) in rows]


def test_xorshift_gives_marsaglias_sequence(run):
    rows = [(1, 1, 2463534242), (1, 0, 0), (0, 1, 0), (1, 0, 0)]
    found = run(xorshift, [flag(), flag(), word(32)], [word(32)], rows, 1)
    assert found == [(723471715,), (2497366906,), (2497366906,), (2064144800,)]


@pytest.mark.parametrize(("bits", "b_bits", "shift"), [(3, 4, 0), (9, 20, 12), (12, 5, 16), (31, 33, 24)])
def test_a_serial_product_is_right_in_time_at_every_phase_of_the_beat(run, bits, b_bits, shift):
    @block
    def serial(clk, rst, a, b, product):
        beat = Beat(rst, bits)
        return metronome(clk, beat), steady_multiply(clk, beat, a, b, product, shift)

    a, b, latency = natural(2**bits - 1), signed(b_bits), steady_latency(bits)
    pairs = [(x % 2**bits, y) for x, y in operands(a, b, count=bits)]
    rows = [(0, x, y) for x, y in [(0, 0), *pairs] for _ in range(latency + 1)]
    found = run(serial, [flag(), a, b], [product_of(a, b, shift)], [(1, 0, 0), *rows], latency + latency + 1 + 1)
    exact = [(floor(x * y / Fraction(2) ** shift + Fraction(1, 2)),) for x, y in pairs]
    assert found[:: latency + 1][: len(pairs)] == exact


@pytest.mark.parametrize("cycles", [1, 3, 4, 9])
def test_late_pulse(run, cycles):
    rows = [(at < 1, at in (2, 14)) for at in range(26)]
    found = run(partial(late_pulse, cycles=cycles), [flag(), flag()], [flag()], rows, cycles)
    assert found == [(pulse,) for _, pulse in rows]


@pytest.mark.parametrize("count", [1, 8, 9, 70])
def test_pick_in_stages(run, count):
    @block
    def choice(clk, index, first, chosen):
        items = [word(8) for _ in range(count)]
        return [bit_range(first, at, items[at]) for at in range(count)], pick_in_stages(clk, items, index, chosen)

    bits = random.Random(count).getrandbits(80)
    rows = [(index, bits) for index in range(count)]
    found = run(choice, [word(index_bits(count)), word(80)], [word(8)], rows, pick_latency(count))
    assert found == [(bits >> index & 255,) for index in range(count)]


def with_late_payloads(entries, bits):
    pairs = zip([*entries, 0], [0, *entries], strict=True)
    return [entry >> bits << bits | before % 2**bits for entry, before in pairs]


@pytest.mark.parametrize("count", [1, 2, 3, 5])
def test_winner_tree_takes_the_first_highest_key(run, count):
    @block
    def tree(clk, *wires):
        return winner_tree(clk, wires[:-1], wires[-1], 2, 3)

    chance = random.Random(count)
    rows = [[chance.getrandbits(40) for _ in range(count)] for _ in range(60)]
    skewed = list(zip(*(with_late_payloads(lane, 38) for lane in zip(*rows, strict=True)), strict=True))
    found = run(tree, [word(40) for _ in range(count)], [word(40)], [skewed[0], *skewed], 4)[:-1]
    winners = [max(row, key=lambda entry: entry >> 38) for row in rows]
    assert found[1:] == [(entry,) for entry in with_late_payloads(winners, 38)[1:]]


def test_keep_winner(run):
    chance = random.Random(0)
    rows = [(0x35, 1, 1), *((chance.getrandbits(8), chance.random() < 0.8, chance.random() < 0.2) for _ in range(200))]
    kept = [0]
    for entry, enable, first in rows:
        kept.append(entry if enable and (first or entry >> 4 > kept[-1] >> 4) else kept[-1])
    entries = with_late_payloads([entry for entry, _, _ in rows], 4)
    skewed = [(entry, *row[1:]) for entry, row in zip(entries, [*rows, (0, 0, 0)], strict=True)]
    found = run(partial(keep_winner, key_bits=4), [word(8), flag(), flag()], [word(8)], skewed, 2)
    assert found[:-1] == [(entry,) for entry in kept[1:]]


def test_unpack(run):
    fields = Fields(wide=35, one=FLAG, narrow=3)
    rows = [(random.Random(seed).getrandbits(42),) for seed in range(20)]
    found = run(block(lambda clk, source, *_: unpack(source, fields)), [word(42)], list(vars(fields).values()), rows, 0)
    assert found == [(bits >> 4 & 2**35 - 1, bits >> 3 & 1, bits & 7) for (bits,) in rows]
