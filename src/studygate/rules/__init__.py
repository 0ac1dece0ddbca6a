"""The checks. A rule knows no agency, severity or report."""
