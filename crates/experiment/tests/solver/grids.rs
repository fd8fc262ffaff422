//! Rectangles, odd sizes, cell centres, Robin sides and boxes, and the methods that come with them.

use experiment::{Outcome, Plan, planned};

use super::{measure, solve};

/// The order at which the discrete solution's error falls from n cells to 2n, or to 2n − 1 if n is odd.
fn order(link: &str, n: usize) -> f64 {
    let sizes = [n, 2 * n - n % 2];
    let [coarse, fine] = sizes.map(|n| {
        let link =
            format!("n={n}&{}&guess=zero&tol=1e-11&krylov=gmres", link.replace("HALF", &(n / 2).to_string()));
        solve(&link).max_error.unwrap()
    });
    (coarse / fine).ln() / (sizes[1] as f64 / n as f64).ln()
}

fn assert_second_order(links: impl Iterator<Item = (String, usize)>) {
    let orders = links.map(|(link, n)| (order(&link, n), link, n));
    let failures: Vec<_> = orders.filter(|(order, ..)| !(1.8..2.3).contains(order)).collect();
    assert!(failures.is_empty(), "{failures:#?}");
}

#[test]
fn every_grid_is_second_order_with_every_mix_of_sides() {
    let problems = [
        "poisson",
        "anisotropic&eps=0.3&angle=30",
        "convection&angle=30&scheme=central",
        "helmholtz&shift=10",
        "diffusion&coefficient=2+sin(x)*y",
    ];
    let grids = [
        ("", 32),
        ("", 33),
        ("&ny=HALF&lx=1.5&ly=0.75", 48),
        ("&centring=cell", 32),
        ("&centring=cell&ly=1.3", 33),
    ];
    let mut links = Vec::new();
    for problem in problems {
        for (grid, n) in grids {
            for bc in ["DDDD", "NNNN", "RRRR", "RDNR&robin=5", "NRDN&robin=0.2"] {
                links.push((format!("problem={problem}{grid}&bc={bc}&solution=exp(y+sin(x))"), n));
            }
        }
    }
    assert_second_order(links.into_iter());
}

#[test]
fn lines_and_boxes_are_second_order_too() {
    let lines = ["bc=RR", "bc=DR&lx=2", "bc=NR&centring=cell", "centring=cell"]
        .map(|link| (format!("dim=1&{link}&solution=exp(sin(2*x))"), 64));
    let boxes = [
        "bc=dirichlet",
        "bc=neumann",
        "bc=DNNDND&problem=anisotropic&eps=0.5&eps-z=2",
        "bc=RDNRDR&centring=cell",
        "bc=NDDNDN&problem=diffusion&coefficient=1+x*z+y",
        "problem=convection&scheme=central&angle=30&lz=0.8",
        "problem=helmholtz&shift=3&bc=NNDDRR",
    ]
    .map(|link| (format!("dim=3&{link}&solution=exp(y+sin(x))*cos(z+0.3)"), 16));
    assert_second_order(lines.into_iter().chain(boxes));
}

#[test]
fn any_size_converges_as_a_power_of_two_does() {
    for n in [5, 7, 9, 17, 31, 33, 45, 63, 65, 99, 127, 129] {
        for rest in ["", "&bc=DNND", "&centring=cell", "&coarse=galerkin", "&dim=1"] {
            let factor = measure(&format!("n={n}{rest}"));
            assert!(factor < 0.25, "n={n}{rest}: {factor}");
        }
    }
}

#[test]
fn each_coarsening_reaches_the_coarsest_grid_with_each_coarse_operator() {
    for (link, bound) in [
        ("problem=anisotropic&eps=0.001&coarsen=x", 0.1),
        ("problem=anisotropic&eps=0.001&angle=90&coarsen=y", 0.1),
        ("problem=anisotropic&eps=0.0625&coarsen=x,x,full", 0.2),
        ("problem=anisotropic&eps=0.01&coarsen=auto", 0.25),
        ("ly=8&coarsen=auto", 0.2),
        ("coarsen=red-black", 0.25),
    ] {
        for coarse in ["rediscretize", "galerkin", "fca"] {
            let link = format!("n=32&{link}&coarse={coarse}");
            let coarsest = *Plan::from_link(&link).unwrap().lattices().last().unwrap();
            assert!(coarsest.cells()[..2].contains(&2), "{link}");
            assert!(measure(&link) < bound, "{link}: {}", measure(&link));
        }
    }
}

#[test]
fn red_black_coarsening_with_galerkin_operators_is_a_direct_method() {
    let report = solve("n=32&coarsen=red-black&coarse=galerkin&grids=2&pre=1&post=0&cycles=2&tol=0");
    assert!(report.residuals[2] < 1e-13 * report.residuals[0], "{:?}", report.residuals);
}

#[test]
fn a_point_source_has_unit_strength() {
    // Green's function of −u″ on the unit interval peaks at x(1 − x).
    for grid in ["n=64", "n=20"] {
        let plan = Plan::from_link(&format!("dim=1&{grid}&rhs=delta(x-0.25)&guess=zero")).unwrap();
        let u = planned::discrete_solution(&plan).unwrap();
        assert!((u.max_norm() - 0.1875).abs() < 1e-12, "{grid}");
    }
}

#[test]
fn standard_cg_needs_a_symmetric_cycle() {
    let cycles = |rest: &str| {
        let report = solve(&format!("n=64&rhs=1&guess=zero&smoother=gauss-seidel&pre=1&post=1&{rest}"));
        (report.outcome == Outcome::Converged).then_some(report.residuals.len() - 1)
    };
    let reversed = cycles("krylov=cg-standard&post-order=reversed").unwrap();
    assert_eq!(Some(reversed), cycles("krylov=cg&post-order=reversed"));
    assert!(cycles("krylov=cg-standard").is_none_or(|cycles| cycles > reversed + 3));
}
