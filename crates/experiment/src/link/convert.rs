//! Between a link's values and a [`Plan`]'s fields.

use multigrid::{Boundaries, CoarseOperator, Coarsen, Fca, Galerkin, Method, Recipe, Smoother};

use super::Link;
use crate::formula::Formula;
use crate::model::experiment::Experiment;
use crate::model::plan::Plan;
use crate::model::settings::Mean;
use crate::model::sides::{Condition, Sides};
use crate::options::{Value, setting};
use crate::text::refusal::Refusal;

const MEANS: [(Mean, &str); 2] = [(Mean::Arithmetic, "arithmetic"), (Mean::Harmonic, "harmonic")];

impl Link {
    pub(super) fn value<T: Value>(&self, key: &str) -> Result<T, Refusal> {
        T::read(self.effective(key))
    }

    /// Reads a value, or returns `None` if the key has its default, such as `all` or `limit`.
    pub(super) fn optional<T: Value>(&self, key: &str) -> Result<Option<T>, Refusal> {
        setting(key)
            .is_some_and(|setting| self.effective(key) != setting.default)
            .then(|| self.value(key))
            .transpose()
    }

    pub(super) fn to_plan(&self) -> Result<Plan, Refusal> {
        let dimension = self.value("dim")?;
        let sides = self.value::<Sides>("bc")?.in_dimension(dimension);
        let has_sides = sides.0.iter().any(|&side| side != Condition::Periodic);
        let tolerance_formula =
            Some(self.get("tol")).filter(|text| text.contains('h')).map(Formula::parse_in_h).transpose()?;
        let experiment = Experiment {
            dimension,
            n: self.value("n")?,
            problem: self.problem(dimension)?,
            boundaries: Boundaries::default(),
            rhs: self.value("rhs")?,
            boundary: if has_sides { self.value("boundary")? } else { 0.0.into() },
            solution: self.optional("solution")?,
            guess: self.value("guess")?,
            seed: self.value("seed")?,
            paint: Vec::new(),
            method: self.method()?,
            tolerance: if tolerance_formula.is_some() { f64::NAN } else { self.value("tol")? },
            max_cycles: self.value("cycles")?,
        };
        let mut plan = Plan {
            relative_to: self.value("relative-to")?,
            stop_on: self.value("stop-on")?,
            tolerance_formula,
            ny: self.optional("ny")?,
            nz: self.optional("nz")?,
            lengths: [self.value("lx")?, self.value("ly")?, self.value("lz")?],
            centring: self.value("centring")?,
            domain: self.value("domain")?,
            mesh: self.value("mesh")?,
            files: self.own_files()?,
            robin: self.value("robin")?,
            eps_z: self.value("eps-z")?,
            nonlinear: self.value("nonlinear")?,
            newton_cycles: self.value("newton-cycles")?,
            mean: MEANS.iter().find(|(_, word)| *word == self.effective("coarse")).map(|&(mean, _)| mean),
            ..experiment.into()
        };
        plan.set_sides(sides);
        plan.tolerance = plan.tolerance_on_grid();
        plan.set_painting(self.value("paint")?);
        let options = &mut plan.options;
        (options.coarsen, options.overweight) = (self.value("coarsen")?, self.value("overweight")?);
        options.precision = self.value("precision")?;
        options.coarsest_sweeps = self.value("coarsest-sweeps")?;
        options.algebraic = self.algebraic()?;
        (options.degree, options.post_order) = (self.value("degree")?, self.value("post-order")?);
        let mut recipe = Recipe::default();
        recipe.set_smoother(self.value("smoother")?);
        (plan.method.smoother, plan.options.smoother) = (recipe.method.smoother, recipe.options.smoother);
        if plan.is_direct() {
            // One direct solve finishes a step of Newton's method. Only algebraic levels can do without a grid.
            plan.newton_cycles = if plan.uses_newton() { 1 } else { plan.newton_cycles };
            plan.options.coarsen = if plan.has_grid() { Coarsen::default() } else { Coarsen::Classical };
        }
        Ok(plan)
    }

    fn method(&self) -> Result<Method, Refusal> {
        let coarsening = match self.effective("coarse") {
            "galerkin" => CoarseOperator::Galerkin(Galerkin {
                alpha: self.value("alpha")?,
                restriction: self.optional("galerkin-restrict")?,
                prolongation: self.optional("galerkin-prolong")?,
            }),
            "fca" => CoarseOperator::Fca(Fca {
                pattern: self.value("pattern")?,
                window: self.optional("window")?,
                averaging: self.value("averaging")?,
            }),
            "rediscretize" | "arithmetic" | "harmonic" => CoarseOperator::Rediscretize,
            word => return Err(Refusal::new("coarse", format!("{word} is not a known word."))),
        };
        Ok(Method {
            smoother: Smoother::default(),
            omega: self.value("omega")?,
            pre: self.value("pre")?,
            post: self.value("post")?,
            restriction: self.value("restrict")?,
            prolongation: self.value("prolong")?,
            coarsening,
            cycle: self.value("cycle")?,
            grids: self.optional("grids")?,
            fmg: self.value("fmg")?,
            krylov: self.value("krylov")?,
            restart: self.value("restart")?,
        })
    }

