//! Splits a formula's text into numbers, names and signs, forgiving other notations.

use super::Variable;
use super::misread::objection;
use super::operation::{BINARY_NAMES, Binary, OPERATORS, UNARY_NAMES, Unary};
use super::tape::Node;
use crate::text::refusal::Refusal;
use crate::text::spelling::{lowered, nearest, quoted};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Token {
    Number(f64),
    Name(Node),
    Unary(Unary),
    Binary(Binary),
    Operator(Binary),
    Open,
    Close,
    Comma,
    End,
}

/// The variables that a formula may name.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Scope {
    /// The coordinates, u and λ.
    Position,
    /// The mesh size h alone.
    MeshSize,
}

const VALUE_NAMES: &[(&str, Node)] = &[
    ("x", Node::Variable(Variable::X)),
    ("y", Node::Variable(Variable::Y)),
    ("z", Node::Variable(Variable::Z)),
    ("u", Node::Variable(Variable::U)),
    ("lambda", Node::Variable(Variable::Lambda)),
    ("λ", Node::Variable(Variable::Lambda)),
    ("h", Node::Variable(Variable::H)),
    ("pi", Node::PI),
    ("π", Node::PI),
    ("e", Node::E),
];
const MODULES: &[&str] = &["np.", "numpy.", "math.", "\\left", "\\right", "\\"];

/// A refusal that points at a character.
pub(super) fn fault(position: usize, what: &str) -> Refusal {
    Refusal { position: Some(position), ..Refusal::general(format!("At character {}: {what}", position + 1)) }
}

/// The tokens with their positions, ending with [`Token::End`].
pub(super) fn tokenize(source: &str, scope: Scope) -> Result<Vec<(Token, usize)>, Refusal> {
    let (text, positions) = simplify(source);
    let mut tokens: Vec<(Token, usize)> = Vec::new();
    // For each open bracket, whether a comma there separates arguments. Elsewhere it is a decimal comma.
    let mut takes_comma = Vec::new();
    let mut rest = after_heading(&text);
    while !["", ";"].contains(&rest) {
        let position = positions[text.len() - rest.len()];
        if let Some(after) = MODULES.iter().chain(&[" "]).find_map(|skipped| rest.strip_prefix(skipped)) {
            rest = after;
            continue;
        }
        let follows_value = matches!(tokens.last(), Some((Token::Name(_) | Token::Close, _)));
        let is_joined = positions.get(text.len() - rest.len() + 1) == Some(&(position + 1));
        if let Some(why) = objection(rest, follows_value, is_joined) {
            return Err(fault(position, &why));
        }
        let Some((token, length)) =
            number(rest, takes_comma.last() != Some(&true)).or_else(|| symbol(rest, scope))
        else {
            return Err(unknown(&text, text.len() - rest.len(), &positions, scope));
        };
        match token {
            Token::Open => takes_comma
                .push(matches!(tokens.last(), Some((Token::Binary(_) | Token::Unary(Unary::Delta), _)))),
            Token::Unary(_) | Token::Binary(_) if continues_as_name(&rest[length..]) => {
                return Err(unknown(&text, text.len() - rest.len(), &positions, scope));
            }
            Token::Close => drop(takes_comma.pop()),
            Token::Number(value) if !value.is_finite() => {
                return Err(fault(position, "this number is too large."));
            }
            _ => {}
        }
        tokens.push((token, position));
        rest = &rest[length..];
    }
    tokens.push((Token::End, source.chars().count()));
    Ok(tokens)
}

/// Converts the text to lower case and plain signs, and gives the position in the source of each byte. Spaces are
/// removed, because mail breaks lines inside words. A space between digits stays, so that two numbers are not joined.
fn simplify(source: &str) -> (String, Vec<usize>) {
    let (mut text, mut positions) = (String::new(), Vec::new());
    let (mut raised, mut spaced) = (false, false);
    for (position, character) in source.chars().enumerate() {
        let superscript = lowered(character);
        if superscript.is_some() && !raised {
            text.push('^');
        }
        if spaced && character.is_ascii_digit() && text.ends_with(|last: char| last.is_ascii_digit()) {
            text.push(' ');
        }
        (raised, spaced) = (superscript.is_some(), character.is_whitespace());
        text.extend(match character {
            _ if spaced => None,
            _ if raised => superscript,
            '−' | '–' | '—' | '‐' | '‑' => Some('-'),
            '·' | '×' | '⋅' | '∗' => Some('*'),
            '÷' | '⁄' => Some('/'),
            '[' | '{' => Some('('),
            ']' | '}' => Some(')'),
            _ => Some(character.to_ascii_lowercase()),
        });
        positions.resize(text.len(), position);
    }
    (text, positions)
}

