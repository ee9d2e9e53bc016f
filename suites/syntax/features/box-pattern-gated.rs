// `box` patterns need their feature.

fn open(parcel: Box<u8>) -> u8 {
    let box byte = parcel;
    //~^ ERROR box pattern syntax is experimental
    byte
}

fn main() {}
