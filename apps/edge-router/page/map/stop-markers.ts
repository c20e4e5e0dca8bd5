/** The stops on the map, and the ways of adding and moving them there. */
import { type LngLat, type Map as MapLibre, type MapMouseEvent, Marker } from 'maplibre-gl';
import { element, markStop } from '../dom.ts';
import { type Change, type Position, toPosition } from '../plan.ts';

const positionOf = ({ lng, lat }: LngLat): Position => toPosition(lng, lat);

export class StopMarkers {
  private readonly map: MapLibre;
  private readonly change: Change;
  private readonly markers: Marker[] = [];
  private stops: readonly Position[] = [];

  constructor(map: MapLibre, change: Change) {
    this.map = map;
    this.change = change;
    map.on('click', (event) => this.click(event));
    map.on('mousedown', (event) => this.dragRoute(event));
    map.on('mousemove', (event) => {
      const isOnRoute = this.legAt(event) !== undefined || this.otherRouteAt(event) !== undefined;
      map.getCanvas().style.cursor = isOnRoute ? 'pointer' : '';
    });
    map.getCanvas().addEventListener('keydown', ({ key }) => {
      if (key === 'Enter') this.splice(this.stops.length, 0, map.getCenter());
    });
  }

  show(stops: readonly Position[]): void {
    this.stops = stops;
    for (const marker of this.markers.splice(stops.length)) marker.remove();
    stops.forEach((stop, index) => {
      this.markers[index] ??= this.makeMarker(index, stop);
      const badge = this.markers[index].setLngLat(stop).getElement();
      markStop(badge, index, stops.length);
      badge.ariaLabel = `Stop ${badge.textContent}`;
    });
  }

  private makeMarker(index: number, stop: Position): Marker {
    const marker = new Marker({ element: element('div', { className: 'badge' }), draggable: true });
    marker.on('drag', () => this.splice(index, 1, marker.getLngLat()));
    return marker.setLngLat(stop).addTo(this.map);
  }

  private click(event: MapMouseEvent): void {
    if (this.isOnMarker(event)) return;
    const [leg, route] = [this.legAt(event), this.otherRouteAt(event)];
    if (leg === undefined && route !== undefined) this.change({ route });
    else this.splice(leg === undefined ? this.stops.length : leg + 1, 0, event.lngLat);
  }

  /** Dragging the route with a mouse adds a via point to that leg. On a touch screen, a tap on the route adds it. */
  private dragRoute(start: MapMouseEvent): void {
    const leg = this.legAt(start);
    if (leg === undefined || start.originalEvent.button !== 0 || this.isOnMarker(start)) return;
    start.preventDefault();
    let isPlaced = false;
    const follow = ({ point, lngLat }: MapMouseEvent): void => {
      if (!isPlaced && point.dist(start.point) < 4) return;
      this.splice(leg + 1, Number(isPlaced), lngLat);
      isPlaced = true;
    };
    this.map.on('mousemove', follow);
    addEventListener('mouseup', () => this.map.off('mousemove', follow), { once: true });
  }

  private splice(index: number, replaced: number, place: LngLat): void {
    this.change({ stops: this.stops.toSpliced(index, replaced, positionOf(place)) });
  }

  private isOnMarker({ originalEvent }: MapMouseEvent): boolean {
    return originalEvent.target !== this.map.getCanvas();
  }

  private legAt(event: MapMouseEvent): number | undefined {
    return this.propertyAt(event, 'route-hit-area', 'leg');
  }

  private otherRouteAt(event: MapMouseEvent): number | undefined {
    return this.propertyAt(event, 'other-routes-edge', 'route');
  }

  private propertyAt({ point }: MapMouseEvent, layer: string, name: string): number | undefined {
    if (!this.map.getLayer(layer)) return undefined;
    return this.map.queryRenderedFeatures(point, { layers: [layer] })[0]?.properties[name];
  }
}
