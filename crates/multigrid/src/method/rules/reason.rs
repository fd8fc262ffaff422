//! The reasons for which parts of a method do not go together.

use core::fmt;

/// Defines [`Reason`], with each variant's text as its documentation.
macro_rules! reasons {
    ($($name:ident: $text:literal,)+) => {
        /// Why a part of a method cannot work with another part, or on some grids. It prints as one clause.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Reason {
            $(#[doc = concat!("The recipe cannot work because ", $text, ".")] $name,)+
        }

        impl Reason {
            /// Every reason.
            pub const ALL: &[Self] = &[$(Self::$name),+];

            pub(crate) const fn text(self) -> &'static str {
                match self {
                    $(Self::$name => $text,)+
                }
            }
        }
    };
}

reasons! {
    SmootherNeedsPlane: "a smoother whose lines or stencil need a plane has no meaning in 1D",
    SmootherNeedsVolume: "a smoother that works on planes or along z has no meaning in 1D or 2D",
    FourColoursNeedPlane: "the four-colour ordering needs a plane, so it has no meaning in 1D or 3D",
    SmootherNeedsGrid:
        "smoothing by lines, planes or four colours needs a grid, which triangles, bare matrices and algebraic levels lack",
    CoarseningNeedsGrid: "geometric coarsening needs a grid, which triangles and bare matrices lack",
    MissingAxis: "a coarsening cannot halve an axis that the domain does not have",
    RedBlackNeedsPlane: "red-black coarsening rotates a plane grid by 45°, so it has no meaning in 1D or 3D",
    RedBlackNeedsVertices:
        "red-black coarsening keeps half of the vertices, and a cell-centred grid has no unknowns there",
    RedBlackNeedsWholeBox: "red-black coarsening is defined on the whole box only",
    RedBlackNeedsUniformGrid: "red-black coarsening needs a uniform grid that is not staggered",
    RedBlackHasFactorTwo: "red-black coarsening is defined for the coarsening factor 2 only",
    RedBlackHasNoCells: "red-black coarsening has no pairs of points to average",
    RedBlackInterpolatesLinearly:
        "red-black coarsening has one prolongation: the mean of four neighbours, which is linear",
    RestrictionNeedsVertices:
        "half weighting, injection and the shifted average need a fine point at each coarse one, which cell centres do not give",
    MatrixDependentNeedsPlane:
        "Dendy's and de Zeeuw's transfers are defined for lines and planes, and have no 3D form",
    MatrixDependentNeedsVertices:
        "Dendy's and de Zeeuw's transfers need coarse points on the fine grid lines, which cell centres and red-black coarsening do not give",
    MatrixDependentNeedsNesting:
        "Dendy's and de Zeeuw's transfers need coarse points that are fine points too, which an odd number of cells does not give",
    MatrixDependentNeedsFixedMatrix:
        "Dendy's and de Zeeuw's transfers are built from a fixed matrix, and FAS has none if the coefficient depends on u",
    NeumannEdgeNeedsFullWeighting:
        "beside the Neumann edge of a domain, only full weighting keeps the sum of the residual",
    NeumannEdgeNeedsLinearInterpolation:
        "beside the Neumann edge of a domain, only linear interpolation is sure to find coarse points",
    FcaNeedsWholeStencils: "FCA fits whole stencils, and the edge of a domain cuts them",
    FcaNeedsCollocatedGrid: "FCA fits stencils on one grid, and the components of a staggered grid lie on several",
    FcaBoxHasNoLimit: "in 3D the weights of FCA's box of 27 points grow without bound as the window narrows",
    CoarseKrylovNeedsCoarseGrids: "GMRES on the coarse grids needs coarse grids, and smoothing alone has none",
    FasNeedsGrids:
        "FAS discretizes the nonlinear equation on each grid, and the levels of algebraic multigrid are no grids",
    FasRediscretizes: "FAS discretizes the nonlinear equation on each grid, and Galerkin and FCA operators are built from a matrix",
    KrylovNeedsLinearEquation: "a Krylov method needs a linear equation, and FAS has none",
    FullMultigridNeedsGrids:
        "full multigrid solves the nonlinear equation on each level, and algebraic levels have no such equation",
}

impl fmt::Display for Reason {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.text())
    }
}
