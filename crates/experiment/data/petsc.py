"""An experiment of Multigrid Lab in PETSc: mpiexec -n 2 python3 THIS_FILE

PETSc's options work as usual: try -ksp_view, -log_view or -pc_type gamg.
A small residual does not prove that the answer is accurate, so the script also solves the problem by a second,
robust method and compares the two. Leave that out with -check 0, for example when you take times.
"""
# @HEAD

import functools
import itertools
import math
import sys

import numpy as np
import petsc4py

petsc4py.init(sys.argv)
from petsc4py import PETSc

# @PROBLEM

AXES = range(len(LENGTHS))
# PETSc's norm of a vector with this factor is the lab's discrete L² norm.
SCALE = math.sqrt(math.prod(length / n for length, n in zip(LENGTHS, GRIDS[0])))
# The largest error, relative to the solution, that counts as accurate.
ACCURATE = 1e-4
EPSILON = np.finfo(float).eps
Reason = PETSc.KSP.ConvergedReason
say = PETSc.Sys.Print


# The discrete problem


class Grid:
    """The unknowns, with x running fastest. Each process owns a slab of them."""

    def __init__(self, cells):
        self.cells, self.h = cells, [length / n for length, n in zip(LENGTHS, cells)]
        self.first = [int(low == "D" and not CENTRED) for low, _ in SIDES]
        ends = [n + int(high in "NR" and not CENTRED) for n, (_, high) in zip(cells, SIDES)]
        self.shape = [end - first for end, first in zip(ends, self.first)]
        self.vector = PETSc.Vec().createMPI(math.prod(self.shape))
        self.rows = np.arange(*self.vector.getOwnershipRange())
        self.index = [i + first for i, first in zip(np.unravel_index(self.rows, self.shape, "F"), self.first)]
        self.points = [(i + CENTRED / 2) / n * length for i, n, length in zip(self.index, cells, LENGTHS)]
        # A vertex on a side owns half a cell. Rows are scaled by these volumes, which makes A symmetric.
        self.volume = math.prod(self.h) / SCALE * np.ones(len(self.rows))
        for i, n, (low, _) in zip(self.index, cells, SIDES):
            self.volume[(i % n == 0) & (low != "P" and not CENTRED)] /= 2

    def number(self, index):
        """The row of each point, or -1 if it is no unknown."""
        own = [i % n if low == "P" else i - first for i, n, first, (low, _) in zip(index, self.cells, self.first, SIDES)]
        inside = np.all([(0 <= i) & (i < count) for i, count in zip(own, self.shape)], axis=0)
        return np.where(inside, np.ravel_multi_index(own, self.shape, "clip", "F"), -1)

    def matrix(self, columns, entries):
        """From a list of (column, value), each for all of this process's rows. `columns` is a vector that it multiplies."""
        rows = np.tile(np.arange(len(self.rows)), len(entries))
        column, value = (np.concatenate(part) for part in zip(*entries))
        width, kept = columns.getSize(), (column >= 0) & (value != 0)
        places, inverse = np.unique(rows[kept] * width + column[kept], return_inverse=True)
        starts = np.searchsorted(places, width * np.arange(len(self.rows) + 1))
        csr = starts.astype(PETSc.IntType), (places % width).astype(PETSc.IntType), np.bincount(inverse, value[kept])
        return PETSc.Mat().createAIJ((self.vector.getSizes(), columns.getSizes()), csr=csr)

    def filled(self, values):
        vector = self.vector.duplicate()
        vector.array[:] = values
        return vector


def at(function, points):
    zeros = np.zeros_like(points[0])
    return function(*points, *[zeros] * (3 - len(points))) + zeros


def replaced(values, axis, value):
    return [value + 0 * own if other == axis else own for other, own in enumerate(values)]


def largest(vector):
    return vector.norm(PETSc.NormType.INFINITY)


def check_range(name, vector):
    """PETSc's norms add up squares, which must neither overflow nor vanish."""
    if largest(vector) != 0 and not 1e-130 < largest(vector) < 1e130:
        sys.exit(f"The {name} reaches {largest(vector):.1e}, which is beyond the range of PETSc's norms. Rescale the data.")


