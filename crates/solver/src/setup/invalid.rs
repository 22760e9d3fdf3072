//! Why a problem or a method is refused.

/// The part of a problem or method that is at fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Part {
    Law,
    Domain,
    EndTime,
    Boundaries,
    LeftState,
    RightState,
    Position,
    /// The function for the variable with this index.
    Function(usize),
    Cells,
    Cfl,
    Beta,
    Monitor,
    Reconstruction,
    Geometry,
    #[doc(hidden)]
    Gravity,
    #[doc(hidden)]
    Scheme,
    /// A solid that the mesh cannot see.
    #[doc(hidden)]
    Solid,
    /// One that leaves no room for the fluid, or that the law cannot have.
    #[doc(hidden)]
    Filled,
    #[doc(hidden)]
    Viscosity,
    Flux,
    /// A solid that is too thin in one place.
    #[doc(hidden)]
    Leak,
}

/// Why a problem or method was refused.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{reason}")]
#[non_exhaustive]
pub struct Invalid {
    /// What is at fault.
    pub part: Part,
    /// The cause, in words.
    pub reason: String,
}

pub(crate) fn require(
    holds: bool,
    part: Part,
    reason: impl FnOnce() -> String,
) -> Result<(), Invalid> {
    if holds { Ok(()) } else { Err(Invalid { part, reason: reason() }) }
}
