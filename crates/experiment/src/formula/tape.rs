//! A formula as a list of operations. Equal subexpressions are stored once, so a derivative is only
//! a few times longer than its formula.

use std::collections::BTreeMap;
use std::f64::consts::{E, PI};

use super::operation::{Binary, Unary};
use super::variable::Variable;

/// A function of x, y and z. It prints in one canonical spelling.
///
/// ```
/// use experiment::{Formula, Variable};
///
/// let formula = Formula::parse("2x**2 + np.sin(π y)")?;
/// assert_eq!(formula.to_string(), "2*x^2+sin(pi*y)");
/// assert_eq!(formula.derivative(Variable::X).eval(3.0, 0.0), 12.0);
/// # Ok::<(), experiment::Refusal>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Formula {
    /// Operands come before the nodes that use them, and the last node is the result.
    pub(super) nodes: Vec<Node>,
}

/// One operation. Its operands are indices of earlier nodes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Node {
    /// The bits of an `f64`, which unlike the number itself can be ordered.
    Number(u64),
    Variable(Variable),
    Unary(Unary, usize),
    Binary(Binary, usize, usize),
}

impl Node {
    pub const PI: Self = Self::number(PI);
    pub const E: Self = Self::number(E);

    pub const fn number(value: f64) -> Self {
        Self::Number(value.to_bits())
    }

    pub fn eval(self, earlier: &[f64], [x, y, z]: [f64; 3]) -> f64 {
        match self {
            Self::Number(bits) => f64::from_bits(bits),
            Self::Variable(Variable::X) => x,
            Self::Variable(Variable::Y) => y,
            Self::Variable(Variable::Z) => z,
            Self::Variable(Variable::U | Variable::Lambda | Variable::H) => 0.0,
            Self::Unary(operation, a) => operation.apply(earlier[a]),
            Self::Binary(operation, a, b) => operation.apply(earlier[a], earlier[b]),
        }
    }

    /// The same operation on the nodes that its operands have `moved` to.
    pub fn renumbered(self, moved: &[usize]) -> Self {
        match self {
            Self::Unary(operation, a) => Self::Unary(operation, moved[a]),
            Self::Binary(operation, a, b) => Self::Binary(operation, moved[a], moved[b]),
            Self::Number(_) | Self::Variable(_) => self,
        }
    }

    pub fn operands(self) -> impl Iterator<Item = usize> {
        let operands = match self {
            Self::Number(_) | Self::Variable(_) => [None, None],
            Self::Unary(_, a) => [Some(a), None],
            Self::Binary(_, a, b) => [Some(a), Some(b)],
        };
        operands.into_iter().flatten()
    }
}

/// A formula under construction.
#[derive(Default)]
pub(super) struct Tape {
    nodes: Vec<Node>,
    indices: BTreeMap<Node, usize>,
}

impl Tape {
    pub fn push(&mut self, node: Node) -> usize {
        *self.indices.entry(node).or_insert_with(|| {
            self.nodes.push(node);
            self.nodes.len() - 1
        })
    }

    /// Every node that has been pushed.
    pub fn into_nodes(self) -> Vec<Node> {
        self.nodes
    }

    /// The value of a node that is a plain number.
    pub fn number_at(&self, index: usize) -> Option<f64> {
        if let Node::Number(bits) = self.nodes[index] { Some(f64::from_bits(bits)) } else { None }
    }

    /// The formula for node `result`, without the nodes that it does not need.
    pub fn finish(self, result: usize) -> Formula {
        let mut needed = vec![false; result + 1];
        needed[result] = true;
        for index in (0..=result).rev() {
            if needed[index] {
                self.nodes[index].operands().for_each(|operand| needed[operand] = true);
            }
        }
        let (mut nodes, mut moved) = (Vec::new(), vec![0; result + 1]);
        for index in (0..=result).filter(|&index| needed[index]) {
            moved[index] = nodes.len();
            nodes.push(self.nodes[index].renumbered(&moved));
        }
        Formula { nodes }
    }
}
