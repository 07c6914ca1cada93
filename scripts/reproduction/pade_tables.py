"""The tables of Donea, Roig and Huerta, and the claims of their text."""
from fractions import Fraction
from math import factorial, sqrt
from typing import Any

from .item import Paper, listed

THE_FOUR = ["R12", "R22", "R23", "R33"]


def polynomial(coefficients: list[Fraction]) -> str:
    def term(k: int, c: Fraction) -> str:
        top = f"{abs(c.numerator) if abs(c.numerator) > 1 else ''}z{['', '', '²', '³'][k]}"
        return f" {'+' if c > 0 else '−'} {top}{f'/{c.denominator}' if c.denominator > 1 else ''}"
    return str(coefficients[0]) + "".join(term(k, c) for k, c in enumerate(coefficients) if k > 0)


def published_numerator(n: int, m: int, sign: int = 1) -> list[Fraction]:
    """The closed form behind the printed table. The program solves the matching conditions instead."""
    return [Fraction(sign**k * factorial(n + m - k) * factorial(n), factorial(n + m) * factorial(k) * factorial(n - k))
            for k in range(n + 1)]


def approximants(paper: Paper) -> None:
    item = paper.add("Table 1", "The Padé approximants Rnm of exp z, with numerators of degree n and denominators of "
                     "degree m. R00 = 1 takes no step, so it is not derived.")
    rows = [["", *(f"n = {n}" for n in range(4))]] + [[f"m = {m}"] for m in range(4)]
    wrong, stable, expected = [], [], []
    for m in range(4):
        for n in range(4):
            if n + m == 0:
                rows[1].append("1")
                continue
            scheme = item.run(f"derive R{n}{m}")
            p, q = ([Fraction(c["exact"]) for c in scheme["stability_function"][part]]
                    for part in ["numerator", "denominator"])
            top = f"({polynomial(p)})" if n > 0 else "1"
            rows[m + 1].append(f"{top} / ({polynomial(q)})" if m > 0 else polynomial(p))
            wrong += [f"R{n}{m}"] * ((p, q) != (published_numerator(n, m), published_numerator(m, n, -1)))
            stable += [f"R{n}{m}"] * scheme["a_stable"]
            expected += [f"R{n}{m}"] * (m - 2 <= n <= m)
    item.tables.append(rows)
    item.judge("The approximants.", not wrong, f"{15 - len(wrong)} of the 15 equal the closed form exactly.")
    item.judge("Rnm is A-stable exactly when m − 2 ≤ n ≤ m.", stable == expected,
               f"Proved A-stable: {', '.join(stable)}. The others are proved not to be.")


def families(paper: Paper) -> None:
    item = paper.add("Table 2", "The approximant that is the stability function of each Runge-Kutta family with "
                     "s stages.")
    rows = [["family", "published", "s = 2", "s = 3", "s = 4"]]
    matches = []
    for name, n, m in [("gauss", 0, 0), ("radau-ia", 1, 0), ("radau-iia", 1, 0), ("lobatto-iiia", 1, 1),
                       ("lobatto-iiib", 1, 1), ("lobatto-iiic", 2, 0)]:
        found = {s: item.run(f"derive {name}-{s}")["pade"] for s in [2, 3, 4]}
        rows.append([name, f"R(s − {n}, s − {m})".replace(" − 0", ""), *(f"R{a}{b}" for a, b in found.values())])
        matches += [degrees == [s - n, s - m] for s, degrees in found.items()]
    item.tables.append(rows)
    item.judge("The six families' stability functions.", all(matches),
               f"{sum(matches)} of {len(matches)} are exactly those approximants.")


