// Search, filters, sorting and the selection. The address holds the whole state; the form only shows it.
import { search } from "./fulltext.js";
import { index, outlines, rowAt } from "./index.js";
import { byId, fromTemplate, keepStateAcrossLanguages, languageOf, pageUrl, t } from "./page.js";
import { otherPages } from "./passages.js";
import { forgetRows, instrumentRow, labelOf, pageRow, quoted } from "./rows.js";

const ALL_AT_ONCE = 200;
const STEP = 25;
const form = byId("pc-find");
const list = byId("pc-list");
const boxes = [...form.querySelectorAll(".pc-filters input")];
const ticked = form.querySelector(".pc-filters > summary").appendChild(Object.assign(document.createElement("span"), { className: "pc-ticked" }));
const facets = [...new Set(boxes.map((box) => box.name))];
const NARROWING = [...facets, "files"];
const state = () => new URLSearchParams(location.search);

/** Files that share a record are one instrument. */
const instrumentOf = (row) => row.record || row.position;

const last = (value) => value ?? Infinity;
const ORDERS = {
  name: (a, b) => a.position - b.position,
  year: (a, b) => last(a.year) - last(b.year) || 0,
  "-year": (a, b) => (b.year ?? 0) - (a.year ?? 0),
  length: (a, b) => last(a.items || null) - last(b.items || null) || 0,
  "-length": (a, b) => b.items - a.items,
};

let searched = { query: null };
let shown = { rows: [], count: 0 };
let turn = 0;

/** The outlines that match, best first, and by their position what was found in each. */
async function find(rows, query) {
  if (!query) return { query, rows, hits: new Map(), terms: [], pages: [] };
  const { terms, instruments, pages } = await search(query);
  const hits = new Map(instruments.map((hit) => [hit.position, hit]));
  return { query, rows: instruments.map((hit) => rows[hit.position]), hits, terms, pages: await otherPages({ query, terms, pages }) };
}

/** A row's languages include published translations, unless only wording that is here should count. */
const valuesOf = (row, facet, chosen) => (facet === "language" && chosen.get("held")?.length ? row.languages : (row.facets[facet] ?? []));

/** The rows that pass, and for each filter value which instruments would pass if it were ticked. */
function filter(rows, chosen) {
  const active = [...chosen].filter(([, values]) => values.length);
  const counts = new Map(facets.map((facet) => [facet, new Map()]));
  const without = new Map();
  const add = (sets, key, row) => (sets.get(key) ?? sets.set(key, new Set()).get(key)).add(instrumentOf(row));
  const passing = [];
  for (const row of rows) {
    const failed = active.filter(([facet, values]) => !valuesOf(row, facet, chosen).some((value) => values.includes(value)));
    if (failed.length > 1) continue;
    if (failed.length) add(without, failed[0][0], row);
    else passing.push(row);
    for (const facet of failed.length ? [failed[0][0]] : facets) {
      const own = counts.get(facet);
      for (const value of valuesOf(row, facet, chosen)) add(own, value, row);
    }
  }
  return { passing, counts, without };
}

/** Each instrument where its first file stands, with its files in the order of the whole list: the soundest first. */
function byInstrument(rows) {
  const groups = new Map(rows.map((row) => [instrumentOf(row), []]));
  for (const row of rows) groups.get(instrumentOf(row)).push(row);
  return [...groups.values()].map((files) => files.sort(ORDERS.name));
}

/** A box is hidden while it would leave no row, and a filter while none of its boxes would take a row away and leave one. */
function showFilters(passing, counts, chosen) {
  const countOf = (box) => counts.get(box.name).get(box.value)?.size ?? 0;
  // `held` changes what a chosen language means, so then it may narrow the list even where every row has it.
  const changesLanguage = (box) => box.name === "held" && chosen.get("language")?.length;
  const narrows = (box) => countOf(box) && (changesLanguage(box) || passing.some((row) => !valuesOf(row, box.name, chosen).includes(box.value)));
  for (const box of boxes) {
    box.parentElement.querySelector(".pc-count").textContent = countOf(box);
    box.parentElement.classList.toggle("pc-none", !countOf(box) && !box.checked);
  }
  for (const group of form.querySelectorAll(".pc-filters fieldset")) {
    group.hidden = !group.matches(":focus-within") && ![...group.elements].some((box) => box.checked || narrows(box));
  }
  ticked.textContent = boxes.filter((box) => box.checked).map((box) => labelOf(box.name, box.value)).join(" · ");
}

