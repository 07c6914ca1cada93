"""The tables of Kůs and Dolejší."""
from .item import Paper, at_end, listed, side_by_side

EXPONENTIAL = "solve examples/bdf/steep-exponential.toml"


def fixed_steps(paper: Paper) -> None:
    item = paper.add("Fixed steps", "The error at t = 1 in y = (exp(500t) − 1)/(exp(500) − 1), with the combination of "
                     "the two N-step formulas; published / computed.")
    rows = [["N", "Δt = 10⁻²", "10⁻³", "10⁻⁴", "10⁻⁵"]]
    for n, printed in enumerate([["1.53", "2.07e-2", "2.08e-4", "2.08e-6"], ["1.04", "3.20e-3", "3.45e-6", "3.47e-9"],
                                 ["0.806", "6.31e-4", "7.65e-8", "1.23e-11"]], 1):
        errors = [at_end(item.run(f"{EXPONENTIAL} --scheme bdf-{n}-combined --steps {10**k}"))["error_max"]
                  for k in range(2, 6)]
        rows.append([str(n), *side_by_side(printed, errors)])
        item.judge_numbers(f"The row for N = {n}.", printed, errors,
                           "An error of that size is probably spoilt by round-off.")
    item.tables.append(rows)


def adaptive_steps(paper: Paper) -> None:
    item = paper.add("Adaptive steps", "The same problem: steps, and the error that they reach.")
    rows = [["N", "published, for 10⁻², 10⁻⁴, 10⁻⁶", "tol = 10⁻³", "10⁻⁵", "10⁻⁷"]]
    finest = []
    for n, printed in enumerate(["34, 241, 2520", "26, 65, 266", "24, 43, 108"], 1):
        runs = [item.run(f"{EXPONENTIAL} --scheme bdf-{n}-combined --tol 1e-{k} --set time.atol=1e-{k}")
                for k in [3, 5, 7]]
        rows.append([str(n), printed, *(f"{run['steps']} for {at_end(run)['error_max']:.1e}" for run in runs)])
        finest.append(runs[-1]["steps"] / int(printed.split()[-1]))
    item.tables.append(rows)
    item.reconstruct("The counts. The controller's threshold, norm, start and limits are not given.",
                     f"At the finest tolerance ours takes {listed(finest, '.1f')} times the published steps for 10⁻⁶, "
                     "and reaches the errors shown.")


def discontinuous(paper: Paper) -> None:
    item = paper.add("Discontinuous elements", "The L2 error of a forced Burgers equation; published / computed.")
    steps = [0.1, 0.05, 0.01, 0.005]
    rows = [["N", *(f"Δt = {dt}" for dt in steps)]]
    for n, printed in enumerate([["0.318", "0.148", "2.74e-2", "1.34e-2"], ["0.114", "3.49e-2", "1.42e-3", "2.63e-4"],
                                 ["8.15e-2", "1.05e-2", "2.58e-4", "9.31e-5"]], 1):
        errors = [at_end(item.run(f"solve examples/bdf/growing-hill.toml --scheme bdf-{n}-semi-implicit --dt {dt}"))
                  ["error_l2"] for dt in steps]
        rows.append([str(n), *side_by_side(printed, errors)])
        item.reconstruct(f"The row for N = {n}. The flux, diffusion, mesh and norm are not given, and we infer the "
                         "solution's height and rate.",
                         f"Ours are {listed((e / float(p) for e, p in zip(errors, printed)), '.2f')} times as large.")
    item.tables.append(rows)
    orders = [scheme["order"] for scheme in item.run("analyze bdf-1 bdf-2 bdf-3")["schemes"]]
    item.judge("The N-step formula converges at order N + 1.", orders == [2, 3, 4],
               f"For N = 1, 2, 3 the orders are {listed(orders)}.",
               "N + 1 is the order of one step's error, and of the combination.")


def add_to(paper: Paper) -> None:
    fixed_steps(paper)
    adaptive_steps(paper)
    discontinuous(paper)
