//! The sweeps of a recipe's smoother, as the solver runs them and the analysis reads them.

use alloc::{sync::Arc, vec::Vec};
use core::any::Any;

use crate::method::recipe::{PostOrder, Recipe};
use crate::method::sweep::Phase;
use crate::relax::catalogue::Smoother;
use crate::relax::description::stages::Stages;
use crate::relax::description::{Context, Description};
use crate::space::lattice::Lattice;

impl Recipe {
    /// Chooses the smoother. A built-in one goes into the method, and any other into the options.
    pub fn set_smoother(&mut self, smoother: Arc<dyn Description>) {
        (self.method.smoother, self.options.smoother) = match (&*smoother as &dyn Any).downcast_ref() {
            Some(&built_in) => (built_in, None),
            None => (Smoother::default(), Some(smoother)),
        };
    }

    /// The smoother: the one in the options if there is one, and else the method's.
    pub fn description(&self) -> &dyn Description {
        self.options.smoother.as_deref().unwrap_or(&self.method.smoother)
    }

    /// The stages of the sweep with this index in its phase, on a lattice or on a level without one.
    pub fn stages(&self, phase: Phase, index: usize, lattice: Option<&Lattice>) -> Stages {
        let stages = Stages(self.description().stages(&self.context(phase, index, lattice)));
        let is_reversed = (phase, self.options.post_order) == (Phase::Post, PostOrder::Reversed);
        if is_reversed { stages.adjoint() } else { stages }
    }

    /// The stages of the first sweep before the correction. Questions about the smoother as a whole are put to them.
    pub fn first_stages(&self, lattice: Option<&Lattice>) -> Stages {
        self.stages(Phase::Pre, 0, lattice)
    }

    /// The sweeps of a phase in turn, where the last one stands for all later ones too. Most smoothers have only one.
    pub fn distinct_sweeps(&self, phase: Phase, lattice: Option<&Lattice>) -> Vec<Stages> {
        let counts = if phase == Phase::Pre { &self.pre } else { &self.post };
        let most = counts.0.iter().copied().fold(1, usize::max);
        let mut sweeps: Vec<_> = (0..most).map(|index| self.stages(phase, index, lattice)).collect();
        let repeats = sweeps.windows(2).rev().take_while(|pair| pair[0] == pair[1]).count();
        sweeps.truncate(most - repeats);
        sweeps
    }

    /// The stages of a phase's sweeps, if they are the same in each of them.
    pub(crate) fn repeated_stages(&self, phase: Phase, lattice: Option<&Lattice>) -> Option<Stages> {
        let [stages] = self.distinct_sweeps(phase, lattice).try_into().ok()?;
        Some(stages)
    }

    /// Whether the smoother depends on the recipe's ω.
    pub fn uses_omega(&self) -> bool {
        self.depends_on(|context, value| context.omega = value as f64)
    }

    /// Whether the smoother depends on the recipe's degree.
    pub fn uses_degree(&self) -> bool {
        self.depends_on(|context, value| context.degree = value)
    }

    fn depends_on(&self, set: impl Fn(&mut Context, usize)) -> bool {
        let [one, two] = [1, 2].map(|value| {
            let mut context = self.context(Phase::Pre, 0, None);
            set(&mut context, value);
            self.description().stages(&context)
        });
        one != two
    }

    fn context(&self, phase: Phase, index: usize, lattice: Option<&Lattice>) -> Context {
        Context {
            omega: self.omega,
            degree: self.options.degree,
            phase,
            index,
            dimension: lattice.map_or(2, |lattice| lattice.axes().len()),
            is_rotated: lattice.is_some_and(|lattice| lattice.is_turned),
        }
    }
}
