import { pathToFileURL } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { browserPath } from "../support/chromium.js";
import { blessed, FAILING, fake, PASSING, Project } from "./project.js";

const MARKUP = `</script></td><img src=x onerror="document.title='run'"> ]]> &amp; \x07`;
const SHOWN = MARKUP.replace("\x07", "␇");

/** One case of each status, with markup in a source, a reason and a folder's name. */
async function reportsOfEveryStatus() {
  const project = await blessed({ "ui/a&'b/known.rs": FAILING, "ui/good/passed.rs": `//@ revisions: r\n${PASSING}` });
  const checker = fake("--miss=first");
  await project.run("backlog", "record", "--reason", MARKUP, "--link", 'https://example.com/?a="b"', ...checker);
  project.write("ui/bad/failed.rs", `say!(error: ${MARKUP})\n`);
  project.write("ui/bad/failed.stderr", "error: <b>older</b>\n");
  project.write("ui/good/skipped.rs", `//@ ignore-test ${MARKUP}\n`);
  return { project, ...(await project.run(...checker, "--html", "out/report.html", "--junit", "out/junit.xml")) };
}

test("the JSON report is versioned, and names cases from the root", async () => {
  const { report, statuses } = await reportsOfEveryStatus();
  expect(report).toMatchObject({ version: 1, checker: "fake-checker", match: "exact", root: "ui" });
  expect(statuses).toEqual({
    "a&'b/known.rs": "known",
    "bad/failed.rs": "failed",
    "good/passed.rs#r": "passed",
    "good/skipped.rs": "skipped",
  });
});

test("GitHub annotations give the file and line, and keep text from becoming a command", async () => {
  const project = new Project({ "ui/a,b.rs": "\nsay!(error: 100% ::set-output)\n" });
  const { stdout } = await project.start(["--root", "ui", ...fake()], { GITHUB_ACTIONS: "true" });
  const commands = stdout.split("\n").filter((line) => line.startsWith("::error"));
  expect(commands).toHaveLength(2);
  expect(commands[1]).toBe("::error file=ui/a%2Cb.rs,line=2,title=a%2Cb.rs::unexpected ERROR: 100%25 ::set-output");
  expect(stdout.split("\n").at(-1)).toBe("0 passed, 1 failed, 0 skipped");
});

test("on GitHub Actions, a checker's own output is not read as commands", async () => {
  const project = new Project({ "ui/a.rs": PASSING, "ui/a.stderr": "::warning::from a snapshot\n" });
  const { stdout } = await project.start(["--root", "ui", "--github", ...fake()]);
  const [, token] = /^::stop-commands::(\w+)$/m.exec(stdout) ?? [];
  expect(stdout.split(token)[1]).toContain("-::warning::from a snapshot");
});

describe.skipIf(!browserPath)("in Chromium", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: browserPath });
  });
  afterAll(() => browser?.close());

  test("the HTML report loads nothing, shows markup as text, and filters", async () => {
    const { project } = await reportsOfEveryStatus();
    const page = await browser.newPage();
    const [requests, errors]: string[][] = [[], []];
    page.on("request", (request) => requests.push(request.url()));
    page.on("console", (message) => errors.push(message.text()));
    page.on("pageerror", (error) => errors.push(error.message));
    await page.goto(pathToFileURL(project.path("out/report.html")).href);

    expect(await page.textContent("h1")).toBe("fake-checker: 33.3% conform");
    expect([await page.locator("img").count(), await page.locator("script").count()]).toEqual([0, 1]);
    expect(await page.locator(".diff tbody tr").first().locator("td").allTextContents()).toEqual([
      "1",
      "error: <b>older</b>",
      "1",
      `error: ${SHOWN}`,
    ]);
    expect(await page.textContent("#backlog")).toContain(SHOWN);
    expect(await page.getAttribute("#backlog a", "href")).toBe('https://example.com/?a="b"');

    const visible = () => page.locator(".case:visible b").allTextContents();
    expect(await visible()).toEqual(["failed", "known", "skipped", "passed"]);
    await page.fill("#search", "OLDER");
    expect(await visible()).toEqual(["failed"]);
    await page.getByRole("button", { name: "good" }).click();
    expect(await visible()).toEqual(["skipped", "passed"]);
    await page.uncheck("[value=skipped]");
    expect([await visible(), await page.textContent("#shown")]).toEqual([["passed"], "1 of 4 shown"]);
    expect([requests.length, errors]).toEqual([1, []]);
  });

  test("the JUnit report is well-formed XML with the same text", async () => {
    const { project } = await reportsOfEveryStatus();
    const parsed = await (await browser.newPage()).evaluate((xml) => {
      const document = new DOMParser().parseFromString(xml, "text/xml");
      const totals = ["tests", "failures", "skipped"].map((name) => document.documentElement.getAttribute(name));
      return {
        broken: !!document.querySelector("parsererror"),
        totals,
        text: document.querySelector("failure")?.textContent,
      };
    }, project.read("out/junit.xml"));
    expect(parsed).toEqual({ broken: false, totals: ["4", "1", "2"], text: expect.stringContaining(SHOWN) });
  });
});
