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
        return Text(self.one if number == 1 else self.many, self.zh).fill(n=f"{number:,}")


COMMA = Text(", ", "，")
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
N_EXISTING = Counted("{n} existing", "{n} existing", "原有 {n}")
N_FIXED = Counted("{n} fixed", "{n} fixed", "已修复 {n}")
N_WAIVED = Counted("{n} waived", "{n} waived", "已豁免 {n}")
N_MORE = Counted("and {n} more", "and {n} more", "另有 {n} 个")
N_CHECKED = Counted("{n} dataset checked", "{n} datasets checked", "已核查 {n} 个数据集")
N_NOT_RUN = Counted("{n} rule not run", "{n} rules not run", "{n} 条规则未执行")
STATUSES = {"new": Text("new", "新增"), "existing": Text("existing", "原有")}

# Places and packages
AT_RECORD = Text("record {n}", "第 {n} 条记录")
AT_LINE = Text("line {n}", "第 {n} 行")
BLANK = Text("(blank)", "（空）")
WHOLE_PACKAGE = Text("(package)", "（数据包）")
STANDARD_FROM = Text("{standard} (from {source})", "{standard}（依据：{source}）")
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
SCOPE = Text("Checked", "核查范围")
