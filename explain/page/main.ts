/** The script of every teaching page. scripts/bundle-page.js bundles it. */
import type { PageData } from "../page-data.js";
import { builtPage } from "./built/page.js";
import { kernelPage } from "./kernel/page.js";
import { highlightOnHover } from "./reduction/highlight.js";
import { reductionPage } from "./reduction/page.js";
import { element } from "./shell/dom.js";
import { checksum } from "./shell/link.js";
import { runPage } from "./shell/run.js";

const json = element("data").textContent ?? "";
const data: PageData = JSON.parse(json);
if (data.kind === "kernel") runPage(kernelPage(data), checksum(json));
else if (data.kind === "built") runPage(builtPage(data), checksum(json));
else runPage(reductionPage(data), checksum(json));
highlightOnHover();
