//! Random manufactured solutions: every mesh, boundary condition and scheme shows the order that the manual promises.

use experiment::planned::discrete_solution;
use experiment::{Plan, Refusal, Run, Values};
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

/// Each problem with its order between Dirichlet or periodic sides on vertices, and its order anywhere else. Capitals
/// stand for random numbers.
const PROBLEMS: [(&str, f64, f64); 13] = [
    ("poisson", 2.0, 2.0),
    ("poisson4", 4.0, 2.0),
    ("anisotropic&eps=SMALL&angle=ANGLE", 2.0, 2.0),
    ("convection&eps=SMALL/2&angle=ANGLE", 1.0, 1.0),
    ("convection&eps=SMALL/2&flow=rotating", 1.0, 1.0),
    ("convection&eps=SMALL&angle=ANGLE&scheme=central", 2.0, 2.0),
    ("convection&eps=SMALL&flow=rotating&scheme=central", 2.0, 2.0),
    ("convection&eps=SMALL&angle=ANGLE&scheme=compact", 4.0, 2.0),
    ("convection&eps=SMALL&flow=rotating&scheme=compact", 4.0, 2.0),
    ("helmholtz&shift=30*SMALL", 2.0, 2.0),
    ("diffusion&coefficient=1+SMALL*sin(2*pi*x)", 2.0, 2.0),
    ("nonlinear&reaction=u^3+u/SMALL", 2.0, 2.0),
    ("nonlinear&reaction=30*u&coefficient=2+SMALL*sin(u)", 2.0, 2.0),
];

/// Robin sides take a small α, a large one, and one that keeps αh near 1. Under a fixed α of that size, the error's
/// constant would drift from a Dirichlet side's to a Neumann side's.
const CONDITIONS: [&str; 7] = [
    "bc=dirichlet",
    "bc=neumann",
    "bc=periodic",
    "bc=robin&robin=3*SMALL",
    "bc=robin&robin=6*SMALL*CELLS",
    "bc=robin&robin=10^(6*SMALL+2)",
    "bc=MIXED&robin=10^(9*SMALL-3)*CELLS",
];

struct Draw(TestRng);

impl Draw {
    /// `ORDERS=7 cargo test -p experiment --test main orders` takes another seed.
    fn new() -> Self {
        let seed = std::env::var("ORDERS").map_or(0, |seed| seed.parse().unwrap());
        Self(TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]))
    }

    fn between(&mut self, low: f64, high: f64) -> String {
        format!("{:.2}", low + (high - low) * f64::from(self.0.next_u32()) / f64::from(u32::MAX))
    }

    /// Two waves and a smooth term that is no wave, or else a periodic function.
    fn solution(&mut self, dimension: usize, is_periodic: bool) -> String {
        let mut phase = || {
            let term = |name: &&str| match is_periodic {
                true => format!("{}*sin(2*pi*{name}+{})", self.between(0.2, 0.5), self.between(0.0, 6.0)),
                false => format!("({})*{name}", self.between(-2.0, 2.0)),
            };
            let sum: Vec<_> = ["x", "y", "z"][..dimension].iter().map(term).collect();
            format!("{}+{}", sum.join("+"), self.between(0.0, 1.0))
        };
        format!("sin(2*({}))+cos({})+exp(({})/2)", phase(), phase(), phase())
    }

    fn link(&mut self, template: &str, dimension: usize) -> String {
        let mixed: String =
            (0..2 * dimension).map(|_| ['D', 'N', 'R'][self.0.next_u32() as usize % 3]).collect();
        let mut link = template.replace("MIXED", &mixed).replace("ANGLE", &self.between(0.0, 360.0));
        while link.contains("SMALL") {
            link = link.replacen("SMALL", &self.between(0.2, 0.7), 1);
        }
        let solution = self.solution(dimension, link.contains("periodic"));
        // A nonlinear problem may have other solutions too.
        format!("dim={dimension}&{link}&solution={solution}&guess={solution}")
    }
}

fn sized(link: &str, n: usize) -> Result<Plan, Refusal> {
    Plan::from_link(&format!("n={n}&{}", link.replace("CELLS", &n.to_string())))
}

/// The discrete solution's error, in the maximum norm and in the root mean square.
fn errors(link: &str, n: usize) -> [f64; 2] {
    let plan = sized(link, n).unwrap_or_else(|refusal| panic!("{link}: {refusal}"));
    let discrete = discrete_solution(&plan).unwrap_or_else(|refusal| panic!("{link}: {refusal}"));
    let is_singular = Run::from_plan(&sized(link, 8).unwrap()).unwrap().solver().is_singular();
    let exact = Values::sampled(plan.solution.as_ref().unwrap(), &discrete.space);
    let mut error = exact.minus(&discrete.data, is_singular);
    discrete.space.keep_unknowns(&mut error.data);
    [error.max_norm(), error.norm()]
}

fn orders(link: &str, [coarse, fine]: [usize; 2]) -> [f64; 2] {
    let (before, after) = (errors(link, coarse), errors(link, fine));
    [0, 1].map(|norm| (before[norm] / after[norm]).ln() / (fine as f64 / coarse as f64).ln())
}

