//! Evaluation over a grid, row by row. What depends on x alone is computed once, and what depends on
//! y and z alone once a row, so sin(πx)·sin(πy) costs one product a point.

use multigrid::vector::pointwise::{Operand, add, divide, multiply, subtract};

use super::operation::{Binary, Unary};
use super::tape::Node;
use super::{Formula, Variable};

/// Points are taken in blocks that keep every intermediate value in the cache.
const BLOCK: usize = 128;
type Block = [f64; BLOCK];

const ON_X: u8 = 1;
/// The bit that marks a dependence on y or z.
const ON_Y: u8 = 2;
const ON_BOTH: u8 = ON_X | ON_Y;

/// A formula prepared for fixed x coordinates. It gives the same numbers as [`Formula::eval`].
#[derive(Clone, Debug)]
pub struct Columns {
    nodes: Vec<Node>,
    /// The coordinates that each node depends on.
    dependence: Vec<u8>,
    /// The values in every column of the nodes that depend on x alone and that a row needs.
    stored: Vec<(usize, Vec<f64>)>,
    scalars: Vec<f64>,
    blocks: Vec<Block>,
}

impl Formula {
    /// The coordinates that each node depends on.
    fn dependence(&self) -> Vec<u8> {
        let mut dependence: Vec<u8> = Vec::with_capacity(self.nodes.len());
        for node in &self.nodes {
            dependence.push(match node {
                Node::Variable(Variable::X) => ON_X,
                Node::Variable(Variable::Y | Variable::Z) => ON_Y,
                _ => node.operands().fold(0, |all, operand| all | dependence[operand]),
            });
        }
        dependence
    }

    /// The work of one value, in updates of a point by a five-point stencil.
    pub(crate) fn work_at_point(&self) -> f64 {
        self.nodes.iter().map(|node| self.work_of(node)).sum()
    }

    /// The work for each point of a grid, in the same unit as [`Self::work_at_point`]. Terms that depend on x alone, or
    /// not on x, cost almost nothing there.
    pub(crate) fn work_on_grid(&self) -> f64 {
        let nodes = self.nodes.iter().zip(self.dependence()).filter(|&(_, dependence)| dependence == ON_BOTH);
        nodes.map(|(node, _)| self.work_of(node)).sum()
    }

    fn work_of(&self, node: &Node) -> f64 {
        match *node {
            Node::Binary(Binary::Power, _, exponent) if self.nodes[exponent] != Node::number(2.0) => 50.0,
            Node::Unary(Unary::Negate | Unary::Abs | Unary::Sign, _) => 1.0,
            Node::Unary(..) | Node::Binary(Binary::Atan2, ..) => 10.0,
            Node::Binary(..) | Node::Number(_) | Node::Variable(_) => 0.5,
        }
    }

    /// Prepares to evaluate many rows at the x coordinates `xs`.
    pub fn on_columns(&self, xs: &[f64]) -> Columns {
        let count = self.nodes.len();
        let dependence = self.dependence();
        let mut needed = vec![false; count];
        needed[count - 1] = true;
        for (node, &own) in self.nodes.iter().zip(&dependence) {
            node.operands().for_each(|operand| needed[operand] |= own == ON_BOTH);
        }
        let stored = (0..count).filter(|&index| needed[index] && dependence[index] == ON_X);
        let mut columns = Columns {
            nodes: self.nodes.clone(),
            stored: stored.map(|index| (index, Vec::with_capacity(xs.len()))).collect(),
            dependence,
            scalars: vec![0.0; count],
            blocks: vec![[0.0; BLOCK]; count],
        };
        columns.compute_scalars(0, [0.0; 3]);
        for xs in xs.chunks(BLOCK) {
            columns.compute_blocks(ON_X, xs);
            for (index, values) in &mut columns.stored {
                values.extend_from_slice(&columns.blocks[*index][..xs.len()]);
            }
        }
        columns
    }
}

impl Columns {
    /// Writes the value at `(xs[i], y)` to `out[i]`. `out` must not be longer than `xs`.
    pub fn row(&mut self, y: f64, out: &mut [f64]) {
        self.row_at(y, 0.0, out);
    }

    /// Writes the value at `(xs[i], y, z)` to `out[i]`. `out` must not be longer than `xs`.
    pub fn row_at(&mut self, y: f64, z: f64, out: &mut [f64]) {
        self.compute_scalars(ON_Y, [0.0, y, z]);
        for (out, start) in out.chunks_mut(BLOCK).zip((0..).step_by(BLOCK)) {
            for (index, values) in &self.stored {
                self.blocks[*index][..out.len()].copy_from_slice(&values[start..start + out.len()]);
            }
            self.compute_blocks(ON_BOTH, out);
            out.copy_from_slice(&self.blocks[self.nodes.len() - 1][..out.len()]);
        }
    }

    fn compute_scalars(&mut self, dependence: u8, position: [f64; 3]) {
        for index in (0..self.nodes.len()).filter(|&index| self.dependence[index] == dependence) {
            self.scalars[index] = self.nodes[index].eval(&self.scalars, position);
            self.blocks[index].fill(self.scalars[index]);
        }
    }

    /// Computes the nodes with this dependence. Only the node for x reads the values in `xs`, and the others use only
    /// its length.
    fn compute_blocks(&mut self, dependence: u8, xs: &[f64]) {
        for index in (0..self.nodes.len()).filter(|&index| self.dependence[index] == dependence) {
            let (earlier, own) = self.blocks.split_at_mut(index);
            let (row, own) = (|operand: usize| Operand::Row(&earlier[operand]), &mut own[0]);
            match self.nodes[index] {
                Node::Binary(Binary::Add, a, b) => add(row(a), row(b), own),
                Node::Binary(Binary::Subtract, a, b) => subtract(row(a), row(b), own),
                Node::Binary(Binary::Multiply, a, b) => multiply(row(a), row(b), own),
                Node::Binary(Binary::Divide, a, b) => divide(row(a), row(b), own),
                Node::Binary(operator, a, b) => {
                    (0..xs.len()).for_each(|i| own[i] = operator.apply(earlier[a][i], earlier[b][i]));
                }
                Node::Unary(function, a) => {
                    (0..xs.len()).for_each(|i| own[i] = function.apply(earlier[a][i]))
                }
                Node::Number(_) | Node::Variable(_) => own[..xs.len()].copy_from_slice(xs),
            }
        }
    }
}
