import { beforeAll, describe, expect, test } from 'vitest';
import { run } from '../../src/tutor/core/action.ts';
import { sendToLearner } from '../../src/tutor/core/internal-events.ts';
import { toCsv } from '../../src/tutor/features/classroom/teacher/reports.ts';
import { SUBCOMMANDS } from '../../src/tutor/features/classroom/teacher/subcommands.ts';
import { openClass } from '../support/class.ts';
import { CAFE } from '../support/course-files.ts';
import { studyUntil } from '../support/pupil.ts';
import { DAY, MINUTE, useSchool } from '../support/school.ts';

const school = useSchool({ model: true });

async function withoutModel() {
  if (school.services.model) await school.restart({ OPENAI_BASE_URL: undefined, OPENAI_MODEL: undefined });
}

/** Casts Pablo and Eva, and leaves Luis to the bot. */
async function cast(chat, pablo, eva) {
  await chat.say(pablo, '/class scene');
  await chat.press(pablo, 'Pablo');
  await chat.press(eva, 'Eva');
  return chat.press(pablo, 'Begin');
}

const groupAnswer = (changes) => ({
  in_target_language: true,
  corrected: null,
  explanation: null,
  tag: null,
  goals_met: [],
  lines: [],
  ...changes,
});

describe('with a model', () => {
  test('the bot plays only the free roles, corrects in private, and gives each player credit', async () => {
    const { group, learners } = await openClass(school);
    const [ana, ben] = learners;
    expect((await cast(group, ana, ben)).text).toMatch(/Luis: ¿Qué hay\?.*Your turn, Ana/s);

    const lines = [
      { speaker: 'Eva', text: 'Me lo invento.' },
      { speaker: 'Luis', text: '¿Y qué más, Eva?' },
    ];
    school.model.answerOnce('group_turn', groupAnswer({ corrected: 'Tengo un gato.', goals_met: [1, 9], lines }));
    const { text } = await group.say(ana, 'Tengo una gato.');
    expect(text).toMatch(/✔ mention the dog.*Luis: ¿Y qué más, Eva\?.*Your turn, Ben/s);
    expect(text).not.toMatch(/invento|gato/);
    expect(ana.last.text).toContain('Saved for review');
    expect(JSON.stringify(school.model.calls.at(-1))).not.toMatch(/Ana|Ben/);

    school.model.answerOnce('group_turn', groupAnswer({ in_target_language: false, goals_met: [2] }));
    expect(await group.say(ben, 'one second, phone')).toBeUndefined();
    school.model.answerOnce('group_turn', groupAnswer({ goals_met: [2] }));
    expect((await group.say(ben, 'Hay un pez.')).text).toContain('Scene complete');
    for (const learner of learners) expect(await learner.marks()).toContain('played:party');

    expect(ana.last.text).toContain('as soon as you have mastered its words');
    expect(await ana.marks()).not.toContain('done:party');
    await ana.say('/play pets party');
    await studyUntil(ana, /🎭 La fiesta/);
    expect(await ana.marks()).toContain('done:party');
  });

  test('the bot speaks for a silent player, and goes on by the script when the model fails', async () => {
    const { group, learners } = await openClass(school);
    await cast(group, ...learners);
    school.model.answerOnce('group_turn', groupAnswer({ lines: [{ speaker: 'Pablo', text: 'Tengo un perro.' }] }));
    await school.wait(2 * MINUTE);
    expect(group.last.text).toMatch(/for Ana.*Pablo: Tengo un perro.*Your turn, Ben/s);
    school.model.answer('group_turn', 'not JSON');
    expect((await group.say(learners[1], 'Hola.')).text).toMatch(/by the script.*Ana \(Pablo\): Say there is a dog/s);
    await group.say(learners[1], '/stop');
  });
});

