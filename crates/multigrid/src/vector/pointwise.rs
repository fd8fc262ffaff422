//! Arithmetic point by point, for evaluating a formula on whole rows.

use wide::f64x2;

use crate::vector::zip::zip_rows;

/// One side of an operation.
#[derive(Clone, Copy, Debug)]
pub enum Operand<'a> {
    /// A value for each point.
    Row(&'a [f64]),
    /// One for all.
    Constant(f64),
}

impl Operand<'_> {
    /// The value at a point.
    #[inline]
    pub fn at(self, index: usize) -> f64 {
        match self {
            Self::Row(row) => row[index],
            Self::Constant(value) => value,
        }
    }
}

macro_rules! operation {
    ($name:ident, $sign:tt) => {
        #[doc = concat!("out = a ", stringify!($sign), " b.")]
        #[inline(never)]
        pub fn $name(a: Operand, b: Operand, out: &mut [f64]) {
            match (a, b) {
                (Operand::Row(a), Operand::Row(b)) => zip_rows([a, b], [out], |[a, b], _| [a $sign b]),
                (Operand::Row(a), Operand::Constant(b)) => zip_rows([a], [out], |[a], _| [a $sign f64x2::splat(b)]),
                (Operand::Constant(a), Operand::Row(b)) => zip_rows([b], [out], |[b], _| [f64x2::splat(a) $sign b]),
                (Operand::Constant(a), Operand::Constant(b)) => out.fill(a $sign b),
            }
        }
    };
}

operation!(add, +);
operation!(subtract, -);
operation!(multiply, *);
operation!(divide, /);