def costs(paper: Paper) -> None:
    item = paper.add("Table 3", "Steps and cost on Burgers' equation in one dimension, with Newton's iteration stopped "
                     "at 10⁻⁴. Our times are the best of three, on one thread of this machine.")
    published = [("tg2pe", 13809, 2215), ("3tg", 10998, 5216), *zip(THE_FOUR, [335] * 4, [237, 263, 537, 572]),
                 *zip(THE_FOUR, [170] * 4, [126, 141, 280, 306])]
    seconds = {}
    for name, steps, _ in published:
        command = (f"solve examples/burgers-1d.toml --scheme {name} --steps {steps} --set time.newton_tol=1e-4 "
                   "--threads 1")
        seconds[name, steps] = min(item.run(command)["seconds"]["stepping"] for _ in range(3))
    item.commands = list(dict.fromkeys(item.commands))
    unit = seconds["R33", 170]
    item.tables.append([["scheme", "steps", "published CPU time", "over R33's at 170", "our seconds",
                         "over R33's at 170"],
                        *([name, steps, cpu, f"{cpu / 306:.2f}", f"{seconds[name, steps]:.3f}",
                           f"{seconds[name, steps] / unit:.2f}"] for name, steps, cpu in published)])
    slowest = max(seconds[name, 170] for name in THE_FOUR)
    explicit = [seconds["tg2pe", 13809], seconds["3tg", 10998]]
    gains = [time / max(seconds["R23", 170], unit) for time in explicit]
    item.judge("At c = 6 each of the four implicit schemes costs less than either explicit one.",
               slowest < min(explicit), f"The slowest of them takes {slowest:.3f} s.")
    item.judge("R23 and R33 beat TG2Pe by a factor of 7, and 3TG by 17.", [round(g) for g in gains] == [7, 17],
               f"The factors are {gains[0]:.1f} and {gains[1]:.1f}.",
               "They depend on the program and the machine; ours solves the stages as decoupled band systems.")
    limits = item.run("analyze tg2pe 3tg --peclet 1 --courant 0.1")["schemes"]
    shares = [1000 / steps / limit["critical_courant"] for limit, (_, steps, _) in zip(limits, published)]
    item.judge("The explicit schemes take 75% of their critical step.", all(abs(s - 0.75) < 0.01 for s in shares),
               f"The tabulated steps are {shares[0]:.0%} of TG2Pe's limit at Pe = 1, and {shares[1]:.0%} of 3TG's.",
               f"Against the limits divided by √3 they are {listed((s * sqrt(3) for s in shares), '.0%')}.")


def values(numbers: Any) -> list[float]:
    return [v for part in numbers for v in values(part)] if isinstance(numbers, list) else [float(numbers["value"])]


def text_claims(paper: Paper) -> None:
    item = paper.add("The text", "Claims outside the tables and figures.")
    r = sqrt(5)
    printed: list[tuple[str, int, list[float], list[float]]] = [
        ("R22-nested", 6, [2, -1, 1, 1], [1 / 3, 1 / 6]),
        ("R33-nested", 60, [18, -12, 0, 7, 7, -5, 5, 5, 5], [3 / 10, 7 / 60, 1 / 12]),
        ("R22", 24, [7, -1, 13, 5], [1 / 2, 1 / 2]),
        ("R33", 120, [49 - 13 * r, 24 - 12 * r, r - 1, 26 * r, 12 * r, -2 * r, 61 - 13 * r, 36, 11 + r],
         [(5 - r) / 10, r / 5, (5 - r) / 10]),
    ]
    for name, scale, a, f in printed:
        form = item.run(f"derive {name}")["increment"]
        gap = max(abs(x - y) for x, y in zip(values([form["A"], form["F"]]), [x / scale for x in a] + f, strict=True))
        item.judge(f"The matrices A and F of {name}.", gap < 1e-15, f"They differ by {gap:.1g} in doubles.")

    nested = item.run("analyze " + " ".join(f"{name}-nested" for name in THE_FOUR))["schemes"]
    orders = [scheme["order"] for scheme in nested]
    item.judge("The nested forms of R12, R22, R23 and R33 have orders 3, 4, 5 and 6.", orders == [3, 4, 5, 6],
               f"They have orders {listed(orders)}.",
               f"They have {listed(scheme['linear_order'] for scheme in nested)} only on linear problems with constant "
               "data. The compact forms, which all runs here use, keep those orders on any problem.")

    runs = item.run("compare examples/gaussian.toml R33 --courant 0.5,0.25,0.125 "
                    "--set equation.stabilization=least-squares")["schemes"][0]["runs"]
    order = runs[-1]["observed_order"]
    item.judge("Least squares keeps a scheme's order in time.", round(order) == 6,
               f"On a fixed mesh, R33 with it approaches Galerkin's solution at order {order:.2f}.",
               "It adds Δt times the spatial residual, so the mesh must be refined with the step.")

    schemes = item.run("compare examples/gaussian.toml sdirk-3 R12 sdirk-4 R22 --courant 2")["schemes"]
    e = [scheme["runs"][0]["time_error"] for scheme in schemes]
    ratios = [e[0] / e[1], e[2] / e[3]]
    item.judge("Diagonally implicit methods are clearly less accurate, which we take as twice the error.",
               min(ratios) > 2, f"On the Gaussian at c = 2, sdirk-3 has {ratios[0]:.2g} times the time error of R12, "
               f"and sdirk-4 has {ratios[1]:.2g} times that of R22.",
               "At the same order and step they are about as accurate, but need more solves.")


def add_to(paper: Paper) -> None:
    approximants(paper)
    families(paper)
    costs(paper)
    text_claims(paper)
