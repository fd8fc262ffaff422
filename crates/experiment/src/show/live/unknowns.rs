//! The values behind a picture, one for each unknown. A picture itself may be reduced or interpolated to fit a screen.

use multigrid::Space;

use super::Live;
use super::fields::Shown;
use super::scene::{View, scenes};

impl Live {
    /// The field that the frame's picture shows, as x, y, z and the value of each unknown, in the order of the
    /// matrix's rows. With `is_before` it is the field that the latest step started from, and empty between cycles.
    pub fn unknowns(&mut self, view: View, is_before: bool) -> Vec<[f64; 4]> {
        if is_before {
            let field = self.before.as_ref();
            return field.map_or_else(Vec::new, |(_, field)| rows(&field.space, &field.data, 1.0));
        }
        self.run.solver_mut().reveal();
        let latest = self.position.step.checked_sub(1).and_then(|step| scenes(self.steps(), view).nth(step));
        let Shown { space, data, sign } =
            self.shown(latest.map_or(view.subject(0, true), |[_, after]| after));
        rows(space, &data, sign)
    }
}

fn rows(space: &Space, data: &[f64], sign: f64) -> Vec<[f64; 4]> {
    let row = |slot: usize| {
        let [x, y, z] = space.position(slot);
        [x, y, z, sign * data[slot]]
    };
    space.unknowns().map(row).collect()
}
