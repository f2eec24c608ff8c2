"""Conversion of a design from MyHDL to Verilog that passes a linter.

`convert.py` runs MyHDL's converter. `tidy.py` then goes through its output line by line, `syntax.py` parses each
expression, and `widths.py` writes it again with explicit widths, with the help of `wiring.py`.
"""
