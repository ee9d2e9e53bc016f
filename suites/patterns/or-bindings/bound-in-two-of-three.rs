// Every alternative that has the variable is labelled.

enum Motion {
    Up(u8),
    Down(u8),
    Home,
}

fn scroll(motion: Motion) {
    match motion {
        Motion::Up(lines) | Motion::Down(lines) | Motion::Home => {}
        //~^ ERROR variable `lines` is not bound in all patterns
    }
}

fn main() {}
