//! The sweeps of a recipe's smoother, as the solver runs them and the analysis reads them.

use alloc::{sync::Arc, vec::Vec};
use core::any::Any;

use crate::method::recipe::{PostOrder, Recipe};
use crate::method::sweep::Phase;
use crate::relax::catalogue::Smoother;
use crate::relax::description::stages::Stages;
use crate::relax::description::{Arrangement, Context, Description};

impl Recipe {
    /// Chooses the smoother. A built-in one goes into the method, and any other into the options.
    pub fn set_smoother(&mut self, smoother: Arc<dyn Description>) {
        (self.method.smoother, self.options.smoother) = match (&*smoother as &dyn Any).downcast_ref() {
            Some(&built_in) => (built_in, None),
            None => (Smoother::default(), Some(smoother)),
        };
    }

    /// The smoother: the one in the options if there is one, and else the method's.
    pub fn description(&self) -> Arc<dyn Description> {
        self.options.smoother.clone().unwrap_or_else(|| Arc::new(self.method.smoother))
    }

    /// The stages of the sweep with this index in its phase, on a level that is given as a space or a lattice.
    pub fn stages(&self, phase: Phase, index: usize, level: impl Into<Arrangement>) -> Stages {
        let context = self.context(phase, index, level.into());
        let stages =
            Stages { stages: self.description().stages(&context), components: context.level.components };
        let is_reversed = (phase, self.options.post_order) == (Phase::Post, PostOrder::Reversed);
        if is_reversed { stages.adjoint() } else { stages }
    }

    /// The stages of the first sweep before the correction. Questions about the smoother as a whole are put to them.
    pub fn first_stages(&self, level: impl Into<Arrangement>) -> Stages {
        self.stages(Phase::Pre, 0, level)
    }

    /// The sweeps of a phase in turn, where the last one stands for all later ones too. Most smoothers have only one.
    pub fn distinct_sweeps(&self, phase: Phase, level: impl Into<Arrangement>) -> Vec<Stages> {
        let counts = if phase == Phase::Pre { &self.pre } else { &self.post };
        let (most, level) = (counts.0.iter().copied().fold(1, usize::max), level.into());
        let mut sweeps: Vec<_> = (0..most).map(|index| self.stages(phase, index, level)).collect();
        let repeats = sweeps.windows(2).rev().take_while(|pair| pair[0] == pair[1]).count();
        sweeps.truncate(most - repeats);
        sweeps
    }

    /// The stages of a phase's sweeps, if they are the same in each of them.
    pub(crate) fn repeated_stages(&self, phase: Phase, level: impl Into<Arrangement>) -> Option<Stages> {
        let [stages] = self.distinct_sweeps(phase, level).try_into().ok()?;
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
            let mut context = self.context(Phase::Pre, 0, Arrangement::default());
            set(&mut context, value);
            self.description().stages(&context)
        });
        one != two
    }

    fn context(&self, phase: Phase, index: usize, level: Arrangement) -> Context {
        Context { omega: self.omega, degree: self.options.degree, phase, index, level }
    }
}
