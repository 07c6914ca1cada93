"""FEniCSx on the problems of the total-error benchmark, tuned as a spectral element code.

Gauss-Lobatto quadrature makes the mass diagonal, and leaves each node coupled only to its own grid
lines. The right side is then one sparse product, even for Burgers' flux. Each line of input is a
run; see race.py. Importing and compiling forms are not timed.
"""
import resource
import sys
import time
from functools import cache

import numpy as np
import scipy.sparse as sparse
import ufl
from dolfinx import fem, mesh
from dolfinx.fem import petsc
from mpi4py import MPI
from petsc4py import PETSc


def rotation(x, t):
    variance = 0.08**2 + 2e-4 * t
    return 0.08**2 / variance * np.exp(-((x[0] - 0.4 * np.cos(t))**2 + (x[1] - 0.4 * np.sin(t))**2) / (2 * variance))


def oblique_front(x, t):
    return 1 / (1 + np.exp((x[0] + x[1] - t - 0.25) / 0.04))


def cube(x, t):
    spread = 0.01 + 0.02 * t
    square = (x[0] - 0.4 - 0.4 * t)**2 + (x[1] - 0.4 - 0.3 * t)**2 + (x[2] - 0.4 - 0.2 * t)**2
    return (0.01 / spread)**1.5 * np.exp(-square / spread)


# The exact solution, the dimension, the box's lower end, the diffusion and the end time.
PROBLEMS = {"rotation": (rotation, 2, -1, 1e-4, 2 * np.pi), "oblique-front": (oblique_front, 2, 0, 0.02, 1),
            "cube": (cube, 3, 0, 0.005, 0.4)}


class TooLate(Exception):
    pass


def to_petsc(matrix):
    matrix = matrix.tocsr()
    return PETSc.Mat().createAIJ(matrix.shape, csr=(matrix.indptr, matrix.indices, matrix.data), comm=PETSc.COMM_SELF)


class System:
    """u' = linear u + burgers u² on the inner nodes."""

    def __init__(self, name, degree, cells):
        self.exact, dimension, low, nu, self.end = PROBLEMS[name]
        create, shape = [(mesh.create_rectangle, mesh.CellType.quadrilateral),
                         (mesh.create_box, mesh.CellType.hexahedron)][dimension - 2]
        box = create(MPI.COMM_SELF, [np.full(dimension, float(low)), np.ones(dimension)], [cells] * dimension, shape)
        space = fem.FunctionSpace(box, ("Lagrange", degree))
        u, v, x = ufl.TrialFunction(space), ufl.TestFunction(space), ufl.SpatialCoordinate(box)
        dx = ufl.dx(metadata={"quadrature_rule": "GLL", "quadrature_degree": 2 * degree - 2})
        linear = -nu * ufl.inner(ufl.grad(u), ufl.grad(v))
        if name != "oblique-front":
            velocity = ufl.as_vector((-x[1], x[0]) if name == "rotation" else (0.4, 0.3, 0.2))
            linear -= ufl.dot(velocity, ufl.grad(u)) * v
        started = time.process_time()
        forms = [fem.form(form * dx, jit_params={"cffi_extra_compile_args": ["-O3", "-march=native"], "timeout": 600})
                 for form in [v, linear] + [u / 2 * (v.dx(0) + v.dx(1))] * (name == "oblique-front")]
        self.compiling = time.process_time() - started
        self.x = space.tabulate_dof_coordinates().T[:dimension]
        is_outer = (np.isclose(self.x, low) | np.isclose(self.x, 1)).any(axis=0)
        self.x = np.hstack([self.x[:, ~is_outer], self.x[:, is_outer]])
        self.size = int((~is_outer).sum())
        order = np.argsort(is_outer, kind="stable")
        inverse_mass = sparse.diags(1 / petsc.assemble_vector(forms[0]).array[order[:self.size]])
        self.linear, *rest = (inverse_mass @ self.assembled(form)[order[:self.size]][:, order] for form in forms[1:])
        self.burgers = rest[0] if rest else None
        self.has_data = name != "rotation"
        self.whole = np.zeros(len(order))
        self.data_time = None
        self.deadline = np.inf

    @staticmethod
    def assembled(form):
        matrix = petsc.assemble_matrix(form)
        matrix.assemble()
        result = sparse.csr_matrix(matrix.getValuesCSR()[::-1])
        matrix.destroy()
        result.data[abs(result.data) < 1e-13 * abs(result.data).max()] = 0
        result.eliminate_zeros()
        return result

    def with_sides(self, t, u):
        if time.process_time() > self.deadline or not abs(u[::17]).max() < 10:
            raise TooLate
        if self.has_data and t != self.data_time:
            self.whole[self.size:] = self.exact(self.x[:, self.size:], t)
            self.data_time = t
        self.whole[:self.size] = u
        return self.whole

    def slope(self, t, u):
        whole = self.with_sides(t, u)
        return self.linear @ whole if self.burgers is None else self.linear @ whole + self.burgers @ (whole * whole)


