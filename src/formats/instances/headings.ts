const SIDE_WORDS = [
  /^(m|man|men|male|males|boy|boys|proposers?)$/i,
  /^(w|f|woman|women|female|females|girl|girls|receivers?)$/i,
];

/** 0 for a word such as "man", 1 for a word such as "woman". */
export function sideNamed(word: string): number | undefined {
  const s = SIDE_WORDS.findIndex((pattern) => pattern.test(word));
  return s < 0 ? undefined : s;
}

/** The side that a line such as "Women", "[men]" or "Men's preferences:" introduces. */
export function sideHeaded(text: string): number | undefined {
  if (text.length > 80 || /:\s*[^\s,;"]|"""/.test(text)) return undefined;
  const words = (text.replace(/['’]s\b/gi, "").match(/[^\s,;:"'’[\]=*_()-]+/g) ?? []).filter(
    (word) => !/^(the|of|for|pref(erence)?s?|lists?|rankings?|choices|side)$/i.test(word),
  );
  return words.length === 1 && words[0].length > 1 ? sideNamed(words[0]) : undefined;
}

export function isSideColumn(cell: string): boolean {
  return /^(side|sex|gender|group|role|type)$/i.test(cell);
}

export function isNameColumn(cell: string): boolean {
  return /^((full |first )?name|person|id|who|agent|participant|student|man|men|woman|women|)$/i.test(cell);
}

export function isCapacityColumn(cell: string): boolean {
  return /^(capacity|quota|places|seats|slots)$/i.test(cell);
}

const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];

/** The place that a heading such as "3", "3rd", "Choice 3" or "third choice" stands for; 0 for "Choices". */
export function placeHeaded(cell: string): number | undefined {
  const text = cell.toLowerCase();
  const rest = text.replace(/(choice|pref(erence)?|rank(ing)?|pick|option)s?|[\s_#.-]/g, "");
  if (rest === "") return /[a-z]/.test(text) ? 0 : undefined;
  if (/^\d+(st|nd|rd|th)?$/.test(rest)) return Number.parseInt(rest, 10);
  return ORDINALS.indexOf(rest) + 1 || undefined;
}
