"""Rules on analysis data."""
