"""A response leads to its measurements in TR, and a measurement to its tumor in TU."""

from studygate.rules.vocabulary import Text, found_in, subject

subject("Tumor links", "肿瘤域之间的关联")


def linked(ids: str, name: str, target: str) -> None:
    source = target[:2]
    problem = Text(
        f"{name} matches no {target} of this subject in {source}.",
        f"{name} 与该受试者在 {source} 中的任何 {target} 都不匹配。",
    )
    remedy = Text(
        f"Correct the link, or add the record to {source}.",
        f"请更正该关联标识，或在 {source} 中补充相应记录。",
    )
    found_in(
        ids, ("USUBJID", name), source, called=("USUBJID", target), problem=problem, remedy=remedy
    )


linked("SD1336", "TRLNKID", "TULNKID")
linked("SD1337", "RSLNKID", "TRLNKID")
linked("SD1338", "RSLNKGRP", "TRLNKGRP")
