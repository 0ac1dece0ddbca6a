"""Disposition events and protocol milestones."""

from studygate.rules.vocabulary import Text, empty, equals, expect, required, same, subject, unique

subject("Disposition", "受试者处置")

_DISPOSITION = equals("DSCAT", "DISPOSITION EVENT")
_MILESTONE = equals("DSCAT", "PROTOCOL MILESTONE")
_ONE_REASON = Text(
    "Keep the primary reason in DS, and move the others to SUPPDS.",
    "请在 DS 中只保留主要原因，其余原因移至 SUPPDS。",
)

required("SD1035", "DSCAT")
expect("SD1314", equals("DSDECOD", "COMPLETED"), when=equals("DSTERM", "COMPLETED"))

required("SD1313", "EPOCH", when=_DISPOSITION)
unique("SD1290", ("USUBJID", "EPOCH"), when=_DISPOSITION, remedy=_ONE_REASON)
unique("SD1367", ("USUBJID", "DSSCAT?", "EPOCH"), when=_DISPOSITION, remedy=_ONE_REASON)

empty("SD1105", "EPOCH", when=_MILESTONE)
expect("SD1315", same("DSDECOD", "DSTERM"), when=_MILESTONE)
