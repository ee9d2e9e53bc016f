// An arm that is a method call with no value is said to work in place.

fn extended(mut list: Vec<u8>, extra: Option<u8>) -> Vec<u8> {
    match extra {
        Some(item) => list.push(item),
        //~^ ERROR mismatched types
        None => list,
    }
}

fn sorted(mut list: Vec<u8>, wanted: bool) {
    let _list = match wanted {
        false => list,
        true => list.sort(),
        //~^ ERROR `match` arms have incompatible types
    };
}

fn main() {}
