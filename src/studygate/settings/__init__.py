"""Reading studygate.toml."""
