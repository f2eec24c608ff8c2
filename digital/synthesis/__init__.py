"""A design's resource use and clock rate on an FPGA.

`route.py` measures them with Yosys and nextpnr, and `estimate.py` predicts them without any tool.
"""
