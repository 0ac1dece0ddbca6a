"""The files that every package must have."""

from studygate.model.standard import Family
from studygate.rules.vocabulary import (
    FILES,
    HEADERS,
    Place,
    Results,
    Study,
    dataset_required,
    package_rule,
    subject,
)
from studygate.study.standard import is_simplified_ts

subject("Required files", "必备文件")

dataset_required("AD0001", "ADSL")


@package_rule("DD0101", reads=[FILES, HEADERS], absence=True)
def no_define_xml(study: Study) -> Results:
    """The package has no define.xml.
    Put define.xml beside the datasets that it describes.

    数据包中缺少 define.xml。
    请将 define.xml 与其描述的数据集放在同一文件夹中。
    """
    is_legacy = study.standard.family is Family.NONE and any(map(is_simplified_ts, study.headers))
    if not study.define_path and not is_legacy:
        yield Place(missing="define.xml")


@package_rule("RD0002", reads=[FILES], absence=True)
def no_data_definition(study: Study) -> Results:
    """The package has neither define.xml nor define.pdf.
    Put the data definition, preferably as define.xml, beside the datasets.

    数据包中缺少数据说明文件（define.xml 或 define.pdf）。
    请将数据说明文件与数据集放在同一文件夹中，建议使用 define.xml。
    """
    if not study.define_path and not _has_file(study, "define.pdf"):
        yield Place(missing="define.xml")


@package_rule("RD0006", reads=[FILES], absence=True)
def definition_only_as_pdf(study: Study) -> Results:
    """The data definition is there only as a PDF.
    Add define.xml, which software can read and check the data against.

    数据说明文件只有 PDF 格式。
    建议补充 define.xml，以便软件读取并据此核对数据。
    """
    if not study.define_path and _has_file(study, "define.pdf"):
        yield Place(missing="define.xml")


@package_rule("RD0003", reads=[HEADERS], absence=True)
def no_subject_level_dataset(study: Study) -> Results:
    """The package lacks its dataset of subjects.
    Add dm.xpt to tabulation data, or adsl.xpt to analysis data.

    数据包中缺少受试者层级的数据集。
    原始数据库请添加 dm.xpt，分析数据库请添加 adsl.xpt。
    """
    name = "ADSL" if _is_analysis(study) else "DM"
    if study.headers and not any(name in (data.name, data.domain) for data in study.headers):
        yield Place(dataset=name, missing=name)


@package_rule("RD0004", reads=[FILES, HEADERS], absence=True)
def no_annotated_crf(study: Study) -> Results:
    """The package has no annotated case report form.
    Put it beside the datasets as acrf.pdf.

    数据包中缺少注释病例报告表。
    请将其命名为 acrf.pdf，与数据集放在同一文件夹中。
    """
    has_forms = study.standard.family is not Family.SEND and not _is_analysis(study)
    if has_forms and not _has_file(study, "acrf.pdf"):
        yield Place(missing="acrf.pdf")


@package_rule("RD0005", reads=[FILES, HEADERS], absence=True)
def no_reviewers_guide(study: Study) -> Results:
    """The package has no reviewer's guide.
    Add it to the folder, as csdrg.pdf with SDTM, adrg.pdf with ADaM or nsdrg.pdf with SEND.

    数据包中缺少数据审阅说明。
    请与数据集放在同一文件夹中：原始数据库为 csdrg.pdf，分析数据库为 adrg.pdf，SEND 为 nsdrg.pdf。
    """
    tabulation = "nsdrg.pdf" if study.standard.family is Family.SEND else "csdrg.pdf"
    name = "adrg.pdf" if _is_analysis(study) else tabulation
    if not _has_file(study, name):
        yield Place(missing=name)


def _has_file(study: Study, name: str) -> bool:
    return name in map(str.lower, study.file_names)


def _is_analysis(study: Study) -> bool:
    """Outside CDISC, only the names tell: analysis datasets start with AD."""
    if study.standard.family is not Family.NONE:
        return study.standard.family is Family.ADAM
    names = [data.name for data in study.headers]
    return "ADSL" in names or 2 * sum(name.startswith("AD") for name in names) > len(names)
