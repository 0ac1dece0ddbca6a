"""The forms that values in the trial's design and summary must have."""

import math
from collections.abc import Callable
from functools import cache
from typing import NamedTuple, Unpack

from studygate.model.column import Mask
from studygate.model.numbers import parse_number
from studygate.rules.vocabulary import Flagged, Frame, Options, Results, Text, Wording, shape
from studygate.rules.vocabulary.conditions import translated
from studygate.rules.vocabulary.iso8601 import parse_datetime, parse_duration
from studygate.standards.shipped import shipped_releases

_MISFIT = Text("{name} is not {form}.", "{name} 不是{form}。")


class Form(NamedTuple):
    fits: Callable[[str], object]
    name: Text
    remedy: Text
    translatable: bool = False
    """A Chinese package may have Chinese in place of the term."""

    def misfits(self, frame: Frame, name: str) -> Mask:
        rows = frame[name].test(lambda text: not self.fits(text))
        return rows & ~translated(frame, frame[name]) if self.translatable else rows


def has_form(ids: str, name: str, form: Form, **options: Unpack[Options]) -> None:
    """A filled value must have the form."""

    def check(frame: Frame) -> Results:
        yield Flagged(form.misfits(frame, name), name)

    wording = Wording(_MISFIT.fill(name=name, form=form.name), form.remedy)
    shape(ids, (name,), check, wording, **options)


def _is_length_of_time(text: str) -> bool:
    return not text.startswith("-") and parse_duration(text) is not None


def is_whole_date(text: str) -> bool:
    parts = parse_datetime(text)
    return parts is not None and None not in parts[:3]


# GENC is ISO 3166-1, except that it divides four entries and adds places that have no ISO code.
_ISO_ONLY = "ALA PSE SJM UMI"
_GENC_ONLY = (
    "CPT DGA XAC XBI XBK XCS XEU XGL XGZ XHO XJA XJM XJN XJV "
    "XKR XKS XMW XNV XPL XPR XQZ XSP XSV XTR XWB XWK XXD"
)


@cache
def _country_codes() -> frozenset[str]:
    """CDISC's early releases list ISO's codes, which have not changed since."""
    iso = next(filter(None, (r.get("COUNTRY") for r in shipped_releases("SDTM").values())))
    return frozenset(iso.terms).difference(_ISO_ONLY.split()).union(_GENC_ONLY.split())


NULL_FLAVORS = {
    "ASKU": "ASKED BUT UNKNOWN",
    "DER": "DERIVED",
    "INV": "INVALID",
    "MSK": "MASKED",
    "NA": "NOT APPLICABLE",
    "NASK": "NOT ASKED",
    "NAV": "TEMPORARILY UNAVAILABLE",
    "NI": "NO INFORMATION",
    "NINF": "NEGATIVE INFINITY",
    "OTH": "OTHER",
    "PINF": "POSITIVE INFINITY",
    "QS": "SUFFICIENT QUANTITY",
    "TRC": "TRACE",
    "UNC": "UNENCODED",
    "UNK": "UNKNOWN",
}
"""ISO 21090's codes, with their names."""

_DURATION = Text("an ISO 8601 duration", " ISO 8601 时长")
_AS_DATE = Text("Write it as YYYY-MM-DD.", "请按 YYYY-MM-DD 格式填写。")

DURATION = Form(
    _is_length_of_time,
    _DURATION,
    Text("Write it like P26W or P18M.", "请按 P26W、P18M 的形式填写。"),
)
LOWEST_AGE = DURATION._replace(
    remedy=Text(
        "Write it like P18Y, or P0Y if there is no lower limit.",
        "请按 P18Y 的形式填写；没有年龄下限时填 P0Y。",
    )
)
HIGHEST_AGE = DURATION._replace(
    remedy=Text(
        "Write it like P80Y. With no upper limit, leave TSVAL blank and put PINF in TSVALNF.",
        "请按 P80Y 的形式填写；没有年龄上限时将 TSVAL 置空，并在 TSVALNF 中填 PINF。",
    )
)
OFFSET = Form(
    lambda text: text == "0" or _is_length_of_time(text),
    Text("0 or a positive ISO 8601 duration", " 0 或正的 ISO 8601 时长"),
    Text("Write it like P0D or P8W.", "请按 P0D、P8W 的形式填写。"),
)
DATE = Form(parse_datetime, Text("an ISO 8601 date", " ISO 8601 日期"), _AS_DATE)
WHOLE_DATE = Form(
    is_whole_date, Text("a date with year, month and day", "含年、月、日的完整日期"), _AS_DATE
)
NUMBER = Form(
    lambda text: math.isfinite(parse_number(text)),
    Text("a number", "数值"),
    Text("Give one number, without words or a range.", "请只填写一个数值，不要带文字或范围。"),
)
WHOLE_NUMBER = Form(
    lambda text: parse_number(text).is_integer(),
    Text("a whole number", "整数"),
    Text("Count 1, 2, 3 and so on.", "请按 1、2、3 依次编号。"),
)
SHARE = Form(
    lambda text: 0 < parse_number(text) <= 1,
    Text("a number above 0 and at most 1", "大于 0 且不超过 1 的数值"),
    Text(
        "Give the share of subjects planned for the investigational treatment: 0.67 for 2:1.",
        "请填写计划接受试验治疗的受试者比例，如 2:1 随机时填 0.67。",
    ),
)
YES_OR_NO = Form(
    lambda text: text in ("Y", "N"),
    Text("Y or N", " Y 或 N"),
    Text("Answer with Y or N.", "请填写 Y 或 N。"),
    translatable=True,
)
COUNTRY = Form(
    lambda text: text in _country_codes(),
    Text("a country code of GENC", " GENC 国家或地区代码"),
    Text(
        "Use the three-letter code, such as CHN, JPN or USA. GENC has nearly all of ISO 3166-1.",
        "请使用三字母代码，如 CHN、JPN、USA。GENC 与 ISO 3166-1 的代码基本一致。",
    ),
    translatable=True,
)
NULL_FLAVOR = Form(
    lambda text: text in NULL_FLAVORS,
    Text("a null flavor of ISO 21090", " ISO 21090 的空值原因代码"),
    Text(
        "Use one of its codes, such as NA, UNK, NAV or PINF.",
        "请使用其中的代码，如 NA、UNK、NAV、PINF。",
    ),
    translatable=True,
)
