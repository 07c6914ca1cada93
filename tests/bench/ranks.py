"""The measurements of docs/ranks.md. Usage: ranks.py BUILD_FOLDER [TABLE...]"""
import json
import os
import subprocess
import sys
from pathlib import Path

BUILD = Path(sys.argv[1])
EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
os.environ.update(OMPI_ALLOW_RUN_AS_ROOT="1", OMPI_ALLOW_RUN_AS_ROOT_CONFIRM="1", OPENBLAS_NUM_THREADS="1")


def mpirun(ranks, patience=600):
    return ["mpirun", "--mca", "orte_execute_quiet", "1",
            "--timeout", str(patience), "--oversubscribe", "--mca", "btl", "self,vader",
            "-n", str(ranks)]


def solve(ranks, problem, *options, patience=600):
    """The summary, or None if the run fails. No ranks is the solver of one process."""
    command = [BUILD / "bin/stagecraft", "solve", EXAMPLES / problem, "--json", *options]
    if ranks:
        command = [*mpirun(ranks, patience), *command, "--backend", "petsc"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    return json.loads(done.stdout) if done.returncode == 0 else None


def cube(ranks, cells, *options):
    return solve(ranks, "cube.toml", "--set", f"mesh.cells=[{cells},{cells},{cells}]", *options)


def row(*entries):
    print("|", " | ".join(map(str, entries)), "|", flush=True)


def head(*titles):
    print()
    row(*titles)
    print("|" + "---|" * len(titles))


def iterations(run):
    return f"{run['solver_iterations'] / run['linear_solves']:.1f}"


def traffic(run):
    counts = run["ranks"]
    return (f"{counts['reductions_per_step']:.0f}", f"{counts['messages_per_step']:.0f}",
            f"{counts['bytes_per_step'] / 1e6:.1f}")


def speed():
    head("run", "assembly", "stepping", "seconds", "error")
    for title, ranks, options in [("one process", 0, []), ("one process, one thread", 0, ["--threads", "1"]),
                                  ("1 rank", 1, []), ("2 ranks", 2, [])]:
        run = cube(ranks, 99, *options)
        parts = list(run["seconds"].values())
        row(title, *(f"{x:.1f}" for x in [*parts, sum(parts)]), f"{run['outputs'][-1]['fields']['u']['error_max']:.6e}")


def spread():
    head("ranks", "MB above an empty run", "iterations a solve", "reductions a step", "messages", "MB sent")
    for ranks in [1, 2, 4, 8, 16]:
        run, empty = cube(ranks, 99), cube(ranks, 3)
        row(ranks, f"{(run['ranks']['peak_memory'] - empty['ranks']['peak_memory']) / 1e6:.0f}", iterations(run),
            *traffic(run))


def multigrid():
    head("unknowns", "ranks", "preconditioner", "iterations a solve", "reductions a step", "messages", "MB sent",
         "MB of a rank", "seconds a step")
    for cells, ranks in [(24, 2), (49, 2), (99, 2), (49, 16), (99, 16)]:
        for options in [["--petsc=-pc_type hypre"], []][:2 if cells < 99 else 1]:
            run = cube(ranks, cells, "--set", "time.end=0.1", "--steps", "1", *options)
            row(run["unknowns"], ranks, run["solver"].split(", ", 1)[1], iterations(run), *traffic(run),
                f"{run['ranks']['peak_memory'] / 1e6:.0f}", f"{run['seconds']['stepping']:.2f}")


def convection():
    amg = "-pc_hypre_boomeramg_"
    air = f"-pc_type hypre {amg}restriction_type 1 {amg}coarsen_type Falgout {amg}relax_type_all SOR/Jacobi"
    head("space", "Courant number", "default, on 2 ranks", "on 16", "AIR, on 2")
    for space in ["mesh.element=Q1", "equation.stabilization=supg", "mesh.element=DG1"]:
        for courant in [10, 100, 1000][:3 if "supg" in space else 2]:
            options = ["--set", "mesh.cells=[96,96]", "--set", space, "--set", "parameters.nu=0", "--scheme", "R22",
                       "--steps", "1", "--set", f"time.end={courant / 48}"]
            runs = [solve(ranks, "rotation.toml", *options, *more, patience=5 if more else 600)
                    for ranks, more in [(2, []), (16, []), (2, [f"--petsc={air}"])]]
            row(space, courant,
                *(f"{iterations(run)}, {run['solver'].split()[-1]}" if run else "over 5 s" for run in runs))


def race():
    subprocess.run([*mpirun(2), BUILD / "bin/bench-ranks-race"], check=True)


TABLES = {table.__name__: table for table in [speed, spread, multigrid, convection, race]}
for name in sys.argv[2:] or TABLES:
    TABLES[name]()