def rk4(system, u, steps):
    dt = system.end / steps
    for step in range(steps):
        t = step * dt
        k1 = system.slope(t, u)
        k2 = system.slope(t + dt / 2, u + dt / 2 * k1)
        k3 = system.slope(t + dt / 2, u + dt / 2 * k2)
        k4 = system.slope((step + 1) * dt, u + dt * k3)
        u = u + dt / 6 * (k1 + k4 + 2 * (k2 + k3))
    return u


def petsc_ts(system, u, steps, method):
    """`arkimex-5-lu`, say. Burgers' flux is explicit, and all else implicit, with one set of factors."""
    kind, member, solver = method.split("-")
    options = PETSc.Options()
    options.clear()
    options.insertString(f"-ts_type {kind} -ts_{kind}_type {member} -ts_adapt_type none -snes_type ksponly " + {
        "lu": "-ksp_type preonly -pc_type lu",
        "umfpack": "-ksp_type preonly -pc_type lu -pc_factor_mat_solver_type umfpack -mat_umfpack_irstep 0",
        "hypre": "-ksp_rtol 1e-6 -pc_type hypre -pc_hypre_boomeramg_strong_threshold 0.5 "
                 "-pc_hypre_boomeramg_coarsen_type HMIS -pc_hypre_boomeramg_interp_type ext+i "
                 "-pc_hypre_boomeramg_agg_nl 1 -pc_hypre_boomeramg_P_max 4",
        "gamg": "-ksp_rtol 1e-6 -pc_type gamg", "ilu": "-ksp_rtol 1e-6 -pc_type ilu"}[solver])
    inner = system.linear[:, :system.size]

    @cache
    def shifted(shift):
        return to_petsc(shift * sparse.identity(system.size) - inner)

    def residual(ts, t, x, rate, out):
        out.array[:] = rate.array_r - system.linear @ system.with_sides(t, x.array_r)

    def flux(ts, t, x, out):
        out.array[:] = system.burgers @ system.with_sides(t, x.array_r)**2

    def jacobian(ts, t, x, rate, shift, matrix, preconditioner):
        if shifts[-1] is None or abs(shift / shifts[-1] - 1) > 1e-9:
            shifted(shift).copy(matrix)
            shifts.append(shift)

    shifts = [None]
    x = PETSc.Vec().createWithArray(u, comm=PETSc.COMM_SELF)
    ts = PETSc.TS().create(PETSc.COMM_SELF)
    ts.setIFunction(residual, x.duplicate())
    ts.setIJacobian(jacobian, shifted(1.0).copy())
    if system.burgers is not None:
        ts.setRHSFunction(flux, x.duplicate())
    ts.setEquationType(PETSc.TS.EquationType.ODE_EXPLICIT)
    ts.setTimeStep(system.end / steps)
    ts.setMaxSteps(steps)
    ts.setMaxTime(2 * system.end)
    ts.setExactFinalTime(PETSc.TS.ExactFinalTime.STEPOVER)
    ts.setFromOptions()
    try:
        ts.solve(x)
        return x.array.copy()
    finally:
        ts.destroy()


def run(name, method, degree, cells, steps, limit):
    started = time.process_time()
    system = System(name, degree, cells)
    started += system.compiling
    system.deadline = started + limit
    x = system.x[:, :system.size]
    u = system.exact(x, 0)
    try:
        u = rk4(system, u, steps) if method == "rk4" else petsc_ts(system, u, steps, method)
    except (TooLate, PETSc.Error):
        return np.inf, time.process_time() - started
    seconds = time.process_time() - started
    return abs(u - system.exact(x, system.end)).max(), seconds


def peak_megabytes():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


if __name__ == "__main__":
    empty = peak_megabytes()
    for line in sys.stdin:
        name, method, degree, cells, steps, limit = line.split()
        error, seconds = run(name, method, int(degree), int(cells), int(steps), float(limit))
        print("result", error, seconds, peak_megabytes() - empty, flush=True)
