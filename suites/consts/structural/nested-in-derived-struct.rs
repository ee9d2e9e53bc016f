// A derived struct is rejected for a non-structural field.

struct Name(&'static str);

impl PartialEq for Name {
    fn eq(&self, other: &Name) -> bool {
        self.0.eq_ignore_ascii_case(other.0)
    }
}

#[derive(PartialEq)]
struct Header {
    name: Name,
}

const HOST: Header = Header { name: Name("host") };

fn is_host(header: Header) -> bool {
    match header {
        HOST => true,
        //~^ ERROR constant of non-structural type `Name` in a pattern
        _ => false,
    }
}

fn main() {}
