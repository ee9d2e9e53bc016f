// A variant and its arm can be configured out together.
//@ check-pass

#![deny(unreachable_patterns)]

enum Backend {
    Software,
    #[cfg(any())]
    Vulkan,
}

fn speed(backend: Backend) -> u8 {
    match backend {
        Backend::Software => 1,
        #[cfg(any())]
        Backend::Vulkan => 50,
    }
}

fn main() {}
