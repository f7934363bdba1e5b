import { courseSchema } from '../../src/content/course/schema.ts';
import { smallCourse } from './small-course.ts';

const line = (speaker, text, task, goal) => ({ speaker, text, task, goal });

/** The small course, with objectives, a foreseen mistake, and a scene for three in its first topic. */
export function classCourse() {
  const course = smallCourse();
  for (const topic of course.topics) topic.objective = `I can talk about ${topic.id}.`;
  const [pets] = course.topics;
  pets.mistakes = [{ wrong: 'una perro', right: 'un perro', why: 'Perro is masculine.' }];
  Object.assign(
    pets.activities.find(({ id }) => id === 'party'),
    {
      title: 'La fiesta',
      roles: ['Pablo', 'Luis', 'Eva'].map((name) => ({ name, description: 'A friend.' })),
      goals: [
        { id: 'dog', text: 'mention the dog' },
        { id: 'fish', text: 'mention the fish' },
      ],
      script: [
        line('Luis', '¿Qué hay?', 'Ask what there is.'),
        line('Pablo', 'Hay un perro.', 'Say there is a dog.', 'dog'),
        line('Eva', 'Hay un pez.', 'Say there is a fish.', 'fish'),
        line('Pablo', 'Muy bien.', 'Say that is fine.'),
        line('Eva', 'Adiós.', 'Say goodbye.'),
      ],
    },
  );
  return course;
}

/** Answers the first questions for her, in one query rather than three turns. */
function settle(school, { id: userId }) {
  const data = { nativeChosen: true, timeZone: 'Europe/Rome', remindersOn: false, remindAt: null };
  return school.store.db.learner.updateMany({ where: { accounts: { some: { userId } } }, data });
}

/** A teacher, her group with the course attached, and learners who have joined it and set themselves up. */
export async function openClass(school, names = ['Ana', 'Ben'], { title = 'Pets A1', moreLines = [] } = {}) {
  const teacher = school.person({ name: 'Teresa' });
  await teacher.say('/learn es');
  await settle(school, teacher);
  const course = courseSchema.parse(classCourse());
  course.topics[0].activities.find(({ id }) => id === 'party').script.push(...moreLines);
  const own = { courseId: course.id, title: course.title, language: course.language, course, media: {} };
  await school.store.db.ownCourse.create({ data: { learnerId: (await teacher.row()).id, ...own } });
  const group = await school.place(teacher, { title });
  await teacher.press('Teach a class');
  await teacher.press('Small course');
  const learners = [];
  for (const name of names) {
    const learner = school.person({ name });
    await group.join(learner);
    await settle(school, learner);
    learners.push(learner);
  }
  const { id } = await school.store.db.class.findFirstOrThrow({ where: { placeId: (await group.row()).id } });
  return { id, teacher, group, learners };
}
