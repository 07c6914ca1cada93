"""The commands, against closed forms and against the program."""
import fractions
import inspect
import json
import math
import pathlib
import pickle
import re
import subprocess
import types
import warnings
import xml.etree.ElementTree

import numpy as np
import pytest
import sympy
from numpy.testing import assert_allclose, assert_array_equal

import stagecraft as sc

RK4 = ([[0, 0, 0, 0], ["1/2", 0, 0, 0], [0, "1/2", 0, 0], [0, 0, 1, 0]], ["1/6", "1/3", "1/3", "1/6"])


def heat(**tables):
    return {"mesh": {"box": np.array([[0, 1]]), "cells": (np.int32(16),), "element": "P2"},
            "equation": {"diffusion": fractions.Fraction(1, 10)},
            "exact": {"u": "exp(-pi^2*t/10) * sin(pi*x)"}, "initial": {"u": "exact"},
            "boundary": [{"where": "all", "dirichlet": 0}], "time": {"scheme": "R22", "end": 1.0, "dt": 0.1}, **tables}


def test_a_tableau_is_correctly_rounded_and_exact():
    scheme, root = sc.derive("radau-iia-3"), sympy.sqrt(6)
    nodes = [(4 - root) / 10, (4 + root) / 10, 1]
    assert (scheme.order, scheme.l_stable, scheme.A.shape, scheme.A.dtype) == (5, True, (3, 3), float)
    assert list(scheme.c) == [float(sympy.N(node, 30)) for node in nodes]
    assert list(scheme.exact.c) == nodes and scheme.exact.A[0, 1] == (296 - 169 * root) / 1800
    z = sympy.Symbol("z")
    assert sympy.series(scheme.exact.R(z) - sympy.exp(z), z, 0, 7).removeO() == z**6 / 7200
    assert sympy.sympify(scheme.json["tableau"]["b"][2]["exact"]) == sympy.Rational(1, 9)


@pytest.mark.parametrize("name", ["sdirk-3", "gauss-4", "gauss-9", "collocation:1/3,sqrt(2)/2", "dopri5"])
def test_exact_forms_meet_the_quadrature_conditions(name):
    scheme = sc.derive(name)
    b, c = scheme.exact.b.evalf(50), scheme.exact.c.evalf(50)
    for k in range(scheme.order):
        assert abs(b.dot(c.applyfunc(lambda node: node**k)) - sympy.Rational(1, k + 1)) < 1e-40
    if scheme.stages < 5:
        assert_allclose(np.array(scheme.exact.A.evalf(20), dtype=float), scheme.A, atol=1e-15)


def test_multistep_schemes_and_pairs(source):
    bdf = sc.derive("bdf-2")
    assert list(bdf.exact.bdf.equal_steps.a) == [sympy.Rational(3, 2), -2, sympy.Rational(1, 2)]
    with pytest.raises(AttributeError, match="there is no 'A'"):
        bdf.A
    pair = sc.derive(source / "examples/tableaux/ars222.json")
    assert pair.coupled_order == 2 and pair.exact.implicit.A[1, 1] == 1 - sympy.sqrt(2) / 2
    assert not np.triu(pair.explicit.A).any()


@pytest.mark.parametrize("form", [
    lambda A, b: (A, b), lambda A, b: [A, b, [0, 0.5, 0.5, 1]], lambda A, b: {"A": A, "b": b},
    lambda A, b: (sympy.Matrix(A), sympy.Matrix(b)), lambda A, b: (sympy.Matrix(A), sympy.Matrix(b).T),
    lambda A, b: (np.array([[fractions.Fraction(x) for x in row] for row in A]), [fractions.Fraction(x) for x in b]),
    lambda A, b: types.SimpleNamespace(A=A, b=b, name="My RK4 / v2"), lambda A, b: sc.derive((A, b))])
def test_a_tableau_in_any_form(form):
    found = sc.analyze(form(*RK4)).schemes
    assert [(scheme.order, scheme.order_residual) for scheme in found] == [(4, 0)]
    assert found[0].imaginary_interval == pytest.approx(math.sqrt(8), rel=1e-12)


