// What an English word can also look like, where no ending tells.

// Parts of words, the British way and the American.
const PAIRS = `paed>ped haem>hem aemi>emi gynaec>gynec anaes>anes foet>fet oestr>estr oedem>edem oesoph>esoph rrhoea>rrhea pnoea>pnea
  scept>skept centre>center centred>centered metre>meter fibre>fiber defenc>defens offenc>offens licenc>licens
  sellor>selor ageing>aging judgement>judgment programme>program`.split(/\s+/).map((pair) => pair.split(">"));
// Three letters must come first: `four` is not `for`, nor `mourning` `morning`.
const RULES = [
  [/(...)our/, "$1or"],
  [/(...)or(?=(ed|ing|al|ally|ite|able|ful|hood)?s?$)/, "$1our"],
  [/(...[iy])s(?=e|ing|ation)/, "$1z"],
  [/(...[iy])z(?=e|ing|ation)/, "$1s"],
];
// Forms that are mostly other words, such as `left` and `thought`, are not among these.
const IRREGULAR = `child children, woman women, man men, tooth teeth, foot feet, life lives, wife wives,
  sleep sleeps sleeping slept asleep, wake wakes waking woke woken awake, feel feels felt, eat eats eating ate eaten,
  drink drinks drinking drank drunk, fall falls falling fell fallen, forget forgets forgetting forgot forgotten,
  lose loses losing lost, fight fights fighting fought, steal steals stealing stole stolen`.split(",").map((forms) => forms.trim().split(" "));

export const irregularForms = (word) => IRREGULAR.find((forms) => forms.includes(word))?.filter((other) => other !== word) ?? [];

/** The word in the other spelling. Most of these are no words, and so find nothing. */
export function otherSpellings(word) {
  const paired = PAIRS.map(([british, american]) => (word.includes(british) ? word.replace(british, american) : word.replace(american, british)));
  return [...new Set([...paired, ...RULES.map((rule) => word.replace(...rule))])].filter((other) => other !== word);
}
