//! Symbolic differentiation: the chain rule, node by node.

use std::f64::consts::{FRAC_2_SQRT_PI, LN_2, LN_10};

use super::operation::Binary::{self, Add, AtLeast, Divide, Greater, Less, Multiply, Power, Subtract};
use super::operation::Unary;
use super::tape::{Node, Tape};
use super::{Formula, Variable};

impl Formula {
    /// The partial derivative. A step, as in `sign` or a comparison, counts as flat.
    pub fn derivative(&self, variable: Variable) -> Self {
        let mut tape = Tape::default();
        // A formula's nodes are distinct, so they keep their indices.
        self.nodes.iter().for_each(|&node| _ = tape.push(node));
        let mut slopes: Vec<usize> = Vec::with_capacity(self.nodes.len());
        for (own, &node) in self.nodes.iter().enumerate() {
            slopes.push(match node {
                Node::Number(_) => tape.number(0.0),
                Node::Variable(named) => tape.number(f64::from(named == variable)),
                Node::Unary(function, a) => {
                    let outer = tape.unary_slope(function, a, own);
                    tape.combine(Multiply, outer, slopes[a])
                }
                Node::Binary(operator, a, b) => {
                    let (by_a, by_b) = tape.binary_slopes(operator, a, b, own);
                    let first = tape.combine(Multiply, by_a, slopes[a]);
                    let second = tape.combine(Multiply, by_b, slopes[b]);
                    tape.combine(Add, first, second)
                }
            });
        }
        tape.finish(slopes[self.nodes.len() - 1])
    }
}

impl Tape {
    pub(super) fn number(&mut self, value: f64) -> usize {
        self.push(Node::number(value))
    }

    pub(super) fn call(&mut self, function: Unary, a: usize) -> usize {
        self.push(self.number_at(a).map_or(Node::Unary(function, a), |a| Node::number(function.apply(a))))
    }

    /// Adds an operation to the tape, and simplifies it. A product with a zero factor must become zero, since the other
    /// factor may be infinite, as log(x) is in the derivative of x^2 at x = 0.
    pub(super) fn combine(&mut self, operator: Binary, a: usize, b: usize) -> usize {
        match (operator, self.number_at(a), self.number_at(b)) {
            (Multiply, Some(0.0), _) | (Multiply, _, Some(0.0)) => self.number(0.0),
            (_, Some(a), Some(b)) => self.number(operator.apply(a, b)),
            (Add, Some(0.0), _) | (Multiply, Some(1.0), _) => b,
            (Add, _, Some(0.0)) | (Multiply | Power, _, Some(1.0)) => a,
            _ => self.push(Node::Binary(operator, a, b)),
        }
    }

    pub(super) fn with_number(&mut self, number: f64, operator: Binary, b: usize) -> usize {
        let a = self.number(number);
        self.combine(operator, a, b)
    }

    /// Returns the node for f′(a), where node `own` is f(a).
    fn unary_slope(&mut self, function: Unary, a: usize, own: usize) -> usize {
        let a_squared = self.combine(Multiply, a, a);
        let own_squared = self.combine(Multiply, own, own);
        match function {
            Unary::Negate => self.number(-1.0),
            Unary::Sin => self.call(Unary::Cos, a),
            Unary::Cos => {
                let sine = self.call(Unary::Sin, a);
                self.call(Unary::Negate, sine)
            }
            Unary::Tan => self.with_number(1.0, Add, own_squared),
            Unary::Asin | Unary::Acos => {
                let rest = self.with_number(1.0, Subtract, a_squared);
                let root = self.call(Unary::Sqrt, rest);
                self.with_number(if function == Unary::Asin { 1.0 } else { -1.0 }, Divide, root)
            }
            Unary::Atan => {
                let sum = self.with_number(1.0, Add, a_squared);
                self.with_number(1.0, Divide, sum)
            }
            Unary::Sinh => self.call(Unary::Cosh, a),
            Unary::Cosh => self.call(Unary::Sinh, a),
            Unary::Tanh => self.with_number(1.0, Subtract, own_squared),
            Unary::Exp => own,
            Unary::Log => self.with_number(1.0, Divide, a),
            Unary::Log10 => self.with_number(1.0 / LN_10, Divide, a),
            Unary::Log2 => self.with_number(1.0 / LN_2, Divide, a),
            Unary::Sqrt => self.with_number(0.5, Divide, own),
            Unary::Abs => self.call(Unary::Sign, a),
            Unary::Sign | Unary::Floor | Unary::Ceil | Unary::Delta => self.number(0.0),
            Unary::Erf => {
                let exponent = self.call(Unary::Negate, a_squared);
                let bell = self.call(Unary::Exp, exponent);
                self.with_number(FRAC_2_SQRT_PI, Multiply, bell)
            }
        }
    }

    /// Returns the nodes for ∂f/∂a and ∂f/∂b, where node `own` is f(a, b).
    fn binary_slopes(&mut self, operator: Binary, a: usize, b: usize, own: usize) -> (usize, usize) {
        match operator {
            Add => (self.number(1.0), self.number(1.0)),
            Subtract => (self.number(1.0), self.number(-1.0)),
            Multiply => (b, a),
            Divide => {
                let ratio = self.combine(Divide, own, b);
                (self.with_number(1.0, Divide, b), self.call(Unary::Negate, ratio))
            }
            Power => {
                let lowered = self.with_number(-1.0, Add, b);
                let (power, logarithm) = (self.combine(Power, a, lowered), self.call(Unary::Log, a));
                (self.combine(Multiply, b, power), self.combine(Multiply, own, logarithm))
            }
            Less | Binary::AtMost | Greater | AtLeast | Binary::Equal => (self.number(0.0), self.number(0.0)),
            Binary::Min => (self.combine(Less, a, b), self.combine(AtLeast, a, b)),
            Binary::Max => (self.combine(Greater, a, b), self.combine(AtLeast, b, a)),
            Binary::Atan2 => {
                let squares = (self.combine(Multiply, a, a), self.combine(Multiply, b, b));
                let (sum, minus_a) = (self.combine(Add, squares.0, squares.1), self.call(Unary::Negate, a));
                (self.combine(Divide, b, sum), self.combine(Divide, minus_a, sum))
            }
        }
    }
}
