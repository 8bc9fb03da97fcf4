/** What the name of a file or folder says about it. */

const MODULE = /\.[cm]?[jt]s$/i;
const MODULE_AS_TEXT = /(\.[cm]?[jt]s)\.txt$/i;
const TOOLING = /[._-](test|spec|config)\.[cm]?[jt]s$|\.d\.[cm]?ts$/i;
const OTHER_WORK = /\.(pdf|docx?|odt|rtf|pages|py|ipynb|java|c|cpp|rar|7z|tar|tgz|tar\.gz)$/i;

/** Hidden files, installed packages, and what an operating system leaves in an archive. */
export const isClutter = (name: string): boolean => /^(\.|(node_modules|__MACOSX|Thumbs\.db|desktop\.ini)$)/.test(name);

export const isExamplesFolder = (name: string): boolean => /^(examples?|samples?)$/i.test(name);

export const isZip = (name: string): boolean => /\.zip$/i.test(name);

/** Some upload forms refuse work.js, so students hand in work.js.txt. */
export const withoutTxt = (name: string): string => name.replace(MODULE_AS_TEXT, "$1");

/** JavaScript or TypeScript, other than a test, a tool's settings or type declarations. */
export const isModule = (name: string): boolean => MODULE.test(withoutTxt(name)) && !TOOLING.test(withoutTxt(name));

/** Something that a student may hand in by mistake, in place of a module. */
export const isOtherWork = (name: string): boolean => OTHER_WORK.test(name);

/** Without the extension of a module, a zip or other work. */
export const stemOf = (path: string): string =>
  withoutTxt(path).replace(new RegExp(`${MODULE.source}|${OTHER_WORK.source}|\\.zip$`, "i"), "");

const wordsOf = (path: string): string[] => path.split(/[^\p{L}]+|(?<=\p{Ll})(?=\p{Lu})/u).filter(Boolean);

const hasWord = (words: string): ((path: string) => boolean) => {
  const known = new Set(words.split(" "));
  return (path: string): boolean => wordsOf(path).some((word) => known.has(word.toLowerCase()));
};

const SCRATCH = "test tests spec try scratch tmp temp old bak backup copy draft debug experiment playground demo dist";
const HANDOUT = "starter template skeleton example examples sample";
const MAIN_WORK = "reduction solution submission final answer work mine";
const PROJECT_PARTS = "src lib docs scripts build coverage index main my helper helpers util utils student";
const COURSE_PAPERS = "readme assignment handout instructions rubric syllabus notes report roster grades";

export const soundsLikeScratch = hasWord(SCRATCH);
export const soundsLikeHandout = hasWord(HANDOUT);
export const soundsLikeMainWork = hasWord(MAIN_WORK);
export const soundsLikeClass = hasWord("submissions class download section");

const isCommonWord = hasWord([SCRATCH, HANDOUT, MAIN_WORK, PROJECT_PARTS, COURSE_PAPERS].join(" "));

/** Whether this could be a student's name, unlike "src" or "old-reduction". "student-7" could. */
export function couldNameStudent(stem: string): boolean {
  return /^student([\W_]?\d|$)/i.test(stem) || wordsOf(stem).length === 0 || !wordsOf(stem).every(isCommonWord);
}

/** What Canvas or Moodle wrote into the name of a file or folder. */
export interface UploadName {
  readonly student: string;
  readonly studentId: string;
  /** Canvas numbers the files in the order of their upload. */
  readonly fileId?: number;
  /** What the student called it. It is empty for a folder of Moodle's. */
  readonly ownName: string;
  readonly isOnlineText: boolean;
}

const MOODLE = /^(.+)_(\d+)_assign(?:submission|feedback)_([a-z]+)_?(.*)$/;
const CANVAS_FILE = /^(.+?)_(?:LATE_|late_)?(\d+)_(\d+)_(.+)$/;
const CANVAS_TEXT = /^(.+?)_(?:LATE_|late_)?(\d+)_((?:text|link)\.html)$/;

export function parseUploadName(name: string): UploadName | undefined {
  const moodle = MOODLE.exec(name);
  if (moodle !== null)
    return { student: moodle[1], studentId: moodle[2], ownName: moodle[4], isOnlineText: moodle[3] === "onlinetext" };
  const file = CANVAS_FILE.exec(name);
  if (file !== null)
    return { student: file[1], studentId: file[2], fileId: Number(file[3]), ownName: file[4], isOnlineText: false };
  const text = CANVAS_TEXT.exec(name);
  return text === null ? undefined : { student: text[1], studentId: text[2], ownName: text[3], isOnlineText: true };
}

/** Canvas renames a second upload of work.js to work-1.js. */
export const withoutUploadCount = (name: string): string => name.replace(/-\d+(?=\.[^.]+$)/, "");
