import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { choose, until } from '../matrix/class.ts';
import { originals } from '../telegram/mailbox.ts';

/** A rig gives up after 30 s. This many such silences, while nothing is being killed, mean that no reply will come. */
const PATIENCE = 5;

/** Someone who reads each reply once. What Telegram shows twice in a row goes into `doubles`, as the first copy. */
export function reader(chat, doubles, isStormy = () => false) {
  // A button names the reply that it is under.
  const replyOf = (message) => originals.get(message)?.reply_markup?.inline_keyboard[0][0].callback_data;
  let last = null;
  function isNew(message) {
    const isDouble = last && replyOf(message) !== undefined && replyOf(message) === replyOf(last);
    if (isDouble) doubles.push([originals.get(last), originals.get(message)]);
    last = message;
    return !isDouble;
  }
  return {
    chat,
    async read(pattern = /./) {
      for (let silences = 0; ; ) {
        const message = await chat
          .next()
          .catch((error) =>
            assert(
              /no message/.test(error.message) && (isStormy() || ++silences < PATIENCE),
              `${error.message}, awaiting ${pattern}`,
            ),
          );
        // A lesson's recording or picture comes ahead of its text.
        if (!message || message.attachments.length > 0 || !isNew(message)) continue;
        assert.match(message.text, pattern);
        assert.doesNotMatch(message.text, /Sorry/);
        return message;
      }
    },
    leftOver: async () => (await chat.unread()).filter(isNew).map(({ text }) => text),
  };
}

/** She adds words several at a time, reviews them, and chats. Resolves to how many cards she has answered. */
export async function useWords({ chat, read }, { random, isOn, pause }) {
  let [n, answered] = [0, 0];
  do {
    await pause();
    const burst = Array.from({ length: 1 + Math.floor(random() * 3) }, () => ++n);
    for (const each of burst) await chat.say(`/add palabra${each} = m${each}`);
    for (const each of burst) await read(new RegExp(`Added palabra${each} = `));
    await chat.say('/review more');
    let message = await read(/“m\d+”/);
    for (; /“m\d+”/.test(message.text); answered++) {
      await pause();
      await chat.say(`palabra${/“m(\d+)”/.exec(message.text)[1]}`);
      message = await read(/Right/);
    }
    await pause();
    await chat.say(`tengo ${++n} gatos`);
    const { text } = await read();
    assert.equal(/Eco (\d+)/.exec(text)?.[1] ?? String(n), String(n));
    await chat.say('/stop');
    await read();
  } while (isOn());
  return answered;
}

/** She follows the course by its first buttons, and resolves to how often she was given points. */
export async function followCourse({ chat, read }, { isOn, pause }) {
  let given = 0;
  await chat.say('/next');
  let message = await read();
  do {
    await pause();
    await chat.press(message, message.choices[0]);
    message = await read();
    if (/\+\d+ points/.test(message.text)) given++;
  } while (isOn());
  return given;
}

/** A class of three in an encrypted room. */
export async function foundClass(matrix) {
  const teacher = await matrix.encryptedUser('Teresa');
  await until(teacher, /Tertulia/);
  await teacher.say('/timezone UTC');
  const room = await matrix.place(teacher, { title: 'Evening class' });
  await choose(teacher, await until(teacher, /adding me to Evening class/), 'Teach a class');
  await choose(teacher, await until(teacher, /Which course/), 'Spanish');
  await until(teacher, /Evening class is ready/);
  const members = [];
  for (const name of ['Ana', 'Ben', 'Cy']) {
    const person = await matrix.person(name, { encrypted: true });
    members.push(await person.join(room.roomId));
    await until(await person.acceptInvitation(), /Teachers see your progress/);
  }
  // This reads past the greetings.
  await members[0].say('/class quiz');
  await until(room, /\(1\/5\)/);
  await members[0].say('/stop');
  await until(room, /Ended/);
  return { room, members };
}

/** The class plays one quiz after another. Resolves to how many answers the bot says that it took. */
export async function playQuizzes({ read }, members, { isOn, pause }) {
  let taken = 0;
  do {
    await members[0].say('/class quiz');
    let message = await read(/\(1\/5\)/);
    for (let number = 2; !message.text.includes('is over'); number++) {
      await pause();
      for (const member of members) await member.press(message, message.choices[0]);
      message = await read(new RegExp(String.raw`\(${number}/5\)|is over`));
      taken += Number(/of (\d+) had it/.exec(message.text)?.[1] ?? 0);
    }
    await sleep(100);
  } while (isOn());
  return taken;
}
