import { DeviceId, UserId } from '@matrix-org/matrix-sdk-crypto-wasm';
import { MatrixError } from 'matrix-bot-sdk';
import type { Log } from '../../../support/log.ts';
import { apiPath } from '../client.ts';
import { isRefusal, statusOf } from '../errors.ts';
import { type MatrixSettings, passwordAuth, type Session } from '../login.ts';
import type { SecretStore } from '../secret-store.ts';
import { type Keys, userIds } from './keys.ts';

interface Device {
  keys: Keys;
  session: Session;
  secretStore: SecretStore;
  login: MatrixSettings['login'];
  log: Log;
}

/** Kept for the account and not only in the device's store, so that a later device has the same identity. */
type SigningSecrets = [master?: string, selfSigning?: string, userSigning?: string];

interface Published {
  deviceKey: string | undefined;
  hasIdentity: boolean;
  crossSigned: boolean;
}

async function published({ client, userId, deviceId }: Session): Promise<Published> {
  const answer = await client.doRequest('POST', apiPath('keys', 'query'), null, { device_keys: { [userId]: [] } });
  const device = answer.device_keys?.[userId]?.[deviceId];
  const [signingKeyId = ''] = Object.keys(answer.self_signing_keys?.[userId]?.keys ?? {});
  return {
    deviceKey: device?.keys?.[`ed25519:${deviceId}`],
    hasIdentity: signingKeyId !== '',
    crossSigned: signingKeyId in (device?.signatures?.[userId] ?? {}),
  };
}

/** An account's first identity is taken as it is. To replace one, the homeserver asks for the password. */
async function uploadIdentity({ session: { client }, login, log }: Device, identity: object): Promise<void> {
  const path = apiPath('keys', 'device_signing', 'upload');
  try {
    await client.doRequest('POST', path, null, identity);
  } catch (error) {
    if (!(error instanceof MatrixError && 'session' in error.body && 'password' in login)) throw error;
    const auth = { ...passwordAuth(login), session: error.body.session };
    await client.doRequest('POST', path, null, { ...identity, auth });
    log.warn({}, "Replaced the Matrix account's cross-signing identity, whose keys the bot did not have");
  }
}

const secretsName = ({ scope }: Session): string => `${scope}/cross-signing`;

/** False if the saved secrets are not those of the identity that the account has now. */
async function signWithSavedIdentity({ keys, session, secretStore }: Device): Promise<boolean> {
  const saved = await secretStore.load<SigningSecrets>(secretsName(session));
  const status = saved && (await keys.machine.importCrossSigningKeys(...saved).catch(() => null));
  const own = await keys.machine.getDevice(new UserId(session.userId), new DeviceId(session.deviceId));
  if (!status?.hasSelfSigning || !own) return false;
  await keys.send(await own.verify());
  return true;
}

async function signWithNewIdentity(device: Device): Promise<void> {
  const { keys, session, secretStore } = device;
  const requests = await keys.machine.bootstrapCrossSigning(true);
  const exported = await keys.machine.exportCrossSigningKeys();
  const secrets: SigningSecrets = [exported?.masterKey, exported?.self_signing_key, exported?.userSigningKey];
  await keys.commit([], secretStore.seal(secretsName(session), secrets));
  await uploadIdentity(device, JSON.parse(requests.uploadSigningKeysRequest.body));
  await keys.send(requests.uploadSignaturesRequest);
}

async function crossSign(device: Device, hasIdentity: boolean): Promise<void> {
  const { keys, session } = device;
  await keys.send(keys.machine.queryKeysForUsers(userIds([session.userId])));
  if (!(hasIdentity && (await signWithSavedIdentity(device)))) await signWithNewIdentity(device);
}

/** Publishes the device's keys and cross-signs it: clients may withhold their keys from a device that is not. */
export async function establishIdentity(device: Device): Promise<void> {
  const { keys, session, log } = device;
  const { deviceKey, hasIdentity, crossSigned } = await published(session);
  const isOurs = deviceKey === keys.machine.identityKeys.ed25519.toBase64();
  if (isOurs && crossSigned) return;
  if (deviceKey && !isOurs) {
    log.warn(
      { device: session.deviceId },
      'MATRIX_ACCESS_TOKEN was used with other encryption keys, which are now replaced. People who wrote to that ' +
        'device may be unable to use encrypted rooms with the bot: use a new token, or MATRIX_USER and MATRIX_PASSWORD',
    );
    await keys.discardPublishedKeys();
  }
  await keys.sendOutgoing();
  await crossSign(device, hasIdentity).catch((error: unknown) => {
    // Here a 401 does not mean signed out: the homeserver wants interactive authentication, which a token cannot give.
    if (statusOf(error) !== 401 && !isRefusal(error)) throw error;
  });
  // A signature that the homeserver turns down still gets a 200.
  if (!(await published(session)).crossSigned) {
    log.warn(
      { device: session.deviceId },
      "The bot's Matrix device is not cross-signed, and some clients will not talk to it in encrypted rooms. Use " +
        "MATRIX_USER and MATRIX_PASSWORD, or allow a reset of the account's identity on its homeserver",
    );
  }
  await keys.commit();
}
