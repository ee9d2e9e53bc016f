// An empty enum needs no arms once the reference is dereferenced.
//@ check-pass

enum Void {}

impl Clone for Void {
    fn clone(&self) -> Void {
        match *self {}
    }
}

fn main() {}
