import { areManyWrong } from "../detect/format.js";
import { quoted } from "../input/text.js";
import { areDistinct } from "../tables/rows.js";
import type { UncheckedSide } from "./side-builder.js";

/** How many lists of each side are looked at, and how many choices of each. */
const SAMPLE = 60;

/**
 * Refuses the file as an unknown layout if many of its lists make no sense as preferences. One wrong name is then not
 * worth reporting. `nameOf` is undefined for a choice that is not meant as a name, such as NA.
 */
export function checkLayout(
  sides: readonly (UncheckedSide & { readonly labels?: Int32Array })[],
  nameOf: (id: number) => string | undefined,
  isOnSide: (s: number, id: number) => boolean,
): void {
  const { origin } = sides[0];
  const lists = sides.flatMap(({ offsets, partners, lines }, s) =>
    Array.from(lines.subarray(0, SAMPLE), (_, person) => {
      const ids = [...partners.subarray(offsets[person], offsets[person + 1]).subarray(0, SAMPLE)];
      return { s, ids: ids.filter((id) => nameOf(id) !== undefined) };
    }),
  );
  const repeatedOwners = sides.flatMap(({ labels }) =>
    [...(labels?.subarray(0, SAMPLE) ?? [])].filter((id, _, all) => all.indexOf(id) !== all.lastIndexOf(id)),
  );
  if (areManyWrong(repeatedOwners.length, lists.length))
    origin.refuseUnlessCertain("many of its rows open alike, so they are not one list for each person");
  if (areManyWrong(lists.filter(({ ids }) => !areDistinct(ids)).length, lists.length))
    origin.refuseUnlessCertain("many of its rows repeat a value, so they are not lists of choices");
  const unknown = lists.flatMap(({ s, ids }) => ids.filter((id) => !isOnSide(1 - s, id)));
  // One misspelt person can be in every list, and is still one mistake.
  if (new Set(unknown).size > 2 && areManyWrong(unknown.length, lists.flatMap(({ ids }) => ids).length))
    origin.refuseUnlessCertain(
      `many of its choices, such as ${quoted(nameOf(unknown[0]) ?? "")}, are nobody on the other side`,
    );
}
