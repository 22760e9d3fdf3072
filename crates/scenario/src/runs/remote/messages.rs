//! What the page and its workers tell each other.

use crate::runs::errors::Measurement;
use crate::runs::failure::Failure;
use crate::runs::plane::close_up::CloseUp;
use crate::runs::plane::laboratory::Laboratory;
use serde::{Deserialize, Serialize};

/// Requests that a worker may have waiting, so that it stays busy between two frames.
pub const MOST_WAITING: usize = 4;

pub type WorkerId = u32;

pub struct Message<Body> {
    pub body: Body,
    /// They are apart from the body, so that they can move without a copy.
    pub arrays: Vec<Vec<f64>>,
}

impl<Body> From<Body> for Message<Body> {
    fn from(body: Body) -> Self {
        Self { body, arrays: Vec::new() }
    }
}

#[derive(Serialize, Deserialize)]
pub enum Request {
    /// Every worker's first request, with the problem's samples.
    Open { link: String },
    /// Work on for a slice, but not past the step that reaches `until`.
    Advance { until: f64 },
    /// Find the step that holds `time`, from the level before it that comes along.
    Visit { time: f64, detail: Detail },
    /// Take this link's touches, and go on from the level that comes along. Without one, start anew.
    Retouch { link: String },
    /// Work on the truth for a slice.
    Refine,
    /// Measure the level that comes along.
    Measure(Subject),
}

/// Every request but the first gets one.
#[derive(Serialize, Deserialize)]
pub enum Reply {
    /// The first mesh is not ready. With the data on it if it has moved, and at first on a coarser one.
    Adapting {
        progress: f64,
    },
    /// With the new rows, and the newest level. Measurements need every step, which only the worker sees.
    Advanced(Option<Failure>, Box<Laboratory>),
    /// With the levels before and after the step, or none if it has not got there yet.
    Visited {
        detail: Detail,
        close_up: Option<CloseUp>,
    },
    /// All replies from here on know of the new touches.
    Retouched,
    /// With the truth's numbers once they are complete.
    Refined {
        known: bool,
    },
    Measured(Subject, Option<Measurement>),
}

/// What is wanted of a step.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Detail {
    Levels,
    /// Also a close-up of this cell, or else of the hardest.
    CloseUp(Option<usize>),
}

/// Whose level is measured, and what for.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Subject {
    pub run: WorkerId,
    pub time: f64,
    /// Whether it is one of the samples over time, and not the step on show.
    pub sample: bool,
}
