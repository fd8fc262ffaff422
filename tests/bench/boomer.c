// The algebraic baseline: hypre's BoomerAMG on -Laplace(u) = 1 over the unit square, from u = 0 to a residual of 1e-8.
//
//   boomer N
//
// It prints the least time for set-up and solve, in seconds, of three turns each with hypre's defaults and with its
// classical ones (Falgout coarsening).

#include <stdio.h>
#include <stdlib.h>

#include <HYPRE.h>
#include <HYPRE_parcsr_ls.h>
#include <mpi.h>

enum { REPEATS = 3 };
static const double TOLERANCE = 1e-8;

static HYPRE_ParCSRMatrix laplacian(int n) {
  int side = n - 1, last = side * side - 1;
  HYPRE_IJMatrix matrix;
  HYPRE_IJMatrixCreate(MPI_COMM_WORLD, 0, last, 0, last, &matrix);
  HYPRE_IJMatrixSetObjectType(matrix, HYPRE_PARCSR);
  HYPRE_IJMatrixInitialize(matrix);
  for (HYPRE_BigInt row = 0; row <= last; row++) {
    HYPRE_Int count = 1;
    HYPRE_BigInt columns[5] = {row};
    double link = -1.0 * n * n, weights[5] = {-4 * link, link, link, link, link};
    if (row >= side) columns[count++] = row - side;
    if (row % side > 0) columns[count++] = row - 1;
    if (row % side < side - 1) columns[count++] = row + 1;
    if (row + side <= last) columns[count++] = row + side;
    HYPRE_IJMatrixSetValues(matrix, 1, &count, &row, columns, weights);
  }
  HYPRE_IJMatrixAssemble(matrix);
  void *object;
  HYPRE_IJMatrixGetObject(matrix, &object);
  return object;
}

static HYPRE_ParVector vector(int size) {
  HYPRE_IJVector vector;
  HYPRE_IJVectorCreate(MPI_COMM_WORLD, 0, size - 1, &vector);
  HYPRE_IJVectorSetObjectType(vector, HYPRE_PARCSR);
  HYPRE_IJVectorInitialize(vector);
  HYPRE_IJVectorAssemble(vector);
  void *object;
  HYPRE_IJVectorGetObject(vector, &object);
  return object;
}

// Returns the seconds taken, or a negative number if the tolerance was not reached.
static double solve(HYPRE_ParCSRMatrix matrix, HYPRE_ParVector f, HYPRE_ParVector u, int is_classical) {
  HYPRE_ParVectorSetConstantValues(u, 0);
  double start = MPI_Wtime(), residual;
  HYPRE_Solver solver;
  HYPRE_BoomerAMGCreate(&solver);
  if (is_classical) HYPRE_BoomerAMGSetOldDefault(solver);
  HYPRE_BoomerAMGSetTol(solver, TOLERANCE);
  HYPRE_BoomerAMGSetMaxIter(solver, 100);
  HYPRE_BoomerAMGSetup(solver, matrix, f, u);
  HYPRE_BoomerAMGSolve(solver, matrix, f, u);
  double seconds = MPI_Wtime() - start;
  HYPRE_BoomerAMGGetFinalRelativeResidualNorm(solver, &residual);
  HYPRE_BoomerAMGDestroy(solver);
  return residual <= TOLERANCE ? seconds : -1;
}

int main(int count, char **arguments) {
  int n = count == 2 ? atoi(arguments[1]) : 0;
  if (n < 4) return fputs("usage: boomer N\n", stderr), 2;
  MPI_Init(NULL, NULL);
  HYPRE_Init();
  HYPRE_ParCSRMatrix matrix = laplacian(n);
  HYPRE_ParVector f = vector((n - 1) * (n - 1)), u = vector((n - 1) * (n - 1));
  HYPRE_ParVectorSetConstantValues(f, 1);
  double least = 1e9;
  for (int turn = 0; turn < 2 * REPEATS; turn++) {
    double seconds = solve(matrix, f, u, turn % 2);
    if (seconds < least) least = seconds;
  }
  MPI_Finalize();
  if (least < 0) return fputs("BoomerAMG did not converge\n", stderr), 1;
  printf("%.5f\n", least);
}
