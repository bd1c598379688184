import { logError } from '#app/log.ts'

const tasks: (() => Promise<unknown>)[] = []

/** Has `task` run when the server stops: after its last request, and before its database goes. */
export function atShutdown(task: () => Promise<unknown>): void {
  tasks.push(task)
}

export async function shutDown(): Promise<void> {
  await Promise.all(tasks.map((task) => task().catch(logError)))
}
