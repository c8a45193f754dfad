//! The worker's side: from a request to its reply.

use super::protocol::{Reply, Request, WriteJob};
use crate::error::{Error, Result};
use crate::reading;
use crate::search::Progress;
use crate::studio::binary_file::{BinaryFile, Bytes};
use crate::studio::playback::Recording;
use std::io::{Cursor, Write};
use zip::ZipWriter;
use zip::result::ZipResult;
use zip::write::SimpleFileOptions;

/// Carries out a request, which comes as JSON. A search tells `on_progress` how far it is.
pub fn serve(request: &str, on_progress: &dyn Fn(Progress)) -> Reply {
    let reply = Request::from_json(request).and_then(|request| carry_out(request, on_progress));
    reply.unwrap_or_else(|error| Reply::Failed(error.to_string()))
}

fn carry_out(request: Request, on_progress: &dyn Fn(Progress)) -> Result<Reply> {
    match request {
        Request::Search(job) => Ok(Reply::Search(job.answer(on_progress))),
        Request::Read { ticket, upload } => {
            let reading = Box::new(upload.read());
            Ok(Reply::Read { ticket, reading })
        }
        Request::Write(job) => {
            let text = write(&job)?;
            Ok(Reply::Written {
                file_name: job.file_name,
                text,
            })
        }
        Request::Zip(files) => match zip(&files) {
            Ok(archive) => Ok(Reply::Zipped(archive)),
            Err(error) => Err(Error::new(format!("the zip could not be written: {error}"))),
        },
    }
}

fn write(job: &WriteJob) -> Result<String> {
    let model = reading::read_json(&job.game)?;
    let Some(picture) = &job.run else {
        return job.format.write(&model);
    };
    let recording = Recording::new(
        &model,
        picture.plan,
        &picture.start,
        picture.by_hand.clone(),
    )?;
    job.format.show(&model, &recording.run, picture.showing)
}

fn zip(files: &[BinaryFile]) -> ZipResult<Bytes> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for file in files {
        archive.start_file(&file.name, SimpleFileOptions::default())?;
        archive.write_all(file.bytes())?;
    }
    Ok(Bytes(archive.finish()?.into_inner()))
}
