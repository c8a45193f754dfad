//! Reading the files that the user chooses or drops on the page.

use super::dispatch::Dispatch;
use crate::display::printable;
use crate::error::Error;
use crate::studio::binary_file::BinaryFile;
use crate::studio::importing::ImportMessage;
use js_sys::Uint8Array;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{File, FileList};

const MAX_FILE_BYTES: f64 = 200e6;

/// Reads the files, and hands them to the studio together. If one fails, none is opened.
pub fn open_files(list: &FileList, dispatch: Dispatch) {
    let files: Vec<File> = (0..list.length())
        .filter_map(|index| list.get(index))
        .collect();
    spawn_local(async move {
        match read_files(files).await {
            Ok(contents) => dispatch.send(ImportMessage::Open(contents)),
            Err(error) => dispatch.send(error),
        }
    });
}

/// The name and the bytes of each file.
async fn read_files(files: Vec<File>) -> Result<Vec<BinaryFile>, Error> {
    let mut contents = Vec::new();
    for file in files {
        let name = printable(&file.name());
        if file.size() > MAX_FILE_BYTES {
            let cause = "the page opens files of up to 200 MB; the command line takes more";
            return Err(Error::too_large(cause).within(name));
        }
        let Ok(buffer) = JsFuture::from(file.array_buffer()).await else {
            return Err(Error::at(name, "it cannot be read"));
        };
        contents.push(BinaryFile::new(name, Uint8Array::new(&buffer).to_vec()));
    }
    Ok(contents)
}
