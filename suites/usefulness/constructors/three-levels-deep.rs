// A witness is built through struct, enum and tuple.

struct Envelope {
    body: Body,
}

enum Body {
    Empty,
    Signed((bool, Option<u8>)),
}

fn verified(envelope: Envelope) -> bool {
    match envelope {
    //~^ ERROR non-exhaustive patterns: `Envelope { body: Body::Signed((true, None)) }` not covered
        Envelope { body: Body::Empty }
        | Envelope {
            body: Body::Signed((false, _)),
        } => false,
        Envelope {
            body: Body::Signed((true, Some(_))),
        } => true,
    }
}

fn main() {}
