import { run } from '../../core/action.ts';
import type { Feature } from '../../core/feature.ts';
import { appealCommands } from './appeals.ts';
import { assignedCommand, remindOfAssignments } from './assignments.ts';
import { classCommand, couldBeClass } from './command.ts';
import { coursePicker, receiveClassCourse } from './course/picker.ts';
import { buildJob, creationCommands } from './create.ts';
import { hearNews } from './enrolment.ts';
import { enqueueNudges, groupCommands, hearInGroup } from './group-play/commands.ts';
import { sceneEvents } from './group-play/player-results.ts';
import { learnerCommands } from './learner.ts';
import { membershipCommands } from './membership.ts';
import { classPractice, practiseCommand } from './practice.ts';
import { arrivedCommand, roomsJob } from './rooms.ts';
import { digestJob, enqueueDigests } from './teacher/digest.ts';
import { unlockedCommand } from './teacher/pace.ts';

export const classroomFeature: Feature = {
  commands: [
    classCommand,
    ...creationCommands,
    ...learnerCommands,
    ...membershipCommands,
    ...appealCommands,
    ...sceneEvents,
    unlockedCommand,
    arrivedCommand,
    assignedCommand,
    practiseCommand,
  ],
  groupCommands,
  activities: [classPractice, coursePicker],
  receiveFile: receiveClassCourse,
  jobs: [buildJob, roomsJob, digestJob],
  hearInGroup,
  hearNews,
  usesFor: async (turn, place) =>
    (await couldBeClass(turn, place)) ? [turn.choice('button-class-attach', run('class-attach', `${place.id}`))] : [],
  async enqueueDue(jobContext) {
    await enqueueNudges(jobContext);
    await remindOfAssignments(jobContext);
    await enqueueDigests(jobContext);
  },
};
