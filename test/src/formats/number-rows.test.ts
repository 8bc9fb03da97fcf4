import fc from "fast-check";
import { expect, test } from "vitest";
import { Input } from "../../../src/formats/input/input.js";
import { NumberRows } from "../../../src/formats/instances/number-rows.js";
import { SideLimit } from "../../../src/formats/instances/side-builder.js";

const digits = fc.stringMatching(/^\d{1,9}$/);
const gap = fc.constantFrom(" ", "  ", ",", ";", "\t", ": ", '","', "\u00a0");
const line = fc.array(fc.tuple(digits, gap), { minLength: 1, maxLength: 6 });

test("numbers of every length are scanned as Number reads them, up to the last byte", () =>
  fc.assert(
    fc.asyncProperty(fc.array(line, { minLength: 1 }), fc.constantFrom("\n", "\r\n", "\r"), async (lines, ending) => {
      const text = lines.map((cells) => cells.flat().slice(0, -1).join("")).join(ending);
      const input = new Input(text, {});
      const rows = await input.read(() => new NumberRows(input).read(new SideLimit(undefined)));
      expect(Array.from({ length: rows.count }, (_, r) => [...rows.row(r)])).toEqual(
        lines.map((cells) => cells.map(([number]) => Number(number))),
      );
    }),
    { numRuns: 500 },
  ));
