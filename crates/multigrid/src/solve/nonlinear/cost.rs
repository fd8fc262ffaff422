//! The memory and the work of FAS and of Newton's method.

use crate::build::choice::Kind;
use crate::levels::cost::VECTORS;
use crate::levels::tuned::plane::Plane;
use crate::matrix::cost::{ROW, bytes, growth};
use crate::method::CoarseOperator;
use crate::method::cost::linear;
use crate::method::cost::profile::{Nonlinearity, Profile};
use crate::method::cost::sketch::Sketch;
use crate::method::cost::tally::{INDEX, NUMBER, Tally};
use crate::method::recipe::{Precision, Recipe};
use crate::relax::description::Arrangement;
use crate::solve::nonlinear::relaxation::point_stages;
use crate::solve::nonlinear::star::Star;
use crate::space::lattice::Lattice;
use crate::{direct, levels, relax, solve};

/// The work of building a row of a Jacobian and preparing a smoother for it, without the evaluation of the laws.
const LINEARIZING: f64 = 20.0;

/// At a rough iterate a coefficient is rough too, and algebraic levels fill in by up to this factor more than usual.
const ROUGH_FILL: f64 = 1.7;

/// A nonlinear problem and its method.
struct Case<'a> {
    recipe: &'a Recipe,
    profile: &'a Profile<'a>,
    terms: Nonlinearity,
}

pub(crate) fn estimate(recipe: &Recipe, profile: &Profile, terms: Nonlinearity) -> Tally {
    let mut recipe = recipe.clone();
    recipe.options.precision = Precision::Double;
    let case = Case { recipe: &recipe, profile, terms };
    let is_algebraic = recipe.options.coarsen.is_algebraic();
    let lattices = profile.grids.filter(|_| !is_algebraic).map(|(lattices, _)| lattices);
    if terms.uses_newton {
        case.newton(lattices)
    } else {
        lattices.map_or_else(|| case.fas_on_matrix(), |it| case.fas(it))
    }
}

