"""Names that are written in two places, and not quite alike."""

from collections import Counter
from collections.abc import Iterable, Sequence
from unicodedata import normalize


def folded(text: str) -> str:
    """The same for two spellings that differ in case, spaces or the way their accents are stored."""
    return " ".join(normalize("NFKC", text).casefold().split())


class Spelling:
    """Gives a word the spelling of the one name that it can mean. Other words stay as they are."""

    def __init__(self, names: Sequence[str]) -> None:
        keys = [folded(name) for name in names]
        counts = Counter(keys)
        self._clear = {key: name for key, name in zip(keys, names, strict=True) if counts[key] == 1}

    def __call__(self, word: str) -> str:
        return self._clear.get(folded(word), word)

    def of_labels(self, words: Sequence[str]) -> list[str]:
        """Each name is a label once, so a word like a name that is already there is something else."""
        present = set(words)
        return [word if (name := self(word)) in present else name for word in words]


def with_accents_alike(words: Iterable[str]) -> list[str]:
    """Words that look the same are spelt as the first of them: an accent may be a character of its own."""
    first: dict[str, str] = {}
    return [first.setdefault(normalize("NFC", word), word) for word in words]
