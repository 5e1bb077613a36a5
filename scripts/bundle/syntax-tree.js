import { parseSync } from "rolldown/utils";

export const parse = (code) => parseSync("chunk.js", code, { preserveParens: true }).program;

export function childrenOf(node) {
  return Object.values(node)
    .flat()
    .filter((value) => typeof value?.type === "string");
}
