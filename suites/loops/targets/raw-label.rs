// A raw label and its plain spelling are one label.
//@ check-pass
//@ edition: 2021

fn main() {
    'r#scan: loop {
        break 'scan;
    }
}
