//! A game as plain data, to and from the game file.

use num_rational::Ratio;
use serde_json::{Map, Value, json};

pub type Node = usize;
pub type Colour = usize;
pub type JointStrategy = Vec<Colour>;
pub type Payoff = Ratio<u128>;

#[derive(Clone, Copy, Debug)]
pub struct Offer {
    pub colour: Colour,
    pub bonus: u64,
}

#[derive(Clone, Debug)]
pub struct Player {
    pub id: String,
    pub offers: Vec<Offer>,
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
    /// The labelling of an open chain; empty if there is none.
    pub cycles: Vec<Vec<Node>>,
}

fn items(list: &Value) -> &[Value] {
    list.as_array().map_or(&[], Vec::as_slice)
}

fn weight(value: &Value) -> Payoff {
    let text = value
        .as_str()
        .map_or_else(|| value.to_string(), String::from);
    match text.split_once('.') {
        _ if value.is_null() => 1.into(),
        Some((whole, part)) => Ratio::new(
            format!("{whole}{part}").parse().unwrap(),
            10u128.pow(part.len() as u32),
        ),
        None => text.parse().unwrap(),
    }
}

impl Game {
    pub fn start(&self) -> JointStrategy {
        self.nodes.iter().map(|node| node.strategy).collect()
    }

    pub fn from_json(text: &str) -> Self {
        let file: Value = serde_json::from_str(text).unwrap();
        let nodes = items(&file["nodes"]);
        let mut colours = Vec::<String>::new();
        for name in items(&file["graph"]["colours"])
            .iter()
            .chain(nodes.iter().flat_map(|node| items(&node["colours"])))
        {
            if !colours.iter().any(|known| name == known) {
                colours.push(name.as_str().unwrap().into());
            }
        }
        let colour = |name: &Value| colours.iter().position(|known| name == known).unwrap();
        let node = |id: &Value| nodes.iter().position(|node| node["id"] == *id).unwrap();
        let player = |node: &Value| {
            let bonus = |name: &Value| {
                node["bonuses"][name.as_str().unwrap()]
                    .as_u64()
                    .unwrap_or(0)
            };
            let offers = items(&node["colours"]).iter().map(|name| Offer {
                colour: colour(name),
                bonus: bonus(name),
            });
            Player {
                id: node["id"].as_str().unwrap().into(),
                offers: offers.collect(),
                strategy: colour(&node["strategy"]),
            }
        };
        let edge = |edge: &Value| Edge {
            source: node(&edge["source"]),
            target: node(&edge["target"]),
            weight: weight(&edge["weight"]),
        };
        Self {
            nodes: nodes.iter().map(player).collect(),
            edges: items(&file["edges"]).iter().map(edge).collect(),
            cycles: items(&file["graph"]["chain"])
                .iter()
                .map(|cycle| items(cycle).iter().map(node).collect())
                .collect(),
            colours,
        }
    }

    pub fn to_value(&self) -> Value {
        let id = |i: Node| &self.nodes[i].id;
        let name = |colour: Colour| &self.colours[colour];
        let node = |node: &Player| {
            let colours: Vec<_> = node.offers.iter().map(|offer| name(offer.colour)).collect();
            let bonuses: Map<_, _> = node
                .offers
                .iter()
                .map(|offer| (name(offer.colour).clone(), json!(offer.bonus)))
                .collect();
            json!({"id": node.id, "colours": colours, "strategy": name(node.strategy), "bonuses": bonuses})
        };
        let edge = |edge: &Edge| json!({"source": id(edge.source), "target": id(edge.target), "weight": edge.weight.to_string()});
        let cycles: Vec<Vec<_>> = self
            .cycles
            .iter()
            .map(|cycle| cycle.iter().map(|&i| id(i)).collect())
            .collect();
        json!({
            "graph": {"colours": self.colours, "chain": Some(cycles).filter(|cycles| !cycles.is_empty())},
            "nodes": self.nodes.iter().map(node).collect::<Vec<_>>(),
            "edges": self.edges.iter().map(edge).collect::<Vec<_>>(),
        })
    }

    pub fn to_json(&self) -> String {
        self.to_value().to_string()
    }
}
