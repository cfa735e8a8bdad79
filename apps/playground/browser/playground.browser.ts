import type { Browser } from "playwright-core";
import { type PreviewServer, preview } from "vite";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { toFragment } from "../src/program.js";
import { launchChromium } from "./chromium.js";

let browser: Browser;
let server: PreviewServer;

beforeAll(async () => {
  server = await preview({ preview: { host: "127.0.0.1", port: 0 } });
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

async function open(source, { dialect = "xemacs", ...options } = {}) {
  const page = await browser.newPage(options);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(server.resolvedUrls.local[0] + (source ? toFragment({ dialect, source }) : ""));
  return page;
}

const texts = (page, selector) => expect.poll(() => page.locator(selector).allTextContents());
const finished = (page) => page.getByRole("status").getByText("Ran in").waitFor();
const button = (page, name) => page.getByRole("button", { name, exact: true });

async function type(page, source) {
  await page.getByRole("textbox").focus();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.type(source);
}

test("an example is evaluated, and its diagram shows the shared tail", async () => {
  const page = await open();
  await page.getByLabel("Example").selectOption("remove* shares a tail");
  await texts(page, ".value").toEqual(["(1 0 2 0 3 4)", "(1 2 3 4)", "(1 2 0 3 4)"]);
  await finished(page);
  const card = page.locator("article").nth(1);
  await texts(card, ".root").toEqual(["numbers", "⇒"]);
  await texts(card, ".cons.shared").toEqual(["3", "4"]);
  expect(await card.locator(".cons").count()).toBe(8);
  expect(await card.locator(".arrow.joins").count()).toBe(1);
});

test("a range table is drawn as bars with open and closed ends", async () => {
  const page = await open("#s(range-table type start-open-end-closed data ((1 5) low (5 9) high))");
  await texts(page, ".range").toEqual(["(1, 5]low", "(5, 9]high"]);
  const ends = await page.locator(".range circle").evaluateAll((all) => all.map((end) => end.classList[0]));
  expect(ends).toEqual(["open", "closed", "open", "closed"]);
});

test("Stop ends an endless loop, and the next program runs", async () => {
  const page = await open('(progn (princ "started") (while t))');
  await texts(page, ".output").toEqual(["started"]);
  await button(page, "Stop").click();
  await texts(page, "#status").toEqual(["Stopped"]);
  await expect.poll(() => page.workers()).toEqual([]);

  await type(page, "(+ 1 2)");
  await button(page, "Run").click();
  await texts(page, ".value").toEqual(["3"]);
});

test("the keyboard runs, stops and leaves the editor", async () => {
  const page = await open();
  await type(page, '(while t (princ "y"))');
  await page.keyboard.press("Control+Enter");
  await page.getByText("The rest of the output is not shown").waitFor();
  await page.keyboard.press("Escape");
  await texts(page, "#status").toEqual(["Stopped"]);
  await page.keyboard.press("Shift+Tab");
  await texts(page, ":focus").toEqual(["Stop"]);
});

test("the editor indents a body, and lines up arguments", async () => {
  const page = await open();
  await type(page, "(when t\n(list 1\n2");
  await texts(page, ".cm-line").toEqual(["(when t", "  (list 1", "        2))"]);
});

test("a copied link carries the program and its dialect", async () => {
  const page = await open(undefined, { permissions: ["clipboard-read", "clipboard-write"] });
  await page.getByLabel("Dialect").selectOption("Common Lisp");
  await type(page, '(list \'a (/ 1 2) "λ&#+%")');
  await button(page, "Copy link").click();
  await texts(page, "#status").toEqual(["Link copied"]);
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.goto("about:blank");
  await page.goto(link);
  await texts(page, ".value").toEqual(['(A 1/2 "λ&#+%")']);
});

test("GNU's dialect is fetched when it is chosen, and runs ERT", async () => {
  const page = await open("1");
  await finished(page);
  const fetched = [];
  page.context().on("request", (request) => fetched.push(request.url()));
  await page.getByLabel("Example").selectOption("Tests with ERT");
  await page.getByText("Ran 3 tests, 2 results as expected, 1 unexpected").waitFor();
  expect(await page.getByLabel("Dialect").inputValue()).toBe("gnu");
  expect(fetched.filter((url) => url.endsWith(".js"))).toHaveLength(1);
});

test("markup in a program, its output, its values and its errors stays text", async () => {
  const page = await open('(list (princ "<b>x</b>")) (error "<b>y</b>")');
  await finished(page);
  await texts(page, ".output").toEqual(["<b>x</b>"]);
  await texts(page, ".cons").toEqual(['"<b>x</b>"']);
  expect(await page.getByRole("alert").textContent()).toContain("<b>y</b>");
  expect(await page.locator("b").count()).toBe(0);
});

test("deep recursion works, and endless recursion is a Lisp error", async () => {
  const page = await open("(defun f (n) (if (= n 0) 0 (1+ (f (1- n))))) (f 1000) (f -1)");
  await finished(page);
  await texts(page, ".value").toEqual(["f", "1000"]);
  expect(await page.getByRole("alert").textContent()).toMatch(/stack overflow/i);
});

test("a narrow screen does not scroll sideways, and the theme follows the system until it is set", async () => {
  const page = await open(undefined, { viewport: { width: 340, height: 700 }, colorScheme: "dark" });
  await finished(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);

  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const dark = await background();
  await button(page, "Dark").click();
  await page.reload();
  expect(await background()).not.toBe(dark);
});
