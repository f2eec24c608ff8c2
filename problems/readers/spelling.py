"""Matching of names that are written in two places with small differences in case, spacing or accents."""

from collections import Counter
from collections.abc import Iterable, Sequence
from unicodedata import normalize


def folded(text: str) -> str:
    """A comparison key that ignores case, repeated white space, and how accents are encoded."""
    return " ".join(normalize("NFKC", text).casefold().split())


class Spelling:
    """Corrects words to the spelling that they have in a list of names."""

    def __init__(self, names: Sequence[str]) -> None:
        keys = [folded(name) for name in names]
        counts = Counter(keys)
        self._name_of = {key: name for key, name in zip(keys, names, strict=True) if counts[key] == 1}

    def correct(self, word: str) -> str:
        """The one name that a word can mean. A word that matches no name, or several, is returned unchanged."""
        return self._name_of.get(folded(word), word)

    def correct_labels(self, labels: Sequence[str]) -> list[str]:
        """Correct the labels of a matrix's rows or columns.

        Each name labels only one of them. So if a name is already present, a similar label means something else.
        """
        present = set(labels)
        corrected = map(self.correct, labels)
        return [label if name in present else name for label, name in zip(labels, corrected, strict=True)]


def unify_accents(words: Iterable[str]) -> list[str]:
    """Give words that look identical the encoding of the first of them. Unicode can encode an accent in two ways."""
    first_spelling: dict[str, str] = {}
    return [first_spelling.setdefault(normalize("NFC", word), word) for word in words]
