//! Tables of grades and μ.

mod headings;
mod marks;
mod paper;
mod position;
mod row;
mod table;

pub use headings::CycleHeadings;
pub use marks::{Legend, Marks};
pub use paper::{PaperRun, mu_cells};
pub use position::TablePosition;
pub use row::Columns;
pub use table::GradeTable;
