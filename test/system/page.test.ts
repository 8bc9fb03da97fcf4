import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { explainGraph, explainInstance } from "../../dist/api/explain.js";
import { explainBuilt } from "../../dist/explain/built.js";
import {
  AWKWARD_NAMES,
  awkwardGraph,
  awkwardInstance,
  gadgetMarketOf,
  numberedGraph,
  readXml,
  trap,
} from "../explain/support.js";
import { launchChromium } from "../support/chromium.js";
import { bsm } from "../support/cli.js";
import { seededGraph } from "../support/graphs.js";
import { irvingLeather } from "../support/instances.js";

const SCREENS = {
  laptop: { viewport: { width: 1280, height: 720 } },
  tablet: { viewport: { width: 768, height: 1024 }, hasTouch: true },
  phone: { viewport: { width: 360, height: 640 }, hasTouch: true },
};
const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
/** A folder for a screenshot of every step, to look through. */
const { SCREENSHOTS } = process.env;

const folder = mkdtempSync(join(tmpdir(), "bsm-page-"));
const url = pathToFileURL(join(folder, "lesson.html")).href;
let browser: Browser;
let page: Page;
let complaints: string[];

beforeAll(async () => {
  browser = await launchChromium();
  if (SCREENSHOTS) mkdirSync(SCREENSHOTS, { recursive: true });
});

afterEach(async () => {
  await page.close();
  expect(complaints).toEqual([]);
});

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

async function open(html, fragment = "", screen = "laptop") {
  writeFileSync(new URL(url), html);
  complaints = [];
  page = await browser.newPage({ ...SCREENS[screen], offline: true });
  page.on("console", (message) => complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("request", (request) => request.url() === url || complaints.push(request.url()));
  await page.goto(url + fragment);
}

const lesson = (name = "diamond", k = 3) => explainGraph(numberedGraph(name), k);
const text = async (selector) => (await page.locator(selector).textContent()).replace(/\s+/g, " ").trim();
const count = (selector) => page.locator(selector).count();
const press = (name) => page.getByRole("button", { name }).click();
const tab = (name) => page.locator(".tabs").getByRole("button", { name }).click();
const inPicture = (name) => page.locator(".panel.main").getByRole("button", { name, exact: true });
const focused = () => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);

async function click(...names) {
  for (const name of names) await inPicture(name).click();
}

async function solve() {
  await tab("Solve");
  await page.getByText("The two answers").waitFor();
  return text("#answers");
}

/** What the verifier would report of a reduction that swapped an edge alone. */
function counterexample() {
  const diamond = gadgetMarketOf(numberedGraph("diamond"), 3);
  const { instance, target } = diamond.construction;
  const matching = diamond.matchingWith(new Set([0, 4]));
  const messages = ["Lemma 5.5 is false: the matching for the clique {1, 2, 3} is not stable."];
  return explainBuilt({ title: "A counterexample", messages, instance, target, matching, graph: diamond.graph, k: 3 });
}

describe("the primer and the recap", () => {
  it.each(["laptop", "phone"])("opens with the whole market in view on a %s", async (screen) => {
    await open(lesson(), "", screen);
    for (const name of ["man A", "woman Z"]) expect(await inPicture(name).evaluate(isInView)).toBe(true);
  });

  it("can skip the primer, and explains a term on a click", async () => {
    await open(lesson());
    await press("Skip the primer");
    expect(await focused()).toBe("Cliques");
    await page.getByRole("button", { name: "stable", exact: true }).click();
    expect(await text("dialog")).toContain("no blocking pair");
    await press("All terms");
    expect(await text("dialog")).toContain("Rotation poset");
    await page.keyboard.press("Escape");
    await click("vertex 1", "vertex 2", "vertex 4");
    expect(await text("#verdict")).toContain("no edge joins 1 and 4");
    await click("vertex 1", "vertex 3");
    expect(await text("#verdict")).toBe("✓ {2, 4, 3} is a 3-clique.");
  });

  it("has the reader find a stable matching, propose from each side, and find the best balance", async () => {
    await open(lesson());
    expect(await text("#reason")).toBe("C prefers Y to Z, and Y prefers C to A.");
    await click("man A", "woman W", "woman X", "man B", "man C", "woman Y");
    expect([await text("#verdict"), await count(".task.done")]).toEqual(["✓ Stable: no pair blocks.", 1]);
    await press("Next: Stable, but");
    await click("man A", "woman X");
    expect(await text("#reason")).toContain(
      "B prefers X (rank 1) to Y (rank 2), and X prefers B (rank 3) to A (rank 4)",
    );
    await press("Next: Proposals");
    await press("Next proposal");
    await page.keyboard.press("Enter");
    expect(await text("#verdict")).toBe("B proposes to X, who prefers B and lets A go.");
    await press("To the end");
    expect(await text("#verdict")).toContain("This is μM. The men pay 6 and the women 13");
    await press("The women propose");
    await press("To the end");
    expect(await text("#verdict")).toContain("This is μW. The men pay 12 and the women 5");
    await press("Next: Balance");
    await press("in between");
    expect(await text("#verdict")).toContain("Balance 8, the lowest");
    await press("Next: The question");
    for (let presses = 0; presses < 5; presses++) await press("Lower the target");
    expect([await text("#verdict"), await text("#task-outcome")]).toEqual([
      expect.stringContaining("NO"),
      expect.stringContaining("Bal = 8"),
    ]);
  });

  it("ends with the theorem, and leads back to each idea", async () => {
    await open(lesson());
    await press("Recap");
    expect(await text("main")).toMatch(/is there a stable matching.*W\[1\]-hard.*Gupta.*Zehavi/i);
    await press("Stability draws the graph");
    expect(await focused()).toBe("Edges need ends");
  });
});

