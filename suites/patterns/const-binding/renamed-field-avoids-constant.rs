// A field named like a constant is fine when it is bound under another name.
//@ check-pass

#![allow(non_upper_case_globals)]

const port: u16 = 80;

struct Server {
    port: u16,
}

fn custom(server: Server) -> bool {
    let Server { port: chosen } = server;
    chosen != port
}

fn main() {}
