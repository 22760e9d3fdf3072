//! The link format, version 1. The page, the command line and the JavaScript API all read and
//! write links here. docs/links.md is its manual.

mod keys;
mod settings;
mod text;
mod value;

pub use settings::Settings;

pub(crate) use value::monitor_weights;

use serde::Serialize;

pub const VERSION: u32 = 1;

/// Why a link was refused.
#[derive(Clone, Debug, PartialEq, Serialize, thiserror::Error)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[error("{key}: {reason}")]
pub struct Refusal {
    /// The key at fault, or "link" for the whole.
    pub key: String,
    /// The cause and the fix.
    pub reason: String,
}

impl Refusal {
    pub(crate) fn new(key: &str, reason: impl Into<String>) -> Self {
        Self { key: excerpt(key), reason: reason.into() }
    }
}

/// A user's text, short enough to quote and free of terminal control codes.
fn excerpt(text: &str) -> String {
    let visible = |c: char| if c.is_control() { '\u{fffd}' } else { c };
    let start: String = text.chars().take(60).map(visible).collect();
    if text.chars().count() > 60 { start + "…" } else { start }
}

/// The candidate that is the fewest typing mistakes away.
pub(crate) fn nearest<'a>(word: &str, candidates: impl Iterator<Item = &'a str>) -> &'a str {
    let word = excerpt(word);
    let distance = |candidate: &&str| {
        let abridged = word.len() >= 3 && candidate.starts_with(&word);
        if abridged { 1 } else { strsim::osa_distance(&word, candidate) }
    };
    candidates.min_by_key(distance).unwrap_or_default()
}
