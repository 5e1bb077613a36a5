import test from "ava";
import { findVariables, hasSchedulerVariable } from "../../build/src/layout/scheduler-variables.js";
import { parse } from "../../build/src/syntax/parse.js";

const CUT = `${"//S EXEC PGM=A,PARM='".padEnd(70, "X")}&\n//${" ".repeat(13)}:DATE'\n`;

for (const [title, text] of Object.entries({
  "of Control-M": "//D DD DSN=A.D%%ODATE\n",
  "of IWS, for a column": "//D DD DSN=A.?20DAY\n",
  "of CA 7": "//D DD DSN=A.&:DATE\n",
  "of CA 7, cut at column 71": CUT,
  "of a skeleton": ")SEL &A = B\n//D DD DSN=&HLQ..A\n",
})) {
  test(`a look at the whole text does not miss a variable ${title}`, (t) => {
    const root = parse(text);
    const variables = findVariables(root, {}, text);
    t.true(hasSchedulerVariable(root.children.at(-1), variables));
    t.false(variables.isAbsent);
  });
}

test("symbols and the colons of comments are no variables", (t) => {
  const text = "//* NOTE: PAY\n//D DD DSN=&HLQ..A\n";
  t.true(findVariables(parse(text), {}, text).isAbsent);
});
