//! Fourier analysis, measurements, diagnoses and the paper's tables.

use experiment::paper::{self, PaperTable};
use experiment::predict::{self, Estimate, FrequencySlice, Place, Prediction, SymbolCurves, Task};
use experiment::{DiagnoseReport, MeasureReport, Refusal, planned};
use serde::Serialize;
use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::convert::{Exported, typed};
use crate::files::plan_of;

#[wasm_bindgen(typescript_custom_section)]
const WORK_ON: &str = "export type WorkOn<Result> = Omit<Work, 'result'> & { result(): Result };";

/// A computation that the page advances slice by slice.
#[wasm_bindgen]
pub struct Work {
    task: Task<Exported<JsValue>>,
    result: JsValue,
}

#[wasm_bindgen]
impl Work {
    /// Does one slice, and says whether it was the last.
    pub fn advance(&mut self) -> Exported<bool> {
        let Some(result) = self.task.advance() else { return Ok(false) };
        self.result = result?;
        Ok(true)
    }

    /// The part that is done, from 0 to 1.
    pub fn progress(&self) -> f64 {
        self.task.progress()
    }

    /// The result, once there is one.
    #[wasm_bindgen(unchecked_return_type = "unknown")]
    pub fn result(&self) -> JsValue {
        self.result.clone()
    }
}

impl Work {
    pub(crate) fn on<T: Serialize + 'static>(task: Task<Result<T, Refusal>>) -> Exported<Self> {
        let unconvertible = |error: serde_wasm_bindgen::Error| Refusal::general(error.to_string());
        let task = task.map(move |result| Ok(serde_wasm_bindgen::to_value(&result?).map_err(unconvertible)?));
        Ok(Self { task, result: JsValue::UNDEFINED })
    }
}

/// The prediction, or a rough one that keeps up with a slider.
#[wasm_bindgen(js_name = startPrediction, unchecked_return_type = "WorkOn<Prediction>")]
pub fn start_prediction(link: &str, rough: bool) -> Exported<Work> {
    let start = if rough { Prediction::preview_from_plan } else { Prediction::from_plan };
    Work::on(start(&plan_of(link)?))
}

/// One factor alone.
#[wasm_bindgen(js_name = startEstimate, unchecked_return_type = "WorkOn<Peak | undefined>")]
pub fn start_estimate(link: &str, estimate: Ts<Estimate>) -> Exported<Work> {
    Work::on(planned::estimate(&plan_of(link)?, estimate.to_rust()?))
}

/// The measured factor and the spectral radius.
#[wasm_bindgen(js_name = startMeasurement, unchecked_return_type = "WorkOn<MeasureReport>")]
pub fn start_measurement(link: &str) -> Exported<Work> {
    Work::on(MeasureReport::start(&plan_of(link)?))
}

/// The cause of a slow or failing run, and its cures if they are asked for.
#[wasm_bindgen(js_name = startDiagnosis, unchecked_return_type = "WorkOn<DiagnoseReport>")]
pub fn start_diagnosis(link: &str, with_cures: bool) -> Exported<Work> {
    Work::on(DiagnoseReport::start(&plan_of(link)?, with_cures))
}

/// See [`predict::compare`].
#[wasm_bindgen(js_name = compareFactors)]
pub fn compare_factors(measured: f64, predicted: f64, grids: usize, caveat: Option<String>) -> String {
    predict::compare(measured, predicted, grids, caveat.as_deref())
}

/// A factor as a function of frequency.
#[wasm_bindgen(js_name = startFactorMap, unchecked_return_type = "WorkOn<FactorMap>")]
pub fn start_factor_map(
    link: &str,
    estimate: Ts<Estimate>,
    place: Ts<Place>,
    slice: Ts<FrequencySlice>,
) -> Exported<Work> {
    Work::on(planned::factor_map(&plan_of(link)?, estimate.to_rust()?, place.to_rust()?, slice.to_rust()?))
}

/// The eigenvalues and their ellipse.
#[wasm_bindgen(js_name = startSpectrum, unchecked_return_type = "WorkOn<CycleSpectrum>")]
pub fn start_spectrum(link: &str, place: Ts<Place>) -> Exported<Work> {
    Work::on(planned::spectrum(&plan_of(link)?, place.to_rust()?))
}

/// The factors against ω.
#[wasm_bindgen(js_name = startOmegaCurves, unchecked_return_type = "WorkOn<OmegaCurve[]>")]
pub fn start_omega_curves(link: &str) -> Exported<Work> {
    Work::on(planned::omega_curves(&plan_of(link)?).map(Ok))
}

/// The ω that makes a factor least.
#[wasm_bindgen(js_name = startBestOmega, unchecked_return_type = "WorkOn<BestOmega | undefined>")]
pub fn start_best_omega(link: &str, estimate: Ts<Estimate>) -> Exported<Work> {
    Work::on(planned::best_omega(&plan_of(link)?, estimate.to_rust()?).map(Ok))
}

/// The fine and coarse symbols along the ray at `direction` and `elevation` degrees.
#[wasm_bindgen(js_name = symbolCurves)]
pub fn symbol_curves(
    link: &str,
    place: Ts<Place>,
    direction: f64,
    elevation: f64,
) -> Exported<Ts<SymbolCurves>> {
    typed(&planned::symbols(&plan_of(link)?, place.to_rust()?, direction, elevation)?)
}

/// The `guess` that starts the solver from the mode (θx, θy, θz).
#[wasm_bindgen(js_name = modeGuess)]
pub fn mode_guess(link: &str, x: f64, y: f64, z: f64) -> Exported<String> {
    Ok(planned::mode_guess(&plan_of(link)?, [x, y, z]))
}

/// The three-grid factor, for the benchmark.
#[wasm_bindgen(js_name = threeGridFactor)]
pub fn three_grid_factor(link: &str) -> Exported<f64> {
    let peak = planned::estimate(&plan_of(link)?, Estimate::ThreeGrid).finish()?;
    Ok(peak.map_or(f64::NAN, |peak| peak.value))
}

/// The same by a full Schur decomposition of every block: the benchmark's baseline.
#[wasm_bindgen(js_name = threeGridFactorPlain)]
pub fn three_grid_factor_plain(link: &str) -> Exported<f64> {
    Ok(planned::estimate_plain(&plan_of(link)?, Estimate::ThreeGrid)?.unwrap_or(f64::NAN))
}

/// The paper's tables, with the published figures.
#[wasm_bindgen(js_name = paperTables)]
pub fn paper_tables() -> Exported<Vec<Ts<PaperTable>>> {
    paper::tables().iter().map(typed).collect()
}

/// The lab's own figure for the cell with this index.
#[wasm_bindgen(js_name = startPaperCell, unchecked_return_type = "WorkOn<Recomputed>")]
pub fn start_paper_cell(index: usize) -> Exported<Work> {
    let row = paper::figures()
        .get(index)
        .copied()
        .ok_or_else(|| Refusal::general("The paper has no such figure."))?;
    Work::on(row.recompute()?)
}
