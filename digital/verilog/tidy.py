"""MyHDL's Verilog, line by line, with explicit widths and with its unused bits named."""

import re
from itertools import groupby

from hopsched.digital.verilog.syntax import constant, parse
from hopsched.digital.verilog.widths import Declared, Widths

_DECLARATION = re.compile(r"\s*(input|output|reg|wire|integer) (signed )?(?:\[(.+?):0\] )?(\w+)(?: \[0:(.+)\])?;")
_BLOCK = re.compile(r"always .* begin: \w+")
_CONDITION = re.compile(r"(\s*(?:else )?(if|case) )\((.*)\)( begin)?")
_ASSIGNMENT = re.compile(r"(\s*(?:assign |\w+: )?)(\w+(?:\[.*?\])?) (<?=) (.*);")
_WAIVED = "/* verilator lint_off UNUSEDSIGNAL */ {} /* verilator lint_on UNUSEDSIGNAL */ // {}"


def tidy(verilog: str) -> str:
    """The same logic. Each signal with bits that nothing reads gets a waiver of its own, which names them."""
    widths, outputs = Widths(), set()
    lines: list[str] = []
    places: dict[str, int] = {}
    variables: list[str] | None = None  # of the block that is open

    def waive(name: str) -> None:
        at, spare = places.pop(name), set(range(widths.declared[name].bits)) - widths.used.pop(name, set())
        if spare and name not in outputs and "integer" not in lines[at].split():
            indent, declaration = lines[at][: -len(lines[at].lstrip())], lines[at].lstrip()
            lines[at] = indent + _WAIVED.format(declaration, _unused(spare, widths.declared[name].bits))

    for line in verilog.splitlines():
        if declaration := _DECLARATION.fullmatch(line):
            kind, signed, top, name, last = declaration.groups()
            if variables is not None and name in places:
                raise ValueError(f"the variable {name} hides a signal; rename one of them")
            bits, signed = (32, True) if kind == "integer" else (_count(top) or 1, bool(signed))
            widths.declared[name], places[name] = Declared(bits, signed, _count(last)), len(lines)
            outputs |= {name} if kind == "output" else set()
            if variables is not None:
                variables.append(name)
        elif _BLOCK.fullmatch(line):
            variables, line = [], "(* keep *) " * line.endswith("_kept_copy") + line
        elif line == "end":
            for name in variables or []:
                waive(name)
            variables = None
        else:
            line = _rewritten(line, widths)
        if line or (lines and lines[-1]):
            lines.append(line)
    for name in list(places):
        waive(name)
    return "\n".join(lines) + "\n"


def _rewritten(line: str, widths: Widths) -> str:
    if condition := _CONDITION.fullmatch(line):
        before, kind, text, after = condition.groups()
        return f"{before}({_bare((widths.truth if kind == 'if' else widths.alone)(parse(text)))}){after or ''}"
    if assignment := _ASSIGNMENT.fullmatch(line):
        before, target, operator, value = assignment.groups()
        target, value = widths.assignment(parse(target), parse(value))
        return f"{before}{target} {operator} {_bare(value)};"
    return line


def _bare(text: str) -> str:
    """What begins with a bracket is bracketed as a whole."""
    return text[1:-1] if text.startswith("(") else text


def _count(highest: str | None) -> int:
    return 0 if highest is None else (constant(parse(highest)) or 0) + 1


def _unused(spare: set[int], bits: int) -> str:
    if len(spare) == bits:
        return "not needed in this build"
    runs = [[bit for _, bit in run] for _, run in groupby(enumerate(sorted(spare)), lambda pair: pair[1] - pair[0])]
    return "not needed: " + ", ".join(f"[{run[-1]}:{run[0]}]" if run[1:] else f"[{run[0]}]" for run in reversed(runs))
