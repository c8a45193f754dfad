//! A game inside a URL: the game file, deflated with a zlib checksum, in URL-safe base64.

use crate::error::{Error, Result};
use crate::game::Document;
use crate::shape::Model;
use crate::{reading, writing};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

const MAX_INFLATED: usize = 16 << 20;

pub fn pack(document: &Document) -> String {
    pack_text(&writing::json::write(document))
}

pub fn unpack(data: &str) -> Result<Model> {
    reading::read_json(&unpack_text(data)?).map_err(|error| error.within("the link's game"))
}

pub fn pack_text(text: &str) -> String {
    URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(
        text.as_bytes(),
        8,
    ))
}

pub fn unpack_text(data: &str) -> Result<String> {
    let damaged = || {
        Error::new("the link is cut off or damaged; ask for it again, or for the game as a file")
    };
    let bytes = URL_SAFE_NO_PAD.decode(data).map_err(|_| damaged())?;
    let json =
        decompress_to_vec_zlib_with_limit(&bytes, MAX_INFLATED).map_err(|error| {
            match error.status {
                TINFLStatus::HasMoreOutput => Error::new(
                    "the link unpacks to more than 16 MiB, the most that a link may hold",
                ),
                _ => damaged(),
            }
        })?;
    String::from_utf8(json).map_err(|_| damaged())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{any_game, example};

    #[test]
    fn a_cut_off_or_inflating_link_says_so() {
        let mut document = example("figure-3").document;
        let packed = pack(&document);
        assert!((0..packed.len()).all(|length| {
            unpack(&packed[..length])
                .unwrap_err()
                .to_string()
                .contains("cut off")
        }));
        document.title = " ".repeat(17 << 20);
        assert!(
            unpack(&pack(&document))
                .unwrap_err()
                .to_string()
                .contains("16 MiB")
        );
    }

    #[test]
    fn a_link_holds_the_whole_game() {
        for seed in 0..100 {
            let document = Document {
                title: format!("<b>\"μ😀\\ {seed}"),
                ..any_game(seed, 8).document
            };
            assert_eq!(unpack(&pack(&document)).unwrap().document, document);
        }
    }
}
