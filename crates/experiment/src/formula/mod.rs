//! Formulas in x, y and z: parsed, printed, differentiated and evaluated over whole grids.

mod columns;
mod derivative;
mod law;
mod misread;
mod operation;
mod parser;
mod point;
mod print;
mod python;
mod tape;
mod token;
mod variable;

pub use columns::Columns;
pub(crate) use law::FormulaLaw;
#[cfg(test)]
pub(crate) use parser::{MAX_LENGTH, MAX_NESTING};
pub(crate) use print::decimal;
pub use tape::Formula;
use tape::Node;
use token::Scope;
pub(crate) use variable::COORDINATES;
pub use variable::Variable;

use crate::text::refusal::Refusal;

impl From<f64> for Formula {
    fn from(value: f64) -> Self {
        Self { nodes: vec![Node::number(value)] }
    }
}

impl Formula {
    /// Reads a formula as people write it on paper, in Python or in MATLAB.
    pub fn parse(text: &str) -> Result<Self, Refusal> {
        Self::parse_in(text, Scope::Position)
    }

    /// Reads a formula whose only variable is the mesh size h.
    pub(crate) fn parse_in_h(text: &str) -> Result<Self, Refusal> {
        Self::parse_in(text, Scope::MeshSize)
    }

    fn parse_in(text: &str, scope: Scope) -> Result<Self, Refusal> {
        let formula = parser::parse(text, scope)?;
        // The canonical spelling can be longer or deeper, and a link that holds it must open again.
        parser::parse(&formula.to_string(), scope).map_err(|refusal| Refusal { position: None, ..refusal })
    }

    /// The value at a point of the plane z = 0.
    pub fn eval(&self, x: f64, y: f64) -> f64 {
        self.at([x, y, 0.0])
    }

    /// The value at a position.
    pub fn at(&self, position: [f64; 3]) -> f64 {
        let (mut few, mut many) = ([0.0; 32], Vec::new());
        let values = few.get_mut(..self.nodes.len()).unwrap_or_else(|| {
            many.resize(self.nodes.len(), 0.0);
            &mut many
        });
        for (index, node) in self.nodes.iter().enumerate() {
            values[index] = node.eval(values, position);
        }
        values[self.nodes.len() - 1]
    }

    /// The values at `(xs[i], y)`. For many rows, [`Formula::on_columns`] is faster.
    pub fn eval_row(&self, xs: &[f64], y: f64, out: &mut [f64]) {
        self.on_columns(xs).row(y, out);
    }

    /// Whether the formula names a variable.
    pub fn depends_on(&self, variable: Variable) -> bool {
        self.nodes.contains(&Node::Variable(variable))
    }

    /// Whether an operation in it can give a kink or a jump.
    pub(crate) fn may_break(&self) -> bool {
        use operation::{Binary::*, Unary::*};
        self.nodes.iter().any(|node| match *node {
            Node::Unary(operation, _) => {
                matches!(operation, Asin | Acos | Atan | Sqrt | Abs | Sign | Floor | Ceil)
            }
            Node::Binary(Power, _, exponent) => {
                !matches!(self.nodes[exponent], Node::Number(bits) if f64::from_bits(bits) % 1.0 == 0.0)
            }
            Node::Binary(operation, ..) => !matches!(operation, Add | Subtract | Multiply | Divide),
            Node::Number(_) | Node::Variable(_) => false,
        })
    }

    /// The value, if it depends on no variable.
    pub fn constant(&self) -> Option<f64> {
        (!self.nodes.iter().any(|node| matches!(node, Node::Variable(_)))).then(|| self.eval(0.0, 0.0))
    }
}

/// Every name of a function, for the reference page.
#[cfg(test)]
pub(crate) fn function_names() -> impl Iterator<Item = &'static str> {
    operation::UNARY_NAMES.iter().map(|row| row.0).chain(operation::BINARY_NAMES.iter().map(|row| row.0))
}
