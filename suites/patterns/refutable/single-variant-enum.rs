// The only variant of an enum is irrefutable.
//@ check-pass

enum Message {
    Text { body: String },
}

fn body(message: Message) -> String {
    let Message::Text { body } = message;
    body
}

fn main() {}
