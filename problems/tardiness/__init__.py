"""Total weighted tardiness on one machine."""
