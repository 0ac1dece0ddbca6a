"""Each subject has one baseline record for a parameter, and the baseline variables repeat it."""

import numpy as np

from studygate.model.grouping import group_ids
from studygate.rules.adam.shapes import DEVICE_BDS, called_for, yes
from studygate.rules.vocabulary import (
    BDS,
    Flagged,
    Frame,
    Results,
    Text,
    blank,
    expect,
    filled,
    present,
    same,
    shape,
    subject,
    unique,
    worded,
)

subject("ADaM baselines", "ADaM 基线")

_IS_BASELINE = yes("ABLFL")
_HAS_BASE = filled("BASE", "BASEC")
_OF_SUBJECT = ("USUBJID", "PARAMCD", "SPDEVID?")
_OF_DEVICE = ("SPDEVID", "PARAMCD", "USUBJID?")
_KEEP_ONE = Text(
    "Flag one record as the baseline, or tell several baselines apart with BASETYPE.",
    "请只将一条记录标记为基线；如有多种基线定义，请用 BASETYPE 区分。",
)
_NO_BASELINE = worded("""BASE or BASEC is filled, but the parameter has no baseline record.
    Set ABLFL to Y on the record that BASE or BASEC was taken from.

    BASE 或 BASEC 有值，但该参数下没有基线记录。
    请在 BASE 或 BASEC 所取自的记录上将 ABLFL 设为 Y。""")


def _without_baseline(frame: Frame) -> Results:
    is_baseline, has_base = _IS_BASELINE.meets(frame), _HAS_BASE.meets(frame)
    keys = [frame["PARAMCD"], *frame.columns(["USUBJID", "SPDEVID"])]
    groups, count = group_ids(keys)
    covered = np.zeros(count, dtype=np.bool_)
    covered[groups[is_baseline]] = True
    yield Flagged(has_base & ~covered.take(groups), *frame.columns(_HAS_BASE.names), *keys)


def repeats_at_baseline(ids: str, baseline: str, analysis: str) -> None:
    """On the baseline record, a filled baseline variable equals its analysis variable."""
    expect(
        ids,
        same(baseline, analysis),
        when=_IS_BASELINE & filled(baseline),
        problem=Text(
            f"{baseline} differs from {analysis} on the baseline record.",
            f"基线记录的 {baseline} 与 {analysis} 不一致。",
        ),
        remedy=Text(
            f"Take {baseline} from the record where ABLFL is Y, or move the flag.",
            f"请从 ABLFL 为 Y 的记录取 {baseline}，或更正基线标帜。",
        ),
    )


called_for("AD0127A", "ABLFL", by=["BASE", "BASEC"])
shape("AD0127", (), _without_baseline, _NO_BASELINE, on=BDS - DEVICE_BDS)
shape("AD0691", (), _without_baseline, _NO_BASELINE)

unique(
    "AD0154",
    [*_OF_SUBJECT, "BASETYPE?"],
    when=_IS_BASELINE,
    on=BDS - DEVICE_BDS,
    problem=Text(
        "The subject has more than one baseline record for this PARAMCD and BASETYPE.",
        "该受试者在同一 PARAMCD 和 BASETYPE 下有多条基线记录。",
    ),
    remedy=_KEEP_ONE,
)
unique(
    "AD0153",
    _OF_SUBJECT[:2],
    when=_IS_BASELINE & blank("BASETYPE"),
    problem=Text(
        "The subject has several baseline records for this PARAMCD, and BASETYPE is blank.",
        "该受试者在同一 PARAMCD 下有多条基线记录，且 BASETYPE 为空。",
    ),
    remedy=_KEEP_ONE,
)
unique("AD0696", [*_OF_DEVICE, "BASETYPE?"], when=_IS_BASELINE, remedy=_KEEP_ONE)

repeats_at_baseline("AD0152", "BASE", "AVAL")
repeats_at_baseline("AD0165", "BTOXGR", "ATOXGR")
repeats_at_baseline("AD0168", "BNRIND", "ANRIND")
repeats_at_baseline("AD0353", "ByIND", "AyIND")

present("AD0163", "ATOXGR", beside="BTOXGR")
present("AD0164", "ABLFL", beside="BTOXGR")
present("AD0166", "ANRIND", beside="BNRIND")
present("AD0167", "ABLFL", beside="BNRIND")
