import { GraphError, type NodeId } from '../errors.ts';

/** The caller's ids, and the numbers from 0 that stand for them in the forward star. */
export class NodeIds<Id extends NodeId> {
  readonly list: readonly Id[];
  /** Undefined when the ids are consecutive whole numbers, as a node's number is then its id minus the first id. */
  private readonly numbers: ReadonlyMap<NodeId, number> | undefined;

  /** `numbers` spares the work of indexing a list that has been indexed already. */
  constructor(list: readonly Id[], numbers?: ReadonlyMap<NodeId, number>) {
    // Frozen because callers get this same array, and sorting it in place would change the id of every node.
    this.list = Object.freeze(list);
    this.numbers = areConsecutive(list) ? undefined : (numbers ?? indexed(list));
  }

  find(id: NodeId): number | undefined {
    if (this.numbers) return this.numbers.get(id);
    if (typeof id !== 'number') return undefined;
    const node = id - (this.list[0] as number);
    return this.list[node] === id ? node : undefined;
  }

  numberOf(id: Id): number {
    const node = this.find(id);
    if (node !== undefined) return node;
    const lookalike = typeof id === 'string' ? Number(id) : String(id);
    const isMistyped = String(lookalike) === String(id) && this.find(lookalike) !== undefined;
    const hint = isMistyped ? `, but there is the ${typeof lookalike} ${show(lookalike)}` : '';
    throw new GraphError('UnknownNode', `there is no node ${show(id)}${hint}`, { id });
  }

  numbersOf(ids: Iterable<Id>): number[] {
    return Array.from(checkList(ids, 'nodes'), (id) => this.numberOf(id));
  }
}

export function isNodeId(id: unknown): id is NodeId {
  return typeof id === 'string' || typeof id === 'bigint' || Number.isFinite(id);
}

export function checkId(id: unknown, where: string): void {
  if (isNodeId(id)) return;
  throw new GraphError('InvalidArgument', `${where}: an id is a string, a finite number or a bigint, not ${show(id)}`);
}

/** A string is iterable too, but its letters are not what the caller meant. */
export function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

export function checkList<Item>(list: Iterable<Item>, items: string): Iterable<Item> {
  if (isList(list)) return list;
  throw new GraphError('InvalidArgument', `expected a list of ${items}, not ${show(list)}`);
}

/** A value as text for an error message. Strings are quoted, so that "7" differs from 7. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

function areConsecutive(list: readonly NodeId[]): boolean {
  const first = list[0];
  return (
    Number.isSafeInteger(first) && list.every((id, node) => Number.isSafeInteger(id) && id === Number(first) + node)
  );
}

function indexed(list: readonly NodeId[]): Map<NodeId, number> {
  const numbers = new Map<NodeId, number>();
  for (const [node, id] of list.entries()) {
    checkId(id, 'ids');
    if (numbers.has(id)) throw new GraphError('InvalidArgument', `ids: ${show(id)} is there twice`, { id });
    numbers.set(id, node);
  }
  return numbers;
}
