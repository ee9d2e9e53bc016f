// A `pub(crate)` empty field is seen throughout the crate.
//@ check-pass

mod platform {
    pub enum Unsupported {}
    pub struct Socket(pub(crate) Unsupported);
}

fn port(socket: platform::Socket) -> u16 {
    match socket {}
}

fn main() {}
