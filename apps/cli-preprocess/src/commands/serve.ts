import { Command, InvalidArgumentError, Option } from 'commander';
import { UserError } from '../user-error.ts';
import { numberParser } from './numbers.ts';
import { STORE_HELP, storeNamed } from './store-options.ts';

const DEFAULT_PORT = 8787;
const FOLDER_POLL_MILLISECONDS = 250;
const BUCKET_POLL_MILLISECONDS = 10_000;

interface ServeFlags {
  readonly store?: string;
  readonly port: number;
  readonly host: string;
  readonly var?: Record<string, string>;
}

export function serveCommand(): Command {
  const port = numberParser('a port from 0 to 65535', (n) => Number.isInteger(n) && n >= 0 && n <= 0xffff);
  return new Command('serve')
    .description('run the Worker on this machine')
    .argument('[snapshots...]', 'one for each region and profile')
    .option('--store <store>', `serve ${STORE_HELP}, and follow what is published there`)
    .addOption(new Option('--port <port>', '0 takes any free port').env('PORT').argParser(port).default(DEFAULT_PORT))
    .option('--host <address>', 'the address to listen on; 0.0.0.0 lets other machines in', '127.0.0.1')
    .option('--var <NAME=VALUE>', "set one of the Worker's variables, such as LOG_REQUESTS=true", addVariable)
    .action(serveAction);
}

async function serveAction(snapshots: string[], { store, host, port, var: variables = {} }: ServeFlags): Promise<void> {
  if (snapshots.length > 0 === (store !== undefined)) throw new UserError('give either snapshots to serve or --store');
  const [{ serve }, { filesStore }] = await Promise.all([
    import('../deploy/serve/serve.ts'),
    import('../deploy/serve/files-store.ts'),
  ]);
  if (store === undefined) return serve(await filesStore(snapshots), { host, port, variables });
  const pollMilliseconds = store.startsWith('r2://') ? BUCKET_POLL_MILLISECONDS : FOLDER_POLL_MILLISECONDS;
  return serve(await storeNamed(store, { mayBeNew: true }), { host, port, variables, pollMilliseconds });
}

function addVariable(text: string, variables: Record<string, string> = {}): Record<string, string> {
  const [, name, value] = text.match(/^([A-Z][A-Z0-9_]*)=(.*)$/s) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Give NAME=VALUE, with the name in capitals.');
  return { ...variables, [name]: value };
}
