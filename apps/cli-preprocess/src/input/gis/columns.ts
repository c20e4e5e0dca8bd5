/** Which column means what. Names are matched in any case and spacing, and earlier ones are preferred. */
import type { BuildReport } from '../../output/report.ts';
import { UserError } from '../../user-error.ts';
import { flagOf, type InputOptions } from '../input-options.ts';
import type { Column, LayerSummary } from '../layers/layer-summary.ts';
import { GEOMETRY_COLUMNS } from '../layers/table-layer.ts';
import { quote } from '../text/read-text.ts';
import { columnKey, type TableShape } from '../text/table-layout.ts';
import { holdsClasses } from './road-classes.ts';

const words = (text: string): string[] => text.split(/\s+/);

/**
 * The columns of an edge's nodes in each tool's format. These names are unambiguous, so they count in GIS layers too.
 */
const DIALECTS = [
  ['source', 'target', 'pgRouting'],
  ['u', 'v', 'OSMnx'],
  ['from_node_id', 'to_node_id', 'GMNS'],
] as const;

const OTHER_ENDS = words(`from/to from_node/to_node from_id/to_id source_id/target_id source_node/target_node src/dst
  start/end start_node/end_node start_id/end_id start_node_id/end_node_id origin/destination source/destination
  tail/head fnode/tnode a_node/b_node node_a/node_b node1/node2 init_node/term_node a/b`).map((pair) =>
  pair.split('/'),
);

const LIMITS = words('maxspeed speed_limit speedlim spd_limit posted_speed');

/** A `direction` column with these values holds compass directions, not the permitted direction of travel. */
const HEADING = /^([sew]|[ns][ew]|[nsew]b|(north|south|east|west).*)$/;

const GUESSES = {
  cost: words('cost weight impedance'),
  reverseCost: words('reverse_cost rcost rev_cost reverse_co'),
  length: words(`length_m length len length_km length_ft length_mi distance dist distance_m distance_km distance_mi
    metres meters km miles`),
  time: words(`travel_time travel_time_s travel_time_min time time_s time_sec time_min seconds minutes duration
    free_flow_time`),
  speed: [...words('speed_kph speed_kmh speed_mph free_speed speed avg_speed kmh kph mph'), ...LIMITS],
  direction: words('oneway directed direction dir_travel trafdir dir'),
  name: words('name street_name road_name fullname st_name street'),
  class: words('highway fclass link_type_name facility_type road_class class type'),
} as const;

type Role = keyof typeof GUESSES;
export interface Columns extends Partial<Record<Role, Column>> {
  /**
   * pgRouting's `cost` and `reverse_cost`, when another column is the cost. A negative one still closes a direction.
   */
  readonly signs?: readonly [forward: Column, backward: Column];
}

export interface Ends {
  readonly source: Column;
  readonly target: Column;
  readonly dialect?: (typeof DIALECTS)[number][2];
}

/** How to recognise the header of a table of edges or lines. */
export function networkShape({ sourceColumn, geometryColumn }: InputOptions): TableShape {
  const has = (keys: readonly string[], name: string | undefined): boolean => !!name && keys.includes(columnKey(name));
  return {
    isHeader: (keys) =>
      // A row of data such as `a,b,5` is no header.
      !keys.some((key) => /^\d+$/.test(key) && keys[0].length <= 1) &&
      ([...DIALECTS, ...OTHER_ENDS].some(([source, target]) => has(keys, source) && has(keys, target)) ||
        [sourceColumn, geometryColumn, ...GEOMETRY_COLUMNS].some((name) => has(keys, name))),
    headerless: ['source', 'target', 'cost'],
    exactWidth: true,
  };
}

