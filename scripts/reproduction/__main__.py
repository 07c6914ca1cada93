import collections
import pathlib
import shutil
import sys
import tempfile
import time

from . import bdf, lin_sheu, pade_figures, pade_tables, stage_solvers, taylor_galerkin
from .item import Failure, Paper
from .page import MARK, html_page

ROOT = pathlib.Path(__file__).resolve().parents[2]


def compute(program: pathlib.Path) -> list[Paper]:
    """The commands run in an empty folder, with `stagecraft` and `examples` as a user has them."""
    with tempfile.TemporaryDirectory() as name:
        folder = pathlib.Path(name)
        (folder / "examples").symlink_to(ROOT / "examples")
        (folder / "bin").mkdir()
        (folder / "bin" / "stagecraft").symlink_to(program)
        papers = []
        for short_name, title, parts in [
            ("Padé", "Donea, Roig and Huerta: High-order accurate time-stepping schemes for convection-diffusion "
             "problems", [pade_tables, pade_figures]),
            ("Taylor-Galerkin", "Donea, Laval, Giuliani and Quartapelle: Taylor-Galerkin Method for Time-Dependent "
             "Transport Problems", [taylor_galerkin]),
            ("BDF", "Kůs and Dolejší: Solution of time-dependent convection-diffusion equations with the aid of "
             "higher order adaptive methods with respect to space and time", [bdf]),
            ("Stage solvers", "Axelsson, Blaheta, Sysala and Ahmad: On the solution of high order stable time "
             "integration methods", [stage_solvers]),
            ("Lin-Sheu", "Lin and Sheu: Development of a class of multiple time-stepping schemes for "
             "convection-diffusion equations in two dimensions", [lin_sheu]),
        ]:
            papers.append(Paper(short_name, title, folder))
            for part in parts:
                part.add_to(papers[-1])
        return papers


def main(program_name: str, folder_name: str) -> None:
    program = shutil.which(program_name)
    if program is None:
        raise Failure(f"{program_name} is no program; build it with scripts/build, or correct STAGECRAFT_PROGRAM")
    page = pathlib.Path(folder_name) / "index.html"
    if page.exists() and MARK.encode() not in page.read_bytes()[:200]:
        raise Failure(f"{page} is not from this script; move it, or name another folder")
    page.parent.mkdir(parents=True, exist_ok=True)

    start = time.monotonic()
    papers = compute(pathlib.Path(program).resolve())
    draft = page.with_name(".index.html.new")
    try:
        draft.write_text(html_page(papers, (ROOT / "analysis/report/page.css").read_text()), encoding="utf-8")
        draft.replace(page)
    finally:
        draft.unlink(missing_ok=True)
    verdicts = collections.Counter(claim.verdict for paper in papers for item in paper.items for claim in item.claims)
    print(", ".join(f"{verdict}: {count}" for verdict, count in verdicts.items()))
    print(f"Wrote {page} in {time.monotonic() - start:.0f} s.")


try:
    main(*sys.argv[1:])
except (Failure, OSError) as failure:
    sys.exit(f"scripts/reproduce: {failure}")
except KeyboardInterrupt:
    sys.exit(130)
