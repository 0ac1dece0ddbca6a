"""What each ItemDef says of its variable or value."""

from studygate.rules.define.checking import check, expected
from studygate.rules.define.document import DATES, WITH_LENGTH, Document
from studygate.rules.define.shapes import stated
from studygate.rules.define.tree import Fault, Faults
from studygate.rules.vocabulary import Text, subject

subject("Define-XML: variables", "Define-XML：变量")

_OF_VARIABLE = Text("{name} has the length {length}.", "{name} 的长度为 {length}。")

# A blank Length or SignificantDigits is a malformed number, OD0013.
stated(
    "OD0070",
    "ItemDef@Length",
    Text(
        "the types text, integer and float have a length", "text、integer 和 float 类型须注明长度"
    ),
    when=lambda item, document: item["DataType"] in WITH_LENGTH and "Length" not in item.attributes,
    versions="",
)
stated(
    "OD0071",
    "ItemDef@SignificantDigits",
    Text("the type float has a number of decimal places", "float 类型须注明小数位数"),
    when=lambda item, document: (
        item["DataType"] == "float" and "SignificantDigits" not in item.attributes
    ),
    versions="",
)
stated(
    "DD0070",
    "ItemDef@SASFieldName",
    Text("a submission gives each definition its SAS name", "递交时每个定义都须注明 SAS 变量名"),
)


@check("OD0075", schema=True)
def unknown_type(document: Document) -> Faults:
    """DataType is not one of the types for a variable.
    SAS's Char is text or a date type; its Num is integer or float.

    DataType 不是变量可用的类型。
    SAS 的字符型对应 text 或日期类类型，数值型对应 integer 或 float。
    """
    types = document.data_types
    for item in document.all("ItemDef"):
        if item["DataType"] and item["DataType"] not in types:
            yield Fault(item, "DataType", expected(*types))


@check("DD0068")
def length_of_date(document: Document) -> Faults:
    """A date, time or duration has a Length.
    Delete the attribute: only text, integer and float take it.

    日期、时间或时长类型的变量带有 Length。
    请删除该属性，只有 text、integer 和 float 才使用它。
    """
    for item in document.all("ItemDef"):
        if item["Length"] and item["DataType"] in DATES:
            yield Fault(item, "Length")


@check("DD0069")
def decimals_without_float(document: Document) -> Faults:
    """SignificantDigits is given for a type other than float.
    Delete the attribute, or correct DataType.

    非 float 类型的变量带有 SignificantDigits。
    请删除该属性，或更正 DataType。
    """
    for item in document.all("ItemDef"):
        if item["SignificantDigits"] and item["DataType"].lower() not in ("", "float"):
            yield Fault(item, "SignificantDigits")


@check("DD0123", versions="2")
def value_longer_than_variable(document: Document) -> Faults:
    """A value-level definition is longer than its variable.
    Shorten its Length, or lengthen the variable's.

    值级定义的长度超过了所属变量的长度。
    请减小其 Length，或增大变量的 Length。
    """
    for variable in document.variable_items:
        limit = variable.number("Length")
        for item in dict.fromkeys(use.item for use in document.value_levels(variable)):
            if limit and (item.number("Length") or 0) > limit:
                yield Fault(item, "Length", _OF_VARIABLE.fill(name=variable["Name"], length=limit))


@check("DD0134", versions="2.1")
def no_data_without_comment(document: Document) -> Faults:
    """A variable or value marked def:HasNoData has no comment.
    Say why it is empty in a def:CommentDef, and refer to that from the ItemDef.

    标为 def:HasNoData 的变量或值没有注释。
    请在 def:CommentDef 中说明没有数据的原因，并在 ItemDef 上引用。
    """
    empty = {ref["ItemOID"] for ref in document.all("ItemRef") if ref["def:HasNoData"] == "Yes"}
    for item in document.all("ItemDef"):
        if item["OID"] in empty and not item["def:CommentOID"]:
            yield Fault(item, "def:CommentOID")
