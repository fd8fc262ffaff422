//! What every estimate of a run's cost counts.

use multigrid::{Cycle, Krylov, Method};

pub(crate) struct Cost {
    pub bytes: f64,
    pub work_per_cycle: f64,
}

pub(super) fn visits(method: &Method, level: usize) -> f64 {
    let inner = if level > 0 && method.krylov == Krylov::GmresCoarse { method.restart } else { 1 };
    inner as f64
        * match method.cycle {
            Cycle::W => libm::exp2(level as f64),
            Cycle::F => (level + 1) as f64,
            Cycle::V | Cycle::None => 1.0,
        }
}

pub(super) fn krylov_vectors(method: &Method) -> f64 {
    match method.krylov {
        Krylov::None => 0.0,
        krylov if krylov.is_conjugate_gradients() => 5.0,
        _ => 2.0 * method.restart as f64 + 4.0,
    }
}
