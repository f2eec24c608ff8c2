"""What all digital cores share: their protocol, where they run, and their cross-check.

A core is a digital design that runs a network on an FPGA.
"""
