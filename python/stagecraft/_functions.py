"""The commands. Their keywords are the program's options, and docs/commands.md has the meaning of each."""
from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, Protocol, Union

import numpy as np
from numpy.typing import ArrayLike

from . import _commands
from ._errors import InputError
from ._inputs import (Request, Source, assignments, call, encoded, is_sequence, overrides, problem_request, source_of,
                      sources_of)
from ._results import Report, Result, Solution
from ._scheme import Scheme, derived, designed

if TYPE_CHECKING:
    from ._ivp import Solver


class HasTableau(Protocol):
    A: Any
    b: Any


PathLike = Union[str, "os.PathLike[str]"]
Problem = Union[PathLike, Mapping[str, Any]]
SchemeLike = Union[PathLike, Scheme, Mapping[str, Any], Sequence[Any], HasTableau]


def listed(value: Any) -> list[Any] | None:
    return None if value is None else list(value) if is_sequence(value) else [value]


def required(schemes: Sequence[SchemeLike]) -> list[Source]:
    sources = sources_of(schemes)
    if not sources:
        raise InputError("no scheme is named; give one or more, such as 'R22'")
    return sources


def catalogue() -> Result:
    """The compiled-in `schemes`, and the `patterns` of all other names."""
    outcome = _commands.catalogue({}, None)
    return Result(outcome.json(), outcome.text())


def derive(scheme: SchemeLike, *, set: Mapping[str, Any] | None = None) -> Scheme:
    """A scheme's coefficients, exactly.

    Here and in all other functions a scheme is a name, the path of a tableau file, a dict with the keys of such a
    file, (A, b) or (A, b, c), or an object with the attributes A and b. `set` gives values to free parameters.
    """
    source = source_of(scheme)
    return derived(Source("#".join([source.name, *assignments(set)]), source.contents))


def design(goal: Literal["explicit", "phase"], *, stages: int | None = None, order: int | None = None,
           spectrum: PathLike | ArrayLike | None = None, all_steps: bool | None = None, damping: float | None = None,
           solves: int | None = None, phase_budget: float | None = None, xi: float | None = None,
           l_stable: bool | None = None, damping_budget: float | None = None,
           space: str | None = None, stabilization: str | None = None, peclet: float | None = None,
           angle: float | None = None, problem: Problem | None = None, output: PathLike | None = None) -> Scheme:
    """A new scheme, which `output` also saves as a tableau file.

    "explicit"  has the largest stable `step` or `courant` for its `stages` and `order`, on a `spectrum` ("real",
                "imaginary", eigenvalues or a file of them), a `space` or a `problem`
    "phase"     is A-stable, and has the largest `courant` within a `phase_budget` for so many `solves`
    """
    if goal not in ("explicit", "phase"):
        raise InputError(f"there is no design for {goal!r}; give 'explicit' or 'phase'")
    explicit: Request = {"stages": stages, "spectrum": spectrum, "all_steps": all_steps, "damping": damping}
    phase: Request = {"solves": solves, "phase_budget": phase_budget, "xi": xi, "l_stable": l_stable,
                      "damping_budget": damping_budget}
    request = {**explicit, **phase, "order": order, "space": space, "stabilization": stabilization, "peclet": peclet,
               "angle": angle, "output": encoded(output), **({} if problem is None else problem_request(problem))}
    for name in phase if goal == "explicit" else explicit:
        if request[name] is not None:
            raise InputError(f"design({goal!r}) takes no `{name}`; leave it out")
    for name in ("stages", "order") if goal == "explicit" else ("solves", "phase_budget"):
        if request[name] is None:
            raise InputError(f"design({goal!r}) needs `{name}`; give it")
    if spectrum is not None:
        request["spectrum"] = (encoded(spectrum) if isinstance(spectrum, (str, os.PathLike))
                               else np.ravel(spectrum).tolist())
    command = _commands.design_explicit if goal == "explicit" else _commands.design_phase
    return designed(*call(command, [], lambda names: request))


