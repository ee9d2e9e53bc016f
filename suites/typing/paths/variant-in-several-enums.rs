// Every enum with such a variant is offered for import.

mod json {
    pub enum Value {
        Text(String),
    }
}

mod sql {
    pub enum Column {
        Text(String),
    }
}

fn text(value: json::Value) {
    let Text(text) = value;
    //~^ ERROR cannot find tuple struct or tuple variant `Text` in this scope
}

fn main() {}
