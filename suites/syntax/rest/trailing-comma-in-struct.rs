// `..` in a struct pattern takes no trailing comma.
//@ run-rustfix

pub struct Label {
    pub text: &'static str,
    pub size: u8,
}

fn main() {
    let Label { text, .., } = Label { text: "OK", size: 12 };
    //~^ ERROR expected `}`, found `,`
    println!("{}", text);
}