describe("the reduction", () => {
  it("brings two bars of one scale to the line with a triangle", async () => {
    await open(lesson(), "#step=gadgets");
    const widths = () =>
      page.locator(".excess").evaluateAll((bars) => bars.map((bar) => bar.getBoundingClientRect().width));
    const [men, women] = await widths();
    expect(women / men).toBeCloseTo(337 / 139, 1);
    await click("vertex 1", "vertex 2", "vertex 3", "edge {1,2}", "edge {1,3}");
    expect(await text("#women-bar")).toContain("Women pay 217 ✗ 42 over k̂");
    await click("edge {2,3}");
    expect(await text(".result")).toMatch(
      /Stable, and balance 175 = k̂.*reads back as \{1, 2, 3\}, which is a 3-clique/,
    );
    expect(new Set(await widths()).size).toBe(1);
  });

  it("draws the blocking pairs of a lone edge, and says why one blocks", async () => {
    await open(lesson(), "#step=edges");
    await click("edge {2,4}");
    expect(await text(".result")).toMatch(
      /4 blocking pairs.*m1\{2,4\} prefers w12 \(rank 2\) to w2\{2,4\} \(rank 4\).*\(rank 5\).*\(rank 7\)/,
    );
    expect(await count("#gadgets path.blocking")).toBe(4);
    await click("vertex 2");
    expect(await text("#reason")).toContain("swapped without vertex 4");
    await page
      .locator("#gadgets")
      .getByRole("button", { name: "vertex 4" })
      .click({ position: { x: 30, y: 40 } });
    expect(await count(".blocking")).toBe(0);
  });

  it.each(["laptop", "phone"])("shows the effect of a click without scrolling, on a %s", async (screen) => {
    await open(lesson("petersen"), "#step=edges", screen);
    await inPicture("edge {1,2}").click();
    const parts =
      screen === "phone" ? ["#bars", "#verdict"] : ["#graph", "#bars", "#verdict", "#reason", "#gadgets", ".pager"];
    for (const part of parts) expect([part, await page.locator(part).evaluate(isInView)]).toEqual([part, true]);
  });

  it.each([
    ["diamond", "edges", "Swap a lone edge"],
    ["petersen", "edges", "Swap a lone edge"],
    ["diamond", "clique-to-matching", "Swap a 3-clique"],
    ["diamond", "exercise-5", "five-cycle"],
  ])(
    "on a phone, brings the %s graph into view when a button in the text of %s changes it",
    async (name, step, label) => {
      await open(lesson(name), `#step=${step}`, "phone");
      await press(label);
      for (const part of ["#graph svg", "#reason"])
        expect([part, await page.locator(part).evaluate(isInView)]).toEqual([part, true]);
    },
  );

  it.each(["laptop", "phone"])("shows the lists of a vertex and of an edge together, on a %s", async (screen) => {
    await open(lesson(), "#step=lists", screen);
    await tab("Lists");
    for (const kind of ["vertex", "edge"])
      expect(await page.locator(`#${kind}-lists table`).first().evaluate(isInView)).toBe(true);
  });

  it("highlights what is pointed at, and scrolls its lists into view", async () => {
    await open(lesson(), "#step=lists");
    await inPicture("vertex 4").hover();
    await inPicture("edge {3,4}").click();
    expect(await text("#lists .highlighted caption")).toBe("edge {3,4} ⇄ swapped");
    expect(await page.locator("#lists .highlighted").evaluate(isInView)).toBe(true);
  });

  it("follows edits of the graph, by clicks and as text", async () => {
    await open(lesson("diamond", 4), "#step=matching-to-clique");
    expect(await text("#plot")).toContain("The box is empty");
    await tab("Edit graph");
    await click("vertex 1", "vertex 4");
    await tab("Costs");
    expect(await text("#plot")).toContain("The box holds 1 point");
    await tab("Edit graph");
    await press("Add a vertex");
    await click("vertex 2");
    await press("Remove the selected vertex");
    await inPicture("edge {1,3}").press("Enter");
    expect(await page.inputValue("#edges")).toBe("3-4\n1-4\n5");
    await page.fill("#edges", "a b\nb c d");
    await press("Use this graph");
    expect([await text("#notice"), await page.inputValue("#edges")]).toEqual([
      expect.stringContaining("Line 2"),
      "a b\nb c d",
    ]);
    await page.fill("#edges", "1-2, 1-3, 1-4\n2 3\n2-4\n3-4");
    await press("Use this graph");
    expect(await solve()).toMatch(/YES, \{1, 2, 3, 4\}.*YES.*agree/);
    await press("Show it");
    expect(await text("#verdict")).toContain("✓ Stable");
    await tab("Edit graph");
    await press("Restore the first graph");
    expect(await solve()).toMatch(/NO.*NO.*agree/);
  });

  it("follows k and the construction, through the padded and trivial cases", async () => {
    await open(lesson(), "#step=target");
    await page.selectOption("#variant", "compact");
    expect(await text("#summary")).toBe("33 men");
    await page.selectOption("#variant", "paper");
    await page.fill("#k", "4");
    expect([await text("#summary"), await page.inputValue("#delta")]).toEqual(["149 men", "118"]);
    expect(await count("#graph [aria-label^=padding]")).toBe(6);
    await page.fill("#k", "5");
    await click("vertex 1");
    expect(await text("#text")).toContain("This case is trivial");
    expect(await solve()).toMatch(/NO.*NO.*agree/);
    await page.fill("#k", "2.5");
    expect(await text("#notice")).toContain("k must be a whole number");
    await press("Dismiss");
    await tab("Costs");
    expect(await page.inputValue("#k")).toBe("5");
  });

  it("plots both parameters, and shows the counterexample with its own k", async () => {
    await open(lesson(), "#step=parameter");
    await press("Grow the graph");
    // δ = 2(5 + 6 + 30 + 180) − 3(16 + 12 + 60) = 178.
    expect(await text("#growth figcaption")).toContain("your graph: 214 and 36");
    await press("11. A gap");
    expect([await page.inputValue("#k"), await page.inputValue("#variant")]).toEqual(["2", "as-printed"]);
    expect(await solve()).toMatch(/2-clique\?NO.*49\?YES.*differ/);
    await press("Show it");
    expect(await text("#reason")).toContain("no 2-clique");
    await press("9. How close");
    expect([await page.inputValue("#k"), await count("#graph [aria-label^=vertex]")]).toEqual(["3", 5]);
  });

  it("shows the matching of a point of the plot", async () => {
    await open(lesson(), "#step=target");
    await press("Zoom");
    expect(await count("#plot [role=button]")).toBeLessThan(14);
    await press("men 175, women 205");
    expect(await text("#bars")).toMatch(/Men pay 175.*Women pay 205/);
  });

  it("lets exercise 5 be tried with δ, and checks the answer", async () => {
    await open(lesson("petersen"), "#step=exercise-5");
    await page.locator("#delta").press("ArrowDown");
    expect(await solve()).toMatch(/YES.*NO.*differ/);
    await press("five-cycle");
    await page.locator("#delta").selectText();
    await page.keyboard.type("131");
    expect(await solve()).toMatch(/NO.*NO.*agree/);
    await page.locator("#delta").press("ArrowUp");
    expect(await solve()).toMatch(/NO.*YES.*differ/);
    await page.fill("#answer-0", "59");
    await page.fill("#answer-1", "140");
    await page.keyboard.press("Enter");
    expect(await page.locator(".mark").allTextContents()).toEqual([
      expect.stringMatching(/^✓ Right.*a false NO/s),
      expect.stringMatching(/^✗.*nearer to 92/s),
    ]);
    await press("A hint");
    expect(await text("#hints")).toContain("dummy couple");
    await page.fill("#answer-1", "132");
    await press("Check");
    expect(await count(".step-buttons [aria-label$='(solved)']")).toBe(1);
  });

  it("says so past its limits", async () => {
    await open(explainGraph(seededGraph(1, 15, 1), 3, { reduction: "compact" }), "#step=target");
    expect(await text("#plot")).toContain("too many stable matchings to plot");
    await tab("Edit graph");
    await page.fill("#edges", Array.from({ length: 100 }, (_, v) => `${v} ${v + 1}`).join("\n"));
    await press("Use this graph");
    expect(await text("#notice")).toContain("101 vertices and 100 edges; a lesson shows at most 160");
    expect(await solve()).toMatch(/YES.*YES.*agree/);
  });

  it("works from the keyboard, and keeps the focus", async () => {
    await open(lesson(), "#step=lists");
    for (let tabs = 0; tabs < 40 && (await focused()) !== "edge {1,2}"; tabs++) await page.keyboard.press("Tab");
    for (const key of ["Enter", "ArrowLeft", "Space"]) await page.keyboard.press(key);
    expect(await focused()).toBe("vertex 4");
    expect(await count("#graph [aria-pressed=true]")).toBe(2);
    expect(await text("#lists .highlighted caption")).toBe("vertex 4 ⇄ swapped");
  });

  it("keeps names as text", async () => {
    await open(explainGraph(awkwardGraph(), 3), "#step=gadgets&view=edit");
    await press("Use this graph");
    await page.reload();
    expect(await page.locator("#key bdi").allTextContents()).toEqual(
      expect.arrayContaining(AWKWARD_NAMES.map((name) => expect.toSatisfy((entry) => entry.endsWith(` = ${name}`)))),
    );
    expect(await solve()).toMatch(/YES.*YES.*agree/);
  });
});

