//! The changes of method that are worth trying against each bottleneck.

use multigrid::{
    Coarsening, Cycle, Fca, Galerkin, Method, Pattern, Prolongation, Restriction, Smoother, Sweeps,
};

use super::diagnosis::Bottleneck;
use crate::model::experiment::{Flow, Problem};
use crate::model::plan::Plan;

/// A changed method, with a phrase that names the change.
pub(super) struct Remedy {
    pub label: String,
    pub method: Method,
}

/// The remedies, simplest first: of equally good ones the first is offered.
pub(super) fn remedies(plan: &Plan, bottleneck: Bottleneck) -> Vec<Remedy> {
    let mut remedies = Vec::new();
    let is_rotating = matches!(plan.problem, Problem::Convection { flow: Flow::Rotating, .. });
    let mut offer = |label: &str, change: &dyn Fn(&mut Method)| {
        let mut method = plan.method.clone();
        change(&mut method);
        if method == plan.method {
            return;
        }
        // Around closed streamlines a V-cycle loses with every grid, which no frozen flow shows.
        let needs_w = is_rotating && method.cycle == Cycle::V && bottleneck != Bottleneck::Smoother;
        let label = if needs_w { format!("{label}, in W-cycles") } else { label.into() };
        remedies.push(Remedy {
            label,
            method: if needs_w { Method { cycle: Cycle::W, ..method } } else { method },
        });
    };
    let Method { pre, post, cycle, .. } = &plan.method;
    match bottleneck {
        Bottleneck::Smoother => {
            for omega in [1.0, 0.8, 0.67, 0.5, 1.2] {
                offer(&format!("ω = {omega}"), &|method| method.omega = omega);
            }
            for (label, smoother, omega) in [
                ("red-black smoothing", Smoother::RedBlack, 1.0),
                ("four-colour smoothing", Smoother::FourColor, 1.0),
                ("symmetric Gauss-Seidel", Smoother::Symmetric, 1.0),
                ("zebra lines along x", Smoother::ZebraX, 1.0),
                ("zebra lines along y", Smoother::ZebraY, 1.0),
                ("alternating zebra lines", Smoother::ZebraAlternating, 1.0),
                ("alternating zebra lines with ω = 0.7", Smoother::ZebraAlternating, 0.7),
            ] {
                offer(label, &|method| (method.smoother, method.omega) = (smoother, omega));
            }
            let (before, after) = (pre.on(0) + 1, post.on(0) + 1);
            offer(&format!("{before} + {after} sweeps"), &|method| {
                (method.pre, method.post) = (Sweeps::all(before), Sweeps::all(after));
            });
        }
        _ if *cycle == Cycle::None => {}
        Bottleneck::CoarseGrid | Bottleneck::Cycle => {
            if bottleneck == Bottleneck::Cycle {
                offer("W-cycles", &|method| method.cycle = Cycle::W);
                offer("two more sweeps each way on the coarse grids", &|method| {
                    for sweeps in [&mut method.pre, &mut method.post] {
                        *sweeps = Sweeps(vec![sweeps.on(0), sweeps.on(1) + 2]);
                    }
                });
            }
            let galerkin = Coarsening::Galerkin(Galerkin::default());
            offer("full weighting", &|method| method.restriction = Restriction::Full);
            offer("linear interpolation", &|method| method.prolongation = Prolongation::Linear);
            offer("rediscretized coarse operators", &|method| method.coarsening = Coarsening::Rediscretize);
            offer("Galerkin coarse operators", &|method| method.coarsening = galerkin);
            for (label, restriction, prolongation) in [
                ("full weighting and linear interpolation", Restriction::Full, Prolongation::Linear),
                ("Dendy's transfers", Restriction::Dendy, Prolongation::Dendy),
                ("de Zeeuw's transfers", Restriction::Zeeuw, Prolongation::Zeeuw),
            ] {
                offer(&format!("Galerkin operators with {label}"), &|method| {
                    (method.restriction, method.prolongation, method.coarsening) =
                        (restriction, prolongation, galerkin);
                });
            }
            // The other patterns tend to central differences in a flow, which only deep cycles reveal.
            if matches!(plan.problem, Problem::Convection { .. }) {
                let upwind = Coarsening::Fca(Fca { pattern: Pattern::Upwind, ..Fca::default() });
                offer("upwind FCA coarse operators", &|method| method.coarsening = upwind);
            }
        }
        Bottleneck::None => {}
    }
    remedies
}
