//! A link turned into a problem, a method and a view, in either dimension.

use super::dimension::{AnyProblem, Setup};
use super::method::method;
use super::naming::studied_method;
use super::sampling::Sampling;
use crate::link::{Refusal, Settings, read_hosted};
use shockmesh_solver::{Invalid, Line, Method, Part, Solver};

#[derive(Clone)]
pub struct Scenario<D: Setup = Line> {
    pub settings: Settings,
    pub problem: D::Problem,
    pub method: Method,
    /// Along x and y. A line has one row.
    pub cells: [usize; 2],
    pub view: D::View,
}

impl<D: Setup> Scenario<D> {
    pub fn read(link: &str) -> Result<Self, Refusal> {
        Self::read_with(link, None, &Sampling::default())
    }

    /// Reuses the sampled data of `earlier` if its problem is the same.
    pub fn read_with(
        link: &str,
        earlier: Option<&Self>,
        sampling: &Sampling,
    ) -> Result<Self, Refusal> {
        read_hosted(link, &|own| Self::read_own(own, earlier, sampling)).0
    }

    /// Of a link that has none of a host's keys.
    pub(super) fn read_own(
        link: &str,
        earlier: Option<&Self>,
        sampling: &Sampling,
    ) -> Result<Self, Refusal> {
        let settings = Settings::read(link)?;
        if settings.is_plane() != (D::AXES == 2) {
            return Err(Refusal::new("domain", D::WRONG_DOMAIN));
        }
        let problem = match earlier {
            Some(earlier)
                if earlier.settings.problem_signature() == settings.problem_signature() =>
            {
                earlier.problem.clone()
            }
            _ => D::problem(&settings, sampling)?,
        };
        let problem = D::touched(&settings, problem)?;
        let method = method(&settings, problem.model().fields())?;
        let cells = D::cells(&settings, &problem, &method)
            .map_err(|invalid| refusal(invalid, &settings, problem.model().variables()))?;
        let view = D::view(&settings, &problem, cells)?;
        Ok(Self { settings, problem, method, cells, view })
    }

    /// The same scenario with other keys.
    pub fn varied(&self, changes: &[(&str, Option<&str>)]) -> Result<Self, Refusal> {
        Self::read_with(&self.settings.with(changes), Some(self), &Sampling::default())
    }

    /// The same problem for an auxiliary run, which the settings no longer describe.
    pub(crate) fn remeshed(&self, method: Method, cells: [usize; 2]) -> Self {
        let mut scenario = Self { method, cells, ..self.clone() };
        scenario.method.cells = cells[0];
        scenario
    }

    /// The same with at most about so many cells, of the same shape.
    pub(crate) fn coarsened(&self, most_cells: usize) -> Self {
        let factor = (self.cell_count() as f64 / most_cells as f64).sqrt().max(1.0);
        let cells = match D::AXES {
            1 => [self.cells[0].min(most_cells), 1],
            _ => self.cells.map(|count| ((count as f64 / factor) as usize).max(4)),
        };
        self.remeshed(self.method.clone(), cells)
    }

    pub fn solver(&self) -> Solver<D> {
        D::solver(&self.problem, &self.method, self.cells)
            .expect("the method was validated on reading")
    }

    pub fn end_time(&self) -> f64 {
        self.problem.end_time()
    }

    /// The problem's own end time, which sets the pace. Touches carry a run on beyond it.
    pub fn duration(&self) -> f64 {
        self.settings.number("t")
    }

    pub fn cell_count(&self) -> usize {
        self.cells[0] * self.cells[1]
    }

    /// The problem and the method, apart from the number of cells and the limiter.
    pub fn caption(&self) -> String {
        format!("{} · {}", self.title(), studied_method(&self.settings))
    }

    /// A figure's heading, or nothing if the link leaves it out.
    pub fn headed(&self, heading: String) -> String {
        if self.has_headings() { heading } else { String::new() }
    }

    pub fn has_headings(&self) -> bool {
        self.settings.text("heading") != "off"
    }

    pub fn title(&self) -> String {
        self.settings.title()
    }
}

pub(super) fn refusal(invalid: Invalid, settings: &Settings, variables: &[&str]) -> Refusal {
    let key = match invalid.part {
        Part::Law if invalid.reason.contains("Manning") => "manning",
        Part::Gravity => "gravity",
        Part::Solid | Part::Leak | Part::Filled if settings.has("walls") => "walls",
        Part::Solid | Part::Leak | Part::Filled => "solid",
        Part::Scheme => "scheme",
        Part::Viscosity => "nu",
        Part::Flux => "flux",
        Part::Law => {
            let mut keys = settings.equation.constants.iter().map(|[key, _]| *key);
            let named = keys.clone().find(|key| invalid.reason.contains(key));
            named.or(keys.next()).unwrap_or("eq")
        }
        Part::Geometry => "geometry",
        Part::Domain => "domain",
        Part::EndTime => "t",
        Part::Boundaries => "bc",
        Part::LeftState => "left",
        Part::RightState => "right",
        Part::Position => "x0",
        Part::Function(_) if settings.has("touch") && !settings.is_plane() => "touch",
        Part::Function(index) => match variables[index] {
            "bed" => "bed",
            "h" if settings.has("init.eta") => "init.eta",
            _ if settings.has("left") => "left",
            name => &format!("init.{name}"),
        },
        Part::Cells => "n",
        Part::Cfl => "cfl",
        Part::Beta => "beta",
        Part::Monitor => "monitor",
        Part::Reconstruction => "recon",
        _ => "link",
    };
    Refusal::new(key, invalid.reason)
}
