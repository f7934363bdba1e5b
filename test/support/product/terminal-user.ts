import { once } from 'node:events';

const ROW = /^\[\d+\] /;
const MESSAGE_END = /^\[\d+\] .*\n\n/m;

/** Someone at the other end of a piped terminal chat, with the interface of a rig's user. `connect` follows each start. */
export function terminalUser() {
  let streams;
  let unread = '';
  const user = {
    connect(input, output) {
      streams = { input, output };
      output.on('data', (text) => {
        unread += text;
      });
    },
    say: async (text) => void streams.input.write(`${text}\n`),
    press: (message, label) => user.say(String(message.choices.indexOf(label) + 1)),
    async next() {
      while (!MESSAGE_END.test(unread)) await once(streams.output, 'data', { signal: AbortSignal.timeout(60_000) });
      const end = MESSAGE_END.exec(unread);
      const lines = unread
        .slice(0, end.index + end[0].length)
        .trimEnd()
        .split('\n');
      unread = unread.slice(end.index + end[0].length);
      const choices = lines.filter((line) => ROW.test(line)).flatMap((row) => row.split(/\s*\[\d+\] /).slice(1));
      return { text: lines.filter((line) => !ROW.test(line)).join('\n'), choices, attachments: [] };
    },
  };
  return user;
}
