export type OnProgress = (progress: { label: string; done: number; total: number }) => void
