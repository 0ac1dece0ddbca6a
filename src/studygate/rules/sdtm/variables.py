"""A dataset's variables against the guide and the model."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence

from studygate.model.standard import DatasetClass
from studygate.rules.sdtm.domain_model import Standing, domain_model
from studygate.rules.vocabulary import (
    ASSOCIATED_PERSONS,
    GENERAL,
    Dataset,
    Place,
    Results,
    Stored,
    Study,
    Text,
    classes,
    domains,
    rule,
    subject,
)

subject("Variables", "变量")

_ALWAYS_WELCOME = ("--DY", "--STDY", "--ENDY", "VISITDY", "EPOCH")
_NUMERIC = Text("It should be numeric.", "应为数值型。")
_CHARACTER = Text("It should be character.", "应为字符型。")
_LABEL = Text('The standard label is "{label}".', "标准标签为“{label}”。")
_GOES_AFTER = Text("It belongs after {name}.", "应位于 {name} 之后。")
_GOES_FIRST = Text("It belongs first.", "应位于最前。")


@rule("SD9999")
def class_unknown(data: Dataset, study: Study) -> Results:
    """The dataset is no standard domain and fits no general class, so few rules could check it.
    Give a custom domain a two-letter name and a topic with that prefix: --TRT, --TERM or --TESTCD.

    该数据集既非标准域，也不属于任何通用观测类，因此多数规则无法检查它。
    自定义域应以两个字母命名，并含有以此为前缀的主题变量：--TRT、--TERM 或 --TESTCD。
    """
    if data.dataset_class is DatasetClass.UNRECOGNIZED:
        yield Place()


@rule("SD0058")
def foreign_variable(data: Dataset, study: Study) -> Results:
    """The model has no such variable for this kind of dataset.
    Correct its name, move it to SUPP--, or drop it.

    SDTM 模型中此类数据集没有该变量。
    请更正变量名、将其移至 SUPP--，或删除该变量。
    """
    yield from map(Place, _standing(data, study, Standing.FOREIGN))


@rule("SD1073")
def prohibited_variable(data: Dataset, study: Study) -> Results:
    """The guide does not allow this variable in this domain.
    Drop it, and put what it holds where the guide's notes on the domain say.

    实施指南不允许在该域中使用此变量。
    请删除该变量，并按指南对该域的说明存放相应信息。
    """
    yield from map(Place, _standing(data, study, Standing.PROHIBITED))


@rule("SD1074")
def nonclinical_variable(data: Dataset, study: Study) -> Results:
    """The variable is meant for animal studies alone.
    Drop it, or move what it holds to SUPP-- under another name.

    该变量仅用于非临床研究。
    请删除该变量，或改用其他名称存入 SUPP--。
    """
    yield from map(Place, _standing(data, study, Standing.NONCLINICAL))


@rule("SD1075")
def discouraged_variable(data: Dataset, study: Study) -> Results:
    """The guide advises against this variable in this domain.
    Drop it, or explain in the reviewer's guide why the study needs it.

    实施指南不建议在该域中使用此变量。
    请删除该变量，或在数据审阅说明中解释保留的原因。
    """
    yield from map(Place, _standing(data, study, Standing.DISCOURAGED))


@rule("SD1076")
def added_variable(data: Dataset, study: Study) -> Results:
    """The variable comes from the model, and is not in the guide's table of this domain.
    That is allowed. Make sure that it is used as the model defines it.

    该变量取自 SDTM 模型，不在实施指南该域的变量表中。
    这是允许的，请确认其用法符合模型的定义。
    """
    if not domain_model(data, study.guide).is_custom:
        added, welcome = _standing(data, study, Standing.ADDED), data.having(*_ALWAYS_WELCOME)
        yield from (Place(name) for name in added if name not in welcome)


@rule("SD0055", needs=Stored.TYPES)
def wrong_type(data: Dataset, study: Study) -> Results:
    """The variable's type is not the standard's.
    Convert it.

    该变量的类型与标准不符。
    请转换变量类型。
    """
    model = domain_model(data, study.guide)
    for name, variable in data.variables.items():
        if (known := model.variable(name)) and known.numeric != variable.numeric:
            yield Place(name, detail=_NUMERIC if known.numeric else _CHARACTER)


@rule("SD0063", needs=Stored.LABELS)
def label_unlike_guide(data: Dataset, study: Study) -> Results:
    """The variable's label is not the guide's.
    Use the guide's label, letter for letter.

    该变量的标签与实施指南不一致。
    请逐字使用指南中的标签。
    """
    yield from _mislabelled(data, study, Standing.LISTED)


@rule("SD0063A", needs=Stored.LABELS)
def label_unlike_model(data: Dataset, study: Study) -> Results:
    """The label of a variable added from the model is not the model's.
    Use the model's label, letter for letter.

    取自 SDTM 模型的变量，其标签与模型不一致。
    请逐字使用模型中的标签。
    """
    if not domain_model(data, study.guide).is_custom:
        yield from _mislabelled(data, study, Standing.ADDED)


@rule("SD1079")
def out_of_order(data: Dataset, study: Study) -> Results:
    """The variable is out of the standard's order.
    Move it: identifiers come first, then the topic, the qualifiers and the timing variables.

    该变量的位置不符合标准顺序。
    请调整位置：依次为标识变量、主题变量、修饰变量和时间变量。
    """
    model = domain_model(data, study.guide)
    names = list(filter(model.has_fixed_place, data.variables))
    proper = sorted(names, key=model.position)
    for rank in _fewest_to_move([proper.index(name) for name in names]):
        detail = _GOES_AFTER.fill(name=proper[rank - 1]) if rank else _GOES_FIRST
        yield Place(proper[rank], detail=detail)


_WITHOUT_EPOCH = domains("MH", "SC", "DE", "DO", "DT", "DU", "DX") | ASSOCIATED_PERSONS


@rule("SD1077", on=(GENERAL - _WITHOUT_EPOCH) | domains("SE", "SM"))
def no_epoch(data: Dataset, study: Study) -> Results:
    """The dataset has no EPOCH, which the agencies ask for beyond the guide.
    Add it, derived from SE, so that reviewers see in which part of the trial each record falls.

    数据集缺少 EPOCH，这是监管机构在实施指南之外要求的变量。
    请根据 SE 衍生该变量，以便审评人员判断每条记录所处的试验阶段。
    """
    epoch = domain_model(data, study.guide).variable("EPOCH")
    if epoch and epoch.core == "Perm" and not data.has("EPOCH"):
        yield Place("EPOCH")


@rule("SD1299", on=GENERAL - domains("IE", "SC", "DO"))
def no_timing(data: Dataset, study: Study) -> Results:
    """The dataset has no timing variable at all.
    Add what says when each record applies: a date, a visit or a relative time.

    数据集中没有任何时间变量。
    请添加能说明记录发生时间的变量，如日期、访视或相对时间。
    """
    if not data.having(*study.guide.timing_variables):
        yield Place()


@rule("SD1044", on=classes(DatasetClass.FINDINGS))
def no_baseline_flag(data: Dataset, study: Study) -> Results:
    """The custom findings domain has no --BLFL.
    Add it, and flag each subject's baseline results.

    自定义发现类域缺少 --BLFL。
    请添加该变量，并标记每位受试者的基线结果。
    """
    yield from _absent_from_custom(data, study, "--BLFL")


@rule("SD1484", on=classes(DatasetClass.FINDINGS) - ASSOCIATED_PERSONS)
def no_last_observation_flag(data: Dataset, study: Study) -> Results:
    """The custom findings domain has no --LOBXFL.
    Add it, and flag each subject's last results before the first exposure.

    自定义发现类域缺少 --LOBXFL。
    请添加该变量，并标记每位受试者首次给药前的末次结果。
    """
    yield from _absent_from_custom(data, study, "--LOBXFL")


def _standing(data: Dataset, study: Study, wanted: Standing) -> Iterator[str]:
    model = domain_model(data, study.guide)
    return (name for name in data.variables if model.allowed and model.standing(name) is wanted)


def _mislabelled(data: Dataset, study: Study, standing: Standing) -> Results:
    model = domain_model(data, study.guide)
    for name in _standing(data, study, standing):
        known = model.variable(name)
        if known and not model.accepts_label(name, data.variables[name].label):
            yield Place(name, detail=_LABEL.fill(label=known.label))


def _absent_from_custom(data: Dataset, study: Study, name: str) -> Results:
    model = domain_model(data, study.guide)
    if model.is_custom and model.variable(data.resolve(name)) and not data.has(name):
        yield Place(name)


def _fewest_to_move(ranks: Sequence[int]) -> list[int]:
    """Those outside a longest rising run. Of two that are swapped, the first."""
    runs: list[list[int]] = [[]]  # For each length, the run with the lowest end.
    for rank in ranks:
        length = bisect_left(runs, rank, lo=1, key=lambda run: run[-1])
        runs[length : length + 1] = [[*runs[length - 1], rank]]
    return [rank for rank in ranks if rank not in runs[-1]]