describe('a class', () => {
  beforeAll(withoutModel);

  test('enrols who joins, tells her what teachers see, and lets her keep her cards when she leaves', async () => {
    const { teacher, group } = await openClass(school, []);
    expect(teacher.last.text).toContain(`https://chat.example/${group.address}`);
    const ana = school.person();
    await group.join(ana);
    expect(ana.last.text).toMatch(/Welcome to Pets A1.*never see what you write to me in private/s);
    await ana.press('Study');
    await ana.say('English', 'Rome');
    expect(ana.last.text).toContain('el gato');
    await ana.say('/add la casa = the house', '/remind off');
    expect((await teacher.say('/class roster')).text).toMatch(
      /Ana: topic 1 · \d+% · can do 0\/3 · 0 overdue · active today/,
    );

    await group.leave(ana);
    expect(ana.last.text).toContain('You have left');
    expect(await ana.cards()).toHaveLength(1);
    expect((await teacher.say('/class roster')).text).toBe('Nobody has joined yet.');
    await group.press(ana, 'Start my lessons', group.messages[0]);
    expect(ana.last.text).toContain('Join the class’s group or space first');
  });

  test('is silent unless addressed, keeps rosters out of the group, and survives a move', async () => {
    const { teacher, group, learners } = await openClass(school, ['Ana']);
    for (const text of ['hola a todos', '/ban Ben', '2']) expect(await group.say(learners[0], text)).toBeUndefined();
    expect((await group.say(learners[0], 'hola', { addressed: true })).text).toContain('your own chat');
    await group.move();
    expect((await group.say(teacher, '/class roster')).text).toBe('That is done in your own chat with me.');
    await group.press(teacher, 'Open my chat');
    expect(teacher.last.text).toContain('1 learner');
  });

  test('plays a scene by script, in which nobody can say another’s line', async () => {
    const { teacher, group, learners } = await openClass(school, ['Ana', 'Ben', 'Cy']);
    const [ana, ben, cy] = learners;
    expect((await cast(group, ana, ben)).text).toMatch(/Luis: ¿Qué hay\?.*Ana \(Pablo\): Say there is a dog/s);
    for (const other of [ben, cy]) expect(await group.say(other, 'Hay un perro.')).toBeUndefined();
    expect((await group.say(cy, '/stop')).text).toContain('Only those who are taking part');
    expect((await group.say(ana, 'Hay una perro.')).text).not.toContain('✏️');
    expect(ana.last.text).toContain('Perro is masculine');

    await teacher.say('/class corrections public');
    expect((await group.say(ben, 'No sé')).text).toContain('You could say: Hay un pez.');
    await group.say(ben, 'Hay un pez');
    await group.say(ana, 'muy bien');
    expect((await group.say(ben, 'adios')).text).toMatch(/Ben: .*adiós.*Scene complete! Well played: Ana, Ben/is);
    expect(await Promise.all(learners.map(async (each) => (await each.marks()).includes('played:party')))).toEqual([
      true,
      true,
      false,
    ]);
  });

  test('names the fault in a player’s line, and gives nothing to one whose lines mostly miss', async () => {
    const { group, learners } = await openClass(school);
    const [ana, ben] = learners;
    await cast(group, ana, ben);
    expect((await group.say(ana, 'Está un perro.')).text).toContain('✔');
    expect(ana.last.text).toContain('To say that there is something, use “hay”.');
    await group.say(ben, 'banana');
    expect((await group.say(ben, 'banana')).text).not.toContain('✔');
    await group.say(ana, 'muy bien');
    await group.say(ben, 'banana');
    expect((await group.say(ben, 'banana')).text).toMatch(/Well played: Ana\W*$/);
    expect(await ben.marks()).not.toContain('played:party');
  });

  test('counts a line that the bot says for a silent player as not hers', async () => {
    const moreLines = [{ speaker: 'Eva', text: 'Hasta luego.', accept: [] }];
    const { group, learners } = await openClass(school, ['Ana', 'Ben'], { moreLines });
    const [ana, ben] = learners;
    await cast(group, ana, ben);
    await group.say(ana, 'Hay un perro.');
    await school.wait(2 * MINUTE);
    await group.say(ana, 'Muy bien.');
    await group.say(ben, 'Adiós.');
    await school.wait(2 * MINUTE);
    expect(group.last.text).toMatch(/Well played: Ana\W*$/);
  });

  test('gives nothing to a player who has missed a goal', async () => {
    const { group, learners } = await openClass(school);
    const [ana, ben] = learners;
    await cast(group, ana, ben);
    await group.say(ana, 'Hay un perro.');
    await group.say(ben, 'banana');
    await group.say(ben, 'banana');
    await group.say(ana, 'muy bien');
    expect((await group.say(ben, 'Adiós.')).text).toMatch(/Well played: Ana\W*$/);
  });

  test('runs two scenes in threads, and plays on for one who is silent and one who leaves', async () => {
    const { group, learners } = await openClass(school, ['Ana', 'Ben', 'Cy', 'Di']);
    const [ana, ben, cy, di] = learners;
    const [one, two] = [group.thread('one'), group.thread('two')];
    await cast(one, ana, ben);
    await cast(two, cy, di);
    expect((await one.say(cy, '/class quiz')).text).toContain('under way here already');

    await group.leave(cy);
    expect(two.last.text).toMatch(/I will play Pablo for Cy.*Pablo: Hay un perro.*Di \(Eva\)/s);
    await two.say(di, 'Hay un pez.');
    expect((await two.say(di, 'Adiós.')).text).toContain('Well played: Di');

    await school.wait(2 * MINUTE);
    expect(one.last.text).toMatch(/this one for Ana.*Ben \(Eva\)/s);
    await one.say(ben, 'Hay un pez.');
    await school.wait(2 * MINUTE);
    expect(one.last.text).toContain('I will play Pablo for Ana');
    expect((await one.say(ben, 'Adiós.')).text).toContain('Well played: Ben');
    expect(await ana.marks()).not.toContain('played:party');
  });

  test('takes one answer to a quiz from each learner, and nobody can answer another’s card', async () => {
    const { group, learners } = await openClass(school);
    const [ana, ben] = learners;
    const question = await group.say(ana, '/class quiz');
    const right = { 'the cat': 'el gato', 'the dog': 'el perro', 'the fish': 'el pez', 'to eat': 'comer' }[
      /“(.+)”/.exec(question.text)[1]
    ];
    await group.press(
      ana,
      question.choices.findIndex((each) => each !== right),
    );
    expect(await group.press(ana, right)).toBeUndefined();
    expect(await group.press(ben, 'Show the answer')).toBeUndefined();
    expect((await group.say(ben, `${question.choices.indexOf(right) + 1}`)).text).toContain(`✔ ${right}: 1 of 2`);
    expect(await group.press(ana, 0, question)).toBeUndefined();
    await school.wait(2 * MINUTE);
    expect(group.last.text).toMatch(/The quiz is over.\nBen: 1\/2$/);

    const card = await ana.say('/add la casa = the house', '/review');
    expect(await group.press(ben, 0, card)).toBeUndefined();
    expect((await ben.press(0, card)).text).toContain('from an earlier step');
    expect((await ana.cards())[0].reviews).toEqual([]);
  });
});

