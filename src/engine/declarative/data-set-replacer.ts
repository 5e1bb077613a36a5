import { type Assignment, printAssignments, readAssignments } from "../../language/values.js";
import { Refusal } from "../../layout/refusal.js";
import { JclError } from "../../syntax/errors.js";
import { dataSetNameError } from "../../syntax/statement-errors.js";
import type { Parameter, Statement } from "../../syntax/tree.js";
import { changesAgain } from "../../utilities/rewrite/rename.js";
import type { RuleContext } from "../rule.js";
import { dataSetMatches } from "./data-set-matches.js";
import { type SymbolPlan, type SymbolPlans, compileSymbolPlans } from "./data-set-symbols.js";
import type { Left, Replacer } from "./replacer.js";
import type { FindUsers } from "./users.js";

export interface DataSetChange extends Replacer {
  readonly symbolPlans: SymbolPlans;
}

/** Changes whole leading qualifiers of data set names. */
export function compileDataSetChange(
  from: string,
  to: string,
  findUsers: FindUsers,
): DataSetChange {
  for (const name of [from, to]) {
    const error = /[(']/.test(name) ? `${name} is more than qualifiers` : dataSetNameError(name);
    if (error !== undefined) throw new JclError(`${error}.`);
  }
  const matches = dataSetMatches(from, to);
  const symbolPlans = compileSymbolPlans(matches, findUsers);
  const replaceAt = (text: string, indexes: readonly number[]): string =>
    indexes.reduceRight((rest, at) => {
      const renamed = to + rest.slice(at + from.length);
      if (to.length < from.length && matches.anywhere(renamed)[0] === 0)
        throw new Refusal(changesAgain(from));
      return rest.slice(0, at) + renamed;
    }, text);
  const replacerOf = (search: (text: string) => number[]): Replacer => ({
    sought: from,
    purpose: `Change ${from} to ${to}.`,
    find: (text) => search(text)[0] ?? -1,
    lengthAt: () => from.length,
    replace: (text) => replaceAt(text, search(text)),
  });

  function planOf(
    statement: Statement,
    { keyword, value }: Assignment,
    context: RuleContext,
  ): SymbolPlan | undefined {
    const written = statement.children.find(
      (one) => one.keyword === keyword && one.value === value,
    );
    if (!written || matches.inSymbol(value).length === 0) return undefined;
    return symbolPlans(context).get(written);
  }

  function indexesIn(
    statement: Statement,
    one: Assignment,
    plan: SymbolPlan | undefined,
  ): number[] {
    if (!plan) return matches.inParameter(statement.operation, one.keyword, one.value);
    return plan.kind === "leave" ? [] : matches.inSymbol(one.value);
  }

  function leftIn(statement: Statement, parameter: Parameter, context: RuleContext): Left[] {
    const plan = planOf(statement, parameter, context);
    const symbol = `&${parameter.keyword}`;
    if (plan?.kind === "leave") {
      const message = `${from} also stands in the value of ${symbol}, ${plan.reason}, and is left there.`;
      return [{ parameter, message }];
    }
    const left: Left[] = [];
    if (plan?.kind === "change" && plan.alsoIn !== undefined) {
      const message = `${symbol} begins a data set name, but its new value goes into ${plan.alsoIn} too.`;
      left.push({ parameter, message, isAboutChange: true });
    }
    const changed = indexesIn(statement, parameter, plan);
    if (matches.anywhere(parameter.value).every((index) => changed.includes(index))) return left;
    const message = `${from} also stands in a parameter that is not known to name a data set, and is left there.`;
    return [...left, { parameter, message }];
  }

  return {
    ...replacerOf(matches.anywhere),
    inText: replacerOf(matches.inText),
    qualifiers: { from, to },
    symbolPlans,
    replaceInOperands(operands, statement, context) {
      if (statement.operation === "IF" || !operands.includes(from)) return operands;
      const changed = readAssignments(operands).map((one) => {
        const plan = planOf(statement, one, context);
        if (plan?.kind === "refuse") throw new Refusal(plan.reason);
        return { ...one, value: replaceAt(one.value, indexesIn(statement, one, plan)) };
      });
      return printAssignments(changed);
    },
    leftIn(statement, context) {
      if (matches.anywhere(statement.condition).length === 0)
        return statement.children.flatMap((parameter) => leftIn(statement, parameter, context));
      return [{ message: `${from} also stands in a condition, and is left there.` }];
    },
  };
}
