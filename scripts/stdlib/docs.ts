import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";

/** The line of a source file to which a page's "Source" link leads. `file` is like `core/option.rs`. */
export interface SourceLink {
  readonly file: string;
  readonly line: number;
}

const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', nbsp: " " };

export function plainText(html: string): string {
  return html
    .replace(/<[^>]*>/g, "")
    .replace(/&(#?)(\w+);/g, (whole, numeric: string, name: string) =>
      numeric ? String.fromCodePoint(Number(name)) : (ENTITIES[name] ?? whole),
    );
}

export function sourceLinkIn(html: string): SourceLink | undefined {
  const match = /<a class="src[^"]*" href="(?:\.\.\/)*src\/([^"#]+)\.html#(\d+)/.exec(html);
  return match ? { file: match[1], line: Number(match[2]) } : undefined;
}

/** The toolchain's HTML documentation. Pages are named from its root, as `core/option/enum.Option.html`. */
export class Docs {
  private readonly sources = new Map<string, string[]>();

  constructor(private readonly root: string) {}

  /** A page without its head and sidebar. */
  page(name: string): string {
    const html = this.read(name);
    return html.slice(Math.max(0, html.indexOf('<section id="main-content"')));
  }

  /** The page to which a link on another page leads. */
  follow(from: string, href: string): string {
    const target = href.split("#")[0];
    return target === "" ? from : posix.join(posix.dirname(from), target);
  }

  /** Where a page that only redirects leads. */
  redirect(name: string): string | undefined {
    if (!existsSync(join(this.root, name))) return undefined;
    const target = /http-equiv="refresh" content="0;URL=([^"]+)"/.exec(this.read(name).slice(0, 1000));
    return target ? this.follow(name, target[1]) : undefined;
  }

  sourceFiles(crate: string): string[] {
    const names = readdirSync(join(this.root, "src", crate), { recursive: true, encoding: "utf8" });
    return names
      .filter((name) => name.endsWith(".rs.html"))
      .map((name) => `${crate}/${name.slice(0, -".html".length)}`);
  }

  /** The lines of a source page, with comments blanked out so that every position is kept. */
  sourceLines(file: string): readonly string[] {
    let lines = this.sources.get(file);
    if (lines === undefined) {
      const html = this.read(`src/${file}.html`);
      const code = html
        .slice(html.indexOf("<code>"), html.lastIndexOf("</code>"))
        .replace(/<a href=#\d+[^>]*>\d+<\/a>/g, "");
      const blank = (_: string, comment: string): string => plainText(comment).replace(/[^\n]/g, " ");
      lines = plainText(code.replace(/<span class="(?:doc)?comment">(.*?)<\/span>/gs, blank)).split("\n");
      this.sources.set(file, lines);
    }
    return lines;
  }

  private read(name: string): string {
    return readFileSync(join(this.root, name), "utf8");
  }
}