@pytest.mark.parametrize("form", [np.array, np.asfortranarray, lambda A: A.astype(np.float32), np.matrix])
@pytest.mark.filterwarnings("ignore::PendingDeprecationWarning")
def test_arrays_of_floats_are_judged_within_their_rounding(form):
    gauss = sc.derive("gauss-3")
    with pytest.warns(sc.StagecraftWarning, match="^tableau: "):
        scheme = sc.analyze(form(gauss.A), gauss.b).schemes[0]
    assert (scheme.order, scheme.a_stable, scheme.symplectic) == (6, True, True)


def test_exact_coefficients_can_be_given_back():
    exact = sc.derive("gauss-2").exact
    assert sc.derive((exact.A, exact.b)).exact.A == exact.A
    roots = sc.derive("gauss-4").exact
    with pytest.warns(sc.StagecraftWarning):
        assert sc.derive((roots.A, roots.b)).order == 8
    assert sc.derive(([[sympy.Rational(1, 2)]], sympy.Matrix([1]))).order == 2


def test_a_scheme_stays_as_it_was_when_its_file_changes():
    file = pathlib.Path("mine.txt")
    file.write_text("1/2 | 1/2\n----+----\n    | 1\n")
    midpoint = sc.derive(file)
    file.write_text("1 | 1\n--+--\n  | 1\n")
    assert [(s.name, s.order) for s in sc.analyze(midpoint, file).schemes] == [("mine", 2), ("mine", 1)]


def test_lists_of_schemes_and_of_numbers():
    found = sc.analyze(["R11", ([[1]], [1])], RK4, courant=np.array([0.5, 0.75]), xi=np.float32(0.5), space="exact")
    assert [scheme.name for scheme in found.schemes] == ["pade-1-1", "tableau-1", "tableau-2"]
    assert found.schemes[0].real_interval == math.inf
    for wave in found.schemes[0].dispersion:
        angle = wave.courant * wave.xi
        assert wave.phase_error == pytest.approx(2 * math.atan(angle / 2) / angle - 1, rel=1e-10)
    assert [len(sc.analyze(pair).schemes) for pair in [(RK4, RK4), ["R11", "R22"], [RK4, "R22"]]] == [2, 2, 2]


def test_the_documents_and_the_text_are_the_programs(program, source):
    def printed(*words):
        return subprocess.run([program, *words], capture_output=True, text=True, check=True).stdout.rstrip()
    problem = str(source / "examples/gaussian.toml")
    for result, words in [(sc.derive("R23"), ["derive", "R23"]), (sc.catalogue(), ["list"]),
                          (sc.analyze("R22", "bdf-2", peclet=5, phase_budget=0.01, stabilization="supg"),
                           "analyze R22 bdf-2 --peclet 5 --phase-budget 0.01 --stabilization supg".split()),
                          (sc.analyze("R22", space="Q1", angle=30, diffusion=0.1),
                           "analyze R22 --space Q1 --angle 30 --diffusion 0.1".split()),
                          (sc.analyze(problem=problem), ["analyze", "--problem", problem])]:
        assert (result.json, str(result)) == (json.loads(printed(*words, "--json")), printed(*words))
    assert sc.derive("R23").export("c", 5).rstrip() == printed("derive", "R23", "--format", "c", "--digits", "5")
    with pytest.raises(sc.InputError) as caught:
        sc.derive("gaus-3")
    said = subprocess.run([program, "derive", "gaus-3"], capture_output=True, text=True).stderr
    assert said == f"stagecraft: error: {caught.value}\n"


SDIRK = {"A": [["gamma", 0], ["1 - 2*gamma", sympy.Symbol("gamma")]], "b": ["1/2", "1/2"]}


def test_a_family_and_its_members():
    found = sc.analyze(SDIRK, range={"gamma": (0, 2)})
    family = found.schemes[0].family
    assert_array_equal(family.a_stable, [[0.25, np.inf]])
    assert_allclose(family.higher_order[0].at, 0.5 + np.array([-1, 1]) * 3**0.5 / 6, rtol=1e-14)
    assert found.figures
    gamma, z = sympy.symbols("gamma z")
    free = sc.derive(SDIRK)
    assert sympy.simplify(free.exact.R(z) - 1 - z * (1 + (1 - 4 * gamma) * z / 2) / (1 - gamma * z)**2) == 0
    for value, is_stable in [(fractions.Fraction(1, 4), True), ("1/5", False)]:
        assert sc.analyze(free, "R11", set={"gamma": value}).schemes[0].a_stable == is_stable
    member = sc.derive(free, set={gamma: sympy.Rational(1, 2) + sympy.sqrt(3) / 6})
    assert member.order == sc.analyze(member).schemes[0].order == 3
    assert sc.generate(SDIRK, set={"gamma": 1}, output="kernels").files


