//! A formula in u with its derivative, prepared for a solver that evaluates it in every sweep.

use multigrid::vector::pointwise::{Operand, add, divide, multiply, subtract};
use multigrid::{Law, Samples};

use super::operation::{Binary, Unary};
use super::tape::{Node, Tape};
use super::{COORDINATES, Formula, Variable};

/// Points are taken in blocks that keep every intermediate value in the cache.
const BLOCK: usize = 256;
/// Whole powers up to this one become products.
const HIGHEST_PRODUCT: f64 = 16.0;

impl Formula {
    /// The formula with another in place of a variable, simplified.
    pub(crate) fn with(&self, variable: Variable, replacement: &Self) -> Self {
        self.rebuilt(|tape, node| (node == Node::Variable(variable)).then(|| tape.append(replacement)))
    }

    /// The value at a position and a value of u.
    pub(crate) fn at_value(&self, position: [f64; 3], u: f64) -> f64 {
        let mut values = Vec::with_capacity(self.nodes.len());
        for &node in &self.nodes {
            values.push(if node == Node::Variable(Variable::U) { u } else { node.eval(&values, position) });
        }
        values[self.nodes.len() - 1]
    }

    /// Returns a number by which the rest of the formula is multiplied, and the formula with λ in place of that number.
    /// If there is no such number, it returns 1, and λ times the formula.
    pub(crate) fn with_factor_as_lambda(&self) -> (f64, Self) {
        let (mut path, lambda) = (vec![self.nodes.len() - 1], Node::Variable(Variable::Lambda));
        while let Node::Binary(Binary::Multiply | Binary::Divide, left, _)
        | Node::Unary(Unary::Negate, left) = self.nodes[path[path.len() - 1]]
        {
            path.push(left);
        }
        let (mut tape, first) = (Tape::default(), path.pop().unwrap_or(0));
        // A formula's nodes are distinct, so they keep their indices.
        tape.append(self);
        let mut result = tape.push(lambda);
        let factor = tape.number_at(first).filter(|&factor| factor != 0.0);
        if factor.is_none() {
            // −λ·g reads better than −(λ·g).
            if path.pop_if(|index| matches!(self.nodes[*index], Node::Unary(..))).is_some() {
                result = tape.push(Node::Unary(Unary::Negate, result));
            }
            result = tape.push(Node::Binary(Binary::Multiply, result, first));
        }
        for &index in path.iter().rev() {
            result = tape.push(match self.nodes[index] {
                Node::Binary(operator, _, right) => Node::Binary(operator, result, right),
                _ => Node::Unary(Unary::Negate, result),
            });
        }
        (factor.unwrap_or(1.0), tape.finish(result))
    }

    /// Goes through the nodes with their operands rebuilt. `replace` may give another in place of each.
    fn rebuilt(&self, replace: impl Fn(&mut Tape, Node) -> Option<usize>) -> Self {
        let (mut tape, mut moved) = (Tape::default(), Vec::new());
        for node in &self.nodes {
            let node = node.renumbered(&moved);
            moved.push(replace(&mut tape, node).unwrap_or_else(|| match node {
                Node::Unary(function, a) => tape.call(function, a),
                Node::Binary(operator, a, b) => tape.combine(operator, a, b),
                Node::Number(_) | Node::Variable(_) => tape.push(node),
            }));
        }
        tape.finish(moved[moved.len() - 1])
    }

    /// Replaces small whole powers by products, since `pow` takes fifty times as long as a product.
    fn with_products(&self) -> Self {
        self.rebuilt(|tape, node| {
            let Node::Binary(Binary::Power, base, exponent) = node else { return None };
            let count = tape
                .number_at(exponent)
                .filter(|count| count % 1.0 == 0.0 && (2.0..=HIGHEST_PRODUCT).contains(count))?;
            Some((1..count as usize).fold(base, |product, _| tape.combine(Binary::Multiply, product, base)))
        })
    }
}

/// The operations of a formula, then those that its derivative by u needs beyond them.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct FormulaLaw {
    nodes: Vec<Node>,
    value: usize,
    slope: usize,
    /// Whether the derivative can be undefined where the value is not, as that of √u is at zero.
    may_lack_slope: bool,
    reads_position: bool,
}

