"""Which parameters the trial summary must have."""

import numpy as np

from studygate.model.column import Mask
from studygate.rules.sdtm.trial_conditions import trial_says
from studygate.rules.sdtm.trial_summary_shapes import (
    TS,
    parameter_required,
    single,
    value_required,
)
from studygate.rules.vocabulary import (
    Dataset,
    Frame,
    Place,
    Results,
    Study,
    Text,
    condition,
    rule,
    subject,
)

subject("Trial summary parameters", "试验概要参数")

# FDA rejects a submission without these.
parameter_required("SD2232", "SSTDTC", "the study's start date", "研究开始日期")
parameter_required("SE2218", "STSTDTC", "the study's start date", "研究开始日期")

parameter_required("SD2234", "ACTSUB", "how many subjects took part", "实际受试者例数")
parameter_required("SD2225", "ADAPT", "whether the design is adaptive", "是否为适应性设计")
parameter_required("SD2201", "ADDON", "whether treatment is an add-on", "是否为加载治疗")
parameter_required("SD2202", "AGEMAX", "the upper age limit", "年龄上限")
parameter_required("SD2203", "AGEMIN", "the lower age limit", "年龄下限")
parameter_required("SD2227", "DCUTDESC", "what the data cut is for", "数据截止的用途")
parameter_required("SD2226", "DCUTDTC", "the date of the data cut", "数据截止日期")
parameter_required("SD2224", "FCNTRY", "each country planned for sites", "中心计划所在的国家或地区")
parameter_required("SD2235", "HLTSUBJI", "whether the subjects are healthy", "是否为健康受试者")
parameter_required("SD2204", "LENGTH", "how long a subject takes part", "每例受试者的试验时长")
parameter_required("SD2229", "NARMS", "how many arms are planned", "计划的分组数")
parameter_required("SD2217", "OBJPRIM", "the primary objective", "主要目的")
parameter_required("SD2222", "OUTMSPRI", "the primary endpoint", "主要终点")
parameter_required("SD2205", "PLANSUB", "how many subjects are planned", "计划受试者例数")
parameter_required("SD2206", "RANDOM", "whether the trial is randomized", "是否随机")
parameter_required("SD2221", "REGID", "the trial's number in a registry", "试验登记号")
parameter_required("SD2233", "SENDTC", "the study's end date", "研究结束日期")
parameter_required("SD2207", "SEXPOP", "which sexes may take part", "受试者的性别范围")
parameter_required("SD2218", "SPONSOR", "the sponsor's name", "申办者名称")
parameter_required("SD2208", "STOPRULE", "the stopping rules, or NONE", "终止规则（没有则填 NONE）")
parameter_required("SD2230", "STYPE", "the kind of study", "研究类型")
parameter_required("SD2209", "TBLIND", "how the trial is blinded", "盲法")
parameter_required("SD2210", "TCNTRL", "the kind of control", "对照类型")
parameter_required("SD2213", "TITLE", "the protocol's title", "方案标题")
parameter_required("SD2214", "TPHASE", "the phase", "试验分期")
parameter_required("SD2215", "TTYPE", "what the trial studies, such as safety", "试验类型")

# FDA's Technical Conformance Guide asks for these too.
parameter_required("SD2273", "EXTTIND", "whether this is an extension trial", "是否为延长期试验")
parameter_required("SD2274", "NCOHORT", "how many cohorts there are", "队列数")
parameter_required("SD2275", "OBJSEC", "a secondary objective", "次要目的")
parameter_required("SD2287", "ONGOSIND", "whether the study is ongoing", "研究是否仍在进行")
parameter_required(
    "SD2276", "PDPSTIND", "whether this is a pediatric postmarket study", "是否为儿科上市后研究"
)
parameter_required("SD2277", "PDSTIND", "whether this is a pediatric study", "是否为儿科研究")
parameter_required(
    "SD2278", "PIPIND", "whether a pediatric investigation plan covers it", "是否属于儿科研究计划"
)
parameter_required("SD2279", "RDIND", "whether the disease is rare", "是否为罕见病")
parameter_required("SD2280", "SDTIGVER", "the version of SDTMIG", "所用的 SDTMIG 版本")
parameter_required("SD2281", "SDTMVER", "the version of SDTM", "所用的 SDTM 版本")
parameter_required("SD2282", "THERAREA", "the therapeutic area", "治疗领域")

