"""Rules on tabulation data: SDTM, and SEND where a rule serves both."""
