"""A company's own rules, from the settings and from Python files."""
