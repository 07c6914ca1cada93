"""The processor time and memory to a total error: stagecraft, FEniCSx and deal.II.

Usage: race.py STAGECRAFT DEAL_II_PEER [--tune] [WORD...]

It runs the settings in settings.json. `--tune` searches for better ones first, and stores them.
Words such as `rotation`, `1e-06`, `FEniCSx` or `rk4` choose among the entries.

A peer is a program that reads lines "problem method degree cells steps limit", and answers each
with "result error seconds megabytes". It may give up after `limit` seconds.
"""
import json
import math
import os
import subprocess
import sys
from collections import namedtuple
from itertools import groupby
from pathlib import Path

HERE = Path(__file__).resolve().parent
DIMENSIONS = {"rotation": 2, "oblique-front": 2, "cube": 3}
Setting = namedtuple("Setting", "degree cells steps")
Result = namedtuple("Result", "error seconds megabytes")


class Peer:
    def __init__(self, *command):
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                        stderr=subprocess.DEVNULL, text=True)

    def run(self, entry, setting, limit):
        print(entry["problem"], entry["method"], *setting, limit, file=self.process.stdin, flush=True)
        for line in self.process.stdout:
            if line.startswith("result "):
                return Result(*map(float, line.split()[1:]))
        raise RuntimeError(f"{self.process.args} ended")

    def close(self):
        self.process.communicate()


def run_command(command, limit):
    """Its output, or None if it fails, with its seconds and megabytes."""
    with subprocess.Popen(["prlimit", f"--cpu={math.ceil(limit)}", "--core=0", *map(str, command)],
                          stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        text = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    return text if status == 0 else None, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


class Ours:
    """The whole command less the loading of the program, which the peers are not charged for either.

    A method that ends in `-tol` has the tolerance steps⁻⁴.
    """

    def __init__(self, program):
        self.program = program
        self.empty = min(run_command([program, "--version"], 10)[1:] for _ in range(3))

    def run(self, entry, setting, limit):
        scheme = entry["method"].removesuffix("-tol")
        stepping = ["--tol", setting.steps**-4.0] if scheme != entry["method"] else [
            "--steps", setting.steps, "--set", f"time.newton_tol={entry['error'] / 3}"]
        command = [self.program, "solve", HERE.parents[2] / "examples" / f"{entry['problem']}.toml", "--json",
                   "--threads", 1, "--scheme", scheme, *stepping, "--set", f"mesh.element=Q{setting.degree}",
                   "--set", f"mesh.cells={[setting.cells] * DIMENSIONS[entry['problem']]}"]
        text, seconds, megabytes = run_command(command, limit)
        error = json.loads(text)["outputs"][-1]["fields"]["u"]["error_max"] if text else math.inf
        return Result(error, seconds - self.empty[0], megabytes - self.empty[1])

    def close(self):
        pass


class Search:
    """For one method: the quickest degree, cells and steps that reach the error."""

    def __init__(self, code, entry):
        self.code, self.entry, self.results = code, entry, {}

    def best(self):
        passed = [(result.seconds, setting) for setting, result in self.results.items()
                  if result.error <= self.entry["error"]]
        return min(passed, default=(30, None))

    def error(self, setting):
        if setting not in self.results:
            self.results[setting] = self.code.run(self.entry, setting, 3 * self.best()[0])
            print(*map(self.entry.get, ["problem", "code", "method"]), setting, self.results[setting], file=sys.stderr)
        return self.results[setting].error / self.entry["error"]

    def passing(self, setting):
        """More steps while they help, and else more cells. None if that is too slow."""
        while self.error(setting) > 1:
            if self.results[setting].seconds > 1.3 * self.best()[0]:
                return None
            more = setting._replace(steps=math.ceil(1.4 * setting.steps))
            if 1 < self.error(more) < 1e3 and self.error(more) > 0.8 * self.error(setting):
                cells = math.ceil(setting.cells * self.error(more)**(0.7 / (setting.degree + 1)))
                more = setting._replace(cells=cells)
            setting = more
        return setting

    def lessened(self, setting, name, shares):
        for share in shares:
            while (count := int(getattr(setting, name) * share)) > 0:
                if self.error(fewer := setting._replace(**{name: count})) > 1:
                    break
                setting = fewer
        return setting

    def tune_degree(self, start):
        if setting := self.passing(start):
            setting = self.lessened(self.lessened(setting, "cells", [0.95]), "steps", [0.8, 0.95])
            finer = Setting(setting.degree, math.ceil(1.03 * setting.cells), int(0.85 * setting.steps) or 1)
            if self.error(finer) <= 1:
                self.lessened(finer, "steps", [0.8, 0.95])

    def tune(self, degrees):
        """From the stored setting, to the next degrees up and down while they gain."""
        start = Setting(*map(self.entry.get, Setting._fields))
        self.tune_degree(start)
        for others in ([d for d in degrees if d > start.degree], [d for d in degrees[::-1] if d < start.degree]):
            for degree in others:
                near = self.best()[1] or start
                ratio = near.degree / degree
                self.tune_degree(Setting(degree, max(round(near.cells * ratio**1.4), 1), near.steps))
                if (self.best()[1] or start).degree != degree:
                    break
        self.entry.update((self.best()[1] or start)._asdict())


def measure(entries, codes):
    """The best of up to five runs, each in a process of its own. The codes take turns, as the machine drifts."""
    runs = [[] for _ in entries]
    for _ in range(5):
        for entry, results in zip(entries, runs):
            if sum(result.seconds for result in results) < 6:
                code = codes[entry["code"]][0]()
                results.append(code.run(entry, Setting(*map(entry.get, Setting._fields)), 1000))
                code.close()
    return [Result(*map(min, zip(*results))) for results in runs]


def print_race(entries, results):
    ours = min((result.seconds for entry, result in zip(entries, results)
                if entry["code"] == "stagecraft" and result.error <= entry["error"]), default=math.nan)
    for entry, result in zip(entries, results):
        reached = f"{result.error:.3g}" + ("" if result.error <= entry["error"] else " (missed)")
        print("|", " | ".join([*map(str, entry.values()), reached, f"{result.seconds:.3g}", f"{result.megabytes:.0f}",
                               f"{result.seconds / ours:.2g}"]), "|", flush=True)


def main(program, deal_ii, *words):
    codes = {"stagecraft": (lambda: Ours(program), [4, 5, 6, 7, 8]),
             "FEniCSx": (lambda: Peer(sys.executable, HERE / "fenicsx_peer.py"), [2, 3, 4, 5, 6, 8, 10, 12]),
             "deal.II": (lambda: Peer(deal_ii), [6, 8, 10, 12, 15])}
    entries = json.loads((HERE / "settings.json").read_text())
    chosen = [entry for entry in entries if set(words) - {"--tune"} <= set(map(str, entry.values()))]
    for entry in chosen if "--tune" in words else []:
        start, degrees = codes[entry["code"]]
        code = start()
        Search(code, entry).tune(degrees)
        code.close()
        (HERE / "settings.json").write_text("[\n" + ",\n".join(map(json.dumps, entries)) + "\n]\n")
    print("| problem | error | code | method | degree | cells | steps | reached | seconds | MB | over our best |")
    print("|---" * 11 + "|")
    for _, race in groupby(chosen, key=lambda entry: (entry["problem"], entry["error"])):
        race = list(race)
        print_race(race, measure(race, codes))


if __name__ == "__main__":
    main(*sys.argv[1:])
