//! A title, a sentence and a formula for each step of an iteration.

use multigrid::relax::description::Arrangement;
use multigrid::{Coarsen, Cycle, Krylov, Phase, PostOrder};
use serde::Serialize;

use super::numbers::count;
use crate::formula::decimal;
use crate::model::plan::Plan;
use crate::model::settings::NonlinearMethod;
use crate::options::{Value, setting};
use crate::show::live::scene::Action;

/// What one step does, and why.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Explanation {
    /// The name of the step with its grids, such as "Restrict from h to 2h".
    pub title: String,
    /// Whole sentences that say what the step is for.
    pub sentence: String,
    /// The assignments that the step makes, in TeX, with `\quad` between them.
    pub formula: String,
}

/// Describes the steps of a plan's method.
pub(crate) struct Narrator<'a> {
    pub plan: &'a Plan,
    /// The name of each level from the finest: a mesh size such as `2h`, or the number of a level that has no grid.
    pub names: Vec<String>,
}

impl Narrator<'_> {
    /// `is_correction` says whether the level solves the residual equation of the level above.
    pub(crate) fn explain(&self, level: usize, action: Action, is_correction: bool) -> Explanation {
        Explanation {
            title: self.title(level, action),
            sentence: self.sentence(level, action, is_correction),
            formula: self.formula(level, action),
        }
    }

    /// A level as a subscript names it.
    fn subscript(&self, level: usize) -> &str {
        self.names.get(level).map_or("", String::as_str)
    }

    /// A level as a sentence names it.
    pub(super) fn grid(&self, level: usize) -> String {
        let name = self.subscript(level);
        if name.parse::<usize>().is_ok() { format!("level {name}") } else { name.into() }
    }

    /// Whether a level is the coarsest, and has sweeps in place of a direct solve.
    pub(super) fn is_only_smoothed(&self, level: usize) -> bool {
        level + 1 == self.names.len() && self.plan.coarsest_sweeps().is_some()
    }

    /// Whether the cycle itself works on the nonlinear equations.
    fn is_fas(&self) -> bool {
        self.plan.is_nonlinear() && self.plan.nonlinear == NonlinearMethod::Fas
    }

    /// Whether a sweep of FAS works on the linearized equations, and not point by point on the nonlinear ones.
    fn sweeps_on_jacobian(&self) -> bool {
        !self.plan.has_grid() || self.plan.recipe().first_stages(&self.plan.lattice()).points().is_none()
    }

    /// Whether the coarsest grid meets nonlinear equations once, in full multigrid, and linear ones after that.
    fn is_nested_newton(&self) -> bool {
        self.plan.is_nonlinear() && !self.is_fas() && self.plan.method.fmg
    }

    fn title(&self, level: usize, action: Action) -> String {
        let (fine, coarse) = (self.grid(level), self.grid(level + 1));
        match action {
            Action::PreSmooth if self.is_only_smoothed(level) => {
                format!("Smooth on {fine}, the coarsest grid")
            }
            Action::PreSmooth => format!("Pre-smooth on {fine}"),
            Action::PostSmooth => format!("Post-smooth on {fine}"),
            Action::Residual => format!("Compute the residual on {fine}"),
            Action::Restrict => format!("Restrict from {fine} to {coarse}"),
            Action::Solve => format!("Solve directly on {fine}"),
            Action::Prolong => format!("Prolong from {coarse} to {fine}"),
            Action::Correct => format!("Correct on {fine}"),
            Action::RestrictProblem => format!("Restrict the problem from {fine} to {coarse}"),
            Action::Interpolate => format!("Interpolate the solution from {coarse} to {fine}"),
            Action::Remember => format!("Note the iterate on {fine}"),
            Action::Accelerate => format!("Accelerate on {fine}"),
            Action::Inject => format!("Restrict the solution from {fine} to {coarse}"),
            Action::Tau => format!("Add the τ correction on {coarse}"),
            Action::Subtract => format!("Take the difference on {coarse}"),
            Action::Linearize => format!("Linearize on {fine}"),
            Action::Update => format!("Take Newton's step on {fine}"),
        }
    }

    fn sentence(&self, level: usize, action: Action, is_correction: bool) -> String {
        let (fine, coarse) = (self.grid(level), self.grid(level + 1));
        let (method, is_fas) = (&self.plan.method, self.is_fas());
        let restriction = self.transfer("restrict", &method.restriction);
        let krylov = if method.krylov.is_conjugate_gradients() { "Conjugate gradients" } else { "GMRES" };
        match action {
            Action::PreSmooth if self.is_only_smoothed(level) => format!(
                "{} on the coarsest grid. Its equations get {} in place of a direct solve, so they are solved only \
                 approximately.",
                self.sweep(Phase::Pre),
                count(self.plan.options.coarsest_sweeps, "sweep")
            ),
            Action::PreSmooth => self.smoothing(level, Phase::Pre, is_correction),
            Action::PostSmooth => self.smoothing(level, Phase::Post, is_correction),
            Action::Residual if is_fas => {
                "The residual can still be computed, but the error no longer solves N(e) = r.".into()
            }
            Action::Residual => {
                "The error e is unknown, but it solves Ae = r, and the residual r can be computed.".into()
            }
            Action::Restrict if is_fas => {
                format!("The residual moves to {coarse} ({restriction}), as in a linear cycle.")
            }
            Action::Restrict => format!(
                "The residual moves to {coarse} ({restriction}) as its right-hand side. The correction there starts \
                 from zero."
            ),
            Action::Solve if self.plan.is_direct() && is_fas => {
                "There is only one grid. Its nonlinear equations are solved to round-off by Newton's method, with an LU \
                 factorization in each step."
                    .into()
            }
            Action::Solve if self.plan.is_direct() => {
                "There is only one grid. Its equations are solved by LU factorization, which leaves no error but round-off."
                    .into()
            }
            Action::Solve if is_fas => "This is the coarsest grid, so its nonlinear equations are solved to \
                 round-off, by Newton's method."
                .into(),
            Action::Solve if self.is_nested_newton() => {
                "This is the coarsest grid, so its equations are solved \
                 to round-off: the nonlinear ones at first, and later the linear ones of a Newton step."
                    .into()
            }
            Action::Solve => "This is the coarsest grid, so its equations are solved exactly.".into(),
            Action::Prolong if is_fas => {
                format!("The change from {coarse} is interpolated to {fine}, as a linear correction is.")
            }
            Action::Prolong => format!(
                "The correction from {coarse} is interpolated to {fine} ({}).",
                self.transfer("prolong", &method.prolongation)
            ),
            Action::Correct => format!(
                "The correction is added{}. It is meant to cancel the smooth error that the sweeps left.",
                self.overweight().map_or(String::new(), |factor| format!(", times {factor}"))
            ),
            Action::RestrictProblem => format!(
                "Full multigrid first solves the problem itself on {coarse}, with the same boundary values."
            ),
            Action::Interpolate => format!("The solution from {coarse} becomes the first guess on {fine}."),
            Action::Remember => format!("{krylov} keeps the iterate, to see what the coming cycle changes."),
            Action::Accelerate => format!(
                "{krylov} replaces the cycle's change by {} combination of it and the earlier ones, z.",
                if method.krylov == Krylov::CgStandard { "a" } else { "the best" }
            ),
            Action::Inject => format!(
                "N(v + e) − N(v) is not N(e), so {coarse} needs the approximation as well as its residual. It takes \
                 the values at its own points."
            ),
            Action::Tau => format!(
                "The right-hand side becomes Rf + τ. The field τ is what {coarse} would get wrong about this \
                 approximation. With it, {coarse} solves for the solution of {fine}, and not for its own."
            ),
            Action::Subtract => format!(
                "Only the change goes back up. Interpolating the approximation itself would lose the detail that \
                 {fine} has."
            ),
            Action::Linearize => format!(
                "N is replaced by its tangent at the approximation, with the Jacobian J. The next {} on this linear \
                 equation.",
                match self.plan.newton_cycles {
                    1 if self.plan.is_direct() => "step is a direct solve, which works".into(),
                    1 => "cycle works".into(),
                    cycles => format!("{cycles} cycles work"),
                }
            ),
            Action::Update => format!(
                "What the {} changed is Newton's step δ. It is halved if the whole of it would spoil the nonlinear \
                 residual.",
                if self.plan.is_direct() { "direct solve" } else { "linear cycles" }
            ),
        }
    }

    /// The sentence about one sweep.
    fn smoothing(&self, level: usize, phase: Phase, is_correction: bool) -> String {
        let (sweep, method) = (self.sweep(phase), &self.plan.method);
        if self.is_fas() {
            let purpose =
                if phase == Phase::Pre { " It is meant to damp the oscillatory error." } else { "" };
            return if self.sweeps_on_jacobian() {
                format!("{sweep} on the equations, linearized at the present approximation.{purpose}")
            } else {
                format!("{sweep}, in which each point takes one Newton step for its own equation.{purpose}")
            };
        }
        match phase {
            Phase::Pre if is_correction => format!(
                "{sweep} on the residual equation. Error that was smooth on {} oscillates {} here.",
                self.grid(level.saturating_sub(1)),
                if self.plan.options.coarsen == Coarsen::default() { "twice as fast" } else { "faster" }
            ),
            Phase::Pre => {
                format!("{sweep} is meant to damp the oscillatory error. It hardly changes the smooth error.")
            }
            Phase::Post if method.cycle == Cycle::None => {
                let again = if method.pre.on(level) > 0 { " again" } else { "" };
                format!("{sweep}{again}. No coarse grid helps with the smooth error.")
            }
            Phase::Post => {
                format!("{sweep} is meant to damp the oscillations that the prolongation brought in.")
            }
        }
    }

    /// A sweep with its smoother and its parameters, as the subject of a sentence.
    fn sweep(&self, phase: Phase) -> String {
        let recipe = self.plan.recipe();
        let is_reversed = (phase, recipe.options.post_order) == (Phase::Post, PostOrder::Reversed)
            && !recipe.first_stages(Arrangement::default()).is_self_adjoint();
        let parts = [
            Some(label("smoother", &recipe.description())),
            recipe.uses_degree().then(|| format!("degree {}", recipe.options.degree)),
            recipe.uses_omega().then(|| format!("ω = {}", fraction(recipe.omega))),
            is_reversed.then(|| "in reverse order".into()),
        ];
        format!("One sweep ({})", parts.into_iter().flatten().collect::<Vec<_>>().join(", "))
    }

    /// The name of the transfer that `key` chooses. Algebraic multigrid builds its own in its place.
    fn transfer(&self, key: &str, choice: &impl Value) -> String {
        if self.plan.is_algebraic() { "with weights from the matrix".into() } else { label(key, choice) }
    }

    /// The factor of the coarse-grid correction, unless it is 1.
    fn overweight(&self) -> Option<String> {
        Some(self.plan.options.overweight).filter(|&factor| factor != 1.0).map(decimal)
    }

    pub(super) fn formula(&self, level: usize, action: Action) -> String {
        let on = |level, symbol| format!("{symbol}_{{{}}}", self.subscript(level));
        let [v, f, r, c, a, n] = ["v", "f", "r", "c", "A", "N"].map(|symbol| on(level, symbol));
        let [coarse_v, coarse_f, coarse_e, coarse_n, injected] =
            ["v", "f", "e", "N", r"\hat{v}"].map(|symbol| on(level + 1, symbol));
        let (is_fas, old) = (self.is_fas(), r"v_{\text{old}}");
        match action {
            Action::PreSmooth | Action::PostSmooth if is_fas && self.sweeps_on_jacobian() => {
                format!(r"{a} ← J({v}), \quad {v} ← {v} + B^{{-1}}({f} - {n}({v}))")
            }
            Action::PreSmooth | Action::PostSmooth if is_fas => {
                format!(r"v_i ← v_i + ω \frac{{({f} - {n}({v}))_i}}{{∂N_i / ∂v_i}}")
            }
            Action::PreSmooth | Action::PostSmooth => format!("{v} ← {v} + B^{{-1}}({f} - {a}{v})"),
            Action::Residual if is_fas => format!("{r} ← {f} - {n}({v})"),
            Action::Residual => format!("{r} ← {f} - {a}{v}"),
            Action::Restrict if is_fas => format!("{coarse_f} ← R {r}"),
            Action::Restrict => format!(r"{coarse_f} ← R {r}, \quad {coarse_v} ← 0"),
            Action::Solve if is_fas => format!("{v} ← {n}^{{-1}}({f})"),
            Action::Solve if self.is_nested_newton() => r"v ← \text{the solution on this grid}".into(),
            Action::Solve => format!("{v} ← {a}^{{-1}}{f}"),
            Action::Prolong => format!("{c} ← P {}", if is_fas { coarse_e } else { coarse_v }),
            Action::Correct => format!("{v} ← {v} + {}{c}", self.overweight().unwrap_or_default()),
            Action::RestrictProblem => format!("{coarse_f} ← R {f}"),
            Action::Interpolate => format!("{v} ← P {coarse_v}"),
            Action::Remember => format!("{old} ← {v}"),
            Action::Accelerate => format!("{v} ← {old} + ∑_j γ_j z_j"),
            Action::Inject => {
                format!(r"{injected} ← {v} \text{{ at the coarse points}}, \quad {coarse_v} ← {injected}")
            }
            Action::Tau => {
                format!(
                    r"{coarse_f} ← {coarse_f} + {coarse_n}({injected}), \quad τ = {coarse_n}({injected}) - R {n}({v})"
                )
            }
            Action::Subtract => format!("{coarse_e} ← {coarse_v} - {injected}"),
            Action::Linearize => format!(r"w ← {v}, \quad {a} ← J(w), \quad {f} ← b - {n}(w) + {a}w"),
            Action::Update => format!(r"δ ← {v} - w, \quad {v} ← w + sδ"),
        }
    }
}

/// The menu's label of a choice, as it stands within a sentence. Only names and abbreviations keep their capital.
fn label(key: &str, choice: &impl Value) -> String {
    const NAMES: [&str; 5] = ["Jacobi", "Gauss", "Dendy", "Chebyshev", "ILU"];
    let word = choice.write();
    let row = setting(key).and_then(|setting| setting.choices.iter().find(|row| row.value == word));
    let mut label = row.map_or(word, |row| row.label.into());
    if !NAMES.iter().any(|name| label.starts_with(name)) {
        label.get_mut(..1).into_iter().for_each(str::make_ascii_lowercase);
    }
    label
}

/// A number as a decimal, or as a fraction such as 2/3 if it is one and its decimals go on and on.
fn fraction(value: f64) -> String {
    let text = decimal(value);
    let mut fractions = (3..=100).map(f64::from).map(|below| (libm::round(value * below), below));
    match fractions.find(|(above, below)| text.len() > 15 && above / below == value) {
        Some((above, below)) => format!("{above}/{below}"),
        None => text,
    }
}
