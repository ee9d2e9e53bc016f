export const STYLE = `
:root { color-scheme: light dark;
  --text: #1f2328; --soft: #59636e; --page: #ffffff; --panel: #f6f8fa; --rule: #d1d9e0; --link: #0969da;
  --passed: #1a7f37; --failed: #cf222e; --known: #9a6700; --skipped: #6e7781;
  --removed: #ffebe9; --added: #dafbe1; --removed-word: #ffc1bd; --added-word: #9fe8b1; }
@media (prefers-color-scheme: dark) { :root {
  --text: #e6edf3; --soft: #9198a1; --page: #0d1117; --panel: #161b22; --rule: #3d444d; --link: #4493f8;
  --passed: #3fb950; --failed: #f85149; --known: #d29922; --skipped: #9198a1;
  --removed: #3c1618; --added: #12301d; --removed-word: #792e2e; --added-word: #1d572d; } }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0 auto; padding: 24px; max-width: 1280px; color: var(--text); background: var(--page);
  font: 14px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 24px; }
h2 { margin: 28px 0 8px; font-size: 18px; }
h3 { margin: 16px 0 4px; font-size: 14px; }
p, ul { margin: 4px 0; }
a { color: var(--link); }
code, pre, .diff, summary, .row { font: 12px/1.5 ui-monospace, Menlo, Consolas, monospace; }
pre { margin: 4px 0; padding: 8px; background: var(--panel); white-space: pre-wrap; }
.soft { color: var(--soft); }
.passed { color: var(--passed); } .failed { color: var(--failed); }
.known { color: var(--known); } .skipped { color: var(--skipped); }
table { width: 100%; border-collapse: collapse; }
.scroll { overflow-x: auto; }
.folders th, .folders td { padding: 3px 8px; border-bottom: 1px solid var(--rule); text-align: right; white-space: nowrap; }
.folders th:first-child { text-align: left; }
.folders td:last-child { width: 40%; }
.folders button { padding: 0; border: 0; color: var(--link); background: none; font: inherit; cursor: pointer; }
.bar { display: flex; height: 10px; min-width: 60px; border-radius: 5px; overflow: hidden; background: var(--panel); }
.bar span { background: currentColor; }
.filters { display: flex; flex-wrap: wrap; gap: 8px 16px; align-items: center; padding: 8px 0;
  position: sticky; top: 0; background: var(--page); }
.filters input[type=search] { flex: 1 1 240px; padding: 6px 10px; border: 1px solid var(--rule); border-radius: 6px; font: inherit; }
.case { border-bottom: 1px solid var(--rule); }
.case summary, .case.row { padding: 4px 0; }
.case.row { padding-left: 13px; }
.case summary { cursor: pointer; }
.case b { display: inline-block; width: 8ch; }
.body { padding: 0 0 12px 13px; }
.diff { table-layout: fixed; margin: 4px 0 8px; border: 1px solid var(--rule); }
.diff th { padding: 2px 8px; background: var(--panel); text-align: left; }
.diff td { padding: 0 8px; white-space: pre-wrap; vertical-align: top; }
.diff col.number { width: 52px; }
.diff td.number { color: var(--soft); text-align: right; user-select: none; }
.diff tbody + tbody { border-top: 1px dashed var(--rule); }
.removed { background: var(--removed); } .added { background: var(--added); }
mark { color: inherit; } .removed mark { background: var(--removed-word); } .added mark { background: var(--added-word); }
`;

/** Filters the rows that are already in the page, so that no text of a test ever passes through script. */
export const SCRIPT = `
const search = document.getElementById("search");
const boxes = [...document.querySelectorAll(".filters [type=checkbox]")];
const cases = [...document.querySelectorAll(".case")];
const texts = cases.map((row) => row.textContent.toLowerCase());
let folder;
function update() {
  const query = search.value.trim().toLowerCase();
  const wanted = new Set(boxes.filter((box) => box.checked).map((box) => box.value));
  let shown = 0;
  cases.forEach((row, index) => {
    const matches = folder === undefined ? texts[index].includes(query) : row.dataset.folder === folder;
    row.hidden = !(matches && wanted.has(row.dataset.status));
    if (!row.hidden) shown++;
  });
  document.getElementById("shown").textContent = shown + " of " + cases.length + " shown";
}
search.addEventListener("input", () => { folder = undefined; update(); });
for (const box of boxes) box.addEventListener("change", update);
for (const button of document.querySelectorAll(".folders button")) {
  button.addEventListener("click", () => {
    folder = button.textContent;
    search.value = folder + "/";
    update();
    document.getElementById("cases").scrollIntoView();
  });
}
update();
`;
