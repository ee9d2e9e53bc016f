// A refutable parameter on its own tab-indented line is marked alone.

fn blit(
	target: &mut [u8],
	#[allow(unused)] (0, row): (u8, u8),
	//~^ ERROR refutable pattern in function argument
) {
}

fn main() {}
