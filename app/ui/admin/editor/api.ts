import type {
  Comparison,
  Draft,
  OpenPost,
  Preview,
  Published,
  Save,
  Saved,
  VersionEntry,
  VersionName,
} from '#app/editing/types.ts'

/** All that the editor asks of the server, uploads apart. */
export type EditorApi = {
  open(id: number): Promise<OpenPost>
  save(save: Save): Promise<Saved>
  preview(draft: Draft & { id: number | null }): Promise<Preview>
  publish(save: Save): Promise<Published>
  takeOver(id: number): Promise<OpenPost>
  move(id: number, to: 'draft' | 'bin'): Promise<OpenPost>
  delete(id: number): Promise<void>
  share(id: number, isShared: boolean): Promise<OpenPost>
  versions(id: number): Promise<VersionEntry[]>
  compare(version: VersionName): Promise<Comparison>
  restore(version: VersionName): Promise<OpenPost>
  settle(version: VersionName): Promise<OpenPost>
}
