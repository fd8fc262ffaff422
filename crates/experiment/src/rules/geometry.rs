//! Transfers and coarse operators that some grids do not have.

use multigrid::{Centring, Coarsen, Coarsening, Dimension, Lattice, Prolongation, Restriction};

use super::size::{first_uneven, nearest_good_size};
use crate::discretize::pde::operator::Operator;
use crate::model::limits::largest_n;
use crate::model::plan::Plan;
use crate::text::refusal::Refusal;

pub(super) fn check(plan: &Plan, lattices: &[Lattice]) -> Result<(), Refusal> {
    if lattices.len() == 1 {
        return Ok(());
    }
    let (is_centred, is_red_black) =
        (plan.centring == Centring::Cell, plan.options.coarsen == Coarsen::RedBlack);
    if is_centred && is_red_black {
        let message =
            "Red-black coarsening keeps half of the vertices, and a cell-centred grid has no unknowns there.";
        return Err(Refusal::new("coarsen", message).with_fix("coarsen", "full"));
    }
    let own = plan.method.galerkin_transfers().map(|own| (own, ["galerkin-restrict", "galerkin-prolong"]));
    for ((restriction, prolongation), keys) in
        [(plan.method.transfers(), ["restrict", "prolong"])].into_iter().chain(own)
    {
        let refuse = |index: usize, message: &str, cure: &str| {
            Err(Refusal::new(keys[index], message).with_fix(keys[index], cure))
        };
        let follows =
            [matches!(restriction, Restriction::Dendy | Restriction::Zeeuw), prolongation.nodes().is_none()];
        if let Some(index) = follows.iter().position(|&follows| follows) {
            let is_dendy = [restriction == Restriction::Dendy, prolongation == Prolongation::Dendy][index];
            let name = format!(
                "{} {}",
                if is_dendy { "Dendy's" } else { "De Zeeuw's" },
                ["restriction", "prolongation"][index]
            );
            let forms = [
                (plan.dimension == Dimension::Three, "3D form"),
                (is_centred, "form on cell centres"),
                (is_red_black, "form for red-black coarsening"),
            ];
            if let Some((_, form)) = forms.iter().find(|form| form.0) {
                return refuse(index, &format!("{name} has no {form}."), ["full", "linear"][index]);
            } else if let Some((_, axis)) = first_uneven(lattices) {
                let (key, n) = (["n", "ny", "nz"][axis], lattices[0].cells()[axis]);
                let good = nearest_good_size(n, largest_n(plan.dimension) as usize);
                let message = format!(
                    "{name} needs coarse points that are fine points too, which {key} = {n} does not give. The nearest good size is {good}."
                );
                return Err(Refusal::new(key, message).with_fix(key, good));
            }
        }
        if is_centred && !matches!(restriction, Restriction::Full | Restriction::Average) {
            return refuse(
                0,
                "This restriction is built around a fine point that coincides with the coarse one, and cell centres never do.",
                "average",
            );
        } else if is_red_black && matches!(restriction, Restriction::Average | Restriction::AverageShifted) {
            return refuse(0, "Red-black coarsening has no pairs of points to average.", "full");
        } else if is_red_black && prolongation != Prolongation::Linear {
            return refuse(
                1,
                "Red-black coarsening has one prolongation: the mean of four neighbours, which is linear.",
                "linear",
            );
        }
    }
    let Some(cause) = cannot_rediscretize(plan, lattices) else { return Ok(()) };
    Err(Refusal::new("coarse", format!("{cause} Use Galerkin or FCA operators."))
        .with_fix("coarse", "galerkin"))
}

pub(crate) fn cannot_rediscretize(plan: &Plan, lattices: &[Lattice]) -> Option<&'static str> {
    let stretch = |lattice: &Lattice| lattice.h()[0] / lattice.h()[lattice.axes().len().min(2) - 1];
    let is_turned = lattices.iter().any(|lattice| lattice.is_turned);
    let changes_shape = lattices
        .windows(2)
        .any(|pair| pair[0].axes().any(|axis| pair[0].cells()[axis] == pair[1].cells()[axis]));
    match Operator::of(plan) {
        _ if plan.method.coarsening != Coarsening::Rediscretize => None,
        Operator::Stencil(_) if changes_shape => {
            Some("Your own stencil is given for one shape of cell, and this coarsening changes that shape.")
        }
        Operator::Diffusion(_)
            if is_turned
                && !plan.has_constant_coefficients()
                && lattices.iter().any(|lattice| (stretch(lattice) - 1.0).abs() > 1e-9) =>
        {
            Some(
                "The diagonals of a stretched cell are not at right angles, so a varying coefficient has no stencil along them.",
            )
        }
        Operator::Convection { .. } if plan.mean.is_some() && !plan.has_constant_coefficients() => Some(
            "Arithmetic and harmonic means are those of a diffusion coefficient, and here it is the flow that varies.",
        ),
        Operator::Terms(_)
        | Operator::LongLaplacian
        | Operator::Convection { .. }
        | Operator::Diffusion(_)
        | Operator::Stencil(_) => None,
    }
}