def test_a_member_of_a_family_in_a_file():
    pathlib.Path("theta.json").write_text('{"A": [["theta"]], "b": [1]}')
    midpoint = sc.derive(pathlib.Path("theta.json").resolve(), set={"theta": "1/2"})
    pathlib.Path("theta.json").unlink()
    assert sc.analyze(midpoint).schemes[0].order == 2


def test_the_explanation_is_the_programs(program):
    assert sc.derive("R22").explain() == subprocess.check_output([program, "derive", "R22", "--explain"], text=True)


def amplification(scheme, z):
    return 1 + z * scheme.b @ np.linalg.solve(np.eye(scheme.stages) - z * scheme.A, np.ones(scheme.stages))


def test_a_design_for_the_real_axis_is_chebyshevs():
    scheme = sc.design("explicit", stages=5, order=1, spectrum="real", output="five.json")
    assert scheme.step == pytest.approx(2 * 5**2, rel=1e-2) and scheme.A.shape == (5, 5)
    assert [s.real_interval for s in sc.analyze(scheme, "five.json").schemes] == [scheme.step] * 2
    assert sum(scheme.exact.b) == 1 and "stable interval" in str(scheme)


def test_a_design_for_eigenvalues_is_stable_on_them():
    eigenvalues = 7 * (np.exp(2j * np.pi * np.arange(200) / 200) - 1).reshape(20, 10).T
    scheme = sc.design("explicit", stages=6, order=2, spectrum=eigenvalues, all_steps=True)
    assert scheme.step == pytest.approx((6 - 1) / 7, rel=1e-2)  # the largest disc has the radius s - 1
    assert max(abs(amplification(scheme, z)) for z in scheme.step * eigenvalues.ravel()) <= 1 + 1e-9


def test_a_design_for_phase_keeps_its_budget():
    scheme = sc.design("phase", solves=2, phase_budget=0.01, space="exact", xi=0.5)
    angles = scheme.courant * np.linspace(0.01, 0.5, 50)
    factors = [amplification(scheme, 1j * angle) for angle in angles]
    assert abs(np.unwrap(np.angle(factors)) / angles - 1).max() == pytest.approx(0.01, abs=1e-5)
    assert scheme.courant > scheme.json["pade"]["courant"]


@pytest.mark.parametrize("goal, options", [
    ("explicit", {"stages": 4, "order": 2, "space": "Q1", "angle": 20, "stabilization": "supg", "peclet": 5,
                  "damping": 0.05}),
    ("phase", {"solves": 2, "phase_budget": 0.02, "xi": 0.5, "l_stable": True, "damping_budget": 0.05, "order": 1})])
@pytest.mark.filterwarnings("ignore::stagecraft.StagecraftWarning")
def test_a_designs_keywords_are_the_programs_options(program, goal, options):
    words = [f"--{key.replace('_', '-')}" + ("" if value is True else f"={value}") for key, value in options.items()]
    printed = subprocess.run([program, "design", goal, *words, "--json"], capture_output=True, check=True).stdout
    assert sc.design(goal, **options).json == json.loads(printed)


@pytest.mark.filterwarnings("ignore:problem")
def test_a_design_for_a_dict_solves_it():
    scheme = sc.design("explicit", stages=8, order=2, problem=heat())
    run = sc.solve(heat(), scheme=scheme, steps=math.ceil(1 / scheme.step))
    assert_allclose(run.fields.u, np.exp(-np.pi**2 / 10) * np.sin(np.pi * run.points[:, 0]), atol=1e-3)


def test_every_option_of_the_program_is_a_keyword(program):
    elsewhere = {"help", "json", "format", "digits", "explain", "details", "backend", "petsc"}
    for command in ["derive", "design explicit", "design phase", "analyze", "generate", "solve", "compare"]:
        printed = subprocess.check_output([program, *command.split(), "--help"], text=True)
        options = {name.replace("-", "_") for name in re.findall(r"^  (?:-\w,)?--([\w-]+)", printed, re.MULTILINE)}
        assert "json" in options
        assert options - elsewhere <= inspect.signature(getattr(sc, command.split()[0])).parameters.keys()


