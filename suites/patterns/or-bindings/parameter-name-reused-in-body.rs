// A pattern in the body may rebind a parameter's name.
//@ check-pass

fn trim(line: Option<&str>, (width, _): (usize, usize)) -> usize {
    let (Some(line), width) = (line, width) else {
        return 0;
    };
    line.len().min(width)
}

fn main() {}
