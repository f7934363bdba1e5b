const words = (...pairs) => pairs.map((pair) => ({ text: pair.split('=')[0], gloss: pair.split('=')[1] }));

function scenario(id, line, participants = 2) {
  const roles = ['Tú', 'Luis', 'Eva'].slice(0, participants).map((name) => ({ name, description: 'A friend.' }));
  const script = [
    { speaker: 'Luis', text: '¿Qué hay?', gloss: 'What is there?' },
    { speaker: 'Tú', text: line, task: 'Tell him.', goal: 'tell' },
  ];
  return {
    kind: 'scenario',
    id,
    title: id,
    objective: 'Tell.',
    instructions: 'At home.',
    participants,
    roles,
    goals: [{ id: 'tell', text: 'tell him' }],
    script,
  };
}

/** Three short topics, as a teacher would send them. */
export function smallCourse(changes = {}) {
  return {
    format: 1,
    id: 'small',
    title: 'Small course',
    language: 'es',
    topics: [
      {
        id: 'pets',
        title: 'Pets',
        words: words('el gato=the cat', 'el perro=the dog', 'el pez=the fish', 'comer=to eat'),
        activities: [
          { kind: 'phrase', id: 'cats-eat', text: 'Los gatos comen', gloss: 'Cats eat' },
          {
            kind: 'grammar',
            id: 'plural',
            title: 'Plurals',
            explanation: 'Add -s.',
            exercises: [{ type: 'blank', sentence: 'dos ___', answer: 'perros' }],
          },
          scenario('at-home', 'Hay un perro.'),
          scenario('party', 'Hay un pez.', 3),
        ],
      },
      {
        id: 'food',
        title: 'Food',
        words: words('el pan=the bread', 'la sal=the salt'),
        activities: [scenario('secret-kitchen', 'Hay pan.')],
      },
      {
        id: 'town',
        title: 'Town',
        words: words('la calle=the street', 'la plaza=the square'),
        activities: [{ kind: 'text', id: 'walk', title: 'Secret walk', text: 'Una calle.' }],
      },
    ],
    ...changes,
  };
}

/** A course of one text with these exercises, and nothing to learn first. */
export function courseWith(exercises, activity = {}) {
  const text = { kind: 'text', id: 'only', title: 'Only', text: 'Hola.', exercises, ...activity };
  return smallCourse({ topics: [{ id: 'one', title: 'One', activities: [text] }] });
}

export async function taking(school, course, options) {
  const learner = await school.learner(options);
  await learner.say('/remind off');
  await learner.sendFile('course.json', JSON.stringify(course));
  return learner;
}
