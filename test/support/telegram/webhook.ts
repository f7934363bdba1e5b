import { setTimeout as sleep } from 'node:timers/promises';

/** Posts a bot's updates to its webhook, oldest first, each until it is answered with a 2xx. */
export async function postUpdates(updates, isOpen) {
  while (isOpen() && updates.webhookUrl) {
    const [update] = updates.pending;
    const headers = { 'content-type': 'application/json', 'x-telegram-bot-api-secret-token': updates.webhookSecret };
    const taken =
      update &&
      (await fetch(updates.webhookUrl, { method: 'POST', headers, body: JSON.stringify(update) }).then(
        ({ ok }) => ok,
        () => false,
      ));
    if (taken) updates.pending.shift();
    else await sleep(20);
  }
}
