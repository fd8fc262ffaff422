"""Runs many exported PETSc scripts in one process, and prints what each gave as a line of JSON.

Each argument is a folder with the script, lab.py, and with the lab's own A0.mtx and f.txt from the command `replay`.
"""

import json
import runpy
import sys
from pathlib import Path

import numpy as np
from scipy.io import mmread
from scipy.sparse.csgraph import connected_components

folders, sys.argv = sys.argv[1:], sys.argv[:1]
from petsc4py import PETSc


def true_error(folder, u, on_sides):
    """The largest error of u against a dense solve, relative to the solution. None if that is zero or out of reach."""
    a, f = mmread(str(folder / "A0.mtx")).tocsr(), np.loadtxt(folder / "f.txt", ndmin=1)
    a.eliminate_zeros()
    count, parts = connected_components(a, directed=False)
    a, f = a.toarray() / a.diagonal()[:, None], f / a.diagonal()
    if not f.any():
        return None
    # One row of each singular part is pinned, and the error there is taken up to a constant.
    floating = [parts == part for part in range(count) if abs(a[parts == part].sum(axis=1)).max() < 2e-15]
    pinned = a + np.diag(sum((np.arange(len(f)) == rows.argmax() for rows in floating), np.zeros(len(f))))
    if np.linalg.cond(pinned, np.inf) > 1e11:
        return None
    solution = np.linalg.solve(pinned, f)
    if abs(a @ solution - f).max() > 1e-8 * abs(solution).max():
        return None
    error = u - solution
    for rows in floating:
        error[rows] -= error[rows].mean()
        solution[rows] -= solution[rows].mean()
    return abs(error).max() / max(abs(solution).max(), on_sides)


for folder in map(Path, folders):
    options, said = PETSc.Options(), []
    before = set(options.getAll())
    script = runpy.run_path(str(folder / "lab.py"))["main"].__globals__
    script["say"] = lambda *words: said.append(" ".join(map(str, words)))
    del script["OPTIONS"]["ksp_monitor"]
    try:
        run = script["main"]()
    except Exception as error:
        raise RuntimeError(f"The script in {folder} failed.") from error
    pc = run.ksp.getPC()
    result = {
        "said": "\n".join(said),
        "residuals": [norm if np.isfinite(norm) else None for norm in run.residuals],
        "round_off": np.nan_to_num(run.problem.round_off(run.u)),
        "levels": pc.getMGLevels() if pc.getType() == "mg" else 1,
        "error": true_error(folder, run.u.array, run.problem.largest_on_sides()) if np.isfinite(run.u.norm()) else None,
    }
    print(json.dumps(result), flush=True)
    for name in set(options.getAll()) - before:
        options.delValue(name)
