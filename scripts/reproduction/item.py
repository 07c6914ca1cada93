"""One table or figure: the commands that make it, what they gave, and the verdicts on its claims."""
import dataclasses
import decimal
import json
import os
import pathlib
import shlex
import subprocess
import sys
from collections.abc import Iterable, Sequence
from typing import Any

REPRODUCED = "reproduced"
DIFFERS = "differs"
RECONSTRUCTION = "our reconstruction"


class Failure(Exception):
    pass


@dataclasses.dataclass
class Claim:
    verdict: str
    published: str
    found: str


def agrees(value: float, printed: str) -> bool:
    """Within a unit of the last printed digit, since papers truncate as well as round."""
    exponent = int(decimal.Decimal(printed).as_tuple().exponent)
    return abs(value - float(printed)) < 10.0**exponent


def like(printed: str, value: float) -> str:
    return f"{value:.2e}".replace("e-0", "e-") if "e" in printed else f"{value:#.3g}"


def listed(values: Iterable[float], form: str = ".3g") -> str:
    return ", ".join(format(value, form) for value in values)


def at_end(summary: Any, field: str = "u") -> Any:
    return summary["outputs"][-1]["fields"][field]


@dataclasses.dataclass
class Item:
    heading: str
    subject: str
    folder: pathlib.Path
    commands: list[str] = dataclasses.field(default_factory=list)
    tables: list[Sequence[Sequence[object]]] = dataclasses.field(default_factory=list)
    figures: list[str] = dataclasses.field(default_factory=list)
    claims: list[Claim] = dataclasses.field(default_factory=list)
    warnings: list[str] = dataclasses.field(default_factory=list)

    def shell(self, command: str) -> str:
        self.commands.append(command)
        path = f"{self.folder / 'bin'}{os.pathsep}{os.environ['PATH']}"
        done = subprocess.run(shlex.split(command), cwd=self.folder, env={**os.environ, "PATH": path},
                              capture_output=True, encoding="utf-8")
        if done.returncode != 0:
            raise Failure(f"{self.heading}: `{command}` failed:\n{done.stderr}")
        for line in done.stderr.splitlines():
            if line.startswith("stagecraft: warning: ") and line not in self.warnings:
                self.warnings.append(line)
        return done.stdout

    def run(self, arguments: str) -> Any:
        return json.loads(self.shell(f"stagecraft {arguments} --json"))

    def show(self, *files: str) -> None:
        self.figures += [(self.folder / f"{name}.svg").read_text(encoding="utf-8") for name in files]

    def judge(self, published: str, holds: bool, found: str, why_not: str = "") -> None:
        self.claims.append(Claim(REPRODUCED, published, found) if holds else
                           Claim(DIFFERS, published, f"{found} {why_not}".strip()))

    def reconstruct(self, published: str, found: str) -> None:
        self.claims.append(Claim(RECONSTRUCTION, published, found))

    def judge_numbers(self, published: str, printed: Sequence[str], values: Sequence[float], why_not: str = "") -> None:
        """Whether each value agrees with its printed one."""
        misses = [f"{like(text, value)} for {text}" for text, value in zip(printed, values, strict=True)
                  if not agrees(value, text)]
        found = (f"{len(misses)} of {len(printed)} miss the printed digits: {', '.join(misses)}." if misses else
                 f"All {len(printed)} agree to the printed digits.")
        self.judge(published, not misses, found, why_not)


@dataclasses.dataclass
class Paper:
    name: str
    title: str
    folder: pathlib.Path
    items: list[Item] = dataclasses.field(default_factory=list)

    def add(self, heading: str, subject: str) -> Item:
        print(f"{self.name}: {heading}", file=sys.stderr, flush=True)
        self.items.append(Item(heading, subject, self.folder))
        return self.items[-1]


def side_by_side(printed: Sequence[str], values: Sequence[float]) -> list[str]:
    return [f"{text} / {like(text, value)}" for text, value in zip(printed, values, strict=True)]
