"""Dates and times as the numbers that SAS stores for them."""

import datetime as dt

_EPOCH = dt.datetime(1960, 1, 1)


def sas_number(value: dt.date | dt.time | dt.timedelta) -> float:
    """Days since 1960 for a date; seconds since 1960 or since midnight for the others."""
    if isinstance(value, dt.timedelta):
        return value.total_seconds()
    if isinstance(value, dt.time):
        value = dt.datetime.combine(_EPOCH, value)
    if isinstance(value, dt.datetime):
        return (value.replace(tzinfo=None) - _EPOCH).total_seconds()
    return (value - _EPOCH.date()).days
