//! Logs as programs print them.

use experiment::own_code::OwnHistory;
use proptest::prelude::*;

#[test]
fn the_same_three_norms_are_read_from_every_kind_of_log() {
    for log in [
        "5, 0.5, 0.04",
        "5.0 0.5 0.04",
        "5\n0.5\n0.04\n",
        "5.0;0.5;4e-2",
        "Initial residual: 5.0\nIter 1: 0.5\nIter 2: 0.04",
        "Initial residual: 5.0\r\nIter 0: 0.5\r\nIter 1: 0.04\r\nFinal residual: 0.04",
        "Initial residual = 5.0\nIteration 0, residual = 5.0\nIteration 1, residual = 0.5\nIteration 2, residual = 0.04",
        "Initial residual: 5.0\n0.5\n0.04",
        "iter 0: 5.0 iter 1: 0.5 iter 2: 0.04",
        "n = 64, levels = 6\nInitial guess: 0\nr0 = 5.000000\nV(2,1) cycle 1: L2 norm 0.500000\nV(2,1) cycle 2: L2 norm 0.040000\nDone in 2 cycles, 0.013 s",
        "Level 0: 64 x 64\nLevel 1: 32 x 32\nit=0 ||r||_2=5.0e+00\nit=1 ||r||_2=5.0e-01 ratio=0.100\nit=2 ||r||_2=4.0e-02 ratio=0.080",
        "cycle 0/20  error 3.1e-1  residual 5.0\ncycle 1/20  error 2.2e-2  residual 0.5\ncycle 2/20  error 7.0e-3  residual 0.04",
        "Cycle 0 - residual 2-norm - 5.0\nCycle 1 - residual 2-norm - 0.5\nCycle 2 - residual 2-norm - 0.04",
        "res[0] = 5.0\nres[1] = 0.5\nres[2] = 0.04",
        "residual: 5.0\nerror: 0.3\nresidual: 0.5\nerror: 0.1\nresidual: 0.04\nerror: 0.01",
        // Columns.
        "0 5.0\n1 0.5 0.1\n2 0.04 0.08",
        "1 5.0 0.0\n2 0.5 0.1\n3 0.04 0.08",
        "cycle   ratio   residual\n0   --   5.0\n1   0.10   0.5\n2   0.08   0.04",
        "0 nan 5.0\n1 0.1 0.5\n2 0.08 0.04",
        "k  error  residual\n0  0.9  5.0\n1  0.3  0.5\n2  0.2  0.04",
        "| 0 | 0.001 | 5.0 |\n| 1 | 0.013 | 0.5 |\n| 2 | 0.025 | 0.04 |",
        "5.0\n0.5 0.1\n0.04 0.08",
        "5.0 0.5\n0.04",
        "cycle,residual\n0,5\n1,0.5\n2,0.04",
        "0,5e0\n1,5e-1\n2,4e-2",
        "0;5,0\n1;0,5\n2;0,04",
        "5,0\n0,5\n0,04",
        // Python.
        "[5.0, 0.5, 0.04]",
        "n = 64\nresiduals: [5.e+00 5.e-01\n 4.e-02]",
        "array([5.  , 0.5 ,\n       0.04])",
        "[np.float64(5.0), np.float64(0.5), np.float64(0.04)]",
        "[(0, 5.0), (1, 0.5), (2, 0.04)]",
        "[[5.  ]\n [0.5 ]\n [0.04]]",
        "{0: 5.0, 1: 0.5, 2: 0.04}",
        "history = {\"1\": 5.0, \"2\": 0.5, \"3\": 0.04}",
        // MATLAB and Julia.
        "res =\n\n  Columns 1 through 1\n\n   5.0000e+00\n\n  Columns 2 through 3\n\n   5.0000e-01   4.0000e-02\n",
        "res =\n\n    5.0000\n    0.5000\n    0.0400\n",
        "res =\n\n   1.0e+02 *\n\n  Columns 1 through 2\n\n    0.0500    0.0050\n\n  Column 3\n\n    0.0004\n",
        "3-element Vector{Float64}:\n 5.0\n 0.5\n 0.04",
        // Fortran.
        " ITER=    0  RES= 0.5000D+01\n ITER=    1  RES= 0.5000D+00\n ITER=    2  RES= 0.4000D-01",
        "           0   5.0000000000000000     \n           1  0.50000000000000000     \n           2   4.0000000000000001E-002",
        // PETSc.
        "  0 KSP Residual norm 5.000000000000e+00 \n  1 KSP Residual norm 5.000000000000e-01 \n  2 KSP Residual norm 4.000000000000e-02 \n\
         Linear solve converged due to CONVERGED_RTOL iterations 2",
        "  0 KSP preconditioned resid norm 3.1e-01 true resid norm 5.0e+00 ||r(i)||/||b|| 1.0e+00\n\
           1 KSP preconditioned resid norm 2.2e-02 true resid norm 5.0e-01 ||r(i)||/||b|| 1.0e-01\n\
           2 KSP preconditioned resid norm 7.0e-03 true resid norm 4.0e-02 ||r(i)||/||b|| 8.0e-03",
        // hypre.
        "Operator Matrix Information:\n\n            nonzero         entries per row        row sums\n\
         lev   rows  entries  sparse  min  max   avg       min         max\n\
         ===================================================================\n\
          0    1089     5313  0.004     3    5   4.9   0.000e+00   2.000e+00\n\
          1     545     4641  0.016     4    9   8.5   0.000e+00   2.750e+00\n\n\
         AMG SOLUTION INFO:\n                                            relative\n\
                        residual        factor       residual\n               --------        ------       --------\n\
             Initial    5.000000e+00                 1.000000e+00\n\
             Cycle  1   5.000000e-01    0.100000     1.000000e-01 \n\
             Cycle  2   4.000000e-02    0.080000     8.000000e-03 \n\n\
          Average Convergence Factor = 0.089443\n\n     Complexity:    grid = 1.670340\n                operator = 2.187654\n",
        "<C*b,b>: 2.5e+01\n\nIters       ||r||_C     conv.rate  ||r||_C/||b||_C\n-----    ------------    ---------  ------------ \n\
             1    5.000000e+00    0.200000    2.000000e-01\n    2    5.000000e-01    0.100000    2.000000e-02\n    3    4.000000e-02    0.080000    1.600000e-03",
    ] {
        let history = OwnHistory::read(log).map(|history| (history.norms, history.list));
        assert_eq!(history.as_ref().map(|history| &history.0[..]), Ok(&[5.0, 0.5, 0.04][..]), "\n{log}");
        assert_eq!(OwnHistory::read(&history.unwrap().1).unwrap().norms, [5.0, 0.5, 0.04]);
    }
}

