// A near-identical name in the other alternative is offered as a typo fix.

enum Packet {
    Data { length: u16 },
    Padding(u16),
}

fn skip(packet: Packet) {
    match packet {
        Packet::Data { length } | Packet::Padding(lenght) => {}
        //~^ ERROR variable `lenght` is not bound in all patterns
        //~| ERROR variable `length` is not bound in all patterns
    }
}

fn main() {}
