"""matrix-nio clients driven by nio.ts: one JSON request a line in, one answer a line out."""

import asyncio
import base64
import io
import json
import logging
import sys
import tempfile
import traceback
from uuid import uuid4

import nio
from nio.crypto import decrypt_attachment

SYNC_FILTER = {"room": {"timeline": {"limit": 100}}, "presence": {"types": []}}


def checked(response):
    if isinstance(response, nio.ErrorResponse):
        raise RuntimeError(str(response))
    return response


class Client(nio.AsyncClient):
    held = None

    async def _send(self, response_class, *args, **kwargs):
        if self.held is None or response_class is not nio.ShareGroupSessionResponse:
            return await super()._send(response_class, *args, **kwargs)
        self.held.append((args, kwargs))
        return nio.ShareGroupSessionResponse(*kwargs["response_data"])


class Device:
    def __init__(self, folder):
        self.folder = folder
        self.events = []
        self.lock = asyncio.Lock()

    async def open(self, url, user_id, device_id, token):
        config = nio.AsyncClientConfig(encryption_enabled=True, max_timeouts=0)
        self.client = Client(url, store_path=self.folder, config=config)
        self.client.restore_login(user_id, device_id, token)
        await self.sync(0)

    async def sync(self, timeout_ms):
        client = self.client
        response = checked(await client.sync(timeout_ms, SYNC_FILTER))
        if client.should_upload_keys:
            checked(await client.keys_upload())
        if client.should_query_keys:
            checked(await client.keys_query())
        for room_id, room in response.rooms.join.items():
            for event in room.timeline.events:
                self.events.append({**event.source, "room_id": room_id, "decrypted": getattr(event, "decrypted", False)})

    async def poll(self, timeout_ms):
        await self.sync(0 if self.events else timeout_ms)
        events, self.events = self.events, []
        return events

    async def send(self, room_id, event_type, content):
        """Unlike room_send, this encrypts reactions too."""
        client = self.client
        await self.sync(0)
        if client.rooms[room_id].encrypted:
            if not client.rooms[room_id].members_synced:
                checked(await client.joined_members(room_id))
            if client.should_query_keys:
                checked(await client.keys_query())
            if client.olm.should_share_group_session(room_id):
                checked(await client.share_group_session(room_id, ignore_unverified_devices=True))
            event_type, content = client.encrypt(room_id, event_type, content)
        request = nio.Api.room_send(client.access_token, room_id, event_type, content, uuid4())
        return checked(await client._send(nio.RoomSendResponse, *request, (room_id,))).event_id

    async def upload(self, data):
        raw = base64.b64decode(data)
        response, keys = await self.client.upload(io.BytesIO(raw), encrypt=True, filesize=len(raw))
        return {**keys, "url": checked(response).content_uri}

    async def download(self, file):
        body = checked(await self.client.download(file["url"])).body
        plain = decrypt_attachment(body, file["key"]["k"], file["hashes"]["sha256"], file["iv"])
        return base64.b64encode(plain).decode()

    async def rotate_key(self, room_id):
        self.client.invalidate_outbound_session(room_id)

    async def hold_keys(self, room_id):
        await self.rotate_key(room_id)
        self.client.held = []

    async def release_keys(self):
        held, self.client.held = self.client.held, None
        for args, kwargs in held:
            checked(await self.client._send(nio.ShareGroupSessionResponse, *args, **kwargs))


async def answer(device, request):
    try:
        async with device.lock:
            outcome = {"result": await getattr(device, request["method"])(*request["args"])}
    except Exception:
        outcome = {"error": traceback.format_exc()}
    print(json.dumps({"id": request["id"], **outcome}), flush=True)


async def main(folder):
    devices, tasks = {}, []
    while line := await asyncio.to_thread(sys.stdin.readline):
        request = json.loads(line)
        device = devices.setdefault(request["device"], Device(folder))
        tasks.append(asyncio.create_task(answer(device, request)))
    await asyncio.gather(*tasks)
    for device in devices.values():
        await device.client.close()


logging.getLogger("nio").setLevel(logging.ERROR)
with tempfile.TemporaryDirectory(prefix="tertulia-nio-") as stores:
    asyncio.run(main(stores))
