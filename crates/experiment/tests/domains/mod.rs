//! Domains that are cut from the grid or filled with triangles.

mod accuracy;
mod pictures;

use experiment::planned::{measure, solve};
use experiment::{MatrixMarket, Outcome, Plan, Run, SolveReport};

const FLOWER: &str = "0.36+0.1*cos(5*atan2(y-0.5,x-0.5))-sqrt((x-0.5)^2+(y-0.5)^2)";
const SHAPES: [&str; 5] = ["l-shape", "disc", "ring", "slit", FLOWER];

fn plan(link: &str) -> Plan {
    Plan::from_link(link).unwrap_or_else(|refusal| panic!("{link}: {refusal}"))
}

fn solved(link: &str) -> SolveReport {
    solve(&plan(link), || 0.0).unwrap_or_else(|refusal| panic!("{link}: {refusal}"))
}

fn factor(link: &str) -> f64 {
    let mut measurement = experiment::Measurement::from_plan(&plan(link)).unwrap();
    std::iter::repeat_with(|| measurement.advance()).flatten().next().unwrap()
}

/// The figures of an independent implementation.
#[test]
fn the_corner_slows_the_v_cycle_with_n_and_not_the_w_cycle() {
    for (n, v_cycle) in [(32, 0.19), (128, 0.24), (256, 0.26)] {
        let found = factor(&format!("domain=l-shape&n={n}"));
        assert!((found - v_cycle).abs() < 0.01, "{n}: {found}");
    }
    for n in [32, 128] {
        assert!((factor(&format!("domain=l-shape&n={n}&cycle=W")) - 0.11).abs() < 0.01);
    }
}

#[test]
fn transfers_that_follow_the_operator_cope_with_a_jump_on_a_domain() {
    for domain in ["disc", "l-shape", "ring"] {
        let link = format!(
            "n=64&domain={domain}&problem=diffusion&coefficient=1+1e5*(abs(x-0.23)<0.04)*(abs(y-0.4)<0.13)"
        );
        let linear = factor(&format!("{link}&coarse=galerkin"));
        for name in ["dendy", "zeeuw"] {
            let link = format!("{link}&coarse=galerkin&restrict={name}&prolong={name}");
            assert!(factor(&link) < 0.4 && linear > 0.6, "{link}: {} against {linear}", factor(&link));
            let [own, other] = [link.as_str(), link.split("&coarse").next().unwrap()]
                .map(|link| plan(&format!("{link}&rhs=1&boundary=x&fmg=1&relative-to=rhs")));
            let direct = experiment::planned::discrete_solution(&other).unwrap().max_norm();
            assert!((solve(&own, || 0.0).unwrap().max_value / direct - 1.0).abs() < 1e-5, "{link}");
        }
    }
}

#[test]
fn a_smooth_edge_costs_nothing() {
    for link in ["domain=disc", "domain=ring", "domain=disc&bc=neumann", "domain=disc&coarse=galerkin"] {
        assert!(factor(&format!("{link}&n=64")) < 0.13, "{link}");
    }
}

#[test]
fn a_formula_that_takes_the_whole_box_gives_its_matrix_and_its_factor() {
    let entries = |link: &str| {
        let text: String = MatrixMarket::from_plan(&plan(link)).unwrap().collect();
        text.lines().skip(3).map(str::to_owned).collect::<Vec<_>>()
    };
    for problem in ["poisson", "anisotropic&eps=0.25&angle=30", "jumps", "convection&flow=rotating"] {
        assert_eq!(
            entries(&format!("n=8&problem={problem}&domain=1")),
            entries(&format!("n=8&problem={problem}"))
        );
    }
    assert!((factor("n=32&domain=1") - factor("n=32")).abs() < 1e-6);
}

