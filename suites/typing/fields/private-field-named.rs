// A private field cannot be named in a pattern.

mod bank {
    pub struct Account {
        pub owner: String,
        balance: i64,
    }
}

fn audit(account: bank::Account) {
    let bank::Account { owner, balance } = account;
    //~^ ERROR field `balance` of struct `Account` is private
}

fn main() {}