function go(change, replace = false) {
  const next = state();
  change(next);
  const query = String(next).replaceAll("%2C", ",");
  history[replace ? "replaceState" : "pushState"](null, "", `${pageUrl("")}${query && "?"}${query}`);
}

const selection = () => (state().get("sel") ?? "").split(",").filter(Boolean);

function showSelection() {
  const ids = selection();
  const bar = Object.assign(byId("pc-selection"), { hidden: !ids.length });
  bar.querySelector("span").textContent = t("selected", { count: ids.length });
  bar.querySelector("a").search = `ids=${ids.map(encodeURIComponent).join(",")}`;
  for (const box of list.querySelectorAll(".pc-pick")) box.checked = ids.includes(box.value);
  keepStateAcrossLanguages();
}

const wholeRows = (rows) => Promise.all(rows.map(async ({ position }) => ({ ...(await rowAt(position)), position })));

function append(rows) {
  const { hits, terms } = searched;
  const lacks = (hit) => hit?.missing.filter((text) => !shown.allLack.includes(text)) ?? [];
  for (const [offset, row] of rows.entries()) {
    const [hit, at] = [hits.get(row.position), shown.count + offset];
    const [follows, leads] = [at - 1, at + 1].map((other) => Boolean(row.record) && shown.rows[other]?.record === row.record);
    const place = follows ? Object.assign(list.lastElementChild.querySelector(".pc-files"), { hidden: false }) : list;
    place.append(instrumentRow(row, hit, terms, lacks(hit), follows || leads));
  }
  shown.count += rows.length;
  byId("pc-more").hidden = shown.count >= shown.rows.length;
  showSelection();
}

async function showMore() {
  const [before, first] = [shown, shown.count];
  const rows = await wholeRows(shown.rows.slice(first, first + ALL_AT_ONCE));
  if (shown !== before || shown.count !== first) return;
  append(rows);
  list.querySelectorAll("[data-instrument]")[first].focus();
}

/** Unless some instrument has all terms, a notice names those that all rows lack, or else the first. A row names its others. */
function droppedFor(rows) {
  const { hits } = searched;
  if (!rows.length || !hits.size || [...hits.values()].some((hit) => !hit.missing.length)) return { dropped: [], allLack: [] };
  const missing = rows.map((row) => hits.get(row.position).missing);
  const allLack = missing[0].filter((text) => missing.every((own) => own.includes(text)));
  return { dropped: allLack.length ? allLack : missing[0], allLack };
}

function say(id, key, values) {
  return Object.assign(byId(id), { textContent: t(key, values), lang: languageOf(key), dir: "auto" });
}

/** Offers each single step that would give results, or else starting over. */
function showWaysOut(rows, chosen, without) {
  const ways = [...without].map(([facet, { size }]) => [chosen.get(facet).map((value) => labelOf(facet, value)).join(", "), size, [facet]]);
  const unsearched = searched.query ? byInstrument(filter(rows, chosen).passing).length : 0;
  if (unsearched) ways.push([searched.query, unsearched, ["q"]]);
  if (!ways.length && searched.rows.length) ways.push([t("filters"), byInstrument(searched.rows).length, NARROWING]);
  const buttons = ways.map(([name, count, fields]) => {
    const button = Object.assign(fromTemplate("pc-loosen"), { textContent: t("without", { name, count }) });
    button.addEventListener("click", () => clear(fields));
    return button;
  });
  byId("pc-empty").querySelector(".pc-actions").replaceChildren(...buttons);
  byId("pc-spelling").hidden = searched.rows.length > 0;
}

function clear(fields) {
  go((next) => fields.forEach((field) => next.delete(field)));
  restore();
  form.elements.q.focus();
}

