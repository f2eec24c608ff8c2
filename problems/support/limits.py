"""The largest input. Each limit is checked before the memory that it guards is taken."""

MAX_BYTES = 100_000_000  # of a file
MAX_UNPACKED_BYTES = 500_000_000  # of a workbook, whose XML takes about 50 bytes a cell
MAX_VALUES = 10_000_000  # numbers, words or cells in a file
MAX_DEPTH = 100  # of lists and objects in JSON
MAX_LINKS = 20_000_000  # tasks times machines
MAX_SHOP_MACHINES = 1_000_000