def conductivity(grid, axis, place):
    """k on the links along an axis, `place` cells from its start. Between vertices it is the mean of the cells around."""
    offsets = [[0] if CENTRED or other == axis else [-0.5, 0.5] for other in AXES]
    places, samples = replaced([i + CENTRED / 2 for i in grid.index], axis, place), []
    for offset in itertools.product(*offsets):
        moved = [own + step for own, step in zip(places, offset)]
        mirrored = [i % n if low == "P" else n - abs(n - abs(i)) for i, n, (low, _) in zip(moved, grid.cells, SIDES)]
        samples.append(at(k, [i / n * length for i, n, length in zip(mirrored, grid.cells, LENGTHS)]))
    return STRENGTHS[axis] * np.mean(samples, axis=0)


class Equations:
    """The matrix `a` on a grid, the `data` that the sides add to the right-hand side, and the `links` between rows."""

    def __init__(self, grid):
        self.links, self.data, diagonal = [], 0 * grid.volume, SHIFT + 0 * grid.volume
        # The rows whose entries do not add up to zero.
        self.is_held = diagonal != 0
        for axis, end in itertools.product(AXES, (0, 1)):
            h, place, step, kind = grid.h[axis], grid.index[axis] + CENTRED / 2, 2 * end - 1, SIDES[axis][end]
            if CENTRED:
                link = 2 / (1 / conductivity(grid, axis, place) + 1 / conductivity(grid, axis, place + step)) / h**2
            else:
                link = conductivity(grid, axis, place + step / 2) / h**2
            column = grid.number(replaced(grid.index, axis, grid.index[axis] + step))
            beyond, side = column < 0, replaced(grid.points, axis, end * LENGTHS[axis])
            if kind == "D":
                link = np.where(beyond & CENTRED, 2 * link, link)
                self.data += np.where(beyond, link * at(boundary, side), 0)
                self.is_held |= beyond & (link != 0)
            elif kind != "P":
                alpha = ROBIN * (kind == "R")
                # A smooth k is taken on the side itself, and one with jumps in the cells beside it.
                on_side = conductivity(grid, axis, end * grid.cells[axis] - HAS_JUMPS * step / 2)
                flux = on_side / h * (1 / (1 + alpha * h / 2) if CENTRED else 2)
                g = at(boundary, side)
                if GRADIENT:
                    g = step * at(GRADIENT[axis], side) + (alpha * g if alpha else 0)
                self.data += np.where(beyond & (g != 0), flux * g, 0)
                if alpha:
                    diagonal = diagonal + np.where(beyond, alpha * flux, 0)
                    self.is_held |= beyond & (flux != 0)
                if CENTRED:
                    link = np.where(beyond, 0, link)
                else:
                    column = np.where(beyond, grid.number(replaced(grid.index, axis, grid.index[axis] - step)), column)
            self.links.append((column, -grid.volume * link))
            diagonal = diagonal + link
        self.a = grid.matrix(grid.vector, self.links + [(grid.rows, grid.volume * diagonal)])


def transposed_times(matrix, vector):
    product = matrix.createVecRight()
    matrix.multTranspose(vector, product)
    return product


def raised(a, lift):
    a = a.copy()
    a.setDiagonal(a.getDiagonal() + lift)
    return a


def gathered(vector):
    """All of a vector's values, on every process."""
    scatter, whole = PETSc.Scatter.toAll(vector)
    scatter.scatter(vector, whole)
    return whole.array.copy()


def floating_parts(grid, equations):
    """A matrix with a column of ones for each connected part on which u is fixed only up to a constant, or None."""
    is_cut = np.any([(column >= 0) & (value == 0) for column, value in equations.links], axis=0)
    if grid.filled(is_cut).sum() == 0:
        part, is_floating = 0 * grid.rows, np.array([grid.filled(equations.is_held).sum() == 0])
    else:
        # Where k or a strength is zero, the grid can fall apart. Only this rare case needs SciPy.
        from scipy.sparse import coo_matrix, csgraph

        ends = [np.where((column >= 0) & (value != 0), column, grid.rows) for column, value in equations.links]
        ends = np.array([gathered(grid.filled(end)) for end in ends], dtype=int)
        graph = coo_matrix((np.ones(ends.size), (np.indices(ends.shape)[1].ravel(), ends.ravel())))
        parts = csgraph.connected_components(graph, directed=False)[1]
        part, is_floating = parts[grid.rows], np.bincount(parts, gathered(grid.filled(equations.is_held))) == 0
    if not is_floating.any():
        return None
    column = np.where(is_floating, np.cumsum(is_floating) - 1, -1)[part]
    return grid.matrix(PETSc.Vec().createMPI(int(is_floating.sum())), [(column, np.ones(len(column)))])


