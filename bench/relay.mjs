// The least that a bot can do: it passes each message to the model and the answer back, and stores nothing.
import { Bot } from 'grammy';
import OpenAI from 'openai';

const { TELEGRAM_BOT_TOKEN, TELEGRAM_API_ROOT, OPENAI_BASE_URL, OPENAI_MODEL } = process.env;
const bot = new Bot(TELEGRAM_BOT_TOKEN, { client: { apiRoot: TELEGRAM_API_ROOT } });
const openai = new OpenAI({ baseURL: OPENAI_BASE_URL, apiKey: 'none' });

async function relay(context) {
  const messages = [
    { role: 'system', content: 'Task: relay' },
    { role: 'user', content: context.message.text },
  ];
  const { choices } = await openai.chat.completions.create({ model: OPENAI_MODEL, messages });
  await context.reply(choices[0].message.content);
}

// Not awaited, or grammY would answer one chat at a time.
bot.on('message:text', (context) => void relay(context));
await bot.start({ onStart: () => console.error('"running"') });