def test_an_accuracy_gives_the_arrays_of_the_last_run_alone():
    run = sc.solve(heat(output={"every": 0.25}), accuracy=1e-7)
    assert run.accuracy_met and len(run.search) > 1 and run.error_estimate.u < 1e-7
    exact = np.exp(-np.pi**2 * run.times[:, None] / 10) * np.sin(np.pi * run.points[:, 0])
    assert_allclose(run.history.u, exact, atol=1e-7, rtol=0)
    assert "profile-u" in run.figures


def test_a_dict_is_solved_to_its_exact_solution():
    run = sc.solve(heat(output={"every": 0.25}))
    x = run.points[:, 0]
    assert (run.t, run.points.shape, run.steps) == (1, (33, 1), 10)
    assert_allclose(run.history["u"], np.exp(-np.pi**2 * run.times[:, None] / 10) * np.sin(np.pi * x), atol=3e-6)
    assert list(run.times[-4:]) == [0.25, 0.5, 0.75, 1]
    assert_array_equal(run.fields["u"], run.history.u[-1])


def test_two_fields_in_two_dimensions_and_a_steady_state():
    sides = {"items": "x + 2*y", "v": sympy.Symbol("x") / sympy.E}
    run = sc.solve({"mesh": {"box": [[0, 1], [0, 2]], "cells": [3, 4]},
                    "equation": {"fields": ["items", "v"], "diffusion": 1}, "time": {"steady": True},
                    "initial": {"items": 0, "v": 0}, "boundary": [{"where": "all", "dirichlet": sides}]})
    assert_allclose([run.fields["items"], run.fields.v], [run.points @ [1, 2], run.points[:, 0] / np.e], atol=1e-9)
    assert len(run.figures) == 2


def test_options_replace_the_files_keys(source):
    run = sc.solve(source / "examples/gaussian.toml", scheme=RK4, steps=np.int64(96), threads=1,
                   set={"time.end": 12, "parameters.nu": 0.1, "output.times": np.array([6.0])})
    width = 3.5**2 + 2 * 0.1 * 12
    assert (run.scheme, run.steps, list(run.times)) == ("tableau", 96, [6, 12])
    assert_allclose(run.fields.u, 2.5 / width**0.5 * np.exp(-(run.points[:, 0] - 32)**2 / (2 * width)), atol=1e-3)


def test_a_dicts_files_are_found_from_the_working_folder():
    pathlib.Path("hat.csv").write_text("s,value\n0,0\n0.5,1\n1,0\n")
    run = sc.solve(heat(tables={"hat": pathlib.Path("hat.csv")}, initial={"u": "hat(x)"}, equation={"diffusion": 0}))
    assert_allclose(run.fields.u, 1 - abs(2 * run.points[:, 0] - 1), atol=1e-13)


def test_compare_measures_orders():
    found = sc.compare(heat(), "R11", sc.derive("R12"), steps=range(10, 50, 10), output="compare.html")
    assert [scheme.runs[-1].observed_order for scheme in found.schemes] == pytest.approx([2, 3], abs=0.02)
    assert "convergence" in found.figures and "<svg" in pathlib.Path("compare.html").read_text()


def test_generate_writes_kernels_for_a_tableau():
    made = sc.generate("R22", {"name": "mine", "A": RK4[0], "b": RK4[1]}, output=pathlib.Path("kernels"), lang="c")
    assert [scheme.type for scheme in made.schemes] == ["stagecraft::schemes::pade_2_2", "stagecraft::schemes::mine"]
    assert "struct mine" in pathlib.Path("kernels", made.schemes[1].header).read_text()
    assert pathlib.Path("kernels/stagecraft/c/mine.h").exists()


def test_a_notebook_gets_the_tableau_and_the_figures_of_the_report():
    assert r"\frac{1}{4} - \frac{\sqrt{3}}{6}" in sc.derive("gauss-2")._repr_latex_()
    assert sc.derive("ars-222")._repr_latex_().count("hline") == 2 and sc.derive("rodas4")._repr_latex_() is None
    each_kind = ["R22", "bdf-2", "ars-222", "rodas4", SDIRK]
    sc.analyze(each_kind, figures="written")
    analysis = sc.analyze(each_kind)
    assert analysis.figures == {file.stem: file.read_text() for file in pathlib.Path("written").glob("*.svg")}
    for report in (analysis, sc.solve(heat())):
        page = report._repr_html_()
        assert page.count("<svg") >= len(report.figures) > 0 and not re.search("<(script|body)", page)
        for figure in report.figures.values():
            assert xml.etree.ElementTree.fromstring(figure._repr_svg_()).tag.endswith("svg")


