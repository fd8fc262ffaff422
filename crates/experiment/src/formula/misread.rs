//! Notations that a formula does not support, and that could pass for a product: `ux` is not u·x.

const DERIVATIVE: &str = "derivatives are not supported in a formula.";

/// The spellings that stand for a derivative wherever they occur.
const OPERATORS: &[&str] = &[
    "u_", "∂", "∇", "Δ", "∆", "partial", "nabla", "grad", "div(", "diff(", "del2", "lap(", "laplac",
    "deltau", "δu", "dx(", "dy(", "dz(", "du",
];

/// Why the simplified text `rest` cannot be read, if it starts with such a notation. `follows_value` tells whether a
/// name or a closing bracket comes before it, and `is_joined` whether its first two characters have no space between them.
pub(super) fn objection(rest: &str, follows_value: bool, is_joined: bool) -> Option<String> {
    let subscripts = rest
        .strip_prefix('u')
        .filter(|_| is_joined)
        .map_or("", |after| &after[..after.len() - after.trim_start_matches(['x', 'y', 'z']).len()]);
    let is_quotient =
        rest.starts_with('d') && ["/dx", "/dy", "/dz", "/dt"].iter().any(|by| rest.contains(by));
    let is_prime = follows_value && rest.starts_with(['\'', '′', '″', '’']);
    if !subscripts.is_empty() {
        let product: String = subscripts.chars().flat_map(|coordinate| ['*', coordinate]).collect();
        Some(format!(
            "“u{subscripts}” looks like a derivative, and {DERIVATIVE} For the product, write u{product}."
        ))
    } else if is_quotient || is_prime || OPERATORS.iter().any(|name| rest.starts_with(name)) {
        Some(DERIVATIVE.into())
    } else if ["u(x)", "u(x,y)", "u(x,y,z)"].iter().any(|call| rest.starts_with(call)) {
        Some("write u without its arguments. For the product, write u*x.".into())
    } else {
        None
    }
}
