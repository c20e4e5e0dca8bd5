/** An edge list's nodes: their ids, and their places from a table of nodes or from the ends of the edges' lines. */
import { metresBetween } from '@starway/core/internal';
import { type NodePositions, reversed } from '../bare-roads.ts';
import type { Observers } from '../input.ts';
import { type Feature, featureError, nameOf, shapeOf } from '../layers/layer.ts';
import type { Column } from '../layers/layer-summary.ts';
import { quote } from '../text/read-text.ts';
import { metresAlong, Projection } from './projection.ts';
import { readPlaces } from './read-places.ts';
import type { Reading } from './travel.ts';

const ID_COLUMNS = ['node_id', 'osmid', 'id', 'node', 'vertex_id', 'vertex', 'n', 'osm_id', 'name'];
/** What a spreadsheet makes of a long number. Its last digits are lost, so different nodes look alike. */
const ROUNDED_ID = /^\d[.,]\d+E\+\d\d$/;
/** A line that ends this near its node is drawn to the node. From farther off, a piece is added. */
const SAME_PLACE_METRES = 15;

export class EdgeNodes {
  readonly ids: string[] = [];
  inFeet = false;
  private readonly reading: Reading;
  private readonly numbers = new Map<string, number>();
  /** Longitude and latitude of each node in turn; NaN where it is not known yet. */
  private readonly positions: number[] = [];
  private nodesFile: string | undefined;
  private projection: Projection | undefined;

  /** Nodes with no places. */
  constructor(reading: Reading) {
    this.reading = reading;
  }

  /** Nodes with whatever places the files give them. */
  static async placed(reading: Reading, observers: Observers): Promise<EdgeNodes> {
    const { summary, options, report } = reading;
    const nodes = new EdgeNodes(reading);
    if (options.nodes !== undefined) await nodes.load(options.nodes, observers);
    if (!summary.hasShapes) return nodes;
    nodes.projection = await Projection.of(summary.layer, '--crs', options.crs, report);
    nodes.inFeet ||= nodes.projection.crs.inFeet;
    // If the coordinates are no degrees, let that be known before the edges are read.
    for (const feature of summary.sample) nodes.drawn(feature);
    return nodes;
  }

  get arePlaced(): boolean {
    return this.nodesFile !== undefined || this.projection !== undefined;
  }

  /** The node that a column names. */
  at(feature: Feature, { name }: Column): number {
    const id = feature.text(name);
    const known = this.numbers.get(id);
    if (known !== undefined) return known;
    const fault = (problem: string): Error => featureError(this.reading.summary.layer, feature, `${name} ${problem}`);
    if (id === '') throw fault('is empty. Correct or remove it');
    if (ROUNDED_ID.test(id)) throw fault(`${quote(id)} was rounded by a spreadsheet. Export the ids again, as text`);
    // A table with a gap in a column of whole numbers is often saved with 12.0 for 12.
    const namesake = this.numbers.get(id.endsWith('.0') ? id.slice(0, -2) : `${id}.0`);
    if (namesake !== undefined && this.nodesFile) return namesake;
    if (namesake !== undefined) this.reading.report.count('ids kept apart that differ only by ".0"', quote(id));
    if (this.nodesFile) throw fault(`${quote(id)} is not in ${this.nodesFile}. Add the node, or remove the edge`);
    return this.add(id, Number.NaN, Number.NaN);
  }

  /** The edge's vertices from tail to head, or none if it has no place. A line drawn backwards is turned round. */
  lineOf(feature: Feature, tail: number, head: number): number[] {
    let line = this.drawn(feature);
    if (line.length === 0) return this.arePlaced ? [...this.positionOf(tail), ...this.positionOf(head)] : [];
    const [start, end] = [line.slice(0, 2), line.slice(-2)];
    const straight = this.metresTo(tail, start) + this.metresTo(head, end);
    const turned = this.metresTo(tail, end) + this.metresTo(head, start);
    // GMNS marks a line that is drawn from the edge's head with a `dir_flag` of -1.
    const isMarked = feature.columns.includes('dir_flag') && feature.text('dir_flag') === '-1';
    if (turned < straight || (turned === straight && isMarked)) line = reversed(line);
    const [first, last] = [this.settle(tail, line.slice(0, 2)), this.settle(head, line.slice(-2))];
    if (first.length + last.length > 0) {
      const { summary, report } = this.reading;
      report.count(
        `lines that end over ${SAME_PLACE_METRES} m from their node, and were led to it`,
        nameOf(summary.layer, feature),
      );
    }
    return [...this.positionOf(tail), ...first, ...line.slice(2, -2), ...last, ...this.positionOf(head)];
  }

  /** The length of an edge's line, or else the distance between its nodes. 0 if neither is known. */
  metresOf(feature: Feature, tail: number, head: number): number {
    return metresAlong(this.drawn(feature)) || this.metresTo(tail, this.positionOf(head));
  }

  /** The id of a node that has no place, if any has none. */
  unplacedId(): string | undefined {
    return this.ids[this.positions.findIndex(Number.isNaN) >> 1];
  }

  toPositions(): NodePositions {
    const axis = (offset: number): Int32Array =>
      Int32Array.from(this.ids, (_, node) => this.positions[2 * node + offset]);
    return { lon: axis(0), lat: axis(1) };
  }

  private async load(file: string, observers: Observers): Promise<void> {
    const { options, summary } = this.reading;
    const crs = options.crs ?? (/\.(csv|tsv|txt)\b/i.test(file) ? summary.layer.crs() : undefined);
    const request = { ...options, crs, crsFlag: '--crs', nameColumns: ID_COLUMNS };
    const { layer, projection, places } = await readPlaces(file, request, observers);
    for await (const { feature, name, lon, lat } of places) {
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

  private drawn(feature: Feature): number[] {
    const { layer } = this.reading.summary;
    const shape = this.projection && shapeOf(layer, feature);
    if (!this.projection || !shape) return [];
    const line = this.projection.place(feature, shape.parts.flat());
    if (shape.kind === 'line' && line.length >= 4) return line;
    throw featureError(layer, feature, 'its geometry is not a line. Correct it, or give --geometry-column none');
  }

  private positionOf(node: number): number[] {
    return this.positions.slice(2 * node, 2 * node + 2);
  }

  /** 0 for a node that has no place yet. */
  private metresTo(node: number, [lon, lat]: readonly number[]): number {
    return metresBetween(this.positions[2 * node], this.positions[2 * node + 1], lon, lat) || 0;
  }

  /** Places a node at a line's end if it has no place. Returns that end if it is a vertex apart from the node. */
  private settle(node: number, end: readonly number[]): readonly number[] {
    if (Number.isNaN(this.positions[2 * node])) this.positions.splice(2 * node, 2, ...end);
    return this.metresTo(node, end) > SAME_PLACE_METRES ? end : [];
  }
}
