"""A study's HTML report: its templates, its plots, and the function that renders them."""
