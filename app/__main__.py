"""Makes `python -m hopsched` run the `hopsched` program."""

from hopsched.cli import main

main()
