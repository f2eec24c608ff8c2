"""Utilities that every layer uses: files, external programs, kernel compilation, progress reports and units."""