_WITHOUT_A_SUBSTANCE = frozenset(
    ("BEHAVIORAL THERAPY", "DEVICE", "DIAGNOSTIC TEST", "PROCEDURE", "RADIATION")
)


def _values(ts: Dataset, code: str) -> frozenset[str]:
    return ts["TSVAL"].take(ts["TSPARMCD"].holds(code)).distinct


def _may_be_a_substance(frame: Frame) -> Mask:
    kinds = _values(frame.data, "INTTYPE")
    return np.full(len(frame.data), not kinds or not kinds <= _WITHOUT_A_SUBSTANCE)


def _has_one_treatment(frame: Frame) -> Mask:
    return np.full(len(frame.data), len(_values(frame.data, "TRT")) == 1)


INTERVENTIONAL = trial_says("STYPE", "INTERVENTIONAL")
ADD_ON = trial_says("ADDON", "Y")
PATIENTS = trial_says("HLTSUBJI", "N")
SUBSTANCE = condition(
    (),
    _may_be_a_substance,
    Text("INTTYPE does not rule out a drug", "INTTYPE 未排除药物"),
    Text("INTTYPE rules out a drug", "INTTYPE 排除了药物"),
)
ONE_TREATMENT = condition(
    (),
    _has_one_treatment,
    Text("TRT names one treatment", "TRT 只有一种试验治疗"),
    Text("TRT does not name exactly one treatment", "TRT 不是恰好一种试验治疗"),
)

parameter_required("SD2216", "CURTRT", "the treatment that is added to", "基础治疗", when=ADD_ON)
parameter_required("SD2211", "TDIGRP", "the subjects' diagnosis", "受试者的诊断", when=PATIENTS)
parameter_required("SD2228", "INTMODEL", "the trial's design", "干预模型", when=INTERVENTIONAL)
parameter_required("SD2231", "INTTYPE", "the kind of treatment", "干预类型", when=INTERVENTIONAL)
parameter_required("SD2212", "TINDTP", "the treatment's intent", "治疗意图", when=INTERVENTIONAL)
parameter_required("SD2219", "TRT", "the treatment under study", "试验治疗", when=INTERVENTIONAL)
parameter_required(
    "SD2223", "PCLAS", "the pharmacologic class", "药理学分类", when=INTERVENTIONAL & SUBSTANCE
)
parameter_required(
    "CG0281",
    "RANDQT",
    "the share of subjects planned for that treatment",
    "计划接受该治疗的受试者比例",
    when=ONE_TREATMENT,
)

value_required("SD1308", "CURTRT", when=ADD_ON)
value_required("SD1307", "TDIGRP", when=PATIENTS)
value_required("SD1310", "INTMODEL", when=INTERVENTIONAL)
value_required("SD1311", "INTTYPE", when=INTERVENTIONAL)
value_required("SD1312", "PCLAS", when=INTERVENTIONAL)
value_required("SD1309", "TRT", when=INTERVENTIONAL)


@rule("SD1306", on=TS)
def diagnosis_of_healthy_subjects(ts: Dataset, study: Study) -> Results:
    """TS has HLTSUBJI = Y, but no TDIGRP record that says there is no diagnosis.
    Give TDIGRP a blank TSVAL, with NA in TSVALNF.

    TS 中 HLTSUBJI 为 Y，但没有表明无诊断的 TDIGRP 记录。
    请将 TDIGRP 的 TSVAL 置空，并在 TSVALNF 中填 NA。
    """
    no_diagnosis = ts["TSPARMCD"].holds("TDIGRP") & ts["TSVAL"].holds("", "HEALTHY SUBJECTS")
    if trial_says("HLTSUBJI", "Y").meets(Frame(ts, study)).any() and not no_diagnosis.any():
        yield Place("TSPARMCD", values=["TDIGRP"])


single("SD1214", "ADDON")
single("SD1216", "AGEMAX")
single("SD1218", "AGEMIN")
single("SD1220", "LENGTH")
single("SD1227", "NARMS")
single("SD1222", "PLANSUB")
single("SD1224", "RANDOM")
single("SD1225", "SEXPOP")
