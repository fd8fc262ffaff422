//! Measured convergence factors.

use experiment::paper::{Quantity, rows};

use super::measure;

#[test]
fn all_35_measured_rows_hold() {
    let rows: Vec<_> = rows().into_iter().filter(|row| row.quantity == Quantity::Measured).collect();
    assert_eq!(rows.len(), 35);
    let measured = rows.iter().map(|row| (row, measure(row.link)));
    let failures: Vec<_> = measured.filter(|(row, factor)| !crate::agrees_as_listed(row, *factor)).collect();
    assert!(failures.is_empty(), "{failures:#?}");
}

#[test]
fn jumps_up_to_1e7_converge_with_dendys_transfers() {
    for layout in ["halves", "square"] {
        for jump in ["1e-7", "10", "1e3", "1e5", "1e7"] {
            let factor = measure(&format!(
                "problem=jumps&layout={layout}&jump={jump}&coarse=galerkin&restrict=dendy&prolong=dendy"
            ));
            assert!(factor <= 0.2, "{layout}, {jump}: {factor}");
        }
    }
}

#[test]
fn multiplying_the_operator_by_1000_changes_no_factor() {
    let operators = [
        [
            "problem=stencil&stencil=0,-1,-0.5;-3,7,-1;0,-1.5,0",
            "problem=stencil&stencil=0,-1000,-500;-3000,7000,-1000;0,-1500,0",
        ],
        ["problem=diffusion&coefficient=1+x*y", "problem=diffusion&coefficient=1000*(1+x*y)"],
        [
            "problem=diffusion&coefficient=exp(x)&bc=neumann",
            "problem=diffusion&coefficient=1000*exp(x)&bc=neumann",
        ],
    ];
    let methods = [
        "smoother=jacobi&omega=0.8",
        "smoother=zebra-alternating&coarse=galerkin&restrict=dendy&prolong=dendy",
        "smoother=four-color&coarse=galerkin&restrict=zeeuw&prolong=zeeuw",
        "coarse=fca&pattern=upwind",
        "smoother=gauss-seidel&krylov=gmres",
    ];
    for pair in operators {
        for method in methods {
            let [plain, scaled] = pair.map(|operator| measure(&format!("n=32&{operator}&{method}")));
            assert!((scaled / plain - 1.0).abs() < 1e-6, "{}, {method}: {plain} became {scaled}", pair[0]);
        }
    }
}

#[test]
fn the_factor_does_not_depend_on_size_or_sides() {
    for n in [64, 96, 160] {
        for bc in ["dirichlet", "neumann", "periodic", "DNND", "PPDN"] {
            let factor = measure(&format!("n={n}&bc={bc}"));
            assert!((0.09..0.135).contains(&factor), "n = {n}, {bc}: {factor}");
        }
    }
}

#[test]
fn krylov_methods_speed_up_a_weak_cycle() {
    let weak = "n=64&smoother=symmetric&prolong=constant&restrict=average&coarse=galerkin";
    let plain = measure(weak);
    for krylov in ["gmres", "gmres-coarse", "cg"] {
        let factor = measure(&format!("{weak}&krylov={krylov}"));
        assert!(factor < plain - 0.15, "{krylov}: {factor} against {plain}");
    }
}

#[test]
fn fca_needs_its_averaging_for_the_rotating_flow_and_for_jumps() {
    let flow = "n=64&problem=convection&flow=rotating&eps=1e-5&smoother=zebra-alternating&omega=0.7&cycle=W&pattern=upwind";
    for link in [flow, "n=64&problem=jumps&grids=5"] {
        assert!(measure(&format!("{link}&coarse=fca")) < 0.3, "{link}");
        assert!(measure(&format!("{link}&coarse=fca&averaging=off")) > 0.5, "{link}");
    }
}

#[test]
fn an_exact_cycle_measures_zero() {
    assert!(measure("dim=1&n=64") < 1e-10);
}

#[test]
fn a_longer_restart_does_not_make_gmres_look_slower() {
    let factor =
        |restart: usize| measure(&format!("n=32&pre=2&post=2&cycle=W&krylov=gmres&restart={restart}"));
    let run = super::solve("n=32&pre=2&post=2&cycle=W&krylov=gmres&restart=50").residuals;
    let mean = libm::pow(run[run.len() - 1] / run[0], 1.0 / (run.len() - 1) as f64);
    for restart in [10, 20, 50] {
        assert!(
            factor(restart) < 1.1 * factor(5) && factor(restart) < 2.0 * mean,
            "{restart}: {}",
            factor(restart)
        );
    }
}