/** The columns that name each edge's nodes, or nothing if the layer is lines to be joined by position. */
export function chooseEnds(summary: LayerSummary, { sourceColumn, targetColumn }: InputOptions): Ends | undefined {
  if (sourceColumn === 'none' && summary.hasShapes) return undefined;
  const isTable = summary.layer.unit === 'line';
  for (const [sourceName, targetName, dialect] of isTable ? [...DIALECTS, ...OTHER_ENDS] : DIALECTS) {
    const source = summary.choose('--source-column', sourceColumn, [sourceName]);
    const target = summary.choose('--target-column', targetColumn, [targetName]);
    if (!source || !target) continue;
    if (sourceColumn && targetColumn) return { source, target };
    // In a layer of lines, such columns may name cross streets instead of nodes, so more evidence is needed.
    const isCosted = source.filled === summary.count && summary.find([...GUESSES.cost, ...GUESSES.length]);
    if (!summary.hasShapes || (isTable && dialect) || isCosted) return { source, target, dialect } as Ends;
  }
  if (summary.hasShapes && !sourceColumn && !targetColumn) return undefined;
  const advice = 'Name them with --source-column and --target-column, or its lines with --geometry-column';
  throw new UserError(
    `${summary.layer.file} has no columns known for an edge's ends. ${advice}. ${summary.listColumns()}`,
  );
}

export function chooseColumns(summary: LayerSummary, options: InputOptions, isEdgeList: boolean): Columns {
  const fitting = (role: Role, fits: (column: Column) => boolean): string[] =>
    GUESSES[role].filter((name) => [summary.find([name])].some((column) => column && fits(column)));
  const guesses: Record<Role, readonly string[]> = {
    ...GUESSES,
    class: fitting('class', holdsClasses),
    direction: fitting('direction', ({ codes }) => ![...codes].some((code) => HEADING.test(code))),
    // A `speed` column that most features lack is passed over in favour of a column of speed limits.
    speed: fitting(
      'speed',
      (column) => column.filled > summary.count / 2 || !summary.find(LIMITS) || isSpeedLimit(column),
    ),
  };
  if (!isEdgeList) {
    // Length and time columns of lines are used only if a flag names them, because they are often out of date.
    const cost = fitting('cost', ({ name, filled }) => columnKey(name) === 'cost' && filled === summary.count);
    const isOsm = guesses.class[0] === 'highway';
    Object.assign(guesses, { cost, length: [], time: [] }, isOsm && { direction: ['oneway'] });
  }
  const choose = (role: Role): Column | undefined =>
    summary.choose(flagOf(`${role}Column`), options[`${role}Column`], guesses[role]);
  const columns: Columns = Object.fromEntries(Object.keys(GUESSES).map((role) => [role, choose(role as Role)]));
  // Naming a speed or a time asks for the quickest route, and not the cheapest.
  const wantsTime = options.costColumn === undefined && isNamed(options.timeColumn ?? options.speedColumn);
  return pairCosts(summary, wantsTime ? { ...columns, cost: undefined } : columns, options);
}

export function isNamed(column: string | undefined): boolean {
  return column !== undefined && column !== 'none';
}

/** `reverse_cost` goes with `cost`, and `reverse_cost_s` with `cost_s`. */
function pairCosts(summary: LayerSummary, columns: Columns, options: InputOptions): Columns {
  if (options.reverseCostColumn !== undefined) return columns;
  const { cost, reverseCost } = columns;
  const partner = cost && summary.find([`reverse_${cost.name}`]);
  const usual = summary.find(GUESSES.cost);
  if (partner || (cost && cost === usual)) return { ...columns, reverseCost: partner ?? reverseCost };
  return { ...columns, reverseCost: undefined, signs: usual && reverseCost && [usual, reverseCost] };
}

export function isSpeedLimit({ name }: Column): boolean {
  return LIMITS.some((limit) => columnKey(limit) === columnKey(name));
}

/** States the use of a column, and the flag that changes it. */
export function noteColumn(report: BuildReport, role: Role, column: Column, detail = ''): void {
  const title = role[0].toUpperCase() + role.slice(1).replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`);
  report.note(`${title}: column ${quote(column.name)}${detail} (${flagOf(`${role}Column`)})`);
}
