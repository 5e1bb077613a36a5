import { isBuiltin } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { compiled } from "./shared.js";

const STAND_IN = "\0deferred:";

const isPlainFunction = (value) =>
  typeof value === "function" && !value.toString().startsWith("class");

/**
 * Makes each named module a file of its own in `folder`, and gives its importers functions that
 * load it at the first call. The build fails if they import anything from it but a function.
 */
export function deferredModules(names, folder) {
  const ids = names.map((name) => (isBuiltin(name) ? name : compiled(name)));
  const fileOf = (id) => `deferred-${path.basename(id)}`;
  return {
    name: "deferred-modules",
    buildStart() {
      for (const id of ids.filter((one) => !isBuiltin(one))) {
        const fileName = `${folder}/${fileOf(id)}`;
        this.emitFile({ type: "chunk", id, fileName, preserveSignature: "allow-extension" });
      }
    },
    resolveId(specifier, importer, { kind }) {
      if (importer?.startsWith(STAND_IN)) return { id: specifier, external: "absolute" };
      if (kind !== "import-statement" || importer === undefined) return null;
      const id = isBuiltin(specifier) ? specifier : path.resolve(path.dirname(importer), specifier);
      return ids.includes(id) ? STAND_IN + id : null;
    },
    async load(standIn) {
      if (!standIn.startsWith(STAND_IN)) return null;
      const id = standIn.slice(STAND_IN.length);
      const real = `(real ??= require("${isBuiltin(id) ? id : `./${fileOf(id)}`}"))`;
      const functions = Object.entries(await import(isBuiltin(id) ? id : pathToFileURL(id)))
        .filter(([, value]) => isPlainFunction(value))
        .map(([name]) => `export const ${name} = (...args) => ${real}.${name}(...args);`);
      return { code: ["let real;", ...functions].join("\n"), moduleSideEffects: false };
    },
  };
}
