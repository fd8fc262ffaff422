//! The canonical spelling of a formula: no spaces, explicit products and the fewest brackets.

use std::fmt::{self, Display, Formatter};

use super::operation::{BINARY_NAMES, OPERATORS, Precedence, UNARY_NAMES, Unary};
use super::tape::Node;
use super::{Formula, Variable};

/// The shortest digits that read back as `value`, with an exponent when it is very large or small.
pub(crate) fn decimal(value: f64) -> String {
    if value == 0.0 {
        "0".to_owned()
    } else if (1e-3..1e6).contains(&value.abs()) {
        format!("{value}")
    } else {
        format!("{value:e}")
    }
}

pub(super) fn name<T: PartialEq>(names: &[(&'static str, T)], wanted: T) -> &'static str {
    names.iter().find(|(_, operation)| *operation == wanted).map_or("", |(name, _)| name)
}

impl Display for Formula {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        Term(&self.nodes, self.nodes.len() - 1, |_| true).fmt(out)
    }
}

/// A node, and a test of whether a precedence may stand in its place without brackets.
struct Term<'a, Bare: Fn(Precedence) -> bool>(&'a [Node], usize, Bare);

impl<Bare: Fn(Precedence) -> bool> Display for Term<'_, Bare> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let Self(nodes, index, bare) = self;
        let precedence = match nodes[*index] {
            Node::Number(bits) if f64::from_bits(bits) < 0.0 => Precedence::Sign,
            Node::Unary(Unary::Negate, _) => Precedence::Sign,
            Node::Binary(operator, ..) => operator.precedence(),
            _ => Precedence::Atom,
        };
        let (open, close) = if bare(precedence) { ("", "") } else { ("(", ")") };
        out.write_str(open)?;
        write_node(nodes, *index, out)?;
        out.write_str(close)
    }
}

fn write_node(nodes: &[Node], index: usize, out: &mut Formatter<'_>) -> fmt::Result {
    let above = |index, floor| Term(nodes, index, move |inner| inner > floor);
    let from = |index, floor| Term(nodes, index, move |inner| inner >= floor);
    let argument = |index| from(index, Precedence::Comparison);
    match nodes[index] {
        Node::PI => out.write_str("pi"),
        Node::E => out.write_str("e"),
        Node::Number(bits) => out.write_str(&decimal(f64::from_bits(bits))),
        Node::Variable(Variable::X) => out.write_str("x"),
        Node::Variable(Variable::Y) => out.write_str("y"),
        Node::Variable(Variable::Z) => out.write_str("z"),
        Node::Variable(Variable::U) => out.write_str("u"),
        Node::Variable(Variable::Lambda) => out.write_str("lambda"),
        Node::Variable(Variable::H) => out.write_str("h"),
        Node::Unary(Unary::Negate, a) => write!(out, "-{}", from(a, Precedence::Sign)),
        Node::Unary(function, a) => write!(out, "{}({})", name(UNARY_NAMES, function), argument(a)),
        Node::Binary(operator, a, b) => match (operator.precedence(), name(OPERATORS, operator)) {
            (Precedence::Atom, _) => {
                write!(out, "{}({},{})", name(BINARY_NAMES, operator), argument(a), argument(b))
            }
            (own @ Precedence::Power, sign) => {
                write!(out, "{}{sign}{}", above(a, own), from(b, Precedence::Sign))
            }
            (own @ Precedence::Comparison, sign) => write!(out, "{}{sign}{}", above(a, own), above(b, own)),
            (own, sign) => write!(out, "{}{sign}{}", from(a, own), above(b, own)),
        },
    }
}
