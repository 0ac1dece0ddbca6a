"""Disposition events and protocol milestones."""

from studygate.rules.sdtm.record_conditions import same_term
from studygate.rules.vocabulary import Text, empty, equals, expect, required, subject, unique

subject("Disposition", "受试者处置")

_DISPOSITION = equals("DSCAT", "DISPOSITION EVENT")
_MILESTONE = equals("DSCAT", "PROTOCOL MILESTONE")
_ONE_REASON = Text(
    "Keep the primary reason in DS, and move the others to SUPPDS.",
    "请在 DS 中只保留主要原因，其余原因移至 SUPPDS。",
)

required(
    "SD1035",
    "DSCAT",
    remedy=Text(
        "Say whether the record is a DISPOSITION EVENT, a PROTOCOL MILESTONE or an OTHER EVENT.",
        "请注明该记录属于 DISPOSITION EVENT、PROTOCOL MILESTONE 还是 OTHER EVENT。",
    ),
)
expect("SD1314", equals("DSDECOD", "COMPLETED"), when=equals("DSTERM", "COMPLETED"))

required("SD1313", "EPOCH", when=_DISPOSITION)
unique("SD1290", ("USUBJID", "EPOCH"), when=_DISPOSITION, remedy=_ONE_REASON)
unique("SD1367", ("USUBJID", "DSSCAT?", "EPOCH"), when=_DISPOSITION, remedy=_ONE_REASON)

empty("SD1105", "EPOCH", when=_MILESTONE)
expect("SD1315", same_term("DSDECOD", "DSTERM"), when=_MILESTONE)
