// V8 skims a function when it loads the file, and reads it again at the first call. One that is
// written as `(function () {})` it reads only once, which is quicker if it is sure to be called.
import path from "node:path";
import { RolldownMagicString } from "rolldown";
import { childrenOf, parse } from "./syntax-tree.js";

/** `called` gives, for each file name, where the functions that are sure to be called begin. */
export function eagerFunctions(called) {
  return {
    name: "eager-functions",
    renderChunk(code, { fileName }) {
      const starts = called.get(path.basename(fileName));
      if (!starts) return null;
      const text = makeEager(code, starts);
      return { code: text.toString(), map: text.generateMap({ hires: "boundary" }).toString() };
    },
  };
}

/**
 * Leaves alone methods, and arrows that use `this`. A declaration that shares its name with a
 * parameter or a `var` becomes a syntax error, which stops the build.
 */
export function makeEager(code, starts) {
  const text = new RolldownMagicString(code);
  const program = parse(code);
  const isCalled = (node) => starts.has(node.start);

  // Outer functions first, since only an unbroken stretch can be moved.
  const moves = [];

  function visit(node, parent) {
    // Inside first, so that the closing brackets of nested functions come in order.
    for (const child of childrenOf(node)) visit(child, node);
    if (!isCalled(node)) return;
    if (node.body?.type === "BlockStatement" && isFunction(node)) fromDeclarations(node.body.body);
    if (node.type === "ArrowFunctionExpression" && !usesItsSurroundings(node)) fromArrow(node);
    if (node.type === "FunctionExpression" && !isMethod(parent))
      text.prependRight(node.start, "(").appendLeft(node.end, ")");
  }

  function fromArrow({ start, end, async, params, body, expression }) {
    const opening = `(${async ? "async " : ""}function (`;
    if (params.length === 0) text.overwrite(start, body.start, `${opening})`);
    else {
      if (params[0].start > start) text.remove(start, params[0].start);
      text.prependRight(params[0].start, opening).overwrite(params.at(-1).end, body.start, ")");
    }
    if (expression) text.prependRight(body.start, "{ return (");
    text.appendLeft(end, expression ? "); })" : ")");
  }

  // A declaration can be called from the first line of its body on, so its expression moves there.
  function fromDeclarations(statements) {
    const others = statements.filter(({ directive }) => typeof directive !== "string");
    const called = others.filter((node) => node.type === "FunctionDeclaration" && isCalled(node));
    const top = others.find((node) => !called.includes(node))?.start ?? Infinity;
    for (const { id, start, end } of called) {
      text.prependRight(start, `let ${id.name} = (`).remove(id.start, id.end).appendLeft(end, ");");
      if (start > top) moves.unshift([start, end, top]);
    }
  }

  visit(program);
  fromDeclarations(program.body);
  for (const move of moves) text.move(...move);
  return text;
}

const isFunction = ({ type }) => type.includes("Function");

function isMethod({ type, method, kind }) {
  return type === "MethodDefinition" || (type === "Property" && (method || kind !== "init"));
}

function usesItsSurroundings(node) {
  if (isFunction(node) && node.type !== "ArrowFunctionExpression") return false;
  if (["ThisExpression", "Super", "MetaProperty"].includes(node.type)) return true;
  return node.name === "arguments" || childrenOf(node).some(usesItsSurroundings);
}
