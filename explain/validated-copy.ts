import { assemble, type Lists } from "../src/marriage/assemble.js";
import type { Instance, Side } from "../src/marriage/instance.js";
import { MalformedInstanceError } from "../src/support/errors.js";

const LONGEST_NAME = 80;

/** Checks the lists of an untrusted instance, and copies it with short names. Throws an InputError if it is malformed. */
export function validatedCopy(instance: Instance): Instance {
  return assemble(listsOf(instance?.men, "m"), listsOf(instance?.women, "w"));
}

export function clipped(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

function listsOf(side: Side | undefined, letter: string): Lists {
  if (!(side?.offsets instanceof Int32Array && side.partners instanceof Int32Array))
    throw new MalformedInstanceError("it is not an instance that InstanceBuilder makes");
  const { offsets, partners, ranks } = side;
  const rises = offsets.every((offset, i) => (i === 0 ? offset === 0 : offset >= offsets[i - 1]));
  if (!rises || offsets.at(-1) !== partners.length)
    throw new MalformedInstanceError("its offsets do not divide its entries into lists");
  const nameOf = (person: number): string => givenName(side, person) || `${letter}${person + 1}`;
  return { offsets, partners, ranks: ranks instanceof Float64Array ? ranks : null, nameOf };
}

/** Only text and numbers are taken as names. A function, turned into text, would put the module's code in the page. */
function givenName(side: Side, person: number): string {
  try {
    const name: unknown = side.nameOf(person);
    return typeof name === "string" || typeof name === "number" ? clipped(String(name), LONGEST_NAME) : "";
  } catch {
    return "";
  }
}
