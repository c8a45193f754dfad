use super::*;
use crate::families::{Family, Recipe};
use crate::game::Colour;
use crate::paths::open_chain::grade;
use crate::random::Random;
use crate::shape::CycleIndex;
use crate::shape::near_chain::NearChain;
use crate::studio::editor::prepared;
use crate::testing::{example, parse};

fn random_chain(seed: u64, largest: usize) -> Model {
    let recipe = Recipe {
        sizes: (3, largest),
        colours: 1 + seed as usize % 4,
        ..Recipe::new(Family::Chain, 4, seed)
    };
    prepared(Model::new(recipe.generate(999).unwrap()).unwrap()).unwrap()
}

/// Unlike the editor, this fails if the edit leaves a labelling that does not fit.
fn after(model: &Model, edit: Edit) -> Model {
    Model::new(edit.apply(model, &Selection::default()).unwrap().document).unwrap()
}

fn sizes(model: &Model) -> Vec<usize> {
    model.shape.cycles().map(<[Node]>::len).collect()
}

#[test]
fn a_cycle_hung_on_an_end_or_a_link_lengthens_the_chain_there() {
    for seed in 0..20 {
        let model = random_chain(seed, 5);
        for i in model.game.nodes() {
            let longer = after(&model, Edit::HangCycle(i, 7));
            let mut expected = sizes(&model);
            match model
                .shape
                .chain()
                .unwrap()
                .places(i)
                .map(|place| place.j.index())
                .collect::<Vec<_>>()[..]
            {
                [0] => expected.insert(0, 7),
                [3] => expected.push(7),
                [_, above] => expected.insert(above, 7),
                _ => {
                    assert!(matches!(
                        NearChain::of(&longer),
                        Some(NearChain::Misjoined(_))
                    ));
                    continue;
                }
            }
            assert_eq!(sizes(&longer), expected);
            assert!(
                longer
                    .game
                    .nodes()
                    .all(|i| crate::words::name(&longer, i).starts_with('['))
            );
        }
    }
}

#[test]
fn a_node_goes_into_any_edge_of_a_chain() {
    let model = random_chain(1, 5);
    for edge in 0..model.document.edges.len() {
        let longer = after(&model, Edit::InsertNode(edge));
        let grown = sizes(&model)
            .into_iter()
            .zip(sizes(&longer))
            .filter(|(old, new)| old != new);
        assert_eq!(grown.map(|(old, new)| new - old).collect::<Vec<_>>(), [1]);
    }
}

#[test]
fn any_cycle_of_a_plain_chain_can_be_given_any_grade() {
    for seed in 0..60 {
        let model = random_chain(seed, if seed % 5 == 0 { 30 } else { 5 });
        let rule = Rule::amended_if(seed % 3 == 0);
        for (j, wanted) in CycleIndex::all(4).flat_map(|j| Grade::ALL.map(|wanted| (j, wanted))) {
            let new = after(&model, Edit::Grade(j, wanted, rule));
            assert_eq!(
                grade(
                    &new.game,
                    new.shape.chain().unwrap(),
                    &new.document.start(),
                    j,
                    rule
                ),
                wanted,
                "seed {seed}"
            );
        }
    }
}

#[test]
fn a_grade_is_set_up_with_the_least_change() {
    let model = example("figure-3");
    assert_eq!(
        after(
            &model,
            Edit::Grade(CycleIndex::new(0), Grade::Minus, Rule::Published)
        )
        .document,
        model.document
    );
    let new = after(
        &model,
        Edit::Grade(CycleIndex::new(4), Grade::Query, Rule::Published),
    )
    .document;
    let changed: Vec<_> = new
        .nodes
        .iter()
        .zip(&model.document.nodes)
        .filter(|(new, old)| new != old)
        .collect();
    assert!(matches!(changed[..], [(new, old)] if new.offers == old.offers));
}

#[test]
fn a_chain_with_a_slip_in_it_is_told_what_mends_it() {
    for seed in 0..200 {
        let mut document = random_chain(seed, 5).document;
        let random = &mut Random::new(seed);
        let at = random.below(document.edges.len());
        let ends = random.sample(2, document.nodes.len());
        match seed % 4 {
            0 => _ = document.edges.remove(at),
            1 => graph::reverse(&mut document, &[at]).unwrap(),
            2 if document.edge(ends[0], ends[1]).is_some() => continue,
            2 => _ = connect(&mut document, ends[0], ends[1]),
            _ => _ = add_node(&mut document, None),
        }
        let model = Model::edited(document).unwrap();
        let Some(NearChain::But(faults)) = NearChain::of(&model) else {
            panic!("seed {seed}")
        };
        assert!(faults.len() == 1, "seed {seed}");
        assert!(
            after(&model, Edit::Mend(faults)).shape.chain().is_some(),
            "seed {seed}"
        );
    }
    for name in ["example-1", "example-27", "figure-13", "figure-3"] {
        assert_eq!(NearChain::of(&example(name)), None, "{name}");
    }
}

#[test]
fn a_picked_shade_follows_its_colour_through_renaming_pasting_and_files() {
    let painted = after(
        &example("example-6"),
        Edit::Paint(Colour::new(1), Rgb(0x123456)),
    );
    let model = after(&painted, Edit::RenameColour(Colour::new(1), "navy".into()));
    let pasted = after(
        &parse("x: red"),
        Edit::Paste {
            model: Shared::new(model.clone()),
            at: None,
            notes: Vec::new(),
        },
    );
    for format in [
        crate::Format::Json,
        crate::Format::Dot,
        crate::Format::GraphMl,
    ] {
        let read = crate::reading::read(format.write(&pasted).unwrap().as_bytes()).unwrap();
        assert_eq!(
            read.model.document.palette,
            vec![("navy".into(), Rgb(0x123456))]
        );
        assert!(read.remarks.notes.is_empty());
    }
    assert!(
        crate::Format::Svg
            .write(&model)
            .unwrap()
            .contains("#123456")
    );
}
