/** Makes output the same on every machine and in every run. */
export type Normaliser = (text: string) => string;

/** A folder, and the placeholder that snapshots have for it. */
export type Placeholder = readonly [folder: string, name: string];

/** `isJson` says that the test asks for JSON output, in which line breaks are written `\n`. */
export function createNormaliser(placeholders: readonly Placeholder[], isJson: boolean): Normaliser {
  // Longest first, in case one folder lies inside another.
  const folders = placeholders.flatMap(spellings).sort(([left], [right]) => right.length - left.length);
  return (original) => {
    let text = original;
    if (/[\\/]/.test(text)) {
      for (const [folder, name] of folders) text = text.replaceAll(folder, () => name);
      text = hideCompilerSources(text);
      if (isJson) text = text.replaceAll("\\n", "\n");
      text = hideLibraryPositions(text);
      text = useForwardSlashes(text);
    }
    text = hideRunDetails(text.replaceAll("\r\n", "\n")).replaceAll("\t", "\\t");
    return renumberAllocations(hideSymbolHashes(removeAnnotations(text)));
  };
}

/** A Windows path also appears with its backslashes doubled, inside JSON. */
function spellings([folder, name]: Placeholder): Placeholder[] {
  const escaped = folder.replaceAll("\\", "\\\\");
  return escaped === folder
    ? [[folder, name]]
    : [
        [folder, name],
        [escaped, name],
      ];
}

/** A released toolchain without its sources names them by its commit, and not by the prefix that it is given. */
function hideCompilerSources(text: string): string {
  return text.replace(/\/rustc\/(?:FAKE_PREFIX|[0-9a-f]{40})[\\/]+(library|compiler)/g, (_, part) =>
    part === "library" ? "$SRC_DIR" : "$COMPILER_DIR",
  );
}

function hideLibraryPositions(text: string): string {
  return text.replace(/SRC_DIR([^\n]+):\d+:\d+(: \d+:\d+)?/g, "SRC_DIR$1:LL:COL");
}

const WINDOWS_PATH =
  /(?:\\[\p{L}\p{N}.\-_']+)+\.\p{L}+|\$(?:DIR|SRC_DIR|TEST_BUILD_DIR|BUILD_DIR|LIB_DIR)(?:\\[\p{L}\p{N}.\-_' ]+)+/gu;

function useForwardSlashes(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replaceAll("\\\\", "\\").replace(WINDOWS_PATH, (found) => found.replaceAll("\\", "/"));
}

function hideRunDetails(text: string): string {
  return text
    .replace(/(\$TEST_BUILD_DIR\/[^.]+.long-type-)\d+(.txt)/g, "$1$$LONG_TYPE_HASH$2")
    .replace(/(thread '[^\n]*?') \((?:rtid )?\d+\) panicked/g, "$1 ($$TID) panicked");
}

/** Takes each annotation out of quoted source, with the whitespace before it. */
function removeAnnotations(text: string): string {
  if (!text.includes("~")) return text;
  // Trimming the pieces is linear, whereas a leading `\s*` is quadratic in a run of spaces.
  const pieces = text.split(/\/\/(?:\[[^\n]*\])?~[^\n]*/);
  return pieces.map((piece, index) => (index < pieces.length - 1 ? piece.trimEnd() : piece)).join("");
}

function hideSymbolHashes(original: string): string {
  let text = original;
  if (!text.includes("_R")) return text;
  if (/_R[^\n]*?Cs[0-9a-zA-Z]+_/.test(text)) text = text.replace(/Cs[0-9a-zA-Z]+_/g, "CsCRATE_HASH_");
  return /\(_R[^\n]*?B[0-9a-zA-Z]_/.test(text) ? text.replace(/B[0-9a-zA-Z]_/g, "B<REF>_") : text;
}

function renumberAllocations(text: string): string {
  if (!text.includes("alloc") && !text.includes("╾")) return text;
  const numbers = new Map<string, number>();
  const rename = (id: string): string => {
    if (!numbers.has(id)) numbers.set(id, numbers.size);
    return `ALLOC${numbers.get(id)}`;
  };
  return text
    .replace(
      /╾─*a(?:lloc)?(\d+)((?:\+0x[0-9a-f]+)?(?:<imm>)?)(?: \(\d+ ptr bytes\))?─*╼/g,
      (_, id, suffix) => `╾${rename(id)}${suffix}╼`,
    )
    .replace(/\balloc(\d+)\b/g, (_, id) => rename(id));
}
