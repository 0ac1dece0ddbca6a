"""What `verify` can find. The severities are in agencies/own.csv."""

from enum import Enum
from typing import NamedTuple

from studygate.model.dataset import Dataset
from studygate.rules.vocabulary.registry import worded
from studygate.rules.vocabulary.results import Flagged, Place


class Check(Enum):
    DAMAGED_DATASET = (
        "RD0001",
        """The translated file cannot be read as a dataset.
        Write it again.

        无法将译本文件作为数据集读取。
        请重新生成该文件。""",
    )
    DAMAGED_DEFINE = (
        "OD0001",
        """The translated define.xml cannot be read.
        Write it again.

        无法读取 define.xml 译本。
        请重新生成该文件。""",
    )
    FOLDERS = (
        "SG0101",
        """The translation's folders are not those of the original.
        Keep the m5 tree as it is, and name both folders at the same level.

        译本的文件夹结构与原件不一致。
        请保持 m5 目录结构不变，并指定同一层级的两个文件夹。""",
    )
    DATA_FILES = (
        "SG0102",
        """A dataset or define.xml is in only one of the two packages.
        Write the translation again from the current original.

        某个数据集或 define.xml 只存在于其中一个数据包。
        请用当前的原件重新生成译本。""",
    )
    OTHER_FILES = (
        "SG0103",
        """Another file is in only one of the two packages.
        Check that it was added or left out on purpose.

        某个其他文件只存在于其中一个数据包。
        请确认该文件是有意增删的。""",
    )
    FILE_CASE = (
        "SG0104",
        """A dataset's file name is not in lower case.
        Rename the file, and its link in define.xml.

        数据集文件名不是小写。
        请重命名该文件，并同步修改 define.xml 中的链接。""",
    )
    RECORD_COUNT = (
        "SG0105",
        """The translation has another number of records, so its values were not compared.
        Write it again from the current original.

        译本的记录数与原件不同，因此未比较变量值。
        请用当前的原件重新生成译本。""",
    )
    VARIABLES = (
        "SG0106",
        """The translated dataset is not built like the original.
        Keep its name, and its variables with their order, types and formats.

        译本数据集的结构与原件不一致。
        请保持数据集名称，以及变量的名称、顺序、类型和格式不变。""",
    )
    CHANGED = (
        "SG0107",
        """Something changed that is no translation.
        Restore it. If this variable was translated on purpose, give the sheet with --sheet.

        出现了翻译以外的改动。
        请恢复原值。如果该变量确需翻译，请用 --sheet 指定翻译表。""",
    )
    OFF_SHEET = (
        "SG0108",
        """A text is not what the sheet says.
        Correct the sheet, give each source one target, and apply it again.

        文本与翻译表不一致。
        请修正翻译表，确保每条原文只有一种译文，然后重新应用。""",
    )
    INCONSISTENT = (
        "SG0109",
        """One value of a variable is translated in two ways.
        Translate it once, in the sheet, and apply that.

        同一变量的同一个值有两种译文。
        请在翻译表中统一译文后重新应用。""",
    )
    ENGLISH_LABEL = (
        "SG0110",
        """A label is not in Chinese.
        Fill its target in the sheet.

        标签不是中文。
        请在翻译表中填写译文。""",
    )
    ENGLISH_TEXT = (
        "SG0111",
        """A value, derivation or comment is not in Chinese.
        Fill its target in the sheet. To keep it as it is, copy the source there.

        变量值、衍生方法或注释不是中文。
        请在翻译表中填写译文；如需保留原文，请将原文复制到 target 列。""",
    )
    ENGLISH_DETAIL = (
        "SG0112",
        """Another text of define.xml is not in Chinese.
        Translate at least the codelists of efficacy variables. To keep a text, copy it to target.

        define.xml 中的其他文本不是中文。
        至少应翻译疗效指标的编码列表；如需保留原文，请将原文复制到 target 列。""",
    )
    GARBLED = (
        "SG0113",
        """A text is garbled or ends in half a character.
        Write every dataset in one encoding and long enough. If it is sound, set --encoding.

        文本是乱码，或末尾只有半个字符。
        请用同一种编码写出所有数据集，并留足长度；如果文件无误，请用 --encoding 指定编码。""",
    )
    DISAGREES = (
        "SG0114",
        """The translated dataset and its define.xml disagree.
        Write both from one sheet.

        译本数据集与其 define.xml 不一致。
        请用同一份翻译表生成两者。""",
    )
    DEFINE_STRUCTURE = (
        "SG0115",
        """define.xml changed in more than its words.
        Restore the element or attribute. Values that the schema lists stay English.

        define.xml 中出现了文字以外的改动。
        请恢复该元素或属性；schema 规定的枚举值须保持英文。""",
    )
    STUDY_NAME = (
        "SG0116",
        """define.xml names another study or protocol.
        Keep StudyName and ProtocolName as they are.

        define.xml 中的研究名称或方案名称与原件不同。
        请保持 StudyName 和 ProtocolName 不变。""",
    )
    DATASET_ORDER = (
        "SG0117",
        """define.xml lists the datasets in another order.
        Restore the original's order.

        define.xml 中数据集的顺序与原件不同。
        请恢复原来的顺序。""",
    )
    CRF_PAGES = (
        "SG0118",
        """define.xml points to other pages than the original does.
        Keep the page references, and the page numbers of the translated PDF.

        define.xml 引用的页码与原件不同。
        请保持页码引用不变，并使 PDF 译本的页码与原件一致。""",
    )
    DICTIONARY = (
        "SG0119",
        """A dictionary or its version changed.
        Translate with the Chinese edition of the same MedDRA or WHODrug version.

        词典或词典版本发生了变化。
        请使用同一版本 MedDRA 或 WHODrug 的中文版进行翻译。""",
    )
    SCHEMA = (
        "SG0120",
        """The translated define.xml breaks the schema where the original does not.
        Mend it at this line.

        define.xml 译本不符合 schema，而原件在此处是符合的。
        请修正该行。""",
    )
    LINK = (
        "SG0121",
        """The stylesheet or a link of define.xml leads to no file.
        Put the file in the translated package under that name.

        define.xml 的样式表或链接指向的文件不存在。
        请将该文件以相同名称放入译本数据包。""",
    )
    DOCUMENT = (
        "SG0122",
        """The annotated CRF or the reviewer's guide is not in place as a PDF.
        Put its translation where the original has it.

        注释 CRF 或数据审阅说明的 PDF 不在应有的位置。
        请将其译本放在与原件相同的位置。""",
    )
    NEVER_THERE = (
        "SG0123",
        """A document or a linked file is missing from the original too.
        Add it to both before you submit.

        原件中同样缺少该文档或链接文件。
        请在递交前为两个数据包补齐。""",
    )

    def __init__(self, id: str, wording: str) -> None:
        self.id = id
        self.wording = worded(wording)


class Hit(NamedTuple):
    check: Check
    found: Flagged | Place
    data: Dataset | None = None
    """The translated dataset, which records need."""
