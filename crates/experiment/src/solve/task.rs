//! Long computations that run in slices, so that a caller can show progress and cancel.
//!
//! Each is written as a plain `async` function that awaits [`Pace::reach`] now and then. The
//! compiler turns it into the state machine; there is no executor and nothing waits.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

/// A computation that advances a few milliseconds at a time. Drop it to cancel.
pub struct Task<T> {
    work: Option<Pin<Box<dyn Future<Output = T>>>>,
    progress: Rc<Cell<f64>>,
}

impl<T: 'static> Task<T> {
    pub(crate) fn new<Work: Future<Output = T> + 'static>(start: impl FnOnce(Pace) -> Work) -> Self {
        let progress = Rc::new(Cell::new(0.0));
        let pace = Pace { progress: Rc::clone(&progress), start: 0.0, width: 1.0 };
        Self { work: Some(Box::pin(start(pace))), progress }
    }

    /// Does one slice of the work. The last slice returns the result, and any later call nothing.
    pub fn advance(&mut self) -> Option<T> {
        let Poll::Ready(result) = self.work.as_mut()?.as_mut().poll(&mut Context::from_waker(Waker::noop()))
        else {
            return None;
        };
        self.work = None;
        self.progress.set(1.0);
        Some(result)
    }

    /// The part of the work that is done, from 0 to 1.
    pub fn progress(&self) -> f64 {
        self.progress.get()
    }

    /// Does all the work that is left.
    ///
    /// # Panics
    ///
    /// If [`Task::advance`] has returned the result already.
    pub fn finish(self) -> T {
        self.finish_watched(|_| ())
    }

    /// Does all the work that is left, and tells `progress` after each slice what share of it is done.
    pub(crate) fn finish_watched(mut self, mut progress: impl FnMut(f64)) -> T {
        assert!(self.work.is_some(), "the task has finished already");
        loop {
            if let Some(result) = self.advance() {
                return result;
            }
            progress(self.progress());
        }
    }

    /// The same work, with its result passed through `convert`.
    pub fn map<U>(self, convert: impl FnOnce(T) -> U + 'static) -> Task<U> {
        let work =
            self.work.map(|work| Box::pin(async { convert(work.await) }) as Pin<Box<dyn Future<Output = U>>>);
        Task { work, progress: self.progress }
    }
}

/// A stretch of a task's progress bar.
pub(crate) struct Pace {
    progress: Rc<Cell<f64>>,
    start: f64,
    width: f64,
}

impl Pace {
    /// The stretch between two fractions of this one.
    pub fn between(&self, from: f64, to: f64) -> Self {
        Self {
            progress: Rc::clone(&self.progress),
            start: self.start + from * self.width,
            width: (to - from) * self.width,
        }
    }

    /// Stretch number `index` of `count` equal ones.
    pub fn part(&self, index: usize, count: usize) -> Self {
        self.between(index as f64 / count as f64, (index + 1) as f64 / count as f64)
    }

    /// Reports that `fraction` of this stretch is done, and ends the slice.
    pub async fn reach(&self, fraction: f64) {
        self.progress.set(self.progress.get().max(self.start + fraction * self.width));
        let mut has_paused = false;
        poll_fn(|_| if std::mem::replace(&mut has_paused, true) { Poll::Ready(()) } else { Poll::Pending })
            .await;
    }

    /// Runs another task within this stretch.
    pub async fn follow<T: 'static>(&self, mut task: Task<T>) -> T {
        loop {
            match task.advance() {
                Some(result) => return result,
                None => self.reach(task.progress()).await,
            }
        }
    }

    /// Collects an iterator whose items take time, `per_slice` of them in a slice.
    pub async fn collect<Item>(
        &self,
        items: impl ExactSizeIterator<Item = Item>,
        per_slice: usize,
    ) -> Vec<Item> {
        let count = items.len();
        let mut collected = Vec::with_capacity(count);
        for item in items {
            collected.push(item);
            if collected.len().is_multiple_of(per_slice) {
                self.reach(collected.len() as f64 / count as f64).await;
            }
        }
        collected
    }
}
