import { createServer } from 'node:net';
import { UserError } from '../../user-error.ts';

export interface Address {
  readonly host: string;
  readonly port: number;
}

const FAULTS: Readonly<Record<string, string>> = {
  EADDRINUSE: 'the port is in use; choose another with --port',
  EACCES: 'permission is denied; choose a port above 1023 with --port',
  EADDRNOTAVAIL: 'this machine does not have that address; check --host',
  ENOTFOUND: 'there is no such host; check --host',
};

/** Why an address cannot be listened on, which Node says better than workerd. */
export function faultOf({ host, port }: Address): Promise<UserError | undefined> {
  return new Promise((resolve) => {
    const server = createServer((socket) => socket.destroy());
    server.once('error', ({ code = '' }: NodeJS.ErrnoException) => {
      resolve(new UserError(`cannot listen on ${host}:${port}: ${FAULTS[code] ?? code}`));
    });
    server.listen(port, host, () => server.close(() => resolve(undefined)));
  });
}
