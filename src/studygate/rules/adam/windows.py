"""Analysis windows, time points and relative times."""

from studygate.rules.adam.shapes import all_or_none, rests_on
from studygate.rules.vocabulary import Dataset, Place, Results, Study, present, rule, subject

subject("ADaM analysis windows", "ADaM 分析窗口")

present("AD0111", "ARELTMU", beside="ARELTM")
present("AD0113", "ARELTM", beside="ARELTMU")
all_or_none("AD0112", "ARELTM", "ARELTMU")
all_or_none("AD0115", "ATPT", "ATPTREF")

present("AD0158", "AWTARGET", beside="AWTDIFF")
rests_on("AD0159", "AWTDIFF", "AWTARGET?", ["ADY?", "ARELTM?"])
rests_on("AD0161", "AWU", ["AWLO", "AWHI"])


@rule("AD0160")
def unit_without_window(data: Dataset, study: Study) -> Results:
    """The dataset has AWU but nothing that it is the unit of.
    Add AWLO and AWHI, or drop AWU. Since ADaMIG 1.2, AWTARGET or AWTDIFF will do.

    数据集中有 AWU，但没有以它为单位的变量。
    请添加 AWLO 和 AWHI，或删除 AWU。ADaMIG 1.2 起，有 AWTARGET 或 AWTDIFF 亦可。
    """
    also = ("AWTARGET", "AWTDIFF") if study.standard.since("1.2") else ()
    if data.has("AWU") and not data.having("AWLO", "AWHI", *also):
        yield Place("AWU")
