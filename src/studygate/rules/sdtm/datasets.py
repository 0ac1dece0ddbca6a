"""The datasets that a study must have."""

from studygate.model.dataset import Role
from studygate.rules.vocabulary import (
    HEADERS,
    Place,
    Results,
    Scope,
    Study,
    Text,
    Unit,
    Wording,
    dataset_required,
    domains,
    having,
    register,
    subject,
)
from studygate.study.package import unsplit_name

subject("Required datasets", "必备数据集")


def companion(ids: str, name: str, of: str, holding: Text, cause: Scope | None = None) -> None:
    """The package needs the dataset if it has the domain `of`, or else a dataset in `cause`."""
    calls_for_it = (cause or domains(of)).includes

    def check(study: Study) -> Results:
        files = [data for data in study.headers if data.role is not Role.TWIN]
        if any(map(calls_for_it, files)) and name not in map(unsplit_name, files):
            yield Place(dataset=name, missing=name)

    problem = Text(f"The package has {of} but no {name}.", f"数据包中有 {of}，但缺少 {name}。")
    remedy = Text("Add {file}.xpt, with {holding}.", "请添加 {file}.xpt，用于存放{holding}。")
    wording = Wording(problem, remedy.fill(file=name.lower(), holding=holding))
    register(ids, check, wording, Unit.PACKAGE, [HEADERS], absence=True)


dataset_required("SD1020", "DM")
dataset_required("SD1106", "AE")
dataset_required("SD1107", "LB")
dataset_required("SD1108", "VS")
dataset_required("SD1109", "EX")
dataset_required("SD1110", "DS")
dataset_required("SD1111", "SE")
dataset_required("SD1112", "TA")
dataset_required("SD1113", "TE")
dataset_required("SD1115", "TS")

_MILESTONES = Text("the definitions of the disease milestones", "疾病里程碑的定义")

companion("SD1061", "MB", "MS", Text("the organisms that were tested", "药敏试验所针对的微生物"))
companion("SD1270", "PC", "PP", Text("the concentrations behind it", "计算参数所用的浓度数据"))
companion("SD1321", "SUPPAE", "AE", Text("each event's AETRTEM", "每个不良事件的 AETRTEM 标记"))
companion("SD1485", "LC", "LB", Text("LB's records in US units", "以美国常用单位表示的结果"))
companion("SD1355", "TM", "MIDS", _MILESTONES, having("MIDS"))
companion("SD1356", "TM", "RELMIDS", _MILESTONES, having("RELMIDS"))
