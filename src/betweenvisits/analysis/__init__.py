"""The Python API for analysts, whose names are offered by `import betweenvisits`."""
