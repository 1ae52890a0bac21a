import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { ROOT } from '../../infra/setup/project.js';

export interface Recipe {
  /** A tarball is packed from the files as they are. Git gives the last commit. */
  source: 'tarball' | 'git';
  node: string;
  /** For `npm install`. */
  options: string[];
}

/** npm has each release of Node as a package. */
const NODE_PACKAGE = `node-${process.platform}-${process.arch}`;

/** Puckroom as a school would install it: outside the checkout, on a Node of its own. */
export class Installation {
  readonly command: string;
  readonly packageDir: string;
  /** Its Node first, and nothing of the checkout's. */
  readonly searchPath: string;

  private constructor(
    readonly folder: string,
    isGlobal: boolean,
  ) {
    const at = (place: string) => path.join(folder, place);
    this.command = at(isGlobal ? 'app/bin/puckroom' : 'app/node_modules/.bin/puckroom');
    this.packageDir = at(isGlobal ? 'app/lib/node_modules/puckroom' : 'app/node_modules/puckroom');
    const system = process.env.PATH.split(path.delimiter).filter((dir) => !dir.startsWith(ROOT));
    this.searchPath = [at(`node/node_modules/${NODE_PACKAGE}/bin`), ...system].join(path.delimiter);
  }

  static async make({ source, node, options }: Recipe): Promise<Installation> {
    const folder = await mkdtemp(path.join(tmpdir(), 'puckroom-package-'));
    const installation = new Installation(folder, options.includes('--global'));
    try {
      await installation.npmInstall('node', `${NODE_PACKAGE}@${node}`);
      const spec = source === 'git' ? `git+${pathToFileURL(ROOT)}` : await installation.pack();
      await installation.npmInstall('app', spec, ...options);
      return installation;
    } catch (error) {
      await installation.remove();
      throw error;
    }
  }

  /** Answers with what the program printed, and throws if it fails. */
  async run([program, ...args]: string[], settings: NodeJS.ProcessEnv = {}): Promise<string> {
    const env = { ...process.env, PATH: this.searchPath, ...settings };
    return (await promisify(execFile)(program, args, { cwd: this.folder, env })).stdout.trim();
  }

  remove(): Promise<void> {
    return rm(this.folder, { recursive: true, force: true });
  }

  private async pack(): Promise<string> {
    // The file's name comes last, after the scripts that npm ran.
    const printed = await this.run(['npm', 'pack', ROOT]);
    return path.join(this.folder, printed.split('\n').at(-1));
  }

  private async npmInstall(place: string, ...args: string[]): Promise<void> {
    const prefix = path.join(this.folder, place);
    await mkdir(path.join(prefix, 'lib'), { recursive: true });
    // One of Nest's dependencies would otherwise be free to report the install.
    const settings = { SCARF_ANALYTICS: 'false' };
    await this.run(['npm', 'install', '--prefer-offline', `--prefix=${prefix}`, ...args], settings);
  }
}
