//! The two-grid cycle on each pair of complementary modes.

use multigrid::{Field, Solver};

use super::figure::Pen::Solid;
use super::figure::{Figure, Scale, largest};
use super::model::{coefficient, homogeneous, line, mode, over_modes, two_grids};
use crate::model::plan::Plan;
use crate::text::refusal::Refusal;

/// The cycle takes wₖ to c₁wₖ + c₂wₖ′ and wₖ′ to c₃wₖ + c₄wₖ′, where k′ = n − k.
struct Block {
    k: usize,
    c: [f64; 4],
    /// The norm of what the cycle puts into other modes.
    leak: f64,
}

impl Block {
    fn new(solver: &mut Solver, k: usize) -> Self {
        let grid = solver.u().grid();
        let pair = [k, grid.n() - k];
        let mut leak = 0.0;
        let [[c1, c2], [c3, c4]] = pair.map(|from| {
            let mut image = cycled(solver, from);
            let row = pair.map(|to| coefficient(&image, to));
            pair.iter().zip(row).for_each(|(&to, c)| image.add_scaled(-c, &mode(grid, to)));
            leak += image.norm();
            row
        });
        Self { k, c: [c1, c2, c3, c4], leak }
    }

    fn spectral_radius(&self) -> f64 {
        let [c1, c2, c3, c4] = self.c;
        let (mean, determinant) = ((c1 + c4) / 2.0, c1 * c4 - c2 * c3);
        let discriminant = mean * mean - determinant;
        if discriminant < 0.0 { libm::sqrt(determinant) } else { mean.abs() + libm::sqrt(discriminant) }
    }
}

fn cycled(solver: &mut Solver, k: usize) -> Field {
    let start = mode(solver.u().grid(), k);
    solver.u_mut().copy_from(&start);
    solver.iterate();
    solver.u().clone()
}

/// The four damping coefficients, each over the wavenumber of the mode that it multiplies.
pub(super) fn damping(plan: &Plan) -> Result<Figure, Refusal> {
    let n = line(plan, 1024)?.n();
    let method = two_grids(plan);
    let title = format!("Damping coefficients for ν₁ = {}, ν₂ = {}", method.pre.on(0), method.post.on(0));
    let mut solver = homogeneous(plan, method)?;
    let blocks: Vec<Block> = (1..n / 2).map(|k| Block::new(&mut solver, k)).collect();
    // Mode n/2 is its own complement.
    let middle = coefficient(&cycled(&mut solver, n / 2), n / 2);

    let names = [
        "c₁: smooth stays",
        "c₂: smooth to oscillatory",
        "c₃: oscillatory to smooth",
        "c₄: oscillatory stays",
    ];
    let mut plot = over_modes(title, n, Scale::linear("coefficient")).horizontal(0.0, "");
    for (index, name) in names.into_iter().enumerate() {
        let wavenumber = |block: &Block| if index % 2 == 0 { block.k } else { n - block.k } as f64;
        plot = plot.curve(
            name,
            (Solid, index + 1),
            blocks.iter().map(|block| (wavenumber(block), block.c[index])),
        );
    }
    let closed = blocks.iter().all(|block| block.leak < 1e-8);
    let caption = if closed {
        "One two-grid cycle is run on each mode. A coefficient is drawn over the mode that it produces."
    } else {
        "This method mixes more than the pairs k and n − k, so four coefficients tell only a part."
    };
    let radius = largest(blocks.iter().map(Block::spectral_radius).chain([middle]));
    Ok(Figure::new([plot], caption)
        .with(
            "largest",
            "largest coefficient, in magnitude",
            largest(blocks.iter().flat_map(|block| block.c)),
        )
        .with("radius", "spectral radius of the cycle", if closed { radius } else { f64::NAN }))
}
