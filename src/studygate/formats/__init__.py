"""Readers for each file format, and the XPT writer."""
