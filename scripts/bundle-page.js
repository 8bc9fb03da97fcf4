import { createHash } from "node:crypto";
import { mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { licencesOf } from "./licences.js";

const root = fileURLToPath(new URL("..", import.meta.url));

/** Writes dist/explain/page-bundle.js: the page's script and style as strings, so that a page needs no files. */
export async function bundlePage() {
  const [code, style] = await Promise.all(["explain/page/main.ts", "explain/page/styles/index.css"].map(bundle));
  const script = `/*!\n${licencesOf(code.inputs)}\n*/\n${code.text}`;
  if (/<\/script|<!--/i.test(script)) throw new Error("the page's script cannot stand inside a <script> element");
  const strings = { script, scriptHash: createHash("sha256").update(script).digest("base64"), style: style.text };
  const lines = Object.entries(strings).map(([name, text]) => `export const ${name} = ${JSON.stringify(text)};\n`);
  const file = join(root, "dist/explain/page-bundle.js");
  await mkdir(dirname(file), { recursive: true });
  await writeFile(file, lines.join(""));
}

async function bundle(entry) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: ["es2022", "safari16"],
    legalComments: "none",
    metafile: true,
    write: false,
  });
  return { text: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}