    pub(super) fn put(&mut self, key: &str, value: &impl Value) -> &mut Self {
        self.set(key, &value.write());
        self
    }

    pub(super) fn put_optional(&mut self, key: &str, value: &Option<impl Value>) -> &mut Self {
        self.set(key, &value.as_ref().map(Value::write).unwrap_or_default());
        self
    }

    fn put_method(&mut self, method: &Method) {
        self.put("omega", &method.omega);
        self.put("pre", &method.pre).put("post", &method.post);
        self.put("restrict", &method.restriction).put("prolong", &method.prolongation);
        self.put("cycle", &method.cycle).put_optional("grids", &method.grids).put("fmg", &method.fmg);
        self.put("krylov", &method.krylov).put("restart", &method.restart);
        match &method.coarsening {
            CoarseOperator::Rediscretize => {}
            CoarseOperator::Galerkin(Galerkin { alpha, restriction, prolongation }) => {
                self.set("coarse", "galerkin");
                self.put("alpha", alpha).put_optional("galerkin-restrict", restriction);
                self.put_optional("galerkin-prolong", prolongation);
            }
            CoarseOperator::Fca(Fca { pattern, window, averaging }) => {
                self.set("coarse", "fca");
                self.put("pattern", pattern).put_optional("window", window).put("averaging", averaging);
            }
        }
    }
}

impl From<&Plan> for Link {
    fn from(plan: &Plan) -> Self {
        let mut link = Self::default();
        link.put("dim", &plan.dimension).put("n", &plan.n).put_problem(&plan.problem);
        link.put_optional("ny", &plan.ny).put_optional("nz", &plan.nz).put("centring", &plan.centring);
        link.put("lx", &plan.lengths[0]).put("ly", &plan.lengths[1]).put("lz", &plan.lengths[2]);
        link.put("domain", &plan.domain).put("mesh", &plan.mesh).put_files(&plan.files);
        link.put("bc", &plan.sides()).put("robin", &plan.robin).put("eps-z", &plan.eps_z);
        link.put("coarsen", &plan.options.coarsen).put("overweight", &plan.options.overweight);
        link.put_algebraic(&plan.options.algebraic);
        link.put("precision", &plan.options.precision);
        link.put("degree", &plan.options.degree).put("post-order", &plan.options.post_order);
        MEANS
            .iter()
            .filter(|(mean, _)| plan.mean == Some(*mean))
            .for_each(|(_, word)| link.set("coarse", word));
        link.put("rhs", &plan.rhs).put("boundary", &plan.boundary);
        link.put_optional("solution", &plan.solution);
        link.put("guess", &plan.guess).put("seed", &plan.seed).put("paint", &plan.painting());
        link.set(
            "tol",
            &plan.tolerance_formula.as_ref().map_or_else(|| plan.tolerance.write(), Value::write),
        );
        link.put("relative-to", &plan.relative_to).put("cycles", &plan.max_cycles);
        link.put("stop-on", &plan.stop_on).put("coarsest-sweeps", &plan.options.coarsest_sweeps);
        link.put("nonlinear", &plan.nonlinear).put("newton-cycles", &plan.newton_cycles);
        let recipe = Recipe { method: plan.method.clone(), options: plan.options.clone() };
        link.put("smoother", &recipe.description()).put_method(&plan.method);
        link.drop_idle_values();
        link
    }
}

impl Link {
    fn algebraic(&self) -> Result<multigrid::Algebraic, Refusal> {
        let mut algebraic = multigrid::Algebraic::default();
        (algebraic.strength, algebraic.has_second_pass) =
            (self.optional("strength")?, self.value("second-pass")?);
        algebraic.interpolation = self.value("interpolation")?;
        algebraic.is_smoothed = self.effective("aggregation") == "smoothed";
        Ok(algebraic)
    }

    fn put_algebraic(&mut self, algebraic: &multigrid::Algebraic) {
        self.put_optional("strength", &algebraic.strength).put("second-pass", &algebraic.has_second_pass);
        self.put("interpolation", &algebraic.interpolation);
        self.set("aggregation", if algebraic.is_smoothed { "smoothed" } else { "plain" });
    }
}
