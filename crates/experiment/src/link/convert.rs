//! Between a link's values and a [`Plan`]'s fields.

use multigrid::{Boundaries, Coarsening, Dimension, Fca, Galerkin, Method, Side, Stencil};

use super::Link;
use super::options::{Equation, Value, settings};
use crate::model::experiment::{Experiment, Problem};
use crate::model::plan::Plan;
use crate::model::refusal::Refusal;

impl Link {
    fn value<T: Value>(&self, key: &str) -> Result<T, Refusal> {
        T::read(self.effective(key))
    }

    /// `None` where the key has its default, such as `all` or `limit`.
    fn optional<T: Value>(&self, key: &str) -> Result<Option<T>, Refusal> {
        (self.effective(key) != Self::default().get(key)).then(|| self.value(key)).transpose()
    }

    pub(super) fn to_plan(&self) -> Result<Plan, Refusal> {
        let dimension = self.value("dim")?;
        let boundaries = in_dimension(self.value("bc")?, dimension);
        let has_sides = boundaries != Boundaries::all(Side::Periodic);
        let experiment = Experiment {
            dimension,
            n: self.value("n")?,
            problem: self.problem(dimension)?,
            boundaries,
            rhs: self.value("rhs")?,
            boundary: if has_sides { self.value("boundary")? } else { 0.0.into() },
            solution: self.optional("solution")?,
            guess: self.value("guess")?,
            seed: self.value("seed")?,
            paint: self.value("paint")?,
            method: self.method()?,
            tolerance: self.value("tol")?,
            max_cycles: self.value("cycles")?,
        };
        Ok(Plan { experiment, relative_to: self.value("relative-to")? })
    }

    fn problem(&self, dimension: Dimension) -> Result<Problem, Refusal> {
        let (eps, angle) = (self.value("eps")?, self.value("angle")?);
        Ok(match self.value("problem")? {
            Equation::Poisson => Problem::Poisson,
            Equation::Poisson4 => Problem::Poisson4,
            Equation::Anisotropic => Problem::Anisotropic { eps, angle },
            Equation::Convection => {
                Problem::Convection { eps, angle, flow: self.value("flow")?, scheme: self.value("scheme")? }
            }
            Equation::Jumps => Problem::Jumps { layout: self.value("layout")?, jump: self.value("jump")? },
            Equation::Helmholtz => Problem::Helmholtz { shift: self.value("shift")? },
            Equation::Diffusion => Problem::Diffusion { coefficient: self.value("coefficient")? },
            Equation::Stencil => Problem::Stencil(
                self.optional("stencil")?.unwrap_or_else(|| Stencil::laplacian(dimension, 1.0)),
            ),
        })
    }

    fn method(&self) -> Result<Method, Refusal> {
        let coarsening = match self.effective("coarse") {
            "galerkin" => Coarsening::Galerkin(Galerkin {
                alpha: self.value("alpha")?,
                restriction: self.optional("galerkin-restrict")?,
                prolongation: self.optional("galerkin-prolong")?,
            }),
            "fca" => Coarsening::Fca(Fca {
                pattern: self.value("pattern")?,
                window: self.optional("window")?,
                averaging: self.value("averaging")?,
            }),
            _ => Coarsening::Rediscretize,
        };
        Ok(Method {
            smoother: self.value("smoother")?,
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

    fn put(&mut self, key: &str, value: &impl Value) -> &mut Self {
        self.set(key, &value.write());
        self
    }

    fn put_optional(&mut self, key: &str, value: &Option<impl Value>) -> &mut Self {
        self.set(key, &value.as_ref().map(Value::write).unwrap_or_default());
        self
    }

    fn put_problem(&mut self, problem: &Problem) -> &mut Self {
        match problem {
            Problem::Poisson => self.put("problem", &Equation::Poisson),
            Problem::Poisson4 => self.put("problem", &Equation::Poisson4),
            Problem::Anisotropic { eps, angle } => {
                self.put("problem", &Equation::Anisotropic).put("eps", eps).put("angle", angle)
            }
            Problem::Convection { eps, angle, flow, scheme } => {
                self.put("problem", &Equation::Convection).put("eps", eps).put("angle", angle);
                self.put("flow", flow).put("scheme", scheme)
            }
            Problem::Jumps { layout, jump } => {
                self.put("problem", &Equation::Jumps).put("layout", layout).put("jump", jump)
            }
            Problem::Helmholtz { shift } => self.put("problem", &Equation::Helmholtz).put("shift", shift),
            Problem::Diffusion { coefficient } => {
                self.put("problem", &Equation::Diffusion).put("coefficient", coefficient)
            }
            Problem::Stencil(stencil) => self.put("problem", &Equation::Stencil).put("stencil", stencil),
        }
    }

    fn put_method(&mut self, method: &Method) {
        self.put("smoother", &method.smoother).put("omega", &method.omega);
        self.put("pre", &method.pre).put("post", &method.post);
        self.put("restrict", &method.restriction).put("prolong", &method.prolongation);
        self.put("cycle", &method.cycle).put_optional("grids", &method.grids).put("fmg", &method.fmg);
        self.put("krylov", &method.krylov).put("restart", &method.restart);
        match &method.coarsening {
            Coarsening::Rediscretize => {}
            Coarsening::Galerkin(Galerkin { alpha, restriction, prolongation }) => {
                self.set("coarse", "galerkin");
                self.put("alpha", alpha).put_optional("galerkin-restrict", restriction);
                self.put_optional("galerkin-prolong", prolongation);
            }
            Coarsening::Fca(Fca { pattern, window, averaging }) => {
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
        link.put("bc", &in_dimension(plan.boundaries, plan.dimension));
        link.put("rhs", &plan.rhs).put("boundary", &plan.boundary);
        link.put_optional("solution", &plan.solution);
        link.put("guess", &plan.guess).put("seed", &plan.seed).put("paint", &plan.paint);
        link.put("tol", &plan.tolerance)
            .put("relative-to", &plan.relative_to)
            .put("cycles", &plan.max_cycles);
        link.put_method(&plan.method);
        for setting in settings() {
            if !link.applies(setting) {
                link.store(setting, "");
            }
        }
        link
    }
}

/// An interval has no south or north, so links that differ only there get one spelling.
fn in_dimension(sides: Boundaries, dimension: Dimension) -> Boundaries {
    match dimension {
        Dimension::One if sides.west == sides.east => Boundaries::all(sides.west),
        Dimension::One => Boundaries { west: sides.west, east: sides.east, ..Boundaries::default() },
        _ => sides,
    }
}