#[test]
fn a_log_that_cannot_be_read_in_one_way_says_why() {
    for (log, cause) in [
        ("0 0.9 5.0\n1 0.3 0.5\n2 0.2 0.04", "columns 2 and 3 could each be the residual norm"),
        ("Iter 0: 5.0\nIter 1: 0.5\nIter 0: 7.0\nIter 1: 0.8", "one starts on line 1, and another on line 3"),
        ("Iter 0: 5.0\nIter 10: 0.5\nIter 20: 0.04", "On line 2 the count jumps from 0 to 10"),
        ("5.0 1.0\n0.5 0.1\n0.04 0.008", "could be one list or several columns"),
        ("[5.0 0.5 ... 1e-9]", "The dots on line 1"),
        ("Iter 1: factor 0.16\nIter 2: factor 0.11", "labelled as convergence factors"),
        ("5.0\n-0.5", "Line 2 has -0.5"),
        ("0.0\n0.0", "is zero"),
        ("5.0", "at least two norms"),
        ("5.0\nNaN", "Line 2 has no finite number"),
        ("converged", "at least two norms"),
    ] {
        let refusal = OwnHistory::read(log).unwrap_err();
        assert!(refusal.message.contains(cause), "{log}: {refusal}");
    }
}

#[test]
fn a_history_ends_at_an_overflow_and_fits_in_a_link() {
    let overflowed = OwnHistory::read("0 0.1000+001\n1 0.2500+151\n2 Infinity\n3 NaN").unwrap();
    assert!(overflowed.norms == [1.0, 2.5e150] && overflowed.note.contains("Line 3 has no finite number"));

    let long: Vec<f64> = (0..400).map(|cycle| (-0.1 * f64::from(cycle)).exp() / 3.0).collect();
    let history = OwnHistory::read(&format!("{long:?}")).unwrap();
    assert!(history.norms.len() == 300 && history.note.contains("left out"));
    assert_eq!(experiment::resolve(&experiment::edit("", "history", &history.list)).refusal, None);
    assert!(!OwnHistory::read("5, 1").unwrap().note.contains("left out"));
}

proptest! {
    #[test]
    fn any_text_is_read_or_refused(text in r"(iter|res|initial|nan|columns|[-+ed\[\]()*.,;: \n\n\té0-9]|[0-9]\.[0-9] ){0,60}") {
        if let Ok(history) = OwnHistory::read(&text) {
            prop_assert_eq!(OwnHistory::read(&history.list).map(|again| again.norms), Ok(history.norms));
        }
    }
}