impl FormulaLaw {
    pub fn new(formula: &Formula) -> Self {
        let mut tape = Tape::default();
        let value = tape.append(&formula.with_products());
        let slope = tape.append(&formula.derivative(Variable::U).with_products());
        let reads_position = COORDINATES.iter().any(|&coordinate| formula.depends_on(coordinate));
        Self { nodes: tape.into_nodes(), value, slope, may_lack_slope: formula.may_break(), reads_position }
    }

    /// About how many products an evaluation is worth.
    pub fn cost(&self) -> f64 {
        let cost = |node: &Node| match node {
            Node::Binary(Binary::Add | Binary::Subtract | Binary::Multiply | Binary::Divide, ..) => 1.0,
            Node::Number(_) | Node::Variable(_) | Node::Unary(Unary::Negate, _) => 1.0,
            Node::Binary(..) | Node::Unary(..) => 20.0,
        };
        self.nodes.iter().map(cost).sum()
    }

    /// Node number `index`, given the rows of those that have been computed. Numbers and u need none.
    fn operand<'a>(&self, index: usize, u: &'a [f64], rows: &'a [f64]) -> Operand<'a> {
        match self.nodes[index] {
            Node::Number(bits) => Operand::Constant(f64::from_bits(bits)),
            Node::Variable(Variable::U) => Operand::Row(u),
            _ => Operand::Row(&rows[index * u.len()..]),
        }
    }

    /// Computes a row for each of the first `count` nodes.
    fn run(&self, count: usize, Samples { u, positions }: Samples, rows: &mut [f64]) {
        for (index, &node) in self.nodes[..count].iter().enumerate() {
            let (earlier, own) = rows.split_at_mut(index * u.len());
            let (row, own) = (|operand: usize| self.operand(operand, u, earlier), &mut own[..u.len()]);
            match node {
                Node::Variable(Variable::U) | Node::Number(_) => {}
                Node::Variable(_) => {
                    own.iter_mut().zip(positions).for_each(|(own, &at)| *own = node.eval(&[], at))
                }
                Node::Unary(Unary::Negate, a) => multiply(row(a), Operand::Constant(-1.0), own),
                Node::Binary(Binary::Add, a, b) => add(row(a), row(b), own),
                Node::Binary(Binary::Subtract, a, b) => subtract(row(a), row(b), own),
                Node::Binary(Binary::Multiply, a, b) => multiply(row(a), row(b), own),
                Node::Binary(Binary::Divide, a, b) => divide(row(a), row(b), own),
                Node::Unary(function, a) => {
                    let a = row(a);
                    (0..u.len()).for_each(|i| own[i] = function.apply(a.at(i)))
                }
                Node::Binary(operator, a, b) => {
                    let (a, b) = (row(a), row(b));
                    (0..u.len()).for_each(|i| own[i] = operator.apply(a.at(i), b.at(i)))
                }
            }
        }
    }
}

impl Law for FormulaLaw {
    fn reads_position(&self) -> bool {
        self.reads_position
    }

    fn evaluate(
        &self,
        at: Samples,
        values: &mut [f64],
        mut slopes: Option<&mut [f64]>,
        scratch: &mut Vec<f64>,
    ) {
        let count = if slopes.is_some() { self.nodes.len() } else { self.value + 1 };
        if scratch.len() < count * at.u.len().min(BLOCK) {
            scratch.resize(count * at.u.len().min(BLOCK), 0.0);
        }
        for (u, start) in at.u.chunks(BLOCK).zip((0..).step_by(BLOCK)) {
            self.run(count, Samples { u, positions: at.positions.get(start..).unwrap_or_default() }, scratch);
            // In a browser this loop starts sooner than a copy of memory does.
            let copy = |node: usize, out: &mut [f64]| {
                multiply(self.operand(node, u, scratch), Operand::Constant(1.0), &mut out[start..][..u.len()])
            };
            copy(self.value, values);
            slopes.iter_mut().for_each(|slopes| copy(self.slope, slopes));
        }
        // With an infinite derivative, a Newton step would never move the point. With a derivative of zero, the point
        // moves off the kink.
        for slopes in slopes.filter(|_| self.may_lack_slope).iter_mut() {
            slopes.iter_mut().filter(|slope| !slope.is_finite()).for_each(|slope| *slope = 0.0);
        }
    }
}
