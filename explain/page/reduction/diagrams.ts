/** The pictures of the instance, each in the form that suits the room it has. */
import type { MatchingCheck } from "../../../src/marriage/matching.js";
import { describePlot, drawCosts } from "../../drawings/costs.js";
import type { Drawing } from "../../drawings/drawing.js";
import { drawGadgets } from "../../drawings/gadgets.js";
import { drawPoset, gadgetRotationNodes } from "../../drawings/poset.js";
import type { Lesson } from "../../lesson.js";
import { TOO_MUCH_TO_PLOT } from "../../limits.js";
import { type Markup, markup } from "../../markup.js";
import { K_HAT } from "../../notation.js";
import { button, warning } from "../parts.js";
import { fits, picture } from "../picture.js";
import type { Board } from "./board.js";

const PHONE_WIDTH = 600;
const MOST_UPRIGHT = 40;

export function gadgetsDiagram({ lesson, swaps }: Board, { blockingPairs }: MatchingCheck, room: number): Markup {
  const draw = (upright: boolean, terse: boolean): Drawing =>
    drawGadgets(lesson, { swaps, blockingPairs, upright, terse });
  const full = draw(false, false);
  if (full.width * 0.9 <= room) return picture(full);
  const terse = draw(false, true);
  if (!turnsUpright(terse, lesson, room)) return scrolling(terse, room);
  const upright = draw(true, false);
  return picture(upright.width * 0.9 <= room ? upright : draw(true, true));
}

export function posetDiagram({ lesson, swaps }: Board, room: number): Markup {
  const nodes = gadgetRotationNodes(lesson, swaps);
  const wide = drawPoset(nodes);
  return scrolling(turnsUpright(wide, lesson, room) ? drawPoset(nodes, true) : wide, room);
}

export function costsDiagram(
  { lesson, scene: { tradeOffs } }: Board,
  check: MatchingCheck,
  zoomed: boolean,
  room: number,
): Markup {
  if (tradeOffs === null) return warning(TOO_MUCH_TO_PLOT);
  const { target } = lesson.construction;
  const view = {
    target,
    targetName: K_HAT,
    width: Math.min(Math.max(room, 260), 720),
    zoomed,
    current: check.stable ? check : undefined,
  };
  const [shown, box] = describePlot(tradeOffs, target);
  return markup`${picture(drawCosts(tradeOffs, view))}
    <div class="row"><p>${shown} <b>${box}</b></p>${button("zoom", "Zoom to the corner", { pressed: zoomed })}</div>`;
}

/** A picture that is too wide is turned upright, unless that makes it several screens high where it could scroll. */
function turnsUpright(wide: Drawing, { gadgets }: Lesson, room: number): boolean {
  return !fits(wide, room) && (room < PHONE_WIDTH || gadgets.length <= MOST_UPRIGHT);
}

function scrolling(drawing: Drawing, room: number): Markup {
  return markup`${picture(drawing)}${!fits(drawing, room) && markup`<p class="hint">Scroll sideways for the rest →</p>`}`;
}
