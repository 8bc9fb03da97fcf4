import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect } from "vitest";
import { edgesOf, vertexNames } from "../../../src/graph/graph.js";
import { InputError } from "../../../src/support/errors.js";
import { plain } from "../../support/instances.js";

export const dataFile = (path) => readFileSync(new URL(`../../data/${path}`, import.meta.url));

/** [format, texts] for each example under a heading of docs/formats.md. PrefLib's example is two files. */
export function examples(heading) {
  const page = readFileSync(new URL("../../../docs/formats.md", import.meta.url), "utf8");
  const section = page.split(/^## /m).find((part) => part.startsWith(heading));
  return section.split(/^### /m).flatMap((part) => {
    const format = part.split("`")[1];
    const texts = Array.from(part.matchAll(/^```\w+\n(.*?)^```/gms), ([, text]) => text);
    return format === "preflib" ? [[format, texts]] : texts.map((text) => [format, [text]]);
  });
}

/** "a-b b-c d": the edges by name, then the isolated vertices, whatever the order of the file. */
export function sketch(graph) {
  const names = vertexNames(graph);
  const edges = edgesOf(graph);
  const isolated = names.filter((_, v) => !edges.some((edge) => edge.includes(v)));
  const pairs = edges.map((edge) =>
    edge
      .map((v) => names[v])
      .sort()
      .join("-"),
  );
  return [...pairs.sort(), ...isolated.sort()].join(" ");
}

/** "a:x,y b:y / x:a y:b,a", with a rank after a name where it is not the position. */
export function lists(instance) {
  const choice = ([name, rank], i) => (rank === i + 1 ? name : `${name}=${rank}`);
  return Object.values(plain(instance))
    .map((side) => side.map(([name, choices]) => `${name}:${choices.map(choice)}`).join(" "))
    .join(" / ");
}

/** The message of the InputError with which `reading` fails. */
export async function refusal(reading) {
  const outcome = await reading.catch((error) => error);
  expect(outcome).toBeInstanceOf(InputError);
  return outcome.message;
}

/** Fills one buffer again and again, as the command does. */
export async function* inChunks(content, size) {
  const bytes = Buffer.from(content);
  const buffer = Buffer.alloc(size);
  for (let at = 0; at < bytes.length; at += size) yield buffer.subarray(0, bytes.copy(buffer, 0, at, at + size));
}

const utf16 = (text) => Buffer.from(text, "utf16le");

/** Ways of saving a text that must not change what it means. */
export const savings = {
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16": (text) => utf16(`\ufeff${text}`),
  "big-endian UTF-16": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 without a mark": utf16,
  "CR LF": (text) => text.replaceAll("\n", "\r\n"),
  "CR CR LF": (text) => text.replaceAll("\n", "\r\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "no last line end": (text) => text.trimEnd(),
  "a DOS end mark": (text) => `${text}\x1a`,
  "blank lines around it": (text) => `\n \n${text}\n\n\t\n`,
  "a blank line after each": (text) => text.replaceAll("\n", "\n\n"),
  "spaces around lines": (text) => text.replace(/^.+$/gm, "  $& "),
  "a title": (text) => `Saved for the seminar\n${text}`,
  "a comment": (text) => `# saved for the seminar\n${text}`,
  "a Markdown fence": (text) => `\`\`\`text\n${text}\n\`\`\``,
  "decomposed accents": (text) => text.normalize("NFD"),
  gzip: (text) => gzipSync(text),
  "gzip in two members": (text) => Buffer.concat([gzipSync(text.slice(0, 5)), gzipSync(text.slice(5))]),
  "gzip of UTF-16": (text) => inChunks(gzipSync(utf16(`\ufeff${text}`)), 7),
  "one byte at a time": (text) => inChunks(text.replaceAll("\n", "\r\n"), 1),
};

const AWKWARD = `__proto__ constructor toString <b> </script> " \\ % =1+1 C# #1 a,b a;b a:b 李 Zoë 😀 0 1 7 007 1.5 -1 name men k`;

/** Distinct names that a careless reader would trip over, in composed form and with no space at either end. */
export const awkwardNames = (count) =>
  fc.uniqueArray(
    fc.oneof(
      fc.constantFrom(...AWKWARD.split(" "), "Ana María", 'say "hi"', "a\tb"),
      fc
        .string({ unit: "grapheme", minLength: 1, maxLength: 4 })
        .map((name) => name.normalize("NFC").trim())
        .filter((name) => name !== "" && !/[\xa0\u200b\u202f\ufeff０-９]/.test(name)),
    ),
    { minLength: count, maxLength: count },
  );

export const csvCell = (text) => `"${text.replaceAll('"', '""')}"`;

const FLAG_VALUES = { columns: (text) => text.split(",").map(Number), header: (text) => text === "yes", base: Number };

/** The options for each flag that a question ends with. */
export const flagsIn = (message) =>
  Array.from(
    message
      .split("give ")
      .at(-1)
      .matchAll(/--(\w+) (\S+)/g),
    ([, flag, value]) => ({
      [flag]: FLAG_VALUES[flag]?.(value) ?? value,
    }),
  );
