// A library whose types may grow.
//@ edition: 2021

#[non_exhaustive]
pub enum Codec {
    Aac,
    Flac,
    Opus { bitrate: u32 },
}

#[non_exhaustive]
pub struct Track {
    pub title: String,
    pub seconds: u32,
    pub explicit: bool,
}
