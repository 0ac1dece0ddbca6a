"""GATE-01, an invented trial of an invented drug. Its dictionary codes are made up too."""
