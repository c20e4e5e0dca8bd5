import { stat } from 'node:fs/promises';
import { UserError } from '../../user-error.ts';
import { BucketStore } from './bucket-store.ts';
import { FolderStore } from './folder-store.ts';
import type { Credentials } from './s3-client.ts';
import type { Store } from './store.ts';

/** Opens `r2://BUCKET` or a folder. With `mayBeNew`, the folder need not exist yet. */
export async function openStore(name: string, { mayBeNew = false } = {}): Promise<Store> {
  const [, bucket] = name.match(/^r2:\/\/([a-z0-9][a-z0-9-]{1,61}[a-z0-9])\/?$/) ?? [];
  if (bucket) return new BucketStore(bucket, readCredentials(process.env));
  if (name === '' || /^(r2:|[a-z][a-z0-9+.-]+:\/\/)/i.test(name)) {
    const bucketRule = '3 to 63 small letters, digits and hyphens, with no path after it';
    throw new UserError(`--store "${name}": give a folder, or r2://BUCKET, where BUCKET is ${bucketRule}`);
  }
  const found = await stat(name).catch(() => undefined);
  if (found && !found.isDirectory()) throw new UserError(`--store ${name}: it is a file; give a folder or r2://BUCKET`);
  if (!found && !mayBeNew) throw new UserError(`--store ${name}: there is no such folder; "starway publish" makes it`);
  return new FolderStore(name);
}

/** The AWS names are those that other S3 tools read. */
function readCredentials(env: NodeJS.ProcessEnv): Credentials {
  const account = env.R2_ACCOUNT_ID || env.CLOUDFLARE_ACCOUNT_ID;
  const ofAccount = account && `https://${account.trim()}.r2.cloudflarestorage.com`;
  const endpoint = env.R2_ENDPOINT || ofAccount || env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL;
  const family = env.R2_ACCESS_KEY_ID || !env.AWS_ACCESS_KEY_ID ? 'R2' : 'AWS';
  const accessKeyId = env[`${family}_ACCESS_KEY_ID`]?.trim();
  const secretAccessKey = env[`${family}_SECRET_ACCESS_KEY`]?.trim();
  if (!endpoint || !accessKeyId || !secretAccessKey) {
    const needed = { R2_ACCOUNT_ID: endpoint, R2_ACCESS_KEY_ID: accessKeyId, R2_SECRET_ACCESS_KEY: secretAccessKey };
    const missing = Object.entries(needed).flatMap(([name, value]) => (value ? [] : [name]));
    throw new UserError(`an r2:// store needs ${missing.join(', ')} in the environment; an R2 API token gives them`);
  }
  if (!/^https?:\/\//.test(endpoint) || !URL.canParse(endpoint)) {
    throw new UserError(`"${endpoint}" is not an http or https address; check R2_ACCOUNT_ID and R2_ENDPOINT`);
  }
  return { endpoint, accessKeyId, secretAccessKey };
}
