// The witness for a borrowed enum starts with `&`.

struct Account {
    nickname: Option<String>,
}

fn greet(account: &Account) -> usize {
    let Some(nickname) = &account.nickname;
    //~^ ERROR refutable pattern in local binding
    nickname.len()
}

fn main() {}
