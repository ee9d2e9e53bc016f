/** A file's text, or why there is none, in the words that follow "couldn't read `path`: ". */
export type ReadResult = { readonly text: string } | { readonly missing: boolean; readonly reason: string };

/** All the input that a check has. The checker does no I/O of its own. */
export interface Files {
  read(path: string): ReadResult;
  exists(path: string): boolean;
}
