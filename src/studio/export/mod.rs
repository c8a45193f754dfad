//! Files to download. A game is written with its initial joint strategy; a picture shows the
//! current frame, which is the step of the run that is on screen.

mod exporter;
mod files;

pub use files::{Download, Export, File, PictureFormat};
