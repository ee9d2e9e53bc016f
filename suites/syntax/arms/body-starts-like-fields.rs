// An arm's braces that start with `name:` are read as the fields of a struct.
fn main() {
    match 1 {
        _ => { total: u8 = 1; }
        //~^ ERROR expected one of `,`, `.`, `?`, `}`, or an operator, found `;`
    }
}
//~^ ERROR expected item, found `}`
