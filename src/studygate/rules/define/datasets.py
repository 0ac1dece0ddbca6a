"""What each ItemGroupDef says of its dataset."""

import posixpath

from studygate.model.standard import Family
from studygate.rules.define.checking import check, expected
from studygate.rules.define.document import BDS, GENERAL_CLASSES, Document, is_supplement
from studygate.rules.define.shapes import distinct, having, repeats, stated
from studygate.rules.define.tree import Fault, Faults
from studygate.rules.vocabulary import Text, subject

subject("Define-XML: datasets", "Define-XML：数据集")

_OCCDS = "OCCURRENCE DATA STRUCTURE"
_TABULATION_CLASSES = (*GENERAL_CLASSES, "SPECIAL PURPOSE", "TRIAL DESIGN", "RELATIONSHIP")
_ANALYSIS_CLASSES = ("SUBJECT LEVEL ANALYSIS DATASET", BDS, _OCCDS, "ADAM OTHER")
_CLASSES_2_1 = (
    *_TABULATION_CLASSES,
    "STUDY REFERENCE",
    *_ANALYSIS_CLASSES,
    "REFERENCE DATA STRUCTURE",
    "DEVICE LEVEL ANALYSIS DATASET",
    f"MEDICAL DEVICE {BDS}",
    f"MEDICAL DEVICE {_OCCDS}",
)
_SUBCLASSES = {
    BDS: ("TIME-TO-EVENT", "NON-COMPARTMENTAL ANALYSIS", "POPULATION PHARMACOKINETIC ANALYSIS"),
    _OCCDS: ("ADVERSE EVENT",),
    f"MEDICAL DEVICE {BDS}": ("MEDICAL DEVICE TIME-TO-EVENT",),
}

distinct("DD0051", "ItemGroupDef@SASDatasetName", versions="2")
distinct("DD0041", "ItemRef@KeySequence", versions="2")
distinct("OD0042", "ItemRef@OrderNumber CodeListItem@OrderNumber EnumeratedItem@OrderNumber")

stated(
    "DD0045",
    "ItemGroupDef@Domain",
    Text("each SDTM and SEND dataset names its domain", "每个 SDTM 和 SEND 数据集都须注明所属的域"),
    when=lambda dataset, document: document.is_tabulation,
)
stated(
    "DD0047",
    "ItemGroupDef@SASDatasetName",
    Text("a submission names the dataset in each XPT file", "递交时须注明 XPT 文件中的数据集名"),
)
stated(
    "DD0056",
    "ItemGroupDef@def:ArchiveLocationID",
    Text("it links a dataset that has data to its file", "有数据的数据集靠该属性链接到其文件"),
    when=lambda dataset, document: dataset["def:HasNoData"] != "Yes",
    versions="",
)
stated(
    "DD0133",
    "ItemGroupDef@def:CommentOID",
    Text(
        "a dataset marked def:HasNoData needs a comment on why",
        "标为 def:HasNoData 的数据集须用注释说明原因",
    ),
    when=lambda dataset, document: dataset["def:HasNoData"] == "Yes",
    versions="2.1",
)
stated(
    "DD0121",
    "ItemGroupDef@def:IsNonStandard",
    Text(
        "a dataset has either that or def:StandardOID", "数据集须带有该属性或 def:StandardOID 之一"
    ),
    when=lambda dataset, document: (
        not dataset["def:StandardOID"] and "def:IsNonStandard" not in dataset.attributes
    ),
    versions="2.1",
)


@check("DD0120", versions="2.1")
def standard_and_not(document: Document) -> Faults:
    """A dataset refers to a standard and is also marked as non-standard.
    Keep either def:StandardOID or def:IsNonStandard.

    数据集既引用了标准，又被标为非标准。
    def:StandardOID 和 def:IsNonStandard 请只保留一个。
    """
    for dataset in document.all("ItemGroupDef"):
        if dataset["def:StandardOID"] and dataset["def:IsNonStandard"] == "Yes":
            yield Fault(dataset, "def:IsNonStandard")


@check("DD0046", versions="2")
def domain_in_adam(document: Document) -> Faults:
    """An ADaM dataset has a Domain attribute.
    Delete it: only SDTM and SEND have domains.

    ADaM 数据集带有 Domain 属性。
    请将其删除，只有 SDTM 和 SEND 才有域。
    """
    if document.family is Family.ADAM:
        yield from (Fault(*found) for found in having(document, "ItemGroupDef@Domain"))


@check("DD0053")
def purpose(document: Document) -> Faults:
    """Purpose does not fit the standard.
    It is Tabulation in SDTM and SEND, and Analysis in ADaM.

    Purpose 与所用标准不符。
    SDTM 和 SEND 应为 Tabulation，ADaM 应为 Analysis。
    """
    allowed = ["Tabulation"] if document.is_tabulation else ["Analysis"]
    if document.family is Family.NONE:
        allowed.append("Tabulation")
    for dataset in document.all("ItemGroupDef"):
        if dataset["Purpose"] not in ("", *allowed) and not document.is_translated(
            dataset["Purpose"]
        ):
            yield Fault(dataset, "Purpose", expected(*allowed))


