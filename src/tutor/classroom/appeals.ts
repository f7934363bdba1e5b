import type { Card } from '../../store/generated/client.ts';
import type { Turn } from '../core/turn.ts';

export function offerAppeal(_turn: Turn, _card: Card): void {}