class Problem:
    """Au = b on the finest grid."""

    def __init__(self):
        self.grid = grid = Grid(GRIDS[0])
        equations = Equations(grid)
        self.a, self.parts, self.volume = equations.a, floating_parts(grid, equations), grid.filled(grid.volume)
        self.diagonal = abs(self.a.getDiagonal())
        self.exact = grid.filled(at(boundary, grid.points)) if GRADIENT else None
        b = grid.filled(grid.volume * (at(source, grid.points) + equations.data)) if source else self.a * self.exact
        check_range("right-hand side", b)
        self.b = self.compatible(b)
        if largest(self.b) <= 1e-12 * largest(b):
            # f was a constant, and what is left of it is round-off.
            self.b.set(0)
        # A singular problem's preconditioner is built from A with its diagonal raised by a few rounding errors, so that
        # no smoother or direct solver divides by zero, whatever the size of k. The null space takes off the constants.
        self.lift = self.a.getDiagonal() * (32 * EPSILON if self.parts else 0)
        self.regular = raised(self.a, self.lift) if self.parts else self.a
        if self.parts:
            null_space = PETSc.NullSpace().create()
            null_space.setFunction(lambda _, u: u.axpy(-1, self.means(u * self.volume)))
            self.a.setNullSpace(null_space)
            count, removed = self.parts.getSize()[1], largest(self.means(b))
            is_whole = count == 1 and self.means(self.volume).min()[1] > 0
            where = "" if is_whole else f" on {count} of the grid's connected parts"
            say(f"The matrix is singular: u is fixed only up to a constant{where}.")
            if largest(b - self.b) > 1e-10 * largest(b):
                say(f"The data are incompatible with it. The mean of f, of size {removed:.3e}, is taken off.")
                if not is_whole:
                    say("That is done on each of them, while the lab takes at most one constant off the whole grid.")

    def means(self, integrals):
        """The mean over each floating part, given each value times its volume. It is zero elsewhere."""
        if not self.parts:
            return self.grid.filled(0)
        return self.parts * (transposed_times(self.parts, integrals) / transposed_times(self.parts, self.volume))

    def without_constants(self, u):
        return u - self.means(u * self.volume)

    def compatible(self, b):
        return b - self.means(b) * self.volume

    def norm(self, residual):
        """The lab's norm, in which the rows of vertices on a side are not halved."""
        return SCALE * (residual / self.volume).norm()

    def round_off(self, u):
        """The norm up to which the residual of u can consist of rounding errors."""
        return 16 * EPSILON * self.norm(abs(self.b) + self.diagonal * abs(u) * 2)

    def largest_on_sides(self):
        """The largest |u| on Dirichlet sides. These values are no unknowns, but the lab's max_value counts them."""
        sides = [(axis, end) for axis in AXES for end in (0, 1) if SIDES[axis][end] == "D"]
        lines = []
        for axis, (first, count, n) in enumerate(zip(self.grid.first, self.grid.shape, self.grid.cells)):
            shares = np.append((first + np.arange(count) + CENTRED / 2) / n, [end for own, end in sides if own == axis])
            lines.append(shares * LENGTHS[axis])
        points = (np.meshgrid(*lines[:axis], [end * LENGTHS[axis]], *lines[axis + 1 :]) for axis, end in sides)
        return max((abs(at(boundary, side)).max() for side in points), default=0.0)


def random_values(rows):
    """The lab's random numbers: SplitMix64, uniform on [−1, 1)."""
    bits = np.uint64(SEED) + (rows + 1).astype(np.uint64) * np.uint64(0x9E3779B97F4A7C15)
    for shift, factor in (30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB), (31, 1):
        bits = (bits ^ (bits >> np.uint64(shift))) * np.uint64(factor)
    return (bits.view(np.int64) >> 11) / 2.0**52


def initial_guess(grid):
    """With the painted strokes. Each adds amplitude · (1 − d²/radius²)² at the distance d from its path."""
    values = at(guess, grid.points) if guess else random_values(grid.rows)
    for amplitude, radius, path in STROKES:
        points, path, nearest = np.transpose(grid.points), np.array(path), np.inf
        for start, along in zip(path, np.diff(path, axis=0, append=path[-1:])):
            share = np.clip((points - start) @ along / (along @ along or 1), 0, 1)
            nearest = np.minimum(nearest, ((points - start - np.outer(share, along)) ** 2).sum(axis=1))
        values = values + amplitude * np.maximum(0, 1 - nearest / radius**2) ** 2
    return grid.filled(values)


# The method


