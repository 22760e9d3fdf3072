//! A progress bar on standard error. It appears only on a terminal, and only for long work.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::time::{Duration, Instant};

const TICKS: f64 = 1000.0;
const PATIENCE: Duration = Duration::from_millis(400);

pub struct Progress {
    start: Instant,
    bar: Option<ProgressBar>,
}

impl Progress {
    pub fn new() -> Self {
        Self { start: Instant::now(), bar: None }
    }

    pub fn show(&mut self, share: f64) {
        if self.start.elapsed() > PATIENCE {
            let bar = self.bar.get_or_insert_with(|| {
                let style = ProgressStyle::with_template("{bar:40} {percent:>3}%  {eta} left");
                ProgressBar::new(TICKS as u64)
                    .with_style(style.expect("the template is valid"))
                    .with_finish(ProgressFinish::AndClear)
            });
            bar.set_position((share * TICKS) as u64);
        }
    }
}
