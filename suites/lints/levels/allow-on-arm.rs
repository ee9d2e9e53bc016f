// An `allow` on one arm silences that arm.
//@ check-pass

#![deny(unreachable_patterns)]

enum Backend {
    Memory,
    #[cfg(any())]
    Disk,
}

fn is_memory(backend: Backend) -> bool {
    match backend {
        Backend::Memory => true,
        #[allow(unreachable_patterns)]
        _ => false,
    }
}

fn main() {}
