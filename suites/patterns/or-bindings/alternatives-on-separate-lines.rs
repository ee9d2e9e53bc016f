// Labels are spread over alternatives that have a line each.

enum Transfer {
    Deposit { to: u32, cents: u64 },
    Withdrawal { from: u32, cents: u64 },
    Audit,
}

fn record(transfer: Transfer) {
    match transfer {
        Transfer::Deposit { cents, .. }
        | Transfer::Withdrawal { cents, .. }
        | Transfer::Audit => {}
        //~^ ERROR variable `cents` is not bound in all patterns
    }
}

fn main() {}