describe('a teacher', () => {
  beforeAll(withoutModel);

  test('holds the class, and unlocks a topic for one learner or for all', async () => {
    const { teacher, learners } = await openClass(school);
    const [ana, ben] = learners;
    await teacher.say('/class');
    await teacher.press('Unlock');
    await teacher.press('2. Food');
    await teacher.press('Everyone');
    expect((await ben.press('Study')).text).toContain('el pan');

    await teacher.say('/class hold pets');
    expect((await ben.say('/course 2')).text).toContain('holding the class at Pets');
    await teacher.say('/class unlock 3 ana');
    expect((await ana.press('Study')).text).toContain('la calle');
    expect((await ben.say('/play town')).text).toContain('holding the class');
    await teacher.say('/class release');
    expect((await ben.say('/course 2')).text).toContain('I can talk about food');
    expect((await ben.say('/course 3')).text).toContain('🔒');
  });

  test('assigns an activity, and on the day those who have not done it are reminded', async () => {
    const { teacher, group, learners } = await openClass(school);
    const [ana, ben] = learners;
    expect((await teacher.say('/class assign 1.2 2020-01-01')).text).toContain('from today up to a year');
    await teacher.say('/class assign 1.2 tomorrow');
    expect(group.last.text).toContain('Plurals is due on');
    await ana.press('Study');
    await studyUntil(ana, /\+6/);
    const heard = ana.messages.length;
    await school.wait(DAY);
    expect(ben.last.text).toBe('📌 For Pets A1, due today: Plurals');
    expect(ana.messages).toHaveLength(heard);
    expect((await teacher.say('/class roster')).text).toContain('done by 1 of 2');
  });

  test('gets the roster as a chart and as a spreadsheet without formulas', async () => {
    const { teacher, learners } = await openClass(school, ['=SUM(A1)', '<b>Zoë & "Co"']);
    await learners[1].say('/next');
    const [picture] = (await teacher.say('/class chart')).attachments;
    expect(Buffer.from(picture.bytes).toString('latin1', 1, 4)).toBe('PNG');
    const sheet = Buffer.from((await teacher.press('Spreadsheet')).attachments[0].bytes).toString();
    expect(sheet).toMatch(/^\ufeffname,account,topic_number,topic,progress_percent,/);
    expect(sheet).toContain(`"'=SUM(A1)"`);
    expect(sheet).toContain('"<b>Zoë & ""Co"""');
  });

  test.each([
    ['@ana:a.test', `"'@ana:a.test"`],
    [' +1', `"' +1"`],
    ['Ana;=1', `"Ana;'=1"`],
    ['Ana-María', '"Ana-María"'],
  ])('finds %j in a spreadsheet as %s', (name, cell) => {
    expect(Buffer.from(toCsv([{ name }])).toString()).toBe(`\ufeffname\r\n${cell}\r\n`);
  });

  test('rules on an answer to an exercise, which then counts for her class alone', async () => {
    const [{ teacher, learners }, other] = [await openClass(school), await openClass(school, ['Cy'])];
    const answer = async (learner) => {
      await learner.say('/play pets plural', '/play pets plural');
      return learner.say('canes');
    };
    const [ana, ben] = learners;
    await answer(ana);
    await ana.press('I think I was right');
    expect(teacher.last.text).toMatch(/Ana of Pets A1 appeals:\nQuestion: dos ___\nWrote: canes\nI expected: perros/);
    const appeal = teacher.last;
    expect((await teacher.press('The learner is right')).text).toContain('for the whole class');
    expect(ana.last.text).toContain('you were right');
    expect((await teacher.press('The correction stands', appeal)).text).toContain('settled already');
    expect((await answer(ben)).text).toContain('✔');
    expect((await answer(other.learners[0])).text).toContain('✘');
  });

  test.each([
    ['The learner is right', []],
    ['Both are right', [['una']]],
    ['The correction stands', [[]]],
    [null, []],
  ])('who rules %j leaves cards that accept %j', async (ruling, accepted) => {
    const { teacher, group, learners } = await openClass(school);
    const [ana] = learners;
    await cast(group, ...learners);
    await group.say(ana, 'Hay una perro.');
    await group.say(ana, '/stop');
    if (!ruling) group.administrators = [];
    const correction = ana.last;
    await ana.say('/review');
    await ana.press('I think I was right', correction);
    if (ruling) await teacher.press(ruling);
    expect((await ana.cards()).map(({ accept }) => accept)).toEqual(accepted);
  });

  test('gets one digest a week, without anyone’s sentences, and turns it into tomorrow’s practice', async () => {
    await school.store.db.class.deleteMany();
    const { teacher, group, learners } = await openClass(school);
    const [ana] = learners;
    await ana.say('/next', '/next');
    await studyUntil(ana, /Los gatos|order/i);
    await ana.say('/stop', '/add el secreto = the secret');
    await cast(group, ...learners);
    await group.say(ana, 'Hay una perro.');
    await group.say(ana, '/stop');
    await school.store.db.card.updateMany({ where: { learnerId: (await ana.row()).id }, data: { dueAt: school.now } });

    const heard = teacher.messages.length;
    await school.wait('2027-03-08T07:59:00Z');
    expect(teacher.messages).toHaveLength(heard);
    await school.wait(MINUTE);
    await school.wait(MINUTE);
    expect(teacher.messages).toHaveLength(heard + 1);
    const { text } = teacher.last;
    expect(text).toMatch(
      /Stuck\n• Ana: away for \d days.*Common errors\n• (agreement|articles): 1 learner.*Fading words\n• /s,
    );
    expect(text).not.toMatch(/secreto|Hay/);

    await teacher.press('Practise these tomorrow');
    await school.wait(DAY);
    await ana.press('Study');
    await studyUntil(ana, /Hay ___ perro/);
    await studyUntil(ana, /Class practice done/);
    expect((await teacher.say('/class roster')).text).toMatch(/Class practice.*done by 1 of 2/);
  });
});

