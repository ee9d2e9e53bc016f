// A field that the struct lacks is reported.

struct Book {
    title: String,
    pages: u32,
}

fn list(book: Book) {
    let Book {
        title,
        pages,
        author,
        //~^ ERROR struct `Book` does not have a field named `author`
    } = book;
}

fn main() {}