async function show() {
  const mine = ++turn;
  form.ariaBusy = "true";
  const [rows, { rowsPerPiece }] = await Promise.all([outlines(), index()]);
  const now = state();
  const query = (now.get("q") ?? "").trim();
  const result = query === searched.query ? searched : await find(rows, query);
  const chosen = new Map(facets.map((facet) => [facet, now.getAll(facet)]));
  const wanted = now.get("files") ? result.rows.filter((row) => row.record === now.get("files")) : result.rows;
  const { passing: files, counts, without } = filter(wanted, chosen);
  const instruments = byInstrument(files);
  if (Object.hasOwn(ORDERS, now.get("sort"))) instruments.sort(([a], [b]) => ORDERS[now.get("sort")](a, b));
  const passing = instruments.flat();
  // In a large library, each row may cost a request.
  const first = await wholeRows(passing.length > ALL_AT_ONCE || rows.length > rowsPerPiece ? passing.slice(0, STEP) : passing);
  if (mine !== turn || query !== (state().get("q") ?? "").trim()) return;
  searched = result;
  showFilters(passing, counts, chosen);
  forgetRows();
  list.replaceChildren();
  shown = { rows: passing, count: 0, ...droppedFor(passing) };
  append(first);
  document.querySelector(".pc-pager")?.remove();
  say("pc-status", "results", { count: instruments.length });
  say("pc-file-count", "files", { count: passing.length }).hidden = passing.length === instruments.length;
  say("pc-dropped", "dropped", { names: quoted(shown.dropped) }).hidden = !shown.dropped.length;
  const narrowed = Boolean(query) || NARROWING.some((field) => now.has(field));
  byId("pc-reset").hidden = !narrowed;
  byId("pc-topics").hidden = narrowed || !byId("pc-topics").childElementCount;
  byId("pc-download").hidden = !passing.length;
  byId("pc-empty").hidden = passing.length > 0;
  if (!passing.length) showWaysOut(rows, chosen, without);
  const pages = searched.pages.map((page) => pageRow(page, searched.terms));
  Object.assign(byId("pc-host"), { hidden: !pages.length }).lastElementChild.replaceChildren(...pages);
  form.ariaBusy = "false";
}

async function download() {
  byId("pc-download-failed").hidden = true;
  try {
    const [{ saveSheet }] = await Promise.all([import("./sheet.js"), searched.query === null && show()]);
    const ids = [...list.querySelectorAll("[data-instrument]")].map((link) => link.dataset.instrument);
    await saveSheet(shown.rows.map((row) => row.position), ids);
  } catch {
    byId("pc-download-failed").hidden = false;
  }
}

function showState() {
  const now = state();
  form.elements.q.value = now.get("q") ?? "";
  form.elements.sort.value = Object.hasOwn(ORDERS, now.get("sort")) ? now.get("sort") : "";
  for (const box of boxes) box.checked = now.getAll(box.name).includes(box.value);
}

function restore() {
  typing = false;
  showState();
  show();
}

// One spell of typing is one step in the history.
let typing = false;
let pause;
let answering;

/** One search at a time; keys that were pressed meanwhile are answered together. */
async function showTyped() {
  const asked = pause;
  await answering;
  if (asked === pause) answering = show().catch(console.error);
}

function queryChanged() {
  const query = form.elements.q.value;
  if (query === (state().get("q") ?? "")) return;
  go((next) => (query ? next.set("q", query) : next.delete("q")), typing);
  typing = true;
  form.ariaBusy = "true";
  clearTimeout(pause);
  // The first letters of a word match most of a large library, and more are usually about to follow.
  pause = setTimeout(showTyped, query.length < 4 ? 60 : 0);
}

form.elements.q.addEventListener("input", queryChanged);
form.elements.q.addEventListener("blur", () => (typing = false));
form.elements.q.addEventListener("focus", outlines, { once: true });
form.addEventListener("submit", (event) => {
  event.preventDefault();
  queryChanged();
  typing = false;
});
form.addEventListener("change", ({ target }) => {
  if (target.matches(".pc-pick")) {
    const ids = [...selection().filter((id) => id !== target.value), ...(target.checked ? [target.value] : [])];
    go((next) => (ids.length ? next.set("sel", ids.join(",")) : next.delete("sel")), true);
    showSelection();
  } else if (target.name !== "q") {
    go((next) => {
      next.delete(target.name);
      for (const value of new FormData(form).getAll(target.name).filter(Boolean)) next.append(target.name, value);
    });
    typing = false;
    show();
  }
});
byId("pc-reset").addEventListener("click", () => clear(["q", ...NARROWING]));
byId("pc-topics").addEventListener("click", (event) => {
  const link = event.target.closest("a");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  // Following the link would lose the selection.
  event.preventDefault();
  event.stopPropagation();
  go((next) => next.set("topic", link.dataset.topic));
  restore();
  byId("pc-download").focus({ preventScroll: true });
});
byId("pc-download").addEventListener("click", download);
byId("pc-more").addEventListener("click", showMore);
byId("pc-selection").querySelector("button").addEventListener("click", () => {
  go((next) => next.delete("sel"), true);
  showSelection();
});
addEventListener("popstate", restore);

form.querySelector(".pc-filters").open = form.clientWidth >= 720;
// The page as served is already right for an empty state, unless someone was quick to type.
if (location.search) restore();
else if (form.elements.q.value) queryChanged();
else showState();
