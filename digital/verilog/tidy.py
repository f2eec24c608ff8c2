"""Clean up MyHDL's Verilog line by line, so that Verilator's lint passes with every warning enabled."""

import re
from itertools import groupby

from hopsched.digital.verilog.syntax import INTEGER_BITS, constant, parse
from hopsched.digital.verilog.widths import Declared, Widths

_DECLARATION = re.compile(
    r"\s*(?P<kind>input|output|reg|wire|integer) (?P<signed>signed )?(?:\[(?P<top_bit>.+?):0\] )?"
    r"(?P<name>\w+)(?: \[0:(?P<last_word>.+)\])?;"
)
_BLOCK_START = re.compile(r"always .* begin: \w+")
_CONDITION = re.compile(r"(?P<before>\s*(?:else )?(?P<keyword>if|case) )\((?P<expression>.*)\)(?P<after>(?: begin)?)")
_ASSIGNMENT = re.compile(
    r"(?P<before>\s*(?:assign |\w+: )?)(?P<target>\w+(?:\[.*?\])?) (?P<operator><?=) (?P<value>.*);"
)
_WAIVER = "/* verilator lint_off UNUSEDSIGNAL */ {declaration} /* verilator lint_on UNUSEDSIGNAL */ // {comment}"
# A process with this ending is a deliberate copy of a register, which synthesis must not merge with the others.
_KEEP_SUFFIX = "_kept_copy"


def tidy(verilog: str) -> str:
    """Return a module with the same logic, but with explicit widths in every expression.

    Each signal with bits that nothing reads gets a lint waiver of its own, with a comment that names those bits.
    """
    module = _TidyModule()
    for line in verilog.splitlines():
        module.add(line)
    return module.finish()


class _TidyModule:
    """The output so far. A declaration's waiver is added when its scope ends, once all its uses are known."""

    def __init__(self) -> None:
        self._widths = Widths()
        self._lines: list[str] = []
        self._declaration_lines: dict[str, int] = {}  # for each name in scope, its index in `_lines`
        self._exempt: set[str] = set()  # names in scope that never need a waiver: outputs and integers
        self._block_variables: list[str] | None = None  # the open `always` block's variables, or None outside one

    def add(self, line: str) -> None:
        if declaration := _DECLARATION.fullmatch(line):
            self._declare(declaration)
        elif _BLOCK_START.fullmatch(line):
            self._block_variables = []
            if line.endswith(_KEEP_SUFFIX):
                line = f"(* keep *) {line}"
        elif line == "end":
            for name in self._block_variables or []:
                self._end_scope(name)
            self._block_variables = None
        else:
            line = _with_explicit_widths(line, self._widths)
        follows_text = bool(self._lines and self._lines[-1])
        if line or follows_text:  # at most one blank line in a row
            self._lines.append(line)

    def finish(self) -> str:
        for name in list(self._declaration_lines):
            self._end_scope(name)
        return "\n".join(self._lines) + "\n"

    def _declare(self, declaration: re.Match[str]) -> None:
        name = declaration["name"]
        if self._block_variables is not None:
            if name in self._declaration_lines:
                raise ValueError(f"the variable {name} hides a signal; rename one of them")
            self._block_variables.append(name)
        words = _length(declaration["last_word"])
        if declaration["kind"] == "integer":
            self._widths.declared[name] = Declared(INTEGER_BITS, signed=True, words=words)
        else:
            bits = _length(declaration["top_bit"]) or 1
            self._widths.declared[name] = Declared(bits, signed=bool(declaration["signed"]), words=words)
        self._declaration_lines[name] = len(self._lines)
        if declaration["kind"] in ("output", "integer"):
            self._exempt.add(name)

    def _end_scope(self, name: str) -> None:
        """Forget a name, and add a waiver to its declaration if it has unused bits."""
        line_index = self._declaration_lines.pop(name)
        bits = self._widths.declared[name].bits
        unused = set(range(bits)) - self._widths.used.pop(name, set())
        if name in self._exempt:
            self._exempt.remove(name)
        elif unused:
            line = self._lines[line_index]
            declaration = line.lstrip()
            indent = line.removesuffix(declaration)
            comment = _describe_unused(unused, bits)
            self._lines[line_index] = indent + _WAIVER.format(declaration=declaration, comment=comment)


def _with_explicit_widths(line: str, widths: Widths) -> str:
    """Rewrite an `if`, a `case` or an assignment. Any other line stays as it is."""
    if match := _CONDITION.fullmatch(line):
        node = parse(match["expression"])
        text = widths.condition(node) if match["keyword"] == "if" else widths.self_determined(node)
        return f"{match['before']}({_without_outer_brackets(text)}){match['after']}"
    if match := _ASSIGNMENT.fullmatch(line):
        target, value = widths.assignment(parse(match["target"]), parse(match["value"]))
        return f"{match['before']}{target} {match['operator']} {_without_outer_brackets(value)};"
    return line


def _without_outer_brackets(text: str) -> str:
    # `Widths` brackets every operation, so an opening bracket at the start always matches the last character.
    return text[1:-1] if text.startswith("(") else text


def _length(last_index: str | None) -> int:
    """Return the length of a range from 0 to `last_index`, or 0 if there is no range."""
    if last_index is None:
        return 0
    return (constant(parse(last_index)) or 0) + 1


def _describe_unused(unused: set[int], bits: int) -> str:
    """Return a waiver's comment, such as `not needed: [31:8], [0]`."""
    if len(unused) == bits:
        return "not needed in this build"
    ranges = []
    for is_unused, group in groupby(reversed(range(bits)), key=lambda bit: bit in unused):
        if is_unused:
            run = list(group)
            ranges.append(f"[{run[0]}:{run[-1]}]" if len(run) > 1 else f"[{run[0]}]")
    return "not needed: " + ", ".join(ranges)
