// An enum's only variant is offered in place of the enum.

enum Length {
    Metres(u32),
}

fn metres(length: Length) {
    let Length(count) = length;
    //~^ ERROR expected tuple struct or tuple variant, found enum `Length`
}

fn main() {}
