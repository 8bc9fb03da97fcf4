/** What a command says beside its result: notes, progress and colour. */
import { grouped } from "../../src/support/text.js";
import { channel } from "../process/channel.js";

const PROGRESS_MS = 50;
const BAR_WIDTH = 20;

let isQuiet = false;
let lastSent = { time: -Infinity, words: "" };

/** Whether a person is reading standard output. */
export let isTerminal = false;
let isColoured = false;

export function openTerminal(quiet: boolean): void {
  isQuiet = quiet;
  isTerminal = process.stdout.isTTY === true;
  isColoured = isTerminal && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  progress("working");
}

/** A remark on standard error, which `--quiet` leaves out. */
export function note(text: string): void {
  if (!isQuiet) process.stderr.write(text.endsWith("\n") ? text : `${text}\n`);
}

/** Something that may make the result wrong, so not even `--quiet` hides it. */
export function warn(text: string): void {
  process.stderr.write(`warning: ${text}\n`);
}

/** Says what the command is doing. A terminal shows it, with the time so far, once the command has run for a second. */
export function progress(text: string): void {
  const time = performance.now();
  // A text with new words is sent at once, since the command may then be silent for long. New figures can wait.
  const words = text.replace(/[\d.,█░]+/g, "");
  if (isQuiet || (words === lastSent.words && time - lastSent.time < PROGRESS_MS)) return;
  lastSent = { time, words };
  channel.send({ kind: "progress", text: text.replace(/\p{Cc}/gu, " ") });
}

/** A bar, such as "██░░ 50/100 graphs". */
export function progressOf(done: number, total: number, noun: string): void {
  const filled = Math.min(BAR_WIDTH, Math.floor((BAR_WIDTH * done) / Math.max(total, 1)));
  progress(`${"█".repeat(filled).padEnd(BAR_WIDTH, "░")} ${grouped(done)}/${grouped(total)} ${noun}`);
}

function colour(code: number): (text: string) => string {
  return (text: string): string => (isColoured ? `\u001b[1;${code}m${text}\u001b[0m` : text);
}

export const bad = colour(31);
export const good = colour(32);
export const doubtful = colour(33);
