import { chapters } from "./examples/index.js";
import { byId, html } from "./page/dom.js";
import { Editor } from "./page/editor.js";
import { Results } from "./page/results.js";
import { Runner } from "./page/runner.js";
import { connectThemeButton } from "./page/theme.js";
import { dialectNamed, dialectTitles, fromFragment, type Program, toFragment } from "./program.js";

const examples = chapters.flatMap((chapter) => chapter.examples);
const exampleMenu = byId("example", HTMLSelectElement);
const dialectMenu = byId("dialect", HTMLSelectElement);
const stopButton = byId("stop", HTMLButtonElement);
const status = byId("status", HTMLElement);

const editor = new Editor(byId("editor", HTMLElement));
const results = new Results(byId("results", HTMLElement), (place) => editor.goTo(place));
const runner = new Runner((report) => {
  if (report.kind === "done") showStatus(`Ran in ${Math.ceil(report.milliseconds)} ms`);
  else results.add(report);
});

function showStatus(text: string, { running } = { running: false }): void {
  status.textContent = text;
  // Unlike `disabled`, this leaves the keyboard's focus on the button.
  stopButton.setAttribute("aria-disabled", String(!running));
}

function currentProgram(): Program {
  return { dialect: dialectNamed(dialectMenu.value), source: editor.text };
}

function run(): void {
  const program = currentProgram();
  exampleMenu.value = examples.find(({ source }) => source === program.source)?.title ?? "";
  results.clear();
  showStatus("Running…", { running: true });
  runner.run(program);
}

/** The address holds the program, so that a reload keeps it. */
function remember(): void {
  history.replaceState(null, "", toFragment(currentProgram()));
}

function rememberAndRun(): void {
  remember();
  run();
}

function stop(): void {
  if (!runner.stop()) return;
  results.add({ kind: "note", text: "Stopped." });
  showStatus("Stopped");
}

function load({ dialect, source }: Program): void {
  dialectMenu.value = dialect;
  editor.text = source;
}

function openAddress(): void {
  load(fromFragment(location.hash) ?? examples[0]);
  run();
}

async function copyLink(): Promise<void> {
  remember();
  try {
    await navigator.clipboard.writeText(location.href);
    status.textContent = "Link copied";
  } catch {
    status.textContent = "The link is in the address bar";
  }
}

exampleMenu.append(
  html("option", { value: "", hidden: "", disabled: "" }, "Your program"),
  ...chapters.map(({ title, examples }) =>
    html("optgroup", { label: title }, ...examples.map((example) => new Option(example.title))),
  ),
);
dialectMenu.append(...Object.entries(dialectTitles).map(([name, title]) => new Option(title, name)));

exampleMenu.addEventListener("change", () => {
  load(examples.find(({ title }) => title === exampleMenu.value) ?? currentProgram());
  rememberAndRun();
});
dialectMenu.addEventListener("change", rememberAndRun);
byId("run", HTMLButtonElement).addEventListener("click", rememberAndRun);
stopButton.addEventListener("click", stop);
byId("share", HTMLButtonElement).addEventListener("click", copyLink);
connectThemeButton(byId("theme", HTMLButtonElement));
addEventListener("hashchange", openAddress);
addEventListener("keydown", (event) => {
  if (event.key === "Escape") stop();
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    rememberAndRun();
  }
});

openAddress();
