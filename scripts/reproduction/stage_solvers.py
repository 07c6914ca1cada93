"""The tables of Axelsson, Blaheta, Sysala and Ahmad. Their finite differences need a program of their own."""
from math import ceil, log, log2, sqrt

from .item import Item, Paper, at_end, listed, side_by_side

OURS = " The boundary data, the initial values and the norm are inferred."


def numbers(item: Item, arguments: str) -> list[float]:
    return [float(word) for word in item.shell(f"./drift {arguments}").split()]


def steady_errors(paper: Paper) -> None:
    item = paper.add("The steady state", "The relative error of the differences on N cells a side, with the drift ℓ; "
                     "published / computed." + OURS)
    item.shell("stagecraft generate radau-iia-2 backward-euler -o kernels")
    item.shell("c++ -std=c++20 -O2 -I kernels examples/drift.cpp -o drift")
    sizes = [10, 20, 50, 100, 150]
    rows = [["ℓ", *(f"N = {n}" for n in sizes)]]
    for drift, printed in [(1, ["1.2e-2", "5.9e-3", "2.3e-3", "1.2e-3", "7.7e-4"]),
                           (20, ["0.61", "0.45", "0.25", "0.14", "9.4e-2"])]:
        errors = [numbers(item, f"steady {n} {drift} 0")[0] for n in sizes]
        rows.append([str(drift), *side_by_side(printed, errors)])
        item.judge_numbers(f"The row for ℓ = {drift}.", printed, errors)
    item.tables.append(rows)


def time_errors(paper: Paper) -> None:
    item = paper.add("Time errors", "The largest difference between runs of n and 2n steps, where the operator swings "
                     "at the frequency k; published / computed. The stages are solved in real arithmetic.")
    rows = [["scheme, N, ℓ, k", "n = 1", "2", "4", "8"]]
    for case, printed in [("radau-iia-2 20 20 10", ["0.17", "1.6e-2", "3.0e-4", "9.5e-6"]),
                          ("radau-iia-2 50 20 10", ["0.18", "2.0e-2", "5.6e-4", "4.5e-6"]),
                          ("radau-iia-2 100 20 10", ["0.18", "2.1e-2", "6.8e-4", "3.0e-6"]),
                          ("radau-iia-2 50 1 10", ["7.1e-2", "3.9e-3", "2.1e-4", "2.8e-5"]),
                          ("radau-iia-2 50 20 0", ["0.11", "2.4e-2", "4.3e-4", "2.4e-5"]),
                          ("backward-euler 50 20 0", ["7.8e-2", "4.2e-2", "1.7e-2", "4.6e-3"]),
                          ("backward-euler 50 20 10", ["2.5e-2", "2.5e-2", "4.8e-2", "2.2e-2"])]:
        gaps = numbers(item, case)
        rows.append([case.replace(" ", ", "), *side_by_side(printed, gaps)])
        item.judge_numbers(f"The row for {rows[-1][0]}.", printed, gaps,
                           "Ours fall with the step, and the published ones do not. We have not found the cause.")
    item.tables.append(rows)


def theory(paper: Paper) -> None:
    item = paper.add("The text", "Claims outside the tables.")
    kappa = item.run("derive radau-iia-2")["shifts"][0]["symmetric_condition_bound"]
    iterations = ceil(log(2e6) / log((sqrt(kappa) + 1) / (sqrt(kappa) - 1)))
    item.judge("With a symmetric operator, at most 5 conjugate gradient iterations gain 10⁻⁶.", iterations <= 5,
               f"The condition number is at most {kappa:.6f}, for which the usual bound gives {iterations}.")

    counts = [numbers(item, f"iterations {n} 20 0")[0] for n in [10, 20, 50, 100]]
    item.judge("GMRES takes 5 or 6 iterations for 10⁻¹⁰, on any mesh.", max(counts) <= 6,
               f"On 10, 20, 50 and 100 cells a side, a step takes {listed(counts, '.1f')}.",
               "The counts are not of quite the same thing: ours adds up all passes of an outer iteration, which ends "
               "when the stages are good to 10⁻¹⁰.")

    squares = []
    for name in ["gauss-2", "radau-iia-2"]:
        run = item.run(f"solve examples/oscillator.toml --scheme {name}")
        squares.append(at_end(run, "a")["max"] ** 2 + at_end(run, "b")["max"] ** 2)
    item.judge("Gauss methods keep quadratic invariants.", abs(squares[0] - 1) < 1e-13,
               f"On an oscillator a² + b² changes by {abs(squares[0] - 1):.0e}; radau-iia-2 leaves {squares[1]:.4f}.")

    run = item.run("solve examples/oscillator.toml")
    goal, error = run["goal"], at_end(run, "a")["error_max"]
    item.judge("The adjoint problem gives the error in a quantity, and a bound on it.",
               abs(abs(goal["error"]) - error) < 1e-6 * error and error <= goal["bound"],
               f"The estimate is {goal['error']:.6e}, the error {error:.6e}, and the bound {goal['bound']:.3e}.")

    relaxing = "solve examples/relaxation.toml"
    orders = []
    for rate in ["1", "1e6"]:
        worst = [max(output["fields"]["u"]["error_max"] for output in item.run(
            f"{relaxing} --scheme theta:{0.5 + dt} --dt {dt} --set parameters.rate={rate} --set time.end=100 "
            f"--set output.every={dt}")["outputs"]) for dt in [0.1, 0.025]]
        orders.append(log2(worst[0] / worst[1]) / 2)
    item.judge("A θ within O(Δt) of ½ has order 2 for all time, whatever the stiffness.",
               all(round(order) == 2 for order in orders),
               f"Up to t = 100, the largest error shows the orders {listed(orders, '.2f')} at stiffness 1 and 10⁶.")

    ends = [[at_end(item.run(f"{relaxing} --scheme {name} --steps {n}"))["error_max"] for n in [10, 40]]
            for name in ["gauss-2", "radau-iia-2"]]
    gauss, radau = (log2(coarse / fine) / 2 for coarse, fine in ends)
    item.judge("Gauss loses order on stiff problems.", round(gauss) < 4,
               f"At stiffness 10⁶, gauss-2 falls from order 4 to {gauss:.2f}.")
    item.judge("Radau does not.", round(radau) == 3, f"There radau-iia-2 falls from order 3 to {radau:.2f}.",
               f"That is its stage order, though its error is only {ends[1][0]:.1e} where Gauss has {ends[0][0]:.1e}.")


def add_to(paper: Paper) -> None:
    steady_errors(paper)
    time_errors(paper)
    theory(paper)
