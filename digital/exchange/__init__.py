"""The exchange core. It has adders, comparators and memories, and no multiplier. Every number is unsigned."""
