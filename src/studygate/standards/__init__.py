"""CDISC's guides and terminology, and the dictionaries that users supply."""
