import { Input } from "../../src/formats/input/input.js";
import { InputError } from "../../src/support/errors.js";
import { chunksOf, nameOf } from "./input.js";

/** The JSON in a file, in whichever encoding it was saved. `advice` ends the message if the file holds none. */
export function loadJson(path: string, advice: string): Promise<unknown> {
  const input = new Input(chunksOf(path), { name: nameOf(path) });
  return input.read(async () => {
    input.requireContent();
    const text = await input.text("this is too long to be read as JSON");
    try {
      return JSON.parse(text);
    } catch {
      throw new InputError(`this is not whole JSON; ${advice}`);
    }
  });
}
