"""Replays a cycle of Multigrid Lab with NumPy and SciPy: python replay.py

A0.mtx, A1.mtx, ...  the operators. Level 0 is the finest, and x runs fastest
P0.mtx, R0.mtx, ...  the transfers between a level and the next coarser one
f.txt, u.txt         the right-hand side, with the boundary values in it, and the guess
steps/               the vector that each step of the first cycle makes
cycle.json           the link, the sweeps and the lab's residuals

Put your own code in place of a part, and see which step is the first to differ.
"""

import json
from pathlib import Path

import numpy as np
import scipy.sparse as sparse
from scipy.io import mmread
from scipy.sparse.linalg import spsolve

HERE = Path(__file__).parent
LAB = json.loads((HERE / "cycle.json").read_text())
COARSEST = len(LAB["sweeps"]) - 1


def matrices(name, count):
    return [mmread(str(HERE / f"{name}{level}.mtx")).tocsr() for level in range(count)]


A, P, R = matrices("A", COARSEST + 1), matrices("P", COARSEST), matrices("R", COARSEST)
VISITS = {"V": "V", "W": "WW", "F": "FV"}


def cycle(level, u, f, shape, note):
    if level == COARSEST and shape != "none":
        # Sweeps may take the place of the direct solve.
        is_smoothed = LAB["sweeps"][level]["pre"]["count"] > 0
        return smooth(level, u, f, "pre", note) if is_smoothed else note("solve", level, solve(f))
    u = smooth(level, u, f, "pre", note)
    if shape != "none":
        r = note("residual", level, f - A[level] @ u)
        coarse_f = note("restrict", level + 1, R[level] @ r)
        coarse_u = np.zeros_like(coarse_f)
        for inner in VISITS[shape] if level + 1 < COARSEST else "V":
            coarse_u = cycle(level + 1, coarse_u, coarse_f, inner, note)
        correction = note("prolong", level, P[level] @ coarse_u)
        u = note("correct", level, u + LAB["overweight"] * correction)
    return smooth(level, u, f, "post", note)


def solve(f):
    # A singular matrix has many solutions. This file holds the lab's choice.
    if (HERE / "inverse.txt").exists():
        return f @ np.loadtxt(HERE / "inverse.txt", ndmin=2)
    return spsolve(A[COARSEST].tocsc(), f)


def smooth(level, u, f, phase, note):
    """A sweep is a list of stages u += ωM(f − Au). The last list stands for all later sweeps too."""
    sweeps = LAB["sweeps"][level][phase]
    for index in range(sweeps["count"]):
        for stage in sweeps["stages"][min(index, len(sweeps["stages"]) - 1)]:
            u = u + change(A[level], stage, f - A[level] @ u)
        note(f"{phase}-smooth", level, u)
    return u


def change(a, stage, r):
    """ωMr, where M is given by its entries, or ωM is the inverse of a matrix B on some of the rows."""
    if "entries" in stage:
        rows, columns, values = np.reshape(stage["entries"], (-1, 3)).T
        return stage["omega"] * np.bincount(rows.astype(int), values * r[columns.astype(int)], len(r))
    if "B" not in stage:
        stage["rows"], stage["B"] = (ilu if "ilu" in stage else splitting)(a, stage)
    rows = stage["rows"]
    return np.bincount(rows, spsolve(stage["B"], r[rows]), len(r)) if len(rows) else 0


def splitting(a, stage):
    """Jacobi's B is D/ω, and Gauss-Seidel's D/ω + L. A block is a point, a line, a plane or a patch."""
    rows = np.array([row for block in stage["blocks"] for row in block], dtype=int)
    block = np.array([turn for turn, own in enumerate(stage["blocks"]) for _ in own], dtype=int)
    b = a[rows][:, rows].tocoo()
    b.data *= (block[b.row] == block[b.col]) / stage["omega"] + stage["in_turn"] * (block[b.row] > block[b.col])
    return rows, b.tocsc()


def ilu(a, stage):
    """B is LU/ω, from an elimination that drops whatever lies outside the pattern of A."""
    lu = [dict(zip(row.indices, row.data)) for row in a]
    for i, row in enumerate(lu):
        diagonal = row[i]
        for k in sorted(k for k in row if k < i):
            row[k] /= lu[k][k]
            for j in row.keys() & lu[k].keys():
                row[j] -= row[k] * lu[k][j] if j > k else 0
        row[i] = row[i] if abs(row[i]) > 1e-10 * abs(diagonal) else diagonal
    both = sparse.csr_matrix(([value for row in lu for value in row.values()], a.indices, a.indptr))
    lower = sparse.tril(both, -1) + sparse.identity(len(lu))
    return np.arange(len(lu)), (lower @ sparse.triu(both) / stage["omega"]).tocsc()


def main():
    f, u = (np.loadtxt(HERE / name, ndmin=1) for name in ("f.txt", "u.txt"))
    print(LAB["link"], *LAB["remarks"], "", "step  what          level  largest value  differs by", sep="\n")
    steps = iter(range(1, 10**9))

    def compare(name, level, vector):
        step = next(steps)
        lab = np.loadtxt(HERE / "steps" / f"{step:03}-{name}-{level}.txt", ndmin=1)
        print(f"{step:4}  {name:12}  {level:5}  {abs(lab).max():13.3e}  {abs(vector - lab).max():10.1e}")
        return vector

    cycle(0, u, f, LAB["cycle"], compare)
    print("\ncycle  residual          the lab's")
    for count, lab in enumerate(LAB["residuals"]):
        print(f"{count:5}  {np.sqrt(LAB['cell_size']) * np.linalg.norm(f - A[0] @ u):.10e}  {lab or 0:.10e}")
        u = cycle(0, u, f, LAB["cycle"], lambda name, level, vector: vector)


if __name__ == "__main__":
    main()
