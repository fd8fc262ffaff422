// The baseline: hypre's PFMG on -Laplace(u) = 1 over the unit square or cube, from u = 0 to a residual of 1e-8.
//
//   pfmg 2|3 N constant|general [EPS]
//
// EPS multiplies the term u_yy.
// Both modes use the fastest settings known for them: red-black V(1,1) with five- or seven-point coarse operators.
// `general` stores a symmetric stencil at every point, as a varying coefficient needs, and skips relaxation
// on every second level. It prints the least time for set-up and solve of three, in seconds.

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <HYPRE_struct_ls.h>
#include <mpi.h>

enum { RED_BLACK = 3, STAR = 1, REPEATS = 3 };
static const double TOLERANCE = 1e-8;

// Symmetric storage takes the centre and the neighbours before it, so these come first.
static HYPRE_StructMatrix laplacian(HYPRE_StructGrid grid, int dimension, int n, double eps, int general) {
  HYPRE_Int count = 1 + (general ? 1 : 2) * dimension, entries[7] = {0, 1, 2, 3, 4, 5, 6};
  HYPRE_StructStencil stencil;
  HYPRE_StructStencilCreate(dimension, count, &stencil);
  double weights[7];
  for (int entry = 0; entry < count; entry++) {
    HYPRE_Int offset[3] = {0};
    if (entry > 0) offset[(entry - 1) % dimension] = entry <= dimension ? -1 : 1;
    HYPRE_StructStencilSetElement(stencil, entry, offset);
    weights[entry] = (entry == 0 ? 2 * (dimension - 1 + eps) : offset[1] ? -eps : -1) * n * n;
  }
  HYPRE_StructMatrix matrix;
  HYPRE_StructMatrixCreate(MPI_COMM_WORLD, grid, stencil, &matrix);
  HYPRE_StructMatrixSetSymmetric(matrix, general);
  if (!general) HYPRE_StructMatrixSetConstantEntries(matrix, count, entries);
  HYPRE_StructMatrixInitialize(matrix);
  if (general) {
    double *row = malloc(count * (n - 1) * sizeof *row);
    for (int k = 1; k < (dimension == 3 ? n : 2); k++) {
      for (int j = 1; j < n; j++) {
        for (int i = 1; i < n; i++) {
          double point[4] = {weights[0], i > 1 ? weights[1] : 0, j > 1 ? weights[2] : 0, k > 1 ? weights[3] : 0};
          memcpy(row + count * (i - 1), point, count * sizeof *point);
        }
        HYPRE_StructMatrixSetBoxValues(matrix, (HYPRE_Int[]){1, j, k}, (HYPRE_Int[]){n - 1, j, k}, count, entries, row);
      }
    }
    free(row);
  } else {
    HYPRE_StructMatrixSetConstantValues(matrix, count, entries, weights);
  }
  HYPRE_StructMatrixAssemble(matrix);
  return matrix;
}

static HYPRE_StructVector filled(HYPRE_StructGrid grid, double value) {
  HYPRE_StructVector vector;
  HYPRE_StructVectorCreate(MPI_COMM_WORLD, grid, &vector);
  HYPRE_StructVectorInitialize(vector);
  HYPRE_StructVectorSetConstantValues(vector, value);
  HYPRE_StructVectorAssemble(vector);
  return vector;
}

// Returns the seconds taken, or a negative number if the tolerance was not reached.
static double solve(HYPRE_StructMatrix matrix, HYPRE_StructVector f, HYPRE_StructVector u, int general) {
  double start = MPI_Wtime(), residual;
  HYPRE_StructSolver solver;
  HYPRE_StructPFMGCreate(MPI_COMM_WORLD, &solver);
  HYPRE_StructPFMGSetTol(solver, TOLERANCE);
  HYPRE_StructPFMGSetZeroGuess(solver);
  HYPRE_StructPFMGSetRelaxType(solver, RED_BLACK);
  HYPRE_StructPFMGSetRAPType(solver, STAR);
  HYPRE_StructPFMGSetSkipRelax(solver, general);
  HYPRE_StructPFMGSetLogging(solver, 1);
  HYPRE_StructPFMGSetup(solver, matrix, f, u);
  HYPRE_StructPFMGSolve(solver, matrix, f, u);
  double seconds = MPI_Wtime() - start;
  HYPRE_StructPFMGGetFinalRelativeResidualNorm(solver, &residual);
  HYPRE_StructPFMGDestroy(solver);
  return residual <= TOLERANCE ? seconds : -1;
}

int main(int count, char **arguments) {
  int dimension = count >= 4 ? atoi(arguments[1]) : 0, n = count >= 4 ? atoi(arguments[2]) : 0;
  if (dimension < 2 || dimension > 3 || n < 4) return fputs("usage: pfmg 2|3 N constant|general [EPS]\n", stderr), 2;
  int general = strcmp(arguments[3], "general") == 0;
  MPI_Init(NULL, NULL);
  HYPRE_Init();
  HYPRE_StructGrid grid;
  HYPRE_StructGridCreate(MPI_COMM_WORLD, dimension, &grid);
  HYPRE_StructGridSetExtents(grid, (HYPRE_Int[]){1, 1, 1}, (HYPRE_Int[]){n - 1, n - 1, n - 1});
  HYPRE_StructGridAssemble(grid);
  HYPRE_StructMatrix matrix = laplacian(grid, dimension, n, count > 4 ? atof(arguments[4]) : 1, general);
  HYPRE_StructVector f = filled(grid, 1), u = filled(grid, 0);
  double least = 1e9;
  for (int repeat = 0; repeat < REPEATS; repeat++) {
    HYPRE_StructVectorSetConstantValues(u, 0);
    double seconds = solve(matrix, f, u, general);
    if (seconds < least) least = seconds;
  }
  MPI_Finalize();
  if (least < 0) return fputs("PFMG did not converge\n", stderr), 1;
  printf("%.5f\n", least);
}
