// A trait object has its supertrait's methods.
//@ edition: 2021

enum Kind {
    Text,
    Image,
}

trait Typed {
    fn kind(&self) -> Kind;
}

trait Attachment: Typed {}

fn inline(attachment: &dyn Attachment) -> bool {
    match attachment.kind() {
    //~^ ERROR non-exhaustive patterns: `Kind::Image` not covered
        Kind::Text => true,
    }
}

fn main() {}