describe('a course of her own words', () => {
  beforeAll(withoutModel);

  const SHEET = 'Year 7;;\nTopic;English;Spanish\nFood;bread;el pan\n;milk;la leche\n;cheese;\nHome;bed;la cama';

  test('is made by buttons from a spreadsheet, and grows without loss of progress', async () => {
    const teacher = school.person({ name: 'Teresa' });
    await teacher.say('/start');
    expect((await teacher.say('/class')).choices).toEqual(['I have added you']);
    const group = await school.place(teacher, { title: '7B' });
    await teacher.press('Teach a class');
    await teacher.sendFile('words.csv', SHEET);
    expect((await teacher.press('Spanish')).text).toMatch(/3 words in 2 topics.*Food \(2\): el pan – bread.*cheese/s);
    expect((await teacher.press('A2')).text).toMatch(/7B is ready. It follows Year 7.*time zone/s);
    expect((await teacher.say('Tokyo')).choices).toContain('Daily articles');
    const { timeZone } = await school.store.db.class.findFirstOrThrow({ where: { title: '7B' } });
    expect([timeZone, (await teacher.row()).target, await teacher.cards()]).toEqual(['Asia/Tokyo', null, []]);

    const ana = school.person();
    await group.join(ana);
    await ana.say('/native en', '/timezone Rome', '/next');
    await studyUntil(ana, /la cama/);
    await teacher.press('Course');
    await teacher.say('Food\nel queso = cheese\nel pan = loaf');
    expect((await teacher.press('Add')).text).toContain('Year 7, with 2 topics');
    expect((await ana.say('/play food')).text).toMatch(/A new word:\s+el queso/);

    await teacher.say('/class');
    expect((await teacher.press('Daily articles')).text).toContain('Where shall I get the articles?');

    expect((await teacher.say('/class more')).choices).not.toContain('Start a scene');
    await teacher.say('/class assign 2');
    expect((await teacher.press('Another day')).choices.length).toBeGreaterThan(14);
    await teacher.press(9);
    await teacher.say('/class course');
    await teacher.press('Spanish A1');
    expect(ana.last.text).toContain('Your lessons in Spanish A1');
    expect((await teacher.say('/class roster')).text).not.toContain('📌');
  });

  test('its founder sets its time zone before she has accepted the invitation to it', async () => {
    const teacher = school.person({ name: 'Teresa' });
    const group = await school.place(teacher, { title: '8C' });
    await teacher.press('Teach a class');
    await teacher.press('Spanish A1');
    group.administrators = [];
    expect((await teacher.say('Tokyo')).text).toContain('Accept my invitation');
    expect(await school.store.db.class.count({ where: { title: '8C', timeZone: 'Asia/Tokyo' } })).toBe(1);
  });

  test('a text is offered as a lesson, a course file is taken, and after Cancel a list is cards again', async () => {
    const { teacher } = await openClass(school, []);
    await teacher.say('/class course');
    expect((await teacher.sendFile('story.txt', 'It rained all day.')).choices).toContain('Make a lesson of it');
    expect((await teacher.sendFile('cafe.yaml', CAFE)).text).toContain('now follows Spanish at the café');
    await teacher.say('/class course');
    await teacher.press('Cancel');
    expect((await teacher.sendFile('words.csv', SHEET)).choices).toContain('Import');
  });
});

