//! Where a formula in u has no finite value, and how a run got there.

use multigrid::Operation::{Correct, Inject, Interpolate, Smooth, Update};
use multigrid::{Lattice, Solver, Space};

use super::attempt::{posed, posed_again};
use crate::formula::{Formula, Variable};
use crate::model::experiment::Guess;
use crate::model::factor::significant;
use crate::model::plan::Plan;
use crate::model::values::{Values, place};
use crate::text::refusal::Refusal;

/// A finite u at which the reaction or the coefficient is not finite.
#[derive(Clone, Debug)]
pub(super) struct Undefined {
    /// The formula and its role, such as `reaction log(u)`.
    what: String,
    u: f64,
    position: [f64; 3],
    /// Whether u is within the formula's domain, and only too large.
    pub overflows: bool,
}

impl Undefined {
    fn find(plan: &Plan, space: &Space, u: &[f64]) -> Option<Self> {
        let [reaction, coefficient] = plan.laws()?;
        let search = |name: &str, law: &Formula, slots: &mut dyn Iterator<Item = usize>| {
            let value = |slot: usize| law.at_value(space.position(slot), u[slot]);
            let slot = slots.filter(|&slot| u[slot].is_finite()).find(|&slot| !value(slot).is_finite())?;
            // Infinity comes from a pole too, but there a nearby u has a value.
            let is_large = value(slot).is_infinite()
                && law.at_value(space.position(slot), 1.001 * u[slot] + 1e-9).is_infinite();
            let overflows = is_large || u[slot].abs() > 1e30;
            Some(Self {
                what: format!("{name} {law}"),
                u: u[slot],
                position: space.position(slot),
                overflows,
            })
        };
        search("reaction", &reaction, &mut space.unknowns()).or_else(|| {
            let slots =
                &mut space.unknowns().chain(space.fixed()).filter(|_| coefficient.depends_on(Variable::U));
            search("coefficient", &coefficient, slots)
        })
    }

    /// Repeats a run whose residual stopped being finite in iteration number `last`, and watches that one step by step.
    /// Returns the first u at which a formula has no finite value, and the number of cells along x of its grid.
    pub fn in_run(plan: &Plan, nearby: Option<&Values>, last: usize) -> Option<(Self, usize)> {
        let mut solver = posed_again(plan, nearby)?;
        (1..last).for_each(|_| _ = solver.iterate());
        solver.steps().into_iter().find_map(|step| {
            solver.execute(step);
            // Between a `Linearize` step and its `Update` the formulas are not evaluated.
            let is_read = match step.operation {
                Smooth(_) | Correct | Inject => plan.nonlinear == Default::default(),
                other => matches!(other, Interpolate | Update),
            };
            let (levels, level) = (solver.hierarchy(), step.level + usize::from(step.operation == Inject));
            let found = is_read.then(|| Self::find(plan, levels.space(level), levels.u(level)))??;
            Some((found, levels.space(level).lattice().map_or(plan.n, Lattice::n)))
        })
    }

    /// Describes the place in words, such as `u = -0.2 at x = 0.5, where the reaction log(u) is not defined`.
    pub fn describe(&self, plan: &Plan) -> String {
        let fault = if self.overflows { "overflows" } else { "is not defined" };
        format!(
            "u = {} at {}, where the {} {fault}",
            significant(self.u, 3),
            place(self.position, plan.dimension.count(), 3),
            self.what
        )
    }
}

/// Says why a nonlinear problem's guess has no finite residual, and offers a constant guess whose residual is finite.
pub(crate) fn refusal_of_guess(plan: &Plan, solver: &Solver) -> Option<Refusal> {
    let found = Undefined::find(plan, solver.space(), solver.values())?;
    let refusal = Refusal::new("guess", format!("The run cannot start: it has {}.", found.describe(plan)));
    Some(match constant_guesses(plan).next() {
        Some(guess) => {
            Refusal { message: format!("{refusal} Start from another guess, such as {guess}."), ..refusal }
                .with_fix("guess", guess)
        }
        None => refusal,
    })
}

/// The plain guesses whose residual is finite and whose coefficient is positive, as a link spells them.
pub(crate) fn constant_guesses(plan: &Plan) -> impl Iterator<Item = &'static str> {
    ["zero", "1", "0.5", "-1", "2", "10"].into_iter().filter(|guess| {
        let start = guess.parse().map_or(0.0, |value: f64| value);
        let small = plan.shrunk(1_000).changed(|plan| plan.guess = Guess::Formula(start.into()));
        posed(&small, None).is_ok_and(|mut solver| {
            solver.residual_norm().is_finite() && negative_coefficient(plan, &solver).is_none()
        })
    })
}

/// Describes an unknown at which a coefficient that depends on u is not positive, if there is one.
pub(super) fn negative_coefficient(plan: &Plan, solver: &Solver) -> Option<String> {
    let [_, k] = plan.laws().filter(|[_, k]| k.depends_on(Variable::U))?;
    let (space, u) = (solver.space(), solver.values());
    let slot = space.unknowns().find(|&slot| k.at_value(space.position(slot), u[slot]) <= 0.0)?;
    let place = place(space.position(slot), plan.dimension.count(), 3);
    Some(format!("u = {} at {place}, where the coefficient {k} is not positive", significant(u[slot], 3)))
}
