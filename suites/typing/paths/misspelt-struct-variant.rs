// A misspelt struct variant gets the similar name.

enum Event {
    Scroll { lines: i8 },
    Blur,
}

fn lines(event: Event) {
    if let Event::Scrol { lines } = event {}
    //~^ ERROR no variant named `Scrol` found for enum `Event`
}

fn main() {}
