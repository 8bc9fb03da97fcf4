import { markup } from "../../markup.js";
import { button, kHat } from "../parts.js";

/** The parts of the page that stay; `app.ts` fills the empty ones. */
export const skeleton = markup`
  <div class="row controls">
    <label>Clique size k <input id="k" data-action="k" type="number" min="1" step="1"></label>
    <label>Construction <select id="variant" data-action="variant">
      <option value="paper">the paper’s</option>
      <option value="compact">compact</option>
    </select></label>
    ${button("solve", "Solve both sides")}
    <p id="summary" class="figures"></p>
    <nav class="figures" aria-label="Parts of the page">
      <a href="#lists-panel">lists</a> <a href="#costs-panel">plot</a> <a href="#poset-panel">poset</a>
    </nav>
  </div>
  <div id="problem" role="alert"></div>
  <div id="answers" class="panel" role="status"></div>
  <section id="guide" class="panel" aria-label="Guided path"></section>
  <div class="columns">
    <section class="side panel" aria-label="The graph and the costs">
      <div id="tools"></div>
      <div id="graph"></div>
      <p id="key" class="hint"></p>
      <div id="typing" hidden>
        <label for="edges" class="hint">Or type the graph: an edge or a lone vertex on each line.</label>
        <textarea id="edges" rows="5" spellcheck="false" autocapitalize="off"></textarea>
        <div class="row">${button("typed", "Use this graph")}${button("restore", "Restore the first graph")}</div>
      </div>
      <div id="edit-problem" role="alert"></div>
      <div id="bars"></div>
      <div id="verdict" role="status"></div>
    </section>
    <div class="stack">
      <section class="panel">
        <h2>Gadgets</h2>
        <div id="gadgets" class="pane"></div>
        <p class="hint">Thick lines are couples: straight at first, crossed when swapped. Thin lines are other acceptable
          pairs, and dashed ones block.</p>
      </section>
      <details id="lists-panel" class="panel" open>
        <summary><h2>Preference lists</h2></summary>
        <p class="hint">Best first. The <span class="partner">partner</span> is boxed, with the rank on the right; a
          <span class="blocks">blocking</span> choice is dashed.</p>
        <div id="lists" class="cards"></div>
      </details>
      <section id="costs-panel" class="panel">
        <h2>What the stable matchings cost</h2>
        <div id="costs"></div>
        <p class="hint">A point in the box has balance at most ${kHat}. Solid points are the best trade-offs, and the ring
          marks your matching. Click a point, or use the arrow keys and Enter, to see a matching with its costs.</p>
      </section>
      <section id="poset-panel" class="panel">
        <h2>Rotation poset</h2>
        <div id="poset" class="pane"></div>
        <p class="hint">Found from the lists alone: each rotation turns out to be one gadget’s swap. A set of them gives a
          stable matching when it holds the start of every arrow whose end it holds.</p>
      </section>
    </div>
  </div>`;
