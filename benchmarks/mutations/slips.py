"""The slips that can be made in a model or macro, as edits of its source."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from difflib import SequenceMatcher

from benchmarks.mutations.tokens import Token, parts, passages

_SIGNS = {
    "+": ["-"],
    "-": ["+"],
    "*": ["/"],
    "/": ["*"],
    "^": ["*"],
    "<": [">", "<="],
    ">": ["<", ">="],
    "<=": [">=", "<"],
    ">=": ["<=", ">"],
    "=": ["!="],
    "!=": ["="],
    "<>": ["="],
    "and": ["or"],
    "or": ["and"],
    "not": [""],
}
_OPPOSITES = [
    ("max", "min"),
    ("bool_or", "bool_and"),
    ("arg_max", "arg_min"),
    ("max_by", "min_by"),
    ("first", "last"),
    ("first_value", "last_value"),
    ("lag", "lead"),
    ("rank", "dense_rank"),
]
_AGGREGATES = {
    **dict(_OPPOSITES),
    **{other: one for one, other in _OPPOSITES},
    **{"sum": "max", "fsum": "max", "avg": "median", "median": "avg", "product": "sum"},
}
_FUNCTIONS = {"least": "greatest", "greatest": "least", "abs": "", "floor": "ceil", "ceil": "floor"}
_JOINS = {"left": "inner", "inner": "left", "full": "left", "anti": "semi", "semi": "anti"}
_TOLERANCE = 1e-6
"""A constant below this guards against rounding, and twice as much would do as well."""


@dataclass(frozen=True)
class Slip:
    kind: str
    start: int
    end: int
    text: str
    summary: str = ""
    """What to call an edit that is too long to show."""

    def apply(self, code: str) -> str:
        return code[: self.start] + self.text + code[self.end :]

    def snippet(self, code: str) -> str:
        """The line, with the edit as `[before => after]`."""
        if self.summary:
            return self.summary
        head = code[: self.start].rpartition("\n")[2][-40:]
        tail = code[self.end :].partition("\n")[0][:30]
        return " ".join(f"{head}[{code[self.start : self.end]} => {self.text}]{tail}".split())


def slips(code: str, types: Mapping[str, str], is_model: bool = True) -> list[list[Slip]]:
    """For each place, the slips to try until one compiles. `types` has the columns in reach."""
    everything = list(passages(code))
    aliases = {
        name: "BOOLEAN" if re.match("(is|has|can|lacks)_", name) else "DOUBLE"
        for name in re.findall(r"\bas (\w+)\b(?! ?\()", code)
    }
    known = {**aliases, **types}
    found: list[list[Slip]] = []
    for tokens in everything:
        last_order = _final_order(tokens) if is_model and tokens is everything[0] else len(tokens)
        for at in range(last_order):
            found += [[slip] for slip in _of_token(tokens, at)]
            found += [[slip] for slip in _of_clause(code, tokens, at)]
            found.append(_other_columns(code, tokens, at, known))
        if last_order < len(tokens):
            found.append([_reversed(parts(tokens, last_order + 2, ",")[0])])
    return sorted(filter(None, found), key=lambda tries: tries[0].start)


def _final_order(tokens: list[Token]) -> int:
    """Where a closing `order by` starts. It only arranges rows, so one slip stands for all."""
    clauses = [at for at, token in enumerate(tokens) if token.begins_clause and not token.depth]
    return clauses[-1] if clauses and tokens[clauses[-1]].text == "order" else len(tokens)


def _text(tokens: list[Token], at: int) -> str:
    return tokens[at].text if 0 <= at < len(tokens) else ""


def _of_token(tokens: list[Token], at: int) -> Iterator[Slip]:
    token, before, after = tokens[at], _text(tokens, at - 1), _text(tokens, at + 1)
    text = token.text

    def becomes(kind: str, new: str) -> Slip:
        return Slip(kind, token.start, token.end, new)

    is_star = text == "*" and before in ("select", "distinct", ",", ".", "(")
    is_join_key = text in ("=", "and") and token.clause == "on"
    if text in _SIGNS and not is_star and not is_join_key:
        yield from (becomes("operator", sign) for sign in _SIGNS[text])
    elif text == "is" and after != "not":
        yield becomes("operator", "is not")
    elif text in _AGGREGATES and after == "(":
        yield becomes("aggregate", _AGGREGATES[text])
    elif text == "distinct" and after not in ("from", "on"):
        yield becomes("aggregate", "")
    elif text in _FUNCTIONS and after == "(":
        yield becomes("function", _FUNCTIONS[text])
    elif text in _JOINS and after == "join":
        yield becomes("join", _JOINS[text])
    elif text in ("true", "false") and not (at and tokens[at - 1].begins_clause):
        yield becomes("constant", "false" if text == "true" else "true")
    elif text == "1" and after == "-":
        yield Slip("constant", token.start, tokens[at + 1].end, "")
    elif token.kind == "number" and not 0 < float(text) < _TOLERANCE:
        yield becomes("constant", str(int(text) + 1 if text.isdigit() else float(text) * 2))


def _of_clause(code: str, tokens: list[Token], at: int) -> Iterator[Slip]:
    text, after = tokens[at].text, _text(tokens, at + 1)

    def source(part: list[Token]) -> str:
        return code[part[0].start : part[-1].end]

    if text in ("where", "having", "qualify", "on") and _text(tokens, at - 1) != "distinct":
        conditions = parts(tokens, at + 1, "and")
        if text != "on" or len(conditions) > 1:
            for part in conditions:
                if source(part) != "true":
                    yield Slip("filter", part[0].start, part[-1].end, "true")
    elif (text, after) == ("order", "by"):
        yield from map(_reversed, parts(tokens, at + 2, ","))
    elif (text, after) in (("partition", "by"), ("using", "("), ("key", "(")):
        keys = parts(tokens, at + 2, ",")
        for dropped in keys:
            rest = ", ".join(source(key) for key in keys if key is not dropped)
            if rest or text == "partition":
                yield Slip("key", keys[0][0].start, keys[-1][-1].end, rest or "null")
    elif (text, after) == ("coalesce", "("):
        choices = parts(tokens, at + 2, ",")
        if len(choices) > 1:
            one, other = choices[:2]
            yield Slip("function", one[0].start, other[-1].end, f"{source(other)}, {source(one)}")


def _reversed(key: list[Token]) -> Slip:
    last = key[-3] if _text(key, len(key) - 2) == "nulls" else key[-1]
    turned = {"desc": "asc", "asc": "desc"}.get(last.text, f"{last.text} desc")
    return Slip("sort", last.start, last.end, turned)


def _other_columns(code: str, tokens: list[Token], at: int, types: Mapping[str, str]) -> list[Slip]:
    """Another table's column of this name, or else those of its type that look most like it."""
    token, before, after = tokens[at], _text(tokens, at - 1), _text(tokens, at + 1)
    name = token.text
    if variable := re.search(r'\bvar\("(\w+)"\)', name) if token.kind == "jinja" else None:
        others = _most_alike(variable[1], set(re.findall(r'\bvar\("(\w+)"\)', code)))
        return [
            Slip("column", token.start, token.end, name.replace(variable[1], o)) for o in others
        ]
    opener = next((i for i in range(at, -1, -1) if tokens[i].depth < token.depth), 0)
    if (
        name not in types
        or before in ("as", "::")
        or after in ("(", ".", ":=")
        or token.clause in ("from", "join", "group", "with", "window", "partition")
        or _text(tokens, opener - 1) in ("using", "key", "exclude")
    ):
        return []
    first = at - 2 if before == "." else at
    prefix = code[tokens[first].start : token.start]
    stands_alone = (
        token.clause == "select"
        and (_text(tokens, first - 1) in ("select", "distinct", ","))
        and (after in (",", "from", ")", "") or tokens[at + 1].kind == "tag")
    )
    twins = sorted(set(re.findall(rf"\b\w+\.{name}\b", code)) - {prefix + name}) if prefix else []
    alike = _most_alike(name, {other for other in types if types[other] == types[name]})
    alias = f" as {name}" if stands_alone else ""
    return [
        Slip("column", tokens[first].start, token.end, other + alias)
        for other in twins[:1] + [prefix + other for other in alike]
    ]


def _most_alike(name: str, names: set[str]) -> list[str]:
    ranked = sorted(names - {name}, key=lambda n: (-SequenceMatcher(None, name, n).ratio(), n))
    return ranked[:3]
