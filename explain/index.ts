export {
  type ExplainOptions,
  explainGraph,
  explainInstance,
  type Figure,
  type GraphOptions,
  type OutputFormat,
} from "./explain.js";
