//! The initial guess.

use multigrid::Solver;
use multigrid::vector::add_scaled;

use crate::model::experiment::Guess;
use crate::model::plan::Plan;
use crate::model::refusal::Refusal;
use crate::model::values::{Values, check_finite};
use crate::model::window::Window;

impl Plan {
    /// Gives a solver's unknowns the values of a `nearby` solution on the same points, or else the guess.
    pub(crate) fn start(&self, solver: &mut Solver, nearby: Option<&Values>) -> Result<(), Refusal> {
        let Some(nearby) = nearby else { return self.add_guess(solver) };
        let (nearby, [u, _]) = (nearby.clone().reordered(solver.space()), solver.data_mut());
        nearby.space.unknowns().for_each(|slot| u[slot] = nearby.data[slot]);
        Ok(())
    }

    /// Adds the guess and the painted strokes to a solver's unknowns.
    pub(crate) fn add_guess(&self, solver: &mut Solver) -> Result<(), Refusal> {
        let (space, [u, _]) = (solver.space().clone(), solver.data_mut());
        match &self.guess {
            Guess::Zero => {}
            Guess::Random => {
                let mut state = self.seed;
                space.update_unknowns(u, &mut |row| {
                    row.iter_mut().for_each(|value| *value += random(&mut state))
                });
            }
            Guess::Formula(formula) => {
                let mut guess = Values::sampled(&formula.on_mesh(self.lattice().h()), &space).data;
                space.keep_unknowns(&mut guess);
                check_finite(&space, &guess, "guess", "The initial guess")?;
                add_scaled(u, 1.0, &guess);
            }
        }
        if !self.fills_its_grid() {
            Window::of(self, &space).paint(&self.paint, &space, u);
            return Ok(());
        }
        self.painting().iter().for_each(|(stroke, slice)| stroke.paint(slice.unwrap_or_default(), &space, u));
        Ok(())
    }
}

/// Uniform on [−1, 1), by SplitMix64. Links depend on this very sequence, so no library supplies it.
pub(crate) fn random(state: &mut u64) -> f64 {
    *state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let mut bits = (*state ^ (*state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    ((bits ^ (bits >> 31)) as i64 >> 11) as f64 / (1_u64 << 52) as f64
}
