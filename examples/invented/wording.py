"""The study's words in one language. The Chinese, in `facts/chinese.csv`, is model-labelled."""

from dataclasses import dataclass
from functools import cache

from invented.table import fact_rows
from studygate.model.column import Column

ALSO_TRANSLATED = ("CMINDC", "IETEST", "LBTEST", "LCTEST", "VSTEST", "PARAM", "QLABEL", "TSPARM")
"""Beyond the names of events and medicines, which NMPA demands."""
_TRANSLATED = {
    *("AETERM", "AELLT", "AEDECOD", "AEHLT", "AEHLGT", "AEBODSYS", "AESOC"),
    *("MHTERM", "MHDECOD", "MHBODSYS", "CMTRT", "CMDECOD"),
    *ALSO_TRANSLATED,
}


@cache
def chinese() -> dict[str, str]:
    return {row["en"]: row["zh"] for row in fact_rows("chinese")}


@dataclass(frozen=True)
class Wording:
    language: str
    encoding: str

    def say(self, english: str) -> str:
        return chinese()[english] if self.language == "zh" and english else english

    def value(self, variable: str, english: str) -> str:
        return self.say(english) if variable in _TRANSLATED else english

    def column(self, english: Column) -> Column:
        if self.language == "en" or english.name not in _TRANSLATED:
            return english
        return english.map(self.say)

    def longest(self, english: Column) -> int:
        """In bytes."""
        return max((len(v.encode(self.encoding)) for v in self.column(english).distinct), default=1)