describe("links and files", () => {
  it("sends what is on show, to this file or to a copy elsewhere, and follows the browser's Back", async () => {
    await open(lesson(), "#step=parameter");
    await press("Grow the graph");
    await press("6. The target");
    await page.fill("#delta", "170");
    await click("vertex 5", "edge {4,5}");
    const [seen, link] = [await text("main"), page.url()];
    await press("Share");
    expect(await page.inputValue("#link")).toBe(link);
    await page.reload();
    expect(await text("main")).toBe(seen);
    await page.goBack();
    expect(await text("#title")).toBe("How close is close?");
    await press("Share");
    await page.fill("#received", link.replace(url, "file:///elsewhere/lesson.html"));
    await page.keyboard.press("Enter");
    expect(await text("main")).toBe(seen);
  });

  it("gives the starting page and a note for a damaged fragment", async () => {
    await open(lesson(), "#step=gadgets");
    await click("vertex 1", "vertex 2");
    const cut = new URL(page.url()).hash.slice(0, -2);
    const invalid = [
      "step=nowhere",
      "step=gadgets&swaps=99",
      "step=gadgets&view=growth",
      "step=stability&couples=0-0-0-0",
      "step=proposals&round=99",
      "k=0",
      "delta=1",
      "swaps=99",
      "round=99",
    ];
    for (const fragment of [cut, "#%E0%A4%A", "#<img src=x>", ...invalid.map((query) => `#${query}`)]) {
      await page.goto("about:blank");
      await page.goto(url + fragment);
      expect([fragment, await text("#title"), await text("#notice")]).toEqual([
        fragment,
        "Who would run off?",
        expect.stringContaining("damaged"),
      ]);
    }
    await page.goto(`${url}#step=balance`);
    expect([await text("#title"), await text("#notice")]).toEqual(["Balance", ""]);
  });

  it("saves a picture as it stands, in the colours of print", async () => {
    await open(lesson(), "#step=edges");
    await page.emulateMedia({ colorScheme: "dark" });
    await press("Swap a lone edge");
    const [download] = await Promise.all([page.waitForEvent("download"), press("Save SVG of the gadgets")]);
    const svg = readFileSync(await download.path(), "utf8");
    expect([download.suggestedFilename(), readXml(svg).text]).toEqual([
      "gadgets.svg",
      expect.stringContaining("{1,2}"),
    ]);
    expect(svg).toContain('class="blocking" stroke="#b8231b"');
    expect(svg).not.toContain("var(");
  });
});

