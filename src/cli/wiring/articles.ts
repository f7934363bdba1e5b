import type { JobContext } from '../../tutor/core/context.ts';
import type { ArticleTools } from '../../tutor/core/services.ts';
import type { Settings } from '../settings/settings.ts';

export function articleTools(settings: Settings): ArticleTools {
  return { allowPrivateAddresses: settings.TERTULIA_ALLOW_PRIVATE_ADDRESSES };
}

export async function serveImports(settings: Settings, jobContext: JobContext): Promise<void> {
  const { TERTULIA_IMPORT_PORT: port, TERTULIA_IMPORT_HOST: host, TERTULIA_IMPORT_TOKEN: token } = settings;
  if (port && token) await (await import('../library/endpoint.ts')).serveEndpoint(jobContext, { port, host, token });
}
