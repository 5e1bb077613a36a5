import test from "ava";
import { makeEager } from "../../scripts/bundle/eager-functions.js";

const EVERYWHERE = { has: () => true };
const run = (code) => new Function(code)();

const PROGRAMS = {
  "a call before the declaration": ["const a = f(); function f() { return 1; } return a;", 1],
  "nested declarations, out of order": [
    "return f(); function f() { const a = g(); return a + h(); function g() { return 1; } function h() { return 2; } }",
    3,
  ],
  "a directive": ['"use strict"; return f() === undefined; function f() { return this; }', true],
  "an object as an arrow's body": ["return ((a, b = () => 2) => ({ sum: a + b() }))(1).sum;", 3],
  "arrows in a row": ["return (a => (...b) => () => a + b.length)(1)(0, 0)();", 3],
  "an arrow that uses this": ["return { a: 1, f() { return [0].map(() => this.a)[0]; } }.f();", 1],
  "an arrow that uses arguments": [
    "function f() { return (() => arguments[0])(2); } return f(1);",
    1,
  ],
  "a generator": ["return [...f()][0]; function* f() { yield 1; }", 1],
  "an async arrow": ["return (async (a) => await a)(1);", 1],
  "a getter and a class": [
    "class A { get a() { return 1; } } const f = function () { return new A().a; }; return f();",
    1,
  ],
  "text that is not ASCII": ['const a = "§😀"; return f(); function f() { return a; }', "§😀"],
};

for (const [title, [code, result]] of Object.entries(PROGRAMS)) {
  test(`code does the same in its eager form: ${title}`, async (t) => {
    const wrapped = `(function () { ${code} })()`;
    const eager = makeEager(wrapped, EVERYWHERE).toString();
    t.not(eager, wrapped);
    t.is(await run(`return ${eager}`), result);
  });
}

test("only the functions that are called are changed", (t) => {
  const code = "const a = () => 1;\nconst b = () => 2;\n";
  t.is(
    makeEager(code, new Set([code.indexOf("() => 2")])).toString(),
    "const a = () => 1;\nconst b = (function (){ return (2); });\n",
  );
});
