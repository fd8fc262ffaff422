//! The run that the page shows.

use std::cell::Cell;

use experiment::live::{Camera, Cut, Frame, Live, Overlay, Position, Reading, Reference, RunInfo};
use experiment::{Plan, Slice};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use crate::convert::{Exported, clock, typed};
use crate::files::plan_of;

thread_local! {
    /// The latest discrete solution. It outlives its run, since dragging a slider keeps the problem.
    static REFERENCE: Cell<Option<Reference>> = const { Cell::new(None) };
}

/// See [`Live`].
#[wasm_bindgen]
pub struct LiveRun(Live);

#[wasm_bindgen]
impl LiveRun {
    /// Sets up the experiment in a link.
    #[wasm_bindgen(constructor)]
    pub fn new(link: &str) -> Exported<Self> {
        let live = Live::from_plan(plan_of(link)?, REFERENCE.take(), clock)?;
        REFERENCE.set(Some(live.reference()));
        Ok(Self(live))
    }

    /// The same, if it is [instant](Plan::is_instant).
    pub fn instant(link: &str) -> Option<Self> {
        let plan = plan_of(link).ok().filter(Plan::is_instant)?;
        Live::from_plan(plan, None, clock).ok().map(Self)
    }

    /// See [`Live::info`].
    pub fn info(&self) -> Exported<Ts<RunInfo>> {
        typed(&self.0.info())
    }

    /// Whole cycles done.
    pub fn cycles(&self) -> usize {
        self.0.position().cycle
    }

    /// See [`Live::is_over`].
    #[wasm_bindgen(js_name = isOver)]
    pub fn is_over(&self) -> bool {
        self.0.is_over()
    }

    /// See [`Live::advance`].
    pub fn advance(&mut self) {
        self.0.advance();
    }

    /// See [`Live::can_reach`].
    #[wasm_bindgen(js_name = canReach)]
    pub fn can_reach(&self, target: Ts<Position>, camera: Ts<Camera>) -> Exported<bool> {
        Ok(self.0.can_reach(target.to_rust()?, camera.to_rust()?.view))
    }

    /// See [`Live::approach`].
    pub fn approach(&mut self, target: Ts<Position>, camera: Ts<Camera>) -> Exported<bool> {
        Ok(self.0.approach(target.to_rust()?, camera.to_rust()?.view))
    }

    /// See [`Live::cut`].
    pub fn cut(&mut self, cut: Ts<Cut>) -> Exported<()> {
        self.0.cut(cut.to_rust()?);
        Ok(())
    }

    /// See [`Live::frame`].
    pub fn frame(&mut self, camera: Ts<Camera>) -> Exported<Ts<Frame>> {
        typed(&self.0.frame(camera.to_rust()?))
    }

    /// See [`Live::unknowns`]: four numbers for each unknown.
    pub fn unknowns(&mut self, camera: Ts<Camera>, is_before: bool) -> Exported<Vec<f64>> {
        Ok(self.0.unknowns(camera.to_rust()?.view, is_before).into_flattened())
    }

    /// See [`Live::read`].
    pub fn read(&self, camera: Ts<Camera>, x: f64, y: f64) -> Exported<Ts<Reading>> {
        typed(&self.0.read(camera.to_rust()?.view, (x, y)))
    }
}

/// The coefficient and flow of the problem in a link. In a box, on this [`Slice`].
#[wasm_bindgen]
pub fn overlay(link: &str, normal: usize, at: f64) -> Exported<Ts<Overlay>> {
    typed(&Overlay::on_slice(&plan_of(link)?, Slice { normal, at }))
}
