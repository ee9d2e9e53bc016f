// A match whose only arm is configured out may be empty for an empty type.
//@ check-pass

enum Driver {
    #[cfg(any())]
    Usb,
}

fn name(driver: Driver) -> &'static str {
    match driver {
        #[cfg(any())]
        Driver::Usb => "usb",
    }
}

fn main() {}
