import { startPostgres } from './postgres.ts';
import { startSynapse } from './synapse.ts';

/** Vitest's global set-up for test/servers. Its workers inherit the environment, and so learn where the servers are. */
export default async function setup() {
  const results = await Promise.allSettled([startPostgres(), startSynapse()]);
  const servers = results.flatMap((result) => result.value ?? []);
  const teardown = () => Promise.all(servers.map((server) => server.stop()));
  const failure = results.find((result) => result.status === 'rejected');
  if (failure) {
    await teardown();
    throw failure.reason;
  }
  for (const server of servers) Object.assign(process.env, server.env);
  return teardown;
}
