/** `Unavailable` may pass: the source failed. The others are about the bytes that it gave. */
export type SnapshotErrorCode = 'NotASnapshot' | 'NewerVersion' | 'Damaged' | 'Unavailable' | 'NoRoads';

export class SnapshotError extends Error {
  override readonly name: string = 'SnapshotError';
  readonly code: SnapshotErrorCode;

  constructor(code: SnapshotErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** Refuses what a sound snapshot cannot hold. */
export function ensure(condition: boolean, fault: string): asserts condition {
  if (!condition) throw damaged(fault);
}

export function damaged(fault: string): SnapshotError {
  return new SnapshotError('Damaged', `the snapshot is damaged: ${fault}`);
}
