"""Which rules each agency runs, under which ID and severity."""