def analyze(*schemes: SchemeLike, courant: ArrayLike | None = None, xi: ArrayLike | None = None,
            space: str | None = None, stabilization: str | None = None, diffusion: float | None = None,
            peclet: float | None = None, angle: float | None = None, phase_budget: float | None = None,
            set: Mapping[str, Any] | None = None, range: Mapping[str, Sequence[float]] | None = None,
            problem: Problem | None = None, output: PathLike | None = None, figures: PathLike | None = None) -> Report:
    """Order, stability and phase error, with an entry in `schemes` for each scheme.

    `courant` and `xi` may be lists. `output` names an HTML report to write, and `figures` a folder for SVG and CSV.
    With a `phase_budget`, a `space` such as "P" or "P2,P4" ranks the degrees too, in `choices`.
    `set` gives values to free parameters, and `range` the (low, high) of those that stay free, for the figures.
    """
    request = {"courant": listed(courant), "xi": listed(xi), "space": space, "stabilization": stabilization,
               "diffusion": diffusion, "peclet": peclet, "angle": angle, "phase_budget": phase_budget,
               "set": assignments(set), "range": range, "output": encoded(output), "figures": encoded(figures),
               **({} if problem is None else problem_request(problem))}
    return Report(call(_commands.analyze, sources_of(schemes), lambda names: {**request, "schemes": names}))


def generate(*schemes: SchemeLike, output: PathLike, lang: str = "c++",
             set: Mapping[str, Any] | None = None) -> Result:
    """Writes the schemes' kernels and the stepper to the folder `output`. `lang="c"` adds C and Fortran."""
    request = {"output": encoded(output), "lang": lang, "set": assignments(set)}
    outcome = call(_commands.generate, required(schemes), lambda names: {**request, "schemes": names})
    return Result(outcome.json(), outcome.text())


def solve(problem: Problem, *, scheme: SchemeLike | None = None, dt: float | str | None = None,
          steps: int | None = None, tol: float | None = None, set: Mapping[str, Any] | None = None,
          threads: int | None = None, output: PathLike | None = None, resume: bool = False,
          accuracy: float | None = None) -> Solution:
    """Solves a problem file, or a dict with the same tables.

    `scheme`, and one of `dt`, `steps` and `tol`, replace the problem's own. `set` replaces any keys, as in
    {"parameters.nu": 10}. `output` names a folder for result files, from whose checkpoint `resume` goes on.
    With `accuracy` in place of those three, the elements and the steps are chosen for that error in space and time.
    """
    if sum(value is not None for value in (dt, steps, tol, accuracy)) > 1:
        raise InputError("`accuracy`, `dt`, `steps` and `tol` exclude one another; give one")

    def request(names: list[bytes]) -> Request:
        changes = overrides(set, scheme=os.fsdecode(names[0]) if names else None, dt=dt, steps=steps, tol=tol,
                            accuracy=accuracy)
        return {**problem_request(problem), "overrides": changes, "threads": threads, "output": encoded(output),
                "resume": resume}

    return Solution(*call(_commands.solve, [] if scheme is None else [source_of(scheme)], request))


def compare(problem: Problem, *schemes: SchemeLike, steps: ArrayLike | None = None,
            set: Mapping[str, Any] | None = None, output: PathLike | None = None,
            figures: PathLike | None = None, courant: ArrayLike | None = None, critical: ArrayLike | None = None,
            solutions: bool = False) -> Report:
    """Measures the schemes' orders and costs on a problem, with each number of `steps` or each `courant` number.

    A scheme that has a critical step takes the shares of it in `critical`. `solutions` draws each run.
    """
    request = {**problem_request(problem), "steps": listed(steps), "overrides": overrides(set),
               "courant": listed(courant), "critical": listed(critical), "solutions": solutions,
               "output": encoded(output), "figures": encoded(figures)}
    return Report(call(_commands.compare, required(schemes), lambda names: {**request, "schemes": names}))


def method(scheme: SchemeLike) -> type[Solver]:
    """Any scheme as a method of solve_ivp, with the options of `Radau`: `method=stagecraft.method("R33")`.

    An IMEX pair takes `fun` implicitly, and the option `explicit_fun(t, y)` explicitly.
    """
    from ._ivp import Solver
    name, plan, require_rtol = call(_commands.plan, [source_of(scheme)], lambda names: {"scheme": names[0]})
    return type(name, (Solver,), {"name": name, "_plan": plan, "_require_rtol": staticmethod(require_rtol)})
