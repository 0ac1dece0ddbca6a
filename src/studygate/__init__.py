"""Checks clinical-trial data against the rules of NMPA, PMDA and FDA."""
