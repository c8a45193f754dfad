//! The preview of an imported file: the game that was read, what had to be guessed, and controls
//! for reading it differently.

use crate::reading::choices::Choices;
use crate::studio::Studio;
use crate::studio::chrome::ChromeMessage;
use crate::studio::importing::{Control, ImportMessage, Pending, Purpose};
use crate::web::widgets::{Button, Choice, Labelled, Picture};
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    let Some(Pending {
        upload,
        purpose,
        reading: Some(reading),
    }) = studio.importing().pending()
    else {
        return Html::default();
    };
    let is_pasted = *purpose != Purpose::Open;
    let has_error = reading.error.is_some();
    let add = ImportMessage::Accept { as_new: false };
    let open = ImportMessage::Accept { as_new: true };
    let open_class = if is_pasted { None } else { Some("primary") };
    html! {
        <section class="preview">
            <div class="choices">
                { for reading.controls.iter().map(control) }
                <p class="hint">{ format!("The first lines of {}:", upload.name()) }</p>
                <pre tabindex="0">{ &reading.head }</pre>
            </div>
            <div class="result" role="status">
                if let Some(error) = &reading.error {
                    <p class="callout">{ error }</p>
                }
                for doubt in &reading.doubts {
                    <p class="callout">{ doubt }</p>
                }
                <p><strong>{ &reading.summary }</strong></p>
                <Picture svg={reading.picture.clone()} />
                for note in &reading.notes {
                    <p class="hint">{ note }</p>
                }
            </div>
            <div class="row">
                if is_pasted {
                    <Button class="primary" off={has_error} message={add}>
                        { "Add to this game" }
                    </Button>
                }
                <Button class={classes!(open_class)} off={has_error} message={open}>
                    { if is_pasted { "Open as a new game" } else { "Open this game" } }
                </Button>
                <Button message={ChromeMessage::CloseDialog}>{ "Cancel" }</Button>
            </div>
        </section>
    }
}

/// A choice between ways of reading the file.
fn control(control: &Control) -> Html {
    let (options, choices): (Vec<String>, Vec<Choices>) = control.options.iter().cloned().unzip();
    let message = move |index: usize| ImportMessage::Choose(choices[index].clone()).into();
    html! {
        <Labelled key={control.label.as_str()} text={control.label.clone()}>
            <Choice label={control.label.clone()} {options} chosen={control.chosen} {message} />
        </Labelled>
    }
}
