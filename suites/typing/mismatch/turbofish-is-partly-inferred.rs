// The arguments ahead of the one that differs are still inferred, and give the bindings their types.

fn check(reply: Result<u8, u8>) {
    if let Ok::<_, i8>(code) = reply {
    //~^ ERROR mismatched types
        let () = code;
        //~^ ERROR mismatched types
    }
}

fn main() {}
