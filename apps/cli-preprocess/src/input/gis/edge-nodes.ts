/** An edge list's nodes: their ids, and their positions from a table of nodes or from the ends of the edges' lines. */
import { metresBetween } from '@starway/core/internal';
import { type NodePositions, reversed } from '../bare-roads.ts';
import type { Observers } from '../input.ts';
import { type Feature, featureError, nameOf, shapeOf } from '../layers/layer.ts';
import type { Column } from '../layers/layer-summary.ts';
import { quote } from '../text/read-text.ts';
import type { LayerContext } from './feature-rules.ts';
import { metresAlong, Projection } from './projection.ts';
import { readPointLayer } from './read-point-layer.ts';

const ID_COLUMNS = ['node_id', 'osmid', 'id', 'node', 'vertex_id', 'vertex', 'n', 'osm_id', 'name'];
/** A long id that a spreadsheet has rounded, such as 1.23E+11. Different nodes may then have the same id. */
const ROUNDED_ID = /^\d[.,]\d+E\+\d\d$/;
/** A line's end this near its node is moved to the node. From farther off, a piece is added to join them. */
const SAME_POSITION_METRES = 15;

export class EdgeNodes {
  readonly ids: string[] = [];
  inFeet = false;
  private readonly context: LayerContext;
  private readonly numbers = new Map<string, number>();
  /** Longitude and latitude of each node in turn; NaN where it is not known yet. */
  private readonly positions: number[] = [];
  private nodesFile: string | undefined;
  private projection: Projection | undefined;

  /** Nodes with no positions. */
  constructor(context: LayerContext) {
    this.context = context;
  }

  /** Nodes with whatever positions the files give them. */
  static async withPositions(context: LayerContext, observers: Observers): Promise<EdgeNodes> {
    const { summary, options, report } = context;
    const nodes = new EdgeNodes(context);
    if (options.nodes !== undefined) await nodes.load(options.nodes, observers);
    if (!summary.hasShapes) return nodes;
    nodes.projection = await Projection.of(summary.layer, '--crs', options.crs, report);
    nodes.inFeet ||= nodes.projection.crs.inFeet;
    // Project the sample now, so that coordinates that are not degrees fail before any edge is read.
    for (const feature of summary.sample) nodes.geometryOf(feature);
    return nodes;
  }

  get hasPositions(): boolean {
    return this.nodesFile !== undefined || this.projection !== undefined;
  }

  /** The node that a column names. */
  at(feature: Feature, { name }: Column): number {
    const id = feature.text(name);
    const known = this.numbers.get(id);
    if (known !== undefined) return known;
    const fault = (problem: string): Error => featureError(this.context.summary.layer, feature, `${name} ${problem}`);
    if (id === '') throw fault('is empty. Correct or remove it');
    if (ROUNDED_ID.test(id)) throw fault(`${quote(id)} was rounded by a spreadsheet. Export the ids again, as text`);
    // pandas and others write 12 as 12.0 in a column that has an empty cell.
    const alternative = this.numbers.get(id.endsWith('.0') ? id.slice(0, -2) : `${id}.0`);
    if (alternative !== undefined && this.nodesFile) return alternative;
    if (alternative !== undefined) this.context.report.count('ids kept apart that differ only by ".0"', quote(id));
    if (this.nodesFile) throw fault(`${quote(id)} is not in ${this.nodesFile}. Add the node, or remove the edge`);
    return this.add(id, Number.NaN, Number.NaN);
  }

  /** The edge's vertices from tail to head, or none if it has no position. A line drawn from the head is reversed. */
  lineOf(feature: Feature, tail: number, head: number): number[] {
    let line = this.geometryOf(feature);
    if (line.length === 0) return this.hasPositions ? [...this.positionOf(tail), ...this.positionOf(head)] : [];
    const [start, end] = [line.slice(0, 2), line.slice(-2)];
    const straight = this.metresTo(tail, start) + this.metresTo(head, end);
    const turned = this.metresTo(tail, end) + this.metresTo(head, start);
    // GMNS marks a line that is drawn from the edge's head with a `dir_flag` of -1.
    const isMarked = feature.columns.includes('dir_flag') && feature.text('dir_flag') === '-1';
    if (turned < straight || (turned === straight && isMarked)) line = reversed(line);
    const [first, last] = [this.attachEnd(tail, line.slice(0, 2)), this.attachEnd(head, line.slice(-2))];
    if (first.length + last.length > 0) {
      const { summary, report } = this.context;
      report.count(
        `lines that end over ${SAME_POSITION_METRES} m from their node, and were led to it`,
        nameOf(summary.layer, feature),
      );
    }
    return [...this.positionOf(tail), ...first, ...line.slice(2, -2), ...last, ...this.positionOf(head)];
  }

  /** The length of an edge's line, or else the distance between its nodes. 0 if neither is known. */
  metresOf(feature: Feature, tail: number, head: number): number {
    return metresAlong(this.geometryOf(feature)) || this.metresTo(tail, this.positionOf(head));
  }

  /** The id of the first node that has no position, if there is one. */
  idWithoutPosition(): string | undefined {
    return this.ids[this.positions.findIndex(Number.isNaN) >> 1];
  }

  toPositions(): NodePositions {
    const axis = (offset: number): Int32Array =>
      Int32Array.from(this.ids, (_, node) => this.positions[2 * node + offset]);
    return { lon: axis(0), lat: axis(1) };
  }

  private async load(file: string, observers: Observers): Promise<void> {
    const { options, summary } = this.context;
    const crs = options.crs ?? (/\.(csv|tsv|txt)\b/i.test(file) ? summary.layer.crs() : undefined);
    const request = { ...options, crs, crsFlag: '--crs', nameColumns: ID_COLUMNS };
    const { layer, projection, points } = await readPointLayer(file, request, observers);
    for await (const { feature, name, lon, lat } of points) {
      if (name === '') throw featureError(layer, feature, 'the node has no id. Correct or remove it');
      const node = this.numbers.get(name) ?? this.add(name, lon, lat);
      if (this.metresTo(node, [lon, lat]) === 0) continue;
      throw featureError(
        layer,
        feature,
        `node ${quote(name)} is listed again, at another place. Remove one of the two`,
      );
    }
    this.nodesFile = file;
    this.inFeet = projection.crs.inFeet;
  }

  private add(id: string, lon: number, lat: number): number {
    this.numbers.set(id, this.ids.length);
    this.positions.push(lon, lat);
    return this.ids.push(id) - 1;
  }

  private geometryOf(feature: Feature): number[] {
    const { layer } = this.context.summary;
    const shape = this.projection && shapeOf(layer, feature);
    if (!this.projection || !shape) return [];
    const line = this.projection.project(feature, shape.parts.flat());
    if (shape.kind === 'line' && line.length >= 4) return line;
    throw featureError(layer, feature, 'its geometry is not a line. Correct it, or give --geometry-column none');
  }

  private positionOf(node: number): number[] {
    return this.positions.slice(2 * node, 2 * node + 2);
  }

  /** 0 for a node that has no position yet. */
  private metresTo(node: number, [lon, lat]: readonly number[]): number {
    return metresBetween(this.positions[2 * node], this.positions[2 * node + 1], lon, lat) || 0;
  }

  /** Puts a node that has no position at a line's end. Returns that end if it is too far from the node to be moved. */
  private attachEnd(node: number, end: readonly number[]): readonly number[] {
    if (Number.isNaN(this.positions[2 * node])) this.positions.splice(2 * node, 2, ...end);
    return this.metresTo(node, end) > SAME_POSITION_METRES ? end : [];
  }
}
