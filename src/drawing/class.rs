//! The classes that a [`Pen`](super::pen::Pen) gives to what it draws. In SVG each is a CSS class,
//! by which the page restyles the element. In TikZ it is part of the name of a style.

/// Ordinary text.
pub const NAME: &str = "name";
/// Text of lesser importance, such as the name of a node.
pub const FAINT: &str = "faint";
/// Text in bold, such as a weight.
pub const STRONG: &str = "strong";
/// The grade of a cycle, and other text in the same style.
pub const GRADE: &str = "grade";
/// The pill behind a short note on a component or an edge.
pub const TAG: &str = "tag";

/// The circle of a node.
pub const DISC: &str = "disc";
/// The blank band under a node's ring.
pub const BACKING: &str = "backing";
/// An arc of a node's ring, for one of the colours that the node may take.
pub const OFFER: &str = "offer";
/// What lies under an arc whose colour would vanish on a white or a black page.
pub const OFFER_OUTLINE: &str = "offer outline";
/// The plain ring of a node that may take very many colours.
pub const MANY_OFFERS: &str = "many outline";
/// A small circle that stands for a colour.
pub const CHIP: &str = "chip";
/// The thin line round a colour that would vanish on a white or a black page.
pub const OUTLINE: &str = "outline";
/// The pill round a bonus.
pub const BONUS: &str = "bonus";
/// An edge that is drawn strongly. In a game, its two ends have the same colour.
pub const PAYING_EDGE: &str = "pays";
/// Any other edge.
pub const IDLE_EDGE: &str = "idle";
/// The pill behind the weight of an edge.
pub const WEIGHT: &str = "weight";
/// The shading inside a cycle of a chain.
pub const TINT: &str = "tint";

/// The stronger shading of a cycle that is being repaired or explained.
pub const CURRENT_CYCLE: &str = "current";
/// The halo behind a node that is being explained.
pub const HALO: &str = "lit";
/// The ring round a node that has just moved, or round the current vertex of an improvement graph.
pub const MOVER: &str = "mover";
/// The highlight under an edge along which a node has just copied a colour.
pub const COPIED_EDGE: &str = "copied";
/// The band behind a strongly connected component.
pub const COMPONENT: &str = "component";
/// The band behind the component in which a node has just moved.
pub const CURRENT_COMPONENT: &str = "component active";

/// The vertical line after the cycles that Algorithm 1 is done with.
pub const WALL: &str = "wall";
/// The bracket over the prefix of a chain.
pub const BRACKET: &str = "bracket";
/// The band behind the prefix in a row of the table of grades.
pub const PREFIX: &str = "prefix";
/// The ring round the component that made the progress measure μ rise.
pub const MU_ROSE: &str = "rose";
/// The ring round the component that made μ fall.
pub const MU_FELL: &str = "fell";

/// Whether text of this class is set in bold.
pub fn is_bold(class: &str) -> bool {
    let bold = ["letter", "payoff", GRADE, STRONG];
    bold.iter().any(|prefix| class.starts_with(prefix))
}
