import type { Costs } from "../../../src/marriage/matching.js";
import { type Content, type Markup, markup } from "../../../src/support/html.js";
import { grouped } from "../../../src/support/text.js";
import { bad, good } from "./inline.js";

export interface NamedTarget {
  readonly value: number;
  readonly name: Content;
}

/** A bar for each side's cost. Both bars run from 0 to `most` or beyond, so that equal costs are equally long. */
export function costBars({ menCost, womenCost }: Costs, most: number, target?: NamedTarget): Markup {
  const high = 1.04 * Math.max(1, most, menCost, womenCost, target?.value ?? 0);
  const percent = (value: number): string => `${((100 * value) / high).toFixed(2)}%`;
  const bar = (side: string, cost: number): Markup => markup`<div class="bar" id="${side.toLowerCase()}-bar">
      <p><span>${side} pay <b>${grouped(cost)}</b></span> ${target !== undefined && gapToTarget(cost, target)}</p>
      <div class="track" style="--cost: ${percent(cost)}">
        <div class="excess"></div><div class="paid"></div>${target !== undefined && markup`<div class="line"></div>`}
      </div>
    </div>`;
  const scale =
    target !== undefined && markup`<p class="scale"><span>${target.name} = ${grouped(target.value)}</span></p>`;
  return markup`<div id="bars" style="--target: ${percent(target?.value ?? high)}">
    ${bar("Men", menCost)} ${bar("Women", womenCost)} ${scale}</div>`;
}

function gapToTarget(cost: number, { value, name }: NamedTarget): Markup {
  if (cost > value) return bad(markup`${grouped(cost - value)} over ${name}`);
  return good(markup`${cost === value ? "exactly" : `${grouped(value - cost)} under`} ${name}`);
}