describe('every teacher’s action', () => {
  beforeAll(withoutModel);

  const TYPED = {
    menu: '',
    more: '',
    roster: '',
    chart: '',
    csv: '',
    digest: '',
    practise: '',
    assign: '2 tomorrow',
    unlock: '3 all',
    hold: '1',
    release: '',
    appeals: '',
    rule: 'APPEAL right',
    corrections: 'public',
    course: 'spanish-a1',
    zone: 'mine',
    articles: '',
    invite: '',
    rooms: '',
    scene: '',
    quiz: '',
    close: 'yes',
  };
  /** The buttons that lead to each from the class's menu. The last is the one that is put to the test. */
  const PRESSED = {
    menu: ['More', 'Class'],
    more: ['More'],
    roster: ['Roster'],
    chart: ['Roster', 'Chart'],
    csv: ['Roster', 'Spreadsheet'],
    digest: ['Digest'],
    practise: ['Digest', 'Practise'],
    assign: ['Assign', '2. Food', 'March'],
    unlock: ['Unlock', '3. Town', 'Everyone'],
    hold: ['Hold', '1. Pets'],
    release: ['Lift the hold'],
    appeals: ['Appeals'],
    rule: ['Appeals', 'The learner is right'],
    corrections: ['More', 'Make corrections public'],
    course: ['Course', 'Spanish A1'],
    zone: ['More', 'Time zone'],
    articles: ['Daily articles'],
    invite: ['More', 'Invite link'],
    rooms: ['Add the rooms'],
    scene: ['More', 'Start a scene'],
    quiz: ['More', 'Start a quiz'],
    close: ['More', 'Close the class', 'Close the class'],
  };

  test('is refused to a learner, a demoted teacher and another class’s teacher, by command and by button', async () => {
    expect([Object.keys(TYPED), Object.keys(PRESSED)]).toEqual([[...SUBCOMMANDS.keys()], [...SUBCOMMANDS.keys()]]);
    const { id, teacher, group, learners } = await openClass(school);
    const [learner] = learners;
    const outsider = (await openClass(school, [], { title: 'Another' })).teacher;
    await cast(group, ...learners);
    await group.say(learner, 'Hay una perro.');
    await group.say(learner, '/stop');
    await learner.press('I think I was right');
    const { db, queues } = school.store;
    const appeal = await db.appeal.findFirstOrThrow({ where: { classId: id } });

    // Each of the three is a teacher for long enough to be offered every button in her own chat.
    const people = [learner, teacher, outsider];
    group.administrators = people;
    const buttons = [];
    for (const person of people) {
      const menus = { usual: await person.say(`/class menu #${id}`) };
      await person.say(`/class hold #${id} 2`);
      menus.release = await person.say(`/class menu #${id}`);
      await person.say(`/class release #${id}`);
      const event = { learnerId: (await person.row()).id, action: run('class-notice', `no-power ${id}`), key: 'test' };
      await school.store.transaction((tx) => sendToLearner(tx, queues, event, school.now));
      await school.app.settled();
      menus.rooms = person.last;
      for (const [verb, labels] of Object.entries(PRESSED)) {
        let message = menus[verb] ?? menus.usual;
        for (const label of labels.slice(0, -1)) {
          school.now = new Date(school.now.getTime() + MINUTE);
          message = await person.press(label, message);
        }
        buttons.push({ person, verb, message, label: labels.at(-1) });
      }
    }
    group.administrators = [];
    await db.class.update({ where: { id }, data: { heldAt: 'food' } });

    const include = { assignments: true, appeals: true, acceptedAnswers: true, gatherings: true };
    const state = async () => [await db.class.findUnique({ where: { id }, include }), group.messages.length];
    const before = await state();
    const refusal = { text: expect.stringMatching(/^Only the teachers of a class/), attachments: [] };
    for (const { person, verb, message, label } of buttons) {
      const rest = TYPED[verb].replace('APPEAL', appeal.id);
      expect(await person.say(`/class ${verb} #${id} ${rest}`), verb).toMatchObject(refusal);
      expect(await person.press(label, message), verb).toMatchObject(refusal);
    }
    expect(await learner.say('/class roster')).toMatchObject(refusal);
    expect((await outsider.say(`/class rule ${appeal.id} right`)).text).not.toContain('I will tell');
    expect(await state()).toEqual(before);
  }, 300_000);
});
