//! The initial guess.

use multigrid::Field;

use super::data::{check_finite, sample};
use crate::model::experiment::Guess;
use crate::model::plan::Plan;
use crate::model::refusal::Refusal;

impl Plan {
    /// Adds the guess and the painted strokes to the unknowns of `u`.
    pub(crate) fn add_guess(&self, u: &mut Field) -> Result<(), Refusal> {
        match &self.guess {
            Guess::Zero => {}
            Guess::Random => {
                let (grid, mut state) = (u.grid(), self.seed);
                let mut row = vec![0.0; grid.x.points().end];
                for j in grid.y.unknowns() {
                    u.read_row(j, &mut row);
                    row[grid.x.unknowns()].iter_mut().for_each(|value| *value += random(&mut state));
                    u.write_row(j, &row);
                }
            }
            Guess::Formula(formula) => {
                let mut guess = sample(formula, u.grid());
                guess.clear_sides();
                check_finite(&guess, "guess", "The initial guess")?;
                u.add_scaled(1.0, &guess);
            }
        }
        self.paint.iter().for_each(|stroke| stroke.add_to(u));
        Ok(())
    }
}

/// Uniform on [−1, 1), by SplitMix64. Links depend on this very sequence, so no library supplies it.
fn random(state: &mut u64) -> f64 {
    *state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let mut bits = (*state ^ (*state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    ((bits ^ (bits >> 31)) as i64 >> 11) as f64 / (1_u64 << 52) as f64
}
