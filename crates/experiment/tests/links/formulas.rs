//! Formulas in other notations, their errors and their derivatives.

use experiment::{Formula, Variable};

use super::{canonical, refused};

#[test]
fn other_notations_have_one_spelling() {
    for (text, spelling) in [
        ("sin(π x) sin(2πy)", "sin(pi*x)*sin(2*pi*y)"),
        ("2x**2", "2*x^2"),
        ("np.sin(np.pi*x) + math.log(y)", "sin(pi*x)+log(y)"),
        ("x.*y.^2./3", "x*y^2/3"),
        ("@(x, y) x.*y;", "x*y"),
        ("lambda x: 2*x", "2*x"),
        (r"u(x,y) = \sin(\pi x) \cdot y", "sin(pi*x)*y"),
        ("LN(1+X)", "log(1+x)"),
        ("0,5·x² − max(x,y)", "0.5*x^2-max(x,y)"),
        ("x(1-x)y(1-y)", "x*(1-x)*y*(1-y)"),
        ("-x^2+2^-x", "-x^2+2^-x"),
        ("1+999(x>0.5)", "1+999*(x>0.5)"),
    ] {
        assert_eq!(
            Formula::parse(text).map(|formula| formula.to_string()).as_deref(),
            Ok(spelling),
            "{text}"
        );
    }
    assert_eq!(canonical("rhs=1+(x<=0.5)"), "v=1&rhs=1+(x%3C%3D0.5)");
}

#[test]
fn an_error_points_at_its_place() {
    for (text, position, words) in [
        ("1+sine(x)", 2, "Did you mean sin?"),
        ("x+w", 2, "“w” is not a known name"),
        ("x*/y", 2, "a number or a name is missing"),
        ("(x+y))*2", 5, "has no “(” before it"),
        ("π$x", 1, "has no meaning"),
        ("alert(1)", 0, "“alert” is not a known name"),
    ] {
        let refusal = refused(&format!("rhs={text}"), words);
        assert_eq!((refusal.key, refusal.position), (Some("rhs"), Some(position)), "{text}");
    }
}

#[test]
fn derivatives_match_difference_quotients() {
    let functions = "sin cos tan asin acos atan sinh cosh tanh exp log log10 log2 sqrt abs erf";
    let unary = functions.split(' ').map(|name| format!("{name}(x*y+x/3)"));
    let binary = ["x^y", "(x+y)^3", "x/(1+y*x)", "atan2(y,x)", "min(x,y)*max(x^2,y)"].map(str::to_owned);
    for text in unary.chain(binary) {
        let (formula, (x, y), step) = (Formula::parse(&text).unwrap(), (0.3, 0.7), 1e-6);
        for (variable, dx, dy) in [(Variable::X, step, 0.0), (Variable::Y, 0.0, step)] {
            let quotient = (formula.eval(x + dx, y + dy) - formula.eval(x - dx, y - dy)) / (2.0 * step);
            assert!(
                (formula.derivative(variable).eval(x, y) - quotient).abs() < 1e-8,
                "{text}, {variable:?}"
            );
        }
    }
}

#[test]
fn a_derivative_is_refused_as_one() {
    let notations = [
        "u*ux",
        "u*u_x",
        "uux",
        "2uy",
        "uxx+u",
        "uxy",
        "U*Ux",
        "u_{xx}",
        "u*du/dx",
        "d^2u/dx^2",
        "d/dx(u^2)",
        "u*u'",
        "u″",
        "∂u/∂x",
        r"\partial_x u",
        "abs(∇u)^2",
        "Δu",
        r"\Delta u",
        "grad(u)^2",
        "diff(u,x)",
        "Dx(u)",
        "sin(x)'",
    ];
    for text in notations {
        let message = Formula::parse(text).unwrap_err().message;
        assert!(message.contains("derivatives are not supported"), "{text}: {message}");
    }
    for key in ["reaction", "coefficient", "rhs", "boundary", "solution", "guess"] {
        let refusal = refused(&format!("problem=nonlinear&{key}=1+u*ux"), "For the product, write u*x.");
        assert_eq!((refusal.key, refusal.position), (Some(key), Some(4)));
    }
    refused("problem=nonlinear&reaction=u(x)^2", "without its arguments");
}

#[test]
fn a_product_with_u_is_no_derivative() {
    for (text, spelling) in [
        ("u*x", "u*x"),
        ("u x", "u*x"),
        ("xu", "x*u"),
        ("uexp(x)", "u*exp(x)"),
        ("u(1-u)", "u*(1-u)"),
        ("u(x-1)", "u*(x-1)"),
        ("u(x)=xy", "x*y"),
        ("lambda u: u^3", "u^3"),
        ("lambda*u", "lambda*u"),
        ("delta(x-0.5)u", "delta(x-0.5)*u"),
    ] {
        assert_eq!(
            Formula::parse(text).map(|formula| formula.to_string()).as_deref(),
            Ok(spelling),
            "{text}"
        );
    }
}
