// The whole `match` is framed only while each value takes one line, in the library's macros too.

fn main() {
    let _pair = match 1u8 {
        0 => (
            1,
            2,
        ),
        _ => true,
        //~^ ERROR `match` arms have incompatible types
    };
    let _list = match 1u8 {
        0 => vec![1],
        _ => true,
        //~^ ERROR `match` arms have incompatible types
    };
    let _printed = match 1u8 {
        0 => {
            println!("zero");
        }
        _ => true,
        //~^ ERROR `match` arms have incompatible types
    };
}
