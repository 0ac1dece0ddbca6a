"""Rules on define.xml itself."""
