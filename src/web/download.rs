//! Downloading files, which are first converted to PNG or zipped if that was asked for.

use super::browser::{blob_url, document};
use super::dispatch::Dispatch;
use super::solver;
use crate::error::Error;
use crate::studio::binary_file::{BinaryFile, Bytes};
use crate::studio::export::{Download, File};
use crate::studio::worker::{Reply, Request};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use gloo_timers::callback::Timeout;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    Blob, CanvasRenderingContext2d, HtmlAnchorElement, HtmlCanvasElement, HtmlImageElement, Url,
};

/// How many pixels of a PNG stand for one of the SVG, in each direction.
const PNG_SCALE: f64 = 2.0;
/// The longest side of a PNG, in pixels.
const MAX_PNG: f64 = 4096.0;
/// Milliseconds for which a file's address stays valid, so that the browser can fetch it.
const URL_LIFETIME: u32 = 60_000;

pub fn start(download: Download, dispatch: Dispatch) {
    spawn_local(async move {
        if let Err(error) = deliver(download).await {
            dispatch.send(error);
        }
    });
}

async fn deliver(download: Download) -> Result<(), Error> {
    let mut files = Vec::new();
    for file in download.files {
        files.push(to_binary(file, download.as_png).await?);
    }
    if let Some(name) = download.zip {
        let content = zip(files).await?;
        files = vec![BinaryFile { name, content }];
    }
    for file in &files {
        save(file).map_err(|_| Error::new("the browser refused the download"))?;
    }
    Ok(())
}

async fn to_binary(file: File, as_png: bool) -> Result<BinaryFile, Error> {
    let content = if as_png {
        let drawn = png(&file.text).await;
        drawn.map_err(|_| Error::new("the browser could not draw this picture as PNG; try SVG"))?
    } else {
        file.text.into_bytes()
    };
    Ok(BinaryFile::new(file.name, content))
}

async fn zip(files: Vec<BinaryFile>) -> Result<Bytes, Error> {
    match solver::ask(&Request::Zip(files)).await {
        Some(Reply::Zipped(archive)) => Ok(archive),
        Some(Reply::Failed(cause)) => Err(Error::new(cause)),
        _ => Err(Error::new(
            "the part of the page that writes zips could not be loaded",
        )),
    }
}

fn create<T: JsCast>(tag: &str) -> Result<T, JsValue> {
    Ok(document().create_element(tag)?.unchecked_into())
}

/// Starts the browser's download, by clicking a temporary link to the file.
fn save(file: &BinaryFile) -> Result<(), JsValue> {
    let bytes = Uint8Array::from(file.bytes());
    let options = web_sys::BlobPropertyBag::new();
    options.set_type("application/octet-stream");
    let blob = Blob::new_with_u8_array_sequence_and_options(&Array::of1(&bytes), &options)?;
    let anchor = create::<HtmlAnchorElement>("a")?;
    let url = Url::create_object_url_with_blob(&blob)?;
    anchor.set_href(&url);
    anchor.set_download(&file.name);
    anchor.click();
    let revoke = move || {
        let _ = Url::revoke_object_url(&url);
    };
    Timeout::new(URL_LIFETIME, revoke).forget();
    Ok(())
}

/// Converts the SVG to PNG, enlarged by [`PNG_SCALE`] as far as [`MAX_PNG`] allows.
async fn png(svg: &str) -> Result<Vec<u8>, JsValue> {
    let image = HtmlImageElement::new()?;
    let url = blob_url(svg, "image/svg+xml")?;
    image.set_src(&url);
    let decoded = JsFuture::from(image.decode()).await;
    Url::revoke_object_url(&url)?;
    decoded?;

    let width = f64::from(image.natural_width());
    let height = f64::from(image.natural_height());
    let canvas = create::<HtmlCanvasElement>("canvas")?;
    let scale = f64::min(PNG_SCALE, MAX_PNG / width.max(height));
    canvas.set_width((width * scale).ceil() as u32);
    canvas.set_height((height * scale).ceil() as u32);
    let context: CanvasRenderingContext2d = canvas
        .get_context("2d")?
        .ok_or(JsValue::NULL)?
        .unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(
        &image,
        0.0,
        0.0,
        width * scale,
        height * scale,
    )?;
    let data_url = canvas.to_data_url()?;
    let (_, base64) = data_url.split_once(',').unwrap_or_default();
    STANDARD.decode(base64).map_err(|_| JsValue::NULL)
}
