"""Words for people, in English and Chinese."""

import re
from collections.abc import Iterable
from typing import Literal, NamedTuple

Language = Literal["en", "zh"]

_HAN = re.compile("[\u3400-\u9fff\uf900-\ufaff\U00020000-\U0003134f]")
_UNDECODED = re.compile("[\udc80-\udcff]")
_INVISIBLE = re.compile(
    "[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)


class Text(NamedTuple):
    """One statement in both languages. Without Chinese, the English stands in."""

    en: str
    zh: str = ""

    def say(self, language: Language) -> str:
        return self.zh if language == "zh" and self.zh else self.en

    def fill(self, **parts: object) -> "Text":
        """Fill `{name}` fields. A part that is itself a `Text` keeps to each language."""
        english, chinese = dict(parts), parts
        for name, part in parts.items():
            if isinstance(part, Text):
                english[name], chinese[name] = part.en, part.zh or part.en
        return Text(self.en.format_map(english), self.zh.format_map(chinese))


AND = Text(" and ", " 和 ")
OR = Text(" or ", " 或 ")


def listed(items: Iterable[str], conjunction: Text = AND) -> Text:
    """`A, B and C`."""
    *first, last = items
    if not first:
        return Text(last, last)
    return Text(", ".join(first) + conjunction.en + last, "、".join(first) + conjunction.zh + last)


def sentences(*parts: str) -> str:
    """Join whole sentences; Chinese ones take no blank between them."""
    return "".join(p if p.endswith("。") else p + " " for p in parts if p).rstrip()


def has_chinese(text: str) -> bool:
    return not text.isascii() and _HAN.search(text) is not None


def is_garbled(text: str) -> bool:
    """Readers keep each byte that does not decode, as `surrogateescape` does."""
    return not text.isascii() and _UNDECODED.search(text) is not None


def byte_length(text: str, encoding: str) -> int:
    """The bytes that the text takes in a file."""
    if text.isascii():
        return len(text)
    try:
        return len(text.encode(encoding, "surrogateescape"))
    except UnicodeEncodeError:
        return len(text.encode("utf-8", "replace"))


def visible(text: str) -> str:
    """Spell out control characters and undecoded bytes, which no output can carry safely."""

    def escape(match: re.Match[str]) -> str:
        point = ord(match[0])
        if 0xDC80 <= point <= 0xDCFF:
            point -= 0xDC00
        return f"\\x{point:02x}" if point < 0x100 else f"\\u{point:04x}"

    return _INVISIBLE.sub(escape, text)
