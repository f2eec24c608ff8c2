"""Small convertible blocks that any core can use. Every number on a wire is signed."""
