//! What a result depends on, and a result together with the request that it answers.

use std::ops::Deref;
use std::sync::Arc;

use super::job::Runner;
use crate::base::progress::Progress;
use crate::study::settings::State;
use crate::study::{Files, Study};

/// What requests are made from, and what curves are evaluated for.
#[derive(Clone, Copy)]
pub struct Inputs<'a> {
    pub state: &'a State,
    pub files: &'a Files,
    /// The period at which records are read: the cursor's, or the one under the pointer.
    pub reading_s: f64,
    /// Formulas and the uniform hazard are to be exact at these periods, besides the cursor's.
    pub exact_periods_s: &'a [f64],
}

impl<'a> Inputs<'a> {
    pub fn new(state: &'a State, files: &'a Files) -> Self {
        Self { state, files, reading_s: state.display.cursor_s, exact_periods_s: &[] }
    }
}

impl Study {
    pub fn inputs(&self) -> Inputs<'_> {
        Inputs::new(&self.state, &self.files)
    }
}

/// All that one result depends on. The result is out of date exactly when the study makes a different request.
pub trait Request: Clone + PartialEq + Send + Sync + 'static {
    /// What the page calls the work, beside its progress bar.
    const TITLE: &'static str;
    /// Whether the last answer may stay on show until the next arrives.
    const SHOWS_LAST_ANSWER: bool = true;

    /// The default stands for no answer.
    type Answer: Default + Send + Sync;

    /// `last` is the answer to the request before this one, of which parts may be used again.
    async fn answer(self, last: &Self::Answer, runner: &impl Runner, progress: &Progress) -> Self::Answer;
}

/// An answer, and the request that it answers. There is no request while nothing is wanted or computed.
pub struct Answered<R: Request> {
    request: Option<R>,
    answer: Arc<R::Answer>,
}

impl<R: Request> Answered<R> {
    pub fn new(request: R, answer: R::Answer) -> Self {
        Self { request: Some(request), answer: Arc::new(answer) }
    }

    pub fn request(&self) -> Option<&R> {
        self.request.as_ref()
    }

    /// Answers another request.
    pub async fn followed_by(&self, request: R, runner: &impl Runner, progress: &Progress) -> Self {
        let answer = request.clone().answer(&self.answer, runner, progress).await;
        Self::new(request, answer)
    }
}

impl<R: Request> Clone for Answered<R> {
    fn clone(&self) -> Self {
        Self { request: self.request.clone(), answer: self.answer.clone() }
    }
}

impl<R: Request> Default for Answered<R> {
    fn default() -> Self {
        Self { request: None, answer: Arc::default() }
    }
}

impl<R: Request> Deref for Answered<R> {
    type Target = R::Answer;

    fn deref(&self) -> &R::Answer {
        &self.answer
    }
}
