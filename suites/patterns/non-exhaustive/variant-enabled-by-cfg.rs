// A variant that exists in one configuration needs an arm only there.
//@ revisions: plain tls
//@[plain] check-pass

enum Transport {
    Tcp,
    #[cfg(tls)]
    Tls,
}

fn port(transport: Transport) -> u16 {
    match transport {
    //[tls]~^ ERROR non-exhaustive patterns: `Transport::Tls` not covered
        Transport::Tcp => 80,
    }
}

fn main() {}
