import { InputError } from "../../src/support/errors.js";
import { POSET_SHAPE } from "../proof/shape-claim.js";
import type { Claim, ClaimedReduction, Evidence, StockName } from "./evidence.js";
import { PAPER_CLAIMS } from "./paper-claims.js";

const EQUAL_SIDES: Claim = {
  name: "Equal sides",
  statement: "there are as many men as women",
  check({ reduced }: Evidence): string | undefined {
    const { men, women } = reduced.instance;
    return men.count === women.count ? undefined : `there are ${men.count} men but ${women.count} women`;
  },
};

const STOCK: Record<StockName, readonly Claim[]> = {
  "Equal sides": [EQUAL_SIDES],
  Gadgets: PAPER_CLAIMS,
  "Poset shape": [{ ...POSET_SHAPE, costly: true }],
};

/** The claims that a reduction lists, with the stock ones looked up. Throws an InputError if the list is malformed. */
export function listedClaims({ claims = [], name = "the reduction" }: ClaimedReduction): Claim[] {
  if (!Array.isArray(claims) || !claims.every(isClaim)) {
    throw new InputError(
      `the claims of ${name} must be a list of objects, each with a name and a function check(evidence)`,
    );
  }
  return claims.flatMap((claim: Claim | StockName) => (typeof claim === "string" ? STOCK[claim] : claim));
}

function isClaim(claim?: Claim | StockName): boolean {
  if (typeof claim === "string") return Object.hasOwn(STOCK, claim);
  return typeof claim?.name === "string" && typeof claim.check === "function";
}
