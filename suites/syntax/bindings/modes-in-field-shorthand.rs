// Shorthand fields take `mut`, `ref` and `ref mut`.
//@ check-pass

struct Editor {
    line: u32,
    path: String,
    text: String,
}

fn type_in(mut editor: Editor) {
    let Editor { mut line, ref path, ref mut text } = editor;
    line += 1;
    text.push_str(path);
}

fn main() {}
