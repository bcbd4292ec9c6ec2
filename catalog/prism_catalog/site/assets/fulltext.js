// Finds instruments and the site's other pages by any of their words, and puts them in order.
import { entriesUnder, index, positionsOf } from "./index.js";
import { NAME_FIELDS, namesLike, rankAsWhole } from "./names.js";
import { language } from "./page.js";
import { emphasis, SHARES } from "./phrasing.js";
import { partsOf, termsOf } from "./terms.js";
import { irregularForms, otherSpellings } from "./variants.js";
import { hasEndings, stemmer, UNSPACED, withUmlauts, words } from "./words.js";

// A name outranks a mention, whatever form the word has there.
const WEIGHTS = { name: 32, namedTopic: 20, topic: 16, author: 12, nameCompound: 10, often: 3, text: 1, compound: 1 };
const FITS = { same: 1, form: 0.8, beginning: 0.6, part: 0.5, typo: 0.01 };
const ITEMS_THAT_HALVE = 50;
// With this many main terms a query is likelier a pasted item than a question, and its small words weigh more.
const PASTED = { terms: 3, factor: 10 };

const base = language.split("-")[0];
const rootsOf = stemmer(base);
const emphasisOf = emphasis(base);

/** Returns what tells how well an entry of the index fits a word; 0 if it does not. */
function judge(asked) {
  if (/^\d/.test(asked) || UNSPACED.test(asked)) return (field, word) => (word === asked ? FITS.same : 0);
  const roots = [...rootsOf(asked)];
  const inside = roots.filter((root) => root.length > 4 || root === asked || /^[\u0590-\u06ff]/.test(root));
  // One letter before a part makes no compound, but in Arabic and Hebrew it is a word.
  const head = /^[\u0590-\u06ff]/.test(asked) ? 1 : 2;
  const isPart = (word) => inside.some((root) => (root.length > 3 ? word.includes(root, head) : root.length > 2 && word.endsWith(root)));
  const kept = Math.max(4, asked.length - 2);
  const isForm = (word) =>
    (!hasEndings(base) && asked.length > 4 && word.length <= kept + 4 && word.startsWith(asked.slice(0, kept))) ||
    (roots.some((root) => word.startsWith(root.slice(0, -1))) && [...rootsOf(word)].some((root) => roots.includes(root))) ||
    // The first part of a compound has lost its ending: `Schmerzen` is in `Schmerzskala`.
    (base === "de" && inside.some((root) => root !== asked && word.startsWith(root)));
  return (field, word) => {
    if (field === "compound" || field === "nameCompound") return isPart(word) ? FITS.part : 0;
    if (word === asked) return FITS.same;
    if (asked.length > 2 && isForm(word)) return FITS.form;
    return word.startsWith(asked) && (asked.length > 2 || NAME_FIELDS.includes(field)) ? FITS.beginning : 0;
  };
}

/** The entries that fit a word, each with how well. */
async function fitting(word) {
  const fit = judge(word);
  const entries = await entriesUnder([...rootsOf(word), ...(word.length === 2 ? [word[0]] : [])]);
  return entries.map((entry) => [entry, entry[0] in WEIGHTS && fit(entry[0], entry[1])]).filter(([, fits]) => fits);
}

/** The entries for the word's variants. A word that only begins like one does not count. */
async function fittingVariants(word) {
  const forms = irregularForms(word);
  const [entries, ...spelt] = await Promise.all([entriesUnder(forms), ...otherSpellings(word).map(fitting)]);
  const irregular = entries.filter(([field, other]) => field in WEIGHTS && forms.includes(other)).map((entry) => [entry, FITS.form]);
  return [...irregular, ...spelt.flat().filter(([, fits]) => fits >= FITS.form)];
}

/** Each document's score for a word. What was found for it is added to `met`. */
async function scoreWord(word, count, met) {
  let found = (await Promise.all([fitting(word), fittingVariants(word)])).flat();
  if (withUmlauts(word) !== word && (base === "de" || !found.length)) found = found.concat(await fitting(withUmlauts(word)));
  if (!found.length && !/^\d/.test(word)) found = (await namesLike(word)).map((entry) => [entry, FITS.typo]);
  const scores = new Float32Array(count);
  for (const [entry, fits] of found) {
    met.add(entry[1]);
    for (const position of positionsOf(entry)) scores[position] = Math.max(scores[position], WEIGHTS[entry[0]] * fits);
  }
  return scores;
}

function pairsOf(word) {
  const letters = [...word];
  return UNSPACED.test(word) && letters.length > 2 ? letters.slice(1).map((letter, place) => letters[place] + letter) : [word];
}

/** A document has a term only with all of its words. */
async function scoreTerm(text, count) {
  const met = new Set();
  const parts = await Promise.all(words(text).flatMap(pairsOf).map((word) => scoreWord(word, count, met)));
  const scores = parts.reduce((least, own) => least.map((score, position) => Math.min(score, own[position])));
  const having = scores.reduce((sum, score) => sum + (score > 0), 0);
  // A short or common word is no reason to show a page that lacks the others.
  const telling = having <= Math.max(count / 2, 5) && words(text).some((word) => /^\D{3}/.test(word) || (UNSPACED.test(word) && word.length > 1));
  const share = emphasisOf(text);
  return { text, met, scores, telling, share, weight: having && share * Math.log((1 + count) / having) ** 1.5 };
}

