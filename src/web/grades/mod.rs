//! Tables of a run of Algorithm 1. A row holds the [grades](crate::paths::open_chain::Grade) of the
//! chain's cycles after one iteration, and [μ](crate::paths::open_chain::Mu), the measure of
//! progress that is computed from them.

mod headings;
mod marks;
mod paper;
mod position;
mod row;
mod table;

pub use headings::CycleHeadings;
pub use marks::{Legend, Marks, Trend};
pub use paper::{PaperRun, mu_cells};
pub use position::TablePosition;
pub use row::Columns;
pub use table::GradeTable;