def test_results_can_be_pickled():
    scheme, run = pickle.loads(pickle.dumps((sc.derive(RK4), sc.solve(heat()))))
    assert sc.analyze(scheme).schemes[0].order == 4 and run.fields.u.max() == run.outputs[-1].fields.u.max
    with pytest.raises(RuntimeError, match="before the figures were drawn"):
        run.figures


@pytest.mark.parametrize("call, message", [
    (lambda: sc.derive(3), "^3 is no scheme"), (lambda: sc.derive(np.eye(2)), "is no scheme"),
    (lambda: sc.derive(([[0, 0], [1, 0]], [1])), r"^tableau\.json"), (lambda: sc.derive(([[np.nan]], [1])), "tableau"),
    (lambda: sc.derive(([[1j]], [1])), "^1j cannot"), (lambda: sc.derive("no/such.json"), "cannot open"),
    (lambda: sc.derive("R22\0.json"), "null character"), (lambda: sc.derive("\udcff.json"), "cannot open"),
    (lambda: sc.derive("R22").export("rust"), "unknown format"), (lambda: sc.analyze(), "no scheme is named"),
    (lambda: sc.analyze("R22", courant="many"), "^`courant` is .*many.*; give a number"),
    (lambda: sc.analyze("R22", courant=-1), "out of range"), (lambda: sc.generate(output="x"), "no scheme is named"),
    (lambda: sc.solve(None), "give the path of a problem file"), (lambda: sc.solve(3), "give the path of a problem"),
    (lambda: sc.solve(heat(), dt=1, tol=1), "exclude"), (lambda: sc.solve(heat(), set=["a=1"]), "give a dict"),
    (lambda: sc.solve(heat(equation={"difusion": 1})), "^problem[^0-9]*difusion.*diffusion"),
    (lambda: sc.solve(heat(initial={"u": np.sin})), "'sin'> cannot stand in a problem.*formula"),
    (lambda: sc.solve(heat(), dt=-1), "`dt`"), (lambda: sc.solve(heat(), threads=1.5), "whole number"),
    (lambda: sc.design("implicit"), "give 'explicit' or 'phase'"),
    (lambda: sc.design("phase", solves=2), "needs `phase"),
    (lambda: sc.design("explicit", stages=3, order=2, xi=1), "takes no `xi`"),
    (lambda: sc.design("explicit", stages=3, order=2, spectrum=["a"]), "`spectrum` is .*give numbers"),
    (lambda: sc.design("explicit", stages=3, order=2, spectrum=[np.nan]), "eigenvalue"),
    (lambda: sc.derive(SDIRK, set={"beta": 1}), "beta"), (lambda: sc.analyze(SDIRK, range={"gamma": 1}), "pairs"),
    (lambda: sc.compare(heat(), "R11", steps=[-1]), "`steps`"), (lambda: sc.method("tg3"), "solve_ivp has none")])
def test_bad_input_names_the_place_and_no_file_of_ours(call, message):
    with pytest.raises(sc.InputError, match=message) as caught:
        call()
    assert "stagecraft-" not in str(caught.value)


@pytest.mark.filterwarnings("ignore::stagecraft.StagecraftWarning")
def test_a_failed_run_says_when():
    with pytest.raises(sc.StepFailure) as caught:
        sc.solve(heat(equation={"source": "u^2"}, initial={"u": 2}, boundary=[]), scheme="radau", tol=1e-6)
    assert pickle.loads(pickle.dumps(caught.value)).time == pytest.approx(0.5, abs=1e-4)


def test_a_warning_points_at_the_caller_and_can_be_an_error():
    with pytest.warns(sc.StagecraftWarning, match="rk4: it is unstable at Courant number 3") as heard:
        sc.analyze("rk4", courant=3)
    assert [warning.filename for warning in heard] == [__file__]
    with warnings.catch_warnings(), pytest.raises(sc.StagecraftWarning):
        warnings.simplefilter("error")
        sc.solve(heat(), scheme="rk4")