describe("the instance page", () => {
  it("steps through the rules, and lifts the kernel's answer", async () => {
    await open(explainInstance(trap("F"), 9), "#step=kernel");
    const styleOf = (tag) =>
      page
        .locator(`#lists .choice:has(.tag.${tag}):not(:has(.tag + .tag))`)
        .first()
        .evaluate((mark) => [mark.lastChild.textContent, getComputedStyle(mark).borderStyle]);
    expect([await styleOf("m"), await styleOf("w")]).toEqual([
      ["M", "solid"],
      ["W", "dashed"],
    ]);
    await press("Next rule");
    expect(await text("#rule")).toMatch(/Rule 2.*Deleted 5 pairs/);
    expect(await count("#lists del")).toBe(10);
    for (let presses = 0; presses < 8; presses++) await page.keyboard.press("Enter");
    expect(await text("#summary")).toBe("6 of 6");
    await press("Solve the kernel");
    await page.getByText("stable with balance 8").waitFor();
    await page.fill("#k", "5");
    await press("Next rule");
    expect(await text("#outcome")).toContain("The rules alone answer NO");
  });

  it("grows the tree that the command prints", async () => {
    const question = "examples/above-min-branching.json -k 13";
    await open(bsm(`explain ${question}`).stdout, "#step=sets");
    await press("M′ = {b, e}");
    expect(await count("#choices .moved")).toBe(2);
    await press("Next: The search tree");
    await press("Next call");
    expect(await count("#tree [role=button]")).toBe(2);
    await press("To the end");
    const drawn = await page.locator("#tree [role=button]").evaluateAll((calls) => calls.map((call) => call.ariaLabel));
    const printed = bsm(`solve ${question} --algorithm above-min --trace`).stdout.matchAll(
      /^ +(\d+) [ │├└─]+([^:\n]+)/gm,
    );
    expect(drawn).toEqual(Array.from(printed, ([, left, call]) => `${call}, ${left} left`));
    expect(await text(".result")).toMatch(/Budget left 0 of 7.*YES.*stable with balance 13/);
  });

  it("keeps names as text", async () => {
    await open(explainInstance(awkwardInstance(), 22), "#step=kernel");
    expect(await page.locator("#lists th").allTextContents()).toEqual([...AWKWARD_NAMES, ...AWKWARD_NAMES]);
    await press("To the end");
    await press("Solve the kernel");
    await page.getByText('(</script>, </script>), (a_b%, a_b%), (", ")').waitFor();
  });
});

