//! A formula as a Python function of NumPy arrays.

use super::operation::{BINARY_NAMES, Binary, OPERATORS, Precedence, UNARY_NAMES, Unary};
use super::print::name;
use super::tape::{Node, Tape};
use super::{Formula, Variable};

impl Formula {
    pub(crate) fn sum_of_products(terms: &[(f64, Vec<Self>)]) -> Self {
        let mut tape = Tape::default();
        let mut sum = tape.number(0.0);
        for (factor, formulas) in terms {
            let mut product = tape.number(*factor);
            for formula in formulas {
                let next = tape.append(formula);
                product = tape.combine(Binary::Multiply, product, next);
            }
            sum = tape.combine(Binary::Add, sum, product);
        }
        tape.finish(sum)
    }

    /// A term that is used twice gets a line of its own.
    pub(crate) fn python(&self, function: &str) -> String {
        let mut uses = vec![0; self.nodes.len()];
        self.nodes.iter().flat_map(|node| node.operands()).for_each(|operand| uses[operand] += 1);
        let (mut text, mut terms) = (format!("def {function}(x, y, z):\n"), Vec::new());
        let (mut values, mut varies) = (Vec::new(), Vec::new());
        for (index, &node) in self.nodes.iter().enumerate() {
            values.push(node.eval(&values, [0.0; 3]));
            varies.push(matches!(node, Node::Variable(_)) || node.operands().any(|operand| varies[operand]));
            // Python's own numbers raise an exception where NumPy's overflow or divide by zero.
            let mut term = if varies[index] || values[index].is_finite() {
                term(node, &terms)
            } else {
                format!("np.float64(\"{}\")", values[index])
            };
            // Python limits the nesting of brackets.
            if node.operands().next().is_some() && (uses[index] > 1 || term.len() > 90) {
                text += &format!("    t{index} = {term}\n");
                term = format!("t{index}");
            }
            terms.push(term);
        }
        text + "    return " + &terms[terms.len() - 1] + "\n"
    }
}

fn term(node: Node, terms: &[String]) -> String {
    match node {
        Node::PI => "np.pi".into(),
        Node::Number(bits) if f64::from_bits(bits) < 0.0 => format!("({:?})", f64::from_bits(bits)),
        Node::Number(bits) => format!("{:?}", f64::from_bits(bits)),
        Node::Variable(Variable::X) => "x".into(),
        Node::Variable(Variable::Y) => "y".into(),
        Node::Variable(Variable::Z) => "z".into(),
        Node::Variable(Variable::U | Variable::Lambda | Variable::H) => "0.0".into(),
        Node::Unary(Unary::Negate, a) => format!("(-{})", terms[a]),
        Node::Unary(Unary::Erf, a) => format!("np.vectorize(math.erf)({})", terms[a]),
        Node::Unary(function @ (Unary::Asin | Unary::Acos | Unary::Atan), a) => {
            format!("np.arc{}({})", &name(UNARY_NAMES, function)[1..], terms[a])
        }
        Node::Unary(function, a) => format!("np.{}({})", name(UNARY_NAMES, function), terms[a]),
        Node::Binary(operator, a, b) => match (operator, &terms[a], &terms[b]) {
            (Binary::Power, a, b) => format!("({a} ** {b})"),
            (Binary::Atan2, a, b) => format!("np.arctan2({a}, {b})"),
            (Binary::Min | Binary::Max, a, b) => format!("np.{}imum({a}, {b})", name(BINARY_NAMES, operator)),
            (Binary::Equal, a, b) => format!("(1.0 * np.isclose({a}, {b}, 1e-15, 0))"),
            (_, a, b) if operator.precedence() == Precedence::Comparison => {
                format!("(1.0 * ({a} {} {b}))", name(OPERATORS, operator))
            }
            (_, a, b) => format!("({a} {} {b})", name(OPERATORS, operator)),
        },
    }
}
