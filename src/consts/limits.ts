/** How many expressions and copied elements one constant may cost. Past this it is unknown. */
export const MAX_STEPS = 30_000_000;

/** How many loop iterations and calls rustc allows one constant before `long_running_const_eval`. */
export const MAX_JUMPS = 2_000_000;

/** How deeply calls may nest, as in rustc without `#![recursion_limit]`. */
export const MAX_FRAMES = 128;

/** A longer array is not built, and its value is unknown. */
export const MAX_ARRAY_LENGTH = 1 << 20;