describe("a student's own reduction", () => {
  it("has rotations to click, which lead to the target", async () => {
    await open(bsm("explain examples/diamond.clq -k 3 --reduction examples/reductions/starter.js").stdout);
    for (const edge of ["0-1", "0-2", "1-2"]) await press(`rotation m_e${edge}`);
    expect(await count("#poset [aria-pressed=true]")).toBe(6);
    expect(await text("#bars")).toMatch(/exactly target.*exactly target/);
    await press("rotation m_v0");
    expect(await count("#poset [aria-pressed=true]")).toBe(3);
    await page.fill("#search", "M*");
    expect(await page.locator("#lists th").allTextContents()).toEqual(["m*"]);
    expect(await solve()).toMatch(/YES.*YES.*agree/);
  });

  it("opens on the offending matching, with its blocking pair in view", async () => {
    await open(counterexample());
    expect(await text(".result")).toMatch(/2 blocking pairs.*m_e1-2\^1 prefers w_v2\^1/);
    expect(await page.locator("#lists .blocks").first().evaluate(isInView)).toBe(true);
    await solve();
    await press("Show it");
    expect(await text("#verdict")).toContain("balance 175 = target");
  });
});

/** Whether all of an element can be seen, in the window, in any pane around it, and above the bars pinned to the foot. */
function isInView(part) {
  const { top, bottom } = part.getBoundingClientRect();
  const pane = part.closest(".pane");
  const outer = pane?.clientHeight ? pane.getBoundingClientRect() : { top: 0, bottom: innerHeight };
  const pinned = document.querySelector(".pinned");
  const isCovering = pinned && !pinned.contains(part) && getComputedStyle(pinned).position === "sticky";
  const foot = isCovering ? pinned.getBoundingClientRect().top : innerHeight;
  return top >= Math.max(0, outer.top) - 1 && bottom <= Math.min(foot, outer.bottom) + 1;
}

