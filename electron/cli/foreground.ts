import { spawnSync } from 'node:child_process';

/** Whether this program's job has the terminal. One in the background would be stopped if it asked for keys. */
export function isInForeground(): boolean {
  if (process.platform === 'win32') return true;
  const { stdout } = spawnSync('/bin/ps', ['-o', 'pgid=', '-o', 'tpgid=', '-p', String(process.pid)]);
  const [group, foregroundGroup] = String(stdout).trim().split(/\s+/);
  return group === foregroundGroup;
}
