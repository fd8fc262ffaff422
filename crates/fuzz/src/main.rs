//! Any input gets an answer or a refusal, and what is accepted prints as text that reads back the same.
#![no_main]

use experiment::{FileRole, Formula, OwnFile, Plan, Variable, holds_numbers, lessons, resolve, saved_link};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    numbers(bytes);
    if let Ok(text) = saved_link(bytes) {
        link(&text);
    }
    if let Ok(text) = str::from_utf8(bytes) {
        link(text);
        formula(text);
        lessons::read(text);
    }
});

fn link(text: &str) {
    let first = resolve(text);
    if let Some(experiment) = &first.experiment {
        let second = resolve(&first.link);
        assert_eq!((&second.link, &second.experiment), (&first.link, &first.experiment));
        assert_eq!(Plan::from_link(experiment).map(|again| again.link()).as_ref(), Ok(experiment));
    }
}

fn formula(text: &str) {
    if let Ok(formula) = Formula::parse(text) {
        assert_eq!(Formula::parse(&formula.to_string()).as_ref(), Ok(&formula));
        formula.derivative(Variable::X).eval(0.3, 0.7);
    }
}

fn numbers(bytes: &[u8]) {
    holds_numbers(bytes);
    for role in [None, Some(FileRole::Matrix), Some(FileRole::Rhs), Some(FileRole::Points)] {
        for file in OwnFile::read("a", &mut &*bytes, role).unwrap_or_default() {
            assert_eq!(OwnFile::unpack(file.name(), &file.pack()).pack(), file.pack());
        }
    }
}
