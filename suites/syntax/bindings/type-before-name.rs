// A type before the name is not how `let` is written.

fn main() {
    let u32 count = 0;
    //~^ ERROR expected one of `:`, `;`, `=`, `@`, or `|`, found `count`
}
