"""A study's HTML report and its plots."""