#[test]
fn every_shape_converges_with_every_kind_of_method() {
    let methods = [
        "smoother=jacobi&omega=0.8",
        "smoother=zebra-x",
        "smoother=ilu",
        "smoother=chebyshev",
        "fmg=1&relative-to=rhs",
        "krylov=cg&post-order=reversed",
        "krylov=gmres-coarse",
        "coarse=galerkin&cycle=F",
        "n=27",
        "lx=2&coarsen=auto",
        "coarsen=classical",
        "coarsen=aggregation",
        "mesh=triangles",
        "mesh=triangles&coarsen=aggregation&krylov=cg",
        "mesh=triangles&smoother=ilu&fmg=1&cycle=W",
    ];
    for (shape, method) in SHAPES.into_iter().flat_map(|shape| methods.map(|method| (shape, method))) {
        for bc in ["dirichlet", "neumann"]
            .into_iter()
            .filter(|&bc| (shape, bc) != ("slit", "neumann") || method.contains("mesh"))
        {
            let link =
                format!("n=24&domain={shape}&bc={bc}&solution=exp(y+sin(x))&guess=zero&tol=1e-8&{method}");
            let report = solved(&link);
            assert_eq!(report.outcome, Outcome::Converged, "{link}");
            assert!(report.algebraic_error.unwrap() < 0.01 * report.discretization_error.unwrap(), "{link}");
        }
    }
}

#[test]
fn triangles_take_classical_coarsening_unless_told_otherwise() {
    assert_eq!(plan("mesh=triangles").link(), "v=1&mesh=triangles&coarsen=classical");
    assert_eq!(experiment::resolve("mesh=triangles").values["coarsen"], "classical");
    assert!(
        measure(&plan("n=24&mesh=triangles&domain=disc&smoother=symmetric&second-pass=1")).unwrap().measured
            < 0.15
    );
}

#[test]
fn islands_with_neumann_shores_each_have_a_constant_of_their_own() {
    for mesh in ["grid", "grid&coarsen=classical", "triangles"] {
        let link = format!("n=32&domain=0.04-(abs(x-0.5)-0.25)^2-(y-0.5)^2&bc=neumann&rhs=x*y&mesh={mesh}");
        let report = solved(&link);
        assert_eq!(report.outcome, Outcome::Converged, "{link}");
        assert!(report.warnings[0].contains("incompatible"), "{link}");
        assert!(factor(&link) < 0.7, "{link}");
    }
}

#[test]
fn only_incompatible_neumann_data_are_warned_of() {
    for mesh in ["grid", "triangles"] {
        // The disc has the area π/4 and the perimeter π.
        let warnings =
            |g: f64| solved(&format!("n=32&domain=disc&mesh={mesh}&bc=neumann&rhs=4&boundary={g}")).warnings;
        assert_eq!(warnings(-1.0), [""; 0], "{mesh}");
        assert!(warnings(0.0)[0].contains("4.000e0"), "{mesh}");
    }
}

#[test]
fn what_cannot_work_is_refused_with_a_change_that_does() {
    let links = [
        "domain=disc&centring=cell",
        "domain=disc&bc=periodic",
        "domain=disc&bc=DDNN",
        "domain=ring&bc=robin",
        "domain=slit&bc=neumann",
        "domain=disc&problem=poisson4",
        "mesh=triangles&problem=stencil",
        "domain=disc&problem=convection&scheme=compact",
        "domain=disc&problem=convection&bc=neumann",
        "domain=disc&coarsen=red-black",
        "domain=disc&coarse=fca",
        "domain=disc&bc=neumann&restrict=dendy",
        "domain=disc&bc=neumann&prolong=cubic",
        "mesh=triangles&coarsen=x",
        "mesh=triangles&smoother=zebra-x&cycle=none",
        "mesh=triangles&lx=1000",
        "domain=-1",
        "domain=-1&bc=neumann",
        "domain=-1&mesh=triangles",
        "domain=x-2&coarsen=classical",
        "domain=z",
        "domain=circle",
    ];
    for link in links.map(|link| format!("n=16&{link}")) {
        let run = |link: &str| Run::from_plan(&Plan::from_link(link)?);
        let fix = run(&link).expect_err(&link).fix.expect(&link);
        assert!(run(&experiment::edit(&link, fix.key, &fix.value)).is_ok(), "{link}");
    }
    assert_eq!(Plan::from_link("mesh=triangles&n=2048").unwrap_err().fix.unwrap().value, "1024");
}
