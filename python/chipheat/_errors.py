import re


class BadInput(ValueError):
    """Says which input is wrong, why, and what would work."""

    __module__ = "chipheat"


class NoAnswer(RuntimeError):
    """The input is sound, but a model or the solver finds no answer."""

    __module__ = "chipheat"


class NotThere(BadInput, KeyError):
    """A name that a case or a result lacks. As a KeyError, it lets `in` and `get` work."""

    __str__ = BaseException.__str__  # a KeyError would put its message in quotes


# The core's advice is for the command line. These are its words in Python.
_IN_PYTHON = {
    "--fit": "`fit`",
    "--from": "`low`",
    "--keep": "`keep`",
    "--set": "`case | {...}`",
    "--speeds": "`speeds`",
    "--table FILE.csv": "`vary`",
    "--to": "`high`",
    "--vary": "`vary`",
    "`chipheat run CASE --json` prints": "`result.to_frame()` lists",
    "chipheat materials": "chipheat.materials()",
    "chipheat new": "help(chipheat.Case)",
    "chipheat run": "chipheat.simulate()",
    "chipheat study": "chipheat.study()",
}
_OF_COMMAND_LINE = re.compile(rf"(?<!\S)(?:{'|'.join(map(re.escape, _IN_PYTHON))})(?![\w-])")


def reworded(message: str) -> str:
    """The message of an error of the core, with arguments and functions for flags and commands."""
    return _OF_COMMAND_LINE.sub(lambda words: _IN_PYTHON[words[0]], message)
