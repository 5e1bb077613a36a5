import { parameterOf } from "../flow/effective-references.js";
import type { EffectiveMember, EffectiveStatement } from "../resolve/effective.js";
import { MARK_COLUMN, trimBlanks } from "../syntax/columns.js";
import { findParameter, operandsOf } from "../syntax/parameters.js";
import { sourceOf } from "../syntax/source.js";
import type { MemberNode, Statement } from "../syntax/tree.js";
import { type FixContext, hasOperation } from "./fix-context.js";
import type { Cell } from "./working-copy.js";

/** How far an insertion looks for itself: along a concatenation, or to the nearest of some operations. */
export type Reach = "concatenation" | readonly string[];

/** The cards within reach of one place. */
export interface Neighbourhood {
  readonly has: (node: MemberNode) => boolean;
  readonly add: (cell: Cell) => void;
}

/** A member cut into stretches, so that a look-up costs the same in a stretch of any length. */
interface Stretches {
  /** The stretch that follows each node. */
  readonly after: readonly number[];
  readonly cells: Map<string, Cell[]>;
}

const stretchesByContext = new WeakMap<FixContext, Map<string, Stretches>>();

/** What stands around the place after the node at `index`, which is -1 at the top. */
export function neighbourhoodOf(context: FixContext, index: number, reach: Reach): Neighbourhood {
  const known = stretchesByContext.get(context) ?? new Map<string, Stretches>();
  const stretches = known.get(String(reach)) ?? cutIntoStretches(context, reach);
  stretchesByContext.set(context, known.set(String(reach), stretches));
  const stretch = stretches.after[index] ?? 0;
  return {
    has(node) {
      const [identity] = identitiesOf(node, reach);
      const cells = stretches.cells.get(`${stretch} ${identity}`) ?? [];
      return cells.some((cell) => cell.node && identitiesOf(cell.node, reach).includes(identity));
    },
    add(cell) {
      enter(stretches.cells, stretch, cell, reach);
    },
  };
}

function cutIntoStretches({ root, copy }: FixContext, reach: Reach): Stretches {
  const cells = new Map<string, Cell[]>();
  let stretch = 0;
  const after = root.children.map((node) => {
    const cell = copy.cellOf(node);
    if (isBoundary(node, reach)) {
      // A step is next to the places on both of its sides.
      if (reach !== "concatenation") enter(cells, stretch, cell, reach);
      stretch++;
    }
    enter(cells, stretch, cell, reach);
    return stretch;
  });
  return { after, cells };
}

function isBoundary(node: MemberNode, reach: Reach): boolean {
  if (node.type !== "statement") return node.type === "null";
  if (reach !== "concatenation") return reach.includes(node.operation);
  return node.operation === "DD" ? node.name !== "" : !hasOperation(node, "SET", "INCLUDE");
}

function enter(cells: Stretches["cells"], stretch: number, cell: Cell, reach: Reach): void {
  const node = cell.original ?? cell.node;
  for (const identity of node ? identitiesOf(node, reach) : []) {
    const same = cells.get(`${stretch} ${identity}`) ?? [];
    const last = same.at(-1);
    // An insertion that was tried and not taken leaves an empty cell.
    if (last && !last.original && !last.node) same.pop();
    same.push(cell);
    cells.set(`${stretch} ${identity}`, same);
  }
}

/** What makes two nodes the same one, for an insertion; then what else a node stands in for. */
function identitiesOf(node: MemberNode, reach: Reach): [string, ...string[]] {
  if (node.type !== "statement") return [trimBlanks(sourceOf(node).slice(0, MARK_COLUMN))];
  const { operation, name } = node;
  if (operation === "JCLLIB" || operation === "SCHEDULE") return [operation];
  const goesByName = name !== "" && hasOperation(node, "DD", "EXEC", "OUTPUT", "PROC", "JOB");
  if (reach === "concatenation" || !goesByName) {
    const dataSet = reach === "concatenation" ? dataSetOf(node) : undefined;
    return [`${operation}  ${dataSet ?? operandsOf(node)}`];
  }
  // After GO.SYSIN, a plain SYSIN would override the same DD again.
  const period = name.indexOf(".");
  const plain = period === -1 ? [] : [`${operation} ${name.slice(period + 1)}`];
  return [`${operation} ${name}`, ...plain];
}

/** Another volume or tape file is another data set. */
const DATA_SET_KEYWORDS = ["DSN", "VOL", "LABEL"] as const;

/** Which data set a DD names, whatever else it says. */
function dataSetOf(statement: Statement): string | undefined {
  const values = DATA_SET_KEYWORDS.map((keyword) => findParameter(statement, keyword)?.value);
  return values[0] === undefined ? undefined : values.join(" ");
}

/** Whether symbols make one of the DDs the added data set, each time that they are read. */
export function namesItBySymbol(
  effective: () => EffectiveMember,
  written: readonly Statement[],
  added: Statement | undefined,
): boolean {
  if (!added || !findParameter(added, "DSN")) return false;
  const isAdded = (dd: EffectiveStatement): boolean =>
    DATA_SET_KEYWORDS.every((keyword) => {
      const own = parameterOf(dd, keyword);
      return own?.isKnown !== false && own?.value === findParameter(added, keyword)?.value;
    });
  return written.some((node) => {
    if (!findParameter(node, "DSN")?.value.includes("&")) return false;
    const readings = effective().jobs.flatMap(({ kind, statements }) =>
      statements
        .filter(({ origin }) => origin.node === node)
        .map((dd) => kind === "job" && isAdded(dd)),
    );
    return readings.length > 0 && readings.every(Boolean);
  });
}
