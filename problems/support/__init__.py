"""What every layer uses: files, outside programs, compilation and units."""
