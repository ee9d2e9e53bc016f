// A reference to a trait object cannot be taken apart with `&`.

trait Widget {}

fn draw(widget: &dyn Widget) {
    let &inner = widget;
    //~^ ERROR type `&dyn Widget` cannot be dereferenced
}

fn main() {}
