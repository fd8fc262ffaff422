//! The three slices through a field of a live run in a box.

use std::array::from_fn;

use multigrid::vector::{max_norm, scale};

use super::Live;
use super::fields::Shown;
use super::raster::Raster;
use super::scene::View;
use super::slices::Slices;
use super::spectrum::shadows;

impl Live {
    /// A field's slices, and its largest magnitude. That is taken over the whole box, so that the colours keep their
    /// meaning as a slice moves.
    pub(super) fn slices(
        &self,
        Shown { space, data, sign }: &Shown,
        view: View,
        resolution: usize,
    ) -> (Slices, f64) {
        let (normal, finest) = (self.cut.normal, self.plan.lattice());
        if view == View::Spectrum {
            let rasters = shadows(space, data, resolution);
            let largest = rasters[0].largest();
            return (Slices { rasters, cut: None, normal }, largest);
        }
        let slices: [_; 3] = from_fn(|normal| self.cut.slice(normal, space, data, &finest));
        let cut = Some(from_fn(|normal| slices[normal].1));
        let rasters = slices.map(|(mut slice, _)| {
            scale(&mut slice.data, *sign);
            Raster::of_layer(&slice.space, &slice.data, 0, resolution)
        });
        let seen = rasters.iter().map(Raster::largest).fold(0.0, f64::max);
        (Slices { rasters, cut, normal }, Some(max_norm(data)).filter(|all| all.is_finite()).unwrap_or(seen))
    }
}
