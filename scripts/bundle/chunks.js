import path from "node:path";
import rulesets from "../../build/src/config/compiled-rulesets.js";
import { compiled } from "./shared.js";

/**
 * Modules that the same runs need share a chunk, so a run loads a few files and nothing spare. The
 * bundler splits the rest by itself. `runs` lists the modules that each run always comes to load,
 * and `recommended` stands for those rules. An import of a module in `unused` is not followed.
 */
export function chunksByRuns(runs, unused = () => false) {
  function findRuns(graph) {
    const recommended = graph
      .getModuleInfo(compiled("plugins/index"))
      .dynamicallyImportedIds.filter(
        (id) => path.parse(id).name in rulesets.get("recommended").rules,
      );
    const runsOf = new Map();
    for (const [run, names] of Object.entries(runs)) {
      const roots = names.flatMap((name) =>
        name === "recommended" ? recommended : compiled(name),
      );
      const reached = new Set(roots);
      for (const id of reached) {
        runsOf.set(id, [...(runsOf.get(id) ?? []), run]);
        for (const next of graph.getModuleInfo(id)?.importedIds ?? [])
          if (!unused(next, id)) reached.add(next);
      }
    }
    // An entry is a file to itself, and must export nothing more.
    for (const id of runsOf.keys()) if (graph.getModuleInfo(id)?.isEntry) runsOf.delete(id);
    return runsOf;
  }

  let runsOf;
  const name = (id, graph) => (runsOf ??= findRuns(graph)).get(id)?.join("-") ?? null;
  return { includeDependenciesRecursively: false, groups: [{ debugName: "runs", name }] };
}
