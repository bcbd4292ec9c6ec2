// Shows why a page was found. The index holds no sentences, so they are read from the page itself.
import { index, rowAt } from "./index.js";
import { language, load, root } from "./page.js";
import { UNSPACED, words } from "./words.js";

const MOST_PAGES = 5;
const SEGMENTS = { before: 20, shown: 70 };
const segmenter = new Intl.Segmenter(language, { granularity: "word" });

function has(text, term) {
  const own = words(text);
  const asked = words(term.text).join("");
  return [...own, own.join("")].some((word) => term.met.has(word) || word === asked || (UNSPACED.test(word) && word.includes(asked)));
}

/** The text around its first hit, as nodes, with the words that were found marked. */
export function marked(text, terms) {
  const isHit = (segment) => terms.some((term) => has(segment, term) || (UNSPACED.test(segment) && term.text.includes(segment)));
  const segments = Array.from(segmenter.segment(text.replace(/\s+/g, " ").trim()), ({ segment }) => segment);
  const start = segments.length > SEGMENTS.shown ? Math.max(0, segments.findIndex(isHit) - SEGMENTS.before) : 0;
  const mark = (segment) => (isHit(segment) ? Object.assign(document.createElement("mark"), { textContent: segment }) : segment);
  const end = start + SEGMENTS.shown;
  return [start ? "… " : "", ...segments.slice(start, end).map(mark), end < segments.length ? "\u00a0…" : ""];
}

/** The passage of a page that has most of the terms, a main one among them. If that is an item, `anchor` leads to it. */
export async function passage(address, terms) {
  const page = new DOMParser().parseFromString(await (await load(address)).text(), "text/html");
  const content = page.querySelector(".pc") ?? page.querySelector("article, [role=main]") ?? page.body;
  for (const other of content.querySelectorAll("nav, aside, script, style, button, .headerlink, #pc-use, .pc-findings")) other.remove();
  for (const part of content.querySelectorAll("br, span, a, td, dt")) part.after(" ");
  const items = [...content.querySelectorAll(".pc-item .pc-wording")];
  let best = { count: 0 };
  for (const element of [...items, ...content.querySelectorAll("p, li, dd, td, h2, h3")]) {
    const text = element.textContent;
    const found = terms.filter((term) => has(text, term));
    const count = found.some((term) => term.isMain) ? found.length : 0;
    // A whole item begins with its ID, which the row shows anyway.
    const id = element.querySelector(".pc-id")?.textContent ?? "";
    if (count > best.count) best = { count, text: text.replace(id, ""), anchor: element.closest(".pc-item")?.id };
    if (count === terms.length) break;
  }
  return best;
}

let pagefind;

async function startPagefind() {
  const { languages } = await (await load(new URL("pagefind/pagefind-entry.json", root))).json();
  return Object.keys(languages).length ? import(new URL("pagefind/pagefind.js", root)) : null;
}

/** A plain project's own pages are not known to our index, but to Pagefind's, if its owner has made one. */
async function pagesFromPagefind(query, terms) {
  const engine = await (pagefind ??= startPagefind());
  const results = engine ? (await engine.search(query)).results.slice(0, 4 * MOST_PAGES) : [];
  const pages = await Promise.all(results.map((result) => result.data()));
  // Pagefind shortens a word that it does not know until something fits.
  const begins = (word) => word.slice(0, Math.max(3, word.length - 3));
  const fits = (page) => terms.every((term) => words(term.text).every((word) => words(page.content).join(" ").includes(begins(word))));
  // Pagefind reads a heading's permalink sign as text.
  const plain = (text) => text?.replaceAll("¶", "");
  return pages
    .filter((page) => !/\/instruments\/[^/]+\/(index\.html)?$/.test(page.url) && fits(page))
    .map((page) => ({ title: plain(page.meta.title), address: page.url, text: plain(page.content) }));
}

/** The best of the site's other pages, each with `title`, `address` and, if it is at hand, `text`. */
export async function otherPages({ query, terms, pages }) {
  if (!terms.length) return [];
  if ((await index()).pagefind) return (await pagesFromPagefind(query, terms).catch(() => [])).slice(0, MOST_PAGES);
  return Promise.all(pages.slice(0, MOST_PAGES).map((hit) => rowAt(hit.position)));
}
