"""`python -m eigenbook`."""

from eigenbook.cli import main

main()
