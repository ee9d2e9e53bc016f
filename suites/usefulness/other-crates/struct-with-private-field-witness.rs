// A witness for a foreign struct leaves out its private field.
//@ edition: 2021
//@ aux-crate: wire=wire.rs

fn poll(stream: wire::Stream) {
    match stream {
    //~^ ERROR non-exhaustive patterns: `Stream { open: false, .. }` not covered
        wire::Stream { open: true, .. } => {}
    }
}

fn main() {}
