"""Reads a line of genes, writes its value, and goes on until the input ends."""

import sys


def value(genes: list[int]) -> float:
    """How often two neighbouring bits differ."""
    return sum(left != right for left, right in zip(genes, genes[1:]))


for line in sys.stdin:
    # Without the flush, Evoscope would wait for the answer in vain.
    print(value([int(word) for word in line.split()]), flush=True)
