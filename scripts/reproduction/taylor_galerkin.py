"""Donea, Laval, Giuliani and Quartapelle. Their results are plots."""
from math import log2

from .item import Paper, at_end, listed


def add_to(paper: Paper) -> None:
    item = paper.add("Orders and limits", "In pure convection, on linear elements with consistent mass.")
    schemes = item.run("analyze tg2 tg3 lftg tg4 --courant 0.5")["schemes"]
    item.tables.append([["scheme", "order", "critical Courant number"],
                        *([s["name"], s["order"], f"{float(s['critical_courant']):.5g}"] for s in schemes)])
    item.reconstruct("The schemes. We have no published number to set against these.",
                     "The orders are derived exactly, and the limits are found by search.")

    item = paper.add("The shock", "Burgers' equation without viscosity: TG3 at Δt/h = 0.5 and 1.")
    item.run("compare examples/taylor-galerkin/shock.toml tg3 --steps 100,200 --solutions --figures shock")
    item.show("shock/run-2-profile-u", "shock/run-1-profile-u")
    ends = [at_end(item.run(f"solve examples/taylor-galerkin/shock.toml --dt {dt}")) for dt in [0.005, 0.01]]
    item.reconstruct("Plots. The mesh and the end time are ours, and we read the printed u(0, t) = 0 as 1.",
                     "The exact shock lies between 0 and 1; ours lie between " +
                     ", and ".join(f"{u['min']:.3f} and {u['max']:.3f}" for u in ends) + ".")

    item = paper.add("The N-wave", "Burgers' equation with viscosity: TG3, then Crank-Nicolson on the diffusion.")
    problem = "examples/taylor-galerkin/n-wave.toml"
    for nu in [0.005, 0.0005]:
        item.run(f"compare {problem} tg3-split --steps 100 --set parameters.nu={nu} --solutions --figures n-wave-{nu}")
        item.show(f"n-wave-{nu}/run-1-profile-u")
    found = []
    for name in ["tg3-split", "tg3-strang"]:
        e = [at_end(item.run(f"solve {problem} --scheme {name} --steps {n} --set 'mesh.cells=[{n}]'"))
             ["error_max"] for n in [100, 400]]
        found.append(f"{name} has errors {listed(e, '.2e')}: order {log2(e[0] / e[1]) / 2:.1f}")
    item.reconstruct("Plots, at ν = 0.005 and 0.0005. The end time and the right boundary are ours.",
                     f"At ν = 0.005 on 100 and 400 cells, {'; '.join(found)}.")
