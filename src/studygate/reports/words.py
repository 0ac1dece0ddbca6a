"""Every word that the reports say for themselves, in English and Chinese."""

from typing import NamedTuple

from studygate.model.report import Verdict
from studygate.model.severity import Severity
from studygate.model.text import Text


class Counted(NamedTuple):
    """A phrase around a number `{n}`. English has two forms of it, Chinese one."""

    one: str
    many: str
    zh: str

    def of(self, number: int) -> Text:
        return Text(*(phrase.format(n=f"{number:,}") for phrase in self.worded(number)))

    def worded(self, number: int) -> Text:
        return Text(self.one if number == 1 else self.many, self.zh)


COMMA = Text(", ", "，")
LIST_COMMA = Text(", ", "、")
DOT = Text(" · ")
SEMICOLON = Text("; ", "；")
LABELLED = Text("{label}: {text}", "{label}：{text}")
ASIDE = Text("{text} ({aside})", "{text}（{aside}）")

# The verdict
VERDICTS = {
    Verdict.PASS: Text("PASS", "通过"),
    Verdict.FAIL: Text("FAIL", "未通过"),
    Verdict.INCOMPLETE: Text("INCOMPLETE", "未完成"),
}
NOTHING_TO_CHECK = Text("nothing to check", "没有需要核查的内容")
NO_FINDINGS = Text("no findings", "未发现问题")
NOTHING_BLOCKS = Text("nothing blocks", "没有阻断性问题")
N_BLOCKING = Counted("{n} blocking finding", "{n} blocking findings", "{n} 个阻断性问题")
N_UNCHECKED = Counted(
    "{n} item could not be checked", "{n} items could not be checked", "{n} 项未能核查"
)

# Counts
N_SEVERITY = {
    Severity.REJECT: Counted("{n} Reject", "{n} Rejects", "拒收 {n}"),
    Severity.ERROR: Counted("{n} Error", "{n} Errors", "错误 {n}"),
    Severity.WARNING: Counted("{n} Warning", "{n} Warnings", "警告 {n}"),
}
N_FINDINGS = Counted("{n} finding", "{n} findings", "{n} 个问题")
N_NEW = Counted("{n} new", "{n} new", "新增 {n}")
N_EXISTING = Counted("{n} existing", "{n} existing", "已有 {n}")
N_FIXED = Counted("{n} fixed", "{n} fixed", "已修复 {n}")
N_WAIVED = Counted("{n} waived", "{n} waived", "已豁免 {n}")
N_UNEXPLAINED = Counted("{n} is not explained.", "{n} are not explained.", "另有 {n} 个尚未解释。")
N_MORE = Counted("and {n} more", "and {n} more", "另有 {n} 个")
N_CHECKED = Counted("{n} dataset checked", "{n} datasets checked", "已核查 {n} 个数据集")
N_NOT_RUN = Counted("{n} rule not run", "{n} rules not run", "{n} 条规则未执行")
STATUSES = {"new": Text("new", "新增"), "existing": Text("existing", "已有")}

# Places and packages
AT_RECORDS = Counted("record {n}", "records {n}", "第 {n} 条记录")
AT_LINES = Counted("line {n}", "lines {n}", "第 {n} 行")
BLANK = Text("(blank)", "（空）")
WHOLE_PACKAGE = Text("(package)", "（数据包）")
STANDARD_FROM = Text("{standard} (from {source})", "{standard}（依据：{source}）")
TRACED_TO = Text("traced to {package}", "溯源至 {package}")
LACKS = Text("{package} still lacks: {files}", "{package} 尚缺：{files}")
SEE_OTHER_REPORTS = Text("--html or --excel lists them all", "完整清单见 --html 或 --excel 报告")

# Labels
ALERT = Text("Attention", "注意")
NOTE = Text("Note", "提示")
NOT_CHECKED = Text("Not checked", "未能核查")
REMEDY = Text("Fix", "处理建议")
WAIVED = Text("Waived", "已豁免")
SLOWEST_RULES = Text("Slowest rules, in CPU seconds", "耗时最长的规则（CPU 秒）")
ALL_RULES = Text("all rules", "全部规则")
BESIDE_RULES = Text(
    "reading files and tables, and other shared work", "读取文件和标准表，以及各规则共用的计算"
)
SCOPE = Text("Checked", "核查范围")
DATA_CHANGES = Text("Data changes", "数据变更")
NOT_RUN = Text("Not run", "未执行")
WAS_RUN = Text("Run", "已执行")
YES = Text("Yes", "是")
NO = Text("No", "否")
TITLE = Text("Validation report", "数据核查报告")
ISSUE_TABLE = Text("Issues summary", "核查问题汇总")

