"""`python -m hopsched`."""

from hopsched.cli import main

main()
