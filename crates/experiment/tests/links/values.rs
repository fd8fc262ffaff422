//! Numbers, lists, boundaries and stencils in other notations.

use experiment::{Link, edit, options, paper, resolve};

use super::{canonical, fix, refused};

/// What a control's text becomes, or the message that refuses it.
fn typed(key: &str, text: &str) -> Result<String, String> {
    let mut resolved = resolve(&edit("", key, text));
    resolved.refusal.map_or_else(|| Ok(resolved.values.remove(key).unwrap()), |refusal| Err(refusal.message))
}

#[test]
fn numbers_in_every_notation() {
    for (key, spellings, value) in [
        ("omega", &["0,8", ".8", "4/5", "8E-1", " +0.80 "][..], "0.8"),
        ("omega", &["2/3"], "0.6666666666666666"),
        ("tol", &["1E-5", "10^-5", "10**(-5)", "1e−5", "10⁻⁵", "10^{-5}", "0.00001", "1,0e-5"], "1e-5"),
        ("tol", &["3*10^-5", "3×10^−5", "3 x 10^-5", "3·10⁻⁵"], "3e-5"),
        ("angle", &["−45", "–45", "-45°", "- 45"], "-45"),
        ("angle", &["-0"], "0"),
        ("n", &["1024", "2^10", "1,024", "1 024", "1024.0"], "1024"),
        ("jump", &["10,000,000", "1e7", "10 000 000"], "1e7"),
        ("solution", &["none", " "], ""),
        ("fmg", &["1", "true", "Yes", "ON"], "1"),
        ("pre", &["1,3", "1, 3, 3", "[1 3]", "1;3"], "1,3"),
        ("bc", &["ddnn", "D,D,N,N"], "DDNN"),
        ("bc", &["NNNN", "Neumann"], "neumann"),
        ("smoother", &["red black", "RedBlack", "red_black"], "red-black"),
        ("smoother", &["four-colour"], "four-color"),
    ] {
        for text in spellings {
            assert_eq!(typed(key, text).as_deref(), Ok(value), "{key}={text}");
        }
    }
}

#[test]
fn a_bad_number_is_refused_with_the_valid_range() {
    for text in ["abc", "NaN", "inf", "1e999", "1/0", "x", "-1", "0", "7"] {
        let refusal = refused(&format!("omega={text}"), "Use a number from 0.01 to 3.");
        assert_eq!(refusal.key, Some("omega"));
    }
    assert_eq!(fix(&refused("angle=-π/3", "the angle is in degrees")), "angle=-60");
    refused("n=64.5", "not a whole number");
    refused("pre=-1", "Use a count from 0 to 100");
    refused("tol=e-5", "needs a number before the exponent");
    refused("bc=PDDD", "opposite side");
    refused("bc=DN", "four letters");
    assert_eq!(fix(&refused("restart=1000", "from 1 to 100")), "restart=100");
}

#[test]
fn a_comma_that_could_mean_two_things_is_refused() {
    refused("problem=jumps&jump=1,000", "could be 1.000 or 1000");
    assert_eq!(typed("omega", "0,125").as_deref(), Ok("0.125"));
    assert_eq!(typed("omega", "1,125").as_deref(), Ok("1.125"));
}

