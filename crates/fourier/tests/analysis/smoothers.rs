//! Smoothers that the library does not have, described as another program would describe them.

use multigrid::relax::description::Expression::{self, Operator};
use multigrid::relax::description::{Blocks, Context, Description, Mask, Shape, Stage};
use multigrid::{Order, Smoother, Weights};

/// Gauss-Seidel on the black points, and then on the red ones.
#[derive(Debug, PartialEq)]
pub struct BlackRed;

impl Description for BlackRed {
    fn stages(&self, context: &Context) -> Vec<Stage> {
        [1, 0].map(|parity| Blocks::points(context.omega).on(context.checkerboard(parity)).into()).into()
    }
}

/// The sparse approximate inverse S D⁻¹, where S is the mass stencil [1 4 1] along each axis.
#[derive(Debug, PartialEq)]
pub struct MassStencil;

impl Description for MassStencil {
    fn stages(&self, context: &Context) -> Vec<Stage> {
        let along = |axis: usize| {
            let shift = |step| std::array::from_fn(|other| if other == axis { step } else { 0 });
            Expression::Stencil(Weights::from_iter([(shift(-1), 1.0), (shift(0), 4.0), (shift(1), 1.0)]))
        };
        let matrix =
            (0..context.level.dimension).fold(Operator.inverse_diagonal(), |m, axis| along(axis) * m);
        vec![Stage::Explicit(context.omega, matrix)]
    }
}

/// The one stage u ← u + ω M r.
#[derive(Debug, PartialEq)]
pub struct Explicit(pub Expression);

impl Description for Explicit {
    fn stages(&self, context: &Context) -> Vec<Stage> {
        vec![Stage::Explicit(context.omega, self.0.clone())]
    }
}

/// Jacobi's method with a weight for each sweep. The last weight repeats.
#[derive(Debug, PartialEq)]
pub struct Weighted(pub Vec<f64>);

impl Description for Weighted {
    fn stages(&self, context: &Context) -> Vec<Stage> {
        let weight = self.0[context.index.min(self.0.len() - 1)];
        vec![Blocks::points(weight).in_order(Order::Simultaneous).into()]
    }
}

/// Gauss-Seidel on the colours (i + j + k) mod `COLOURS`, in turn.
#[derive(Debug, PartialEq)]
pub struct Diagonals<const COLOURS: usize>;

impl<const COLOURS: usize> Description for Diagonals<COLOURS> {
    fn stages(&self, context: &Context) -> Vec<Stage> {
        let colour = |number| Mask::periodic::<COLOURS>(|[i, j, k]| (i + j + k) % COLOURS == number);
        (0..COLOURS).map(|number| Blocks::points(context.omega).on(colour(number)).into()).collect()
    }
}

/// All blocks of one shape, in one order.
#[derive(Debug, PartialEq)]
pub struct AllBlocks(pub Shape, pub Order);

impl Description for AllBlocks {
    fn stages(&self, context: &Context) -> Vec<Stage> {
        vec![Blocks::new(context.omega, self.0).in_order(self.1).into()]
    }
}

/// Patches of this size, coloured as a checkerboard.
#[derive(Debug, PartialEq)]
pub struct RedBlackPatches(pub usize);

impl Description for RedBlackPatches {
    fn stages(&self, context: &Context) -> Vec<Stage> {
        let patches = Blocks::new(context.omega, Shape::Patch(self.0));
        [0, 1].map(|parity| patches.on(context.checkerboard(parity)).into()).into()
    }
}

/// Another smoother, followed by this many sweeps of it over the unknowns within two cells of the boundary.
#[derive(Debug, PartialEq)]
pub struct BoundarySweeps<Inner>(pub Inner, pub usize);

impl<Inner: Description + PartialEq> Description for BoundarySweeps<Inner> {
    fn stages(&self, context: &Context) -> Vec<Stage> {
        let near = Mask::ALL.near_boundary(2);
        let confined = |stage| match stage {
            Stage::Blocks(blocks) => blocks.on(blocks.mask.near_boundary(2)).into(),
            Stage::Explicit(weight, matrix) => Stage::Explicit(weight, matrix * Expression::Mask(near)),
            other => other,
        };
        let extra = (0..self.1).flat_map(|_| self.0.stages(context)).map(confined);
        self.0.stages(context).into_iter().chain(extra).collect()
    }
}

/// One whole sweep of a built-in smoother for each component in turn.
#[derive(Debug, PartialEq)]
pub struct Decoupled(pub Smoother);

impl Description for Decoupled {
    fn stages(&self, context: &Context) -> Vec<Stage> {
        let of_component = |component: usize| {
            self.0.stages(context).into_iter().map(move |stage| match stage {
                Stage::Blocks(blocks) => blocks.on(blocks.mask.of_components(&[component])).into(),
                other => other,
            })
        };
        (0..context.level.components).flat_map(of_component).collect()
    }
}

/// Vanka's block for Stokes's equations in the components (u, v, p): a cell's pressure and its four face velocities.
pub const VANKA: Shape =
    Shape::Around(&[(2, [0, 0, 0]), (0, [0, 0, 0]), (0, [1, 0, 0]), (1, [0, 0, 0]), (1, [0, 1, 0])]);

fn only(components: &[usize]) -> Expression {
    Expression::Mask(Mask::ALL.of_components(components))
}

/// The block B of the Stokes matrix [A Bᵀ; B 0].
fn divergence() -> Expression {
    only(&[2]) * Operator * only(&[0, 1])
}

/// The block Bᵀ of the Stokes matrix.
fn gradient() -> Expression {
    only(&[0, 1]) * Operator * only(&[2])
}

/// Distributive relaxation: red-black on u, on v, and on BBᵀq = r, whose q changes the velocity and the pressure.
#[derive(Debug, PartialEq)]
pub struct Distributive;

impl Description for Distributive {
    fn stages(&self, context: &Context) -> Vec<Stage> {
        let colour = |component, parity| context.checkerboard(parity).of_components(&[component]);
        let momentum =
            |(component, parity)| Blocks::points(context.omega).on(colour(component, parity)).into();
        let continuity = |parity| {
            let laplacian = divergence() * gradient();
            let q = Expression::Mask(colour(2, parity)) * laplacian.clone().inverse_diagonal();
            Stage::Explicit(context.omega, (gradient() - laplacian) * q)
        };
        [(0, 0), (0, 1), (1, 0), (1, 1)].map(momentum).into_iter().chain([0, 1].map(continuity)).collect()
    }
}

/// The smoother of Braess and Sarazin, with C = (5/4) diag A and one damped Jacobi step for the Schur complement.
#[derive(Debug, PartialEq)]
pub struct BraessSarazin;

impl Description for BraessSarazin {
    fn stages(&self, context: &Context) -> Vec<Stage> {
        let inverse_c = || 0.8 * (only(&[0, 1]) * Operator * only(&[0, 1])).inverse_diagonal();
        let schur = divergence() * inverse_c() * gradient();
        let pressure = 0.8 * schur.inverse_diagonal() * (divergence() * inverse_c() - only(&[2]));
        let velocity = inverse_c() * (only(&[0, 1]) - gradient() * pressure.clone());
        vec![Stage::Explicit(context.omega, velocity + pressure)]
    }
}
