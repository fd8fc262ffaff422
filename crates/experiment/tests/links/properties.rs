//! Seeded properties of the parsers. `PROPTEST_CASES` and `PROPTEST_RNG_SEED` make a longer search.

use experiment::{Experiment, Formula, Kind, Link, Setting, Variable, options, resolve, saved_link};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

fn seeded() -> ProptestConfig {
    let mut config = ProptestConfig { failure_persistence: None, ..ProptestConfig::default() };
    if config.rng_seed == RngSeed::Random {
        config.rng_seed = RngSeed::Fixed(1);
    }
    config
}

fn formula() -> impl Strategy<Value = String> {
    let leaf = select(&["x", "x", "pi", "e", "2", "0.5", "1e-7", "y"][..]).prop_map(str::to_owned);
    leaf.prop_recursive(4, 20, 2, |inner| {
        let signs = select(&["+", "-", "*", "/", "^", "<=", ""][..]);
        prop_oneof![
            (inner.clone(), signs, inner.clone()).prop_map(|(a, sign, b)| format!("({a}){sign}({b})")),
            (select(&["-", "sin", "exp", "abs"][..]), inner.clone())
                .prop_map(|(name, a)| format!("{name}({a})")),
            (inner.clone(), inner).prop_map(|(a, b)| format!("max({a},{b})")),
        ]
    })
}

fn joined<T: ToString>(separator: &'static str) -> impl Fn(Vec<T>) -> String {
    move |items| items.iter().map(T::to_string).collect::<Vec<_>>().join(separator)
}

/// A value that the setting takes.
fn value(setting: &Setting) -> BoxedStrategy<String> {
    let words: Vec<String> = setting.choices.iter().map(|choice| choice.value.to_owned()).collect();
    let others = match setting.kind {
        Kind::Choice => return select(words).boxed(),
        Kind::Flag => "[01]".boxed(),
        Kind::Integer { .. } if setting.key == "n" => "8|64|96".boxed(),
        Kind::Integer { min, max } => (min..=max.min(500)).prop_map(|count| count.to_string()).boxed(),
        Kind::Number { min, max, .. } => (min..=max).prop_map(|number| number.to_string()).boxed(),
        Kind::Sweeps { .. } => vec(0..5, 1..4).prop_map(joined(",")).boxed(),
        Kind::Formula => formula().boxed(),
        Kind::Boundaries => "([DN]{2}|PP){2}".boxed(),
        Kind::Stencil => vec(vec(-9.0..9.0, 3).prop_map(joined(",")), 3).prop_map(joined(";")).boxed(),
        Kind::Strokes => vec(vec(0.001..1.0, 6).prop_map(joined(",")), 1..3).prop_map(joined(";")).boxed(),
        Kind::Text { .. } => "[\\PC\n]{0,12}|[ %20&#?=+<>;.v1]{0,12}".boxed(),
        Kind::Keys => "omega|smoother,n".boxed(),
        Kind::Experiment => formula().prop_map(|rhs| format!("pre=1,2&rhs={rhs}")).boxed(),
        _ => "[a-z0-9-]{1,9}".boxed(),
    };
    if words.is_empty() { others } else { prop_oneof![select(words), others].boxed() }
}

fn changes() -> impl Strategy<Value = Vec<Option<(&'static str, String)>>> {
    let change = |setting: &Setting| proptest::option::weighted(0.4, (Just(setting.key), value(setting)));
    options().into_iter().map(change).collect::<Vec<_>>()
}

/// Text made of the pieces that the parsers look for.
fn soup() -> impl Strategy<Value = String> {
    let pieces = "& = # ? % %2 %25 %26 %3D %C3 &amp; ; , . : ~ / ( ) [ ] { } < > \" - − + * ^ ² ° e x y π sin max 10^ \
                  0 1 3 9999999999 1e308 array( http:// v=1 D P … é İ \n \r \t \u{feff} \0";
    let keys = options().iter().map(|setting| format!("&{}=", setting.key)).collect::<Vec<_>>();
    let pieces = pieces.split(' ').chain([" "]).map(str::to_owned).collect::<Vec<_>>();
    vec(prop_oneof![8 => select(pieces), 1 => select(keys), 1 => "\\PC"], 0..30)
        .prop_map(|parts| parts.concat())
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_link_survives_a_round_trip(changes in changes()) {
        let mut link = Link::default();
        changes.iter().flatten().for_each(|(key, value)| link.set(key, value));
        let again = Link::parse(&format!("https://example.org/#{link}"));
        for setting in options() {
            prop_assert_eq!(again.get(setting.key), link.get(setting.key), "{}", link);
        }
        prop_assert_eq!(again.experiment(), link.experiment());
        if let Ok(experiment) = link.experiment() {
            prop_assert_eq!(Link::parse(&experiment.link()).warnings(), []);
            prop_assert_eq!(Experiment::from_link(&experiment.link()), Ok(experiment));
        }
    }

    #[test]
    fn a_formula_survives_printing_and_evaluates_alike_by_rows(text in formula()) {
        let formula = Formula::parse(&text)?;
        prop_assert_eq!(&Formula::parse(&formula.to_string())?, &formula);
        let (xs, mut row) = ([0.0, 0.3, 1.0], [0.0; 3]);
        formula.eval_row(&xs, 0.7, &mut row);
        prop_assert_eq!(format!("{row:?}"), format!("{:?}", xs.map(|x| formula.eval(x, 0.7))));
    }

    #[test]
    fn no_text_makes_a_parser_panic(text in soup()) {
        let mut links = vec![resolve(&text)];
        links.extend(saved_link(text.as_bytes()).map(|link| resolve(&link)));
        links.extend(options().iter().map(|setting| resolve(&experiment::edit("", setting.key, &text))));
        for resolved in links.into_iter().filter(|resolved| resolved.refusal.is_none()) {
            let again = resolve(&resolved.link);
            prop_assert_eq!((again.link, again.experiment), (resolved.link, resolved.experiment));
        }
        if let Ok(formula) = Formula::parse(&text) {
            formula.derivative(Variable::X).derivative(Variable::Y).eval(0.3, 0.7);
        }
    }

    #[test]
    fn no_bytes_make_the_file_reader_panic(bytes in vec(prop_oneof![Just(0), Just(0xfe), Just(0xff), any::<u8>()], 0..12)) {
        prop_assert!(saved_link(&bytes).err().is_none_or(|refusal| refusal.message.ends_with('.')));
    }
}
