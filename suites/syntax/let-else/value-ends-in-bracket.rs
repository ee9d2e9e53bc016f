// A value may end in `]`, `)` or `?` before `else`.
//@ check-pass

fn first(rows: &[Option<u8>]) -> Option<u8> {
    let Some(a) = rows[0] else { return None };
    let [b] = vec![a][..] else { return None };
    let Some(c) = *rows.get(1)? else { return None };
    Some(a + b + c)
}

fn main() {}
