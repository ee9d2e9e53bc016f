// Tabs before a refutable pattern are widened in the snippet and the suggestion.

fn timeout(setting: Option<u64>) -> u64 {
	let Some(seconds) =	setting;
	//~^ ERROR refutable pattern in local binding
	seconds
}

fn main() {}
