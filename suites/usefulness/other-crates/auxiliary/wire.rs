// A protocol library whose types are open to extension.
//@ edition: 2021

#[non_exhaustive]
pub enum Version {
    Http10,
    Http11,
    Http2,
}

#[non_exhaustive]
pub enum Reserved {}

pub enum Closed {}

pub enum Frame {
    Ping,
    #[non_exhaustive]
    Data {
        stream: u32,
        last: bool,
    },
    #[non_exhaustive]
    Reset(u32),
    #[non_exhaustive]
    Pause,
}

#[non_exhaustive]
pub struct Settings {
    pub push: bool,
    pub window: u32,
}

#[non_exhaustive]
pub struct Priority(pub u8);

pub enum Encoding {
    Plain,
    Gzip,
    #[doc(hidden)]
    Experimental,
}

pub struct Stream {
    pub open: bool,
    id: u32,
}

pub struct Sealed {
    proof: Closed,
}

pub struct Cookie {
    pub secure: bool,
    #[doc(hidden)]
    pub internal: bool,
}
