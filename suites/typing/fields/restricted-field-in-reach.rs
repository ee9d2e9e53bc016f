// A `pub(super)` field can be matched from the parent module.
//@ check-pass

mod engine {
    pub struct Piston {
        pub(super) stroke: u8,
        pub(crate) bore: u8,
    }
}

fn volume(piston: engine::Piston) -> u8 {
    let engine::Piston { stroke, bore } = piston;
    stroke * bore
}

fn main() {}
