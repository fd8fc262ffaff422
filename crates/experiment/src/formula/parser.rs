//! Recursive descent over a formula's tokens.

use super::operation::{Binary, Precedence, Unary};
use super::tape::{Formula, Node, Tape};
use super::token::{Scope, Token, fault, tokenize};
use crate::text::refusal::Refusal;

/// The most characters in a formula.
pub(crate) const MAX_LENGTH: usize = 1000;
/// The most brackets, signs and exponents that may enclose a term.
pub(crate) const MAX_NESTING: usize = 32;

pub(super) fn parse(text: &str, scope: Scope) -> Result<Formula, Refusal> {
    if text.chars().count() > MAX_LENGTH {
        return Err(Refusal::general(format!(
            "The formula is longer than the limit of {MAX_LENGTH} characters."
        )));
    }
    let mut parser = Parser { tokens: tokenize(text, scope)?, next: 0, depth: 0, tape: Tape::default() };
    let result = parser.comparison()?;
    match parser.peek() {
        Token::End => Ok(parser.tape.finish(result)),
        Token::Close => Err(parser.fault("this “)” has no “(” before it.")),
        _ => Err(parser.fault("an operator such as + or * is missing.")),
    }
}

struct Parser {
    tokens: Vec<(Token, usize)>,
    next: usize,
    depth: usize,
    tape: Tape,
}

/// The index of the node that was read.
type Parsed = Result<usize, Refusal>;

impl Parser {
    fn peek(&self) -> Token {
        self.tokens[self.next].0
    }

    fn accept(&mut self, token: Token) -> bool {
        let found = self.peek() == token;
        self.next += usize::from(found);
        found
    }

    fn operator(&mut self, precedence: Precedence) -> Option<Binary> {
        let Token::Operator(operator) = self.peek() else { return None };
        (operator.precedence() == precedence && self.accept(self.peek())).then_some(operator)
    }

    fn fault(&self, what: &str) -> Refusal {
        fault(self.tokens[self.next].1, what)
    }

    fn expect(&mut self, token: Token, what: &str) -> Result<(), Refusal> {
        match self.peek() {
            _ if self.accept(token) => Ok(()),
            Token::End => Err(self.fault(&format!("the formula is cut off: {what} is missing."))),
            _ => Err(self.fault(&format!("{what} is missing."))),
        }
    }

    fn join(&mut self, operator: Binary, left: usize, right: fn(&mut Self) -> Parsed) -> Parsed {
        let right = right(self)?;
        Ok(self.tape.push(Node::Binary(operator, left, right)))
    }

    /// Comparisons do not chain: `0<x<1` would silently mean `(0<x)<1`.
    fn comparison(&mut self) -> Parsed {
        let left = self.sum()?;
        let Some(operator) = self.operator(Precedence::Comparison) else { return Ok(left) };
        let result = self.join(operator, left, Self::sum)?;
        match self.operator(Precedence::Comparison) {
            Some(_) => Err(self.fault("write two comparisons as a product, as in (0.2<x)*(x<0.8).")),
            None => Ok(result),
        }
    }

    fn sum(&mut self) -> Parsed {
        let mut left = self.product()?;
        while let Some(operator) = self.operator(Precedence::Sum) {
            left = self.join(operator, left, Self::product)?;
        }
        Ok(left)
    }

    fn product(&mut self) -> Parsed {
        let mut left = self.signed()?;
        loop {
            let implied =
                matches!(self.peek(), Token::Name(_) | Token::Unary(_) | Token::Binary(_) | Token::Open);
            match self.operator(Precedence::Product).or(implied.then_some(Binary::Multiply)) {
                Some(operator) => left = self.join(operator, left, Self::signed)?,
                None => return Ok(left),
            }
        }
    }

    /// Every recursion passes through here, so this is where nesting is counted.
    fn signed(&mut self) -> Parsed {
        if self.depth > MAX_NESTING {
            return Err(
                self.fault(&format!("the formula is nested deeper than the limit of {MAX_NESTING} levels."))
            );
        }
        self.depth += 1;
        let result = match self.operator(Precedence::Sum) {
            Some(Binary::Subtract) => self.signed().map(|a| self.tape.push(Node::Unary(Unary::Negate, a))),
            Some(_) => self.signed(),
            None => self.power(),
        };
        self.depth -= 1;
        result
    }

    fn power(&mut self) -> Parsed {
        let base = self.atom()?;
        match self.operator(Precedence::Power) {
            Some(operator) => self.join(operator, base, Self::signed),
            None => Ok(base),
        }
    }

    fn atom(&mut self) -> Parsed {
        let token = self.peek();
        let node = match token {
            Token::End => return Err(self.fault("the formula is cut off: a number or a name is missing.")),
            Token::Operator(_) | Token::Close | Token::Comma => {
                return Err(self.fault("a number or a name is missing."));
            }
            Token::Open => return self.bracketed(Token::Close),
            Token::Number(value) => Node::number(value),
            Token::Name(node) => node,
            Token::Unary(Unary::Delta) => return self.delta(),
            Token::Unary(function) => {
                self.next += 1;
                let argument = self.bracketed(Token::Close)?;
                return Ok(self.tape.push(Node::Unary(function, argument)));
            }
            Token::Binary(function) => {
                self.next += 1;
                let first = self.bracketed(Token::Comma)?;
                let result = self.join(function, first, Self::comparison)?;
                return self.expect(Token::Close, "a closing “)”").map(|()| result);
            }
        };
        self.next += 1;
        Ok(self.tape.push(node))
    }

    /// `delta(a, b)` is `delta(a)*delta(b)`.
    fn delta(&mut self) -> Parsed {
        self.next += 1;
        self.expect(Token::Open, "the “(” after the function's name")?;
        let mut product = None;
        while product.is_none() || self.accept(Token::Comma) {
            let (start, argument) = (self.next, self.comparison()?);
            if !self.tokens[start..self.next]
                .iter()
                .any(|token| matches!(token.0, Token::Name(Node::Variable(_))))
            {
                let what = "a point source lies where its arguments vanish, as in delta(x-0.5, y-0.5).";
                return Err(fault(self.tokens[start].1, what));
            }
            let factor = self.tape.push(Node::Unary(Unary::Delta, argument));
            product = Some(
                product.map_or(factor, |left| self.tape.push(Node::Binary(Binary::Multiply, left, factor))),
            );
        }
        self.expect(Token::Close, "a closing “)”").map(|()| product.unwrap_or_default())
    }

    fn bracketed(&mut self, end: Token) -> Parsed {
        self.expect(Token::Open, "the “(” after the function's name")?;
        let inner = self.comparison()?;
        self.expect(end, if end == Token::Comma { "a second argument" } else { "a closing “)”" })?;
        Ok(inner)
    }
}
