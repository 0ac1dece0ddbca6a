"""From what the rules flag to a verdict: new or existing, waived or not."""
