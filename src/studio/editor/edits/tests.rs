//! The edits on their own, without a studio.

use super::*;
use crate::families::{Family, Recipe};
use crate::paths::open_chain::grade;
use crate::random::Random;
use crate::shape::near_chain::NearChain;
use crate::studio::editor::prepared;
use crate::testing::{example, parse};
use crate::{Format, reading};

/// The number of cycles in a [`random_chain`].
const CYCLES: usize = 4;
/// The most nodes in a cycle of the chains that most tests use.
const LARGEST_CYCLE: usize = 5;

fn random_chain(seed: u64, largest_cycle: usize) -> Model {
    let recipe = Recipe {
        sizes: (3, largest_cycle),
        colours: 1 + seed as usize % 4,
        ..Recipe::new(Family::Chain, CYCLES, seed)
    };
    let document = recipe.generate(MAX_NODES).unwrap();
    prepared(Model::new(document).unwrap()).unwrap()
}

/// The game after the edit. Unlike the editor, this panics if the stored numbering of the chain's
/// cycles no longer fits the graph.
fn after(model: &Model, edit: Edit) -> Model {
    let edited = edit.apply(model, &Selection::default()).unwrap();
    Model::new(edited.document).unwrap()
}

fn cycle_sizes(model: &Model) -> Vec<usize> {
    model.shape.cycles().map(<[Node]>::len).collect()
}

/// The index that a new cycle gets if it is attached at this node; `None` if it would make the
/// chain branch.
fn index_of_cycle_hung_on(model: &Model, i: Node) -> Option<usize> {
    let chain = model.shape.chain().unwrap();
    let cycles: Vec<usize> = chain.places(i).map(|place| place.j.index()).collect();
    match cycles[..] {
        [0] => Some(0),
        [only] if only == CYCLES - 1 => Some(CYCLES),
        [_, upper] => Some(upper),
        _ => None,
    }
}

/// A random chain with an edge removed, reversed or added, or with a stray node. `None` if the edge
/// to be added is there already.
fn chain_with_one_fault(seed: u64) -> Option<Model> {
    let mut document = random_chain(seed, LARGEST_CYCLE).document;
    let random = &mut Random::new(seed);
    let edge = random.below(document.edges.len());
    let ends = random.sample(2, document.nodes.len());
    match seed % 4 {
        0 => {
            document.edges.remove(edge);
        }
        1 => graph::reverse(&mut document, &[edge]).unwrap(),
        2 if document.edge(ends[0], ends[1]).is_some() => return None,
        2 => {
            graph::connect(&mut document, ends[0], ends[1]).unwrap();
        }
        _ => {
            graph::add_node(&mut document, None);
        }
    }
    Some(Model::edited(document).unwrap())
}

#[test]
fn a_cycle_hung_on_an_end_or_a_link_lengthens_the_chain_there() {
    // Larger than any other cycle, so that the new one can be told by its size.
    const NEW_SIZE: usize = LARGEST_CYCLE + 2;
    for seed in 0..20 {
        let model = random_chain(seed, LARGEST_CYCLE);
        for i in model.game.nodes() {
            let longer = after(&model, Edit::HangCycle(i, NEW_SIZE));
            let Some(index) = index_of_cycle_hung_on(&model, i) else {
                let near_chain = NearChain::of(&longer);
                assert!(matches!(near_chain, Some(NearChain::Misjoined(_))));
                continue;
            };
            let mut expected = cycle_sizes(&model);
            expected.insert(index, NEW_SIZE);
            assert_eq!(cycle_sizes(&longer), expected);
            for node in longer.game.nodes() {
                // A name is just `[j,k]` only if the node's id matches its place in the chain.
                assert!(words::name(&longer, node).starts_with('['));
            }
        }
    }
}

#[test]
fn a_node_goes_into_any_edge_of_a_chain() {
    let model = random_chain(1, LARGEST_CYCLE);
    for edge in 0..model.document.edges.len() {
        let longer = after(&model, Edit::InsertNode(edge));
        let growths: Vec<usize> = std::iter::zip(cycle_sizes(&model), cycle_sizes(&longer))
            .map(|(old, new)| new - old)
            .filter(|&growth| growth != 0)
            .collect();
        assert_eq!(growths, [1]);
    }
}

#[test]
fn any_cycle_of_a_plain_chain_can_be_given_any_grade() {
    for seed in 0..60 {
        let largest_cycle = if seed % 5 == 0 { 30 } else { LARGEST_CYCLE };
        let model = random_chain(seed, largest_cycle);
        let rule = Rule::amended_if(seed % 3 == 0);
        for j in CycleIndex::all(CYCLES) {
            for wanted in Grade::ALL {
                let new = after(&model, Edit::Grade(j, wanted, rule));
                let chain = new.shape.chain().unwrap();
                let actual = grade(&new.game, chain, &new.document.start(), j, rule);
                assert_eq!(actual, wanted, "seed {seed}");
            }
        }
    }
}

#[test]
fn a_grade_is_set_up_with_the_least_change() {
    let model = example("figure-3");
    let with_grade = |index, grade| {
        let edit = Edit::Grade(CycleIndex::new(index), grade, Rule::Published);
        after(&model, edit).document
    };
    let old = &model.document;
    // The first cycle has this grade already.
    assert_eq!(with_grade(0, Grade::Minus), *old);

    let new = with_grade(4, Grade::Query);
    let nodes = model.game.nodes();
    let changed: Vec<Node> = nodes.filter(|&i| new.nodes[i] != old.nodes[i]).collect();
    assert_eq!(changed.len(), 1);
    assert_eq!(new.nodes[changed[0]].offers, old.nodes[changed[0]].offers);
}

#[test]
fn a_chain_with_one_fault_is_told_what_mends_it() {
    for seed in 0..200 {
        let Some(model) = chain_with_one_fault(seed) else {
            continue;
        };
        let Some(NearChain::Faults(faults)) = NearChain::of(&model) else {
            panic!("seed {seed}")
        };
        assert_eq!(faults.len(), 1, "seed {seed}");
        let mended = after(&model, Edit::Mend(faults));
        assert!(mended.shape.chain().is_some(), "seed {seed}");
    }
    for name in ["example-1", "example-27", "figure-13", "figure-3"] {
        assert_eq!(NearChain::of(&example(name)), None, "{name}");
    }
}

#[test]
fn a_picked_shade_follows_its_colour_through_renaming_pasting_and_files() {
    let colour = Colour::new(1);
    let shade = Rgb(0x123456);
    let painted = after(&example("example-6"), Edit::Paint(colour, shade));
    let renamed = after(&painted, Edit::RenameColour(colour, "navy".into()));
    let paste = Edit::Paste {
        model: Shared::new(renamed.clone()),
        at: None,
        notes: Vec::new(),
    };
    let pasted = after(&parse("x: red"), paste);
    for format in [Format::Json, Format::Dot, Format::GraphMl] {
        let file = format.write(&pasted).unwrap();
        let read = reading::read(file.as_bytes()).unwrap();
        assert_eq!(read.model.document.palette, [("navy".into(), shade)]);
        assert!(read.remarks.notes.is_empty());
    }
    let picture = Format::Svg.write(&renamed).unwrap();
    assert!(picture.contains("#123456"));
}
