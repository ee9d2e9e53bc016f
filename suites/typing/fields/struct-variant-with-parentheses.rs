// A struct variant cannot be matched with parentheses.

enum Message {
    Move { x: i32, y: i32 },
    Quit,
}

fn handle(message: Message) {
    if let Message::Move(x, y) = message {}
    //~^ ERROR expected tuple struct or tuple variant, found struct variant `Message::Move`
}

fn main() {}
