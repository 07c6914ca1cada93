"""The 24 figures of Donea, Roig and Huerta."""
from typing import Any

from .item import Item, Paper, at_end, listed
from .pade_tables import THE_FOUR

FOUR = " ".join(THE_FOUR)
A_PLOT = "A plot, with these settings."
TG2PE = " TG2Pe is rebuilt from a citation, as the paper does not define it."


def short(name: str) -> str:
    return "R" + name[5] + name[7] if name.startswith("pade-") else name


def all_runs(study: Any) -> list[tuple[str, Any]]:
    return [(short(scheme["name"]), run) for scheme in study["schemes"] for run in scheme["runs"]]


def draw(item: Item, arguments: str, *figures: str) -> Any:
    """Compares, and shows these figures of each run."""
    folder = item.heading.lower().replace(" ", "-") + ("b" if item.commands else "")
    study = item.run(f"compare {arguments} --solutions --figures {folder}")
    for k in range(len(all_runs(study))):
        item.show(*(f"{folder}/run-{k + 1}-{figure}" for figure in figures))
    return study


def errors(*studies: Any) -> str:
    runs = [named for study in studies for named in all_runs(study)]
    key, title = ("time_error", "Time errors") if runs[0][1]["total_error"] is None else ("total_error", "Errors")
    floor = max(study["reference"]["uncertainty"] for study in studies)

    def size(error: float) -> str:
        return f"{error:.2e}" if error > floor else f"below {2 * floor:.0e}"

    about = "about " if studies[0]["space_error_is_estimate"] else ""
    return (f"{title} at the end: " +
            "; ".join(f"{name} with {run['steps']} steps, {size(run[key])}" for name, run in runs) +
            f". The mesh alone makes {about}{studies[0]['space_error']:.2e}.")


def waves(paper: Paper) -> None:
    item = paper.add("Figure 1", "The stability regions of the explicit schemes R10 to R40.")
    schemes = item.run("analyze R10 R20 R30 R40 --courant 0.1 --peclet 1 --figures figure-1")["schemes"]
    item.show("figure-1/regions")
    item.reconstruct("A plot.", f"They reach {listed((s['real_interval'] for s in schemes), '.4g')} along the negative "
                     f"axis, and {listed((s['imaginary_interval'] for s in schemes), '.4g')} along the imaginary one.")

    for number, subject, numbers, figures, key, label in [
        (2, "Phase error and amplification in pure convection", "",
         ["convection-{}-phase", "convection-{}-amplification"], "phase_error", "c = 3, the phase errors"),
        (3, "Phase error and damping where dξ² = cξ", " --diffusion 12/pi", ["mixed-{}-phase", "mixed-{}-damping"],
         "phase_error", "c = 3, the phase errors"),
        (4, "Damping in pure diffusion", None, ["diffusion-{}-damping"], "damping_ratio", "d = 3, the damping ratios"),
    ]:
        item = paper.add(f"Figure {number}", f"{subject}, for the A-stable schemes on linear elements." +
                         " A spike marks a wave for which G is at or near 0." * (number > 2))
        item.run(f"analyze R11 {FOUR} --courant 1,3,6 --figures figure-{number}")
        item.show(*(f"figure-{number}/{figure.format(k)}" for figure in figures for k in [1, 2, 3]))
        point = "--courant 0 --diffusion 3" if numbers is None else "--courant 3" + numbers
        schemes = item.run(f"analyze R11 {FOUR} {point} --xi pi/4")["schemes"]
        item.reconstruct("Plots. The sizes of the steps are our choice.",
                         f"At ξ = π/4 and {label} of R11, {', '.join(THE_FOUR)} are "
                         f"{listed((s['dispersion'][0][key] for s in schemes), '.4g')}.")


def gaussians(paper: Paper) -> None:
    diffusive = " --set parameters.nu=10 --set parameters.x0=60 --set time.end=24 --set 'output.times=[2,6]'"
    for first, peclet, settings, low, high in [(5, 5, "", "2,3", "3,6"), (8, 0.1, diffusive, "0.5,1", "1,2")]:
        for k, (subject, runs) in enumerate([
            ("3TG and TG2Pe at 90% of their critical steps", "3tg tg2pe --critical 0.9"),
            (f"R12 and R22 at c = {low.replace(',', ' and ')}", f"R12 R22 --courant {low}"),
            (f"R23 and R33 at c = {high.replace(',', ' and ')}", f"R23 R33 --courant {high}"),
        ]):
            item = paper.add(f"Figure {first + k}", f"The Gaussian at Pe = {peclet}: {subject}.")
            study = draw(item, f"examples/gaussian.toml {runs}{settings}", "profile-u")
            item.show(f"figure-{first + k}/all-error-u")
            item.reconstruct(A_PLOT + TG2PE * (k == 0), errors(study))


