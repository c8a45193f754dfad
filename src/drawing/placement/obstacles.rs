//! What a label should keep off, and what it costs to cover some of it.

use crate::drawing::geometry::Rect;
use crate::game::Point;

#[derive(Clone, Copy)]
struct Obstacle {
    rect: Rect,
    /// The cost of covering a square unit of it.
    price: f64,
}

/// The rectangles that are taken. They may overlap.
#[derive(Default)]
pub struct Obstacles(Vec<Obstacle>);

impl Obstacles {
    /// `price` is the cost of covering a square unit of the rectangle.
    pub fn add(&mut self, rect: Rect, price: f64) {
        self.0.push(Obstacle { rect, price });
    }

    /// The cost of putting something here.
    pub fn cost(&self, rect: Rect) -> f64 {
        self.0
            .iter()
            .filter(|obstacle| obstacle.rect.meets(rect))
            .map(|obstacle| obstacle.rect.overlap(rect) * obstacle.price)
            .sum()
    }

    /// The obstacles that the label of a node with this centre could reach, shifted so that the
    /// node is at the origin.
    pub fn near(&self, centre: Point) -> Self {
        const REACH: f64 = 260.0;
        let vicinity = Rect::default().grown(REACH);
        let near = self
            .0
            .iter()
            .map(|&Obstacle { rect, price }| Obstacle {
                rect: rect.shifted(centre * -1.0),
                price,
            })
            .filter(|obstacle| obstacle.rect.meets(vicinity));
        Self(near.collect())
    }

    /// Removes the obstacles that are centred on the origin. After [`Self::near`], that is the node
    /// itself.
    pub fn remove_central(&mut self) {
        const TOLERANCE: f64 = 1.0;
        self.0
            .retain(|obstacle| obstacle.rect.centre().length() > TOLERANCE);
    }
}

/// The first of the options that cost least. There must be at least one.
pub fn cheapest<T: Copy>(options: impl IntoIterator<Item = T>, cost: impl Fn(T) -> f64) -> T {
    let (option, _) = options
        .into_iter()
        .map(|option| (option, cost(option)))
        .min_by(|(_, a), (_, b)| a.total_cmp(b))
        .expect("at least one option");
    option
}