impl Case<'_> {
    /// How many linear updates of a point take as long as a nonlinear one.
    fn slowdown(&self) -> f64 {
        let of_links =
            self.terms.coefficient_work.map_or(0.0, |work| (self.profile.row_entries - 1.0) * (20.0 + work));
        2.0 + (self.terms.reaction_work + of_links) / 8.0
    }

    /// The bytes of an assembly: its linear part, its list of unknowns, and on a domain its volumes and shares.
    fn assembly(&self, rows: f64, stored_entries: f64) -> Tally {
        let is_domain = self.profile.is_cut || self.profile.grids.is_none();
        let matrix = bytes(rows, stored_entries);
        // The set-up of a cut grid takes a copy of the matrix.
        let copy = if self.profile.is_cut { matrix } else { 0.0 };
        Tally::stored(matrix + rows * (INDEX + if is_domain { 2.0 * NUMBER } else { 0.0 }))
            + Tally::building(copy.max(growth(rows, stored_entries)))
    }

    fn assembly_on(&self, sketch: &Sketch) -> Tally {
        self.assembly(sketch.slots, sketch.nonzeros() * sketch.distinct_rows())
    }

    /// Whether the SIMD loops can evaluate N on this kind of level, so that it needs no assembly.
    fn has_star(&self, sketch: &Sketch, kind: Kind) -> bool {
        kind != Kind::Sparse
            && sketch.is_uniform
            && self.terms.coefficient_work.is_none()
            && Star::is_walled(sketch.lattice)
    }

    /// The nonlinear equation of each grid: the vectors and the transfers, the injected iterate and the assembly.
    fn equations(&self, recipe: &Recipe, sketches: &[Sketch], kind: Kind, allows_star: bool) -> Tally {
        let level = |sketch: &Sketch| {
            let storage = match kind {
                Kind::Sparse => {
                    levels::cost::transfers(recipe, sketch) + Tally::stored((ROW + VECTORS) * sketch.slots)
                }
                _ => Tally::stored(linear::storage(recipe, sketch, kind).peak()),
            };
            let has_star = allows_star && self.has_star(sketch, kind);
            let is_solved = sketch.coarse.is_none() && recipe.solves_coarsest();
            storage
                + Tally::running(2.0 * NUMBER * sketch.coarse_slots())
                + if has_star { Tally::default() } else { self.assembly_on(sketch) }
                + if is_solved {
                    Tally { work: 0.0, ..direct::cost::on_lattice(sketch) }
                } else {
                    Tally::default()
                }
        };
        sketches.iter().map(level).sum()
    }

    fn fas(&self, lattices: &[Lattice]) -> Tally {
        let Self { recipe, profile, .. } = *self;
        let (sketches, stages) = (Sketch::all(recipe, profile, lattices), point_stages(recipe, &lattices[0]));
        let kind = match profile.grids {
            _ if profile.is_cut || recipe.options.is_plain || stages.is_none() => Kind::Sparse,
            _ if Plane::holds(lattices) => Kind::Plane,
            grids => {
                grids.map_or(Kind::Sparse, |(_, equation)| Kind::of_equation(lattices, equation, recipe))
            }
        };
        let allows_star = stages.as_ref().is_some_and(|[pre, _]| Star::can_sweep(&lattices[0], pre));
        let smoother = |sketch: &Sketch| {
            let sweeps = sketch.sweeps(recipe);
            let (memory, work) = match stages {
                Some(_) if allows_star && self.has_star(sketch, kind) => {
                    (0.0, self.slowdown() * (sweeps + 2.0))
                }
                // Each phase has its own lists of points.
                Some(_) => (
                    2.0 * INDEX * recipe.first_stages(sketch.lattice).work(),
                    self.slowdown() * (sweeps + 2.0),
                ),
                None => {
                    let shapes = recipe.first_stages(sketch.lattice).shapes();
                    let factoring: f64 =
                        shapes.iter().map(|shape| sketch.band(shape.along())).map(|b| b * b / 4.0).sum();
                    (0.0, sweeps * (LINEARIZING + factoring + 3.0 * self.slowdown()) + 2.0 * self.slowdown())
                }
            };
            Tally::running(memory * sketch.slots)
                + Tally::work(solve::cost::visits(recipe, sketch.index) * work * sketch.slots)
        };
        let (finest, jacobian) = (&sketches[0], self.jacobian_of(&sketches[0]));
        // A single step keeps a copy of the residual. A linearized sweep has a matrix and a smoother for a while.
        let passing = match stages {
            Some(_) => NUMBER * finest.slots,
            None => {
                linearized_sweep(finest.slots, finest.nonzeros(), relax::cost::on_lattice(recipe, &jacobian))
            }
        };
        self.equations(recipe, &sketches, kind, allows_star)
            + sketches.iter().map(smoother).sum()
            + Tally::running(passing)
            + solve::cost::steps(recipe, lattices.len(), 2, false)
    }

    /// Smoothing alone or a direct solve, on a level without a geometric coarsening.
    fn fas_on_matrix(&self) -> Tally {
        let (rows, entries) = (self.profile.rows, self.profile.rows * self.profile.row_entries);
        let smoother =
            relax::cost::on_matrix(&self.recipe.first_stages(Arrangement::default()), rows, entries);
        let sweeps = (self.recipe.pre.on(0) + self.recipe.post.on(0)) as f64;
        self.assembly(rows, entries)
            + Tally::running((ROW + VECTORS) * rows + linearized_sweep(rows, entries, smoother))
            + Tally::work(rows * sweeps * (LINEARIZING + 3.0 * self.slowdown()))
    }

    /// The same level with the Jacobian as its operator.
    fn jacobian_of<'a>(&self, sketch: &Sketch<'a>) -> Sketch<'a> {
        Sketch { is_uniform: false, is_symmetric: self.terms.coefficient_work.is_none(), ..*sketch }
    }

    fn newton(&self, lattices: Option<&[Lattice]>) -> Tally {
        let Self { recipe, profile, terms } = *self;
        let (rows, entries) = (profile.rows, profile.rows * profile.row_entries);
        let kind =
            lattices.filter(|_| !profile.is_cut).map_or(Kind::Sparse, |lattices| Kind::of(lattices, recipe));
        let jacobian = Profile {
            has_constant_coefficients: false,
            is_symmetric: terms.coefficient_work.is_none(),
            ..*profile
        };
        let mut tangent = linear::on_kind(recipe, &jacobian, kind);
        // The Krylov method keeps its vectors while the next tangent is built.
        tangent.building += solve::cost::krylov(recipe, [rows, rows / 2.0]).running;
        if lattices.is_none() && terms.coefficient_work.is_some() {
            tangent.running *= ROUGH_FILL;
        }

        let mut nested = recipe.clone();
        nested.coarsening = CoarseOperator::Rediscretize;
        let sketches =
            profile.grids.map(|(lattices, _)| Sketch::all(&nested, profile, lattices)).unwrap_or_default();
        let vectors = Tally::stored((ROW + VECTORS) * rows);
        let equations = match &sketches[..] {
            [] => vectors + self.assembly(rows, entries),
            [_, _, ..] if recipe.fmg => self.equations(&nested, &sketches, kind, true),
            [finest, ..] if self.has_star(finest, kind) => vectors,
            all if profile.is_cut => vectors + all.iter().map(|sketch| self.assembly_on(sketch)).sum(),
            [finest, ..] => vectors + self.assembly_on(finest),
        };
        // A Jacobian's stencils are made from the iterate and the linear part on each grid in turn.
        let stencils =
            sketches.first().map_or(0.0, |finest| self.assembly_on(finest).stored + 2.0 * NUMBER * rows);
        // A step keeps its change, and has two more vectors for a while. The assembly is built beside the first tangent.
        let passing = equations.building.max(2.0 * NUMBER * rows);
        let step = Tally::stored(NUMBER * rows) + Tally::running(passing) + Tally::building(stencils);
        let all_rows =
            if lattices.is_some() { sketches.iter().map(|sketch| sketch.slots).sum() } else { 6.0 * rows };
        Tally::stored(equations.stored + equations.running)
            + tangent
            + step
            + solve::cost::steps(recipe, sketches.len(), profile.cycles, false)
            + Tally::work(all_rows * (LINEARIZING + 4.0 * self.slowdown()))
    }
}

/// The bytes of a sweep that linearizes first: the Jacobian, its smoother and three vectors.
fn linearized_sweep(rows: f64, entries: f64, smoother: Tally) -> f64 {
    let jacobian = Tally::stored(bytes(rows, entries)) + Tally::building(growth(rows, entries));
    (jacobian + smoother + Tally::running(3.0 * NUMBER * rows)).peak()
}
