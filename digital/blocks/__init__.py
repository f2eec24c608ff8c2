"""Small convertible blocks that any core can use."""
