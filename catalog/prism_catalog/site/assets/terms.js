// Cuts a query into terms. A term is what stands between spaces, such as `PHQ-9`.
import { language } from "./page.js";
import { UNSPACED, words } from "./words.js";

const segmenter = new Intl.Segmenter(language, { granularity: "word" });

const cut = (text) => (UNSPACED.test(text) ? Array.from(segmenter.segment(text), ({ segment }) => segment) : [text]);

/** Without the punctuation around it, the `l'` of `l'enfant` and the `'s` of `child's`. */
const bare = (text) => text.replace(/^\p{P}+|\p{P}+$/gu, "").replace(/^([cdjlmnst]|qu)['’](?=\p{L}{2})|['’]s$/giu, "");

export const termsOf = (query) => [...new Set(query.split(/[\s,;/]+/).flatMap(cut).map(bare))].filter((text) => words(text).length);

const SHORTEST_PART = 4;
const LONGEST_COMPOUND = 40;

/** The two words that a compound is made of, if `isWord` knows both. Else nothing. */
export async function partsOf(text, isWord) {
  if (text.length > LONGEST_COMPOUND || !/^\p{L}+$/u.test(text)) return [];
  for (let at = text.length - SHORTEST_PART; at >= SHORTEST_PART; at--) {
    const parts = [text.slice(0, at), text.slice(at)];
    if ((await isWord(parts[0])) && (await isWord(parts[1]))) return parts;
  }
  return [];
}