/** The boxes whose contents stick out or have to be scrolled to. */
function overflows() {
  const nameOf = (box) => box.id || box.className || box.tagName;
  return [document.documentElement, ...document.querySelectorAll(".panel, .card, .prose")].flatMap((box) => [
    ...(box.scrollWidth > box.clientWidth + 1 ? [`too wide: ${nameOf(box)}`] : []),
    ...(innerWidth > 1000 && box.scrollHeight > box.clientHeight + 1 ? [`too high: ${nameOf(box)}`] : []),
  ]);
}

/** The labels of a picture that overlap, and the pictures that cannot be saved. */
function pictureFaults() {
  const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  return [...document.querySelectorAll("svg")].flatMap((svg) => {
    const labels = [...svg.querySelectorAll("text")].map((label) => [label.textContent, label.getBoundingClientRect()]);
    const overlaps = labels.flatMap(([one, a], i) =>
      labels.slice(0, i).flatMap(([other, b]) => (overlap(a, b) ? [`${one} on ${other}`] : [])),
    );
    return svg.closest("figure").querySelector("[data-action=save]") ? overlaps : [`cannot save ${svg.ariaLabel}`];
  });
}

const misfits = async () => [...(await page.evaluate(overflows)), ...(await page.evaluate(pictureFaults))];

async function findingsOfAxe() {
  const { violations } = await window.axe.run({ resultTypes: ["violations"] });
  return violations.map(({ id, impact, nodes }) => `${impact} ${id}: ${nodes[0].html.slice(0, 120)}`);
}

/** Goes through every step, with something clicked in each, and through every tab when it first appears. */
async function walk(inspect) {
  const tabsSeen = new Set();
  for (let step = 0; ; step++) {
    for (const busy of ["[data-value=last]", "[data-action=lone-edge]", "[data-action=check]"])
      if (await count(`${busy}:not([aria-disabled])`)) await page.click(busy);
    await inspect(`${String(step).padStart(2, "0")} ${await text("#title")}`);
    tabsSeen.add((await page.locator(".tabs [aria-pressed=true]").allTextContents())[0]);
    for (const name of await page.locator(".tabs button").allTextContents()) {
      if (tabsSeen.has(name)) continue;
      tabsSeen.add(name);
      await tab(name);
      await inspect(`${String(step).padStart(2, "0")} tab ${name}`);
    }
    if ((await count(".pager .primary")) === 0) return;
    await page.click(".pager .primary");
  }
}

describe.each(["laptop", "phone"])("every step on a %s", (screen) => {
  it.each([
    ["reduction", lesson],
    ["instance", () => explainInstance(irvingLeather(4), 10)],
    ["built", counterexample],
  ])("of the %s page fits, and passes axe-core in light and dark", async (kind, html) => {
    await open(html(), "", screen);
    await page.evaluate(AXE);
    // axe-core cannot judge contrast over a gradient, and would pass it in silence.
    await page.addStyleTag({ content: ".panel .pane { background: none }" });
    const faults = [];
    const inspect = async (name) => {
      faults.push(...(await misfits()).map((fault) => `${name}: ${fault}`));
      for (const colorScheme of ["light", "dark"]) {
        await page.emulateMedia({ colorScheme });
        faults.push(...(await page.evaluate(findingsOfAxe)).map((fault) => `${name}, ${colorScheme}: ${fault}`));
        const file = `${kind} ${screen} ${colorScheme} ${name}.png`.replace(/[^\w.]+/g, "-");
        if (SCREENSHOTS) await page.screenshot({ path: join(SCREENSHOTS, file), fullPage: true });
      }
    };
    await walk(inspect);
    for (const dialog of ["Glossary", "Share"]) {
      await press(dialog);
      await inspect(dialog);
      await press("Close");
    }
    expect(faults).toEqual([]);
  });
});

describe.each(Object.keys(SCREENS))("on a %s", (screen) => {
  it.each([
    ["petersen", 3],
    ["diamond", 4],
  ])("nothing overlaps or is cut off for %s with k = %i", async (name, k) => {
    await open(lesson(name, k), "#step=edges", screen);
    await press("Swap a lone edge");
    for (const step of ["2. Gadgets", "3. The price", "5. Rotations", "6. The target", "9. How close"]) {
      await press(step);
      expect([step, await misfits()]).toEqual([step, []]);
    }
  });
});
