import type { Hunk } from "./diff.js";
import { type Markup, markup } from "./markup.js";

interface Cell {
  number: number | undefined;
  text: string;
}

/** The expected and the actual text in two columns. */
export function sideBySide(hunks: readonly Hunk[]): Markup {
  const columns = markup`<col class="number"><col><col class="number"><col>`;
  const head = markup`<thead><tr><th colspan="2">expected</th><th colspan="2">actual</th></tr></thead>`;
  return markup`<table class="diff">${columns}${head}${hunks.map((hunk) => markup`<tbody>${rowsOf(hunk)}</tbody>`)}</table>`;
}

function rowsOf({ expectedStart, actualStart, lines }: Hunk): Markup[] {
  const rows: Markup[] = [];
  let [left, right] = [expectedStart, actualStart];
  let [removed, added]: Cell[][] = [[], []];
  const pairUp = (): void => {
    for (let index = 0; index < Math.max(removed.length, added.length); index++) {
      rows.push(
        markup`<tr>${changed(removed[index], added[index], "removed")}${changed(added[index], removed[index], "added")}</tr>`,
      );
    }
    [removed, added] = [[], []];
  };
  for (const { sign, text } of lines) {
    if (sign === "-") removed.push({ number: left++, text });
    else if (sign === "+") added.push({ number: right++, text });
    else if (sign === "\\") (added.length > 0 ? added : removed).push({ number: undefined, text: `\\${text}` });
    else {
      pairUp();
      rows.push(
        markup`<tr><td class="number">${left++}</td><td>${text}</td><td class="number">${right++}</td><td>${text}</td></tr>`,
      );
    }
  }
  pairUp();
  return rows;
}

function changed(cell: Cell | undefined, opposite: Cell | undefined, side: string): Markup {
  if (!cell) return markup`<td></td><td></td>`;
  const content = opposite ? withChangeMarked([...cell.text], [...opposite.text]) : cell.text;
  return markup`<td class="number ${side}">${cell.number}</td><td class="${side}">${content}</td>`;
}

/** Marks what lies between the start and the end that two lines have in common. */
function withChangeMarked(own: readonly string[], other: readonly string[]): Markup {
  const shorter = Math.min(own.length, other.length);
  let [start, end] = [0, 0];
  while (start < shorter && own[start] === other[start]) start++;
  while (start + end < shorter && own.at(-1 - end) === other.at(-1 - end)) end++;
  const part = (from: number, to?: number): string => own.slice(from, to).join("");
  return markup`${part(0, start)}<mark>${part(start, own.length - end)}</mark>${part(own.length - end)}`;
}
