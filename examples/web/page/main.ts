// Joins the form, the address, the solver and the results.
import { showChart } from "./chart.js";
import { download } from "./csv.js";
import { byId } from "./dom.js";
import { buildForm, fill, form, read, showMessages } from "./form.js";
import { showTables } from "./results.js";
import { showSpecies } from "./search.js";
import type { Answer, Reply, Request } from "./worker.js";

const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
const ask = (request: Request) => worker.postMessage(request);
const results = byId("results");
const search = byId<HTMLInputElement>("search");
const saver = byId<HTMLButtonElement>("download");

/** The problem is the address's fragment, which a browser sends to no server. */
const fragment = () => `#${new URLSearchParams(read())}`;

/** The worker has one problem at a time. What is typed meanwhile is solved when it replies. */
function solve(): void {
  const entries = read();
  if (results.ariaBusy === "true") return;
  results.ariaBusy = "true";
  ask({ entries });
}

function show(answer: Answer): void {
  showMessages(answer.messages);
  showChart(answer);
  showTables(answer.entries, answer.point);
  byId("unsolved").hidden = Boolean(answer.point);
  saver.disabled = !answer.point && !answer.sweep;
  saver.onclick = () => download(answer);
}

function openAddress(): void {
  fill(Object.fromEntries(new URLSearchParams(location.hash.slice(1))));
  solve();
}

worker.onmessage = ({ data }: MessageEvent<Reply>) => {
  if ("found" in data) return showSpecies(data.found);
  results.ariaBusy = "false";
  if (JSON.stringify(data.entries) !== JSON.stringify(read())) solve();
  if (data.entries.kind === read().kind) show(data);
};
worker.onerror = () => showMessages([{ text: "The solver could not be loaded.", level: "error" }]);

buildForm();
form.onsubmit = (event) => event.preventDefault();
form.oninput = ({ target }) => {
  solve();
  history.replaceState(null, "", fragment());
  byId("share").textContent = "Copy link";
  if ((target as HTMLInputElement).name === "kind") ask({ search: search.value.trim() });
};
search.oninput = () => ask({ search: search.value.trim() });
byId("share").onclick = async () => {
  history.replaceState(null, "", fragment());
  const copied = await navigator.clipboard?.writeText(location.href).then(
    () => true,
    () => false,
  );
  byId("share").textContent = copied ? "Copied" : "Copy it from the address bar";
};
window.onhashchange = openAddress;
openAddress();
