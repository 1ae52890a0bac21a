import { Classroom } from './classroom';
import { Network } from './network';
import { startProxy } from './proxy';
import { SchoolServer } from './server';

export interface School {
  network: Network;
  server: SchoolServer;
  classroom: Classroom;
}

/** Builds a whole school with a lesson under way, lends it, and takes it down again. */
export async function withSchool<Result>(use: (school: School) => Promise<Result>) {
  const network = await Network.build();
  try {
    const server = new SchoolServer(network);
    await Promise.all([server.start(), startProxy(network)]);
    const classroom = await Classroom.open(network);
    return await use({ network, server, classroom }).finally(() => classroom.close());
  } finally {
    await network.tearDown();
  }
}
