import { BINARY } from './binary.generated.ts';
import { KernelModule } from './kernel-module.ts';

/** What kernels/index.ts exports. Arrays are given by their addresses. */
export interface CoreKernels {
  bestMeetings(ascent: number, records: number, starts: number, count: number, output: number): void;
}

export const CORE_KERNELS: KernelModule<CoreKernels> = new KernelModule(BINARY);
