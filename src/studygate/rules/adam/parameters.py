"""Parameters, and the categories, criteria and ranges that describe their values."""

from studygate.model import patterns
from studygate.model.numbers import parse_number
from studygate.rules.adam.shapes import fitting, jointly, rests_on, uniform
from studygate.rules.vocabulary import (
    Dataset,
    Flagged,
    Place,
    Results,
    Study,
    Text,
    above,
    blank,
    expect,
    filled,
    frames,
    pattern,
    present,
    required,
    rule,
    satisfies,
    subject,
)

subject("ADaM parameters", "ADaM 参数")

_PARAMETER = ("PARAMCD", "STUDYID?")
_SHIFT_ENDS = {
    "BASE": "AVAL",
    "BASEC": "AVALC",
    "BASECATy": "AVALCATy",
    "BNRIND": "ANRIND",
    "ByIND": "AyIND",
    "BTOXGR": "ATOXGR",
    "BTOXGRL": "ATOXGRL",
    "BTOXGRH": "ATOXGRH",
}

pattern(
    "AD0143",
    "PARAMCD",
    r"[A-Z_][A-Z0-9_]{0,7}",
    Text(
        "a name of up to 8 capital letters, digits and underscores that starts with no digit",
        "由大写字母、数字和下划线组成、不以数字开头且不超过 8 个字符的名称",
    ),
)
expect(
    "AD0148",
    satisfies(
        "PARAMN",
        lambda text: parse_number(text).is_integer(),
        Text("is a whole number", "是整数"),
        Text("is not a whole number", "不是整数"),
    ),
    remedy=Text("Number the parameters with integers.", "请用整数为参数编号。"),
)
uniform("AD0123", "PARAMTYP", within=_PARAMETER, blank_counts=True)
uniform("AD0124", "PARCATy", within=_PARAMETER, blank_counts=True)

with jointly(
    "AD0221",
    """One value of a parameter falls into more than one category.
    Derive a category such as AVALCATy from the value alone. For anything else, use CRITy or MCRITy.

    同一参数的同一取值被归入了多个分类。
    AVALCATy 等分类变量只能由对应的值决定；如还取决于其他变量，请使用 CRITy 或 MCRITy。
    """,
) as ids:
    for value in ("AVAL", "BASE", "CHG", "PCHG", "BCHG"):
        uniform(ids, f"{value}CATy", within=(value, *_PARAMETER))
    uniform(ids, "AVALCATy", within=("AVALC", *_PARAMETER), when=blank("AVAL?"))
    uniform(ids, "BASECATy", within=("BASEC", *_PARAMETER), when=blank("BASE?"))

present("AD0156", "CRITy", beside="CRITyFL")
present("AD0157", "CRITyFL", beside="CRITy")
required("AD0137", "CRITy", when=filled("CRITyFL"))
uniform("AD0151", "CRITy", within=_PARAMETER)

present("AD0337", "MCRITy", beside="MCRITyML")
present("AD0338", "MCRITyML", beside="MCRITy")
required("AD0339", "MCRITy", when=filled("MCRITyML"))

present("AD0352", ["AyLO", "AyHI", "AyLOC", "AyHIC"], beside="AyIND")

rests_on("AD0401", "ATOXDSCL", "AVAL?", "ATOXGRL?")
rests_on("AD0402", "ATOXDSCH", "AVAL?", "ATOXGRH?")
uniform("AD0403", "ATOXDSCL", within=["USUBJID", "PARAMCD"])
uniform("AD0405", "ATOXDSCH", within=["USUBJID", "PARAMCD"])


@rule("AD0162")
def range_upside_down(data: Dataset, study: Study) -> Results:
    """A lower limit (*LO) is above its upper limit (*HI).
    Check whether the two were swapped, or are in different units.

    下限（*LO）大于对应的上限（*HI）。
    请检查两者是否写反，或单位是否一致。
    """
    for frame in frames(data, study, ["*LO"]):
        # A value's ratio to the lower limit is the greater of its two ratios.
        if frame.has("*HI") and not patterns.fits_any(frame.name("*LO"), ["*R2AyLO"]):
            yield Flagged(above("*LO", "*HI").meets(frame), frame["*LO"], frame["*HI"])


@rule("AD0492")
def shift_of_nothing(data: Dataset, study: Study) -> Results:
    """The dataset has SHIFTy but no pair of a baseline and an analysis variable to shift between.
    Add the pair that the shift was derived from, such as BNRIND and ANRIND.

    数据集中有 SHIFTy，但没有可用于衍生它的成对的基线变量和分析变量。
    请添加衍生该变量所用的一对变量，如 BNRIND 和 ANRIND。
    """
    shifts = fitting(data, "SHIFTy")
    if shifts and not any(
        all(map(frame.has, pair))
        for pair in _SHIFT_ENDS.items()
        for frame in frames(data, study, pair)
    ):
        yield from map(Place, shifts)
