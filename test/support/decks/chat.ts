/** Presses a button whose work may send several messages, and resolves to their texts. */
export async function pressAndWait(school, learner, label, message = learner.last) {
  const before = learner.messages.length;
  const index = message.choices.indexOf(label);
  await school.adapter.host.receive([learner.event({ kind: 'press', reply: { id: message.id }, index })]);
  await school.app.settled();
  return learner.messages.slice(before).map(({ text }) => text);
}

export async function importFile(school, learner, name, content) {
  return pressAndWait(school, learner, 'Import', await learner.sendFile(name, content));
}
