import { flag } from '../fields.ts';

export const articleFields = { TERTULIA_ALLOW_PRIVATE_ADDRESSES: flag };
