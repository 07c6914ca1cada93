"""Lin and Sheu. Their results are plots, and their schemes do not work as printed."""
from .item import Paper, at_end, listed


def add_to(paper: Paper) -> None:
    item = paper.add("The printed schemes", "With their correction terms every stage equation reduces to 0 = 0, so "
                     "these are the schemes without them.")
    found = [value["exact"] for value in item.run("derive lin-sheu-4")["parameters"].values()]
    item.judge("The free parameters of order 4 are −1/32, 9/8, −3/32 and 3/16.",
               found == ["-1/32", "9/8", "-3/32", "3/16"], f"The order conditions give {', '.join(found)}.")
    schemes = item.run("analyze lin-sheu-2 lin-sheu-3-printed lin-sheu-4-printed --space compact")["schemes"]
    for order, scheme in enumerate(schemes, 2):
        item.judge(f"A scheme of order {order}, which is stable at any step.",
                   scheme["order"] == order and scheme["a_stable"],
                   f"It has order {scheme['order']}, and its critical Courant number in pure convection is "
                   f"{scheme['critical_courant']}.", "The differences that replace u_tt lose the order.")

    item = paper.add("The test problems", "The errors of our repair: implicit Taylor steps on the paper's compact "
                     "differences.")
    names = [f"lin-sheu-{order}" for order in [2, 3, 4]]
    rows = [["problem", *names]]
    for problem, change in [("cole", "We stop at t = 0.1, as the solution has died out at the published times."),
                            ("decaying-cells", "We take 40 cells a side and Δt = 0.01, for 64 and 0.001."),
                            ("doswell", "We take h = Δt = 0.1; the paper has h = 0.05, and gives no step.")]:
        errors = [at_end(item.run(f"solve examples/lin-sheu/{problem}.toml --scheme {name}"))["error_max"]
                  for name in names]
        rows.append([problem, *(f"{error:.2e}" for error in errors)])
        item.reconstruct(f"Plots of the problem in {problem}.toml.",
                         f"The errors are {listed(errors, '.2e')}. {change}")
    item.tables.append(rows)
