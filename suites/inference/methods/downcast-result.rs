// `downcast_ref` gives an optional reference to the named type.
//@ edition: 2021

fn is_eof(error: &(dyn std::error::Error + 'static)) -> bool {
    match error
    //~^ ERROR non-exhaustive patterns: `Some(Some(i32::MIN..=-1_i32))` not covered
        .downcast_ref::<std::io::Error>()
        .map(|error| error.raw_os_error())
    {
        Some(Some(0..)) | None => true,
        Some(None) => false,
    }
}

fn main() {}
