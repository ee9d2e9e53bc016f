/** How deep delimiters, and constructs that nest without them (`!!x`, `A<B<C>>`, `|| || x`), may go. */
export const MAX_NESTING = 10_000;
