// A struct variant needs its braces.

enum Auth {
    Basic { user: String },
    Anonymous,
}

fn has_user(auth: Auth) -> bool {
    match auth {
        Auth::Basic => true,
        //~^ ERROR expected unit struct, unit variant or constant, found struct variant
        _ => false,
    }
}

fn main() {}
