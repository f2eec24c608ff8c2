"""A parser for the expressions that MyHDL's converter writes."""

import re
from typing import NamedTuple


class Literal(NamedTuple):
    value: int
    bits: int = 32
    signed: bool = True


class Name(NamedTuple):
    """A signal. One subscript is a bit or a memory's word, and two are a range."""

    name: str
    subscripts: tuple["Node", ...] = ()


class Operation(NamedTuple):
    """Besides Verilog's operators there are `{}` and `$signed`."""

    operator: str
    operands: tuple["Node", ...]


Node = Literal | Name | Operation

_TOKEN = re.compile(r"\d*'s?[bdh][0-9a-fA-F]+|\d+|[\w$]+|>>>|<<|>>|[<>=!]=|&&|\|\||\S")
_LEVELS = ("||", "&&", "|", "^", "&", "== !=", "< <= > >=", "<< >> >>>", "+ -", "*")
_PRECEDENCE = {operator: level for level, group in enumerate(_LEVELS) for operator in group.split()}


def parse(text: str) -> Node:
    tokens = ["", *reversed(_TOKEN.findall(text))]
    node = _binary(tokens, 0)
    _expect(tokens, "")
    return node


def constant(node: Node) -> int | None:
    """The value of an expression of literals alone, like the `8-1` of a range."""
    match node:
        case Literal(value):
            return value
        case Operation("+" | "-" | "<<" as operator, operands):
            values = [value for value in map(constant, operands) if value is not None]
            if len(values) == len(operands):
                first, second = [0, *values][-2:]
                return first << second if operator == "<<" else first + second if operator == "+" else first - second
    return None


def _expect(tokens: list[str], wanted: str) -> None:
    if (found := tokens.pop()) != wanted:
        raise ValueError(f"expected {wanted!r} in a Verilog expression, and found {found!r}")


def _binary(tokens: list[str], least: int) -> Node:
    node = _primary(tokens)
    while (level := _PRECEDENCE.get(tokens[-1], -1)) >= least:
        node = Operation(tokens.pop(), (node, _binary(tokens, level + 1)))
    return node


def _listed(tokens: list[str], separator: str, closing: str) -> tuple[Node, ...]:
    nodes = [_binary(tokens, 0)]
    while tokens[-1] == separator:
        tokens.pop()
        nodes.append(_binary(tokens, 0))
    _expect(tokens, closing)
    return tuple(nodes)


def _primary(tokens: list[str]) -> Node:
    token = tokens.pop()
    if token in ("-", "!", "~", "$signed"):
        return Operation(token, (_primary(tokens),))
    if token == "(":
        return _listed(tokens, ")(", ")")[0]
    if token == "{":
        return Operation("{}", _listed(tokens, ",", "}"))
    if token.isdecimal():
        return Literal(int(token))
    if sized := re.fullmatch(r"(\d*)'(s?)([bdh])(\w+)", token):
        bits, signed, base, digits = sized.groups()
        return Literal(int(digits, {"b": 2, "d": 10, "h": 16}[base]), int(bits or 32), bool(signed))
    if not token.isidentifier():
        raise ValueError(f"unexpected {token!r} in a Verilog expression")
    if tokens[-1] != "[":
        return Name(token)
    tokens.pop()
    return Name(token, _listed(tokens, ":", "]"))