/// Skips what names a function and its arguments: `u=`, `f(x,y)=`, `@(x,y)` or `lambda x,y:`.
fn after_heading(text: &str) -> &str {
    let headings = ["x,y,z", "x,y", "x", "u", "x,u", "x,y,u", "x,y,z,u"].into_iter().flat_map(|arguments| {
        let named = ["f", "g", "k", "u"]
            .into_iter()
            .flat_map(move |name| [format!("{name}="), format!("{name}({arguments})=")]);
        named.chain([format!("@({arguments})"), format!("lambda{arguments}:")])
    });
    headings.into_iter().find_map(|heading| text.strip_prefix(&heading)).unwrap_or(text)
}

fn number(text: &str, decimal_comma: bool) -> Option<(Token, usize)> {
    let bytes = text.as_bytes();
    let digits = |from: usize| from + bytes[from..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    let mut end = digits(0);
    match bytes.get(end) {
        Some(b'.') => end = digits(end + 1),
        Some(b',') if decimal_comma && end > 0 && digits(end + 1) > end + 1 => end = digits(end + 1),
        _ => {}
    }
    if bytes.get(end) == Some(&b'e') {
        let exponent = end + 1 + usize::from(matches!(bytes.get(end + 1), Some(b'+' | b'-')));
        if digits(exponent) > exponent {
            end = digits(exponent);
        }
    }
    Some((Token::Number(text[..end].replace(',', ".").parse().ok()?), end))
}

fn names(scope: Scope) -> impl Iterator<Item = (&'static str, Token)> {
    let is_in_scope = move |(_, node): &&(&str, Node)| match node {
        Node::Variable(variable) => (*variable == Variable::H) == (scope == Scope::MeshSize),
        _ => true,
    };
    let values = VALUE_NAMES.iter().filter(is_in_scope).map(|&(name, node)| (name, Token::Name(node)));
    let unary = UNARY_NAMES.iter().map(|&(name, function)| (name, Token::Unary(function)));
    values.chain(unary).chain(BINARY_NAMES.iter().map(|&(name, function)| (name, Token::Binary(function))))
}

/// The longest name or sign that the text starts with, so that `pix` is π·x and `exp` is not e·x·p.
fn symbol(text: &str, scope: Scope) -> Option<(Token, usize)> {
    let operators = OPERATORS.iter().map(|&(sign, operator)| (sign, Token::Operator(operator)));
    let punctuation = [("(", Token::Open), (")", Token::Close), (",", Token::Comma)];
    let matching =
        names(scope).chain(operators).chain(punctuation).filter(|(name, _)| text.starts_with(name));
    matching.map(|(name, token)| (token, name.len())).max_by_key(|&(_, length)| length)
}

/// Whether letters and a bracket follow a function's name, as in `sine(x)`.
fn continues_as_name(rest: &str) -> bool {
    rest.starts_with(char::is_alphabetic) && rest.trim_start_matches(char::is_alphabetic).starts_with('(')
}

fn unknown(text: &str, at: usize, positions: &[usize], scope: Scope) -> Refusal {
    let end = text.len() - text[at..].trim_start_matches(char::is_alphabetic).len();
    if end == at {
        let sign: String = text[at..].chars().take(1).collect();
        return fault(positions[at], &format!("{} has no meaning in a formula.", quoted(&sign)));
    }
    let start = text[..at].trim_end_matches(char::is_alphabetic).len();
    let word = &text[start..end];
    let hint = match nearest(word, names(scope).map(|(name, _)| name)) {
        Some((name, true)) if word.len() > 1 && name.len() > 1 => format!("Did you mean {name}?"),
        _ if scope == Scope::MeshSize => "The only variable of this formula is h.".to_owned(),
        _ => "A formula may use x, y, z, pi, e and functions such as sin and exp.".to_owned(),
    };
    fault(positions[start], &format!("{} is not a known name. {hint}", quoted(word)))
}
