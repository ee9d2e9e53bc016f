// `box` patterns in configured-out code only warn.
//@ check-pass

#[cfg(any())]
fn open(parcel: Box<u8>) {
    let box byte = parcel;
    //~^ WARN box pattern syntax is experimental
    //~| WARN unstable syntax can change at any point in the future, causing a hard error!
}

fn main() {}