def hills(paper: Paper) -> None:
    for number, subject, runs, published in [
        (11, "3TG and TG2Pe", "3tg tg2pe --critical 0.9", "A plot. We take 90% of the critical steps." + TG2PE),
        (12, "the four implicit schemes at c = 3", f"{FOUR} --courant 3", A_PLOT),
    ]:
        item = paper.add(f"Figure {number}", f"The cosine hill after one turn: {subject}.")
        study = draw(item, f"examples/cosine-hill.toml {runs}", "picture-u-1", "picture-u-2")
        rows = [["scheme", "steps", "max", "min"]]
        for name, run in all_runs(study):
            u = at_end(item.run(f"solve examples/cosine-hill.toml --scheme {name} --steps {run['steps']}"))
            rows.append([name, run["steps"], f"{u['max']:.5f}", f"{u['min']:.5f}"])
        item.tables.append(rows)
        item.reconstruct(published, errors(study))


def burgers_1d(paper: Paper) -> None:
    problem = "examples/burgers-1d.toml --set output.every=0.2"
    item = paper.add("Figure 13", "Burgers' equation in one dimension: 3TG and TG2Pe with the steps of table 3.")
    studies = [draw(item, f"{problem} {runs}", "profile-u") for runs in ["3tg --steps 10998", "tg2pe --steps 13809"]]
    item.reconstruct(A_PLOT + TG2PE, errors(*studies))
    for number, courant in [(14, 3), (15, 6)]:
        item = paper.add(f"Figure {number}", f"The same with the four implicit schemes at c = {courant}.")
        item.reconstruct(A_PLOT, errors(draw(item, f"{problem} {FOUR} --courant {courant}", "profile-u")))


def burgers_2d(paper: Paper) -> None:
    problem = "examples/pade/burgers-2d-exact.toml"
    item = paper.add("Figure 16", "Burgers' equations in two dimensions: the largest error against Δt.")
    study = item.run(f"compare {problem} {FOUR} --steps 5,10,20,40 --figures figure-16")
    item.show("figure-16/convergence", "figure-16/total-error")
    orders = [scheme["runs"][-1]["observed_order"] for scheme in study["schemes"]]
    item.judge("The four schemes show their orders: 3, 4, 5 and 6.", [round(p) for p in orders] == [3, 4, 5, 6],
               f"From 20 to 40 steps they show {listed(orders, '.2f')}, against fine steps on the same mesh. Against "
               f"the exact solution, the mesh's error of {study['space_error']:.2e} hides them.")

    item = paper.add("Figure 17", "The same along the diagonal: the four implicit schemes at c = 3 and d = 0.9.")
    item.reconstruct(A_PLOT, errors(draw(item, f"{problem} {FOUR} --steps 10", "line-1-u")))
    item = paper.add("Figure 18", "The same with TG2Pe at c = 0.18, and 3TG at c = 0.29.")
    studies = [draw(item, f"{problem} {runs}", "line-1-u") for runs in ["tg2pe --steps 167", "3tg --steps 104"]]
    item.reconstruct(A_PLOT + TG2PE, errors(*studies))

    surfaces = [*((name, 3, 10) for name in THE_FOUR), ("TG2Pe", 0.18, 167), ("3TG", 0.29, 104)]
    for number, (name, courant, steps) in enumerate(surfaces, 19):
        item = paper.add(f"Figure {number}", f"The component u over the square: {name} at c = {courant}.")
        study = draw(item, f"{problem} {name} --steps {steps}", *(f"picture-u-{k}" for k in range(4)))
        item.reconstruct("Surfaces, which we draw in colours." + TG2PE * (name == "TG2Pe"), errors(study))


def add_to(paper: Paper) -> None:
    waves(paper)
    gaussians(paper)
    hills(paper)
    burgers_1d(paper)
    burgers_2d(paper)
