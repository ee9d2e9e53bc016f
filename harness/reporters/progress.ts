import type { CaseResult } from "../judge/result.js";
import type { Observer } from "../run/run.js";
import { count } from "../support/text.js";
import { type Colours, printable } from "./failure-text.js";

const BAR_WIDTH = 24;
const REDRAW_MS = 80;
/** In a log there is no redrawing, so a line is added now and then. */
const LOG_INTERVAL_MS = 10_000;
const CLEAR_LINE = "\r\x1b[K";

/** Shows how far a run has come: a bar on a terminal, and occasional lines in a pipe. */
export class Progress implements Observer {
  private total = 0;
  private done = 0;
  private failed = 0;
  private shownAt = performance.now();
  private readonly isLive: boolean;

  constructor(
    private readonly stream: NodeJS.WriteStream,
    private readonly colours: Colours,
    private readonly verbose: boolean,
  ) {
    this.isLive = stream.isTTY === true && process.env.TERM !== "dumb";
  }

  onStart({ total, checker }: { total: number; checker: string }): void {
    this.total = total;
    this.stream.write(`running ${count(total, "case")} with ${checker}\n`);
  }

  onResult({ name, status, reason }: CaseResult): void {
    this.done++;
    if (status === "failed") this.failed++;
    const isNamed = this.verbose || (status === "failed" && this.isLive);
    if (isNamed) {
      const paint = {
        passed: this.colours.green,
        failed: this.colours.red,
        known: this.colours.yellow,
        skipped: this.colours.dim,
      };
      this.clear();
      this.stream.write(`${paint[status](status.padEnd(7))} ${printable(name + (reason ? ` (${reason})` : ""))}\n`);
    }
    const waited = performance.now() - this.shownAt;
    if (this.isLive ? isNamed || waited > REDRAW_MS : waited > LOG_INTERVAL_MS) this.show();
  }

  clear(): void {
    if (this.isLive) this.stream.write(CLEAR_LINE);
  }

  private show(): void {
    this.shownAt = performance.now();
    const counts = `${this.done}/${this.total}${this.failed > 0 ? this.colours.red(`, ${this.failed} failed`) : ""}`;
    const bar = "=".repeat(Math.round((BAR_WIDTH * this.done) / this.total)).padEnd(BAR_WIDTH);
    this.stream.write(this.isLive ? `${CLEAR_LINE}[${bar}] ${counts}` : `${counts}\n`);
  }
}