#[test]
fn stencils_pasted_from_other_programs() {
    for text in [
        "0,-0.5,0;-1,4,-2;0,-1.5,0",
        "[0 -0.5 0; -1 4 -2; 0 -1.5 0]",
        "A = [0, -1/2, 0; ...\n -1, 4, -2; ...\n 0, -3/2, 0];",
        "A = [ 0 -.5 0  % north\n -1 4 -2\n 0 -1.5 0 ] / h^2;",
        "ans =\n\n         0   -0.5000         0\n   -1.0000    4.0000   -2.0000\n         0   -1.5000         0\n",
        "ans =\n\n   1.0e+01 *\n\n   0  -0.05  0\n  -0.1  0.4  -0.2\n   0  -0.15  0\n",
        "1/2 * [0 -1 0; -2 8 -4; 0 -3 0]",
        "(1/h^2) * [0 -1 0; -2 8 -4; 0 -3 0] / 2",
        "-[0 0.5 0; 1 -4 2; 0 1.5 0]",
        "np.array([[0, -0.5, 0], [-1, 4, -2], [0, -1.5, 0],], dtype=float)",
        "s = np.array([[0, -1, 0],  # north\n    [-2, 8, -4],\n    [0, -3, 0]]) / 2",
        "array([[ 0. , -0.5,  0. ],\n       [-1. ,  4. , -2. ],\n       [ 0. , -1.5,  0. ]])",
        "[[ 0.  -0.5  0. ]\n [-1.   4.  -2. ]\n [ 0.  -1.5  0. ]]",
        "{{0, -1/2, 0}, {-1, 4, -2}, {0, -3/2, 0}}",
        "0\t-0.5\t0\r\n-1\t4\t-2\r\n0\t-1.5\t0\r\n",
        "\t-0,5\t\n−1\t4\t−2\n\t-1,5\t\n",
        "0;-0,5;0\n-1;4;-2\n0;-1,5;0",
        "0,\"-0,5\",0\n-1,4,-2\n0,\"-1,5\",0",
        "0 -0,5 0\n-1 4 -2\n0 -1,5 0",
        "0,0,0,0,0;0,0,-0.5,0,0;0,-1,4,-2,0;0,0,-1.5,0,0;0,0,0,0,0",
    ] {
        assert_eq!(typed("stencil", text).as_deref(), Ok("0,-0.5,0;-1,4,-2;0,-1.5,0"), "{text}");
    }
    assert_eq!(canonical("stencil=[0 -1 0; -1 4 -1; 0 -1 0]"), "v=1&stencil=0,-1,0;-1,4,-1;0,-1,0");
    assert_eq!(canonical("stencil=-1%202%20-1"), "v=1&stencil=-1,2,-1");
}

#[test]
fn the_top_row_of_a_stencil_is_north() {
    let problem = Link::parse("problem=stencil&stencil=0,-3,0;-1,9,-2;0,0,0").experiment().unwrap().problem;
    let experiment::Problem::Stencil(stencil) = problem else { panic!("{problem:?}") };
    assert_eq!([(0, 1), (-1, 0), (1, 0), (0, -1)].map(|at| stencil.get(at)), [-3.0, -1.0, -2.0, 0.0]);
}

#[test]
fn a_bad_stencil_is_refused_with_its_place() {
    for (text, words) in [
        ("1,2;3,4", "2×2, so it has no centre"),
        ("1,1,1,1,1,1,1", "past the limit of 5×5"),
        ("0,-1,0;-1,four,-1;0,-1,0", "Row 2, column 2 of the stencil: “four” is not a number"),
        ("[[1,2,3],[4,5", "cut off"),
        ("kron(I, [1 2 1])", "Only a factor"),
        ("-1,1e300,-1", "past the limit"),
    ] {
        assert!(typed("stencil", text).is_err_and(|message| message.contains(words)), "{text}");
    }
    refused("problem=stencil&stencil=-1,0,1", "centre is zero");
}

#[test]
fn the_table_is_consistent() {
    let table = options();
    for setting in &table {
        assert_eq!(table.iter().filter(|other| other.key == setting.key).count(), 1, "{}", setting.key);
        assert!(setting.help.ends_with('.'), "{}", setting.key);
        let words = setting.choices.iter().filter(|choice| choice.dimensions & 0b010 != 0);
        for value in words.map(|choice| choice.value).chain([setting.default]) {
            assert_eq!(typed(setting.key, value).as_deref(), Ok(value), "{}", setting.key);
        }
    }
}

#[test]
fn every_published_link_is_accepted_without_a_warning() {
    for row in paper::rows() {
        let link = Link::parse(row.link);
        assert_eq!(
            link.experiment().and_then(|experiment| experiment.validate()),
            Ok(vec![]),
            "{}",
            row.link
        );
        assert_eq!(link.warnings(), [], "{}", row.link);
    }
}
