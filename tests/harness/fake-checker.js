// A small front end for testing the runner. It reports what its input tells it to:
//   say!(error[E0001]: text)   a diagnostic on this line; `when!(cfg)` on the same line limits it to that cfg
//   tpyo                       an error that suggests `typo`
//   act!(hang)                 misbehave: hang, crash, throw, kill, flood, leak or print
// Its own flags: --miss=TEXT omits diagnostics, --invent adds one, --reword changes messages, --shift moves columns,
// --unrendered leaves out `rendered`, --act=NAME misbehaves on every file, and --log=FILE records the arguments.
import { spawn } from "node:child_process";
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";

const args = process.argv.slice(2);
const values = (name) => args.filter((arg) => arg.startsWith(`--${name}=`)).map((arg) => arg.slice(name.length + 3));
const file = args.find((arg) => /^[^-].*\.(rs|fixed)$/.test(arg));
if (!file) process.exit(2);
const source = readFileSync(file, "utf8");
for (const log of values("log")) appendFileSync(log, `${JSON.stringify({ args, mark: process.env.MARK })}\n`);

function startChild() {
  const child = spawn(process.execPath, ["-e", "setTimeout(() => {}, 120000)"], { stdio: "inherit" });
  child.unref();
  writeFileSync(`${file}.pids`, `${process.pid} ${child.pid}`);
}

const ACTS = {
  hang: () => {
    startChild();
    return new Promise((resolve) => setTimeout(resolve, 120_000));
  },
  leak: startChild,
  crash: () => process.exit(101),
  kill: () => process.kill(process.pid, "SIGKILL"),
  throw: () => {
    throw new TypeError("a bug in the checker");
  },
  flood: async () => {
    for (;;) await new Promise((resolve) => process.stderr.write("x".repeat(65536), resolve));
  },
  print: () => console.log("printed"),
};
await ACTS[values("act")[0] ?? /act!\((\w+)\)/.exec(source)?.[1]]?.();

function diagnostic(level, code, message, span, children = []) {
  const text = args.includes("--reword") ? `in other words, ${[...message].reverse().join("")}` : message;
  const snippet = `  --> ${file}:${span.line_start}:${span.column_start}\n   |\nLL | ${span.source}\n`;
  const help = children.map((child) => `   = help: ${child.message}\n`).join("");
  const rendered = args.includes("--unrendered")
    ? null
    : `${level}${code ? `[${code}]` : ""}: ${text}\n${snippet}${help}\n`;
  return { message: text, level, code: code ? { code } : null, spans: [span], children, rendered };
}

let found = [];
let offset = 0;
source.split("\n").forEach((raw, index) => {
  const line = raw.split("//")[0];
  const spanOf = (match) => {
    const start = offset + Buffer.byteLength(line.slice(0, match.index));
    const column = line.slice(0, match.index).replace("\uFEFF", "").length + (args.includes("--shift") ? 2 : 1);
    const place = { byte_start: start, byte_end: start + match[0].length, line_start: index + 1, column_start: column };
    return { file_name: file, is_primary: true, source: raw.replace(/^\uFEFF|\r$/g, ""), ...place };
  };
  const cfg = /when!\((\w+)\)/.exec(line)?.[1];
  const said = /say!\((\w+)(?:\[(\w+)\])?: (.*)\)/.exec(line);
  if (said && (!cfg || args.includes(cfg))) found.push(diagnostic(said[1], said[2], said[3], spanOf(said)));
  const typo = /tpyo/.exec(line);
  if (typo) {
    const fix = { ...spanOf(typo), suggested_replacement: "typo", suggestion_applicability: "MachineApplicable" };
    found.push(
      diagnostic("error", "E0425", "misspelt", spanOf(typo), [
        { message: "spell it", level: "help", spans: [fix], children: [] },
      ]),
    );
  }
  if (index === 0 && args.includes("--invent"))
    found.push(diagnostic("error", "E0999", "invented", spanOf(/^/.exec(line))));
  offset += Buffer.byteLength(raw) + 1;
});
found = found.filter(({ message }) => !values("miss").some((text) => message.includes(text)));

const errors = found.filter(({ level }) => level === "error").length;
const total = (amount, noun) => `${amount} ${noun}${amount === 1 ? "" : "s"}`;
const warnings = found.length > errors ? [`${total(found.length - errors, "warning")} emitted`] : [];
const summary = [...(errors > 0 ? [`aborting due to ${total(errors, "previous error")}`] : []), ...warnings].join("; ");
const level = errors > 0 ? "error" : "warning";
if (summary) found.push({ message: summary, level, spans: [], children: [], rendered: `${level}: ${summary}\n\n` });
for (const item of found) console.error(JSON.stringify(item));
process.exitCode = errors > 0 ? 1 : 0;
