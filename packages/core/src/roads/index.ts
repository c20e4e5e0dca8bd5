export { joinLegs } from './guidance/join-legs.ts';
export type * from './guidance/step.ts';
export { findSteps } from './guidance/steps.ts';
export { ROAD_KINDS, type Road, RoadFlag, type RoadKind } from './road.ts';
export { Router } from './router.ts';
export { RoutingError, type RoutingErrorCode } from './routing-error.ts';
export { DEFAULT_RADIUS_METRES } from './snapping/candidates.ts';
export type * from './types.ts';