/// Runs each problem with each condition that the `mesh` takes, and returns how many it took. The orders may fall short
/// of the promised one by the `slack`, in each norm.
fn check(mesh: &str, dimension: usize, sizes: [usize; 2], slack: [f64; 2]) -> usize {
    let (mut draw, mut failures, mut count) = (Draw::new(), Vec::new(), 0);
    for ((problem, best, least), condition) in
        PROBLEMS.into_iter().flat_map(|problem| CONDITIONS.map(|condition| (problem, condition)))
    {
        let link = draw.link(&format!("{mesh}&problem={problem}&{condition}"), dimension);
        // The rotating flow is not periodic.
        let is_posed = sized(&link, 16).is_ok_and(|plan| plan.validate().is_ok());
        if !is_posed || problem.contains("rotating") && condition == "bc=periodic" {
            continue;
        }
        let is_best = condition == "bc=periodic"
            || condition == "bc=dirichlet" && !mesh.contains("cell")
            || condition == "bc=neumann" && problem == "poisson4";
        let promised = if is_best { best } else { least };
        let falls_short = |found: &[f64; 2]| !(0..2).all(|norm| found[norm] >= promised - slack[norm]);
        // Terms of two orders can cancel on a coarse grid by chance. A lost order stays lost on finer ones.
        if falls_short(&orders(&link, sizes)) {
            let found = Some(orders(&link, sizes.map(|n| 2 * n))).filter(falls_short);
            failures.extend(found.map(|found| format!("{link}: {found:.2?}, not {promised}")));
        }
        count += 1;
    }
    assert!(failures.is_empty(), "{failures:#?}");
    count
}

/// Terms of the next order still show on grids that a test can afford.
const DIFFERENCES: [f64; 2] = [0.3; 2];
/// The largest error of linear elements has a factor log h, which takes another 0.3 off the order on these grids.
const ELEMENTS: [f64; 2] = [0.6, 0.3];

#[test]
fn a_line_keeps_its_orders() {
    for mesh in ["centring=vertex", "centring=cell"] {
        assert!(check(mesh, 1, [64, 256], DIFFERENCES) >= 60);
    }
}

#[test]
fn a_rectangle_keeps_its_orders() {
    for mesh in ["centring=vertex", "centring=cell", "lx=2"] {
        assert!(check(mesh, 2, [20, 60], DIFFERENCES) >= 80);
    }
}

#[test]
fn a_box_keeps_its_orders() {
    for mesh in ["centring=vertex", "centring=cell"] {
        assert!(check(mesh, 3, [8, 20], DIFFERENCES) >= 80);
    }
}

#[test]
fn a_cut_grid_keeps_its_orders() {
    for domain in ["l-shape", "disc", "ring", "slit"] {
        assert!(check(&format!("domain={domain}"), 2, [20, 80], ELEMENTS) >= 8);
    }
}

#[test]
fn triangles_keep_their_orders() {
    for domain in ["box", "ring", "slit"] {
        assert!(check(&format!("mesh=triangles&domain={domain}"), 2, [16, 64], ELEMENTS) >= 48);
    }
}

#[test]
fn triangles_are_of_second_order_with_a_large_alpha_and_with_a_flow_between_neumann_edges() {
    for link in [
        "bc=robin&robin=1e4&solution=exp(x*y)",
        "bc=robin&robin=1e9&solution=exp(x*y)",
        "bc=neumann&problem=convection&scheme=central&angle=30&solution=x^2+y^2",
    ] {
        let [largest, mean] = orders(&format!("mesh=triangles&{link}"), [32, 128]);
        assert!(largest > 1.7 && mean > 1.85, "{link}: {largest}, {mean}");
    }
}

#[test]
fn given_data_on_triangles_have_the_same_order() {
    // On the disc's edge, this has u = 1/4 and ∂u/∂n = 1. The flow adds u_x, and the 3 makes f incompatible.
    let exact = experiment::Formula::parse("(x-0.5)^2+(y-0.5)^2").unwrap();
    let link =
        "mesh=triangles&domain=disc&bc=neumann&boundary=1&problem=convection&scheme=central&rhs=2*x-5+3";
    let [coarse, fine] = [16, 64].map(|n| {
        let discrete = discrete_solution(&Plan::from_link(&format!("n={n}&{link}")).unwrap()).unwrap();
        Values::sampled(&exact, &discrete.space).minus(&discrete.data, true).norm()
    });
    assert!(coarse / fine > 12.0, "{coarse}, {fine}");
    let run = Run::from_plan(&Plan::from_link(&format!("n=64&{link}")).unwrap()).unwrap();
    let (_, constant) = run.warnings()[0].split_once("The constant ").unwrap();
    assert!((constant[..7].parse::<f64>().unwrap() - 3.0).abs() < 0.01, "{constant}");
}

#[test]
fn no_alpha_makes_a_corner_between_robin_sides_singular() {
    for problem in ["anisotropic&eps=0.05&angle=45", "convection&eps=0.3&angle=30&scheme=compact"] {
        let error = |alpha: f64| {
            errors(&format!("problem={problem}&bc=robin&robin={alpha}&solution=sin(2*x+y)*exp(x)"), 16)[0]
        };
        let (mild, worst) =
            (error(8.0), (0..40).map(|step| error(16.0 * 1.08_f64.powi(step))).fold(0.0, f64::max));
        assert!(worst < 2.0 * mild, "{problem}: {worst} against {mild}");
    }
}
