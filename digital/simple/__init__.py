"""The hardware around a plug-in's MyHDL block, which `networks.cores.simple.SimpleCore` presents to users.

port.py       how the user declares a register or a table
build.py      the checked declarations for one capacity, and their register map
core.py       the sequencer and the table ports, in MyHDL
design.py     all that as a `Design`
program.py    the bus scripts, and what their replies should be
"""