@check("DD0135", versions="2")
def repeating_reference_data(document: Document) -> Faults:
    """A dataset of reference data is marked as repeating.
    Repeating means several records for a subject, and reference data has no subjects: set it to No.

    参考数据集被标为可重复。
    Repeating 指每名受试者有多条记录，而参考数据不涉及受试者，请改为 No。
    """
    for dataset in document.all("ItemGroupDef"):
        if dataset["IsReferenceData"] == dataset["Repeating"] == "Yes":
            yield Fault(dataset, "Repeating")


@check("DD0054", versions="2")
def no_class(document: Document) -> Faults:
    """The dataset has no class.
    Add def:Class: an attribute in Define-XML 2.0, an element in 2.1.

    数据集没有注明类别。
    请补充 def:Class（Define-XML 2.0 中为属性，2.1 中为元素）。
    """
    for dataset in document.all("ItemGroupDef"):
        if not dataset["def:Class"] and not dataset.first("def:Class"):
            yield Fault(dataset, "def:Class")


@check("DD0055", schema=True)
def unknown_class(document: Document) -> Faults:
    """The dataset's class is not one of the standard's.
    Use CDISC's term, in capitals.

    数据集的类别不是标准中的取值。
    请使用 CDISC 的术语，且全部大写。
    """
    classes: tuple[str, ...] = _CLASSES_2_1
    if document.version != "2.1" and document.family is not Family.NONE:
        classes = _TABULATION_CLASSES if document.is_tabulation else _ANALYSIS_CLASSES
        if document.define.standard_version == "1.0":
            classes = tuple(name for name in classes if name != _OCCDS)
    path = "def:Class@Name" if document.version == "2.1" else "ItemGroupDef@def:Class"
    for node, name in having(document, path):
        written = node[name].upper() if document.version == "1.0" else node[name]
        if written and written not in classes and not document.is_translated(written):
            near = [written.upper()] if written.upper() in classes else classes
            yield Fault(node, name, expected(*near))


@check("DD0140", versions="2.1", schema=True)
def unknown_subclass(document: Document) -> Faults:
    """The dataset's class has no such subclass.
    Correct the class or the subclass, or delete def:SubClass.

    该数据集类别下没有这个子类。
    请更正类别或子类，或删除 def:SubClass。
    """
    for subclass in document.all("def:SubClass"):
        allowed = _SUBCLASSES.get(subclass.parent["Name"], ())
        if subclass["Name"] not in ("", *allowed) and subclass.parent["Name"] in _CLASSES_2_1:
            yield Fault(subclass, "Name", expected(*allowed) if allowed else None)


@check("DD0040", versions="2")
def no_keys(document: Document) -> Faults:
    """The dataset has no key variables.
    Number the variables that identify a record with KeySequence on their ItemRefs.

    数据集没有关键变量。
    请在能唯一标识记录的变量的 ItemRef 上用 KeySequence 编号。
    """
    for dataset in document.all("ItemGroupDef"):
        references = dataset.all("ItemRef")
        if references and not any(reference["KeySequence"] for reference in references):
            yield Fault(dataset, "KeySequence")


@check("OD0041", schema=True)
def variable_twice(document: Document) -> Faults:
    """A dataset lists the same variable twice.
    Delete the second ItemRef, or point it at the variable that was meant.

    同一变量在数据集中列出了两次。
    请删除多余的 ItemRef，或改为指向本应引用的变量。
    """
    references = having(document, "ItemRef@ItemOID")
    return repeats(document, (r for r in references if r[0].parent.name == "ItemGroupDef"))


@check("DD0018")
def location_without_leaf(document: Document) -> Faults:
    """def:ArchiveLocationID is not the ID of the dataset's own def:leaf.
    Put a def:leaf with that ID inside the ItemGroupDef, or correct the attribute.

    def:ArchiveLocationID 与该数据集自身 def:leaf 的 ID 不一致。
    请在 ItemGroupDef 内放入具有该 ID 的 def:leaf，或更正该属性。
    """
    for dataset, name in having(document, "ItemGroupDef@def:ArchiveLocationID"):
        leaf = dataset.first("def:leaf")
        if dataset[name] and (leaf is None or leaf["ID"] not in ("", dataset[name])):
            yield Fault(dataset, name, expected(leaf["ID"]) if leaf else None)


@check("DD0052", versions="2")
def file_named_otherwise(document: Document) -> Faults:
    """The file that a dataset links to is not named after its SASDatasetName.
    Correct the link or the name.

    数据集链接的文件名与其 SASDatasetName 不一致。
    请更正链接或数据集名。
    """
    for dataset in document.all("ItemGroupDef"):
        leaf, name = dataset.first("def:leaf"), dataset["SASDatasetName"].lower()
        if leaf and leaf["xlink:href"] and name:
            file = posixpath.basename(leaf["xlink:href"].replace("\\", "/"))
            stem, suffix = posixpath.splitext(file)
            if stem.lower() != name:
                yield Fault(leaf, "xlink:href", expected(name + suffix))


@check("DD0038", versions="2")
def qval_without_value_list(document: Document) -> Faults:
    """QVAL of a SUPP-- dataset has no value-level metadata.
    Describe each QNAM in a value list, and refer to the list from QVAL.

    SUPP-- 数据集的 QVAL 没有值级元数据。
    请用值列表逐一描述各 QNAM，并在 QVAL 上引用该列表。
    """
    for use in document.variables:
        if (
            use.name == "QVAL"
            and is_supplement(use.dataset)
            and not use.item.first("def:ValueListRef")
        ):
            yield Fault(use.reference, "def:ValueListRef")
