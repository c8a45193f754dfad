//! What a lesson puts round its screen: the bar at the top, the list of what is known, and the
//! buttons that turn the screens.

pub mod header;
pub mod known;
pub mod turn;
