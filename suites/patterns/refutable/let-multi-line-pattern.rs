// A refutable pattern that covers several lines is underlined as one span.

enum Event {
    Click { x: i32, y: i32, button: u8 },
    Quit,
}

fn position(event: Event) -> (i32, i32) {
    let Event::Click {
    //~^ ERROR refutable pattern in local binding
        x,
        y,
        button: _,
    } = event;
    (x, y)
}

fn main() {}
