import { Input } from "../../src/formats/input/input.js";
import { InputError } from "../../src/support/errors.js";
import { chunksOf, nameOf } from "../files/input.js";

/** The JSON in a shard's file, in whichever encoding the shell saved it. */
export function loadReport(path: string): Promise<unknown> {
  const input = new Input(chunksOf(path), { name: nameOf(path) });
  return input.read(async () => {
    input.requireContent();
    const text = await input.text("this is too long to be a report");
    try {
      return JSON.parse(text);
    } catch {
      throw new InputError(
        "this is not whole JSON; give each shard's --json output as its own file, and rerun one that was cut short",
      );
    }
  });
}
