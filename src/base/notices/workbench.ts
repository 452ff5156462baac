export interface WorkbenchNotices {
  'project-malformed': { file: string };
  'project-too-new': { file: string; version: number };
}
