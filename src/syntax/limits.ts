/** How deep delimiters, and constructs that nest without them (`!!x`, `A<B<C>>`, `|| || x`), may go. */
export const MAX_NESTING = 10_000;

/** How many syntax errors one file may have. Recovery reads text twice, so nested mistakes could multiply without end. */
export const MAX_SYNTAX_ERRORS = 2_000;
