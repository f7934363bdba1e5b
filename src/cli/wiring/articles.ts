import type { Log } from '../../support/log.ts';
import type { ArticleTools } from '../../tutor/articles/tools.ts';
import type { Workshop } from '../../tutor/core/feature.ts';
import type { ModelServices } from '../../tutor/core/model-services.ts';
import type { Settings } from '../settings.ts';

export function articleTools(settings: Settings, _models: ModelServices, _log: Log): ArticleTools {
  return { allowPrivateAddresses: settings.TERTULIA_ALLOW_PRIVATE_ADDRESSES };
}

export async function serveImports(_settings: Settings, _workshop: Workshop): Promise<void> {}