def set_defaults(prefix, defaults):
    """Sets the options that the command line has not set."""
    options = PETSc.Options()
    for name, value in defaults.items():
        if not options.hasName(prefix + name):
            options[prefix + name] = value


def interpolation(fine, coarse):
    """Linear along each axis. Beyond a side, a cell's value is the multiple of its mirror image that meets the condition."""
    options = []
    for axis, (low, high) in enumerate(SIDES):
        n = coarse.cells[axis]
        place = (fine.index[axis] + CENTRED / 2) * n / fine.cells[axis] - CENTRED / 2
        left = np.floor(place).astype(int)
        options.append([(left, 1 - (place - left)), (left + 1, place - left)])
        if CENTRED and low != "P":
            loss = ROBIN * coarse.h[axis] / 2
            factors = [{"D": -1, "N": 1, "R": (1 - loss) / (1 + loss)}[kind] for kind in (low, high)]
            options[-1] = [(i.clip(0, n - 1), w * np.select([i < 0, i >= n], factors, 1)) for i, w in options[-1]]
    corners = (tuple(zip(*corner)) for corner in itertools.product(*options))
    return fine.matrix(coarse.vector, [(coarse.number(index), np.prod(weights, axis=0)) for index, weights in corners])


def algebraic_interpolations(a):
    """Those that hypre or GAMG finds, from the finest level down."""
    pc = PETSc.PC().create()
    pc.setOptionsPrefix("coarsening_")
    set_defaults("coarsening_", COARSENING)
    pc.setOperators(a)
    pc.setFromOptions()
    pc.setUp()
    return [pc.getMGInterpolation(level) for level in range(pc.getMGLevels() - 1, 0, -1)]


def set_smoother(prefix, a, phase, level, sweeps=None):
    """Sets the options of the solver that makes the sweeps before ("pre") or after ("post") a correction."""
    sweeps = sweeps or SWEEPS[phase][min(level, len(SWEEPS[phase]) - 1)]
    options = {"ksp_type": "richardson", "ksp_max_it": sweeps, "ksp_norm_type": "none", "ksp_convergence_test": "skip"}
    options |= SMOOTHER[phase] if sweeps else {"pc_type": "none"}
    if options.get("ksp_ksp_type") == "chebyshev":
        # The lab's interval ends at Gershgorin's bound on the eigenvalues of D⁻¹A.
        starts, _, values = a.getValuesCSR()
        sums = a.createVecLeft()
        sums.array[:] = np.add.reduceat(abs(values), starts[:-1]) if len(values) else 0
        top = largest(sums / a.getDiagonal())
        options["ksp_ksp_chebyshev_eigenvalues"] = f"{top / (2 * len(AXES))!r},{top!r}"
    set_defaults(prefix, options)


def direct(prefix):
    set_defaults(prefix, {"pc_type": "redundant", "redundant_pc_type": "lu", "redundant_pc_factor_zeropivot": 0})


def set_cycle(pc, problem):
    a, lift = problem.regular, problem.lift
    grids = [problem.grid] + [Grid(cells) for cells in GRIDS[1:]]
    transfers = algebraic_interpolations(a)[: MOST_LEVELS - 1] if COARSENING else list(map(interpolation, grids, grids[1:]))
    pc.setMGLevels(len(transfers) + 1)
    if COARSENING:
        sizes = ", ".join(str(matrix.getSize()[1]) for matrix in [a, *transfers])
        say(f"The algebraic levels have {sizes} unknowns. The last is {'smoothed' if COARSEST_SWEEPS else 'solved directly'}.")
    for level, p in enumerate(transfers):
        # PETSc counts its levels from the coarsest.
        number = len(transfers) - level
        pc.setMGRestriction(number, p)
        pc.setMGInterpolation(number, p * OVERWEIGHT)
        down, up = pc.getMGSmootherDown(number), pc.getMGSmootherUp(number)
        up.setOptionsPrefix(down.getOptionsPrefix() + "up_")
        # The second visit of a W-cycle starts from what the first has left.
        down.setInitialGuessNonzero(True)
        for phase, smoother in ("pre", down), ("post", up):
            set_smoother(smoother.getOptionsPrefix(), a, phase, level)
            smoother.setOperators(a)
        lift = transposed_times(p, lift)
        a = a.ptap(p) if GALERKIN else raised(Equations(grids[level + 1]).a, lift)
    coarsest = pc.getMGCoarseSolve()
    if COARSEST_SWEEPS:
        set_smoother(coarsest.getOptionsPrefix(), a, "pre", len(transfers), COARSEST_SWEEPS)
    else:
        direct(coarsest.getOptionsPrefix())
        set_defaults(coarsest.getOptionsPrefix(), {"ksp_type": "preonly"})
    coarsest.setOperators(a)


