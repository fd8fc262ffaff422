//! One iteration as a preconditioner, without a [`crate::Preconditioner`].

use crate::solve::solver::Solver;

impl Solver {
    /// Sets z to the result of one iteration on Az = r from z = 0. Both vectors list the unknowns in lexicographic
    /// order. [`Self::into_preconditioner`] does this without a panic.
    ///
    /// # Panics
    ///
    /// It panics if a vector does not have one value for each unknown.
    #[doc(hidden)]
    pub fn precondition(&mut self, r: &[f64], z: &mut [f64]) {
        let space = self.space().clone();
        assert_eq!([r.len(), z.len()], [space.unknown_count(); 2], "r and z need a value for each unknown");
        let [u, f] = self.data_mut();
        u.fill(0.0);
        space.unknowns().zip(r).for_each(|(slot, &r)| f[slot] = r);
        self.start_again(false);
        self.iterate();
        space.unknowns().zip(z).for_each(|(slot, z)| *z = self.values()[slot]);
    }
}
