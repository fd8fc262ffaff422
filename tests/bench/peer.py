"""PyAMG beside the lab.

peer.py time N        prints the least of three times for Poisson's set-up and solve to 1e-8, in seconds
peer.py quality LAB   prints the table of docs/validation.md, with the binary LAB
"""

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pyamg
from scipy import io, sparse

# The examples that are scalar and real. Elasticity needs its rigid-body modes, which the lab does not take.
EXAMPLES = ["airfoil", "knot", "recirc_flow", "unit_cube", "unit_square", "local_disc_galerkin_diffusion"]
LINKS = {
    "Poisson": "n=128",
    "Anisotropy": "n=128&problem=anisotropic&eps=0.001",
    "Anisotropy at 45°": "n=128&problem=anisotropic&eps=0.001&angle=45",
    "Jump": "n=128&problem=jumps",
    "Rotating flow": "n=128&problem=convection&flow=rotating&eps=0.001",
    "Central differences": "n=64&problem=convection&scheme=central&angle=30&eps=0.004",
    "Poisson in 3D": "dim=3&n=32",
    "Anisotropy in 3D": "dim=3&n=32&problem=anisotropic&eps-z=0.001",
    "Triangles on the L-shape": "n=128&mesh=triangles&domain=l-shape",
    "Triangles on the ring": "n=128&mesh=triangles&domain=ring",
}
SOLVERS = {"classical": pyamg.ruge_stuben_solver, "aggregation": pyamg.smoothed_aggregation_solver}


def seconds(n):
    matrix = pyamg.gallery.poisson((n - 1, n - 1), format="csr") * n**2
    start = time.perf_counter()
    _, failure = pyamg.ruge_stuben_solver(matrix).solve(np.ones(matrix.shape[0]), tol=1e-8, return_info=True)
    assert failure == 0
    return time.perf_counter() - start


def factor(matrix, solver):
    """As the lab's `measured`: the last 10 of 100 residual ratios."""
    error, ratios = np.random.default_rng(0).uniform(-1, 1, matrix.shape[0]), []
    is_singular = abs(matrix.sum(axis=1)).max() < 1e-10 * abs(matrix).max()
    for _ in range(100):
        error = (error - is_singular * error.mean()) / np.linalg.norm(matrix @ error)
        error = solver.solve(np.zeros_like(error), x0=error, maxiter=1, tol=0)
        ratios.append(np.linalg.norm(matrix @ error))
    return np.exp(np.log(ratios[-10:]).mean())


def row(lab, name, file):
    matrix, cells = sparse.csr_matrix(io.mmread(file)), []
    for coarsen, build in SOLVERS.items():
        command = [lab, "measure", f"smoother=symmetric&coarsen={coarsen}", "--matrix", file]
        report = json.loads(subprocess.check_output(command))
        np.random.seed(0)
        peer = build(matrix)
        ours = report["measured"], report["operator_complexity"]
        theirs = factor(matrix, peer), peer.operator_complexity()
        is_met = ours[0] <= theirs[0] + 0.06 and ours[1] <= 1.3 * theirs[1]
        cells += ["%.3f (%.2f)" % ours + ("" if is_met else " MISSED"), "%.3f (%.2f)" % theirs]
    print("|", " | ".join([name, str(matrix.shape[0]), *cells]), "|", flush=True)


def quality(lab):
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "A.mtx")
        for name in EXAMPLES:
            io.mmwrite(file, pyamg.gallery.load_example(name)["A"])
            row(lab, f"`{name}`", file)
        for name, link in LINKS.items():
            file.write_bytes(subprocess.check_output([lab, "matrix", link]))
            row(lab, name, file)


if sys.argv[1] == "time":
    print(min(seconds(int(sys.argv[2])) for _ in range(3)))
else:
    quality(sys.argv[2])
