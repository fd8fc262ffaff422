//! Lessons: Markdown with TeX, links, claims that the lab checks, and homework. `docs/lesson-files.md` gives the format.
//!
//! ```
//! let text = "---\nlesson-format: 1\n---\n# Jacobi\n## A weight\nlink: n=16&smoother=jacobi&omega=4/5\n\n\
//!             The smoothing factor is [0.6](smoothing), and the run [diverges](outcome).";
//! let report = experiment::lessons::check(text);
//! let holding: Vec<bool> = report.claims.iter().map(|claim| claim.holds).collect();
//! assert_eq!(holding, [true, false]);
//! assert_eq!((report.claims[1].line, report.claims[1].found.as_str()), (8, "converges"));
//! ```

mod challenge;
mod check;
mod checker;
mod homework;
mod lesson;
mod markdown;
mod outline;
mod packed;
mod quantity;
mod read;
mod scene;
mod work;
mod written;

pub use challenge::{Attempt, GoalResult, attempt};
pub use check::{Check, ClaimVerdict, LessonReport, checks};
pub use checker::{Checker, check};
pub use homework::grade::{Grade, Grader, Mark, mark};
pub use homework::hand_in::{HandIn, HandedAnswer, HandedPlot};
pub use homework::handout::without_answers;
pub use homework::task::answer_number;
pub use lesson::{Lesson, LessonGoal, LessonQuestion, LessonRemark, LessonStep, LessonTask, TaskKind};
pub use markdown::prose::{ProseBlock, ProsePiece};
pub use markdown::reader::{blocks, pieces};
pub use markdown::tex::mathml;
pub use packed::{lesson_file, lesson_link, saved_lesson, unpack};
pub use quantity::Reports;
pub use read::{read, read_with_files};
pub use scene::step_text;
