//! What a check of a program's history says.

use serde::Serialize;

use super::fit::{Comparison, DIGITS_OF_AN_ASSUMPTION, Fit};
use super::log::OwnHistory;
use super::mistakes::{Change, Mistake};
use crate::model::factor::{beats, figure, significant};
use crate::model::plan::Plan;
use crate::text::spelling::{all_of, either};

/// How a program's history compares with the lab's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum CodeAgreement {
    /// The program's cycle is the lab's, though it may print another norm.
    Agrees,
    /// It differs, and a usual mistake reproduces it.
    Explained,
    /// It differs, and none of the usual mistakes reproduces it.
    Unexplained,
    /// It differs, but it has too few digits to name a mistake, or the program cannot have the lab's guess.
    Undecided,
}

/// A way in which a program differs from the lab.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Difference {
    /// The difference, as a short sentence.
    pub title: String,
    /// What to check in the program, in whole sentences.
    pub advice: String,
    /// The experiment that has this difference too, if a link can express it.
    pub link: Option<String>,
}

/// The verdict on a program's history.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CodeCheck {
    /// The verdict in a word.
    pub agreement: CodeAgreement,
    /// The verdict in one short sentence.
    pub headline: String,
    /// The evidence, in whole sentences.
    pub message: String,
    /// The mistakes that each reproduce the history.
    pub mistakes: Vec<Difference>,
    /// How the printed norms differ from the lab's, apart from any mistake in the cycle.
    pub remarks: Vec<Difference>,
    /// The lab's residual norms for the cycles of the history.
    pub residuals: Vec<f64>,
}

impl CodeCheck {
    fn new(
        agreement: CodeAgreement,
        headline: &str,
        message: String,
        history: &OwnHistory,
        own: &Comparison,
        fit: Option<&Fit>,
    ) -> Self {
        let skipped = usize::from(fit.is_some_and(|fit| fit.lacks_initial));
        Self {
            agreement,
            headline: headline.into(),
            message,
            mistakes: Vec::new(),
            remarks: fit.map_or(Vec::new(), remarks),
            residuals: own.residuals.iter().skip(skipped).take(history.norms.len()).copied().collect(),
        }
    }

    /// For a history that the lab's `own` run reproduces.
    pub(super) fn agreeing(history: &OwnHistory, own: &Comparison, fit: &Fit) -> Self {
        let headline = if fit.printed.is_some() {
            "Your cycle agrees with the lab's, but you print another norm."
        } else {
            "Your history agrees with the lab's."
        };
        let doubt = if is_rough(history) {
            " So few digits could hide a small mistake: print more of them."
        } else {
            ""
        };
        let message = format!(
            "The {} norms match to the digits that you gave, as far as round-off allows.{doubt}",
            history.compared()
        );
        Self::new(CodeAgreement::Agrees, headline, message, history, own, Some(fit))
    }

    /// For a history that each of some mistakes reproduces. There is at least one.
    pub(super) fn explained(history: &OwnHistory, own: &Comparison, found: &[(&Mistake, Fit)]) -> Self {
        let mistakes: Vec<Difference> =
            found.chunk_by(|a, b| a.0.title == b.0.title).map(difference).collect();
        let message = match mistakes.len() {
            1 => {
                "The lab has run its cycle with this mistake, and got your norms to the digits that you gave."
            }
            _ => {
                "The lab has run its cycle with each of these mistakes. They all give your norms, so the history cannot tell them apart."
            }
        };
        let headline = if mistakes.len() == 1 {
            "Your history differs, and one mistake reproduces it."
        } else {
            "Your history differs, and several mistakes reproduce it."
        };
        Self {
            mistakes,
            ..Self::new(CodeAgreement::Explained, headline, message.into(), history, own, Some(&found[0].1))
        }
    }

