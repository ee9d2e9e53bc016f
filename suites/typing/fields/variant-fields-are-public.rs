// The fields of a public enum's variants are always reachable.
//@ check-pass

mod events {
    pub enum Event {
        Key { code: u8 },
        Paste(String),
    }
}

fn size(event: events::Event) -> usize {
    match event {
        events::Event::Key { code } => code.into(),
        events::Event::Paste(text) => text.len(),
    }
}

fn main() {}
