import type { Diagnostic } from "./diagnostic.js";

/** The note that ends an error about an unstable feature, as `-Zui-testing` prints it. */
export const BUILD_DATE_NOTE = "this compiler was built on YYYY-MM-DD; consider upgrading it if it is out of date";

const RUSTC_BUILD_DATE = "2026-04-14";

export function fillInBuildDate({ children }: Diagnostic): void {
  const at = children.findIndex(({ message }) => message === BUILD_DATE_NOTE);
  if (at >= 0) children[at] = { ...children[at], message: BUILD_DATE_NOTE.replace("YYYY-MM-DD", RUSTC_BUILD_DATE) };
}
