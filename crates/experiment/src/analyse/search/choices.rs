//! The methods that are worth trying, as changes to a link. To offer another, add a row.

use std::collections::BTreeMap;

use multigrid::{Coarsen, Dimension, Recipe, Smoother};

use crate::analyse::diagnose::grids_down_to;
use crate::discretize::pde::operator::Operator;
use crate::link::Link;
use crate::model::experiment::Problem;
use crate::model::plan::Plan;
use crate::model::settings::RelativeTo;
use crate::rules::start::has_tolerance_of_a_dropped_guess;
use crate::solve::warnings::about_method;

/// A coarsening with its transfers and coarse operators, and whether it can help a problem.
type Skeleton = (&'static str, fn(&Plan) -> bool);

const SKELETONS: &[Skeleton] = &[
    ("coarsen=full", |_| true),
    ("coarsen=auto", is_uneven),
    ("coarse=galerkin", |_| true),
    ("coarse=galerkin&restrict=dendy&prolong=dendy", |plan| !is_laplacian(plan)),
    ("coarsen=classical", |_| true),
    ("coarsen=auto&coarse=galerkin", is_uneven),
    ("coarse=galerkin&restrict=zeeuw&prolong=zeeuw", |plan| !is_laplacian(plan)),
    ("restrict=half", is_laplacian),
    ("restrict=average", |plan| plan.centring == multigrid::Centring::Cell),
    ("prolong=cubic", |plan| plan.has_constant_coefficients()),
    ("coarse=fca&pattern=upwind", |plan| matches!(plan.problem, Problem::Convection { .. })),
    ("coarse=fca", |plan| matches!(plan.problem, Problem::Anisotropic { .. } | Problem::Stencil(_))),
    ("coarse=arithmetic", Plan::is_varying_diffusion),
    ("coarsen=red-black", |plan| plan.has_constant_coefficients()),
    ("coarsen=aggregation&krylov=gmres&restart=20", |_| true),
    ("coarsen=classical&second-pass=1&krylov=gmres&restart=20", |plan| !is_laplacian(plan)),
    ("coarsen=aggregation&strength=0.08&krylov=gmres&restart=20", |plan| !is_laplacian(plan)),
];

/// These lean on a direct solve, which work units do not count. `coarsest=m` stops at m cells a side.
const LAST_RESORTS: &[&str] = &[
    "coarsest=8&krylov=gmres&restart=20",
    "coarsest=16&krylov=gmres&restart=20",
    "coarsest=32&krylov=gmres&restart=20",
    "coarsen=classical&coarsest=16&krylov=gmres&restart=20",
];

const POINTS: &[&str] =
    &["red-black", "gauss-seidel", "symmetric", "four-color", "ilu", "chebyshev", "jacobi"];
const LINES: &[&str] = &["zebra-x", "zebra-y", "zebra-z", "zebra-alternating", "line-x", "line-y"];
/// A plane counts as one update of its points, whatever it costs, so planes are kept for where lines fail.
const PLANES: &[&str] = &["zebra-xy", "zebra-xz", "zebra-yz"];

/// The parts that are tuned one after the other, each with its settings.
const DIALS: &[&[&str]] = &[
    &["fmg=1", "fmg=0"],
    &["pre=1&post=0", "pre=0&post=1", "pre=1&post=1", "pre=2&post=1", "pre=0&post=2", "pre=2&post=2"],
    &["cycle=V", "cycle=F", "cycle=W"],
    &[
        "krylov=none&restart=5&post-order=same",
        "krylov=cg&restart=5&post-order=same",
        "krylov=cg&restart=5&post-order=reversed",
        "krylov=gmres&restart=20&post-order=same",
    ],
    &["overweight=1", "overweight=1.1", "overweight=1.3"],
];

fn is_laplacian(plan: &Plan) -> bool {
    plan.problem == Problem::Poisson
        && plan.options.coarsen == Coarsen::default()
        && plan.validate().is_ok()
        && !is_uneven(plan)
}

/// Whether the operator ties some axes more strongly than others.
fn is_uneven(plan: &Plan) -> bool {
    plan.changed(|plan| plan.options.coarsen = Coarsen::Auto).all_lattices() != plan.all_lattices()
}

/// A method, by the link's values that it changes.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Choice(BTreeMap<&'static str, String>);

impl Choice {
    pub fn with(&self, changes: &'static str) -> Self {
        let changes = changes.split('&').filter_map(|pair| pair.split_once('='));
        changes.fold(self.clone(), |choice, (key, value)| choice.set(key, value))
    }

    fn set(mut self, key: &'static str, value: &str) -> Self {
        self.0.insert(key, value.into());
        self
    }

    pub fn with_omega(&self, omega: f64) -> Self {
        self.clone().set("omega", &format!("{omega:.2}"))
    }

    /// `problem` under this method, unless that is refused, or has CG around a cycle that is not symmetric.
    pub fn apply(&self, problem: &Plan) -> Option<Plan> {
        let mut link = Link::from(problem);
        self.0.iter().filter(|(key, _)| **key != "coarsest").for_each(|(key, value)| link.set(key, value));
        let plan = with_sound_tolerance(link.plan().ok().filter(|plan| about_method(plan).is_none())?);
        let Some(cells) = self.0.get("coarsest") else { return Some(plan) };
        plan.with("grids", &grids_down_to(&plan, cells.parse().ok()?)?.to_string()).ok()
    }

    /// The number of steps in [`Choice::neighbours`].
    pub const DIALS: usize = DIALS.len() + 1;

    /// The methods that differ from this one, which gives `plan`, in one part. The last part is ω.
    pub fn neighbours(&self, plan: &Plan, dial: usize) -> Vec<Self> {
        match DIALS.get(dial) {
            // With no data, full multigrid starts from the solution.
            Some(_) if dial == 0 && plan.has_no_data() => Vec::new(),
            Some(settings) => settings.iter().map(|changes| self.with(changes)).collect(),
            None => [-0.2, -0.1, -0.05, 0.05, 0.1, 0.2]
                .map(|step| self.with_omega(plan.method.omega + step))
                .into(),
        }
    }
}

/// The experiment with the default method, and enough cycles for a slow one.
pub(super) fn problem_of(plan: &Plan) -> Plan {
    plan.with_recipe(Recipe::default())
        .changed(|plan| plan.max_cycles = plan.max_cycles.max(Plan::default().max_cycles))
}

/// Full multigrid drops the guess, so its tolerance must not be relative to the residual of that guess.
pub(super) fn with_sound_tolerance(mut plan: Plan) -> Plan {
    if has_tolerance_of_a_dropped_guess(&plan) {
        plan.relative_to = RelativeTo::Rhs;
    }
    plan
}

/// Each skeleton that can help with each smoother that can, the likeliest first.
pub(super) fn seeds(problem: &Plan) -> Vec<Choice> {
    let skeletons = SKELETONS.iter().filter(|(_, helps)| helps(problem));
    with_smoothers(problem, &skeletons.map(|(changes, _)| *changes).collect::<Vec<_>>())
}

pub(super) fn last_resorts(problem: &Plan) -> Vec<Choice> {
    with_smoothers(problem, LAST_RESORTS)
}

/// Whether coarse grids can have the wrong sign, so that a cycle should stop above them.
pub(super) fn has_negative_shift(problem: &Plan) -> bool {
    matches!(Operator::of(problem), Operator::Terms(terms) if terms.iter().any(|&(factor, orders)| factor < 0.0 && orders == [0; 3]))
}

fn with_smoothers(problem: &Plan, skeletons: &[&'static str]) -> Vec<Choice> {
    let has_direction = is_uneven(problem)
        || !matches!(problem.problem, Problem::Poisson | Problem::Poisson4 | Problem::Helmholtz { .. });
    let has_planes = problem.dimension == Dimension::Three && is_uneven(problem);
    let smoothers =
        [POINTS, if has_direction { LINES } else { &[] }, if has_planes { PLANES } else { &[] }].concat();
    let mut pairs: Vec<_> =
        (0..skeletons.len()).flat_map(|i| (0..smoothers.len()).map(move |j| (i, j))).collect();
    pairs.sort_by_cached_key(|&(i, j)| (j.min(3), i));
    pairs
        .into_iter()
        .map(|(i, j)| Choice::default().with(skeletons[i]).set("smoother", smoothers[j]))
        .collect()
}

/// The weights among which Fourier analysis chooses. Without an analysis, the first is taken.
pub(super) fn omegas(plan: &Plan) -> &'static [f64] {
    match plan.method.smoother {
        Smoother::Jacobi => &[0.7, 0.8, 0.9],
        _ if !plan.recipe().uses_omega() => &[1.0],
        _ if plan.recipe().first_stages(&plan.lattice()).shapes().is_empty() => {
            &[1.0, 0.7, 0.85, 1.1, 1.2, 1.4, 1.6]
        }
        _ => &[1.0, 0.7, 0.85, 1.1],
    }
}
