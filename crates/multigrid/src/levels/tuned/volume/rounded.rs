//! The single-precision twin of the levels of a box.

use crate::error::SetupError;
use crate::levels::precision::convert::Exchange;
use crate::levels::precision::tuned::Roundable;
use crate::levels::tuned::volume::Volume;
use crate::levels::tuned::volume::kernel::Sum;
use crate::levels::tuned::volume::level::VolumeLevel;
use crate::method::recipe::Recipe;

impl Roundable for Volume {
    type Single = Volume<f32>;

    fn rounded(&mut self, recipe: &Recipe) -> Result<Option<Volume<f32>>, SetupError> {
        let rounded = |level: &VolumeLevel| {
            Some(VolumeLevel::new(*level.space.lattice()?, level.operator.rounded()?, recipe))
        };
        let Self { overweight, is_singular, .. } = *self;
        let levels = self.levels.iter().map(rounded).collect::<Option<_>>();
        Ok(levels.map(|levels| Volume { levels, direct: self.direct.take(), overweight, is_singular }))
    }

    fn exchange(&mut self, pass: &mut Exchange) {
        let VolumeLevel { shape, operator, u, f, ring, .. } = &mut self.levels[0];
        let (r, mut ready) = (&mut ring[shape.plane(0)], 0);
        for k in shape.unknowns[2].clone() {
            let needed = shape.plane(k + 1).end.min(u.len());
            pass.update(ready, &mut u[ready..needed]);
            ready = needed;
            operator.with_kernel(Sum::Residual, |kernel| kernel.write(shape, [u, f], k, r));
            pass.take(shape.plane(k).start, r);
        }
    }
}
