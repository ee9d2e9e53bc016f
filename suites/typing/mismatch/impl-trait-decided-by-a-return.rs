// No trait object is offered for the arms once a `return` has decided the type.

fn shown(code: u8) -> impl std::fmt::Debug {
    if code > 9 {
        return "many";
    }
    match code {
        0 => "none",
        other => other,
        //~^ ERROR `match` arms have incompatible types
    }
}

fn main() {}
