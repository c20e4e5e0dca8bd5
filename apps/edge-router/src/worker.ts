import { startWorker, type Worker } from './start-worker.ts';

const worker: Worker = startWorker();

export default worker;
