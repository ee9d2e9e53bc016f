// An unknown name that a macro puts in a pattern is traced to the macro's variable.
macro_rules! payload {
    ($variant:ident, $value:expr) => {
        if let $variant(inner) = $value { inner } else { 0 }
    };
}

fn main() {
    payload!(Present, Some(4));
    //~^ ERROR cannot find tuple struct or tuple variant `Present` in this scope
}
