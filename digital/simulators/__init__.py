"""Three ways to play a script on a core. Each module has `play(design, script)`, which returns the replies."""
