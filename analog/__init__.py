"""The penalty networks as circuits of capacitors, resistors and amplifiers. All values are in SI units.

`circuit.Circuit` is the interface, which `array/` and `successor/` implement. Everything else works with any circuit.
"""
