import { InputError } from "../../support/errors.js";
import { counted } from "../../support/text.js";
import { FIT, type Recognition } from "../detect/format.js";
import { isComment } from "../input/comments.js";
import type { Input } from "../input/input.js";
import { isBlank, plainText, trimLine, wholeNumber, wordsOf } from "../input/text.js";
import { areDistinct } from "../tables/rows.js";
import { byPosition } from "./positions.js";
import {
  FileSideBuilder,
  type InstanceRead,
  type InstanceReader,
  type LabelledSide,
  SideLimit,
  tieMessage,
} from "./side-builder.js";

/** PrefLib's orders, in the present form or the old. The i-th voter of one file is the i-th alternative of the other. */
export const preflib: InstanceReader<"preflib"> = {
  name: "preflib",
  what: "PrefLib's orders, each after its number of voters",
  extensions: [".soc", ".soi", ".toc", ".toi"],
  recognise(...files: Input[]): Recognition {
    const isMarked = (file: Input): boolean =>
      isOld(file) ||
      file.top.some((line) => /^\s*"?# ?(DATA TYPE: *[st]o[ci]|NUMBER (ALTERNATIVES|VOTERS):)/i.test(line));
    if (files.every(isMarked)) return FIT.marked;
    return files.every(({ head }) => head.every((line) => /^\d+ *:/.test(line))) &&
      preflib.extensions?.includes(files[0].extension)
      ? FIT.checked
      : undefined;
  },
  read,
};

/** The old form has the number of alternatives, a line for each, and then three totals. */
function isOld({ head }: Input): boolean {
  const count = /^\d+$/.test(head[0]) ? Number(head[0]) : 0;
  const isNamed = head.slice(1, count + 1).every((line, i) => line.split(",")[0].trim() === String(i + 1));
  const totals = /^(\d+), *(\d+), *(\d+)$/.exec(head[count + 1] ?? "");
  return (
    count > 0 &&
    isNamed &&
    totals !== null &&
    Number(totals[3]) === head.length - count - 2 &&
    head.slice(1, count + 1).some((line) => line.split(",").length === 2)
  );
}

async function read(...files: Input[]): Promise<InstanceRead> {
  if (files.length === 1)
    throw new InputError("a PrefLib file holds one side's orders; give the men's file and then the women's");
  const sides: Awaited<ReturnType<typeof readOrders>>[] = [];
  for (const file of files) sides.push(await file.within(() => readOrders(file)));
  const { instance, base = 1 } = byPosition(sides[0].side, sides[1].side, {
    base: files[0].options.base ?? (sides[0].side.partners.includes(0) ? 0 : 1),
  });
  const [men, women] = [instance.men, instance.women].map((side, s) => {
    const names = Array.from(
      { length: side.count },
      (_, person) => sides[1 - s].names.get(person + base) ?? side.nameOf(person),
    );
    return areDistinct(names) ? { ...side, nameOf: (person: number) => names[person] } : side;
  });
  return { instance: { men, women }, base };
}

async function readOrders(file: Input): Promise<{ side: LabelledSide; names: Map<number, string> }> {
  const limit = new SideLimit(file.options.maxPairs);
  const builder = new FileSideBuilder(file, limit);
  const names = new Map<number, string>();
  let above = isOld(file) ? Number(file.head[0]) + 2 : 0;
  let declared: number | undefined;
  await file.eachLine((text) => {
    const line = plainText(trimLine(text));
    const named = (above > 1 ? /^(\d+) *,(.+)/ : /^# ?ALTERNATIVE NAME (\d+):(.+)/i).exec(line);
    if (named !== null) names.set(Number(named[1]), named[2].trim());
    declared ??= Number(/^# ?NUMBER VOTERS: *(\d+)/i.exec(line)?.[1]) || undefined;
    if (isBlank(line) || isComment(line) || above-- > 0) return;
    if (/\{[^}]*,/.test(line)) throw new InputError(tieMessage("this PrefLib order"));
    const [voters, ...order] = wordsOf(line.replace(/[:{}]/g, " ")).map((word) =>
      Math.min(wholeNumber(word, "each item of an order"), 2 ** 31 - 1),
    );
    limit.require(builder.labels.length + voters, voters * order.length);
    if (voters > 1)
      file.note(
        "PrefLib merges equal orders, which were given to people in a row; check that these are the right people",
      );
    for (let i = 0; i < voters; i++) {
      builder.person(0, file.line);
      builder.choices(order);
    }
  });
  if (declared !== undefined && declared !== builder.labels.length)
    throw new InputError(
      `the PrefLib header declares ${counted(declared, "voter")}, but there are ${builder.labels.length}; it may be cut short`,
    );
  return { side: builder.side(), names };
}