def set_sweeps_alone(a):
    """Without a coarse grid, an iteration is the pre-sweeps followed by the post-sweeps."""
    for number, phase in enumerate(["pre", "post"]):
        set_smoother(f"sub_{number}_ksp_", a, phase, 0)


def make_solver(problem):
    set_defaults("", OPTIONS)
    ksp = PETSc.KSP().create()
    ksp.setOperators(problem.a, problem.regular)
    ksp.getPC().setType(PETSc.Options()["pc_type"])
    if ksp.getPC().getType() == "mg":
        set_cycle(ksp.getPC(), problem)
    elif ksp.getPC().getType() == "composite":
        set_sweeps_alone(problem.regular)
    ksp.setFromOptions()
    return ksp


# When to stop


class Reference:
    """The solution by a robust method: LU on a small grid, and else GMRES with algebraic multigrid."""

    def __init__(self, problem):
        self.problem, self.ksp = problem, PETSc.KSP().create()
        if problem.b.getSize() <= [math.inf, 300_000, 20_000][len(AXES) - 1]:
            direct("check_")
        set_defaults("check_", {"pc_type": "hypre" if PETSc.Sys.hasExternalPackage("hypre") else "gamg"})
        set_defaults("check_", {"ksp_type": "gmres", "ksp_rtol": 1e-9, "ksp_atol": 0, "ksp_max_it": 200})
        self.ksp.setOptionsPrefix("check_")
        self.ksp.setOperators(problem.a, problem.regular)
        self.ksp.setFromOptions()
        self.u = self.solve(problem.b)
        self.size = max(largest(self.u), problem.largest_on_sides())
        has_converged = self.ksp.getConvergedReason() > 0
        correction = self.solve(problem.b - problem.a * self.u)
        self.u += correction
        # Rounding the entries of A changes u by up to about this much.
        rounding = self.solve(problem.diagonal * abs(self.u) * (EPSILON / 2))
        self.doubt = (largest(correction) + largest(rounding)) / self.size if has_converged and self.size else math.inf

    def solve(self, b):
        u = self.problem.grid.filled(0)
        self.ksp.solve(self.problem.compatible(b), u)
        return self.problem.without_constants(u)

    def distance(self, u):
        """The largest difference from u, relative to the solution."""
        return largest(self.problem.without_constants(u - self.u)) / self.size if self.size else math.inf


