//! From a plan to discrete equations: points, an operator, a right-hand side and a guess.
//!
//! [`choice::discretize`] resolves a plan into a [`traits::Discretization`]. There is one for each kind of geometry:
//!
//! | Geometry | File | Equations |
//! | --- | --- | --- |
//! | The whole box | `whole_box.rs` | The stencils of `pde` |
//! | A domain on the grid, with Dirichlet edges | `domain/ghosts.rs` | The box's stencils, cut short at the edge |
//! | A domain on the grid, with Neumann edges | `domain/elements.rs` | Finite elements on the parts of cells inside |
//! | Triangles | `domain/elements.rs` | Finite elements on an unstructured mesh |
//! | The user's matrix | `matrix.rs` | As the files give them |

pub(crate) mod choice;
pub(crate) mod compatible;
pub(crate) mod domain;
pub(crate) mod kink;
mod matrix;
mod neumann;
pub(crate) mod nonlinear;
pub(crate) mod pde;
pub(crate) mod pose;
pub(crate) mod source;
pub(crate) mod traits;
mod whole_box;
pub(crate) mod window;
