import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { toJson } from "../diagnostics/json.js";
import type { RenderOptions } from "../diagnostics/render/page.js";
import { DEFAULT_WIDTH, render } from "../diagnostics/render/render.js";
import { type Coverage, describeCoverage, describeSkipped } from "../driver/coverage.js";
import { type Arguments, lastOf, listOf, subSwitch, UsageError } from "./arguments.js";

/** What is known about the stream that diagnostics go to. It is asked only when there is something to draw. */
export type Terminal = () => { readonly coloured: boolean; readonly width: number | undefined };

const FORMATS = ["human", "json", "pretty-json", "short"];
const JSON_OPTIONS =
  /^(diagnostic-(short|rendered-ansi|unicode)|artifacts|timings|future-incompat|unused-externs(-silent)?)$/;

function validate(args: Arguments): void {
  const [format, colour, width] = ["error-format", "color", "diagnostic-width"].map((name) => lastOf(args, name));
  const unknown = listOf(args, "json").find((option) => !JSON_OPTIONS.test(option));
  if (format !== undefined && !FORMATS.includes(format)) {
    throw new UsageError(
      `argument for \`--error-format\` must be \`human\`, \`json\`, \`pretty-json\` or \`short\` (instead was \`${format}\`)`,
    );
  }
  if (colour !== undefined && !["auto", "always", "never"].includes(colour)) {
    throw new UsageError(`argument for \`--color\` must be auto, always or never (instead was \`${colour}\`)`);
  }
  if (width !== undefined && !/^\d+$/.test(width))
    throw new UsageError("`--diagnostic-width` must be an positive integer");
  if (unknown !== undefined) throw new UsageError(`unknown \`--json\` option \`${unknown}\``);
}

/** Collects the text of standard error, in the format that the command line asks for. */
export class Printer {
  text = "";
  private readonly format: string;
  private readonly breakage: object[] = [];
  private options: RenderOptions | undefined;

  constructor(
    private readonly args: Arguments,
    private readonly terminal: Terminal,
  ) {
    validate(args);
    this.format = lastOf(args, "error-format") ?? "human";
  }

  diagnostic(diagnostic: Diagnostic): void {
    if (this.format === "short" && diagnostic.level === "failure-note") return;
    if (this.isJson()) this.json(this.message(diagnostic));
    else this.text += this.render(diagnostic);
  }

  /** Keeps a crate's future breakage for the report, which comes after the closing counts. */
  holdBreakage(diagnostics: readonly Diagnostic[]): void {
    if (!this.isJson() || !listOf(this.args, "json").includes("future-incompat")) return;
    for (const diagnostic of diagnostics) this.breakage.push({ diagnostic: this.message(diagnostic) });
  }

  reportBreakage(): void {
    if (this.breakage.length > 0)
      this.json({ $message_type: "future_incompat", future_incompat_report: this.breakage });
  }

  coverage(coverage: Coverage, listed: boolean): void {
    if (this.isJson()) {
      this.json({ $message_type: "coverage", version: 1, ...coverage });
      return;
    }
    for (const site of listed ? coverage.skipped : []) this.text += `${describeSkipped(site)}\n`;
    this.text += `${describeCoverage(coverage)}\n`;
  }

  private render(diagnostic: Diagnostic): string {
    this.options ??= this.renderOptions();
    return render(diagnostic, this.options);
  }

  private message(diagnostic: Diagnostic): object {
    return { $message_type: "diagnostic", ...toJson(diagnostic, this.render(diagnostic)) };
  }

  private isJson(): boolean {
    return this.format.endsWith("json");
  }

  private json(message: object): void {
    this.text += `${JSON.stringify(message, undefined, this.format === "json" ? 0 : 2)}\n`;
  }

  private renderOptions(): RenderOptions {
    const json = listOf(this.args, "json");
    const colour = lastOf(this.args, "color") ?? "auto";
    const uiTesting = subSwitch(this.args, "Z", "ui-testing") ?? false;
    const terminal = this.terminal();
    const wantsColour = colour === "auto" ? terminal.coloured : colour === "always";
    return {
      uiTesting,
      coloured: this.isJson() ? json.includes("diagnostic-rendered-ansi") : wantsColour,
      width: Number(lastOf(this.args, "diagnostic-width") ?? (uiTesting ? undefined : terminal.width) ?? DEFAULT_WIDTH),
      short: this.format === "short" || json.includes("diagnostic-short"),
    };
  }
}
