// Unknown fields are reported together.

enum Event {
    Resize { columns: u16, rows: u16 },
}

fn handle(event: Event) {
    let Event::Resize { x, y, .. } = event;
    //~^ ERROR variant `Event::Resize` does not have fields named `x`, `y`
}

fn main() {}
