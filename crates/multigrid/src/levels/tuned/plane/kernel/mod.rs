//! The inner loops. Each works on one row, so that several of them can share a pass over the grid.
//!
//! A row has a *bulk*, where every point reads its neighbours at the same distances and SIMD applies, and
//! a few *edge* points near its ends, which are taken one at a time.

mod arms;
mod exchange;
mod layout;
mod prolong;
mod residual;
mod restrict;
mod spans;
mod star;
mod star_transfers;
mod sum;
mod transpose;

pub(crate) use arms::{Arms, with_arms};
pub(crate) use layout::{Parities, Ring, Run};
pub(crate) use prolong::Prolonger;
pub(crate) use residual::System;
pub(crate) use restrict::restrict_row;
pub(crate) use spans::{Shape, Span, Spans, Term};
pub(crate) use star::Star;
pub(crate) use sum::{Sum, Target, Weight};
pub(crate) use transpose::{BAND, transpose_band};