async function isWord(text) {
  const spellings = new Set(words(text).flatMap((word) => [word, withUmlauts(word)]));
  return emphasisOf(text) < 1 || (await Promise.all([...spellings].map(fitting))).flat().some(([, fits]) => fits >= FITS.form);
}

/** German makes compounds as it needs them. One that stands nowhere is two terms, and so is `Stress-Fragebogen`. */
async function scoreTermOrParts(text, count) {
  if (base !== "de") return [await scoreTerm(text, count)];
  const scoreAll = (parts) => Promise.all(parts.map((part) => scoreTerm(part, count)));
  const [, subject, kind] = text.match(/^(.+)-(\p{L}+)$/u) ?? [];
  if (kind && words(subject).length && emphasisOf(kind) === SHARES.general) return scoreAll([subject, kind]);
  const term = await scoreTerm(text, count);
  const parts = term.met.size || term.share < 1 ? [] : await partsOf(text, isWord);
  return parts.length ? scoreAll(parts) : [term];
}

/** The rank of each document that the query names as a whole. */
async function wholeRanks(query) {
  const asked = words(query);
  const ranks = new Map();
  for (const joined of new Set([asked.join(""), withUmlauts(asked.join(""))])) {
    const entries = await entriesUnder([joined, ...(joined.length < 3 ? [..."0123456789"].map((digit) => joined + digit) : [])]);
    for (const entry of entries) {
      const rank = rankAsWhole(entry, joined);
      if (rank < (asked.length > 1 ? 1 : 2)) continue;
      for (const position of positionsOf(entry)) ranks.set(position, Math.max(rank, ranks.get(position) ?? 0));
    }
    if (ranks.size) break;
  }
  return ranks;
}

const isNamedBy = (term, position) => term.scores[position] > WEIGHTS.often;

/**
 * How well a document answers the terms. The more items it has, the likelier a word stands on its page by chance.
 * Lacking a weighty term costs much, so that one word in a name does not beat the item that was quoted.
 */
function relevance(terms, position, items) {
  let [sum, present, all] = [0, 0, 0];
  for (const term of terms) {
    const score = Math.sqrt(term.scores[position]) / (isNamedBy(term, position) ? 1 : 1 + items / ITEMS_THAT_HALVE);
    sum += term.weight * score;
    present += score ? term.weight : 0;
    all += term.weight;
  }
  return sum && sum * (present / all) ** 2;
}

/** Those that have most of the main terms, and those near them that lack more but have one in their name or topic. */
function closest(hits, main) {
  const fewest = hits.reduce((least, hit) => Math.min(least, hit.lacking), Infinity);
  const last = hits.findLastIndex((hit) => hit.lacking === fewest);
  // All words may stand scattered over a page, while the instrument that was meant has most of them.
  const isNear = (hit, place) => place < last || (!hits[0].byName && hit.lacking < main.length / 2);
  return hits.filter((hit, place) => hit.lacking === fewest || (isNear(hit, place) && main.some((term) => isNamedBy(term, hit.position))));
}

/** `instruments` and `pages` are hits, best first: `{position, byName, missing}`. `missing` has the terms that a hit lacks, small words aside. */
export async function search(query) {
  const { instruments: firstPage, documents: count, columns } = await index();
  const texts = termsOf(query);
  if (!texts.length) return { terms: [], instruments: [], pages: [] };
  const [ranks, ...scored] = await Promise.all([wholeRanks(query), ...texts.map((text) => scoreTermOrParts(text, count))]);
  const terms = scored.flat();
  for (const term of terms) term.isMain = terms.every((other) => other.share <= term.share);
  const main = terms.filter((term) => term.isMain);
  if (main.length >= PASTED.terms) for (const term of terms) if (term.share === SHARES.small) term.weight *= PASTED.factor;
  const notable = terms.filter((term) => term.isMain || term.share > SHARES.small);
  const hits = [];
  for (let position = 0; position < count; position++) {
    const rank = ranks.get(position) ?? 0;
    const missing = rank ? [] : notable.filter((term) => !term.scores[position]);
    const lacking = missing.filter((term) => term.isMain).length;
    if (lacking && !main.some((term) => term.telling && term.scores[position])) continue;
    const score = relevance(terms, position, columns.items.values[columns.items.codes[position]] ?? 0);
    const byName = rank > 1 || main.every((term) => isNamedBy(term, position));
    hits.push({ position, missing: missing.map((term) => term.text), lacking, byName, score, rank: rank > 1 ? rank : 0 });
  }
  hits.sort((a, b) => b.rank - a.rank || b.score - a.score);
  return {
    terms,
    instruments: closest(hits.filter((hit) => hit.position < firstPage), main),
    pages: hits.filter((hit) => hit.position >= firstPage && !hit.missing.length),
  };
}
