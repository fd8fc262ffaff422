//! `multigrid-lab`: a link in, a report out.
// These macros panic if their stream cannot be written.
#![deny(clippy::print_stdout, clippy::print_stderr)]

mod files;
mod input;
mod lesson;
mod output;
mod progress;

use std::ffi::OsString;
use std::fs;
use std::io::{self, ErrorKind, IsTerminal};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Instant;

use clap::Parser;
use experiment::{Command, MatrixMarket, Plan, Refusal};
use input::Input;
use output::{print, tell};
use progress::Progress;

const EXAMPLES: &str = "\
Examples (quote a link, as the shell acts on & and #):
  multigrid-lab solve 'n=256&solution=exp(y+sin(x))&guess=zero'
  multigrid-lab measure 'smoother=jacobi&omega=4/5'
  multigrid-lab predict report.json
  multigrid-lab diagnose 'problem=helmholtz&shift=-200'
  multigrid-lab search 'n=64&problem=anisotropic&eps=0.001'
  multigrid-lab lesson week-9.md
  multigrid-lab grade sheet-3.md handed-in/*.json > marks.csv
  multigrid-lab matrix 'n=32&problem=jumps' > operator.mtx
  multigrid-lab replay 'n=8&cycle=W' --out cycle
  multigrid-lab solve 'smoother=symmetric&krylov=cg' --matrix A.mtx --rhs b.mtx

The exit status is 0 for a report, even of divergence, 2 for a refusal or a lesson with a fault,
and 1 if the output cannot be written.";

/// Runs an experiment of Multigrid Lab, and prints its report as JSON.
#[derive(Parser)]
#[command(name = "multigrid-lab", version, after_help = EXAMPLES)]
enum Arguments {
    /// Solves the problem: the outcome, each cycle's residual, the work and the error.
    Solve(Input),
    /// Measures the convergence factor, and the cycle's spectral radius.
    Measure(Input),
    /// Predicts the convergence factors by local Fourier analysis.
    Predict(Input),
    /// Finds why a run is slow or fails, and runs changes that cure it.
    Diagnose(Input),
    /// Finds the methods that reach the tolerance with the least work.
    Search(Input),
    /// Checks a lesson: its format, its claims and its challenges.
    Lesson {
        #[command(flatten)]
        input: Input,
        /// Prints the lesson without the answers to its tasks, in place of the report.
        #[arg(long)]
        without_answers: bool,
    },
    /// Grades hand-in files, runs their experiments again, and prints one row of CSV for each file.
    Grade {
        /// The homework sheet with its answers: a lesson file, or a link or saved page that holds one.
        lesson: OsString,
        /// The files that “Hand in” has saved.
        #[arg(required = true, value_name = "FILE")]
        files: Vec<PathBuf>,
    },
    /// Prints the finest operator in the Matrix Market format.
    Matrix(Input),
    /// Writes each level's matrices, the vectors of one cycle, and a SciPy script that replays it.
    Replay {
        #[command(flatten)]
        input: Input,
        /// The folder to write to. It must be new or empty.
        #[arg(long, value_name = "FOLDER")]
        out: PathBuf,
    },
    /// Prints a petsc4py script with the same problem and the nearest method.
    Petsc(Input),
}

fn main() -> ExitCode {
    let printed = match Arguments::try_parse() {
        Ok(arguments) => run(arguments),
        Err(mistake) if mistake.use_stderr() => mistake.exit(),
        Err(help) => Ok(help.print()),
    };
    match printed {
        Err(refusal) => {
            tell(format_args!("error: {refusal}"));
            ExitCode::from(2)
        }
        // A reader such as `head` may stop early.
        Ok(Err(error)) if error.kind() != ErrorKind::BrokenPipe => {
            tell(format_args!("error: The output cannot be written: {error}."));
            ExitCode::FAILURE
        }
        Ok(_) => ExitCode::SUCCESS,
    }
}

fn run(arguments: Arguments) -> Result<io::Result<()>, Refusal> {
    match arguments {
        Arguments::Solve(input) => print_report(Command::Solve, "solve", &input),
        Arguments::Measure(input) => print_report(Command::Measure, "measure", &input),
        Arguments::Predict(input) => print_report(Command::Predict, "predict", &input),
        Arguments::Diagnose(input) => print_report(Command::Diagnose, "diagnose", &input),
        Arguments::Search(input) => print_report(Command::Search, "search", &input),
        Arguments::Lesson { input, without_answers: false } => lesson::check(&input),
        Arguments::Lesson { input, without_answers: true } => lesson::print_without_answers(&input),
        Arguments::Grade { lesson, files } => lesson::grade(&lesson, &files),
        Arguments::Matrix(input) => print_matrix(&plan(&input)?),
        Arguments::Replay { input, out } => write_folder(&out, experiment::replay_files(&plan(&input)?)?),
        Arguments::Petsc(input) => Ok(print([experiment::petsc_script(&plan(&input)?)?])),
    }
}

fn print_report(command: Command, label: &'static str, input: &Input) -> Result<io::Result<()>, Refusal> {
    let start = Instant::now();
    let (link, mut progress) = (input.link()?, Progress::new(label));
    let clock = || start.elapsed().as_secs_f64();
    let report = experiment::report_with_progress(command, &link, clock, move |done| progress.show(done))?;
    let json = serde_json::to_string_pretty(&report).map_err(io::Error::from);
    Ok(json.and_then(|json| print([json + "\n"])))
}

/// For an output that has no place for warnings.
fn plan(input: &Input) -> Result<Plan, Refusal> {
    let link = input.link()?;
    let plan = link.plan()?;
    link.warnings().iter().for_each(|warning| tell(format_args!("warning: {}", warning.message)));
    Ok(plan)
}

fn print_matrix(plan: &Plan) -> Result<io::Result<()>, Refusal> {
    // On a terminal the rows themselves show the progress.
    let mut progress = (!io::stdout().is_terminal()).then(|| Progress::new("matrix"));
    let parts = MatrixMarket::from_plan(plan)?;
    let count = parts.len() as f64;
    Ok(print(parts.zip(0..).map(|(part, done)| {
        progress.iter_mut().for_each(|progress| progress.show(f64::from(done) / count));
        part
    })))
}

fn write_folder(folder: &Path, files: Vec<(String, String)>) -> Result<io::Result<()>, Refusal> {
    if folder.read_dir().is_ok_and(|mut entries| entries.next().is_some()) {
        return Err(Refusal::general(format!(
            "“{}” holds files already. Name a new or empty folder.",
            folder.display()
        )));
    }
    let write = |()| files.into_iter().try_for_each(|(name, text)| fs::write(folder.join(name), text));
    Ok(fs::create_dir_all(folder.join("steps")).and_then(write))
}