class Run:
    """The iteration. It ends when the lab's test on the residual or the error is met and, under the default tolerance, u is accurate."""

    def __init__(self, problem):
        self.problem, self.ksp, self.u = problem, make_solver(problem), initial_guess(problem.grid)
        self.residuals, self.done = [], 0
        check_range("first residual", self.record(self.u, 0))
        relative, absolute, _, self.most = self.ksp.getTolerances()
        yardstick = IS_RELATIVE_TO_RHS and problem.norm(problem.b) or self.residuals[0]
        if STOPS_ON_ERROR:
            yardstick = IS_RELATIVE_TO_RHS and self.error_norm(0 * self.u) or self.error_norm(self.u)
        self.target = max(relative * yardstick, absolute)
        self.is_checked = PETSc.Options().getBool("check", True) and largest(problem.b) > 0
        has_own_tolerance = any(name in sys.argv for name in ("-ksp_rtol", "-ksp_atol"))
        self.needs_accuracy = self.is_checked and HAS_DEFAULT_TOLERANCE and not has_own_tolerance
        self.ksp.setConvergenceTest(self.test)

    @functools.cached_property
    def reference(self):
        with PETSc.Log.Stage("Check"):
            return Reference(self.problem)

    def error(self, u):
        return self.reference.distance(u) + self.reference.doubt

    def error_norm(self, u):
        """The discrete L² norm of the algebraic error."""
        return SCALE * self.problem.without_constants(u - self.reference.u).norm()

    def judge(self, u):
        """Why the run ends at u, or None if it goes on."""
        norms = self.residuals
        if not norms[-1] <= 1e10 * max(norms[:2]) or norms[-1] == math.inf:
            return "diverged"
        is_met = (self.error_norm(u) if STOPS_ON_ERROR else norms[-1]) <= self.target
        has_stalled = len(norms) > 2 and norms[-1] > 0.95 * norms[-3]
        if is_met or has_stalled and norms[-1] <= self.problem.round_off(u):
            # Nothing is gained by coming closer to the reference than round-off can tell.
            if not self.needs_accuracy or self.reference.distance(u) <= max(ACCURATE / 10, self.reference.doubt):
                return "converged" if is_met else "stagnated"
        return "max-cycles" if len(norms) > self.most else None

    def record(self, u, iteration):
        """Notes the lab's norm of the residual after an iteration of the current solve, and returns the residual."""
        residual = self.problem.b - self.problem.a * u
        self.residuals[self.done + iteration :] = [self.problem.norm(residual)]
        return residual

    def test(self, ksp, iteration, own_norm):
        """PETSc calls this before the first iteration and after each one."""
        if iteration == 0:
            return Reason.CONVERGED_ITERATING
        u = self.u + ksp.buildSolution(self.u.duplicate())
        residual = self.record(u, iteration)
        self.outcome = self.judge(u)
        if self.outcome:
            failures = {"diverged": Reason.DIVERGED_DTOL, "max-cycles": Reason.DIVERGED_MAX_IT}
            return failures.get(self.outcome, Reason.CONVERGED_RTOL)
        # Rounding errors pile up in a Krylov method's recurrences, and in the constant of a singular problem. A
        # restart clears both. It comes after every ten digits, and when the method's own residual has drifted.
        has_drifted = ksp.getNormType() == PETSc.KSP.NormType.UNPRECONDITIONED and own_norm < residual.norm() / 2
        has_gained = self.residuals[-1] < 1e-10 * self.residuals[self.done]
        return Reason.CONVERGED_ITS if has_drifted or has_gained else Reason.CONVERGED_ITERATING

    def complete(self):
        """Each solve finds a correction to u, from zero."""
        self.outcome, correction = self.judge(self.u), self.u.duplicate()
        while not self.outcome:
            self.done, self.u = len(self.residuals) - 1, self.problem.without_constants(self.u)
            self.ksp.solve(self.record(self.u, 0), correction)
            reason = self.ksp.getConvergedReason()
            if self.ksp.getType() == "cg" and reason in (Reason.DIVERGED_INDEFINITE_MAT, Reason.DIVERGED_INDEFINITE_PC):
                say("PETSc's cg stops at an indefinite matrix or preconditioner, where the lab's CG goes on.")
                say("The solve starts again with groppcg, which has the same iterates and makes no such test.")
                self.ksp.setType("groppcg")
                self.ksp.setNormType(PETSc.KSP.NormType.UNPRECONDITIONED)
                del self.residuals[self.done + 1 :]
                continue
            self.u += correction
            if reason < 0:
                self.outcome = self.outcome or next(name for name, value in vars(Reason).items() if value == reason)
            elif len(self.residuals) - 1 == self.done:
                # With -ksp_type preonly, PETSc makes no test.
                self.record(self.u, 1)
                self.outcome = self.judge(self.u)


def report(run):
    problem, has_ended_well = run.problem, run.outcome in ("converged", "stagnated")
    error = run.error(run.u) if run.is_checked and run.outcome != "diverged" else None
    is_accurate = error is None or error <= ACCURATE
    verdict = "converged" if has_ended_well and (is_accurate or not run.needs_accuracy) else "not converged"
    say(verdict, "after", len(run.residuals) - 1, "iterations")
    causes = {
        "converged": None,
        "stagnated": "Round-off keeps the residual from falling to the tolerance.",
        "diverged": "The residual grows without bound, or is not finite.",
        "max-cycles": "The iterations have run out.",
    }
    if cause := causes.get(run.outcome, f"PETSc stopped with the reason {run.outcome}."):
        say(cause)
    if not is_accurate and run.reference.doubt > ACCURATE / 2:
        say("The answer may not be accurate to four digits: the matrix is so ill-conditioned that the check cannot tell.")
    elif not is_accurate:
        say("The answer is not accurate to four digits.")
    if error is not None:
        say("estimated_error", error)
    say("max_value", max(largest(problem.without_constants(run.u)), problem.largest_on_sides()))
    if problem.exact is not None:
        say("max_error", largest(problem.without_constants(run.u - problem.exact)))


def main():
    # Without this, PETSc's SOR would solve for rows with the same pattern together.
    set_defaults("", {"mat_no_inode": 1})
    # The formulas are also evaluated at points where their values are not used, and need not be finite.
    with np.errstate(all="ignore"):
        run = Run(Problem())
        run.complete()
        report(run)
    return run


if __name__ == "__main__":
    main()
