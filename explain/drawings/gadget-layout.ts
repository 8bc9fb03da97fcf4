import type { Gadget, GadgetMarket, Letter } from "../gadget-market.js";
import type { Box } from "./drawing.js";
import type { Point } from "./geometry.js";
import type { StyleName } from "./styles.js";

export const PERSON_HEIGHT = 28;

const TITLE_HEIGHT = 19;
const INSET = 5;
const GAP = 7;
const COUPLE_LENGTH = 24;

/**
 * Where the gadgets and their people go: the vertices in one row and the edges in another, or in two columns when
 * `upright`. To serve both, lengths are measured *along* a row, or *across* from one row to the other.
 */
export class GadgetLayout {
  readonly size: { readonly width: number; readonly height: number };
  private readonly person: { readonly along: number; readonly across: number };
  private readonly frame: { readonly along: number; readonly across: number };
  private readonly length: number;
  private readonly between: number;

  constructor(
    private readonly market: GadgetMarket,
    readonly personWidth: number,
    private readonly upright: boolean,
  ) {
    const [along, across] = upright ? [PERSON_HEIGHT, personWidth] : [personWidth, PERSON_HEIGHT];
    this.person = { along, across };
    this.frame = {
      along: 2 * along + 3 * INSET + (upright ? TITLE_HEIGHT : 0),
      across: 2 * across + 2 * INSET + COUPLE_LENGTH + (upright ? 0 : TITLE_HEIGHT),
    };
    const [n, m] = [market.ofKind("vertex").length, market.ofKind("edge").length];
    this.length = Math.max(n, m) * (this.frame.along + GAP);
    this.between = upright ? 80 : Math.min(200, 50 + this.length / 16);
    const { x, y } = this.point(
      this.length + GAP,
      2 * GAP + this.frame.across + (m > 0 ? this.between + this.frame.across : 0),
    );
    this.size = { width: x, height: y };
  }

  frameOf(gadget: Gadget, style: StyleName): Box {
    const { x: width, y: height } = this.point(this.frame.along, this.frame.across);
    return { kind: "box", centre: this.centreOf(gadget), width, height, radius: 8, style };
  }

  titleOf(gadget: Gadget): Point {
    const { centre, height } = this.frameOf(gadget, "faint");
    return { x: centre.x, y: centre.y + this.titleSide(gadget) * ((height - TITLE_HEIGHT) / 2 - 3) };
  }

  /** A person's centre (0), or the point on the outline that faces the edges' row (1) or the vertices' (−1). */
  port(letter: Letter, person: number, facing: -1 | 0 | 1): Point {
    const gadget = this.market.ownerOf(person) as Gadget;
    const along = (gadget.people.indexOf(person) - 0.5) * (this.person.along + INSET);
    const across = (letter === "m" ? -0.5 : 0.5) * (this.person.across + COUPLE_LENGTH);
    const [centre, offset] = [this.centreOf(gadget), this.point(along, across + (facing * this.person.across) / 2)];
    return { x: centre.x + offset.x, y: centre.y + offset.y - (this.titleSide(gadget) * TITLE_HEIGHT) / 2 };
  }

  /** Above (−1) or below (1), whichever keeps the title clear of the lines between the rows. */
  private titleSide({ kind }: Gadget): number {
    return kind === "edge" && !this.upright ? 1 : -1;
  }

  private centreOf(gadget: Gadget): Point {
    const row = this.market.ofKind(gadget.kind);
    const along = GAP / 2 + ((row.indexOf(gadget) + 0.5) * this.length) / row.length;
    return this.point(
      along,
      GAP + this.frame.across / 2 + (gadget.kind === "edge" ? this.frame.across + this.between : 0),
    );
  }

  private point(along: number, across: number): Point {
    return this.upright ? { x: across, y: along } : { x: along, y: across };
  }
}
