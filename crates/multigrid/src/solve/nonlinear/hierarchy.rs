//! The levels of a nonlinear method, as the solver and the pictures see them.
//!
//! Under FAS every level holds a nonlinear equation. Under Newton's method a level holds the linearized equation while the
//! linear cycles run, and the coarse levels keep it until the next step.

use alloc::{boxed::Box, vec::Vec};

use crate::levels::hierarchy::{Hierarchy, Map, nonzeros_in_row};
use crate::solve::cycle::Step;
use crate::solve::nonlinear::equations::Equations;
use crate::solve::nonlinear::fas::Fas;
use crate::solve::nonlinear::newton::Newton;
use crate::solve::nonlinear::operator::Laws;
use crate::space::Space;

/// What a method keeps beside the nonlinear equations.
#[derive(Clone, Debug)]
pub(crate) enum State {
    Fas(Box<Fas>),
    Newton(Box<Newton>),
}

#[derive(Clone, Debug)]
pub(crate) struct NonlinearLevels {
    pub equations: Equations,
    pub state: State,
}

impl NonlinearLevels {
    fn newton(&self) -> Option<&Newton> {
        if let State::Newton(newton) = &self.state { Some(newton) } else { None }
    }

    /// The linear levels of Newton's method, if they hold `level` at present, and the index of that level among them.
    fn tangent(&self, level: usize) -> Option<(&dyn Hierarchy, usize)> {
        self.newton()?.tangent(level)
    }

    /// Reads a level wherever its vectors are at present.
    fn read<'a, T>(&'a self, level: usize, read: fn(&'a dyn Hierarchy, usize) -> T) -> T {
        let (levels, level) = self.tangent(level).unwrap_or((&*self.equations.storage, level));
        read(levels, level)
    }

    /// The levels whose transfers the cycle uses.
    fn with_transfers(&self) -> &dyn Hierarchy {
        self.newton().and_then(Newton::whole_tangent).unwrap_or(&*self.equations.storage)
    }
}

impl Hierarchy for NonlinearLevels {
    fn execute(&mut self, step: Step) {
        match &mut self.state {
            State::Fas(fas) => fas.execute(&mut self.equations, step),
            State::Newton(newton) => newton.execute(&mut self.equations, step),
        }
    }

    fn run(&mut self, steps: &[Step], with_norm: bool) -> Option<f64> {
        match &mut self.state {
            State::Fas(fas) => fas.run(&mut self.equations, steps),
            State::Newton(newton) => newton.run(&mut self.equations, steps),
        }
        with_norm.then(|| self.residual_norm())
    }

    fn depth(&self) -> usize {
        self.newton().map_or(self.equations.levels.len(), |newton| newton.depth)
    }

    fn space(&self, level: usize) -> &Space {
        self.read(level, Hierarchy::space)
    }

    fn is_singular(&self) -> bool {
        false
    }

    fn sweep_work(&self, level: usize) -> f64 {
        self.with_transfers().sweep_work(level)
    }

    fn u(&self, level: usize) -> &[f64] {
        self.read(level, Hierarchy::u)
    }

    fn f(&self, level: usize) -> &[f64] {
        self.read(level, Hierarchy::f)
    }

    fn r(&self, level: usize) -> Option<&[f64]> {
        self.read(level, Hierarchy::r)
    }

    fn data_mut(&mut self, level: usize) -> [&mut [f64]; 2] {
        if let State::Newton(newton) = &mut self.state
            && let Some((tangent, level)) = newton.tangent_mut(level)
        {
            return tangent.data_mut(level);
        }
        self.equations.storage.data_mut(level)
    }

    fn apply(&self, level: usize, v: &[f64], out: &mut [f64]) {
        match self.tangent(level) {
            Some((tangent, level)) => tangent.apply(level, v, out),
            None => self.equations.levels[level]
                .images(v, &mut Laws::default(), |slots, image| out[slots].copy_from_slice(image)),
        }
    }

    fn residual_into(&self, level: usize, out: &mut [f64]) {
        match self.tangent(level) {
            Some((tangent, level)) => tangent.residual_into(level, out),
            None => {
                self.equations.levels[level].residual(self.u(level), self.f(level), out, &mut Laws::default())
            }
        }
    }

    fn residual_norm(&mut self) -> f64 {
        if let State::Newton(newton) = &mut self.state
            && let Some((tangent, _)) = newton.tangent_mut(0)
        {
            return tangent.residual_norm();
        }
        let Equations { storage, levels, laws, .. } = &mut self.equations;
        levels[0].residual_norm(storage.u(0), storage.f(0), laws)
    }

    fn entries(&self, level: usize, map: Map, slot: usize) -> Vec<(usize, f64)> {
        match (self.tangent(level), map) {
            (Some((tangent, level)), _) => tangent.entries(level, map, slot),
            (None, Map::Operator) => self.equations.levels[level].jacobian_row(slot, self.u(level)),
            (None, _) => self.with_transfers().entries(level, map, slot),
        }
    }

    fn nonzeros(&self, level: usize) -> usize {
        match self.tangent(level) {
            Some((tangent, level)) => tangent.nonzeros(level),
            None => self.space(level).unknowns().map(|slot| nonzeros_in_row(self, level, slot)).sum(),
        }
    }

    fn duplicate(&self) -> Box<dyn Hierarchy> {
        Box::new(self.clone())
    }
}