    /// For a history that no mistake reproduces.
    pub(super) fn unexplained(history: &OwnHistory, own: &Comparison) -> Self {
        let mut message = String::new();
        if !own.starts_alike {
            message = format!(
                "Your first norm is {} and the lab's is {}, which no usual norm explains. So check n, the right-hand side, the \
                 boundary values and the guess first. ",
                significant(history.norms[0], 4),
                significant(own.residuals[0], 4)
            );
        }
        if let Some(cycle) = own.departure.filter(|&cycle| cycle < own.trusted.min(history.norms.len())) {
            let [yours, labs] =
                [&history.norms, &own.residuals].map(|norms| significant(norms[cycle] / norms[cycle - 1], 4));
            message +=
                &format!("Your cycle {cycle} multiplies the residual by {yours}, and the lab's by {labs}. ");
        }
        if is_rough(history) {
            message += "Print at least three cycles, with four digits or more.";
            return Self::new(
                CodeAgreement::Undecided,
                "Your history differs, but it has too few digits to name a mistake.",
                message,
                history,
                own,
                None,
            );
        }
        message += "The lab tries one mistake at a time, so your program may have two, or one that is not on its list.";
        Self::new(
            CodeAgreement::Unexplained,
            "Your history differs, and none of the usual mistakes reproduces it.",
            message,
            history,
            own,
            None,
        )
    }

    /// For a history that has started from another guess, so that only its rate says something.
    pub(super) fn by_rates(history: &OwnHistory, own: &Comparison) -> Self {
        let last = (1..own.trusted.min(history.compared())).rfind(|&cycle| history.digits(cycle) > 0.5);
        let rates = last.map(|last| {
            let first = last.saturating_sub(3);
            [&history.norms, &own.residuals]
                .map(|norms| libm::pow(norms[last] / norms[first], 1.0 / (last - first) as f64))
        });
        let headline = match rates {
            Some([yours, labs]) if beats(labs, yours) => "Your cycle converges more slowly than the lab's.",
            Some([yours, labs]) if beats(yours, labs) => "Your cycle converges faster than the lab's.",
            Some(_) => "Your cycle gains about as many digits as the lab's.",
            None => "Your history differs from the lab's.",
        };
        let figures = rates.map_or(String::new(), |[yours, labs]| {
            format!(
                "Over the last cycles your rate is {}, and the lab's is {}. ",
                figure(yours),
                figure(labs)
            )
        });
        let message = format!(
            "{figures}Your program has another guess, so the norms themselves cannot be compared, and no mistake can be named."
        );
        Self::new(CodeAgreement::Undecided, headline, message, history, own, None)
    }
}

/// Whether a history has too few digits to tell a mistake from chance.
fn is_rough(history: &OwnHistory) -> bool {
    let digits = (0..history.compared()).map(|cycle| history.digits(cycle));
    digits.clone().sum::<f64>() - digits.fold(0.0, f64::max) < DIGITS_OF_AN_ASSUMPTION
}

fn remarks(fit: &Fit) -> Vec<Difference> {
    let remark = |title: &str, advice: String| Difference { title: title.into(), advice, link: None };
    let norm = fit.printed.as_ref().map(|printed| {
        remark("You print another norm.", format!("Your program prints {printed}. The lab prints the residual's discrete L² norm, the root of hᵈ Σ r²."))
    });
    let start = fit.lacks_initial.then(|| {
        remark(
            "Your history starts after the first cycle.",
            "The lab's first norm is that of the initial guess, so its list is one longer.".into(),
        )
    });
    norm.into_iter().chain(start).collect()
}

/// The difference for one mistake. A missed row may fit on several sides.
fn difference(variants: &[(&Mistake, Fit)]) -> Difference {
    const SIDES: [&str; 6] = ["west", "east", "south", "north", "bottom", "top"];
    let Mistake { title, advice, change } = variants[0].0;
    let places = either(variants.iter().filter_map(|(mistake, _)| {
        let Change::MissedRow(_, sides) = &mistake.change else { return None };
        let names = all_of(sides.iter().map(|&side| SIDES[side].into()));
        Some(format!("the {names} side{}", if sides.len() > 1 { "s" } else { "" }))
    }));
    let advice =
        if places.is_empty() { (*advice).into() } else { format!("It misses those on {places}. {advice}") };
    let link = match change {
        Change::Settings(plan) => plan.validate().is_ok().then(|| Plan::link(plan)),
        _ => None,
    };
    Difference { title: title.clone(), advice, link }
}