# Column headings
PACKAGE = Text("Package", "数据包")
FILE = Text("File", "文件")
DATASET = Text("Dataset", "数据集")
LABEL = Text("Label", "标签")
CLASS = Text("Class", "类")
FORMAT = Text("Format", "格式")
RULE = Text("Rule", "规则编号")
ALIASES = Text("Also known as", "对应规则")
CATEGORY = Text("Category", "规则类别")
DESCRIPTION = Text("Description", "规则描述")
SEVERITY = Text("Severity", "严重程度")
MESSAGE = Text("Message", "提示信息")
COUNT = Text("Count", "数量")
TOTAL = Text("Total", "合计")
NEW = Text("New", "新增")
EXISTING = Text("Existing", "已有")
FIXED = Text("Fixed", "已修复")
BLOCKING = Text("Blocking", "阻断")
STATUS = Text("Status", "状态")
RECORD = Text("Record", "记录号")
RECORDS = Text("Records", "记录数")
LINE = Text("Line", "行号")
VARIABLES = Text("Variables", "变量")
VARIABLE_COUNT = Text("Variables", "变量数")
VALUES = Text("Values", "核查值")
KEYS = Text("Keys", "关键变量")
WAIVER = Text("Waiver", "豁免理由")
EXPLANATION = Text("Explanation", "解释说明")
REASON = Text("Reason", "原因")
CHECKED = Text("Checked", "已核查")

# The run
VERDICT = Text("Verdict", "核查结论")
FINDINGS = Text("Findings", "问题")
BASE = Text("Compared with", "比较基准")
TERMINOLOGY = Text("Terminology", "受控术语")
SETTINGS = Text("Settings", "设置")
ITEM = Text("Item", "项目")
CONTENT = Text("Value", "内容")
TOOL = Text("Tool", "工具")
RUN_DETAILS = Text("What was checked", "核查详情")

# What a format leaves out
VALUES_HIDDEN = Text(
    "Cell values are left out; --show-values includes them.",
    "未显示数据值；如需显示，请使用 --show-values。",
)
SHORTENED = Text(
    "Shortened to fit. The HTML and Excel reports have the rest.",
    "篇幅所限，内容有删减；其余请见 HTML 或 Excel 报告。",
)
N_PAST_ROW_LIMIT = Counted(
    "Excel's row limit is reached: {n} finding is not listed. Summary has the true counts.",
    "Excel's row limit is reached: {n} findings are not listed. Summary has the true counts.",
    "已达到 Excel 的行数上限，{n} 个问题未列出。实际数量见 Summary 工作表。",
)
N_PAST_MAX_FINDINGS = Counted(
    "{n} more finding is not listed. --max-findings 0 lists all.",
    "{n} more findings are not listed. --max-findings 0 lists all.",
    "另有 {n} 个问题未列出；使用 --max-findings 0 可列出全部。",
)

# The page
CLEAN = Text("No findings", "未发现问题")
OVERVIEW = Text("Overview", "概览")
SKIP_TO_FINDINGS = Text("Skip to the findings", "跳至问题列表")
SEARCH = Text("Search", "搜索")
SEARCH_HINT = Text("Subject, variable, value or rule", "受试者、变量、取值或规则")
ALL = Text("All", "全部")
NOT_WAIVED = Text("Not waived", "未豁免")
CLEAR_FILTERS = Text("Clear filters", "清除筛选")
EXPAND_ALL = Text("Expand all", "全部展开")
COLLAPSE_ALL = Text("Collapse all", "全部折叠")
SHOWING = Text("Showing {shown} of {total}", "显示 {shown} 个，共 {total} 个")
ONLY_LISTED = Text(
    "The search covers only the findings that this page lists.", "搜索范围仅限本页列出的问题。"
)
NOTHING_MATCHES = Text("No finding matches these filters.", "没有符合筛选条件的问题。")
NO_FINDINGS_HERE = Text("There are no findings.", "未发现问题。")
NO_FINDINGS_YET = Text(
    "There are no findings in what could be checked.", "已核查的部分未发现问题。"
)
PREVIOUS = Text("Previous", "上一页")
NEXT = Text("Next", "下一页")
PAGE = Text("{first}–{last} of {total}", "第 {first}–{last} 个，共 {total} 个")
NEEDS_SCRIPTS = Text(
    "Records and filters need JavaScript. If a server blocks it, save this file and open it.",
    "查看记录和筛选需要 JavaScript。如被服务器禁用，请下载本文件后打开。",
)
