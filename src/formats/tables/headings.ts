const SIDE_WORDS = [
  /^(m|man|men|male|males|boy|boys|guys?|proposers?)$/i,
  /^(w|f|woman|women|female|females|girl|girls|gals?|ladies|receivers?)$/i,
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
    (word) => !/^(the|of|for|pref(erence)?s?|lists?|rank(ing)?s?|scores|choices|side)$/i.test(word),
  );
  return words.length === 1 && words[0].length > 1 ? sideNamed(words[0]) : undefined;
}

/** The side that a heading or a variable such as "man_rank", "womenPrefs" or "guyprefers" speaks of. */
export function sideMentioned(text: string): number | undefined {
  const words = text.replace(/([a-z])([A-Z]|pref|list|rank)/g, "$1 $2").split(/[^a-z]+/i);
  return words.map(sideNamed).find((side) => side !== undefined);
}

/**
 * Two lines such as "Students" and "Projects:" that head the sides under other names: the first stands above all lists,
 * each has a list below it, and nobody lists either.
 */
export function otherHeadings(lines: readonly string[]): string[] {
  const nameIn = (line: string): string => line.replace(/^["[]|["\]:,;\s]+$/g, "");
  const isAlone = (line = ""): boolean =>
    /^["[]?[\p{L}_'’ ]{3,40}["\]]?:?[,;\s]*$/u.test(line) && line.split(" ").length < 3;
  const isHeading = (line: string, i: number): boolean =>
    isAlone(line) &&
    /s$|^(side|group|team) /i.test(nameIn(line)) &&
    i + 1 < lines.length &&
    !isAlone(lines[i + 1]) &&
    !lines.some((other, j) => j !== i && other.includes(nameIn(line)));
  const found = lines.slice(0, 200).filter(isHeading);
  return found.length === 2 && lines.indexOf(found[0]) < 2 ? found.map(nameIn) : [];
}

/** Whether this heads a column that an online form adds to its answers, such as a timestamp or an e-mail address. */
export function isRemarkColumn(cell: string): boolean {
  return /\btime(stamp)?\b|\bdate\b|e-?mail|username|comment|remark|\bnotes?\b|^(total|age|unnamed: 0|no\.?|#)$/i.test(
    cell,
  );
}

export function isSideColumn(cell: string): boolean {
  return /^((what is )?your )?(side|sex|gender|group|role|type)\??$|^(i am|are you)\b/i.test(cell);
}

export function isNameColumn(cell: string): boolean {
  return /^((what is )?(your )?(\w+('s)?[ _])?name[?:]?|person|id|who|agent|participant|student|man|men|woman|women|)$/i.test(
    cell,
  );
}

export function isCapacityColumn(cell: string): boolean {
  return /^(capacity|quota|places|seats|slots)$/i.test(cell);
}

const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];

const CHOICE = "(?:choice|pref(?:erence)?|rank(?:ing)?|pick|option)s?";
const WITHIN = new RegExp(
  `\\b(${ORDINALS.join("|")}|\\d+(?:st|nd|rd|th)) ${CHOICE}\\b|\\b${CHOICE} ?#?(\\d+)\\W*$|\\[(.*)\\]$`,
);

/**
 * The place that a heading such as "3", "3rd", "Choice 3" or "third choice" stands for; 0 for "Choices". A form puts
 * its question around it.
 */
export function placeHeaded(cell: string): number | undefined {
  const text = cell.toLowerCase();
  if (text.length > 300) return undefined;
  const rest = text.replace(/(choice|pref(erence)?|rank(ing)?|pick|option)s?|[\s_#.-]/g, "");
  if (rest === "") return /[a-z]/.test(text) ? 0 : undefined;
  if (/^\d+(st|nd|rd|th)?$/.test(rest)) return Number.parseInt(rest, 10);
  const inner = WITHIN.exec(text)
    ?.slice(1)
    .find((part) => part !== undefined);
  return ORDINALS.indexOf(rest) + 1 || (inner === undefined ? undefined : placeHeaded(inner));
}
