//! Convergence factors from the literature, each with the link that reproduces it.
//!
//! The tables are those of R. Wienands and C. W. Oosterlee, *On three-grid Fourier analysis for
//! multigrid*, SIAM J. Sci. Comput. 23(2), 2001.

mod recompute;
mod rows;
mod tables;

pub use recompute::{Agreement, Recomputed};
pub use rows::{Quantity, Row, ellipse_rows, rows};
pub use tables::{PaperCell, PaperLine, PaperTable, figures, tables};
