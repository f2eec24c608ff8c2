"""Limits on the size of the input. Each is checked before the memory that it guards is allocated."""

MAX_BYTES = 100_000_000  # size of a file
MAX_UNPACKED_BYTES = 500_000_000  # size of an unzipped workbook, whose XML takes about 50 bytes per cell
MAX_VALUES = 10_000_000  # numbers, words or cells in a file
MAX_DEPTH = 100  # nesting of lists and objects in JSON
MAX_LINKS = 20_000_000  # tasks times machines in a task graph
MAX_SHOP_MACHINES = 1_000_000  # machines in a job shop
