//! The discrete solutions against known ones.

use experiment::planned::discrete_solution;
use experiment::{Formula, Values};

use super::{SHAPES, plan, solved};

/// The root mean square of the error at the unknowns, without its mean if no edge fixes that.
fn error(link: &str, exact: Option<&str>) -> f64 {
    let plan = plan(link);
    let exact = exact.map_or_else(|| plan.solution.clone().unwrap(), |text| Formula::parse(text).unwrap());
    let discrete = discrete_solution(&plan).unwrap();
    let mut error = Values::sampled(&exact, &discrete.space).minus(&discrete.data, link.contains("neumann"));
    discrete.space.keep_unknowns(&mut error.data);
    error.norm()
}

fn order(link: &str, exact: Option<&str>) -> f64 {
    let [coarse, fine] = [20, 80].map(|n| error(&format!("n={n}&{link}"), exact));
    (coarse / fine).log2() / 2.0
}

#[test]
fn a_smooth_solution_is_found_to_second_order_on_every_shape() {
    for (shape, mesh) in SHAPES.into_iter().flat_map(|shape| ["grid", "triangles"].map(|mesh| (shape, mesh)))
    {
        for bc in ["dirichlet", "neumann"]
            .into_iter()
            .filter(|&bc| (shape, mesh, bc) != ("slit", "grid", "neumann"))
        {
            let link = format!("domain={shape}&mesh={mesh}&bc={bc}&solution=exp(y+sin(x))");
            let order = order(&link, None);
            assert!(order > 1.8, "{link}: {order}");
        }
    }
}

#[test]
fn every_problem_has_its_order() {
    let problems = [
        ("problem=anisotropic&eps=0.3&angle=30", 2.0),
        ("problem=helmholtz&shift=7", 2.0),
        ("problem=diffusion&coefficient=1+x*y", 2.0),
        ("problem=convection&eps=0.2&flow=rotating&scheme=central", 2.0),
        ("problem=convection&eps=0.01&angle=30", 1.0),
        ("lx=2&ly=1.5", 2.0),
    ];
    for (problem, expected) in problems {
        for edges in ["bc=dirichlet", "bc=neumann", "mesh=triangles", "mesh=triangles&bc=DNRN&robin=3"] {
            if edges != "bc=neumann" || !problem.contains("convection") {
                let link = format!("domain=disc&{problem}&{edges}&solution=exp(y+sin(x))");
                let order = order(&link, None);
                assert!(order > expected - 0.25, "{link}: {order}");
            }
        }
    }
}

#[test]
fn the_data_on_the_edge_mean_what_they_do_on_the_box() {
    // This has −Δu = −4, and on the disc's edge u = 1/4 and ∂u/∂n = 1.
    let exact = Some("(x-0.5)^2+(y-0.5)^2");
    for edges in [
        "boundary=0.25",
        "bc=neumann&boundary=1",
        "mesh=triangles&boundary=0.25",
        "mesh=triangles&bc=neumann&boundary=1",
        "mesh=triangles&bc=robin&robin=4&boundary=2",
    ] {
        let order = order(&format!("domain=disc&rhs=-4&{edges}"), exact);
        assert!(order > 1.75, "{edges}: {order}");
    }
}

#[test]
fn a_unit_point_source_gives_greens_function() {
    for mesh in ["grid", "triangles"] {
        let u = discrete_solution(&plan(&format!("n=48&domain=disc&mesh={mesh}&rhs=delta(x-0.5,y-0.5)")))
            .unwrap();
        for slot in u.space.unknowns() {
            let [x, y, _] = u.space.position(slot);
            let radius = (x - 0.5).hypot(y - 0.5);
            let exact = (0.5 / radius).ln() / std::f64::consts::TAU;
            assert!(radius < 0.2 || (u.data[slot] - exact).abs() < 0.002, "{mesh}");
        }
    }
}

/// r^α sin αφ, with α = π over the inner angle, is found to order α in the maximum norm.
#[test]
fn a_corner_singularity_lowers_the_order() {
    let square = "((x-0.5)^2+(y-0.5)^2)";
    let cases = [
        ("l-shape", format!("{square}^(1/3)*cos(2/3*atan2(x-y,1-x-y))"), 2.0 / 3.0),
        ("slit", format!("{square}^(1/4)*cos(atan2(y-0.5,0.5-x)/2)"), 0.5),
        ("slit&mesh=triangles&bc=DDNN", format!("{square}^(1/4)*sin(atan2(y-0.5,0.5-x)/2)"), 0.5),
    ];
    for (domain, solution, expected) in cases {
        let [coarse, fine] = [16, 64].map(|n| solved(&format!("n={n}&domain={domain}&solution={solution}")));
        let order = (coarse.max_error.unwrap() / fine.max_error.unwrap()).log2() / 2.0;
        assert!((order - expected).abs() < 0.1, "{domain}: {order}");
        // The formula jumps outside the domain only.
        assert_eq!(fine.warnings, [""; 0]);
    }
    assert!(solved("n=16&domain=l-shape&solution=abs(x-0.3)").warnings[0].contains("kink"));
}
