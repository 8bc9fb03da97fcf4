import type { PageData } from "../page-data.js";
import { builtPage } from "./built/page.js";
import { kernelPage } from "./kernel/page.js";
import { highlightOnHover } from "./reduction/highlight.js";
import { reductionPage } from "./reduction/page.js";
import { element } from "./shell/dom.js";
import { checksum } from "./shell/link.js";
import { run } from "./shell/run.js";

const json = element("data").textContent ?? "";
const data: PageData = JSON.parse(json);
if (data.kind === "kernel") run(kernelPage(data), checksum(json));
else if (data.kind === "built") run(builtPage(data), checksum(json));
else run(reductionPage(data), checksum(json));
highlightOnHover();
