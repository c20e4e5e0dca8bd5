import { Command } from 'commander';
import type { Store } from '../deploy/stores/store.ts';

export const STORE_HELP = 'r2://BUCKET, or a folder';

/** A command that works on a store. */
export function storeCommand(name: string, description: string): Command {
  return new Command(name).description(description).requiredOption('--store <store>', STORE_HELP);
}

export async function storeNamed(name: string, options?: { mayBeNew: boolean }): Promise<Store> {
  return (await import('../deploy/stores/open-store.ts')).openStore(name, options);
}
