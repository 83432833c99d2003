"""Local imitations of outside services, for the demo, tests and benchmarks."""
