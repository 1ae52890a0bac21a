import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { withProgress } from '../../infra/setup/progress.js';
import { ROOT } from '../../infra/setup/project.js';
import { Machine } from '../firewall/lab/machine';
import { CACHE_DIR, Docker } from './docker';

const STAND_INS = 'e2e/compose/stand-ins';
const FILES = ['infra/Dockerfile', 'infra/docker-compose.yml'];

const source = FILES.map((file) => readFileSync(path.join(ROOT, file), 'utf8')).join('\n');
const images = source.match(/(?<=FROM |image: )[\w/]+:[\w.-]+/g) ?? [];
const isOurs = (image: string) => image.startsWith('puckroom:');

/** The builder shares this computer's network, to reach npm, so its daemon must leave that alone. */
const HANDS_OFF = ['--bridge=none', '--iptables=false', '--ip-forward=false', '--ip-masq=false'];

/** Builds the real Dockerfile, and gets every other image that the compose file names. */
export default async function buildImages(): Promise<void> {
  const machine = await Machine.boot('builder', { ownNetwork: false });
  try {
    const docker = await Docker.start(machine, HANDS_OFF);
    try {
      for (const image of images) if (!isOurs(image)) await obtain(docker, image);
      const tags = images.filter(isOurs).map((image) => `--tag=${image}`);
      await withProgress('Building the Dockerfile', async () => {
        await docker.run('build', '--network=host', '-f', 'infra/Dockerfile', ...tags, '.');
      });
    } finally {
      await docker.stop();
    }
  } finally {
    await machine.shutDown();
  }
}

async function obtain(docker: Docker, image: string): Promise<void> {
  const [name] = path.basename(image).split(':');
  const mayPull = !process.env.STAND_INS;
  if (mayPull && (await docker.succeeds('pull', image))) return console.log(`${image}: pulled`);

  if (!(await docker.succeeds('inspect', 'puckroom-stand-in'))) {
    const archive = path.join(CACHE_DIR, 'root.tar');
    await withProgress('Making the stand-in images', async () => {
      const node = /node:([\d.]+)/.exec(images.join())?.[1] ?? '';
      if (!existsSync(archive)) await docker.client([`${STAND_INS}/make-root.sh`, archive, node]);
      await docker.run('import', archive, 'puckroom-stand-in');
    });
  }
  await docker.run('build', '--network=host', `--target=${name}`, '-t', image, STAND_INS);
  console.log(`${image}: STAND-IN`);
}
