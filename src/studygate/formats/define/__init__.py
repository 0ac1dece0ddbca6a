"""define.xml: versions 1.0, 2.0 and 2.1, with Analysis Results Metadata."""
