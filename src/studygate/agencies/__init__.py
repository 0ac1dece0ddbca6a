"""The agencies' profiles: tables of IDs, scopes and severities."""
