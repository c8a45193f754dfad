//! Links for other people. One that would not open for them is never handed out.

use crate::display::{quote, thousands};
use crate::error::{Error, Result};

/// Browsers differ in the longest address that they take; all take this much.
const MAX_LINK: usize = 64_000;
/// Mail and chat may cut off a longer link.
const LONG_LINK: usize = 8_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Link {
    pub address: String,
    pub warnings: Vec<&'static str>,
}

/// The address of a published copy of the page, as the user typed it. `None` if they typed nothing.
pub fn base_address(text: &str) -> Result<Option<String>> {
    let address = text.trim().split('#').next().unwrap_or_default();
    let rest = ["https://", "http://"]
        .into_iter()
        .find_map(|scheme| address.strip_prefix(scheme));
    match rest {
        _ if address.is_empty() => Ok(None),
        Some(rest) if !rest.is_empty() && !rest.contains(char::is_whitespace) => {
            Ok(Some(address.into()))
        }
        _ => Err(Error::at(
            "address of the page",
            format!(
                "{} must begin with https:// and have no spaces",
                quote(text)
            ),
        )),
    }
}

fn is_on_this_computer(address: &str) -> bool {
    let host = address.split('/').nth(2).unwrap_or_default();
    host.starts_with("127.")
        || host.starts_with("[::1]")
        || host.split(':').next() == Some("localhost")
}

/// `page` is the address that the link is to open, without a fragment.
pub fn link(page: &str, fragment: &str) -> Result<Link> {
    let address = format!("{page}#{fragment}");
    if !page.starts_with("http://") && !page.starts_with("https://") {
        return Err(Error::new(
            "This page is a file on your computer, so a link to it would open for nobody else. Give the address of a \
             published copy below, or send the page and the game as files.",
        ));
    }
    if address.len() > MAX_LINK {
        let length = thousands(address.len() as u128);
        return Err(Error::new(format!(
            "The link would be {length} characters long, too long for some browsers. Send the file instead."
        )));
    }
    let warnings = [
        is_on_this_computer(page).then_some(
            "This link opens only on this computer. For other people, give the address of a published copy below.",
        ),
        (address.len() > LONG_LINK).then_some("This link is long, and mail or chat may cut it off. The file is safer."),
    ];
    Ok(Link {
        warnings: warnings.into_iter().flatten().collect(),
        address,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_links_that_open_are_handed_out() {
        assert_eq!(
            link("https://uni.example/a/", "x").unwrap(),
            Link {
                address: "https://uni.example/a/#x".into(),
                warnings: vec![]
            }
        );
        assert!(link("file:///C:/coordgame.html", "x").is_err());
        assert!(link("https://uni.example/", &"x".repeat(MAX_LINK)).is_err());
        for (page, warnings) in [
            ("http://localhost:8080/", 1),
            ("http://127.0.0.1/", 1),
            ("https://localhost.example/", 0),
        ] {
            assert_eq!(link(page, "x").unwrap().warnings.len(), warnings);
        }
    }

    #[test]
    fn a_base_address_loses_its_fragment_and_must_be_on_the_web() {
        assert_eq!(
            base_address(" https://uni.example/a/#example=x ")
                .unwrap()
                .unwrap(),
            "https://uni.example/a/"
        );
        assert_eq!(base_address(" ").unwrap(), None);
        assert!(
            [
                "uni.example",
                "javascript:alert(1)",
                "https://",
                "https://a b"
            ]
            .iter()
            .all(|text| base_address(text).is_err())
        );
    }
}
