import { childrenOf, parse } from "./syntax-tree.js";

const GETTER =
  /Object\.defineProperty\(exports, "([\w$]+)", \{\s*enumerable: true,\s*get: function \(\) \{\s*return ([\w$]+);\s*\}\s*\}\);/g;

/**
 * The bundler ends a chunk with a getter for each export, which V8 must compile, and call at each
 * use. A name that nothing assigns to needs none.
 */
export function plainExports() {
  return {
    name: "plain-exports",
    renderChunk(code) {
      const assigned = new Set(assignedIn(parse(code)));
      const plain = (getter, key, name) =>
        assigned.has(name) ? getter : `exports.${key} = ${name};`;
      return { code: code.replace(GETTER, plain), map: null };
    },
  };
}

function assignedIn(node) {
  const isAssignment = /^(?:Assignment|Update)Expression$|^For(?:In|Of)Statement$/.test(node.type);
  const own = isAssignment ? namesIn(node.left ?? node.argument) : [];
  return [...own, ...childrenOf(node).flatMap(assignedIn)];
}

function namesIn(target) {
  if (target.type === "MemberExpression") return [];
  return target.type === "Identifier" ? [target.name] : childrenOf(target).flatMap(namesIn);
}
