// Tells the subject of a query from the words that only phrase the need: in `short sleep scale for adults`, that is `sleep`.
import { words } from "./words.js";

// The words that hold a sentence together.
const SMALL = {
  en: `a an the of for to in on at by with about among from into as and or if whether than how what which who when where why that this
    these those there is are am was were be been do does did have has had can cannot could should would not
    i me my we our you your he his she her it its they them their some any something someone please`,
  de: `der die das den dem des ein eine einen einem einer eines fur fuer von vom zu zur zum bei beim im mit uber ueber aus auf nach um
    und oder ob dass als wie was wer wo welche welcher welches welchen ist sind gibt habe hat haben kann konnen soll sollte nicht
    ich mich mir mein meine wir man es sich sie etwas bitte`,
  fr: `le la les l un une de des du d au aux pour chez sur dans avec par en et ou si comment que qui quoi quel quelle quels quelles
    est sont y t existe peut peux faut ne pas je mon ma mes nous il elle ce cette se`,
  es: `el la los las lo un una de del al para por en con sobre entre y o si como que cual cuales quien
    es son hay existe puede puedo debo no yo mi mis se su sus algo algun alguna`,
};
// What any instrument may be called or wished to be, and how it is asked for.
const GENERAL = {
  en: `scale questionnaire inventory test survey measure measuring measurement instrument index checklist tool form version item question
    assess assessing assessment screen screening screener short brief quick simple easy free open access valid validated reliable good best
    need want looking find use recommend`,
  de: `skala skalen fragebogen inventar verfahren messen messung erfassen erfassung frage kurz kurzform kurzversion kurzskala
    kurzfragebogen schnell einfach frei kostenlos validiert gut suche brauche verwenden`,
  fr: "echelle inventaire outil mesure evaluer evaluation depistage court bref breve rapide gratuit libre cherche utiliser",
  es: `escala cuestionario inventario instrumento prueba medir medida evaluar evaluacion cribado corto breve rapido gratis gratuito
    libre validado busco necesito usar`,
};
// Who is to answer.
const PEOPLE = {
  en: "child children kid adolescent teen teenager youth young student adult old elderly people patient women men",
  de: "kind jugendliche schuler studierende student erwachsene alter senioren menschen patient frauen manner",
  fr: "enfant jeune etudiant eleve personne agee femme homme",
  es: "nino infantil adolescente joven estudiante adulto mayor anciano persona paciente mujer hombre",
};

export const SHARES = { small: 0.05, general: 0.1, people: 0.3 };
// Only these, for `openness` is a subject though `open` is none.
const ENDINGS = ["s", "e", "n", "en", "er", "es"];
const CONTRACTION = /^\p{L}+(n['’]t|['’](m|re|ve|ll|d))$/iu;

/** Returns what gives a term's share of the weight that a subject would have. */
export function emphasis(language) {
  const shares = new Map();
  const own = (lists) => words(`${lists.en} ${lists[language] ?? ""}`);
  for (const [lists, share] of [[GENERAL, SHARES.general], [PEOPLE, SHARES.people]]) {
    for (const word of own(lists)) for (const ending of ["", ...ENDINGS]) shares.set(word + ending, share);
  }
  for (const word of own(SMALL)) shares.set(word, SHARES.small);
  return (text) => {
    // `DAS` and `BRIEF` are abbreviations.
    if (/^\p{Lu}{2,}$/u.test(text)) return 1;
    return CONTRACTION.test(text) ? SHARES.small : Math.max(...words(text).map((word) => shares.get(word) ?? 1));
  };
}
