// A `char` among a type's arguments is printed with its escape.
struct Separator<const MARK: char>;

fn line_end(separator: Separator<'\n'>) {
    let () = separator; //~ ERROR mismatched types
}

fn quote(separator: Separator<'\''>) {
    let () = separator; //~ ERROR mismatched types
}

fn main() {}
