"""An experiment of Multigrid Lab in PETSc: mpiexec -n 2 python3 THIS_FILE

PETSc's options work as usual: try -ksp_view, -log_view or -pc_type gamg.
"""
# @HEAD

import itertools
import math
import sys

import numpy as np
import petsc4py

petsc4py.init(sys.argv)
from petsc4py import PETSc

# @PROBLEM

AXES = range(len(LENGTHS))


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
        self.points = [(i + CENTRED / 2) * h for i, h in zip(self.index, self.h)]
        # A vertex on a side owns half a cell. Rows are scaled by these volumes, which makes A symmetric.
        self.volume = math.prod(self.h) * np.ones(len(self.rows))
        for i, n, (low, _) in zip(self.index, cells, SIDES):
            self.volume[(i % n == 0) & (low != "P" and not CENTRED)] /= 2

    def number(self, index):
        """The row of each point, or -1 if it is no unknown."""
        own = [i % n if low == "P" else i - first for i, n, first, (low, _) in zip(index, self.cells, self.first, SIDES)]
        inside = np.all([(0 <= i) & (i < count) for i, count in zip(own, self.shape)], axis=0)
        return np.where(inside, np.ravel_multi_index(own, self.shape, "clip", "F"), -1)

    def matrix(self, columns, entries):
        """From a list of (column, value), each for all of this process's rows."""
        rows = np.tile(np.arange(len(self.rows)), len(entries))
        column, value = (np.concatenate(part) for part in zip(*entries))
        width, kept = columns.vector.getSize(), (column >= 0) & (value != 0)
        places, inverse = np.unique(rows[kept] * width + column[kept], return_inverse=True)
        starts = np.searchsorted(places, width * np.arange(len(self.rows) + 1))
        csr = starts.astype(PETSc.IntType), (places % width).astype(PETSc.IntType), np.bincount(inverse, value[kept])
        return PETSc.Mat().createAIJ((self.vector.getSizes(), columns.vector.getSizes()), csr=csr)

    def filled(self, values):
        vector = self.vector.duplicate()
        vector.array[:] = values
        return vector


def at(function, points):
    with np.errstate(all="ignore"):
        return function(*points, *[0.0] * (3 - len(points))) + np.zeros_like(points[0])


def replaced(values, axis, value):
    return [value + 0 * own if other == axis else own for other, own in enumerate(values)]


def conductivity(grid, axis, x):
    """k on the links along an axis, at the coordinate x. Between vertices it is the mean of the cells around."""
    offsets = [[0] if CENTRED or other == axis else [-h / 2, h / 2] for other, h in enumerate(grid.h)]
    samples = []
    for offset in itertools.product(*offsets):
        points = [own + step for own, step in zip(replaced(grid.points, axis, x), offset)]
        mirrored = [p % L if low == "P" else L - abs(L - abs(p)) for p, L, (low, _) in zip(points, LENGTHS, SIDES)]
        samples.append(at(k, mirrored))
    return STRENGTHS[axis] * np.mean(samples, axis=0)


def discretize(grid):
    """The matrix, and what the sides add to the right-hand side."""
    entries, diagonal, data = [], SHIFT + 0 * grid.volume, 0 * grid.volume
    for axis, end in itertools.product(AXES, (0, 1)):
        h, x, step, kind = grid.h[axis], grid.points[axis], 2 * end - 1, SIDES[axis][end]
        if CENTRED:
            link = 2 / (1 / conductivity(grid, axis, x) + 1 / conductivity(grid, axis, x + step * h)) / h**2
        else:
            link = conductivity(grid, axis, x + step * h / 2) / h**2
        column = grid.number(replaced(grid.index, axis, grid.index[axis] + step))
        beyond, side = column < 0, replaced(grid.points, axis, end * LENGTHS[axis])
        if kind == "D":
            link = np.where(beyond & CENTRED, 2 * link, link)
            data += np.where(beyond, link * at(boundary, side), 0)
        elif kind != "P":
            alpha = ROBIN * (kind == "R")
            flux = conductivity(grid, axis, side[axis]) / h * (1 / (1 + alpha * h / 2) if CENTRED else 2)
            g = step * at(GRADIENT[axis], side) + alpha * at(boundary, side) if GRADIENT else at(boundary, side)
            diagonal, data = diagonal + beyond * alpha * flux, data + np.where(beyond, flux * g, 0)
            mirror = grid.number(replaced(grid.index, axis, grid.index[axis] - step * (not CENTRED)))
            column = np.where(beyond, mirror, column)
        entries.append((column, -grid.volume * link))
        diagonal = diagonal + link
    return grid.matrix(grid, entries + [(grid.rows, grid.volume * diagonal)]), data


def interpolation(fine, coarse):
    """Linear along each axis. Beyond a side, a cell's value is mirrored: oddly at a Dirichlet side."""
    options = []
    for axis, (low, high) in enumerate(SIDES):
        n = coarse.cells[axis]
        place = np.round(fine.points[axis] / coarse.h[axis] - CENTRED / 2, 9)
        left = np.floor(place).astype(int)
        options.append([(left, 1 - (place - left)), (left + 1, place - left)])
        if CENTRED and low != "P":
            odd = [((i < 0) & (low == "D")) | ((i >= n) & (high == "D")) for i, _ in options[-1]]
            options[-1] = [(i.clip(0, n - 1), np.where(flips, -w, w)) for (i, w), flips in zip(options[-1], odd)]
    corners = (tuple(zip(*corner)) for corner in itertools.product(*options))
    return fine.matrix(coarse, [(coarse.number(index), np.prod(weights, axis=0)) for index, weights in corners])


def add_levels(pc, grids, a):
    pc.setMGLevels(len(grids))
    for level, (fine, coarse) in zip(range(len(grids) - 1, 0, -1), zip(grids, grids[1:])):
        p = interpolation(fine, coarse)
        pc.setMGInterpolation(level, p)
        a = a.ptap(p) if GALERKIN else discretize(coarse)[0]
        pc.getMGSmoother(level - 1).setOperators(a)


def main():
    grids = [Grid(cells) for cells in GRIDS]
    grid = grids[0]
    a, data = discretize(grid)
    exact = grid.filled(at(boundary, grid.points)) if GRADIENT else None
    b = grid.filled(grid.volume * (at(source, grid.points) + data)) if source else a * exact
    if IS_SINGULAR:
        volume = grid.filled(grid.volume)
        b.axpy(-b.sum() / volume.sum(), volume)
    u = grid.filled(0 if b.norm() > 0 else np.random.default_rng(PETSc.COMM_WORLD.rank).uniform(-1, 1, len(grid.rows)))

    options = PETSc.Options()
    for name, value in OPTIONS.items():
        if not options.hasName(name):
            options[name] = value
    ksp = PETSc.KSP().create()
    ksp.setOperators(a)
    ksp.getPC().setType(options["pc_type"])
    if options["pc_type"] == "mg":
        add_levels(ksp.getPC(), grids, a)
    ksp.setInitialGuessNonzero(b.norm() == 0)
    ksp.setFromOptions()
    ksp.solve(b, u)

    say = PETSc.Sys.Print
    say("converged" if ksp.getConvergedReason() > 0 else "not converged", "after", ksp.getIterationNumber(), "iterations")
    say("max_value", u.norm(PETSc.NormType.INFINITY))
    if exact is not None:
        error = u - exact
        error.shift(-error.dot(volume) / volume.sum() if IS_SINGULAR else 0)
        say("max_error", error.norm(PETSc.NormType.INFINITY))


if __name__ == "__main__":
    main()
