"""Expressions with every extension and truncation written out, and the same value.

MyHDL leaves operands of mixed widths to Verilog's rules (IEEE 1364-2001, 4.4 and 4.5), and linters warn of each.
Those rules are applied here. Sums, products, left shifts and bitwise operators need only their operands' low bits,
so a result's width can be handed down to the leaves, which are plain wiring.
"""

from collections import defaultdict
from itertools import groupby
from math import inf
from operator import eq, ge, gt, le, lt, ne
from typing import NamedTuple

from hopsched.digital.verilog.syntax import Literal, Name, Node, Operation, constant

_COMPARISONS = {"==": eq, "!=": ne, "<": lt, "<=": le, ">": gt, ">=": ge}
_TRUTHS = {*_COMPARISONS, "&&", "||", "!"}
_SHIFTS = ("<<", ">>", ">>>")


class Declared(NamedTuple):
    """`words` is 0 unless it is a memory."""

    bits: int
    signed: bool
    words: int = 0


class _Bit(NamedTuple):
    """Bit `position` of the `size` that `source` has. A constant has no source, and its value as its position."""

    source: str
    position: int
    size: int = 1


_ZERO = _Bit("", 0)


class Widths:
    """Rewrites the expressions over the signals in `declared`, and notes in `used` which of their bits are read."""

    def __init__(self) -> None:
        self.declared: dict[str, Declared] = {}
        self.used: defaultdict[str, set[int]] = defaultdict(set)

    def assignment(self, target: Node, value: Node) -> tuple[str, str]:
        """Both sides."""
        assert isinstance(target, Name)
        (bits, _), (own, signed) = self._type(target), self._type(value)
        return _run_text(self._selected(target)), self._sized(value, bits, max(bits, own), signed)

    def truth(self, node: Node) -> str:
        """As a condition, in one bit."""
        if isinstance(node, Operation) and node.operator in _COMPARISONS:
            return self._comparison(node.operator, *node.operands)
        if isinstance(node, Operation) and node.operator in _TRUTHS:
            parts = [self.truth(operand) for operand in node.operands]
            return f"(!{parts[0]})" if node.operator == "!" else f"({f' {node.operator} '.join(parts)})"
        bits, signed = self._type(node)
        text = self._sized(node, bits, bits, signed)
        return text if bits == 1 else f"(|{text})"

    def alone(self, node: Node) -> str:
        """At its own width."""
        bits, signed = self._type(node)
        return self._sized(node, bits, bits, signed)

    def _type(self, node: Node) -> tuple[int, bool]:
        """The self-determined width, and whether it is signed."""
        if isinstance(node, Literal):
            return node.bits, node.signed
        if isinstance(node, Name):
            declared = self.declared[node.name]
            if not node.subscripts or declared.words:
                return declared.bits, declared.signed
            high, low = self._range(node) if len(node.subscripts) == 2 else (0, 0)
            return high - low + 1, False
        if node.operator in _TRUTHS:
            return 1, False
        widths, signs = zip(*map(self._type, node.operands), strict=True)
        if node.operator == "{}":
            return sum(widths), False
        if node.operator == "$signed" or node.operator in _SHIFTS:
            return widths[0], node.operator == "$signed" or signs[0]
        return max(widths), all(signs)

    def _range(self, node: Name) -> tuple[int, int]:
        high, low = map(constant, node.subscripts)
        assert high is not None
        assert low is not None
        return high, low

    def _selected(self, node: Name) -> list[_Bit]:
        """Lowest first."""
        declared, source = self.declared[node.name], node.name
        if len(node.subscripts) == 1:
            if not declared.words and (position := constant(node.subscripts[0])) is not None:
                return [_Bit(source, position, declared.bits)]
            (index,), needed = node.subscripts, max(((declared.words or declared.bits) - 1).bit_length(), 1)
            bits, signed = self._type(index)
            wiring = self._wiring(index, max(bits, needed), signed)
            if wiring is None:
                raise ValueError(f"the index of {source} is computed; give it a signal of its own")
            source = f"{source}[{self._text(wiring[:needed])}]"
            if not declared.words:
                return [_Bit(source, 0)]
        high, low = self._range(node) if len(node.subscripts) == 2 else (declared.bits - 1, 0)
        if high >= declared.bits:
            raise ValueError(f"{source} has no bit {high}")
        return [_Bit(source, position, declared.bits) for position in range(low, high + 1)]

    def _wiring(self, node: Node, context: int, signed: bool) -> list[_Bit] | None:
        """The `context` bits of a node that needs no arithmetic, lowest first."""
        if isinstance(node, Name):
            bits = self._selected(node)
        elif isinstance(node, Literal):
            bits = [_Bit("", node.value >> position & 1) for position in range(node.bits)]
        elif node.operator in _TRUTHS:
            bits = [_Bit(self.truth(node), 0)]
        elif node.operator in ("{}", "$signed"):
            bits = [bit for part in reversed(node.operands) for bit in self._only_wiring(part, *self._type(part))]
        elif node.operator in _SHIFTS:
            shifted, places = node.operands[0], constant(node.operands[1])
            if places is None:
                raise ValueError("only shifts by constants are supported")
            if node.operator == "<<":
                moved = self._wiring(shifted, context, signed)
                return moved and ([_ZERO] * places + moved)[:context]
            bits = self._only_wiring(shifted, context, signed)
            return (bits + [bits[-1] if signed and node.operator == ">>>" else _ZERO] * places)[places:]
        else:
            return None
        return bits + [bits[-1] if signed else _ZERO] * (context - len(bits))

    def _only_wiring(self, node: Node, context: int, signed: bool) -> list[_Bit]:
        if (bits := self._wiring(node, context, signed)) is None:
            raise ValueError(f"a computed value is shifted right or joined; give it a variable of its own: {node}")
        return bits

    def _sized(self, node: Node, wanted: int, context: int, signed: bool, factor: bool = False) -> str:
        """The low `wanted` bits of what the node is at a width of `context`."""
        if (bits := self._wiring(node, context, signed)) is not None:
            # Synthesis sizes a multiplier by its operands, and linters let those be narrower than the product.
            bits = _trimmed(bits[:wanted], signed) if factor else bits[:wanted]
            if not any(bit.source for bit in bits):
                return _literal(bits, signed)
            text = self._text(bits)
            return f"$signed({text})" if signed and not (text in self.declared and self.declared[text].signed) else text
        assert isinstance(node, Operation)
        if node.operator == "<<":
            return f"({self._sized(node.operands[0], wanted, context, signed)} << {constant(node.operands[1])})"
        parts = [self._sized(operand, wanted, context, signed, node.operator == "*") for operand in node.operands]
        return f"({node.operator}{parts[0]})" if len(parts) == 1 else f"({parts[0]} {node.operator} {parts[1]})"

    def _comparison(self, operator: str, *sides: Node) -> str:
        widths, signs = zip(*map(self._type, sides), strict=True)
        context, signed = max(widths), all(signs)
        wanted = int(min(context, max(self._enough(side, context, signed) for side in sides)))
        if not signed and operator not in ("==", "!="):
            # Linters object to an order that the widths alone decide.
            values = [constant(side) if isinstance(side, Literal) else None for side in sides]
            ends = [(0, (1 << wanted) - 1) if value is None else (value, value) for value in values]
            if len(answers := {_COMPARISONS[operator](a, b) for a in ends[0] for b in ends[1]}) == 1:
                return f"1'b{answers.pop():d}"
        if any(map(_multiplies, sides)):
            raise ValueError("a product is compared; give it a variable of its own")
        left, right = (self._sized(side, wanted, context, signed) for side in sides)
        return f"({left} {operator} {right})"

    def _enough(self, node: Node, context: int, signed: bool) -> float:
        """Bits that hold every value of the node."""
        if (bits := self._wiring(node, context, signed)) is not None:
            return len(_trimmed(bits, signed))
        assert isinstance(node, Operation)
        widest = max(self._enough(operand, context, signed) for operand in node.operands)
        if node.operator in ("&", "|", "^"):
            return widest
        return widest + 1 if node.operator == "+" or (signed and node.operator == "-") else inf

    def _text(self, bits: list[_Bit]) -> str:
        runs: list[list[_Bit]] = []
        for bit in bits:
            if (name := bit.source.partition("[")[0]) in self.declared:
                any_bit = name != bit.source and not self.declared[name].words
                self.used[name].update(range(self.declared[name].bits) if any_bit else [bit.position])
            last = runs[-1][-1] if runs else None
            if last and last.source == bit.source and (not bit.source or bit.position == last.position + 1):
                runs[-1].append(bit)
            else:
                runs.append([bit])
        repeats = [(text, len(list(same))) for text, same in groupby(map(_run_text, reversed(runs)))]
        parts = [text if count == 1 else f"{{{count}{{{text}}}}}" for text, count in repeats]
        return parts[0] if len(parts) == 1 else f"{{{', '.join(parts)}}}"


def _multiplies(node: Node) -> bool:
    return isinstance(node, Operation) and (node.operator == "*" or any(map(_multiplies, node.operands)))


def _trimmed(bits: list[_Bit], signed: bool) -> list[_Bit]:
    """Without the top bits that extending would put back."""
    size = len(bits)
    while size > 1 and bits[size - 1] == (bits[size - 2] if signed else _ZERO):
        size -= 1
    return bits[:size]


def _literal(bits: list[_Bit], signed: bool) -> str:
    value = sum(bit.position << place for place, bit in enumerate(bits))
    base, digits = ("h", f"{value:x}") if value >> 12 or (signed and bits[-1].position) else ("d", str(value))
    return f"{len(bits)}'{'s' * signed}{base}{digits}"


def _run_text(run: list[_Bit]) -> str:
    source, low, size = run[0]
    if not source:
        return _literal(run, signed=False)
    if len(run) == size:
        return source
    return f"{source}[{low}]" if len(run) == 1 else f"{source}[{run[-1].position}:{low}]"
