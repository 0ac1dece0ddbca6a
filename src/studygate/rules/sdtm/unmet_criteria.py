"""IE holds only the criteria that a subject did not satisfy."""

from studygate.rules.sdtm.record_conditions import no, same_term, yes
from studygate.rules.vocabulary import Text, equals, expect, filled, subject

subject("Criteria not met", "未满足的入排标准")

_ONLY_EXCEPTIONS = Text(
    "Remove the record if the subject satisfied the criterion. Otherwise correct the result.",
    "若受试者符合该条入排要求，请删除此记录；否则请更正结果。",
)

expect(
    "SD0085",
    same_term("IESTRESC", "IEORRES"),
    when=filled("IESTRESC"),
    problem=Text("IESTRESC differs from IEORRES.", "IESTRESC 与 IEORRES 不一致。"),
)
expect("SD1045", yes("IESTRESC"), when=equals("IECAT", "EXCLUSION"), remedy=_ONLY_EXCEPTIONS)
expect("SD1046", no("IESTRESC"), when=equals("IECAT", "INCLUSION"), remedy=_ONLY_EXCEPTIONS)
