// A field hidden by `..` is not bound.

enum Item {
    Book { title: String, pages: u32 },
    Film { title: String, minutes: u32 },
}

fn list(item: &Item) {
    match item {
        Item::Book { title, .. } | Item::Film { .. } => {}
        //~^ ERROR variable `title` is not bound in all patterns
    }
}

fn main() {}
