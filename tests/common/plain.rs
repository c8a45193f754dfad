//! A game as plain data, to and from the game file.

use num_rational::Ratio;
use serde_json::{Map, Value, json};

pub type Node = usize;
pub type Colour = usize;
pub type JointStrategy = Vec<Colour>;
pub type Payoff = Ratio<u128>;

/// A colour that a node may choose, with its bonus.
#[derive(Clone, Copy, Debug)]
pub struct Offer {
    pub colour: Colour,
    pub bonus: u64,
}

#[derive(Clone, Debug)]
pub struct Player {
    pub id: String,
    pub offers: Vec<Offer>,
    /// The colour that it starts on.
    pub strategy: Colour,
}

#[derive(Clone, Copy, Debug)]
pub struct Edge {
    pub source: Node,
    pub target: Node,
    pub weight: Payoff,
}

#[derive(Clone, Debug, Default)]
pub struct Game {
    pub colours: Vec<String>,
    pub nodes: Vec<Player>,
    pub edges: Vec<Edge>,
    /// The nodes of each cycle in order, if the game is a labelled open chain. Otherwise it is
    /// empty.
    pub cycles: Vec<Vec<Node>>,
}

impl Game {
    /// The initial joint strategy.
    pub fn start(&self) -> JointStrategy {
        self.nodes.iter().map(|node| node.strategy).collect()
    }

    /// Reads a game file as the crate writes it, and panics on any other.
    pub fn from_json(text: &str) -> Self {
        let file: Value = serde_json::from_str(text).unwrap();
        let colours = read_colours(&file);
        let nodes = items(&file["nodes"]);
        let node = |id: &Value| nodes.iter().position(|node| node["id"] == *id).unwrap();
        let edge = |edge: &Value| Edge {
            source: node(&edge["source"]),
            target: node(&edge["target"]),
            weight: read_weight(&edge["weight"]),
        };
        let cycle = |ids: &Value| items(ids).iter().map(node).collect();
        Self {
            nodes: nodes
                .iter()
                .map(|node| read_player(node, &colours))
                .collect(),
            edges: items(&file["edges"]).iter().map(edge).collect(),
            cycles: items(&file["graph"]["chain"]).iter().map(cycle).collect(),
            colours,
        }
    }

    /// The game file, before it is turned into text.
    pub fn to_value(&self) -> Value {
        let nodes: Value = self
            .nodes
            .iter()
            .map(|node| self.write_player(node))
            .collect();
        let edges: Value = self
            .edges
            .iter()
            .map(|edge| self.write_edge(edge))
            .collect();
        json!({
            "graph": {"colours": self.colours, "chain": self.write_chain()},
            "nodes": nodes,
            "edges": edges,
        })
    }

    pub fn to_json(&self) -> String {
        self.to_value().to_string()
    }

    fn write_player(&self, player: &Player) -> Value {
        let mut colours = Vec::new();
        let mut bonuses = Map::new();
        for offer in &player.offers {
            let name = &self.colours[offer.colour];
            colours.push(name);
            bonuses.insert(name.clone(), json!(offer.bonus));
        }
        json!({
            "id": player.id,
            "colours": colours,
            "strategy": self.colours[player.strategy],
            "bonuses": bonuses,
        })
    }

    fn write_edge(&self, edge: &Edge) -> Value {
        json!({
            "source": self.nodes[edge.source].id,
            "target": self.nodes[edge.target].id,
            "weight": edge.weight.to_string(),
        })
    }

    fn write_chain(&self) -> Value {
        if self.cycles.is_empty() {
            return Value::Null;
        }
        let id = |&i: &Node| self.nodes[i].id.as_str();
        let ids = |cycle: &Vec<Node>| cycle.iter().map(id).collect::<Value>();
        self.cycles.iter().map(ids).collect()
    }
}

/// The items of a list; none if the key was missing.
fn items(list: &Value) -> &[Value] {
    list.as_array().map_or(&[], Vec::as_slice)
}

/// The colours that the file lists, and then any others in the order in which nodes name them.
fn read_colours(file: &Value) -> Vec<String> {
    let listed = items(&file["graph"]["colours"]).iter();
    let of_nodes = items(&file["nodes"])
        .iter()
        .flat_map(|node| items(&node["colours"]));
    let mut colours: Vec<String> = Vec::new();
    for name in listed.chain(of_nodes) {
        if !colours.iter().any(|known| name == known) {
            colours.push(name.as_str().unwrap().into());
        }
    }
    colours
}

fn read_player(node: &Value, colours: &[String]) -> Player {
    let colour = |name: &Value| colours.iter().position(|known| name == known).unwrap();
    let offer = |name: &Value| {
        let bonus = &node["bonuses"][name.as_str().unwrap()];
        Offer {
            colour: colour(name),
            bonus: bonus.as_u64().unwrap_or(0),
        }
    };
    Player {
        id: node["id"].as_str().unwrap().into(),
        offers: items(&node["colours"]).iter().map(offer).collect(),
        strategy: colour(&node["strategy"]),
    }
}

/// Reads `2`, `0.25` or `"1/3"`. A missing weight is 1.
fn read_weight(value: &Value) -> Payoff {
    let text = match value {
        Value::Null => return 1.into(),
        Value::String(text) => text.clone(),
        number => number.to_string(),
    };
    let Some((whole, fraction)) = text.split_once('.') else {
        return text.parse().unwrap();
    };
    let numerator = format!("{whole}{fraction}").parse().unwrap();
    Ratio::new(numerator, 10u128.pow(fraction.len() as u32))
}
