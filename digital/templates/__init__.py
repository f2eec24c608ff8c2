"""Test benches and notes that are written beside an exported core."""
