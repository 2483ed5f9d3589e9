"""The values of a YAML file that a user wrote. Each knows its line, so a fault is named by it."""

import re
from collections.abc import Collection
from pathlib import Path

import yaml

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.texts import say

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class YamlValue:
    """One value, which its reader asks for as a text, a number, a list or a mapping."""

    def __init__(self, path: Path, node: yaml.Node, line: int) -> None:
        self._path = path
        self._node = node
        self._line = line

    def fault(self, cause: str) -> UserError:
        """Return the error that names this value's file and line."""
        return _fault(self._path, self._line, cause)

    def text(self) -> str:
        if not isinstance(self._node, yaml.ScalarNode) or not self._node.value.strip():
            raise self.fault(say("a text is needed here"))
        return str(self._node.value).strip()

    def whole_number(self) -> int:
        digits = self.text().replace("_", "")
        if not re.fullmatch(r"[1-9][0-9]{0,11}", digits):
            raise self.fault(say("{text!r} is not a whole number above zero", text=self.text()))
        return int(digits)

    def number(self) -> float:
        if not re.fullmatch(r"[0-9]{1,6}(?:\.[0-9]+)?", self.text()) or not float(self.text()):
            raise self.fault(say("{text!r} is not a number above zero", text=self.text()))
        return float(self.text())

    def values(self) -> list["YamlValue"]:
        """Return the values of a list. One value may stand without brackets."""
        if isinstance(self._node, yaml.ScalarNode):
            return [self] if self._node.value else []
        if not isinstance(self._node, yaml.SequenceNode):
            raise self.fault(say("a list is needed here, such as [one, two]"))
        return [YamlValue(self._path, node, _line_of(node)) for node in self._node.value]

    def texts(self) -> tuple[str, ...]:
        return tuple(value.text() for value in self.values())

    @property
    def is_mapping(self) -> bool:
        return isinstance(self._node, yaml.MappingNode)

    def entries(self) -> dict[str, "YamlValue"]:
        """Return the values of a mapping, by their names."""
        if not self.is_mapping:
            raise self.fault(say("names with values are needed here, each as `name: value`"))
        entries = {}
        for key, node in self._node.value:
            name = YamlValue(self._path, key, _line_of(key)).text()
            value = YamlValue(self._path, node, _line_of(key))
            if name in entries:
                raise value.fault(say("{name!r} is given twice", name=name))
            entries[name] = value
        return entries

    def fields(
        self, required: Collection[str], optional: Collection[str] = ()
    ) -> dict[str, "YamlValue"]:
        """Return the values of a mapping that has all the required names, and no unknown one."""
        entries = self.entries()
        for name, value in entries.items():
            if name not in required and name not in optional:
                known = ", ".join([*required, *optional])
                raise value.fault(
                    say("unknown setting {name!r}; known: {known}", name=name, known=known)
                )
        for name in required:
            if name not in entries:
                raise self.fault(say("{name!r} is missing", name=name))
        return entries


def load_yaml(path: Path, text: str) -> YamlValue:
    """Return the top value of a file with this text. An empty file is an empty mapping."""
    try:
        node = yaml.compose(text, Loader=_LOADER)
    except yaml.MarkedYAMLError as error:
        # A bracket or a quote that is never closed is noticed far below the line that opens it.
        is_unclosed = re.search("flow|quoted|simple key", error.context or "")
        mark = error.context_mark if is_unclosed else error.problem_mark
        cause = say("it is not valid YAML ({problem})", problem=error.problem)
        raise _fault(path, mark.line + 1 if mark else 1, cause) from error
    except yaml.reader.ReaderError as error:
        cause = say("it is not valid YAML ({problem})", problem=error.reason)
        line = text.encode().count(b"\n", 0, error.position) + 1
        raise _fault(path, line, cause) from error
    if node is None:
        return YamlValue(path, yaml.MappingNode("", []), 1)
    return YamlValue(path, node, _line_of(node))


def _line_of(node: yaml.Node) -> int:
    return int(node.start_mark.line) + 1


def _fault(path: Path, line: int, cause: str) -> UserError:
    return UserError(say("{path}, line {line}: {cause}.", path=path, line=line, cause=cause))
