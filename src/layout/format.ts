import { CA7_PREFIX } from "../scheduler/markup.js";
import { JclError } from "../syntax/errors.js";
import { parseForLayout } from "../syntax/parse.js";
import type { Root } from "../syntax/tree.js";
import { MOST_PASSES, hasSameColumns, withMemberColumns } from "./member-columns.js";
import type { LayoutOptions } from "./options.js";
import { type PrintContext, type Printed, printContextOf, printMember } from "./print-member.js";
import { findDifference } from "./same-meaning.js";
import { type Formatted, formatInSections } from "./sections.js";

/** As long as CA 7's prefix, and no variable's or symbol's. */
const NO_PREFIX = "&;";

/**
 * Version 0.1.0 knew no variable's width, and left such cards alone. It took CA 7's variables for
 * plain text. A member that it would leave as it is stays so, so that an upgrade does not fail
 * `--check`.
 */
function asSettled(text: string, root: Root, context: PrintContext): Printed | undefined {
  const asSeen = text.replaceAll(CA7_PREFIX, NO_PREFIX);
  if (!context.scheduler.measure && asSeen === text) return undefined;
  const scheduler = { ...context.scheduler, measure: undefined };
  const printed = printMember(asSeen === text ? root : parseForLayout(asSeen), {
    ...context,
    scheduler,
  });
  return printed.text === asSeen ? { text, kept: printed.kept } : undefined;
}

/** Lays out a member, and proves by reading it again that nothing else changed. */
export function formatMember(text: string, options: LayoutOptions, print = printMember): Printed {
  const inSections = formatInSections(text, options, (section, root, printContext) =>
    formatOnce(section, root, printContext, print),
  );
  return inSections ?? formatWhole(text, options, print);
}

function formatWhole(text: string, options: LayoutOptions, print: typeof printMember): Printed {
  const root = parseForLayout(text);
  let printContext = printContextOf(root, options, {}, text);
  let last = formatOnce(text, root, printContext, print);
  const { kept } = last.printed;
  for (
    let pass = 0;
    options.columnsFrom === "member" && last.changed && pass < MOST_PASSES;
    pass++
  ) {
    const columns = withMemberColumns(last.changed, options);
    if (hasSameColumns(printContext.options, columns)) break;
    printContext = printContextOf(last.changed, columns);
    last = formatOnce(last.printed.text, last.changed, printContext, print);
  }
  return { text: last.printed.text, kept };
}

function formatOnce(
  text: string,
  root: Root,
  printContext: PrintContext,
  print: typeof printMember,
): Formatted {
  const printed = asSettled(text, root, printContext) ?? print(root, printContext);
  const changed = printed.text === text ? undefined : parseForLayout(printed.text);
  const difference = changed && findDifference(root, changed, printContext);
  if (difference) {
    throw new JclError(
      `Formatting would have changed ${difference.what}, so the member stays as it was. ` +
        "This is a bug in prettier-plugin-jcl: please report it. " +
        'Until then, put "//* prettier-ignore" before the statement.',
      { line: difference.line, column: 1 },
    );
  }
  return { printed, changed };
}
